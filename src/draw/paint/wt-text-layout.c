#include "draw/paint/wt-text-layout.h"

#include <pango/pangocairo.h>

#include "draw/paint/wt-svg-text.h"

#define FAMILY "Cantarell, Sans"
#define MAX_REMEMBERED 8192

/* With less room, the start of a name tells more than a stub of each end. */
#define MIN_CHARS_FOR_TAIL 14

/* Cairo sets glyphs on whole pixels, where only advances of whole pixels look even. */
typedef enum
{
  SPACING_EXACT,
  SPACING_WHOLE_PIXELS,
  N_SPACINGS,
} Spacing;

typedef struct
{
  char *text;
  WtFont font;
  PangoLayout *layouts[N_SPACINGS]; /* each made when it is first needed */
  WtRect boxes[N_SPACINGS];
} Shaped;

typedef struct
{
  PangoContext *contexts[N_SPACINGS];
  GHashTable *shaped;
} Typesetter;

static guint
shaped_hash (gconstpointer data)
{
  const Shaped *shaped = data;

  return g_str_hash (shaped->text) + 977 * (guint) (2 * shaped->font.size);
}

static gboolean
shaped_equal (gconstpointer first, gconstpointer second)
{
  const Shaped *a = first;
  const Shaped *b = second;

  return a->font.size == b->font.size && a->font.bold == b->font.bold
         && a->font.wrap == b->font.wrap && g_str_equal (a->text, b->text);
}

static void
shaped_free (gpointer data)
{
  Shaped *shaped = data;

  for (Spacing spacing = 0; spacing < N_SPACINGS; spacing++)
    g_clear_object (&shaped->layouts[spacing]);
  g_free (shaped->text);
  g_free (shaped);
}

static void
typesetter_free (gpointer data)
{
  Typesetter *typesetter = data;

  g_hash_table_unref (typesetter->shaped);
  for (Spacing spacing = 0; spacing < N_SPACINGS; spacing++)
    g_object_unref (typesetter->contexts[spacing]);
  g_free (typesetter);
}

static PangoContext *
context_new (Spacing spacing)
{
  PangoContext *context = pango_font_map_create_context (pango_cairo_font_map_get_default ());
  cairo_font_options_t *options = cairo_font_options_create ();
  gboolean whole = spacing == SPACING_WHOLE_PIXELS;

  cairo_font_options_set_antialias (options, CAIRO_ANTIALIAS_GRAY);
  cairo_font_options_set_hint_style (options,
                                     whole ? CAIRO_HINT_STYLE_SLIGHT : CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  pango_cairo_context_set_font_options (context, options);
  pango_context_set_round_glyph_positions (context, whole);
  cairo_font_options_destroy (options);
  return context;
}

static Typesetter *
get_typesetter (void)
{
  static GPrivate own = G_PRIVATE_INIT (typesetter_free);
  Typesetter *typesetter = g_private_get (&own);

  if (typesetter == NULL)
    {
      typesetter = g_new (Typesetter, 1);
      for (Spacing spacing = 0; spacing < N_SPACINGS; spacing++)
        typesetter->contexts[spacing] = context_new (spacing);
      typesetter->shaped = g_hash_table_new_full (shaped_hash, shaped_equal, shaped_free, NULL);
      g_private_set (&own, typesetter);
    }
  return typesetter;
}

static void
lay_out (Shaped *shaped, PangoContext *context, Spacing spacing)
{
  PangoLayout *layout = pango_layout_new (context);
  g_autoptr (PangoFontDescription) description = pango_font_description_new ();
  PangoRectangle logical;

  pango_font_description_set_family_static (description, FAMILY);
  pango_font_description_set_absolute_size (description, shaped->font.size * PANGO_SCALE);
  pango_font_description_set_weight (description,
                                     shaped->font.bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
  pango_layout_set_font_description (layout, description);

  /* "A → B" must keep its order, whatever the script of the first name. */
  pango_layout_set_auto_dir (layout, FALSE);
  if (shaped->font.wrap > 0)
    {
      pango_layout_set_width (layout, shaped->font.wrap * PANGO_SCALE);
      pango_layout_set_wrap (layout, PANGO_WRAP_WORD_CHAR);
    }
  pango_layout_set_text (layout, shaped->text, -1);
  pango_layout_get_extents (layout, NULL, &logical);
  shaped->layouts[spacing] = layout;
  shaped->boxes[spacing] = (WtRect){ 0, 0, pango_units_to_double (logical.width),
                                     pango_units_to_double (logical.height) };
}

/* The result lasts until the next call. */
static const Shaped *
shape (const char *text, WtFont font, Spacing spacing)
{
  Typesetter *typesetter = get_typesetter ();
  Shaped wanted = { (char *) text, { MAX (round (2 * font.size) / 2, 1), font.bold, font.wrap } };
  Shaped *shaped = g_hash_table_lookup (typesetter->shaped, &wanted);

  if (shaped == NULL)
    {
      if (g_hash_table_size (typesetter->shaped) >= MAX_REMEMBERED)
        g_hash_table_remove_all (typesetter->shaped);
      shaped = g_memdup2 (&wanted, sizeof wanted);
      shaped->text = g_strdup (text);
      g_hash_table_add (typesetter->shaped, shaped);
    }
  if (shaped->layouts[spacing] == NULL)
    lay_out (shaped, typesetter->contexts[spacing], spacing);
  return shaped;
}

WtRect
wt_text_measure (const char *text, WtFont font)
{
  return shape (text, font, SPACING_EXACT)->boxes[SPACING_EXACT];
}

static gboolean
is_printable (gunichar character)
{
  return !g_unichar_iscntrl (character) && character != 0x2028 && character != 0x2029
         && character != 0xfffe && character != 0xffff;
}

char *
wt_text_shorten (const char *name, guint max_chars)
{
  gsize length = g_utf8_strlen (name, -1);
  gboolean numbered = length > 0 && g_ascii_isdigit (name[strlen (name) - 1]);
  gsize tail = max_chars >= MIN_CHARS_FOR_TAIL || numbered ? max_chars / 3 : 0;
  gsize head = length > max_chars ? max_chars - tail - 1 : length;
  GString *result = g_string_sized_new (32);

  for (gsize i = 0; i < length; i++, name = g_utf8_next_char (name))
    {
      gunichar character = g_utf8_get_char (name);

      if (i == head)
        g_string_append (result, "…");
      else if (i < head || i >= length - tail)
        g_string_append_unichar (result, is_printable (character) ? character : ' ');
    }
  return g_string_free (result, FALSE);
}

char *
wt_text_fit (const char *name, WtFont font, double width)
{
  guint n_chars = g_utf8_strlen (name, -1);
  char *line = wt_text_shorten (name, n_chars);

  while (n_chars > 2 && wt_text_measure (line, font).width > width)
    {
      g_free (line);
      line = wt_text_shorten (name, --n_chars);
    }
  return line;
}

void
wt_pen_text_aligned (const WtPen *pen,
                     const char *text,
                     WtFont font,
                     WtPoint point,
                     WtTextAlign align,
                     WtColour colour)
{
  gboolean whole =
      font.wrap == 0 && !wt_cairo_is_vector (pen->cr) && wt_cairo_get_density (pen->cr) == 1;
  Spacing spacing = whole ? SPACING_WHOLE_PIXELS : SPACING_EXACT;
  const Shaped *shaped = shape (text, font, spacing);
  WtRect box = shaped->boxes[spacing];
  WtRect seen;

  box.x = point.x - wt_text_align_get_share (align) * box.width;
  box.y = point.y - box.height / 2;
  seen = wt_rect_intersection (box, pen->reach);

  if (seen.width < 0 || seen.height < 0
      || !wt_svg_text_collect (pen->cr, shaped->layouts[spacing], (WtPoint){ box.x, box.y }, align,
                               colour))
    return;
  wt_pen_set_colour (pen, colour);
  cairo_move_to (pen->cr, box.x, box.y);
  pango_cairo_show_layout (pen->cr, shaped->layouts[spacing]);
  cairo_new_path (pen->cr);
}

void
wt_pen_text (const WtPen *pen, const char *text, WtFont font, WtPoint centre, WtColour colour)
{
  wt_pen_text_aligned (pen, text, font, centre, WT_TEXT_CENTRE, colour);
}

WtRect
wt_pen_text_from (const WtPen *pen, const char *text, WtFont font, WtPoint corner, WtColour colour)
{
  WtRect box = wt_text_measure (text, font);

  box.x = corner.x;
  box.y = corner.y;
  wt_pen_text_aligned (pen, text, font, (WtPoint){ box.x, wt_rect_centre (box).y }, WT_TEXT_LEFT,
                       colour);
  return box;
}

void
wt_pen_text_along (const WtPen *pen,
                   const char *text,
                   WtFont font,
                   WtPoint centre,
                   WtPoint heading,
                   WtColour colour)
{
  const Shaped *shaped = shape (text, font, SPACING_EXACT);
  WtPoint corner = { -shaped->boxes[SPACING_EXACT].width / 2,
                     -shaped->boxes[SPACING_EXACT].height / 2 };

  cairo_save (pen->cr);
  cairo_transform (pen->cr, &(cairo_matrix_t){ heading.x, heading.y, -heading.y, heading.x,
                                               centre.x, centre.y });
  if (wt_svg_text_collect (pen->cr, shaped->layouts[SPACING_EXACT], corner, WT_TEXT_CENTRE, colour))
    {
      wt_pen_set_colour (pen, colour);
      cairo_move_to (pen->cr, corner.x, corner.y);

      /* Slanting glyphs would each jump to a whole pixel, so they are filled as shapes. */
      if (wt_cairo_is_vector (pen->cr) || heading.x == 0)
        pango_cairo_show_layout (pen->cr, shaped->layouts[SPACING_EXACT]);
      else
        pango_cairo_layout_path (pen->cr, shaped->layouts[SPACING_EXACT]);
      cairo_fill (pen->cr);
    }
  cairo_restore (pen->cr);
}
