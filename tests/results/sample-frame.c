/* A frame with known values, on the mesh of a case. */
#include "results/sample-frame.h"

#include "mesh/mesher.h"

double
fis_sample_pressure (FisVec p)
{
  return 100 + 3 * p.x - 7 * p.y;
}

/* In region 0 the principal stresses are 7 and -3 in the plane. */
FisStress
fis_sample_stress (int region)
{
  return (FisStress){ .xx = 5 + 10 * region, .yy = -1, .xy = 4, .zz = 2 };
}

FisFrame *
fis_sample_frame_new (const FisCase *setup, double time)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (FisMesher) mesher = fis_mesher_new (setup, &error);
  g_autoptr (FisMesh) mesh = mesher ? fis_mesher_generate (mesher, NULL, &error) : NULL;

  g_assert_no_error (error);

  FisFrame *frame = fis_frame_new (setup, mesh, time);

  for (int node = 0; node < mesh->n_nodes; node++)
    {
      frame->pressure[node] = fis_sample_pressure (mesh->nodes[node]);
      frame->displacement[node].x = 1e-3 * mesh->nodes[node].x;
    }
  for (int cell = 0; cell < mesh->n_cells; cell++)
    frame->stress[cell] = fis_sample_stress (mesh->cell_region[cell]);
  return frame;
}
