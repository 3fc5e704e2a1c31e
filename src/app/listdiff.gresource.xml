<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/example/ListDiff">
    <file>style.css</file>
    <file preprocess="xml-stripblanks">panes/ld-panes.ui</file>
    <file preprocess="xml-stripblanks">preferences/ld-preferences.ui</file>
    <file preprocess="xml-stripblanks">window/ld-file-card.ui</file>
    <file preprocess="xml-stripblanks">window/ld-pane-header.ui</file>
    <file preprocess="xml-stripblanks">window/ld-search-bar.ui</file>
    <file preprocess="xml-stripblanks">window/ld-status-bar.ui</file>
    <file preprocess="xml-stripblanks">window/ld-window.ui</file>
    <file preprocess="xml-stripblanks">window/shortcuts.ui</file>
  </gresource>
  <gresource prefix="/org/example/ListDiff/icons/scalable/apps">
    <file>org.example.ListDiff.svg</file>
    <file>org.example.ListDiff-symbolic.svg</file>
  </gresource>
</gresources>
