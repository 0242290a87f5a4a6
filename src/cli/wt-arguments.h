/* What the user asked for on the command line. */

#pragma once

#include "draw/figure/wt-picture.h"
#include "formats/wt-formats.h"

/* The options, as bits, so that a command can say which it takes. */
typedef enum
{
  WT_OPTION_OUTPUT = 1 << 0,
  WT_OPTION_METHOD = 1 << 1,
  WT_OPTION_TIME_LIMIT = 1 << 2,
  WT_OPTION_ROOT = 1 << 3,
  WT_OPTION_TRAFFIC = 1 << 4,
  WT_OPTION_UNIT = 1 << 5,
  WT_OPTION_DUPLEX = 1 << 6,
  WT_OPTION_VIEW = 1 << 7,
  WT_OPTION_SCALE = 1 << 8,
  WT_OPTION_BACKGROUND = 1 << 9,
  WT_OPTION_NO_LEGEND = 1 << 10,
  WT_OPTION_JSON = 1 << 11,
  WT_OPTION_HELP = 1 << 12,
  WT_OPTION_VERSION = 1 << 13,
  WT_OPTION_LENGTHS = 1 << 14,
  WT_OPTION_TWO_WAY = 1 << 15,
  WT_OPTION_FILTERS = 1 << 16,
  WT_OPTION_FIT = 1 << 17,
  WT_OPTION_KEEP_TREES = 1 << 18,
  WT_OPTION_MAX_KM = 1 << 19,
  WT_OPTION_SEED = 1 << 20,
  WT_OPTION_EFFORT = 1 << 21,
  WT_OPTION_PROTECT = 1 << 22,
  WT_OPTION_MUST_REACH = 1 << 23,
  WT_OPTION_MODE = 1 << 24,
  WT_OPTION_COLUMN = 1 << 25,
  WT_OPTION_SHEET = 1 << 26,
  WT_OPTION_ENCODING = 1 << 27,
  WT_OPTION_ADD = 1 << 28,
  WT_OPTION_OUTLINES = 1 << 29,
  WT_OPTION_LOCK = 1 << 30,

  WT_OPTIONS_COMMON = WT_OPTION_JSON | WT_OPTION_HELP,
  WT_OPTIONS_SEARCH = WT_OPTION_TIME_LIMIT | WT_OPTION_ROOT,
  WT_OPTIONS_IMPORT = WT_OPTION_TRAFFIC | WT_OPTION_UNIT | WT_OPTION_DUPLEX | WT_OPTION_TWO_WAY
                      | WT_OPTION_MODE | WT_OPTION_COLUMN | WT_OPTION_SHEET | WT_OPTION_ENCODING
                      | WT_OPTION_ADD | WT_OPTION_LOCK,
  WT_OPTIONS_PICTURE = WT_OPTION_VIEW | WT_OPTION_SCALE | WT_OPTION_BACKGROUND | WT_OPTION_NO_LEGEND
                       | WT_OPTION_LENGTHS | WT_OPTION_OUTLINES,
  WT_OPTIONS_DESIGN = WT_OPTION_FILTERS | WT_OPTION_FIT | WT_OPTION_KEEP_TREES | WT_OPTION_MAX_KM
                      | WT_OPTION_SEED | WT_OPTION_EFFORT | WT_OPTION_PROTECT
                      | WT_OPTION_MUST_REACH,
} WtOptions;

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
