//! A sparse symmetric system of any inertia: equilibration, the pivoted factorization, and refinement.

use super::factors::Factors;
use super::pivoting::Pivoting;
use super::statistics::Statistics;
use super::tree::Tree;
use crate::error::Result;
use crate::kernels::{axpy, max_abs};
use crate::matrix::Pattern;
use crate::memory::Buffer;
use crate::ordering::{self, Graph};
use crate::real::{Number, unit_scale};
use crate::threads::Threads;

/// Each sweep of the equilibration halves the logarithm of the imbalance.
const MOST_SWEEPS: usize = 12;
const MOST_REFINEMENTS: usize = 10;

pub(crate) struct Indefinite<T> {
    pattern: Pattern,
    tree: Tree,
    /// The diagonal and then the pattern's entries of SKS, for the matrix K that was given.
    values: Buffer<T>,
    /// The diagonal of S. They are powers of two, so that scaling is exact.
    scales: Buffer<T>,
    /// The largest magnitude in each row of SKS, or infinity in the row of a zero pivot.
    row_sizes: Buffer<T>,
    factors: Factors<T>,
    /// A right-hand side and a residual.
    work: Buffer<T>,
    /// The residual while it is summed, if double precision is wider than T.
    wide_sums: Buffer<f64>,
}

impl<T: Number> Indefinite<T> {
    /// Orders the whole matrix for little fill, as if every diagonal entry could be a pivot.
    pub fn analyse(pattern: Pattern) -> Result<Self> {
        let elimination = ordering::choose(&Graph::new(&pattern)?)?;
        let vectors = |count: usize| Buffer::zeroed(count * pattern.rows(), "work vectors");
        Ok(Self {
            tree: Tree::new(&pattern, &elimination)?,
            values: Buffer::zeroed(pattern.rows() + pattern.entries(), "matrix values")?,
            scales: vectors(1)?,
            row_sizes: vectors(1)?,
            factors: Factors::default(),
            work: vectors(2)?,
            wide_sums: Buffer::zeroed(
                if size_of::<T>() < size_of::<f64>() { pattern.rows() } else { 0 },
                "work vectors",
            )?,
            pattern,
        })
    }

    pub fn tree(&self) -> &Tree {
        &self.tree
    }

    pub fn statistics(&self) -> Statistics {
        self.factors.statistics()
    }

    /// Starts a new K. Returns its values, which are zero, for the caller to fill.
    pub fn clear(&mut self) -> &mut [T] {
        self.scales.fill(T::one());
        self.values.fill(T::zero());
        &mut self.values
    }

    /// The values of a K that has not been scaled yet.
    pub fn values_mut(&mut self) -> &mut [T] {
        &mut self.values
    }

    /// The largest magnitude in each row, as the matrix stands.
    pub fn row_sizes(&mut self) -> &[T] {
        self.measure_rows();
        &self.row_sizes
    }

    pub fn scales(&self) -> &[T] {
        &self.scales
    }

    /// Multiplies row and column i by `factor(i, its scale so far)`, which must be a power of two.
    pub fn rescale(&mut self, factor: impl Fn(usize, T) -> T) {
        let n = self.pattern.rows();
        let (factors, (diagonal, off)) = (&mut self.work[..n], self.values.split_at_mut(n));
        for (i, ((own, scale), entry)) in
            factors.iter_mut().zip(self.scales.iter_mut()).zip(diagonal).enumerate()
        {
            *own = factor(i, *scale);
            (*scale, *entry) = (*scale * *own, *own * *entry * *own);
        }
        for (i, columns, range) in self.pattern.by_rows() {
            columns
                .iter()
                .zip(&mut off[range])
                .for_each(|(&j, entry)| *entry = factors[i] * *entry * factors[j]);
        }
    }

    fn measure_rows(&mut self) {
        let (sizes, (diagonal, off)) = (&mut self.row_sizes[..], self.values.split_at(self.pattern.rows()));
        let raise = |size: &mut T, entry: T| *size = if entry.abs() > *size { entry.abs() } else { *size };
        for (i, columns, range) in self.pattern.by_rows() {
            let mut own = diagonal[i].abs();
            for (&j, &entry) in columns.iter().zip(&off[range]) {
                raise(&mut own, entry);
                raise(&mut sizes[j], entry);
            }
            sizes[i] = own;
        }
    }

    /// Scales until the largest entry of every row that has one is near 1 (Ruiz, 2001).
    pub fn equilibrate(&mut self) {
        let is_balanced = |size: T| size == T::zero() || (size >= T::of(0.25) && size < T::of(4.0));
        for _ in 0..MOST_SWEEPS {
            self.measure_rows();
            if self.row_sizes.iter().all(|&size| is_balanced(size)) {
                return;
            }
            let buffer = std::mem::take(&mut self.row_sizes);
            let sizes = &buffer[..];
            self.rescale(|i, _| if is_balanced(sizes[i]) { T::one() } else { unit_scale(sizes[i].sqrt()) });
            self.row_sizes = buffer;
        }
    }

    /// Factorizes SKS, and tells whether that was possible without overflow.
    pub fn factorize(&mut self, pivoting: Pivoting<T>, threads: Threads) -> Result<bool> {
        let (diagonal, off) = self.values.split_at(self.pattern.rows());
        if !self.factors.factorize(&self.tree, diagonal, off, Some(pivoting), threads)? {
            return Ok(false);
        }
        self.factors.prepare_solves(&self.tree)?;
        self.measure_rows();
        if self.statistics().zero > 0 {
            self.factors.zero_pivots(&self.tree).for_each(|i| self.row_sizes[i] = T::infinity());
        }
        Ok(true)
    }

    /// Whether the latest factorization left out row and column i, as a combination of the others.
    pub fn is_zero_pivot(&self, i: usize) -> bool {
        self.row_sizes[i].is_infinite()
    }

    /// y = SKSx.
    pub fn multiply_scaled(&self, y: &mut [T], x: &[T]) {
        self.pattern.multiply(&self.values, y, x);
    }

    /// One solve with the factors of SKS.
    pub fn solve_scaled(&mut self, x: &mut [T]) {
        self.factors.solve(&self.tree, x);
    }

    /// Replaces x by the null vector of SKS that agrees with it at the zero pivots.
    pub fn complete_null_vector(&mut self, x: &mut [T]) {
        x.iter_mut()
            .zip(&self.row_sizes[..])
            .filter(|(_, size)| size.is_finite())
            .for_each(|(x, _)| *x = T::zero());
        self.factors.complete_null_vector(&self.tree, x);
    }

    /// Replaces b by the solution of Kx = b, refined until its backward error is `target` or stops falling.
    /// Returns that error. The rows of zero pivots are left out, and x is zero there.
    pub fn solve(&mut self, x: &mut [T], target: T) -> T {
        x.iter_mut().zip(&self.scales[..]).for_each(|(x, &scale)| *x *= scale);
        self.work[..x.len()].copy_from_slice(x);
        self.factors.solve(&self.tree, x);
        let (mut error, mut before) = (self.find_residual(x), T::infinity());
        for _ in 0..MOST_REFINEMENTS {
            // A residual in double precision mends the digits of x too, which the backward error does not show.
            let is_useful = error > target || (before.is_infinite() && !self.wide_sums.is_empty());
            if !(is_useful && error + error < before) {
                break;
            }
            let correction = &mut self.work[x.len()..];
            self.factors.solve(&self.tree, correction);
            axpy(x, T::one(), correction);
            (before, error) = (error, self.find_residual(x));
        }
        x.iter_mut().zip(&self.scales[..]).for_each(|(x, &scale)| *x *= scale);
        error
    }

    /// Writes the residual of x after the right-hand side, and returns the backward error.
    fn find_residual(&mut self, x: &[T]) -> T {
        let ([right, residual], sums) = (self.work.parts(x.len()), &mut self.wide_sums[..]);
        if sums.is_empty() {
            self.pattern.multiply(&self.values, residual, x);
            residual.iter_mut().zip(&*right).for_each(|(residual, &b)| *residual = b - *residual);
        } else {
            let (diagonal, off) = self.values.split_at(x.len());
            for (i, columns, range) in self.pattern.by_rows() {
                sums[i] = right[i].wide() - diagonal[i].wide() * x[i].wide();
                for (&j, entry) in columns.iter().zip(&off[range]) {
                    sums[i] -= entry.wide() * x[j].wide();
                    sums[j] -= entry.wide() * x[i].wide();
                }
            }
            residual.iter_mut().zip(&*sums).for_each(|(residual, &sum)| *residual = T::of(sum));
        }
        let (size, mut error) = (max_abs(x), T::zero());
        for ((residual, b), &row) in residual.iter().zip(&*right).zip(&self.row_sizes[..]) {
            let terms = row * size + b.abs();
            if residual.abs() > error * terms {
                error = residual.abs() / terms;
            }
        }
        error
    }
}
