/* What the properties of a map's feature say. */

#pragma once

#include "formats/syntax/wt-source.h"

/* In each pair, the source comes first. */
typedef enum
{
  WT_MAP_NAME,
  WT_MAP_ID,
  WT_MAP_FROM,
  WT_MAP_TO,
  WT_MAP_FROM_ID,
  WT_MAP_TO_ID,
  WT_MAP_LENGTH,
  WT_MAP_LIT,
  WT_N_MAP_PROPERTIES,
} WtMapProperty;

/* Starts as zeros. The texts last as long as the source. */
typedef struct
{
  const char *values[WT_N_MAP_PROPERTIES];
  const char *keys[WT_N_MAP_PROPERTIES];

  /*< private >*/
  guint ranks[WT_N_MAP_PROPERTIES];
} WtMapProperties;

/* Keeps @value if @key means something, and nothing has been given under a better key. */
void wt_map_properties_add (WtMapProperties *properties,
                            WtSource *source,
                            const char *key,
                            const char *value);

/* The length that is stated for a line whose course is @course_km long, or 0 if it has none. NAN if
 * none is stated, or if it has no unit and fits the course neither in km nor in metres. */
double wt_map_properties_get_km (const WtMapProperties *properties, double course_km);
