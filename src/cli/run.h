/* The commands "run" and "check". */
#pragma once

int fis_command_run (int argc, char **argv);
int fis_command_check (int argc, char **argv);
