// SPDX-License-Identifier: LGPL-2.1-or-later

// Where the reference's pages send links to other libraries.
/* eslint-disable-next-line no-undef */
baseURLs = [
  ['GLib', 'https://docs.gtk.org/glib/'],
  ['GObject', 'https://docs.gtk.org/gobject/'],
  ['Gio', 'https://docs.gtk.org/gio/'],
  ['Gtk', 'https://docs.gtk.org/gtk4/'],
];
