/* Meshes a case, and remeshes it as its cracks grow. */
#include "mesh/mesher.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/grid.h"
#include "base/number.h"
#include "base/profile.h"
#include "mesh/cut.h"
#include "mesh/fill.h"
#include "mesh/lattice.h"
#include "mesh/patch.h"
#include "mesh/size-tree.h"
#include "mesh/spacing.h"

struct FisMesher
{
  FisSolidMesher *solid; /* in 3D, with nothing else */
  FisSizing *sizing;
  FisLayout *layout;
  const FisElementType *type;
  FisLattice *lattice; /* NULL unless the mesh is structured */
};

/* Short edges, the chords of arcs among them, need small elements beside them. */
static void
grade_from_short_segments (FisMesher *self, double coarsening)
{
  const FisWireframe *wireframe = self->layout->wireframe;
  g_autoptr (GArray) features = g_array_new (FALSE, FALSE, sizeof (FisSizeSource));

  for (int s = 0; s < (int) wireframe->segments->len; s++)
    {
      FisVec a = fis_wireframe_end (wireframe, s, 0), b = fis_wireframe_end (wireframe, s, 1);
      double wanted = fis_sizing_at (self->sizing, fis_vec_lerp (a, b, 0.5));
      FisSizeSource source = {
        a, b, MAX (1.3 * fis_vec_distance (a, b) / coarsening, 100.0 * fis_sizing_tolerance (self->sizing)), 0.0
      };

      if (source.size < wanted)
        g_array_append_val (features, source);
    }
  fis_sizing_add_features (self->sizing, features);
}

FisMesher *
fis_mesher_new (const FisCase *setup, GError **error)
{
  g_autoptr (FisMesher) self = g_new0 (FisMesher, 1);

  if (fis_case_is_solid (setup))
    {
      self->solid = fis_solid_mesher_new (setup, error);
      return self->solid != NULL ? g_steal_pointer (&self) : NULL;
    }
  self->sizing = fis_sizing_new (setup, error);
  if (self->sizing == NULL)
    return NULL;
  self->layout = fis_layout_new (setup, self->sizing, error);
  if (self->layout == NULL)
    return NULL;
  self->type = fis_element_type (setup->mesh.element);
  if (!fis_element_type_is_simplex (self->type))
    self->lattice = fis_lattice_new (self->layout->wireframe, self->sizing, FIS_MAX_ELEMENTS / self->type->n_cells);
  if (self->lattice == NULL)
    {
      /* Each triangle or pair of them is to be split into quadrilaterals. */
      double coarsening = fis_element_type_is_simplex (self->type) ? 1.0 : 2.0;

      grade_from_short_segments (self, coarsening);
      fis_sizing_set_coarsening (self->sizing, coarsening);
    }
  return g_steal_pointer (&self);
}

void
fis_mesher_free (FisMesher *self)
{
  g_clear_pointer (&self->solid, fis_solid_mesher_free);
  g_clear_pointer (&self->lattice, fis_lattice_free);
  g_clear_pointer (&self->sizing, fis_sizing_free);
  g_clear_pointer (&self->layout, fis_layout_free);
  g_free (self);
}

const FisLayout *
fis_mesher_get_layout (const FisMesher *self)
{
  return self->layout;
}

const FisSolidMesher *
fis_mesher_get_solid (const FisMesher *self)
{
  return self->solid;
}

double
fis_mesher_get_tip_size (const FisMesher *self, int crack)
{
  return self->solid != NULL ? fis_solid_mesher_get_tip_size (self->solid, crack)
                             : fis_sizing_at_tip (self->sizing, crack);
}

static FisTriangulation *
triangulate_drawing (const FisMesher *self, GCancellable *cancellable, GError **error)
{
  const FisWireframe *drawn = self->layout->wireframe;
  FisWireframe *wireframe = fis_wireframe_new ();

  g_array_append_vals (wireframe->vertices, drawn->vertices->data, drawn->vertices->len);
  g_array_append_vals (wireframe->segments, drawn->segments->data, drawn->segments->len);
  fis_wireframe_refine (wireframe, self->sizing);
  return fis_wireframe_fill (wireframe, self->sizing, cancellable, error);
}

FisMesh *
fis_mesher_generate (FisMesher *self, GCancellable *cancellable, GError **error)
{
  FIS_PROFILE (FIS_PHASE_MESHING);
  FisTriangulation *triangles;

  if (self->solid != NULL)
    return fis_solid_mesher_generate (self->solid, cancellable, error);
  if (self->lattice != NULL)
    return fis_mesh_new (fis_polygons_to_elements (fis_lattice_fill (self->lattice), self->type));
  triangles = triangulate_drawing (self, cancellable, error);
  if (triangles == NULL)
    return NULL;
  if (triangles->type != self->type)
    triangles = fis_polygons_to_elements (fis_element_type_is_simplex (self->type)
                                              ? fis_polygons_from_triangles (triangles)
                                              : fis_polygons_make_quadrilaterals (triangles),
                                          self->type);
  return fis_mesh_new (triangles);
}

static void
add_stroke (GArray *strokes, int crack, FisVec from, FisVec to)
{
  FisCrackStroke stroke = { crack, from, to };

  g_array_append_val (strokes, stroke);
}

static void
follow_cracks (FisMesher *self, const FisMesh *mesh, const GArray *advances)
{
  g_autoptr (GArray) strokes = g_array_new (FALSE, FALSE, sizeof (FisCrackStroke));

  for (int j = 0; j < mesh->n_joints; j++)
    add_stroke (strokes, mesh->joints[j].crack, fis_mesh_joint_end (mesh, j, 0), fis_mesh_joint_end (mesh, j, 1));
  for (int t = 0; t < mesh->n_tips; t++)
    add_stroke (strokes, mesh->tips[t].crack, mesh->nodes[mesh->tips[t].node], mesh->nodes[mesh->tips[t].node]);
  for (int t = 0; t < mesh->n_stops; t++)
    add_stroke (strokes, mesh->stops[t].crack, mesh->nodes[mesh->stops[t].node], mesh->nodes[mesh->stops[t].node]);
  for (guint i = 0; i < advances->len; i++)
    {
      const FisAdvance *advance = &g_array_index (advances, FisAdvance, i);

      add_stroke (strokes, advance->crack, advance->from, advance->to);
      add_stroke (strokes, advance->crack, advance->to, advance->to);
    }
  fis_sizing_set_cracks (self->sizing, strokes);
}

/* Adds every triangle that shares a vertex with a chosen one, which gives Gmsh room. */
static void
widen (const FisTriangulation *triangulation, gboolean *chosen)
{
  g_autofree gboolean *touched = g_new0 (gboolean, triangulation->wireframe->vertices->len + 1);

  for (int i = 0; i < 3 * (int) triangulation->triangles->len; i++)
    touched[fis_triangulation_triangle (triangulation, i / 3)->vertex[i % 3]] |= chosen[i / 3];
  for (int i = 0; i < 3 * (int) triangulation->triangles->len; i++)
    chosen[i / 3] |= touched[fis_triangulation_triangle (triangulation, i / 3)->vertex[i % 3]];
}

static gboolean *
choose_cells (const FisMesher *self, const FisMesh *mesh, const GArray *advances, FisRemeshScope scope)
{
  gboolean *chosen = g_new0 (gboolean, mesh->n_cells + 1);
  g_autoptr (GArray) near = g_array_new (FALSE, FALSE, sizeof (int));

  for (int c = 0; c < mesh->n_cells; c++)
    {
      double change = fis_sizing_at (self->sizing, fis_mesh_cell_centre (mesh, c))
                      / fis_triangulation_triangle (mesh->triangulation, c)->made_for;

      chosen[c] = scope == FIS_REMESH_WHOLE || change < FIS_REFINE_BELOW || change > FIS_COARSEN_ABOVE;
    }
  for (guint i = 0; i < advances->len; i++)
    {
      const FisAdvance *advance = &g_array_index (advances, FisAdvance, i);

      fis_grid_query (
          mesh->cell_grid,
          fis_box_of_segment (advance->from, advance->to, 0.6 * fis_vec_distance (advance->from, advance->to)), near);
      for (guint k = 0; k < near->len; k++)
        chosen[g_array_index (near, int, k)] = TRUE;
    }
  widen (mesh->triangulation, chosen);
  return chosen;
}

static gboolean
cut_all (const FisMesher *self, FisWireframe *patch, const GArray *advances)
{
  gboolean any = FALSE;

  for (guint i = 0; i < advances->len; i++)
    {
      const FisAdvance *advance = &g_array_index (advances, FisAdvance, i);

      any |= fis_wireframe_cut (patch, advance->crack, advance->from, advance->to,
                                fis_sizing_at_tip (self->sizing, advance->crack));
    }
  return any;
}

FisMesh *
fis_mesher_advance (FisMesher *self, const FisMesh *mesh, const GArray *advances, FisRemeshScope scope,
                    GCancellable *cancellable, GError **error)
{
  FIS_PROFILE (FIS_PHASE_MESHING);
  FisVec first = g_array_index (advances, FisAdvance, 0).from;
  g_autofree gboolean *chosen = NULL;
  g_autoptr (FisWireframe) wireframe = NULL;
  g_autoptr (FisTriangulation) patch = NULL;
  FisTriangulation *whole = NULL;

  if (self->solid != NULL)
    return fis_solid_mesher_advance (self->solid, mesh, advances, scope == FIS_REMESH_WHOLE, cancellable, error);
  follow_cracks (self, mesh, advances);
  chosen = choose_cells (self, mesh, advances, scope);
  wireframe = fis_patch_extract (mesh->triangulation, chosen);
  if (cut_all (self, wireframe, advances))
    {
      /* Straightening a crack can bring it across a close neighbour, so the fallback does without. */
      if (scope == FIS_REMESH_PATCH)
        fis_wireframe_coarsen (wireframe, self->sizing);
      fis_wireframe_refine (wireframe, self->sizing);
      patch = fis_wireframe_fill (g_steal_pointer (&wireframe), self->sizing, cancellable, error);
      if (patch == NULL)
        return NULL;
      whole = fis_patch_stitch (mesh->triangulation, chosen, patch);
    }
  if (whole == NULL)
    {
      fis_fail (error, FIS_ERROR_MESH, _ ("mesh: the crack could not be extended from its tip at (%s, %s)"),
                fis_number_rounded (first.x, 9).text, fis_number_rounded (first.y, 9).text);
      return NULL;
    }
  if (whole->triangles->len > FIS_MAX_ELEMENTS)
    {
      fis_triangulation_free (whole);
      fis_fail (error, FIS_ERROR_SOLVER, _ ("mesh: the cracks have grown past the limit of %d elements"),
                FIS_MAX_ELEMENTS);
      return NULL;
    }
  return fis_mesh_new (whole);
}
