#include "app/inspector/wt-quality-card.h"

#include "app/editor/wt-explain.h"
#include "app/editor/wt-reach-check.h"
#include "app/editor/wt-selection-and-hover.h"
#include "app/widgets/wt-widgets.h"
#include "draw/plots/wt-noise-plot.h"
#include "model/query/wt-modes.h"

struct _WtQualityCard
{
  AdwBin parent_instance;

  GtkLabel *verdict;
  GtkLabel *too_narrow;
  GtkExpander *noise;
  GtkDrawingArea *plot;
  GtkLabel *cause;

  WtEditor *editor;
  WtReach *reach;      /* that @trace is of */
  WtNoiseTrace *trace; /* or NULL */
};

G_DEFINE_FINAL_TYPE (WtQualityCard, wt_quality_card, ADW_TYPE_BIN)

static void
draw_plot (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer card)
{
  const WtQualityCard *self = card;
  WtTheme theme = *wt_editor_get_theme (self->editor);

  theme.size = 1;
  if (self->trace != NULL)
    wt_paint_noise_plot (cr, &theme, (WtRect){ 0, 0, width, height }, self->trace,
                         self->reach->snapshot->network);
}

static void
forget_trace (WtQualityCard *self)
{
  g_clear_pointer (&self->trace, wt_noise_trace_free);
  g_clear_pointer (&self->reach, wt_reach_unref);
}

static void
show_request (WtQualityCard *self, const WtReach *reach, guint request)
{
  g_autofree char *verdict = wt_explain_quality (self->editor, request, "\n");
  g_autofree char *cause = NULL;

  forget_trace (self);
  self->reach = wt_reach_ref (reach);
  self->trace = wt_noise_trace_new (reach, request);
  if (self->trace != NULL)
    cause = wt_noise_trace_explain (self->trace, reach->snapshot->network);

  wt_label_show_text (self->verdict, verdict);
  wt_label_show_text (self->cause, cause);
  wt_widget_set_css_class (GTK_WIDGET (self->verdict), "error",
                           reach->requests[request].verdict == WT_REACH_FAILS);
  gtk_widget_set_visible (GTK_WIDGET (self->too_narrow),
                          wt_request_is_too_narrow (reach->snapshot->network, request));
  gtk_widget_set_visible (GTK_WIDGET (self->noise), self->trace != NULL);
  gtk_widget_queue_draw (GTK_WIDGET (self->plot));
  gtk_widget_set_visible (GTK_WIDGET (self), verdict != NULL);
}

/* While an answer is on its way the card stays, or the fields below it would jump. */
static void
editor_changed (WtQualityCard *self, WtChange changes)
{
  const WtReach *reach = wt_editor_get_reach (self->editor);
  WtPick sole = wt_editor_get_sole_selected (self->editor);

  if (!(changes & (WT_CHANGED_SELECTION | WT_CHANGED_REACH | WT_CHANGED_THEME)))
    return;
  if (sole.kind != WT_PICK_REQUEST || !wt_editor_checks_reach (self->editor)
      || wt_editor_get_reach_fault (self->editor) != NULL)
    {
      forget_trace (self);
      gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
    }
  else if (reach != NULL)
    show_request (self, reach, sole.index);
}

static void
wt_quality_card_finalize (GObject *object)
{
  forget_trace (WT_QUALITY_CARD (object));
  G_OBJECT_CLASS (wt_quality_card_parent_class)->finalize (object);
}

static void
wt_quality_card_class_init (WtQualityCardClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = wt_quality_card_finalize;
  wt_widget_class_set_template (widget_class, "wt-quality-card.ui");
  gtk_widget_class_bind_template_child (widget_class, WtQualityCard, verdict);
  gtk_widget_class_bind_template_child (widget_class, WtQualityCard, too_narrow);
  gtk_widget_class_bind_template_child (widget_class, WtQualityCard, noise);
  gtk_widget_class_bind_template_child (widget_class, WtQualityCard, plot);
  gtk_widget_class_bind_template_child (widget_class, WtQualityCard, cause);
}

static void
wt_quality_card_init (WtQualityCard *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drawing_area_set_content_height (self->plot, WT_NOISE_PLOT_HEIGHT);
  gtk_drawing_area_set_draw_func (self->plot, draw_plot, self, NULL);
}

WtQualityCard *
wt_quality_card_new (WtEditor *editor)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);

  WtQualityCard *self = g_object_new (WT_TYPE_QUALITY_CARD, NULL);

  self->editor = editor;
  wt_editor_follow (editor, editor_changed, self);
  return self;
}

void
wt_quality_card_unfold (WtQualityCard *self)
{
  g_return_if_fail (WT_IS_QUALITY_CARD (self));

  gtk_expander_set_expanded (self->noise, TRUE);
}
