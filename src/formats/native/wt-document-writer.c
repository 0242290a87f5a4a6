#include "config.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "formats/export/wt-writers.h"
#include "formats/native/wt-document-format.h"
#include "formats/syntax/wt-json.h"
#include "formats/syntax/wt-strings.h"

typedef struct
{
  GString *out;
  const WtNetwork *network;
  const WtPlan *plan; /* NULL if the requests keep their own wavelengths */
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
append_member (GString *out, const char *separator, const char *key)
{
  g_string_append (out, separator);
  wt_json_append_value (out, key);
  g_string_append (out, ": ");
  wt_json_append_value (out, wt_json_value_of (key));
}

static void
close_object (GString *out, const char *extra)
{
  for (const char *key = wt_json_first (extra); key != NULL; key = wt_json_next (key))
    append_member (out, ", ", key);
  g_string_append_c (out, '}');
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
  if (writer->plan != NULL)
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
append_list (const Writer *writer, const char *key, WtItemKind kind, ItemFunc append_item)
{
  guint n_items = wt_network_n_items (writer->network, kind);

  start_line (writer->out, key);
  g_string_append_c (writer->out, '[');
  for (guint i = 0; i < n_items; i++)
    {
      g_string_append (writer->out, i == 0 ? "\n    {" : ",\n    {");
      close_object (writer->out, append_item (writer, i));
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
append_header (GString *out, const WtHeader *header)
{
  const char *grid_extra = wt_json_get (header->extra, "grid");

  start_line (out, "version");
  wt_append_unsigned (out, WT_DOCUMENT_VERSION);
  append_text_line (out, "title", header->title);
  append_text_line (out, "description", header->description);
  if (grid_extra != NULL || !wt_grid_equal (&header->grid, wt_list_grid_presets (NULL)))
    {
      start_line (out, "grid");
      g_string_append_c (out, '{');
      append_number (out, "spacing_ghz", header->grid.spacing_ghz);
      append_number (out, "first_n", header->grid.first_n);
      append_number (out, "channels", header->grid.n_channels);
      close_object (out, grid_extra);
    }
  if (header->by_hand)
    g_string_append (out, ",\n  \"by_hand\": true");
  for (const char *key = wt_json_first (header->extra); key != NULL; key = wt_json_next (key))
    if (!wt_json_equals (key, "grid"))
      append_member (out, ",\n  ", key);
}

GBytes *
wt_write_document (const WtNetwork *network, const WtPlan *plan)
{
  const WtHeader *header = wt_network_header (network);
  Writer writer = { .network = network, .plan = header->by_hand ? NULL : plan };

  g_return_val_if_fail (
      writer.plan == NULL || writer.plan->n_requests == wt_network_n_requests (network), NULL);

  writer.out = g_string_new (WT_DOCUMENT_OPENING);
  append_header (writer.out, header);
  append_list (&writer, "nodes", WT_ITEM_NODE, append_node);
  append_list (&writer, "links", WT_ITEM_LINK, append_link);
  append_list (&writer, "requests", WT_ITEM_REQUEST, append_request);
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
