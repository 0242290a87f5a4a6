#include "config.h"

#include "draw/report/wt-pages.h"

#include <glib/gi18n.h>

#define SIDE_MARGIN ((WT_PAGE_SHORT_SIDE - WT_PAGE_TEXT_WIDTH) / 2)
#define TOP_MARGIN 60.0
#define BOTTOM_MARGIN 76.0
#define FOOTER_FROM_BOTTOM 50.0
#define MAX_FOOTER_CHARS 50
#define SUBHEADING_GAP 16.0
#define SUBHEADING_HEIGHT 24.0
#define PARAGRAPH_GAP 6.0
#define ITEM_INDENT 22.0
#define MAX_PARAGRAPH_CHARS 1200

typedef struct
{
  char *text;
  WtFont font;
  WtRect box;
  WtTextAlign align;
  WtColour colour;
} Words;

typedef struct
{
  WtPageShape shape;
  GArray *marks;
  GArray *words; /* painted over the marks */
} Page;

struct _WtPages
{
  GArray *pages;
  GArray *sections;
  char *footer;
  WtInks inks;
  guint at_hand;
  double top; /* of what is still free there */
};

static void
words_clear (gpointer words)
{
  g_free (((Words *) words)->text);
}

static void
page_clear (gpointer data)
{
  Page *page = data;

  g_array_unref (page->marks);
  g_array_unref (page->words);
}

static const Page *
get_page (const WtPages *pages, guint page)
{
  return &g_array_index (pages->pages, Page, page);
}

WtPages *
wt_pages_new (const char *footer)
{
  g_return_val_if_fail (footer != NULL, NULL);

  WtPages *pages = g_new0 (WtPages, 1);

  pages->pages = g_array_new (FALSE, FALSE, sizeof (Page));
  g_array_set_clear_func (pages->pages, page_clear);
  pages->sections = g_array_new (FALSE, FALSE, sizeof (WtSection));
  pages->footer = wt_text_shorten (footer, MAX_FOOTER_CHARS);
  pages->inks = wt_theme_inks (&WT_THEME_LIGHT);
  wt_pages_turn (pages, WT_PAGE_UPRIGHT);
  return pages;
}

void
wt_pages_free (WtPages *pages)
{
  g_array_unref (pages->pages);
  g_array_unref (pages->sections);
  g_free (pages->footer);
  g_free (pages);
}

guint
wt_pages_count (const WtPages *pages)
{
  return pages->pages->len;
}

static WtRect
get_paper (WtPageShape shape)
{
  return shape == WT_PAGE_UPRIGHT ? (WtRect){ 0, 0, WT_PAGE_SHORT_SIDE, WT_PAGE_LONG_SIDE }
                                  : (WtRect){ 0, 0, WT_PAGE_LONG_SIDE, WT_PAGE_SHORT_SIDE };
}

WtRect
wt_pages_get_paper (const WtPages *pages, guint page)
{
  return get_paper (get_page (pages, page)->shape);
}

const WtInks *
wt_pages_get_inks (const WtPages *pages)
{
  return &pages->inks;
}

const GArray *
wt_pages_get_sections (const WtPages *pages)
{
  return pages->sections;
}

WtRect
wt_page_shape_get_room (WtPageShape shape)
{
  WtRect paper = get_paper (shape);

  return (WtRect){ SIDE_MARGIN, TOP_MARGIN, paper.width - 2 * SIDE_MARGIN,
                   paper.height - TOP_MARGIN - BOTTOM_MARGIN };
}

WtRect
wt_pages_get_room (const WtPages *pages)
{
  WtRect room = wt_page_shape_get_room (get_page (pages, pages->at_hand)->shape);

  return (WtRect){ room.x, pages->top, room.width, room.y + room.height - pages->top };
}

static void
paint_words (const Words *words, const WtPen *pen)
{
  WtPoint point = { words->box.x + wt_text_align_get_share (words->align) * words->box.width,
                    words->box.y + wt_text_measure (words->text, words->font).height / 2 };

  wt_pen_text_aligned (pen, words->text, words->font, point, words->align, words->colour);
}

void
wt_pages_paint (const WtPages *pages, guint page, cairo_t *cr)
{
  g_return_if_fail (pages != NULL && page < pages->pages->len);

  const Page *own = get_page (pages, page);
  WtRect paper = get_paper (own->shape);
  WtRect foot = { SIDE_MARGIN, paper.height - FOOTER_FROM_BOTTOM, paper.width - 2 * SIDE_MARGIN };
  g_autofree char *number = g_strdup_printf (_ ("Page %u of %u"), page + 1, pages->pages->len);
  g_auto (WtPen) pen = wt_pen_start (cr, &WT_THEME_LIGHT, paper);

  pen.for_figure = TRUE;
  wt_pen_box (&pen, paper, 0, pen.inks.paper);
  for (guint i = 0; i < own->marks->len; i++)
    {
      const WtMark *mark = &g_array_index (own->marks, WtMark, i);

      mark->paint (mark, &pen);
    }
  for (guint i = 0; i < own->words->len; i++)
    paint_words (&g_array_index (own->words, Words, i), &pen);
  paint_words (&(Words){ pages->footer, { 10 }, foot, WT_TEXT_LEFT, pen.inks.muted }, &pen);
  paint_words (&(Words){ number, { 10 }, foot, WT_TEXT_RIGHT, pen.inks.muted }, &pen);
}

void
wt_pages_turn (WtPages *pages, WtPageShape shape)
{
  Page page = { shape, g_array_new (FALSE, FALSE, sizeof (WtMark)),
                g_array_new (FALSE, FALSE, sizeof (Words)) };

  g_array_set_clear_func (page.words, words_clear);
  g_array_append_val (pages->pages, page);
  wt_pages_return (pages, pages->pages->len - 1, TOP_MARGIN);
}

gboolean
wt_pages_make_room (WtPages *pages, double height)
{
  if (height <= wt_pages_get_room (pages).height + 1e-6 || pages->top == TOP_MARGIN)
    return FALSE;
  wt_pages_turn (pages, WT_PAGE_UPRIGHT);
  return TRUE;
}

WtRect
wt_pages_take (WtPages *pages, double height)
{
  WtRect box;

  wt_pages_make_room (pages, height);
  box = wt_pages_get_room (pages);
  box.height = height;
  pages->top += height;
  return box;
}

void
wt_pages_skip (WtPages *pages, double height)
{
  if (pages->top > TOP_MARGIN)
    pages->top += height;
}

void
wt_pages_return (WtPages *pages, guint page, double top)
{
  g_return_if_fail (page < pages->pages->len);

  pages->at_hand = page;
  pages->top = top;
}

void
wt_pages_put (WtPages *pages, WtMark mark)
{
  g_array_append_val (get_page (pages, pages->at_hand)->marks, mark);
}

static void
paint_box (const WtMark *mark, WtPen *pen)
{
  wt_pen_box (pen, mark->box, mark->value, mark->colour);
}

void
wt_pages_put_box (WtPages *pages, WtRect box, double corner, WtColour colour)
{
  wt_pages_put (pages, (WtMark){ paint_box, box, colour, corner });
}

void
wt_pages_put_rule (WtPages *pages, WtRect above, double strength)
{
  wt_pages_put_box (pages, (WtRect){ above.x, above.y + above.height - 0.75, above.width, 0.75 }, 0,
                    wt_colour_mix (pages->inks.paper, pages->inks.ink, strength));
}

void
wt_pages_put_text (WtPages *pages,
                   const char *text,
                   WtFont font,
                   WtRect box,
                   WtTextAlign align,
                   WtColour colour)
{
  Words words = { g_strdup (text), font, box, align, colour };

  g_array_append_val (get_page (pages, pages->at_hand)->words, words);
}

static void
put_heading (WtPages *pages, const char *title)
{
  WtRect box = wt_pages_take (pages, WT_SECTION_HEIGHT);
  WtSection section = { title, pages->at_hand, box.y };
  g_autofree char *number = g_strdup_printf ("%u", pages->sections->len + 1);
  WtFont font = { 19, TRUE };

  g_array_append_val (pages->sections, section);
  box.height = 31;
  wt_pages_put_rule (pages, box, 0.3);
  wt_pages_put_text (pages, number, font, box, WT_TEXT_LEFT, pages->inks.band);
  box.x += ITEM_INDENT;
  wt_pages_put_text (pages, title, font, box, WT_TEXT_LEFT, pages->inks.ink);
}

void
wt_pages_add_section (WtPages *pages, const char *title, double height)
{
  wt_pages_skip (pages, WT_SECTION_GAP);
  if (get_page (pages, pages->at_hand)->shape == WT_PAGE_SIDEWAYS)
    wt_pages_turn (pages, WT_PAGE_UPRIGHT);
  wt_pages_make_room (pages, WT_SECTION_HEIGHT + height);
  put_heading (pages, title);
}

void
wt_pages_add_section_page (WtPages *pages, const char *title, WtPageShape shape)
{
  wt_pages_turn (pages, shape);
  put_heading (pages, title);
}

void
wt_pages_add_subheading (WtPages *pages, const char *title, double height)
{
  wt_pages_skip (pages, SUBHEADING_GAP);
  wt_pages_make_room (pages, SUBHEADING_HEIGHT + height);
  wt_pages_put_text (pages, title, (WtFont){ 13.5, TRUE }, wt_pages_take (pages, SUBHEADING_HEIGHT),
                     WT_TEXT_LEFT, pages->inks.ink);
}

static WtRect
add_indented (WtPages *pages, const char *text, double indent)
{
  g_autofree char *shown = wt_text_shorten (text, MAX_PARAGRAPH_CHARS);
  WtFont font = { WT_BODY_FONT.size, FALSE, WT_PAGE_TEXT_WIDTH - indent };
  WtRect box = wt_pages_take (pages, wt_text_measure (shown, font).height);

  wt_pages_put_text (pages, shown, font, (WtRect){ box.x + indent, box.y }, WT_TEXT_LEFT,
                     pages->inks.ink);
  wt_pages_skip (pages, PARAGRAPH_GAP);
  return box;
}

void
wt_pages_add_paragraph (WtPages *pages, const char *text)
{
  if (text != NULL)
    add_indented (pages, text, 0);
}

void
wt_pages_add_item (WtPages *pages, WtMark sign, const char *text)
{
  double side = wt_text_measure ("x", WT_BODY_FONT).height;
  WtRect box;

  if (text == NULL)
    return;
  box = add_indented (pages, text, ITEM_INDENT);
  sign.box = (WtRect){ box.x - 1, box.y, side, side };
  wt_pages_put (pages, sign);
}
