/* A pumped, growing crack of a case as a KGD fracture. */
#pragma once

#include "lessons/setting.h"
#include "theory/feed.h"
#include "theory/kgd-general.h"

/* By toughness, its own; by damage, an estimate. */
double fis_pumping_toughness (const FisCase *setup, const FisFeed *feed);

/* At a RATE into the model, in m³/s. Carter's leak-off is driven by the closure stress less the pore pressure, and by
 * NET more. */
FisKgdGeneral fis_pumping_solve (const FisCase *setup, const FisFeed *feed, double toughness, double net, double rate,
                                 double time);

/* The same with the net pressure that the fracture itself has, which matters in ground under little stress. */
FisKgdGeneral fis_pumping_solve_with_net (const FisCase *setup, const FisFeed *feed, double rate, double time);
