#include "app/wt-application.h"
#include "util/wt-i18n.h"

int
main (int argc, char **argv)
{
  g_autoptr (WtApplication) application = NULL;

  wt_init_i18n ();
  application = wt_application_new ();
  return g_application_run (G_APPLICATION (application), argc, argv);
}
