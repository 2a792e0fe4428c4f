/* The real and integer types. Before any include, define REAL_32 for float, REAL_128 for quadruple precision,
   and INTEGER_64 for int64_t. */

#ifndef GALAHAD_PRECISION_H
#define GALAHAD_PRECISION_H

#include <inttypes.h>
#include <stdbool.h>
#include <stdint.h>

#include "galahad_abi.h"

#if defined(GALAHAD_SINGLE) && !defined(REAL_32) /* as programs for GALAHAD 4 write it */
#define REAL_32
#endif

#if defined(REAL_128) && defined(REAL_32)
#error "define only one of REAL_32 and REAL_128"
#elif defined(REAL_128)
typedef GALAHAD_FLOAT128 rpc_;
#elif defined(REAL_32)
typedef float rpc_;
#else
typedef double rpc_;
#endif

typedef rpc_ real_wp_; /* the name that programs for GALAHAD 4 use */
typedef float real_sp_;
typedef int64_t longc_;

/* d_ipc_ is the printf conversion of ipc_, without its percent sign. */
#if defined(INTEGER_64)
typedef int64_t ipc_;
typedef uint64_t uipc_;
#define d_ipc_ PRId64
#else
typedef int32_t ipc_;
typedef uint32_t uipc_;
#define d_ipc_ PRId32
#endif

#endif
