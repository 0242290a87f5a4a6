/* The container of the old Microsoft Office's files ([MS-CFB]). */

#pragma once

#include <glib.h>

static inline guint
wt_get_uint16 (const guint8 *p)
{
  return p[0] | (guint) p[1] << 8;
}

static inline guint32
wt_get_uint32 (const guint8 *p)
{
  return wt_get_uint16 (p) | (guint32) wt_get_uint16 (p + 2) << 16;
}

/* The first stream called @name, which is ASCII; NULL if there is none or the file is damaged. */
GBytes *wt_extract_stream (GBytes *file, const char *name);
