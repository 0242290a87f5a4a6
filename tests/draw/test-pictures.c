#include <gio/gio.h>
#include <locale.h>

#include "draw/figure/wt-picture.h"
#include "model/network/wt-limits.h"
#include "wt-test-draw.h"

static GBytes *
write_picture (const WtSceneContent *content, WtPictureOptions options, WtPictureFormat format)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (WtPicture) picture = wt_picture_new (content, &options, &error);
  GBytes *bytes;

  g_assert_no_error (error);
  bytes = wt_picture_write (picture, format, &error);
  g_assert_no_error (error);
  return bytes;
}

static cairo_status_t
read_stream (void *stream, unsigned char *data, unsigned int length)
{
  return g_input_stream_read (stream, data, length, NULL, NULL) == length ? CAIRO_STATUS_SUCCESS
                                                                          : CAIRO_STATUS_READ_ERROR;
}

static WtImage *
decode_png (GBytes *bytes)
{
  g_autoptr (GInputStream) stream = g_memory_input_stream_new_from_bytes (bytes);
  WtImage *image = cairo_image_surface_create_from_png_stream (read_stream, stream);

  g_assert_cmpint (cairo_surface_status (image), ==, CAIRO_STATUS_SUCCESS);
  return image;
}

/* The output of the command, given @input; NULL, and the test is skipped, if it is not installed.
 */
static GBytes *
pipe_through (const char *const *command, GBytes *input)
{
  g_autoptr (GSubprocess) process = g_subprocess_newv (
      command, G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE, NULL);
  GBytes *output = NULL;

  if (process == NULL)
    {
      g_test_skip_printf ("%s is not installed", command[0]);
      return NULL;
    }
  g_assert_true (g_subprocess_communicate (process, input, NULL, &output, NULL, NULL));
  g_assert_true (g_subprocess_get_successful (process));
  return output;
}

static char *
to_text (GBytes *bytes)
{
  return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

/* The ink keeps a margin on every side, and no wider one than a figure should have above. */
static void
assert_framed (WtImage *image)
{
  WtRect ink = wt_test_find_ink (image, 0);

  g_assert_cmpfloat (MIN (ink.x, ink.y), >=, 16);
  g_assert_cmpfloat (ink.y, <=, 80);
  g_assert_cmpfloat (ink.x + ink.width, <=, cairo_image_surface_get_width (image) - 16);
  g_assert_cmpfloat (ink.y + ink.height, <=, cairo_image_surface_get_height (image) - 16);
}

static void
test_nothing_cropped (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_auto (GStrv) names = wt_test_list_examples ();

  for (guint i = 0; i < 48; i++)
    {
      g_autoptr (WtNetwork) network =
          i < g_strv_length (names) ? wt_test_load_example (names[i]) : wt_test_new_jumble (random);
      g_auto (WtSceneContent) content = wt_test_make_content (network);
      WtPictureOptions options = { i % 4, WT_BACKGROUND_TRANSPARENT, i % 3 == 0, 1 };
      g_autoptr (WtPicture) picture = wt_picture_new (&content, &options, NULL);
      WtRect size = wt_picture_get_extents (picture);
      g_autoptr (WtImage) image =
          cairo_image_surface_create (CAIRO_FORMAT_ARGB32, size.width, size.height);
      cairo_t *cr = cairo_create (image);

      wt_picture_paint (picture, cr);
      cairo_destroy (cr);
      if (content.snapshot->instance->n_channels > 0)
        assert_framed (image);
    }
}

static void
test_backgrounds (void)
{
  static const guint32 grounds[] = { 0xffffffff, 0xff1e1e1e, 0 };
  g_auto (WtSceneContent) content = wt_test_example_content ("five-cycle");

  for (WtBackground background = 0; background < G_N_ELEMENTS (grounds); background++)
    {
      g_autoptr (GBytes) png = write_picture (
          &content, (WtPictureOptions){ WT_PICTURE_DIGRAPH, background, FALSE, 1 }, WT_PICTURE_PNG);
      g_autoptr (WtImage) image = decode_png (png);

      g_assert_cmphex (wt_test_get_pixel (image, (WtPoint){ 0, 0 }), ==, grounds[background]);
      assert_framed (image);
    }
}

static void
test_scale (void)
{
  g_auto (WtSceneContent) content = wt_test_example_content ("five-cycle");
  g_autoptr (GBytes) small = write_picture (
      &content, (WtPictureOptions){ WT_PICTURE_NETWORK, .scale = 1 }, WT_PICTURE_PNG);
  g_autoptr (GBytes) large = write_picture (
      &content, (WtPictureOptions){ WT_PICTURE_NETWORK, .scale = 3 }, WT_PICTURE_PNG);
  g_autoptr (WtImage) once = decode_png (small);
  g_autoptr (WtImage) thrice = decode_png (large);

  g_assert_cmpint (cairo_image_surface_get_width (thrice), ==,
                   3 * cairo_image_surface_get_width (once));
  g_assert_cmpfloat_with_epsilon (wt_test_find_ink (thrice, 0).height,
                                  3 * wt_test_find_ink (once, 0).height, 6);
}

static void
assert_refused (const WtSceneContent *content,
                WtPictureOptions options,
                WtPictureFormat format,
                WtError code,
                const char *words)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (WtPicture) picture = wt_picture_new (content, &options, &error);

  g_assert_true (picture == NULL || wt_picture_write (picture, format, &error) == NULL);
  g_assert_error (error, WT_ERROR, (int) code);
  g_assert_nonnull (strstr (error->message, words));
}

static WtNetwork *
new_crowded_network (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (2);
  WtNetwork *network = wt_test_new_tree (random, WT_TEST_BUSHY, 12);

  wt_test_add_requests (network, random, 200, 1);
  return network;
}

static void
test_limits (void)
{
  g_autoptr (WtNetwork) network = new_crowded_network ();
  g_auto (WtSceneContent) content = wt_test_example_content ("metro");
  g_autoptr (WtSnapshot) dense = NULL;

  assert_refused (&content, (WtPictureOptions){ WT_PICTURE_BOTH, .scale = 90 }, WT_PICTURE_PNG,
                  WT_ERROR_LIMIT, "32767 pixels a side");
  assert_refused (&content, (WtPictureOptions){ WT_PICTURE_BOTH, .scale = 20 }, WT_PICTURE_PNG,
                  WT_ERROR_LIMIT, "100 megapixels");
  assert_refused (&content, (WtPictureOptions){ WT_PICTURE_BOTH, .scale = 90 }, WT_PICTURE_PDF,
                  WT_ERROR_LIMIT, "limit for PDF");
  assert_refused (&content, (WtPictureOptions){ WT_PICTURE_BOTH, .scale = 0 }, WT_PICTURE_SVG,
                  WT_ERROR_LIMIT, "scale");
  assert_refused (&content, (WtPictureOptions){ WT_PICTURE_BOTH, .scale = NAN }, WT_PICTURE_SVG,
                  WT_ERROR_LIMIT, "scale");

  /* With no places, plan or layout, the default view still has something to offer. */

  dense = wt_snapshot_new (network, NULL);
  assert_refused (&(WtSceneContent){ dense }, (WtPictureOptions){ WT_PICTURE_DIGRAPH, .scale = 1 },
                  WT_PICTURE_SVG, WT_ERROR_TOO_DENSE, "matrix");
  g_bytes_unref (
      write_picture (&(WtSceneContent){ dense }, WT_PICTURE_OPTIONS_INIT, WT_PICTURE_PNG));
}

static void
start_element (GMarkupParseContext *context,
               const char *name,
               const char **attributes,
               const char **values,
               gpointer words,
               GError **error)
{
  static const char *const known[] = { "svg",  "defs", "g",     "symbol",   "path", "use",
                                       "rect", "text", "tspan", "clipPath", NULL };

  g_assert_true (g_strv_contains (known, name));
}

static void
collect_text (GMarkupParseContext *context,
              const char *text,
              gsize length,
              gpointer words,
              GError **error)
{
  g_string_append_len (words, text, length);
}

/* The words of an SVG, which must be well-formed and have no element but shapes and text. */
static char *
read_words (GBytes *svg)
{
  static const GMarkupParser parser = { start_element, NULL, collect_text };
  GString *words = g_string_new (NULL);
  g_autoptr (GMarkupParseContext) context = g_markup_parse_context_new (&parser, 0, words, NULL);

  g_assert_true (g_markup_parse_context_parse (context, g_bytes_get_data (svg, NULL),
                                               g_bytes_get_size (svg), NULL));
  g_assert_true (g_markup_parse_context_end_parse (context, NULL));
  return g_string_free (words, FALSE);
}

static void
test_hostile_names (void)
{
  static const char *const names[] = { "<script>x</script>", "</svg>&amp;", "100%s %n",
                                       "\"a\" 'b' ]]>",      "تونس",        "two\nlines\x01" };
  g_autoptr (WtNetwork) network = wt_test_new_tree (NULL, WT_TEST_STAR, G_N_ELEMENTS (names) + 1);
  g_autofree char *longest = g_strnfill (WT_MAX_NAME_CHARS, 'W');
  g_autoptr (WtSnapshot) snapshot = NULL;
  g_autoptr (GBytes) svg = NULL;
  g_autofree char *words = NULL;
  WtHeader header = *wt_network_header (network);

  header.title = "<b>R&D</b>";
  wt_network_set_header (network, &header);
  wt_network_set_node (network, 0, &(WtNodeItem){ .name = longest });
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      wt_network_set_node (network, i + 1, &(WtNodeItem){ .name = names[i] });
      wt_network_add_request (network, &(WtRequestItem){ .from = i + 1, .to = i, .count = 1 });
    }
  snapshot = wt_snapshot_new (network, NULL);
  svg = write_picture (&(WtSceneContent){ snapshot }, WT_PICTURE_OPTIONS_INIT, WT_PICTURE_SVG);
  words = read_words (svg);

  for (guint i = 0; i + 1 < G_N_ELEMENTS (names); i++)
    g_assert_nonnull (strstr (words, names[i]));
  g_assert_nonnull (strstr (words, "two lines"));
  g_assert_nonnull (strstr (words, "W…W"));
  g_assert_nonnull (strstr (words, header.title));
  g_assert_null (strchr (words, '\x01'));
}

static void
test_legend (void)
{
  g_auto (WtSceneContent) content = wt_test_example_content ("metro");
  g_autofree char *count = g_strdup_printf ("%u wavelengths", content.plan->n_wavelengths);

  for (gboolean legend = FALSE; legend <= TRUE; legend++)
    {
      g_autoptr (GBytes) svg = write_picture (
          &content, (WtPictureOptions){ WT_PICTURE_BOTH, .legend = legend, .scale = 1 },
          WT_PICTURE_SVG);
      g_autofree char *words = read_words (svg);

      g_assert_nonnull (strstr (words, "Riverside"));
      g_assert_cmpint (strstr (words, count) != NULL, ==, legend);
      g_assert_cmpint (strstr (words, "Dark link") != NULL, ==, legend);
    }
}

/* The suite runs this a second time, in a locale that writes decimals with a comma. */
static void
test_locale (void)
{
  g_auto (WtSceneContent) content = wt_test_example_content ("metro");
  WtPictureOptions options = { WT_PICTURE_BOTH, WT_BACKGROUND_WHITE, TRUE, 1.5 };
  g_autoptr (GBytes) plain = write_picture (&content, options, WT_PICTURE_SVG);
  g_autoptr (GBytes) local = NULL;

  g_assert_nonnull (setlocale (LC_NUMERIC, ""));
  if (g_getenv ("WAVETREE_DECIMAL_COMMA") != NULL)
    g_assert_cmpstr (localeconv ()->decimal_point, ==, ",");
  local = write_picture (&content, options, WT_PICTURE_SVG);
  setlocale (LC_NUMERIC, "C");
  g_assert_true (g_bytes_equal (plain, local));
}

/* The mean difference in green, out of 255, between squares of 16 pixels, at its worst. */
static double
compare_squares (WtImage *a, WtImage *b)
{
  double worst = 0;

  for (int top = 0; top + 17 < cairo_image_surface_get_height (a); top += 16)
    for (int left = 0; left + 17 < cairo_image_surface_get_width (a); left += 16)
      {
        double difference = 0;

        for (int y = top; y < top + 16; y++)
          for (int x = left; x < left + 16; x++)
            difference += (double) (wt_test_get_pixel (a, (WtPoint){ x, y }) >> 8 & 0xff)
                          - (wt_test_get_pixel (b, (WtPoint){ x, y }) >> 8 & 0xff);
        worst = fmax (worst, fabs (difference) / 256);
      }
  return worst;
}

/* Other programs see in the SVG and the PDF what the PNG shows. This matrix is large enough to be
 * stored as pixels. */
static void
test_read_back (void)
{
  static const char *const readers[][6] = {
    [WT_PICTURE_SVG] = { "rsvg-convert" },
    [WT_PICTURE_PDF] = { "pdftoppm", "-png", "-r", "96", "-" },
  };
  g_autoptr (WtNetwork) network = new_crowded_network ();
  g_auto (WtSceneContent) content = wt_test_make_content (network);
  g_autoptr (GBytes) png = write_picture (&content, WT_PICTURE_OPTIONS_INIT, WT_PICTURE_PNG);
  g_autoptr (WtImage) image = decode_png (png);

  for (WtPictureFormat format = WT_PICTURE_SVG; format <= WT_PICTURE_PDF; format += 2)
    {
      g_autoptr (GBytes) file = write_picture (&content, WT_PICTURE_OPTIONS_INIT, format);
      g_autoptr (GBytes) output = pipe_through (readers[format], file);
      g_autoptr (WtImage) seen = output != NULL ? decode_png (output) : NULL;

      if (seen == NULL)
        return;
      g_assert_cmpfloat (compare_squares (image, seen), <, 45);
    }
}

/* Every word shows in the place, the size and the colour that its outlines have. */
static void
test_real_text (void)
{
  static const char *const reader[] = { "rsvg-convert", NULL };
  g_auto (WtSceneContent) content = wt_test_example_content ("metro");

  content.show_lengths = TRUE;
  for (WtPictureView view = WT_PICTURE_MATRIX; view <= WT_PICTURE_SPECTRUM; view++)
    {
      WtPictureOptions options = { view, view % 2, TRUE, 1.5 };
      g_autoptr (GBytes) real = write_picture (&content, options, WT_PICTURE_SVG);
      g_autoptr (GBytes) outlined = write_picture (
          &content, (WtPictureOptions){ view, view % 2, TRUE, 1.5, .outlines = TRUE },
          WT_PICTURE_SVG);
      g_autofree char *real_source = to_text (real);
      g_autofree char *outlined_source = to_text (outlined);
      g_autofree char *outlined_words = read_words (outlined);
      g_autoptr (GBytes) real_png = pipe_through (reader, real);
      g_autoptr (GBytes) outlined_png = pipe_through (reader, outlined);
      g_autoptr (WtImage) real_image = real_png != NULL ? decode_png (real_png) : NULL;
      g_autoptr (WtImage) outlined_image = real_png != NULL ? decode_png (outlined_png) : NULL;

      g_assert_null (strstr (real_source, "glyph"));
      g_assert_nonnull (strstr (outlined_source, "glyph"));
      g_assert_nonnull (strstr (outlined_words, "Riverside"));
      if (real_png != NULL)
        g_assert_cmpfloat (compare_squares (real_image, outlined_image), <, 25);
    }
}

static void
test_same_pdf (void)
{
  g_auto (WtSceneContent) content = wt_test_example_content ("metro");
  g_autoptr (GBytes) first = write_picture (&content, WT_PICTURE_OPTIONS_INIT, WT_PICTURE_PDF);
  g_autoptr (GBytes) second = write_picture (&content, WT_PICTURE_OPTIONS_INIT, WT_PICTURE_PDF);
  g_autoptr (GBytes) facts = pipe_through ((const char *const[]){ "pdfinfo", "-", NULL }, first);
  g_autofree char *text = facts != NULL ? to_text (facts) : NULL;

  g_assert_true (g_bytes_equal (first, second));
  if (text == NULL)
    return;
  g_assert_nonnull (strstr (text, "Wavetree"));
  g_assert_null (strstr (text, "Date"));
}

static void
test_steps (void)
{
  g_auto (WtSceneContent) content = wt_test_example_content ("five-cycle");
  g_autoptr (WtTrace) trace = wt_test_trace (content.snapshot, 1);
  g_autoptr (WtBudget) spent = wt_budget_new (0);
  g_autoptr (GBytes) pdf =
      wt_write_steps_pdf (&content, "My Lesson", trace, &WT_PICTURE_OPTIONS_INIT, NULL, NULL);
  g_autoptr (GBytes) output = NULL;
  g_autoptr (GError) error = NULL;
  g_autofree char *text = NULL;
  g_auto (GStrv) pages = NULL;

  wt_budget_cancel (spent);
  g_assert_null (
      wt_write_steps_pdf (&content, "My Lesson", trace, &WT_PICTURE_OPTIONS_INIT, spent, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);

  output = pipe_through ((const char *const[]){ "pdftotext", "-", "-", NULL }, pdf);
  if (output == NULL)
    return;
  text = to_text (output);
  pages = g_strsplit (text, "\f", -1);
  g_assert_cmpuint (g_strv_length (pages) - 1, ==, wt_trace_get_n_steps (trace));
  for (guint i = 0; i < wt_trace_get_n_steps (trace); i++)
    {
      g_auto (GStrv) words = g_strsplit (wt_trace_get_step (trace, i)->sentence, " ", -1);
      g_autofree char *counter =
          g_strdup_printf ("Step %u of %u", i + 1, wt_trace_get_n_steps (trace));

      g_assert_nonnull (strstr (pages[i], words[g_strv_length (words) - 1]));
      g_assert_nonnull (strstr (pages[i], "My Lesson"));
      g_assert_nonnull (strstr (pages[i], counter));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/pictures/nothing-cropped", test_nothing_cropped);
  g_test_add_func ("/pictures/backgrounds", test_backgrounds);
  g_test_add_func ("/pictures/scale", test_scale);
  g_test_add_func ("/pictures/limits", test_limits);
  g_test_add_func ("/pictures/hostile-names", test_hostile_names);
  g_test_add_func ("/pictures/legend", test_legend);
  g_test_add_func ("/pictures/locale", test_locale);
  g_test_add_func ("/pictures/read-back", test_read_back);
  g_test_add_func ("/pictures/real-text", test_real_text);
  g_test_add_func ("/pictures/same-pdf", test_same_pdf);
  g_test_add_func ("/pictures/steps", test_steps);
  return g_test_run ();
}
