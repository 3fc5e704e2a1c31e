/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-application.h"

#include "ld-resources.h"
#include "ld-window.h"

#include <glib/gi18n.h>

struct _LdApplication
{
  AdwApplication parent_instance;

  LdSession *session;
  GSettings *settings;
};

G_DEFINE_FINAL_TYPE (LdApplication, ld_application, ADW_TYPE_APPLICATION)

static void
update_color_scheme (LdApplication *self)
{
  static const AdwColorScheme schemes[] = { ADW_COLOR_SCHEME_DEFAULT, ADW_COLOR_SCHEME_FORCE_LIGHT,
                                            ADW_COLOR_SCHEME_FORCE_DARK };

  adw_style_manager_set_color_scheme (
      adw_style_manager_get_default (),
      schemes[g_settings_get_enum (self->settings, "color-scheme")]);
}

/* Files that have been read meanwhile are compared while the window is being built. */
static void
catch_up (void)
{
  for (guint i = 0; i < 8 && g_main_context_iteration (NULL, FALSE); i++)
    ;
}

static void
ld_application_startup (GApplication *application)
{
  LdApplication *self = LD_APPLICATION (application);

  catch_up ();
  G_APPLICATION_CLASS (ld_application_parent_class)->startup (application);
  gtk_window_set_default_icon_name (APP_ID);
  g_signal_connect_object (self->settings, "changed::color-scheme",
                           G_CALLBACK (update_color_scheme), self, G_CONNECT_SWAPPED);
  update_color_scheme (self);
}

static void
ld_application_activate (GApplication *application)
{
  LdApplication *self = LD_APPLICATION (application);
  GtkWindow *window = gtk_application_get_active_window (GTK_APPLICATION (self));

  catch_up ();
  if (window == NULL)
    window = GTK_WINDOW (ld_window_new (GTK_APPLICATION (self), self->session, self->settings));
  gtk_window_present (window);
}

static void
ld_application_dispose (GObject *object)
{
  g_clear_object (&LD_APPLICATION (object)->session);
  g_clear_object (&LD_APPLICATION (object)->settings);
  G_OBJECT_CLASS (ld_application_parent_class)->dispose (object);
}

static void
ld_application_class_init (LdApplicationClass *klass)
{
  ld_register_resource ();
  G_OBJECT_CLASS (klass)->dispose = ld_application_dispose;
  G_APPLICATION_CLASS (klass)->startup = ld_application_startup;
  G_APPLICATION_CLASS (klass)->activate = ld_application_activate;
}

static void
ld_application_init (LdApplication *self)
{
}

LdApplication *
ld_application_new (LdSession *session, GSettings *settings)
{
  LdApplication *self = g_object_new (LD_TYPE_APPLICATION, "application-id", APP_ID, "flags",
                                      G_APPLICATION_NON_UNIQUE, "register-session", TRUE, NULL);

  self->session = g_object_ref (session);
  self->settings = g_object_ref (settings);
  return self;
}

gboolean
ld_application_spawn (const char *old_path, const char *new_path, GError **error)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  gboolean found = program != NULL && g_file_test (program, G_FILE_TEST_IS_EXECUTABLE);
  const char *arguments[] = { found ? program : "listdiff", old_path, new_path, NULL };

  return g_spawn_async (NULL, (char **) arguments, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, NULL,
                        error);
}

void
ld_application_show_about (GtkWindow *parent)
{
  adw_show_about_window (parent, "application-name", _ ("List Diff"), "application-icon", APP_ID,
                         "version", PACKAGE_VERSION, "comments", _ ("Compare and merge text files"),
                         "license-type", GTK_LICENSE_LGPL_2_1, "translator-credits",
                         _ ("translator-credits"), NULL);
}
