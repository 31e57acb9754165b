<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/fissura/library">
    <file>materials.json</file>
  </gresource>
</gresources>
