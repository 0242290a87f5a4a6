#include "solve/search/wt-warm-start.h"

#include "util/wt-sort.h"

/* The channels on one wavelength of the earlier plan, as the duties from @begin up to @end. */
typedef struct
{
  WtWavelength wavelength;
  guint begin;
  guint end;
} Class;

struct _WtWarmStart
{
  WtPlan *wanted;
  GArray *classes;
  GArray *duties;
};

/* @users are the requests on one wavelength. Appends the duties of as many as can stay there as
 * members of @kind and their host, and returns how many stay. Reorders the users. */
static guint
add_straight_class (GArray *duties, const WtInstance *tree, WtKeyed *users, guint n, WtKind kind)
{
  const WtForest *forest = tree->forest;
  WtDuty owner = wt_duty_free_wavelength (kind);
  WtRange covered = { 0, 0 };
  guint n_members = 0;

  for (guint i = 0; i < n; i++)
    users[i].key =
        wt_scope_range (forest, wt_request_scope (&tree->requests[users[i].value], kind)).begin;
  wt_sort (users, n);

  for (guint i = 0; i < n; i++)
    if (wt_request_kind (&tree->requests[users[i].value]) == kind && users[i].key >= covered.end)
      {
        WtDuty member = wt_duty_for_kind (tree, users[i].value, kind);

        covered.begin = n_members++ == 0 ? users[i].key : covered.begin;
        covered.end = forest->leave[forest->order[users[i].key]];
        g_array_append_val (duties, member);
      }
  if (n_members == 0)
    return 0;

  for (guint i = 0; i < n && users[i].key <= covered.begin; i++)
    {
      const WtRequest *request = &tree->requests[users[i].value];

      if (wt_request_kind (request) != kind
          && wt_scope_range (forest, wt_request_scope (request, kind)).end >= covered.end)
        owner = wt_duty_for_kind (tree, users[i].value, kind);
    }
  g_array_append_val (duties, owner);
  return n_members + (owner.type == WT_DUTY_HOST);
}

/* Appends the duties that keep most of the @users together: as members, as a pair, or one alone. */
static void
add_class (GArray *duties, const WtInstance *tree, WtKeyed *users, guint n_users)
{
  guint begin = duties->len;
  guint first = users[0].value;
  guint most = 1;
  WtDuty duty = wt_duty_alone (tree, first);

  for (WtKind kind = 0; kind < WT_N_STRAIGHT_KINDS && most < n_users; kind++)
    {
      guint middle = duties->len;
      guint n_held = add_straight_class (duties, tree, users, n_users, kind);

      if (n_held > most)
        g_array_remove_range (duties, begin, middle - begin);
      else
        g_array_set_size (duties, middle);
      most = MAX (most, n_held);
    }
  if (most > 1)
    return;

  for (guint i = 0; i < n_users; i++)
    if (!wt_instance_interfere (tree, first, users[i].value))
      duty = wt_duty_pair (first, users[i].value);
  g_array_append_val (duties, duty);
}

WtWarmStart *
wt_warm_start_new (const WtPlan *wanted)
{
  const WtInstance *tree = wanted->instance;
  WtWarmStart *start;
  g_autofree WtKeyed *users = g_new (WtKeyed, tree->n_channels);
  guint n_users = 0;

  g_return_val_if_fail (tree->forest->n_trees == 1, NULL);

  start = g_new (WtWarmStart, 1);
  start->wanted = wt_plan_ref (wanted);
  start->classes = g_array_new (FALSE, FALSE, sizeof (Class));
  start->duties = g_array_new (FALSE, FALSE, sizeof (WtDuty));
  for (guint r = 0; r < tree->n_requests; r++)
    for (guint c = tree->first_channel[r]; c < tree->first_channel[r + 1]; c++)
      if (wanted->wavelengths[c] != WT_NO_WAVELENGTH)
        users[n_users++] = (WtKeyed){ wanted->wavelengths[c], r };
  wt_sort (users, n_users);

  for (guint begin = 0, end = 0; begin < n_users; begin = end)
    {
      Class class = { users[begin].key, start->duties->len };

      while (end < n_users && users[end].key == class.wavelength)
        end++;
      add_class (start->duties, tree, users + begin, end - begin);
      class.end = start->duties->len;
      g_array_append_val (start->classes, class);
    }
  return start;
}

void
wt_warm_start_free (WtWarmStart *start)
{
  wt_plan_unref (start->wanted);
  g_array_unref (start->classes);
  g_array_unref (start->duties);
  g_free (start);
}

static const WtDuty *
get_duty (const WtWarmStart *start, guint i)
{
  return &g_array_index (start->duties, WtDuty, i);
}

WtPlanOutline *
wt_warm_start_outline (const WtWarmStart *start)
{
  WtPlanOutline *outline = wt_plan_outline_new (start->wanted->instance);

  for (guint i = 0; i < start->duties->len; i++)
    wt_plan_outline_add (outline, get_duty (start, i), 1);
  return outline;
}

/* Takes @class out of @rest, if what is left is sound. */
static gboolean
take_class (const WtWarmStart *start, const Class *class, WtPlanOutline *rest)
{
  guint i = class->begin;

  for (; i < class->end && wt_plan_outline_get (rest, get_duty (start, i)) > 0; i++)
    wt_plan_outline_add (rest, get_duty (start, i), -1);
  if (i == class->end && wt_plan_outline_is_sound (rest))
    return TRUE;
  while (i-- > class->begin)
    wt_plan_outline_add (rest, get_duty (start, i), 1);
  return FALSE;
}

/* The plan being made. Each request's channels are filled from the front. */
typedef struct
{
  const WtWarmStart *start;
  WtPlan *plan;
  WtRequest *left; /* the requests, with the channels that are not filled as their counts */
  guint8 *in_use;  /* by wavelength */
  WtWavelength highest;
} Follower;

static void
give (Follower *follower, guint r, WtWavelength wavelength)
{
  guint end = follower->plan->instance->first_channel[r + 1];

  follower->plan->wavelengths[end - follower->left[r].count--] = wavelength;
}

/* Keeps each earlier wavelength whose duties the outline still has, and takes them out of @rest. */
static void
keep_classes (Follower *follower, WtPlanOutline *rest)
{
  const WtWarmStart *start = follower->start;

  for (guint c = 0; c < start->classes->len; c++)
    {
      const Class *class = &g_array_index (start->classes, Class, c);

      if (class->wavelength > follower->highest || !take_class (start, class, rest))
        continue;
      follower->in_use[class->wavelength] = TRUE;
      for (guint i = class->begin; i < class->end; i++)
        {
          if (get_duty (start, i)->type != WT_DUTY_FREE)
            give (follower, get_duty (start, i)->request, class->wavelength);
          if (get_duty (start, i)->type == WT_DUTY_PAIR)
            give (follower, get_duty (start, i)->partner, class->wavelength);
        }
    }
}

static gboolean
is_available (const Follower *follower, WtWavelength wavelength)
{
  return wavelength != WT_NO_WAVELENGTH && wavelength <= follower->highest
         && !follower->in_use[wavelength];
}

/* @unnamed has provisional wavelengths. Each of its channels *wishes* that its own be renamed to
 * one that its request used to have. Returns the wishes, with the provisional wavelength as the key
 * and the earlier one as the value, sorted by both. */
static GArray *
list_wishes (const Follower *follower, const WtPlan *unnamed)
{
  GArray *wishes = g_array_new (FALSE, FALSE, sizeof (WtKeyed));

  for (guint r = 0; r < unnamed->instance->n_requests; r++)
    {
      guint n_provisional;
      guint n_wanted;
      const WtWavelength *provisional = wt_plan_get (unnamed, r, &n_provisional);
      const WtWavelength *wanted = wt_plan_get (follower->start->wanted, r, &n_wanted);

      for (guint i = 0, j = 0; i < n_provisional && j < n_wanted; j++)
        if (is_available (follower, wanted[j]))
          {
            WtKeyed wish = { wanted[j], provisional[i++] };

            g_array_append_val (wishes, wish);
          }
    }

  wt_sort ((WtKeyed *) wishes->data, wishes->len);
  for (guint i = 0; i < wishes->len; i++)
    {
      WtKeyed *wish = &g_array_index (wishes, WtKeyed, i);

      *wish = (WtKeyed){ wish->value, wish->key };
    }
  wt_sort ((WtKeyed *) wishes->data, wishes->len);
  return wishes;
}

/* The final wavelength for each provisional one: the commonest wishes first, then the lowest
 * left. */
static WtWavelength *
choose_names (Follower *follower, const WtPlan *unnamed)
{
  g_autoptr (GArray) list = list_wishes (follower, unnamed);
  const WtKeyed *wishes = (const WtKeyed *) list->data;
  g_autofree WtKeyed *tallies = g_new0 (WtKeyed, list->len + 1);
  WtWavelength *names = g_new0 (WtWavelength, unnamed->n_wavelengths + 1);
  guint n_tallies = 0;

  for (guint i = 0; i < list->len; i++)
    {
      if (i == 0 || wishes[i].key != wishes[i - 1].key || wishes[i].value != wishes[i - 1].value)
        tallies[n_tallies++].value = i;
      tallies[n_tallies - 1].key++;
    }
  wt_sort (tallies, n_tallies);

  while (n_tallies-- > 0)
    {
      WtKeyed wish = wishes[tallies[n_tallies].value];

      if (names[wish.key] == WT_NO_WAVELENGTH && is_available (follower, wish.value))
        {
          names[wish.key] = wish.value;
          follower->in_use[wish.value] = TRUE;
        }
    }
  for (WtWavelength provisional = 1, lowest = 1; provisional <= unnamed->n_wavelengths;
       provisional++)
    for (; names[provisional] == WT_NO_WAVELENGTH; lowest++)
      if (!follower->in_use[lowest])
        names[provisional] = lowest;
  return names;
}

/* Within each request, moves a wavelength that was kept back to the channel that had it. The
 * channels of a merged request belong to different original ones, so their order matters. */
static void
restore_order (const Follower *follower)
{
  const WtInstance *tree = follower->plan->instance;
  const WtWavelength *wanted = follower->start->wanted->wavelengths;
  WtWavelength *given = follower->plan->wavelengths;
  g_autofree guint *place = g_new0 (guint, follower->highest + 1);

  for (guint r = 0; r < tree->n_requests; r++)
    {
      WtRange channels = { tree->first_channel[r], tree->first_channel[r + 1] };

      for (guint c = channels.begin; c < channels.end; c++)
        place[given[c]] = c;
      for (guint c = channels.begin; c < channels.end; c++)
        {
          guint from = wanted[c] <= follower->highest ? place[wanted[c]] : c;

          if (wt_range_holds (channels, from) && given[from] == wanted[c])
            {
              given[from] = given[c];
              place[given[from]] = from;
              given[c] = wanted[c];
              place[given[c]] = c;
            }
        }
    }
}

WtPlan *
wt_warm_start_follow (const WtWarmStart *start, const WtPlanOutline *outline, WtWavelength highest)
{
  const WtInstance *tree = outline->tree;
  g_autoptr (WtPlanOutline) rest = wt_plan_outline_copy (outline);
  g_autofree WtRequest *left = g_memdup2 (tree->requests, tree->n_requests * sizeof (WtRequest));
  g_autofree guint8 *in_use = g_new0 (guint8, highest + 1);
  g_autofree WtWavelength *names = NULL;
  g_autoptr (WtPlan) unnamed = NULL;
  Follower follower = { start, NULL, left, in_use, highest };

  g_return_val_if_fail (start->wanted->instance == tree, NULL);
  g_return_val_if_fail (highest >= outline->n_wavelengths, NULL);

  follower.plan = wt_plan_new (tree);
  keep_classes (&follower, rest);
  wt_instance_unref (rest->tree);
  rest->tree = wt_instance_new (tree->forest, left, tree->n_requests);
  unnamed = wt_plan_outline_realise (rest);

  names = choose_names (&follower, unnamed);
  for (guint r = 0; r < tree->n_requests; r++)
    for (guint c = rest->tree->first_channel[r]; c < rest->tree->first_channel[r + 1]; c++)
      give (&follower, r, names[unnamed->wavelengths[c]]);
  restore_order (&follower);
  return follower.plan;
}
