<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <!-- The values are those of the C enums named in the comments. -->
  <!-- AdwColorScheme -->
  <enum id="io.github.wavetree.Wavetree.ColourScheme">
    <value nick="system" value="0"/>
    <value nick="light" value="1"/>
    <value nick="dark" value="4"/>
  </enum>
  <!-- WtArrangement -->
  <enum id="io.github.wavetree.Wavetree.Arrangement">
    <value nick="structure" value="0"/>
    <value nick="wavelength" value="1"/>
    <value nick="kind" value="2"/>
  </enum>
  <!-- WtRequestOrder -->
  <enum id="io.github.wavetree.Wavetree.RequestOrder">
    <value nick="added" value="0"/>
    <value nick="wavelength" value="1"/>
    <value nick="source" value="2"/>
    <value nick="target" value="3"/>
    <value nick="length" value="4"/>
  </enum>
  <!-- WtPictureView -->
  <enum id="io.github.wavetree.Wavetree.PictureView">
    <value nick="network" value="0"/>
    <value nick="digraph" value="1"/>
    <value nick="matrix" value="2"/>
    <value nick="both" value="3"/>
    <value nick="spectrum" value="4"/>
  </enum>
  <!-- WtBackground -->
  <enum id="io.github.wavetree.Wavetree.Background">
    <value nick="white" value="0"/>
    <value nick="dark" value="1"/>
    <value nick="transparent" value="2"/>
  </enum>

  <schema id="io.github.wavetree.Wavetree" path="/io/github/wavetree/Wavetree/">
    <key name="window-width" type="i">
      <default>1280</default>
      <summary>Width of a new window</summary>
    </key>
    <key name="window-height" type="i">
      <default>800</default>
      <summary>Height of a new window</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether a new window is maximized</summary>
    </key>
    <key name="colour-scheme" enum="io.github.wavetree.Wavetree.ColourScheme">
      <default>'system'</default>
      <summary>Light or dark style</summary>
    </key>
    <key name="show-sidebar" type="b">
      <default>true</default>
      <summary>Whether the sidebar is shown</summary>
    </key>
    <key name="show-lengths" type="b">
      <default>false</default>
      <summary>Whether links show their lengths</summary>
    </key>
    <key name="snap" type="b">
      <default>false</default>
      <summary>Whether nodes snap to a grid</summary>
    </key>
    <key name="arrangement" enum="io.github.wavetree.Wavetree.Arrangement">
      <default>'structure'</default>
      <summary>How the digraph is laid out</summary>
    </key>
    <key name="request-order" enum="io.github.wavetree.Wavetree.RequestOrder">
      <default>'added'</default>
      <summary>The order of the request list</summary>
    </key>
    <key name="export-format" type="s">
      <default>'svg'</default>
      <summary>The format last exported</summary>
    </key>
    <key name="export-view" enum="io.github.wavetree.Wavetree.PictureView">
      <default>'both'</default>
      <summary>What an exported picture shows</summary>
    </key>
    <key name="export-background" enum="io.github.wavetree.Wavetree.Background">
      <default>'white'</default>
      <summary>The background of an exported picture</summary>
    </key>
    <key name="export-legend" type="b">
      <default>true</default>
      <summary>Whether an exported picture has a legend</summary>
    </key>
    <key name="export-outlines" type="b">
      <default>false</default>
      <summary>Whether the text of an exported SVG is drawn as shapes</summary>
    </key>
    <key name="export-scale" type="d">
      <default>1</default>
      <summary>The scale of an exported picture</summary>
    </key>
  </schema>
</schemalist>
