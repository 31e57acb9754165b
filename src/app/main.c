/* fissura: the window. */
#include <glib/gi18n.h>
#include <locale.h>

#include "app/application.h"
#include "app/editor.h"
#include "sim/run.h"
#include "sim/worker.h"

int
main (int argc, char **argv)
{
  g_autoptr (FisApplication) application = NULL;
  int status;

  setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, FIS_LOCALE_DIR);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
  fis_run_init_libraries ();

  g_set_application_name (_ ("Fissura"));
  application = fis_application_new ();
  status = g_application_run (G_APPLICATION (application), argc, argv);
  fis_editor_join_all ();
  fis_worker_join_all ();
  return status;
}
