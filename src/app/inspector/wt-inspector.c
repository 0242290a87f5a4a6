#include "config.h"

#include "app/inspector/wt-inspector.h"

#include <glib/gi18n.h>

#include "app/editor/wt-explain.h"
#include "app/fields/wt-offers.h"
#include "app/inspector/wt-field-control.h"
#include "app/inspector/wt-quality-card.h"
#include "app/widgets/wt-widgets.h"

typedef struct
{
  WtItemKind kind;
  const WtField *field;
  GtkWidget *title;
  WtFieldControl *control;
} Row;

struct _WtInspector
{
  AdwBin parent_instance;

  GtkGrid *grid;
  GtkWidget *alignment;
  GtkExpander *more;

  WtEditor *editor;
  GtkLabel *headings[WT_N_ITEM_KINDS];
  GArray *rows;           /* Row; empty until something is first selected */
  WtQualityCard *quality; /* likewise NULL */
  guint revealer;
  gint64 offer_frame;
};

G_DEFINE_FINAL_TYPE (WtInspector, wt_inspector, ADW_TYPE_BIN)

/* Traffic is what is changed most, so it comes first. */
static const WtItemKind sections[] = { WT_ITEM_REQUEST, WT_ITEM_LINK, WT_ITEM_NODE };

static void
add_row (WtInspector *self, WtItemKind kind, const WtField *field, int position)
{
  Row row = { kind, field,
              g_object_new (GTK_TYPE_LABEL, "label", _ (field->title), "xalign", 0.0, "valign",
                            GTK_ALIGN_START, "wrap", TRUE, "max-width-chars", 12, NULL),
              wt_field_control_new (self->editor, kind, field) };

  gtk_widget_add_css_class (row.title, "field-title");
  gtk_grid_attach (self->grid, row.title, 0, position, 1, 1);
  gtk_grid_attach (self->grid, GTK_WIDGET (row.control), 1, position, 1, 1);
  g_array_append_val (self->rows, row);
}

/* Adds the fields that are @of_reach, or with 0 the others. Returns the next position. */
static int
add_fields (WtInspector *self, WtItemKind kind, WtFieldFlags of_reach, int position)
{
  for (const WtField *field = wt_list_fields (kind); field->title != NULL; field++)
    if ((field->flags & (WT_FIELD_TABLE_ONLY | WT_FIELD_OF_REACH)) == of_reach)
      add_row (self, kind, field, position++);
  return position;
}

static void
add_rows (WtInspector *self)
{
  int position = 0;

  self->quality = wt_quality_card_new (self->editor);
  for (guint i = 0; i < G_N_ELEMENTS (sections); i++)
    {
      GtkWidget *heading = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "wrap-mode",
                                         PANGO_WRAP_WORD_CHAR, "max-width-chars", 24, NULL);

      gtk_widget_add_css_class (heading, "heading");
      gtk_grid_attach (self->grid, heading, 0, position++, 2, 1);
      self->headings[sections[i]] = GTK_LABEL (heading);
      /* The mode stands next to what it changes. */
      position = add_fields (self, sections[i], WT_FIELD_OF_REACH, position);
      if (sections[i] == WT_ITEM_REQUEST)
        gtk_grid_attach (self->grid, GTK_WIDGET (self->quality), 0, position++, 2, 1);
      position = add_fields (self, sections[i], 0, position);
    }
}

static void
refresh (WtInspector *self)
{
  gboolean has_more = FALSE;

  if (self->rows->len == 0)
    add_rows (self);
  for (WtItemKind kind = 0; kind < WT_N_ITEM_KINDS; kind++)
    {
      g_autofree char *heading = wt_explain_selected (self->editor, kind);

      wt_label_show_text (self->headings[kind], heading);
    }
  for (guint i = 0; i < self->rows->len; i++)
    {
      const Row *row = &g_array_index (self->rows, Row, i);
      guint n_selected = wt_editor_get_selected (self->editor, row->kind)->len;
      gboolean shown =
          n_selected == 1 || (n_selected > 1 && !(row->field->flags & WT_FIELD_ONE_AT_A_TIME));

      if (shown && !wt_field_is_in_use (row->field, self->editor))
        {
          has_more = TRUE;
          shown = gtk_expander_get_expanded (self->more);
        }
      shown = shown && wt_field_control_refresh (row->control);
      gtk_widget_set_visible (row->title, shown);
      gtk_widget_set_visible (GTK_WIDGET (row->control), shown);
    }
  gtk_widget_set_visible (GTK_WIDGET (self->more), has_more);
  gtk_widget_set_visible (self->alignment,
                          wt_editor_get_selected (self->editor, WT_ITEM_NODE)->len > 1);
}

static void
follow_selection (WtInspector *self)
{
  gboolean any = wt_editor_count_selected (self->editor) > 0;

  g_clear_handle_id (&self->revealer, g_source_remove);
  if (any)
    refresh (self);
  else if (gtk_widget_get_focus_child (GTK_WIDGET (self)) != NULL)
    gtk_widget_activate_action (GTK_WIDGET (self), "win.focus-network", NULL);
  gtk_widget_set_visible (GTK_WIDGET (self), any);
}

static void
reveal (gpointer user_data)
{
  WtInspector *self = user_data;

  self->revealer = 0;
  follow_selection (self);
}

static void
editor_changed (WtInspector *self, WtChange changes)
{
  GtkWidget *widget = GTK_WIDGET (self);
  gboolean under_pointer =
      gtk_widget_get_state_flags (gtk_widget_get_parent (widget)) & GTK_STATE_FLAG_PRELIGHT;

  if (!(changes
        & (WT_CHANGED_SELECTION | WT_CHANGED_NETWORK | WT_CHANGED_WAVELENGTHS | WT_CHANGED_REACH)))
    return;
  if (changes & (WT_CHANGED_SELECTION | WT_CHANGED_NETWORK))
    wt_what_if_forget (wt_offers_get_what_if (self->editor));
  /* It takes the place of the list's last rows, and must not catch the second of two clicks there.
   */
  if (gtk_widget_get_visible (widget) || !under_pointer)
    follow_selection (self);
  else if (self->revealer == 0)
    self->revealer = g_timeout_add_once (wt_widget_get_double_click_time (widget), reveal, self);
}

static void
wt_inspector_dispose (GObject *object)
{
  WtInspector *self = WT_INSPECTOR (object);

  g_clear_handle_id (&self->revealer, g_source_remove);
  g_clear_pointer (&self->rows, g_array_unref);

  G_OBJECT_CLASS (wt_inspector_parent_class)->dispose (object);
}

static void
wt_inspector_class_init (WtInspectorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = wt_inspector_dispose;
  wt_widget_class_set_template (widget_class, "wt-inspector.ui");
  gtk_widget_class_bind_template_child (widget_class, WtInspector, grid);
  gtk_widget_class_bind_template_child (widget_class, WtInspector, alignment);
  gtk_widget_class_bind_template_child (widget_class, WtInspector, more);
  gtk_widget_class_bind_template_callback (widget_class, refresh);
}

static void
wt_inspector_init (WtInspector *self)
{
  self->rows = g_array_new (FALSE, FALSE, sizeof (Row));
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
wt_inspector_attach (WtInspector *self, WtEditor *editor)
{
  g_return_if_fail (WT_IS_INSPECTOR (self));
  g_return_if_fail (WT_IS_EDITOR (editor));

  self->editor = editor;
  wt_signal_follow (wt_offers_get_what_if (editor), "changed", refresh, self);
  wt_editor_follow (editor, editor_changed, self);
}

/* A menu needs a button that has a place, which it has not until the next frame is laid out. */
static gboolean
show_offer_when_placed (GtkWidget *widget, GdkFrameClock *clock, gpointer user_data)
{
  WtInspector *self = WT_INSPECTOR (widget);

  if (gdk_frame_clock_get_frame_counter (clock) <= self->offer_frame)
    return G_SOURCE_CONTINUE;
  for (guint i = 0; i < self->rows->len; i++)
    wt_field_control_show_offer (g_array_index (self->rows, Row, i).control);
  return G_SOURCE_REMOVE;
}

void
wt_inspector_show_offer (WtInspector *self)
{
  g_return_if_fail (WT_IS_INSPECTOR (self));

  follow_selection (self);
  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;
  self->offer_frame =
      gdk_frame_clock_get_frame_counter (gtk_widget_get_frame_clock (GTK_WIDGET (self))) + 1;
  gtk_widget_add_tick_callback (GTK_WIDGET (self), show_offer_when_placed, NULL, NULL);
}

void
wt_inspector_show_noise (WtInspector *self)
{
  g_return_if_fail (WT_IS_INSPECTOR (self));

  follow_selection (self);
  if (self->quality != NULL)
    wt_quality_card_unfold (self->quality);
}

void
wt_inspector_focus (WtInspector *self)
{
  g_return_if_fail (WT_IS_INSPECTOR (self));

  follow_selection (self);
  for (guint i = 0; i < self->rows->len; i++)
    {
      const Row *row = &g_array_index (self->rows, Row, i);

      if ((row->field->flags & WT_FIELD_MAIN) && gtk_widget_get_visible (row->title)
          && gtk_widget_grab_focus (GTK_WIDGET (row->control)))
        return;
    }
}
