/* The extension step of Theorem 22, made exact: wavelengths the requests of one straight kind,
 * given the exceptional requests that lend them wavelengths, with as few fresh wavelengths as
 * possible. */

#pragma once

#include "solve/plan/wt-plan.h"

typedef struct _WtFptExtension WtFptExtension;

WtFptExtension *wt_fpt_extension_new (const WtInstance *tree, WtKind kind);
void wt_fpt_extension_free (WtFptExtension *extension);

/* The most hosts whose table fits in memory. */
guint wt_fpt_extension_max_hosts (const WtFptExtension *extension);

/* The fewest fresh wavelengths for all but the last @n_hosting[r] channels of each request r, when
 * each of the requests @hosts lends one wavelength. Stops at any number above @limit. Takes O(R · h
 * · 2^h) for h hosts. */
guint wt_fpt_extension_count (WtFptExtension *extension,
                              const guint *n_hosting,
                              const guint *hosts,
                              guint n_hosts,
                              guint limit);

/* Writes the colouring that the last count found, which must have been within its limit. Host i has
 * the wavelength @first_lent + i, and the fresh ones start at @first_fresh. */
void wt_fpt_extension_assign (const WtFptExtension *extension,
                              WtWavelength first_lent,
                              WtWavelength first_fresh,
                              WtPlan *plan);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtFptExtension, wt_fpt_extension_free)
