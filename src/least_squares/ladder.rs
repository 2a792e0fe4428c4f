//! The careful way, for an A that is ill-conditioned or short of rank: Newton's method on the augmented system
//! [√σ S, Aᵀ; A, −√σ I], whose condition is ‖A‖/√σ and not its square (Saunders, 1995).
//!
//! Rounding puts ε‖A‖‖r‖/σ into the null space of A, so σ is kept as large as will do. It comes down a ladder,
//! and on each rung iterated Tikhonov regularisation tries to reach the λ below (Riley, 1955).

use super::augmented::Augmented;
use super::problem::Problem;
use crate::direct::{Log, timed};
use crate::error::{Error, Result};
use crate::factor::Matrices;
use crate::kernels::{axpy, dot, fill_random, norm, scale};
use crate::matrix::{Pattern, SymmetricRef};
use crate::memory::Buffer;
use crate::real::{Number, ulps, unit_scale};
use crate::secular::{Limit, Root, shorter_reach};

const MOST_SHIFTS: usize = 80;
/// The first rung is this power of ε times ‖A‖², and each later one this power of ε times the one before.
const RUNGS: (f64, f64) = (0.5, 0.25);
/// Down to this power of ε times ‖A‖², refinement mends a factorization without pivoting, which has no more fill
/// than was planned.
const UNPIVOTED: f64 = 0.6;
const PIVOT_THRESHOLD: f64 = 0.1;
/// Singular values and residuals of so many epsilons of ‖A‖ are rounding.
const ROUNDING: f64 = 4.0;
/// A rung is left after so many sweeps, or when one fails to shrink the correction by this factor.
const SWEEPS: (usize, f64) = (12, 4.0);
const MOST_INVERSE_ITERATIONS: usize = 40;

pub(super) struct Ladder<T> {
    /// The pattern and the values of H = 0.
    nothing: (Pattern, Buffer<T>),
    system: Augmented<T>,
    /// A correction, a product with S, and a residual.
    vectors: Buffer<T>,
    shift: T,
}

impl<T: Number> Ladder<T> {
    pub fn analyse(problem: Problem<T>, n: usize) -> Result<Self> {
        let nothing = (Pattern::diagonal(n), Buffer::zeroed(n, "work vectors")?);
        let h = SymmetricRef { pattern: &nothing.0, values: &nothing.1 };
        let system = Augmented::analyse(Matrices { h, m: problem.metric.0, a: None }, problem.a, 0)?;
        Ok(Self {
            nothing,
            system,
            vectors: Buffer::zeroed(2 * n + problem.a.count(), "work vectors")?,
            shift: T::zero(),
        })
    }

    /// The limit is not a sphere, and `gradient` is ‖Aᵀb‖.
    pub fn solve(
        &mut self,
        problem: Problem<T>,
        limit: Limit<T>,
        gradient: T,
        log: &mut Log<T>,
        x: &mut [T],
    ) -> Result<Root<T>> {
        let (top, power) = (problem.sizes.a * problem.sizes.a, |power: f64| T::epsilon().powf(T::of(power)));
        let (lowest, mut was_long) = (ulps::<T>(ROUNDING).powi(2) * top, false);
        let mut shift = limit.solve_scalar(top, gradient).multiplier.max(power(RUNGS.0) * top);
        for _ in 0..MOST_SHIFTS {
            self.factorize(problem, shift, log)?;
            x.fill(T::zero());
            self.correct(problem, shift, x);
            self.correct(problem, shift, x);
            let (length, gap) = self.linearise(problem, x)?;
            if length == T::zero() {
                return Ok(Root { multiplier: limit.floor(), ..Root::default() });
            }
            let (target, next) =
                (limit.length_at(shift), limit.solve_scalar(gap - shift, length * gap).multiplier);
            let is_long = length > target;
            // From the left Newton's method never overshoots, unless rounding has taken over.
            let is_close = (next - shift).abs() <= problem.options.accuracy().sqrt() * shift
                || (length - target).abs() <= ulps::<T>(ROUNDING) * length
                || (was_long && !is_long);
            if is_close {
                return Ok(self.finish(problem, limit, next.max(T::zero()), gap, x));
            }
            log.record(shift, length);
            let rung = power(RUNGS.1) * shift;
            if next < rung {
                let (is_reached, root) = self.descend(problem, limit, x);
                if is_reached || (shift <= lowest && root.length <= limit.length_at(shift)) {
                    return Ok(root);
                }
            }
            (shift, was_long) = (next.max(rung), is_long);
        }
        Err(Error::IllConditioned)
    }

    fn factorize(&mut self, problem: Problem<T>, shift: T, log: &mut Log<T>) -> Result<()> {
        let Problem { a, metric, sizes, options, .. } = problem;
        if options.max_factorizations.is_some_and(|most| log.report.factorizations >= most) {
            return Err(Error::WorkLimit);
        }
        if !shift.is_normal() {
            return Err(Error::Overflow);
        }
        (log.report.factorizations, log.report.multiplier, self.shift) =
            (log.report.factorizations + 1, shift, shift);
        let h = SymmetricRef { pattern: &self.nothing.0, values: &self.nothing.1 };
        let unit = unit_scale(shift.sqrt().sqrt());
        let system = self.system.assemble(Matrices { h, m: metric.0, a: None }, a, shift);
        system.rescale(|i, _| sizes.units.get(i).map_or(unit.recip(), |&own| own * unit));
        let is_damped = shift >= T::epsilon().powf(T::of(UNPIVOTED)) * sizes.a * sizes.a;
        let threshold = if is_damped { T::zero() } else { T::of(PIVOT_THRESHOLD) };
        // The inertia is known. Where rounding upsets it, the solves are still backward stable.
        timed(&mut log.factorization_time, || self.system.factorize(threshold, options.workers()))?;
        log.shape = self.system.shape();
        Ok(())
    }

    /// x += (AᵀA + σS)⁻¹(Aᵀ(b − Ax) − λSx). Returns the length of the correction, and the new ‖r‖.
    fn correct(&mut self, problem: Problem<T>, multiplier: T, x: &mut [T]) -> (T, T) {
        let (correction, rest) = self.vectors.split_at_mut(x.len());
        let (scratch, r) = rest.split_at_mut(x.len());
        problem.residual(r, x);
        problem.weigh(correction, -multiplier, x);
        let misfit = self.system.solve(problem.a, correction, r, ulps(ROUNDING));
        axpy(x, T::one(), correction);
        (problem.metric.length(scratch, correction), misfit)
    }

    /// ‖x‖, and the gap of Newton's model. Leaves σ(AᵀA + σS)⁻¹Sx/‖x‖ in the correction.
    fn linearise(&mut self, problem: Problem<T>, x: &[T]) -> Result<(T, T)> {
        let [w, weighed] = self.vectors.parts(x.len());
        let length = problem.metric.length(weighed, x);
        if !length.is_finite() {
            return Err(Error::Overflow);
        }
        problem.weigh(weighed, length.max(T::min_positive_value()).recip(), x);
        crate::kernels::assign(w, self.shift, weighed);
        self.system.solve(problem.a, w, &[], ulps(ROUNDING));
        Ok((length, self.shift / dot(w, weighed).abs()))
    }

    /// Moves x along x′(σ) to the length that goes with λ.
    fn finish(
        &mut self,
        problem: Problem<T>,
        limit: Limit<T>,
        multiplier: T,
        gap: T,
        x: &mut [T],
    ) -> Root<T> {
        let ([w, scratch], metric) = (self.vectors.parts(x.len()), problem.metric);
        let length = metric.length(scratch, x);
        let target = match limit {
            Limit::Radius(radius) => radius,
            _ => length * (gap / (gap + (multiplier - self.shift))),
        };
        scale(w, metric.length(scratch, w).recip());
        let along = dot(metric.times(scratch, w), x);
        axpy(x, shorter_reach(along, length, target), w);
        Root { multiplier, length: target, binding: limit.fixed().is_none(), ..Root::default() }
    }

    /// Sweeps towards the least multiplier that the limit allows, and tells whether x is right for it.
    fn descend(&mut self, problem: Problem<T>, limit: Limit<T>, x: &mut [T]) -> (bool, Root<T>) {
        let (a, rounding, mut before) = (problem.sizes.a, ulps::<T>(ROUNDING), T::infinity());
        let measure = |own: &mut Self, x: &[T]| {
            let length = problem.metric.length(&mut own.vectors[..x.len()], x);
            Root { multiplier: limit.multiplier_at(length), length, ..Root::default() }
        };
        let mut root = measure(self, x);
        for _ in 0..SWEEPS.0 {
            let (change, misfit) = self.correct(problem, root.multiplier, x);
            root = measure(self, x);
            if root.length > limit.length_at(self.shift) {
                break;
            }
            // The gradient is now σ times the correction.
            let is_stationary =
                self.shift / a * change <= rounding * misfit || change <= rounding * root.length;
            if is_stationary || misfit <= T::epsilon() * a * root.length {
                return (true, root);
            }
            if std::mem::replace(&mut before, change) < T::of(SWEEPS.1) * change {
                break;
            }
        }
        (false, root)
    }

    /// Takes an interior x to the sphere along a null vector of A, if A has one as far as AᵀA could tell.
    pub fn reach_sphere(&mut self, problem: Problem<T>, radius: T, x: &mut [T]) -> Option<Root<T>> {
        let (z, rest) = self.vectors.split_at_mut(x.len());
        let ((weighed, image), metric, mut size) =
            (rest.split_at_mut(x.len()), problem.metric, T::infinity());
        fill_random(z, 2);
        for _ in 0..MOST_INVERSE_ITERATIONS {
            problem.weigh(weighed, self.shift, z);
            self.system.solve(problem.a, weighed, &[], ulps(ROUNDING));
            z.copy_from_slice(weighed);
            scale(z, metric.length(weighed, z).recip());
            image.fill(T::zero());
            problem.a.add_product(image, T::one(), z);
            if !(norm(image) < std::mem::replace(&mut size, norm(image)) * T::of(0.75)) {
                break;
            }
        }
        (size <= T::epsilon().sqrt() * problem.sizes.a).then(|| {
            let along = dot(metric.times(weighed, z), x);
            axpy(x, shorter_reach(along, metric.length(weighed, x), radius), z);
            Root { multiplier: T::zero(), length: radius, binding: true, hard_case: true, pole: T::zero() }
        })
    }
}
