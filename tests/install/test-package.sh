#!/usr/bin/env bash
# The main job runs from a fresh clone, and from the Debian package that the clone builds.
# shellcheck source=tests/install/common.sh
source "$(dirname "$0")/common.sh"

example=usr/share/fissura/examples/fluid-driven-fracture.json

clone_runs() {
  git clone --quiet "file://$FIS_SOURCE_ROOT" "a clone"
  env -u DISPLAY -u WAYLAND_DISPLAY "a clone/build-aux/run"
  grew "a clone/results/fluid-driven-fracture" 4
}

package_builds() {
  mv "$("a clone/build-aux/make-deb")" fissura.deb
  dpkg-deb --field fissura.deb Depends | grep 'libgmsh.*libgtk-4'
  apt-get --simulate install ./fissura.deb
}

package_runs_alone() {
  rm -rf "a clone"
  dpkg-deb --extract fissura.deb .
  usr/bin/fissura-cli run "$example" --out results
  grew results 4
  LANGUAGE=ca usr/bin/fissura-cli check "$example" | grep incògnites
  window_title "Fluid-driven fracture" usr/bin/fissura "$example" --run
}

check clone_runs
check package_builds
check package_runs_alone
finish
