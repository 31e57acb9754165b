/* Where a pumped fracture sits among the regimes of viscosity, toughness and leak-off (Detournay 2004). */
#pragma once

#include "case/case.h"

typedef enum
{
  FIS_REGIME_VISCOSITY,
  FIS_REGIME_TOUGHNESS,
  FIS_REGIME_LEAK_OFF_VISCOSITY,
  FIS_REGIME_LEAK_OFF_TOUGHNESS,
} FisRegimeKind;

typedef struct
{
  FisRegimeKind kind;
  double toughness;       /* K′ / (E′³ μ′ Q)^¼ for KGD; about 0.1 to 10 is of interest */
  double leak_off;        /* C′ (E′ t / μ′ Q³)^⅙ for KGD; about 0.01 to 10, and 0 in tight rock */
  double toughness_share; /* from 0 where viscosity sets the opening to 1 where toughness does */
  double efficiency;      /* the part of the fluid that theory keeps in the fracture */
  gboolean estimated;     /* the crack grows by damage, so its toughness is only an order of magnitude */
} FisRegime;

/* For the first growing crack that a well feeds, by the pumping up to TIME, less its pauses. FALSE when the case has no
 * such crack or nothing has been pumped yet. */
gboolean fis_regime_at (const FisCase *setup, double time, FisRegime *regime);

/* Translated: a word or two for the map, and one sentence on what rules there. */
const char *fis_regime_get_title (FisRegimeKind kind);
const char *fis_regime_get_meaning (FisRegimeKind kind);
