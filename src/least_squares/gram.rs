//! AᵀA, without the long rows that would make it dense.

use crate::error::Result;
use crate::kernels::accumulate;
use crate::matrix::{Pattern, RectangularRef, SymmetricRef};
use crate::memory::Buffer;
use crate::real::Number;

const ARRAY: &str = "normal equations";
/// Rows of more entries than this are left out, if they would give AᵀA more than this many times A's entries.
const LONG_ROW: (usize, f64) = (64, 2.0);

pub(super) struct Gram<T> {
    pattern: Pattern,
    values: Buffer<T>,
    /// Rows of more entries are left out.
    pub longest: usize,
    /// For each column of A, where its entries start in `entries`: a row's first place in A, and the entry's own.
    /// They stay empty if A is full.
    starts: Buffer<usize>,
    entries: Buffer<[usize; 2]>,
    is_full: bool,
}

impl<T: Number> Gram<T> {
    pub fn analyse(a: &Pattern, n: usize) -> Result<Self> {
        let lengths = a.by_rows().map(|(_, columns, _)| columns.len());
        let fill: f64 = lengths.filter(|&len| len > LONG_ROW.0).map(|len| (len as f64).powi(2)).sum();
        let is_costly = fill.min((n as f64).powi(2)) / 2.0 > LONG_ROW.1 * (a.entries() + n) as f64;
        let longest = if is_costly { LONG_ROW.0 } else { usize::MAX };
        let is_full = !is_costly && a.entries() > 0 && a.entries() / n == a.rows();
        let (values, starts, entries, pattern) = Default::default();
        let mut gram = Self { pattern, values, longest, starts, entries, is_full };
        gram.pattern = if is_full { Pattern::full_triangle(n)? } else { gram.find_pattern(a, n)? };
        gram.values.resize(n + gram.pattern.entries(), ARRAY)?;
        Ok(gram)
    }

    fn find_pattern(&mut self, a: &Pattern, n: usize) -> Result<Pattern> {
        let rows = || a.by_rows().filter(|(_, columns, _)| columns.len() <= self.longest);
        self.starts = Buffer::zeroed(n + 2, ARRAY)?;
        let starts = &mut self.starts[..];
        rows().for_each(|(_, columns, _)| columns.iter().for_each(|&j| starts[j + 2] += 1));
        (0..n).for_each(|j| starts[j + 2] += starts[j + 1]);
        self.entries = Buffer::zeroed(starts[n + 1], ARRAY)?;
        let entries = &mut self.entries[..];
        for (_, columns, range) in rows() {
            for (&j, place) in columns.iter().zip(range.clone()) {
                entries[starts[j + 1]] = [range.start, place];
                starts[j + 1] += 1;
            }
        }
        let (mut seen, mut ends) = (Buffer::<usize>::zeroed(n, ARRAY)?, Buffer::zeroed(n + 1, ARRAY)?);
        let (seen, all_columns, mut found) =
            (&mut seen[..], a.arrays().1, Buffer::zeroed(a.entries() + n, ARRAY)?);
        let mut end = 0;
        for j in 0..n {
            found.grow(end + j + 1, ARRAY)?;
            let (row, mut len) = (&mut found[end..], 0);
            for &[first, own] in &entries[starts[j]..starts[j + 1]] {
                for &k in &all_columns[first..own] {
                    row[len] = k;
                    len += usize::from(std::mem::replace(&mut seen[k], j) != j);
                }
            }
            row[..len].sort_unstable();
            end += len;
            ends[j + 1] = end;
        }
        found.truncate(end);
        Pattern::of_triangle(ends, found)
    }

    /// `sums` has an entry for each column.
    pub fn take_values(&mut self, a: RectangularRef<T>, sums: &mut [T]) {
        let (n, all_columns) = (sums.len(), a.pattern.arrays().1);
        let ((diagonal, off), starts, entries) =
            (self.values.split_at_mut(n), &self.starts[..], &self.entries[..]);
        sums.fill(T::zero());
        for (j, columns, range) in self.pattern.by_rows() {
            if self.is_full {
                accumulate(&mut sums[..=j], a.count(), |i| (a.values[i * n + j], &a.values[i * n..][..=j]));
            } else {
                for &[first, own] in &entries[starts[j]..starts[j + 1]] {
                    let (row, weight) =
                        (all_columns[first..own + 1].iter().zip(&a.values[first..]), a.values[own]);
                    row.for_each(|(&k, &value)| sums[k] += weight * value);
                }
            }
            diagonal[j] = std::mem::take(&mut sums[j]);
            off[range].iter_mut().zip(columns).for_each(|(entry, &k)| *entry = std::mem::take(&mut sums[k]));
        }
    }

    pub fn view(&self) -> SymmetricRef<'_, T> {
        SymmetricRef { pattern: &self.pattern, values: &self.values }
    }
}
