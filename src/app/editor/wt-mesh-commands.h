/* The commands for trees, filters, routes and locks: each is one step of the history, with a notice
 * where one is due. Lists of items are GArrays of guint indices. */
#pragma once

#include "app/editor/wt-commands.h"

void wt_command_paint_links (WtEditor *editor, const GArray *links, guint tree);
void wt_command_set_filters (WtEditor *editor, const GArray *nodes, gboolean filter);

/* Lights the dark @link, and makes @node a filter so that it closes no loop. */
void wt_command_light_with_filter (WtEditor *editor, guint link, WtNode node);

/* Lights the dark @link in place of @darkened, a link of the loop that it closes. */
void wt_command_swap_links (WtEditor *editor, guint link, guint darkened);

/* Takes the WtNode @sites, or NULL for the best route. */
void wt_command_set_route (WtEditor *editor, guint request, const GArray *sites);

void wt_command_set_two_way (WtEditor *editor, const GArray *requests, gboolean two_way);
void wt_command_make_all_two_way (WtEditor *editor);

/* Locks @requests to the wavelengths that they have now. */
void wt_command_lock (WtEditor *editor, const GArray *requests, gboolean locked);
void wt_command_lock_plan (WtEditor *editor, gboolean locked);

/* Gives backups to @requests, or to all if that is NULL, and names those that get none. */
void wt_command_protect (WtEditor *editor, const GArray *requests);
