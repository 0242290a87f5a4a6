/* How many channels of each request are paired with channels of each other. */

#pragma once

#include <glib.h>

#define WT_NO_BOND G_MAXUINT

/* A pair as one of its requests sees it. Bonds 2i and 2i + 1 are the two views of one pair. */
typedef struct
{
  guint partner;
  guint amount;
  guint next; /* the request's next bond, or WT_NO_BOND */
  guint previous;
} WtBond;

typedef struct
{
  guint n_requests;
  guint *first;  /* by request: its first bond, or WT_NO_BOND */
  guint *paired; /* by request: the sum of its bonds' amounts */
  guint n_pairs; /* the sum of the pairs' amounts */
  WtBond *bonds;
  guint n_bonds;
  guint capacity;
  guint unused; /* the first of a list of bonds to use again */
} WtPairing;

WtPairing *wt_pairing_new (guint n_requests);
WtPairing *wt_pairing_copy (const WtPairing *pairing);
void wt_pairing_free (WtPairing *pairing);

guint wt_pairing_get (const WtPairing *pairing, guint a, guint b);

/* A new pair goes to the front of its requests' lists, and an emptied one leaves them. */
void wt_pairing_add (WtPairing *pairing, guint a, guint b, int change);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtPairing, wt_pairing_free)
