/* A step of a lesson, with the numbers and names that its sentence gives, and the claims that
 * sentences make. */

#pragma once

#include "formats/wt-formats.h"
#include "solve/wt-solve.h"

#define REQUEST "(\\w[\\w .’-]*? → \\w[\\w .’-]*?)"
#define CHANNEL "(?:a channel of )?" REQUEST
#define NODE "(\\w[\\w .’-]*?)"

#define IS(role) (1U << WT_ROLE_##role)
#define MARKED (IS (MEMBER) | IS (CURRENT))
#define SHOWN (IS (PLAIN) | MARKED)

typedef struct
{
  const WtNetwork *network;
  const WtInstance *instance;
  const WtStep *step;
  const WtStep *before; /* NULL in the first step */
  GMatchInfo *match;
  guint *largest_clique; /* of those shown so far */
} Slide;

/* A sentence that matches @pattern must pass @check. The groups of the pattern are its numbers and
 * names. */
typedef struct
{
  const char *pattern;
  void (*check) (const Slide *slide);
} Claim;

/* Each ends with a claim that has no pattern. */
extern const Claim reduction_claims[];
extern const Claim colouring_claims[];
extern const Claim independent_claims[];
extern const Claim clique_claims[];
extern const Claim three_claims[];

guint slide_number (const Slide *slide, int group);
WtNode slide_node (const Slide *slide, int group);
WtKind slide_kind (const Slide *slide, int group);
gboolean slide_is (const Slide *slide, guint r, guint roles);
guint slide_count_holding (const WtPlan *plan, guint r, WtWavelength first, WtWavelength last);
gboolean slide_holds (const Slide *slide, guint r, WtWavelength wavelength);

/* How many channels of @r have a wavelength that they had not in the step before. */
guint slide_count_new (const Slide *slide, guint r);

/* A highlighted request of that name with a channel on @wavelength, which may be none. */
guint slide_request_on (const Slide *slide, int group, WtWavelength wavelength);

guint slide_count_requests (const Slide *slide, guint roles);
guint slide_count_channels (const Slide *slide, guint roles);
guint slide_count_wavelengths (const Slide *slide);
void slide_assert_pairwise (const Slide *slide, guint roles, gboolean interfering);
gboolean slide_marks_node (const Slide *slide, WtNode wanted);
void slide_check_nothing_marked (const Slide *slide);
void slide_check_root (const Slide *slide);
void slide_assert_shows_kind (const Slide *slide, guint roles, WtKind wanted);
void slide_assert_marks_anchors (const Slide *slide, guint roles);
void slide_check_newly_coloured (const Slide *slide);
