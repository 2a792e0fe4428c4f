//! The Lanczos vectors: all of them while they fit, then evenly spaced pairs, and always the latest two.

use super::budget::Budget;
use crate::error::Result;
use crate::memory::{Buffer, Columns};
use crate::real::Number;
use crate::space::Space;
use std::ops::Range;

/// Space for two vectors, of which vector j uses number j mod 2.
#[derive(Default)]
pub(super) struct Ring<T> {
    both: Buffer<T>,
}

impl<T: Number> Ring<T> {
    pub fn resize(&mut self, n: usize) -> Result<()> {
        self.both.resize(2 * n, "work vectors")
    }

    pub fn get(&self, j: usize) -> &[T] {
        let n = self.both.len() / 2;
        &self.both[j % 2 * n..][..n]
    }

    pub fn both(&mut self) -> [&mut [T]; 2] {
        self.both.parts(self.both.len() / 2)
    }

    pub fn get_mut(&mut self, j: usize) -> &mut [T] {
        let n = self.both.len() / 2;
        &mut self.both[j % 2 * n..][..n]
    }
}

#[derive(Default)]
pub(super) struct Basis<T> {
    kept: Columns<T>,
    latest: Ring<T>,
    /// Vectors mL − 1 and mL are kept, for L = 2 << `thinnings`.
    thinnings: u32,
    /// But none from this one on, which would be the first of a pair.
    end: usize,
    count: usize,
    budget: Budget,
    /// The most vectors that have been asked for, if many processes hold them. What each has differs.
    claimed: Option<usize>,
}

impl<T: Number> Basis<T> {
    /// Makes room for the first vector, which is always kept.
    pub fn prepare(&mut self, space: &Space<T>, n: usize, budget: Budget) -> Result<()> {
        (self.budget, self.claimed) = (budget, space.is_distributed().then_some(1));
        self.rewind();
        self.kept.reshape(n, budget.limit);
        self.latest.resize(n)?;
        self.kept.reserve(0, budget.usual, "Lanczos vectors")
    }

    /// Forgets all but the first vector.
    pub fn rewind(&mut self) {
        (self.thinnings, self.end, self.count) = (0, usize::MAX, 1);
    }

    /// How many vectors have memory, in use or not.
    pub fn held(&self) -> usize {
        self.claimed.unwrap_or(self.kept.held())
    }

    pub fn limit(&self) -> usize {
        self.budget.limit
    }

    pub fn set_limit(&mut self, limit: usize) {
        self.budget.limit = limit.max(self.held());
        self.budget.usual = self.budget.usual.min(self.budget.limit);
    }

    /// The distance from one kept pair to the next.
    pub fn spacing(&self) -> usize {
        2 << self.thinnings
    }

    /// Whether the next vector would exceed the budget.
    pub fn is_full(&self) -> bool {
        self.place(self.count).is_some_and(|place| place >= self.budget.usual)
    }

    pub fn double_budget(&mut self) {
        self.budget.usual = self.budget.limit.min(2 * self.budget.usual);
    }

    /// Fills the budget at the present spacing, and then keeps no more.
    pub fn stop_when_full(&mut self) {
        let end = self.budget.usual.div_ceil(2).saturating_mul(self.spacing()) - 1;
        if self.count <= end {
            self.end = self.end.min(end);
        }
    }

    /// Takes the memory for `count` vectors now, if the limit allows and it can be had.
    pub fn reserve(&mut self, space: &Space<T>, count: usize) -> bool {
        let budget = self.budget.usual.max(count);
        let taken = count <= self.budget.limit
            && space.obtained(self.kept.reserve(count - 1, budget, "Lanczos vectors"));
        if taken {
            (self.budget.usual, self.claimed) = (budget, self.claimed.map(|claimed| claimed.max(count)));
        }
        taken
    }

    /// Makes a place for the next vector. If memory runs out, fewer are kept.
    pub fn advance(&mut self, space: &Space<T>) {
        while self.is_full() || self.place(self.count).is_some_and(|place| !self.reserve(space, place + 1)) {
            self.thin();
        }
        self.count += 1;
    }

    /// Drops every other pair.
    fn thin(&mut self) {
        let latest = [self.count.saturating_sub(2), self.count - 1].map(|j| (j, self.place(j)));
        self.thinnings += 1;
        for (j, before) in latest {
            if let (Some(place), None) = (before, self.place(j)) {
                self.latest.get_mut(j).copy_from_slice(self.kept.get(place));
            }
        }
        let held = self.kept.held();
        for (new, old) in (1..).map(|place| (place, 2 * place + place % 2)).take_while(|&(_, old)| old < held)
        {
            self.kept.swap(new, old);
        }
    }

    /// The column of vector j, if it is one to keep.
    #[inline]
    fn place(&self, j: usize) -> Option<usize> {
        let (pair, within) = ((j + 1) >> (self.thinnings + 1), (j + 1) & (self.spacing() - 1));
        (within < 2 && j < self.end).then(|| 2 * pair + within - 1)
    }

    pub fn has(&self, j: usize) -> bool {
        self.place(j).is_some() || j + 2 >= self.count
    }

    /// The runs of missing vectors that start before `order`. A pair follows each, and a pair or the first
    /// vector goes before it.
    pub fn gaps(&self, order: usize) -> impl Iterator<Item = Range<usize>> + Clone + use<T> {
        let (spacing, end, latest) = (self.spacing(), self.end, self.count.saturating_sub(2));
        let starts = (1..order.min(latest).min(end.saturating_add(1))).step_by(spacing);
        let gap = move |start| {
            start..if start + spacing - 2 < end { latest.min(start + spacing - 2) } else { latest }
        };
        starts.map(gap).filter(|gap| !gap.is_empty())
    }

    #[inline]
    pub fn get(&self, j: usize) -> &[T] {
        match self.place(j) {
            Some(place) => self.kept.get(place),
            None => self.latest.get(j),
        }
    }

    /// Vectors j and j − 1, and the place of vector j + 1. The second is `None` if it is in that place.
    #[inline]
    pub fn around(&mut self, j: usize) -> (&[T], Option<&[T]>, &mut [T]) {
        let [at, before, after] = [self.place(j), self.place(j.saturating_sub(1)), self.place(j + 1)];
        let [even, odd] = self.latest.both();
        let (own, shared) = if j.is_multiple_of(2) { (even, odd) } else { (odd, even) };
        let (next, [at, before]) = self.kept.one_mut(after, [at, before]);
        match next {
            Some(next) => (at.unwrap_or(own), before.or(Some(shared)), next),
            None => (at.unwrap_or(own), before, shared),
        }
    }

    #[inline]
    pub fn get_mut(&mut self, j: usize) -> &mut [T] {
        match self.place(j) {
            Some(place) => self.kept.get_mut(place),
            None => self.latest.get_mut(j),
        }
    }
}
