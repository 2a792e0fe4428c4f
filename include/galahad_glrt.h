/* The regularised subproblem, by products with H. */

#include "galahad_precision.h"
#include "galahad_cfunctions.h"

#ifndef GALAHAD_GLRT_H
#define GALAHAD_GLRT_H

/* Generated from the Rust source by `make headers`. Do not edit. */

#include <stdbool.h>
#include <stdint.h>

// The controls of glrt. glrt_initialize writes the defaults.
struct glrt_control_type {
    // Accepted and without effect: no indices are passed.
    bool f_indexing;
    // The unit for error messages and specfile warnings: 6 is stdout, 5 and any below 1 are silent, and any
    // other N is the file fort.N.
    ipc_ error;
    // The unit for progress, numbered in the same way.
    ipc_ out;
    // 0 prints nothing, 1 a table and any error, 2 more detail.
    ipc_ print_level;
    // The most Lanczos steps, one product each. If negative, the solver runs to the tolerance, and gives
    // -18 after 100 n + 1000 steps.
    ipc_ itmax;
    // Multiplies stop_relative by min(1, ||x||) if 1, by min(1, ||x|| / max(1, weight)) if 2, and
    // otherwise by 1.
    ipc_ stopping_rule;
    // Solve the tridiagonal problem, and test for convergence, only every so many steps.
    ipc_ freq;
    // Keep at least this many Lanczos vectors, even beyond the memory budget.
    ipc_ extra_vectors;
    // Accepted and without effect: the Ritz file needs no unit.
    ipc_ ritz_printout_device;
    // Stop when the residual of (H + lambda M) x + c = 0, in the norm of the inverse of M, is at most this
    // times that of c.
    rpc_ stop_relative;
    // Stop also when that residual is at most this.
    rpc_ stop_absolute;
    // If below 1, return the earliest iterate that has this fraction of the final decrease.
    rpc_ fraction_opt;
    // If the squared norm of c is at most this, x = 0. A value above the default also applies to the
    // residual.
    rpc_ rminvr_zero;
    // The constant term of the objective.
    rpc_ f_0;
    // Whether M is the identity. If not, the solver asks for products with its inverse.
    bool unitm;
    // Accepted and without effect: every x that is returned has c'x <= 0.
    bool impose_descent;
    // Keep only extra_vectors Lanczos vectors, and make the others again in a second pass.
    bool space_critical;
    // Accepted and without effect: freeing memory cannot fail.
    bool deallocate_error_fatal;
    // Write the Ritz values of each step to ritz_file_name.
    bool print_ritz_values;
    // The name of that file.
    char ritz_file_name[31];
    // Starts each printed line. Its first and last characters, meant to be quotes, are dropped.
    char prefix[31];
};

// What glrt found.
struct glrt_inform_type {
    // The status of the latest import or solve.
    ipc_ status;
    // 1 if an allocation failed, and otherwise 0.
    ipc_ alloc_status;
    // The name of the array that could not be allocated.
    char bad_alloc[81];
    // The Lanczos steps of this solve.
    ipc_ iter;
    // The dimension of the space that x lies in, or 0 if power is 2.
    ipc_ iter_pass2;
    // The value of x'Hx/2 + c'x + f_0.
    rpc_ obj;
    // That plus (weight / power) ||x||^power.
    rpc_ obj_regularized;
    // The lambda with (H + lambda M) x + c = 0.
    rpc_ multiplier;
    // The M-norm of x.
    rpc_ xpo_norm;
    // The smallest Ritz value. The largest real if it was not needed.
    rpc_ leftmost;
    // Whether a direction d with d'Hd <= 0 was met.
    bool negative_curvature;
    // Whether x has a part along a leftmost eigenvector, of the tridiagonal or, after a global search, of
    // (H, M).
    bool hard_case;
};

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// Makes a new handle in *data, and writes the default controls. The status is 0, or -1 without memory.
void glrt_initialize(void **data, struct glrt_control_type *control, ipc_ *status);

// Sets the controls that a specification file names in the package's block, and in the blocks of the structs
// that it embeds. Whatever cannot be used gives a warning on control->error and changes nothing.
void glrt_read_specfile(struct glrt_control_type *control, const char *specfile);

// Fills inform. It may be called at any time.
void glrt_information(void **data, struct glrt_inform_type *inform, ipc_ *status);

// Frees the handle and sets *data to NULL. It delivers no results: call glrt_information first.
void glrt_terminate(void **data, struct glrt_control_type *control, struct glrt_inform_type *inform);

// Copies the controls to the handle, for the solves that start after it. The status is 1, ready for
// the first call of a solve.
void glrt_import_control(struct glrt_control_type *control, void **data, ipc_ *status);

// Minimises x'Hx/2 + c'x + f_0 + (weight / power) ||x||_M^power, with power >= 2 and weight >= 0, by
// reverse communication. x, r and vector are three separate arrays of length n.
//
// On entry, *status is 1 for a new problem, or 6 for the last one with a new weight or power; either
// way r holds c. Then call again, changing nothing else, for as long as *status asks:
// - 2: replace vector by the inverse of M times vector;
// - 3: replace vector by H times vector;
// - 4: put c back in r. GALAHAD asks for this; this library never does.
//
// With status 0, x is the solution and r is Hx + c. Negative statuses are:
// - -1: no memory; -3: bad input; -15: M is not positive definite; -16: overflow;
// - -7: unbounded along x + t vector; -18: a step limit, with x the best point so far;
// - -25: there is no solve to continue; -79: a NULL argument.
void glrt_solve_problem(void **data,
                        ipc_ *status,
                        ipc_ n,
                        rpc_ power,
                        rpc_ weight,
                        rpc_ *x,
                        rpc_ *r,
                        rpc_ *vector);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* GALAHAD_GLRT_H */
