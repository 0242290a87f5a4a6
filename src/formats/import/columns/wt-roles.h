/* What a column of a table can be, and how the user says so. */

#pragma once

#include "formats/syntax/cells/wt-units.h"

/* The heading by which a choice means all the cells of a matrix. */
#define WT_ALL_CELLS "*"

typedef enum
{
  WT_COLUMN_NONE,
  WT_COLUMN_FROM,
  WT_COLUMN_TO,
  WT_COLUMN_ENDS,
  WT_COLUMN_LENGTH,
  WT_COLUMN_COUNT,
  WT_COLUMN_VOLUME,
  WT_COLUMN_QUANTITY,
  WT_COLUMN_CIRCUITS, /* of the speed in its heading; several columns may have this role */
  WT_COLUMN_UNIT,
  WT_COLUMN_LIT,
  WT_COLUMN_DARK,
  WT_COLUMN_TREE,
  WT_COLUMN_FILTER,
  WT_COLUMN_FROM_FILTER,
  WT_COLUMN_TO_FILTER,
  WT_COLUMN_FROM_LATITUDE,
  WT_COLUMN_FROM_LONGITUDE,
  WT_COLUMN_TO_LATITUDE,
  WT_COLUMN_TO_LONGITUDE,
  WT_COLUMN_NAME,
  WT_COLUMN_TWO_WAY,
  WT_COLUMN_WIDTH,
  WT_COLUMN_MODE,
  WT_COLUMN_WAVELENGTH,
  WT_COLUMN_FREQUENCY,
  WT_COLUMN_LOCKED,
  WT_COLUMN_ROUTE,
  WT_COLUMN_DIVERSE,
  WT_COLUMN_REQUEST,
  WT_COLUMN_NODE,
  WT_COLUMN_NODE_ID,
  WT_COLUMN_LATITUDE,
  WT_COLUMN_LONGITUDE,
  WT_COLUMN_X,
  WT_COLUMN_Y,
  WT_N_COLUMN_ROLES,
} WtColumnRole;

/* What a table is read for. */
typedef enum
{
  WT_SHAPE_NONE = 0,
  WT_SHAPE_LINKS = 1 << 0,
  WT_SHAPE_REQUESTS = 1 << 1,
  WT_SHAPE_NODES = 1 << 2,
  WT_SHAPE_LINK_MATRIX = 1 << 3,
  WT_SHAPE_TRAFFIC_MATRIX = 1 << 4,
  WT_SHAPE_GRAPH = 1 << 5, /* the attributes of the edges of a GraphML or GML file */
  WT_SHAPE_MATRIX = WT_SHAPE_LINK_MATRIX | WT_SHAPE_TRAFFIC_MATRIX,
} WtShape;

typedef struct
{
  const char *names; /* on the command line, separated by spaces, the usual one first */
  const char *title; /* untranslated */
  WtShape shapes;    /* that can have it */
  WtDimensions dimensions;
} WtRoleInfo;

extern const WtRoleInfo wt_roles[WT_N_COLUMN_ROLES];

/* The usual name of @role on the command line. */
char *wt_role_get_name (WtColumnRole role);

/* The user's word on one column, which overrules any guess. */
typedef struct
{
  WtColumnRole role;
  const WtUnit *unit; /* or NULL */
  char *heading;      /* or "#3" for the third column, or WT_ALL_CELLS */
} WtColumnChoice;

/* An array of them, which owns their headings. */
GArray *wt_column_choices_new (void);

GArray *wt_column_choices_copy (const GArray *choices);

/* Adds the choice that @text gives as ROLE=HEADING or ROLE:UNIT=HEADING. */
gboolean wt_column_choices_parse (GArray *choices, const char *text, GError **error);

/* Whether @choice means the column with @heading, whose @index counts from 0. */
gboolean wt_column_choice_matches (const WtColumnChoice *choice, const char *heading, guint index);
