/* The rows of a list of designs: today's first, then each option. */

#pragma once

#include <adwaita.h>

#include "design/wt-design.h"

/* The place of today's design. Option i comes at i + 1. */
#define WT_DESIGN_TODAY 0

guint wt_design_list_count (const WtDesignResult *result);
const WtDesign *wt_design_list_get (const WtDesignResult *result, guint place);

/* "Today", or how many filters the option adds. */
char *wt_design_list_name (const WtDesignResult *result, guint place);

/* A row of headings, whose columns line up with those of the rows. */
GtkWidget *wt_design_list_new_headings (void);

/* Gives @list a row for each design of @result, which may be NULL. Rows that it has already stay,
 * and so do the pointer's place and the focus. */
void wt_design_list_fill (GtkListBox *list, const WtDesignResult *result);

/* @list is in a scrolled window. */
void wt_design_list_keep_selection_in_view (GtkListBox *list);
