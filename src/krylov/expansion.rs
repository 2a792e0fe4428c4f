//! A combination of Lanczos vectors, rewritten in terms of the pairs that were kept.
//!
//! The recurrence runs both ways, so a vector d steps from a pair is a polynomial of degree d in A = HM⁻¹
//! applied to that pair. In Chebyshev polynomials over the spectrum, Σ yⱼpⱼ = Σ Tᵢ(A)uᵢ for i ≤ d, where each
//! uᵢ combines kept vectors. Clenshaw's rule sums this with d products, however many pairs there are.

use super::lanczos::Lanczos;
use crate::kernels::{accumulate, max_abs, norm, three_term};
use crate::memory::{Buffer, push};
use crate::real::{Number, unit_scale};
use crate::space::Space;
use std::ops::Range;

/// An eigenvalue that k steps have not found can magnify rounding by up to ε^(−d/k), for degree d.
const STEPS_PER_DEGREE: usize = 4;
const ARRAY: &str = "Lanczos weights";

#[derive(Default)]
pub(super) struct Expansion<T> {
    /// The kept vectors that take part.
    sources: Vec<usize>,
    /// The Chebyshev coefficients of each, after two rows of scratch.
    table: Buffer<T>,
    degree: usize,
    /// The centre and the half-width of the spectrum.
    interval: [T; 2],
    /// The expansion is of this times y.
    scale: T,
}

/// The vectors of a gap that are reached from the pair before it, and those from the pair after it.
fn halves(gap: &Range<usize>, order: usize) -> [Range<usize>; 2] {
    let middle = gap.start + gap.len().div_ceil(2);
    [gap.start..middle.min(order), middle..if middle < order { gap.end } else { middle }]
}

impl<T: Number> Expansion<T> {
    pub fn degree(&self) -> usize {
        self.degree
    }

    /// The factor that turns the last partial sum into Σ yⱼpⱼ.
    pub fn unit(&self) -> T {
        self.scale.recip()
    }

    /// Expands Σ yⱼpⱼ, if that saves products and keeps its relative error below `accuracy`.
    pub fn plan(&mut self, space: &Space<T>, lanczos: &Lanczos<T>, y: &[T], accuracy: T) -> bool {
        let (basis, order) = (lanczos.basis(), y.len());
        let gaps = basis.gaps(order);
        let missing: usize = gaps.clone().map(|gap| gap.end.min(order) - gap.start).sum();
        self.degree =
            gaps.clone().flat_map(|gap| halves(&gap, order)).map(|half| half.len()).max().unwrap_or(0);
        if self.degree + 1 >= missing
            || STEPS_PER_DEGREE * self.degree > lanczos.steps()
            || self.degree > space.len()
        {
            return false;
        }
        let end =
            gaps.clone().last().filter(|gap| !halves(gap, order)[1].is_empty()).map_or(0, |gap| gap.end + 2);
        let (mut kept, width) = ((0..end.max(order)).filter(|&j| basis.has(j)), self.degree + 1);
        self.sources.clear();
        let listed = kept.try_for_each(|j| push(&mut self.sources, j, ARRAY));
        let allocated = listed.and_then(|()| self.table.resize((self.sources.len() + 2) * width, ARRAY));
        if !space.obtained(space.local(allocated)) {
            return false;
        }
        (self.interval, self.scale) = (lanczos.matrix(lanczos.steps()).interval(), unit_scale(max_abs(y)));
        self.table.fill(T::zero());
        let scale = self.scale;
        let weight = |j: usize| y.get(j).map_or(T::zero(), |&y| scale * y * lanczos.unit(j));

        // Each vector's rounding error is magnified by at most the sum of its coefficients.
        let mut squares = T::zero();
        let mut note = |j: usize, row: &[T]| {
            squares += (row.iter().fold(T::zero(), |sum, c| sum + c.abs()) / lanczos.unit(j)).powi(2);
        };
        for gap in gaps {
            let [forward, backward] = halves(&gap, order);
            let after = self.sources.partition_point(|&j| j < gap.start);
            for j in forward.rev() {
                self.eliminate(weight(j), lanczos.coefficients(j - 1), |row| note(j, row));
            }
            self.hand_over([Some(after - 1), after.checked_sub(2)]);
            for j in backward.clone() {
                let [a, b, c] = lanczos.coefficients(j + 1);
                self.eliminate(weight(j), [a / c, b / c, c.recip()], |row| note(j, row));
            }
            if !backward.is_empty() {
                self.hand_over([Some(after), Some(after + 1)]);
            }
        }
        for (row, &j) in self.table[2 * width..].chunks_mut(width).zip(&self.sources) {
            row[0] += weight(j);
            note(j, row);
        }
        let [centre, half_width] = self.interval;
        let rounding = T::epsilon() * (T::one() + centre.abs() / half_width);
        rounding * squares.sqrt() / (scale * norm(y)) <= accuracy
    }

    /// Replaces a vector by (aA − b)·(its neighbour) − c·(the next). The scratch rows hold the polynomials
    /// of the vector and its neighbour, and then of the neighbour and the next.
    fn eliminate(&mut self, weight: T, [a, b, c]: [T; 3], mut note: impl FnMut(&[T])) {
        let [own, neighbour] = self.table.parts(self.degree + 1);
        own[0] += weight;
        note(own);
        // A = centre + half-width·t, and 2tTᵢ = Tᵢ₊₁ + T|ᵢ₋₁|.
        let (constant, slope) = (a * self.interval[0] - b, a * self.interval[1] / T::of(2.0));
        for (i, coefficient) in own[..self.degree].iter_mut().enumerate() {
            neighbour[i] += constant * *coefficient;
            neighbour[i + 1] += slope * *coefficient;
            neighbour[i.abs_diff(1)] += slope * *coefficient;
            *coefficient *= -c;
        }
        own.swap_with_slice(neighbour);
    }

    /// Moves the two scratch rows into those of a pair of sources.
    fn hand_over(&mut self, pair: [Option<usize>; 2]) {
        let width = self.degree + 1;
        let (scratch, rows) = self.table.split_at_mut(2 * width);
        for (polynomial, source) in scratch.chunks(width).zip(pair) {
            if let Some(source) = source {
                rows[source * width..].iter_mut().zip(polynomial).for_each(|(sum, &term)| *sum += term);
            }
        }
        scratch.fill(T::zero());
    }

    /// One step of Clenshaw's rule: turns `vector` from Abᵢ₊₁ into bᵢ = uᵢ + 2t(A)bᵢ₊₁ − bᵢ₊₂. For i = 0, which
    /// gives the sum, the 2 is left out.
    pub fn descend(&self, lanczos: &Lanczos<T>, i: usize, vector: &mut [T], [next, after]: [&[T]; 2]) {
        if i == self.degree {
            vector.fill(T::zero());
        } else {
            let slope = T::of(if i == 0 { 1.0 } else { 2.0 }) / self.interval[1];
            let (after, c) = if i + 2 > self.degree { (next, T::zero()) } else { (after, T::one()) };
            three_term(vector, [slope, slope * self.interval[0], c], next, after);
        }
        let (table, width) = (&self.table[..], self.degree + 1);
        accumulate(vector, self.sources.len(), |s| {
            (table[(s + 2) * width + i], lanczos.basis().get(self.sources[s]))
        });
    }
}
