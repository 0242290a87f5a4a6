#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "cli/wt-input.h"
#include "cli/wt-terminal.h"
#include "formats/import/columns/wt-reading.h"
#include "formats/syntax/wt-strings.h"

#define STANDARD_INPUT "-"
#define MAX_LISTED 40

static char *
quote_heading (const WtReading *reading, guint index)
{
  g_autofree char *name = wt_reading_name_column (reading, index);

  return g_shell_quote (name);
}

/* The heading of the first column in question, quoted; or NULL. */
static char *
find_doubted (const WtReading *reading)
{
  for (guint i = 0; i < reading->columns->len; i++)
    if (g_array_index (reading->columns, WtShownColumn, i).is_doubted)
      return quote_heading (reading, i);
  return reading->nodes != NULL ? find_doubted (reading->nodes) : NULL;
}

static char *
advise_on_column (const WtReading *reading)
{
  g_autofree char *role = wt_role_get_name (reading->asked_role);
  g_autofree char *heading = find_doubted (reading);

  if (heading == NULL)
    return g_strdup (_ ("Name them with --column from=HEADING --column to=HEADING, or by number as "
                        "in --column from='#2'"));
  if (reading->question == WT_QUESTION_COLUMN_UNIT)
    return g_strdup_printf (_ ("Give the unit with --column %s:UNIT=%s"), role, heading);
  if ((reading->shape & WT_SHAPE_MATRIX) != 0)
    return g_strdup_printf (_ ("To read it all the same, give --column %s=%s"), role, heading);
  return g_strdup_printf (_ ("Say which with --column, as in --column %s=%s or --column ignore=%s"),
                          role, heading, heading);
}

/* The option that answers the question of @reading, or NULL. */
static char *
advise (const WtReading *reading)
{
  switch (reading->question)
    {
    case WT_QUESTION_COLUMN:
    case WT_QUESTION_COLUMN_UNIT:
      return advise_on_column (reading);
    case WT_QUESTION_CHANNEL_UNIT:
      return g_strdup (_ ("Give --unit with its own unit, as in --unit 100G or --unit 100M"));
    case WT_QUESTION_SHEET:
      return g_strdup (_ ("Name one with --sheet"));
    case WT_QUESTION_DECIMALS:
      return g_strdup (_ ("Give its decimal mark with --decimal point or --decimal comma"));
    case WT_QUESTION_ENCODING:
      return g_strdup (_ ("Name its encoding with --encoding, such as CP1250 or SHIFT_JIS"));
    default:
      return NULL;
    }
}

static void
append_advice (const WtReading *reading, GError **error)
{
  g_autofree char *advice = advise (reading);
  g_autofree char *cause = NULL;

  if (advice == NULL || error == NULL)
    return;
  cause = (*error)->message;
  (*error)->message = g_strconcat (cause, ". ", advice, NULL);
}

/* Reads traffic onto @target, or a network if it is NULL. */
static WtImport *
import_file (const char *path,
             const WtNetwork *target,
             const WtImportOptions *options,
             GError **error)
{
  const WtReading *reading = options->reading;
  gboolean piped = g_str_equal (path, STANDARD_INPUT);
  g_autofree char *name = piped ? g_strdup (_ ("standard input")) : wt_decode_argument (path);
  g_autoptr (GFile) file = wt_new_local_file (piped ? "/dev/stdin" : path);
  g_autoptr (GBytes) bytes = wt_load_file (file, NULL, NULL, error);
  WtImport *import;

  if (bytes == NULL)
    return NULL;
  import = target != NULL ? wt_read_traffic (target, bytes, name, options, error)
                          : wt_read_network (bytes, name, options, error);
  if (reading->summary->len > 0 && reading->question == WT_QUESTION_NONE)
    wt_tell (_ ("%s: %s"), name, reading->summary->str);
  if (import == NULL)
    append_advice (reading, error);
  else if (import->notice != NULL)
    wt_tell (_ ("%s: %s"), name, import->notice);
  if (import != NULL && reading->encoding != NULL && options->encoding == NULL)
    wt_tell (_ ("If names look wrong, give --encoding, such as CP1250 or CP1251."));
  return import;
}

static WtImport *
import_traffic (const char *path,
                const WtNetwork *network,
                const WtImportOptions *options,
                GError **error)
{
  if (strpbrk (path, "./") == NULL && !g_str_equal (path, STANDARD_INPUT)
      && !g_file_test (path, G_FILE_TEST_EXISTS))
    {
      wt_fail_usage (error,
                     _ ("--traffic takes all-to-all, hub:NODE or a file, and there is no "
                        "file “%s”"),
                     path);
      return NULL;
    }
  return import_file (path, network, options, error);
}

static void
list_name (GString *list, guint index, const char *name)
{
  g_autofree char *brief = wt_abridge (name);

  if (index < MAX_LISTED && *name != '\0')
    wt_append_choice (list, brief);
}

static gboolean
check_columns (const GArray *choices,
               const WtReading *links,
               const WtReading *traffic,
               GError **error)
{
  const WtReading *const readings[] = { links, traffic };

  for (guint c = 0; c < choices->len; c++)
    {
      const WtColumnChoice *choice = &g_array_index (choices, WtColumnChoice, c);
      g_autofree char *role = wt_role_get_name (choice->role);
      g_autoptr (GString) headings = g_string_new (NULL);

      if (g_ptr_array_find (links->used_choices, choice, NULL)
          || g_ptr_array_find (traffic->used_choices, choice, NULL))
        continue;
      for (guint r = 0; r < G_N_ELEMENTS (readings); r++)
        for (guint i = 0; (readings[r]->shape & wt_roles[choice->role].shapes) != 0
                          && i < readings[r]->columns->len;
             i++)
          list_name (headings, i, g_array_index (readings[r]->columns, WtShownColumn, i).heading);
      if (headings->len == 0)
        return wt_fail_usage (error, _ ("--column: no table here can have “%s” as its “%s”"),
                              choice->heading, role);
      return wt_fail_usage (error, _ ("--column: there is no column “%s”. The headings are: %s"),
                            choice->heading, headings->str);
    }
  return TRUE;
}

static gboolean
has_sheet (const WtReading *reading, const char *name, GString *names)
{
  g_autofree char *wanted = wt_fold (name);
  g_autofree char *read = wt_fold (reading->sheet != NULL ? reading->sheet : "");

  for (guint i = 0; i < reading->sheets->len; i++)
    list_name (names, i, reading->sheets->pdata[i]);
  return reading->sheet != NULL && g_str_equal (wanted, read);
}

static gboolean
check_sheets (const GPtrArray *sheets,
              const WtReading *links,
              const WtReading *traffic,
              GError **error)
{
  if (sheets->len > 1 && traffic->shape == WT_SHAPE_NONE && links->sheet != NULL
      && !g_str_equal (sheets->pdata[0], sheets->pdata[1]))
    return wt_fail_usage (error, _ ("--%s is given twice, but there is no traffic file"), "sheet");
  for (guint i = 0; i < sheets->len; i++)
    {
      g_autoptr (GString) names = g_string_new (NULL);

      if (has_sheet (links, sheets->pdata[i], names)
          || has_sheet (traffic, sheets->pdata[i], names))
        continue;
      return names->len > 0
                 ? wt_fail_usage (error, _ ("--sheet cannot be “%s”. The sheets are: %s"),
                                  (char *) sheets->pdata[i], names->str)
                 : wt_fail_usage (error, _ ("--sheet: there is no sheet “%s”"),
                                  (char *) sheets->pdata[i]);
    }
  return TRUE;
}

/* Those that are given once are about the last file. */
static gboolean
check_shape (const WtArguments *arguments,
             const WtReading *links,
             const WtReading *traffic,
             GError **error)
{
  const WtReading *last = traffic != NULL ? traffic : links;
  WtOptions given = arguments->given & WT_OPTIONS_TABLE_SHAPE;

  if (arguments->given_twice != 0 && traffic == NULL)
    return wt_fail_usage (error, _ ("--%s is given twice, but there is no traffic file"),
                          wt_name_option (arguments->given_twice));
  if (last->layout != WT_TABLE_GUESSED)
    given &= last->separator == '\0' ? WT_OPTIONS (SEPARATOR) : 0;
  given &= ~arguments->given_twice;
  return given == 0
         || wt_fail_usage (error, _ ("--%s does not apply to this kind of file"),
                           wt_name_option (given));
}

WtImport *
wt_read_input (WtInvocation *invocation, WtNetwork **present, GError **error)
{
  g_return_val_if_fail (invocation != NULL && present != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  const WtArguments *arguments = invocation->arguments;
  const GPtrArray *sheets = arguments->sheets;
  const char *file = wt_arguments_get_file (arguments);
  const char *traffic_file = wt_invocation_get_traffic_file (invocation);
  g_autoptr (WtReading) links = wt_reading_new ();
  g_autoptr (WtReading) traffic = wt_reading_new ();
  g_autoptr (WtImport) import = NULL;
  WtImportOptions options = arguments->import;

  options.table = traffic_file != NULL ? arguments->earlier_shape : arguments->shape;

  /* A workbook that is its own traffic is named twice for the sake of its other sheet. */
  if (sheets->len > (g_strcmp0 (file, traffic_file) == 0))
    options.table.sheet = sheets->pdata[0];
  options.ignore_demands = arguments->traffic != NULL && (arguments->given & WT_OPTIONS (ADD)) == 0;
  options.ignores_positions = traffic_file != NULL;
  options.duplex &= (arguments->given & WT_OPTIONS (ADD)) == 0;
  options.reading = links;
  import = import_file (file, NULL, &options, error);
  if (import == NULL)
    return NULL;
  *present = wt_network_ref (import->network);
  invocation->native = import->native;
  invocation->version = import->version;
  invocation->broken_routes = g_steal_pointer (&import->broken_routes);
  if (traffic_file != NULL)
    {
      g_autoptr (WtImport) network = g_steal_pointer (&import);

      options = arguments->import;
      options.table = arguments->shape;
      options.table.sheet = sheets->len > 0 ? sheets->pdata[sheets->len - 1] : NULL;
      options.reading = traffic;
      import = import_traffic (traffic_file, network->network, &options, error);
    }
  return import != NULL && check_sheets (sheets, links, traffic, error)
                 && check_shape (arguments, links, traffic_file != NULL ? traffic : NULL, error)
                 && check_columns (arguments->columns, links, traffic, error)
             ? g_steal_pointer (&import)
             : NULL;
}
