#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/editor/wt-explain.h"
#include "app/editor/wt-selection-and-hover.h"
#include "app/panels/wt-spectrum-strip.h"
#include "app/widgets/wt-widgets.h"
#include "model/network/wt-limits.h"
#include "model/query/wt-fibre-load.h"

#define END_LABEL_WIDTH 76.0F
#define FIBRE_LABEL_WIDTH 150.0F
#define LABEL_SCALE 0.75
#define LABEL_GAP 8.0F
#define SMALLEST_PARTED_CELL 4.0F

typedef enum
{
  CELL_FREE,
  CELL_USEFUL,
  CELL_WASTE,
  CELL_RESERVED,
} Cell;

struct _WtSpectrumStrip
{
  GtkWidget parent_instance;

  WtEditor *editor;
  guint link; /* or WT_NO_INDEX for the whole network */
  guint n_cells;
  WtWavelength
      *lowest;     /* by wavelength: the first slot of a channel that is on it, for its colour */
  guint8 *rows[2]; /* a Cell for each wavelength; the second row only for a link */
  WtWavelength isolated;
};

G_DEFINE_FINAL_TYPE (WtSpectrumStrip, wt_spectrum_strip, GTK_TYPE_WIDGET)

static const WtGrid *
grid_of (WtSpectrumStrip *self)
{
  return &wt_network_header (wt_editor_get_network (self->editor))->grid;
}

static WtEdge
fibre_of_row (WtSpectrumStrip *self, guint row)
{
  const WtLinkItem *link = wt_network_link (wt_editor_get_network (self->editor), self->link);

  return row == 0 ? (WtEdge){ link->from, link->to } : (WtEdge){ link->to, link->from };
}

static void
mark_cells (WtSpectrumStrip *self,
            guint row,
            const WtWavelength *wavelengths,
            guint n_wavelengths,
            Cell cell)
{
  for (guint i = 0; i < n_wavelengths; i++)
    if (wavelengths[i] != WT_NO_WAVELENGTH && wavelengths[i] <= self->n_cells)
      self->rows[row][wavelengths[i] - 1] = cell;
}

static void
mark_plan (WtSpectrumStrip *self, const WtPlan *plan)
{
  g_free (self->lowest);
  self->lowest = g_new0 (WtWavelength, self->n_cells);
  for (guint r = 0; r < plan->n_requests; r++)
    WT_FOR_EACH_CHANNEL (channel, plan->problem, r)
      {
        WtRange slots = wt_plan_get_slots (plan, r, channel);

        for (guint slot = slots.begin;
             slots.begin != WT_NO_WAVELENGTH && slot < slots.end && slot <= self->n_cells; slot++)
          {
            self->lowest[slot - 1] = slots.begin;
            if (self->link == WT_NO_INDEX)
              self->rows[0][slot - 1] = CELL_USEFUL;
          }
      }
}

static void
mark_reserved (WtSpectrumStrip *self, guint row)
{
  const WtHeader *header = wt_network_header (wt_editor_get_network (self->editor));

  for (guint i = 0; i < header->n_reserved; i++)
    for (guint slot = header->reserved[i].begin;
         slot < header->reserved[i].end && slot <= self->n_cells; slot++)
      self->rows[row][slot - 1] = CELL_RESERVED;
}

static void
fill_rows (WtSpectrumStrip *self)
{
  g_autoptr (WtPlan) plan = wt_editor_hold_plan (self->editor);

  self->n_cells =
      MIN (MAX (grid_of (self)->n_channels, wt_plan_highest_wavelength (plan)), WT_MAX_CHANNELS);
  for (guint row = 0; row < G_N_ELEMENTS (self->rows); row++)
    {
      g_autoptr (WtFibreLoad) load = NULL;

      g_free (self->rows[row]);
      self->rows[row] = g_new0 (guint8, self->n_cells);
      mark_reserved (self, row);
      if (self->link == WT_NO_INDEX)
        continue;
      load = wt_fibre_load_new (wt_editor_get_snapshot (self->editor), plan, self->link,
                                fibre_of_row (self, row).from);
      mark_cells (self, row, (WtWavelength *) load->useful->data, load->useful->len, CELL_USEFUL);
      mark_cells (self, row, (WtWavelength *) load->waste->data, load->waste->len, CELL_WASTE);
    }
  mark_plan (self, plan);
}

static graphene_rect_t
find_strip (WtSpectrumStrip *self)
{
  float left = self->link != WT_NO_INDEX ? FIBRE_LABEL_WIDTH : END_LABEL_WIDTH;
  float width = (float) gtk_widget_get_width (GTK_WIDGET (self));

  return GRAPHENE_RECT_INIT (left, 0, MAX (width - left - END_LABEL_WIDTH, 1),
                             (float) gtk_widget_get_height (GTK_WIDGET (self)));
}

static void
fill (GtkSnapshot *frame, WtColour colour, float left, float top, float width, float height)
{
  GdkRGBA rgba = wt_colour_to_rgba (colour);

  gtk_snapshot_append_color (frame, &rgba, &GRAPHENE_RECT_INIT (left, top, width, height));
}

/* Waste is a low bar, so that it differs from a useful signal by more than its colour. A reserved
 * slot is struck through. */
static void
draw_row (WtSpectrumStrip *self, GtkSnapshot *frame, guint row, graphene_rect_t area)
{
  const WtTheme *theme = wt_editor_get_theme (self->editor);
  WtInks inks = wt_theme_inks (theme);
  guint n_drawn = MIN (self->n_cells, (guint) area.size.width);
  float step = area.size.width / (float) n_drawn;

  for (guint i = 0; i < n_drawn; i++)
    {
      WtWavelength wavelength = (WtWavelength) ((guint64) i * self->n_cells / n_drawn) + 1;
      Cell cell = self->rows[row][wavelength - 1];
      WtColour colour =
          wt_grid_holds (grid_of (self), wavelength)
              ? wt_theme_wavelength (theme, self->lowest[wavelength - 1] != WT_NO_WAVELENGTH
                                                ? self->lowest[wavelength - 1]
                                                : wavelength)
              : inks.alarm;
      float left = roundf (area.origin.x + (float) i * step);
      float width = roundf (area.origin.x + (float) (i + 1) * step) - left
                    - (step >= SMALLEST_PARTED_CELL ? 1 : 0);
      float height = cell == CELL_WASTE ? roundf (area.size.height / 3) : area.size.height;

      if (self->isolated != WT_NO_WAVELENGTH && self->isolated != self->lowest[wavelength - 1]
          && self->isolated != wavelength)
        colour = wt_colour_fade (colour, 0.3);
      if (cell != CELL_USEFUL)
        fill (frame, wt_colour_fade (inks.ink, theme->high_contrast ? 0.25 : 0.1), left,
              area.origin.y, width, area.size.height);
      for (guint bar = 1; cell == CELL_RESERVED && bar <= 2; bar++)
        fill (frame, inks.muted, left,
              area.origin.y + roundf (area.size.height * (float) bar / 3) - 1, ceilf (step), 2);
      if (cell == CELL_USEFUL || cell == CELL_WASTE)
        fill (frame, colour, left, area.origin.y + area.size.height - height, width, height);
    }
}

static void
draw_label (WtSpectrumStrip *self,
            GtkSnapshot *frame,
            char *taken_text,
            graphene_rect_t area,
            float alignment)
{
  g_autoptr (PangoLayout) layout =
      wt_widget_create_layout (GTK_WIDGET (self), LABEL_SCALE, PANGO_WEIGHT_NORMAL);
  g_autofree char *text = taken_text;

  wt_render_text (frame, layout, text, &area, alignment,
                  wt_theme_inks (wt_editor_get_theme (self->editor)).muted);
}

static char *
describe_frequency (WtSpectrumStrip *self, WtWavelength wavelength)
{
  if (!wt_grid_holds (grid_of (self), wavelength))
    return g_strdup (_ ("Off the grid"));
  return g_strdup_printf (_ ("%.2f THz"), wt_grid_terahertz (grid_of (self), wavelength));
}

static void
wt_spectrum_strip_snapshot (GtkWidget *widget, GtkSnapshot *frame)
{
  WtSpectrumStrip *self = WT_SPECTRUM_STRIP (widget);
  const WtNetwork *network = wt_editor_get_network (self->editor);
  graphene_rect_t strip = find_strip (self);
  graphene_rect_t left = GRAPHENE_RECT_INIT (0, 0, strip.origin.x - LABEL_GAP, strip.size.height);
  graphene_rect_t right = GRAPHENE_RECT_INIT (strip.origin.x + strip.size.width + LABEL_GAP, 0,
                                              END_LABEL_WIDTH - LABEL_GAP, strip.size.height);

  draw_label (self, frame, describe_frequency (self, self->n_cells), right, 0);
  if (self->link == WT_NO_INDEX)
    {
      draw_label (self, frame, describe_frequency (self, 1), left, 1);
      graphene_rect_inset (&strip, 0, floorf (strip.size.height / 5));
      draw_row (self, frame, 0, strip);
      return;
    }

  left.size.height = strip.size.height = floorf (strip.size.height / 2) - 1;
  for (guint row = 0; row < G_N_ELEMENTS (self->rows); row++)
    {
      g_autoptr (PangoLayout) layout =
          wt_widget_create_layout (widget, LABEL_SCALE, PANGO_WEIGHT_NORMAL);
      WtEdge fibre = fibre_of_row (self, row);

      left.origin.y = strip.origin.y = (float) row * (strip.size.height + 2);
      wt_render_ends (frame, layout, wt_network_node (network, fibre.from)->name, " → ",
                      wt_network_node (network, fibre.to)->name, &left, 1,
                      wt_theme_inks (wt_editor_get_theme (self->editor)).muted);
      draw_row (self, frame, row, strip);
    }
}

static WtWavelength
wavelength_at (WtSpectrumStrip *self, double x)
{
  graphene_rect_t strip = find_strip (self);
  double share = (x - strip.origin.x) / strip.size.width;

  return share >= 0 && share < 1 ? (WtWavelength) (share * self->n_cells) + 1 : WT_NO_WAVELENGTH;
}

static void
pointer_moved (WtSpectrumStrip *self, double x, double y)
{
  static const char *const on_fibre[] = {
    [CELL_FREE] = N_ ("not on this fibre"),
    [CELL_USEFUL] = N_ ("a signal on its way"),
    [CELL_WASTE] = N_ ("broadcast waste on this fibre"),
    [CELL_RESERVED] = N_ ("reserved"),
  };
  WtWavelength wavelength = wavelength_at (self, x);
  g_autofree char *channel =
      wavelength != WT_NO_WAVELENGTH ? wt_explain_wavelength (self->editor, wavelength) : NULL;
  g_autoptr (GString) hint = g_string_new (channel);
  guint row = y >= gtk_widget_get_height (GTK_WIDGET (self)) / 2.0;

  if (channel != NULL && self->rows[0][wavelength - 1] == CELL_RESERVED)
    wt_append_fact (hint, "%s", _ (on_fibre[CELL_RESERVED]));
  else if (channel != NULL && self->link != WT_NO_INDEX)
    wt_append_fact (hint, "%s", _ (on_fibre[self->rows[row][wavelength - 1]]));
  else if (channel != NULL)
    wt_append_fact (hint, "%s",
                    self->rows[0][wavelength - 1] == CELL_FREE ? _ ("free") : _ ("in use"));
  wt_editor_set_hint (self->editor, channel != NULL ? hint->str : NULL);
}

static void
pointer_left (WtSpectrumStrip *self)
{
  wt_editor_set_hint (self->editor, NULL);
}

static void
clicked (WtSpectrumStrip *self, int n_presses, double x, double y)
{
  WtWavelength wavelength = wavelength_at (self, x);

  if (wavelength == WT_NO_WAVELENGTH)
    return;
  if (self->lowest[wavelength - 1] != WT_NO_WAVELENGTH && !wt_editor_is_colouring (self->editor))
    wavelength = self->lowest[wavelength - 1];
  gtk_widget_activate_action (GTK_WIDGET (self), "win.wavelength", "u", wavelength);
}

static void
editor_changed (WtSpectrumStrip *self, WtChange changes)
{
  WtPick sole = wt_editor_get_sole_selected (self->editor);
  guint link = sole.kind == WT_PICK_LINK ? sole.index : WT_NO_INDEX;
  gboolean refill = link != self->link || (changes & (WT_CHANGED_NETWORK | WT_CHANGED_WAVELENGTHS));

  if (refill || (changes & WT_CHANGED_THEME)
      || self->isolated != wt_editor_get_isolated (self->editor))
    gtk_widget_queue_draw (GTK_WIDGET (self));
  self->link = link;
  self->isolated = wt_editor_get_isolated (self->editor);
  if (refill)
    fill_rows (self);
}

static void
wt_spectrum_strip_finalize (GObject *object)
{
  g_free (WT_SPECTRUM_STRIP (object)->lowest);
  g_free (WT_SPECTRUM_STRIP (object)->rows[0]);
  g_free (WT_SPECTRUM_STRIP (object)->rows[1]);

  G_OBJECT_CLASS (wt_spectrum_strip_parent_class)->finalize (object);
}

static void
wt_spectrum_strip_class_init (WtSpectrumStripClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = wt_spectrum_strip_finalize;
  widget_class->snapshot = wt_spectrum_strip_snapshot;
  gtk_widget_class_set_css_name (widget_class, "spectrum");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void
wt_spectrum_strip_init (WtSpectrumStrip *self)
{
  wt_widget_set_accessible_name (GTK_WIDGET (self), _ ("Spectrum"));
}

void
wt_spectrum_strip_attach (WtSpectrumStrip *self, WtEditor *editor)
{
  g_return_if_fail (WT_IS_SPECTRUM_STRIP (self));
  g_return_if_fail (WT_IS_EDITOR (editor));

  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkGesture *click = gtk_gesture_click_new ();

  self->editor = editor;
  wt_signal_follow (motion, "motion", pointer_moved, self);
  wt_signal_follow (motion, "leave", pointer_left, self);
  gtk_widget_add_controller (GTK_WIDGET (self), motion);
  wt_signal_follow (click, "released", clicked, self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (click));
  wt_editor_follow (editor, editor_changed, self);
}
