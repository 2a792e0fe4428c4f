/* The block solver's structs, which llst and llsr embed. */

#include "galahad_precision.h"
#include "galahad_cfunctions.h"
#include "galahad_sls.h"
#include "galahad_uls.h"

#ifndef GALAHAD_SBLS_H
#define GALAHAD_SBLS_H

/* Generated from the Rust source by `make headers`. Do not edit. */

#include <stdbool.h>
#include <stdint.h>

// The controls of GALAHAD's block solver. The names of the symmetric and the definite solver are checked,
// and error takes the warnings of an SBLS block. The others have no effect.
struct sbls_control_type {
    bool f_indexing;
    ipc_ error;
    ipc_ out;
    ipc_ print_level;
    ipc_ indmin;
    ipc_ valmin;
    ipc_ len_ulsmin;
    ipc_ itref_max;
    ipc_ maxit_pcg;
    ipc_ new_a;
    ipc_ new_h;
    ipc_ new_c;
    ipc_ preconditioner;
    ipc_ semi_bandwidth;
    ipc_ factorization;
    ipc_ max_col;
    ipc_ scaling;
    ipc_ ordering;
    rpc_ pivot_tol;
    rpc_ pivot_tol_for_basis;
    rpc_ zero_pivot;
    rpc_ static_tolerance;
    rpc_ static_level;
    rpc_ min_diagonal;
    rpc_ stop_absolute;
    rpc_ stop_relative;
    bool remove_dependencies;
    bool find_basis_by_transpose;
    bool affine;
    bool allow_singular;
    bool perturb_to_make_definite;
    bool get_norm_residual;
    bool check_basis;
    bool space_critical;
    bool deallocate_error_fatal;
    char symmetric_linear_solver[31];
    char definite_linear_solver[31];
    char unsymmetric_linear_solver[31];
    char prefix[31];
    struct sls_control_type sls_control;
    struct uls_control_type uls_control;
};

// The times of one solve.
struct sbls_time_type {
    rpc_ total;
    rpc_ form;
    rpc_ factorize;
    rpc_ apply;
    rpc_ clock_total;
    rpc_ clock_form;
    rpc_ clock_factorize;
    rpc_ clock_apply;
};

// factorization is 1 for the normal equations and 2 for an augmented system, rank is m, and sls_inform
// describes the factor.
struct sbls_inform_type {
    ipc_ status;
    ipc_ alloc_status;
    char bad_alloc[81];
    ipc_ sort_status;
    int64_t factorization_integer;
    int64_t factorization_real;
    ipc_ preconditioner;
    ipc_ factorization;
    ipc_ d_plus;
    ipc_ rank;
    bool rank_def;
    bool perturbed;
    ipc_ iter_pcg;
    rpc_ norm_residual;
    bool alternative;
    struct sbls_time_type time;
    struct sls_inform_type sls_inform;
    struct uls_inform_type uls_inform;
};

#endif  /* GALAHAD_SBLS_H */
