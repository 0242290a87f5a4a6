/* The words of headings, in lower case and without accents. They are only hints: a table whose
 * words are all unknown is read from its cells, or else the user is asked. */

#include "formats/import/columns/wt-heading.h"

/* NOLINTBEGIN(bugprone-suspicious-missing-comma) */
static const char *const words[WT_N_SENSES] = {
  [WT_SENSE_FILLER] =
      "of in en the at d l du des der la le del do is has est estimated approx actual measured "
      "required requested needed centre center central deg degrees dd wgs value wavetree onde "
      "gps planned calculated calc optional",
  [WT_SENSE_FROM] = "from source src origin orig start begin ingress head headend local near "
                    "add upstream parent sender tx origine depart debut origen desde origem inicio "
                    "partenza quelle anfang ursprung od откуда 起点 始点",
  [WT_SENSE_TO] =
      "to target tgt destination dst dest egress sink tail tailend remote far "
      "drop downstream child receiver rx neighbour neighbor peer vers arrivee cible fin "
      "destino hasta para destinazione arrivo nach ziel senke bis naar куда 终点 終点",
  [WT_SENSE_FIRST] = "a u 1",
  [WT_SENSE_SECOND] = "b z v 2",
  [WT_SENSE_END] = "end ends endpoint endpoints extremite extremites extremo ende",
  [WT_SENSE_OF] = "de da von van",
  [WT_SENSE_SITE] = "node nodes site sites side pop clli vertex point station office exchange "
                    "roadm noeud nœud nodo sitio knoten standort",
  [WT_SENSE_TOWN] = "city town location loc place building facility ville ciudad cidade stadt ort",
  [WT_SENSE_DEVICE] = "device equipment host hostname router switch ne",
  [WT_SENSE_NAME] = "name label nom libelle nome bezeichnung",
  [WT_SENSE_ID] = "id uid uuid ref reference code key index idx row item seq osmid fid",
  [WT_SENSE_NUMBER] = "# number no n nb nbr nr num numero nombre",
  [WT_SENSE_LINK] =
      "link links edge edges segment section pair lien liens liaison troncon enlace tramo "
      "strecke verbindung line",
  [WT_SENSE_FIBRE] = "fibre fiber cable span spans optical otdr optique fibra faser kabel",
  [WT_SENSE_ROUTE] = "route path itineraire chemin ruta",
  [WT_SENSE_LENGTH] =
      "length lengths len distance distances dist longueur lange laenge entfernung "
      "lineaire distanz distancia comprimento lunghezza distanza lengte afstand długosc "
      "odległosc delka vzdalenost langd длина расстояние 距离 长度 距離",
  [WT_SENSE_STRAIGHT] =
      "air aerial straight direct geo geodesic geographic crow haversine euclidean luftlinie",
  [WT_SENSE_PER] = "per par pro each",
  [WT_SENSE_UNIT] = "unit units uom unite einheit unidad",
  [WT_SENSE_LIT] = "lit allume",
  [WT_SENSE_STATUS] = "status state etat statut dark",
  [WT_SENSE_TREE] = "tree arbre baum arbol",
  [WT_SENSE_FILTER] = "filter filters filtered filtre filtro wss",
  [WT_SENSE_LATITUDE] = "latitude lat latitud breitengrad",
  [WT_SENSE_LONGITUDE] = "longitude lon lng long longitud langengrad laengengrad",
  [WT_SENSE_X] = "x",
  [WT_SENSE_Y] = "y",
  [WT_SENSE_REQUEST] = "request service circuit connection client requete",
  [WT_SENSE_DEMAND] = "demand demands demande demanda bedarf",
  [WT_SENSE_VOLUME] = "volume volumes traffic load trafic trafico trafego verkehr volumen",
  [WT_SENSE_BANDWIDTH] = "bandwidth bw capacity cap throughput capacite capacidad kapazitat "
                         "bandbreite bandepassante przepustowosc bandbreedte banda 带宽 帯域",
  [WT_SENSE_RATE] = "rate bitrate datarate speed debit",
  [WT_SENSE_TOTAL] = "total",
  [WT_SENSE_CHANNELS] = "channels wavelengths lambdas waves lightpaths carriers linecount canaux "
                        "canales canais canali kanale wellenlangen longueursdonde",
  [WT_SENSE_CHANNEL] = "channel ch chan wave lightpath canal kanal",
  [WT_SENSE_QUANTITY] = "qty quantity circuits services quantite qte anzahl menge cantidad "
                        "quantidade cant qtde qtd количество колво 数量",
  [WT_SENSE_COUNT] = "count",
  [WT_SENSE_KIND] = "type typ tipo interface signal",
  [WT_SENSE_PORT] = "port shelf rack card chassis",
  [WT_SENSE_PORTS] = "ports interfaces members lag",
  [WT_SENSE_TWO_WAY] = "twoway bidirectional bidir bidi duplex bothways bidirectionnel "
                       "bidirectionnelle bidirektional",
  [WT_SENSE_DIRECTION] = "direction directionality sens",
  [WT_SENSE_WIDTH] = "width largeur slotcount",
  [WT_SENSE_MODE] = "mode",
  [WT_SENSE_WAVELENGTH] = "wavelength lambda λ slot longueurdonde wellenlange",
  [WT_SENSE_FREQUENCY] = "frequency freq frequence frequenz frecuencia",
  [WT_SENSE_LOCKED] = "locked lock verrouille verrouillee",
  [WT_SENSE_DIVERSE] = "diverse diversity",
  [WT_SENSE_QUALIFIER] = "max maximum year annee jahr customer contract",
  [WT_SENSE_OTHER] =
      "cost price eur usd gbp cout prix kosten loss attenuation db dbm osnr gsnr margin dispersion "
      "pmd latency delay ms hops priority prio date time owner operator vendor provider "
      "class category region country note notes comment comments remark remarks "
      "description slack altitude elevation height depth system min limit "
      "reach spare free fibres fibers cores strands trees sla availability utilisation utilization "
      "population color colour vlan order ticket tier day week month bytes cumulative cumul cum "
      "chainage best hop fee charge revenue budget capex opex mrc nrc term months years "
      "growth percent coste costo custo precio preis prioridad priorite prioritat diameter "
      "interval every offset drum admin administrative",
};
/* NOLINTEND(bugprone-suspicious-missing-comma) */

WtSense
wt_look_up_word (const char *word)
{
  static GHashTable *senses;
  gpointer sense;

  g_return_val_if_fail (word != NULL, WT_N_SENSES);

  if (g_once_init_enter (&senses))
    {
      GHashTable *table = g_hash_table_new (g_str_hash, g_str_equal);

      for (WtSense i = 0; i < WT_N_SENSES; i++)
        {
          g_autofree char **split = g_strsplit (words[i] != NULL ? words[i] : "", " ", -1);

          for (char **each = split; *each != NULL; each++)
            g_hash_table_insert (table, *each, GUINT_TO_POINTER (i));
        }
      g_once_init_leave (&senses, table);
    }
  return g_hash_table_lookup_extended (senses, word, NULL, &sense) ? GPOINTER_TO_UINT (sense)
                                                                   : WT_N_SENSES;
}
