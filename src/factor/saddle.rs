//! Sparse systems [K Aᵀ; A 0], where K is H + λM, or I for a projection on the null space of A.
//!
//! K is positive definite on that space just when the whole has one negative eigenvalue for each row of A.
//!
//! The scaling decides the pivots. With K and A both of size 1, every variable is a stable pivot, so none is
//! delayed; but the constraints are left with AK⁻¹Aᵀ, whose condition is the square of A's. Heavy rows force
//! 2×2 pivots on the entries of A, which keep its digits; but variables then wait for all their constraints,
//! and the fronts fill. So each row gets the least weight that makes its multiplier no larger than x, for
//! a random right-hand side. Compare Björck, *Pivoting and stability in the augmented system method*, 1992.

use super::matrices::Matrices;
use super::shape::Shape;
use crate::error::Result;
use crate::frontal::{Indefinite, Pivoting, Statistics};
use crate::kernels::{fill_random, max_abs};
use crate::matrix::{Pattern, RectangularRef};
use crate::memory::Buffer;
use crate::real::{Number, ulps, unit_scale};
use crate::threads::Threads;

/// Each round of weighting gains at least a quarter of the digits.
pub(super) const MOST_ROUNDS: usize = 6;
/// Variables whose scales are within this factor leave the weights of the projection right for K too.
const SIMILAR_SCALES: f64 = 4.0;
/// In epsilons. A stable solve often has no more, and then needs no refinement.
const USUAL_BACKWARD_ERROR: f64 = 4.0;
/// A refined solve costs about so many plain ones.
const SOLVES_WITH_REFINEMENT: f64 = 2.5;
/// The longest row that may be heavy, whatever the size of the factor. Its variables make a dense front.
const LONGEST_HEAVY_ROW: [usize; 2] = [32, 4000];

/// How much fill to accept for the sake of stability.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Caution {
    #[default]
    Usual,
    /// After an answer has failed its check.
    Utmost,
}

pub(crate) struct Saddle<T> {
    n: usize,
    system: Indefinite<T>,
    /// Where the entries of H, M and A go.
    places: Buffer<usize>,
    caution: Caution,
    /// The scale that each row of A has without a weight.
    plain_scales: Buffer<T>,
    /// A vector for the whole system.
    vector: Buffer<T>,
    /// For each row of A, the size of its multiplier in the latest trial.
    multiplier_sizes: Buffer<T>,
}

impl<T: Number> Saddle<T> {
    /// With `matrices`, K will be H + λM. Without, it is I.
    pub fn analyse(n: usize, matrices: Option<Matrices<T>>, a: RectangularRef<T>) -> Result<Self> {
        let visit = |entry: &mut dyn FnMut(usize, usize)| {
            matrices.inspect(|matrices| matrices.visit_off(entry));
            a.pattern.visit(&mut |i, j| entry(n + i, j));
        };
        let count = matrices.map_or(0, Matrices::off_count) + a.pattern.entries();
        let (pattern, places) = Pattern::compress(n + a.count(), count, true, &visit)?;
        Ok(Self {
            n,
            system: Indefinite::analyse(pattern)?,
            places,
            caution: Caution::Usual,
            plain_scales: Buffer::zeroed(a.count(), "work vectors")?,
            vector: Buffer::zeroed(n + a.count(), "work vectors")?,
            multiplier_sizes: Buffer::zeroed(a.count(), "work vectors")?,
        })
    }

    pub fn set_caution(&mut self, caution: Caution) {
        self.caution = caution;
    }

    /// That of the latest factorization, from which so many `dependent` rows were left out, or else a forecast.
    pub fn shape(&self, dependent: usize) -> Shape {
        let (mut statistics, tree, m) =
            (self.system.statistics(), self.system.tree(), self.plain_scales.len());
        if statistics.entries == 0 {
            statistics = Statistics { negative: m, ..tree.forecast() };
        }
        let shape = Shape::of_fronts("sparse saddle point", self.vector.len(), statistics, tree.depth());
        Shape {
            constraint_rank: m - dependent,
            excess_negative: statistics.negative.saturating_sub(m),
            solve_cost: SOLVES_WITH_REFINEMENT * shape.solve_cost,
            ..shape
        }
    }

    /// Factorizes, and tells whether H + λM is positive definite on the null space of A. `row_scales` are
    /// those that suited the projection, with 0 for a row to leave out.
    pub fn factorize(
        &mut self,
        matrices: Matrices<T>,
        shift: T,
        row_scales: &[T],
        threads: Threads,
    ) -> Result<bool> {
        let (n, a) = (self.n, matrices.a.expect("a pencil is analysed again when constraints go"));
        let values = self.system.clear();
        matrices.write_diagonal(shift, &mut values[..n]);
        matrices.add_off(shift, values, &self.places);
        let scales = &mut self.vector[..n];
        scale_by_size(self.system.row_sizes(), scales);
        let (least, most) =
            (scales.iter().fold(T::infinity(), |least, &scale| least.min(scale)), max_abs(scales));
        self.add_constraints(a, |i| row_scales[i] != T::zero());
        // In these variables no row is further from the others than `most` times its Euclidean distance.
        let weight = |i: usize, scale: T| (row_scales[i] / most / scale).max(T::one());
        self.system.rescale(|i, scale| i.checked_sub(n).map_or(T::one(), |i| weight(i, scale)));

        let threshold = self.threshold(if T::epsilon() < T::of(1e-10) { 0.01 } else { 0.1 });
        for _ in 0..MOST_ROUNDS {
            if !self.system.factorize(Pivoting { threshold, negligible: &[] }, threads)? {
                return Ok(false);
            }
            if most <= T::of(SIMILAR_SCALES) * least && self.caution == Caution::Usual {
                break;
            }
            if !self.try_multipliers(a) {
                break;
            }
            self.reweigh(a);
        }
        let statistics = self.system.statistics();
        Ok(statistics.negative == a.count() && statistics.zero == 0)
    }

    pub(super) fn threshold(&self, usual: f64) -> T {
        T::of(if self.caution == Caution::Usual { usual } else { 0.45 })
    }

    /// Sets K = I, and gives the rows no weight.
    pub(super) fn assemble_projection(&mut self, a: RectangularRef<T>) {
        self.system.clear()[..self.n].fill(T::one());
        self.vector[..self.n].fill(T::one());
        self.add_constraints(a, |_| true);
    }

    /// Completes and equilibrates the matrix, given K and the scales of the variables in `vector`. In place of a
    /// row that is not `kept` it has −1 on the diagonal.
    fn add_constraints(&mut self, a: RectangularRef<T>, kept: impl Fn(usize) -> bool) {
        let (n, values) = (self.n, self.system.values_mut());
        let (scales, row_scales) = self.vector.split_at_mut(n);
        let places = &self.places[self.places.len() - a.values.len()..];
        for (i, columns, range) in a.pattern.by_rows() {
            let mut size = T::zero();
            if kept(i) {
                for ((&j, &value), &place) in columns.iter().zip(&a.values[range.clone()]).zip(&places[range])
                {
                    values[place] = value;
                    size = size.max(value.abs() * scales[j]);
                }
            } else {
                values[n + i] = -T::one();
            }
            row_scales[i] = if size > T::zero() { unit_scale(size) } else { T::one() };
        }
        let scales = &self.vector[..];
        self.system.rescale(|i, _| scales[i]);
        self.system.equilibrate();
        self.plain_scales.copy_from_slice(&self.system.scales()[n..]);
    }

    /// Finds the size of each multiplier beside x, and tells whether one that a weight could mend is too large.
    /// Rounding errors grow with the square of that size.
    pub(super) fn try_multipliers(&mut self, a: RectangularRef<T>) -> bool {
        self.multiplier_sizes.fill(T::zero());
        // The first may happen to miss the direction that matters.
        for seed in [5, 6] {
            self.solve_at_random(seed);
            let (x, y) = self.vector.split_at(self.n);
            let unit = max_abs(x).max(T::one()).recip();
            self.multiplier_sizes.iter_mut().zip(y).for_each(|(size, &y)| *size = size.max(y.abs() * unit));
        }
        self.wants_weights(a)
    }

    pub(super) fn wants_weights(&self, a: RectangularRef<T>) -> bool {
        let (largest, longest) = (T::epsilon().powf(T::of(-0.1)), self.longest_heavy_row());
        a.rows().any(|(i, columns, _)| self.multiplier_sizes[i] > largest && columns.len() <= longest)
    }

    fn longest_heavy_row(&self) -> usize {
        LONGEST_HEAVY_ROW[usize::from(self.caution == Caution::Utmost)]
            + 2 * self.system.tree().forecast().entries.isqrt()
    }

    /// Solves the scaled system, without refinement, for a random gradient. The result is in `vector`.
    pub(super) fn solve_at_random(&mut self, seed: u64) {
        let (x, y) = self.vector.split_at_mut(self.n);
        fill_random(x, seed);
        y.fill(T::zero());
        self.system.solve_scaled(&mut self.vector);
    }

    /// Scales each row so that its multiplier would have had size 1, but not below its plain scale.
    pub(super) fn reweigh(&mut self, a: RectangularRef<T>) {
        let longest = self.longest_heavy_row();
        for (i, columns, _) in a.rows() {
            let (size, plain) = (&mut self.multiplier_sizes[i], self.plain_scales[i]);
            let weight = self.system.scales()[self.n + i] / plain;
            let wanted = (weight * *size).min(T::epsilon().recip()).max(T::one());
            let stays = columns.len() > longest || *size == T::zero();
            *size = if stays { T::one() } else { unit_scale(wanted).recip() / weight };
        }
        let (n, factors) = (self.n, &self.multiplier_sizes[..]);
        self.system.rescale(|i, _| i.checked_sub(n).map_or(T::one(), |i| factors[i]));
    }

    /// The factor by which a row has been made heavier.
    pub(super) fn weight(&self, row: usize) -> T {
        self.system.scales()[self.n + row] / self.plain_scales[row]
    }

    /// The scaled system, the vector of its latest solve, and the sizes that `reweigh` goes by.
    pub(super) fn parts(&mut self) -> (&mut Indefinite<T>, &mut [T], &mut [T]) {
        (&mut self.system, &mut self.vector, &mut self.multiplier_sizes)
    }

    /// Replaces b by the x with Kx + Aᵀy = b and Ax = 0.
    pub fn solve(&mut self, x: &mut [T]) {
        self.solve_to(x, ulps(if self.caution == Caution::Usual { USUAL_BACKWARD_ERROR } else { 0.0 }));
    }

    /// The same, to this backward error.
    pub(super) fn solve_to(&mut self, x: &mut [T], target: T) {
        let (head, tail) = self.vector.split_at_mut(self.n);
        head.copy_from_slice(x);
        tail.fill(T::zero());
        self.system.solve(&mut self.vector, target);
        x.copy_from_slice(&self.vector[..self.n]);
    }

    /// The y of the latest solve.
    pub(super) fn multipliers(&self) -> &[T] {
        &self.vector[self.n..]
    }
}

/// Writes the scales that give each row of K a largest entry near 1. A row that is all but zero has no size
/// of its own, and takes the typical one.
fn scale_by_size<T: Number>(sizes: &[T], scales: &mut [T]) {
    let sizes = &sizes[..scales.len()];
    let exponents = sizes.iter().filter(|&&size| size > T::zero()).map(|size| i64::from(size.exponent()));
    let (sum, count) = exponents.fold((0, 0), |(sum, count), exponent| (sum + exponent, count + 1));
    let typical = T::of(2.0).powi((sum / count.max(1)) as i32);
    let (floor, nothing) = (T::epsilon().sqrt() * typical, T::epsilon() * typical);
    for (scale, &size) in scales.iter_mut().zip(sizes) {
        *scale = unit_scale(if size > nothing { size.max(floor) } else { typical }.sqrt());
    }
}
