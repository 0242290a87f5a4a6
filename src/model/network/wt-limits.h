/* The sizes that Wavetree accepts, and its errors. */

#pragma once

#include <glib.h>

#define WT_MAX_FILE_BYTES (64 * 1024 * 1024)
#define WT_MAX_NESTING 64
#define WT_MAX_NODES 200000
#define WT_MAX_CHANNELS 1000000
#define WT_MAX_NAME_CHARS 256
#define WT_MAX_COORDINATE 1e9
#define WT_MAX_KM 1e9
#define WT_MAX_TREE_NUMBER 1000000
#define WT_MAX_PNG_SIDE 32767
#define WT_MAX_PNG_PIXELS 100000000

#define WT_ERROR (wt_error_quark ())
GQuark wt_error_quark (void);

typedef enum
{
  WT_ERROR_INVALID,     /* the input or the edit makes no sense */
  WT_ERROR_LIMIT,       /* past one of the limits above */
  WT_ERROR_UNSUPPORTED, /* an unknown format, or a newer version */
  WT_ERROR_TOO_DENSE,   /* the digraph has too many arcs for this export; the matrix would do */
  WT_ERROR_AMBIGUOUS,   /* a file can be read in two ways, and the user must say which */
} WtError;

/* Each fails with a message that names the limit. */
gboolean wt_check_node_count (guint64 n_nodes, GError **error);
gboolean wt_check_channel_count (guint64 n_channels, GError **error);
gboolean wt_check_name_length (const char *name, GError **error);
