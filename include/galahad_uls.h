/* The unsymmetric solver's structs, which the block solver's embed. */

#include "galahad_precision.h"
#include "galahad_cfunctions.h"
#include "galahad_gls.h"

#ifndef GALAHAD_ULS_H
#define GALAHAD_ULS_H

/* Generated from the Rust source by `make headers`. Do not edit. */

#include <stdbool.h>
#include <stdint.h>

// The controls of GALAHAD's unsymmetric solver. Only error has an effect: it takes the warnings of a ULS
// block.
struct uls_control_type {
    bool f_indexing;
    ipc_ error;
    ipc_ warning;
    ipc_ out;
    ipc_ print_level;
    ipc_ print_level_solver;
    ipc_ initial_fill_in_factor;
    ipc_ min_real_factor_size;
    ipc_ min_integer_factor_size;
    int64_t max_factor_size;
    ipc_ blas_block_size_factorize;
    ipc_ blas_block_size_solve;
    ipc_ pivot_control;
    ipc_ pivot_search_limit;
    ipc_ minimum_size_for_btf;
    ipc_ max_iterative_refinements;
    bool stop_if_singular;
    rpc_ array_increase_factor;
    rpc_ switch_to_full_code_density;
    rpc_ array_decrease_factor;
    rpc_ relative_pivot_tolerance;
    rpc_ absolute_pivot_tolerance;
    rpc_ zero_tolerance;
    rpc_ acceptable_residual_relative;
    rpc_ acceptable_residual_absolute;
    char prefix[31];
};

struct ma48_ainfo_d {
    rpc_ ops;
    ipc_ flag;
    ipc_ more;
    int64_t lena_analyse;
    int64_t lenj_analyse;
    int64_t lena_factorize;
    int64_t leni_factorize;
    ipc_ ncmpa;
    ipc_ rank;
    int64_t drop;
    ipc_ struc_rank;
    int64_t oor;
    int64_t dup;
    ipc_ stat;
    ipc_ lblock;
    ipc_ sblock;
    int64_t tblock;
};

struct ma48_finfo_d {
    rpc_ ops;
    ipc_ flag;
    ipc_ more;
    int64_t size_factor;
    int64_t lena_factorize;
    int64_t leni_factorize;
    int64_t drop;
    ipc_ rank;
    ipc_ stat;
};

struct ma48_sinfo_d {
    ipc_ flag;
    ipc_ more;
    ipc_ stat;
};

// There is no unsymmetric factorization here, so this stays zero.
struct uls_inform_type {
    ipc_ status;
    ipc_ alloc_status;
    char bad_alloc[81];
    ipc_ more_info;
    int64_t out_of_range;
    int64_t duplicates;
    int64_t entries_dropped;
    int64_t workspace_factors;
    ipc_ compresses;
    int64_t entries_in_factors;
    ipc_ rank;
    ipc_ structural_rank;
    ipc_ pivot_control;
    ipc_ iterative_refinements;
    bool alternative;
    char solver[21];
    struct gls_ainfo_type gls_ainfo;
    struct gls_finfo_type gls_finfo;
    struct gls_sinfo_type gls_sinfo;
    struct ma48_ainfo_d ma48_ainfo_d;
    struct ma48_finfo_d ma48_finfo_d;
    struct ma48_sinfo_d ma48_sinfo_d;
    ipc_ lapack_error;
};

#endif  /* GALAHAD_ULS_H */
