//! Solves with the columns of L and D that one front has left.

use super::trapezoid::{Trapezoid, trapezoid_len};
use crate::kernels::{inline, prefetch};
use crate::real::Number;

/// Columns shorter than this end before the processor has learnt to fetch them ahead.
const SHORT_COLUMN: usize = 768;
/// How many bytes ahead a solve fetches the factor.
const LEAD: isize = 6 << 10;

/// A trapezoid of a unit lower triangular L, with the diagonal of D in place of its ones.
#[derive(Clone, Copy)]
pub(crate) struct Panel<'a, T> {
    pub values: &'a [T],
    pub rows: usize,
    pub columns: usize,
    /// Entry j joins pivots j and j + 1 in a 2×2 block of D, unless it is zero or missing.
    pub couplings: &'a [T],
}

impl<T: Number> Trapezoid<'_, T> {
    /// The same columns, once they have been eliminated.
    #[inline(always)]
    pub fn panel<'a>(&'a self, couplings: &'a [T]) -> Panel<'a, T> {
        Panel { values: self.values, rows: self.rows, columns: self.columns, couplings }
    }
}

/// The inverse of a 2×2 pivot, in a form that does not overflow (Bunch and Kaufman, 1977).
#[derive(Clone, Copy)]
pub(super) struct PairInverse<T> {
    /// The diagonal entries over the coupling.
    ratios: [T; 2],
    /// The coupling over the determinant.
    factor: T,
}

impl<T: Number> PairInverse<T> {
    #[inline(always)]
    pub fn new(diagonal: [T; 2], coupling: T) -> Self {
        let ratios = diagonal.map(|entry| entry / coupling);
        Self { ratios, factor: (coupling * (ratios[0] * ratios[1] - T::one())).recip() }
    }

    /// The determinant over the square of the coupling.
    pub fn relative_determinant(self) -> T {
        self.ratios[0] * self.ratios[1] - T::one()
    }

    #[inline(always)]
    pub fn apply(self, [p, q]: [T; 2]) -> [T; 2] {
        [self.factor * (self.ratios[1] * p - q), self.factor * (self.ratios[0] * q - p)]
    }

    /// The largest entry that `apply` can give for arguments of these magnitudes.
    pub fn bound(self, [p, q]: [T; 2]) -> T {
        self.factor.abs() * (self.ratios[1].abs() * p + q).max(self.ratios[0].abs() * q + p)
    }
}

impl<'a, T: Number> Panel<'a, T> {
    /// Column j, from its diagonal down.
    #[inline(always)]
    pub fn column(self, j: usize) -> &'a [T] {
        &self.values[trapezoid_len(self.rows, j)..][..self.rows - j]
    }

    /// The other pivot of j's 2×2 block, and the entry that joins them.
    #[inline(always)]
    pub fn partner(self, j: usize) -> Option<(usize, T)> {
        let coupling = |k: usize| self.couplings.get(k).copied().filter(|&entry| entry != T::zero());
        let before = || coupling(j.wrapping_sub(1)).map(|entry| (j - 1, entry));
        coupling(j).map(|entry| (j + 1, entry)).or_else(before)
    }

    /// Fetches what a forward sweep needs some way after these columns.
    #[inline(always)]
    pub(super) fn fetch_forward(self, from: usize, to: usize) {
        self.fetch_ahead(from, to, LEAD);
    }

    #[inline(always)]
    pub(super) fn fetch_backward(self, from: usize, to: usize) {
        self.fetch_ahead(from, to, -LEAD);
    }

    /// Fetches what lies `lead` bytes from these columns.
    #[inline(always)]
    fn fetch_ahead(self, from: usize, to: usize, lead: isize) {
        if self.rows - from < SHORT_COLUMN {
            prefetch(&self.values[trapezoid_len(self.rows, from)..trapezoid_len(self.rows, to)], lead);
        }
    }

    /// Applies these columns of L⁻¹ to x, which has an entry for each row. Four columns are taken at a
    /// time, so that the factor streams from memory while x stays in the cache.
    #[inline(always)]
    pub fn forward(self, x: &mut [T]) {
        let blocked = self.columns - self.columns % 4;
        for j in (0..blocked).step_by(4) {
            self.fetch_forward(j, j + 4);
            let [a, b, c, d] = [self.column(j), self.column(j + 1), self.column(j + 2), self.column(j + 3)];
            let (head, rest) = x[j..].split_at_mut(4);
            let p = head[0];
            let q = head[1] - a[1] * p;
            let r = head[2] - a[2] * p - b[1] * q;
            let s = head[3] - a[3] * p - b[2] * q - c[1] * r;
            head.copy_from_slice(&[p, q, r, s]);
            inline::axpy4(rest, [-p, -q, -r, -s], [&a[4..], &b[3..], &c[2..], &d[1..]]);
        }
        self.fetch_forward(blocked, self.columns);
        for j in blocked..self.columns {
            let value = x[j];
            inline::axpy(&mut x[j + 1..], -value, &self.column(j)[1..]);
        }
    }

    /// Applies these blocks of D⁻¹. A zero pivot gives zero.
    #[inline(always)]
    pub fn divide(self, x: &mut [T]) {
        let (mut j, mut place) = (0, 0);
        while j < self.columns {
            let (pivot, next) = (self.values[place], place + self.rows - j);
            match self.couplings.get(j) {
                Some(&coupling) if coupling != T::zero() => {
                    [x[j], x[j + 1]] =
                        PairInverse::new([pivot, self.values[next]], coupling).apply([x[j], x[j + 1]]);
                    (j, place) = (j + 2, next + self.rows - j - 1);
                }
                _ => {
                    x[j] = if pivot == T::zero() { pivot } else { x[j] / pivot };
                    (j, place) = (j + 1, next);
                }
            }
        }
    }

    /// Applies these rows of L⁻ᵀ.
    #[inline(always)]
    pub fn backward(self, x: &mut [T]) {
        let blocked = self.columns - self.columns % 4;
        self.fetch_backward(blocked, self.columns);
        for j in (blocked..self.columns).rev() {
            x[j] -= inline::dot(&self.column(j)[1..], &x[j + 1..]);
        }
        for j in (0..blocked).step_by(4).rev() {
            self.fetch_backward(j, j + 4);
            let [a, b, c, d] = [self.column(j), self.column(j + 1), self.column(j + 2), self.column(j + 3)];
            let (head, rest) = x[j..].split_at_mut(4);
            let sums = inline::dot4([&a[4..], &b[3..], &c[2..], &d[1..]], rest);
            let s = head[3] - sums[3];
            let r = head[2] - sums[2] - c[1] * s;
            let q = head[1] - sums[1] - b[2] * s - b[1] * r;
            let p = head[0] - sums[0] - a[3] * s - a[2] * r - a[1] * q;
            head.copy_from_slice(&[p, q, r, s]);
        }
    }
}
