/* The KGD fracture, dominated by viscosity (Adachi and Detournay 2002) or by toughness. */
#pragma once

#include "case/case.h"

typedef struct
{
  double modulus; /* E / (1 - ν²) in plane strain, E in plane stress */
  double viscosity;
  double rate;      /* into both wings, per metre of thickness */
  int wings;        /* how many the model holds: 1 when it is fed at a mouth on a plane of symmetry, else 2 */
  double toughness; /* 0 when viscosity dominates */
  double closure;   /* the initial stress that presses the crack shut */
} FisKgd;

typedef struct
{
  double length; /* of the modelled wings together */
  double opening;
  double pressure;
} FisKgdState;

/* Whether CRACK is a growing crack fed at a constant rate, for which one of the two solutions can be drawn. */
gboolean fis_kgd_from_case (const FisCase *setup, int crack, FisKgd *kgd);

/* The opening and the pressure are at the well. At time 0 the pressure is infinite. */
FisKgdState fis_kgd_at (const FisKgd *self, double time);
