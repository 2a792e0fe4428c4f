/* Compiles just where the quadruple libraries can be built. */

#include <math.h>

#if !defined(__linux__) || !(defined(__x86_64__) || defined(__aarch64__)) ||                                 \
    __GLIBC__ * 100 + __GLIBC_MINOR__ < 226
#error "quadruple precision needs x86-64 or aarch64 Linux, with glibc 2.26 or later"
#endif

#include "../include/galahad_abi.h"

GALAHAD_FLOAT128 value;
