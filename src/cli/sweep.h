/* The command "sweep". */
#pragma once

int fis_command_sweep (int argc, char **argv);
