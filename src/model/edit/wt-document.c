#include "model/edit/wt-document.h"
#include "model/wt-signal.h"

struct _WtDocument
{
  GObject parent_instance;

  GPtrArray *history; /* WtNetwork, oldest first; never empty */
  guint position;
  WtNetwork *saved;
  WtSnapshot *snapshot;
};

G_DEFINE_FINAL_TYPE (WtDocument, wt_document, G_TYPE_OBJECT)

enum
{
  PROP_MODIFIED = 1
};

static GParamSpec *modified_property;
static guint changed_signal;
static guint reset_signal;

static void
show_network (WtDocument *self, const WtNetwork *network)
{
  g_autoptr (WtSnapshot) previous = self->snapshot;

  self->snapshot = wt_snapshot_new (network, previous);
  g_signal_emit (self, changed_signal, 0);
}

static void
go_to (WtDocument *self, guint position)
{
  self->position = position;
  show_network (self, wt_document_get_committed (self));
  g_object_notify_by_pspec (G_OBJECT (self), modified_property);
}

static void
wt_document_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id == PROP_MODIFIED)
    g_value_set_boolean (value, wt_document_is_modified (WT_DOCUMENT (object)));
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
wt_document_finalize (GObject *object)
{
  WtDocument *self = WT_DOCUMENT (object);

  g_ptr_array_unref (self->history);
  g_clear_pointer (&self->saved, wt_network_unref);
  wt_snapshot_unref (self->snapshot);

  G_OBJECT_CLASS (wt_document_parent_class)->finalize (object);
}

static void
wt_document_class_init (WtDocumentClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->get_property = wt_document_get_property;
  object_class->finalize = wt_document_finalize;

  modified_property = g_param_spec_boolean ("modified", NULL, NULL, FALSE,
                                            G_PARAM_READABLE | G_PARAM_STATIC_STRINGS);
  g_object_class_install_property (object_class, PROP_MODIFIED, modified_property);
  changed_signal = wt_signal_new (WT_TYPE_DOCUMENT, "changed");
  reset_signal = wt_signal_new (WT_TYPE_DOCUMENT, "reset");
}

static void
wt_document_init (WtDocument *self)
{
  self->saved = wt_network_new ();
  self->snapshot = wt_snapshot_new (self->saved, NULL);
  self->history = g_ptr_array_new_with_free_func ((GDestroyNotify) wt_network_unref);
  g_ptr_array_add (self->history, wt_network_ref (self->saved));
}

WtDocument *
wt_document_new (void)
{
  return g_object_new (WT_TYPE_DOCUMENT, NULL);
}

void
wt_document_reset (WtDocument *self, const WtSnapshot *snapshot)
{
  g_return_if_fail (WT_IS_DOCUMENT (self));
  g_return_if_fail (snapshot != NULL);

  const WtNetwork *network = snapshot->network;
  g_autoptr (WtSnapshot) old_snapshot = self->snapshot;
  g_autoptr (WtNetwork) old_saved = self->saved;

  self->saved = wt_network_ref (network);
  self->position = 0;
  g_ptr_array_set_size (self->history, 0);
  g_ptr_array_add (self->history, wt_network_ref (network));
  self->snapshot = wt_snapshot_ref (snapshot);
  g_signal_emit (self, reset_signal, 0);
  g_signal_emit (self, changed_signal, 0);
  g_object_notify_by_pspec (G_OBJECT (self), modified_property);
}

const WtSnapshot *
wt_document_get_snapshot (WtDocument *self)
{
  g_return_val_if_fail (WT_IS_DOCUMENT (self), NULL);

  return self->snapshot;
}

const WtNetwork *
wt_document_get_committed (WtDocument *self)
{
  g_return_val_if_fail (WT_IS_DOCUMENT (self), NULL);

  return g_ptr_array_index (self->history, self->position);
}

WtNetwork *
wt_document_begin (WtDocument *self)
{
  g_return_val_if_fail (WT_IS_DOCUMENT (self), NULL);

  return wt_network_copy (wt_document_get_committed (self));
}

void
wt_document_commit (WtDocument *self, const WtNetwork *network)
{
  g_return_if_fail (WT_IS_DOCUMENT (self));
  g_return_if_fail (network != NULL);

  if (wt_network_equal (network, wt_document_get_committed (self)))
    {
      wt_document_preview (self, NULL);
      return;
    }
  g_ptr_array_set_size (self->history, (int) self->position + 1);
  g_ptr_array_add (self->history, wt_network_ref (network));
  go_to (self, self->position + 1);
}

void
wt_document_preview (WtDocument *self, const WtNetwork *network)
{
  g_return_if_fail (WT_IS_DOCUMENT (self));

  if (network != NULL)
    show_network (self, network);
  else if (wt_document_is_previewing (self))
    show_network (self, wt_document_get_committed (self));
}

gboolean
wt_document_is_previewing (WtDocument *self)
{
  g_return_val_if_fail (WT_IS_DOCUMENT (self), FALSE);

  return self->snapshot->network != wt_document_get_committed (self);
}

gboolean
wt_document_can_undo (WtDocument *self)
{
  g_return_val_if_fail (WT_IS_DOCUMENT (self), FALSE);

  return self->position > 0;
}

gboolean
wt_document_can_redo (WtDocument *self)
{
  g_return_val_if_fail (WT_IS_DOCUMENT (self), FALSE);

  return self->position + 1 < self->history->len;
}

void
wt_document_undo (WtDocument *self)
{
  g_return_if_fail (WT_IS_DOCUMENT (self));

  if (wt_document_can_undo (self))
    go_to (self, self->position - 1);
}

void
wt_document_redo (WtDocument *self)
{
  g_return_if_fail (WT_IS_DOCUMENT (self));

  if (wt_document_can_redo (self))
    go_to (self, self->position + 1);
}

void
wt_document_mark_saved (WtDocument *self, const WtNetwork *network)
{
  g_return_if_fail (WT_IS_DOCUMENT (self));

  g_autoptr (WtNetwork) old_saved = self->saved;

  self->saved = network != NULL ? wt_network_ref (network) : NULL;
  g_object_notify_by_pspec (G_OBJECT (self), modified_property);
}

gboolean
wt_document_is_modified (WtDocument *self)
{
  g_return_val_if_fail (WT_IS_DOCUMENT (self), FALSE);

  return wt_document_get_committed (self) != self->saved;
}
