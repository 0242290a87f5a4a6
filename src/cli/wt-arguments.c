#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "cli/wt-arguments.h"
#include "cli/wt-terminal.h"
#include "formats/import/columns/wt-roles.h"
#include "formats/syntax/cells/wt-cells.h"
#include "formats/syntax/cells/wt-table.h"
#include "formats/syntax/wt-decode.h"
#include "formats/syntax/wt-strings.h"
#include "util/wt-budget.h"

typedef struct
{
  WtOption id;
  const char *name;
  char letter;
  const char *placeholder; /* NULL if the option takes no value */
  const char *description;
} Option;

static const Option all_options[] = {
  { WT_OPTION_OUTPUT, "output", 'o', "OUT", N_ ("Write to OUT, in the format of its extension") },
  { WT_OPTION_METHOD, "method", 0, "METHOD", N_ ("Use one of the methods below") },
  { WT_OPTION_TIME_LIMIT, "time-limit", 0, "SECONDS",
    N_ ("Stop searching after this long (default: 10)") },
  { WT_OPTION_ROOT, "root", 0, "NODE", N_ ("Root the tree here, for the paper’s algorithms") },
  { WT_OPTION_TRAFFIC, "traffic", 0, "TRAFFIC",
    N_ ("Replace the requests: all-to-all, hub:NODE or a file") },
  { WT_OPTION_ADD, "add", 0, NULL, N_ ("Add that traffic, and keep the present requests") },
  { WT_OPTION_LOCK, "lock", 0, NULL, N_ ("Lock the stored plan, so that none of it moves") },
  { WT_OPTION_UNIT, "unit", 0, "VOLUME",
    N_ ("Give a demand one channel for each VOLUME, such as 100G") },
  { WT_OPTION_COLUMN, "column", 0, "ROLE=HEADING",
    N_ ("Read a table’s column as from, to, length, count, volume, ignore or another role") },
  { WT_OPTION_SHEET, "sheet", 0, "NAME", N_ ("Read this sheet of a workbook") },
  { WT_OPTION_HEADER, "header", 0, "ROW", N_ ("Take this row of a table as its header, or none") },
  { WT_OPTION_LAYOUT, "layout", 0, "LAYOUT",
    N_ ("Read a table as a list, a matrix or transposed") },
  { WT_OPTION_SEPARATOR, "separator", 0, "MARK",
    N_ ("Split cells at each comma, semicolon, tab, bar or space") },
  { WT_OPTION_DECIMAL, "decimal", 0, "MARK", N_ ("Read 1,234 with a decimal point or comma") },
  { WT_OPTION_ENCODING, "encoding", 0, "NAME",
    N_ ("Read text that is not UTF-8 as this, such as CP1250") },
  { WT_OPTION_DUPLEX, "duplex", 0, NULL, N_ ("Add the reverse of each request that has none") },
  { WT_OPTION_TWO_WAY, "two-way", 0, NULL,
    N_ ("Make each request run both ways on one wavelength") },
  { WT_OPTION_MODE, "mode", 0, "MODE", N_ ("Give each request this mode, such as 400G") },
  { WT_OPTION_FILTERS, "filters", 0, "N", N_ ("Add at most N filters (default: 0)") },
  { WT_OPTION_FIT, "fit", 0, NULL, N_ ("Add the fewest filters that fit the grid") },
  { WT_OPTION_KEEP_TREES, "keep-trees", 0, NULL, N_ ("Change only the routes") },
  { WT_OPTION_MAX_KM, "max-km", 0, "KM", N_ ("Keep each route within this length") },
  { WT_OPTION_MUST_REACH, "must-reach", 0, NULL, N_ ("Make each request’s signal good enough") },
  { WT_OPTION_PROTECT, "protect", 0, NULL, N_ ("Give each request a backup on other links") },
  { WT_OPTION_SEED, "seed", 0, "N", N_ ("Search another way (default: 0)") },
  { WT_OPTION_EFFORT, "effort", 0, "N", N_ ("Search N times as long (default: 1)") },
  { WT_OPTION_VIEW, "view", 0, "VIEW",
    N_ ("Draw network, digraph, matrix, spectrum or both (default)") },
  { WT_OPTION_SCALE, "scale", 0, "N", N_ ("Draw N times as large (default: 1)") },
  { WT_OPTION_BACKGROUND, "background", 0, "KIND",
    N_ ("Draw on white (default), dark or transparent") },
  { WT_OPTION_NO_LEGEND, "no-legend", 0, NULL, N_ ("Draw no legend") },
  { WT_OPTION_LENGTHS, "lengths", 0, NULL, N_ ("Show the lengths of the links") },
  { WT_OPTION_OUTLINES, "outlines", 0, NULL, N_ ("Draw the text of an SVG as shapes") },
  { WT_OPTION_JSON, "json", 0, NULL, N_ ("Print one JSON object, for scripts") },
  { WT_OPTION_HELP, "help", 'h', NULL, N_ ("Show this help") },
  { WT_OPTION_VERSION, "version", 0, NULL, N_ ("Show the version") },
};

#define N_OPTIONS G_N_ELEMENTS (all_options)

static const char *const views[] = {
  [WT_PICTURE_NETWORK] = "network",   [WT_PICTURE_DIGRAPH] = "digraph",
  [WT_PICTURE_MATRIX] = "matrix",     [WT_PICTURE_BOTH] = "both",
  [WT_PICTURE_SPECTRUM] = "spectrum", NULL,
};

static const char *const backgrounds[] = {
  [WT_BACKGROUND_WHITE] = "white",
  [WT_BACKGROUND_DARK] = "dark",
  [WT_BACKGROUND_TRANSPARENT] = "transparent",
  NULL,
};

static const char *const layouts[] = {
  [WT_TABLE_GUESSED] = "auto",
  [WT_TABLE_LIST] = "list",
  [WT_TABLE_MATRIX] = "matrix",
  [WT_TABLE_TRANSPOSED] = "transposed",
  NULL,
};

/* After the first, in the order of WT_SEPARATORS and of WT_DECIMAL_MARKS. */
static const char *const separators[] = {
  "auto", "tab", "semicolon", "comma", "bar", "space", NULL
};
static const char *const decimal_marks[] = { "auto", "point", "comma", NULL };

static WtOptions
get_bit (const Option *option)
{
  return (WtOptions) 1 << option->id;
}

gboolean
wt_fail_usage (GError **error, const char *format, ...)
{
  va_list values;

  va_start (values, format);
  g_propagate_error (error,
                     g_error_new_valist (G_OPTION_ERROR, G_OPTION_ERROR_FAILED, format, values));
  va_end (values);
  return FALSE;
}

void
wt_append_choice (GString *choices, const char *name)
{
  g_string_append_printf (choices, "%s%s", choices->len > 0 ? ", " : "", name);
}

static gboolean
read_choice (const Option *option,
             const char *value,
             const char *const *names,
             guint *choice,
             GError **error)
{
  g_autoptr (GString) choices = g_string_new (NULL);

  for (*choice = 0; names[*choice] != NULL; ++*choice)
    {
      if (g_str_equal (names[*choice], value))
        return TRUE;
      wt_append_choice (choices, names[*choice]);
    }
  return wt_fail_usage (error, _ ("--%s cannot be “%s”. The choices are: %s"), option->name, value,
                        choices->str);
}

static gboolean
read_positive (const Option *option, const char *value, double *number, GError **error)
{
  return (wt_parse_number (value, number) && *number > 0)
         || wt_fail_usage (error, _ ("--%s must be a number above 0, such as 2.5, and not “%s”"),
                           option->name, value);
}

static gboolean
read_whole (const Option *option, const char *value, guint *number, GError **error)
{
  guint64 read = 0;
  gboolean valid = g_ascii_string_to_unsigned (value, 10, 0, G_MAXUINT32, &read, NULL);

  *number = (guint) read;
  return valid
         || wt_fail_usage (error, _ ("--%s must be a whole number from 0, and not “%s”"),
                           option->name, value);
}

static gboolean
read_seconds (const char *value, double *seconds, GError **error)
{
  *seconds = INFINITY;
  return g_str_equal (value, "none") || (wt_parse_number (value, seconds) && *seconds >= 0)
         || wt_fail_usage (error,
                           _ ("--time-limit must be a number of seconds, such as 2.5, or “none”, "
                              "and not “%s”"),
                           value);
}

static gboolean
read_text (const Option *option, const char *value, char **text, GError **error)
{
  *text = g_strdup (value);
  return *value != '\0' || wt_fail_usage (error, _ ("--%s needs a value"), option->name);
}

static gboolean
read_unit (const Option *option, const char *value, WtImportOptions *import, GError **error)
{
  g_autofree char *text = wt_decode_argument (value);
  WtFigure figure;

  if (!wt_cell_parse_figure (text, &(WtNotation){ 0 }, WT_DIMENSION_RATE, &figure)
      || figure.unit == NULL || figure.value <= 0)
    return read_positive (option, value, &import->unit, error);
  import->unit = wt_unit_to_base (figure.unit, figure.value * MAX (figure.times, 1));
  import->unit_is_rate = TRUE;
  return TRUE;
}

static gboolean
read_column (const char *value, GArray *columns, GError **error)
{
  g_autofree char *text = wt_decode_argument (value);
  g_autoptr (GError) cause = NULL;

  return wt_column_choices_parse (columns, text, &cause)
         || wt_fail_usage (error, "--column: %s", cause->message);
}

static gboolean
read_mark (const Option *option,
           const char *value,
           const char *const *names,
           const char *marks,
           char *mark,
           GError **error)
{
  guint choice = 0;

  if (!read_choice (option, value, names, &choice, error))
    return FALSE;
  *mark = (char) (choice > 0 ? marks[choice - 1] : '\0');
  return TRUE;
}

static gboolean
read_header (const char *value, guint *header, GError **error)
{
  guint64 row = g_str_equal (value, "none") ? WT_NO_HEADER : 0;
  gboolean valid = row != 0 || g_str_equal (value, "auto")
                   || g_ascii_string_to_unsigned (value, 10, 1, WT_NO_HEADER - 1, &row, NULL);

  *header = (guint) row;
  return valid
         || wt_fail_usage (
             error, _ ("--header must be the number of a row, from 1, or “none”, and not “%s”"),
             value);
}

static gboolean
read_shape (WtTableChoices *shape, const Option *option, const char *value, GError **error)
{
  guint choice = 0;

  if (option->id == WT_OPTION_HEADER)
    return read_header (value, &shape->header, error);
  if (option->id == WT_OPTION_SEPARATOR)
    return read_mark (option, value, separators, WT_SEPARATORS, &shape->separator, error);
  if (!read_choice (option, value, layouts, &choice, error))
    return FALSE;
  shape->layout = choice;
  return TRUE;
}

static gboolean
read_value (WtArguments *arguments, const Option *option, const char *value, GError **error)
{
  guint choice = 0;
  gboolean read;

  switch (option->id)
    {
    case WT_OPTION_OUTPUT:
      return read_text (option, value, &arguments->output, error);
    case WT_OPTION_METHOD:
      return read_text (option, value, &arguments->method, error);
    case WT_OPTION_ROOT:
      return read_text (option, value, &arguments->root, error);
    case WT_OPTION_TRAFFIC:
      return read_text (option, value, &arguments->traffic, error);
    case WT_OPTION_MODE:
      return read_text (option, value, &arguments->mode, error);
    case WT_OPTION_TIME_LIMIT:
      return read_seconds (value, &arguments->time_limit, error);
    case WT_OPTION_FILTERS:
      return read_whole (option, value, &arguments->n_filters, error);
    case WT_OPTION_SEED:
      return read_whole (option, value, &arguments->seed, error);
    case WT_OPTION_MAX_KM:
      return read_positive (option, value, &arguments->max_km, error);
    case WT_OPTION_EFFORT:
      return read_positive (option, value, &arguments->effort, error);
    case WT_OPTION_UNIT:
      return read_unit (option, value, &arguments->import, error);
    case WT_OPTION_COLUMN:
      return read_column (value, arguments->columns, error);
    case WT_OPTION_SHEET:
      g_ptr_array_add (arguments->sheets, wt_decode_argument (value));
      return TRUE;
    case WT_OPTION_DECIMAL:
      return read_mark (option, value, decimal_marks, WT_DECIMAL_MARKS,
                        &arguments->import.decimal_mark, error);
    case WT_OPTION_ENCODING:
      return read_text (option, value, &arguments->encoding, error)
             && (wt_encoding_is_known (value)
                 || wt_fail_usage (error,
                                   _ ("--encoding cannot be “%s”. Give a name such as CP1250, "
                                      "KOI8-R or SHIFT_JIS"),
                                   value));
    case WT_OPTION_SCALE:
      return read_positive (option, value, &arguments->picture.scale, error);
    case WT_OPTION_VIEW:
      read = read_choice (option, value, views, &choice, error);
      arguments->picture.view = choice;
      return read;
    case WT_OPTION_BACKGROUND:
      read = read_choice (option, value, backgrounds, &choice, error);
      arguments->picture.background = choice;
      return read;
    default:
      g_return_val_if_reached (FALSE);
    }
}

/* Values are taken as file names, which GOption does not try to convert from the locale. */
static gboolean
split (char **argv, GStrv *values, gboolean *flags, GStrv *words, GError **error)
{
  g_autoptr (GOptionContext) context = g_option_context_new (NULL);
  g_auto (GStrv) rest = g_strdupv (argv);
  GOptionEntry entries[N_OPTIONS + 2] = { 0 };

  for (guint i = 0; i < N_OPTIONS; i++)
    {
      gboolean is_flag = all_options[i].placeholder == NULL;

      entries[i] = (GOptionEntry){ .long_name = all_options[i].name,
                                   .short_name = all_options[i].letter,
                                   .arg = is_flag ? G_OPTION_ARG_NONE : G_OPTION_ARG_FILENAME_ARRAY,
                                   .arg_data = is_flag ? (gpointer) &flags[i] : &values[i] };
    }
  entries[N_OPTIONS] = (GOptionEntry){ .long_name = G_OPTION_REMAINING,
                                       .arg = G_OPTION_ARG_FILENAME_ARRAY,
                                       .arg_data = words };
  g_option_context_set_help_enabled (context, FALSE);
  g_option_context_add_main_entries (context, entries, NULL);
  return g_option_context_parse_strv (context, &rest, error);
}

/* Of most options, only the last value counts. */
static gboolean
read_values (WtArguments *arguments, const Option *option, GStrv values, GError **error)
{
  gboolean repeats = option->id == WT_OPTION_COLUMN || option->id == WT_OPTION_SHEET;
  gboolean is_shape = (get_bit (option) & WT_OPTIONS_TABLE_SHAPE) != 0;
  guint n_values = g_strv_length (values);

  if ((is_shape || option->id == WT_OPTION_SHEET) && n_values > 2)
    return wt_fail_usage (
        error, _ ("--%s can be given only twice: for the links, and then for the traffic"),
        option->name);
  if (is_shape)
    {
      arguments->given_twice |= n_values > 1 ? get_bit (option) : 0;
      return (n_values == 1 || read_shape (&arguments->earlier_shape, option, values[0], error))
             && read_shape (&arguments->shape, option, values[n_values - 1], error);
    }
  for (; *values != NULL; values++)
    if ((repeats || values[1] == NULL) && !read_value (arguments, option, *values, error))
      return FALSE;
  return TRUE;
}

WtArguments *
wt_arguments_parse (char **argv, GError **error)
{
  g_autoptr (WtArguments) arguments = g_new0 (WtArguments, 1);
  GStrv values[N_OPTIONS] = { NULL };
  gboolean flags[N_OPTIONS] = { FALSE };
  gboolean read;

  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  arguments->time_limit = WT_DEFAULT_TIME_LIMIT;
  arguments->effort = 1;
  arguments->columns = wt_column_choices_new ();
  arguments->sheets = g_ptr_array_new_with_free_func (g_free);
  arguments->picture = WT_PICTURE_OPTIONS_INIT;
  read = split (argv, values, flags, &arguments->words, error);
  for (guint i = 0; i < N_OPTIONS; i++)
    {
      if (flags[i] || values[i] != NULL)
        arguments->given |= get_bit (&all_options[i]);
      if (read && values[i] != NULL)
        read = read_values (arguments, &all_options[i], values[i], error);
      g_strfreev (values[i]);
    }
  if (arguments->words == NULL)
    arguments->words = g_new0 (char *, 1);
  arguments->shape.columns = arguments->earlier_shape.columns = arguments->columns;
  arguments->import.encoding = arguments->encoding;
  arguments->import.duplex = (arguments->given & WT_OPTIONS (DUPLEX)) != 0;
  arguments->picture.legend = (arguments->given & WT_OPTIONS (NO_LEGEND)) == 0;
  arguments->picture.outlines = (arguments->given & WT_OPTIONS (OUTLINES)) != 0;
  return read ? g_steal_pointer (&arguments) : NULL;
}

void
wt_arguments_free (WtArguments *arguments)
{
  g_strfreev (arguments->words);
  g_free (arguments->output);
  g_free (arguments->method);
  g_free (arguments->root);
  g_free (arguments->traffic);
  g_free (arguments->mode);
  g_free (arguments->encoding);
  g_array_unref (arguments->columns);
  g_ptr_array_unref (arguments->sheets);
  g_free (arguments);
}

const char *
wt_arguments_get_file (const WtArguments *arguments)
{
  g_return_val_if_fail (arguments != NULL, NULL);

  return arguments->words[g_strv_length (arguments->words) - 1];
}

const char *
wt_name_option (WtOptions options)
{
  for (guint i = 0; i < N_OPTIONS; i++)
    if ((options & get_bit (&all_options[i])) != 0)
      return all_options[i].name;
  g_return_val_if_reached ("");
}

void
wt_describe_options (GString *out, WtOptions options)
{
  for (const Option *option = all_options; option < all_options + N_OPTIONS; option++)
    {
      g_autoptr (GString) term = g_string_new (NULL);

      if ((options & get_bit (option)) == 0)
        continue;
      if (option->letter != 0)
        g_string_append_printf (term, "-%c, ", option->letter);
      g_string_append_printf (term, "--%s", option->name);
      if (option->placeholder != NULL)
        g_string_append_printf (term, " %s", option->placeholder);
      wt_append_definition (out, term->str, _ (option->description));
    }
}
