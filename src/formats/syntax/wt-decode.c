#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/syntax/wt-decode.h"
#include "formats/syntax/wt-strings.h"

#define LEGACY_ENCODING "WINDOWS-1252"
#define DECLARATION_BYTES 200
#define DOS_END_OF_FILE '\x1a'

typedef struct
{
  const char *bytes;
  gsize length;
  const char *meaning;
} Signature;

#define SIGNATURE(bytes, meaning)                                                                  \
  {                                                                                                \
    bytes, sizeof (bytes) - 1, meaning                                                             \
  }

#define COMPRESSED_ADVICE N_ ("This file is compressed. Unpack it, and open the result")
#define PICTURE_ADVICE N_ ("This is a picture, not a network. Open the file that it was drawn from")

static const Signature foreign_files[] = {
  SIGNATURE ("\x1f\x8b", COMPRESSED_ADVICE),         SIGNATURE ("\xfd\x37zXZ", COMPRESSED_ADVICE),
  SIGNATURE ("\x28\xb5\x2f\xfd", COMPRESSED_ADVICE), SIGNATURE ("\x89PNG", PICTURE_ADVICE),
  SIGNATURE ("\xff\xd8\xff", PICTURE_ADVICE),        SIGNATURE ("%PDF-", PICTURE_ADVICE),
};

static const Signature byte_order_marks[] = {
  SIGNATURE ("\xef\xbb\xbf", "UTF-8"),    SIGNATURE ("\xff\xfe\0\0", "UTF-32LE"),
  SIGNATURE ("\0\0\xfe\xff", "UTF-32BE"), SIGNATURE ("\xff\xfe", "UTF-16LE"),
  SIGNATURE ("\xfe\xff", "UTF-16BE"),
};

gboolean
wt_check_file_size (guint64 size, GError **error)
{
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  if (size <= WT_MAX_FILE_BYTES)
    return TRUE;
  g_set_error_literal (error, WT_ERROR, WT_ERROR_LIMIT,
                       _ ("The file is larger than the limit of 64 MiB"));
  return FALSE;
}

static const char *
match_signature (const Signature *signatures, guint n_signatures, const char *data, gsize size)
{
  for (guint i = 0; i < n_signatures; i++)
    if (size >= signatures[i].length
        && memcmp (data, signatures[i].bytes, signatures[i].length) == 0)
      return signatures[i].meaning;
  return NULL;
}

/* UTF-16 without a mark shows in the zero halves of its first two characters. */
static const char *
find_marked_encoding (const char *data, gsize size)
{
  const char *marked =
      match_signature (byte_order_marks, G_N_ELEMENTS (byte_order_marks), data, size);

  if (marked != NULL || size < 4)
    return marked;
  if (data[0] != 0 && data[1] == 0 && data[2] != 0 && data[3] == 0)
    return "UTF-16LE";
  if (data[0] == 0 && data[1] != 0 && data[2] == 0 && data[3] != 0)
    return "UTF-16BE";
  return NULL;
}

/* The encoding in an XML declaration, or NULL if there is none that can be true of a file that is
 * neither wide nor UTF-8. */
static char *
find_declared_encoding (const char *data, gsize size)
{
  g_autofree char *head = g_strndup (data, MIN (size, DECLARATION_BYTES));
  const char *value = strstr (head, "encoding");
  g_autofree char *name = NULL;

  if (!g_str_has_prefix (head, "<?xml") || value == NULL)
    return NULL;
  value += strlen ("encoding");
  value += strspn (value, " =\"'");
  name = g_ascii_strup (value, (gssize) strspn (value, G_CSET_A_2_Z G_CSET_a_2_z "0123456789-_"));
  if (*name == '\0' || g_str_has_prefix (name, "UTF") || g_str_has_prefix (name, "UCS"))
    return NULL;
  return g_strdup (wt_is_one_of (name, "ISO-8859-1 US-ASCII") ? LEGACY_ENCODING : name);
}

static gboolean
refuse_binary (WtSource *source)
{
  return wt_source_refuse (source, WT_ERROR_UNSUPPORTED,
                           _ ("This is not a text file. Export the network from its program as "
                              "GraphML, GML, GeoJSON or CSV, and open that"));
}

static gboolean
refuse_encoding (WtSource *source, const char *encoding)
{
  /* Translators: %s is the name of an encoding, such as UTF-16LE. */
  return wt_source_fail (source, _ ("The text is not valid %s. Save the file again as UTF-8"),
                         encoding);
}

static gboolean
convert (WtSource *source, const char *data, gsize size, const char *encoding)
{
  source->text = g_convert (data, (gssize) size, "UTF-8", encoding, NULL, &source->length, NULL);
  if (source->text == NULL)
    return refuse_encoding (source, encoding);
  return g_utf8_validate_len (source->text, source->length, NULL) || refuse_binary (source);
}

/* In a code page, bytes seldom happen to form a character of UTF-8. */
static gboolean
is_damaged_utf8 (const char *data, gsize size)
{
  gsize n_wide = 0;
  gsize n_invalid = 0;

  for (const char *p = data; p < data + size;)
    if ((guchar) *p < 0x80)
      p++;
    else if (g_unichar_validate (g_utf8_get_char_validated (p, data + size - p)))
      {
        n_wide++;
        p = g_utf8_next_char (p);
      }
    else
      {
        n_invalid++;
        p++;
      }
  return n_wide >= n_invalid || find_marked_encoding (data, size) != NULL;
}

/* A NUL after whole lines of text is a blemish, and not the sign of another kind of file. */
static gboolean
refuse_nul (WtSource *source, const char *data, const char *nul)
{
  guint n_lines = wt_count_line_ends (data, nul);

  if (n_lines == 0 || !g_utf8_validate_len (data, nul - data, NULL))
    return refuse_binary (source);
  source->line = n_lines + 1;
  return wt_source_fail (source, _ ("The text holds a NUL character. Remove it"));
}

gboolean
wt_encoding_is_known (const char *name)
{
  g_return_val_if_fail (name != NULL, FALSE);

  g_autofree char *nothing = g_convert ("", 0, "UTF-8", name, NULL, NULL, NULL);

  return nothing != NULL;
}

static gboolean
decode_as_legacy (WtSource *source, const char *data, gsize size)
{
  source->encoding = LEGACY_ENCODING;
  wt_source_note (source, _ ("The text is not UTF-8, and was read as Windows-1252."));
  if (convert (source, data, size, LEGACY_ENCODING))
    return TRUE;
  g_clear_error (&source->error);
  return wt_source_fail (source,
                         _ ("The text is not UTF-8, and does not say what its encoding is"));
}

static gboolean
decode_narrow (WtSource *source, const char *data, gsize size, const char *fallback)
{
  g_autofree char *declared = NULL;
  const char *fault;
  const char *nul;

  if (g_utf8_validate_len (data, size, &fault))
    {
      source->text = g_strndup (data, size);
      source->length = size;
      return TRUE;
    }
  if (fallback != NULL && find_marked_encoding (data, size) == NULL)
    {
      source->encoding = wt_source_keep (source, fallback);
      return convert (source, data, size, fallback);
    }
  nul = memchr (data, '\0', size);
  if (nul != NULL)
    return refuse_nul (source, data, nul);

  declared = find_declared_encoding (data, size);
  if (declared != NULL)
    return convert (source, data, size, declared);
  if (is_damaged_utf8 (data, size))
    {
      source->line = wt_count_line_ends (data, fault) + 1;
      source->encoding = find_marked_encoding (data, size) == NULL ? "UTF-8" : NULL;
      return refuse_encoding (source, "UTF-8");
    }
  return decode_as_legacy (source, data, size);
}

/* Drops the byte-order mark and the DOS end mark, and makes every line end in "\n". */
static void
normalise (WtSource *source)
{
  const char *from = source->text;
  char *to = source->text;

  while (g_str_has_prefix (from, byte_order_marks[0].bytes))
    from += byte_order_marks[0].length;
  while (*from != '\0')
    {
      gsize span = strcspn (from, "\r");

      memmove (to, from, span);
      to += span;
      from += span;
      if (*from == '\r' && *++from != '\n')
        *to++ = '\n';
    }
  if (to > source->text && to[-1] == DOS_END_OF_FILE)
    to--;
  *to = '\0';
  source->length = to - source->text;
}

gboolean
wt_decode (WtSource *source, GBytes *bytes, const char *fallback)
{
  g_return_val_if_fail (source != NULL, FALSE);
  g_return_val_if_fail (bytes != NULL, FALSE);

  gsize size;
  const char *stored = g_bytes_get_data (bytes, &size);
  const char *data = size > 0 ? stored : "";
  const char *advice = match_signature (foreign_files, G_N_ELEMENTS (foreign_files), data, size);
  const char *encoding = find_marked_encoding (data, size);

  if (!wt_check_file_size (size, &source->error))
    return FALSE;
  if (advice != NULL)
    return wt_source_refuse (source, WT_ERROR_UNSUPPORTED, _ (advice));
  if (encoding != NULL && !g_str_equal (encoding, "UTF-8")
          ? !convert (source, data, size, encoding)
          : !decode_narrow (source, data, size, fallback))
    return FALSE;
  normalise (source);
  return TRUE;
}
