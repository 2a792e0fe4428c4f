/* How this copy of the library was built. `make install` sets the struct layout from ABI, and adds
   GALAHAD_NO_SUFFIXES for SUFFIXES=no. */

#ifndef GALAHAD_ABI_H
#define GALAHAD_ABI_H

#define GALAHAD_ABI_5_5_3

#endif
