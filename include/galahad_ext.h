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

// As gltr_last_error.
const char *glrt_last_error(void **data);

// As gltr_require_global.
void glrt_require_global(void **data, ipc_ *status, bool required);

// As gltr_last_error.
const char *trs_last_error(void **data);

// As gltr_last_error.
const char *rqs_last_error(void **data);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* GALAHAD_EXT_H */
