/* ZIP archives in memory, through libarchive. Failures go to the source. */

#pragma once

#include "formats/syntax/wt-xml.h"

/* Unpacks nothing yet. NULL on failure. @source must outlive the archive. */
WtArchive *wt_archive_new (WtSource *source, GBytes *bytes);
void wt_archive_free (WtArchive *archive);

/* The names of the members, in lower case and in order. NULL-terminated. */
const char *const *wt_archive_list (const WtArchive *archive);

/* Names are matched ignoring case. */
gboolean wt_archive_has (const WtArchive *archive, const char *name);

/* NULL on failure. All that is unpacked from one archive counts against the limit on a file. */
GBytes *wt_archive_unpack (WtArchive *archive, const char *name);

/* Parses a member as XML. A handler that fails does so on the archive's source. */
gboolean wt_archive_parse (WtArchive *archive,
                           const char *name,
                           const WtXmlHandlers *handlers,
                           gpointer user_data);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtArchive, wt_archive_free)
