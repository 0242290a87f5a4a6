/* A file being read: its decoded text, the reader's place in it, and what there is to tell. */

#pragma once

#include "formats/syntax/wt-workbook.h"
#include "model/network/wt-limits.h"

typedef struct _WtArchive WtArchive;

/* The most that has been in doubt about a number such as 1,234. */
typedef enum
{
  WT_DECIMAL_DOUBT_NONE,
  WT_DECIMAL_DOUBT_SETTLED,
  WT_DECIMAL_DOUBT_GUESSED, /* and the notice says so */
  WT_DECIMAL_DOUBT_REFUSED,
} WtDecimalDoubt;

typedef struct
{
  char *extension; /* in lower case, without the dot; empty if there is none */
  char *text;      /* valid UTF-8 without NULs, in which lines end in "\n" */
  gsize length;
  const char *start;    /* the first character that is not white space */
  const char *json;     /* the top value if the text is well-formed JSON, else NULL */
  WtWorkbook *workbook; /* the sheets if the file is a workbook, whose text is empty; else NULL */
  WtArchive *archive;   /* the files of a KMZ, whose text is the main one; else NULL */

  /* If the text is not UTF-8 and does not say what it is: what it was read as. Else NULL. */
  const char *encoding;

  WtDecimalDoubt decimal_doubt;

  /* The place that an error is blamed on. */
  const char *sheet; /* or NULL */
  guint line;        /* from 1, or 0 for the whole file */
  const char *list;  /* the JSON list that is being read, or NULL */
  guint index;       /* in @list */

  GError *error; /* the cause alone */
  GString *notice;

  /*< private >*/
  const char *name;
  const char *counted_to;
  guint lines_counted;
  GStringChunk *strings;
} WtSource;

/* @name must outlive the source. The text of a KMZ is its KML. If @bytes are neither text nor a
 * workbook, the source has failed from the start. @encoding, which may be NULL, serves for text
 * that leaves it open. */
WtSource *wt_source_new (GBytes *bytes, const char *name, const char *encoding);

/* The same for a member of an archive, which must be text. */
WtSource *wt_source_new_part (GBytes *bytes, const char *name);

void wt_source_free (WtSource *source);

/* Sets the line to that of @place in the text, in time linear in the distance moved. */
void wt_source_seek (WtSource *source, const char *place);

/* These record the cause, unless there is one already, and return FALSE. */
gboolean wt_source_fail (WtSource *source, const char *format, ...) G_GNUC_PRINTF (2, 3);
gboolean wt_source_refuse (WtSource *source, WtError code, const char *cause);
gboolean wt_source_refuse_nesting (WtSource *source);
gboolean wt_source_refuse_damage (WtSource *source);
gboolean wt_source_refuse_password (WtSource *source);

/* Passes on the cause, with the file's name and the place before it. */
void wt_source_propagate (const WtSource *source, GError **error);

/* Adds a sentence to the notice. */
void wt_source_note (WtSource *source, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* A copy of @text, which may be NULL, that lasts as long as the source. */
const char *wt_source_keep (WtSource *source, const char *text);

/* The same, but shortened and on one line, for a message. */
const char *wt_source_quote (WtSource *source, const char *text);

/* Fails unless @text is a number. */
gboolean wt_source_read_number (WtSource *source, const char *text, double *number);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtSource, wt_source_free)
