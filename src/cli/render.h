/* fissura-cli render: a picture, a video or plots of a case or of a kept run, with no display. */
#pragma once

int fis_command_render (int argc, char **argv);
