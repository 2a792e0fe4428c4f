//! Conjugate gradients on (T + λI)y = −γe₁, as scalar recurrences that follow T as it grows.
//!
//! With T + λI = LDLᵀ, the directions are dⱼ = qⱼ − lⱼdⱼ₋₁, the gradient before step j is gⱼpⱼ with
//! gⱼ = −lⱼgⱼ₋₁, and the step is −gⱼ/Dⱼ. Each step costs O(1), which makes this the cheap way to know
//! the residual at a fixed λ, and whether T + λI is still positive definite.

use super::candidate::Estimate;
use super::lanczos::Lanczos;
use crate::real::{Number, ulps};
use crate::secular::reach;

#[derive(Clone, Copy, Default)]
pub(super) struct Path<T> {
    shift: T,
    pub steps: usize,
    /// Whether every pivot so far is positive.
    pub definite: bool,
    /// Whether some direction had dᵀHd ≤ 0.
    pub negative_curvature: bool,
    /// The latest pivot, or the first that was not positive.
    frozen_pivot: T,
    // The latest step: Dⱼ, lⱼ, gⱼ and ‖dⱼ‖².
    pivot: T,
    pub lower: T,
    pub gradient: T,
    direction_squares: T,
    // The point x before the latest step: ‖x‖, xᵀMdⱼ and the objective.
    length: T,
    along: T,
    objective: T,
}

impl<T: Number> Path<T> {
    pub fn new(shift: T, start_norm: T) -> Self {
        Self { shift, definite: true, gradient: start_norm, ..Self::default() }
    }

    /// Takes all the steps that the Lanczos process has made.
    pub fn catch_up(&mut self, lanczos: &Lanczos<T>) {
        while self.steps < lanczos.steps() {
            self.advance(lanczos);
        }
    }

    pub fn advance(&mut self, lanczos: &Lanczos<T>) {
        let (alpha, beta) =
            (lanczos.matrix(self.steps + 1).diagonal[self.steps], lanczos.coupling(self.steps));
        if self.steps > 0 {
            let step = self.step();
            (self.length, self.objective) = (self.length_after(step), self.objective_after(step));
            self.lower = beta / self.pivot;
            self.along = -self.lower * (self.along + step * self.direction_squares);
            self.gradient *= -self.lower;
        }
        self.steps += 1;
        self.direction_squares = T::one() + self.lower * self.lower * self.direction_squares;
        self.pivot = (alpha + self.shift) - self.lower * beta;
        // A pivot within rounding of zero is zero curvature.
        let noise = ulps::<T>(2.0) * (alpha.abs() + self.shift.abs());
        if self.definite {
            self.frozen_pivot = self.pivot;
            self.definite = self.pivot > noise;
        }
        self.negative_curvature |= self.pivot <= noise + self.shift * self.direction_squares;
        if self.pivot == T::zero() {
            self.pivot = -T::epsilon() * lanczos.size();
        }
    }

    /// The step along the latest direction to the minimiser on that line.
    pub fn step(&self) -> T {
        -self.gradient / self.pivot
    }

    /// The downhill step along the latest direction to the boundary.
    pub fn step_to(&self, radius: T) -> T {
        let (downhill, size) = (-self.gradient.signum(), self.direction_squares.sqrt());
        downhill * reach(downhill * self.along / size, self.length, radius) / size
    }

    fn length_after(&self, step: T) -> T {
        let unit = self.length.max(step.abs());
        if unit == T::zero() {
            return unit;
        }
        let (x, t) = (self.length / unit, step / unit);
        unit * (x * x + t * (T::of(2.0) * self.along / unit + t * self.direction_squares)).abs().sqrt()
    }

    pub fn objective_after(&self, step: T) -> T {
        self.objective + step * (self.gradient + step * self.pivot / T::of(2.0))
    }

    /// The slope along the latest direction after this step.
    pub fn slope_after(&self, step: T) -> T {
        if step == self.step() { T::zero() } else { self.gradient + step * self.pivot }
    }

    /// The point after this step. Its residual is short of the truth until the next vector has been measured.
    pub fn estimate_after(&self, step: T, lanczos: &Lanczos<T>) -> Estimate<T> {
        let (length, slope, beyond) =
            (self.length_after(step), self.slope_after(step), step * lanczos.coupling(self.steps));
        Estimate {
            multiplier: self.shift,
            length,
            objective: self.objective_after(step) - self.shift * length * length / T::of(2.0),
            residual: if slope == T::zero() { beyond.abs() } else { slope.hypot(beyond) },
            ..Estimate::default()
        }
    }

    /// For the latest direction d: the pivot, dᵀHd, and dᵀHd / dᵀMd.
    #[cfg(feature = "capi")]
    pub fn curvature(&self) -> [T; 3] {
        [self.frozen_pivot, self.gradient * self.pivot * self.gradient, self.pivot / self.direction_squares]
            .map(|value| if value.is_finite() { value } else { T::zero() })
    }

    /// The length of the latest minimiser.
    fn length(&self) -> T {
        if self.steps == 0 { T::zero() } else { self.length_after(self.step()) }
    }

    /// The norm of the gradient at the latest minimiser.
    pub fn residual(&self, lanczos: &Lanczos<T>) -> T {
        if self.steps == 0 { self.gradient } else { (self.step() * lanczos.coupling(self.steps)).abs() }
    }

    /// Whether the latest step leaves the region, or would have no end.
    pub fn escapes(&self, radius: T) -> bool {
        !(self.definite && self.length() <= radius)
    }
}
