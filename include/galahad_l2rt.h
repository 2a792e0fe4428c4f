/* The regularised norm of a residual, by products with A. */

#include "galahad_precision.h"
#include "galahad_cfunctions.h"

#ifndef GALAHAD_L2RT_H
#define GALAHAD_L2RT_H

/* Generated from the Rust source by `make headers`. Do not edit. */

#include <stdbool.h>
#include <stdint.h>

// The controls of l2rt. l2rt_initialize writes the defaults.
struct l2rt_control_type {
    // Accepted and without effect: no indices are passed.
    bool f_indexing;
    // The unit for error messages and specfile warnings: 6 is stdout, 5 and any below 1 are silent, and
    // any other N is the file fort.N.
    ipc_ error;
    // The unit for progress, numbered in the same way.
    ipc_ out;
    // 0 prints nothing, 1 a table and any error, 2 more detail.
    ipc_ print_level;
    // The first step that is printed. Negative means 0.
    ipc_ start_print;
    // Only steps below this are printed. Negative means all.
    ipc_ stop_print;
    // The steps from one printed row to the next.
    ipc_ print_gap;
    // The tolerances do not count before this many steps. An exact solution stops the solve all the same.
    ipc_ itmin;
    // The most steps, of two products each. If negative, the solver runs to the tolerance, and gives -18
    // after 100 min(m, n) + 1000 steps.
    ipc_ itmax;
    // Accepted and without effect: the search for the multiplier runs until it converges.
    ipc_ bitmax;
    // Keep at least this many basis vectors, even beyond the memory budget.
    ipc_ extra_vectors;
    // Accepted and without effect, as in GALAHAD.
    ipc_ stopping_rule;
    // Accepted and without effect, as in GALAHAD.
    ipc_ freq;
    // Stop when ||A'(Ax - b) + lambda x|| is at most this times ||A'b||.
    rpc_ stop_relative;
    // Stop also when it is at most this.
    rpc_ stop_absolute;
    // If below 1, return the earliest iterate that has this fraction of the final decrease. It has no
    // effect where lambda is known in advance, or x is inside the region.
    rpc_ fraction_opt;
    // If positive, stop with -19 after this many wall-clock seconds, the caller's included.
    rpc_ time_limit;
    // Keep only extra_vectors basis vectors. If more are needed, x takes a second pass.
    bool space_critical;
    // Accepted and without effect: freeing memory cannot fail.
    bool deallocate_error_fatal;
    // Starts each printed line. Its first and last characters, meant to be quotes, are dropped.
    char prefix[31];
};

// What l2rt found.
struct l2rt_inform_type {
    // The status of the latest import or solve.
    ipc_ status;
    // 1 if an allocation failed, and otherwise 0.
    ipc_ alloc_status;
    // The name of the array that could not be allocated.
    char bad_alloc[81];
    // The steps that grew the space in this solve.
    ipc_ iter;
    // The dimension of the space that x lies in, or 0 if x is an iterate for a known lambda.
    ipc_ iter_pass2;
    // The number of searches for lambda.
    ipc_ biters;
    // The fewest trials in one of them.
    ipc_ biter_min;
    // The most.
    ipc_ biter_max;
    // The value of the objective.
    rpc_ obj;
    // The lambda with A'(Ax - b) + lambda x = 0.
    rpc_ multiplier;
    // ||x||.
    rpc_ x_norm;
    // ||Ax - b||.
    rpc_ r_norm;
    // ||A'(Ax - b) + lambda x||.
    rpc_ Atr_norm;
    // The mean number of trials in a search.
    rpc_ biter_mean;
};

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// Makes a new handle in *data, and writes the default controls. The status is 0, or -1 without memory.
void l2rt_initialize(void **data, struct l2rt_control_type *control, ipc_ *status);

// Sets the controls that a specification file names in the package's block, and in the blocks of the structs
// that it embeds. Whatever cannot be used gives a warning on control->error and changes nothing.
void l2rt_read_specfile(struct l2rt_control_type *control, const char *specfile);

// Fills inform. It may be called at any time.
void l2rt_information(void **data, struct l2rt_inform_type *inform, ipc_ *status);

// Frees the handle and sets *data to NULL. It delivers no results: call l2rt_information first.
void l2rt_terminate(void **data, struct l2rt_control_type *control, struct l2rt_inform_type *inform);

// Copies the controls to the handle, for the solves that start after it. The status is 1, ready for
// the first call of a solve.
void l2rt_import_control(struct l2rt_control_type *control, void **data, ipc_ *status);

// Minimises sqrt(||Ax - b||^2 + shift ||x||^2) + (weight/power) ||x||^power, by reverse communication. x
// and v have n entries and u has m, and the three are separate.
//
// On entry, *status is 1 for a new problem, with b in u. Then call again, changing nothing else, while it
// is:
// - 2: after u = u + A v;
// - 3: after v = v + A'u.
//
// It ends with 0, or:
// - -1: no memory; -3: bad input; -79: a NULL argument; -25: no solve to continue;
// - -16: overflow, or products that are not those of one matrix;
// - -18: itmax = 0, or the safety limit; -19: time_limit.
void l2rt_solve_problem(void **data,
                        ipc_ *status,
                        ipc_ m,
                        ipc_ n,
                        rpc_ power,
                        rpc_ weight,
                        rpc_ shift,
                        rpc_ *x,
                        rpc_ *u,
                        rpc_ *v);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* GALAHAD_L2RT_H */
