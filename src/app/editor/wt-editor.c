#include "config.h"

#include <glib/gi18n.h>

#include "app/editor/wt-editor-private.h"
#include "app/tools/wt-tool.h"
#include "model/edit/wt-mesh-edits.h"
#include "solve/check/wt-check.h"

G_DEFINE_FINAL_TYPE (WtEditor, wt_editor, G_TYPE_OBJECT)

static guint changed_signal;
static guint notice_signal;
static guint ask_count_signal;
static guint link_left_dark_signal;

void
wt_editor_emit (WtEditor *self, WtChange changes)
{
  g_signal_emit (self, changed_signal, 0,
                 changes | wt_editor_update_selection_and_hover (self, changes));
}

static WtChange
follow_plan (WtEditor *self, gboolean edited)
{
  const WtPlan *solved = wt_planner_get_shown_plan (self->planner);
  gboolean by_hand = wt_editor_is_by_hand (self);
  gboolean refused = solved != NULL && wt_planner_get_state (self->planner) == WT_PLANNER_REFUSED;

  if (by_hand ? !edited : solved == self->plan && refused == (self->clashes != NULL))
    return 0;

  g_clear_pointer (&self->plan, wt_plan_unref);
  g_clear_pointer (&self->clashes, g_array_unref);
  if (by_hand)
    self->plan = wt_snapshot_stored_plan (self->snapshot);
  else if (solved != NULL)
    self->plan = wt_plan_ref (solved);
  if (by_hand || refused)
    self->clashes = wt_plan_find_clashes (self->plan, WT_MAX_CLASHES_SHOWN);
  return WT_CHANGED_WAVELENGTHS;
}

/* The Colour tool comes and goes with colouring by hand, and a new document brings its own tool. */
static WtChange
follow_tool (WtEditor *self)
{
  gboolean by_hand = wt_editor_is_colouring (self);
  const WtTool *before = self->tool;

  if (by_hand && (!self->was_colouring || self->document_is_new))
    self->tool = &wt_by_hand_tool;
  else if (self->document_is_new || (!by_hand && self->tool == &wt_by_hand_tool))
    self->tool = wt_network_n_nodes (self->snapshot->network) > 0 ? &wt_select_tool : &wt_tree_tool;
  self->was_colouring = by_hand;
  return self->tool != before ? WT_CHANGED_TOOL : 0;
}

static void
forget_totals (WtEditor *self)
{
  g_clear_pointer (&self->routes, g_free);
  g_clear_pointer (&self->loads, g_free);
  g_clear_pointer (&self->node_totals, g_free);
}

static void
document_changed (WtEditor *self)
{
  g_autoptr (WtSnapshot) before = self->snapshot;
  WtChange changes = WT_CHANGED_PREVIEW;
  gboolean edited = !wt_document_is_previewing (self->document);

  self->snapshot = wt_snapshot_ref (wt_document_get_snapshot (self->document));
  if (self->snapshot->problem != before->problem || self->document_is_new)
    changes |= WT_CHANGED_PROBLEM | WT_CHANGED_LESSON;
  if (self->document_is_new)
    changes |= WT_CHANGED_DOCUMENT;
  if (edited || (changes & WT_CHANGED_PROBLEM))
    {
      changes |=
          WT_CHANGED_NETWORK | WT_CHANGED_RESULT | follow_plan (self, TRUE) | follow_tool (self);
      changes |= wt_editor_update_reach_check (self, changes);
      forget_totals (self);
      self->count_before_swap = 0;
      g_clear_pointer (&self->rerouted, g_free);
    }
  self->document_is_new = FALSE;
  wt_editor_emit (self, changes);
}

static void
document_reset (WtEditor *self)
{
  self->document_is_new = TRUE;
}

/* The planner and the lesson hear of an edit first. What they say then is covered by the editor's
 * own announcement, which follows. */
static gboolean
is_behind_document (WtEditor *self)
{
  return self->snapshot != wt_document_get_snapshot (self->document);
}

static void
planner_changed (WtEditor *self)
{
  if (!is_behind_document (self))
    wt_editor_emit (self, WT_CHANGED_RESULT | follow_plan (self, FALSE));
}

static void
lesson_changed (WtEditor *self)
{
  if (!is_behind_document (self))
    wt_editor_emit (self, WT_CHANGED_LESSON | WT_CHANGED_WAVELENGTHS | follow_tool (self));
}

static void
wt_editor_finalize (GObject *object)
{
  WtEditor *self = WT_EDITOR (object);

  g_object_unref (self->lesson);
  g_object_unref (self->planner);
  g_object_unref (self->document);
  wt_snapshot_unref (self->snapshot);
  g_clear_pointer (&self->plan, wt_plan_unref);
  g_clear_pointer (&self->clashes, g_array_unref);
  forget_totals (self);
  g_free (self->rerouted);
  wt_selection_and_hover_clear (&self->interest);
  wt_reach_check_clear (&self->reach_check);

  G_OBJECT_CLASS (wt_editor_parent_class)->finalize (object);
}

static void
wt_editor_class_init (WtEditorClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = wt_editor_finalize;

  changed_signal = g_signal_new ("changed", WT_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 1, G_TYPE_UINT);
  notice_signal = g_signal_new ("notice", WT_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 2, G_TYPE_STRING, G_TYPE_BOOLEAN);
  link_left_dark_signal = g_signal_new ("link-left-dark", WT_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0,
                                        NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
  ask_count_signal = g_signal_new ("ask-count", WT_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 2, G_TYPE_UINT, G_TYPE_UINT);
}

static void
wt_editor_init (WtEditor *self)
{
  self->document = wt_document_new ();
  self->planner = wt_planner_new (self->document);
  self->lesson = wt_lesson_new (self->document);
  self->snapshot = wt_snapshot_ref (wt_document_get_snapshot (self->document));
  self->theme = WT_THEME_LIGHT;
  self->tool = &wt_tree_tool;
  self->brush = 1;
  self->reach_check.worker = wt_worker_new (G_OBJECT (self));
  wt_editor_update_selection_and_hover (self, WT_CHANGED_ALL);

  wt_signal_follow (self->document, "reset", document_reset, self);
  wt_signal_follow (self->document, "changed", document_changed, self);
  wt_signal_follow (self->planner, "changed", planner_changed, self);
  wt_signal_follow (self->lesson, "changed", lesson_changed, self);
}

WtEditor *
wt_editor_new (void)
{
  return g_object_new (WT_TYPE_EDITOR, NULL);
}

WtDocument *
wt_editor_get_document (WtEditor *self)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), NULL);

  return self->document;
}

WtPlanner *
wt_editor_get_planner (WtEditor *self)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), NULL);

  return self->planner;
}

WtLesson *
wt_editor_get_lesson (WtEditor *self)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), NULL);

  return self->lesson;
}

const WtSnapshot *
wt_editor_get_snapshot (WtEditor *self)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), NULL);

  return self->snapshot;
}

const WtNetwork *
wt_editor_get_network (WtEditor *self)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), NULL);

  return self->snapshot->network;
}

gboolean
wt_editor_has_mesh (WtEditor *self)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), FALSE);

  return self->snapshot->junctions->n_lit_links < wt_network_n_links (self->snapshot->network)
         || wt_network_is_mesh (self->snapshot->network);
}

WtNetwork *
wt_editor_begin (WtEditor *self)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), NULL);

  return wt_document_begin (self->document);
}

static char *
explain_rerouting (const WtSnapshot *snapshot, const GArray *requests)
{
  guint first = g_array_index (requests, guint, 0);
  g_autofree char *name = wt_network_describe_request (snapshot->network, first);

  if (requests->len > 1)
    /* Translators: there are at least two. */
    return g_strdup_printf (
        ngettext ("%u request lost its route, and takes the default one if there is any",
                  "%u requests lost their routes, and take the default ones where there are any",
                  requests->len),
        requests->len);
  return g_strdup_printf (wt_problem_is_routed (snapshot->problem, first)
                              ? _ ("%s lost its route, and takes the default one")
                              : _ ("%s lost its route, and has no other"),
                          name);
}

void
wt_editor_commit (WtEditor *self, const WtNetwork *network)
{
  g_return_if_fail (WT_IS_EDITOR (self) && network != NULL);

  g_autoptr (WtNetwork) mended = wt_network_copy (network);
  g_autoptr (GArray) rerouted = wt_edit_mend_routes (mended);

  wt_document_commit (self->document, rerouted->len > 0 ? mended : network);
  if (rerouted->len == 0)
    return;
  g_free (self->rerouted);
  self->rerouted = explain_rerouting (self->snapshot, rerouted);
  g_signal_emit (self, notice_signal, 0, self->rerouted, TRUE);
}

gboolean
wt_editor_is_colouring (WtEditor *self)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), FALSE);

  return wt_editor_is_by_hand (self) && wt_lesson_get_walkthrough (self->lesson) == NULL;
}

gboolean
wt_editor_is_by_hand (WtEditor *self)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), FALSE);

  return wt_network_header (self->snapshot->network)->by_hand;
}

const WtPlan *
wt_editor_get_plan (WtEditor *self)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), NULL);

  return self->plan;
}

WtPlan *
wt_editor_hold_plan (WtEditor *self)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), NULL);

  return self->plan != NULL ? wt_plan_ref (self->plan) : wt_snapshot_new_plan (self->snapshot);
}

guint
wt_editor_count_clashes (WtEditor *self)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), 0);

  return self->clashes != NULL ? self->clashes->len : 0;
}

const WtPlan *
wt_editor_get_shown_plan (WtEditor *self)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), NULL);

  WtContent content = wt_editor_get_content (self);

  return content.scene.step != NULL ? content.scene.step->plan : self->plan;
}

WtContent
wt_editor_get_content (WtEditor *self)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), (WtContent){ 0 });

  WtContent content = {
    .scene = { .snapshot = self->snapshot,
               .plan = self->plan,
               .theme = self->theme,
               .show_lengths = self->show_lengths },
    .trace = wt_lesson_get_trace (self->lesson),
  };

  if (content.trace != NULL)
    content.scene.step = wt_trace_get_step (content.trace, wt_lesson_get_position (self->lesson));
  else
    {
      content.scene.clashes = self->clashes;
      content.scene.reach = self->reach_check.reach;
    }
  return content;
}

const WtRouteLength *
wt_editor_get_route (WtEditor *self, guint request)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), NULL);

  if (self->routes == NULL)
    self->routes = wt_snapshot_measure_routes (self->snapshot);
  return &self->routes[request];
}

const WtNodeTotals *
wt_editor_get_node_totals (WtEditor *self, WtNode node)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), NULL);

  if (self->node_totals == NULL)
    self->node_totals = wt_count_node_totals (self->snapshot->network);
  return &self->node_totals[node];
}

guint
wt_editor_get_load (WtEditor *self, WtFibre fibre)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), 0);

  if (self->loads == NULL)
    self->loads = wt_snapshot_count_loads (self->snapshot, NULL);
  return self->loads[fibre];
}

const WtTheme *
wt_editor_get_theme (WtEditor *self)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), NULL);

  return &self->theme;
}

void
wt_editor_set_theme (WtEditor *self, const WtTheme *theme)
{
  g_return_if_fail (WT_IS_EDITOR (self));
  g_return_if_fail (theme != NULL);

  self->theme = *theme;
  wt_editor_emit (self, WT_CHANGED_THEME);
}

const WtTool *
wt_editor_get_tool (WtEditor *self)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), NULL);

  return self->tool;
}

void
wt_editor_set_tool (WtEditor *self, const WtTool *tool)
{
  g_return_if_fail (WT_IS_EDITOR (self));

  self->tool = tool;
  wt_editor_set_chip (self, NULL);
}

const WtTool *
wt_editor_get_chip (WtEditor *self)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), NULL);

  return self->chip;
}

void
wt_editor_set_chip (WtEditor *self, const WtTool *chip)
{
  g_return_if_fail (WT_IS_EDITOR (self));

  self->chip = chip;
  wt_editor_emit (self, WT_CHANGED_TOOL);
}

WtWavelength
wt_editor_get_brush (WtEditor *self)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), WT_NO_WAVELENGTH);

  return self->brush;
}

void
wt_editor_set_brush (WtEditor *self, WtWavelength brush)
{
  g_return_if_fail (WT_IS_EDITOR (self));

  self->brush = brush;
  wt_editor_set_tool (self, &wt_by_hand_tool);
}

double
wt_editor_get_snap (WtEditor *self)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), 0);

  return self->snap;
}

void
wt_editor_set_snap (WtEditor *self, double spacing)
{
  g_return_if_fail (WT_IS_EDITOR (self));

  self->snap = spacing;
  wt_editor_emit (self, WT_CHANGED_THEME);
}

void
wt_editor_set_show_lengths (WtEditor *self, gboolean show_lengths)
{
  g_return_if_fail (WT_IS_EDITOR (self));

  self->show_lengths = show_lengths;
  wt_editor_emit (self, WT_CHANGED_THEME);
}

void
wt_editor_ask_count (WtEditor *self, WtTrafficPattern pattern, WtNode node)
{
  g_return_if_fail (WT_IS_EDITOR (self) && node < wt_network_n_nodes (self->snapshot->network));

  g_signal_emit (self, ask_count_signal, 0, pattern, node);
}

guint
wt_editor_get_count_before_swap (WtEditor *self)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), 0);

  return self->count_before_swap;
}

void
wt_editor_commit_swap (WtEditor *self, const WtNetwork *network)
{
  g_return_if_fail (WT_IS_EDITOR (self));
  g_return_if_fail (network != NULL);

  const WtPlan *plan = wt_planner_get_plan (self->planner);
  guint count = plan != NULL ? plan->n_wavelengths : 0;

  wt_editor_commit (self, network);
  self->count_before_swap = count;
  wt_editor_emit (self, WT_CHANGED_RESULT);
}

void
wt_editor_tell (WtEditor *self, gboolean undoable, const char *format, ...)
{
  g_autofree char *text = NULL;
  va_list arguments;

  g_return_if_fail (WT_IS_EDITOR (self));

  va_start (arguments, format);
  text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  if (undoable && self->rerouted != NULL)
    {
      g_autofree char *own = g_steal_pointer (&text);

      text = g_strconcat (self->rerouted, " · ", own, NULL);
    }
  g_signal_emit (self, notice_signal, 0, text, undoable);
}

void
wt_editor_tell_link_is_dark (WtEditor *self, guint link)
{
  g_return_if_fail (WT_IS_EDITOR (self) && link < wt_network_n_links (self->snapshot->network));

  g_autofree char *name = wt_network_describe_link (self->snapshot->network, link);
  g_autofree char *text =
      g_strdup_printf (_ ("%s was added dark: light would circle a lit loop for ever"), name);

  g_signal_emit (self, link_left_dark_signal, 0, text);
}
