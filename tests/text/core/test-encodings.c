/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "properties.h"
#include "support.h"

#define BOM "\xef\xbb\xbf"

/* The paragraphs are model-made. */
#define FRENCH                                                                                     \
  "Le café de la gare a fermé très tôt hier, à cause d’une fête.\n"                        \
  "Nous sommes allés à la rivière où les élèves pêchaient déjà.\n"
#define GERMAN "Die Bäckerei an der Brücke öffnet früh.\nGrüße aus der schönen Straße am Fluß!\n"
#define CZECH                                                                                      \
  "Včera večer jsme šli přes řeku do města, kde už všechny obchody zavřely.\n"            \
  "Děti čekaly před školou a těšily se, že příští týden začnou prázdniny.\n"
#define RUSSIAN                                                                                                                          \
  "Вчера вечером мы пошли через реку в город, но все магазины были закрыты.\n" \
  "Дети ждали около школы и говорили о том, что скоро начнутся каникулы.\n"
#define GREEK                                                                                                                       \
  "Χθες το βράδυ πήγαμε στην πόλη, αλλά όλα τα καταστήματα ήταν κλειστά.\n" \
  "Τα παιδιά περίμεναν έξω από το σχολείο και μιλούσαν για τις διακοπές.\n"
#define HEBREW                                                                                     \
  "# The greeting is shown at the top of the window when the program has started.\n"               \
  "the title of the first page and the last one is שלום לכם\n"                              \
  "and the text that is shown in the middle of it is תודה רבה\n"
#define JAPANESE                                                                                       \
  "昨日の夜、川を渡って町へ行きましたが、店はもう閉まっていました。\n" \
  "子どもたちは学校の前で、夏休みの話をしながら待っていました。\n"
#define CHINESE                                                                                    \
  "昨天晚上我们过河到城里去，可是所有的商店都已经关门了。\n"            \
  "孩子们在学校门口等着，一边说着他们在假期里要做的事情。\n"
#define TRADITIONAL                                                                                \
  "昨天晚上我們過河到城裡去，可是所有的商店都已經關門了。\n"            \
  "孩子們在學校門口等著，一邊說著他們在假期裡要做的事情。\n"
#define KOREAN                                                                                              \
  "어제 저녁에 우리는 강을 건너 시내에 갔지만 가게는 모두 문을 닫았습니다.\n" \
  "아이들은 학교 앞에서 방학 이야기를 하며 기다리고 있었습니다.\n"

static void
assert_same_text (LdText *old_text, LdText *new_text, LdNoticeKind kind, const char *named)
{
  g_autoptr (LdComparison) comparison = compare_texts (old_text, new_text, NULL);

  assert_changes (comparison, "");
  g_assert_cmpint (ld_comparison_get_verdict (comparison), ==, LD_VERDICT_SAME_TEXT);
  assert_contains (find_notice (comparison, kind), named);
}

static void
test_unicode (void)
{
  static const char *const contents[] = { "one\ntwo\n", "x", RUSSIAN, JAPANESE, "a 👍🏻\r\n" };
  static const char *const wide[] = { "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE" };

  for (guint i = 0; i < G_N_ELEMENTS (contents); i++)
    {
      g_autofree char *with_bom = g_strconcat (BOM, contents[i], NULL);
      g_autoptr (LdText) plain = read_string (contents[i]);
      g_autoptr (LdText) marked = read_string (with_bom);

      assert_same_text (plain, marked, LD_NOTICE_BOM, "new file starts with a UTF-8");
      for (guint k = 0; k < 2 * G_N_ELEMENTS (wide); k++)
        {
          g_autoptr (LdText) text = read_converted (k % 2 ? with_bom : contents[i], wide[k / 2]);

          g_assert_cmpstr (ld_text_get_encoding (text), ==, wide[k / 2]);
          g_assert_cmpint (ld_text_has_bom (text), ==, k % 2);
          assert_same_text (plain, text, LD_NOTICE_ENCODING, wide[k / 2]);
        }
    }
}

static void
test_legacy (void)
{
  static const char *const cases[][2] = {
    { FRENCH, "Windows-1252" },  { GERMAN, "Windows-1252" },  { CZECH, "Windows-1250" },
    { CZECH, "ISO-8859-2" },     { RUSSIAN, "Windows-1251" }, { RUSSIAN, "KOI8-R" },
    { GREEK, "Windows-1253" },   { JAPANESE, "Shift_JIS" },   { JAPANESE, "EUC-JP" },
    { JAPANESE, "ISO-2022-JP" }, { CHINESE, "GB18030" },      { TRADITIONAL, "Big5" },
    { KOREAN, "EUC-KR" },        { HEBREW, "Windows-1255" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (LdText) plain = read_string (cases[i][0]);
      g_autoptr (LdText) text = read_converted (cases[i][0], cases[i][1]);

      g_assert_cmpstr (ld_text_get_encoding (text), ==, cases[i][1]);
      assert_same_text (plain, text, LD_NOTICE_ENCODING, cases[i][1]);
      assert_same_text (plain, text, LD_NOTICE_ENCODING_GUESSED, cases[i][1]);
    }
}

/* Too short or too rare for any statistics. */
static void
test_other_side_decides (void)
{
  static const char *const cases[][2] = {
    { "name = \"Łódź\"\n", "Windows-1250" }, { GERMAN, "IBM850" }, { FRENCH, "Macintosh" },
    { "price: 5 €\n", "ISO-8859-15" },       { "да\n", "IBM866" }, { "日本\n", "EUC-JP" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (LdText) plain = read_string (cases[i][0]);
      g_autoptr (LdText) text = read_converted (cases[i][0], cases[i][1]);
      g_autoptr (LdText) better = ld_text_reconsider (text, plain, NULL);

      g_assert_null (ld_text_reconsider (plain, text, NULL));
      assert_same_text (plain, better != NULL ? better : text, LD_NOTICE_ENCODING_GUESSED, "new");
    }
}

static void
test_whole_file_counts (void)
{
  g_autoptr (GString) content = g_string_new (NULL);
  g_autoptr (LdText) plain = NULL;
  g_autoptr (LdText) text = NULL;

  while (content->len < 300000)
    g_string_append (content, "nothing but ASCII in this line\n");
  g_string_append (content, JAPANESE);
  plain = read_string (content->str);
  text = read_converted (content->str, "Shift_JIS");
  assert_same_text (plain, text, LD_NOTICE_ENCODING, "Shift_JIS");
}

static void
test_never_utf7 (void)
{
  g_autoptr (LdText) text = read_string ("+/v8-a +AOQ- b\n");

  g_assert_cmpstr (ld_text_get_encoding (text), ==, "UTF-8");
  assert_lines (text, "+/v8-a +AOQ- b|");
}

static void
test_ascii_fits_legacy (void)
{
  g_autoptr (LdText) ascii = read_string ("cafe\n");
  g_autoptr (LdText) latin = read_string ("caf\xe9\n");
  g_autoptr (LdComparison) comparison = compare_texts (ascii, latin, NULL);

  assert_lines (latin, "café|");
  g_assert_null (find_notice (comparison, LD_NOTICE_ENCODING));
}

static void
test_override (void)
{
  g_autoptr (LdText) cyrillic = read_bytes (LITERAL ("caf\xe9\n"), "cp1251");
  g_autoptr (LdText) big = read_bytes (LITERAL ("\xfe\xff\0a\0\n"), "utf16");
  g_autoptr (LdText) forced = read_bytes (LITERAL ("\0\1\2\n"), "UTF-8");
  g_autoptr (GError) error = NULL;

  assert_lines (cyrillic, "cafй|");
  g_assert_cmpstr (ld_text_get_encoding (cyrillic), ==, "Windows-1251");
  g_assert_false (ld_text_is_encoding_guessed (cyrillic));
  assert_lines (big, "a|");
  g_assert_cmpstr (ld_text_get_encoding (big), ==, "UTF-16BE");
  assert_lines (forced, "␀␁␂|");

  g_assert_null (ld_text_new (ld_text_get_bytes (big), "Klingon", NULL, &error));
  g_assert_error (error, LD_TEXT_ERROR, LD_TEXT_ERROR_UNKNOWN_ENCODING);
  assert_contains (error->message, "Klingon");

  for (const char *const *name = ld_text_list_encodings (); *name != NULL; name++)
    {
      g_autoptr (LdText) text = read_bytes (LITERAL (""), *name);

      g_assert_cmpstr (ld_text_get_encoding (text), ==, *name);
    }
}

static void
test_strays (void)
{
  g_autoptr (LdText) old_text = read_string ("é\nx\xffy\n");
  g_autoptr (LdText) new_text = read_string ("é\nx\xfey\n");
  g_autoptr (LdText) surrogate = read_bytes (LITERAL ("\xff\xfex\0\x00\xd8y\0\n\0z"), NULL);
  g_autoptr (LdText) cut = read_bytes (LITERAL ("\x93\xfa\x93\n"), "Shift_JIS");
  g_autoptr (LdComparison) comparison = compare_texts (old_text, new_text, NULL);

  assert_lines (old_text, "é|x\\xFFy|");
  assert_lines (new_text, "é|x\\xFEy|");
  assert_changes (comparison, "1-1+1");
  assert_contains (find_notice (comparison, LD_NOTICE_STRAY_BYTES), "Both files");
  assert_lines (surrogate, "x\\x00\\xD8y|\\x7A|");
  assert_lines (cut, "日\\x93|");
}

#define PNG "\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\1\0\0\0\1\x08\x06\0\0\0\x1f\x15\xc4\x89"

static void
test_binary (void)
{
  g_autoptr (LdText) image = read_bytes (LITERAL (PNG), NULL);
  g_autoptr (LdText) other = read_bytes (LITERAL (PNG "\0\0"), NULL);
  g_autoptr (LdText) zeros = read_bytes (LITERAL ("\0\0\0\0\0\0\0\0"), NULL);
  g_autoptr (LdText) empty = read_string ("");
  g_autoptr (LdComparison) different = compare_texts (image, other, NULL);
  g_autoptr (LdComparison) same = compare_texts (image, image, NULL);
  g_autoptr (LdComparison) added = compare_texts (empty, image, NULL);

  g_assert_true (ld_text_is_binary (image));
  g_assert_true (ld_text_is_binary (zeros));
  assert_changes (different, "");
  g_assert_cmpint (ld_comparison_get_verdict (different), ==, LD_VERDICT_DIFFERENT);
  assert_contains (find_notice (different, LD_NOTICE_BINARY), "differ: the old file has 33");
  assert_contains (find_notice (different, LD_NOTICE_BINARY), "35");
  g_assert_cmpint (ld_comparison_get_verdict (same), ==, LD_VERDICT_IDENTICAL);
  assert_contains (find_notice (same, LD_NOTICE_BINARY), "identical");
  g_assert_cmpint (ld_comparison_get_verdict (added), ==, LD_VERDICT_DIFFERENT);
}

static void
test_damaged_log_is_text (void)
{
  g_autoptr (GString) log = g_string_new (NULL);
  g_autoptr (LdText) text = NULL;

  for (guint i = 0; i < 100; i++)
    g_string_append (log, "\x1b[32mstarted\x1b[0m\n");
  g_string_insert_len (log, 100, "\0\0\0\0", 4);
  text = read_bytes (log->str, log->len, NULL);
  g_assert_cmpuint (ld_text_get_n_lines (text), ==, 100);
}

static void
test_round_trip (void)
{
  /* clang-format off */
  static const char *const pieces[] = {
    "a", "word ", "\n", "\r\n", "\r", "é", "日", "👍", BOM, "\xff\xfe", "\xfe\xff", "\xd8", "\xdc",
    "\x81", "\x93\xfa", "\x87\x90", "\x5c", "\x1b$B", "\x1b(B", "\x0e", "\xf8\x88\x80", "\x80",
    "?", "?", "?", "?", "0", "0", NULL,
  };
  /* clang-format on */
  const char *const *encodings = ld_text_list_encodings ();
  guint n_encodings = g_strv_length ((char **) encodings);
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint i = 0; i < 8000; i++)
    {
      g_autoptr (GString) bytes = join_random (rand, pieces, i % 7 == 0 ? 200 : 12);

      for (gsize at = 0; at < bytes->len; at++)
        if (bytes->str[at] == '?')
          bytes->str[at] = g_rand_int (rand);
        else if (bytes->str[at] == '0' && i % 3 == 0)
          bytes->str[at] = '\0';

      check_scans (bytes->str, bytes->len);
      check_round_trip (bytes->str, bytes->len, encodings[i % n_encodings]);
      if (i % 4 == 0)
        check_round_trip (bytes->str, bytes->len, NULL);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/encodings/unicode", test_unicode);
  g_test_add_func ("/encodings/legacy", test_legacy);
  g_test_add_func ("/encodings/other-side-decides", test_other_side_decides);
  g_test_add_func ("/encodings/whole-file-counts", test_whole_file_counts);
  g_test_add_func ("/encodings/never-utf7", test_never_utf7);
  g_test_add_func ("/encodings/ascii-fits-legacy", test_ascii_fits_legacy);
  g_test_add_func ("/encodings/override", test_override);
  g_test_add_func ("/encodings/strays", test_strays);
  g_test_add_func ("/encodings/binary", test_binary);
  g_test_add_func ("/encodings/damaged-log-is-text", test_damaged_log_is_text);
  g_test_add_func ("/encodings/round-trip", test_round_trip);
  return g_test_run ();
}
