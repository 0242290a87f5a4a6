#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/import/wt-attributes.h"
#include "formats/syntax/wt-strings.h"

static const char *const spellings[] = {
  [WT_ATTRIBUTE_LABEL] = "label",
  [WT_ATTRIBUTE_NAME] = "name",
  [WT_ATTRIBUTE_X] = "x",
  [WT_ATTRIBUTE_Y] = "y",
  [WT_ATTRIBUTE_LONGITUDE] = "longitude lon lng long",
  [WT_ATTRIBUTE_LATITUDE] = "latitude lat",
  [WT_ATTRIBUTE_FILTER] = WT_FILTER_ATTRIBUTE,
};

WtAttribute
wt_identify_attribute (const char *name)
{
  for (WtAttribute i = WT_ATTRIBUTE_LABEL; name != NULL && i < G_N_ELEMENTS (spellings); i++)
    if (wt_is_one_of (name, spellings[i]))
      return i;
  return WT_ATTRIBUTE_OTHER;
}

static gboolean
is_blank (const char *value)
{
  return value == NULL || value[strspn (value, WT_SPACES)] == '\0';
}

static gboolean
is_unknown (const char *value)
{
  return is_blank (value) || wt_is_one_of (value, "nan none null na n/a");
}

static gboolean
set_number (WtSource *source, const char *value, double *number)
{
  return is_unknown (value) || wt_source_read_number (source, value, number);
}

gboolean
wt_read_flag (WtSource *source, const char *name, const char *value, gboolean *flag)
{
  g_return_val_if_fail (source != NULL && name != NULL && flag != NULL, FALSE);

  return is_unknown (value) || wt_parse_boolean (value, flag)
         || wt_source_fail (source, _ ("“%s” must be true or false, not “%s”"), name,
                            wt_source_quote (source, value));
}

gboolean
wt_read_ordinal (WtSource *source, const char *name, const char *value, guint *ordinal)
{
  g_return_val_if_fail (source != NULL && name != NULL && ordinal != NULL, FALSE);

  double number;

  if (is_unknown (value))
    return TRUE;
  if (!wt_parse_number (value, &number) || number < 1 || number > WT_MAX_TREE_NUMBER
      || number != floor (number))
    return wt_source_fail (source, _ ("“%s” must be a whole number from 1 to 1,000,000, not “%s”"),
                           name, wt_source_quote (source, value));
  *ordinal = (guint) number;
  return TRUE;
}

gboolean
wt_set_node_attribute (WtSource *source,
                       WtImportedNode *node,
                       WtAttribute attribute,
                       const char *value)
{
  g_return_val_if_fail (node != NULL, FALSE);

  switch (attribute)
    {
    case WT_ATTRIBUTE_LABEL:
    case WT_ATTRIBUTE_NAME:
      if (!is_blank (value) && (attribute == WT_ATTRIBUTE_LABEL || node->label == NULL))
        node->label = wt_source_keep (source, value);
      return TRUE;
    case WT_ATTRIBUTE_X:
      return set_number (source, value, &node->at.x);
    case WT_ATTRIBUTE_Y:
      return set_number (source, value, &node->at.y);
    case WT_ATTRIBUTE_LONGITUDE:
      return set_number (source, value, &node->globe.x);
    case WT_ATTRIBUTE_LATITUDE:
      return set_number (source, value, &node->globe.y);
    case WT_ATTRIBUTE_FILTER:
      return wt_read_flag (source, WT_FILTER_ATTRIBUTE, value, &node->filter);
    default:
      return TRUE;
    }
}

gboolean
wt_read_link_km (WtSource *source, const char *value, WtImportedLink *link)
{
  g_return_val_if_fail (source != NULL && link != NULL, FALSE);

  return is_unknown (value)
         || (wt_source_read_number (source, value, &link->km)
             && (link->km >= 0 || wt_source_fail (source, _ ("A length cannot be negative"))));
}

gboolean
wt_read_link_light (WtSource *source, const char *value, WtImportedLink *link)
{
  gboolean lit = FALSE;

  g_return_val_if_fail (source != NULL && link != NULL, FALSE);

  if (!wt_read_flag (source, "lit", value, &lit))
    return FALSE;
  if (!is_unknown (value))
    link->light = lit ? WT_LINK_LIT : WT_LINK_DARK;
  return TRUE;
}
