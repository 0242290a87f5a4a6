#include "graph/wt-pairing.h"

WtPairing *
wt_pairing_new (guint n_requests)
{
  WtPairing *pairing = g_new0 (WtPairing, 1);

  pairing->n_requests = n_requests;
  pairing->first = g_new (guint, n_requests);
  pairing->paired = g_new0 (guint, n_requests);
  pairing->unused = WT_NO_BOND;
  for (guint r = 0; r < n_requests; r++)
    pairing->first[r] = WT_NO_BOND;
  return pairing;
}

WtPairing *
wt_pairing_copy (const WtPairing *pairing)
{
  WtPairing *copy = g_memdup2 (pairing, sizeof (WtPairing));

  copy->first = g_memdup2 (pairing->first, pairing->n_requests * sizeof (guint));
  copy->paired = g_memdup2 (pairing->paired, pairing->n_requests * sizeof (guint));
  copy->bonds = g_memdup2 (pairing->bonds, pairing->n_bonds * sizeof (WtBond));
  copy->capacity = copy->n_bonds;
  return copy;
}

void
wt_pairing_free (WtPairing *pairing)
{
  g_free (pairing->first);
  g_free (pairing->paired);
  g_free (pairing->bonds);
  g_free (pairing);
}

/* The bond from @a to @b. Walking both lists in step costs no more than the shorter one. */
static guint
find_bond (const WtPairing *pairing, guint a, guint b)
{
  const WtBond *bonds = pairing->bonds;

  for (guint i = pairing->first[a], j = pairing->first[b]; i != WT_NO_BOND && j != WT_NO_BOND;
       i = bonds[i].next, j = bonds[j].next)
    {
      if (bonds[i].partner == b)
        return i;
      if (bonds[j].partner == a)
        return j ^ 1;
    }
  return WT_NO_BOND;
}

guint
wt_pairing_get (const WtPairing *pairing, guint a, guint b)
{
  guint bond = find_bond (pairing, a, b);

  return bond == WT_NO_BOND ? 0 : pairing->bonds[bond].amount;
}

static void
link_bond (WtPairing *pairing, guint bond, guint owner, guint partner)
{
  guint next = pairing->first[owner];

  pairing->bonds[bond] = (WtBond){ partner, 0, next, WT_NO_BOND };
  if (next != WT_NO_BOND)
    pairing->bonds[next].previous = bond;
  pairing->first[owner] = bond;
}

static void
unlink_bond (WtPairing *pairing, guint bond, guint owner)
{
  WtBond gone = pairing->bonds[bond];

  if (gone.next != WT_NO_BOND)
    pairing->bonds[gone.next].previous = gone.previous;
  if (gone.previous != WT_NO_BOND)
    pairing->bonds[gone.previous].next = gone.next;
  else
    pairing->first[owner] = gone.next;
}

static guint
make_pair (WtPairing *pairing, guint a, guint b)
{
  guint bond = pairing->unused;

  if (bond != WT_NO_BOND)
    {
      pairing->unused = pairing->bonds[bond].next;
    }
  else
    {
      bond = pairing->n_bonds;
      pairing->n_bonds += 2;
      if (pairing->n_bonds > pairing->capacity)
        {
          pairing->capacity = 2 * pairing->n_bonds;
          pairing->bonds = g_renew (WtBond, pairing->bonds, pairing->capacity);
        }
    }
  link_bond (pairing, bond, a, b);
  link_bond (pairing, bond ^ 1, b, a);
  return bond;
}

void
wt_pairing_add (WtPairing *pairing, guint a, guint b, int change)
{
  guint bond = find_bond (pairing, a, b);

  if (bond == WT_NO_BOND)
    bond = make_pair (pairing, a, b);
  pairing->bonds[bond].amount += change;
  pairing->bonds[bond ^ 1].amount += change;
  pairing->paired[a] += change;
  pairing->paired[b] += change;
  pairing->n_pairs += change;

  if (pairing->bonds[bond].amount == 0)
    {
      unlink_bond (pairing, bond, a);
      unlink_bond (pairing, bond ^ 1, b);
      pairing->bonds[bond].next = pairing->unused;
      pairing->unused = bond;
    }
}
