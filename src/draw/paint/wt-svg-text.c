#include "draw/paint/wt-svg-text.h"

/* The stand-ins are no wider than Cantarell, so their words fit where its own did. */
#define FAMILIES "Cantarell, 'Segoe UI', Helvetica, Arial, 'Liberation Sans', sans-serif"

struct _WtSvgText
{
  GString *elements;
  gboolean outlines;
};

static const cairo_user_data_key_t collector_key;

WtSvgText *
wt_svg_text_attach (cairo_t *cr, gboolean outlines)
{
  g_return_val_if_fail (cr != NULL, NULL);

  WtSvgText *svg = g_new (WtSvgText, 1);

  *svg = (WtSvgText){ g_string_new (NULL), outlines };
  cairo_set_user_data (cr, &collector_key, svg, NULL);
  return svg;
}

void
wt_svg_text_free (WtSvgText *svg)
{
  g_string_free (svg->elements, TRUE);
  g_free (svg);
}

static const char *
format_number (char buffer[G_ASCII_DTOSTR_BUF_SIZE], double number)
{
  return g_ascii_formatd (buffer, G_ASCII_DTOSTR_BUF_SIZE, "%.7g", round (1e4 * number) / 1e4 + 0);
}

static void
append_attribute (GString *out, const char *name, double number)
{
  char buffer[G_ASCII_DTOSTR_BUF_SIZE];

  g_string_append_printf (out, " %s=\"%s\"", name, format_number (buffer, number));
}

/* Places the origin of an element at the point @origin of @cr. */
static void
append_transform (GString *out, cairo_t *cr, WtPoint origin)
{
  char buffer[G_ASCII_DTOSTR_BUF_SIZE];
  cairo_matrix_t m;

  cairo_get_matrix (cr, &m);
  cairo_user_to_device (cr, &origin.x, &origin.y);

  const double numbers[] = { m.xx, m.yx, m.xy, m.yy, origin.x, origin.y };

  for (guint i = 0; i < G_N_ELEMENTS (numbers); i++)
    g_string_append_printf (out, i == 0 ? " transform=\"matrix(%s" : " %s",
                            format_number (buffer, numbers[i]));
  g_string_append (out, ")\"");
}

static void
append_font (GString *out, const PangoFontDescription *font)
{
  append_attribute (out, "font-size",
                    pango_units_to_double (pango_font_description_get_size (font)));
  if (pango_font_description_get_weight (font) == PANGO_WEIGHT_BOLD)
    g_string_append (out, " font-weight=\"bold\"");
}

static void
append_fill (GString *out, WtColour colour)
{
  g_string_append_printf (out, " fill=\"#%02x%02x%02x\"", (guint) round (255 * colour.red),
                          (guint) round (255 * colour.green), (guint) round (255 * colour.blue));
  if (colour.alpha < 1)
    append_attribute (out, "fill-opacity", colour.alpha);
}

static void
append_words (GString *out, PangoLayout *layout, const PangoLayoutLine *line)
{
  g_autofree char *text =
      g_strndup (pango_layout_get_text (layout) + line->start_index, line->length);
  g_autofree char *printable = wt_text_shorten (text, G_MAXUINT);
  g_autofree char *escaped = g_markup_escape_text (printable, -1);

  g_string_append (out, escaped);
}

/* One element holds all the lines, so that an editor takes them for one paragraph. */
static void
append_lines (GString *out, PangoLayout *layout)
{
  g_autoptr (PangoLayoutIter) iter = pango_layout_get_iter (layout);

  do
    {
      g_string_append (out, "<tspan x=\"0\"");
      append_attribute (out, "y",
                        pango_units_to_double (pango_layout_iter_get_baseline (iter)
                                               - pango_layout_get_baseline (layout)));
      append_words (g_string_append_c (out, '>'), layout,
                    pango_layout_iter_get_line_readonly (iter));
      g_string_append (out, "</tspan>");
    }
  while (pango_layout_iter_next_line (iter));
}

gboolean
wt_svg_text_collect (cairo_t *cr,
                     PangoLayout *layout,
                     WtPoint corner,
                     WtTextAlign align,
                     WtColour colour)
{
  WtSvgText *svg = cairo_get_user_data (cr, &collector_key);
  gboolean one_line;
  PangoRectangle box;
  GString *out;

  if (svg == NULL || *pango_layout_get_text (layout) == '\0')
    return TRUE;
  one_line = pango_layout_get_line_count (layout) == 1;
  if (!one_line)
    align = WT_TEXT_LEFT;
  pango_layout_get_extents (layout, NULL, &box);

  out = g_string_append (svg->elements, "<text");
  append_transform (
      out, cr,
      (WtPoint){ corner.x + wt_text_align_get_share (align) * pango_units_to_double (box.width),
                 corner.y + pango_units_to_double (pango_layout_get_baseline (layout)) });
  append_font (out, pango_layout_get_font_description (layout));
  if (!svg->outlines)
    append_fill (out, colour);
  if (align != WT_TEXT_LEFT)
    g_string_append_printf (out, " text-anchor=\"%s\"", align == WT_TEXT_RIGHT ? "end" : "middle");
  g_string_append_c (out, '>');
  if (one_line)
    append_words (out, layout, pango_layout_get_line_readonly (layout, 0));
  else
    append_lines (out, layout);
  g_string_append (out, "</text>\n");
  return svg->outlines;
}

void
wt_svg_text_insert (const WtSvgText *svg, GString *file)
{
  g_return_if_fail (svg != NULL && file != NULL);

  const char *end = g_strrstr (file->str, "</svg>");
  g_autofree char *group = g_strconcat (
      "<g id=\"text\" font-family=\"" FAMILIES "\" xml:space=\"preserve\"",
      svg->outlines ? " fill-opacity=\"0\"" : "", ">\n", svg->elements->str, "</g>\n", NULL);

  if (end != NULL)
    g_string_insert (file, end - file->str, group);
}
