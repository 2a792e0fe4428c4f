/* Regularised least squares, by factorization. */

#include "galahad_precision.h"
#include "galahad_cfunctions.h"
#include "galahad_sls.h"
#include "galahad_ir.h"
#include "galahad_sbls.h"

#ifndef GALAHAD_LLSR_H
#define GALAHAD_LLSR_H

/* Generated from the Rust source by `make headers`. Do not edit. */

#include <stdbool.h>
#include <stdint.h>

// The controls of llsr. llsr_initialize writes the defaults.
struct llsr_control_type {
    // Whether row, column and pointer arrays count from 1.
    bool f_indexing;
    // The unit for error messages and specfile warnings: 6 is stdout, 5 and any below 1 are silent, and
    // any other N is the file fort.N.
    ipc_ error;
    // The unit for progress, numbered in the same way.
    ipc_ out;
    // 0 prints nothing, 1 a table and any error, 2 more detail.
    ipc_ print_level;
    // 0 says that the values of A have not changed, so that the last factorization may serve again. The
    // claim is checked.
    ipc_ new_a;
    // The same for S.
    ipc_ new_s;
    // If positive, a solve that needs more factorizations ends with -18.
    ipc_ max_factorizations;
    // Accepted and without effect: no Taylor model is used.
    ipc_ taylor_max_degree;
    // The first trial multiplier, if use_initial_multiplier is set.
    rpc_ initial_multiplier;
    // A lower bound on the first trial multiplier. A wrong one does not change the answer.
    rpc_ lower;
    // An upper bound, likewise.
    rpc_ upper;
    // The relative error that x may have.
    rpc_ stop_normal;
    // Whether to start from initial_multiplier.
    bool use_initial_multiplier;
    // Accepted and without effect: memory is taken only as it is needed.
    bool space_critical;
    // Accepted and without effect: freeing memory cannot fail.
    bool deallocate_error_fatal;
    // Checked if S is not diagonal. "auto", a blank name and every name that GALAHAD knows choose our own
    // engine; any other gives -26.
    char definite_linear_solver[31];
    // Starts each printed line. Its first and last characters, meant to be quotes, are dropped.
    char prefix[31];
    // Its symmetric and definite solvers' names are checked in the same way. The rest is accepted and
    // without effect: the structure and the condition of A choose the factorization.
    struct sbls_control_type sbls_control;
    // Accepted and without effect: the engines need no tuning.
    struct sls_control_type sls_control;
    // Accepted and without effect: the condition decides how often a solve is refined.
    struct ir_control_type ir_control;
};

// The times of one solve.
struct llsr_time_type {
    // CPU seconds in all.
    rpc_ total;
    // Checking and copying the values.
    rpc_ assemble;
    // Ordering the matrix.
    rpc_ analyse;
    // Factorizing it.
    rpc_ factorize;
    // The rest: products and triangular solves.
    rpc_ solve;
    // The same in wall-clock seconds.
    rpc_ clock_total;
    rpc_ clock_assemble;
    rpc_ clock_analyse;
    rpc_ clock_factorize;
    rpc_ clock_solve;
};

// One trial of the search for the multiplier.
struct llsr_history_type {
    // The multiplier that was tried.
    rpc_ lambda;
    // The S-norm of x.
    rpc_ x_norm;
    // ||Ax - b||. In history it stays 0.
    rpc_ r_norm;
};

// What llsr found.
struct llsr_inform_type {
    // The status of the latest import or solve.
    ipc_ status;
    // 1 if an allocation failed, and otherwise 0.
    ipc_ alloc_status;
    // The factorizations that involved A in this solve.
    ipc_ factorizations;
    // The number of entries in history.
    ipc_ len_history;
    // ||Ax - b||. In history it stays 0.
    rpc_ r_norm;
    // The S-norm of x.
    rpc_ x_norm;
    // The lambda with A'(Ax - b) + lambda S x = 0.
    rpc_ multiplier;
    // The name of the array that could not be allocated.
    char bad_alloc[81];
    // The times of this solve.
    struct llsr_time_type time;
    // The trial multipliers before the last whose x was too short.
    struct llsr_history_type history[100];
    // The engine, and the size of its factor.
    struct sbls_inform_type sbls_inform;
    // Stays zero.
    struct sls_inform_type sls_inform;
    // The largest entry of b, and the norm of the residual of the optimality condition.
    struct ir_inform_type ir_inform;
};

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// Makes a new handle in *data, and writes the default controls. The status is 0, or -1 without memory.
void llsr_initialize(void **data, struct llsr_control_type *control, ipc_ *status);

// Sets the controls that a specification file names in the package's block, and in the blocks of the structs
// that it embeds. Whatever cannot be used gives a warning on control->error and changes nothing.
void llsr_read_specfile(struct llsr_control_type *control, const char *specfile);

// Fills inform. It may be called at any time.
void llsr_information(void **data, struct llsr_inform_type *inform, ipc_ *status);

// Frees the handle and sets *data to NULL. It delivers no results: call llsr_information first.
void llsr_terminate(void **data, struct llsr_control_type *control, struct llsr_inform_type *inform);

// Copies the controls to the handle again, and keeps the matrices.
void llsr_reset_control(struct llsr_control_type *control, void **data, ipc_ *status);

// Copies the controls and the pattern of the m by n matrix A to the handle, and forgets any S. A_type, in any
// letter case, is "coordinate" (A_ne entries), "sparse_by_rows" (m + 1 row starts) or "dense" (row after row).
// Duplicates are summed, and m may be 0.
//
// The status is 0, or: -1 without memory, -3 for a bad size or index, -79 for a NULL argument, -90 for
// an unknown type. After a failure the solve is refused too.
void llsr_import(struct llsr_control_type *control,
                 void **data,
                 ipc_ *status,
                 ipc_ m,
                 ipc_ n,
                 const char *A_type,
                 ipc_ A_ne,
                 const ipc_ *A_row,
                 const ipc_ *A_col,
                 const ipc_ *A_ptr);

// Copies the pattern of the positive definite S of the norm: one triangle as "coordinate", "sparse_by_rows" or
// "dense"; or "diagonal", "scaled_identity" or "identity". Of the controls only f_indexing is read, and n is
// ignored.
void llsr_import_scaling(struct llsr_control_type *control,
                         void **data,
                         ipc_ *status,
                         ipc_ n,
                         const char *S_type,
                         ipc_ S_ne,
                         const ipc_ *S_row,
                         const ipc_ *S_col,
                         const ipc_ *S_ptr);

// Writes to x the shortest minimiser of ||Ax - b||^2/2 + (weight/power) ||x||_S^power.
//
// The values are in the order of the imports, which also give their numbers: A_ne and S_ne are ignored,
// and m and n must be the imported ones. A NULL S_val means S = I.
//
// The status is 0, or:
// - -1: no memory; -3: bad input; -79: a NULL argument; -26: an unknown solver name;
// - -15: S is not positive definite; -16: too ill-conditioned, or overflow;
// - -18: max_factorizations, with x the last trial point.
void llsr_solve_problem(void **data,
                        ipc_ *status,
                        ipc_ m,
                        ipc_ n,
                        rpc_ power,
                        rpc_ weight,
                        ipc_ A_ne,
                        const rpc_ *A_val,
                        const rpc_ *b,
                        rpc_ *x,
                        ipc_ S_ne,
                        const rpc_ *S_val);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* GALAHAD_LLSR_H */
