//! The structs of the unsymmetric solver, which those of sbls embed.

use super::gls::{gls_ainfo_type, gls_finfo_type, gls_sinfo_type};
use super::{ipc_, rpc_};
use crate::capi::declare::*;
use crate::capi::text::{Bool, Char};
use macro_rules_attribute::apply;

/// The controls of GALAHAD's unsymmetric solver. Only error has an effect: it takes the warnings of a ULS
/// block.
#[apply(controls!)]
#[block("ULS")]
#[repr(C)]
pub struct uls_control_type {
    pub f_indexing: Bool,
    #[control("error-printout-device" = 6)]
    pub error: ipc_,
    #[control("warning-printout-device" = 6)]
    pub warning: ipc_,
    #[control("printout-device" = 6)]
    pub out: ipc_,
    #[control("print-level" = 0)]
    pub print_level: ipc_,
    #[control("print-level-solver" = 0)]
    pub print_level_solver: ipc_,
    #[control("initial-fill-in-factor" = 3)]
    pub initial_fill_in_factor: ipc_,
    #[control("minimum-real-factor-size" = 10000)]
    pub min_real_factor_size: ipc_,
    #[control("minimum-integer-factor-size" = 10000)]
    pub min_integer_factor_size: ipc_,
    #[control("maximum-factor-size" = 2147483647)]
    pub max_factor_size: i64,
    #[control("blas-block-for-size-factorize" = 16)]
    pub blas_block_size_factorize: ipc_,
    #[control("blas-block-size-for-solve" = 16)]
    pub blas_block_size_solve: ipc_,
    #[control("pivot-control" = 1)]
    pub pivot_control: ipc_,
    #[control("pivot-search-limit" = 0)]
    pub pivot_search_limit: ipc_,
    #[control("minimum-block-size-for-btf" = 1)]
    pub minimum_size_for_btf: ipc_,
    #[control("max-iterative-refinements" = 0)]
    pub max_iterative_refinements: ipc_,
    #[control("stop-if-singular" = false)]
    pub stop_if_singular: Bool,
    #[control("array-increase-factor" = real(2.0))]
    pub array_increase_factor: rpc_,
    #[control("switch-to-full-code-density" = real(0.5))]
    pub switch_to_full_code_density: rpc_,
    #[control("array-decrease-factor" = real(2.0))]
    pub array_decrease_factor: rpc_,
    #[control("relative-pivot-tolerance" = real(0.01))]
    pub relative_pivot_tolerance: rpc_,
    #[control("absolute-pivot-tolerance" = epsilons(1))]
    pub absolute_pivot_tolerance: rpc_,
    #[control("zero-tolerance" = real(0.0))]
    pub zero_tolerance: rpc_,
    #[control("acceptable-residual-relative" = epsilons(10))]
    pub acceptable_residual_relative: rpc_,
    #[control("acceptable-residual-absolute" = epsilons(10))]
    pub acceptable_residual_absolute: rpc_,
    #[control("output-line-prefix" = "\" - ULS:\"")]
    pub prefix: [Char; 31],
}

#[repr(C)]
pub struct ma48_ainfo_d {
    pub ops: rpc_,
    pub flag: ipc_,
    pub more: ipc_,
    pub lena_analyse: i64,
    pub lenj_analyse: i64,
    pub lena_factorize: i64,
    pub leni_factorize: i64,
    pub ncmpa: ipc_,
    pub rank: ipc_,
    pub drop: i64,
    pub struc_rank: ipc_,
    pub oor: i64,
    pub dup: i64,
    pub stat: ipc_,
    pub lblock: ipc_,
    pub sblock: ipc_,
    pub tblock: i64,
}

#[repr(C)]
pub struct ma48_finfo_d {
    pub ops: rpc_,
    pub flag: ipc_,
    pub more: ipc_,
    pub size_factor: i64,
    pub lena_factorize: i64,
    pub leni_factorize: i64,
    pub drop: i64,
    pub rank: ipc_,
    pub stat: ipc_,
}

#[repr(C)]
pub struct ma48_sinfo_d {
    pub flag: ipc_,
    pub more: ipc_,
    pub stat: ipc_,
}

/// There is no unsymmetric factorization here, so this stays zero.
#[repr(C)]
pub struct uls_inform_type {
    pub status: ipc_,
    pub alloc_status: ipc_,
    pub bad_alloc: [Char; 81],
    pub more_info: ipc_,
    pub out_of_range: i64,
    pub duplicates: i64,
    pub entries_dropped: i64,
    pub workspace_factors: i64,
    pub compresses: ipc_,
    pub entries_in_factors: i64,
    pub rank: ipc_,
    pub structural_rank: ipc_,
    pub pivot_control: ipc_,
    pub iterative_refinements: ipc_,
    pub alternative: Bool,
    pub solver: [Char; 21],
    pub gls_ainfo: gls_ainfo_type,
    pub gls_finfo: gls_finfo_type,
    pub gls_sinfo: gls_sinfo_type,
    pub ma48_ainfo_d: ma48_ainfo_d,
    pub ma48_finfo_d: ma48_finfo_d,
    pub ma48_sinfo_d: ma48_sinfo_d,
    pub lapack_error: ipc_,
}
