/* Reading and writing every format but pictures. Any thread may call these. */

#pragma once

#include <gio/gio.h>

#include "formats/import/wt-table-choices.h"
#include "model/network/wt-limits.h"
#include "model/snapshot/wt-snapshot.h"

typedef struct _WtReading WtReading;

typedef struct
{
  double unit;             /* the volume of one channel, or 0 for one channel a demand */
  gboolean unit_is_rate;   /* it is in Gb/s, and not in whatever unit the file has */
  gboolean duplex;         /* add the reverse of each demand that has none */
  gboolean ignore_demands; /* read only the nodes and links, since other traffic is to follow */

  /* How to read the table, and those of nodes and of requests that may lie beside one of links.
   * The last two take the columns of the first if they have none. */
  WtTableChoices table;
  WtTableChoices nodes;
  WtTableChoices requests;
  gboolean ignores_positions; /* choices such as "#3" are meant for another table */
  char decimal_mark;          /* for numbers such as 1,234; or NUL */
  const char *encoding;       /* of text that is not UTF-8, and has no mark; or NULL */

  WtReading *reading; /* a new one, to be told how the file was read, even on failure; or NULL */
} WtImportOptions;

typedef struct
{
  WtNetwork *network;   /* some nodes may have no place yet */
  gboolean native;      /* read from a .wavetree document, which Save may overwrite */
  gboolean has_demands; /* whether WtImportOptions can change the result */
  char *notice; /* a line or two on what was merged, renamed, darkened or skipped; or NULL */
  gboolean has_volumes;    /* whether the unit of WtImportOptions can change the result */
  gboolean may_be_traffic; /* a table that was read as links, but has the figures of requests */
  GArray *broken_routes;   /* the requests, as guint, whose routes could not be followed; or NULL */
  guint version;           /* that a native document declares; otherwise 0 */
} WtImport;

void wt_import_free (WtImport *import);

/* Reads a network in any format, recognised by its content.
 * @name is the file's name: a hint, and the start of each error message. @options may be NULL, and
 * do not apply to a .wavetree document. */
WtImport *
wt_read_network (GBytes *bytes, const char *name, const WtImportOptions *options, GError **error);

/* Reads traffic in any format. The result is a copy of @network with those requests in place of
 * its own. */
WtImport *wt_read_traffic (const WtNetwork *network,
                           GBytes *bytes,
                           const char *name,
                           const WtImportOptions *options,
                           GError **error);

/* Writes a .wavetree document. Requests take their wavelengths from @plan, unless it is NULL or
 * the network is coloured by hand: then they keep their own. */
GBytes *wt_write_document (const WtNetwork *network, const WtPlan *plan);

/* The version of the format in which @network is written. */
guint wt_document_find_version (const WtNetwork *network);

/* A notice, if writing @network renames keys that are the user's own; otherwise NULL. */
char *wt_document_explain_upgrade (const WtNetwork *network);

/* A format for the plan or the digraph. The plan may be NULL or partial. A digraph with too many
 * arcs fails with WT_ERROR_TOO_DENSE. */
typedef struct
{
  const char *extension; /* without the dot */
  const char *title;     /* untranslated: pass it to gettext */
  GBytes *(*write) (const WtSnapshot *snapshot, const WtPlan *plan, GError **error);
  guint64 max_arcs;        /* of the digraph, or 0 if it is not written */
  gboolean drops_plan;     /* no wavelength is written, so none need be found */
  gboolean drops_requests; /* only nodes and links are written */
} WtDataFormat;

const WtDataFormat *wt_list_data_formats (guint *n_formats);

/* The formats for the network itself. The document comes first, and alone holds the requests. */
const WtDataFormat *wt_list_network_formats (guint *n_formats);

/* The extensions, without dots, of the files that can be read. NULL-terminated. */
const char *const *wt_list_readable_extensions (void);

/* Reads a whole file, or refuses it before reading if it is too large. @etag may be NULL. */
GBytes *wt_load_file (GFile *file, char **etag, GCancellable *cancellable, GError **error);

/* Fails as wt_save_file() would if @file is a folder, is read-only or lies in no folder. */
gboolean wt_check_destination (GFile *file, GError **error);

/* Replaces @file atomically: on failure it is as it was. Fails with G_IO_ERROR_WRONG_ETAG if
 * @etag is given and the file has changed since. @new_etag may be NULL. Errors name the file.
 * A .wavetree document too large to be opened again is refused with WT_ERROR_LIMIT. */
gboolean wt_save_file (GFile *file,
                       GBytes *bytes,
                       const char *etag,
                       char **new_etag,
                       GCancellable *cancellable,
                       GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtImport, wt_import_free)
