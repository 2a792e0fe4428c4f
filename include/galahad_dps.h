/* Both subproblems, in a norm that comes from the factors of H. */

#include "galahad_precision.h"
#include "galahad_cfunctions.h"
#include "galahad_sls.h"

#ifndef GALAHAD_DPS_H
#define GALAHAD_DPS_H

/* Generated from the Rust source by `make headers`. Do not edit. */

#include <stdbool.h>
#include <stdint.h>

// The controls of dps. dps_initialize writes the defaults.
struct dps_control_type {
    // Whether row, column and pointer arrays count from 1.
    bool f_indexing;
    // The unit for error messages and specfile warnings: 6 is stdout, 5 and any below 1 are silent, and
    // any other N is the file fort.N.
    ipc_ error;
    // The unit for progress, numbered in the same way.
    ipc_ out;
    // If positive, each solve writes the diagonalised problem to problem_file.
    ipc_ problem;
    // 0 prints nothing, 1 a table and any error, 2 more detail.
    ipc_ print_level;
    // Accepted and without effect: a solve always factorizes the values passed, and keeps the analysis of
    // the imported pattern.
    ipc_ new_h;
    // Accepted and without effect: no Taylor model is used.
    ipc_ taylor_max_degree;
    // The smallest eigenvalue that a block of the norm may have. It is absolute.
    rpc_ eigen_min;
    // Accepted and without effect: the diagonal problem needs no bounds, and wrong ones could only spoil
    // it.
    rpc_ lower;
    // Accepted and without effect: the diagonal problem needs no bounds, and wrong ones could only spoil
    // it.
    rpc_ upper;
    // The relative error that x may have.
    rpc_ stop_normal;
    // Accepted and without effect: the relative test costs no more.
    rpc_ stop_absolute_normal;
    // Take M = L L', whatever D is.
    bool goldfarb;
    // Accepted and without effect: memory is taken only as it is needed.
    bool space_critical;
    // Accepted and without effect: freeing memory cannot fail.
    bool deallocate_error_fatal;
    // The name of the problem file.
    char problem_file[31];
    // "auto", a blank name and every name that GALAHAD knows choose our own engine; any other gives -26.
    char symmetric_linear_solver[31];
    // Starts each printed line. Its first and last characters, meant to be quotes, are dropped.
    char prefix[31];
    // relative_pivot_tolerance is the pivot threshold, kept between sqrt(epsilon) and 0.5. The rest is
    // accepted and without effect: H is never scaled, and the ordering is our own.
    struct sls_control_type sls_control;
};

// The times of one solve.
struct dps_time_type {
    // CPU seconds in all.
    rpc_ total;
    // Ordering the matrix.
    rpc_ analyse;
    // Factorizing it.
    rpc_ factorize;
    // The rest: products and triangular solves.
    rpc_ solve;
    // The same in wall-clock seconds.
    rpc_ clock_total;
    rpc_ clock_analyse;
    rpc_ clock_factorize;
    rpc_ clock_solve;
};

// What dps found.
struct dps_inform_type {
    // The status of the latest import or solve.
    ipc_ status;
    // 1 if an allocation failed, and otherwise 0.
    ipc_ alloc_status;
    // The 1 by 1 blocks of D that the norm has modified.
    ipc_ mod_1by1;
    // The same for 2 by 2 blocks.
    ipc_ mod_2by2;
    // The value of x'Hx/2 + c'x + f, or the largest real after an error.
    rpc_ obj;
    // The same with the regularisation term, or the largest real for a trust region.
    rpc_ obj_regularized;
    // The M-norm of x, or -1 after an error.
    rpc_ x_norm;
    // The lambda with (H + lambda M) x + c = 0, or -1 after an error.
    rpc_ multiplier;
    // max(0, -leftmost eigenvalue of (H, M)).
    rpc_ pole;
    // Whether the multiplier is minus that eigenvalue.
    bool hard_case;
    // The name of the array that could not be allocated.
    char bad_alloc[81];
    // The times of this solve.
    struct dps_time_type time;
    // The size of the factor, the rank and the inertia.
    struct sls_inform_type sls_inform;
};

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// Makes a new handle in *data, and writes the default controls. The status is 0, or -1 without memory.
void dps_initialize(void **data, struct dps_control_type *control, ipc_ *status);

// Sets the controls that a specification file names in the package's block, and in the blocks of the structs
// that it embeds. Whatever cannot be used gives a warning on control->error and changes nothing.
void dps_read_specfile(struct dps_control_type *control, const char *specfile);

// Fills inform. It may be called at any time.
void dps_information(void **data, struct dps_inform_type *inform, ipc_ *status);

// Frees the handle and sets *data to NULL. It delivers no results: call dps_information first.
void dps_terminate(void **data, struct dps_control_type *control, struct dps_inform_type *inform);

// Copies the controls to the handle again, and keeps the matrices.
void dps_reset_control(struct dps_control_type *control, void **data, ipc_ *status);

// Copies the controls and the pattern of H to the handle, and forgets any other matrix. H_type, in any
// letter case, is one of:
// - "coordinate": H_ne entries in H_row and H_col;
// - "sparse_by_rows": n + 1 row starts in H_ptr, and the columns in H_col;
// - "dense": the lower triangle, row after row;
// - "diagonal", "scaled_identity" (one value), "identity", "zero" or "none" (no values).
//
// Give one triangle: duplicates are summed, and an upper entry stands for its mirror image. Arrays
// that the type does not use may be NULL.
//
// The status is 0, or: -1 without memory, -3 for a bad size or index, -79 for a NULL argument, -90 for
// an unknown type. After a failure the solve is refused too.
void dps_import(struct dps_control_type *control,
                void **data,
                ipc_ *status,
                ipc_ n,
                const char *H_type,
                ipc_ H_ne,
                const ipc_ *H_row,
                const ipc_ *H_col,
                const ipc_ *H_ptr);

// Factorizes H = L D L', takes M = L |D| L', and writes to x a global minimiser of x'Hx/2 + c'x + f
// subject to ||x||_M <= radius. ne is ignored, and n must be the imported n.
//
// The status is 0, or: -1 without memory, -3 for bad input, -79 for a NULL argument, -26 for an unknown
// solver name, -16 for overflow. x is then left alone.
void dps_solve_tr_problem(void **data,
                          ipc_ *status,
                          ipc_ n,
                          ipc_ ne,
                          rpc_ *H_val,
                          rpc_ *c,
                          rpc_ f,
                          rpc_ radius,
                          rpc_ *x);

// The same with (weight/power) ||x||_M^power added. With power = 2 it may be unbounded, which gives -7.
//
// The weight comes BEFORE the power, unlike in every other package. So it does in GALAHAD's binary, though
// its header names them the other way round.
void dps_solve_rq_problem(void **data,
                          ipc_ *status,
                          ipc_ n,
                          ipc_ ne,
                          rpc_ *H_val,
                          rpc_ *c,
                          rpc_ f,
                          rpc_ weight,
                          rpc_ power,
                          rpc_ *x);

// As dps_solve_tr_problem, with the H and the M of the last solve of either kind. It factorizes nothing
// and allocates nothing. Without such a solve since the import, the status is -31.
void dps_resolve_tr_problem(void **data, ipc_ *status, ipc_ n, rpc_ *c, rpc_ f, rpc_ radius, rpc_ *x);

// The same for dps_solve_rq_problem. The weight comes BEFORE the power.
void dps_resolve_rq_problem(void **data,
                            ipc_ *status,
                            ipc_ n,
                            rpc_ *c,
                            rpc_ f,
                            rpc_ weight,
                            rpc_ power,
                            rpc_ *x);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* GALAHAD_DPS_H */
