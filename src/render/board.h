/* The set of plots that a user has on show, as it lasts through edits of the case. */
#pragma once

#include "render/recipe.h"

typedef struct FisBoard FisBoard;

FisBoard *fis_board_new (void);
void fis_board_free (FisBoard *self);

/* Forgets all, for another case. */
void fis_board_clear (FisBoard *self);

/* Call it for each new run. The first brings the case's opening plots. After an edit, what is new in the case joins the
 * plots, and those of what has gone are hidden until it is back. */
void fis_board_suit (FisBoard *self, const FisCase *setup, const FisHistory *history);

/* Of FisRecipe. Their axes may be changed in place. */
const GPtrArray *fis_board_get_shown (const FisBoard *self);

/* Takes RECIPE over, in place of the one shown at INDEX, or before all with -1. NULL only removes. */
void fis_board_put (FisBoard *self, int index, FisRecipe *recipe);

/* There is one drawn line, and it follows the canvas's layer. The second returns whether there is one now. */
void fis_board_draw_line (FisBoard *self, const FisVec line[2], const FisLayer *layer);
gboolean fis_board_follow_layer (FisBoard *self, const FisLayer *layer);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FisBoard, fis_board_free)
