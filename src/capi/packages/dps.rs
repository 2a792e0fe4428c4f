//! The structs and functions of dps.

use super::sls::{sls_control_type, sls_inform_type};
use super::{ipc_, rpc_};
use crate::capi::boundary::Int;
use crate::capi::declare::*;
use crate::capi::diagonalising::{Diagonalising, Problem, Settings};
use crate::capi::solver_names::SolverName;
use crate::capi::text::Word;
use crate::capi::text::{Bool, Char};
use crate::diagonalising::Options;
use crate::secular::Limit;
use macro_rules_attribute::apply;
use std::ffi::c_void;

package!(
    "dps",
    Diagonalising<rpc_>,
    dps_control_type,
    dps_inform_type,
    calls = [reset_control, import_h],
    extensions = [set_threads, multiply_by_norm]
);

/// The controls of dps. dps_initialize writes the defaults.
#[apply(controls!)]
#[block("DPS")]
#[repr(C)]
pub struct dps_control_type {
    /// Whether row, column and pointer arrays count from 1.
    pub f_indexing: Bool,
    /// The unit for error messages and specfile warnings: 6 is stdout, 5 and any below 1 are silent, and
    /// any other N is the file fort.N.
    #[control("error-printout-device" = 6)]
    pub error: ipc_,
    /// The unit for progress, numbered in the same way.
    #[control("printout-device" = 6)]
    pub out: ipc_,
    /// If positive, each solve writes the diagonalised problem to problem_file.
    #[control("problem-device" = 0)]
    pub problem: ipc_,
    /// 0 prints nothing, 1 a table and any error, 2 more detail.
    #[control("print-level" = 0)]
    pub print_level: ipc_,
    /// Accepted and without effect: a solve always factorizes the values passed, and keeps the analysis of
    /// the imported pattern.
    #[control("has-h-changed" = 2)]
    pub new_h: ipc_,
    /// Accepted and without effect: no Taylor model is used.
    #[control("max-degree-taylor-approximant" = 3)]
    pub taylor_max_degree: ipc_,
    /// The smallest eigenvalue that a block of the norm may have. It is absolute.
    #[control("smallest-eigenvalue-allowed" = root_epsilon())]
    pub eigen_min: rpc_,
    /// Accepted and without effect: the diagonal problem needs no bounds, and wrong ones could only spoil
    /// it.
    #[control("lower-bound-on-multiplier" = lowest())]
    pub lower: rpc_,
    /// Accepted and without effect: the diagonal problem needs no bounds, and wrong ones could only spoil
    /// it.
    #[control("upper-bound-on-multiplier" = highest())]
    pub upper: rpc_,
    /// The relative error that x may have.
    #[control("stop-normal-case" = fine())]
    pub stop_normal: rpc_,
    /// Accepted and without effect: the relative test costs no more.
    #[control("stop-absolute-normal-case" = fine())]
    pub stop_absolute_normal: rpc_,
    /// Take M = L L', whatever D is.
    #[control("build-goldfarb-preconditioner" = false)]
    pub goldfarb: Bool,
    /// Accepted and without effect: memory is taken only as it is needed.
    #[control("space-critical" = false)]
    pub space_critical: Bool,
    /// Accepted and without effect: freeing memory cannot fail.
    #[control("deallocate-error-fatal" = false)]
    pub deallocate_error_fatal: Bool,
    /// The name of the problem file.
    #[control("problem-file" = "dps_problem.data")]
    pub problem_file: [Char; 31],
    /// "auto", a blank name and every name that GALAHAD knows choose our own engine; any other gives -26.
    #[control("symmetric-linear-equation-solver" = "auto")]
    pub symmetric_linear_solver: [Char; 31],
    /// Starts each printed line. Its first and last characters, meant to be quotes, are dropped.
    #[control("output-line-prefix" = "\"\"")]
    pub prefix: [Char; 31],
    /// relative_pivot_tolerance is the pivot threshold, kept between sqrt(epsilon) and 0.5. The rest is
    /// accepted and without effect: H is never scaled, and the ordering is our own.
    #[control(nested { statistics = 0 })]
    pub sls_control: sls_control_type,
}

/// The times of one solve.
#[repr(C)]
pub struct dps_time_type {
    /// CPU seconds in all.
    pub total: rpc_,
    /// Ordering the matrix.
    pub analyse: rpc_,
    /// Factorizing it.
    pub factorize: rpc_,
    /// The rest: products and triangular solves.
    pub solve: rpc_,
    /// The same in wall-clock seconds.
    pub clock_total: rpc_,
    pub clock_analyse: rpc_,
    pub clock_factorize: rpc_,
    pub clock_solve: rpc_,
}

/// What dps found.
#[repr(C)]
pub struct dps_inform_type {
    /// The status of the latest import or solve.
    pub status: ipc_,
    /// 1 if an allocation failed, and otherwise 0.
    pub alloc_status: ipc_,
    /// The 1 by 1 blocks of D that the norm has modified.
    pub mod_1by1: ipc_,
    /// The same for 2 by 2 blocks.
    pub mod_2by2: ipc_,
    /// The value of x'Hx/2 + c'x + f, or the largest real after an error.
    pub obj: rpc_,
    /// The same with the regularisation term, or the largest real for a trust region.
    pub obj_regularized: rpc_,
    /// The M-norm of x, or -1 after an error.
    pub x_norm: rpc_,
    /// The lambda with (H + lambda M) x + c = 0, or -1 after an error.
    pub multiplier: rpc_,
    /// max(0, -leftmost eigenvalue of (H, M)).
    pub pole: rpc_,
    /// Whether the multiplier is minus that eigenvalue.
    pub hard_case: Bool,
    /// The name of the array that could not be allocated.
    pub bad_alloc: [Char; 81],
    /// The times of this solve.
    pub time: dps_time_type,
    /// The size of the factor, the rank and the inertia.
    pub sls_inform: sls_inform_type,
}

/// Factorizes H = L D L', takes M = L |D| L', and writes to x a global minimiser of x'Hx/2 + c'x + f
/// subject to ||x||_M <= radius. ne is ignored, and n must be the imported n.
///
/// The status is 0, or: -1 without memory, -3 for bad input, -79 for a NULL argument, -26 for an unknown
/// solver name, -16 for overflow. x is then left alone.
#[unsafe(export_name = function!("solve_tr_problem"))]
pub unsafe extern "C" fn solve_tr_problem(
    data: *mut *mut c_void,
    status: *mut ipc_,
    n: ipc_,
    ne: ipc_,
    H_val: *mut rpc_,
    c: *mut rpc_,
    f: rpc_,
    radius: rpc_,
    x: *mut rpc_,
) {
    let _ = ne;
    let problem = Problem { h: Some(H_val), c, constant: f, limit: Limit::Radius(radius), x };
    // SAFETY: the C caller keeps the contract that the header states.
    unsafe { Diagonalising::solve(PACKAGE, data, status, n, problem) }
}

/// The same with (weight/power) ||x||_M^power added. With power = 2 it may be unbounded, which gives -7.
///
/// The weight comes BEFORE the power, unlike in every other package. So it does in GALAHAD's binary, though
/// its header names them the other way round.
#[unsafe(export_name = function!("solve_rq_problem"))]
pub unsafe extern "C" fn solve_rq_problem(
    data: *mut *mut c_void,
    status: *mut ipc_,
    n: ipc_,
    ne: ipc_,
    H_val: *mut rpc_,
    c: *mut rpc_,
    f: rpc_,
    weight: rpc_,
    power: rpc_,
    x: *mut rpc_,
) {
    let _ = ne;
    let problem = Problem { h: Some(H_val), c, constant: f, limit: Limit::Regularised { weight, power }, x };
    // SAFETY: the C caller keeps the contract that the header states.
    unsafe { Diagonalising::solve(PACKAGE, data, status, n, problem) }
}

/// As dps_solve_tr_problem, with the H and the M of the last solve of either kind. It factorizes nothing
/// and allocates nothing. Without such a solve since the import, the status is -31.
#[unsafe(export_name = function!("resolve_tr_problem"))]
pub unsafe extern "C" fn resolve_tr_problem(
    data: *mut *mut c_void,
    status: *mut ipc_,
    n: ipc_,
    c: *mut rpc_,
    f: rpc_,
    radius: rpc_,
    x: *mut rpc_,
) {
    let problem = Problem { h: None, c, constant: f, limit: Limit::Radius(radius), x };
    // SAFETY: the C caller keeps the contract that the header states.
    unsafe { Diagonalising::solve(PACKAGE, data, status, n, problem) }
}

/// The same for dps_solve_rq_problem. The weight comes BEFORE the power.
#[unsafe(export_name = function!("resolve_rq_problem"))]
pub unsafe extern "C" fn resolve_rq_problem(
    data: *mut *mut c_void,
    status: *mut ipc_,
    n: ipc_,
    c: *mut rpc_,
    f: rpc_,
    weight: rpc_,
    power: rpc_,
    x: *mut rpc_,
) {
    let problem = Problem { h: None, c, constant: f, limit: Limit::Regularised { weight, power }, x };
    // SAFETY: the C caller keeps the contract that the header states.
    unsafe { Diagonalising::solve(PACKAGE, data, status, n, problem) }
}

impl dps_control_type {
    pub(super) fn settings(&self) -> Settings<rpc_> {
        Settings {
            options: Options {
                least_eigenvalue: self.eigen_min,
                goldfarb: self.goldfarb.get(),
                pivot_threshold: self.sls_control.relative_pivot_tolerance,
                tolerance: self.stop_normal,
                threads: 0,
                host: crate::capi::workers::threads().host,
            },
            one_based: self.f_indexing.get(),
            solver: SolverName::new("symmetric_linear_solver", &self.symmetric_linear_solver),
            printer: printer!(self),
            problem_file: (self.problem > 0).then(|| Word::of(&self.problem_file)),
        }
    }
}

impl dps_inform_type {
    pub(super) fn describe(&mut self, session: &mut Diagonalising<rpc_>) {
        let (log, summary, [is_solved, is_regularised], modified) = session.results();
        let report = log.report;
        let objective =
            |is_known: bool, value: rpc_| if is_known { value + summary.constant } else { highest() };
        [self.mod_1by1, self.mod_2by2] = modified.map(Int::saturating);
        self.obj = objective(is_solved, report.objective);
        self.obj_regularized = objective(is_solved && is_regularised, report.regularised_objective);
        [self.x_norm, self.multiplier] =
            if is_solved { [report.norm, report.multiplier] } else { [real(-1.0); 2] };
        (self.pole, self.hard_case) = (log.pole, report.hard_case.into());
        let (time, [cpu, wall]) = (&mut self.time, summary.times.seconds());
        [time.total, _, time.analyse, time.factorize, time.solve] = cpu;
        [time.clock_total, _, time.clock_analyse, time.clock_factorize, time.clock_solve] = wall;
        self.sls_inform.describe(&log.shape, summary);
    }
}
