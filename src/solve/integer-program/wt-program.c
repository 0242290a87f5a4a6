#include "solve/integer-program/wt-program.h"

#include <math.h>

static guint
add_column (WtProgram *program, WtColumn column)
{
  column.limits = (WtInterval){ 0, WT_UNLIMITED };
  g_array_append_val (program->columns, column);
  return program->columns->len - 1;
}

static guint
add_row (WtProgram *program, WtRow row)
{
  g_array_append_val (program->rows, row);
  return program->rows->len - 1;
}

/* A channel can always be alone, so no lack of pairs makes the program infeasible. */
static void
add_cover_rows (WtProgram *program)
{
  for (guint r = 0; r < program->reduced->tree->n_requests; r++)
    {
      guint n_idle = wt_plan_outline_count_idle (program->settled, r);

      if (n_idle == 0)
        continue;
      program->cover[r] = add_row (program, (WtRow){ (int) n_idle, WT_NO_COLUMN, WT_NO_COLUMN });
      add_column (program, (WtColumn){ { .request = r }, 1, { program->cover[r] } });
      program->settled_cost -= n_idle;
      program->n_covers++;
    }
}

/* Returns the column of the stock that the scope leaves, given that of the scope above. */
static guint
add_stock_row (WtProgram *program,
               const WtGroups *by_scope,
               WtKind kind,
               WtScope scope,
               guint above)
{
  guint n_requests;
  const guint *requests = wt_groups_get (by_scope, scope, &n_requests);
  guint row = program->rows->len;
  guint stock = add_column (program, (WtColumn){ { .request = WT_NO_REQUEST }, .takes_from = row });
  int demand = 0;

  for (guint i = 0; i < n_requests; i++)
    {
      WtDuty duty = wt_duty_for_kind (program->reduced->tree, requests[i], kind);
      gboolean hosts = duty.type == WT_DUTY_HOST;
      guint cover = program->cover[requests[i]];

      demand += (hosts ? -1 : 1) * (int) wt_plan_outline_get (program->settled, &duty);
      if (cover != WT_NO_ROW)
        add_column (program, hosts ? (WtColumn){ duty, 1, { cover, row } }
                                   : (WtColumn){ duty, 0, { cover }, row });
    }
  add_row (program, (WtRow){ demand, above, stock });
  return stock;
}

static gboolean
has_requests (const WtGroups *by_scope, WtScope scope)
{
  return by_scope->start[scope + 1] > by_scope->start[scope];
}

/* Only the scopes that have requests and hold an anchor need a row. */
static void
add_stock_rows (WtProgram *program, WtKind kind)
{
  const WtForest *forest = program->reduced->tree->forest;
  g_autoptr (WtGroups) by_scope = wt_group_by_scope (program->reduced->tree, kind);
  g_autofree guint *n_anchors_before = g_new0 (guint, forest->n_nodes + 1);
  guint *stock = program->stock[kind] = g_new0 (guint, 2 * (gsize) forest->n_nodes);

  for (guint i = 0; i < forest->n_nodes; i++)
    n_anchors_before[i + 1] =
        n_anchors_before[i] + has_requests (by_scope, wt_scope_from (forest->order[i]));

  stock[wt_scope_from (forest->order[0])] =
      add_column (program, (WtColumn){ { WT_DUTY_FREE, kind, WT_NO_REQUEST }, 1 });
  for (guint i = 1; i < 2 * forest->n_nodes; i++)
    {
      WtNode node = forest->order[i / 2];
      WtScope scope = i % 2 == 0 ? wt_scope_from (node) : wt_scope_below (node);
      WtRange range = wt_scope_range (forest, scope);

      stock[scope] = stock[wt_scope_parent (forest, scope)];
      if (has_requests (by_scope, scope)
          && n_anchors_before[range.end] > n_anchors_before[range.begin])
        stock[scope] = add_stock_row (program, by_scope, kind, scope, stock[scope]);
    }
}

WtProgram *
wt_program_new (WtReducedTree *reduced, const WtPlanOutline *settled)
{
  g_return_val_if_fail (settled == NULL || settled->tree == reduced->tree, NULL);

  WtProgram *program = g_new0 (WtProgram, 1);

  program->reduced = reduced;
  program->settled =
      settled != NULL ? wt_plan_outline_copy (settled) : wt_plan_outline_new (reduced->tree);
  program->settled_cost = program->settled->n_wavelengths;
  program->columns = g_array_new (FALSE, FALSE, sizeof (WtColumn));
  program->rows = g_array_set_size (g_array_new (FALSE, TRUE, sizeof (WtRow)), 1);
  program->cover = g_new0 (guint, reduced->tree->n_requests);
  program->pairs = wt_pair_map_new ();
  add_cover_rows (program);
  for (WtKind kind = 0; kind < WT_N_STRAIGHT_KINDS; kind++)
    add_stock_rows (program, kind);
  return program;
}

void
wt_program_free (WtProgram *program)
{
  wt_plan_outline_free (program->settled);
  g_array_unref (program->columns);
  g_array_unref (program->rows);
  g_free (program->cover);
  for (WtKind kind = 0; kind < WT_N_STRAIGHT_KINDS; kind++)
    g_free (program->stock[kind]);
  wt_pair_map_free (program->pairs);
  g_free (program);
}

static gboolean
can_host (const WtInstance *tree, guint host, guint member)
{
  WtKind kind = wt_request_kind (&tree->requests[member]);

  return kind != WT_KIND_UNIMODAL
         && (wt_request_kind (&tree->requests[host]) == kind
             || wt_range_holds (
                 wt_scope_range (tree->forest, wt_request_scope (&tree->requests[host], kind)),
                 tree->forest->enter[wt_request_anchor (&tree->requests[member])]));
}

gboolean
wt_program_needs_pair (const WtProgram *program, guint a, guint b)
{
  return !can_host (program->reduced->tree, a, b) && !can_host (program->reduced->tree, b, a);
}

guint
wt_program_find_pair (const WtProgram *program, guint a, guint b)
{
  guint column;

  return wt_pair_map_lookup (program->pairs, MIN (a, b), MAX (a, b), &column) ? column
                                                                              : WT_NO_COLUMN;
}

gboolean
wt_program_add_pair (WtProgram *program, guint a, guint b)
{
  WtColumn column = { wt_duty_pair (a, b), 1, { program->cover[a], program->cover[b] } };

  if (program->cover[a] == WT_NO_ROW || program->cover[b] == WT_NO_ROW
      || !wt_program_needs_pair (program, a, b)
      || wt_program_find_pair (program, a, b) != WT_NO_COLUMN)
    return FALSE;
  wt_pair_map_insert (program->pairs, MIN (a, b), MAX (a, b), add_column (program, column));
  return TRUE;
}

void
wt_program_add_pairs_of (WtProgram *program, const WtPlanOutline *outline)
{
  const WtPairing *pairing = outline->pairing;

  for (guint r = 0; r < pairing->n_requests; r++)
    for (guint b = pairing->first[r]; b != WT_NO_BOND; b = pairing->bonds[b].next)
      wt_program_add_pair (program, r, pairing->bonds[b].partner);
}

/* A channel has one duty, and neither a stock nor the free wavelengths outnumber the channels. */
guint
wt_program_get_ceiling (const WtProgram *program, guint column)
{
  guint cover = wt_program_get_column (program, column)->adds_to[0];

  return cover != WT_NO_ROW ? (guint) wt_program_get_row (program, cover)->demand
                            : program->reduced->tree->n_channels;
}

WtPlanOutline *
wt_program_round (const WtProgram *program, const double *values, double lift)
{
  WtPlanOutline *outline = wt_plan_outline_copy (program->settled);

  for (guint c = 0; c < program->columns->len; c++)
    {
      const WtDuty *duty = &wt_program_get_column (program, c)->duty;
      guint room;

      if (duty->type == WT_DUTY_NONE || duty->type == WT_DUTY_FREE || !(values[c] + lift >= 1))
        continue;
      room = wt_plan_outline_count_idle (outline, duty->request);
      if (duty->type == WT_DUTY_PAIR)
        room = MIN (room, wt_plan_outline_count_idle (outline, duty->partner));
      wt_plan_outline_add (outline, duty, (int) fmin (values[c] + lift, room));
    }
  return outline;
}
