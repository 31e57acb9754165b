/* The law of a joint at one point: cohesion, penalty contact and Coulomb friction with a stick state.
 * In a jump or a traction, y is across the joint, opening and tension positive, and x and z lie in it. */
#pragma once

#include "case/case.h"

typedef struct
{
  double strength; /* 0: no cohesion */
  double critical_opening;
  double threshold;
  double friction;
  double penalty; /* stiffness of contact and of sticking, Pa/m */
  FisCohesionKind kind;
} FisCohesiveLaw;

typedef struct
{
  double damage; /* ϱ: 0 is cemented, 1 broken */
  FisVec slide;  /* the slip that friction has let happen */
  double birth;  /* the time at which the joint was made */
} FisCohesiveHistory;

typedef enum
{
  FIS_CONTACT_NONE,
  FIS_CONTACT_STUCK,
  FIS_CONTACT_SLIDING,
} FisContact;

typedef struct
{
  FisContact contact;
  FisVec traction;        /* effective: without the fluid's push */
  double stiffness[3][3]; /* its derivative by the jump, at the damage reached */
  FisVec secant;          /* its diagonal, but with sliding friction as a drag: its size over the slip of this step */
  FisCohesiveHistory history;
} FisCohesiveResponse;

/* The jump past which a joint of this DAMAGE is damaged further. */
double fis_cohesive_reach (const FisCohesiveLaw *self, double damage);

/* The work that parts a unit area of it. */
double fis_cohesive_energy (const FisCohesiveLaw *self);

/* With MAY_DAMAGE false the joint keeps the damage of BEFORE. */
FisCohesiveResponse fis_cohesive_respond (const FisCohesiveLaw *self, FisCohesiveHistory before, FisVec jump,
                                          gboolean may_damage);

/* The jump with which a joint of this DAMAGE, stuck, gives the effective TRACTION, as far as it can. Added to every
 * later jump, it lets a joint carry the initial stress without moving. */
FisVec fis_cohesive_preload (const FisCohesiveLaw *self, double damage, FisVec traction);
