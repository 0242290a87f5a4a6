/* wavetree-cli: finds the command, runs it, and prints its report or its error. */

#include "config.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <signal.h>

#include "cli/commands/wt-commands.h"
#include "cli/wt-report.h"
#include "cli/wt-terminal.h"
#include "util/wt-i18n.h"

#define PROGRAM "wavetree-cli"

/* A script may give one time limit to every command, even to those that do not search. */
#define TOLERATED_OPTIONS (WT_OPTIONS_COMMON | WT_OPTIONS (TIME_LIMIT))

static const WtCommand *const commands[] = {
  &wt_info_command,    &wt_solve_command,       &wt_design_command,     &wt_reach_command,
  &wt_clique_command,  &wt_independent_command, &wt_colourable_command, &wt_verify_command,
  &wt_convert_command, &wt_export_command,      &wt_report_command,
};

static const WtCommand *
find_command (const char *name, GError **error)
{
  g_autoptr (GString) choices = g_string_new (NULL);

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      if (g_strcmp0 (commands[i]->name, name) == 0)
        return commands[i];
      wt_append_choice (choices, commands[i]->name);
    }
  if (name == NULL)
    wt_fail_usage (error, _ ("A command is missing. The commands are: %s"), choices->str);
  else
    wt_fail_usage (error, _ ("There is no command “%s”. The commands are: %s"), name, choices->str);
  return NULL;
}

static void
describe_program (GString *out)
{
  wt_append_line (out, _ ("Usage: %s COMMAND FILE [OPTION…]"), PROGRAM);
  wt_append_paragraph (g_string_append_c (out, '\n'),
                       _ ("Plans the wavelengths of a filterless optical network. FILE is a "
                          ".wavetree document, or GraphML, GML, GeoJSON, KML, SNDlib, GNPy, "
                          "Net2Plan, CSV or a workbook. “-” is standard input."));
  wt_append_line (g_string_append_c (out, '\n'), _ ("Commands:"));
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      g_autofree char *term = g_strconcat (commands[i]->name, " ", commands[i]->usage, NULL);

      wt_append_definition (out, term, _ (commands[i]->summary));
    }
  wt_append_line (g_string_append_c (out, '\n'), _ ("Options of most commands:"));
  wt_describe_options (out, WT_OPTIONS (TIME_LIMIT) | WT_OPTIONS_IMPORT | WT_OPTIONS_COMMON
                                | WT_OPTIONS (VERSION));
  wt_append_line (g_string_append_c (out, '\n'), _ ("Examples:"));
  g_string_append (out, "  " PROGRAM " solve links.csv --traffic all-to-all\n"
                        "  " PROGRAM " export net.gml --traffic demands.csv -o plan.csv\n"
                        "  " PROGRAM " export metro.wavetree -o metro.svg\n\n");
  wt_append_paragraph (out, _ ("The exit status is 0 when done, 1 if the answer is no, 2 for bad "
                               "usage or input, and 3 if a search ended with no answer. Each "
                               "command has a --help of its own."));
}

static void
describe_command (GString *out, const WtCommand *command)
{
  wt_append_line (out, _ ("Usage: %s %s %s [OPTION…]"), PROGRAM, command->name, command->usage);
  wt_append_paragraph (g_string_append_c (out, '\n'), _ (command->details));
  wt_append_line (g_string_append_c (out, '\n'), _ ("Options:"));
  wt_describe_options (out, command->options | WT_OPTIONS_COMMON);
  if (command->describe != NULL)
    command->describe (g_string_append_c (out, '\n'));
}

static gboolean
check_usage (const WtCommand *command, const WtArguments *arguments, GError **error)
{
  WtOptions foreign = arguments->given & ~(command->options | TOLERATED_OPTIONS);
  guint n_operands = g_strv_length (arguments->words) - 1;

  if (foreign != 0)
    return wt_fail_usage (error, _ ("--%s is not an option of “%s”"), wt_name_option (foreign),
                          command->name);
  if (n_operands > command->n_operands && (command->options & WT_OPTIONS (TRAFFIC)) != 0)
    return wt_fail_usage (
        error, _ ("“%s” is one argument too many. A file of requests goes after --traffic"),
        arguments->words[command->n_operands + 1]);
  if (n_operands > command->n_operands)
    return wt_fail_usage (error, _ ("“%s” is one argument too many for “%s %s”"),
                          arguments->words[command->n_operands + 1], command->name, command->usage);
  if (n_operands < command->n_operands || *wt_arguments_get_file (arguments) == '\0'
      || (command->required & ~arguments->given) != 0)
    return wt_fail_usage (error, _ ("An argument is missing from “%s %s”"), command->name,
                          command->usage);
  return TRUE;
}

static WtExit
run_command (const WtCommand *command, const WtArguments *arguments, GString *out, GError **error)
{
  WtInvocation invocation = { .arguments = arguments,
                              .json = (arguments->given & WT_OPTIONS (JSON)) != 0,
                              .report = out };
  WtExit status;

  if (invocation.json)
    {
      g_string_append_c (out, '{');
      wt_report_text (&invocation, "command", command->name);
    }
  status = command->run (&invocation, error);
  if (invocation.json)
    g_string_append (out, "}\n");
  g_clear_pointer (&invocation.snapshot, wt_snapshot_unref);
  g_clear_pointer (&invocation.broken_routes, g_array_unref);
  return status;
}

/* Sets *@command as soon as it is known. */
static WtExit
dispatch (const WtArguments *arguments, const WtCommand **command, GString *out, GError **error)
{
  gboolean help_is_word = g_strcmp0 (arguments->words[0], "help") == 0;
  gboolean wants_help = help_is_word || (arguments->given & WT_OPTIONS (HELP)) != 0;
  const char *name = arguments->words[help_is_word];

  if ((arguments->given & WT_OPTIONS (VERSION)) != 0)
    wt_append_line (out, "%s %s", PROGRAM, WT_VERSION);
  else if (wants_help && name == NULL)
    describe_program (out);
  else if ((*command = find_command (name, error)) == NULL)
    return WT_EXIT_ERROR;
  else if (wants_help)
    describe_command (out, *command);
  else
    return check_usage (*command, arguments, error) ? run_command (*command, arguments, out, error)
                                                    : WT_EXIT_ERROR;
  return WT_EXIT_DONE;
}

static WtExit
tell_error (const GError *error, const WtCommand *command)
{
  g_autofree char *help =
      g_strconcat (PROGRAM, command != NULL ? " " : "", command != NULL ? command->name : "", NULL);

  wt_tell ("%s", error->message);
  if (error->domain == G_OPTION_ERROR)
    wt_tell (_ ("For help, run “%s --help”."), help);
  else if (error->domain == WT_ERROR && error->code == WT_ERROR_TOO_DENSE)
    wt_tell (_ ("For the matrix, export to .png, .svg or .pdf with --view matrix."));
  return g_error_matches (error, WT_SOLVE_ERROR, WT_SOLVE_ERROR_OUT_OF_TIME) ? WT_EXIT_UNDECIDED
                                                                             : WT_EXIT_ERROR;
}

/* JSON is UTF-8 in any locale. */
static gboolean
print_report (const GString *report, const WtArguments *arguments)
{
  if ((arguments->given & WT_OPTIONS (JSON)) == 0)
    return wt_write_text (stdout, report->str);
  return fputs (report->str, stdout) != EOF && fflush (stdout) == 0;
}

int
main (int argc, char **argv)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GString) report = g_string_new (NULL);
  g_autoptr (WtArguments) arguments = NULL;
  const WtCommand *command = NULL;
  WtExit status;

  wt_init_i18n ();
  g_setenv ("GIO_USE_VFS", "local", TRUE);

  /* A limit on the size of files then fails the save, which tidies up after itself. */
  signal (SIGXFSZ, SIG_IGN);

  arguments = wt_arguments_parse (argv, &error);
  if (arguments == NULL)
    return tell_error (error, NULL);
  status = dispatch (arguments, &command, report, &error);
  if (error != NULL)
    return tell_error (error, command);
  if (print_report (report, arguments))
    return status;
  wt_tell (_ ("Could not print the result: %s"), g_strerror (errno));
  return WT_EXIT_ERROR;
}
