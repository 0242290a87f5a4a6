/* Compiled once, since these headers are most of each file in the layer. */

#include <adwaita.h>
