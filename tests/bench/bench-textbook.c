/* The textbook integer program for colouring, in GLPK, as a peer. x[v][c] gives vertex v the colour
 * c, y[c] pays for that colour, and each edge uv asks that x[u][c] + x[v][c] <= y[c].
 *
 *   bench-textbook GRAPH.col COLOURS SECONDS
 *
 * Prints the colours of the best solution, or 0 if it found none, and whether it is proved. */

#include <glib.h>
#include <glpk.h>
#include <stdlib.h>

static void
add_row (glp_prob *problem,
         int type,
         double bound,
         int length,
         const int *at,
         const double *factors)
{
  int row = glp_add_rows (problem, 1);

  glp_set_row_bnds (problem, row, type, bound, bound);
  glp_set_mat_row (problem, row, length, at, factors);
}

/* Column c is y[c], and column v · @n_colours + c is x[v][c], both counting from 1. */
static void
build (glp_prob *problem, const glp_graph *graph, int n_colours)
{
  static const double edge_factors[] = { 0, 1, 1, -1 };
  g_autofree int *at = g_new0 (int, n_colours + 1);
  g_autofree double *ones = g_new0 (double, n_colours + 1);

  glp_add_cols (problem, (graph->nv + 1) * n_colours);
  for (int column = 1; column <= glp_get_num_cols (problem); column++)
    {
      glp_set_col_kind (problem, column, GLP_BV);
      glp_set_obj_coef (problem, column, column <= n_colours);
    }
  for (int v = 1; v <= graph->nv; v++)
    {
      for (int c = 1; c <= n_colours; c++)
        {
          at[c] = v * n_colours + c;
          ones[c] = 1;
          for (const glp_arc *edge = graph->v[v]->out; edge != NULL; edge = edge->t_next)
            add_row (problem, GLP_UP, 0, 3, (int[]){ 0, at[c], edge->head->i * n_colours + c, c },
                     edge_factors);
        }
      add_row (problem, GLP_FX, 1, n_colours, at, ones);
    }
}

int
main (int argc, char **argv)
{
  glp_graph *graph = glp_create_graph (0, 0);
  glp_prob *problem = glp_create_prob ();
  glp_iocp settings;
  gint64 begin;
  int status;

  glp_term_out (GLP_OFF);
  if (argc != 4 || glp_read_ccdata (graph, -1, argv[1]) != 0)
    {
      g_printerr ("Usage: bench-textbook GRAPH.col COLOURS SECONDS\n");
      return 2;
    }

  build (problem, graph, (int) strtol (argv[2], NULL, 10));
  glp_init_iocp (&settings);
  settings.presolve = GLP_ON;
  settings.tm_lim = 1000 * (int) strtol (argv[3], NULL, 10);
  begin = g_get_monotonic_time ();
  glp_intopt (problem, &settings);
  status = glp_mip_status (problem);
  g_print ("{\"value\": %.0f, \"proved\": %s, \"seconds\": %.6f}\n",
           status == GLP_OPT || status == GLP_FEAS ? glp_mip_obj_val (problem) : 0,
           status == GLP_OPT ? "true" : "false",
           (double) (g_get_monotonic_time () - begin) / G_USEC_PER_SEC);
  glp_free_env ();
  return 0;
}
