#include "config.h"

#include <glib/gi18n.h>
#include <libxml/SAX2.h>
#include <libxml/parser.h>
#include <libxml/valid.h>
#include <string.h>

#include "formats/syntax/wt-strings.h"
#include "formats/syntax/wt-xml.h"

/* libxml2 takes quadratic time in the attributes of one element, and in the names of a file. */
#define MAX_ATTRIBUTES 256
#define MAX_NAMES 10000

/* libxml2 gives each attribute as a name, prefix, namespace, and the two ends of the value. */
enum
{
  FIELD_NAME = 0,
  FIELD_VALUE = 3,
  FIELD_VALUE_END = 4,
  N_FIELDS = 5,
};

#if LIBXML_VERSION >= 21200
typedef const xmlError XmlError;
#else
typedef xmlError XmlError;
#endif

typedef struct
{
  const char *name;
  guint line;
  gsize text_start;
} OpenElement;

typedef struct
{
  WtSource *source;
  const WtXmlHandlers *handlers;
  gpointer user_data;
  xmlParserCtxt *context;
  const char *unread;
  guint lines_skipped;
  OpenElement open[WT_MAX_NESTING];
  guint depth;
  GString *text; /* of each open element, one after another */
  GPtrArray *values;
  gboolean stopped; /* by a handler, which may have failed on another source */
} Parser;

static gboolean
has_failed (const Parser *parser)
{
  return parser->stopped || parser->source->error != NULL;
}

static void
go_to_line (Parser *parser, int line)
{
  parser->source->line = parser->lines_skipped + MAX (line, 1);
}

static WtXmlElement
describe_innermost (const Parser *parser)
{
  guint depth = parser->depth - 1;

  return (WtXmlElement){ .name = parser->open[depth].name,
                         .parent = depth > 0 ? parser->open[depth - 1].name : "",
                         .depth = depth,
                         .values = parser->values };
}

static void
on_start (void *data,
          const xmlChar *name,
          const xmlChar *prefix,
          const xmlChar *uri,
          int n_namespaces,
          const xmlChar **namespaces,
          int n_attributes,
          int n_defaulted,
          const xmlChar **attributes)
{
  Parser *parser = data;
  WtXmlElement element;

  if (has_failed (parser))
    return;
  go_to_line (parser, xmlSAX2GetLineNumber (parser->context));
  if (parser->depth == WT_MAX_NESTING)
    {
      wt_source_refuse_nesting (parser->source);
      return;
    }

  parser->open[parser->depth++] =
      (OpenElement){ (const char *) name, parser->source->line, parser->text->len };
  element = describe_innermost (parser);
  element.attributes = (const char *const *) attributes;
  element.n_attributes = n_attributes;
  if (parser->handlers->start != NULL && !parser->handlers->start (&element, parser->user_data))
    parser->stopped = TRUE;
  g_ptr_array_set_size (parser->values, 0);
}

static void
on_end (void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
  Parser *parser = data;
  const OpenElement *open;
  WtXmlElement element;

  if (has_failed (parser))
    return;
  element = describe_innermost (parser);
  open = &parser->open[--parser->depth];
  parser->source->line = open->line;
  if (parser->handlers->end != NULL
      && !parser->handlers->end (&element, g_strstrip (parser->text->str + open->text_start),
                                 parser->user_data))
    parser->stopped = TRUE;
  g_string_truncate (parser->text, open->text_start);
}

static void
on_text (void *data, const xmlChar *text, int length)
{
  Parser *parser = data;

  g_string_append_len (parser->text, (const char *) text, length);
  if (parser->handlers->text != NULL && parser->depth > 0 && !has_failed (parser))
    {
      WtXmlElement element = describe_innermost (parser);

      parser->handlers->text (&element, (const char *) text, length, parser->user_data);
    }
}

static void
on_entity (void *data,
           const xmlChar *name,
           int type,
           const xmlChar *public_id,
           const xmlChar *system_id,
           xmlChar *content)
{
  Parser *parser = data;

  if (has_failed (parser))
    return;
  go_to_line (parser, xmlSAX2GetLineNumber (parser->context));
  wt_source_fail (parser->source, _ ("The file declares entities, which Wavetree does not expand. "
                                     "Write their text in their place"));
}

/* Defaults would escape the limit on attributes. */
static void
on_attribute_declaration (void *data,
                          const xmlChar *element,
                          const xmlChar *name,
                          int type,
                          int kind,
                          const xmlChar *default_value,
                          xmlEnumeration *choices)
{
  Parser *parser = data;

  xmlFreeEnumeration (choices);
  if (has_failed (parser) || default_value == NULL)
    return;
  go_to_line (parser, xmlSAX2GetLineNumber (parser->context));
  wt_source_fail (parser->source, _ ("The file declares default attributes, which Wavetree does "
                                     "not apply. Write them on each element"));
}

static void
on_error (void *data, XmlError *error)
{
  Parser *parser = data;
  g_autofree char *valid = NULL;
  g_autofree char *message = NULL;

  /* An undeclared prefix does no harm where namespaces are ignored. */
  if (has_failed (parser) || error->level < XML_ERR_ERROR || error->domain == XML_FROM_NAMESPACE)
    return;
  valid = g_utf8_make_valid (error->message != NULL ? error->message : "", -1);
  message = wt_tidy (valid);
  go_to_line (parser, error->line);
  wt_source_fail (parser->source, _ ("Broken XML. %s"), message);
}

/* Ending the input is the safe way to stop libxml2 from within a handler. */
static int
on_read (void *data, char *buffer, int size)
{
  Parser *parser = data;
  gsize n_bytes;

  if (parser->context != NULL && xmlDictSize (parser->context->dict) > MAX_NAMES)
    wt_source_refuse (
        parser->source, WT_ERROR_LIMIT,
        _ ("The XML passes the limit of 10,000 different names of elements and attributes"));
  n_bytes = has_failed (parser) ? 0 : strnlen (parser->unread, size);
  memcpy (buffer, parser->unread, n_bytes);
  parser->unread += n_bytes;
  return (int) n_bytes;
}

static gboolean
check_attributes (WtSource *source)
{
  for (const char *tag = strchr (source->text, '<'); tag != NULL; tag = strchr (tag + 1, '<'))
    {
      guint n_attributes = 0;
      char quote = '\0';

      if (tag[1] == '!' || tag[1] == '?')
        continue;
      for (const char *p = tag + 1; *p != '\0' && *p != '<' && (quote != '\0' || *p != '>'); p++)
        if (quote == '\0' && (*p == '"' || *p == '\''))
          {
            quote = *p;
            n_attributes++;
          }
        else if (*p == quote)
          quote = '\0';
      if (n_attributes > MAX_ATTRIBUTES)
        {
          wt_source_seek (source, tag);
          return wt_source_refuse (source, WT_ERROR_LIMIT,
                                   _ ("The element passes the limit of 256 attributes"));
        }
    }
  return TRUE;
}

static const char *
skip_past (const char *text, const char *end)
{
  const char *found = strstr (text, end);

  return found != NULL ? found + strlen (end) : "";
}

/* The text is UTF-8 by now, whatever its declaration says. */
static const char *
skip_declaration (const char *text)
{
  const char *end = g_str_has_prefix (text, "<?xml") ? strstr (text, "?>") : NULL;

  return end != NULL ? end + strlen ("?>") : text;
}

static void
init_library (void)
{
  static gsize done;

  if (g_once_init_enter (&done))
    {
      xmlInitParser ();
      g_once_init_leave (&done, 1);
    }
}

gboolean
wt_xml_parse (WtSource *source, const WtXmlHandlers *handlers, gpointer user_data)
{
  g_return_val_if_fail (source != NULL, FALSE);

  xmlSAXHandler sax = { .initialized = XML_SAX2_MAGIC,
                        .startElementNs = on_start,
                        .endElementNs = on_end,
                        .characters = on_text,
                        .ignorableWhitespace = on_text,
                        .cdataBlock = on_text,
                        .entityDecl = on_entity,
                        .attributeDecl = on_attribute_declaration,
                        .serror = on_error };
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (GPtrArray) values = g_ptr_array_new_with_free_func (g_free);
  Parser parser = { source, handlers, user_data, .text = text, .values = values };

  if (!check_attributes (source))
    return FALSE;
  init_library ();
  parser.unread = skip_declaration (source->start);
  parser.lines_skipped = wt_count_line_ends (source->text, parser.unread);
  parser.context =
      xmlCreateIOParserCtxt (&sax, &parser, on_read, NULL, &parser, XML_CHAR_ENCODING_NONE);
  if (parser.context == NULL)
    return wt_source_fail (source, _ ("There is not enough memory"));

  /* With no handler to look entities up, NOENT touches only those that XML predefines. */
  xmlCtxtUseOptions (parser.context, XML_PARSE_NONET | XML_PARSE_NOENT | XML_PARSE_IGNORE_ENC);
  xmlParseDocument (parser.context);
  xmlFreeDoc (parser.context->myDoc);
  xmlFreeParserCtxt (parser.context);
  xmlResetLastError ();
  return !has_failed (&parser);
}

const char *
wt_xml_get (const WtXmlElement *element, const char *name)
{
  for (guint i = 0; i < element->n_attributes; i++)
    {
      const char *const *fields = element->attributes + N_FIELDS * i;
      char *value;

      if (!g_str_equal (fields[FIELD_NAME], name))
        continue;
      value = g_strndup (fields[FIELD_VALUE], fields[FIELD_VALUE_END] - fields[FIELD_VALUE]);
      g_ptr_array_add (element->values, value);
      return value;
    }
  return NULL;
}

gboolean
wt_xml_has_root (const WtSource *source, const char *name)
{
  g_return_val_if_fail (source != NULL, FALSE);

  const char *p = source->start;
  const char *colon;
  gsize length;

  while (p[0] == '<' && (p[1] == '?' || p[1] == '!'))
    {
      p = skip_past (p, g_str_has_prefix (p, "<!--") ? "-->" : ">");
      p += strspn (p, WT_SPACES "]>");
    }
  if (*p++ != '<')
    return FALSE;
  length = strcspn (p, WT_SPACES "/>");
  colon = memchr (p, ':', length);
  if (colon != NULL)
    {
      length -= colon + 1 - p;
      p = colon + 1;
    }
  return length == strlen (name) && memcmp (p, name, length) == 0;
}

gboolean
wt_xml_check_root (WtSource *source, const WtXmlElement *element, const char *name)
{
  g_autofree char *cause = NULL;

  g_return_val_if_fail (element != NULL, FALSE);

  if (element->depth > 0 || g_str_equal (element->name, name))
    return TRUE;
  cause = g_strdup_printf (
      _ ("This XML begins with <%s>, where <%s> was expected. Export the "
         "network from its program as GraphML, GML, GeoJSON or CSV, and open that"),
      wt_source_quote (source, element->name), name);
  return wt_source_refuse (source, WT_ERROR_UNSUPPORTED, cause);
}

void
wt_xml_append_text (GString *out, const char *text)
{
  g_return_if_fail (text != NULL);

  for (; *text != '\0'; text = g_utf8_next_char (text))
    {
      gunichar c = g_utf8_get_char (text);

      if (c < 0x80 && strchr ("<>&\"'\t\n\r", (int) c) != NULL)
        g_string_append_printf (out, "&#%u;", c);
      else if (c >= ' ' && c != 0xfffe && c != 0xffff)
        g_string_append_unichar (out, c);
    }
}
