/* Reads a file or pasted text off the main loop. */

#pragma once

#include "formats/wt-formats.h"

typedef enum
{
  WT_LOAD_NETWORK, /* or traffic, if that is what it seems to be */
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
  WtImport *import;
  WtSnapshot *snapshot; /* only of a network that was opened */
} WtLoaded;

void wt_loaded_free (WtLoaded *loaded);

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
