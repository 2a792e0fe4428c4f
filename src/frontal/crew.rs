//! Shares the columns of a large trapezoid among threads. No entry's sum depends on how they are cut.

use super::product::{packing_len, update};
use super::substitution::Panel;
use super::trapezoid::{Trapezoid, trapezoid_len};
use crate::error::Result;
use crate::memory::Buffer;
use crate::real::Number;
use crate::threads::{Threads, next_of};
use std::sync::Mutex;

/// A factorization of fewer flops than this, which take a few milliseconds, starts no thread.
const LEAST_SHARED_FLOPS: f64 = 4e8;
/// The least work, in multiplications, that repays the start of a thread.
const LEAST_SHARE: usize = 3 << 20;
/// Moving an entry takes as long as so many multiplications in the product.
pub(super) const MOVE_COST: usize = 32;
/// Each part packs the rows of the source again, which fewer columns than this repay only to keep a thread busy.
const COLUMNS_PER_PART: usize = 64;
/// Parts start at multiples of this, so that their tiles are whole.
const COLUMN_STEP: usize = 8;

/// The threads of one factorization, each with room to pack its operands. They allocate nothing.
#[derive(Default)]
pub(crate) struct Crew<T> {
    threads: Threads,
    size: usize,
    packing: Buffer<T>,
    /// The length of each thread's room.
    room: usize,
}

impl<T: Number> Crew<T> {
    /// Starts a factorization of so many flops, and tells how many threads it may use.
    pub fn muster(&mut self, threads: Threads, flops: f64) -> usize {
        let most = (flops / LEAST_SHARED_FLOPS) as usize + 1;
        (self.threads, self.size) = (threads, if most > 1 { threads.count().min(most) } else { 1 });
        self.room = 0;
        self.size
    }

    /// Makes room for any update within a front of so many rows and pivots.
    #[inline]
    pub fn reserve(&mut self, rows: usize, pivots: usize) -> Result<()> {
        if packing_len(rows, pivots) > self.room {
            self.room = packing_len(rows, pivots);
            self.packing.truncate(0);
            self.packing.grow(self.room * self.size, "factorization workspace")?;
        }
        Ok(())
    }

    /// Applies the pivots of `source` to `target`, whose rows are the last rows of `source`.
    pub fn update(&mut self, target: &mut Trapezoid<T>, source: Panel<T>) {
        self.in_parts(target, source.columns, |part, _, packing| update(part, source, packing));
    }

    /// Calls `work` with runs of columns that make up `target`, the index of their first, and room to pack.
    /// Each entry takes about `cost` multiplications.
    #[inline]
    pub(super) fn in_parts(
        &mut self,
        target: &mut Trapezoid<T>,
        cost: usize,
        work: impl Fn(&mut Trapezoid<T>, usize, &mut [T]) + Sync,
    ) {
        let count = self.size.min(target.values.len() * cost / LEAST_SHARE).min(target.columns / COLUMN_STEP);
        if count > 1 { self.share(target, count, &work) } else { work(target, 0, &mut self.packing) }
    }

    /// Each part is a fraction of what is left, so the last are small and the threads finish together.
    #[inline(never)]
    fn share(
        &mut self,
        target: &mut Trapezoid<T>,
        threads: usize,
        work: &(impl Fn(&mut Trapezoid<T>, usize, &mut [T]) + Sync),
    ) {
        let (rows, columns) = (target.rows, target.columns);
        let least = COLUMNS_PER_PART.min(columns / threads).next_multiple_of(COLUMN_STEP);
        let (mut rest, mut first) = (&mut *target.values, 0);
        let parts = Mutex::new(std::iter::from_fn(move || {
            let (rows, left) = (rows - first, columns - first);
            let is_enough = |&width: &usize| trapezoid_len(rows, width) * (threads + 1) >= rest.len();
            let width = (least..left).step_by(COLUMN_STEP).find(is_enough).unwrap_or(left);
            let values = rest.split_off_mut(..trapezoid_len(rows, width)).filter(|_| width > 0)?;
            first += width;
            Some((Trapezoid { values, rows, columns: width }, first - width))
        }));
        self.threads.share(threads, self.packing.chunks_mut(self.room).take(threads), |packing| {
            while let Some((mut part, first)) = next_of(&parts) {
                work(&mut part, first, packing);
            }
        });
    }
}
