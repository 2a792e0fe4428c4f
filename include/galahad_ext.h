/* What galahad-rs adds to GALAHAD's interface. */

#include "galahad_precision.h"
#include "galahad_cfunctions.h"

#ifndef GALAHAD_EXT_H
#define GALAHAD_EXT_H

/* Generated from the Rust source by `make headers`. Do not edit. */

#include <stdbool.h>
#include <stdint.h>

#define GALAHAD_RS_VERSION "0.1.1"
#define GALAHAD_RS_VERSION_MAJOR 0
#define GALAHAD_RS_VERSION_MINOR 1
#define GALAHAD_RS_VERSION_PATCH 1

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// The version of galahad-rs that the program is running with, in a string that is never freed.
// GALAHAD_RS_VERSION is that of these headers.
const char *galahad_rs_version(void);

// What a status means, in a string that is never NULL and never freed.
const char *galahad_status_message(ipc_ status);

// The cause and place of the latest negative status on this handle, or "" if an import or solve has
// succeeded since. It is never NULL, and lasts until the next call on the handle.
const char *gltr_last_error(void **data);

// Asks later solves on this handle for the global minimiser, in the hard case and for c = 0 too. It is
// off at first, and lasts across gltr_import_control. The status is 0.
//
// The solver then also runs Lanczos from a seeded random vector, until H + lambda M is shown to be
// positive semidefinite or its leftmost eigenvector is found. That takes more products, through the
// same requests.
void gltr_require_global(void **data, ipc_ *status, bool required);

// Makes this handle one of many, in processes or threads that rank numbers from 0. The sizes and arrays of
// gltr_solve_problem are then those of this one's slice, which may be empty, and all must make each call of it.
// With MPI, use gltr_distribute_mpi from galahad_mpi.h instead.
//
// sum(context, values, count) replaces the values by their sums over all, with the same bits on each, and
// returns 0. Anything else ends the solve with -78. A NULL sum makes the handle work alone again.
//
// It ends any solve, and lasts across gltr_import_control. The status is 0, -1, or -3 for a negative rank.
void gltr_distribute(void **data,
                     ipc_ *status,
                     ipc_ rank,
                     int (*sum)(void *context, rpc_ *values, ipc_ count),
                     void *context);

// As gltr_last_error.
const char *glrt_last_error(void **data);

// As gltr_require_global.
void glrt_require_global(void **data, ipc_ *status, bool required);

// As gltr_distribute.
void glrt_distribute(void **data,
                     ipc_ *status,
                     ipc_ rank,
                     int (*sum)(void *context, rpc_ *values, ipc_ count),
                     void *context);

// As gltr_last_error.
const char *trs_last_error(void **data);

// Sets the most threads that a large factorization on this handle uses. 0, as at first, means one for each
// processor that the caller may run on, but no more than OMP_NUM_THREADS. The results do not depend on it.
// The status is 0, or -3 for a negative number.
void trs_set_threads(void **data, ipc_ *status, ipc_ threads);

// As gltr_last_error.
const char *rqs_last_error(void **data);

// As trs_set_threads.
void rqs_set_threads(void **data, ipc_ *status, ipc_ threads);

// As gltr_last_error.
const char *lstr_last_error(void **data);

// As gltr_distribute.
void lstr_distribute(void **data,
                     ipc_ *status,
                     ipc_ rank,
                     int (*sum)(void *context, rpc_ *values, ipc_ count),
                     void *context);

// As gltr_last_error.
const char *lsrt_last_error(void **data);

// As gltr_distribute.
void lsrt_distribute(void **data,
                     ipc_ *status,
                     ipc_ rank,
                     int (*sum)(void *context, rpc_ *values, ipc_ count),
                     void *context);

// As gltr_last_error.
const char *l2rt_last_error(void **data);

// As gltr_distribute.
void l2rt_distribute(void **data,
                     ipc_ *status,
                     ipc_ rank,
                     int (*sum)(void *context, rpc_ *values, ipc_ count),
                     void *context);

// As gltr_last_error.
const char *llst_last_error(void **data);

// As trs_set_threads.
void llst_set_threads(void **data, ipc_ *status, ipc_ threads);

// As gltr_last_error.
const char *llsr_last_error(void **data);

// As trs_set_threads.
void llsr_set_threads(void **data, ipc_ *status, ipc_ threads);

// As gltr_last_error.
const char *dps_last_error(void **data);

// As trs_set_threads.
void dps_set_threads(void **data, ipc_ *status, ipc_ threads);

// Replaces the n values of vector by M times them, for the M of the norm that the latest solve chose. The status
// is 0, or: -31 before a solve, -3 for the wrong n, -79 for a NULL vector.
void dps_multiply_by_norm(void **data,
                          ipc_ *status,
                          ipc_ n,
                          rpc_ *vector);

#if !defined(GALAHAD_ABI_4_1)
// As gltr_last_error.
const char *trek_last_error(void **data);
#endif

#if !defined(GALAHAD_ABI_4_1)
// As trs_set_threads.
void trek_set_threads(void **data, ipc_ *status, ipc_ threads);
#endif

#if !defined(GALAHAD_ABI_4_1)
// As gltr_last_error.
const char *nrek_last_error(void **data);
#endif

#if !defined(GALAHAD_ABI_4_1)
// As trs_set_threads.
void nrek_set_threads(void **data, ipc_ *status, ipc_ threads);
#endif

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* GALAHAD_EXT_H */
