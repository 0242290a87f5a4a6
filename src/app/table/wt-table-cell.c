#include "config.h"

#include "app/table/wt-table-cell.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/widgets/wt-widgets.h"

#define DOT "● "

struct _WtTableCell
{
  GtkWidget parent_instance;

  WtEditor *editor;
  WtItemRows *rows;
  const WtField *field;
  guint position;
  GtkWidget *value; /* a GtkInscription, which costs little to measure, or a GtkCheckButton */
  char *shown;
  gboolean refreshing;
  gboolean stale;

  GtkWidget *entry; /* NULL unless editing */
  WtId edited;
  guint leaver;
};

G_DEFINE_FINAL_TYPE (WtTableCell, wt_table_cell, GTK_TYPE_WIDGET)

static guint edit_ended_signal;

static WtPick
item_of (WtTableCell *self)
{
  return wt_item_rows_get_item (self->rows, self->position);
}

/* 0 if there is no item. */
static WtId
id_of (WtTableCell *self)
{
  WtItemKind kind;

  return wt_pick_get_item_kind (item_of (self), &kind)
             ? wt_network_id_at (wt_editor_get_network (self->editor), kind, item_of (self).index)
             : 0;
}

static void
close_entry (WtTableCell *self)
{
  GtkWidget *entry = g_steal_pointer (&self->entry);

  g_clear_handle_id (&self->leaver, g_source_remove);
  if (entry == NULL)
    return;
  /* The parent of a cell is its column's, and the next is the row, which may have left the window.
   */
  if (gtk_widget_get_focus_child (GTK_WIDGET (self)) != NULL && gtk_widget_get_root (entry) != NULL)
    gtk_root_set_focus (gtk_widget_get_root (entry),
                        gtk_widget_get_parent (gtk_widget_get_parent (GTK_WIDGET (self))));
  gtk_widget_unparent (entry);
  gtk_widget_set_child_visible (self->value, TRUE);
}

/* What is shown may be rounded, so it must not replace the value. */
static gboolean
apply (WtTableCell *self)
{
  g_autofree char *typed = g_strdup (gtk_editable_get_text (GTK_EDITABLE (self->entry)));
  g_autoptr (GArray) items = wt_items_new_one (item_of (self).index);
  g_autoptr (GError) error = NULL;

  if (g_str_equal (typed, self->shown) || self->field->change (self->editor, items, typed, &error))
    return TRUE;
  gtk_widget_add_css_class (self->entry, "error");
  wt_editor_tell (self->editor, FALSE, "%s", error->message);
  return FALSE;
}

static gboolean
key_pressed (WtTableCell *self, guint key)
{
  gboolean enter = key == GDK_KEY_Return || key == GDK_KEY_KP_Enter;
  int rows = (enter || key == GDK_KEY_Down) - (key == GDK_KEY_Up);

  if (rows == 0 && key != GDK_KEY_Escape)
    return GDK_EVENT_PROPAGATE;
  if (rows == 0 || apply (self))
    {
      close_entry (self);
      g_signal_emit (self, edit_ended_signal, 0, rows);
    }
  return GDK_EVENT_STOP;
}

static void
leave (gpointer user_data)
{
  WtTableCell *self = user_data;

  self->leaver = 0;
  apply (self);
  close_entry (self);
}

/* The entry cannot go while the focus is on its way out of it. */
static void
focus_left (WtTableCell *self)
{
  if (self->entry != NULL && self->leaver == 0)
    self->leaver = g_idle_add_once (leave, self);
}

static void
toggled (WtTableCell *self)
{
  g_autoptr (GArray) items = NULL;

  if (self->refreshing || id_of (self) == 0)
    return;
  items = wt_items_new_one (item_of (self).index);
  self->field->toggle (self->editor, items,
                       gtk_check_button_get_active (GTK_CHECK_BUTTON (self->value)));
  wt_table_cell_refresh (self);
}

static void
wt_table_cell_measure (GtkWidget *widget,
                       GtkOrientation orientation,
                       int for_size,
                       int *minimum,
                       int *natural,
                       int *minimum_baseline,
                       int *natural_baseline)
{
  gtk_widget_measure (WT_TABLE_CELL (widget)->value, orientation, for_size, minimum, natural, NULL,
                      NULL);
}

/* The entry takes the room that there is, so that editing moves nothing. */
static void
wt_table_cell_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  WtTableCell *self = WT_TABLE_CELL (widget);
  GtkRequisition least;

  gtk_widget_allocate (self->value, width, height, -1, NULL);
  if (self->entry == NULL)
    return;
  gtk_widget_get_preferred_size (self->entry, &least, NULL);
  gtk_widget_allocate (self->entry, MAX (width, least.width), MAX (height, least.height), -1, NULL);
}

static void
wt_table_cell_map (GtkWidget *widget)
{
  wt_table_cell_catch_up (WT_TABLE_CELL (widget));

  GTK_WIDGET_CLASS (wt_table_cell_parent_class)->map (widget);
}

static void
wt_table_cell_dispose (GObject *object)
{
  WtTableCell *self = WT_TABLE_CELL (object);
  GtkWidget *entry = g_steal_pointer (&self->entry);

  g_clear_handle_id (&self->leaver, g_source_remove);
  g_clear_pointer (&entry, gtk_widget_unparent);
  /* GTK 4.8 forgets to free them. */
  if (GTK_IS_INSCRIPTION (self->value))
    gtk_inscription_set_attributes (GTK_INSCRIPTION (self->value), NULL);
  g_clear_pointer (&self->value, gtk_widget_unparent);
  g_clear_pointer (&self->shown, g_free);
  g_clear_object (&self->rows);

  G_OBJECT_CLASS (wt_table_cell_parent_class)->dispose (object);
}

static void
wt_table_cell_class_init (WtTableCellClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = wt_table_cell_dispose;
  widget_class->map = wt_table_cell_map;
  widget_class->measure = wt_table_cell_measure;
  widget_class->size_allocate = wt_table_cell_size_allocate;
  gtk_widget_class_set_css_name (widget_class, "field");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_CELL);
  edit_ended_signal = g_signal_new ("edit-ended", WT_TYPE_TABLE_CELL, G_SIGNAL_RUN_LAST, 0, NULL,
                                    NULL, NULL, G_TYPE_NONE, 1, G_TYPE_INT);
}

static void
wt_table_cell_init (WtTableCell *self)
{
  self->position = GTK_INVALID_LIST_POSITION;
}

gboolean
wt_table_cell_shows_number (const WtField *field)
{
  g_return_val_if_fail (field != NULL, FALSE);

  return (field->describe == NULL && field->toggle == NULL) || (field->flags & WT_FIELD_MARGIN);
}

static float
alignment_of (const WtField *field)
{
  return wt_table_cell_shows_number (field) ? 1 : 0;
}

WtTableCell *
wt_table_cell_new (WtEditor *editor, WtItemRows *rows, const WtField *field)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor) && WT_IS_ITEM_ROWS (rows) && field != NULL, NULL);

  WtTableCell *self = g_object_new (WT_TYPE_TABLE_CELL, NULL);

  self->editor = editor;
  self->rows = g_object_ref (rows);
  self->field = field;
  if (field->toggle != NULL)
    {
      self->value = g_object_new (GTK_TYPE_CHECK_BUTTON, "halign", GTK_ALIGN_START,
                                  "focus-on-click", FALSE, NULL);
      wt_widget_set_accessible_name (self->value, _ (field->title));
      wt_signal_follow (self->value, "toggled", toggled, self);
    }
  else
    self->value =
        g_object_new (GTK_TYPE_INSCRIPTION, "min-chars", field->width, "text-overflow",
                      GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END, "xalign", alignment_of (field),
                      "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
  /* Dimming would change the colour of a wavelength. */
  if (field->change == NULL && field->toggle == NULL && !(field->flags & WT_FIELD_WAVELENGTHS))
    gtk_widget_add_css_class (GTK_WIDGET (self), "fact");
  gtk_widget_set_parent (self->value, GTK_WIDGET (self));
  return self;
}

const WtField *
wt_table_cell_get_field (WtTableCell *self)
{
  return self->field;
}

guint
wt_table_cell_get_position (WtTableCell *self)
{
  return self->position;
}

void
wt_table_cell_set_position (WtTableCell *self, guint position)
{
  g_return_if_fail (WT_IS_TABLE_CELL (self));

  self->position = position;
  wt_table_cell_refresh (self);
}

static void
show_with_dot (WtTableCell *self, WtWavelength wavelength)
{
  WtColour colour = wt_theme_wavelength (wt_editor_get_theme (self->editor), wavelength);
  PangoAttribute *paint = pango_attr_foreground_new (
      colour.red * G_MAXUINT16, colour.green * G_MAXUINT16, colour.blue * G_MAXUINT16);
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();
  g_autofree char *text = g_strconcat (DOT, self->shown, NULL);

  paint->end_index = strlen (DOT);
  pango_attr_list_insert (attributes, paint);
  gtk_inscription_set_attributes (GTK_INSCRIPTION (self->value), attributes);
  gtk_inscription_set_text (GTK_INSCRIPTION (self->value), text);
}

static void
show_value (WtTableCell *self)
{
  const WtField *field = self->field;
  WtPick item = item_of (self);
  g_autofree char *before = NULL;

  if (item.kind == WT_PICK_NOTHING)
    return;
  before = self->shown;
  self->shown = wt_field_format (field, self->editor, item.index);

  self->refreshing = TRUE;
  if (field->toggle != NULL)
    gtk_check_button_set_active (GTK_CHECK_BUTTON (self->value),
                                 field->measure (self->editor, item.index) > 0);
  else if (field->flags & WT_FIELD_WAVELENGTHS)
    show_with_dot (
        self, (WtWavelength) fmax (field->measure (self->editor, item.index), WT_NO_WAVELENGTH));
  else
    gtk_inscription_set_text (GTK_INSCRIPTION (self->value),
                              *self->shown == '\0' && field->describe == NULL ? "–" : self->shown);
  self->refreshing = FALSE;

  if (field->flags & WT_FIELD_MARGIN)
    wt_widget_set_css_class (self->value, "error", field->measure (self->editor, item.index) < 0);
  if (g_strcmp0 (before, self->shown) != 0)
    {
      /* Translators: the title of a column, and the value in one of its cells. */
      g_autofree char *name =
          g_strdup_printf (C_ ("cell", "%s: %s"), _ (field->title), self->shown);

      wt_widget_set_accessible_name (GTK_WIDGET (self), name);
    }
}

void
wt_table_cell_refresh (WtTableCell *self)
{
  g_return_if_fail (WT_IS_TABLE_CELL (self));

  if (self->entry != NULL && self->edited != id_of (self))
    close_entry (self);
  self->stale = TRUE;
  if (gtk_widget_get_mapped (GTK_WIDGET (self)))
    wt_table_cell_catch_up (self);
}

gboolean
wt_table_cell_catch_up (WtTableCell *self)
{
  g_return_val_if_fail (WT_IS_TABLE_CELL (self), FALSE);

  if (!self->stale)
    return FALSE;
  self->stale = FALSE;
  show_value (self);
  return TRUE;
}

void
wt_table_cell_edit (WtTableCell *self, const char *typed)
{
  GtkEventController *keys;
  GtkEventController *focus;

  g_return_if_fail (WT_IS_TABLE_CELL (self));

  if (self->field->change == NULL || self->entry != NULL || id_of (self) == 0)
    return;
  wt_table_cell_catch_up (self);
  self->edited = id_of (self);
  self->entry = g_object_new (GTK_TYPE_ENTRY, "text", typed != NULL ? typed : self->shown,
                              "width-chars", 1, "xalign", alignment_of (self->field), NULL);
  wt_widget_set_accessible_name (self->entry, _ (self->field->title));

  keys = gtk_event_controller_key_new ();
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  wt_signal_follow (keys, "key-pressed", key_pressed, self);
  gtk_widget_add_controller (self->entry, keys);
  focus = gtk_event_controller_focus_new ();
  wt_signal_follow (focus, "leave", focus_left, self);
  gtk_widget_add_controller (self->entry, focus);

  gtk_widget_set_child_visible (self->value, FALSE);
  gtk_widget_set_parent (self->entry, GTK_WIDGET (self));
  gtk_widget_grab_focus (self->entry);
  if (typed != NULL)
    gtk_editable_set_position (GTK_EDITABLE (self->entry), -1);
}
