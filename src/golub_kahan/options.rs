//! What the caller can ask of the Golub–Kahan solver, and what it reports.

use crate::real::Number;
use std::time::Duration;

/// Options of the Golub–Kahan solver. Start from `Options::default()` and set fields.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Options<T> {
    /// Stop when ‖Aᵀr + λx‖ is at most this times ‖Aᵀb‖. The default is √ε.
    pub relative_tolerance: T,
    /// Stop also when it is at most this. The default is 0.
    pub absolute_tolerance: T,
    /// Stop with [`Stop::StepLimit`] after this many steps, each of two products. With the default, `None`,
    /// 100 min(m, n) + 1000 steps give [`Error::WorkLimit`](crate::Error::WorkLimit).
    pub max_steps: Option<usize>,
    /// Stop with [`Stop::TimeLimit`] after this long, the caller's products included.
    pub time_limit: Option<Duration>,
    /// Stop where the path of LSQR first meets the boundary of a trust region.
    pub steihaug_toint: bool,
    /// The most bytes to spend on the basis; the default is 256 MiB. Beyond it, forming x takes a second pass.
    pub memory_limit: usize,
    /// Keep this many vectors, whatever that limit.
    pub(crate) least_stored: usize,
    /// The tolerances do not count before so many steps.
    pub(crate) min_steps: usize,
    /// The most steps after the one that met the boundary.
    pub(crate) max_boundary_steps: Option<usize>,
    /// Return the earliest iterate that has this fraction of the final decrease.
    pub(crate) fraction: T,
    /// Solve the small problem at each step, for someone who is watching.
    pub(crate) watched: bool,
}

impl<T: Number> Default for Options<T> {
    fn default() -> Self {
        Self {
            relative_tolerance: T::epsilon().sqrt(),
            absolute_tolerance: T::zero(),
            max_steps: None,
            time_limit: None,
            steihaug_toint: false,
            memory_limit: 256 << 20,
            least_stored: 0,
            min_steps: 0,
            max_boundary_steps: None,
            fraction: T::one(),
            watched: false,
        }
    }
}

/// Why a solve ended.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stop {
    /// The residual met the tolerance.
    #[default]
    Converged,
    /// [`Options::steihaug_toint`] was set, and the path met the boundary.
    Boundary,
    /// [`Options::max_steps`] was reached. x is the best point so far.
    StepLimit,
    /// [`Options::time_limit`] was reached. x is the last point of LSQR's path, or 0 if there is no such path.
    TimeLimit,
}

/// What a solve found. The norms are measured on x.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Report<T> {
    /// Why the solve ended.
    pub stop: Stop,
    /// The value of the goal. For a trust region it is ‖Ax − b‖.
    pub objective: T,
    /// λ in Aᵀ(Ax − b) + λx = 0.
    pub multiplier: T,
    /// ‖x‖.
    pub norm: T,
    /// ‖Ax − b‖.
    pub misfit: T,
    /// ‖Aᵀ(Ax − b) + λx‖.
    pub residual: T,
    /// The steps that grew the space in this solve.
    pub steps: usize,
    /// All the products with A and with Aᵀ that this solve asked for.
    pub products: usize,
    /// The dimension of the space that x lies in, or 0 if x is on LSQR's path.
    #[cfg_attr(not(feature = "capi"), allow(dead_code, reason = "only C callers see it"))]
    pub(crate) dimension: usize,
}
