/* The user's word on a table overrules every guess. */

#include "formats/import/columns/wt-reading.h"
#include "wt-test-formats.h"

#define PATH "P, Q, R | P-Q 12, Q-R 0.8 |"
#define RUN(target, cases) wt_test_run_cases (target, "t.csv", cases, G_N_ELEMENTS (cases))

static GArray *
choose (const char *text)
{
  g_auto (GStrv) each = g_strsplit (text, " ", -1);
  GArray *choices = wt_column_choices_new ();

  for (char **choice = each; *choice != NULL; choice++)
    g_assert_true (wt_column_choices_parse (choices, *choice, NULL));
  return choices;
}

static void
test_shape_of_links (void)
{
  g_autoptr (GArray) finnish = choose ("from=#1 to=#2 length=#3");
  g_autoptr (GArray) dark = choose ("dark=Spare");
  const WtTestCase cases[] = {
    { "From,To\nTo,R\n", "From, To, R | From-To, To-R |", { .table.header = WT_NO_HEADER } },
    { "Mistä,Mihin\nP,Q\nQ,R\n", "P, Q, R | P-Q, Q-R |", { .table.header = 1 } },
    { "From,To,km\nold,plan,1\n\nA,B,C\nP,Q,12\nQ,R,0.8\n",
      PATH,
      { .table = { finnish, .header = 4 } } },
    { "# Mistä,Mihin,km\nP,Q,12\nQ,R,0.8\n", PATH, { .table.header = 1 } },
    { "From,To,km\nA,B,1\n\nSource,Target,km\nP,Q,12\nQ,R,0.8\n", PATH, { .table.header = 4 } },
    { "0,1,2\n1,0,3\n2,3,0\n",
      "0, 1, 2, 3 | 0-1 2, 2-3 0 |",
      { .table = { .layout = WT_TABLE_LIST } } },
    { "From,To,Spare\nP,Q,no\nQ,R,yes\n", "P, Q, R | P-Q, Q~R |", { .table.columns = dark } },
    { "P;1,Q,12\n", "P;1, Q | P;1-Q 12 |", { .table.separator = ',' } },
    { "From,To,m\nP,Q,\"12,000\"\nQ,R,800\n", PATH, { .decimal_mark = '.' } },
    { "From\tTo\tm\nP\tQ\t12.000\nQ\tR\t800\n", PATH, { .decimal_mark = ',' } },
    { "From,To\n\nP,Q\n", "!t.csv, line 2: This row is empty*", { .table.header = 2 } },
    { "From,To\nP,Q\n", "!t.csv: There is no row 9*", { .table.header = 9 } },
  };

  RUN (NULL, cases);
}

static void
test_shape_of_traffic (void)
{
  g_autoptr (WtImport) star = wt_test_read (NULL, "t.csv", "from,to\nP,Q\nP,R\n", NULL);
  g_autoptr (GArray) bytes = choose ("volume:GByte/s=Traffic");
  g_autoptr (GArray) bits = choose ("volume:Gb/s=Traffic");
  g_autoptr (GArray) channel = choose ("wavelength=Ch");
  g_autoptr (WtImport) live = wt_test_read (star->network, "t.csv", "From,To,Ch\nP,Q,C31\n",
                                            &(WtImportOptions){ .table.columns = channel });
  const WtTestCase cases[] = {
    { ",P,Q\nP,0,2\nQ,0,0\n", "Q>P x2", { .table.layout = WT_TABLE_TRANSPOSED } },
    { "To \\ From,P,Q\nP,0,2\nQ,0,0\n", "P>Q x2", { .table.layout = WT_TABLE_MATRIX } },
    { "Plan,2030\nSite,Q\nP,2\n",
      "P>Q x2",
      { .table = { .layout = WT_TABLE_MATRIX, .header = 2 } } },
    { "P,0,2\nQ,1,0\n",
      "P>Q x2, Q>P",
      { .table = { .layout = WT_TABLE_MATRIX, .header = WT_NO_HEADER } } },
    { "From,To,Traffic\nP,Q,50 GB/s\nP,R,25\n",
      "P>Q x4, P>R x2",
      { .unit = 100, .unit_is_rate = TRUE, .table.columns = bytes } },
    { "From,To,Traffic\nP,Q,200 GB/s\n",
      "P>Q x2",
      { .unit = 100, .unit_is_rate = TRUE, .table.columns = bits } },
  };

  RUN (star->network, cases);
  g_assert_cmpuint (wt_network_request (live->network, 0)->wavelengths[0], ==, 36);
}

static void
test_tables_beside_links (void)
{
  static const char *const sheets[] = { "Links\nFrom,To\nP,Q", "Paikat\nNimi,Lev,Pit\nP,0,0\nQ,0,1",
                                        "Liikenne\n,P,Q\nP,0,3\nQ,0,0",
                                        "Sites\nName,Lat,Lon\nP,0,0\nQ,0,2", NULL };
  g_autoptr (GBytes) bytes = wt_test_workbook (sheets);
  g_autoptr (GArray) none = wt_column_choices_new ();
  g_autoptr (GArray) places = choose ("node=Nimi latitude=#2 longitude=Pit");
  const WtTableChoices links = { none, "Links" };
  const WtTestCase cases[] = {
    { NULL, "P, Q | P-Q 222.4 |" },
    { NULL, "P, Q | P-Q |", { .nodes.layout = WT_TABLE_LEFT_OUT } },
    { NULL, "P, Q | P-Q 111.2 |", { .table = links, .nodes = { places, "Paikat" } } },
    { NULL, "!*no column holds their names", { .table = links, .nodes = { none, "Paikat" } } },
    { NULL, "P, Q | P-Q 222.4 | P>Q x3", { .table = links, .requests = { none, "Liikenne" } } },
    { NULL,
      "P, Q | P-Q 222.4 | Q>P x3",
      { .table = links, .requests = { none, "Liikenne", WT_TABLE_TRANSPOSED, 1 } } },
    { NULL, "!t.ods: The header or the layout could be that of any sheet", { .table.header = 1 } },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_test_message ("Case %u", i);
      wt_test_check_outcome (NULL, "t.ods", bytes, &cases[i].options, cases[i].outcome);
    }
}

static void
test_reading_shows_each_table (void)
{
  g_autoptr (WtReading) reading = wt_reading_new ();
  g_autoptr (WtImport) import = wt_test_read (
      NULL, "t.csv",
      "Plan\nName;Lat;Lon\nP;0;0\nQ;0;1\n\nFrom;To;km\nP;Q;5\n\nFrom;To;Channels\nQ;P;2\n",
      &(WtImportOptions){ .reading = reading });

  wt_test_assert_summary (import, "P, Q | P-Q 5 | Q>P x2");
  g_assert_cmpint (reading->separator, ==, ';');
  g_assert_cmpuint (reading->header, ==, 6);
  g_assert_cmpuint (reading->nodes->header, ==, 2);
  g_assert_cmpuint (reading->requests->header, ==, 9);
  g_assert_cmpstr (g_array_index (reading->nodes->top_rows, WtShownRow, 1).text, ==,
                   "Name, Lat, Lon");
  g_assert_cmpint (g_array_index (reading->requests->columns, WtShownColumn, 2).role, ==,
                   WT_COLUMN_COUNT);
}

static void
test_guessed_decimals_are_told (void)
{
  g_autoptr (GBytes) bytes =
      wt_test_workbook ((const char *[]){ "S\nFrom,To,km\nP,Q,1.200\nQ,R,2.5", NULL });
  g_autoptr (WtImport) sheet = wt_test_try (NULL, "t.ods", bytes, NULL, NULL);
  g_autoptr (WtImport) semicolons = wt_test_read (NULL, "t.csv", "From;To;km\nP;Q;1,200\n", NULL);
  g_autoptr (WtImport) commas = wt_test_read (NULL, "t.csv", "From,To,km\nP,Q,1.200\n", NULL);

  g_assert_cmpstr (sheet->notice, ==, "“1.200” was read with a decimal point.");
  g_assert_cmpstr (semicolons->notice, ==, "“1,200” was read with a decimal comma.");
  g_assert_null (commas->notice);
}

static void
test_nodes_of_graph (void)
{
  static const char gml[] =
      "graph [ node [ id 0 label \"a\" Nimi \"P\" N 0 E 0 ] node [ id 1 label "
      "\"b\" Nimi \"Q\" N 0 E 1 ] edge [ source 0 target 1 ] ]";
  g_autoptr (GArray) places = choose ("node=Nimi latitude=N longitude=E");
  g_autoptr (GArray) by_id = choose ("node=id");
  g_autoptr (GArray) no_label = choose ("ignore=label");
  const WtTestCase cases[] = {
    { gml, "a, b | a-b |" },
    { gml, "P, Q | P-Q 111.2 |", { .table.columns = places } },
    { gml, "0, 1 | 0-1 |", { .nodes.columns = by_id } },
    { gml, "0, 1 | 0-1 |", { .nodes.columns = no_label } },
    { gml, "a, b | a-b |", { .table.columns = no_label } },
  };

  RUN (NULL, cases);
}

int
main (int argc, char **argv)
{
  wt_test_init (&argc, &argv);
  g_test_add_func ("/corrections/shape-of-links", test_shape_of_links);
  g_test_add_func ("/corrections/shape-of-traffic", test_shape_of_traffic);
  g_test_add_func ("/corrections/tables-beside-links", test_tables_beside_links);
  g_test_add_func ("/corrections/reading-shows-each-table", test_reading_shows_each_table);
  g_test_add_func ("/corrections/guessed-decimals-are-told", test_guessed_decimals_are_told);
  g_test_add_func ("/corrections/nodes-of-graph", test_nodes_of_graph);
  return g_test_run ();
}
