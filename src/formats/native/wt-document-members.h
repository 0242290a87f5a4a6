/* The members of a document's JSON objects: which are known, and their values by type. Each
 * function that fails has set the source's error. */
#pragma once

#include "formats/syntax/wt-source.h"
#include "model/network/wt-network.h"
#include "util/wt-pair-map.h"

typedef struct
{
  WtSource *source;
  WtNetwork *network;
  GHashTable *node_by_name; /* node numbers plus one */
  WtPairMap *linked;
  guint version;
  GPtrArray *links;  /* the JSON of each */
  GPtrArray *routes; /* by request: the JSON of its route, or NULL */
  GArray *route;     /* of the request being read */
  guint64 n_slots;
  GString *extra;      /* of the object that was split last */
  GArray *wavelengths; /* of the request being read */
  gboolean bad_plan;
  gboolean noted_case;
} WtDocumentReading;

/* A member that an object may have. */
typedef struct
{
  const char *key;
  const char *value; /* NULL if absent */
} WtMember;

/* The last @n_new of @members came with version 2, and before it are unknown like any other key. */
gboolean wt_members_split (WtDocumentReading *reader,
                           const char *object,
                           WtMember *members,
                           guint n_members,
                           guint n_new);
const char *wt_members_get_extra (const WtDocumentReading *reader);
gboolean wt_member_is_given (const WtMember *member);

/* @rule holds one %s, for the key. */
gboolean wt_member_refuse (WtDocumentReading *reader, const WtMember *member, const char *rule);
gboolean wt_member_require (WtDocumentReading *reader, const WtMember *member);
gboolean wt_member_get_text (WtDocumentReading *reader, const WtMember *member, char **text);
gboolean wt_member_get_name (WtDocumentReading *reader, const WtMember *member, char **name);
gboolean wt_member_get_boolean (WtDocumentReading *reader, const WtMember *member, gboolean *value);
gboolean wt_member_get_number (WtDocumentReading *reader, const WtMember *member, double *number);
gboolean wt_number_is_count (double number);
gboolean wt_member_get_count (WtDocumentReading *reader, const WtMember *member, guint *count);
