/* A round hole in a stressed infinite plane (Kirsch 1898), and the pressure that splits it. */
#pragma once

#include "case/case.h"

typedef struct
{
  double radius;
  FisTensor far; /* tension positive */
  double pressure;
} FisKirsch;

/* AT is measured from the centre. */
FisTensor fis_kirsch_stress (const FisKirsch *self, FisVec at);

/* Hubbert and Willis 1957, for a wall that no fluid enters: 3 σ₃ − σ₁ + T, with compression positive. */
double fis_kirsch_breakdown (FisTensor far, double strength);
