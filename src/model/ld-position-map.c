/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A treap in which each node's position is relative to its parent's, so that changing one number
 * shifts a whole subtree. Offsets wrap around, as unsigned numbers do. */

#include "ld-position-map.h"

struct _LdPositionMap
{
  LdPositionMap *left;
  LdPositionMap *right;
  gpointer value;
  guint offset;
};

/* Addresses, well stirred, are as good as random priorities. */
static inline guint32
get_priority (const LdPositionMap *node)
{
  guint64 bits = GPOINTER_TO_SIZE (node) * G_GUINT64_CONSTANT (0x9e3779b97f4a7c15);

  return ((bits ^ (bits >> 32)) * G_GUINT64_CONSTANT (0xd6e8feb86659fd93)) >> 32;
}

static inline LdPositionMap *
shift (LdPositionMap *node, guint distance)
{
  if (node != NULL)
    node->offset += distance;
  return node;
}

static void
split (LdPositionMap *node, guint position, LdPositionMap **before, LdPositionMap **rest)
{
  if (node == NULL)
    {
      *before = NULL;
      *rest = NULL;
    }
  else if (node->offset < position)
    {
      split (shift (node->right, node->offset), position, &node->right, rest);
      shift (node->right, -node->offset);
      *before = node;
    }
  else
    {
      split (shift (node->left, node->offset), position, before, &node->left);
      shift (node->left, -node->offset);
      *rest = node;
    }
}

static LdPositionMap *
join (LdPositionMap *before, LdPositionMap *after)
{
  if (before == NULL || after == NULL)
    return before != NULL ? before : after;

  if (get_priority (before) > get_priority (after))
    {
      before->right = join (before->right, shift (after, -before->offset));
      return before;
    }
  after->left = join (shift (before, -after->offset), after->left);
  return after;
}

void
ld_position_map_insert (LdPositionMap **map, guint position, gpointer value)
{
  LdPositionMap *node = g_new (LdPositionMap, 1);
  LdPositionMap *before;
  LdPositionMap *after;

  *node = (LdPositionMap){ .value = value, .offset = position };
  split (*map, position, &before, &after);
  *map = join (join (before, node), after);
}

gpointer
ld_position_map_lookup (const LdPositionMap *map, guint position)
{
  for (guint at = 0; map != NULL; map = position < at ? map->left : map->right)
    {
      at += map->offset;
      if (at == position)
        return map->value;
    }
  return NULL;
}

guint
ld_position_map_get_first (const LdPositionMap *map)
{
  guint at = map != NULL ? 0 : G_MAXUINT;

  for (; map != NULL; map = map->left)
    at += map->offset;
  return at;
}

static void
visit (const LdPositionMap *node, guint at, LdPositionFunc func, gpointer user_data)
{
  for (; node != NULL; node = node->right)
    {
      at += node->offset;
      visit (node->left, at, func, user_data);
      func (at, node->value, user_data);
    }
}

void
ld_position_map_foreach (const LdPositionMap *map, LdPositionFunc func, gpointer user_data)
{
  visit (map, 0, func, user_data);
}

LdPositionMap *
ld_position_map_splice (LdPositionMap **map, guint position, guint removed, guint added)
{
  LdPositionMap *before;
  LdPositionMap *taken;
  LdPositionMap *after;

  split (*map, position, &before, &after);
  split (after, position + removed, &taken, &after);
  *map = join (before, shift (after, added - removed));
  return taken;
}

void
ld_position_map_free (LdPositionMap *map)
{
  if (map == NULL)
    return;

  ld_position_map_free (map->left);
  ld_position_map_free (map->right);
  g_free (map);
}
