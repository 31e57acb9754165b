/* The application: its command line, its windows and the commands that belong to no one window. */
#pragma once

#include <adwaita.h>

#define FIS_TYPE_APPLICATION (fis_application_get_type ())
G_DECLARE_FINAL_TYPE (FisApplication, fis_application, FIS, APPLICATION, AdwApplication)

FisApplication *fis_application_new (void);
