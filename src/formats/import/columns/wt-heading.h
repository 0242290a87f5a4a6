/* What the words of a heading suggest. The cells below it have the last word. */

#pragma once

#include "formats/import/columns/wt-roles.h"

/* The senses that words have. A heading has a set of them. */
typedef enum
{
  WT_SENSE_FILLER,
  WT_SENSE_FROM,
  WT_SENSE_TO,
  WT_SENSE_FIRST, /* "A" or "1", which could also be a node */
  WT_SENSE_SECOND,
  WT_SENSE_END,
  WT_SENSE_OF, /* "de" or "von", which alone mean "from" */
  WT_SENSE_SITE,
  WT_SENSE_TOWN,
  WT_SENSE_DEVICE,
  WT_SENSE_NAME,
  WT_SENSE_ID,
  WT_SENSE_NUMBER,
  WT_SENSE_LINK,
  WT_SENSE_FIBRE,
  WT_SENSE_ROUTE,
  WT_SENSE_LENGTH,
  WT_SENSE_STRAIGHT,
  WT_SENSE_PER,
  WT_SENSE_UNIT,
  WT_SENSE_LIT,
  WT_SENSE_STATUS,
  WT_SENSE_TREE,
  WT_SENSE_FILTER,
  WT_SENSE_LATITUDE,
  WT_SENSE_LONGITUDE,
  WT_SENSE_X,
  WT_SENSE_Y,
  WT_SENSE_REQUEST,
  WT_SENSE_DEMAND,
  WT_SENSE_VOLUME,
  WT_SENSE_BANDWIDTH,
  WT_SENSE_RATE,
  WT_SENSE_TOTAL,
  WT_SENSE_SPEED, /* such as "100G" */
  WT_SENSE_CHANNELS,
  WT_SENSE_CHANNEL,
  WT_SENSE_COUNT, /* becomes channels or a number, by what it counts */
  WT_SENSE_QUANTITY,
  WT_SENSE_KIND, /* "Type", below which "100GE" is a rate */
  WT_SENSE_PORT,
  WT_SENSE_PORTS,
  WT_SENSE_TWO_WAY,
  WT_SENSE_DIRECTION,
  WT_SENSE_WIDTH,
  WT_SENSE_MODE,
  WT_SENSE_WAVELENGTH,
  WT_SENSE_FREQUENCY,
  WT_SENSE_LOCKED,
  WT_SENSE_DIVERSE,
  WT_SENSE_QUALIFIER, /* "Max" or "Year", with which an amount is still an amount */
  WT_SENSE_OTHER,     /* something that Wavetree has no use for, such as a cost or a date */
  WT_N_SENSES,
} WtSense;

typedef guint64 WtSenses;

#define WT_SENSES(sense) ((WtSenses) 1 << WT_SENSE_##sense)
#define WT_PLACE_SENSES (WT_SENSES (SITE) | WT_SENSES (TOWN) | WT_SENSES (DEVICE))

typedef enum
{
  WT_END_NONE = 0,
  WT_END_FROM = 1 << 0,
  WT_END_TO = 1 << 1,
  WT_END_BOTH = WT_END_FROM | WT_END_TO,
} WtEndSide;

typedef struct
{
  WtSenses senses; /* but for fillers and sides */
  guint n_known;
  guint n_unknown;
  WtEndSide side;
  gboolean is_weak;     /* its side rests on a word such as "A" */
  gboolean is_reversed; /* it has both sides, with "to" first */
  const WtUnit *unit;   /* or NULL */
  double speed;         /* in Gb/s, if it has one such as "100G" */
} WtHeading;

WtHeading wt_heading_parse (const char *text);

/* Whether every word is understood, and there is one. */
gboolean wt_heading_is_known (const WtHeading *heading);

/* Whether it could stand above the nodes at one end of each row. */
gboolean wt_heading_names_end (const WtHeading *heading);

/* The unit of @dimensions that a title or a note gives, as in "All lengths in metres"; or NULL. */
const WtUnit *wt_find_stated_unit (const char *text, WtDimensions dimensions);

/* The sense of one @word, in lower case and without accents; WT_N_SENSES if it has none. */
WtSense wt_look_up_word (const char *word);
