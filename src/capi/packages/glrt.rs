//! The structs and functions of glrt.

use super::{ipc_, rpc_};
use crate::capi::declare::*;
use crate::capi::krylov::{self, Krylov, Settings, krylov_inform, krylov_settings, zero_gradient};
use crate::capi::status::GLRT_RESTART;
use crate::capi::text::{Bool, Char};
use crate::krylov::StoppingRule;
use crate::secular::Limit;
use macro_rules_attribute::apply;
use std::ffi::c_void;

package!(
    "glrt",
    Krylov<rpc_>,
    glrt_control_type,
    glrt_inform_type,
    calls = [import_control],
    extensions = [require_global, distribute]
);

/// The controls of glrt. glrt_initialize writes the defaults.
#[apply(controls!)]
#[block("GLRT")]
#[repr(C)]
pub struct glrt_control_type {
    /// Accepted and without effect: no indices are passed.
    pub f_indexing: Bool,
    /// The unit for error messages and specfile warnings: 6 is stdout, 5 and any below 1 are silent, and any
    /// other N is the file fort.N.
    #[control("error-printout-device" = 6)]
    pub error: ipc_,
    /// The unit for progress, numbered in the same way.
    #[control("printout-device" = 6)]
    pub out: ipc_,
    /// 0 prints nothing, 1 a table and any error, 2 more detail.
    #[control("print-level" = 0)]
    pub print_level: ipc_,
    /// The most Lanczos steps, one product each. If negative, the solver runs to the tolerance, and gives
    /// -18 after 100 n + 1000 steps.
    #[control("maximum-number-of-iterations" = -1)]
    pub itmax: ipc_,
    /// Multiplies stop_relative by min(1, ||x||) if 1, by min(1, ||x|| / max(1, weight)) if 2, and
    /// otherwise by 1.
    #[control("stopping-rule" = 1)]
    pub stopping_rule: ipc_,
    /// Solve the tridiagonal problem, and test for convergence, only every so many steps.
    #[control("tri-diagonal-solve-frequency" = 1)]
    pub freq: ipc_,
    /// Keep at least this many Lanczos vectors, even beyond the memory budget.
    #[control("number-extra-n-vectors-used" = 0)]
    pub extra_vectors: ipc_,
    /// Accepted and without effect: the Ritz file needs no unit.
    #[control("ritz-printout-device" = 34)]
    pub ritz_printout_device: ipc_,
    /// Stop when the residual of (H + lambda M) x + c = 0, in the norm of the inverse of M, is at most this
    /// times that of c.
    #[control("relative-accuracy-required" = root_epsilon())]
    pub stop_relative: rpc_,
    /// Stop also when that residual is at most this.
    #[control("absolute-accuracy-required" = real(0.0))]
    pub stop_absolute: rpc_,
    /// If below 1, return the earliest iterate that has this fraction of the final decrease.
    #[control("fraction-optimality-required" = real(1.0))]
    pub fraction_opt: rpc_,
    /// If the squared norm of c is at most this, x = 0. A value above the default also applies to the
    /// residual.
    #[control("zero-gradient-tolerance" = zero_gradient())]
    pub rminvr_zero: rpc_,
    /// The constant term of the objective.
    #[control("constant-term-in-objective" = real(0.0))]
    pub f_0: rpc_,
    /// Whether M is the identity. If not, the solver asks for products with its inverse.
    #[control("two-norm-regularisation" = true)]
    pub unitm: Bool,
    /// Accepted and without effect: every x that is returned has c'x <= 0.
    #[control("impose-initial-descent" = false)]
    pub impose_descent: Bool,
    /// Keep only extra_vectors Lanczos vectors, and make the others again in a second pass.
    #[control("space-critical" = false)]
    pub space_critical: Bool,
    /// Accepted and without effect: freeing memory cannot fail.
    #[control("deallocate-error-fatal" = false)]
    pub deallocate_error_fatal: Bool,
    /// Write the Ritz values of each step to ritz_file_name.
    #[control("print-ritz-values" = false)]
    pub print_ritz_values: Bool,
    /// The name of that file.
    #[control("ritz-file-name" = "glrt_ritz.dat")]
    pub ritz_file_name: [Char; 31],
    /// Starts each printed line. Its first and last characters, meant to be quotes, are dropped.
    #[control("output-line-prefix" = "\"\"")]
    pub prefix: [Char; 31],
}

/// What glrt found.
#[repr(C)]
pub struct glrt_inform_type {
    /// The status of the latest import or solve.
    pub status: ipc_,
    /// 1 if an allocation failed, and otherwise 0.
    pub alloc_status: ipc_,
    /// The name of the array that could not be allocated.
    pub bad_alloc: [Char; 81],
    /// The Lanczos steps of this solve.
    pub iter: ipc_,
    /// The dimension of the space that x lies in, or 0 if power is 2.
    pub iter_pass2: ipc_,
    /// The value of x'Hx/2 + c'x + f_0.
    pub obj: rpc_,
    /// That plus (weight / power) ||x||^power.
    pub obj_regularized: rpc_,
    /// The lambda with (H + lambda M) x + c = 0.
    pub multiplier: rpc_,
    /// The M-norm of x.
    pub xpo_norm: rpc_,
    /// The smallest Ritz value. The largest real if it was not needed.
    pub leftmost: rpc_,
    /// Whether a direction d with d'Hd <= 0 was met.
    pub negative_curvature: Bool,
    /// Whether x has a part along a leftmost eigenvector, of the tridiagonal or, after a global search, of
    /// (H, M).
    pub hard_case: Bool,
}

/// Minimises x'Hx/2 + c'x + f_0 + (weight / power) ||x||_M^power, with power >= 2 and weight >= 0, by
/// reverse communication. x, r and vector are three separate arrays of length n.
///
/// On entry, *status is 1 for a new problem, or 6 for the last one with a new weight or power; either
/// way r holds c. Then call again, changing nothing else, for as long as *status asks:
/// - 2: replace vector by the inverse of M times vector;
/// - 3: replace vector by H times vector;
/// - 4: put c back in r. GALAHAD asks for this; this library never does.
///
/// With status 0, x is the solution and r is Hx + c. Negative statuses are:
/// - -1: no memory; -3: bad input; -15: M is not positive definite; -16: overflow;
/// - -7: unbounded along x + t vector; -18: a step limit, with x the best point so far;
/// - -25: there is no solve to continue; -79: a NULL argument.
#[unsafe(export_name = function!("solve_problem"))]
pub unsafe extern "C" fn solve_problem(
    data: *mut *mut c_void,
    status: *mut ipc_,
    n: ipc_,
    power: rpc_,
    weight: rpc_,
    x: *mut rpc_,
    r: *mut rpc_,
    vector: *mut rpc_,
) {
    // SAFETY: the C caller keeps the contract that the header states.
    unsafe { krylov::solve(PACKAGE, data, status, n, Limit::Regularised { weight, power }, [x, r, vector]) }
}

impl glrt_control_type {
    pub(super) fn settings(&self) -> Settings<rpc_> {
        let mut settings = krylov_settings!(self, restart_entry = GLRT_RESTART);
        settings.refuses_low_entries = true;
        settings.options.tuning.period = limit(self.freq).unwrap_or(1).max(1);
        settings.options.tuning.stopping_rule = match self.stopping_rule {
            1 => StoppingRule::Length,
            2 => StoppingRule::LengthOverWeight,
            _ => StoppingRule::One,
        };
        settings
    }
}

impl glrt_inform_type {
    pub(super) fn describe(&mut self, session: &mut Krylov<rpc_>) {
        let report = krylov_inform!(self, session).report;
        (self.obj_regularized, self.xpo_norm) = (report.regularised_objective, report.norm);
    }
}
