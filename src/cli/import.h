/* The command "import". */
#pragma once

int fis_command_import (int argc, char **argv);
