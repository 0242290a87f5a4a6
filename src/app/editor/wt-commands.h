/* Edits as the user sees them: one step of the history, with a notice where one is due. */

#pragma once

#include "app/editor/wt-selection-and-hover.h"

/* An end of a new link: a node, or if that is WT_NO_NODE, the place for a new one. */
typedef struct
{
  WtNode node;
  WtPoint at;
} WtLinkEnd;

/* Commits @network if there is no @error, and tells the user the cause if there is. */
gboolean wt_command_conclude (WtEditor *editor, const WtNetwork *network, const GError *error);

/* The nearest place on the grid, if snapping is on, or else in whole units. */
WtPoint wt_command_snap (WtEditor *editor, WtPoint point);

/* These two return the node at the far end, or WT_NO_NODE on failure. */
WtNode wt_command_add_node (WtEditor *editor, WtPoint at);
WtNode wt_command_connect (WtEditor *editor, WtLinkEnd from, WtLinkEnd to);

void wt_command_insert_node (WtEditor *editor, guint link, WtPoint near);

/* Commits @network, a copy from the document, with @link lit or dark. */
void wt_command_set_lit (WtEditor *editor, WtNetwork *network, guint link, gboolean lit);

/* Lights or darkens @links, which are guint indices. One link alone darkens another to be lit; of
 * several, those that would close a loop stay dark. */
void wt_command_light_links (WtEditor *editor, const GArray *links, gboolean lit);

void wt_command_add_request (WtEditor *editor, WtEdge ends, gboolean both_ways);

void wt_command_add_traffic (WtEditor *editor, WtTrafficPattern pattern, WtNode node, guint count);

void wt_command_delete (WtEditor *editor);

/* Adds @fragment clear of what is there, and selects it. */
void wt_command_insert_fragment (WtEditor *editor, const WtNetwork *fragment);

/* Gives @wavelength by hand to @requests, which holds guint indices. */
void wt_command_assign (WtEditor *editor, const GArray *requests, WtWavelength wavelength);
