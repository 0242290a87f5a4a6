/* Pages of A4 that are filled from the top down. What is put on them is kept as marks, so that a
 * page can be painted when the number of pages is known. Lengths are in pixels, 96 to the inch. */

#pragma once

#include "draw/paint/wt-text-layout.h"

#define WT_PAGE_SHORT_SIDE (210 * 96 / 25.4)
#define WT_PAGE_LONG_SIDE (297 * 96 / 25.4)

/* Of the text on an upright page. */
#define WT_PAGE_TEXT_WIDTH 670.0

#define WT_BODY_FONT ((WtFont){ 12.5 })
#define WT_SMALL_FONT ((WtFont){ 11 })

typedef enum
{
  WT_PAGE_UPRIGHT,
  WT_PAGE_SIDEWAYS,
} WtPageShape;

typedef struct _WtMark WtMark;
typedef void (*WtMarkFunc) (const WtMark *mark, WtPen *pen);

/* The last three members are for @paint to read. */
struct _WtMark
{
  WtMarkFunc paint;
  WtRect box;
  WtColour colour;
  double value;
  gconstpointer subject; /* must outlive the pages */
};

typedef struct
{
  const char *title;
  guint page;
  double top;
} WtSection;

typedef struct _WtPages WtPages;

/* Begins the first page. Each page has @footer at its foot, beside its number. */
WtPages *wt_pages_new (const char *footer);
void wt_pages_free (WtPages *pages);

guint wt_pages_count (const WtPages *pages);
WtRect wt_pages_get_paper (const WtPages *pages, guint page);
const WtInks *wt_pages_get_inks (const WtPages *pages);

/* The WtSection values, in order. */
const GArray *wt_pages_get_sections (const WtPages *pages);

void wt_pages_paint (const WtPages *pages, guint page, cairo_t *cr);

/* The part of an empty page that can be filled, and what is left of it on the page at hand. */
WtRect wt_page_shape_get_room (WtPageShape shape);
WtRect wt_pages_get_room (const WtPages *pages);

/* Begins a new page. */
void wt_pages_turn (WtPages *pages, WtPageShape shape);

/* Begins an upright page unless the one at hand has @height left. Returns whether it did. */
gboolean wt_pages_make_room (WtPages *pages, double height);

/* Makes room for @height, and returns it across the page. What follows comes below. */
WtRect wt_pages_take (WtPages *pages, double height);

/* Leaves a gap, except at the top of a page. */
void wt_pages_skip (WtPages *pages, double height);

/* Goes back to @top on an earlier @page, to fill what was left free there. */
void wt_pages_return (WtPages *pages, guint page, double top);

/* These put something on the page at hand, and take no room. Text hangs from the top of @box. */
void wt_pages_put (WtPages *pages, WtMark mark);
void wt_pages_put_box (WtPages *pages, WtRect box, double corner, WtColour colour);
void wt_pages_put_rule (WtPages *pages, WtRect above, double strength);
void wt_pages_put_text (WtPages *pages,
                        const char *text,
                        WtFont font,
                        WtRect box,
                        WtTextAlign align,
                        WtColour colour);

/* The gap above the heading of a section, and the room that it takes. */
#define WT_SECTION_GAP 28.0
#define WT_SECTION_HEIGHT 44.0

/* These add a heading, on an upright page that has @height for what follows it. The @title of a
 * section is not copied. */
void wt_pages_add_section (WtPages *pages, const char *title, double height);
void wt_pages_add_subheading (WtPages *pages, const char *title, double height);

/* Begins a section on a new page. */
void wt_pages_add_section_page (WtPages *pages, const char *title, WtPageShape shape);

/* A paragraph, cut short if it is very long; nothing if @text is NULL. An item has the @sign in
 * the margin on its left, whose box is filled in. */
void wt_pages_add_paragraph (WtPages *pages, const char *text);
void wt_pages_add_item (WtPages *pages, WtMark sign, const char *text);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtPages, wt_pages_free)
