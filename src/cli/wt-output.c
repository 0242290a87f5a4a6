#include "config.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

#include "cli/wt-output.h"
#include "cli/wt-report.h"
#include "cli/wt-terminal.h"
#include "formats/export/wt-digraph-listing.h"
#include "formats/syntax/wt-strings.h"
#include "solve/check/wt-check.h"

#define MAX_DRAWN_CLASHES 1000

static const char *const picture_extensions[] = {
  [WT_PICTURE_SVG] = "svg",
  [WT_PICTURE_PNG] = "png",
  [WT_PICTURE_PDF] = "pdf",
};

static gboolean
is_document (const WtDataFormat *format)
{
  guint n_formats;

  return format == wt_list_network_formats (&n_formats);
}

static const WtDataFormat *
find_format (const GPtrArray *formats, const char *extension)
{
  for (guint i = 0; i < formats->len; i++)
    if (g_str_equal (((const WtDataFormat *) formats->pdata[i])->extension, extension))
      return formats->pdata[i];
  return NULL;
}

/* The formats but pictures, one for each extension. */
static GPtrArray *
list_formats (WtOutputKind kind)
{
  GPtrArray *formats = g_ptr_array_new ();
  guint n_formats;
  const WtDataFormat *listed = wt_list_data_formats (&n_formats);

  for (guint i = 0; kind == WT_OUTPUT_ANY && i < n_formats; i++)
    g_ptr_array_add (formats, (gpointer) &listed[i]);
  listed = wt_list_network_formats (&n_formats);
  for (guint i = 0; i < n_formats; i++)
    if (find_format (formats, listed[i].extension) == NULL)
      g_ptr_array_add (formats, (gpointer) &listed[i]);
  return formats;
}

static void
append_extension (GString *choices, const char *extension)
{
  wt_append_choice (choices, ".");
  g_string_append (choices, extension);
}

static GString *
list_picture_extensions (WtOutputKind kind)
{
  GString *choices = g_string_new (NULL);

  for (guint i = 0; kind == WT_OUTPUT_ANY && i < G_N_ELEMENTS (picture_extensions); i++)
    append_extension (choices, picture_extensions[i]);
  return choices;
}

void
wt_describe_formats (GString *out, WtOutputKind kind)
{
  g_autoptr (GPtrArray) formats = list_formats (kind);
  g_autoptr (GString) term = list_picture_extensions (kind);

  if (term->len > 0)
    wt_append_definition (out, term->str, _ ("Picture"));
  for (guint i = 0; i < formats->len; i++)
    {
      const WtDataFormat *format = formats->pdata[i];

      append_extension (g_string_truncate (term, 0), format->extension);
      wt_append_definition (out, term->str, _ (format->title));
    }
}

static gboolean
choose_report (WtOutput *output,
               const WtArguments *arguments,
               const char *extension,
               GError **error)
{
  if (!g_str_equal (extension, picture_extensions[WT_PICTURE_PDF]))
    return wt_fail_usage (error, _ ("A report is a PDF, so the name “%s” must end in .pdf"),
                          arguments->output);
  *output = (WtOutput){ .module = wt_load_picture_module (error),
                        .picture = WT_PICTURE_PDF,
                        .is_report = TRUE };
  return output->module != NULL;
}

static gboolean
choose_format (WtOutput *output, const WtArguments *arguments, WtOutputKind kind, GError **error)
{
  g_autofree char *extension = wt_get_extension (arguments->output);
  g_autoptr (GPtrArray) formats = list_formats (kind);
  g_autoptr (GPtrArray) network_formats = list_formats (WT_OUTPUT_NETWORK);
  g_autoptr (GString) choices = list_picture_extensions (kind);

  *output = (WtOutput){ 0 };
  if (kind == WT_OUTPUT_REPORT)
    return choose_report (output, arguments, extension, error);
  for (guint i = 0; kind == WT_OUTPUT_ANY && i < G_N_ELEMENTS (picture_extensions); i++)
    if (g_str_equal (picture_extensions[i], extension))
      {
        *output = (WtOutput){ .module = wt_load_picture_module (error), .picture = i };
        return output->module != NULL;
      }
  if (arguments->picture.view == WT_PICTURE_NETWORK)
    output->data = find_format (network_formats, extension);
  if (output->data == NULL)
    output->data = find_format (formats, extension);
  if (output->data != NULL)
    return TRUE;

  for (guint i = 0; i < formats->len; i++)
    append_extension (choices, ((const WtDataFormat *) formats->pdata[i])->extension);
  return wt_fail_usage (error, _ ("The name “%s” must end in one of: %s"), arguments->output,
                        choices->str);
}

static gboolean
is_same_file (const char *path, const char *other)
{
  GStatBuf a;
  GStatBuf b;

  return other != NULL && g_stat (path, &a) == 0 && g_stat (other, &b) == 0 && a.st_dev == b.st_dev
         && a.st_ino == b.st_ino;
}

/* Only a document is written back with nothing lost. */
static gboolean
check_spares_input (const WtOutput *output, const WtInvocation *invocation, GError **error)
{
  const char *path = invocation->arguments->output;

  if (!is_same_file (path, wt_invocation_get_traffic_file (invocation))
      && (!is_same_file (path, wt_arguments_get_file (invocation->arguments))
          || (invocation->native && is_document (output->data))))
    return TRUE;
  g_set_error (error, WT_ERROR, WT_ERROR_INVALID,
               _ ("Writing %s would replace the file that it is made from. Choose another name"),
               path);
  return FALSE;
}

static gboolean
blame_output (const WtInvocation *invocation, GError **error)
{
  g_prefix_error (error, _ ("Could not save %s: %s"), invocation->arguments->output, "");
  return FALSE;
}

static void
tell_idle_options (const WtArguments *arguments, const WtDataFormat *format)
{
  WtOptions idle = arguments->given & WT_OPTIONS_PICTURE;

  if ((arguments->picture.view == WT_PICTURE_DIGRAPH && format->max_arcs > 0)
      || (arguments->picture.view == WT_PICTURE_NETWORK && format->drops_requests))
    idle &= ~WT_OPTIONS (VIEW);
  if (idle != 0)
    wt_tell (_ ("--%s has no effect, since the file is not a picture."), wt_name_option (idle));
}

gboolean
wt_output_prepare (WtOutput *output, WtInvocation *invocation, WtOutputKind kind, GError **error)
{
  g_return_val_if_fail (output != NULL, FALSE);
  g_return_val_if_fail (invocation != NULL, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  g_autoptr (GFile) file = wt_new_local_file (invocation->arguments->output);

  if (!choose_format (output, invocation->arguments, kind, error)
      || !wt_invocation_load (invocation, error) || !check_spares_input (output, invocation, error)
      || !wt_check_destination (file, error))
    return FALSE;
  if (output->data == NULL && output->picture != WT_PICTURE_SVG
      && invocation->arguments->picture.outlines)
    wt_tell (_ ("--outlines has no effect, since the file is not an SVG."));
  if (output->data == NULL)
    return TRUE;
  tell_idle_options (invocation->arguments, output->data);
  return output->data->max_arcs == 0
         || wt_check_arc_count (invocation->snapshot->problem, output->data->max_arcs, error)
         || blame_output (invocation, error);
}

static GBytes *
draw (const WtOutput *output, const WtInvocation *invocation, const WtPlan *plan, GError **error)
{
  g_autoptr (GArray) clashes = plan != NULL ? wt_plan_find_clashes (plan, MAX_DRAWN_CLASHES) : NULL;
  g_autoptr (WtReach) reach = wt_network_names_modes (invocation->snapshot->network)
                                  ? wt_reach_new (invocation->snapshot, NULL)
                                  : NULL;
  WtSceneContent content = { .snapshot = invocation->snapshot,
                             .reach = reach,
                             .plan = plan,
                             .clashes = clashes,
                             .theme = WT_THEME_LIGHT,
                             .show_lengths =
                                 (invocation->arguments->given & WT_OPTIONS (LENGTHS)) != 0 };

  if (output->is_report)
    return output->module->report (&content, error);
  return output->module->draw (&content, &invocation->arguments->picture, output->picture, error);
}

gboolean
wt_output_write (const WtOutput *output,
                 WtInvocation *invocation,
                 const WtPlan *plan,
                 GError **error)
{
  g_return_val_if_fail (output != NULL, FALSE);
  g_return_val_if_fail (invocation != NULL, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  g_autoptr (GFile) file = wt_new_local_file (invocation->arguments->output);
  g_autoptr (GBytes) bytes = output->data != NULL
                                 ? output->data->write (invocation->snapshot, plan, error)
                                 : draw (output, invocation, plan, error);

  g_autofree char *upgrade = is_document (output->data)
                                 ? wt_document_explain_upgrade (invocation->snapshot->network)
                                 : NULL;

  if (bytes == NULL)
    return blame_output (invocation, error);
  if (!wt_save_file (file, bytes, NULL, NULL, NULL, error))
    return FALSE;
  if (upgrade != NULL)
    wt_tell ("%s", upgrade);
  if (output->data != NULL && output->data->drops_requests
      && invocation->snapshot->problem->n_requests > 0)
    wt_tell (_ ("This format holds nodes and links only, so the requests were left out."));
  return TRUE;
}

void
wt_output_report (WtInvocation *invocation)
{
  g_return_if_fail (invocation != NULL);

  g_autofree char *name = wt_decode_argument (invocation->arguments->output);

  if (invocation->json)
    wt_report_text (invocation, "output", name);
  else
    wt_append_line (invocation->report, _ ("Wrote %s."), name);
}
