#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/import/columns/wt-heading.h"
#include "formats/import/columns/wt-reading.h"
#include "formats/import/graphs/wt-node-hints.h"
#include "formats/import/wt-attributes.h"
#include "formats/syntax/cells/wt-cells.h"
#include "formats/syntax/wt-strings.h"

static WtNodeHint *
find_hint (WtNodeHints *hints, const char *name, const char *value)
{
  WtHeading heading = wt_heading_parse (name);
  WtSenses senses = heading.senses & ~WT_PLACE_SENSES;
  double number;

  if (!wt_heading_is_known (&heading) || heading.side != WT_END_NONE || heading.unit != NULL)
    return NULL;
  if (!wt_parse_number (value, &number))
    return senses == WT_SENSES (NAME)           ? &hints->name
           : senses == 0 && heading.senses != 0 ? &hints->place
                                                : NULL;
  senses &= ~WT_SENSES (STRAIGHT);
  if (senses == WT_SENSES (LATITUDE) && fabs (number) <= 90)
    return &hints->latitude;
  return senses == WT_SENSES (LONGITUDE) && fabs (number) <= 180 ? &hints->longitude : NULL;
}

gboolean
wt_node_hints_read (WtNodeHints *hints,
                    WtSource *source,
                    WtImportedNode *node,
                    const char *name,
                    const char *value)
{
  g_return_val_if_fail (hints != NULL, FALSE);

  WtAttribute attribute = wt_identify_attribute (name);
  WtNodeHint *hint =
      attribute == WT_ATTRIBUTE_OTHER && name != NULL && value != NULL && !wt_cell_is_void (value)
          ? find_hint (hints, name, value)
          : NULL;

  if (hint != NULL && hint->attribute == NULL)
    *hint = (WtNodeHint){ wt_source_keep (source, name), wt_source_keep (source, value) };
  return wt_set_node_attribute (source, node, attribute, value);
}

/* Says so once for the whole file. */
static const char *
use (WtImportBuilder *builder, const WtNodeHint *hint, WtColumnRole role)
{
  WtReading *reading = wt_import_builder_get_reading (builder);
  /* Translators: an attribute, and a role such as Latitude. */
  g_autofree char *sentence = g_strdup_printf (_ ("Read the nodes’ “%s” as %s."), hint->attribute,
                                               _ (wt_roles[role].title));

  if (strstr (reading->summary->str, sentence) == NULL)
    wt_reading_say (reading, "%s", sentence);
  return hint->value;
}

/* An id such as "7" or "n7" was made up by a program. Any other is a name already. */
static gboolean
is_serial (const char *id)
{
  return id != NULL && wt_cell_is_number (id + (*id == 'n'));
}

gboolean
wt_node_hints_add_node (const WtNodeHints *hints,
                        WtImportBuilder *builder,
                        const char *id,
                        WtImportedNode node)
{
  g_return_val_if_fail (hints != NULL, FALSE);

  const WtNodeHint *name = hints->name.attribute != NULL ? &hints->name : &hints->place;

  if (node.label == NULL && name->attribute != NULL && is_serial (id))
    node.label = use (builder, name, WT_COLUMN_NODE);
  if (isnan (node.globe.x) && isnan (node.globe.y) && hints->latitude.attribute != NULL
      && hints->longitude.attribute != NULL)
    {
      wt_parse_number (use (builder, &hints->latitude, WT_COLUMN_LATITUDE), &node.globe.y);
      wt_parse_number (use (builder, &hints->longitude, WT_COLUMN_LONGITUDE), &node.globe.x);
    }
  return wt_import_builder_add_node (builder, id, &node);
}
