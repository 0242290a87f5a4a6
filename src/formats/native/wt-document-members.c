#include "config.h"

#include "formats/native/wt-document-members.h"

#include <glib/gi18n.h>
#include <math.h>

#include "formats/syntax/wt-json.h"
#include "model/network/wt-limits.h"

static void
keep_unknown (WtDocumentReading *reader, const char *key, const WtMember *members, guint n_members)
{
  g_autofree char *name = wt_json_to_string (key);

  g_string_append (reader->extra, reader->extra->len == 0 ? "{" : ",");
  wt_json_append_compact (reader->extra, key);
  g_string_append_c (reader->extra, ':');
  wt_json_append_compact (reader->extra, wt_json_value_of (key));

  for (guint i = 0; i < n_members && !reader->noted_case; i++)
    if (g_ascii_strcasecmp (name, members[i].key) == 0)
      {
        wt_source_note (reader->source, _ ("The key “%s” has no effect unless it is spelt “%s”."),
                        name, members[i].key);
        reader->noted_case = TRUE;
      }
}

/* Sorts the members of @object into the known ones and the reader's extra. */
static gboolean
split_object (WtDocumentReading *reader, const char *object, WtMember *members, guint n_members)
{
  wt_source_seek (reader->source, object);
  if (wt_json_type (object) != WT_JSON_OBJECT)
    return wt_source_fail (reader->source, _ ("An object in braces was expected"));

  g_string_truncate (reader->extra, 0);
  for (const char *key = wt_json_first (object); key != NULL; key = wt_json_next (key))
    {
      guint i = 0;

      while (i < n_members && !wt_json_equals (key, members[i].key))
        i++;
      if (i == n_members)
        keep_unknown (reader, key, members, n_members);
      else if (members[i].value == NULL)
        members[i].value = wt_json_value_of (key);
      else
        {
          wt_source_seek (reader->source, key);
          return wt_source_fail (reader->source, _ ("“%s” is given twice"), members[i].key);
        }
    }
  if (reader->extra->len > 0)
    g_string_append_c (reader->extra, '}');
  return TRUE;
}

gboolean
wt_members_split (WtDocumentReading *reader,
                  const char *object,
                  WtMember *members,
                  guint n_members,
                  guint n_new)
{
  return split_object (reader, object, members,
                       reader->version > 1 ? n_members : n_members - n_new);
}

const char *
wt_members_get_extra (const WtDocumentReading *reader)
{
  return reader->extra->len > 0 ? reader->extra->str : NULL;
}

gboolean
wt_member_is_given (const WtMember *member)
{
  return wt_json_type (member->value) != WT_JSON_NULL;
}

gboolean
wt_member_refuse (WtDocumentReading *reader, const WtMember *member, const char *rule)
{
  if (member->value != NULL)
    wt_source_seek (reader->source, member->value);
  return wt_source_fail (reader->source, rule, member->key);
}

gboolean
wt_member_require (WtDocumentReading *reader, const WtMember *member)
{
  return wt_member_is_given (member) || wt_member_refuse (reader, member, _ ("“%s” is missing"));
}

/* These leave the result as it is if the member is not given. */

gboolean
wt_member_get_text (WtDocumentReading *reader, const WtMember *member, char **text)
{
  *text = wt_json_to_string (member->value);
  return *text != NULL || !wt_member_is_given (member)
         || wt_member_refuse (reader, member, _ ("“%s” must be text in double quotes"));
}

gboolean
wt_member_get_name (WtDocumentReading *reader, const WtMember *member, char **name)
{
  return wt_member_get_text (reader, member, name)
         && (*name == NULL || wt_check_name_length (*name, &reader->source->error));
}

gboolean
wt_member_get_boolean (WtDocumentReading *reader, const WtMember *member, gboolean *value)
{
  if (!wt_member_is_given (member))
    return TRUE;
  *value = wt_json_is_true (member->value);
  return wt_json_type (member->value) == WT_JSON_BOOLEAN
         || wt_member_refuse (reader, member, _ ("“%s” must be true or false"));
}

gboolean
wt_member_get_number (WtDocumentReading *reader, const WtMember *member, double *number)
{
  return !wt_member_is_given (member) || wt_json_to_number (member->value, number)
         || wt_member_refuse (reader, member, _ ("“%s” must be a number"));
}

gboolean
wt_number_is_count (double number)
{
  return number >= 1 && number == floor (number);
}

gboolean
wt_member_get_count (WtDocumentReading *reader, const WtMember *member, guint *count)
{
  double number = *count;

  if (wt_member_is_given (member)
      && !(wt_json_to_number (member->value, &number) && wt_number_is_count (number)))
    return wt_member_refuse (reader, member, _ ("“%s” must be a whole number, at least 1"));
  *count = (guint) MIN (number, G_MAXUINT);
  return TRUE;
}
