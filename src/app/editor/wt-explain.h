/* Plain sentences about what is on screen, for hints, lists and screen readers. */

#pragma once

#include "app/editor/wt-editor.h"

/* "λ3 (191.45 THz, 1565.90 nm)" */
char *wt_explain_wavelength (WtEditor *editor, WtWavelength wavelength);

/* "λ1–3", or NULL if @request has no wavelength. */
char *wt_explain_wavelengths_of (WtEditor *editor, guint request);

/* "2 hops · 40.5 km", or why there is no route or no length. */
char *wt_explain_route (WtEditor *editor, guint request);

/* The names of the WtNode @sites, as in "A – B – C". The middle of a long list is left out. */
char *wt_explain_sites (const WtNetwork *network, const GArray *sites);

/* The wavelengths that the fibre of @link leaving @tail carries, useful and wasted. */
char *wt_explain_fibre (WtEditor *editor, guint link, WtNode tail);

/* What a screen reader calls a node, a link or a request. */
char *wt_explain_name (WtEditor *editor, WtPick item);

/* A line about a link, a request or an arc, or NULL for anything else. */
char *wt_explain_pick (WtEditor *editor, WtPick pick);

/* "Link A – B" or "7 links · 312 km"; NULL if none of @kind is selected. */
char *wt_explain_selected (WtEditor *editor, WtItemKind kind);

/* Adds a fact to a line of facts, with a dot between it and the one before. */
void wt_append_fact (GString *line, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* The margin of @request in its mode, then @separator and the fastest mode if that is another; or
 * why they are unknown. NULL if reach is not checked, or the request has no route. */
char *wt_explain_quality (WtEditor *editor, guint request, const char *separator);
