/* Text that has been given its place in one view. */

#pragma once

#include "draw/paint/wt-pick.h"
#include "draw/paint/wt-text-layout.h"

typedef enum
{
  WT_LABEL_NAME,
  WT_LABEL_WAVELENGTH, /* a badge in its colour */
  WT_LABEL_LOAD,       /* a hollow tag that points its way */
  WT_LABEL_LENGTH,
  WT_LABEL_TREE, /* a square plate in its style */
} WtLabelKind;

typedef struct
{
  WtLabelKind kind;
  WtPick owner;
  char *text;
  WtFont font;
  WtColour ink;
  WtRect box;       /* before it is turned about its middle */
  WtPoint heading;  /* the unit vector along which the text runs */
  WtColour plate;   /* fills the box; transparent for none */
  WtSegment leader; /* a hairline from its owner; of no length for none */
  WtPoint flow;     /* of a load: the unit vector of its way, or zero for each way */
  guint style;      /* of a tree */
} WtLabel;

/* A level label of the size that @text needs, with no place yet. It borrows @text. */
WtLabel wt_label_make (WtLabelKind kind, WtPick owner, char *text, WtFont font, WtColour ink);

/* Turns @label to run along the unit vector @way, or against it if that reads better. */
void wt_label_turn (WtLabel *label, WtPoint way);

/* Turns a load to point along @way, or to point @both_ways along it. */
void wt_label_point (WtLabel *label, WtPoint way, gboolean both_ways);

static inline gboolean
wt_label_points_both_ways (const WtLabel *label)
{
  return label->flow.x == 0 && label->flow.y == 0;
}

static inline WtOutline
wt_label_get_outline (const WtLabel *label)
{
  return wt_outline_of_box (label->box, label->heading);
}

void wt_label_paint (const WtLabel *label, const WtPen *pen, double opacity);

/* An array of WtLabel that owns their texts. */
GArray *wt_labels_new (void);

WtRect wt_labels_measure (const GArray *labels);

/* The owner of the label at @point. */
WtPick wt_labels_pick (const GArray *labels, WtPoint point);

/* The labels of the view that a scene was last asked for. */
typedef struct
{
  GArray *labels; /* or NULL */
  WtView view;
  gboolean confined; /* to the viewport */
} WtLabelCache;

/* True if @cache holds these labels. If not, it is emptied for the caller to fill. */
gboolean wt_label_cache_select (WtLabelCache *cache, const WtView *view, gboolean confined);
void wt_label_cache_clear (WtLabelCache *cache);
