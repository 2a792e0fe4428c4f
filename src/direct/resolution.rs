//! How finely factorizations can tell shifts apart.

use crate::real::{Number, ulps};

/// Rounding in a factorization moves an eigenvalue by up to so many epsilons of its rows.
const ROUNDING: f64 = 16.0;
/// What it usually moves it by, in epsilons of the 2-norms of those rows.
const USUAL_ROUNDING: f64 = 4.0;
/// The loosest tolerance for the hard case that means something.
const LOOSEST: f64 = 0.01;

pub(super) struct Resolution<T> {
    /// The size of the eigenvalues or, if H is zero, of λ.
    scale: T,
    /// How far, relatively, λ may lie below a shift that is proved definite.
    relative: T,
    /// Whether the rows of the eigenvector are all that counts. Constraints mix in the others. And once a
    /// factorization has contradicted an eigenpair, there may be another, whose rows are larger.
    is_local: bool,
}

impl<T: Number> Resolution<T> {
    pub fn new(scale: T, hard_case_tolerance: T, constrained: bool) -> Self {
        let relative = hard_case_tolerance.max(ulps(ROUNDING)).min(T::of(LOOSEST));
        Self { scale, relative, is_local: !constrained }
    }

    pub fn scale(&self) -> T {
        self.scale
    }

    pub fn note_contradiction(&mut self) {
        self.is_local = false;
    }

    /// How far λ may lie below a shift that is proved definite.
    pub fn slack(&self, multiplier: T) -> T {
        if multiplier.is_finite() { self.relative * multiplier.abs() } else { T::zero() }
    }

    /// Two shifts closer than this are the same, for an eigenvector on rows of this size.
    pub fn on_rows(&self, multiplier: T, size: T) -> T {
        let size = if self.is_local { size } else { self.scale };
        (self.slack(multiplier) + ulps::<T>(ROUNDING) * size).max(T::epsilon().powi(2) * self.scale)
    }

    /// The same for any eigenvector.
    pub fn coarse(&self, multiplier: T) -> T {
        self.on_rows(multiplier, self.scale)
    }

    /// The negative eigenvalue that a semidefinite matrix may seem to have, given the `resolution` for its
    /// eigenvector and the ratio of the 2-norm to the 1-norm of that vector's rows.
    pub fn semidefinite_within(&self, resolution: T, norm_ratio: T) -> T {
        resolution * T::of(USUAL_ROUNDING / ROUNDING) * if self.is_local { norm_ratio } else { T::one() }
    }
}
