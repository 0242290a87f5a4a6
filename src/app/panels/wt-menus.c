#include "config.h"

#include "app/fields/wt-field.h"
#include "app/panels/wt-menus.h"
#include "app/widgets/wt-widgets.h"

#define PLAIN_KEY "wt-plain-menu"

typedef struct
{
  WtEditor *editor;
  const char *id;
} Source;

static gboolean
is_plain (WtEditor *editor)
{
  const WtNetwork *network = wt_editor_get_network (editor);

  for (WtItemKind kind = 0; kind < WT_N_ITEM_KINDS; kind++)
    for (const WtField *field = wt_list_fields (kind); field->title != NULL; field++)
      if (field->is_in_use != NULL && wt_field_is_in_use (field, editor))
        return FALSE;
  return !wt_editor_has_mesh (editor) && !wt_network_has_lengths (network)
         && wt_network_header (network)->n_reserved == 0;
}

/* A copy of the item at @position, or NULL if a plain tree does without it. */
static GMenuItem *
copy_unless_hidden (GMenuModel *menu, int position)
{
  gboolean hidden = FALSE;

  g_menu_model_get_item_attribute (menu, position, "hidden-if-plain", "b", &hidden);
  return hidden ? NULL : g_menu_item_new_from_model (menu, position);
}

/* A section that loses nothing is shared, so that it may still be filled. */
static void
simplify_section (GMenuItem *item)
{
  g_autoptr (GMenuModel) section = g_menu_item_get_link (item, G_MENU_LINK_SECTION);
  g_autoptr (GMenu) simpler = g_menu_new ();
  g_autofree char *label = NULL;

  if (g_menu_item_get_attribute (item, "folded-if-plain", "s", &label))
    g_menu_append_submenu (simpler, label, section);
  else
    {
      for (int i = 0; i < g_menu_model_get_n_items (section); i++)
        {
          g_autoptr (GMenuItem) kept = copy_unless_hidden (section, i);

          if (kept != NULL)
            g_menu_append_item (simpler, kept);
        }
      if (g_menu_model_get_n_items (G_MENU_MODEL (simpler)) == g_menu_model_get_n_items (section))
        return;
    }
  g_menu_item_set_section (item, G_MENU_MODEL (simpler));
}

/* Every menu is a list of sections. */
static GMenu *
simplify (GMenuModel *menu)
{
  GMenu *simpler = g_menu_new ();

  for (int i = 0; i < g_menu_model_get_n_items (menu); i++)
    {
      g_autoptr (GMenuItem) kept = copy_unless_hidden (menu, i);

      if (kept == NULL)
        continue;
      simplify_section (kept);
      g_menu_append_item (simpler, kept);
    }
  return simpler;
}

GMenuModel *
wt_menu_for_document (WtEditor *editor, const char *id)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor) && id != NULL, NULL);

  GMenuModel *menu = wt_menu_by_id (id);

  if (!is_plain (editor))
    return menu;
  if (g_object_get_data (G_OBJECT (menu), PLAIN_KEY) == NULL)
    g_object_set_data_full (G_OBJECT (menu), PLAIN_KEY, simplify (menu), g_object_unref);
  return g_object_get_data (G_OBJECT (menu), PLAIN_KEY);
}

GMenuModel *
wt_menu_for_items (WtEditor *editor, WtItemKind kind)
{
  static const char *const ids[WT_N_ITEM_KINDS] = {
    [WT_ITEM_NODE] = "node-menu",
    [WT_ITEM_LINK] = "link-menu",
    [WT_ITEM_REQUEST] = "request-menu",
  };

  g_return_val_if_fail (kind < WT_N_ITEM_KINDS, NULL);

  return wt_menu_for_document (editor, ids[kind]);
}

static void
choose_menu (GtkMenuButton *button, gpointer user_data)
{
  const Source *source = user_data;
  GMenuModel *menu = wt_menu_for_document (source->editor, source->id);

  if (menu == gtk_menu_button_get_menu_model (button))
    return;
  gtk_menu_button_set_menu_model (button, menu);
  wt_widget_mend_quirks (GTK_WIDGET (gtk_menu_button_get_popover (button)));
}

void
wt_menu_button_follow_document (GtkMenuButton *button, WtEditor *editor, const char *id)
{
  g_return_if_fail (GTK_IS_MENU_BUTTON (button));

  gtk_menu_button_set_create_popup_func (
      button, choose_menu, g_memdup2 (&(Source){ editor, id }, sizeof (Source)), g_free);
}
