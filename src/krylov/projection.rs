//! The problem projected on the Krylov space: minimise ½yᵀTy + γy₀ under the limit.

use super::candidate::Estimate;
use super::lanczos::Lanczos;
use super::path::Path;
use crate::error::Result;
use crate::real::Number;
use crate::secular::{Limit, Secular};

#[derive(Default)]
pub(super) struct Projection<T> {
    secular: Secular<T>,
    /// The latest λ, from which the next solve starts.
    guess: T,
    /// The measured ‖x‖/‖y‖, if lost orthogonality has made it differ from 1.
    distortion: Option<T>,
}

impl<T: Number> Projection<T> {
    /// The coordinates of the latest minimiser.
    pub fn solution(&self) -> &[T] {
        self.secular.solution()
    }

    pub fn reserve(&mut self, order: usize) -> Result<()> {
        self.secular.reserve(order)
    }

    pub fn start_from(&mut self, multiplier: T) {
        self.guess = multiplier;
    }

    /// Takes note that x was `ratio` times as long as it was meant to be.
    pub fn distort(&mut self, ratio: T) {
        self.distortion = Some(self.distortion.unwrap_or(T::one()) * ratio);
    }

    pub fn forget_distortion(&mut self) {
        self.distortion = None;
    }

    /// Solves the problem of order k.
    pub fn minimise(&mut self, lanczos: &Lanczos<T>, k: usize, limit: Limit<T>) -> Result<Estimate<T>> {
        let (gradient, distortion) = (lanczos.start_norm(), self.distortion.unwrap_or(T::one()));
        let root = self.secular.solve(
            lanczos.matrix(k),
            &[gradient],
            limit.distorted(distortion),
            Some(self.guess),
        )?;
        self.guess = root.multiplier;
        let y = self.secular.solution();
        Ok(Estimate {
            multiplier: root.multiplier,
            length: root.length * distortion,
            // yᵀTy = −γy₀ − λ‖y‖²
            objective: (gradient * y[0] - root.multiplier * root.length * root.length) / T::of(2.0),
            residual: (lanczos.coupling(k) * y[k - 1]).abs(),
            binding: root.binding,
            hard_case: root.hard_case,
        })
    }

    /// Solves (T + λI)y = −γe₀, of order k, for a λ that is given.
    pub fn solve_at(&mut self, lanczos: &Lanczos<T>, k: usize, multiplier: T) -> Result<()> {
        self.secular
            .solve(lanczos.matrix(k), &[lanczos.start_norm()], Limit::fixed_at(multiplier), None)
            .map(drop)
    }

    /// Goes back from the `best` minimiser to the shortest leading part of the space that meets `tolerance`.
    /// A restart often needs no more.
    pub fn shrink(
        &mut self,
        lanczos: &Lanczos<T>,
        limit: Limit<T>,
        best: Estimate<T>,
        tolerance: T,
    ) -> Result<Estimate<T>> {
        let (k, mut path) = (lanczos.steps(), Path::new(best.multiplier, lanczos.start_norm()));
        while path.steps < k && (path.steps == 0 || !(T::of(2.0) * path.residual(lanczos) <= tolerance)) {
            path.advance(lanczos);
        }
        if path.steps == k {
            return Ok(best);
        }
        let (shorter, value) =
            (self.minimise(lanczos, path.steps, limit)?, best.regularised_objective(limit));
        let loss = shorter.regularised_objective(limit) - value;
        if shorter.residual <= tolerance && loss <= T::fine() * value.abs() {
            Ok(shorter)
        } else {
            self.minimise(lanczos, k, limit)
        }
    }

    /// Goes back to the earliest minimiser whose objective is at most `wanted`. If that one is inside a
    /// trust region, takes the point where the conjugate-gradient path meets the boundary.
    pub fn earliest_below(
        &mut self,
        lanczos: &Lanczos<T>,
        limit: Limit<T>,
        wanted: T,
    ) -> Result<Estimate<T>> {
        let (mut too_few, mut enough) = (0, lanczos.steps());
        while enough - too_few > 1 {
            let middle = too_few.midpoint(enough);
            let suffices = self.minimise(lanczos, middle, limit)?.regularised_objective(limit) <= wanted;
            *(if suffices { &mut enough } else { &mut too_few }) = middle;
        }
        match (limit, self.minimise(lanczos, enough, limit)?) {
            (Limit::Radius(radius), Estimate { binding: false, .. }) => {
                self.path_to_boundary(lanczos, radius)
            }
            (_, estimate) => Ok(estimate),
        }
    }

    fn path_to_boundary(&mut self, lanczos: &Lanczos<T>, radius: T) -> Result<Estimate<T>> {
        // x = Σ stepⱼdⱼ, so Lᵀy is the vector of steps.
        let (mut path, k) = (Path::new(T::zero(), lanczos.start_norm()), lanczos.steps());
        let (y, lower) = self.secular.solution_mut(2 * k)?.split_at_mut(k);
        let mut step = T::zero();
        while path.steps < k && (path.steps == 0 || !path.escapes(radius)) {
            path.advance(lanczos);
            step = if path.escapes(radius) { path.step_to(radius) } else { path.step() };
            (y[path.steps - 1], lower[path.steps - 1]) = (step, path.lower);
        }
        for j in (1..path.steps).rev() {
            y[j - 1] -= lower[j] * y[j];
        }
        self.secular.solution_mut(path.steps)?;
        Ok(Estimate { binding: path.escapes(radius), ..path.estimate_after(step, lanczos) })
    }
}
