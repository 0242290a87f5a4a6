/* Lessons, the pulse of light, and colouring by hand. */

#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/dialogs/wt-dialogs.h"
#include "app/dialogs/wt-side-by-side-dialog.h"
#include "app/editor/wt-commands.h"
#include "app/files/wt-export.h"
#include "app/window/wt-window-private.h"
#include "model/edit/wt-by-hand.h"
#include "model/snapshot/wt-light-queries.h"

#define HOP_MS 650
#define LONGEST_PULSE_MS 8000

static WtLesson *
lesson_of (WtWindow *self)
{
  return wt_editor_get_lesson (self->editor);
}

/* Any name that is not a lesson's closes the lesson. */
static void
set_lesson (GSimpleAction *action, GVariant *name, gpointer window)
{
  guint n_walkthroughs;
  const WtWalkthrough *walkthroughs = wt_list_walkthroughs (&n_walkthroughs);
  const WtWalkthrough *chosen = NULL;
  g_autoptr (GError) error = NULL;

  for (guint i = 0; i < n_walkthroughs; i++)
    if (g_str_equal (walkthroughs[i].name, g_variant_get_string (name, NULL)))
      chosen = &walkthroughs[i];
  if (chosen != NULL
      && !wt_require_plain (wt_editor_get_snapshot (WT_WINDOW (window)->editor)->problem, &error))
    {
      wt_editor_tell (WT_WINDOW (window)->editor, FALSE, "%s", error->message);
      return;
    }
  /* The marks of a selection could be taken for the lesson's. */
  wt_editor_take_selection (WT_WINDOW (window)->editor, NULL);
  wt_lesson_set_walkthrough (lesson_of (window), chosen);
  g_action_group_activate_action (window, "zoom-fit", NULL);
  /* A list or a field would keep the arrow keys for itself. */
  if (chosen != NULL)
    gtk_widget_grab_focus (GTK_WIDGET (wt_window_get_active_canvas (window)));
}

static void
step_forward (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  wt_lesson_advance (lesson_of (window), 1);
}

static void
step_back (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  wt_lesson_advance (lesson_of (window), -1);
}

static void
make_root (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  wt_lesson_set_root (lesson_of (window),
                      wt_editor_get_sole_selected (WT_WINDOW (window)->editor).index);
}

typedef struct
{
  WtJob job;
  WtContent content;
  const char *lesson;
  WtPictureFormat format;
  GFile *target;
} StepsJob;

static void
steps_run (WtJob *job)
{
  const StepsJob *steps = (StepsJob *) job;

  wt_export_steps (&steps->content, steps->lesson, steps->format, steps->target, job->budget,
                   &job->error);
}

static void
steps_finish (WtJob *job, GObject *owner)
{
  const StepsJob *steps = (StepsJob *) job;
  guint n_steps = wt_trace_get_n_steps (steps->content.trace);
  g_autofree char *name = wt_file_get_name (steps->target);

  if (job->error != NULL)
    wt_show_problem (GTK_WINDOW (owner), _ ("Could Not Export"), job->error->message);
  else
    wt_editor_tell (WT_WINDOW (owner)->editor, FALSE,
                    ngettext ("Exported %u step to %s", "Exported %u steps to %s", n_steps),
                    n_steps, name);
}

static void
steps_clear (WtJob *job)
{
  StepsJob *steps = (StepsJob *) job;

  wt_content_release (&steps->content);
  g_object_unref (steps->target);
}

static const WtJobClass steps_class = { sizeof (StepsJob), steps_run, NULL, steps_finish,
                                        steps_clear };

static char *
name_steps (WtWindow *self)
{
  g_autofree char *stem = wt_storage_get_stem (self->storage);

  return g_strconcat (stem, "-", wt_lesson_get_walkthrough (lesson_of (self))->name, NULL);
}

static void
steps_target_chosen (GtkWindow *window, GFile *target)
{
  WtWindow *self = WT_WINDOW (window);
  WtContent content = wt_editor_get_content (self->editor);
  StepsJob *steps;

  if (target == NULL || content.trace == NULL)
    return;
  content.scene.layout = wt_scene_source_get_layout (wt_canvas_get_source (self->digraph));
  steps = wt_job_new (&steps_class, INFINITY);
  steps->content = wt_content_hold (&content);
  steps->lesson = _ (wt_lesson_get_walkthrough (lesson_of (self))->title);
  steps->format = self->steps_format;
  steps->target = g_object_ref (target);
  wt_worker_queue (self->steps_writer, &steps->job);
}

/* The pictures go into a new folder, so that they replace nothing. */
static void
steps_folder_chosen (GtkWindow *window, GFile *folder)
{
  g_autofree char *stem = NULL;
  g_autoptr (GFile) target = NULL;

  if (folder == NULL || wt_lesson_get_walkthrough (lesson_of (WT_WINDOW (window))) == NULL)
    return;
  stem = name_steps (WT_WINDOW (window));
  target = g_file_get_child (folder, stem);
  for (guint number = 2; g_file_query_exists (target, NULL); number++)
    {
      g_autofree char *name = g_strdup_printf ("%s-%u", stem, number);

      g_object_unref (target);
      target = g_file_get_child (folder, name);
    }
  steps_target_chosen (window, target);
}

static void
export_steps (GSimpleAction *action, GVariant *format, gpointer window)
{
  WtWindow *self = window;
  GFile *near = wt_storage_get_origin (self->storage)->file;
  g_autofree char *stem = name_steps (self);

  self->steps_format = wt_find_export_format (g_variant_get_string (format, NULL))->picture;
  if (self->steps_format == WT_PICTURE_PDF)
    wt_choose_file_to_save (window, _ ("Export Steps"), near, stem, (const char *[]){ "pdf", NULL },
                            steps_target_chosen);
  else
    wt_choose_folder (window, _ ("Export Steps"), near, steps_folder_chosen);
}

static void
pin_pulse (WtWindow *self, guint request)
{
  const WtProblem *problem = wt_editor_get_snapshot (self->editor)->problem;
  guint n_victims = wt_problem_count_neighbours (problem, request).n_victims;
  g_autofree char *ends = wt_network_describe_request (wt_window_get_network (self), request);
  g_autofree char *caption =
      g_strdup_printf (ngettext ("The light of %s spreads through every splitter beyond its first "
                                 "fibre, and disturbs %u request.",
                                 "The light of %s spreads through every splitter beyond its first "
                                 "fibre, and disturbs %u requests.",
                                 n_victims),
                       ends, n_victims);

  wt_editor_pin (self->editor, WT_PIN_PULSE,
                 &(WtSpotlight){ .kind = WT_SPOTLIGHT_PULSE, .request = request }, caption);
}

static void
pulse_advanced (double hops, gpointer window)
{
  WtWindow *self = window;

  if (self->pulse != NULL)
    wt_editor_advance_pulse (self->editor, hops);
}

/* The request in the spotlight, or else the one after the last pulse. */
static guint
choose_pulsed (WtWindow *self)
{
  const WtProblem *problem = wt_editor_get_snapshot (self->editor)->problem;
  WtSpotlight spotlight = wt_editor_get_spotlight (self->editor);
  WtPick sole = wt_editor_get_sole_selected (self->editor);
  guint request = spotlight.kind == WT_SPOTLIGHT_REQUEST ? spotlight.request
                  : sole.kind == WT_PICK_REQUEST         ? sole.index
                  : spotlight.kind == WT_SPOTLIGHT_PULSE ? spotlight.request + 1
                                                         : 0;

  while (!wt_problem_is_routed (problem, request % problem->n_requests))
    request++;
  return request % problem->n_requests;
}

/* Where animations are turned off, the animation goes straight to its end. */
static void
pulse (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  WtWindow *self = window;
  g_autoptr (AdwAnimation) earlier = g_steal_pointer (&self->pulse);
  guint request;
  guint n_hops;

  if (earlier != NULL)
    adw_animation_reset (earlier);
  request = choose_pulsed (self);
  n_hops = wt_light_count_hops (wt_editor_get_snapshot (self->editor), request);
  self->pulse = adw_timed_animation_new (
      GTK_WIDGET (self->network), 0, n_hops, MIN (n_hops * HOP_MS, LONGEST_PULSE_MS),
      adw_callback_animation_target_new (pulse_advanced, self, NULL));
  adw_timed_animation_set_easing (ADW_TIMED_ANIMATION (self->pulse), ADW_LINEAR);
  pin_pulse (self, request);
  adw_animation_play (self->pulse);
}

static void
colour_by_hand (WtWindow *self, gboolean by_hand, const WtPlan *start)
{
  g_autoptr (WtNetwork) network = wt_editor_begin (self->editor);

  wt_set_by_hand (network, by_hand, start);
  wt_lesson_set_walkthrough (lesson_of (self), NULL);
  wt_command_conclude (self->editor, network, NULL);
}

static void
set_by_hand (GSimpleAction *action, GVariant *by_hand, gpointer window)
{
  colour_by_hand (window, g_variant_get_boolean (by_hand), NULL);
  if (!g_variant_get_boolean (by_hand))
    wt_editor_tell (WT_WINDOW (window)->editor, TRUE, "%s",
                    _ ("The solver’s plan has replaced your colouring"));
}

static void
adjust_by_hand (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  colour_by_hand (window, TRUE,
                  wt_planner_get_plan (wt_editor_get_planner (WT_WINDOW (window)->editor)));
}

static void
show_side_by_side (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  WtWindow *self = window;

  wt_present_dialog (
      window, wt_side_by_side_dialog_new (
                  self->editor, wt_scene_source_get_layout (wt_canvas_get_source (self->digraph))));
}

/* By hand, it becomes the brush and goes to the selected requests. Otherwise it is isolated. */
static void
choose_wavelength (GSimpleAction *action, GVariant *number, gpointer window)
{
  WtWindow *self = window;
  WtWavelength wavelength = g_variant_get_uint32 (number);

  if (wavelength == WT_NO_WAVELENGTH || wavelength > WT_MAX_CHANNELS)
    return;
  if (!wt_editor_is_colouring (self->editor))
    {
      wt_editor_toggle_isolation (self->editor, wavelength);
      return;
    }
  wt_editor_set_brush (self->editor, wavelength);
  wt_command_assign (self->editor, wt_editor_get_selected (self->editor, WT_ITEM_REQUEST),
                     wavelength);
}

static void
editor_changed (WtWindow *self, WtChange changes)
{
  const WtWalkthrough *walkthrough = wt_lesson_get_walkthrough (lesson_of (self));
  gboolean has_traffic = wt_editor_get_snapshot (self->editor)->problem->n_channels > 0;

  if (changes & WT_CHANGED_NETWORK)
    {
      wt_window_enable (self, "pulse", has_traffic);
      wt_window_set_state (self, "by-hand",
                           g_variant_new_boolean (wt_editor_is_by_hand (self->editor)));
    }
  if (changes & WT_CHANGED_RESULT)
    wt_window_enable (self, "adjust-by-hand",
                      wt_planner_get_plan (wt_editor_get_planner (self->editor)) != NULL);
  if (!(changes & (WT_CHANGED_LESSON | WT_CHANGED_SELECTION)))
    return;
  wt_window_set_state (self, "lesson",
                       g_variant_new_string (walkthrough != NULL ? walkthrough->name : ""));
  /* The same action closes a lesson, so it stays enabled while one is open. */
  wt_window_enable (self, "lesson", has_traffic || walkthrough != NULL);
  wt_window_enable (self, "side-by-side", wt_editor_is_colouring (self->editor));
  wt_window_enable (self, "step-forward", wt_lesson_can_advance (lesson_of (self), 1));
  wt_window_enable (self, "step-back", wt_lesson_can_advance (lesson_of (self), -1));
  wt_window_enable (self, "export-steps",
                    has_traffic && wt_lesson_get_trace (lesson_of (self)) != NULL);
  wt_window_enable (self, "make-root",
                    walkthrough != NULL && walkthrough->takes_root
                        && wt_editor_get_sole_selected (self->editor).kind == WT_PICK_NODE);
}

void
wt_window_init_teaching (WtWindow *self)
{
  static const GActionEntry entries[] = {
    { "lesson", NULL, "s", "''", set_lesson },
    { "step-forward", step_forward },
    { "step-back", step_back },
    { "make-root", make_root },
    { "export-steps", export_steps, "s" },
    { "pulse", pulse },
    { "by-hand", NULL, NULL, "false", set_by_hand },
    { "adjust-by-hand", adjust_by_hand },
    { "side-by-side", show_side_by_side },
    { "wavelength", choose_wavelength, "u" },
  };

  wt_window_add_actions (self, entries, G_N_ELEMENTS (entries));
  wt_editor_follow (self->editor, editor_changed, self);
}
