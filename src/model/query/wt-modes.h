/* The transceiver modes of requests. */
#pragma once

#include "model/network/wt-network.h"

/* NULL if @request names no mode, or one that the document lacks. */
const WtMode *wt_request_find_named_mode (const WtNetwork *network, guint request);

/* The mode that @request names, or else the document's first. */
const char *wt_request_get_mode_name (const WtNetwork *network, guint request);

/* Whether @request names a mode which needs more slots than it has; and all such, as guint. */
gboolean wt_request_is_too_narrow (const WtNetwork *network, guint request);
GArray *wt_list_too_narrow (const WtNetwork *network);
