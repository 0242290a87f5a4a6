#include "model/jobs/wt-lesson.h"
#include "model/jobs/wt-worker.h"
#include "model/wt-signal.h"

struct _WtLesson
{
  GObject parent_instance;

  WtDocument *document;
  WtWorker *tracer;
  const WtWalkthrough *walkthrough;
  WtId root_id; /* 0 for none */
  WtSnapshot *traced;
  WtTrace *trace;
  guint position;
};

G_DEFINE_FINAL_TYPE (WtLesson, wt_lesson, G_TYPE_OBJECT)

static guint changed_signal;

typedef struct
{
  WtJob job;
  const WtWalkthrough *walkthrough;
  WtSnapshot *snapshot;
  WtNode root;
  WtTrace *trace;
} TraceJob;

static void
trace_job_run (WtJob *job)
{
  TraceJob *tracing = (TraceJob *) job;
  const WtNetwork *network = tracing->snapshot->network;
  const WtJunctions *junctions = tracing->snapshot->junctions;
  guint n_junctions = tracing->snapshot->instance->forest->n_nodes;
  g_autofree const char **names = g_new0 (const char *, n_junctions + 1);
  WtSolveOptions options = WT_SOLVE_OPTIONS_INIT;

  for (WtJunction junction = { 0 }; junction.vertex < n_junctions; junction.vertex++)
    names[junction.vertex] =
        wt_network_node (network, wt_junctions_site_of (junctions, junction))->name;

  if (tracing->root != WT_NO_NODE)
    options.root = wt_junctions_of_site (junctions, tracing->root).vertex;
  options.budget = job->budget;
  options.trace = tracing->trace = wt_trace_new (tracing->snapshot->instance, names);
  tracing->walkthrough->run (tracing->snapshot->instance, &options);
}

static void
trace_job_finish (WtJob *job, GObject *owner)
{
  TraceJob *tracing = (TraceJob *) job;
  WtLesson *self = WT_LESSON (owner);

  g_return_if_fail (wt_trace_get_n_steps (tracing->trace) > 0);

  g_clear_pointer (&self->trace, wt_trace_unref);
  self->trace = g_steal_pointer (&tracing->trace);
  wt_lesson_advance (self, 0);
}

static void
trace_job_clear (WtJob *job)
{
  TraceJob *tracing = (TraceJob *) job;

  wt_snapshot_unref (tracing->snapshot);
  g_clear_pointer (&tracing->trace, wt_trace_unref);
}

static const WtJobClass trace_class = { sizeof (TraceJob), trace_job_run, NULL, trace_job_finish,
                                        trace_job_clear };

/* Traces the document. The present trace stays meanwhile only if it is of the same problem. */
static void
trace_again (WtLesson *self)
{
  const WtSnapshot *snapshot = wt_document_get_snapshot (self->document);
  TraceJob *tracing = wt_job_new (&trace_class, WT_DEFAULT_TIME_LIMIT);

  if (self->traced != NULL && self->traced->instance != snapshot->instance)
    g_clear_pointer (&self->trace, wt_trace_unref);
  g_clear_pointer (&self->traced, wt_snapshot_unref);
  self->traced = wt_snapshot_ref (snapshot);

  tracing->walkthrough = self->walkthrough;
  tracing->snapshot = wt_snapshot_ref (snapshot);
  tracing->root = self->walkthrough->takes_root ? wt_lesson_get_root (self) : WT_NO_NODE;
  wt_worker_start (self->tracer, &tracing->job);
  g_signal_emit (self, changed_signal, 0);
}

static void
document_changed (WtLesson *self)
{
  if (self->walkthrough != NULL
      && !wt_problem_is_plain (wt_document_get_snapshot (self->document)->problem))
    wt_lesson_set_walkthrough (self, NULL);
  else if (self->walkthrough != NULL
           && (!wt_document_is_previewing (self->document)
               || self->traced->instance != wt_document_get_snapshot (self->document)->instance))
    trace_again (self);
}

static void
document_reset (WtLesson *self)
{
  self->root_id = 0;
  self->position = 0;
}

static void
wt_lesson_dispose (GObject *object)
{
  WtLesson *self = WT_LESSON (object);

  g_clear_pointer (&self->tracer, wt_worker_retire);
  g_clear_object (&self->document);
  g_clear_pointer (&self->traced, wt_snapshot_unref);
  g_clear_pointer (&self->trace, wt_trace_unref);

  G_OBJECT_CLASS (wt_lesson_parent_class)->dispose (object);
}

static void
wt_lesson_class_init (WtLessonClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = wt_lesson_dispose;
  changed_signal = wt_signal_new (WT_TYPE_LESSON, "changed");
}

static void
wt_lesson_init (WtLesson *self)
{
  self->tracer = wt_worker_new (G_OBJECT (self));
}

WtLesson *
wt_lesson_new (WtDocument *document)
{
  g_return_val_if_fail (WT_IS_DOCUMENT (document), NULL);

  WtLesson *self = g_object_new (WT_TYPE_LESSON, NULL);

  self->document = g_object_ref (document);
  wt_signal_follow (document, "reset", document_reset, self);
  wt_signal_follow (document, "changed", document_changed, self);
  return self;
}

const WtWalkthrough *
wt_lesson_get_walkthrough (WtLesson *self)
{
  g_return_val_if_fail (WT_IS_LESSON (self), NULL);

  return self->walkthrough;
}

void
wt_lesson_set_walkthrough (WtLesson *self, const WtWalkthrough *walkthrough)
{
  g_return_if_fail (WT_IS_LESSON (self));

  if (!wt_problem_is_plain (wt_document_get_snapshot (self->document)->problem))
    walkthrough = NULL;
  self->walkthrough = walkthrough;
  self->position = 0;
  g_clear_pointer (&self->trace, wt_trace_unref);
  if (walkthrough != NULL)
    trace_again (self);
  else
    {
      wt_worker_drop (self->tracer);
      g_signal_emit (self, changed_signal, 0);
    }
}

WtNode
wt_lesson_get_root (WtLesson *self)
{
  g_return_val_if_fail (WT_IS_LESSON (self), WT_NO_NODE);

  const WtNetwork *network = wt_document_get_snapshot (self->document)->network;
  guint index = wt_network_index_of (network, WT_ITEM_NODE, self->root_id);

  return index != WT_NO_INDEX ? index : WT_NO_NODE;
}

void
wt_lesson_set_root (WtLesson *self, WtNode root)
{
  g_return_if_fail (WT_IS_LESSON (self));

  const WtNetwork *network = wt_document_get_snapshot (self->document)->network;

  self->root_id = root != WT_NO_NODE ? wt_network_node (network, root)->id : 0;
  wt_lesson_set_walkthrough (self, self->walkthrough);
}

WtTrace *
wt_lesson_get_trace (WtLesson *self)
{
  g_return_val_if_fail (WT_IS_LESSON (self), NULL);

  return self->trace;
}

guint
wt_lesson_get_position (WtLesson *self)
{
  g_return_val_if_fail (WT_IS_LESSON (self), 0);

  return self->position;
}

gboolean
wt_lesson_can_advance (WtLesson *self, int n_steps)
{
  g_return_val_if_fail (WT_IS_LESSON (self), FALSE);

  return self->trace != NULL
         && (n_steps < 0 ? self->position > 0
                         : self->position + 1 < wt_trace_get_n_steps (self->trace));
}

void
wt_lesson_advance (WtLesson *self, int n_steps)
{
  g_return_if_fail (WT_IS_LESSON (self));

  gint64 wanted = (gint64) self->position + n_steps;

  if (self->trace == NULL)
    return;
  self->position = (guint) CLAMP (wanted, 0, (gint64) wt_trace_get_n_steps (self->trace) - 1);
  g_signal_emit (self, changed_signal, 0);
}
