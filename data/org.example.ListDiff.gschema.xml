<?xml version="1.0" encoding="UTF-8"?>
<!-- SPDX-License-Identifier: LGPL-2.1-or-later -->
<schemalist gettext-domain="listdiff">
  <enum id="org.example.ListDiff.ColorScheme">
    <value nick="system" value="0"/>
    <value nick="light" value="1"/>
    <value nick="dark" value="2"/>
  </enum>
  <enum id="org.example.ListDiff.Layout">
    <value nick="automatic" value="0"/>
    <value nick="two-columns" value="1"/>
    <value nick="one-column" value="2"/>
  </enum>
  <enum id="org.example.ListDiff.Space">
    <value nick="none" value="0"/>
    <value nick="trailing" value="1"/>
    <value nick="amount" value="2"/>
    <value nick="all" value="3"/>
  </enum>
  <schema id="org.example.ListDiff" path="/org/example/ListDiff/">
    <key name="window-width" type="i">
      <range min="1" max="32767"/>
      <default>1200</default>
      <summary>Window width</summary>
    </key>
    <key name="window-height" type="i">
      <range min="1" max="32767"/>
      <default>760</default>
      <summary>Window height</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Maximize the window</summary>
    </key>
    <key name="color-scheme" enum="org.example.ListDiff.ColorScheme">
      <default>'system'</default>
      <summary>Light or dark style</summary>
    </key>
    <key name="syntax-colors" type="b">
      <default>true</default>
      <summary>Show syntax colours</summary>
    </key>
    <key name="style-scheme" type="s">
      <default>'Adwaita'</default>
      <summary>The GtkSourceView scheme for syntax colours</summary>
    </key>
    <key name="overview-map" type="b">
      <default>true</default>
      <summary>Show the overview map</summary>
    </key>
    <key name="layout" enum="org.example.ListDiff.Layout">
      <default>'automatic'</default>
      <summary>One column or two</summary>
    </key>
    <key name="wrap" type="b">
      <default>false</default>
      <summary>Wrap long lines</summary>
    </key>
    <key name="fold" type="b">
      <default>false</default>
      <summary>Fold unchanged lines</summary>
    </key>
    <key name="zoom" type="u">
      <range min="50" max="300"/>
      <default>100</default>
      <summary>Text size in percent</summary>
    </key>
    <key name="tab-width" type="u">
      <range min="1" max="32"/>
      <default>8</default>
      <summary>Tab width in characters</summary>
    </key>
    <key name="ignore-case" type="b">
      <default>false</default>
      <summary>Ignore case</summary>
    </key>
    <key name="ignore-space" enum="org.example.ListDiff.Space">
      <default>'none'</default>
      <summary>The white space to ignore</summary>
    </key>
    <key name="ignore-blank-lines" type="b">
      <default>false</default>
      <summary>Ignore blank lines</summary>
    </key>
    <key name="ignore-normalization" type="b">
      <default>false</default>
      <summary>Ignore Unicode normalization</summary>
    </key>
    <key name="count-line-endings" type="b">
      <default>false</default>
      <summary>Count line endings as changes</summary>
    </key>
    <key name="ignored-lines" type="as">
      <default>[]</default>
      <summary>Regular expressions for lines to ignore</summary>
    </key>
    <key name="ignored-text" type="as">
      <default>[]</default>
      <summary>Regular expressions for text to ignore within lines</summary>
    </key>
  </schema>
</schemalist>
