/* Reads a file or pasted text off the main loop. */

#pragma once

#include "formats/import/columns/wt-reading.h"

typedef enum
{
  WT_LOAD_NETWORK,  /* or traffic, if that is what it seems to be */
  WT_LOAD_DOCUMENT, /* one of Wavetree's own, which never has a fault */
  WT_LOAD_TRAFFIC,
  WT_LOAD_PASTED, /* a copied fragment, or else traffic, or else a network */
} WtLoadAs;

typedef struct
{
  GFile *file; /* NULL for pasted text */
  char *name;  /* for people */
  char *etag;
  GBytes *bytes;
  gboolean is_traffic; /* the import is the base with other requests */
  WtReading *reading;
  WtImport *import;     /* NULL if there is a @fault */
  GError *fault;        /* which the user may be able to mend in a preview */
  WtSnapshot *snapshot; /* only of a network that was opened */
} WtLoaded;

void wt_loaded_free (WtLoaded *loaded);

/* The same file or text, yet to be read. */
WtLoaded *wt_loaded_copy_unread (const WtLoaded *loaded);

/* Reads such a copy, in any thread: as the traffic of @base, or as a network if that is NULL. */
void wt_loaded_read (WtLoaded *loaded, const WtNetwork *base, WtImportOptions options);

/* Whether it is a table, or the user may have to say how to read it. */
gboolean wt_loaded_needs_preview (const WtLoaded *loaded);

/* Give either @file or @text. Traffic is read for @base, which may be NULL.
 * A network that was not pasted arrives with all its nodes placed. */
void wt_load_async (GObject *owner,
                    GFile *file,
                    GBytes *text,
                    WtLoadAs as,
                    const WtNetwork *base,
                    GCancellable *cancellable,
                    GAsyncReadyCallback callback);
WtLoaded *wt_load_finish (GAsyncResult *result, GError **error);

/* The last part of the name of @file, in UTF-8. */
char *wt_file_get_name (GFile *file);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtLoaded, wt_loaded_free)
