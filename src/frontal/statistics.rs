//! The size of a factor, and the inertia of its D.

use super::substitution::{PairInverse, Panel};
use super::trapezoid::trapezoid_len;
use crate::real::Number;

/// What a factorization found.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Statistics {
    pub entries: usize,
    pub flops: f64,
    pub largest_front: usize,
    /// The negative and the zero eigenvalues of D.
    pub negative: usize,
    pub zero: usize,
    pub two_by_two: usize,
    /// How often a front left a variable to its parent.
    pub delayed: usize,
}

impl Statistics {
    /// The rough nanoseconds of a factorization of order n, as fitted to grids in two and three dimensions.
    pub fn cost(&self, n: usize) -> f64 {
        self.flops / 50.0 + 4.0 * self.entries as f64 + 60.0 * n as f64
    }

    pub(super) fn add_front(&mut self, rows: usize, pivots: usize) {
        let cube = |order: usize| (order as f64).powi(3) / 3.0;
        self.entries += trapezoid_len(rows, pivots);
        self.flops += cube(rows) - cube(rows - pivots);
        self.largest_front = self.largest_front.max(rows);
    }

    pub(super) fn add_pivots<T: Number>(&mut self, panel: Panel<T>, candidates: usize) {
        self.delayed += candidates - panel.columns;
        for j in 0..panel.columns {
            let pivot = panel.column(j)[0];
            match panel.partner(j) {
                None if pivot == T::zero() => self.zero += 1,
                None => self.negative += usize::from(pivot < T::zero()),
                Some((partner, coupling)) if partner > j => {
                    let inverse = PairInverse::new([pivot, panel.column(partner)[0]], coupling);
                    let opposite = inverse.relative_determinant() < T::zero();
                    self.negative += if opposite { 1 } else { 2 * usize::from(pivot < T::zero()) };
                    self.two_by_two += 1;
                }
                Some(_) => {}
            }
        }
    }
}
