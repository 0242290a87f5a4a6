/* Tables as people type them: which column is what, in which unit, and which rows are no data. */

#include "formats/import/columns/wt-reading.h"
#include "wt-test-formats.h"

#define PATH "P, Q, R | P-Q 12, Q-R 0.8 |"
#define STAR "from,to\nP,Q\nP,R\n"
#define RUN(target, name, cases) wt_test_run_cases (target, name, cases, G_N_ELEMENTS (cases))

static void
test_links (void)
{
  static const WtTestCase cases[] = {
    { "Link ID,A-End Site,A-End Port,Z-End Site,Z-End Port,Loss (dB),Length "
      "(m)\n1,P,1,Q,2,3,12000\n2,Q,2,R,1,1,800\n",
      PATH },
    { "Mistä;Mihin;Pituus (km)\nP;Q;12\nQ;R;0,8\n", PATH },
    { "From ID,From Name,To ID,To Name,km\n7,P,8,Q,12\n8,Q,9,R,0.8\n", PATH },
    { "Span,km\nP - Q,12\nQ -> R,0.8\n", PATH },
    { "From,To,Air distance,Fibre length,Cost per km\nP,Q,9,12,5\nQ,R,0.5,0.8,6\n", PATH },
    { "From,To,km,miles\nP,Q,12,7.5\nQ,R,0.8,0.5\n", PATH },
    { "From,To,Length,Unit\nP,Q,12,KM\nQ,R,800,metres\n", PATH },
    { "From,To,Length\nP,Q,12km\nQ,R,800 m\n", PATH },
    { "From,To,Length\n,,(m)\nP,Q,12000\nQ,R,800\n", PATH },
    { "From,To,Length\nP,Q,12000\nQ,R,800\n\nAll lengths in metres\n", PATH },
    { "A End,,Z End,,Length\nSite,Port,Site,Port,m\nP,1,Q,2,12000\nQ,2,R,1,800\n", PATH },
    { "From,To,km\nNorth ring,,\nP,Q,12*\nNorth total,,12\nSouth ring,,\nQ*,R,~0.8\n,,12.8\n* "
      "planned\n",
      PATH },
    { "|From|To|km|\n|:-|:-|-:|\n|P|Q|12|\n|Q|R|0.8|\n", PATH },
    { "m,P,Q,R\nP,-,12000,-\nQ,,-,800\nR,,,-\n", PATH },
    { "From,To,km\nP,Q,1\n,R,2\n", "P, Q, R | P-Q 1, P-R 2 |" },
    { "From,To,Cumulative km\nP,Q,12\nQ,R,15\n", "P, Q, R | P-Q, Q-R |" },
    { "From,To,km\nSomme,Q,1\nTotal,,1\n", "Somme, Q | Somme-Q 1 |" },
    { "Head Office,P,6\nRemote,Head Office,1\n",
      "Head Office, P, Remote | Head Office-P 6, Remote-Head Office 1 |" },
    { ",Local,Remote\nLocal,0,2\nRemote,2,0\n", "Local, Remote | Local-Remote 2 |" },
    { "From,To,km\nP,Q,12\nSouth,South,South\nQ,R,0.8\n\nChecked by,Plant office,\n", PATH },
    { "From,To,km\nP,Q,1\n\nQ,R,\nR,S,\n", "P, Q, R, S | P-Q 1, Q-R, R-S |" },
    { "Node A,Node B,km,Source\nP,Q,12,OTDR\nQ,R,0.8,GIS\n", PATH },
    { "Origen;Destino;Longitud (mts)\nP;Q;12000\nQ;R;800\n", PATH },
    { "De;Vers;Long.\nP;Q;12 (est.)\nQ;R;0,8 [1]\n", PATH },
    { "From,To,Contract length (months)\nP,Q,36\n", "P, Q | P-Q |" },
    { "From,To,Length (surveyed)\nP,Q,12\nQ,R,0.8\n", PATH },
    { "From,To,km\nP,Q,12\nQ,R,0.8\n,Average,6.4\nYhteensä,,12.8\n", PATH },
    { "From,To,km\nP,Q,12\nTotal,Q,12\n", "P, Q, Total | P-Q 12, Total-Q 12 |" },
    { "From,To,km,Note\nP,Q,12,\n,R,20,total rebuild\n,Total Depot,1,\n",
      "P, Q, R, Total Depot | P-Q 12, P-R 20, P-Total Depot 1 |" },
    { "P,Q,12\nQ,10G,3\n", "P, Q, 10G | P-Q 12, Q-10G 3 |" },
    { "1A,2B\n2B,3M\n", "1A, 2B, 3M | 1A-2B, 2B-3M |" },
    { "P Q 12\nQ R 0.8\n", PATH },
    { "P,Q\n7,Q\n", "P, Q, 7 | P-Q, 7-Q |" },
    { "P,Q,1\nQ,40km,2\n", "P, Q, 40km | P-Q 1, Q-40km 2 |" },
    { "Port,Line\nLine,Q\n", "Port, Line, Q | Port-Line, Line-Q |" },
    { "From,To,Distance (K.M.)\nVon,Nach,Länge\nP,Q,12\nQ,R,0.8\nTotal net,all,12.8\n,,0\n", PATH },
    { "From,To,Trassenlänge,\nP,Q,12000,m\nQ,R,800,m\n", PATH },
    { "From,To,Length,,Units: metres\nP,Q,12000\nQ,R,800\n", PATH },
    { "From,To,km\nP,Q,1\nQ,R,2\n,Yhteensä,3\n", "!t.csv, line 4: *a node or a total*" },
    { "1,P,Q,12\n2,Q,R,0.8\n", PATH },
    { ",,P,Q,12\n,,Q,R,0.8\n", PATH },
    { ",P,Q,R\nP,x,x,\nQ,x,x,x\nR,,x,x\n", "P, Q, R | P-Q, Q-R |" },
    { ",P,Q,R\nP,0,12,inf\nQ,12,0,0.8\nR,-1,0.8,0\n", PATH },
    { "1,P\n2,Q\n3,R\n", "!t.csv: No header*" },
    { "From,To,Lit\nP,Q,\nQ,R,x\n", "P, Q, R | P~Q, Q-R |" },
    { "Name,Lat,Lon\nP,0,0\nQ,0,1\nR,5,5\n\nFrom,To\nP,Q\n", "P, Q, R | P-Q 111.2 |" },
    { "From,To,km\nP,Q,1\n\nFrom,To,Channels\nQ,P,2\n", "P, Q | P-Q 1 | Q>P x2" },
    { "From,To,Length A,Length B\nP,Q,12,13\n", "!t.csv: Both “Length A” and “Length B”*" },
    { "From,To,Length\nP,Q,1200 m\nQ,R,800\n", "!t.csv: Some figures*have a unit*" },
    { "From,To,Length (chains)\nP,Q,12\n", "!t.csv: *a unit that Wavetree does not know" },
    { "From,To,Length in dm\nP,Q,12\n", "!t.csv: *a unit that Wavetree does not know" },
    { "From,To,Długość w metrach\nP,Q,12\n", "!t.csv: *a unit that Wavetree does not know" },
    { "From,To,Length (1000 ft)\nP,Q,12\n", "!t.csv: *a unit that Wavetree does not know" },
    { "From,To,Metro length (GIS)\nP,Q,12\nQ,R,0.8\n", PATH },
    { "From,To,Length\nP,Q,1000'\n", "P, Q | P-Q 0.3048 |" },
    { "From,To,Shape_Length\nP,Q,950.5\n", "!t.csv: *a unit that Wavetree does not know" },
    { "From,To,km\nP,Q,12\nRing 1,Subtotal,12\nQ,R,0.8\n", PATH },
    { "From,To,km\nP,Q,12\nSubtotal,Subtotal,12\nQ,R,0.8\n", PATH },
    { "From\tTo\tkm\nP\tQ\tca. 1,234\n", "!t.csv, line 2: *could have thousands or decimals" },
    { "No,From,To,km\n1,2,3,4\n1,P,Q,12\n2,Q,R,0.8\n", PATH },
    { "Site,Next site,km\nP,Q,12\nQ,R,0.8\nR,,\n", PATH },
    { "Site,Parent,km\nQ,P,12\nP,,\nR,Q,0.8\n", PATH },
    { "Loss (dB),P,Q\nP,0,9\nQ,9,0\n", "!t.csv: *seem to be no distances*" },
    { "From,To,km\nP,Q,12\nQ,R,0.8\nChecked by,Plant office,\n", PATH },
    { "From,To,km\nP,Q,1\n-do-,R,2\n", "P, Q, R | P-Q 1, P-R 2 |" },
    { "UOM,From,To,Length\nKM,P,Q,12\nM,Q,R,800\n", PATH },
    { "From,To,Length*\nP,Q,1\n* statute miles\n", "P, Q | P-Q 1.609344 |" },
    { "From,To,距離（ｍ）\nP,Q,12000\nQ,R,800\n", PATH },
    { "From,To,Lit/Dark\nP,Q,Lit\nQ,R,Dark\n", "P, Q, R | P-Q, Q~R |" },
    { "From,To,Site distance\nP,Q,12\nQ,R,0.8\n", PATH },
    { "From,To,City distance,km\nP,Q,9,12\nQ,R,1,0.8\n", PATH },
    { "From,To,Length 2000 (km)\nP,Q,12\nQ,R,0.8\n", PATH },
    { "From,To,Length\nP,Q,12000\nQ,R,800\nTotal (m),,12800\n", PATH },
    { "From,To,km\nP,Q,12\nSumma,R,12\nR,Q,1\n", "P, Q, Summa, R | P-Q 12, Summa-R 12, R-Q 1 |" },
    { "From,To,Length\nP,Q,80000\n", "!t.csv: *too great to be km" },
    { "From,To,Length,Unit\nP,Q,12,km\nQ,R,3,\n", "!t.csv, line 3: The unit is missing*" },
    { "From,To,km\nP,Q,1\nQ,R,10G\nR,S,2\n", "!t.csv*“10G”*" },
    { "Site,Lat,Lon\nP,48.1,2.1\nQ,48.5,2.5\n", "!t.csv: *list of nodes*" },
    { "0,4,0\n4,0,1\n0,1,0\n", "!t.csv: This is a matrix*" },
  };

  RUN (NULL, "t.csv", cases);
}

static void
test_requests (void)
{
  static const WtTestCase cases[] = {
    { "Demand ID,Source,Destination,Bandwidth (Gbps)\n7,P,Q,400\n", "P>Q x4", { .unit = 100 } },
    { "Auftrag,From,To\n1001,P,Q\n1007,P,R\n", "P>Q, P>R", { .unit = 100 } },
    { "From,To,Traffic\nP,Q,1.2 Tbps\nP,R,500 Mb/s\n", "P>Q x12, P>R", { .unit = 100 } },
    { "From,To,Traffic (Mbps)\nP,Q,250000\n", "P>Q x3", { .unit = 100, .unit_is_rate = TRUE } },
    { "From,To,Traffic (Mbps)\nP,Q,25000\n", "P>Q x3", { .unit = 10000 } },
    { "From,To,Service\nP,Q,2x100G\nP,R,400GbE\n", "P>Q x2, P>R x4", { .unit = 100 } },
    { "From,To,Service\nP,Q,2x100G\n", "P>Q x2" },
    { "From,To,Qty,Rate\nP,Q,2,400\n", "P>Q x8", { .unit = 100 } },
    { "From,To,Wavelengths,Gbps\nP,Q,4,100\n", "P>Q x4", { .unit = 100 } },
    { "From,To,Channels,Gbps per channel\nP,Q,2,400\n", "P>Q x2", { .unit = 100 } },
    { "Nadawca,Odbiorca,Gb/s\nP,Q,200\n", "P>Q x2", { .unit = 100 } },
    { "From,To,Service type\nP,Q,400GE\n", "P>Q x4", { .unit = 100 } },
    { "From,To,Ports,Port speed\nP,Q,20,10G\n", "P>Q x2", { .unit = 100 } },
    { "From,To,Interface,Count\nP,Q,10GE,20\n", "P>Q x2", { .unit = 100 } },
    { "From,To,No. of 10G\nP,Q,20\n", "P>Q x2", { .unit = 100 } },
    { "From,To,Bandwidth\nP,Q,2x100G + 0.2T\n", "P>Q x4", { .unit = 100 } },
    { "From,To,Bandwidth\nP,Q,2x100G + 400G\n", "P>Q x3" },
    { "From,To,Трафик Мбит/с\nP,Q,200000\n", "P>Q x2", { .unit = 100, .unit_is_rate = TRUE } },
    { "From,To,Gbps,Slot,Port,Billing frequency\nP,Q,400,3,1,12\n", "P>Q x4", { .unit = 100 } },
    { "From,To,Splice count\nP,Q,7\n", "!t.csv: The figures in*", { .unit = 100 } },

    { "From,To,Gbps Year 1\nP,Q,200\n", "P>Q x2", { .unit = 100 } },
    { "From,To,Demand,Line rate\nP,Q,200,400G\n", "P>Q x2", { .unit = 100 } },
    { "From,To,Rate,Number\nP,Q,10G,20\n", "!t.csv: *could multiply the volumes" },
    { "To \\ From,P,Q\nP,0,2\nQ,0,0\n", "Q>P x2" },
    { ",P,Q,R\nP,0,2,1\nQ,0,3\nR,0\n", "P>Q x2, P>R, Q>R x3" },
    { "From,To,Kanały\nP,Q,2\n", "!t.csv: The figures in “Kanały” could*" },
    { "From,To,Gbps 2025,Gbps 2026\nP,Q,100,200\n", "!t.csv: Both*" },
    { "Demand,From,To\n1,P,Q\n2,P,R\n", "P>Q, P>R" },
    { "Demand,From,To\n1,P,Q\n2,P,R\n", "P>Q, P>R", { .unit = 100 } },
    { "Demand,From,To\n1,P,Q\n2,P,R\n", "!t.csv: *or just number them", { .unit = 1 } },
    { "From,To,Traffic 2025 (Gbps)\nP,Q,400\n", "P>Q x4", { .unit = 100 } },
    { "From,To,2025 Gbps\nP,Q,400\n", "P>Q x4", { .unit = 100 } },
    { "From,To,FY25 Gbps\nP,Q,400\n", "P>Q x4", { .unit = 100 } },
    { "From,To,Traffic Year 1 Gbps\nP,Q,400\n", "P>Q x4", { .unit = 100 } },
    { "From,To,No. of 2.5G\nP,Q,80\n", "P>Q x2", { .unit = 100 } },
    { "From,To,Demand (x100G)\nP,Q,4\n", "P>Q x4", { .unit = 100 } },
    { "From,To,10G,100G,Qty\nP,Q,20,1,21\nP,R,0,0,0\nQ,R,,2,2\n",
      "P>Q x3, Q>R x2",
      { .unit = 100 } },
    { "From,To,10G,100G\nP,Q,2,1\n", "P>Q x3" },
    { "From,To,10G,100G\nP,Q,1.5,1\n", "!t.csv, line 2: “1.5” is not a number of circuits" },
    { "From,To,100G 2025,100G 2030\nP,Q,1,2\n", "!t.csv: Both*" },
    { "From,To,Type,Qty\nP,Q,OTU4,2\n,,STM-64,20\nP,R,400GBASE-LR4,1\n",
      "P>Q x2, P>Q x2, P>R x4",
      { .unit = 100 } },
    { "From,To,Qty,Capacity\nP,Q,4,4x100G\n", "P>Q x4", { .unit = 100 } },
    { "From,To,Speed,Links\nP,Q,100G,4\n", "P>Q x4", { .unit = 100 } },
    { "Link,From,To,Speed\n4,P,Q,100G\n", "P>Q", { .unit = 100 } },
    { "From,To,Bandwidth\nP,Q,400000\n",
      "!t.csv: *too great to be Gb/s",
      { .unit = 100, .unit_is_rate = TRUE } },
    { "A Site,A Slot,A Port,Z Site\nP,300,1,Q\nP,300,2,R\n", "P>Q, P>R" },
    { "From,To,λ\nP,Q,4\n", "!t.csv: *could count wavelengths, or name them" },
    { "Wavelengths,P,Q\nP,0,4\nQ,0,0\n", "P>Q x4", { .unit = 100 } },
    { "Number of 10G circuits\n,P,Q\nP,0,40\nQ,0,0\n", "P>Q x4", { .unit = 100 } },
    { "nach \\ von,P,Q\nP,0,2\nQ,0,0\n", "Q>P x2" },
    { ",P,Q\nP,0,0.4\nQ,0,0\nAll values in Tb/s\n",
      "P>Q x4",
      { .unit = 100, .unit_is_rate = TRUE } },
    { ",P,Q,R\nP,x,x,\nQ,,x,\nR,x,,x\n", "P>Q, R>P" },
    { "Drop node,Add node,Channels\nQ,P,2\n", "P>Q x2" },
    { "From,To,Y1\nP,Q,400\n", "P>Q x4", { .unit = 100 } },
    { "From,To,STM-64,OTU4\nP,Q,10,1\n", "P>Q x2", { .unit = 100 } },
    { "100GE demands\n,P,Q\nP,0,4\nQ,0,0\n", "P>Q x4", { .unit = 100 } },
    { ",Source,\nDestination,P,Q\nP,0,0\nQ,4,0\n", "P>Q x4" },
    { "2025,P,Q\nP,0,1\nQ,0,0\n\n2030,P,Q\nP,0,4\nQ,0,0\n", "P>Q" },
    { "2025,P,Q\nP,0,1\nQ,0,0\n\n2030,P,Q\nP,0,4\nQ,0,0\n", "P>Q x4", { .table.header = 5 } },
    { ",P,Q,R\nP,0,2,0\n,,,,,draft\nQ,0,0,1\n", "P>Q x2, Q>R" },
    { ",P,Q,R\nP,0,2,0\n,,,,,7\nQ,0,0,1\n", "!t.csv, line 3: The row has more cells*" },
    { "From,To,Link wavelengths\nP,Q,4\n", "P>Q x4" },
    { "From,To,Site traffic\nP,Q,400\n", "P>Q x4", { .unit = 100 } },
    { "From,To,Span count\nP,Q,4\n", "P>Q" },
    { "From,To,Line count\nP,Q,4\n", "P>Q x4" },
    { "From,To,Traffic (GB/s)\nP,Q,50\n",
      "!t.csv: A capital B means bytes*",
      { .unit = 100, .unit_is_rate = TRUE } },
    { "From,To,Traffic\nP,Q,50 GBps\n",
      "!t.csv: A capital B means bytes*",
      { .unit = 100, .unit_is_rate = TRUE } },
    { "From,To,Traffic (GBytes/s)\nP,Q,50\n", "P>Q x4", { .unit = 100, .unit_is_rate = TRUE } },
    { "From,To,Traffic (GB/s)\nP,Q,200\n", "P>Q x2", { .unit = 100 } },
    { "FROM,TO,TRAFFIC (GBPS)\nP,Q,200\n", "P>Q x2", { .unit = 100, .unit_is_rate = TRUE } },
    { "From,To,THz\nP,Q,193.125\n", "!t.csv, line 2: *no channel of the network’s grid*" },
    { "From,To,Count,THz\nP,Q,2,193.1\n", "!t.csv, line 2: A row with a wavelength is one*" },
    { "km,P,Q\nP,0,12\nQ,12,0\n", "!t.csv: This matrix seems to give distances*" },
  };
  g_autoptr (WtImport) star = wt_test_read (NULL, "t.csv", STAR, NULL);

  RUN (star->network, "t.csv", cases);
}

static void
test_graphs (void)
{
#define GML(first, second)                                                                         \
  "graph [ node [ id 0 label \"P\" ] node [ id 1 label \"Q\" ] node [ id 2 label \"R\" ] edge [ "  \
  "source 0 target 1 " first " ] edge [ source 1 target 2 " second " ] ]"
  static const WtTestCase cases[] = {
    { GML ("fibreLengthM 12000 cost 1", "fibreLengthM 800"), PATH },
    { GML ("label \"12 km\"", "label \"800 m\""), PATH },
    { GML ("length 12 unit \"km\"", "length 800 unit \"m\""), PATH },
    { GML ("label \"10 Gbps\" weight 4", "label \"155M\""), "P, Q, R | P-Q, Q-R |" },
    { "graph [ node [ id 0 City \"C\" site_name \"P\" GPS_Lat 0 GPS_Long 0 ] node [ id 1 Standort "
      "\"Q\" lat_deg 0 lon_deg 1 ] node [ id \"R\" City \"C\" lat 1 lon 1 ] edge [ source 0 target "
      "1 ] ]",
      "P, Q, R | P-Q 111.2 |" },
    { GML ("LabelGraphics [ text \"12 km\" ]", "LabelGraphics [ text \"800 m\" ]"), PATH },
    { GML ("km 12", ""), "P, Q, R | P-Q 12, Q-R |" },
    { GML ("length 12 distance 9", ""), "!t: Both “length” and “distance”*" },
    { "<graphml><key id='k' attr.name='km'><default>5</default></key><graph><node id='P'/><node "
      "id='Q'/><node id='R'/><edge source='P' target='Q'><data key='k'>1</data></edge><edge "
      "source='Q' target='R'/></graph></graphml>",
      "P, Q, R | P-Q 1, Q-R 5 |" },
  };

  RUN (NULL, "t", cases);
}

static void
test_link_properties (void)
{
  g_autoptr (WtImport) import =
      wt_test_read (NULL, "t.csv", "From,To,Tree,Filter\nP,Q,East,Q\nQ,R,West,\nR,P,West,\n", NULL);

  wt_test_assert_summary (import, "P, Q, R | P-Q, Q-R, R-P |");
  g_assert_cmpuint (wt_network_link (import->network, 0)->tree, ==, 1);
  g_assert_cmpuint (wt_network_link (import->network, 2)->tree, ==, 2);
  g_assert_false (wt_network_node (import->network, 0)->filter);
  g_assert_true (wt_network_node (import->network, 1)->filter);
}

static void
test_request_properties (void)
{
  static const char *const live[] = { "Frequency (THz)\nP,Q,193.1", "Frequency\nP,Q,193100",
                                      "Lambda (nm)\nP,Q,1552.52", "ITU channel\nP,Q,31",
                                      "Wavelength\nP,Q,36" };
  g_autoptr (WtImport) star = wt_test_read (NULL, "t.csv", STAR, NULL);
  g_autoptr (WtImport) import =
      wt_test_read (star->network, "t.csv",
                    "From,To,Mode,Bidirectional,Width (GHz)\nP,Q,400g,yes,\nP,R,,no,150\n", NULL);
  const WtRequestItem *first = wt_network_request (import->network, 0);
  const WtRequestItem *second = wt_network_request (import->network, 1);

  g_assert_cmpstr (first->mode, ==, "400G");
  g_assert_true (first->two_way && !second->two_way && !first->locked);
  g_assert_cmpuint (first->width, ==, 2);
  g_assert_cmpuint (second->width, ==, 3);
  for (guint i = 0; i < G_N_ELEMENTS (live); i++)
    {
      g_autofree char *text = g_strconcat ("From,To,", live[i], NULL);
      g_autoptr (WtImport) locked = wt_test_read (star->network, "t.csv", text, NULL);
      const WtRequestItem *request = wt_network_request (locked->network, 0);

      g_assert_true (request->locked);
      g_assert_cmpfloat_with_epsilon (
          wt_grid_terahertz (&wt_network_header (locked->network)->grid, request->wavelengths[0]),
          193.1, 1e-9);
    }
}

static void
test_rearranged_plan (void)
{
  g_autoptr (WtImport) star = wt_test_read (NULL, "t.csv", STAR, NULL);
  g_autoptr (WtImport) import =
      wt_test_read (star->network, "t.csv",
                    "Best Mode,Two Way,THz,Wavelength,To,From,Name,Request\n"
                    "200G,true,193.1,36,Q,P,,0\n200G,true,193.15,37,Q,P,,0\n",
                    NULL);
  const WtRequestItem *request = wt_network_request (import->network, 0);

  wt_test_assert_summary (import, "P>Q x2");
  g_assert_true (request->two_way && !request->locked);
  g_assert_null (request->mode);
}

static void
test_choices (void)
{
  g_autoptr (GArray) choices = wt_column_choices_new ();
  g_autoptr (WtReading) reading = wt_reading_new ();
  g_autoptr (WtImport) import = NULL;

  g_assert_true (wt_column_choices_parse (choices, "length:m=x", NULL));
  g_assert_true (wt_column_choices_parse (choices, "ignore=#3", NULL));
  g_assert_false (wt_column_choices_parse (choices, "length:Gbps=x", NULL));
  g_assert_false (wt_column_choices_parse (choices, "size=x", NULL));
  import = wt_test_read (NULL, "t.csv", "From,To,km,X\nP,Q,1,12000\nQ,R,2,800\n",
                         &(WtImportOptions){ .table.columns = choices, .reading = reading });
  wt_test_assert_summary (import, PATH);
  g_assert_cmpstr (reading->summary->str, ==,
                   "Read “From” as From, “To” as To, “X” as Length (m). “km” was not read.");
  g_assert_cmpuint (reading->used_choices->len, ==, 2);
}

static void
test_encodings (void)
{
  static const WtTestCase cases[] = {
    { "from,to\n\xa3\xf3\x64\x9f,P\n", "Łódź, P | Łódź-P |", { .encoding = "CP1250" } },
    { "from,to\nŁódź,P\n", "Łódź, P | Łódź-P |", { .encoding = "CP1250" } },
    { "from,to\n\x90\xe7,P\n", "千, P | 千-P |", { .encoding = "SHIFT_JIS" } },
    { "from,to\n\x90\xe7,P\n", "!t.csv: The text is not UTF-8, and does not say*" },
  };

  RUN (NULL, "t.csv", cases);
}

static void
test_workbooks (void)
{
  static const struct
  {
    const char *sheets[5];
    const char *outcome;
    const char *chosen;
  } cases[] = {
    { { "Cover\nMetro plan\nDraft,2", "Sites\nId,Name\n1,P\n2,Q", "Fibre\nFrom,To,km\n1,2,5",
        "Demands\n,P,Q\nP,0,3\nQ,0,0" },
      "P, Q | P-Q 5 | P>Q x3" },
    { { "One\nFrom,To,Channels\nP,Q,2", "Two\nFrom,To,km\nP,Q,5" }, "P, Q | P-Q 5 | P>Q x2" },
    { { "Sites\nId,Name\n1,P\n2,Q\n3,R", "Links\nFrom,To\n1,2\n2,3", "Traffic\nFrom,To\n1,2" },
      "P, Q, R | P-Q, Q-R | P>Q" },
    { { "One\nFrom,To,Channels\nP,Z,2", "Two\nFrom,To,km\nP,Q,5" }, "P, Q | P-Q 5 |" },
    { { "Old\nFrom,To,km\nP,Q,1", "New\nFrom,To,km\nP,Q,2" }, "!t.ods: Either of the sheets*" },
    { { "Old\nFrom,To,km\nP,Q,1", "New\nFrom,To,km\nP,Q,2" }, "P, Q | P-Q 2 |", "new" },
    { { "Read me\nAll lengths are in metres", "Links\nFrom,To,Length\nP,Q,500" },
      "P, Q | P-Q 0.5 |" },
    { { "Distances (m)\n,P,Q\nP,0,500\nQ,500,0" }, "P, Q | P-Q 0.5 |" },
    { { "Links\nFrom,To,km\n\nP,Q,1\nQ,R,far" }, "!t.ods, sheet “Links”, row 4: “far” is not*" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GBytes) bytes = wt_test_workbook (cases[i].sheets);

      wt_test_check_outcome (NULL, "t.ods", bytes,
                             &(WtImportOptions){ .table.sheet = cases[i].chosen },
                             cases[i].outcome);
    }
}

int
main (int argc, char **argv)
{
  wt_test_init (&argc, &argv);
  g_test_add_func ("/columns/links", test_links);
  g_test_add_func ("/columns/requests", test_requests);
  g_test_add_func ("/columns/graphs", test_graphs);
  g_test_add_func ("/columns/link-properties", test_link_properties);
  g_test_add_func ("/columns/request-properties", test_request_properties);
  g_test_add_func ("/columns/rearranged-plan", test_rearranged_plan);
  g_test_add_func ("/columns/choices", test_choices);
  g_test_add_func ("/columns/encodings", test_encodings);
  g_test_add_func ("/columns/workbooks", test_workbooks);
  return g_test_run ();
}
