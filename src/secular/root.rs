//! The global minimiser of ½yᵀTy + gᵀy under a step limit, for any tridiagonal T and any g.
//!
//! It satisfies (T + λI)y = −g with T + λI positive semidefinite (Moré and Sorensen, 1983). Where y(λ)
//! is too long, Newton's method converges monotonically. Where it is too short, λ moves towards the
//! pole by Laguerre's method, and if it gets there the leftmost eigenvector makes up the length.

use super::limit::{Limit, Scalar, shorter_reach};
use super::tridiagonal::{Factors, Tridiagonal};
use crate::error::{Error, Result};
use crate::kernels::{axpy, dot, fill_random, norm, normalise, root_of, scale};
use crate::memory::Buffer;
use crate::real::{Number, ulps};

const MOST_TRIALS: usize = 300;
/// After this many trials, rounding is taken to be holding Newton's method back.
const PATIENCE: usize = 50;

#[derive(Clone, Copy, Default)]
pub(crate) struct Root<T> {
    pub multiplier: T,
    pub length: T,
    /// Whether the limit binds.
    pub binding: bool,
    pub hard_case: bool,
    /// A lower bound on minus the smallest eigenvalue.
    pub pole: T,
}

/// The workspace of the solver, which holds the latest solution.
#[derive(Default)]
pub(crate) struct Secular<T> {
    work: Buffer<T>,
    size: usize,
    trials: usize,
}

impl<T: Number> Secular<T> {
    pub fn solution(&self) -> &[T] {
        &self.work[..self.size]
    }

    /// The factorizations that the latest solve tried.
    pub fn trials(&self) -> usize {
        self.trials
    }

    /// Takes now all the memory that a problem of this order can need. The solution stays.
    pub fn reserve(&mut self, order: usize) -> Result<()> {
        self.work.grow(8 * order, "tridiagonal workspace")
    }

    /// Room for a solution of this size, for the caller to fill.
    pub fn solution_mut(&mut self, size: usize) -> Result<&mut [T]> {
        if self.work.len() < 4 * size {
            self.work.resize((4 * size).max(2 * self.work.len()), "tridiagonal workspace")?;
        }
        self.size = size;
        Ok(&mut self.work[..size])
    }

    /// Solves to working accuracy. Entries past the end of `g` are zero, and `guess` is a first λ.
    pub fn solve(
        &mut self,
        t: Tridiagonal<T>,
        g: &[T],
        limit: Limit<T>,
        guess: Option<T>,
    ) -> Result<Root<T>> {
        self.solve_to(T::zero(), t, g, limit, guess, &mut |_, _| ())
    }

    /// Solves to a relative error of `tolerance`, telling `trace` each λ and ‖y(λ)‖ before the last.
    pub fn solve_to(
        &mut self,
        tolerance: T,
        t: Tridiagonal<T>,
        g: &[T],
        limit: Limit<T>,
        guess: Option<T>,
        trace: &mut dyn FnMut(T, T),
    ) -> Result<Root<T>> {
        let size = t.diagonal.len();
        self.solution_mut(size)?;
        let [y, w, lower, inverse_pivots] = self.work.parts(size);
        let bounds = t.bounds();
        let magnitude = bounds.top.abs().max(bounds.pole_above.abs());
        let tiny = T::min_positive_value();
        let least_step = if magnitude > T::zero() {
            (T::epsilon().powi(3) * magnitude).max(tiny * T::of(16.0))
        } else {
            tiny.sqrt()
        };
        let mut search = Search {
            t,
            g,
            g_norm: norm(g),
            limit,
            accepted_change: tolerance.max(T::epsilon()).sqrt().min(T::of(0.1)),
            factors: Factors { lower, inverse_pivots },
            y,
            w,
            noise: T::epsilon() * bounds.coupling + least_step,
            below: bounds.pole_below,
            above: bounds.pole_above,
            low: limit.floor().max(bounds.pole_below),
            high: T::infinity(),
            push: T::of(0.5),
            gap: T::infinity(),
            trials: 0,
        };
        let first = search.first_multiplier(guess, bounds.top);
        let root = search.run(first, trace);
        self.trials = search.trials;
        let root = root?;
        if root.length.is_finite() && root.multiplier.is_finite() { Ok(root) } else { Err(Error::Overflow) }
    }

    /// All the eigenvalues, in ascending order.
    #[cfg(feature = "capi")]
    pub fn spectrum(&mut self, t: Tridiagonal<T>) -> Result<&[T]> {
        let (values, off) = self.solution_mut(2 * t.diagonal.len())?.split_at_mut(t.diagonal.len());
        values.copy_from_slice(t.diagonal);
        off.iter_mut().zip(t.off).for_each(|(copy, &entry)| *copy = entry);
        super::eigen::eigenvalues(values, off, &mut [])?;
        values.sort_unstable_by(|a, b| a.partial_cmp(b).unwrap_or(std::cmp::Ordering::Equal));
        Ok(values)
    }

    /// The smallest eigenvalue. Its unit eigenvector becomes the solution.
    pub fn leftmost(&mut self, t: Tridiagonal<T>, guess: Option<T>) -> Result<T> {
        let root = self.solve(t, &[], Limit::Sphere(T::one()), guess.map(|value| -value))?;
        Ok(-root.multiplier)
    }
}

struct Search<'a, T> {
    t: Tridiagonal<'a, T>,
    g: &'a [T],
    g_norm: T,
    limit: Limit<T>,
    /// A relative change of y this small may be made to first order.
    accepted_change: T,
    factors: Factors<'a, T>,
    y: &'a mut [T],
    w: &'a mut [T],
    /// How far rounding in the factorization can move an eigenvalue.
    noise: T,
    /// The pole lies in [below, above].
    below: T,
    above: T,
    /// The solution's λ lies in [low, high]. At `high`, y is too short.
    low: T,
    high: T,
    /// How many resolutions to stay clear of the pole. It grows when that was too few.
    push: T,
    /// The latest bound from above on λ's distance from the pole, which is sharp in the hard case.
    gap: T,
    trials: usize,
}

enum Trial<T> {
    Solved(Root<T>),
    Next(T),
}

impl<T: Number> Search<'_, T> {
    fn resolution(&self, multiplier: T) -> T {
        ulps::<T>(2.0) * multiplier.abs() + self.noise
    }

    fn clear_of(&self, pole: T) -> T {
        pole + self.push * self.resolution(pole)
    }

    /// A λ that is at least the solution's.
    fn ceiling(&self) -> T {
        self.limit.solve_scalar(-self.above, self.g_norm).multiplier.max(self.clear_of(self.above))
    }

    fn first_multiplier(&self, guess: Option<T>, top: T) -> T {
        let least = self.limit.solve_scalar(top, self.g_norm).multiplier.max(self.limit.floor());
        match guess.filter(|guess| guess.is_finite() && self.limit.fixed().is_none()) {
            Some(guess) if guess > self.below => guess.min(self.ceiling()).max(least),
            _ if least > self.below => least,
            _ => self.ceiling(),
        }
    }

    fn run(&mut self, mut multiplier: T, trace: &mut dyn FnMut(T, T)) -> Result<Root<T>> {
        let floor = self.limit.floor();
        for trial in 0..MOST_TRIALS {
            let next = match self.evaluate(multiplier) {
                None => self.after_indefinite(multiplier),
                Some(length) => match self.after_definite(multiplier, length, trial >= PATIENCE) {
                    Trial::Solved(root) => return Ok(root),
                    Trial::Next(next) => {
                        trace(multiplier, length);
                        next
                    }
                },
            };
            let closed = self.high.is_finite() && self.high - self.low <= self.resolution(self.high);
            let floor_is_open = self.low == floor && floor > self.below && multiplier != floor;
            multiplier = if floor_is_open && (next <= floor || closed) {
                floor
            } else if closed {
                return self.finish_at_pole(multiplier);
            } else if self.low < next && next < self.high {
                next
            } else if self.high.is_finite() {
                self.low + (self.high - self.low) / T::of(2.0)
            } else {
                self.ceiling().max(self.clear_of(self.low))
            };
            if !multiplier.is_finite() {
                return Err(Error::Overflow);
            }
        }
        Err(Error::IllConditioned)
    }

    /// Sets y = y(λ) and returns its length, if T + λI is positive definite.
    fn evaluate(&mut self, multiplier: T) -> Option<T> {
        self.trials += 1;
        if !self.factors.compute(self.t, multiplier, self.y, self.g) {
            return None;
        }
        if self.g_norm == T::zero() {
            self.y.fill(T::zero());
            return Some(T::zero());
        }
        let squares = self.factors.backward(self.y);
        Some(root_of(squares, self.y, self.y)).filter(|length| length.is_finite())
    }

    fn after_indefinite(&mut self, multiplier: T) -> T {
        if multiplier >= self.above {
            self.push *= T::of(4.0);
            self.above = multiplier;
        }
        self.below = self.below.max(multiplier);
        self.low = self.low.max(multiplier);
        if self.high.is_finite() { self.clear_of(self.above) } else { self.ceiling() }
    }

    fn after_definite(&mut self, multiplier: T, length: T, impatient: bool) -> Trial<T> {
        self.above = self.above.min(multiplier);
        let short = length <= self.limit.length_at(multiplier);
        if short && multiplier <= self.limit.floor() {
            return Trial::Solved(self.root(multiplier, length, false));
        }
        let newton = self.newton(multiplier, length);
        if !short {
            self.low = multiplier;
        } else {
            self.high = multiplier;
            if newton.as_ref().is_none_or(|(step, _)| step.multiplier <= self.above) {
                self.locate_pole(multiplier);
            }
        }
        let Some((step, gap)) = newton else { return Trial::Next(self.towards_pole()) };
        let interior = short && step.multiplier <= self.limit.floor();
        if !short || (step.multiplier >= self.above && !interior) {
            if let Some(root) = self.finish_to_first_order(length, gap, &step) {
                return Trial::Solved(root);
            }
            let least =
                if impatient { self.resolution(multiplier) } else { ulps::<T>(2.0) * multiplier.abs() };
            return Trial::Next(if short {
                step.multiplier
            } else {
                step.multiplier.max(multiplier + least)
            });
        }
        Trial::Next(self.towards_pole().max(step.multiplier))
    }

    /// Newton's step, and the gap to the pole of its model. Leaves D⁻¹L⁻¹y/‖y‖ in w.
    fn newton(&mut self, multiplier: T, length: T) -> Option<(Scalar<T>, T)> {
        if length < T::min_positive_value() {
            return None;
        }
        let (y, unit) = (&*self.y, length.recip());
        let gap = self.factors.forward(self.w, |i, _| y[i] * unit).recip();
        self.gap = gap;
        Some((self.limit.solve_scalar(gap - multiplier, length * gap), gap))
    }

    fn locate_pole(&mut self, multiplier: T) {
        if self.above - self.below > self.resolution(self.above) / T::of(4.0) {
            let (least, most) = self.factors.smallest_eigenvalue(multiplier - self.below);
            // Each bound is only as good as the subtraction that gives it.
            let rounding = |gap: T| T::of(self.y.len() as f64 + 8.0) * T::epsilon() * gap;
            self.above = self.above.min(multiplier - least + rounding(least));
            self.below = self.below.max(multiplier - most - rounding(most)).min(self.above);
            self.low = self.low.max(self.below);
        }
    }

    fn towards_pole(&self) -> T {
        let span = self.above - self.low;
        if span < T::zero() && self.low == self.limit.floor() {
            return self.low;
        }
        // Laguerre's method crawls towards a cluster, so cut deep into the bracket instead.
        let crawling = span > (self.high - self.low) / T::of(2.0);
        self.clear_of(if crawling { self.low + span / T::of(8.0) } else { self.above.max(self.low) })
    }

    /// y(λ + δ) ≈ y − δ(T + λI)⁻¹y, if the error of that, the square of the change, is small enough.
    fn finish_to_first_order(&mut self, length: T, gap: T, step: &Scalar<T>) -> Option<Root<T>> {
        let delta = step.gap - gap;
        if !(delta.abs() <= self.accepted_change * gap) {
            return None;
        }
        let squares = self.factors.backward(self.w);
        if !(delta.abs() * root_of(squares, self.w, self.w) <= self.accepted_change) {
            return None;
        }
        scale(self.w, delta);
        axpy(self.y, -length, self.w);
        let length = match self.limit {
            Limit::Radius(radius) | Limit::Sphere(radius) => radius,
            Limit::Regularised { .. } => length * (gap / step.gap),
        };
        scale(self.y, length / norm(self.y));
        Some(self.root(step.multiplier, length, true))
    }

    /// λ is known as well as it can be, and y(λ) is too short.
    fn finish_at_pole(&mut self, evaluated: T) -> Result<Root<T>> {
        let (multiplier, floor) = (self.high, self.limit.floor());
        let length = if evaluated == multiplier { Some(norm(self.y)) } else { self.evaluate(multiplier) };
        let length = length.ok_or(Error::IllConditioned)?;
        let (excess, resolution) = (multiplier - floor, self.resolution(multiplier));
        if excess <= T::of(16.0) * resolution && excess * length <= T::epsilon().sqrt() * self.g_norm {
            // T is singular, but g lies in its range.
            return Ok(self.root(floor, length, false));
        }
        if self.limit.fixed().is_some() {
            return Err(Error::Unbounded);
        }
        // Moving by τ along a unit vector z leaves the residual τ‖(T + λI)z‖. Try z from y first.
        let multiplier = if self.g_norm == T::zero() { self.above.max(floor) } else { multiplier };
        let target = self.limit.length_at(multiplier);
        self.w.copy_from_slice(self.y);
        let usable = normalise(self.w) > T::zero();
        let mut image = if usable { self.inverse_iteration() } else { T::infinity() };
        if !(usable && self.distance(length, target).abs() * image <= T::of(2.0) * resolution * target) {
            fill_random(self.w, 1);
            for _ in 0..3 {
                image = self.inverse_iteration();
            }
        }
        let distance = self.distance(length, target);
        axpy(self.y, distance, self.w);
        self.gap = self.gap.min(image).min(multiplier - self.below);
        Ok(self.root(multiplier, target, true))
    }

    /// Replaces the unit vector w by (T + λI)⁻¹w, normalised, and returns ‖(T + λI)w‖ for the new w.
    fn inverse_iteration(&mut self) -> T {
        self.factors.forward(self.w, |_, w| w);
        self.factors.backward(self.w);
        normalise(self.w).recip()
    }

    /// The shorter of the two steps along w that give y the length `target`.
    fn distance(&self, length: T, target: T) -> T {
        shorter_reach(dot(self.y, self.w), length, target)
    }

    fn root(&self, multiplier: T, length: T, binding: bool) -> Root<T> {
        let hard_case = binding && self.gap <= T::fine() * multiplier.abs() + T::of(16.0) * self.noise;
        Root { multiplier, length, binding, hard_case, pole: self.below.min(multiplier) }
    }
}
