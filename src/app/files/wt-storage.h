/* Where an editor's document came from, and where Save puts it.
 *
 * "changed" is emitted when the origin changes, and when a save begins or ends. */

#pragma once

#include "app/editor/wt-editor.h"
#include "app/files/wt-load.h"

#define WT_TYPE_STORAGE (wt_storage_get_type ())
G_DECLARE_FINAL_TYPE (WtStorage, wt_storage, WT, STORAGE, GObject)

typedef struct
{
  GFile *file;     /* NULL for a new document */
  gboolean native; /* whether Save may overwrite the file: never an import or an example */
  char *etag;      /* of the file as it was read or written; or NULL */
} WtOrigin;

WtOrigin wt_origin_copy (const WtOrigin *origin);
void wt_origin_clear (WtOrigin *origin);

WtStorage *wt_storage_new (WtEditor *editor);

const WtOrigin *wt_storage_get_origin (WtStorage *self);
void wt_storage_set_origin (WtStorage *self, const WtOrigin *origin);

/* Makes @loaded the editor's document. */
void wt_storage_show (WtStorage *self, const WtLoaded *loaded);

/* What to call the document in a title or a question. */
char *wt_storage_get_name (WtStorage *self);

/* A name for a file made from the document, without an extension. */
char *wt_storage_get_stem (WtStorage *self);

gboolean wt_storage_is_saving (WtStorage *self);

/* From now on, as after a save, a better plan than the present one counts as unsaved work. */
void wt_storage_watch_plan (WtStorage *self);

/* Writes the document off the main loop, once the solver has a plan for it. Unless
 * @overwrite_changes is set, fails with G_IO_ERROR_WRONG_ETAG if @file is the origin and another
 * program has changed it. */
void wt_storage_save_async (WtStorage *self,
                            GFile *file,
                            gboolean overwrite_changes,
                            GAsyncReadyCallback callback,
                            gpointer user_data);
gboolean wt_storage_save_finish (WtStorage *self, GAsyncResult *result, GError **error);
