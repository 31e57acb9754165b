/* Timing the programs themselves, from outside. COMMAND ends with NULL, and times are in seconds. */
#pragma once

/* From its start until it ends. */
double fis_outside_time_to_end (const char *const *command);

/* From its start until the X server holds a picture. The program is then ended. */
double fis_outside_time_to_picture (const char *const *command);
