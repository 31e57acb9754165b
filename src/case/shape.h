/* The geometry of a region's edges, straight or bent. */
#pragma once

#include "case/case.h"
#include "case/edge.h"

int fis_region_count_edges (const FisRegion *self);
FisEdge fis_region_edge (const FisRegion *self, int edge);

/* The point a fraction T along an edge. It is exactly the drawn vertex at 0 and at 1; a circle runs anticlockwise. */
FisVec fis_region_edge_point (const FisRegion *self, int edge, double t);
double fis_region_edge_length (const FisRegion *self, int edge);

/* The angle an edge turns through, positive anticlockwise; 0 when it is straight. */
double fis_region_edge_angle (const FisRegion *self, int edge);

/* The outline as a polygon of FisVec whose chords turn by at most MAX_ANGLE. */
GArray *fis_region_flatten (const FisRegion *self, double max_angle);

/* In 3D: whether its outline and extrusion are those that fis_region_set_box gives. */
gboolean fis_region_is_box (const FisRegion *self);
void fis_region_set_box (FisRegion *self, FisBox box);

/* Exact, arcs and extrusion included. */
FisBox fis_region_bounds (const FisRegion *self);

/* Of the regions that are not holes. */
FisBox fis_case_bounds (const FisCase *self);

/* Of a crack that starts by itself, the length it starts with. Of a disc, its diameter. */
double fis_crack_drawn_length (const FisCrack *self);

/* The region that fills the body at P, or NULL outside it and in holes. Arcs count as fine polygons. */
const FisRegion *fis_case_region_at (const FisCase *self, FisVec p);
