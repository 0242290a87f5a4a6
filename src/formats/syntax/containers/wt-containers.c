#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/syntax/containers/wt-containers.h"
#include "formats/syntax/containers/wt-workbook-private.h"
#include "formats/syntax/wt-decode.h"

#define ZIP_SIGNATURE "PK\x03\x04"
#define COMPOUND_SIGNATURE "\xd0\xcf\x11\xe0"

static gboolean
begins_with (GBytes *bytes, const char *signature)
{
  return g_bytes_get_size (bytes) >= strlen (signature)
         && memcmp (g_bytes_get_data (bytes, NULL), signature, strlen (signature)) == 0;
}

gboolean
wt_is_container (GBytes *bytes)
{
  g_return_val_if_fail (bytes != NULL, FALSE);

  return begins_with (bytes, ZIP_SIGNATURE) || begins_with (bytes, COMPOUND_SIGNATURE);
}

/* The first at the top; failing that, the first in a folder. macOS adds hidden twins of files. */
const char *
wt_find_main_kml (const WtArchive *archive)
{
  g_return_val_if_fail (archive != NULL, NULL);

  const char *nested = NULL;

  for (const char *const *name = wt_archive_list (archive); *name != NULL; name++)
    {
      if (!g_str_has_suffix (*name, ".kml") || g_str_has_prefix (*name, "__macosx/"))
        continue;
      if (strchr (*name, '/') == NULL)
        return *name;
      if (nested == NULL)
        nested = *name;
    }
  return nested;
}

static gboolean
read_workbook (WtSource *source, GBytes *bytes, WtArchive *archive, WtWorkbook *workbook)
{
  if (archive == NULL)
    return wt_read_xls (source, bytes, workbook);
  if (wt_is_xlsx (archive))
    return wt_read_xlsx (source, archive, workbook);
  if (wt_is_ods (archive))
    return wt_read_ods (source, archive, workbook);
  return wt_source_refuse (source, WT_ERROR_UNSUPPORTED,
                           _ ("This archive is not an .xlsx or .ods workbook, nor a KMZ map. Save "
                              "it as one of those, or unpack it and open a file from it"));
}

GBytes *
wt_open_container (WtSource *source, GBytes *bytes)
{
  g_return_val_if_fail (source != NULL, NULL);
  g_return_val_if_fail (bytes != NULL, NULL);

  g_autoptr (WtWorkbook) workbook = wt_workbook_new (source);
  g_autoptr (WtArchive) archive = NULL;

  if (!wt_check_file_size (g_bytes_get_size (bytes), &source->error))
    return NULL;
  if (begins_with (bytes, ZIP_SIGNATURE))
    {
      archive = wt_archive_new (source, bytes);
      if (archive == NULL)
        return NULL;
      if (wt_find_main_kml (archive) != NULL)
        {
          source->archive = g_steal_pointer (&archive);
          return wt_archive_unpack (source->archive, wt_find_main_kml (source->archive));
        }
    }
  if (!read_workbook (source, bytes, archive, workbook))
    return NULL;
  if (wt_workbook_n_sheets (workbook) == 0)
    {
      wt_source_fail (source, _ ("The file has no sheet of cells"));
      return NULL;
    }
  source->workbook = g_steal_pointer (&workbook);
  return g_bytes_new (NULL, 0);
}
