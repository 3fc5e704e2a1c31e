i18n.gettext('listdiff', preset: 'glib', args: ['--add-comments=Translators'])
