//! The structs and functions of llsr.

use super::ir::{ir_control_type, ir_inform_type};
use super::sbls::{sbls_control_type, sbls_inform_type};
use super::sls::{sls_control_type, sls_inform_type};
use super::{ipc_, rpc_};
use crate::capi::clock::write_times;
use crate::capi::declare::*;
use crate::capi::direct::search_options;
use crate::capi::least_squares::{
    self, Arrays, LeastSquares, Settings, least_squares_inform, least_squares_settings,
};
use crate::capi::solver_names::SolverName;
use crate::capi::text::{Bool, Char};
use crate::secular::Limit;
use macro_rules_attribute::apply;
use std::ffi::c_void;

package!(
    "llsr",
    LeastSquares<rpc_>,
    llsr_control_type,
    llsr_inform_type,
    calls = [reset_control, import_a_and_scaling],
    extensions = [set_threads]
);

/// The controls of llsr. llsr_initialize writes the defaults.
#[apply(controls!)]
#[block("LLSR")]
#[repr(C)]
pub struct llsr_control_type {
    /// Whether row, column and pointer arrays count from 1.
    pub f_indexing: Bool,
    /// The unit for error messages and specfile warnings: 6 is stdout, 5 and any below 1 are silent, and
    /// any other N is the file fort.N.
    #[control("error-printout-device" = 6)]
    pub error: ipc_,
    /// The unit for progress, numbered in the same way.
    #[control("printout-device" = 6)]
    pub out: ipc_,
    /// 0 prints nothing, 1 a table and any error, 2 more detail.
    #[control("print-level" = 0)]
    pub print_level: ipc_,
    /// 0 says that the values of A have not changed, so that the last factorization may serve again. The
    /// claim is checked.
    #[control("has-a-changed" = 2)]
    pub new_a: ipc_,
    /// The same for S.
    #[control("has-s-changed" = 2)]
    pub new_s: ipc_,
    /// If positive, a solve that needs more factorizations ends with -18.
    #[control("factorization-limit" = -1)]
    pub max_factorizations: ipc_,
    /// Accepted and without effect: no Taylor model is used.
    #[control("max-degree-taylor-approximant" = 3)]
    pub taylor_max_degree: ipc_,
    /// The first trial multiplier, if use_initial_multiplier is set.
    #[control("initial-multiplier" = real(0.0))]
    pub initial_multiplier: rpc_,
    /// A lower bound on the first trial multiplier. A wrong one does not change the answer.
    #[control("lower-bound-on-multiplier" = lowest())]
    pub lower: rpc_,
    /// An upper bound, likewise.
    #[control("upper-bound-on-multiplier" = highest())]
    pub upper: rpc_,
    /// The relative error that x may have.
    #[control("stop-normal-case" = fine())]
    pub stop_normal: rpc_,
    /// Whether to start from initial_multiplier.
    #[control("use-initial-multiplier" = false)]
    pub use_initial_multiplier: Bool,
    /// Accepted and without effect: memory is taken only as it is needed.
    #[control("space-critical" = false)]
    pub space_critical: Bool,
    /// Accepted and without effect: freeing memory cannot fail.
    #[control("deallocate-error-fatal" = false)]
    pub deallocate_error_fatal: Bool,
    /// Checked if S is not diagonal. "auto", a blank name and every name that GALAHAD knows choose our own
    /// engine; any other gives -26.
    #[control("definite-linear-equation-solver" = "auto")]
    pub definite_linear_solver: [Char; 31],
    /// Starts each printed line. Its first and last characters, meant to be quotes, are dropped.
    #[control("output-line-prefix" = "\"\"")]
    pub prefix: [Char; 31],
    /// Its symmetric and definite solvers' names are checked in the same way. The rest is accepted and
    /// without effect: the structure and the condition of A choose the factorization.
    #[control(nested {})]
    pub sbls_control: sbls_control_type,
    /// Accepted and without effect: the engines need no tuning.
    #[control(nested { statistics = 0, ordering = -3, relative_pivot_tolerance = real(0.1) })]
    pub sls_control: sls_control_type,
    /// Accepted and without effect: the condition decides how often a solve is refined.
    #[control(nested {})]
    pub ir_control: ir_control_type,
}

/// The times of one solve.
#[repr(C)]
pub struct llsr_time_type {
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

/// One trial of the search for the multiplier.
#[repr(C)]
pub struct llsr_history_type {
    /// The multiplier that was tried.
    pub lambda: rpc_,
    /// The S-norm of x.
    pub x_norm: rpc_,
    /// ||Ax - b||. In history it stays 0.
    pub r_norm: rpc_,
}

/// What llsr found.
#[repr(C)]
pub struct llsr_inform_type {
    /// The status of the latest import or solve.
    pub status: ipc_,
    /// 1 if an allocation failed, and otherwise 0.
    pub alloc_status: ipc_,
    /// The factorizations that involved A in this solve.
    pub factorizations: ipc_,
    /// The number of entries in history.
    pub len_history: ipc_,
    /// ||Ax - b||. In history it stays 0.
    pub r_norm: rpc_,
    /// The S-norm of x.
    pub x_norm: rpc_,
    /// The lambda with A'(Ax - b) + lambda S x = 0.
    pub multiplier: rpc_,
    /// The name of the array that could not be allocated.
    pub bad_alloc: [Char; 81],
    /// The times of this solve.
    pub time: llsr_time_type,
    /// The trial multipliers before the last whose x was too short.
    pub history: [llsr_history_type; 100],
    /// The engine, and the size of its factor.
    pub sbls_inform: sbls_inform_type,
    /// Stays zero.
    pub sls_inform: sls_inform_type,
    /// The largest entry of b, and the norm of the residual of the optimality condition.
    pub ir_inform: ir_inform_type,
}

/// Writes to x the shortest minimiser of ||Ax - b||^2/2 + (weight/power) ||x||_S^power.
///
/// The values are in the order of the imports, which also give their numbers: A_ne and S_ne are ignored,
/// and m and n must be the imported ones. A NULL S_val means S = I.
///
/// The status is 0, or:
/// - -1: no memory; -3: bad input; -79: a NULL argument; -26: an unknown solver name;
/// - -15: S is not positive definite; -16: too ill-conditioned, or overflow;
/// - -18: max_factorizations, with x the last trial point.
#[unsafe(export_name = function!("solve_problem"))]
pub unsafe extern "C" fn solve_problem(
    data: *mut *mut c_void,
    status: *mut ipc_,
    m: ipc_,
    n: ipc_,
    power: rpc_,
    weight: rpc_,
    A_ne: ipc_,
    A_val: *const rpc_,
    b: *const rpc_,
    x: *mut rpc_,
    S_ne: ipc_,
    S_val: *const rpc_,
) {
    let _ = (A_ne, S_ne);
    let arrays = Arrays { a: A_val, b, s: S_val, x };
    // SAFETY: the C caller keeps the contract that the header states.
    unsafe {
        least_squares::solve(PACKAGE, data, status, [m, n], Limit::Regularised { weight, power }, arrays)
    }
}

impl llsr_control_type {
    pub(super) fn settings(&self) -> Settings<rpc_> {
        least_squares_settings!(self)
    }
}

impl llsr_inform_type {
    pub(super) fn describe(&mut self, session: &mut LeastSquares<rpc_>) {
        least_squares_inform!(self, session);
    }
}
