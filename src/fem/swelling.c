/* The osmotic pressure in elements of swelling material. */
#include "fem/swelling.h"

void
fis_swelling_add_residual (const FisState *state, const FisSums *sums)
{
  const FisContinuum *continuum = state->model->continuum;

  for (const FisPoint *point = continuum->points; point < continuum->points + continuum->n_points; point++)
    if (point->rock->osmotic != NULL)
      {
        FisTensor stress =
            fis_tensor_isotropic (point->rock->osmosis.pressure - fis_state_osmosis (state, point).pressure);

        for (int a = 0; a < continuum->form.n_nodes; a++)
          fis_sums_add_force (sums, &continuum->form.dofs, point->nodes[a],
                              fis_point_force (&continuum->form, point, &stress, a), (FisVec){ 0.0 });
      }
}

void
fis_swelling_linearize (const FisState *state, int element, FisElementMatrix *matrix)
{
  const FisForm *form = &state->model->continuum->form;
  const FisPoint *points = fis_continuum_get_points (state->model->continuum, element);
  int dim = form->dofs.dim;

  for (const FisPoint *point = points; point < points + form->n_points && point->rock->osmotic != NULL; point++)
    {
      double stiffness = point->volume * fis_state_osmosis (state, point).stiffness;

      for (int i = 0; i < dim * form->n_nodes; i++)
        for (int j = 0; j < dim * form->n_nodes; j++)
          matrix->entries[(fis_form_place (form, i / dim) + i % dim) * matrix->count + fis_form_place (form, j / dim)
                          + j % dim] += stiffness * fis_point_divergence (form, point, i / dim, i % dim)
                                        * fis_point_divergence (form, point, j / dim, j % dim);
    }
}
