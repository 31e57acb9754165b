/* The quasi-zero-thickness interface element (de-Pouplana and Oñate, section 3.2), integrated at its two ends.
 * The fluid between the faces has a pressure of its own, so cracks carry it in plain solids and through junctions. */
#pragma once

#include "fem/element.h"
#include "fem/physics.h"

typedef struct
{
  const FisCrackLaw *law;
  int nodes[2][2];   /* [end][face] */
  int crack_dofs[2]; /* [end] */
  FisVec along;      /* of unit length; the normal is to its left */
  double area;       /* of one face, for each end */
  double compressibility;
  double conductivity; /* times the cube of the width, the conductance along it; 0 when dry */
  double head;         /* the pressure that gravity adds from the first end to the second */
  double leakiness[2]; /* [face]: over the width, the conductance from one end into the rock */
  double min_pressure; /* -INFINITY when the fluid never lags */

  double initial_pressure;
  FisVec initial_traction; /* total, on its left face */
  FisVec preload;          /* added to the jump that the law sees */
} FisInterface;

FisInterface fis_interface_make (const FisPhysics *physics, const FisMesh *mesh, int joint);

/* Slip and opening at one end. */
FisVec fis_interface_jump (const FisInterface *self, const double *x, int end);

/* The joint's damage when it appears. */
double fis_interface_first_damage (const FisPhysics *physics, const FisMesh *mesh, int joint);

FisCohesiveResponse fis_interface_respond (const FisInterface *self, const double *x, int end,
                                           FisCohesiveHistory before, gboolean may_damage);

/* RESPONSES are those of its law to the jumps at its ends. */
void fis_interface_add_residual (const FisInterface *self, const double *x, const FisCohesiveResponse responses[2],
                                 double exposure, const FisSums *sums);

void fis_interface_list_dofs (const FisInterface *self, FisElementMatrix *matrix);

/* Unless EXACT it leaves out how the opening changes friction and conductance, and takes friction as a drag,
 * which keeps a step from jumping over the narrow range of sticking. */
void fis_interface_linearize (const FisInterface *self, const double *x, const FisCohesiveResponse responses[2],
                              double exposure, gboolean exact, FisElementMatrix *matrix);
