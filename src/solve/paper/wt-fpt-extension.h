/* The extension step of Theorem 22, made exact. Given the hosts to one straight kind, each of which
 * *lends* its wavelength, it places the requests of that kind on as few *fresh* wavelengths, those
 * without a host, as possible. */

#pragma once

#include "solve/plan/wt-plan.h"

typedef struct _WtFptExtension WtFptExtension;

/* @tree is an instance with one tree, and must outlive the result. */
WtFptExtension *wt_fpt_extension_new (const WtInstance *tree, WtKind kind);
void wt_fpt_extension_free (WtFptExtension *extension);

/* The most hosts whose table fits in memory. */
guint wt_fpt_extension_max_hosts (const WtFptExtension *extension);

/* The fewest fresh wavelengths that the kind needs, when each of the requests @hosts lends one. The
 * last @n_hosting[r] channels of request r are hosts themselves, and need none. It stops at any
 * number above @limit. Takes O(channels · h · 2^h) for h hosts. */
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
