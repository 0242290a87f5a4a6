#pragma once

#include <glib-object.h>

/* Registers a signal that has no arguments and no result. */
static inline guint
wt_signal_new (GType type, const char *name)
{
  return g_signal_new (name, type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

/* Calls @callback (@self, …) on each emission of @signal, for as long as @self lives. */
#define wt_signal_follow(instance, signal, callback, self)                                         \
  g_signal_connect_object ((instance), (signal), G_CALLBACK (callback), (self), G_CONNECT_SWAPPED)
