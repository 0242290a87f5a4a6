#include "model/network/wt-selection.h"

struct _WtSelection
{
  GArray *ids[WT_N_ITEM_KINDS]; /* rising */
};

WtSelection *
wt_selection_new (void)
{
  WtSelection *selection = g_new (WtSelection, 1);

  for (WtItemKind kind = 0; kind < WT_N_ITEM_KINDS; kind++)
    selection->ids[kind] = g_array_new (FALSE, FALSE, sizeof (WtId));
  return selection;
}

WtSelection *
wt_selection_copy (const WtSelection *selection)
{
  g_return_val_if_fail (selection != NULL, NULL);

  WtSelection *copy = wt_selection_new ();

  for (WtItemKind kind = 0; kind < WT_N_ITEM_KINDS; kind++)
    g_array_append_vals (copy->ids[kind], selection->ids[kind]->data, selection->ids[kind]->len);
  return copy;
}

void
wt_selection_free (WtSelection *selection)
{
  for (WtItemKind kind = 0; kind < WT_N_ITEM_KINDS; kind++)
    g_array_unref (selection->ids[kind]);
  g_free (selection);
}

/* Whether @id is there. @place is where it is, or where it would go. */
static gboolean
find_place (const GArray *ids, WtId id, guint *place)
{
  guint high = ids->len;

  *place = high > 0 && g_array_index (ids, WtId, high - 1) < id ? high : 0;
  while (*place < high)
    {
      guint middle = *place + (high - *place) / 2;

      if (g_array_index (ids, WtId, middle) < id)
        *place = middle + 1;
      else
        high = middle;
    }
  return *place < ids->len && g_array_index (ids, WtId, *place) == id;
}

gboolean
wt_selection_contains (const WtSelection *selection, WtItemKind kind, WtId id)
{
  guint place;

  return find_place (selection->ids[kind], id, &place);
}

void
wt_selection_set (WtSelection *selection, WtItemKind kind, WtId id, gboolean selected)
{
  guint place;
  gboolean found = find_place (selection->ids[kind], id, &place);

  if (selected && !found)
    g_array_insert_val (selection->ids[kind], place, id);
  else if (found && !selected)
    g_array_remove_index (selection->ids[kind], place);
}

void
wt_selection_add_from (WtSelection *selection,
                       const WtNetwork *network,
                       WtItemKind kind,
                       guint first)
{
  g_return_if_fail (network != NULL);
  g_return_if_fail (kind < WT_N_ITEM_KINDS);

  for (guint i = first; i < wt_network_n_items (network, kind); i++)
    wt_selection_set (selection, kind, wt_network_id_at (network, kind, i), TRUE);
}

GArray *
wt_selection_list (const WtSelection *selection, const WtNetwork *network, WtItemKind kind)
{
  g_return_val_if_fail (selection != NULL, NULL);
  g_return_val_if_fail (network != NULL, NULL);
  g_return_val_if_fail (kind < WT_N_ITEM_KINDS, NULL);

  const GArray *ids = selection->ids[kind];
  GArray *indices = g_array_new (FALSE, FALSE, sizeof (guint));
  guint n_items = wt_network_n_items (network, kind);
  guint next = 0;

  /* Neighbours are often selected together, which saves the search. */
  for (guint i = 0; i < ids->len; i++)
    {
      WtId id = g_array_index (ids, WtId, i);
      guint index = next < n_items && wt_network_id_at (network, kind, next) == id
                        ? next
                        : wt_network_index_of (network, kind, id);

      if (index == WT_NO_INDEX)
        continue;
      g_array_append_val (indices, index);
      next = index + 1;
    }
  return indices;
}

gboolean *
wt_selection_mark (const WtSelection *selection, const WtNetwork *network, WtItemKind kind)
{
  g_return_val_if_fail (network != NULL, NULL);
  g_return_val_if_fail (kind < WT_N_ITEM_KINDS, NULL);

  g_autoptr (GArray) indices = wt_selection_list (selection, network, kind);
  gboolean *marks = g_new0 (gboolean, wt_network_n_items (network, kind) + 1);

  for (guint i = 0; i < indices->len; i++)
    marks[g_array_index (indices, guint, i)] = TRUE;
  return marks;
}
