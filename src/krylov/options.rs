//! What the caller can ask of the Krylov solver, and what it reports.

use crate::real::Number;

/// Options of the Krylov solver. Start from `Options::default()` and set fields.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Options<T> {
    /// Stop when ‖Hx + λMx + c‖ is at most this times ‖c‖, both in the M⁻¹-norm. The default is √ε.
    pub relative_tolerance: T,
    /// Stop also when that residual is at most this. The default is 0.
    pub absolute_tolerance: T,
    /// Stop with [`Stop::ProductLimit`] after this many Lanczos steps. With the default, `None`,
    /// 100n + 1000 steps give [`Error::WorkLimit`](crate::Error::WorkLimit).
    pub max_products: Option<usize>,
    /// Look beyond the Krylov space of c, and return the global minimiser in the hard case too.
    /// It costs more products, and is off by default.
    pub require_global: bool,
    /// Stop where the conjugate-gradient path first meets the boundary of a [`Limit::Radius`](crate::Limit::Radius).
    pub steihaug_toint: bool,
    /// The most bytes to spend on Lanczos vectors; the default is 256 MiB. Beyond 32 MiB, or beyond this
    /// limit, only some are kept, and forming x takes a few more products: at worst twice as many.
    pub memory_limit: usize,
    /// Stop with [`Stop::ObjectiveFloor`] once ½xᵀHx + cᵀx is below this.
    pub objective_floor: Option<T>,
    pub(crate) tuning: Tuning<T>,
}

/// The controls that only GALAHAD's interface offers.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Tuning<T> {
    /// Keep this many Lanczos vectors, whatever the budget.
    pub least_stored: usize,
    /// The most products after the one that met the boundary.
    pub max_boundary_products: Option<usize>,
    /// Return the earliest iterate that has this fraction of the final decrease.
    pub fraction: T,
    /// A gradient of at most this norm counts as zero.
    pub zero_gradient: T,
    /// On the conjugate-gradient path GALAHAD counts the objective's constant against the floor.
    pub constant: T,
    pub stopping_rule: StoppingRule,
    /// Solve the tridiagonal problem only every so many steps.
    pub period: usize,
    /// Solve it at each of those steps even if that is not needed, for someone who is watching.
    pub watched: bool,
    /// The caller is another solver, which wants only x, and checks it itself.
    pub embedded: bool,
}

/// The factor on the relative tolerance.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(not(feature = "capi"), allow(dead_code, reason = "only C callers choose a rule"))]
pub(crate) enum StoppingRule {
    One,
    /// min(1, ‖x‖)
    Length,
    /// min(1, ‖x‖ / max(1, σ))
    LengthOverWeight,
}

impl<T: Number> Default for Options<T> {
    fn default() -> Self {
        Self {
            relative_tolerance: T::epsilon().sqrt(),
            absolute_tolerance: T::zero(),
            max_products: None,
            require_global: false,
            steihaug_toint: false,
            memory_limit: 256 << 20,
            objective_floor: None,
            tuning: Tuning {
                least_stored: 0,
                max_boundary_products: None,
                fraction: T::one(),
                zero_gradient: T::zero(),
                constant: T::zero(),
                stopping_rule: StoppingRule::One,
                period: 1,
                watched: false,
                embedded: false,
            },
        }
    }
}

impl<T: Number> Options<T> {
    pub(super) fn boundary_floor(&self) -> T {
        self.objective_floor.unwrap_or(T::neg_infinity())
    }

    pub(super) fn path_floor(&self) -> T {
        self.boundary_floor() - self.tuning.constant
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
    /// [`Options::max_products`] was reached. x is the best point so far.
    ProductLimit,
    /// The objective fell below [`Options::objective_floor`].
    ObjectiveFloor,
}

/// What a solve found.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Report<T> {
    /// Why the solve ended.
    pub stop: Stop,
    /// ½xᵀHx + cᵀx.
    pub objective: T,
    /// The objective plus (σ/p)‖x‖ᵖ, if the step is regularised.
    pub regularised_objective: T,
    /// λ in (H + λM)x + c = 0.
    pub multiplier: T,
    /// ‖x‖ in the M-norm.
    pub norm: T,
    /// ‖Hx + λMx + c‖ in the M⁻¹-norm, as the Lanczos recurrence gives it.
    pub residual: T,
    /// All the products with H that this solve asked for.
    pub products: usize,
    /// Whether a direction d with dᵀHd ≤ 0 was met.
    pub negative_curvature: bool,
    /// Whether λ is minus the leftmost eigenvalue, and x has a part along its eigenvector.
    pub hard_case: bool,
    /// The Lanczos steps from c that this solve made.
    pub(crate) steps: usize,
    /// The dimension of the space that x lies in, or 0 if x is on the conjugate-gradient path.
    #[cfg_attr(not(feature = "capi"), allow(dead_code, reason = "only C callers see it"))]
    pub(crate) dimension: usize,
    /// Whether the limit binds.
    pub(crate) binding: bool,
}
