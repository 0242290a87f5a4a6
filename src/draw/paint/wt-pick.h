/* A thing in a picture that can be pointed at. */
#pragma once

#include <glib.h>

typedef enum
{
  WT_PICK_NOTHING,
  WT_PICK_NODE,
  WT_PICK_LINK,
  WT_PICK_REQUEST, /* a lane, a disc, or a row of the matrix */
  WT_PICK_ARC,     /* request @index interferes on request @other; also a cell of the matrix */
  WT_PICK_SOURCE,  /* the handle at the source of request @index */
  WT_PICK_TARGET,
} WtPickKind;

typedef struct
{
  WtPickKind kind;
  guint index;
  guint other;
} WtPick;
