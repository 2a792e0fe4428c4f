/* The trust-region subproblem, by factorization. */

#include "galahad_precision.h"
#include "galahad_cfunctions.h"
#include "galahad_sls.h"
#include "galahad_ir.h"

#ifndef GALAHAD_TRS_H
#define GALAHAD_TRS_H

/* Generated from the Rust source by `make headers`. Do not edit. */

#include <stdbool.h>
#include <stdint.h>

// The controls of trs. trs_initialize writes the defaults.
struct trs_control_type {
    // Whether row, column and pointer arrays count from 1.
    bool f_indexing;
    // The unit for error messages and specfile warnings: 6 is stdout, 5 and any below 1 are silent, and any
    // other N is the file fort.N.
    ipc_ error;
    // The unit for progress, numbered in the same way.
    ipc_ out;
    // If positive, each solve writes its data to problem_file.
    ipc_ problem;
    // 0 prints nothing, 1 a table and any error, 2 more detail.
    ipc_ print_level;
    // 1 forces the dense engine. Otherwise the structure chooses the engine.
    ipc_ dense_factorization;
    // 0 says that the values of H have not changed, so that the last factorization may serve again. The
    // claim is checked.
    ipc_ new_h;
    // The same for M.
    ipc_ new_m;
    // The same for A.
    ipc_ new_a;
    // If positive, a solve that needs more factorizations ends with -18.
    ipc_ max_factorizations;
    // Accepted and without effect: Lanczos on the factorization takes the place of inverse iteration.
    ipc_ inverse_itmax;
    // Accepted and without effect: Lanczos on the factorization takes the place of Taylor models.
    ipc_ taylor_max_degree;
    // The first trial multiplier, if use_initial_multiplier is set.
    rpc_ initial_multiplier;
    // A lower bound on the first trial multiplier. A wrong one does not change the answer.
    rpc_ lower;
    // An upper bound, likewise.
    rpc_ upper;
    // The relative error that x may have.
    rpc_ stop_normal;
    // If above its default, an absolute error in x that is also good enough.
    rpc_ stop_absolute_normal;
    // How far, relatively, the multiplier may lie below one that is proved large enough.
    rpc_ stop_hard;
    // Accepted and without effect: Lanczos on the factorization takes the place of inverse iteration.
    rpc_ start_invit_tol;
    // Accepted and without effect: as start_invit_tol.
    rpc_ start_invitmax_tol;
    // Require ||x|| = radius.
    bool equality_problem;
    // Whether to start from initial_multiplier.
    bool use_initial_multiplier;
    // Accepted and without effect: the search for an eigenvector always starts from a seeded vector.
    bool initialize_approx_eigenvector;
    // If H is positive definite, return the Newton step whatever the radius. It is ignored with
    // equality_problem.
    bool force_Newton;
    // Accepted and without effect: memory is taken only as it is needed.
    bool space_critical;
    // Accepted and without effect: freeing memory cannot fail.
    bool deallocate_error_fatal;
    // The name of the problem file.
    char problem_file[31];
    // Checked when there are constraints. "auto", a blank name and every name that GALAHAD knows choose
    // our own engine; any other gives -26.
    char symmetric_linear_solver[31];
    // The same, without constraints.
    char definite_linear_solver[31];
    // Starts each printed line. Its first and last characters, meant to be quotes, are dropped.
    char prefix[31];
    // Accepted and without effect: the engines need no tuning.
    struct sls_control_type sls_control;
    // Accepted and without effect: refinement goes on for as long as it gains.
    struct ir_control_type ir_control;
};

// The times of one solve.
struct trs_time_type {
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
    // The same five in wall-clock seconds.
    rpc_ clock_total;
    rpc_ clock_assemble;
    rpc_ clock_analyse;
    rpc_ clock_factorize;
    rpc_ clock_solve;
};

// One trial of the search for the multiplier.
struct trs_history_type {
    // The multiplier that was tried.
    rpc_ lambda;
    // The M-norm of its x.
    rpc_ x_norm;
};

// What trs found.
struct trs_inform_type {
    // The status of the latest import or solve.
    ipc_ status;
    // 1 if an allocation failed, and otherwise 0.
    ipc_ alloc_status;
    // The factorizations of H + lambda M in this solve. It may be 0.
    ipc_ factorizations;
    // The number of entries in the factor.
    int64_t max_entries_factors;
    // The number of entries in history.
    ipc_ len_history;
    // The value of x'Hx/2 + c'x + f.
    rpc_ obj;
    // The M-norm of x.
    rpc_ x_norm;
    // The lambda with (H + lambda M) x + c + A'y = 0.
    rpc_ multiplier;
    // max(0, -leftmost eigenvalue) from the diagonal and small dense engines, and a lower bound on it from
    // the others.
    rpc_ pole;
    // Whether a dense engine ran.
    bool dense_factorization;
    // Whether the multiplier is minus the leftmost eigenvalue.
    bool hard_case;
    // The name of the array that could not be allocated.
    char bad_alloc[81];
    // The times of this solve.
    struct trs_time_type time;
    // Trial multipliers before the last, with their ||x||.
    struct trs_history_type history[100];
    // The engine and the size of its factor.
    struct sls_inform_type sls_inform;
    // The residual of the answer.
    struct ir_inform_type ir_inform;
};

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// Makes a new handle in *data, and writes the default controls. The status is 0, or -1 without memory.
void trs_initialize(void **data, struct trs_control_type *control, ipc_ *status);

// Sets the controls that a specification file names in the package's block, and in the blocks of the structs
// that it embeds. Whatever cannot be used gives a warning on control->error and changes nothing.
void trs_read_specfile(struct trs_control_type *control, const char *specfile);

// Fills inform. It may be called at any time.
void trs_information(void **data, struct trs_inform_type *inform, ipc_ *status);

// Frees the handle and sets *data to NULL. It delivers no results: call trs_information first.
void trs_terminate(void **data, struct trs_control_type *control, struct trs_inform_type *inform);

// Copies the controls to the handle again, and keeps the matrices.
void trs_reset_control(struct trs_control_type *control, void **data, ipc_ *status);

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
void trs_import(struct trs_control_type *control,
                void **data,
                ipc_ *status,
                ipc_ n,
                const char *H_type,
                ipc_ H_ne,
                const ipc_ *H_row,
                const ipc_ *H_col,
                const ipc_ *H_ptr);

// Copies the pattern of the positive definite M, as trs_import does that of H. "zero" and "none" are
// not types of M, and n is ignored.
void trs_import_m(void **data,
                  ipc_ *status,
                  ipc_ n,
                  const char *M_type,
                  ipc_ M_ne,
                  const ipc_ *M_row,
                  const ipc_ *M_col,
                  const ipc_ *M_ptr);

// Copies the pattern of the m by n matrix A of the constraints Ax = 0, as "coordinate",
// "sparse_by_rows" (m + 1 row starts) or "dense" (row after row). Rows may be dependent or empty.
// m = 0 removes the constraints.
void trs_import_a(void **data,
                  ipc_ *status,
                  ipc_ m,
                  const char *A_type,
                  ipc_ A_ne,
                  const ipc_ *A_row,
                  const ipc_ *A_col,
                  const ipc_ *A_ptr);

// Writes to x a global minimiser of x'Hx/2 + c'x + f subject to ||x||_M <= radius and Ax = 0.
//
// The values are in the order of the imports, which also give their numbers: H_ne, M_ne, m and A_ne
// are ignored, and n must be the imported n. A NULL M_val means M = I, and a NULL A_val no
// constraints. y, unless NULL, gets the m multipliers with (H + lambda M) x + c + A'y = 0.
//
// The status is 0, or:
// - -1: no memory; -3: bad input; -79: a NULL argument; -26: an unknown solver name;
// - -15: M is not positive definite; -16: too ill-conditioned, or overflow;
// - -18: max_factorizations, with x the last trial point.
void trs_solve_problem(void **data,
                       ipc_ *status,
                       ipc_ n,
                       rpc_ radius,
                       rpc_ f,
                       const rpc_ *c,
                       ipc_ H_ne,
                       const rpc_ *H_val,
                       rpc_ *x,
                       ipc_ M_ne,
                       const rpc_ *M_val,
                       ipc_ m,
                       ipc_ A_ne,
                       const rpc_ *A_val,
                       rpc_ *y);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* GALAHAD_TRS_H */
