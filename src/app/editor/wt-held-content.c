#include "app/editor/wt-held-content.h"

WtContent
wt_content_hold (const WtContent *borrowed)
{
  g_return_val_if_fail (borrowed != NULL, (WtContent){ 0 });

  const WtSceneContent *scene = &borrowed->scene;

  wt_snapshot_ref (scene->snapshot);
  if (scene->plan != NULL)
    wt_plan_ref (scene->plan);
  if (scene->reach != NULL)
    wt_reach_ref (scene->reach);
  if (scene->layout != NULL)
    wt_digraph_layout_ref (scene->layout);
  if (scene->clashes != NULL)
    g_array_ref ((GArray *) scene->clashes);
  if (borrowed->trace != NULL)
    wt_trace_ref (borrowed->trace);
  return *borrowed;
}

void
wt_content_release (WtContent *content)
{
  const WtSceneContent *scene = &content->scene;

  if (scene->snapshot != NULL)
    wt_snapshot_unref ((WtSnapshot *) scene->snapshot);
  if (scene->plan != NULL)
    wt_plan_unref ((WtPlan *) scene->plan);
  if (scene->reach != NULL)
    wt_reach_unref ((WtReach *) scene->reach);
  if (scene->layout != NULL)
    wt_digraph_layout_unref ((WtDigraphLayout *) scene->layout);
  if (scene->clashes != NULL)
    g_array_unref ((GArray *) scene->clashes);
  if (content->trace != NULL)
    wt_trace_unref (content->trace);
  *content = (WtContent){ 0 };
}
