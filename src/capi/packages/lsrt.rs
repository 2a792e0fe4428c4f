//! The structs and functions of lsrt.

use super::{ipc_, rpc_};
use crate::capi::declare::*;
use crate::capi::golub_kahan::{self, GolubKahan, Settings, golub_kahan_inform, golub_kahan_settings};
use crate::capi::text::{Bool, Char};
use crate::secular::Limit;
use macro_rules_attribute::apply;
use std::ffi::c_void;

package!(
    "lsrt",
    GolubKahan<rpc_>,
    lsrt_control_type,
    lsrt_inform_type,
    calls = [import_control],
    extensions = [distribute]
);

/// The controls of lsrt. lsrt_initialize writes the defaults.
#[apply(controls!)]
#[block("LSRT")]
#[repr(C)]
pub struct lsrt_control_type {
    /// Accepted and without effect: no indices are passed.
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
    /// The first step that is printed. Negative means 0.
    #[control("start-print" = -1)]
    pub start_print: ipc_,
    /// Only steps below this are printed. Negative means all.
    #[control("stop-print" = -1)]
    pub stop_print: ipc_,
    /// The steps from one printed row to the next.
    #[control("iterations-between-printing" = 1)]
    pub print_gap: ipc_,
    /// The tolerances do not count before this many steps. An exact solution stops the solve all the same.
    #[control("minimum-number-of-iterations" = -1)]
    pub itmin: ipc_,
    /// The most steps, of two products each. If negative, the solver runs to the tolerance, and gives -18
    /// after 100 min(m, n) + 1000 steps.
    #[control("maximum-number-of-iterations" = -1)]
    pub itmax: ipc_,
    /// Accepted and without effect: the search for the multiplier runs until it converges.
    #[control("maximum-number-of-inner-iterations" = -1)]
    pub bitmax: ipc_,
    /// Keep at least this many basis vectors, even beyond the memory budget.
    #[control("number-extra-n-vectors-used" = 0)]
    pub extra_vectors: ipc_,
    /// Accepted and without effect, as in GALAHAD.
    #[control("stopping-rule" = 1)]
    pub stopping_rule: ipc_,
    /// Accepted and without effect, as in GALAHAD.
    #[control("bi-diagonal-solve-frequency" = 1)]
    pub freq: ipc_,
    /// Stop when ||A'(Ax - b) + lambda x|| is at most this times ||A'b||.
    #[control("relative-accuracy-required" = root_epsilon())]
    pub stop_relative: rpc_,
    /// Stop also when it is at most this.
    #[control("absolute-accuracy-required" = real(0.0))]
    pub stop_absolute: rpc_,
    /// If below 1, return the earliest iterate that has this fraction of the final decrease. It has no
    /// effect where lambda is known in advance, or x is inside the region.
    #[control("fraction-optimality-required" = real(1.0))]
    pub fraction_opt: rpc_,
    /// If positive, stop with -19 after this many wall-clock seconds, the caller's included.
    #[control("maximum-time-limit" = real(-1.0))]
    pub time_limit: rpc_,
    /// Keep only extra_vectors basis vectors. If more are needed, x takes a second pass.
    #[control("space-critical" = false)]
    pub space_critical: Bool,
    /// Accepted and without effect: freeing memory cannot fail.
    #[control("deallocate-error-fatal" = false)]
    pub deallocate_error_fatal: Bool,
    /// Starts each printed line. Its first and last characters, meant to be quotes, are dropped.
    #[control("output-line-prefix" = "\"\"")]
    pub prefix: [Char; 31],
}

/// What lsrt found.
#[repr(C)]
pub struct lsrt_inform_type {
    /// The status of the latest import or solve.
    pub status: ipc_,
    /// 1 if an allocation failed, and otherwise 0.
    pub alloc_status: ipc_,
    /// The name of the array that could not be allocated.
    pub bad_alloc: [Char; 81],
    /// The steps that grew the space in this solve.
    pub iter: ipc_,
    /// The dimension of the space that x lies in, or 0 if x is an iterate for a known lambda.
    pub iter_pass2: ipc_,
    /// The number of searches for lambda.
    pub biters: ipc_,
    /// The fewest trials in one of them.
    pub biter_min: ipc_,
    /// The most.
    pub biter_max: ipc_,
    /// The value of the objective.
    pub obj: rpc_,
    /// The lambda with A'(Ax - b) + lambda x = 0.
    pub multiplier: rpc_,
    /// ||x||.
    pub x_norm: rpc_,
    /// ||Ax - b||.
    pub r_norm: rpc_,
    /// ||A'(Ax - b) + lambda x||.
    pub Atr_norm: rpc_,
    /// The mean number of trials in a search.
    pub biter_mean: rpc_,
}

/// Minimises ||Ax - b||^2/2 + (weight/power) ||x||^power, by reverse communication. x and v have n entries
/// and u has m, and the three are separate.
///
/// On entry, *status is 1 for a new problem, with b in u. Then call again, changing nothing else, while it
/// is:
/// - 2: after u = u + A v;
/// - 3: after v = v + A'u.
///
/// It ends with 0, or:
/// - -1: no memory; -3: bad input; -79: a NULL argument; -25: no solve to continue;
/// - -16: overflow, or products that are not those of one matrix;
/// - -18: itmax = 0, or the safety limit; -19: time_limit.
#[unsafe(export_name = function!("solve_problem"))]
pub unsafe extern "C" fn solve_problem(
    data: *mut *mut c_void,
    status: *mut ipc_,
    m: ipc_,
    n: ipc_,
    power: rpc_,
    weight: rpc_,
    x: *mut rpc_,
    u: *mut rpc_,
    v: *mut rpc_,
) {
    let goal = Limit::Regularised { weight, power }.into();
    // SAFETY: the C caller keeps the contract that the header states.
    unsafe { golub_kahan::solve(PACKAGE, data, status, [m, n], goal, [x, u, v]) }
}

impl lsrt_control_type {
    pub(super) fn settings(&self) -> Settings<rpc_> {
        golub_kahan_settings!(self)
    }
}

impl lsrt_inform_type {
    pub(super) fn describe(&mut self, session: &mut GolubKahan<rpc_>) {
        self.obj = golub_kahan_inform!(self, session);
    }
}
