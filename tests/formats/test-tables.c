/* Lists of links, lists of requests and matrices, as spreadsheets save them. */

#include "wt-test-formats.h"

#define PATH "P, Q, R | P-Q 1.5, Q-R 2 |"
#define MATRIX "Évry>Melun x2, Melun>Évry, R&D>Melun x3"

static void
test_links (void)
{
  static const WtTestCase cases[] = {
    { "from,to,km\nP,Q,1.5\nQ,R,2", PATH },
    { "Length (km);DESTINATION;Origin\r\n1,5;Q;P\r\n2;R;Q\r\n", PATH },
    { "Node A\tNode Z\tDistance\nP\tQ\t1.5 km\n q \tR\t2\n", PATH },
    { "sep=;\nfrom;to;km\nP;Q;1.5\nQ;R;2\n", PATH },
    { "Fibre plant, 2024\n\n# a note\nsourceNode,targetNode,length_m,owner\n,,,\n"
      "\"P\",\"Q\",1500,x\n\nQ,R,2000,y\n",
      PATH },
    { "#,from,to,km\n1,P,Q,1.5\n#,from,to,km\n2,Q,R,2\nTotal,,,3.5\n", PATH },
    { "# km,source,target\n1.5,P,Q\n2,Q,R\n", PATH },
    { "P,Q,1.5\nQ,R,2\n", PATH },
    { "a,b,km\nP,Q,1.5\nQ,R,2\n", PATH },
    { "A,B\nB,C\n", "A, B, C | A-B, B-C |" },
    { "a,b\nA,B\nB,C\n", "A, B, C | A-B, B-C |" },
    { "from,to,km\nP;1,Q,3\n", "P;1, Q | P;1-Q 3 |" },
    { "Von,Nach\nP,Q\n", "P, Q | P-Q |" },
    { "Desde,Hasta,km\nP,Q,1\n", "P, Q | P-Q 1 |" },
    { "a,z\nP,Q\n", "P, Q | P-Q |" },
    { "from,to,miles\nP,Q,1\n", "P, Q | P-Q 1.609344 |" },
    { "from,to,km,lit\n\"P, \"\"x\"\"\",Q,n/a,no\n", "P, \"x\", Q | P, \"x\"~Q |" },
    { "from;to;km\nP;Q;1.234,5\nQ;R;1 000\n", "P, Q, R | P-Q 1234.5, Q-R 1000 |" },
    { "from,to,km\nP,Q,\"1,234\"\nQ,R,2.5\n", "P, Q, R | P-Q 1234, Q-R 2.5 |" },
    { "from,to,km\nP,Q,\"1,234\"\n", "!t.csv, line 2: “1,234” could have thousands or decimals*" },
    { "from,to,km\nP,Q,1,5\n", "!t.csv, line 2: The row has more cells*" },
    { "from,to,km\nP,Q,1\nQ,R,far\n", "!t.csv, line 3: “far” is not a number" },
    { "from,to,km\nP,Q,-1\n", "!t.csv, line 2: A length cannot be negative" },
    { "from,to\nP,\n", "!t.csv, line 2: The target node is missing" },
    { "from,to\nP,Q\n#REF!,R\n", "!t.csv, line 3: “#REF!” is the error of a formula*" },
    { "from,to\n\"P,Q\nQ,R\n", "!t.csv, line 2: *closing quote" },
    { "Dear all,\nplease find, as ever, the plan, attached\n", "!t.csv: No header*" },
    { "0,1,1,1\n1,0,1,1\n1,1,0,1\n1,1,1,0\n", "!t.csv: This is a matrix*" },
    { " \n", "!t.csv: The file is empty" },
  };

  wt_test_run_cases (NULL, "t.csv", cases, G_N_ELEMENTS (cases));
}

static void
run_traffic (const WtTestCase *cases, guint n_cases)
{
  g_autoptr (WtImport) ring = wt_test_read_sample (NULL, "ring.csv", NULL);

  wt_test_run_cases (ring->network, "t.csv", cases, n_cases);
}

static void
test_requests (void)
{
  static const WtTestCase cases[] = {
    { "to,Channels,from\n melun ,2,ÉVRY\n", "Évry>Melun x2" },
    { "from,to\nE\xcc\x81vry,Melun\n", "Évry>Melun" },
    { "source,bandwidth,destination\n0,25,1\n0,0,2\n1,1,1\n", "Évry>Melun" },
    { "from,to,volume\nÉvry,Melun,25\n", "Évry>Melun x3", { .unit = 10 } },
    { "from,to,volume\nÉvry,Melun,400G\n", "Évry>Melun x4", { .unit = 100 } },
    { "from;to;traffic\nÉvry;Melun;2,1\n", "Évry>Melun x7", { .unit = 0.3 } },
    { "from,to,count\nÉvry,Melun,2\nMelun,Évry,1\nR&D,Melun,3\n",
      MATRIX ", Melun>R&D x3",
      { .duplex = TRUE } },
    { "Évry\tMelun\t2\n", "Évry>Melun x2" },
    { "from,to,count\nÉvry,Melun,2\nTotal,,2\n", "Évry>Melun x2" },
    { "from,to\nÉvry,Melun\nMelon,Évry\n",
      "!t.csv, line 3: *“Melon”. The nearest name is “Melun”" },
    { "from,to\nÉvry,Melun\n#N/A,Évry\n", "!t.csv, line 3: There is no node “#N/A”*" },
    { "from,to\n0,3\n", "!t.csv, line 2: There is no node “3”*from 0" },
    { "from,to,count\nÉvry,Melun,1.5\n", "!t.csv, line 2: *whole number*" },
    { "from,to,count\nÉvry,Melun,-1\n", "!t.csv, line 2: *negative" },
    { "from,to\n", "!t.csv: The file holds no requests*" },
  };

  run_traffic (cases, G_N_ELEMENTS (cases));
}

static void
test_matrices (void)
{
  static const WtTestCase cases[] = {
    { "0,2,0\n1,0,0\n0,3,0\n", MATRIX },
    { "0.0E+00 2.0E+00 0.0E+00\n1.0E+00 0.0E+00 0.0E+00\n0.0E+00 3.0E+00 0.0E+00\n", MATRIX },
    { "Demands\n-;2;\n1;-;\n;3;-\n", MATRIX },
    { ",Évry,Melun,R&D\nÉvry,0,2,0\nMelun,1,0,0\nR&D,0,3,0\n", MATRIX },
    { "from\\to,R&D,Melun,Évry\nÉvry,0,2,0\nMelun,0,0,1\nR&D,0,3,0\n", MATRIX },
    { "Évry,Melun,R&D\n0,2,0\n1,0,0\n0,3,0\n", MATRIX },
    { "Évry,0,2,0\nMelun,1,0,0\nR&D,0,3,0\n", MATRIX },
    { ",0,1,2\n0,0,2,0\n1,1,0,0\n2,0,3,0\n", MATRIX },
    { ",Évry,Melun,R&D,Total\nÉvry,0,2,0,2\nMelun,1,0,0,1\nR&D,0,3,0,3\nTotal,1,5,0,6\n", MATRIX },
    { "0,20,0\n1,0,0\n0,21,0\n", MATRIX, { .unit = 10 } },
    { "0,2.5,0\n1,0,0\n0,3,0\n", "Évry>Melun, Melun>Évry, R&D>Melun" },
    { "Demands, west\n,Évry,Melun,R&D\nÉvry,0,2,0\nMelun,1,0,0\nR&D,0,3,0\n", MATRIX },
    { "0,2,0\n1,0\n0,3,0\n", "!t.csv, line 2: The row has fewer cells*" },
    { "inf,2,0\n1,0,0\n0,3,0\n", "!t.csv, line 1: “inf” is not a number" },
    { "#DIV/0!,2,0\n1,0,0\n0,3,0\n", "!t.csv, line 1: “#DIV/0!” is not a number" },
    { "0,1,1,1\n1,0,1,1\n1,1,0,1\n1,1,1,0\n", "!t.csv: The matrix is 4 × 4*3 × 3*" },
    { ",Évry,Melun\nÉvry,0,some\nMelun,1,0\n", "!t.csv, line 2: “some” is not a number" },
    { ",Évry,Melon\nÉvry,0,1\n", "!t.csv, line 1: *“Melon”*“Melun”" },
  };

  run_traffic (cases, G_N_ELEMENTS (cases));
}

/* Names that are numbers are names before they are positions. */
static void
test_numbered_nodes (void)
{
  static const WtTestCase cases[] = {
    { "from,to\n1,2\n", "1>2" },
    { "from,to\n0,2\n", "1>3" },
    { "0,5,0\n0,0,0\n0,0,0\n", "1>2 x5" },
  };
  g_autoptr (WtImport) path = wt_test_read (NULL, "t.csv", "from,to\n1,2\n2,3\n", NULL);

  wt_test_run_cases (path->network, "t.csv", cases, G_N_ELEMENTS (cases));
}

static void
test_lettered_nodes (void)
{
  static const WtTestCase cases[] = {
    { "a,b\nB,C\n", "B>C" },
    { "A,Z\nB,C\n", "B>C" },
    { "A,B\nB,C\n", "A>B, B>C" },
    { "a,b\nb,c\n", "A>B, B>C" },
  };
  g_autoptr (WtImport) path = wt_test_read (NULL, "t.csv", "from,to\nA,B\nB,C\n", NULL);

  wt_test_run_cases (path->network, "t.csv", cases, G_N_ELEMENTS (cases));
}

static void
test_notices (void)
{
  g_autoptr (WtImport) ring = wt_test_read_sample (NULL, "ring.csv", NULL);
  g_autoptr (WtImport) import =
      wt_test_read (ring->network, "", "from,to,count\n#1 Mill,Melun,2\nÉvry,Melun,\n", NULL);

  wt_test_assert_summary (import, "Évry>Melun");
  wt_test_assert_matches (import->notice, "Skipped 1 row that begins*1 request has no amount*");
  g_assert_cmpuint (wt_network_n_requests (ring->network), ==, 0);
}

int
main (int argc, char **argv)
{
  wt_test_init (&argc, &argv);
  g_test_add_func ("/tables/links", test_links);
  g_test_add_func ("/tables/requests", test_requests);
  g_test_add_func ("/tables/matrices", test_matrices);
  g_test_add_func ("/tables/numbered-nodes", test_numbered_nodes);
  g_test_add_func ("/tables/lettered-nodes", test_lettered_nodes);
  g_test_add_func ("/tables/notices", test_notices);
  return g_test_run ();
}
