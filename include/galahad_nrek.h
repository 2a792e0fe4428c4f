/* The regularised subproblem, for a sequence of weights. */

#include "galahad_precision.h"
#include "galahad_cfunctions.h"
#include "galahad_sls.h"
#include "galahad_rqs.h"

#ifndef GALAHAD_NREK_H
#define GALAHAD_NREK_H

/* Generated from the Rust source by `make headers`. Do not edit. */

#include <stdbool.h>
#include <stdint.h>

#if !defined(GALAHAD_ABI_4_1)
// The controls of nrek. nrek_initialize writes the defaults.
struct nrek_control_type {
    // Whether row, column and pointer arrays count from 1.
    bool f_indexing;
    // The largest entry of (H + lambda S) x + c, over that of c if that exceeds 1.
    ipc_ error;
    // The unit for progress, numbered in the same way.
    ipc_ out;
    // 0 prints nothing, 1 a table and any error, 2 more detail.
    ipc_ print_level;
    // As it_max. The smaller counts.
    ipc_ eks_max;
    // If positive, a solve that needs more factorizations ends with -18, and x is its last trial point.
    ipc_ it_max;
    // The constant term of the objective.
    rpc_ f;
    // The factor from a weight to the next that is suggested.
    rpc_ increase;
    // The relative error in x may be a hundredth of this.
    rpc_ stop_residual;
    // Accepted and without effect: the space of each factorization is always kept orthogonal.
    bool reorthogonalize;
    // Accepted and without effect: they choose between forms of a recurrence that is not used here.
    bool s_version_52;
    // Accepted and without effect: the hard case is found without a change of c.
    bool perturb_c;
    // Accepted and without effect: they choose between forms of a recurrence that is not used here.
    bool stop_check_all_orders;
    // Says that H and S have not changed since the last solve, whose factorization may then serve again.
    // The claim is checked. Before a solve has succeeded it gives -31.
    bool new_weight;
    // Says that H or S has new values, and overrides the flag above. The analysis is kept in any case.
    bool new_values;
    // Accepted and without effect: memory is taken only as it is needed.
    bool space_critical;
    // Accepted and without effect: freeing memory cannot fail.
    bool deallocate_error_fatal;
    // "auto", a blank name and every name that GALAHAD knows choose our own engine; any other gives -26.
    char linear_solver[31];
    // The same, checked if there is an S.
    char linear_solver_for_s[31];
    // Starts each printed line. Its first and last characters, meant to be quotes, are dropped.
    char prefix[31];
    // Accepted and without effect: the engines need no tuning.
    struct sls_control_type sls_control;
    // Accepted and without effect: the engines need no tuning.
    struct sls_control_type sls_s_control;
    // Accepted and without effect: the small problem is always solved to working accuracy.
    struct rqs_control_type rqs_control;
};
#endif

#if !defined(GALAHAD_ABI_4_1)
// The times of one solve.
struct nrek_time_type {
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
#endif

#if !defined(GALAHAD_ABI_4_1)
// What nrek found.
struct nrek_inform_type {
    // The status of the latest import or solve.
    ipc_ status;
    // 1 if an allocation failed, and otherwise 0.
    ipc_ alloc_status;
    // The factorizations since the last solve that was not a re-solve. It may be 0.
    ipc_ iter;
    // The Lanczos vectors that were made since then.
    ipc_ n_vec;
    // The value of x'Hx/2 + c'x + f.
    rpc_ obj;
    // The objective with the regularisation term.
    rpc_ obj_regularized;
    // The S-norm of x.
    rpc_ x_norm;
    // The lambda with (H + lambda S) x + c = 0.
    rpc_ multiplier;
    // The last one that was accepted.
    rpc_ weight;
    // increase times weight.
    rpc_ next_weight;
    // The largest entry of (H + lambda S) x + c, over that of c if that exceeds 1.
    rpc_ error;
    // The name of the array that could not be allocated.
    char bad_alloc[81];
    // The times of this solve.
    struct nrek_time_type time;
    // The engine and the size of its factor.
    struct sls_inform_type sls_inform;
    // Stays zero.
    struct sls_inform_type sls_s_inform;
    // All that the same solve would report there.
    struct rqs_inform_type rqs_inform;
};
#endif

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

#if !defined(GALAHAD_ABI_4_1)
// Makes a new handle in *data, and writes the default controls. The status is 0, or -1 without memory.
void nrek_initialize(void **data, struct nrek_control_type *control, ipc_ *status);
#endif

#if !defined(GALAHAD_ABI_4_1)
// Sets the controls that a specification file names in the package's block, and in the blocks of the structs
// that it embeds. Whatever cannot be used gives a warning on control->error and changes nothing.
void nrek_read_specfile(struct nrek_control_type *control, const char *specfile);
#endif

#if !defined(GALAHAD_ABI_4_1)
// Fills inform. It may be called at any time.
void nrek_information(void **data, struct nrek_inform_type *inform, ipc_ *status);
#endif

#if !defined(GALAHAD_ABI_4_1)
// Frees the handle and sets *data to NULL. It delivers no results: call nrek_information first.
void nrek_terminate(void **data, struct nrek_control_type *control, struct nrek_inform_type *inform);
#endif

#if !defined(GALAHAD_ABI_4_1)
// Copies the controls to the handle again, and keeps the matrices.
void nrek_reset_control(struct nrek_control_type *control, void **data, ipc_ *status);
#endif

#if !defined(GALAHAD_ABI_4_1)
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
void nrek_import(struct nrek_control_type *control,
                 void **data,
                 ipc_ *status,
                 ipc_ n,
                 const char *H_type,
                 ipc_ H_ne,
                 const ipc_ *H_row,
                 const ipc_ *H_col,
                 const ipc_ *H_ptr);
#endif

#if !defined(GALAHAD_ABI_4_1)
// Copies the pattern of the positive definite S, as nrek_import does that of H. "zero" and "none" are not
// types of S, and n is ignored.
void nrek_s_import(void **data,
                   ipc_ *status,
                   ipc_ n,
                   const char *S_type,
                   ipc_ S_ne,
                   const ipc_ *S_row,
                   const ipc_ *S_col,
                   const ipc_ *S_ptr);
#endif

#if !defined(GALAHAD_ABI_4_1)
// Writes to x a global minimiser of x'Hx/2 + c'x + control.f + (weight/power) ||x||_S^power.
//
// The values are in the order of the imports, which also give their numbers: H_ne and S_ne are ignored,
// and n must be the imported n. A NULL S_val means S = I.
//
// The status is 0, or:
// - -1: no memory; -3: bad input; -79: a NULL argument; -26: an unknown solver name;
// - -15: S is not positive definite; -16: too ill-conditioned, or overflow;
// - -18: it_max or eks_max, with x the last trial point; -31: new_weight before a solve.
void nrek_solve_problem(void **data,
                        ipc_ *status,
                        ipc_ n,
                        ipc_ H_ne,
                        const rpc_ *H_val,
                        const rpc_ *c,
                        rpc_ power,
                        rpc_ weight,
                        rpc_ *x,
                        ipc_ S_ne,
                        const rpc_ *S_val);
#endif

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* GALAHAD_NREK_H */
