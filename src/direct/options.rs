//! What the caller can ask of the factorization solver, and what it reports.

use crate::real::Number;
use crate::threads::{Host, Threads};

/// The loosest tolerance that means something, and the tightest, in epsilons.
const LOOSEST: f64 = 0.01;
const TIGHTEST: f64 = 4.0;

/// Options of the factorization solver. Start from `Options::default()` and set fields.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Options<T> {
    /// The relative error that x may have. The default is ε^0.75.
    pub tolerance: T,
    /// λ may lie this far, relatively, below a shift that is proved definite. The default is ε^0.75.
    pub hard_case_tolerance: T,
    /// Fail with [`Error::WorkLimit`](crate::Error::WorkLimit) if more factorizations are needed.
    pub max_factorizations: Option<usize>,
    /// A first guess of λ. A poor one costs time, not accuracy.
    pub initial_multiplier: Option<T>,
    /// The most threads for a large factorization. The default, 0, means one for each processor, but no more
    /// than `OMP_NUM_THREADS`. The results do not depend on it.
    pub threads: usize,
    pub(crate) host: &'static Host,
    /// Where λ is expected. It steers the first trial only.
    pub(crate) expected_range: [T; 2],
    /// Return −H⁻¹c if H is positive definite, whatever the radius.
    pub(crate) force_newton: bool,
    pub(crate) force_dense: bool,
}

impl<T: Number> Default for Options<T> {
    fn default() -> Self {
        Self {
            tolerance: T::fine(),
            hard_case_tolerance: T::fine(),
            max_factorizations: None,
            initial_multiplier: None,
            threads: 0,
            host: Threads::default().host,
            expected_range: [T::neg_infinity(), T::infinity()],
            force_newton: false,
            force_dense: false,
        }
    }
}

impl<T: Number> Options<T> {
    pub(crate) fn workers(&self) -> Threads {
        Threads { count: self.threads, host: self.host }
    }

    /// The caller's guess, or else `own`, moved into the expected range.
    pub(super) fn first_multiplier(&self, own: Option<T>) -> Option<T> {
        let guess = self.initial_multiplier.filter(|guess| guess.is_finite()).or(own)?;
        Some(guess.max(self.expected_range[0]).min(self.expected_range[1]))
    }

    /// The tolerance, kept to where it means something.
    pub(crate) fn accuracy(&self) -> T {
        self.tolerance.max(T::of(TIGHTEST) * T::epsilon()).min(T::of(LOOSEST))
    }

    /// The larger of the two tolerances.
    pub(super) fn loosest_tolerance(&self) -> T {
        self.accuracy().max(self.hard_case_tolerance.min(T::of(LOOSEST)))
    }
}

/// What a solve found.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Report<T> {
    /// ½xᵀHx + cᵀx.
    pub objective: T,
    /// The objective plus (σ/p)‖x‖ᵖ, if the step is regularised.
    pub regularised_objective: T,
    /// λ in (H + λM)x + c + Aᵀy = 0.
    pub multiplier: T,
    /// ‖x‖ in the M-norm.
    pub norm: T,
    /// The largest entry of (H + λM)x + c + Aᵀy, in magnitude.
    pub residual: T,
    /// Whether λ is minus the leftmost eigenvalue, and x has a part along its eigenvector.
    pub hard_case: bool,
    /// The factorizations of H + λM that this solve made.
    pub factorizations: usize,
}
