/* Wavetree's own channel plan, whose headings are fixed. */

#include "formats/import/columns/wt-columns.h"
#include "formats/syntax/wt-strings.h"

/* The role of the column with @title. Those that a plan only computes have none. */
static WtColumnRole
find_role_in_plan (const char *title)
{
  static const char *const titles[WT_N_COLUMN_ROLES] = {
    [WT_COLUMN_REQUEST] = "request",
    [WT_COLUMN_NAME] = "name",
    [WT_COLUMN_FROM] = "from",
    [WT_COLUMN_TO] = "to",
    [WT_COLUMN_WAVELENGTH] = "wavelength",
    [WT_COLUMN_FREQUENCY] = "thz",
    [WT_COLUMN_ROUTE] = "route",
    [WT_COLUMN_WIDTH] = "width",
    [WT_COLUMN_TWO_WAY] = "two_way twoway",
    [WT_COLUMN_LOCKED] = "locked",
    [WT_COLUMN_MODE] = "mode",
    [WT_COLUMN_DIVERSE] = "diverse",
  };
  g_autofree char *word = g_strdelimit (g_strdup (title), " -", '_');

  for (WtColumnRole role = 0; role < WT_N_COLUMN_ROLES; role++)
    if (titles[role] != NULL && wt_is_one_of (word, titles[role]))
      return role;
  return WT_COLUMN_NONE;
}

/* A spreadsheet may have put the columns in another order. */
void
wt_columns_recognise_plan (WtColumns *columns)
{
  WtColumn *found[WT_N_COLUMN_ROLES] = { NULL };

  for (guint i = columns->all->len; i-- > 0;)
    found[find_role_in_plan (((WtColumn *) columns->all->pdata[i])->title)] =
        columns->all->pdata[i];
  columns->is_plan = found[WT_COLUMN_REQUEST] != NULL && found[WT_COLUMN_NAME] != NULL
                     && found[WT_COLUMN_FROM] != NULL && found[WT_COLUMN_TO] != NULL
                     && found[WT_COLUMN_WAVELENGTH] != NULL && found[WT_COLUMN_FREQUENCY] != NULL;
  if (!columns->is_plan || columns->shape != WT_SHAPE_REQUESTS)
    return;
  for (WtColumnRole role = WT_COLUMN_NONE + 1; role < WT_N_COLUMN_ROLES; role++)
    if (found[role] != NULL && wt_column_is_free (found[role]) && columns->by_role[role] == NULL)
      wt_columns_give (columns, found[role], role);
}
