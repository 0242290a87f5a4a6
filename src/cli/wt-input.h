/* Reading FILE and the file of --traffic, and saying how they were read. */

#pragma once

#include "cli/wt-invocation.h"

/* The network of FILE, with the requests of the traffic file if there is one. Fails if a --column
 * or a --sheet suits neither. Sets what @invocation holds about FILE, and @present to the network
 * before that traffic, even if it then fails. */
WtImport *wt_read_input (WtInvocation *invocation, WtNetwork **present, GError **error);
