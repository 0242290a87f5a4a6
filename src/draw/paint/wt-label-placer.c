#include "draw/paint/wt-label-placer.h"

#define N_SIDES 16
#define MAX_SLIDES 24

/* In pixels, at a theme's size of 1. */
#define EDGE_MARGIN 3.0
#define LEAST_GAP 3.5
#define MAX_GAP_WITHOUT_LEADER 17.0
#define MIN_LEADER 8.0
#define ELBOW_ROOM 12.0
#define LEADER_CLEARANCE 3.0
#define SNUG_REACH 12.0
#define REACH 150.0

/* A name needs no leader if every other body is this many times as far away as its own. */
#define CLEAR_LEAD 1.35

/* What makes a place worse. The unit is arbitrary. */
#define COST_OF_FAR_SIDE 0.12
#define COST_PER_PIXEL_OUT 0.011
#define COST_PER_PIXEL_OVER 0.002
#define COST_PER_PIXEL_ALONG 0.002
#define COST_OF_COVERING 3.0
#define COST_OF_TOUCHING 0.13
#define COST_OF_LEADER 0.1
#define COST_OF_CROSSING 0.3
#define COST_OF_LEANING 0.15
#define COST_OF_CROWDING 0.4
#define MAX_SNUG_COST 0.75

typedef struct
{
  const WtOutline *outline;
  WtRect bounds;
} Rival;

/* The search for the place of one name. */
typedef struct
{
  const WtLabelPlacer *placer;
  const WtLabelOwner *owner;
  WtPlacing placing;
  GArray *rivals; /* the other bodies nearby */
  WtLabel best;
  double cost;
} Search;

WtLabelPlacer
wt_label_placer_start (GArray *labels, const WtView *view, const WtTheme *theme, gboolean confined)
{
  return (WtLabelPlacer){
    .map = wt_label_map_new (view),
    .labels = labels,
    .bodies = g_array_new (FALSE, FALSE, sizeof (WtOutline)),
    .body_bounds = g_array_new (FALSE, FALSE, sizeof (WtRect)),
    .frame = wt_rect_grow (wt_view_get_area (view), confined ? -EDGE_MARGIN : G_MAXINT),
    .paper = wt_theme_background (theme),
    .size = theme->size,
  };
}

void
wt_label_placer_clear (WtLabelPlacer *placer)
{
  g_clear_pointer (&placer->map, wt_label_map_free);
  g_clear_pointer (&placer->bodies, g_array_unref);
  g_clear_pointer (&placer->body_bounds, g_array_unref);
}

void
wt_label_placer_add_body (WtLabelPlacer *placer, const WtOutline *outline)
{
  WtRect bounds = wt_outline_get_bounds (outline);

  g_array_append_vals (placer->bodies, outline, 1);
  g_array_append_val (placer->body_bounds, bounds);
  wt_label_map_mark (placer->map, outline, WT_GROUND_BARRED);
}

void
wt_label_placer_reserve (WtLabelPlacer *placer, WtRect box)
{
  WtOutline outline = wt_outline_of_box (box, (WtPoint){ 1, 0 });

  wt_label_map_mark (placer->map, &outline, WT_GROUND_TAKEN);
}

void
wt_label_placer_add (WtLabelPlacer *placer, WtLabel label)
{
  WtOutline outline = wt_label_get_outline (&label);
  double covered = wt_label_map_rate (placer->map, &outline);

  if (label.plate.alpha == 0 && covered > 0 && isfinite (covered))
    label.plate = wt_colour_fade (placer->paper, 0.88);
  label.text = g_strdup (label.text);
  g_array_append_val (placer->labels, label);
  wt_label_map_mark (placer->map, &outline, WT_GROUND_TAKEN);
  if (wt_segment_length (label.leader) > 0)
    wt_label_map_mark_line (placer->map, label.leader, 1, WT_GROUND_TAKEN);
}

double
wt_label_placer_rate (const WtLabelPlacer *placer, const WtLabel *label)
{
  WtOutline outline;

  if (wt_label_map_forbids (placer->map, wt_rect_centre (label->box)))
    return INFINITY;
  outline = wt_label_get_outline (label);
  return wt_rect_encloses (placer->frame, wt_outline_get_bounds (&outline))
             ? wt_label_map_rate (placer->map, &outline)
             : INFINITY;
}

static double
cost_of_ground (const WtLabelPlacer *placer, const WtLabel *label)
{
  double covered = wt_label_placer_rate (placer, label);

  return COST_OF_COVERING * covered + fmin (COST_OF_TOUCHING, 6 * covered);
}

/* The distance from @box to the nearest rival, or @limit if that is less. Any distance below
 * @enough ends the search. */
static double
find_rival_gap (const Search *search, WtRect box, double limit, double enough)
{
  Rival *rivals = (Rival *) search->rivals->data;
  WtRect area = wt_rect_grow (box, limit);

  for (guint i = 0; i < search->rivals->len && limit >= enough; i++)
    if (wt_rects_meet (area, rivals[i].bounds))
      {
        Rival rival = rivals[i];

        limit = fmin (limit, wt_segment_length (wt_outline_find_bridge (rival.outline, box)));

        /* It is likely to be near the next place too. */
        rivals[i] = rivals[i / 8];
        rivals[i / 8] = rival;
      }
  return limit;
}

/* Whether the middle of @box, to which the eye goes, is nearer to a rival than to the owner. */
static gboolean
leans_away (const Search *search, WtRect box)
{
  WtPoint middle = wt_rect_centre (box);
  double own = wt_outline_distance (&search->owner->body, middle);

  return find_rival_gap (search, wt_rect_around (middle, 0), own, own) < own;
}

static gboolean
crosses_rival (const Search *search, WtSegment leader)
{
  for (guint i = 0; i < search->rivals->len; i++)
    {
      const Rival *rival = &g_array_index (search->rivals, Rival, i);
      WtOutline wide;

      if (!wt_segment_may_meet (leader, wt_rect_grow (rival->bounds, LEADER_CLEARANCE)))
        continue;
      wide = *rival->outline;

      wide.radius += CLAMP (wt_outline_distance (&wide, leader.from) - 0.5, 0, LEADER_CLEARANCE);

      /* A body that lies on the owner cannot be avoided. */
      if (wt_outline_find_exit (&wide, leader.from, wt_segment_heading (leader)) > 0
          && wt_outline_find_exit (&wide, leader.to, wt_point_heading (leader.to, leader.from)) > 0
          && wt_outline_distance (rival->outline, search->owner->centre) > 0)
        return TRUE;
    }
  return FALSE;
}

/* Gives @label a leader if it needs one, and returns the cost of that. */
static double
tie (const Search *search, WtLabel *label)
{
  const WtLabelOwner *owner = search->owner;
  double size = search->placer->size;
  WtSegment bridge = wt_outline_find_bridge (&owner->body, label->box);
  double gap = wt_segment_length (bridge);
  double elbow_room = ELBOW_ROOM * size;
  double clear_gap = CLEAR_LEAD * gap + 2;
  gboolean is_near =
      search->placing != WT_PLACE_ON_LEADER && gap <= owner->gap + MAX_GAP_WITHOUT_LEADER * size;
  double rival_gap =
      find_rival_gap (search, label->box, is_near ? fmax (clear_gap, elbow_room) : elbow_room,
                      search->placing == WT_PLACE_SNUG ? clear_gap : 0);
  double crowding = COST_OF_CROWDING * fmax (1 - rival_gap / elbow_room, 0);
  double covered;

  if (is_near && rival_gap >= clear_gap)
    return crowding + (leans_away (search, label->box) ? COST_OF_LEANING : 0);
  if (search->placing == WT_PLACE_SNUG || gap < MIN_LEADER * size || crosses_rival (search, bridge))
    return INFINITY;
  label->leader = bridge;
  covered = wt_label_map_rate_leader (search->placer->map, bridge);

  /* A leader that never comes out into the open is easily missed. */
  return COST_OF_LEADER + 2 * crowding + COST_OF_CROSSING * covered
         + (gap * (1 - covered) < MIN_LEADER * size / 2 ? COST_OF_CROWDING : 0);
}

/* Puts @box so that its outline meets @touch, on the @side of it. */
static WtRect
box_beside (WtPoint touch, WtPoint side, WtRect box)
{
  WtPoint lean = { CLAMP (2.2 * side.x, -1, 1), CLAMP (1.42 * side.y, -1, 1) };

  return wt_rect_centred (
      (WtPoint){ touch.x + lean.x * box.width / 2, touch.y + lean.y * box.height / 2 }, box.width,
      box.height);
}

/* @box, moved no more than it takes to lie in @frame. */
static WtRect
push_into (WtRect frame, WtRect box)
{
  frame = wt_rect_grow (frame, -0.01);
  box.x = MAX (MIN (box.x, frame.x + frame.width - box.width), frame.x);
  box.y = MAX (MIN (box.y, frame.y + frame.height - box.height), frame.y);
  return box;
}

static void
try_place (Search *search, WtPoint touch, WtPoint side, double cost)
{
  WtRect bounds = search->owner->bounds;
  WtRect box = box_beside (touch, side, search->best.box);
  WtLabel label = search->best;

  label.box = push_into (search->placer->frame, box);
  label.leader = (WtSegment){ 0 };
  cost += COST_PER_PIXEL_OUT * (fabs (label.box.x - box.x) + fabs (label.box.y - box.y));
  cost += COST_PER_PIXEL_OVER
          * MAX (MAX (bounds.x - box.x, box.x + box.width - bounds.x - bounds.width), 0);
  if (cost < search->cost)
    cost += cost_of_ground (search->placer, &label);
  if (cost < search->cost)
    cost += tie (search, &label);

  /* Of two mirror images the first wins, and not the rounding. */
  if (cost < search->cost - 1e-6)
    {
      search->best = label;
      search->cost = cost;
    }
}

static GArray *
list_rivals (const WtLabelPlacer *placer, const WtLabelOwner *owner, WtRect box, double reach)
{
  GArray *rivals = g_array_new (FALSE, FALSE, sizeof (Rival));
  WtRect own = wt_outline_get_bounds (&owner->body);
  double near = fmin (reach + LEAST_GAP, MAX_GAP_WITHOUT_LEADER * placer->size) + owner->gap;
  double range =
      owner->gap + LEAST_GAP + reach + fmax (CLEAR_LEAD * near + 2, ELBOW_ROOM * placer->size);
  WtRect area = wt_rect_centred (wt_rect_centre (own), own.width + 2 * (range + box.width),
                                 own.height + 2 * (range + box.height));
  gboolean has_met_owner = FALSE;

  for (guint i = 0; i < placer->bodies->len; i++)
    {
      WtRect bounds = g_array_index (placer->body_bounds, WtRect, i);

      if (!wt_rects_meet (area, bounds))
        continue;
      if (!has_met_owner && wt_rect_encloses (own, bounds) && wt_rect_encloses (bounds, own))
        has_met_owner = TRUE;
      else
        g_array_append_vals (rivals,
                             &(Rival){ &g_array_index (placer->bodies, WtOutline, i), bounds }, 1);
    }
  return rivals;
}

gboolean
wt_label_placer_add_beside (WtLabelPlacer *placer,
                            WtLabel label,
                            const WtLabelOwner *owner,
                            WtPlacing placing)
{
  static const double rings[] = { 0, 3, 7, 12, 18, 25, 33, 42, 53, 66, 82, 100, 122, 150 };
  double reach = placing == WT_PLACE_SNUG ? SNUG_REACH : REACH;
  double limit = placing == WT_PLACE_SNUG ? MAX_SNUG_COST : INFINITY;
  g_autoptr (GArray) rivals = list_rivals (placer, owner, label.box, reach * placer->size);
  Search search = { placer, owner, placing, rivals, label, limit };
  WtPoint sides[N_SIDES];
  double rims[N_SIDES];

  for (guint i = 0; i < N_SIDES; i++)
    {
      sides[i] = wt_point_turn (owner->side, 2 * G_PI * i / N_SIDES);
      rims[i] = fmax (wt_outline_find_exit (&owner->body, owner->centre, sides[i]), 0);
    }
  for (guint ring = 0; ring < G_N_ELEMENTS (rings) && rings[ring] <= reach
                       && COST_PER_PIXEL_OUT * rings[ring] < search.cost;
       ring++)
    for (guint i = 0; i < N_SIDES; i++)
      try_place (&search,
                 wt_point_step (owner->centre, sides[i],
                                rims[i] + owner->gap + LEAST_GAP + rings[ring] * placer->size),
                 sides[i],
                 COST_OF_FAR_SIDE * (1 - wt_point_dot (sides[i], owner->side)) / 2
                     + COST_PER_PIXEL_OUT * rings[ring]);
  if (search.cost >= limit)
    return FALSE;
  wt_label_placer_add (placer, search.best);
  return TRUE;
}

double
wt_label_placer_slide (const WtLabelPlacer *placer, WtLabel *label, WtSegment line)
{
  WtLabel moved = *label;
  double best = INFINITY;
  double slack, step;

  if (!wt_segment_clip (&line, placer->frame))
    return INFINITY;
  slack = wt_segment_length (line) / 2;
  step = fmax (4, slack / MAX_SLIDES);
  for (guint i = 0; i <= 2 * MAX_SLIDES; i++)
    {
      guint n_steps = (i + 1) / 2;
      double along = step * n_steps;
      double cost = COST_PER_PIXEL_ALONG * along;

      if (along > slack || cost >= best)
        break;
      moved.box =
          wt_rect_centred (wt_point_step (wt_segment_middle (line), wt_segment_heading (line),
                                          i % 2 ? -along : along),
                           label->box.width, label->box.height);

      /* Badges and tags are meant to cover their lines. */
      if (label->kind == WT_LABEL_WAVELENGTH || label->kind == WT_LABEL_LOAD)
        cost += isinf (wt_label_placer_rate (placer, &moved)) ? INFINITY : 0;
      else
        cost += cost_of_ground (placer, &moved);
      if (cost < best - 1e-6)
        {
          best = cost;
          *label = moved;
        }
    }
  return best;
}
