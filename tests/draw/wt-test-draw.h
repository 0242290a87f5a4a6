/* Networks to draw, and ways to look at the result. */

#pragma once

#include "draw/scene/wt-scene.h"

typedef cairo_surface_t WtImage;

/* The file names of the examples, in the gallery's order. */
GStrv wt_test_list_examples (void);

/* @name is that of a file in data/examples, with or without its extension. */
WtNetwork *wt_test_load_example (const char *name);

typedef enum
{
  WT_TEST_BUSHY,
  WT_TEST_PATH,
  WT_TEST_STAR,
} WtTestShape;

/* A tree whose nodes have no places yet. */
WtNetwork *wt_test_new_tree (GRand *random, WtTestShape shape, guint n_nodes);
void wt_test_add_requests (WtNetwork *network, GRand *random, guint n_requests, guint max_count);

/* A few placed nodes, some of them on one spot, with dark links and unrouted requests. */
WtNetwork *wt_test_new_jumble (GRand *random);

typedef enum
{
  WT_TEST_MAP_TREE,
  WT_TEST_MAP_HORSESHOE,
  WT_TEST_MAP_MESH,     /* scattered nodes, with dark links */
  WT_TEST_MAP_CLUSTERS, /* the same in a few tight groups */
  WT_TEST_N_MAPS,
} WtTestMap;

/* A network such as people draw, with short or long names, lengths on most links, and anything from
 * no traffic to too much for lanes. */
WtNetwork *wt_test_new_map (GRand *random, WtTestMap map, guint n_nodes);

/* Such a map with up to three tree numbers, filters, two-way requests and, if asked, wide channels.
 */
WtNetwork *wt_test_new_mesh (GRand *random, guint n_nodes, gboolean with_widths);

/* Places, solves and lays out @network. Clear the result with wt_test_content_clear(). */
WtSceneContent wt_test_make_content (const WtNetwork *network);
WtSceneContent wt_test_example_content (const char *name);
void wt_test_content_clear (WtSceneContent *content);

/* The steps of the walkthrough at @index. */
WtTrace *wt_test_trace (const WtSnapshot *snapshot, guint index);

/* @scene on a clear ground, under @emphasis unless that is NULL. */
WtImage *wt_test_render (WtScene *scene, const WtView *view, const WtEmphasis *emphasis);

/* Premultiplied ARGB. */
guint32 wt_test_get_pixel (WtImage *image, WtPoint point);
gboolean wt_test_pixel_is (WtImage *image, WtPoint point, WtColour colour);
gboolean wt_test_images_equal (WtImage *a, WtImage *b);

/* The box round the pixels from row @top down that differ from the bottom right one. */
WtRect wt_test_find_ink (WtImage *image, int top);

/* The WtLabel values of a network's or a digraph's scene in @view. */
const GArray *wt_test_get_labels (WtScene *scene, const WtView *view);

/* The WtRect of each level one; none for a matrix. */
GArray *wt_test_list_label_boxes (WtScene *scene, const WtView *view);

/* False if @layout does not know @request. */
gboolean wt_test_get_disc_place (const WtDigraphLayout *layout, WtId request, WtPoint *place);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtImage, cairo_surface_destroy)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (WtSceneContent, wt_test_content_clear)
