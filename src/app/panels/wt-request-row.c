#include "config.h"

#include <glib/gi18n.h>

#include "app/editor/wt-explain.h"
#include "app/editor/wt-reach-check.h"
#include "app/editor/wt-selection-and-hover.h"
#include "app/panels/wt-request-row.h"
#include "app/widgets/wt-widgets.h"
#include "model/query/wt-wavelengths.h"

#define SWATCH 26.0F
#define GAP 9.0F
#define FADED 0.35

struct _WtRequestRow
{
  GtkWidget parent_instance;

  WtEditor *editor;
  WtItemRows *rows;
  guint position;
  gboolean skipped; /* it was out of view when last drawn */
  char *name;
};

G_DEFINE_FINAL_TYPE (WtRequestRow, wt_request_row, GTK_TYPE_WIDGET)

/* How a request stands to the spotlight. */
typedef struct
{
  gboolean faded;
  gboolean disturbed;
  gboolean disturbs;
} Standing;

static guint
request_of (WtRequestRow *self)
{
  WtPick item = wt_item_rows_get_item (self->rows, self->position);

  return item.kind == WT_PICK_REQUEST ? item.index : WT_NO_REQUEST;
}

static Standing
find_standing (WtEditor *editor, guint request)
{
  const WtProblem *problem = wt_editor_get_snapshot (editor)->problem;
  WtSpotlight spotlight = wt_editor_get_spotlight (editor);
  const WtStep *step = wt_editor_get_content (editor).scene.step;
  Standing standing = { .faded = step != NULL && spotlight.kind == WT_SPOTLIGHT_NONE
                                 && step->roles[request] == WT_ROLE_FADED };

  if (spotlight.kind == WT_SPOTLIGHT_SET)
    {
      standing.faded = TRUE;
      for (guint i = 0; i < spotlight.members->len && standing.faded; i++)
        standing.faded = g_array_index (spotlight.members, guint, i) != request;
    }
  else if (spotlight.kind == WT_SPOTLIGHT_ARC)
    standing.faded = request != spotlight.request && request != spotlight.other;
  else if ((spotlight.kind == WT_SPOTLIGHT_REQUEST || spotlight.kind == WT_SPOTLIGHT_PULSE)
           && request != spotlight.request)
    {
      standing.disturbed = wt_problem_disturbs (problem, spotlight.request, request);
      standing.disturbs = wt_problem_disturbs (problem, request, spotlight.request);
      standing.faded = !standing.disturbed && !standing.disturbs;
    }
  return standing;
}

static char *
describe_details (WtEditor *editor, guint request)
{
  const WtRequestItem *item = wt_network_request (wt_editor_get_network (editor), request);
  g_autofree char *route = wt_explain_route (editor, request);
  g_autofree char *wavelengths =
      item->count > 1 ? wt_explain_wavelengths_of (editor, request) : NULL;
  GString *line = g_string_new (item->name);

  if (item->count > 1)
    wt_append_fact (line, "×%u %s", item->count, wavelengths != NULL ? wavelengths : "");
  if (item->width > 1)
    wt_append_fact (line, _ ("%g GHz"),
                    item->width
                        * wt_network_header (wt_editor_get_network (editor))->grid.spacing_ghz);
  if (item->locked)
    /* Translators: a request. */
    wt_append_fact (line, "%s", _ ("locked"));
  wt_append_fact (line, "%s", route);
  return g_string_free (line, FALSE);
}

/* Writes the margin and the fastest mode at the ends of the two lines, and takes their room. */
static void
draw_quality (GtkSnapshot *frame,
              PangoLayout *layout,
              const WtQuality *quality,
              const WtInks *inks,
              graphene_rect_t *upper,
              graphene_rect_t *lower)
{
  g_autofree char *margin = wt_format_margin (quality->margin_db);
  g_autofree char *fastest = quality->best_mode != NULL
                                 ? g_strdup_printf ("≤ %s", quality->best_mode->name)
                                 : g_strdup ("–");
  const char *texts[] = { margin, fastest };
  graphene_rect_t *lines[] = { upper, lower };

  for (guint i = 0; i < G_N_ELEMENTS (lines); i++)
    {
      graphene_rect_t end = *lines[i];
      int width;

      pango_layout_set_width (layout, -1);
      pango_layout_set_text (layout, texts[i], -1);
      pango_layout_get_pixel_size (layout, &width, NULL);
      end.size.width = MIN ((float) width + 1, end.size.width / 2);
      end.origin.x += lines[i]->size.width - end.size.width;
      wt_render_text (frame, layout, texts[i], &end, 1,
                      i == 0 && quality->verdict == WT_REACH_FAILS ? inks->alarm : inks->muted);
      lines[i]->size.width -= end.size.width + GAP / 2;
    }
}

static void
draw_request (WtRequestRow *self, GtkSnapshot *frame, guint request, Standing standing)
{
  GtkWidget *widget = GTK_WIDGET (self);
  const WtTheme *theme = wt_editor_get_theme (self->editor);
  WtInks inks = wt_theme_inks (theme);
  float height = (float) gtk_widget_get_height (widget);
  float width = (float) gtk_widget_get_width (widget) - SWATCH - GAP;
  graphene_rect_t upper = GRAPHENE_RECT_INIT (SWATCH + GAP, 0, width, height * 0.56F);
  graphene_rect_t lower = GRAPHENE_RECT_INIT (SWATCH + GAP, height * 0.52F, width, height * 0.44F);
  g_autoptr (PangoLayout) large = wt_widget_create_layout (widget, 0.95, PANGO_WEIGHT_NORMAL);
  g_autoptr (PangoLayout) small = wt_widget_create_layout (widget, 0.8, PANGO_WEIGHT_NORMAL);
  const WtNetwork *network = wt_editor_get_network (self->editor);
  const WtRequestItem *item = wt_network_request (network, request);
  g_autofree char *details = describe_details (self->editor, request);
  const WtQuality *quality = wt_editor_get_quality (self->editor, request);

  if (quality != NULL)
    draw_quality (frame, small, quality, &inks, &upper, &lower);

  wt_render_swatch (frame, widget, theme,
                    wt_request_lowest_wavelength (wt_editor_get_shown_plan (self->editor), request),
                    &GRAPHENE_RECT_INIT (0, (height - SWATCH) / 2, SWATCH, SWATCH));
  wt_render_ends (frame, large, wt_network_node (network, item->from)->name,
                  item->two_way ? " ↔ " : " → ", wt_network_node (network, item->to)->name, &upper,
                  0, inks.ink);
  if (standing.disturbs && standing.disturbed)
    wt_render_text (frame, small, _ ("Each disturbs the other"), &lower, 0, inks.victim);
  else if (standing.disturbed)
    wt_render_text (frame, small, _ ("Disturbed by it"), &lower, 0, inks.victim);
  else if (standing.disturbs)
    wt_render_text (frame, small, _ ("Disturbs it"), &lower, 0, inks.disturber);
  else
    wt_render_text (frame, small, details, &lower, 0, inks.muted);
}

static gboolean
is_in_view (GtkWidget *row)
{
  GtkWidget *list = gtk_widget_get_ancestor (row, GTK_TYPE_LIST_VIEW);
  graphene_rect_t bounds;

  return gtk_widget_compute_bounds (row, list, &bounds)
         && bounds.origin.y + 3 * bounds.size.height > 0
         && bounds.origin.y - 2 * bounds.size.height < (float) gtk_widget_get_height (list);
}

static void
wt_request_row_snapshot (GtkWidget *widget, GtkSnapshot *frame)
{
  WtRequestRow *self = WT_REQUEST_ROW (widget);
  guint request = request_of (self);
  Standing standing;

  self->skipped = !is_in_view (widget);
  if (self->skipped || request == WT_NO_REQUEST)
    return;
  standing = find_standing (self->editor, request);
  gtk_snapshot_push_opacity (frame, standing.faded ? FADED : 1);
  draw_request (self, frame, request, standing);
  gtk_snapshot_pop (frame);
}

static void
wt_request_row_measure (GtkWidget *widget,
                        GtkOrientation orientation,
                        int for_size,
                        int *minimum,
                        int *natural,
                        int *minimum_baseline,
                        int *natural_baseline)
{
  PangoFontMetrics *metrics =
      pango_context_get_metrics (gtk_widget_get_pango_context (widget), NULL, NULL);

  *minimum = *natural = orientation == GTK_ORIENTATION_VERTICAL
                            ? PANGO_PIXELS (pango_font_metrics_get_height (metrics) * 2)
                            : (int) SWATCH;
  pango_font_metrics_unref (metrics);
}

static void
wt_request_row_finalize (GObject *object)
{
  g_free (WT_REQUEST_ROW (object)->name);

  G_OBJECT_CLASS (wt_request_row_parent_class)->finalize (object);
}

static void
wt_request_row_class_init (WtRequestRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = wt_request_row_finalize;
  widget_class->snapshot = wt_request_row_snapshot;
  widget_class->measure = wt_request_row_measure;
  gtk_widget_class_set_css_name (widget_class, "request");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_LABEL);
}

static void
pointer_entered (WtRequestRow *self)
{
  wt_item_rows_point_at (self->rows, self->position);
}

static void
menu_pressed (WtRequestRow *self)
{
  if (request_of (self) != WT_NO_REQUEST)
    wt_editor_include_in_selection (self->editor,
                                    wt_pick_of_item (WT_ITEM_REQUEST, request_of (self)));
}

static void
wt_request_row_init (WtRequestRow *self)
{
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkGesture *menu = gtk_gesture_click_new ();

  self->position = GTK_INVALID_LIST_POSITION;
  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (menu), GDK_BUTTON_SECONDARY);
  wt_signal_follow (menu, "pressed", menu_pressed, self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (menu));
  wt_signal_follow (motion, "enter", pointer_entered, self);
  gtk_widget_add_controller (GTK_WIDGET (self), motion);
}

GtkWidget *
wt_request_row_new (WtEditor *editor, WtItemRows *rows)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);

  WtRequestRow *self = g_object_new (WT_TYPE_REQUEST_ROW, NULL);

  self->editor = editor;
  self->rows = rows;
  return GTK_WIDGET (self);
}

void
wt_request_row_set_position (WtRequestRow *self, guint position)
{
  g_return_if_fail (WT_IS_REQUEST_ROW (self));

  self->position = position;
  wt_request_row_refresh (GTK_WIDGET (self));
}

void
wt_request_row_refresh (GtkWidget *row)
{
  g_return_if_fail (GTK_IS_WIDGET (row));

  WtRequestRow *self = WT_REQUEST_ROW (row);
  guint request = request_of (self);
  g_autofree char *before = self->name;

  self->name = request != WT_NO_REQUEST
                   ? wt_explain_name (self->editor, wt_pick_of_item (WT_ITEM_REQUEST, request))
                   : NULL;
  if (self->name != NULL && g_strcmp0 (self->name, before) != 0)
    {
      wt_widget_set_accessible_name (row, self->name);
      wt_widget_set_accessible_name (gtk_widget_get_parent (row), self->name);
    }
  gtk_widget_queue_draw (row);
}

void
wt_request_row_check_view (GtkWidget *row)
{
  g_return_if_fail (GTK_IS_WIDGET (row));

  if (WT_REQUEST_ROW (row)->skipped)
    gtk_widget_queue_draw (row);
}
