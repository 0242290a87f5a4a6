/* XML as a stream of elements, through libxml2. No DTD is fetched and no entity is expanded. */

#pragma once

#include "formats/syntax/wt-source.h"

/* Names are without their namespace. */
typedef struct
{
  const char *name;
  const char *parent; /* empty at the root */
  guint depth;        /* 0 at the root */

  /*< private >*/
  const char *const *attributes;
  guint n_attributes;
  GPtrArray *values;
} WtXmlElement;

/* Each is called with the source at the element's first line, and returns false, having failed, to
 * stop. @text is what lies directly in the element, without its outer spaces. The last gives that
 * text piece by piece, spaces and all, as it comes. Any may be NULL. */
typedef struct
{
  gboolean (*start) (const WtXmlElement *element, gpointer user_data);
  gboolean (*end) (const WtXmlElement *element, const char *text, gpointer user_data);
  void (*text) (const WtXmlElement *element, const char *piece, gsize length, gpointer user_data);
} WtXmlHandlers;

gboolean wt_xml_parse (WtSource *source, const WtXmlHandlers *handlers, gpointer user_data);

/* An attribute, or NULL. It can be had, and lasts, only during the start handler. */
const char *wt_xml_get (const WtXmlElement *element, const char *name);

static inline gboolean
wt_xml_is (const WtXmlElement *element, const char *parent, const char *name)
{
  return g_str_equal (element->name, name) && g_str_equal (element->parent, parent);
}

/* Whether the text begins as an XML document whose root is called @name. */
gboolean wt_xml_has_root (const WtSource *source, const char *name);

/* Fails with WT_ERROR_UNSUPPORTED if @element is the root and is not called @name. */
gboolean wt_xml_check_root (WtSource *source, const WtXmlElement *element, const char *name);

/* Appends @text so that it stays text, leaving out what XML cannot hold. */
void wt_xml_append_text (GString *out, const char *text);
