/* Shares the elimination tree between two threads. */
#pragma once

#include "solve/ordering.h"

/* The first two have whole subtrees, which depend on nothing else. The top is what lies above them. */
typedef enum
{
  FIS_TEAM_FIRST,
  FIS_TEAM_SECOND,
  FIS_TEAM_TOP,
  FIS_TEAM_ALL, /* no supernode's, but that of a worker who does them all */
} FisTeam;

/* The team of each supernode; NULL if the factor is too small to repay a second thread. */
FisTeam *fis_ordering_form_teams (const FisOrdering *ordering);
