/* A frame as a VTK unstructured grid: the cells, then a line for each joint. */
#pragma once

#include "results/frame.h"

GString *fis_vtu_format (const FisFrame *frame);
