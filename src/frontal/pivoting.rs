//! L D Lᵀ of a panel with 1×1 and 2×2 threshold pivots (Duff and Reid, 1983). A column that has no stable
//! pivot among the panel's own is left for the parent front.
//!
//! Updates are saved up for the blocked product, so a candidate column is brought up to date on its own.

use super::crew::Crew;
use super::substitution::PairInverse;
use super::trapezoid::Trapezoid;
use crate::kernels::{accumulate, assign, max_abs};
use crate::real::Number;

/// The pivots whose updates are applied together.
const BATCH: usize = 32;
/// A 1×1 pivot of this fraction of its column is taken without a look at the 2×2 one (Bunch and Parlett, 1971).
const SAFE_FRACTION: f64 = 0.64;

/// What makes a pivot acceptable.
#[derive(Clone, Copy)]
pub(crate) struct Pivoting<'a, T> {
    /// No entry of L exceeds the inverse of this. Up to ½, the last front always has a pivot.
    pub threshold: T,
    /// For each row of the matrix: a column with no larger entry is a zero pivot. Missing ones are 0.
    pub negligible: &'a [T],
}

/// The elimination of one panel.
pub(super) struct PivotSearch<'a, 'p, T> {
    panel: &'a mut Trapezoid<'p, T>,
    /// The row of the matrix for each column. They are permuted with the columns.
    variables: &'a mut [u32],
    couplings: &'a mut [T],
    rule: Pivoting<'a, T>,
    /// Two candidate columns, each indexed by row.
    candidates: [&'a mut [T]; 2],
    done: usize,
    /// The pivots before this have been applied to the other columns.
    applied: usize,
}

/// A candidate column, which is up to date.
#[derive(Clone, Copy)]
struct Candidate<T> {
    index: usize,
    diagonal: T,
    /// The largest magnitude off the diagonal.
    largest: T,
}

impl<'a, 'p, T: Number> PivotSearch<'a, 'p, T> {
    /// `scratch` has two entries for each row.
    pub fn new(
        panel: &'a mut Trapezoid<'p, T>,
        variables: &'a mut [u32],
        couplings: &'a mut [T],
        rule: Pivoting<'a, T>,
        scratch: &'a mut [T],
    ) -> Self {
        let (first, second) = scratch[..2 * panel.rows].split_at_mut(panel.rows);
        couplings.fill(T::zero());
        Self { panel, variables, couplings, rule, candidates: [first, second], done: 0, applied: 0 }
    }

    /// Moves the pivots to the front, updates the other columns, and returns the number of pivots.
    pub fn run(mut self, crew: &mut Crew<T>) -> usize {
        let (mut next, mut failures) = (0, 0);
        // The columns take turns, until each has failed since the latest pivot.
        while failures < self.panel.columns - self.done {
            let column = if (self.done..self.panel.columns).contains(&next) { next } else { self.done };
            failures = if self.try_column(column) { 0 } else { failures + 1 };
            next = (column + 1).max(self.done);
            // Failures pay for the saved updates again and again.
            if (self.done - self.applied) * (1 + failures) >= BATCH {
                self.apply_updates(crew);
            }
        }
        self.apply_updates(crew);
        self.done
    }

    fn apply_updates(&mut self, crew: &mut Crew<T>) {
        let (_, mut unapplied) = self.panel.split(self.applied);
        let (pivots, mut rest) = unapplied.split(self.done - self.applied);
        crew.update(&mut rest, pivots.panel(&self.couplings[self.applied..self.done]));
        self.applied = self.done;
    }

    /// Copies a column of what is left of the matrix to a slot, with zero in place of its diagonal entry.
    fn fetch(&mut self, index: usize, slot: usize) -> Candidate<T> {
        let (done, applied, column) = (self.done, self.applied, &mut *self.candidates[slot]);
        (done..index).for_each(|j| column[j] = self.panel.values[self.panel.place(index, j)]);
        column[index..].copy_from_slice(self.panel.column(index));
        let pivots = self.panel.panel(&self.couplings[..done]);
        let in_row = |j: usize| pivots.column(j)[index - j];
        accumulate(&mut column[done..], done - applied, |k| {
            let (j, l) = (applied + k, pivots.column(applied + k));
            let shared =
                pivots.partner(j).map_or(T::zero(), |(partner, coupling)| coupling * in_row(partner));
            (-(l[0] * in_row(j) + shared), &l[done - j..])
        });
        let diagonal = std::mem::take(&mut column[index]);
        Candidate { index, diagonal, largest: max_abs(&column[done..]) }
    }

    /// Takes a pivot in this column, or in that of its largest entry, if one is stable.
    fn try_column(&mut self, index: usize) -> bool {
        let first = self.fetch(index, 0);
        // The threshold is there to avoid delays. In the last front there are none, and a safe pivot costs little.
        let is_last = self.panel.rows == self.panel.columns;
        let threshold = if is_last { T::of(SAFE_FRACTION) } else { self.rule.threshold };
        if self.try_single(first, 0, threshold) {
            return true;
        }
        let column = &self.candidates[0];
        let larger = |best: usize, i: usize| if column[i].abs() > column[best].abs() { i } else { best };
        let partner = (self.done..self.panel.columns).fold(index, larger);
        if partner == index {
            return false;
        }
        let second = self.fetch(partner, 1);
        self.try_single(second, 1, T::of(SAFE_FRACTION))
            || self.try_pair(first, second)
            || self.try_single(second, 1, self.rule.threshold)
            || self.try_single(first, 0, self.rule.threshold)
    }

    fn try_single(&mut self, candidate: Candidate<T>, slot: usize, threshold: T) -> bool {
        let Candidate { index, diagonal, largest } = candidate;
        let floor = self.rule.negligible.get(self.variables[index] as usize).copied().unwrap_or(T::zero());
        let is_zero = diagonal.abs().max(largest) <= floor.max(T::min_positive_value() / T::epsilon());
        if !(is_zero || diagonal.abs() >= threshold * largest) {
            return false;
        }
        let j = self.done;
        self.swap(j, index);
        let column = self.panel.column_mut(j);
        if is_zero {
            column.fill(T::zero());
        } else {
            assign(column, diagonal.recip(), &self.candidates[slot][j..]);
            column[0] = diagonal;
        }
        self.done += 1;
        true
    }

    fn try_pair(&mut self, first: Candidate<T>, second: Candidate<T>) -> bool {
        let j = self.done;
        let coupling = self.candidates[0][second.index];
        let largest_beside = |column: &[T], i: usize| max_abs(&column[j..i]).max(max_abs(&column[i + 1..]));
        let largest = [
            largest_beside(self.candidates[0], second.index),
            largest_beside(self.candidates[1], first.index),
        ];
        let inverse = PairInverse::new([first.diagonal, second.diagonal], coupling);
        // A determinant that is mostly cancellation could hide a zero pivot, or have the wrong sign. One
        // that the coupling has no part in could overflow, and belongs to two 1×1 pivots.
        let is_clear = (T::of(0.5)..T::epsilon().recip()).contains(&inverse.relative_determinant().abs());
        if !(is_clear && inverse.bound(largest) * self.rule.threshold <= T::one()) {
            return false;
        }
        self.swap(j, first.index);
        self.swap(j + 1, if second.index == j { first.index } else { second.index });
        let (mut left, mut right) = self.panel.split(j + 1);
        let (p, q) = (left.column_mut(j), right.column_mut(0));
        (p[0], p[1], q[0], self.couplings[j]) = (first.diagonal, T::zero(), second.diagonal, coupling);
        let entries = self.candidates[0][j + 2..].iter().zip(&self.candidates[1][j + 2..]);
        for ((p, q), (&a, &b)) in p[2..].iter_mut().zip(&mut q[1..]).zip(entries) {
            [*p, *q] = inverse.apply([a, b]);
        }
        self.done += 2;
        true
    }

    fn swap(&mut self, a: usize, b: usize) {
        self.panel.swap(a, b);
        self.variables.swap(a, b);
        self.candidates.iter_mut().for_each(|column| column.swap(a, b));
    }
}
