/* The line and the transceiver modes of a document, on which signal quality depends. */

#pragma once

#include <glib.h>

G_BEGIN_DECLS

#define WT_MAX_MODES 100

typedef struct
{
  double db_per_km;
  double span_km;       /* the longest between two amplifiers */
  double connectors_db; /* at the end of each span */
  double noise_figure_db;
  double launch_dbm; /* for each 50 GHz */
  double margin_db;
} WtLine;

typedef struct
{
  const char *name;
  double gbaud;
  double ghz;
  double osnr_db;    /* that it needs, in 12.5 GHz */
  const char *extra; /* as in the items of a network */
} WtMode;

typedef struct
{
  WtLine line;
  const WtMode *modes; /* never none; the first is for requests that name no other */
  guint n_modes;
  /* The JSON that a file had for each, or NULL. A file opens whatever they hold: then @fault says
   * what is wrong, nothing is estimated, and they are saved as they were. */
  const char *line_as_read;
  const char *modes_as_read;
  const char *fault;
} WtEquipment;

/* One of the numbers of a WtLine or a WtMode. */
typedef struct
{
  const char *key;   /* in a file */
  const char *title; /* to be translated */
  const char *unit;
  gsize offset;
  double least;
  double most;
} WtParameter;

#define WT_N_LINE_PARAMETERS 6
#define WT_N_MODE_PARAMETERS 3

extern const WtParameter wt_line_parameters[WT_N_LINE_PARAMETERS];
extern const WtParameter wt_mode_parameters[WT_N_MODE_PARAMETERS];

/* @owner is the WtLine or the WtMode, whichever @parameter belongs to. */
double wt_parameter_get (const WtParameter *parameter, const void *owner);
void wt_parameter_set (const WtParameter *parameter, void *owner, double value);

/* Fails unless @value is possible, with a message that calls the parameter @name. */
gboolean
wt_parameter_check (const WtParameter *parameter, const char *name, double value, GError **error);

/* Standard fibre, and the modes of OpenROADM 5. */
const WtEquipment *wt_equipment_get_standard (void);

gboolean wt_equipment_has_standard_line (const WtEquipment *equipment);
gboolean wt_equipment_has_standard_modes (const WtEquipment *equipment);
gboolean wt_equipment_equal (const WtEquipment *a, const WtEquipment *b);

/* The mode called exactly @name, or NULL. A NULL @name stands for the first. */
const WtMode *wt_equipment_find_mode (const WtEquipment *equipment, const char *name);

/* Says that there is no mode @name, and which there are. Returns FALSE. */
gboolean wt_equipment_refuse_mode (const WtEquipment *equipment, const char *name, GError **error);

/* Fails unless there is a mode, each has a name of its own, and each signal fits its width. */
gboolean wt_check_modes (const WtMode *modes, guint n_modes, GError **error);

/* The adjacent slots of @spacing_ghz that a channel of @mode takes. */
guint wt_mode_count_slots (const WtMode *mode, double spacing_ghz);

G_END_DECLS
