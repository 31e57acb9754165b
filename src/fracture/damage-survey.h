/* What a tip sees of the damage round it. */
#pragma once

#include "fracture/tip.h"

typedef struct
{
  FisVec moment; /* about the tip */
  double weight;
} FisCentroid;

typedef struct
{
  double damage;           /* the non-local mean over the disc of the growth length */
  double front_damage;     /* that of active damage over its front half */
  FisCentroid quarters[2]; /* of active damage, to the front left and the front right */
} FisSurvey;

FisSurvey fis_survey_disc (const FisState *state, const FisTip *tip);

/* The cell at an ANGLE from the heading and a REACH in growth lengths, or -1. */
int fis_survey_cell (const FisState *state, const FisTip *tip, double angle, double reach);

/* The damage that the present strain would cause. Ahead of a running tip that is the damage itself; leaving out what
 * has since been unloaded keeps a tip from curling back into its own wake. */
double fis_survey_active_damage (const FisState *state, int cell);

/* Whether CELL is of a stronger material than the tip is in, and still sound. */
gboolean fis_survey_is_obstacle (const FisState *state, const FisTip *tip, int cell);

/* Adds the CENTROID to the targets of VERDICT if the active damage there is at least LEAST_DAMAGE. */
void fis_survey_propose (const FisState *state, const FisTip *tip, FisCentroid centroid, double least_damage,
                         FisVerdict *verdict);
