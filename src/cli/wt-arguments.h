/* What the user asked for on the command line. */

#pragma once

#include "draw/figure/wt-picture.h"
#include "formats/wt-formats.h"

typedef enum
{
  WT_OPTION_OUTPUT,
  WT_OPTION_METHOD,
  WT_OPTION_TIME_LIMIT,
  WT_OPTION_ROOT,
  WT_OPTION_TRAFFIC,
  WT_OPTION_UNIT,
  WT_OPTION_DUPLEX,
  WT_OPTION_VIEW,
  WT_OPTION_SCALE,
  WT_OPTION_BACKGROUND,
  WT_OPTION_NO_LEGEND,
  WT_OPTION_JSON,
  WT_OPTION_HELP,
  WT_OPTION_VERSION,
  WT_OPTION_LENGTHS,
  WT_OPTION_TWO_WAY,
  WT_OPTION_FILTERS,
  WT_OPTION_FIT,
  WT_OPTION_KEEP_TREES,
  WT_OPTION_MAX_KM,
  WT_OPTION_SEED,
  WT_OPTION_EFFORT,
  WT_OPTION_PROTECT,
  WT_OPTION_MUST_REACH,
  WT_OPTION_MODE,
  WT_OPTION_COLUMN,
  WT_OPTION_SHEET,
  WT_OPTION_HEADER,
  WT_OPTION_LAYOUT,
  WT_OPTION_SEPARATOR,
  WT_OPTION_DECIMAL,
  WT_OPTION_ENCODING,
  WT_OPTION_ADD,
  WT_OPTION_OUTLINES,
  WT_OPTION_LOCK,
} WtOption;

/* A set of options, so that a command can say which it takes. */
typedef guint64 WtOptions;

#define WT_OPTIONS(name) ((WtOptions) 1 << WT_OPTION_##name)
#define WT_OPTIONS_COMMON (WT_OPTIONS (JSON) | WT_OPTIONS (HELP))
#define WT_OPTIONS_SEARCH (WT_OPTIONS (TIME_LIMIT) | WT_OPTIONS (ROOT))
#define WT_OPTIONS_TABLE_SHAPE (WT_OPTIONS (HEADER) | WT_OPTIONS (LAYOUT) | WT_OPTIONS (SEPARATOR))
#define WT_OPTIONS_IMPORT                                                                          \
  (WT_OPTIONS (TRAFFIC) | WT_OPTIONS (UNIT) | WT_OPTIONS (DUPLEX) | WT_OPTIONS (TWO_WAY)           \
   | WT_OPTIONS (MODE) | WT_OPTIONS (COLUMN) | WT_OPTIONS (SHEET) | WT_OPTIONS_TABLE_SHAPE         \
   | WT_OPTIONS (DECIMAL) | WT_OPTIONS (ENCODING) | WT_OPTIONS (ADD) | WT_OPTIONS (LOCK))
#define WT_OPTIONS_PICTURE                                                                         \
  (WT_OPTIONS (VIEW) | WT_OPTIONS (SCALE) | WT_OPTIONS (BACKGROUND) | WT_OPTIONS (NO_LEGEND)       \
   | WT_OPTIONS (LENGTHS) | WT_OPTIONS (OUTLINES))
#define WT_OPTIONS_DESIGN                                                                          \
  (WT_OPTIONS (FILTERS) | WT_OPTIONS (FIT) | WT_OPTIONS (KEEP_TREES) | WT_OPTIONS (MAX_KM)         \
   | WT_OPTIONS (SEED) | WT_OPTIONS (EFFORT) | WT_OPTIONS (PROTECT) | WT_OPTIONS (MUST_REACH))

/* Strings are as typed, in no known encoding, and NULL if not given. */
typedef struct
{
  WtOptions given;
  GStrv words; /* the command and its operands */
  char *output;
  char *method;
  char *root;
  char *traffic;
  char *mode;
  char *encoding;
  GArray *columns;   /* WtColumnChoice, in UTF-8 */
  GPtrArray *sheets; /* in UTF-8 */
  /* The options of a table's shape. One that is given twice has its first value in @earlier. */
  WtTableChoices shape;
  WtTableChoices earlier_shape;
  WtOptions given_twice;
  double time_limit;
  guint n_filters;
  guint seed;
  double max_km; /* or 0 */
  double effort;
  WtImportOptions import;
  WtPictureOptions picture;
} WtArguments;

/* Errors of usage are in the domain G_OPTION_ERROR. */
WtArguments *wt_arguments_parse (char **argv, GError **error);
void wt_arguments_free (WtArguments *arguments);

/* The last operand. */
const char *wt_arguments_get_file (const WtArguments *arguments);

/* The long name of the first of @options, without its dashes. */
const char *wt_name_option (WtOptions options);

/* Appends a line of help for each of @options. */
void wt_describe_options (GString *out, WtOptions options);

/* Sets an error of usage, and returns FALSE. */
gboolean wt_fail_usage (GError **error, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Adds @name to a list that is separated by commas. */
void wt_append_choice (GString *choices, const char *name);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtArguments, wt_arguments_free)
