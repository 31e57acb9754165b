/* Donnan's osmotic pressure. */
#include "material/osmosis.h"

#define GAS_CONSTANT 8.314462618

/* Past the point where this share of the fluid is left, the pressure rises in a straight line. The law itself has a
 * pole where none is left, which an iteration must not jump over. */
#define NEARLY_DRY 0.01

/* Van 't Hoff's law for the ions inside, less those of the bath. Written so that little charge loses no digits. */
static double
excess_of_ions (double charge, double salt)
{
  return charge == 0.0 ? 0.0 : charge * charge / (hypot (charge, 2.0 * salt) + 2.0 * salt);
}

double
fis_osmotic_pressure (const FisOsmotic *material)
{
  return GAS_CONSTANT * material->temperature * excess_of_ions (material->fixed_charge, material->salt);
}

FisOsmosis
fis_osmosis_derive (const FisOsmotic *material, double porosity, double swelling)
{
  double fluid = fmax (porosity + swelling, NEARLY_DRY * porosity);

  return (FisOsmosis){ material->fixed_charge * fluid, fluid, GAS_CONSTANT * material->temperature,
                       fis_osmotic_pressure (material) };
}

FisOsmoticResponse
fis_osmosis_respond (const FisOsmosis *self, double dilation, double salt)
{
  double fluid = fmax (self->fluid + dilation, NEARLY_DRY * self->fluid), charge = self->charge / fluid;
  double stiffness = charge == 0.0 ? 0.0 : self->energy * charge * charge / (hypot (charge, 2.0 * salt) * fluid);

  return (FisOsmoticResponse){
    self->energy * excess_of_ions (charge, salt) + stiffness * (fluid - self->fluid - dilation), stiffness
  };
}
