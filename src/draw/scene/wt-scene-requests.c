/* How a request looks and reads, alike in every scene. */

#include "config.h"

#include <glib/gi18n.h>

#include "draw/scene/wt-scene-private.h"

#define MAX_MEASURED_NAMES 5000

const WtWavelength *
wt_scene_get_wavelengths (const WtScene *scene, guint request, guint *n_wavelengths)
{
  static const WtWavelength none = WT_NO_WAVELENGTH;

  if (scene->plan != NULL && wt_problem_is_routed (scene->problem, request))
    return wt_plan_get (scene->plan, request, n_wavelengths);
  *n_wavelengths = 1;
  return &none;
}

WtColour
wt_scene_get_colour (const WtScene *scene, guint request, guint channel)
{
  guint n_wavelengths;
  const WtWavelength *wavelengths = wt_scene_get_wavelengths (scene, request, &n_wavelengths);

  if (scene->colour_by_kind)
    return wt_theme_inks (&scene->theme).kinds[scene->step->kinds[request]];
  if (wavelengths[channel % n_wavelengths] == WT_NO_WAVELENGTH
      && wt_scene_get_role (scene, request) >= WT_ROLE_MEMBER)
    return wt_theme_inks (&scene->theme).link;
  return wt_theme_wavelength (&scene->theme, wavelengths[channel % n_wavelengths]);
}

/* Whether each of the @n from @low up comes once. A plan made by hand may repeat some. */
static gboolean
is_run (const WtWavelength *wavelengths, guint n, WtWavelength low, WtWavelength high)
{
  g_autofree gboolean *seen = high - low == n - 1 ? g_new0 (gboolean, n) : NULL;

  for (guint i = 0; seen != NULL && i < n; i++)
    {
      if (seen[wavelengths[i] - low])
        return FALSE;
      seen[wavelengths[i] - low] = TRUE;
    }
  return seen != NULL;
}

char *
wt_scene_format_wavelengths (const WtScene *scene, guint request)
{
  guint count = wt_scene_request (scene, request)->count;
  guint n;
  const WtWavelength *wavelengths = wt_scene_get_wavelengths (scene, request, &n);
  WtWavelength low = G_MAXUINT;
  WtWavelength high = 0;
  guint64 sum = 0;

  for (guint i = 0; i < n; i++)
    {
      low = MIN (low, wavelengths[i]);
      high = MAX (high, wavelengths[i]);
      sum += wavelengths[i];
    }
  if (low == WT_NO_WAVELENGTH)
    return count > 1 ? g_strdup_printf ("×%u", count) : NULL;
  if (n == 1)
    return g_strdup_printf ("%u", low);
  if (n == 2)
    return g_strdup_printf ("%u,%u", low, high);
  if (is_run (wavelengths, n, low, high))
    return g_strdup_printf ("%u–%u", low, high);
  if (n == 3)
    return g_strdup_printf ("%u,%u,%u", low, (guint) (sum - low - high), high);
  return g_strdup_printf ("×%u", count);
}

static char *
format_ends (const WtScene *scene, WtEdge ends, const char *arrow, guint max_chars)
{
  const WtNetwork *network = scene->snapshot->network;
  g_autofree char *from = wt_text_shorten (wt_network_node (network, ends.from)->name, max_chars);
  g_autofree char *to = wt_text_shorten (wt_network_node (network, ends.to)->name, max_chars);

  /* Between two names that run from right to left, the arrow would point at the wrong one. A
   * left-to-right mark holds them in order. */
  return g_strconcat (from, arrow, g_str_is_ascii (from) || g_str_is_ascii (to) ? " " : "\u200e ",
                      to, NULL);
}

char *
wt_scene_fit_ends (const WtScene *scene,
                   WtEdge ends,
                   const char *arrow,
                   guint max_chars,
                   WtFont font,
                   double width)
{
  for (;; max_chars--)
    {
      char *name = format_ends (scene, ends, arrow, max_chars);

      if (max_chars <= 2 || wt_text_measure (name, font).width <= width)
        return name;
      g_free (name);
    }
}

static char *
make_arrow (const WtRequestItem *item, const char *separator)
{
  return g_strconcat (separator, item->two_way ? "↔" : "→", NULL);
}

char *
wt_scene_format_request (const WtScene *scene,
                         guint request,
                         const char *separator,
                         guint max_chars)
{
  const WtRequestItem *item = wt_scene_request (scene, request);
  g_autofree char *arrow = make_arrow (item, separator);

  return format_ends (scene, (WtEdge){ item->from, item->to }, arrow, max_chars);
}

char *
wt_scene_fit_request (const WtScene *scene,
                      guint request,
                      guint max_chars,
                      WtFont font,
                      double width)
{
  const WtRequestItem *item = wt_scene_request (scene, request);
  g_autofree char *arrow = make_arrow (item, " ");

  return wt_scene_fit_ends (scene, (WtEdge){ item->from, item->to }, arrow, max_chars, font, width);
}

guint
wt_scene_count_name_chars (const WtScene *scene, guint max_chars)
{
  const WtNetwork *network = scene->snapshot->network;
  guint longest = 0;

  for (guint r = 0; r < MIN (scene->problem->n_requests, MAX_MEASURED_NAMES); r++)
    {
      const WtRequestItem *request = wt_scene_request (scene, r);
      guint source = g_utf8_strlen (wt_network_node (network, request->from)->name, -1);
      guint target = g_utf8_strlen (wt_network_node (network, request->to)->name, -1);

      longest = MAX (longest, MIN (source, max_chars) + MIN (target, max_chars));
    }
  return longest;
}

gboolean *
wt_scene_flag_requests (const WtScene *scene, const GArray *members)
{
  gboolean *flags = g_new0 (gboolean, scene->problem->n_requests + 1);

  for (guint i = 0; members != NULL && i < members->len; i++)
    flags[MIN (g_array_index (members, guint, i), scene->problem->n_requests)] = TRUE;
  return flags;
}

WtRole
wt_scene_get_role (const WtScene *scene, guint request)
{
  return scene->step != NULL ? scene->step->roles[request] : WT_ROLE_PLAIN;
}

WtKind
wt_scene_get_kind (const WtScene *scene, guint request)
{
  return scene->step != NULL && scene->step->kinds != NULL ? scene->step->kinds[request]
                                                           : WT_KIND_UNROUTED;
}

WtColour
wt_role_get_halo (WtRole role, const WtInks *inks)
{
  if (role == WT_ROLE_CURRENT)
    return wt_colour_fade (inks->highlight, 0.7);
  return wt_colour_fade (inks->ink, role == WT_ROLE_MEMBER ? 0.22 : 0);
}

void
wt_scene_explain_neighbours (const WtScene *scene,
                             guint request,
                             WtLegend *legend,
                             WtSymbol victim,
                             WtSymbol disturber)
{
  WtNeighbourCount count = wt_problem_count_neighbours (scene->problem, request);

  if (!wt_problem_is_routed (scene->problem, request))
    {
      wt_legend_add (legend, WT_SYMBOL_UNROUTED, 0, _ ("No lit path joins its ends"));
      return;
    }

  /* Translators: the request under the pointer disturbs this many other requests. */
  wt_legend_add (legend, victim, 0, ngettext ("Disturbs %u", "Disturbs %u", count.n_victims),
                 count.n_victims);
  /* Translators: the request under the pointer is disturbed by this many other requests. */
  wt_legend_add (legend, disturber, 0,
                 ngettext ("Disturbed by %u", "Disturbed by %u", count.n_disturbers),
                 count.n_disturbers);
}

gboolean
wt_scene_pulse_has_hit (const WtScene *scene, const WtSpotlight *spotlight, guint request)
{
  WtMeeting meeting;

  return request != spotlight->request
         && wt_light_find_meeting (scene->snapshot, spotlight->request, request, &meeting)
         && meeting.hops <= spotlight->hops;
}
