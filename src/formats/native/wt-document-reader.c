#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "formats/import/wt-node-matcher.h"
#include "formats/import/wt-readers.h"
#include "formats/native/wt-document-format.h"
#include "formats/native/wt-document-members.h"
#include "formats/syntax/wt-json.h"

typedef gboolean (*ItemFunc) (WtDocumentReading *reader, const char *object);

static gboolean
get_node (WtDocumentReading *reader, const WtMember *member, WtNode *node)
{
  g_autofree char *name = NULL;

  if (!wt_member_require (reader, member) || !wt_member_get_text (reader, member, &name))
    return FALSE;
  *node = GPOINTER_TO_UINT (g_hash_table_lookup (reader->node_by_name, name)) - 1;
  if (*node == WT_NO_NODE)
    wt_set_unknown_node_error (reader->network, name, &reader->source->error);
  return *node != WT_NO_NODE;
}

static const char *
quote_node (WtDocumentReading *reader, WtNode node)
{
  return wt_source_quote (reader->source, wt_network_node (reader->network, node)->name);
}

/* @members begins with "from" and "to". */
static gboolean
get_ends (WtDocumentReading *reader, const WtMember *members, WtNode *from, WtNode *to)
{
  return get_node (reader, &members[0], from) && get_node (reader, &members[1], to)
         && (*from != *to
             || wt_source_fail (reader->source, _ ("Both ends are the same node, “%s”"),
                                quote_node (reader, *from)));
}

static gboolean
get_place (WtDocumentReading *reader, const WtMember *x, const WtMember *y, WtNodeItem *node)
{
  node->placed = wt_member_is_given (x) || wt_member_is_given (y);
  if (!node->placed)
    return TRUE;
  if (!wt_member_require (reader, x) || !wt_member_require (reader, y)
      || !wt_member_get_number (reader, x, &node->at.x)
      || !wt_member_get_number (reader, y, &node->at.y))
    return FALSE;
  return MAX (fabs (node->at.x), fabs (node->at.y)) <= WT_MAX_COORDINATE
         || wt_source_refuse (reader->source, WT_ERROR_LIMIT,
                              _ ("The position is beyond the limit of 1,000,000,000 units"));
}

static gboolean
read_node (WtDocumentReading *reader, const char *object)
{
  WtMember members[] = { { "name" }, { "x" }, { "y" }, { "filter" } };
  g_autofree char *name = NULL;
  WtNodeItem item = { 0 };
  WtNode node;

  if (!wt_members_split (reader, object, members, G_N_ELEMENTS (members), 1)
      || !wt_member_get_boolean (reader, &members[3], &item.filter)
      || !wt_check_node_count (wt_network_n_nodes (reader->network) + 1, &reader->source->error)
      || !wt_member_require (reader, &members[0])
      || !wt_member_get_name (reader, &members[0], &name)
      || !get_place (reader, &members[1], &members[2], &item))
    return FALSE;
  if (name == NULL || *name == '\0')
    return wt_source_fail (reader->source, _ ("A node’s name must not be empty"));
  if (g_hash_table_contains (reader->node_by_name, name))
    return wt_source_fail (reader->source, _ ("There is already a node “%s”"),
                           wt_source_quote (reader->source, name));

  item.name = name;
  item.extra = wt_members_get_extra (reader);
  node = wt_network_add_node (reader->network, &item);
  g_hash_table_insert (reader->node_by_name, g_steal_pointer (&name), GUINT_TO_POINTER (node + 1));
  return TRUE;
}

static gboolean
read_link (WtDocumentReading *reader, const char *object)
{
  WtMember members[] = { { "from" }, { "to" }, { "km" }, { "lit" }, { "tree" } };
  WtLinkItem item = { .lit = TRUE, .km = WT_UNKNOWN_KM, .tree = WT_FIRST_TREE };

  if (!wt_members_split (reader, object, members, G_N_ELEMENTS (members), 1)
      || !wt_member_get_count (reader, &members[4], &item.tree)
      || !get_ends (reader, members, &item.from, &item.to)
      || !wt_member_get_number (reader, &members[2], &item.km)
      || !wt_member_get_boolean (reader, &members[3], &item.lit))
    return FALSE;
  if (wt_member_is_given (&members[2]) && item.km < 0)
    return wt_member_refuse (reader, &members[2], _ ("“%s” must not be negative"));
  if (wt_pair_map_lookup (reader->linked, MIN (item.from, item.to), MAX (item.from, item.to), NULL))
    return wt_source_fail (reader->source, _ ("There is already a link between “%s” and “%s”"),
                           quote_node (reader, item.from), quote_node (reader, item.to));
  if (item.tree > WT_MAX_TREE_NUMBER)
    return wt_member_refuse (reader, &members[4], _ ("“%s” must be at most 1,000,000"));
  g_ptr_array_add (reader->links, (char *) object);
  item.extra = wt_members_get_extra (reader);
  wt_pair_map_insert (reader->linked, MIN (item.from, item.to), MAX (item.from, item.to), 0);
  wt_network_add_link (reader->network, &item);
  return TRUE;
}

static gboolean
check_for_loops (WtDocumentReading *reader)
{
  g_autoptr (GArray) closing = wt_list_loop_links (reader->network, NULL);
  const WtLinkItem *link;

  if (closing->len == 0)
    return TRUE;
  reader->source->list = "links";
  reader->source->index = g_array_index (closing, guint, 0);
  link = wt_network_link (reader->network, reader->source->index);
  wt_source_seek (reader->source, g_ptr_array_index (reader->links, reader->source->index));
  return wt_source_fail (
      reader->source,
      reader->version == 1
          ? _ ("The link between “%s” and “%s” closes a loop of lit links, which "
               "light would circle for ever. Give one of them \"lit\": false")
          : _ (
              "The link between “%s” and “%s” closes a loop of lit links, which light would circle "
              "for ever. Give one of them \"lit\": false or another \"tree\", or put a filter on "
              "the loop"),
      quote_node (reader, link->from), quote_node (reader, link->to));
}

/* A name that no node has becomes WT_NO_NODE, and an empty route just that: neither can be
 * followed. */
static gboolean
read_route (WtDocumentReading *reader, const WtMember *member, WtRequestItem *item)
{
  const char *rule = _ ("“%s” must be a list of node names");

  g_ptr_array_add (reader->routes, (char *) member->value);
  if (!wt_member_is_given (member))
    return TRUE;
  if (wt_json_type (member->value) != WT_JSON_ARRAY)
    return wt_member_refuse (reader, member, rule);
  g_array_set_size (reader->route, 0);
  for (const char *site = wt_json_first (member->value); site != NULL; site = wt_json_next (site))
    {
      g_autofree char *name = wt_json_to_string (site);
      WtNode node;

      if (name == NULL)
        return wt_member_refuse (reader, member, rule);
      node = GPOINTER_TO_UINT (g_hash_table_lookup (reader->node_by_name, name)) - 1;
      g_array_append_val (reader->route, node);
    }
  if (reader->route->len == 0)
    g_array_append_vals (reader->route, &(WtNode){ WT_NO_NODE }, 1);
  item->route = &g_array_index (reader->route, WtNode, 0);
  item->n_route = reader->route->len;
  return TRUE;
}

/* Never fails: whatever is no wavelength becomes a gap. One more than @count is enough to show that
 * there are too many. */
static void
read_wavelengths (WtDocumentReading *reader, const WtMember *member, guint count)
{
  g_array_set_size (reader->wavelengths, 0);
  if (wt_json_type (member->value) != WT_JSON_ARRAY)
    {
      reader->bad_plan |= wt_member_is_given (member);
      return;
    }
  for (const char *item = wt_json_first (member->value);
       item != NULL && reader->wavelengths->len <= count; item = wt_json_next (item))
    {
      WtWavelength wavelength = WT_NO_WAVELENGTH;
      double number;

      if (wt_json_to_number (item, &number) && wt_number_is_count (number)
          && number <= WT_MAX_CHANNELS)
        wavelength = (WtWavelength) number;
      else if (wt_json_type (item) != WT_JSON_NULL)
        reader->bad_plan = TRUE;
      g_array_append_val (reader->wavelengths, wavelength);
    }
}

static gboolean
read_point (const char *value, WtPoint *point)
{
  const char *x = wt_json_type (value) == WT_JSON_ARRAY ? wt_json_first (value) : NULL;
  const char *y = x != NULL ? wt_json_next (x) : NULL;
  WtPoint read;

  if (y == NULL || wt_json_next (y) != NULL || !wt_json_to_number (x, &read.x)
      || !wt_json_to_number (y, &read.y) || MAX (fabs (read.x), fabs (read.y)) > WT_MAX_COORDINATE)
    return FALSE;
  *point = read;
  return TRUE;
}

/* Anything but a point under this key is the user's own, from before the key had a meaning. */
static void
read_disc (WtDocumentReading *reader, WtRequestItem *item)
{
  item->disc_placed =
      read_point (wt_json_get (wt_members_get_extra (reader), WT_DISC_KEY), &item->disc_at);
  if (item->disc_placed)
    wt_json_remove_member (reader->extra, WT_DISC_KEY);
}

static gboolean
read_request (WtDocumentReading *reader, const char *object)
{
  WtMember members[] = { { "from" },        { "to" },      { "count" },   { "name" },
                         { "wavelengths" }, { "route" },   { "two_way" }, { "width" },
                         { "locked" },      { "diverse" }, { "mode" } };
  g_autofree char *name = NULL;
  g_autofree char *diverse = NULL;
  g_autofree char *mode = NULL;
  WtRequestItem item = { .count = 1, .width = 1 };

  if (!wt_members_split (reader, object, members, G_N_ELEMENTS (members), 6)
      || !get_ends (reader, members, &item.from, &item.to)
      || !wt_member_get_count (reader, &members[2], &item.count)
      || !wt_member_get_name (reader, &members[3], &name)
      || !read_route (reader, &members[5], &item)
      || !wt_member_get_boolean (reader, &members[6], &item.two_way)
      || !wt_member_get_count (reader, &members[7], &item.width)
      || !wt_member_get_boolean (reader, &members[8], &item.locked)
      || !wt_member_get_name (reader, &members[9], &diverse)
      || !wt_member_get_name (reader, &members[10], &mode))
    return FALSE;
  if (item.width > WT_MAX_CHANNELS)
    return wt_member_refuse (reader, &members[7], _ ("“%s” must be at most 1,000,000"));
  reader->n_slots += (guint64) item.count * item.width;
  if (!wt_check_channel_count (reader->n_slots, &reader->source->error))
    return FALSE;

  read_wavelengths (reader, &members[4], item.count);
  read_disc (reader, &item);
  item.diverse = diverse != NULL && *diverse != '\0' ? diverse : NULL;
  item.mode = mode;
  item.name = name;
  item.n_wavelengths = reader->wavelengths->len;
  if (item.n_wavelengths > 0)
    item.wavelengths = &g_array_index (reader->wavelengths, WtWavelength, 0);
  item.extra = wt_members_get_extra (reader);
  wt_network_add_request (reader->network, &item);
  return TRUE;
}

static gboolean
read_list (WtDocumentReading *reader, const WtMember *member, ItemFunc read_item)
{
  WtSource *source = reader->source;

  if (wt_member_is_given (member) && wt_json_type (member->value) != WT_JSON_ARRAY)
    return wt_member_refuse (reader, member, _ ("“%s” must be a list in square brackets"));
  source->list = member->key;
  source->index = 0;
  for (const char *item = wt_json_first (member->value); item != NULL; item = wt_json_next (item))
    {
      if (!read_item (reader, item))
        return FALSE;
      source->index++;
    }
  source->list = NULL;
  return TRUE;
}

static gboolean
read_reserved (WtDocumentReading *reader, const WtMember *member, GArray *reserved)
{
  const char *rule = _ (
      "“%s” must be a list of ranges such as [[1, 8], [40, 40]], each rising, from 1 to 1,000,000");
  g_autoptr (GArray) ranges = g_array_new (FALSE, FALSE, sizeof (WtRange));

  if (wt_member_is_given (member) && wt_json_type (member->value) != WT_JSON_ARRAY)
    return wt_member_refuse (reader, member, rule);
  for (const char *item = wt_json_first (member->value); item != NULL; item = wt_json_next (item))
    {
      WtPoint ends;

      if (!read_point (item, &ends) || !wt_number_is_count (ends.x) || !wt_number_is_count (ends.y)
          || ends.x > ends.y || ends.y > WT_MAX_CHANNELS)
        return wt_member_refuse (reader, member, rule);
      g_array_append_vals (ranges, &(WtRange){ (guint) ends.x, (guint) ends.y + 1 }, 1);
    }
  wt_slots_append_all (reserved, ranges);
  return TRUE;
}

/* Adds the grid's unknown members to @header_extra. */
static gboolean
read_grid (WtDocumentReading *reader,
           const WtMember *member,
           WtGrid *grid,
           GArray *reserved,
           GString *header_extra)
{
  WtMember members[] = {
    { "spacing_ghz" }, { "first_n" }, { "channels" }, { "reserved" }, { "flexible" }
  };
  double first_n;

  if (!wt_member_is_given (member))
    return TRUE;
  if (!wt_members_split (reader, member->value, members, G_N_ELEMENTS (members), 2)
      || !wt_member_get_boolean (reader, &members[4], &grid->flexible))
    return FALSE;
  if (grid->flexible)
    *grid = *wt_grid_get_flexible ();
  first_n = grid->first_n;
  if (!read_reserved (reader, &members[3], reserved)
      || !wt_member_get_number (reader, &members[0], &grid->spacing_ghz)
      || !wt_member_get_number (reader, &members[1], &first_n)
      || !wt_member_get_count (reader, &members[2], &grid->n_channels))
    return FALSE;
  if (first_n != floor (first_n))
    return wt_member_refuse (reader, &members[1], _ ("“%s” must be a whole number"));
  grid->first_n = (int) CLAMP (first_n, G_MININT, G_MAXINT);

  if (wt_members_get_extra (reader) != NULL)
    {
      if (header_extra->len > 0)
        g_string_truncate (header_extra, header_extra->len - 1);
      else
        g_string_append_c (header_extra, '{');
      wt_json_append_key (header_extra, "grid");
      g_string_append_printf (header_extra, "%s}", wt_members_get_extra (reader));
    }
  return wt_grid_check (grid, &reader->source->error);
}

/* Comes before all else, since a newer version may mean anything by the rest. */
static gboolean
check_version (WtDocumentReading *reader, const char *root)
{
  WtMember member = { "version", wt_json_get (root, "version") };
  g_autofree char *cause = NULL;
  guint version = 0;

  wt_source_seek (reader->source, root);
  if (!wt_json_equals (wt_json_get (root, "format"), "wavetree"))
    return wt_source_refuse (reader->source, WT_ERROR_UNSUPPORTED,
                             _ ("This is not a Wavetree document, which would say "
                                "\"format\": \"wavetree\""));
  if (!wt_member_require (reader, &member) || !wt_member_get_count (reader, &member, &version))
    return FALSE;
  reader->version = version;
  if (version <= WT_DOCUMENT_VERSION)
    return TRUE;
  wt_source_seek (reader->source, member.value);
  cause = g_strdup_printf (_ ("This document is version %u, and this Wavetree reads up to version "
                              "%u. Open it with a newer Wavetree"),
                           version, WT_DOCUMENT_VERSION);
  return wt_source_refuse (reader->source, WT_ERROR_UNSUPPORTED, cause);
}

static gboolean
read_root (WtDocumentReading *reader, const char *root)
{
  WtMember members[] = { { "nodes" },       { "links" }, { "requests" }, { "title" },
                         { "description" }, { "grid" },  { "by_hand" },  { "format" },
                         { "version" },     { "line" },  { "modes" } };
  g_autoptr (GArray) reserved = wt_slots_new ();

  WtHeader header = *wt_network_header (reader->network);
  g_autoptr (GString) extra = NULL;
  g_autofree char *title = NULL;
  g_autofree char *description = NULL;

  if (!check_version (reader, root)
      || !wt_members_split (reader, root, members, G_N_ELEMENTS (members), 2))
    return FALSE;
  extra = reader->extra;
  reader->extra = g_string_new (NULL);
  if (!wt_member_get_text (reader, &members[3], &title)
      || !wt_member_get_text (reader, &members[4], &description)
      || !read_grid (reader, &members[5], &header.grid, reserved, extra)
      || !wt_member_get_boolean (reader, &members[6], &header.by_hand))
    return FALSE;
  header.title = title;
  header.reserved = (const WtRange *) (void *) reserved->data;
  header.n_reserved = reserved->len;

  header.description = description;
  header.extra = extra->len > 0 ? extra->str : NULL;
  wt_network_set_header (reader->network, &header);
  wt_document_read_equipment (reader->source, members[9].value, members[10].value, reader->network);

  return read_list (reader, &members[0], read_node) && read_list (reader, &members[1], read_link)
         && check_for_loops (reader) && read_list (reader, &members[2], read_request);
}

static void
reader_clear (WtDocumentReading *reader)
{
  wt_network_unref (reader->network);
  g_hash_table_unref (reader->node_by_name);
  wt_pair_map_free (reader->linked);
  g_ptr_array_unref (reader->links);
  g_ptr_array_unref (reader->routes);
  g_array_unref (reader->route);
  g_string_free (reader->extra, TRUE);
  g_array_unref (reader->wavelengths);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (WtDocumentReading, reader_clear)

static gboolean
read_document (WtSource *source, WtImportBuilder *builder)
{
  g_auto (WtDocumentReading) reader = {
    .source = source,
    .network = wt_network_new (),
    .node_by_name = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL),
    .linked = wt_pair_map_new (),
    .links = g_ptr_array_new (),
    .routes = g_ptr_array_new (),
    .route = g_array_new (FALSE, FALSE, sizeof (WtNode)),
    .extra = g_string_new (NULL),
    .wavelengths = g_array_new (FALSE, FALSE, sizeof (WtWavelength)),
  };

  g_autoptr (GArray) broken = g_array_new (FALSE, FALSE, sizeof (guint));

  if (!wt_json_require (source) || !read_root (&reader, source->json))
    return FALSE;
  if (reader.bad_plan)
    wt_source_note (source, _ ("Stored wavelengths that are not whole numbers from 1 to 1,000,000 "
                               "were left out."));
  /* The routes of traffic are for the links of its target. */
  if (wt_import_builder_get_target (builder) == NULL)
    wt_document_set_broken_routes_aside (source, reader.network, reader.routes, broken);
  wt_document_note_channel_faults (source, reader.network);
  return wt_import_builder_take_document (builder, reader.network, reader.version, broken);
}

static gboolean
recognise_document (const WtSource *source)
{
  return wt_json_equals (wt_json_get (source->json, "format"), "wavetree");
}

const WtReader wt_document_reader = { "wavetree", "wavetree", recognise_document, read_document };
