//! All that one factorization of K = H + σM can give, by Lanczos on B = K⁻¹M.
//!
//! With δ = λ − σ, x(λ) = (I + δB)⁻¹x(σ), so the Krylov space of B and x(σ) holds x(λ) for every λ near
//! σ. A Ritz value θ of B stands for the eigenvalue 1/θ − σ of (H, M), and the problem restricted to
//! the space is diagonal in the Ritz vectors. From a random start, the largest θ gives the leftmost
//! eigenpair. Compare Al Daas and Gould, arXiv 2511.11135.

use super::system::Factorized;
use crate::error::{Error, Result};
use crate::factor::Metric;
use crate::kernels::{accumulate, assign, axpy, dot, fill_random, norm, root_dot, scale};
use crate::memory::{Buffer, Columns};
use crate::real::Number;
use crate::secular::{Limit, Root, Secular, Tridiagonal, eigenvalues, shorter_reach};

const MOST_STEPS: usize = 40;
/// Gram–Schmidt is repeated while it cancels, but no more often than this.
const MOST_PASSES: usize = 3;
/// The nanoseconds that a step spends on each variable, beside its solve.
const STEP_COST: f64 = 3.0;
/// A new factorization also needs about so many steps of its own.
const STEPS_TO_START_OVER: f64 = 4.0;

/// The eigenvalues that count as zero reach from `below` under it to twice `above` over it.
#[derive(Clone, Copy, Default)]
pub(super) struct Flat<T> {
    pub below: T,
    pub above: T,
}

/// The minimiser over the space.
#[derive(Clone, Copy)]
pub(super) struct Model<T> {
    pub root: Root<T>,
    /// λ plus the smallest eigenvalue of the model.
    pub gap: T,
    /// The part of x along the next Lanczos vector, relative to ‖x‖. The residual is δ times that part.
    pub error: T,
    /// The largest Ritz value.
    pub top: T,
    /// The factor by which x changes between σ and λ, and rounding errors with it.
    pub growth: T,
}

/// What the largest Ritz value says of the pole, which is minus the leftmost eigenvalue.
#[derive(Clone, Copy)]
pub(super) struct Pole<T> {
    /// The pole is at least this.
    pub below: T,
    /// It is probably at most this.
    pub likely: T,
    /// It is at most this, unless the run has missed its eigenvector altogether.
    pub cautious: T,
    /// The M⁻¹-norm of the residual of the eigenpair.
    pub residual: T,
}

#[derive(Default)]
pub(crate) struct ShiftInvert<T> {
    basis: Columns<T>,
    /// The vector in the making, and M times the latest one.
    work: Buffer<T>,
    /// The tridiagonal, its Ritz values, scratch, and rows of its eigenvector matrix.
    small: Buffer<T>,
    n: usize,
    steps: usize,
    start_length: T,
    /// The leftmost eigenvector, of unit M-norm.
    eigenvector: Buffer<T>,
    /// If the run is kept orthogonal to it: its eigenvalue plus σ, and the part of x(σ) along it.
    deflated: Option<[T; 2]>,
    secular: Secular<T>,
    /// The part of the latest model's x along the next Lanczos vector.
    overhang: T,
    /// The shift, if the run started from x(σ) and is whole. A later solve may go on with it.
    origin: Option<T>,
    /// The vectors that have been made and not yet counted.
    made: usize,
}

impl<T: Number> ShiftInvert<T> {
    pub(super) fn steps(&self) -> usize {
        self.steps
    }

    /// The number of steps that cost as much as a factorization.
    pub(super) fn steps_per_factorization(&self, factor: &Factorized<T>) -> f64 {
        let shape = factor.system.shape();
        shape.factor_cost / (shape.solve_cost + STEP_COST * self.n as f64)
    }

    /// The steps that moving to another shift costs.
    pub(super) fn price_of_new_shift(&self, factor: &Factorized<T>) -> f64 {
        self.steps_per_factorization(factor) + STEPS_TO_START_OVER
    }

    /// Two vectors that a run which is resumed does not need.
    pub(super) fn scratch(&mut self) -> [&mut [T]; 2] {
        self.work.parts(self.n)
    }

    fn beta(&self) -> &[T] {
        &self.small[MOST_STEPS..][..self.steps]
    }

    /// Whether the space can grow no more.
    pub(super) fn exhausted(&self) -> bool {
        self.steps == MOST_STEPS || self.beta().last().copied().unwrap_or(self.start_length) == T::zero()
    }

    fn prepare(&mut self, n: usize) -> Result<()> {
        (self.n, self.steps, self.deflated, self.origin) = (n, 0, None, None);
        self.basis.reshape(n, MOST_STEPS + 1);
        self.work.resize(2 * n, "work vectors")?;
        self.small.resize(MOST_STEPS * (4 + MOST_STEPS), "work vectors")
    }

    pub(super) fn take_count(&mut self) -> usize {
        std::mem::take(&mut self.made)
    }

    /// The matrices have changed.
    pub(crate) fn forget(&mut self) {
        self.origin = None;
    }

    /// Takes up the last run, if that started from this x(σ) and has room left.
    pub(super) fn resume(&mut self, factor: &Factorized<T>, x: &[T]) -> bool {
        let unit = self.start_length.recip();
        let is_same = self.origin == Some(factor.shift)
            && (1..MOST_STEPS / 2).contains(&self.steps)
            && x.iter().zip(self.basis.get(0)).all(|(&x, &first)| unit * x == first);
        if let Some(m) = factor.metric.0.filter(|_| is_same) {
            m.multiply(&mut self.work[self.n..], self.basis.get(self.steps));
        }
        is_same
    }

    /// Starts from x(σ). With `pole`, the part along the eigenvector that was found is kept apart.
    pub(super) fn start_from(&mut self, factor: &Factorized<T>, x: &[T], pole: Option<T>) -> Result<()> {
        self.prepare(x.len())?;
        let [w, scratch] = self.work.parts(x.len());
        w.copy_from_slice(x);
        self.deflated =
            pole.map(|pole| [factor.shift - pole, dot(&self.eigenvector, factor.metric.times(scratch, x))]);
        self.start_length = self.append(factor.metric, 0)?;
        self.origin = pole.is_none().then_some(factor.shift);
        Ok(())
    }

    /// It follows a run of the same order.
    pub(super) fn start_at_random(&mut self, factor: &mut Factorized<T>, seed: u64) -> Result<()> {
        let n = self.n;
        self.prepare(n)?;
        let w = &mut self.work[..n];
        fill_random(w, seed);
        // Mz for a z of order 1 in the M-norm. The solve also takes it into the null space of A.
        factor.metric.0.inspect(|m| w.iter_mut().zip(m.diagonal()).for_each(|(w, &m)| *w *= m.sqrt()));
        factor.system.solve(w);
        self.start_length = self.append(factor.metric, 0)?;
        Ok(())
    }

    /// Makes the work vector orthogonal to the first `count` of the basis, stores it as the next one
    /// with unit length, and returns the length that it had.
    fn append(&mut self, metric: Metric<T>, count: usize) -> Result<T> {
        let n = self.n;
        self.made += 1;
        self.basis.reserve(count, MOST_STEPS + 1, "Lanczos vectors")?;
        let [w, scratch] = self.work.parts(n);
        let total = count + usize::from(self.deflated.is_some());
        let vector = |j: usize| if j < count { self.basis.get(j) } else { &self.eigenvector[..] };
        let mut parts = [T::zero(); MOST_STEPS + 1];
        metric.0.inspect(|m| m.multiply(scratch, w));
        let mut length = T::zero();
        for _ in 0..MOST_PASSES {
            let dual = if metric.0.is_some() { &*scratch } else { &*w };
            (0..total).for_each(|j| parts[j] = -dot(vector(j), dual));
            accumulate(w, total, |j| (parts[j], vector(j)));
            length = root_dot(metric.times(scratch, w), w);
            if total == 0 || norm(&parts[..total]) <= length {
                break;
            }
        }
        if !length.is_finite() {
            return Err(Error::Overflow);
        }
        let spent = length < T::min_positive_value() || total >= n;
        let unit = if spent { T::zero() } else { length.recip() };
        assign(self.basis.get_mut(count), unit, w);
        if metric.0.is_some() {
            scale(scratch, unit);
        }
        Ok(if spent { T::zero() } else { length })
    }

    pub(super) fn step(&mut self, factor: &mut Factorized<T>) -> Result<()> {
        let (k, before) = (self.steps, self.beta().last().copied());
        let [w, scratch] = self.work.parts(self.n);
        let dual = if factor.metric.0.is_some() { &*scratch } else { self.basis.get(k) };
        w.copy_from_slice(dual);
        factor.system.solve(w);
        let alpha = dot(w, dual);
        axpy(w, -alpha, self.basis.get(k));
        before.inspect(|&beta| axpy(w, -beta, self.basis.get(k - 1)));
        self.small[k] = alpha;
        self.small[MOST_STEPS + k] = self.append(factor.metric, k + 1)?;
        self.steps += 1;
        Ok(())
    }

    /// The Ritz values, and either the first and last or `all` rows of their eigenvectors.
    fn decompose(small: &mut [T], k: usize, all: bool) -> Result<(&[T], &[T])> {
        let (tridiagonal, rest) = small.split_at_mut(2 * MOST_STEPS);
        let (values, rest) = rest.split_at_mut(k);
        let (off, rest) = rest.split_at_mut(k);
        values.copy_from_slice(&tridiagonal[..k]);
        off.copy_from_slice(&tridiagonal[MOST_STEPS..][..k]);
        let rows = &mut rest[..k * if all { k } else { 2 }];
        rows.fill(T::zero());
        if all {
            (0..k).for_each(|i| rows[i * (k + 1)] = T::one());
        } else if k > 0 {
            (rows[0], rows[2 * k - 1]) = (T::one(), T::one());
        }
        eigenvalues(values, off, rows)?;
        // B is positive semidefinite, so anything smaller is rounding.
        let least = T::epsilon()
            * values.iter().fold(T::min_positive_value() / T::epsilon(), |most, value| most.max(value.abs()));
        values.iter_mut().for_each(|value| *value = value.max(least));
        Ok((values, rows))
    }

    /// Solves the problem over the space, unless that is empty.
    pub(super) fn minimise(
        &mut self,
        shift: T,
        limit: Limit<T>,
        guess: T,
        flat: Flat<T>,
    ) -> Result<Option<Model<T>>> {
        let (k, coupling) = (self.steps, self.beta().last().copied().unwrap_or(T::zero()));
        let (values, rows) = Self::decompose(&mut self.small, k, false)?;
        let modes =
            values.iter().zip(rows.chunks(2)).map(|(value, row)| [value.recip(), self.start_length * row[0]]);
        let (mut curvatures, mut gradient, mut count) =
            ([T::zero(); MOST_STEPS + 1], [T::zero(); MOST_STEPS + 1], 0);
        for [gap, part] in modes.chain(self.deflated) {
            (curvatures[count], gradient[count]) = (gap - shift, -part * gap);
            count += 1;
        }
        if count == 0 {
            return Ok(None);
        }
        // A null vector that c has no part in is of no use, whichever sign rounding gave its eigenvalue.
        let negligible = T::fine() * norm(&gradient[..count]);
        for (curvature, g) in curvatures[..count].iter_mut().zip(&mut gradient) {
            let top = flat.above + flat.above;
            if (-flat.below..=top).contains(&(*curvature + limit.floor())) && g.abs() <= negligible {
                (*curvature, *g) = (top - limit.floor(), T::zero());
            }
        }
        let t = Tridiagonal { diagonal: &curvatures[..count], off: &[] };
        let root = self.secular.solve(t, &gradient[..count], limit, Some(guess))?;
        let delta = root.multiplier - shift;
        // Σ δyᵢsᵢ. Near the pole δ may be lost in the rounding of λ, but δyᵢ = (xᵢ(σ) − yᵢ)/θᵢ is not.
        let mut last = T::zero();
        for ((&value, row), &y) in values.iter().zip(rows.chunks(2)).zip(self.secular.solution()) {
            let near = value * shift.abs() > T::one();
            last += row[1] * if near { (self.start_length * row[0] - y) / value } else { delta * y };
        }
        self.overhang = -coupling * last;
        let relative = |value: T| if value == T::zero() { value } else { value.abs() / root.length };
        let largest = values.iter().fold(T::zero(), |most, &value| most.max(value));
        let start = self.start_length.hypot(self.deflated.map_or(T::zero(), |[_, part]| part));
        Ok(Some(Model {
            root,
            gap: t.diagonal.iter().fold(T::infinity(), |least, &value| least.min(value)) + root.multiplier,
            error: relative(self.overhang),
            top: largest,
            growth: relative(start).max(delta * largest),
        }))
    }

    /// x = the sum of the Ritz vectors with these weights, plus `overhang` times the next Lanczos vector.
    ///
    /// The last term amounts to one more product with B, which the recurrence gives for nothing.
    fn combine(basis: &Columns<T>, small: &mut [T], weights: &[T], overhang: T, x: &mut [T]) -> Result<()> {
        let (k, mut y) = (weights.len(), [T::zero(); MOST_STEPS + 1]);
        x.fill(T::zero());
        if k > 0 {
            let (_, vectors) = Self::decompose(small, k, true)?;
            accumulate(&mut y[..k], k, |i| (weights[i], &vectors[i * k..][..k]));
            y[k] = overhang;
            accumulate(x, k + 1, |j| (y[j], basis.get(j)));
        }
        Ok(())
    }

    /// The x of the latest model.
    pub(super) fn write_minimiser(&mut self, x: &mut [T]) -> Result<()> {
        let (weights, along) = self.secular.solution().split_at(self.steps);
        Self::combine(&self.basis, &mut self.small, weights, self.overhang, x)?;
        along.first().inspect(|&&along| axpy(x, along, &self.eigenvector));
        Ok(())
    }

    /// Near the pole each solve errs along the leftmost eigenvectors. That is harmless in itself, but the
    /// recurrence spreads it to other directions. x = K⁻¹(−c − δMx) takes it out of those, and a step
    /// along Bx, which is nearly a null vector of K, restores the length.
    pub(super) fn polish(&mut self, factor: &mut Factorized<T>, root: Root<T>, x: &mut [T]) {
        let ([w, scratch], metric) = (self.work.parts(x.len()), factor.metric);
        assign(w, factor.shift - root.multiplier, metric.times(scratch, x));
        factor.system.solve_with_gradient(w);
        x.copy_from_slice(w);
        if root.binding {
            assign(w, root.length.recip(), metric.times(scratch, x));
            let length = root_dot(w, x) * root.length.sqrt();
            factor.system.solve(w);
            let size = root_dot(metric.times(scratch, w), w);
            scale(w, size.recip());
            let along = dot(metric.times(scratch, w), x);
            axpy(x, shorter_reach(along, length, root.length), w);
        }
    }

    /// The index of the largest Ritz value, that value, the next, and its residual's part along the next vector.
    fn dominant(&mut self) -> Result<(usize, [T; 3])> {
        let coupling = self.beta()[self.steps - 1];
        let (values, rows) = Self::decompose(&mut self.small, self.steps, false)?;
        let top = (0..values.len()).fold(0, |top, i| if values[i] > values[top] { i } else { top });
        let second = (0..values.len()).filter(|&i| i != top).map(|i| values[i]).reduce(T::max);
        Ok((top, [values[top], second.unwrap_or(values[top]), coupling * rows[2 * top + 1]]))
    }

    pub(super) fn pole(&mut self, shift: T) -> Result<Pole<T>> {
        let (_, [value, second, residual]) = self.dominant()?;
        let residual = residual.abs();
        // The error of a Ritz value is about its residual squared over the gap to the next one.
        let error = residual * (residual / (value - second)).min(T::one());
        let at = |error: T| shift - (value + error).recip();
        let (two, four) = (T::of(2.0), T::of(4.0));
        Ok(Pole {
            below: at(T::zero()),
            likely: at((four * error).min(two * residual)),
            cautious: at(two * residual),
            residual: residual / value / value,
        })
    }

    /// Keeps the Ritz vector of the largest Ritz value.
    pub(super) fn keep_eigenvector(&mut self, metric: Metric<T>) -> Result<&[T]> {
        let (top, [value, _, residual]) = self.dominant()?;
        let mut weights = [T::zero(); MOST_STEPS];
        weights[top] = T::one();
        let n = self.n;
        self.eigenvector.resize(n, "eigenvector")?;
        Self::combine(
            &self.basis,
            &mut self.small,
            &weights[..self.steps],
            residual / value,
            &mut self.eigenvector,
        )?;
        let length = root_dot(metric.times(&mut self.work[..n], &self.eigenvector), &self.eigenvector);
        scale(&mut self.eigenvector, length.recip());
        Ok(&self.eigenvector)
    }
}
