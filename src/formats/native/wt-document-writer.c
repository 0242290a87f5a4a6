#include "config.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "formats/export/wt-writers.h"
#include "formats/native/wt-document-format.h"
#include "formats/syntax/wt-json.h"
#include "formats/syntax/wt-strings.h"
#include "model/snapshot/wt-routes.h"

typedef struct
{
  GString *out;
  const WtNetwork *network;
  const WtPlan *plan; /* NULL if the requests keep their own wavelengths */
  guint version;
  const WtSnapshot *routed; /* NULL unless a request may have more than one route */
} Writer;

/* Appends the known members of an item, and returns its extra. */
typedef const char *(*ItemFunc) (const Writer *writer, guint index);

static void
append_text (GString *out, const char *key, const char *text)
{
  wt_json_append_key (out, key);
  wt_json_append_string (out, text);
}

static void
append_number (GString *out, const char *key, double number)
{
  wt_json_append_key (out, key);
  wt_append_number (out, number);
}

static void
append_member (const Writer *writer,
               const char *separator,
               WtDocumentPart part,
               const char *extra,
               const char *key)
{
  const char *taken = writer->version > 1 ? wt_document_find_new_key (part, key) : NULL;
  g_autofree char *aside = taken != NULL ? wt_document_name_aside (extra, taken) : NULL;

  g_string_append (writer->out, separator);
  if (aside != NULL)
    wt_json_append_string (writer->out, aside);
  else
    wt_json_append_value (writer->out, key);
  g_string_append (writer->out, ": ");
  wt_json_append_value (writer->out, wt_json_value_of (key));
}

static void
close_object (const Writer *writer, WtDocumentPart part, const char *extra)
{
  for (const char *key = wt_json_first (extra); key != NULL; key = wt_json_next (key))
    append_member (writer, ", ", part, extra, key);
  g_string_append_c (writer->out, '}');
}

static void
append_flag (GString *out, const char *key, gboolean set)
{
  if (set)
    g_string_append_printf (out, ", \"%s\": true", key);
}

static void
append_ends (const Writer *writer, WtNode from, WtNode to)
{
  append_text (writer->out, "from", wt_network_node (writer->network, from)->name);
  append_text (writer->out, "to", wt_network_node (writer->network, to)->name);
}

static const char *
append_node (const Writer *writer, guint index)
{
  const WtNodeItem *node = wt_network_node (writer->network, index);

  append_text (writer->out, "name", node->name);
  if (node->placed && isfinite (node->at.x) && isfinite (node->at.y))
    {
      append_number (writer->out, "x", CLAMP (node->at.x, -WT_MAX_COORDINATE, WT_MAX_COORDINATE));
      append_number (writer->out, "y", CLAMP (node->at.y, -WT_MAX_COORDINATE, WT_MAX_COORDINATE));
    }
  append_flag (writer->out, "filter", node->filter);
  return node->extra;
}

static const char *
append_link (const Writer *writer, guint index)
{
  const WtLinkItem *link = wt_network_link (writer->network, index);

  append_ends (writer, link->from, link->to);
  if (link->km >= 0 && isfinite (link->km))
    append_number (writer->out, "km", link->km);
  if (!link->lit)
    g_string_append (writer->out, ", \"lit\": false");
  if (link->tree != WT_FIRST_TREE)
    append_number (writer->out, "tree", link->tree);
  return link->extra;
}

static void
append_wavelengths (GString *out, const WtWavelength *wavelengths, guint n_wavelengths)
{
  guint n_gaps = 0;

  while (n_gaps < n_wavelengths && wavelengths[n_gaps] == WT_NO_WAVELENGTH)
    n_gaps++;
  if (n_gaps == n_wavelengths)
    return;

  wt_json_append_key (out, "wavelengths");
  for (guint i = 0; i < n_wavelengths; i++)
    {
      g_string_append (out, i == 0 ? "[" : ", ");
      if (wavelengths[i] == WT_NO_WAVELENGTH)
        g_string_append (out, "null");
      else
        wt_append_unsigned (out, wavelengths[i]);
    }
  g_string_append_c (out, ']');
}

static void
append_route (const Writer *writer, guint index)
{
  const WtRequestItem *request = wt_network_request (writer->network, index);
  g_autoptr (GArray) taken =
      writer->routed != NULL ? wt_route_list_sites (writer->routed, index) : NULL;
  const WtNode *sites = taken != NULL ? (const WtNode *) (void *) taken->data : request->route;
  guint n_sites = taken != NULL ? taken->len : request->n_route;

  /* A site that has been removed leaves no route worth the name. */
  for (guint i = 0; i < n_sites; i++)
    if (sites[i] == WT_NO_NODE)
      return;
  if (n_sites == 0)
    return;
  wt_json_append_key (writer->out, "route");
  for (guint i = 0; i < n_sites; i++)
    wt_json_append_string (g_string_append (writer->out, i == 0 ? "[" : ", "),
                           wt_network_node (writer->network, sites[i])->name);
  g_string_append_c (writer->out, ']');
}

static const char *
append_request (const Writer *writer, guint index)
{
  const WtRequestItem *request = wt_network_request (writer->network, index);
  const WtWavelength *wavelengths = request->wavelengths;
  guint n_wavelengths = request->n_wavelengths;

  append_ends (writer, request->from, request->to);
  if (request->count != 1)
    append_number (writer->out, "count", request->count);
  if (request->name != NULL)
    append_text (writer->out, "name", request->name);
  append_flag (writer->out, "two_way", request->two_way);
  if (request->width != 1)
    append_number (writer->out, "width", request->width);
  if (request->mode != NULL)
    append_text (writer->out, "mode", request->mode);
  if (request->diverse != NULL)
    append_text (writer->out, "diverse", request->diverse);
  append_route (writer, index);
  append_flag (writer->out, "locked", request->locked);
  /* A lock outlasts a time without a route. */
  if (writer->plan != NULL
      && (!request->locked
          || writer->plan->first_channel[index] < writer->plan->first_channel[index + 1]))
    wavelengths = wt_plan_get (writer->plan, index, &n_wavelengths);
  append_wavelengths (writer->out, wavelengths, n_wavelengths);
  if (request->disc_placed && wt_json_get (request->extra, WT_DISC_KEY) == NULL)
    {
      wt_json_append_key (writer->out, WT_DISC_KEY);
      wt_append_number (g_string_append_c (writer->out, '['), request->disc_at.x);
      wt_append_number (g_string_append (writer->out, ", "), request->disc_at.y);
      g_string_append_c (writer->out, ']');
    }
  return request->extra;
}

static void
start_line (GString *out, const char *key)
{
  g_string_append_printf (out, ",\n  \"%s\": ", key);
}

static void
append_list (const Writer *writer,
             const char *key,
             WtItemKind kind,
             WtDocumentPart part,
             ItemFunc append_item)
{
  guint n_items = wt_network_n_items (writer->network, kind);

  start_line (writer->out, key);
  g_string_append_c (writer->out, '[');
  for (guint i = 0; i < n_items; i++)
    {
      g_string_append (writer->out, i == 0 ? "\n    {" : ",\n    {");
      close_object (writer, part, append_item (writer, i));
    }
  g_string_append (writer->out, n_items > 0 ? "\n  ]" : "]");
}

static void
append_text_line (GString *out, const char *key, const char *text)
{
  if (text == NULL)
    return;
  start_line (out, key);
  wt_json_append_string (out, text);
}

static void
append_equipment (GString *out, const WtEquipment *equipment)
{
  if (!wt_equipment_has_standard_line (equipment))
    {
      start_line (out, "line");
      wt_document_append_line (out, equipment);
    }
  if (!wt_equipment_has_standard_modes (equipment))
    {
      start_line (out, "modes");
      wt_document_append_modes (out, equipment);
    }
}

static void
append_grid (const Writer *writer, const WtHeader *header)
{
  const char *extra = wt_json_get (header->extra, "grid");
  GString *out = writer->out;

  if (extra == NULL && header->n_reserved == 0
      && wt_grid_equal (&header->grid, wt_list_grid_presets (NULL)))
    return;
  start_line (out, "grid");
  g_string_append_c (out, '{');
  append_number (out, "spacing_ghz", header->grid.spacing_ghz);
  append_number (out, "first_n", header->grid.first_n);
  append_number (out, "channels", header->grid.n_channels);
  append_flag (out, "flexible", header->grid.flexible);
  for (guint i = 0; i < header->n_reserved; i++)
    g_string_append_printf (out, "%s[%u, %u]%s", i == 0 ? ", \"reserved\": [" : ", ",
                            header->reserved[i].begin, header->reserved[i].end - 1,
                            i + 1 == header->n_reserved ? "]" : "");
  close_object (writer, WT_PART_GRID, extra);
}

static void
append_header (const Writer *writer, const WtHeader *header)
{
  GString *out = writer->out;

  start_line (out, "version");
  wt_append_unsigned (out, writer->version);
  append_text_line (out, "title", header->title);
  append_text_line (out, "description", header->description);
  append_grid (writer, header);
  append_equipment (out, &header->equipment);
  if (header->by_hand)
    g_string_append (out, ",\n  \"by_hand\": true");
  for (const char *key = wt_json_first (header->extra); key != NULL; key = wt_json_next (key))
    if (!wt_json_equals (key, "grid"))
      append_member (writer, ",\n  ", WT_PART_ROOT, header->extra, key);
}

GBytes *
wt_write_document (const WtNetwork *network, const WtPlan *plan)
{
  const WtHeader *header = wt_network_header (network);
  Writer writer = { .network = network,
                    .plan = header->by_hand ? NULL : plan,
                    .version = wt_document_find_version (network) };
  g_autoptr (WtSnapshot) snapshot = NULL;

  g_return_val_if_fail (
      writer.plan == NULL || writer.plan->n_requests == wt_network_n_requests (network), NULL);

  writer.out = g_string_new (WT_DOCUMENT_OPENING);
  if (wt_network_is_mesh (network))
    {
      snapshot = wt_snapshot_new (network, NULL);
      writer.routed = snapshot->junctions->has_lit_ring ? snapshot : NULL;
    }
  append_header (&writer, header);
  append_list (&writer, "nodes", WT_ITEM_NODE, WT_PART_NODE, append_node);
  append_list (&writer, "links", WT_ITEM_LINK, WT_PART_LINK, append_link);
  append_list (&writer, "requests", WT_ITEM_REQUEST, WT_PART_REQUEST, append_request);
  g_string_append (writer.out, "\n}\n");
  return g_string_free_to_bytes (writer.out);
}

gboolean
wt_check_document_size (guint64 size, GError **error)
{
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  if (size <= WT_MAX_FILE_BYTES)
    return TRUE;
  g_set_error_literal (error, WT_ERROR, WT_ERROR_LIMIT,
                       _ ("The document would pass the limit of 64 MiB, and could not be opened "
                          "again. Remove some requests, or shorten the nodes’ names"));
  return FALSE;
}

/* Each request repeats two names, so a small network can make a document of gigabytes. */
GBytes *
wt_write_bounded_document (const WtSnapshot *snapshot, const WtPlan *plan, GError **error)
{
  g_return_val_if_fail (snapshot != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  const WtNetwork *network = snapshot->network;
  guint64 least_size = 0;

  for (guint r = 0; r < wt_network_n_requests (network); r++)
    least_size += strlen (wt_network_node (network, wt_network_request (network, r)->from)->name)
                  + strlen (wt_network_node (network, wt_network_request (network, r)->to)->name);
  return wt_check_document_size (least_size, error) ? wt_write_document (network, plan) : NULL;
}
