/* What is wrong with a document, and yet must not stop it from opening. */
#include "config.h"

#include <glib/gi18n.h>

#include "formats/native/wt-document-format.h"
#include "formats/syntax/wt-json.h"
#include "model/snapshot/wt-router.h"

/* More would bury the rest of the notice. */
#define MAX_NAMED 3

static void
set_route_aside (WtNetwork *network, guint request, const char *written)
{
  WtRequestItem item = *wt_network_request (network, request);
  g_autofree char *key = wt_document_name_aside (item.extra, "route");
  g_autoptr (GString) extra = g_string_new (item.extra != NULL ? item.extra : "{}");

  g_string_truncate (extra, extra->len - 1);
  wt_json_append_key (extra, key);
  wt_json_append_compact (extra, written);
  item.extra = g_string_append_c (extra, '}')->str;
  item.n_route = 0;
  wt_network_set_request (network, request, &item);
}

void
wt_document_set_broken_routes_aside (WtSource *source,
                                     WtNetwork *network,
                                     const GPtrArray *written,
                                     GArray *broken)
{
  g_return_if_fail (source != NULL && network != NULL && written != NULL && broken != NULL);

  g_autoptr (WtJunctions) junctions = NULL;

  for (guint r = 0; r < written->len; r++)
    {
      g_autofree char *fault = NULL;
      g_autofree char *name = NULL;

      if (wt_network_request (network, r)->n_route == 0)
        continue;
      if (junctions == NULL)
        junctions = wt_junctions_new (network);
      fault = wt_route_explain_fault (network, junctions, wt_network_request (network, r));
      if (fault == NULL)
        continue;
      name = wt_network_describe_request (network, r);
      if (broken->len < MAX_NAMED)
        wt_source_note (source, _ ("The route of %s cannot be followed: %s."), name, fault);
      set_route_aside (network, r, g_ptr_array_index (written, r));
      g_array_append_val (broken, r);
    }
  if (broken->len > 0)
    wt_source_note (
        source,
        ngettext ("%u request takes the default route instead, and keeps its own as “x-route”.",
                  "%u requests take the default route instead, and keep their own as “x-route”.",
                  broken->len),
        broken->len);
}

void
wt_document_note_channel_faults (WtSource *source, const WtNetwork *network)
{
  g_return_if_fail (source != NULL && network != NULL);

  guint n_slots = wt_network_header (network)->grid.n_channels;

  for (guint r = 0, n_named = 0; r < wt_network_n_requests (network) && n_named < MAX_NAMED; r++)
    {
      const WtRequestItem *request = wt_network_request (network, r);
      gboolean holds_nothing = request->locked;
      g_autofree char *name = NULL;

      for (guint i = 0; i < request->n_wavelengths; i++)
        holds_nothing = holds_nothing && request->wavelengths[i] == WT_NO_WAVELENGTH;
      if (request->width <= n_slots && !holds_nothing)
        continue;
      name = wt_network_describe_request (network, r);
      if (holds_nothing)
        wt_source_note (source, _ ("%s is locked, but has no wavelength to keep."), name);
      else
        wt_source_note (source, _ ("%s has a width of %u slots, beyond the grid’s %u."), name,
                        request->width, n_slots);
      n_named++;
    }
}
