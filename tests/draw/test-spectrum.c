#include "draw/spectrum/wt-spectrum-scene.h"
#include "model/query/wt-fibre-load.h"
#include "wt-test-draw.h"

static gboolean
holds (const GArray *wavelengths, WtWavelength wavelength)
{
  for (guint i = 0; i < wavelengths->len; i++)
    if (g_array_index (wavelengths, WtWavelength, i) == wavelength)
      return TRUE;
  return FALSE;
}

static void
check_row (WtScene *scene, const WtView *view, WtImage *image, guint row)
{
  WtSpectrumScene *map = (WtSpectrumScene *) scene;
  const WtJunctions *junctions = scene->snapshot->junctions;
  WtChart chart = wt_spectrum_scene_get_chart (map, view);
  guint link = wt_junctions_fibre_link (junctions, map->rows[row]);
  g_autoptr (WtFibreLoad) load =
      wt_fibre_load_new (scene->snapshot, scene->plan, link,
                         wt_junctions_fibre_sites (junctions, map->rows[row]).from);

  for (WtWavelength wavelength = 1; wavelength <= map->n_columns; wavelength++)
    {
      WtPoint centre = wt_rect_centre (wt_chart_cell (&chart, row, wavelength - 1));
      WtPick pick = wt_scene_pick (scene, view, NULL, centre);
      gboolean wanted = holds (load->useful, wavelength);
      guint n_wavelengths;

      g_assert_cmpint (
          wt_test_pixel_is (image, centre, wt_theme_wavelength (&scene->theme, wavelength)), ==,
          wanted);
      if (!wanted && !holds (load->waste, wavelength))
        {
          g_assert_cmpint (pick.kind, ==, WT_PICK_LINK);
          g_assert_cmpuint (pick.index, ==, link);
          continue;
        }
      g_assert_cmpint (pick.kind, ==, WT_PICK_REQUEST);
      g_assert_cmpint (wt_light_on_fibre (scene->snapshot, pick.index, map->rows[row]), ==,
                       wanted ? WT_LIGHT_WANTED : WT_LIGHT_WASTE);
      g_assert_cmpuint (*wt_plan_get (scene->plan, pick.index, &n_wavelengths), ==, wavelength);
    }
}

static void
test_cells_show_and_pick_the_light (void)
{
  static const char *const examples[] = { "metro", "horseshoe", "five-cycle", "stray-light" };

  for (guint i = 0; i < G_N_ELEMENTS (examples); i++)
    {
      g_auto (WtSceneContent) content = wt_test_example_content (examples[i]);
      g_autoptr (WtScene) scene = wt_scene_new (WT_SCENE_SPECTRUM, &content);
      WtView view = wt_scene_fit (scene, 700, 600);
      g_autoptr (WtImage) image = wt_test_render (scene, &view, NULL);

      g_assert_cmpuint (((WtSpectrumScene *) scene)->n_rows, ==,
                        2 * content.snapshot->junctions->n_lit_links);
      for (guint row = 0; row < ((WtSpectrumScene *) scene)->n_rows; row++)
        check_row (scene, &view, image, row);
    }
}

/* Whatever the network and the view, it stays in its viewport and survives every spotlight. */
static void
test_any_view (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (8);

  for (guint i = 0; i < 60; i++)
    {
      g_autoptr (WtNetwork) network = wt_test_new_jumble (random);
      g_auto (WtSceneContent) content = wt_test_make_content (network);
      g_autoptr (WtScene) scene = wt_scene_new (WT_SCENE_SPECTRUM, &content);
      WtView view = wt_scene_fit (scene, g_rand_int_range (random, 260, 500),
                                  g_rand_int_range (random, 150, 400));
      WtEmphasis emphasis = { { i % 2 ? WT_SPOTLIGHT_PULSE : WT_SPOTLIGHT_REQUEST, .hops = 1.5 } };

      g_assert_true (wt_rect_encloses (wt_view_get_area (&view), wt_scene_measure (scene, &view)));
      view.scale = exp (g_rand_double_range (random, -8, 3));
      view.offset.x = g_rand_double_range (random, -900, 300);
      cairo_surface_destroy (wt_test_render (scene, &view, &emphasis));
    }
}

static void
test_it_takes_over_from_a_dense_digraph (void)
{
  g_auto (WtSceneContent) sparse = wt_test_example_content ("five-cycle");
  g_auto (WtSceneContent) dense = wt_test_example_content ("all-to-all");

  g_assert_cmpint (wt_choose_interference_scene (&sparse), ==, WT_SCENE_DIGRAPH);
  g_assert_cmpint (wt_choose_interference_scene (&dense), ==, WT_SCENE_SPECTRUM);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/spectrum/cells", test_cells_show_and_pick_the_light);
  g_test_add_func ("/spectrum/any-view", test_any_view);
  g_test_add_func ("/spectrum/dense", test_it_takes_over_from_a_dense_digraph);
  return g_test_run ();
}
