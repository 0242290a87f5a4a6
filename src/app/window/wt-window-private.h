/* What the window's files share. Each file has one job, named in its section below. */

#pragma once

#include "app/editor/wt-selection-and-hover.h"
#include "app/files/wt-autosave.h"
#include "app/inspector/wt-inspector.h"
#include "app/panels/wt-analysis-panel.h"
#include "app/panels/wt-banner.h"
#include "app/panels/wt-lesson-bar.h"
#include "app/panels/wt-pane.h"
#include "app/panels/wt-request-list.h"
#include "app/panels/wt-result-bar.h"
#include "app/panels/wt-spectrum-strip.h"
#include "app/widgets/wt-breakpoint.h"
#include "app/window/wt-window.h"
#include "draw/figure/wt-picture.h"
#include "model/jobs/wt-worker.h"

struct _WtWindow
{
  AdwApplicationWindow parent_instance;

  WtBreakpoint *breakpoint;
  GtkWidget *header;
  GtkWidget *narrow_bar;
  GtkBox *narrow_tools;
  AdwSplitButton *open_button;
  GtkMenuButton *teach_menu;
  GtkMenuButton *main_menu;
  AdwWindowTitle *title;
  GtkSpinner *spinner;
  GtkBox *tools;
  WtBanner *banner;
  AdwToastOverlay *toasts;
  GtkWidget *sidebar;
  GtkGrid *chips;
  GtkStack *sidebar_pages;
  WtRequestList *requests;
  WtAnalysisPanel *analysis;
  WtInspector *inspector;
  WtBreakpoint *room;
  WtPane *network_pane;
  WtPane *digraph_pane;
  GtkLabel *hint;
  GtkWidget *presenter_controls;
  GtkMenuButton *presenter_menu;
  WtLessonBar *lesson_bar;
  WtResultBar *result_bar;
  GtkWidget *spectrum_bar;
  WtSpectrumStrip *spectrum;
  GtkMenuButton *fit;
  GtkWidget *design_button;
  GtkWidget *design_to_fit;

  WtEditor *editor;
  WtStorage *storage;
  WtAutosave *autosave;
  WtCanvas *network;
  WtCanvas *digraph;
  GCancellable *closing;

  AdwToast *toast;
  char *description; /* as last put in the banner */
  gboolean presenting;
  gboolean sidebar_folded; /* hidden because the window is narrow */

  guint n_loading;
  GPtrArray *queued;       /* the files to open next; NULL unless one is being read */
  WtDraftSlot *recovering; /* while its draft is being read */
  gboolean asking_to_save;
  gboolean close_when_saved;

  AdwAnimation *pulse;
  WtWorker *steps_writer;
  WtPictureFormat steps_format;
};

/* wt-window.c: the widgets, and what all actions need. */
void wt_window_add_actions (WtWindow *self, const GActionEntry *entries, guint n_entries);
void wt_window_enable (WtWindow *self, const char *action, gboolean enabled);
void wt_window_set_state (WtWindow *self, const char *action, GVariant *state);
void wt_window_update_busy (WtWindow *self);
void wt_window_show_fit (WtWindow *self);
const WtNetwork *wt_window_get_network (WtWindow *self);

/* A copy, for a command whose edit replaces the editor's own list. */
GArray *wt_window_copy_selected (WtWindow *self, WtItemKind kind);

/* The canvas that has the focus, or else the network. */
WtCanvas *wt_window_get_active_canvas (WtWindow *self);

/* wt-window-open.c: opening, importing, pasting and recovering. */
void wt_window_init_opening (WtWindow *self);

/* wt-window-save.c: saving, exporting and closing. */
void wt_window_init_saving (WtWindow *self);

/* wt-window-edit.c: the actions that change the document or the selection. */
void wt_window_init_editing (WtWindow *self);

/* wt-window-mesh.c: trees, filters, routes and locks. */

void wt_window_init_meshes (WtWindow *self);

/* wt-window-reach.c: signal quality and transceiver modes. */

void wt_window_init_reach (WtWindow *self);

/* wt-window-view.c: tools, zoom, theme and presentation. */
void wt_window_init_viewing (WtWindow *self);

/* wt-window-layout.c: which panels show, and how they are arranged. */
void wt_window_init_layout (WtWindow *self);
void wt_window_update_panels (WtWindow *self);
void wt_window_show_sidebar (WtWindow *self);

/* wt-window-solve.c: the solver's controls. */
void wt_window_init_solving (WtWindow *self);

/* wt-window-teach.c: lessons, the pulse and colouring by hand. */
void wt_window_init_teaching (WtWindow *self);

/* wt-window-keys.c: the shortcuts. */
void wt_window_init_keys (WtWindow *self);
