/* The command "resume". */
#pragma once

int fis_command_resume (int argc, char **argv);
