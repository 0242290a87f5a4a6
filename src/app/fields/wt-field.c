#include "config.h"

#include "app/fields/wt-field.h"

#include <glib/gi18n.h>
#include <math.h>

#include "formats/syntax/wt-strings.h"

typedef struct
{
  double number;
  const char *key; /* for collating, if the field has no number */
  guint item;
} Ranked;

const WtField *
wt_list_fields (WtItemKind kind)
{
  static const WtField *const lists[WT_N_ITEM_KINDS] = {
    [WT_ITEM_NODE] = wt_node_fields,
    [WT_ITEM_LINK] = wt_link_fields,
    [WT_ITEM_REQUEST] = wt_request_fields,
  };

  g_return_val_if_fail (kind < WT_N_ITEM_KINDS, NULL);

  return lists[kind];
}

char *
wt_field_format (const WtField *field, WtEditor *editor, guint item)
{
  g_return_val_if_fail (field != NULL && WT_IS_EDITOR (editor), NULL);

  if (field->describe != NULL)
    {
      char *text = field->describe (editor, item);

      return text != NULL ? text : g_strdup ("");
    }
  if (field->toggle != NULL)
    return g_strdup (field->measure (editor, item) > 0 ? _ ("yes") : _ ("no"));
  return isnan (field->measure (editor, item))
             ? g_strdup ("")
             : g_strdup_printf ("%.10g", field->measure (editor, item));
}

static gboolean
have_one_value (const WtField *field, WtEditor *editor, guint item, guint other)
{
  g_autofree char *ours = NULL;
  g_autofree char *theirs = NULL;

  if (field->describe == NULL)
    return field->measure (editor, item) == field->measure (editor, other)
           || (isnan (field->measure (editor, item)) && isnan (field->measure (editor, other)));
  ours = field->describe (editor, item);
  theirs = field->describe (editor, other);
  return g_strcmp0 (ours, theirs) == 0;
}

gboolean
wt_field_is_uniform (const WtField *field, WtEditor *editor, const GArray *items)
{
  g_return_val_if_fail (field != NULL && WT_IS_EDITOR (editor) && items->len > 0, FALSE);

  for (guint i = 1; i < items->len; i++)
    if (!have_one_value (field, editor, wt_item_at (items, 0), wt_item_at (items, i)))
      return FALSE;
  return TRUE;
}

/* A name recurs in many rows, and its key is slow to make. "N2" comes before "N10". */
static Ranked
rank (const WtField *field, WtEditor *editor, guint item, GHashTable *keys)
{
  g_autofree char *text = NULL;
  char *key;

  if (field->measure != NULL)
    return (Ranked){ field->measure (editor, item), NULL, item };
  text = field->describe (editor, item);
  if (text == NULL)
    return (Ranked){ NAN, NULL, item };
  key = g_hash_table_lookup (keys, text);
  if (key == NULL)
    {
      key = g_utf8_collate_key_for_filename (text, -1);
      g_hash_table_insert (keys, g_steal_pointer (&text), key);
    }
  return (Ranked){ 0, key, item };
}

static int
compare_ranked (gconstpointer first, gconstpointer second, gpointer user_data)
{
  const Ranked *a = first;
  const Ranked *b = second;
  const gboolean *descending = user_data;
  int order;

  if (isnan (a->number) || isnan (b->number))
    return !isnan (b->number) - !isnan (a->number);
  order = a->key != b->key ? strcmp (a->key, b->key)
                           : (a->number > b->number) - (a->number < b->number);
  return *descending ? -order : order;
}

void
wt_field_sort (const WtField *field, WtEditor *editor, GArray *items, gboolean descending)
{
  g_return_if_fail (field != NULL && WT_IS_EDITOR (editor) && items != NULL);

  g_autoptr (GHashTable) keys = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr (GArray) ranked = g_array_sized_new (FALSE, FALSE, sizeof (Ranked), items->len);

  g_array_set_size (ranked, items->len);
  for (guint i = 0; i < items->len; i++)
    g_array_index (ranked, Ranked, i) = rank (field, editor, wt_item_at (items, i), keys);
  g_array_sort_with_data (ranked, compare_ranked, &descending);
  for (guint i = 0; i < items->len; i++)
    g_array_index (items, guint, i) = g_array_index (ranked, Ranked, i).item;
}

char *
wt_fields_format_cells (const GPtrArray *fields, WtEditor *editor, const GArray *items)
{
  g_return_val_if_fail (fields != NULL && WT_IS_EDITOR (editor) && items != NULL, NULL);

  GString *cells = g_string_new (NULL);

  for (guint row = 0; row <= items->len; row++)
    for (guint column = 0; column < fields->len; column++)
      {
        const WtField *field = g_ptr_array_index (fields, column);
        g_autofree char *text = row == 0
                                    ? g_strdup (_ (field->title))
                                    : wt_field_format (field, editor, wt_item_at (items, row - 1));

        wt_append_cell (cells, text, "\t");
        g_string_append_c (cells, column + 1 < fields->len ? '\t' : '\n');
      }
  return g_string_free (cells, FALSE);
}

gboolean
wt_field_conclude (WtEditor *editor, const WtNetwork *network, gboolean succeeded)
{
  return succeeded && wt_command_conclude (editor, network, NULL);
}
