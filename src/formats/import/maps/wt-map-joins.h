/* Deciding which sites the lines of a map join. */

#pragma once

#include "formats/import/wt-import-builder.h"

typedef struct
{
  WtPoint at;       /* NAN if unknown */
  const char *name; /* or NULL, like @id */
  const char *id;
  guint line;
  gboolean is_added; /* at the end of a line, where the map has no point */
} WtMapSite;

typedef struct
{
  WtPoint at;       /* NAN if unknown */
  const char *name; /* the name or id that the line gives its site; or NULL, like @id */
  const char *id;
  double course_km; /* of its line */
  guint site;       /* WT_NO_INDEX until it is known */
} WtMapEnd;

/* A point of a line's course. */
typedef struct
{
  WtPoint at;
  guint first_end; /* of its line */
} WtMapVertex;

/* What the user should be told. */
typedef struct
{
  double widest_gap; /* in km, over which an end was drawn to a site */
  guint n_disputed;  /* lines that name one site but end at another */
} WtMapJoins;

/* Sets the site of each of @ends, which come in pairs, and adds to @sites those that are missing.
 */
WtMapJoins wt_join_map_ends (GArray *sites, GArray *ends);

/* For each line, once its @ends are joined: a site on one of its @vertices but away from its ends,
 * or WT_NO_INDEX. */
guint *wt_find_passed_sites (GArray *sites, GArray *ends, const GArray *vertices);
