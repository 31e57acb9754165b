/* From the elements of a mesh to the outlines of its surfaces. */
#include "import/msh-outline.h"

#include "import/bins.h"

static FisVec
corner (const GArray *nodes, const FisMshElement *element, int number)
{
  return g_array_index (nodes, FisVec, element->node[number % element->corners]);
}

static int
compare_sides (gconstpointer a, gconstpointer b)
{
  return (*(const guint64 *) a > *(const guint64 *) b) - (*(const guint64 *) a < *(const guint64 *) b);
}

/* The sides that an odd number of elements have, and the length of the sides averaged over the area. */
static FisTracedFace
outline_surface (const GArray *nodes, const GArray *elements, const int *members, int count)
{
  g_autoptr (GArray) sides = g_array_new (FALSE, FALSE, sizeof (guint64));
  FisTracedFace face = { g_array_index (elements, FisMshElement, members[0]).name, fis_pieces_new (), 0.0 };
  double total_area = 0.0;

  for (int m = 0; m < count; m++)
    {
      const FisMshElement *element = &g_array_index (elements, FisMshElement, members[m]);
      double area = 0.0, rim = 0.0;

      for (int i = 0; i < element->corners; i++)
        {
          guint64 a = (guint) element->node[i], b = (guint) element->node[(i + 1) % element->corners];

          g_array_append_vals (sides, (guint64[]){ MIN (a, b) << 32 | MAX (a, b) }, 1);
          area += fis_triangle_area (corner (nodes, element, 0), corner (nodes, element, i),
                                     corner (nodes, element, i + 1));
          rim += fis_vec_distance (corner (nodes, element, i), corner (nodes, element, i + 1));
        }
      face.size += fabs (area) * rim / element->corners;
      total_area += fabs (area);
    }
  face.size = total_area > 0.0 ? face.size / total_area : 0.0;
  g_array_sort (sides, compare_sides);
  for (guint i = 0; i < sides->len; i++)
    {
      guint64 side = g_array_index (sides, guint64, i);

      if (i + 1 < sides->len && g_array_index (sides, guint64, i + 1) == side)
        i++;
      else
        g_array_append_vals (face.pieces,
                             &(FisTracedPiece){ .from = g_array_index (nodes, FisVec, side >> 32),
                                                .to = g_array_index (nodes, FisVec, side & G_MAXUINT32) },
                             1);
    }
  return face;
}

static int
compare_entities (gconstpointer a, gconstpointer b, gpointer elements)
{
  int first = g_array_index ((GArray *) elements, FisMshElement, *(const int *) a).entity;
  int second = g_array_index ((GArray *) elements, FisMshElement, *(const int *) b).entity;

  return (first > second) - (first < second);
}

/* MEMBERS have one name, and make a surface for each entity. */
static void
add_surfaces (FisTracing *tracing, const GArray *nodes, const GArray *elements, GArray *members)
{
  const int *member = (int *) members->data;

  g_array_sort_with_data (members, compare_entities, (gpointer) elements);
  for (int first = 0, end = 0; first < (int) members->len; first = end)
    {
      while (end < (int) members->len && compare_entities (&member[first], &member[end], (gpointer) elements) == 0)
        end++;

      FisTracedFace face = outline_surface (nodes, elements, member + first, end - first);

      g_array_append_val (tracing->surfaces, face);
    }
}

gboolean
fis_msh_outline (FisTracing *tracing, const GArray *nodes, const GArray *elements, GError **error)
{
  g_auto (FisBins) groups = fis_bins_new ();

  for (int i = 0; i < (int) elements->len; i++)
    {
      const FisMshElement *element = &g_array_index (elements, FisMshElement, i);

      if (element->corners > 2)
        fis_bins_add (&groups, element->name, i);
      else if (element->corners == 2)
        g_array_append_vals (
            tracing->lines,
            &(FisTracedPiece){ corner (nodes, element, 0), corner (nodes, element, 1), 0.0, element->name }, 1);
      else if (element->name)
        g_array_append_vals (tracing->marks, &(FisMark){ element->name, corner (nodes, element, 0) }, 1);
    }
  for (guint g = 0; g < groups.lists->len; g++)
    add_surfaces (tracing, nodes, elements, groups.lists->pdata[g]);
  tracing->meshed = TRUE;
  return fis_tracing_check_count (tracing->lines->len + tracing->surfaces->len, error);
}
