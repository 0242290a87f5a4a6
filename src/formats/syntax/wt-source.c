#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/syntax/containers/wt-archive.h"
#include "formats/syntax/containers/wt-containers.h"
#include "formats/syntax/wt-decode.h"
#include "formats/syntax/wt-json.h"
#include "formats/syntax/wt-source.h"
#include "formats/syntax/wt-strings.h"

static WtSource *
create (const char *name)
{
  WtSource *source = g_new0 (WtSource, 1);

  source->name = name;
  source->extension = wt_get_extension (name);
  source->notice = g_string_new (NULL);
  source->strings = g_string_chunk_new (4096);
  return source;
}

static void
take_text (WtSource *source, GBytes *bytes, const char *encoding)
{
  if (!wt_decode (source, bytes, encoding))
    return;
  source->counted_to = source->text;
  source->start = source->text + strspn (source->text, WT_SPACES);
  if (wt_json_check (source->start, NULL, NULL))
    source->json = source->start;
}

WtSource *
wt_source_new (GBytes *bytes, const char *name, const char *encoding)
{
  g_return_val_if_fail (bytes != NULL, NULL);

  WtSource *source = create (name);
  g_autoptr (GBytes) text =
      wt_is_container (bytes) ? wt_open_container (source, bytes) : g_bytes_ref (bytes);

  if (text != NULL)
    take_text (source, text, encoding);
  return source;
}

WtSource *
wt_source_new_part (GBytes *bytes, const char *name)
{
  g_return_val_if_fail (bytes != NULL, NULL);

  WtSource *source = create (name);

  take_text (source, bytes, NULL);
  return source;
}

void
wt_source_free (WtSource *source)
{
  g_free (source->extension);
  g_free (source->text);
  g_clear_pointer (&source->workbook, wt_workbook_free);
  g_clear_pointer (&source->archive, wt_archive_free);
  g_clear_error (&source->error);
  g_string_free (source->notice, TRUE);
  g_string_chunk_free (source->strings);
  g_free (source);
}

void
wt_source_seek (WtSource *source, const char *place)
{
  if (place >= source->counted_to)
    source->lines_counted += wt_count_line_ends (source->counted_to, place);
  else
    source->lines_counted -= wt_count_line_ends (place, source->counted_to);
  source->counted_to = place;
  source->line = source->lines_counted + 1;
}

gboolean
wt_source_refuse (WtSource *source, WtError code, const char *cause)
{
  g_return_val_if_fail (source != NULL, FALSE);

  if (source->error == NULL)
    source->error = g_error_new_literal (WT_ERROR, code, cause);
  return FALSE;
}

gboolean
wt_source_refuse_nesting (WtSource *source)
{
  return wt_source_refuse (source, WT_ERROR_LIMIT,
                           _ ("The nesting is deeper than the limit of 64 levels"));
}

gboolean
wt_source_refuse_damage (WtSource *source)
{
  return wt_source_refuse (source, WT_ERROR_INVALID,
                           _ ("The file is damaged or cut short. Save or download it again"));
}

gboolean
wt_source_refuse_password (WtSource *source)
{
  return wt_source_refuse (
      source, WT_ERROR_UNSUPPORTED,
      _ ("The file is locked with a password. Save a copy without one, and open that"));
}

gboolean
wt_source_fail (WtSource *source, const char *format, ...)
{
  va_list arguments;

  g_return_val_if_fail (source != NULL, FALSE);

  va_start (arguments, format);
  if (source->error == NULL)
    source->error = g_error_new_valist (WT_ERROR, WT_ERROR_INVALID, format, arguments);
  va_end (arguments);
  return FALSE;
}

void
wt_source_propagate (const WtSource *source, GError **error)
{
  g_return_if_fail (source != NULL);
  g_return_if_fail (error == NULL || *error == NULL);

  const GError *cause = source->error;
  g_autofree char *name = g_utf8_make_valid (source->name, -1);

  if (source->line == 0)
    /* Translators: a file's name, then what is wrong with it. */
    g_set_error (error, cause->domain, cause->code, _ ("%s: %s"), name, cause->message);
  else if (source->sheet != NULL)
    /* Translators: a file's name, a sheet's name, a row number, then what is wrong there. */
    g_set_error (error, cause->domain, cause->code, _ ("%s, sheet “%s”, row %u: %s"), name,
                 source->sheet, source->line, cause->message);
  else if (source->list == NULL)
    /* Translators: a file's name, a line number, then what is wrong there. */
    g_set_error (error, cause->domain, cause->code, _ ("%s, line %u: %s"), name, source->line,
                 cause->message);
  else
    /* Translators: as in "metro.wavetree, line 12, links[3]: what is wrong there". */
    g_set_error (error, cause->domain, cause->code, _ ("%s, line %u, %s[%u]: %s"), name,
                 source->line, source->list, source->index, cause->message);
}

void
wt_source_note (WtSource *source, const char *format, ...)
{
  va_list arguments;

  g_return_if_fail (source != NULL);

  if (source->notice->len > 0)
    g_string_append_c (source->notice, ' ');
  va_start (arguments, format);
  g_string_append_vprintf (source->notice, format, arguments);
  va_end (arguments);
}

const char *
wt_source_keep (WtSource *source, const char *text)
{
  return text != NULL ? g_string_chunk_insert (source->strings, text) : NULL;
}

const char *
wt_source_quote (WtSource *source, const char *text)
{
  g_autofree char *brief = wt_abridge (text);

  return wt_source_keep (source, brief);
}

gboolean
wt_source_read_number (WtSource *source, const char *text, double *number)
{
  return wt_parse_number (text, number)
         || wt_source_fail (source, _ ("“%s” is not a number"), wt_source_quote (source, text));
}
