/* The network in a step that has contracted some links. It paints a smaller network in the frame of
 * the whole one, and translates between the numbers of their nodes and links. */

#include "draw/layout/wt-contraction.h"
#include "draw/network/wt-network-scene.h"
#include "util/wt-sort.h"

/* Fits and figures leave this many pixels free round a scene, which a merged name may take. */
#define OVERHANG 12.0

typedef struct
{
  WtScene scene;
  WtContraction *contraction;
  WtStep step;    /* in the numbers of the contraction, whose arrays of links it owns */
  WtScene *whole; /* only measured */
  WtScene *shrunk;
} ContractedScene;

static WtScene *
get_shrunk (WtScene *scene)
{
  return ((ContractedScene *) scene)->shrunk;
}

static WtPick
to_shrunk (const ContractedScene *self, WtPick item)
{
  if (!wt_scene_has (&self->scene, item))
    return (WtPick){ WT_PICK_NOTHING };
  if (item.kind == WT_PICK_NODE)
    item.index = self->contraction->node_of[item.index];
  else if (item.kind == WT_PICK_LINK)
    item.index = self->contraction->link_of[item.index];
  return item.index != WT_NO_INDEX ? item : (WtPick){ WT_PICK_NOTHING };
}

static GArray *
selection_to_shrunk (const ContractedScene *self, WtPickKind kind, const GArray *selected)
{
  GArray *images = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; selected != NULL && i < selected->len; i++)
    {
      WtPick image = to_shrunk (self, (WtPick){ kind, g_array_index (selected, guint, i) });

      if (image.kind != WT_PICK_NOTHING)
        g_array_append_val (images, image.index);
    }
  wt_sort_numbers ((guint *) images->data, images->len);
  return images;
}

static WtRect
measure (WtScene *scene, const WtView *view)
{
  ContractedScene *self = (ContractedScene *) scene;

  return wt_rect_union (wt_scene_measure (self->whole, view),
                        wt_rect_grow (wt_scene_measure (self->shrunk, view), -OVERHANG));
}

static void
paint (WtScene *scene, WtPen *pen, const WtView *view)
{
  get_shrunk (scene)->class->paint (get_shrunk (scene), pen, view);
}

static void
paint_spotlight (WtScene *scene,
                 WtPen *pen,
                 const WtView *view,
                 const WtSpotlight *spotlight,
                 WtLegend *legend)
{
  const WtNode *node_of = ((ContractedScene *) scene)->contraction->node_of;
  WtSpotlight own = *spotlight;

  if (own.kind == WT_SPOTLIGHT_ROUTE || own.kind == WT_SPOTLIGHT_LOOP)
    {
      own.route = (WtEdge){ node_of[own.route.from], node_of[own.route.to] };
      if (own.route.from == own.route.to)
        return;
    }
  wt_network_scene_paint_spotlight (get_shrunk (scene), pen, view, &own, legend);
}

static void
paint_marks (WtScene *scene, WtPen *pen, const WtView *view, const WtEmphasis *emphasis)
{
  ContractedScene *self = (ContractedScene *) scene;
  g_autoptr (GArray) nodes =
      selection_to_shrunk (self, WT_PICK_NODE, emphasis->selected[WT_ITEM_NODE]);
  g_autoptr (GArray) links =
      selection_to_shrunk (self, WT_PICK_LINK, emphasis->selected[WT_ITEM_LINK]);
  WtEmphasis own = *emphasis;

  own.hover = to_shrunk (self, own.hover);
  own.cursor = to_shrunk (self, own.cursor);
  own.selected[WT_ITEM_NODE] = nodes;
  own.selected[WT_ITEM_LINK] = links;
  wt_network_scene_paint_marks (self->shrunk, pen, view, &own);
}

/* A merged node is picked as the first of its parts. */
static WtPick
pick (WtScene *scene, const WtView *view, const WtEmphasis *emphasis, WtPoint point)
{
  ContractedScene *self = (ContractedScene *) scene;
  WtPick image = wt_scene_pick (self->shrunk, view, emphasis, point);
  const guint *images =
      image.kind == WT_PICK_NODE ? self->contraction->node_of : self->contraction->link_of;
  WtPick item = { image.kind, 0 };

  if (image.kind != WT_PICK_NODE && image.kind != WT_PICK_LINK)
    return image;
  while (images[item.index] != image.index)
    item.index++;
  return item;
}

static gboolean
locate (WtScene *scene, const WtView *view, WtPick item, WtRect *area)
{
  return wt_scene_locate (get_shrunk (scene), view, to_shrunk ((ContractedScene *) scene, item),
                          area);
}

static void
explain (WtScene *scene, const WtView *view, WtLegend *legend)
{
  get_shrunk (scene)->class->explain (get_shrunk (scene), view, legend);
}

static void
clear (WtScene *scene)
{
  ContractedScene *self = (ContractedScene *) scene;

  wt_scene_free (self->shrunk);
  wt_scene_free (self->whole);
  g_array_unref (self->step.marked_links);
  g_array_unref (self->step.pinched_links);
  wt_contraction_free (self->contraction);
}

static const WtSceneClass contracted_class = {
  .clear = clear,
  .measure = measure,
  .paint = paint,
  .paint_spotlight = paint_spotlight,
  .paint_marks = paint_marks,
  .pick = pick,
  .locate = locate,
  .explain = explain,
};

/* A step's @links, which join junctions, as edges between sites. */
static GArray *
list_site_edges (const WtSnapshot *snapshot, const GArray *links)
{
  GArray *edges = g_array_copy ((GArray *) links);

  for (guint i = 0; i < edges->len; i++)
    {
      WtEdge *edge = &g_array_index (edges, WtEdge, i);

      *edge = (WtEdge){ wt_junctions_site_of (snapshot->junctions, (WtJunction){ edge->from }),
                        wt_junctions_site_of (snapshot->junctions, (WtJunction){ edge->to }) };
    }
  return edges;
}

static GArray *
links_to_shrunk (const ContractedScene *self, const WtSnapshot *shrunk, const GArray *links)
{
  GArray *edges = list_site_edges (self->scene.snapshot, links);
  const WtNode *node_of = self->contraction->node_of;

  for (guint i = 0; i < edges->len; i++)
    {
      WtEdge *edge = &g_array_index (edges, WtEdge, i);

      *edge = (WtEdge){ wt_junctions_of_site (shrunk->junctions, node_of[edge->from]).vertex,
                        wt_junctions_of_site (shrunk->junctions, node_of[edge->to]).vertex };
    }
  return edges;
}

/* Lines and type keep their sizes, and a name that was inside its node stays there. */
static void
keep_look (ContractedScene *self)
{
  const WtNetworkScene *whole = (WtNetworkScene *) self->whole;
  WtNetworkScene *shrunk = (WtNetworkScene *) self->shrunk;

  shrunk->embedding->usual_length = whole->embedding->usual_length;
  for (WtNode node = 0; node < wt_network_n_nodes (self->scene.snapshot->network); node++)
    {
      WtNode image = self->contraction->node_of[node];

      shrunk->lettered[image] = whole->lettered[node] && !self->contraction->merged[image];
    }
}

/* Such a step has no root and marks no node. */
WtScene *
wt_contracted_scene_new (const WtSceneContent *content)
{
  ContractedScene *self = g_new0 (ContractedScene, 1);
  const WtStep *step = content->step;
  g_autoptr (GArray) gone = list_site_edges (content->snapshot, step->contracted_links);
  g_autoptr (GArray) next = list_site_edges (content->snapshot, step->pinched_links);
  g_autoptr (WtSnapshot) snapshot = NULL;
  WtSceneContent shrunk = *content;

  wt_scene_init (&self->scene, &contracted_class, content);
  self->contraction = wt_contraction_new (content->snapshot->network, gone,
                                          next->len == 1 ? g_array_index (next, WtEdge, 0)
                                                         : (WtEdge){ WT_NO_NODE, WT_NO_NODE });
  shrunk.snapshot = snapshot = wt_snapshot_new (self->contraction->network, NULL);
  self->step = *step;
  self->step.marked_links = links_to_shrunk (self, snapshot, step->marked_links);
  self->step.pinched_links = links_to_shrunk (self, snapshot, step->pinched_links);
  shrunk.step = &self->step;

  self->whole = wt_network_scene_new (content);
  self->shrunk = wt_network_scene_new (&shrunk);
  keep_look (self);
  wt_legend_add_all (self->scene.legend, self->shrunk->legend);
  self->scene.bounds = self->whole->bounds;
  self->scene.natural_scale = self->whole->natural_scale;
  self->scene.max_scale = self->whole->max_scale;
  return &self->scene;
}
