/* How this copy of the library was built. `make install` sets the struct layout from ABI, and adds
   GALAHAD_NO_SUFFIXES for SUFFIXES=no. */

#ifndef GALAHAD_ABI_H
#define GALAHAD_ABI_H

#define GALAHAD_ABI_5_5_3

#endif

/* IEEE binary128. */
#if defined(__aarch64__)
#define GALAHAD_FLOAT128 long double
#else
#define GALAHAD_FLOAT128 __float128
#endif
