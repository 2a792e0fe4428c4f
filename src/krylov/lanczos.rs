//! The Lanczos recurrence for the pencil (H, M), one half-step for each answer of the caller.
//!
//! With qⱼ orthonormal in the M-norm and pⱼ = Mqⱼ, it is βⱼpⱼ₊₁ = Hqⱼ − αⱼpⱼ − βⱼ₋₁pⱼ₋₁. Only the p are
//! kept, since a combination of them is Mx, and one request for M⁻¹ turns that into x. They are not
//! normalised, which would take a sweep: the basis holds νⱼpⱼ, with νⱼ near 1.

mod orthogonality;

use super::anchors::Anchors;
use super::basis::Basis;
use super::budget::Budget;
use super::exchange::{Next, finished};
use super::gauge::{Gauge, Reading};
use super::noise::ProductNoise;
use crate::error::{Error, Result};
use crate::kernels::{self, assign, fingerprint, max_abs, sweep};
use crate::memory::{Buffer, Columns, copy, push, reserve};
use crate::real::{Number, unit_scale};
use crate::secular::Tridiagonal;
use crate::space::Space;
use std::ops::Range;

/// Entries to update at a time, so that a visitor finds them in the cache.
const BLOCK: usize = 4096;
/// The mean growth of errors hides the bursts that an isolated eigenvalue causes, hence this margin.
const BRIDGE_MARGIN: f64 = 4.0;
const RECORD: &str = "Lanczos tridiagonal";

/// How a basis vector was made and measured.
#[derive(Clone, Copy)]
struct Record<T> {
    /// Basis vector j is `scale` βⱼ₋₁pⱼ, or `scale` times the starting vector.
    scale: T,
    /// νⱼ, or NaN until it has been measured.
    length: T,
    /// If the vector was replaced by a multiple of M⁻¹ times itself, that multiple. Otherwise 0.
    projected: T,
    fingerprint: u32,
}

impl<T: Number> Record<T> {
    fn unmeasured(scale: T) -> Self {
        Self { scale, length: T::nan(), projected: T::zero(), fingerprint: 0 }
    }
}

/// Products of the latest vector that were found on the way. Each saves a pass, and a sum over the processes.
#[derive(Clone, Copy, Default)]
struct Known<T> {
    with_itself: Option<T>,
    with_previous: Option<T>,
    with_first: Option<T>,
}

#[derive(Default)]
pub(super) struct Lanczos<T> {
    basis: Basis<T>,
    /// The νⱼqⱼ, which are kept only to orthogonalise against when M is not I.
    primal: Columns<T>,
    /// The latest of them.
    image: Buffer<T>,
    /// The starting vector, if the first basis vector has been projected.
    start: Buffer<T>,
    alpha: Vec<T>,
    beta: Vec<T>,
    records: Vec<Record<T>>,
    /// The largest entry of the tridiagonal.
    size: T,
    known: Known<T>,
    anchors: Anchors<T>,
    gauge: Gauge<T>,
    noise: ProductNoise<T>,
    preconditioned: bool,
    orthogonal: bool,
}

impl<T: Number> Lanczos<T> {
    pub fn begin(
        &mut self,
        space: &Space<T>,
        start: &[T],
        budget: Budget,
        preconditioned: bool,
    ) -> Result<()> {
        (self.preconditioned, self.gauge) = (preconditioned, Gauge::default());
        self.records.clear();
        self.start.truncate(0);
        self.noise.reset();
        space.local(self.basis.prepare(space, start.len(), budget))?;
        self.image.resize(if preconditioned { start.len() } else { 0 }, "work vectors")?;
        self.rewind();
        self.orthogonal = space.len() <= orthogonality::ALWAYS_ORTHOGONAL && self.reserve_whole_basis(space);
        reserve(&mut self.records, 32, RECORD)?;
        let is_batched = space.is_distributed() && !preconditioned;
        let square = if is_batched { kernels::dot(start, start) } else { T::zero() };
        let [largest, square] = space.sum([max_abs(start), square]);
        let scale = unit_scale(largest);
        self.known.with_itself = kernels::is_safe_square(square).then(|| square * scale * scale);
        assign(self.basis.get_mut(0), scale, start);
        self.records.push(Record::unmeasured(scale));
        // With another M they would have to be held twice.
        self.anchors.reset(space, if self.orthogonal || preconditioned { 0 } else { budget.usual });
        Ok(())
    }

    fn rewind(&mut self) {
        self.basis.rewind();
        self.alpha.clear();
        self.beta.clear();
        self.records.truncate(1);
        (self.size, self.known) = (T::zero(), Known::default());
    }

    /// Takes the memory for the scalars of one more step, and returns the order that they reach.
    pub fn reserve_step(&mut self) -> Result<usize> {
        reserve(&mut self.alpha, 1, RECORD)?;
        reserve(&mut self.beta, 2, RECORD)?;
        reserve(&mut self.records, 1, RECORD).map(|()| self.steps() + 1)
    }

    pub fn basis(&self) -> &Basis<T> {
        &self.basis
    }

    pub fn basis_mut(&mut self) -> &mut Basis<T> {
        &mut self.basis
    }

    pub fn steps(&self) -> usize {
        self.alpha.len()
    }

    /// An estimate of the norm of the pencil, within a factor of three.
    pub fn size(&self) -> T {
        self.size
    }

    /// The relative error of a product with H beyond rounding.
    pub fn product_noise(&self) -> T {
        self.noise.relative()
    }

    /// The error of vᵀM⁻¹v over vᵀv, if it has been measured.
    pub fn norm_noise(&self) -> T {
        self.gauge.noise()
    }

    /// Whether the space can grow no more.
    pub fn exhausted(&self, space: &Space<T>) -> bool {
        let k = self.steps();
        self.records[k].length == T::zero() || (self.orthogonal && k >= space.len())
    }

    /// The M⁻¹-norm of the starting vector.
    pub fn start_norm(&self) -> T {
        self.records.first().map_or(T::zero(), |first| (first.length / first.scale).max(T::zero()))
    }

    /// The starting vector is the first result times the second.
    pub fn start(&self) -> (T, &[T]) {
        if self.start.is_empty() {
            (self.records[0].scale.recip(), self.basis.get(0))
        } else {
            (T::one(), &self.start)
        }
    }

    /// The tridiagonal after k steps.
    pub fn matrix(&self, k: usize) -> Tridiagonal<'_, T> {
        Tridiagonal { diagonal: &self.alpha[..k], off: &self.beta }
    }

    /// The off-diagonal entry that follows k steps, or 0 if there is none yet.
    pub fn coupling(&self, k: usize) -> T {
        k.checked_sub(1).and_then(|j| self.beta.get(j)).copied().unwrap_or(T::zero())
    }

    /// Whether a vector can probably be had accurately from a pair so many steps away. Each step magnifies
    /// errors by about half-width/2β, which is 1 if the spectrum fills its interval.
    fn can_bridge(&self, steps: usize) -> bool {
        let half_width = self.matrix(self.steps()).interval()[1];
        let growth: f64 = self.beta.iter().map(|&beta| (half_width / (beta + beta)).wide().ln()).sum();
        BRIDGE_MARGIN * steps as f64 * growth
            <= self.beta.len() as f64 * (T::fine() / T::epsilon()).wide().ln()
    }

    /// pⱼ is this times basis vector j.
    pub fn unit(&self, j: usize) -> T {
        self.records[j].length.recip()
    }

    /// βⱼpⱼ₊₁ is this times basis vector j + 1.
    pub fn overhang(&self, j: usize) -> T {
        self.records[j + 1].scale.recip()
    }

    /// The multiple of M⁻¹ times basis vector j that replaced it, if one did.
    pub fn projected(&self, j: usize) -> Option<T> {
        Some(self.records[j].projected).filter(|&factor| factor != T::zero())
    }

    /// Whether some vector has lost its part in the null space of M⁻¹, so that the recurrence lacks it.
    pub fn has_projected(&self) -> bool {
        self.preconditioned && self.records.iter().any(|record| record.projected != T::zero())
    }

    /// Whether `vector` seems to have the very bits that basis vector j had when it was made.
    pub fn recognises(&self, j: usize, vector: &[T]) -> bool {
        self.records[j].fingerprint == fingerprint(vector)
    }

    pub fn latest(&self) -> &[T] {
        self.basis.get(self.steps())
    }

    /// M⁻¹ times the vector that was measured last, unless M is I.
    pub fn image(&self) -> &[T] {
        &self.image
    }

    /// Takes `vector` = M⁻¹ times the latest basis vector, finds its length, and ends with that image in
    /// `vector`. It may be given again, to take up a run that had been left.
    pub fn measure(&mut self, space: &Space<T>, vector: &mut [T]) -> Result<Next<()>> {
        let k = self.steps();
        if !self.records[k].length.is_nan() && self.gauge.is_idle() {
            copy(&mut self.image, if self.preconditioned { vector } else { &[] });
            return Ok(Next::Finished(()));
        }
        let reading = match self.preconditioned {
            true => finished!(self.gauge.resume(space, self.basis.get(k), &mut self.image, vector)?),
            false if self.orthogonal && k >= space.len() && space.is_distributed() => Reading::Nothing,
            false => Reading::Square(self.known.with_itself.unwrap_or_else(|| space.dot(vector, vector))),
        };
        let mut length = match reading {
            Reading::Square(square) => space.root_of(square, vector, self.basis.get(k)),
            Reading::Nothing => T::zero(),
            Reading::Projection(factor) => self.project_latest(space, factor.recip(), vector)?,
        };
        if !length.is_finite() {
            return space
                .require_finite("the product with the inverse of M", vector)
                .and(Err(Error::Overflow));
        }
        if length < T::zero()
            || (self.preconditioned && length == T::zero() && matches!(reading, Reading::Square(_)))
        {
            return Err(Error::IndefiniteNorm);
        }
        if k == 0 && self.preconditioned && length > T::zero() {
            // Only now is the scale of M known.
            let unit = unit_scale(length);
            for v in [self.basis.get_mut(0), vector, &mut self.image] {
                kernels::scale(v, unit);
            }
            (self.records[0].scale, length) = (self.records[0].scale * unit, length * unit);
        }
        if k > 0 {
            push(&mut self.beta, length / self.records[k].scale, RECORD)?;
            self.size = self.size.max(self.beta[k - 1]);
        }
        self.records[k].length = length;
        if !self.orthogonal && self.noise.samples(k) {
            self.observe_defect(
                self.known.with_first.unwrap_or_else(|| space.dot(vector, self.basis.get(0))),
            );
        }
        Ok(Next::Finished(()))
    }

    /// Replaces the latest vector by a multiple of its image, and returns its length. `vector` is the image of that.
    fn project_latest(&mut self, space: &Space<T>, factor: T, vector: &mut [T]) -> Result<T> {
        let k = self.steps();
        if k == 0 {
            space.local(self.start.resize(vector.len(), "work vectors"))?;
            assign(&mut self.start, self.records[0].scale.recip(), self.basis.get(0));
        }
        self.records[k].projected = factor;
        assign(self.basis.get_mut(k), factor, &self.image);
        kernels::scale(vector, factor);
        copy(&mut self.image, vector);
        Ok(space.root_dot(vector, self.basis.get(k)))
    }

    /// `overlap` is the M⁻¹-product of the latest basis vector and the first.
    fn observe_defect(&mut self, overlap: T) {
        self.noise.observe(overlap * self.unit(0) / self.records[self.steps()].scale / self.size);
    }

    /// Takes `vector` = H times the latest q, finds the next diagonal entry, and ends with the product in `vector`.
    pub fn project(&mut self, space: &Space<T>, vector: &mut [T]) -> Result<Next<()>> {
        let k = self.steps();
        let (before, unit, p) = (k.saturating_sub(1), self.unit(k), self.basis.get(k));
        let q = if self.preconditioned { &self.image[..] } else { p };
        finished!(self.noise.resume(space, q, p, self.size, vector)?);
        if self.orthogonal && self.preconditioned {
            copy(self.primal.get_mut(k), q);
        }
        // qᵀ(v − κp), which is Paige's stable form.
        let (kappa, earlier) =
            (self.coupling(k) * (self.records[k].length * self.unit(before)), self.basis.get(before));
        let product = &*vector;
        let alpha = match self.known.with_previous {
            Some(_) => kernels::dot(q, product),
            None => sweep([q, product, earlier], [], move |[q, v, p], _| ([], [q * (v - kappa * p)]))[0],
        };
        let [product_size, p_size] = [product, p].map(|v| if k == 0 { max_abs(v) } else { T::zero() });
        let [alpha, product_size, p_size] = space.sum([alpha, product_size, p_size]);
        let alpha = self.known.with_previous.map_or(alpha, |overlap| alpha - kappa * overlap) * unit * unit;
        if !alpha.is_finite() {
            return space.require_finite("the product with H", vector).and(Err(Error::Overflow));
        }
        self.size = self.size.max(alpha.abs());
        let expected = if k > 0 { self.size } else { self.size.max(product_size / p_size) };
        let scale = if expected > T::zero() { unit_scale(expected) } else { T::one() };
        push(&mut self.records, Record::unmeasured(scale), RECORD)?;
        push(&mut self.alpha, alpha, RECORD).map(Next::Finished)
    }

    /// Turns that `vector` into the next basis vector. `visit` is shown each block of the two vectors before
    /// it, while they are in the cache.
    pub fn extend(
        &mut self,
        space: &Space<T>,
        vector: &mut [T],
        mut visit: impl FnMut(Range<usize>, [&[T]; 2]),
    ) {
        let k = self.steps() - 1;
        let coefficients = self.coefficients(k);
        if self.basis.is_full() && !self.can_bridge(self.basis.spacing()) {
            self.basis.double_budget();
        }
        self.basis.advance(space);
        let (p, earlier, next) = self.basis.around(k);
        let mut sums = [T::zero(); 2];
        for start in (0..vector.len()).step_by(BLOCK) {
            let block = start..vector.len().min(start + BLOCK);
            let (p, next) = (&p[block.clone()], &mut next[block.clone()]);
            let earlier = earlier.map(|earlier| &earlier[block.clone()]);
            visit(block.clone(), [earlier.unwrap_or(next), p]);
            let [squares, overlap] =
                kernels::three_term_into(next, &mut vector[block], coefficients, p, earlier);
            sums = [sums[0] + squares, sums[1] + overlap];
        }
        self.keep_orthogonal(space, sums, vector);
        self.records[k + 1].fingerprint = fingerprint(vector);
    }

    /// Basis vector j, if it has been kept.
    pub fn kept(&self, j: usize) -> Option<&[T]> {
        if self.basis.has(j) { Some(self.basis.get(j)) } else { self.anchors.get(j) }
    }

    /// The runs of entries in which vector j can be made again. Anchors need it whole, even if it is empty.
    pub fn blocks(&self, j: usize, n: usize) -> impl Iterator<Item = Range<usize>> + use<T> {
        let len = if self.anchors.applies_to(j) { n.max(1) } else { BLOCK };
        (0..n.max(1)).step_by(len).map(move |start| start..n.min(start + len))
    }

    /// Turns such a run of product j into that of basis vector j + 1 again, given those of vectors j and j − 1.
    /// Returns the sum of squares.
    pub fn remake(&self, space: &Space<T>, j: usize, [p, earlier]: [&[T]; 2], vector: &mut [T]) -> T {
        let [squares, _] = kernels::three_term(vector, self.coefficients(j), p, earlier);
        if self.anchors.applies_to(j + 1) {
            self.anchors.apply(space, j + 1, vector);
        }
        squares
    }

    /// The a, b, c with: basis vector j + 1 = a·(product j) − b·(vector j) − c·(vector j − 1).
    pub fn coefficients(&self, j: usize) -> [T; 3] {
        let (scale, unit) = (self.records[j + 1].scale, self.unit(j));
        [
            scale * unit,
            scale * self.alpha[j] * unit,
            scale * self.coupling(j) * self.unit(j.saturating_sub(1)),
        ]
    }
}
