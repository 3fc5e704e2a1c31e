/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-guess.h"
#include "ld-text-private.h"

/* Two files that are compared share most of their words, which says more about an encoding than
 * any statistics of a language. */

/* The other text's words are gathered from this much of it; later ones rarely add a letter. */
#define MAX_KNOWN_BYTES ((gsize) 4 << 20)

static inline gboolean
is_word_byte (char byte)
{
  return (guchar) byte >= 0x80 || g_ascii_isalpha (byte);
}

/* Finds the next word that is not all ASCII, and moves @at past it. */
static char *
next_word (const char *data, gsize size, gsize *at)
{
  gsize start;

  while (*at < size && (guchar) data[*at] < 0x80)
    ++*at;
  if (*at == size)
    return NULL;

  for (start = *at; start > 0 && is_word_byte (data[start - 1]);)
    start--;
  while (*at < size && is_word_byte (data[*at]))
    ++*at;
  return g_strndup (data + start, *at - start);
}

static GHashTable *
gather_words (const LdText *text)
{
  GHashTable *words = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  gsize at = 0, n_bytes = 0;
  char *word;

  while (n_bytes < MAX_KNOWN_BYTES &&
         (word = next_word (text->lines.data, ld_lines_get_size (&text->lines), &at)) != NULL)
    {
      n_bytes += strlen (word);
      g_hash_table_add (words, word);
    }
  return words;
}

/* How many of the sample's words are known when it is read in that encoding. */
static guint
count_known (const char *name, const LdBuffer *sample, GHashTable *known, guint *n_words)
{
  g_auto (LdBuffer) decoded = { 0 };
  guint n_known = 0;
  gsize at = 0;
  char *word;

  ld_guess_decode (name, sample, &decoded);
  for (*n_words = 0; (word = next_word (decoded.data, decoded.length, &at)) != NULL; ++*n_words)
    {
      n_known += g_hash_table_contains (known, word);
      g_free (word);
    }
  return n_known;
}

/* Of two guesses, the one made from more bytes stands; of equal ones, that with the lesser name. */
static gboolean
outweighs (const LdText *other, const LdText *self)
{
  if (!other->is_guessed)
    return TRUE;
  if (other->survey.n_multibyte != self->survey.n_multibyte)
    return other->survey.n_multibyte > self->survey.n_multibyte;
  return strcmp (other->encoding.name, self->encoding.name) < 0;
}

static const char *
find_better_encoding (const LdText *self, const LdText *other)
{
  g_autoptr (GHashTable) known = gather_words (other);
  g_auto (LdBuffer) sample = { 0 };
  const char *const others[] = { other->encoding.name, NULL };
  const char *best = NULL;
  guint n_words, most;
  gsize size;
  const char *data = ld_bytes_peek (self->bytes, &size);

  ld_guess_take_sample (data, size, &sample);
  most = count_known (self->encoding.name, &sample, known, &n_words);

  /* Where it reads as well in the other's encoding, the two should not be said to differ. */
  if (other->encoding.unit == 0 && most > 0 &&
      count_known (others[0], &sample, known, &n_words) == most)
    best = others[0];

  /* Against another guess, a third encoding could only explain a real change away. */
  for (const char *const *name = other->is_guessed ? others : ld_text_list_encodings () + LD_N_UTFS;
       *name != NULL; name++)
    {
      guint n_known = count_known (*name, &sample, known, &n_words);

      /* A few words of many can match by chance. */
      if (n_known > most && n_known >= n_words / 4)
        {
          best = *name;
          most = n_known;
        }
    }
  return best;
}

LdText *
ld_text_reconsider (const LdText *self, const LdText *other, GCancellable *cancellable)
{
  const char *name;
  LdText *better;

  if (!self->is_guessed || self->bytes == NULL || other->survey.n_multibyte == 0 ||
      g_str_equal (self->encoding.name, other->encoding.name) || !outweighs (other, self))
    return NULL;

  name = find_better_encoding (self, other);
  better = name != NULL ? ld_text_new (self->bytes, name, cancellable, NULL) : NULL;
  if (better != NULL)
    better->is_guessed = TRUE;
  return better;
}
