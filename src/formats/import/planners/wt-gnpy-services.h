/* GNPy's services as demands, whether they come from JSON or from a workbook. */

#pragma once

#include "formats/import/wt-import-builder.h"

typedef struct
{
  const char *id; /* or NULL */
  const char *from;
  const char *to;
  double gbps; /* 0 if not given, like @ghz */
  double ghz;
  gboolean bidirectional;
  gboolean has_constraints; /* on its path or its frequency */
} WtGnpyService;

typedef struct _WtGnpyServices WtGnpyServices;

WtGnpyServices *wt_gnpy_services_new (WtSource *source, WtImportBuilder *builder);
void wt_gnpy_services_free (WtGnpyServices *services);

/* Copies @service, which is on the source's current line. */
gboolean wt_gnpy_services_add (WtGnpyServices *services, WtGnpyService service);

/* Says that the services with these ids, which is a NULL-terminated list, must share no link. If
 * the file @asks_more than that, the notice says so. */
gboolean
wt_gnpy_services_separate (WtGnpyServices *services, const char *const *ids, gboolean asks_more);

/* Gives them all to the builder. */
gboolean wt_gnpy_services_finish (WtGnpyServices *services);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtGnpyServices, wt_gnpy_services_free)
