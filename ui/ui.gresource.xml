<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/wavetree/Wavetree">
    <file>style.css</file>
    <file alias="gtk/menus.ui">menus.ui</file>
    <file>help.ui</file>
    <file>shortcuts.ui</file>
    <file>wt-analysis-panel.ui</file>
    <file>wt-banner.ui</file>
    <file>wt-compare-dialog.ui</file>
    <file>wt-count-prompt.ui</file>
    <file>wt-design-dialog.ui</file>
    <file>wt-equipment-dialog.ui</file>
    <file>wt-example-card.ui</file>
    <file>wt-export-dialog.ui</file>
    <file>wt-field-control.ui</file>
    <file>wt-gallery.ui</file>
    <file>wt-import-dialog.ui</file>
    <file>wt-inspector.ui</file>
    <file>wt-item-editor.ui</file>
    <file>wt-item-table.ui</file>
    <file>wt-lesson-bar.ui</file>
    <file>wt-pane.ui</file>
    <file>wt-preview.ui</file>
    <file>wt-properties-dialog.ui</file>
    <file>wt-quality-card.ui</file>
    <file>wt-reach-button.ui</file>
    <file>wt-request-list.ui</file>
    <file>wt-result-bar.ui</file>
    <file>wt-side-by-side-dialog.ui</file>
    <file>wt-table-preview.ui</file>
    <file>wt-tables.ui</file>
    <file>wt-wavelength-bar.ui</file>
    <file>wt-window.ui</file>
  </gresource>
  <gresource prefix="/io/github/wavetree/Wavetree/icons/scalable/actions">
    <file alias="wt-align-column-symbolic.svg">icons/wt-align-column-symbolic.svg</file>
    <file alias="wt-align-row-symbolic.svg">icons/wt-align-row-symbolic.svg</file>
    <file alias="wt-all-symbolic.svg">icons/wt-all-symbolic.svg</file>
    <file alias="wt-both-ways-symbolic.svg">icons/wt-both-ways-symbolic.svg</file>
    <file alias="wt-distribute-across-symbolic.svg">icons/wt-distribute-across-symbolic.svg</file>
    <file alias="wt-distribute-down-symbolic.svg">icons/wt-distribute-down-symbolic.svg</file>
    <file alias="wt-hub-symbolic.svg">icons/wt-hub-symbolic.svg</file>
    <file alias="wt-layout-symbolic.svg">icons/wt-layout-symbolic.svg</file>
    <file alias="wt-neutral-symbolic.svg">icons/wt-neutral-symbolic.svg</file>
    <file alias="wt-one-way-symbolic.svg">icons/wt-one-way-symbolic.svg</file>
    <file alias="wt-proved-symbolic.svg">icons/wt-proved-symbolic.svg</file>
  </gresource>
  <gresource prefix="/io/github/wavetree/Wavetree/icons/scalable/apps">
    <file alias="io.github.wavetree.Wavetree.svg">../data/icons/io.github.wavetree.Wavetree.svg</file>
  </gresource>
</gresources>
