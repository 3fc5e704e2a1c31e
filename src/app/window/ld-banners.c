/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-banners.h"

#include <glib/gi18n.h>

#define MAX_BUTTONS 3

/* Each can have one banner. */
enum
{
  TOPIC_OLD_DISK,
  TOPIC_NEW_DISK,
  TOPIC_OLD_RECOVERY,
  TOPIC_NEW_RECOVERY,
  TOPIC_ERROR,
  TOPIC_NOTICES,
  N_TOPICS
};

typedef struct
{
  char *text; /* NULL for no banner */
  gboolean dismissible;
  int target; /* of the actions; -1 if they take none */
  struct
  {
    const char *label;
    const char *action;
  } buttons[MAX_BUTTONS];
} Message;

struct _LdBanners
{
  GtkBox parent_instance;

  GtkWidget *banners[N_TOPICS];
  char *texts[N_TOPICS]; /* kept when a banner is dismissed, so that it does not come back */
  gboolean narrow;
};

G_DEFINE_FINAL_TYPE (LdBanners, ld_banners, GTK_TYPE_BOX)

static Message
describe_disk (LdSession *session, LdSide side)
{
  LdDocument *document = ld_session_get_document (session, side);
  g_autofree char *title = NULL;
  const GError *error;

  if (document == NULL || ld_document_get_text (document) == NULL)
    return (Message){ NULL };

  title = ld_session_dup_title (session, side);
  error = ld_document_get_error (document);
  if (ld_document_get_disk_state (document) == LD_DISK_CHANGED)
    return (Message){ g_strdup_printf (_ ("“%s” has changed on disk, and has unsaved edits here."),
                                       title),
                      FALSE,
                      side,
                      { { _ ("_Keep Edits"), "win.keep-edits" },
                        { _ ("Save _As…"), "win.save-as" },
                        { _ ("_Discard Edits"), "win.drop-edits" } } };
  if (ld_document_get_disk_state (document) == LD_DISK_GONE)
    return (Message){ g_strdup_printf (
                          _ ("“%s” is gone or cannot be read. This is its last version."), title),
                      TRUE,
                      side,
                      { { _ ("Save _As…"), "win.save-as" } } };
  return (Message){ error != NULL ? g_strdup (error->message) : NULL, TRUE };
}

static Message
describe_recovery (LdSession *session, LdSide side)
{
  LdDocument *document = ld_session_get_document (session, side);
  g_autofree char *title = NULL;
  g_autofree char *copy = NULL;

  if (document == NULL || ld_document_get_recovery_path (document) == NULL)
    return (Message){ NULL };

  title = ld_session_dup_title (session, side);
  copy = g_filename_display_name (ld_document_get_recovery_path (document));
  return (Message){
    g_strdup_printf (
        _ ("Saving “%s” was cut short, so it may be damaged. What it held before is in “%s”."),
        title, copy),
    FALSE,
    side,
    { { _ ("_Compare"), "win.compare-recovery" },
      { _ ("Delete the C_opy"), "win.discard-recovery" } }
  };
}

static Message
describe_error (LdSession *session)
{
  const GError *error = ld_session_get_error (session);

  if (error == NULL || ld_session_get_rows (session) == NULL)
    return (Message){ NULL };
  return (Message){ g_strjoin (" ", error->message, _ ("What is shown is out of date."), NULL),
                    FALSE,
                    -1,
                    { { _ ("_Try Again"), "win.retry" } } };
}

static Message
describe_comparison (LdSession *session)
{
  static const char *const verdicts[] = {
    [LD_VERDICT_IDENTICAL] = N_ ("The files are identical."),
    [LD_VERDICT_IGNORED] = N_ ("The files differ only in what is ignored."),
    [LD_VERDICT_SAME_TEXT] = N_ ("The text is the same."),
    [LD_VERDICT_DIFFERENT] = NULL,
  };
  const LdRows *rows = ld_session_get_rows (session);
  const LdNotice *notices;
  const char *verdict;
  guint n_notices;
  GString *text;

  if (rows == NULL || ld_text_is_binary (rows->text[0]) || ld_text_is_binary (rows->text[1]))
    return (Message){ NULL };

  verdict = verdicts[ld_comparison_get_verdict (rows->comparison)];
  notices = ld_comparison_get_notices (rows->comparison, &n_notices);
  text = g_string_new (verdict != NULL ? _ (verdict) : NULL);
  for (guint i = 0; i < n_notices; i++)
    g_string_append_printf (text, "%s%s", text->len > 0 ? " " : "", notices[i].message);
  return (Message){ g_string_free (text, text->len == 0), TRUE };
}

static void
remove_banner (LdBanners *self, guint topic)
{
  GtkWidget *banner = g_steal_pointer (&self->banners[topic]);
  GtkRoot *root = gtk_widget_get_root (GTK_WIDGET (self));

  if (banner == NULL)
    return;
  /* The window gives a focus that nobody has to the panes. */
  if (gtk_widget_get_focus_child (GTK_WIDGET (self)) == banner)
    gtk_root_set_focus (root, NULL);
  gtk_box_remove (GTK_BOX (self), banner);
}

static void
dismiss_cb (GtkWidget *button, LdBanners *self)
{
  for (guint topic = 0; topic < N_TOPICS; topic++)
    if (self->banners[topic] == gtk_widget_get_parent (button))
      {
        remove_banner (self, topic);
        return;
      }
}

static GtkWidget *
make_buttons (const Message *message)
{
  GtkWidget *box =
      g_object_new (GTK_TYPE_BOX, "spacing", 6, "halign", GTK_ALIGN_END, "valign", GTK_ALIGN_CENTER,
                    "visible", message->buttons[0].label != NULL, NULL);

  for (guint i = 0; i < MAX_BUTTONS && message->buttons[i].label != NULL; i++)
    {
      GtkWidget *button = gtk_button_new_with_mnemonic (message->buttons[i].label);

      gtk_widget_set_focus_on_click (button, FALSE);
      if (message->target >= 0)
        gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "i", message->target);
      gtk_actionable_set_action_name (GTK_ACTIONABLE (button), message->buttons[i].action);
      gtk_box_append (GTK_BOX (box), button);
    }
  return box;
}

static GtkWidget *
make_banner (LdBanners *self, const Message *message)
{
  GtkWidget *banner =
      g_object_new (GTK_TYPE_BOX, "spacing", 6, "accessible-role", GTK_ACCESSIBLE_ROLE_ALERT, NULL);
  GtkWidget *body = g_object_new (GTK_TYPE_BOX, "spacing", 6, "hexpand", TRUE, NULL);

  gtk_accessible_update_property (GTK_ACCESSIBLE (banner), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  message->text, -1);
  gtk_box_append (GTK_BOX (body),
                  g_object_new (GTK_TYPE_LABEL, "label", message->text, "wrap", TRUE, "wrap-mode",
                                PANGO_WRAP_WORD_CHAR, "xalign", 0.f, "hexpand", TRUE, NULL));
  gtk_box_append (GTK_BOX (body), make_buttons (message));
  gtk_box_append (GTK_BOX (banner), body);
  if (message->buttons[0].label != NULL)
    gtk_widget_add_css_class (banner, "urgent");

  if (message->dismissible)
    {
      GtkWidget *button = g_object_new (
          GTK_TYPE_BUTTON, "icon-name", "window-close-symbolic", "has-frame", FALSE, "valign",
          GTK_ALIGN_CENTER, "focus-on-click", FALSE, "tooltip-text", _ ("Dismiss"), NULL);

      gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                      _ ("Dismiss"), -1);
      g_signal_connect (button, "clicked", G_CALLBACK (dismiss_cb), self);
      gtk_box_append (GTK_BOX (banner), button);
    }
  return banner;
}

static void
set_message (LdBanners *self, guint topic, Message message)
{
  GtkWidget *before = NULL;

  if (g_strcmp0 (message.text, self->texts[topic]) == 0)
    {
      g_free (message.text);
      return;
    }

  remove_banner (self, topic);
  g_free (self->texts[topic]);
  self->texts[topic] = message.text;
  if (message.text == NULL)
    return;

  for (guint i = 0; i < topic; i++)
    before = self->banners[i] != NULL ? self->banners[i] : before;
  self->banners[topic] = make_banner (self, &message);
  gtk_box_insert_child_after (GTK_BOX (self), self->banners[topic], before);
  ld_banners_set_narrow (self, self->narrow);
}

void
ld_banners_update (LdBanners *self, LdSession *session)
{
  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    {
      set_message (self, TOPIC_OLD_DISK + side, describe_disk (session, side));
      set_message (self, TOPIC_OLD_RECOVERY + side, describe_recovery (session, side));
    }
  set_message (self, TOPIC_ERROR, describe_error (session));
  set_message (self, TOPIC_NOTICES, describe_comparison (session));
}

void
ld_banners_forget_dismissed (LdBanners *self)
{
  for (guint topic = 0; topic < N_TOPICS; topic++)
    set_message (self, topic, (Message){ NULL });
}

static void
lay_out (GtkWidget *banner, gboolean narrow)
{
  GtkWidget *body = gtk_widget_get_first_child (banner);

  gtk_orientable_set_orientation (GTK_ORIENTABLE (body),
                                  narrow ? GTK_ORIENTATION_VERTICAL : GTK_ORIENTATION_HORIZONTAL);

  /* Beside the text, buttons that can shrink would do so before the text wraps. */
  for (GtkWidget *button = gtk_widget_get_first_child (gtk_widget_get_last_child (body));
       button != NULL; button = gtk_widget_get_next_sibling (button))
    gtk_label_set_ellipsize (GTK_LABEL (gtk_button_get_child (GTK_BUTTON (button))),
                             narrow ? PANGO_ELLIPSIZE_END : PANGO_ELLIPSIZE_NONE);
}

void
ld_banners_set_narrow (LdBanners *self, gboolean narrow)
{
  self->narrow = narrow;
  for (guint topic = 0; topic < N_TOPICS; topic++)
    if (self->banners[topic] != NULL)
      lay_out (self->banners[topic], narrow);
}

static void
ld_banners_finalize (GObject *object)
{
  for (guint topic = 0; topic < N_TOPICS; topic++)
    g_free (LD_BANNERS (object)->texts[topic]);
  G_OBJECT_CLASS (ld_banners_parent_class)->finalize (object);
}

static void
ld_banners_class_init (LdBannersClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = ld_banners_finalize;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "banners");
}

static void
ld_banners_init (LdBanners *self)
{
  gtk_orientable_set_orientation (GTK_ORIENTABLE (self), GTK_ORIENTATION_VERTICAL);
}
