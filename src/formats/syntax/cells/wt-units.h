/* The units in which people write lengths, rates and places in the spectrum. */

#pragma once

#include <glib.h>

#define WT_BITS_IN_BYTE 8

/* Each has a base, whose size is 1. */
typedef enum
{
  WT_DIMENSION_NONE = 0,
  WT_DIMENSION_LENGTH = 1 << 0,    /* km */
  WT_DIMENSION_RATE = 1 << 1,      /* Gb/s */
  WT_DIMENSION_FREQUENCY = 1 << 2, /* GHz */
  WT_DIMENSION_LIGHT = 1 << 3,     /* nm */
  WT_DIMENSION_SLOTS = 1 << 4,     /* the slots of the grid */
  WT_DIMENSION_ITU = 1 << 5,       /* vendors' numbers, where 21 is 192.1 THz */
  WT_DIMENSION_ANY = (1 << 6) - 1,
} WtDimensions;

typedef struct
{
  const char *symbol;
  WtDimensions dimension;
  double size;
  const char *spellings;
} WtUnit;

/* Ends with a NULL symbol. */
extern const WtUnit wt_units[];

/* The unit of one of @dimensions that @text spells, perhaps in brackets; or NULL. Where both would
 * do, "m" is a metre and "M" a megabit. */
const WtUnit *wt_find_unit (const char *text, WtDimensions dimensions);

/* The Gb/s of a signal of OTN, SDH or SONET, such as "OTU4" or "STM-64"; or 0. */
double wt_find_signal_rate (const char *text);

/* Whether @text has a rate with a capital B, such as "GB/s", which wt_find_unit() takes for bits;
 * and whether @unit, which may be NULL, is one that spells bytes out. */
gboolean wt_mentions_bytes (const char *text);
gboolean wt_unit_counts_bytes (const WtUnit *unit);

/* @figure of @unit, in the base of its dimension. A NULL @unit is that base. */
double wt_unit_to_base (const WtUnit *unit, double figure);
