/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Random pairs, rebuilt by GNU patch and git apply. All patches of a round go to a tool at once,
 * since starting it costs more than everything else. */

#include "ld-patch.h"

#include <glib/gstdio.h>
#include <unistd.h>

#define N_PAIRS 500

typedef struct
{
  const char *name;
  guint32 seed;
  guint context;
  gboolean any_bytes;
  LdRuleFlags flags;
} Round;

static const Round rounds[] = {
  { "/patch/text", 1, LD_CONTEXT_DEFAULT },
  { "/patch/one-line-of-context", 2, 1 },
  { "/patch/no-context", 3, 0 },
  { "/patch/any-bytes", 4, LD_CONTEXT_DEFAULT, TRUE },
  { "/patch/ignoring", 5, 2, FALSE, LD_RULE_IGNORE_BLANK_LINES | LD_RULE_IGNORE_CASE },
};

static const char *const tools[] = {
  "patch -p1 --batch --silent --fuzz=0 --no-backup-if-mismatch --input=all.patch",
  "git apply --whitespace=nowarn all.patch",
};

/* Lines that look like the syntax of a patch, and bytes that decide the encoding. */
static const char *const plain_words[] = {
  "a", "A", "b", "c", "", "", " ", "\t", "-- a", "++ b", "@@ -1 +1 @@", "\\ No newline", "é", "日",
};
static const char *const odd_words[] = { "caf\xe9", "\x93\xfa\x96\x7b", "x\ry", "\f",
                                         "\xef\xbb\xbf" };
static const char *const endings[] = { "\n", "\n", "\r\n", "\r" };

#define PICK(rand, array) ((array)[g_rand_int_range ((rand), 0, G_N_ELEMENTS (array))])

static gboolean
one_in (GRand *rand, int n)
{
  return g_rand_int_range (rand, 0, n) == 0;
}

/* Both sides of a pair draw the same lines from @common, and their edits from @own. */
static GBytes *
make_side (const Round *round, guint32 common_seed, GRand *own)
{
  g_autoptr (GRand) common = g_rand_new_with_seed (common_seed);
  gboolean odd = round->flags == 0 && one_in (common, 2);
  const char *ending = odd ? PICK (one_in (own, 8) ? own : common, endings) : "\n";
  GString *bytes = g_string_new (odd && one_in (own, 4) ? "\xef\xbb\xbf" : "");
  int n_lines = one_in (own, 20) ? 0 : g_rand_int_range (common, 0, 40);

  for (int i = 0; i < n_lines; i++)
    {
      const char *word = PICK (common, plain_words);

      for (int copies = one_in (own, 12) ? g_rand_int_range (own, 0, 4) : 1; copies > 0; copies--)
        {
          g_string_append (bytes, odd && one_in (own, 30) ? PICK (own, odd_words) : word);
          while (round->any_bytes && one_in (own, 10))
            g_string_append_c (bytes, one_in (own, 2) ? 0 : g_rand_int (own));
          g_string_append (bytes, odd && one_in (own, 30) ? PICK (own, endings) : ending);
          word = PICK (own, plain_words);
        }
    }
  if (bytes->len > 0 && one_in (own, 4))
    g_string_truncate (bytes, bytes->len - 1);
  return g_string_free_to_bytes (bytes);
}

static LdPatch *
make_patch (const Round *round, GBytes *old_bytes, GBytes *new_bytes, LdAlgorithm algorithm)
{
  LdPatchRequest request = {
    .algorithm = algorithm,
    .flags = round->flags,
    .force_bytes = round->any_bytes,
  };
  const char *encoding = round->flags != 0 ? "UTF-8" : NULL;
  g_autoptr (LdText) old_text = ld_text_new (old_bytes, encoding, NULL, NULL);
  g_autoptr (LdText) new_text = ld_text_new (new_bytes, encoding, NULL, NULL);
  g_autoptr (GError) error = NULL;
  LdPatch *patch = ld_patch_new (old_text, new_text, &request, NULL, &error);

  g_assert_no_error (error);
  g_assert_cmpint (patch->kind, ==, LD_PATCH_BYTES);
  return patch;
}

static char *
get_path (const char *folder, guint index)
{
  return g_strdup_printf ("%s/pair %u", folder, index);
}

static void
save (const char *path, GBytes *bytes)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);

  g_assert_true (g_file_set_contents_full (path, size > 0 ? data : "", size,
                                           G_FILE_SET_CONTENTS_NONE, 0644, NULL));
}

static GBytes *
take (const char *path)
{
  char *data;
  gsize size;

  g_assert_true (g_file_get_contents (path, &data, &size, NULL));
  g_assert_no_errno (g_unlink (path));
  return g_bytes_new_take (data, size);
}

static void
run_tool (const char *folder, const char *command)
{
  g_auto (GStrv) arguments = g_strsplit (command, " ", -1);
  g_auto (GStrv) environment = NULL;
  g_autoptr (GError) error = NULL;
  int status;

  /* No settings of the user's, and no repository around the folder. */
  environment = g_environ_setenv (environment, "PATH", g_getenv ("PATH"), TRUE);
  environment = g_environ_setenv (environment, "GIT_CONFIG_NOSYSTEM", "1", TRUE);
  environment = g_environ_setenv (environment, "GIT_CEILING_DIRECTORIES", g_get_tmp_dir (), TRUE);
  if (g_spawn_sync (folder, arguments, environment, G_SPAWN_SEARCH_PATH, NULL, NULL, NULL, NULL,
                    &status, &error))
    g_spawn_check_wait_status (status, &error);
  g_assert_no_error (error);
}

/* What is left of a text once case and blank lines are gone. */
static char *
get_essence (GBytes *bytes)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  g_autofree char *text = g_ascii_strdown (size > 0 ? data : "", size);
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);
  GString *essence = g_string_new (NULL);

  for (char **line = lines; *line != NULL; line++)
    if ((*line)[strspn (*line, " \t")] != '\0')
      g_string_append_printf (essence, "%s\n", *line);
  return g_string_free (essence, FALSE);
}

static void
check_rebuilt (const Round *round, GBytes *rebuilt, GBytes *wanted, guint index)
{
  if (round->flags != 0)
    {
      g_autofree char *rebuilt_essence = get_essence (rebuilt);
      g_autofree char *wanted_essence = get_essence (wanted);

      g_assert_cmpstr (rebuilt_essence, ==, wanted_essence);
    }
  else if (!g_bytes_equal (rebuilt, wanted))
    g_test_fail_printf ("Pair %u was not rebuilt", index);
}

static void
test_round (gconstpointer data)
{
  const Round *round = data;
  g_autoptr (GRand) rand = g_rand_new_with_seed (round->seed);
  g_autoptr (GPtrArray) olds = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);
  g_autoptr (GPtrArray) news = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);
  g_autoptr (LdWriter) writer = ld_writer_new_for_memory (NULL);
  g_autofree char *folder = g_dir_make_tmp ("listdiff-patch-XXXXXX", NULL);
  g_autofree char *patch_path = g_build_filename (folder, "all.patch", NULL);
  g_autoptr (GBytes) patches = NULL;

  for (guint i = 0; i < N_PAIRS; i++)
    {
      guint32 common_seed = g_rand_int (rand);
      g_autofree char *old_name = get_path ("a", i);
      g_autofree char *new_name = get_path ("b", i);
      LdFormatOptions options = { .names = { old_name, new_name }, .context = round->context };
      g_autoptr (LdPatch) patch = NULL;

      g_ptr_array_add (olds, make_side (round, common_seed, rand));
      g_ptr_array_add (news, make_side (round, common_seed, rand));
      patch = make_patch (round, olds->pdata[i], news->pdata[i], i % LD_N_ALGORITHMS);
      ld_format_unified (writer, patch, &options);
    }
  patches = ld_writer_steal_bytes (writer, NULL);
  save (patch_path, patches);

  /* Without context, git can take a line for the equal one before it, also in its own patches. */
  for (gsize tool = 0; tool < (round->context > 0 ? G_N_ELEMENTS (tools) : 1); tool++)
    {
      for (guint i = 0; i < N_PAIRS; i++)
        {
          g_autofree char *path = get_path (folder, i);

          save (path, olds->pdata[i]);
        }
      run_tool (folder, tools[tool]);
      for (guint i = 0; i < N_PAIRS; i++)
        {
          g_autofree char *path = get_path (folder, i);
          g_autoptr (GBytes) rebuilt = take (path);

          check_rebuilt (round, rebuilt, news->pdata[i], i);
        }
    }

  g_assert_no_errno (g_unlink (patch_path));
  g_assert_no_errno (g_rmdir (folder));
}

int
main (int argc, char **argv)
{
  /* Replacing thousands of small files takes a busy disk many seconds. */
  if (g_access ("/dev/shm", W_OK) == 0)
    g_setenv ("TMPDIR", "/dev/shm", TRUE);

  g_test_init (&argc, &argv, NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (rounds); i++)
    g_test_add_data_func (rounds[i].name, &rounds[i], test_round);
  return g_test_run ();
}
