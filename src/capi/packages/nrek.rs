//! The structs and functions of nrek.

use super::rqs::{hard_case_tolerance, rqs_control_type, rqs_inform_type};
use super::sls::{sls_control_type, sls_inform_type};
use super::{ipc_, rpc_};
use crate::capi::boundary::wide;
use crate::capi::clock::write_times;
use crate::capi::declare::*;
use crate::capi::direct::Arrays;
use crate::capi::extended::{Extended, Settings, extended_inform, extended_settings};
use crate::capi::solver_names::SolverName;
use crate::capi::text::{Bool, Char};
use crate::secular::Limit;
use macro_rules_attribute::apply;
use std::ffi::c_void;
use std::ptr::{null, null_mut};

package!(
    "nrek",
    Extended<rpc_>,
    nrek_control_type,
    nrek_inform_type,
    calls = [reset_control, import_h, s_import],
    extensions = [set_threads]
);

/// The controls of nrek. nrek_initialize writes the defaults.
#[apply(controls!)]
#[block("NREK")]
#[repr(C)]
pub struct nrek_control_type {
    /// Whether row, column and pointer arrays count from 1.
    pub f_indexing: Bool,
    /// The largest entry of (H + lambda S) x + c, over that of c if that exceeds 1.
    #[control("error-printout-device" = 6)]
    pub error: ipc_,
    /// The unit for progress, numbered in the same way.
    #[control("printout-device" = 6)]
    pub out: ipc_,
    /// 0 prints nothing, 1 a table and any error, 2 more detail.
    #[control("print-level" = 0)]
    pub print_level: ipc_,
    /// As it_max. The smaller counts.
    #[control("maximum-subspace-dimension" = -1)]
    pub eks_max: ipc_,
    /// If positive, a solve that needs more factorizations ends with -18, and x is its last trial point.
    #[control("maximum-number-of-iterations" = -1)]
    pub it_max: ipc_,
    /// The constant term of the objective.
    #[control("constant-term-in-objective" = real(0.0))]
    pub f: rpc_,
    /// The factor from a weight to the next that is suggested.
    #[control("weight-increase-factor" = real(2.0))]
    pub increase: rpc_,
    /// The relative error in x may be a hundredth of this.
    #[control("residual-accuracy" = real::<rpc_>(10.0) * root_epsilon::<rpc_>())]
    pub stop_residual: rpc_,
    /// Accepted and without effect: the space of each factorization is always kept orthogonal.
    #[control("reorthogonalize-vectors" = false)]
    pub reorthogonalize: Bool,
    /// Accepted and without effect: they choose between forms of a recurrence that is not used here.
    #[control("s-version-52" = true)]
    pub s_version_52: Bool,
    /// Accepted and without effect: the hard case is found without a change of c.
    #[control("perturb-c" = false)]
    pub perturb_c: Bool,
    /// Accepted and without effect: they choose between forms of a recurrence that is not used here.
    #[control("stop-check-all-orders" = false)]
    pub stop_check_all_orders: Bool,
    /// Says that H and S have not changed since the last solve, whose factorization may then serve again.
    /// The claim is checked. Before a solve has succeeded it gives -31.
    #[control("new-weight" = false)]
    pub new_weight: Bool,
    /// Says that H or S has new values, and overrides the flag above. The analysis is kept in any case.
    #[control("new-values" = false)]
    pub new_values: Bool,
    /// Accepted and without effect: memory is taken only as it is needed.
    #[control("space-critical" = false)]
    pub space_critical: Bool,
    /// Accepted and without effect: freeing memory cannot fail.
    #[control("deallocate-error-fatal" = false)]
    pub deallocate_error_fatal: Bool,
    /// "auto", a blank name and every name that GALAHAD knows choose our own engine; any other gives -26.
    #[control("linear-equation-solver" = "auto")]
    pub linear_solver: [Char; 31],
    /// The same, checked if there is an S.
    #[control("linear-equation-solver-for-S" = "auto")]
    pub linear_solver_for_s: [Char; 31],
    /// Starts each printed line. Its first and last characters, meant to be quotes, are dropped.
    #[control("output-line-prefix" = "\"\"")]
    pub prefix: [Char; 31],
    /// Accepted and without effect: the engines need no tuning.
    #[control(nested { statistics = 0, ordering = 0 })]
    pub sls_control: sls_control_type,
    /// Accepted and without effect: the engines need no tuning.
    #[control(nested "SLS-S" { statistics = 0, ordering = 0, prefix = "\" - S SLS:\"" })]
    pub sls_s_control: sls_control_type,
    /// Accepted and without effect: the small problem is always solved to working accuracy.
    #[control(nested {
        print_level = -1, prefix = "\" - RQS:\"", stop_normal = hard_case_tolerance(),
        sls_control.statistics = 0, sls_control.ordering = 0, sls_control.prefix = "\"\"",
        ir_control.required_residual_relative = real(0.001), ir_control.prefix = "\"\"",
    })]
    pub rqs_control: rqs_control_type,
}

/// The times of one solve.
#[repr(C)]
pub struct nrek_time_type {
    /// CPU seconds in all.
    pub total: rpc_,
    /// Checking and copying the values.
    pub assemble: rpc_,
    /// Ordering the matrix.
    pub analyse: rpc_,
    /// Factorizing it.
    pub factorize: rpc_,
    /// The rest: products and triangular solves.
    pub solve: rpc_,
    /// The same in wall-clock seconds.
    pub clock_total: rpc_,
    pub clock_assemble: rpc_,
    pub clock_analyse: rpc_,
    pub clock_factorize: rpc_,
    pub clock_solve: rpc_,
}

/// What nrek found.
#[repr(C)]
pub struct nrek_inform_type {
    /// The status of the latest import or solve.
    pub status: ipc_,
    /// 1 if an allocation failed, and otherwise 0.
    pub alloc_status: ipc_,
    /// The factorizations since the last solve that was not a re-solve. It may be 0.
    pub iter: ipc_,
    /// The Lanczos vectors that were made since then.
    pub n_vec: ipc_,
    /// The value of x'Hx/2 + c'x + f.
    pub obj: rpc_,
    /// The objective with the regularisation term.
    pub obj_regularized: rpc_,
    /// The S-norm of x.
    pub x_norm: rpc_,
    /// The lambda with (H + lambda S) x + c = 0.
    pub multiplier: rpc_,
    /// The last one that was accepted.
    pub weight: rpc_,
    /// increase times weight.
    pub next_weight: rpc_,
    /// The largest entry of (H + lambda S) x + c, over that of c if that exceeds 1.
    pub error: rpc_,
    /// The name of the array that could not be allocated.
    pub bad_alloc: [Char; 81],
    /// The times of this solve.
    pub time: nrek_time_type,
    /// The engine and the size of its factor.
    pub sls_inform: sls_inform_type,
    /// Stays zero.
    pub sls_s_inform: sls_inform_type,
    /// All that the same solve would report there.
    pub rqs_inform: rqs_inform_type,
}

/// Writes to x a global minimiser of x'Hx/2 + c'x + control.f + (weight/power) ||x||_S^power.
///
/// The values are in the order of the imports, which also give their numbers: H_ne and S_ne are ignored,
/// and n must be the imported n. A NULL S_val means S = I.
///
/// The status is 0, or:
/// - -1: no memory; -3: bad input; -79: a NULL argument; -26: an unknown solver name;
/// - -15: S is not positive definite; -16: too ill-conditioned, or overflow;
/// - -18: it_max or eks_max, with x the last trial point; -31: new_weight before a solve.
#[unsafe(export_name = function!("solve_problem"))]
pub unsafe extern "C" fn solve_problem(
    data: *mut *mut c_void,
    status: *mut ipc_,
    n: ipc_,
    H_ne: ipc_,
    H_val: *const rpc_,
    c: *const rpc_,
    power: rpc_,
    weight: rpc_,
    x: *mut rpc_,
    S_ne: ipc_,
    S_val: *const rpc_,
) {
    let _ = (H_ne, S_ne);
    let arrays = Arrays { c, h: H_val, m: S_val, a: null(), x, y: null_mut() };
    // SAFETY: the C caller keeps the contract that the header states.
    unsafe {
        Handle::work(PACKAGE, data, status, |session| {
            session.solve(wide(n), Limit::Regularised { weight, power }, arrays)
        })
    }
}

impl nrek_control_type {
    pub(super) fn settings(&self) -> Settings<rpc_> {
        extended_settings!(self, new_weight, increase)
    }
}

impl nrek_inform_type {
    pub(super) fn describe(&mut self, session: &mut Extended<rpc_>) {
        [self.weight, self.next_weight] = extended_inform!(self, session, rqs_inform);
        self.obj_regularized = self.rqs_inform.obj_regularized;
    }
}
