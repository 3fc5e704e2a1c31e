<?xml version="1.0" encoding="UTF-8"?>
<!-- SPDX-License-Identifier: LGPL-2.1-or-later -->
<gresources>
  <gresource prefix="/org/example/ListDiff/algorithms">
    <file>algorithms.css</file>
    <file>ld-graph-panel.ui</file>
  </gresource>
</gresources>
