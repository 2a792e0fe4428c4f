//! The structs of the block solver, which llst and llsr embed.

use super::sls::{sls_control_type, sls_inform_type};
use super::uls::{uls_control_type, uls_inform_type};
use super::{ipc_, rpc_};
use crate::capi::boundary::Int;
use crate::capi::declare::*;
use crate::capi::direct::Summary;
use crate::capi::text::padded;
use crate::capi::text::{Bool, Char};
use crate::factor::Shape;
use macro_rules_attribute::apply;

/// The controls of GALAHAD's block solver. The names of the symmetric and the definite solver are checked,
/// and error takes the warnings of an SBLS block. The others have no effect.
#[apply(controls!)]
#[block("SBLS")]
#[repr(C)]
pub struct sbls_control_type {
    pub f_indexing: Bool,
    #[control("error-printout-device" = 6)]
    pub error: ipc_,
    #[control("printout-device" = 6)]
    pub out: ipc_,
    #[control("print-level" = 0)]
    pub print_level: ipc_,
    #[control("initial-integer-workspace" = 1000)]
    pub indmin: ipc_,
    #[control("initial-real-workspace" = 1000)]
    pub valmin: ipc_,
    #[control("initial-workspace-for-unsymmetric-solver" = 1000)]
    pub len_ulsmin: ipc_,
    #[control("maximum-refinements" = 1)]
    pub itref_max: ipc_,
    #[control("maximum-pcg-iterations" = 1000)]
    pub maxit_pcg: ipc_,
    #[control("has-a-changed" = 2)]
    pub new_a: ipc_,
    #[control("has-h-changed" = 2)]
    pub new_h: ipc_,
    #[control("has-c-changed" = 2)]
    pub new_c: ipc_,
    #[control("preconditioner-used" = 0)]
    pub preconditioner: ipc_,
    #[control("semi-bandwidth-for-band-preconditioner" = 5)]
    pub semi_bandwidth: ipc_,
    #[control("factorization-used" = 0)]
    pub factorization: ipc_,
    #[control("maximum-column-nonzeros-in-schur-complement" = 35)]
    pub max_col: ipc_,
    #[control("scaling-used" = 0)]
    pub scaling: ipc_,
    #[control("ordering-used" = 0)]
    pub ordering: ipc_,
    #[control("pivot-tolerance-used" = real(0.01))]
    pub pivot_tol: rpc_,
    #[control("pivot-tolerance-used-for-basis" = real(0.5))]
    pub pivot_tol_for_basis: rpc_,
    #[control("zero-pivot-tolerance" = epsilons(1))]
    pub zero_pivot: rpc_,
    #[control("static-pivoting-diagonal-perturbation" = real(0.0))]
    pub static_tolerance: rpc_,
    #[control("level-at-which-to-switch-to-static" = real(0.0))]
    pub static_level: rpc_,
    #[control("minimum-diagonal" = real(1e-05))]
    pub min_diagonal: rpc_,
    #[control("absolute-accuracy" = epsilon_to(0.33))]
    pub stop_absolute: rpc_,
    #[control("relative-accuracy" = epsilon_to(0.33))]
    pub stop_relative: rpc_,
    #[control("remove-linear-dependencies" = true)]
    pub remove_dependencies: Bool,
    #[control("find-basis-by-transpose" = true)]
    pub find_basis_by_transpose: Bool,
    #[control("affine-constraints" = false)]
    pub affine: Bool,
    #[control("allow-singular-preconditioner" = false)]
    pub allow_singular: Bool,
    #[control("perturb-to-make-+ve-definite" = true)]
    pub perturb_to_make_definite: Bool,
    #[control("get-norm-residual" = false)]
    pub get_norm_residual: Bool,
    #[control("check-for-reliable-basis" = true)]
    pub check_basis: Bool,
    #[control("space-critical" = false)]
    pub space_critical: Bool,
    #[control("deallocate-error-fatal" = false)]
    pub deallocate_error_fatal: Bool,
    #[control("symmetric-linear-equation-solver" = "auto")]
    pub symmetric_linear_solver: [Char; 31],
    #[control("definite-linear-equation-solver" = "auto")]
    pub definite_linear_solver: [Char; 31],
    #[control("unsymmetric-linear-equation-solver" = "getr")]
    pub unsymmetric_linear_solver: [Char; 31],
    #[control("output-line-prefix" = "\" - SBLS:\"")]
    pub prefix: [Char; 31],
    #[control(nested { statistics = 0 })]
    pub sls_control: sls_control_type,
    #[control(nested {})]
    pub uls_control: uls_control_type,
}

/// The times of one solve.
#[repr(C)]
pub struct sbls_time_type {
    pub total: rpc_,
    pub form: rpc_,
    pub factorize: rpc_,
    pub apply: rpc_,
    pub clock_total: rpc_,
    pub clock_form: rpc_,
    pub clock_factorize: rpc_,
    pub clock_apply: rpc_,
}

/// factorization is 1 for the normal equations and 2 for an augmented system, rank is m, and sls_inform
/// describes the factor.
#[repr(C)]
pub struct sbls_inform_type {
    pub status: ipc_,
    pub alloc_status: ipc_,
    pub bad_alloc: [Char; 81],
    pub sort_status: ipc_,
    pub factorization_integer: i64,
    pub factorization_real: i64,
    pub preconditioner: ipc_,
    pub factorization: ipc_,
    pub d_plus: ipc_,
    pub rank: ipc_,
    pub rank_def: Bool,
    pub perturbed: Bool,
    pub iter_pcg: ipc_,
    pub norm_residual: rpc_,
    pub alternative: Bool,
    pub time: sbls_time_type,
    pub sls_inform: sls_inform_type,
    pub uls_inform: uls_inform_type,
}

impl sbls_inform_type {
    pub(super) fn describe(&mut self, shape: &Shape, summary: &Summary<rpc_>, rows: usize) {
        self.sls_inform.describe(shape, summary);
        (self.status, self.bad_alloc, self.preconditioner) = (self.sls_inform.status, padded(""), 2);
        self.factorization = if shape.constraint_rank > 0 { 2 } else { 1 };
        (self.rank, self.d_plus) = (Int::saturating(rows), Int::saturating(summary.order));
        self.factorization_real = Int::saturating(shape.entries);
        let (time, [cpu, wall]) = (&mut self.time, summary.times.seconds());
        [time.total, _, time.form, time.factorize, time.apply] = cpu;
        [time.clock_total, _, time.clock_form, time.clock_factorize, time.clock_apply] = wall;
    }
}
