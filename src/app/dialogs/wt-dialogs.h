/* The stock dialogs. Later versions of GTK and libadwaita replace them all, so the choice between
 * old and new is made here. No callback is called once its parent has closed. */

#pragma once

#include <adwaita.h>

/* @file is NULL if the user chose none. */
typedef void (*WtFileFunc) (GtkWindow *parent, GFile *file);

/* The choosers start in the folder of @near, which may be NULL. */
void wt_choose_file_to_open (GtkWindow *parent, const char *title, GFile *near, WtFileFunc chosen);
void wt_choose_folder (GtkWindow *parent, const char *title, GFile *near, WtFileFunc chosen);

/* A name that has none of @extensions, a NULL-terminated list, gets the first of them. */
void wt_choose_file_to_save (GtkWindow *parent,
                             const char *title,
                             GFile *near,
                             const char *stem,
                             const char *const *extensions,
                             WtFileFunc chosen);

typedef struct
{
  const char *label; /* untranslated, with a mnemonic */
  AdwResponseAppearance appearance;
  void (*chosen) (GtkWindow *parent); /* may be NULL */
} WtChoice;

/* @choices must be static, and end with a NULL label. Escape means the first, and Enter the one
 * that is suggested. */
void wt_ask (GtkWindow *parent, const char *heading, const char *body, const WtChoice *choices);
void wt_show_problem (GtkWindow *parent, const char *heading, const char *body);

void wt_show_about (GtkWindow *parent);

/* Shows the window that is called "window" in the file @name of the resources. */
void wt_show_built_window (GtkWindow *parent, const char *name);

gboolean wt_has_dialog (GtkWindow *parent);

/* Shows one of Wavetree's own dialogs over @parent. Escape closes it. */
void wt_present_dialog (GtkWindow *parent, GtkWindow *dialog);
