/* The commands. A new one is a file, a line here and a line in main.c. */

#pragma once

#include "cli/wt-invocation.h"

typedef struct
{
  const char *name;
  const char *usage;   /* what follows the name */
  guint n_operands;    /* of which FILE is the last */
  WtOptions options;   /* besides the common ones */
  WtOptions required;  /* of these */
  const char *summary; /* untranslated, as are the details */
  const char *details;
  void (*describe) (GString *out); /* appends more help, or is NULL */

  /* Fills in the report, or else sets the error. */
  WtExit (*run) (WtInvocation *invocation, GError **error);
} WtCommand;

extern const WtCommand wt_info_command;
extern const WtCommand wt_solve_command;
extern const WtCommand wt_design_command;
extern const WtCommand wt_reach_command;
extern const WtCommand wt_clique_command;
extern const WtCommand wt_independent_command;
extern const WtCommand wt_colourable_command;
extern const WtCommand wt_verify_command;
extern const WtCommand wt_convert_command;
extern const WtCommand wt_export_command;
extern const WtCommand wt_report_command;
