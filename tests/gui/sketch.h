/* Drawing and typing in the real window, as a user does. Points are in the model, whose grid is half a metre. */
#pragma once

#include "gui/harness.h"

const FisCase *fis_sketch_case (FisGui *gui);

/* Sends input, and waits until the window has dealt with it. */
void fis_sketch_keys (FisGui *gui, const char *keys);
void fis_sketch_click (FisGui *gui, FisVec at);
void fis_sketch_drag (FisGui *gui, FisVec from, FisVec to);

/* Types TEXT and Enter: where the focus is, or over what the field called NAME holds. */
void fis_sketch_type (FisGui *gui, const char *text);
void fis_sketch_fill (FisGui *gui, const char *name, const char *text);

/* Focuses a control, which may be scrolled out of sight, and presses Enter. */
void fis_sketch_press (FisGui *gui, const char *name);

/* A new case with a block from (0, 1) to (8, 7). */
void fis_sketch_block (FisGui *gui);

/* That block, held, with a crack from (3.5, 4) to (4.5, 4) and an injection, by following the hints. */
void fis_sketch_fracture (FisGui *gui);

/* Answers the file chooser that is opening with PATH. */
void fis_sketch_choose_file (FisGui *gui, const char *path);

/* The same for a chooser that opens FILE. Another dialog may follow it. */
void fis_sketch_pick_file (FisGui *gui, GFile *file);

/* Saves the case, and checks that fissura-cli gets from that file the history that the window has. */
void fis_sketch_assert_replays (FisGui *gui);
