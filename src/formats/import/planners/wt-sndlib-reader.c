/* The native format of SNDlib: sections of entries in round brackets. */

#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/import/wt-readers.h"
#include "formats/syntax/wt-strings.h"

#define SIGNATURE "?SNDlib native format"

typedef struct
{
  WtSource *source;
  WtImportBuilder *builder;
  const char *at; /* always at a token or at the end */
  GString *words[3];
} Reader;

typedef gboolean (*EntryFunc) (Reader *reader);

static gsize
measure_word (const char *p)
{
  return strcspn (p, WT_SPACES "()#");
}

static gboolean
fail_here (Reader *reader, const char *cause)
{
  wt_source_seek (reader->source, reader->at);
  return wt_source_refuse (reader->source, WT_ERROR_INVALID,
                           *reader->at == '\0' ? _ ("The file ends too early") : cause);
}

static gboolean
take (Reader *reader, char bracket)
{
  if (*reader->at != bracket)
    return FALSE;
  reader->at = wt_skip_comments (reader->at + 1);
  return TRUE;
}

static gboolean
open_bracket (Reader *reader)
{
  return take (reader, '(') || fail_here (reader, _ ("An opening bracket was expected"));
}

static gboolean
close_bracket (Reader *reader)
{
  return take (reader, ')') || fail_here (reader, _ ("A closing bracket was expected"));
}

static gboolean
read_word (Reader *reader, GString *word)
{
  gsize length = measure_word (reader->at);

  if (length == 0)
    return fail_here (reader, _ ("A name or a number was expected"));
  g_string_append_len (g_string_truncate (word, 0), reader->at, (gssize) length);
  reader->at = wt_skip_comments (reader->at + length);
  return TRUE;
}

static gboolean
read_number (Reader *reader, double *number)
{
  return read_word (reader, reader->words[0])
         && wt_source_read_number (reader->source, reader->words[0]->str, number);
}

/* Starts after the opening bracket, and ends after its match. */
static gboolean
skip_brackets (Reader *reader)
{
  for (guint depth = 1; depth > 0;)
    if (take (reader, '('))
      depth++;
    else if (take (reader, ')'))
      depth--;
    else if (!read_word (reader, reader->words[0]))
      return FALSE;
  return TRUE;
}

/* Free text may hold any bracket, so the section ends at one that starts a line or balances. */
static gboolean
skip_free_text (Reader *reader)
{
  const char *p = reader->at;

  for (guint depth = 1; *p != '\0'; p++)
    {
      gboolean starts_line = p[-1] == '\n';

      depth += (*p == '(') - (*p == ')' && depth > 0);
      if (*p == ')' && (starts_line || (depth == 0 && p[1 + strspn (p + 1, " \t")] == '\n')))
        break;
    }
  reader->at = p;
  return close_bracket (reader);
}

/* Reads "id ( a b )" into words 1 and 2. */
static gboolean
read_ends (Reader *reader)
{
  return read_word (reader, reader->words[0]) && open_bracket (reader)
         && read_word (reader, reader->words[1]) && read_word (reader, reader->words[2])
         && close_bracket (reader);
}

static gboolean
read_node (Reader *reader)
{
  WtImportedNode node = WT_IMPORTED_NODE_INIT;

  if (!read_word (reader, reader->words[1]))
    return FALSE;
  if (take (reader, '(') && !take (reader, ')')
      && !(read_number (reader, &node.at.x) && read_number (reader, &node.at.y)
           && close_bracket (reader)))
    return FALSE;
  return wt_import_builder_add_node (reader->builder, reader->words[1]->str, &node);
}

/* The four numbers are capacities and costs, not lengths. */
static gboolean
read_link (Reader *reader)
{
  double ignored;

  if (!read_ends (reader))
    return FALSE;
  for (guint i = 0; i < 4; i++)
    if (!read_number (reader, &ignored))
      return FALSE;
  return (!take (reader, '(') || skip_brackets (reader))
         && wt_import_builder_add_link (reader->builder, reader->words[1]->str,
                                        reader->words[2]->str, WT_IMPORTED_LINK_INIT);
}

static gboolean
read_demand (Reader *reader)
{
  WtImportedDemand demand = { .is_volume = TRUE };
  double routing_unit;

  return read_ends (reader) && read_number (reader, &routing_unit)
         && read_number (reader, &demand.amount) && read_word (reader, reader->words[0])
         && wt_import_builder_add_demand (reader->builder, reader->words[1]->str,
                                          reader->words[2]->str, demand);
}

static gboolean
read_entries (Reader *reader, EntryFunc read_entry)
{
  while (!take (reader, ')'))
    {
      wt_source_seek (reader->source, reader->at);
      if (!read_entry (reader))
        return FALSE;
    }
  return TRUE;
}

static gboolean
read_section (Reader *reader)
{
  const char *name;

  if (!read_word (reader, reader->words[0]) || !open_bracket (reader))
    return FALSE;
  name = reader->words[0]->str;
  if (wt_is_one_of (name, "NODES"))
    return read_entries (reader, read_node);
  if (wt_is_one_of (name, "LINKS"))
    return read_entries (reader, read_link);
  if (wt_is_one_of (name, "DEMANDS"))
    return read_entries (reader, read_demand);
  return wt_is_one_of (name, "META") ? skip_free_text (reader) : skip_brackets (reader);
}

static gboolean
starts_with (const char *text, const char *prefix)
{
  return g_ascii_strncasecmp (text, prefix, strlen (prefix)) == 0;
}

/* Returns where the sections begin, or NULL if the file is of another type. */
static const char *
read_signature (WtSource *source)
{
  const char *start = wt_skip_comments (source->start);
  gsize length = *start == '?' ? strcspn (start, "\n") : 0;
  g_autofree char *line = g_ascii_strdown (start, (gssize) length);
  const char *type = strstr (line, "type:");

  if (type == NULL || starts_with (wt_skip_comments (type + strlen ("type:")), "network"))
    return wt_skip_comments (start + length);
  wt_source_seek (source, start);
  wt_source_refuse (source, WT_ERROR_UNSUPPORTED,
                    _ ("This is an SNDlib model or solution file, which holds no network. Open the "
                       "one whose first line says “type: network”"));
  return NULL;
}

static gboolean
read_sndlib (WtSource *source, WtImportBuilder *builder)
{
  g_autoptr (GString) word = g_string_new (NULL);
  g_autoptr (GString) from = g_string_new (NULL);
  g_autoptr (GString) to = g_string_new (NULL);
  Reader reader = { source, builder, read_signature (source), { word, from, to } };

  if (reader.at == NULL)
    return FALSE;
  wt_import_builder_expect_degrees (builder);
  while (*reader.at != '\0')
    if (!read_section (&reader))
      return FALSE;
  return TRUE;
}

static gboolean
recognise_sndlib (const WtSource *source)
{
  const char *start = wt_skip_comments (source->start);

  return starts_with (start, SIGNATURE) || g_str_has_prefix (start, "NODES (");
}

const WtReader wt_sndlib_reader = { "sndlib", "snd", recognise_sndlib, read_sndlib };
