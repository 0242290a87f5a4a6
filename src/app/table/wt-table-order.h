/* Which column the user has sorted a GtkColumnView by. */
#pragma once

#include <gtk/gtk.h>

#include "app/fields/wt-field.h"

typedef struct
{
  const WtField *field; /* NULL for the order of the document */
  gboolean descending;
} WtTableOrder;

/* Makes the title of @column, which shows @field, sort when it is clicked. */
void wt_table_order_offer (GtkColumnViewColumn *column, const WtField *field);

WtTableOrder wt_table_order_get (GtkColumnView *view);
