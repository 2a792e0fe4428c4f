//! The structs and functions of rqs.

use super::ir::{ir_control_type, ir_inform_type};
use super::sls::{sls_control_type, sls_inform_type};
use super::{ipc_, rpc_};
use crate::capi::clock::write_times;
use crate::capi::declare::*;
use crate::capi::direct::{self, Arrays, Direct, Settings, direct_inform, direct_settings};
use crate::capi::solver_names::SolverName;
use crate::capi::text::{Bool, Char};
use crate::secular::Limit;
use macro_rules_attribute::apply;
use std::ffi::c_void;

package!(
    "rqs",
    Direct<rpc_>,
    rqs_control_type,
    rqs_inform_type,
    calls = [reset_control, import_h, import_m_and_a],
    extensions = [set_threads]
);

/// The controls of rqs. rqs_initialize writes the defaults.
#[apply(controls!)]
#[block("RQS")]
#[repr(C)]
pub struct rqs_control_type {
    /// Whether row, column and pointer arrays count from 1.
    pub f_indexing: Bool,
    /// The unit for error messages and specfile warnings: 6 is stdout, 5 and any below 1 are silent, and any
    /// other N is the file fort.N.
    #[control("error-printout-device" = 6)]
    pub error: ipc_,
    /// The unit for progress, numbered in the same way.
    #[control("printout-device" = 6)]
    pub out: ipc_,
    /// If positive, each solve writes its data to problem_file.
    #[control("problem-device" = 0)]
    pub problem: ipc_,
    /// 0 prints nothing, 1 a table and any error, 2 more detail.
    #[control("print-level" = 0)]
    pub print_level: ipc_,
    /// 1 forces the dense engine. Otherwise the structure chooses the engine.
    #[control("use-dense-factorization" = 0)]
    pub dense_factorization: ipc_,
    /// 0 says that the values of H have not changed, so that the last factorization may serve again. The
    /// claim is checked.
    #[control("has-h-changed" = 2)]
    pub new_h: ipc_,
    /// The same for M.
    #[control("has-m-changed" = 2)]
    pub new_m: ipc_,
    /// The same for A.
    #[control("has-a-changed" = 2)]
    pub new_a: ipc_,
    /// If positive, a solve that needs more factorizations ends with -18.
    #[control("factorization-limit" = -1)]
    pub max_factorizations: ipc_,
    /// Accepted and without effect: Lanczos on the factorization takes the place of inverse iteration.
    #[control("inverse-iteration-limit" = 2)]
    pub inverse_itmax: ipc_,
    /// Accepted and without effect: Lanczos on the factorization takes the place of Taylor models.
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
    /// How far, relatively, the multiplier may lie below one that is proved large enough.
    #[control("stop-hard-case" = hard_case_tolerance())]
    pub stop_hard: rpc_,
    /// Accepted and without effect: Lanczos on the factorization takes the place of inverse iteration.
    #[control("start-inverse-iteration-tolerance" = real(0.5))]
    pub start_invit_tol: rpc_,
    /// Accepted and without effect: as start_invit_tol.
    #[control("start-max-inverse-iteration-tolerance" = real(0.1))]
    pub start_invitmax_tol: rpc_,
    /// Whether to start from initial_multiplier.
    #[control("use-initial-multiplier" = false)]
    pub use_initial_multiplier: Bool,
    /// Accepted and without effect: the search for an eigenvector always starts from a seeded vector.
    #[control("initialize-approximate-eigenvector" = true)]
    pub initialize_approx_eigenvector: Bool,
    /// Accepted and without effect: memory is taken only as it is needed.
    #[control("space-critical" = false)]
    pub space_critical: Bool,
    /// Accepted and without effect: freeing memory cannot fail.
    #[control("deallocate-error-fatal" = false)]
    pub deallocate_error_fatal: Bool,
    /// The name of the problem file.
    #[control("problem-file" = "rqs_problem.data")]
    pub problem_file: [Char; 31],
    /// Checked when there are constraints. "auto", a blank name and every name that GALAHAD knows choose
    /// our own engine; any other gives -26.
    #[control("symmetric-linear-equation-solver" = "auto")]
    pub symmetric_linear_solver: [Char; 31],
    /// The same, without constraints.
    #[control("definite-linear-equation-solver" = "auto")]
    pub definite_linear_solver: [Char; 31],
    /// Starts each printed line. Its first and last characters, meant to be quotes, are dropped.
    #[control("output-line-prefix" = "\"\"")]
    pub prefix: [Char; 31],
    /// Accepted and without effect: the engines need no tuning.
    #[control(nested {})]
    pub sls_control: sls_control_type,
    /// Accepted and without effect: refinement goes on for as long as it gains.
    #[control(nested {})]
    pub ir_control: ir_control_type,
}

/// The times of one solve.
#[repr(C)]
pub struct rqs_time_type {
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
    /// The same five in wall-clock seconds.
    pub clock_total: rpc_,
    pub clock_assemble: rpc_,
    pub clock_analyse: rpc_,
    pub clock_factorize: rpc_,
    pub clock_solve: rpc_,
}

/// One trial of the search for the multiplier.
#[repr(C)]
pub struct rqs_history_type {
    /// The multiplier that was tried.
    pub lambda: rpc_,
    /// The M-norm of its x.
    pub x_norm: rpc_,
}

/// What rqs found.
#[repr(C)]
pub struct rqs_inform_type {
    /// The status of the latest import or solve.
    pub status: ipc_,
    /// 1 if an allocation failed, and otherwise 0.
    pub alloc_status: ipc_,
    /// The factorizations of H + lambda M in this solve. It may be 0.
    pub factorizations: ipc_,
    /// The number of entries in the factor.
    pub max_entries_factors: i64,
    /// The number of entries in history.
    pub len_history: ipc_,
    /// The value of x'Hx/2 + c'x + f.
    pub obj: rpc_,
    /// That plus (weight / power) ||x||^power.
    pub obj_regularized: rpc_,
    /// The M-norm of x.
    pub x_norm: rpc_,
    /// The lambda with (H + lambda M) x + c + A'y = 0.
    pub multiplier: rpc_,
    /// max(0, -leftmost eigenvalue) from the diagonal and small dense engines, and a lower bound on it from
    /// the others.
    pub pole: rpc_,
    /// Whether a dense engine ran.
    pub dense_factorization: Bool,
    /// Whether the multiplier is minus the leftmost eigenvalue.
    pub hard_case: Bool,
    /// The name of the array that could not be allocated.
    pub bad_alloc: [Char; 81],
    /// The times of this solve.
    pub time: rqs_time_type,
    /// Trial multipliers before the last, with their ||x||.
    pub history: [rqs_history_type; 100],
    /// The engine and the size of its factor.
    pub sls_inform: sls_inform_type,
    /// The residual of the answer.
    pub ir_inform: ir_inform_type,
}

/// Writes to x a global minimiser of x'Hx/2 + c'x + f + (weight / power) ||x||_M^power subject to Ax =
/// 0, with power >= 2 and weight > 0.
///
/// The values are in the order of the imports, which also give their numbers: H_ne, M_ne, m and A_ne
/// are ignored, and n must be the imported n. A NULL M_val means M = I, and a NULL A_val no
/// constraints. y, unless NULL, gets the m multipliers with (H + lambda M) x + c + A'y = 0.
///
/// The status is 0, or:
/// - -1: no memory; -3: bad input; -79: a NULL argument; -26: an unknown solver name;
/// - -7 or -10: power is 2 and the problem is unbounded;
/// - -15: M is not positive definite; -16: too ill-conditioned, or overflow;
/// - -18: max_factorizations, with x the last trial point.
#[unsafe(export_name = function!("solve_problem"))]
pub unsafe extern "C" fn solve_problem(
    data: *mut *mut c_void,
    status: *mut ipc_,
    n: ipc_,
    power: rpc_,
    weight: rpc_,
    f: rpc_,
    c: *const rpc_,
    H_ne: ipc_,
    H_val: *const rpc_,
    x: *mut rpc_,
    M_ne: ipc_,
    M_val: *const rpc_,
    m: ipc_,
    A_ne: ipc_,
    A_val: *const rpc_,
    y: *mut rpc_,
) {
    let _ = (H_ne, M_ne, m, A_ne);
    let arrays = Arrays { c, h: H_val, m: M_val, a: A_val, x, y };
    // SAFETY: the C caller keeps the contract that the header states.
    unsafe { direct::solve(PACKAGE, data, status, n, Limit::Regularised { weight, power }, f, arrays) }
}

/// GALAHAD's default is a constant that suits only double precision.
pub(super) fn hard_case_tolerance() -> rpc_ {
    if size_of::<rpc_>() == size_of::<f64>() { real(1e-12) } else { fine() }
}

impl rqs_control_type {
    pub(super) fn settings(&self) -> Settings<rpc_> {
        Settings { lists_short_trials: true, ..direct_settings!(self) }
    }
}

impl rqs_inform_type {
    pub(super) fn describe(&mut self, session: &mut Direct<rpc_>) {
        self.obj_regularized = direct_inform!(self, session);
    }
}
