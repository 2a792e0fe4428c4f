//! A general matrix A, by rows.

use super::pattern::Pattern;
use super::storage::{Index, Names, Storage};
use super::values::{Source, Values};
use crate::error::Result;
use crate::kernels::{inline, vectorized};
use crate::real::Number;

pub(crate) struct Rectangular<T> {
    pub pattern: Pattern,
    values: Values<T>,
}

impl<T: Number> Rectangular<T> {
    /// Checks the structure of an m by n matrix. It has no values until it is loaded.
    pub fn new<I: Index>(m: usize, n: usize, storage: Storage<I>) -> Result<Self> {
        let count = storage.check(m, n, Names::A)?;
        let (pattern, places) = Pattern::compress(m, count, false, &|entry| storage.visit(m, n, entry))?;
        let values = Values::new(Source::Places(places), pattern.entries(), Names::A);
        Ok(Self { pattern, values })
    }

    /// Takes new values. Returns true if asked to `compare` them and they equal the old ones.
    pub fn load(&mut self, given: &[T], compare: bool) -> Result<bool> {
        self.values.load(&self.pattern, given, compare)
    }

    /// How many values the caller passes.
    #[cfg(feature = "capi")]
    pub fn expected_values(&self) -> usize {
        self.values.expected()
    }

    pub fn view(&self) -> RectangularRef<'_, T> {
        RectangularRef { pattern: &self.pattern, values: self.values.get() }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct RectangularRef<'a, T> {
    pub pattern: &'a Pattern,
    pub values: &'a [T],
}

impl<'a, T: Number> RectangularRef<'a, T> {
    /// The number of rows.
    pub fn count(self) -> usize {
        self.pattern.rows()
    }

    /// For each row: its index, its columns and its values.
    pub fn rows(self) -> impl Iterator<Item = (usize, &'a [usize], &'a [T])> {
        self.pattern.by_rows().map(move |(i, columns, range)| (i, columns, &self.values[range]))
    }

    /// v += Aᵀy.
    pub fn add_transposed(self, v: &mut [T], y: &[T]) {
        vectorized! {
            for (i, columns, values) in self.rows() {
                match run_of(columns) {
                    Some(run) => inline::axpy(&mut v[run], y[i], values),
                    None => columns.iter().zip(values).for_each(|(&j, &a)| v[j] += a * y[i]),
                }
            }
        }
    }

    /// y += αAx, for as many rows as y has.
    pub fn add_product(self, y: &mut [T], alpha: T, x: &[T]) {
        vectorized! {
            for (i, columns, values) in self.rows().take(y.len()) {
                y[i] += alpha * match run_of(columns) {
                    Some(run) => inline::dot(values, &x[run]),
                    None => columns.iter().zip(values).fold(T::zero(), |sum, (&j, &a)| sum + a * x[j]),
                };
            }
        }
    }
}

/// The columns as a range, if they are enough for vector instructions and have no gap.
#[inline(always)]
fn run_of(columns: &[usize]) -> Option<std::ops::Range<usize>> {
    const SHORTEST: usize = 16;
    let len = columns.len();
    (len >= SHORTEST && columns[len - 1] - columns[0] == len - 1).then(|| columns[0]..columns[0] + len)
}
