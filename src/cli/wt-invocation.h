/* One run of a command: its arguments, its network, and the report that it prints at the end. */

#pragma once

#include "cli/wt-arguments.h"
#include "solve/wt-solve.h"

typedef enum
{
  WT_EXIT_DONE = 0,
  WT_EXIT_NO = 1,
  WT_EXIT_ERROR = 2,
  WT_EXIT_UNDECIDED = 3,
} WtExit;

typedef struct
{
  const WtArguments *arguments;
  gboolean json;   /* whether the report is JSON, in which case its object is open */
  GString *report; /* printed unless there is an error */

  /* Set by wt_invocation_load(). */
  WtSnapshot *snapshot;
  gboolean native; /* FILE is a .wavetree document */
  guint version;   /* of the format: that of FILE, or the one that the network needs if higher */
  GArray *broken_routes; /* as in WtImport */
  WtNode root;
} WtInvocation;

/* Reads FILE, gives it its traffic, finds the root, and prints the notices. */
gboolean wt_invocation_load (WtInvocation *invocation, GError **error);

/* Fails with WT_SOLVE_ERROR_LOCKS, and names them, if no plan can keep the locks. */
gboolean wt_invocation_check_locks (const WtInvocation *invocation, GError **error);

/* Makes the network one that is saved with the solver's wavelengths, and not with its own. */
void wt_invocation_leave_hand_colouring (WtInvocation *invocation);

/* The file of --traffic, or NULL if that is a pattern or not given. */
const char *wt_invocation_get_traffic_file (const WtInvocation *invocation);

/* A local file, at no cost in modules or D-Bus. */
GFile *wt_new_local_file (const char *path);
