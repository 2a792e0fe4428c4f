//! A symmetric matrix: its diagonal, and what lies below it by rows.

use super::pattern::{Pattern, triangle};
use super::storage::{Index, Names, Storage, dense_count};
use super::values::{Source, Values};
use crate::error::Result;
use crate::kernels::{each, inline, vectorized};
use crate::real::Number;

pub(crate) struct Symmetric<T> {
    pub pattern: Pattern,
    values: Values<T>,
}

impl<T: Number> Symmetric<T> {
    /// Checks the structure. The matrix has no values until it is loaded.
    pub fn new<I: Index>(n: usize, storage: Storage<I>, names: Names) -> Result<Self> {
        let (pattern, source) = match storage {
            Storage::Coordinate { .. } | Storage::ByRows { .. } => {
                let count = storage.check(n, n, names)?;
                if let Some(pattern) = storage.ordered_pattern(n, count)? {
                    (pattern, Source::Rows)
                } else {
                    let (pattern, places) =
                        Pattern::compress(n, count, true, &|entry| storage.visit(n, n, entry))?;
                    (pattern, Source::Places(places))
                }
            }
            Storage::Dense => {
                dense_count(n as u128 * (n as u128 + 1) / 2, n)?;
                (Pattern::full_triangle(n)?, Source::Rows)
            }
            Storage::Diagonal => (Pattern::diagonal(n), Source::InOrder),
            Storage::ScaledIdentity => (Pattern::diagonal(n), Source::Repeated),
            Storage::Identity => (Pattern::diagonal(n), Source::Ones),
            Storage::Zero => (Pattern::diagonal(n), Source::Zeros),
        };
        let values = Values::new(source, n + pattern.entries(), names);
        Ok(Self { pattern, values })
    }

    /// Takes new values. Returns true if asked to `compare` them and they equal the old ones.
    pub fn load(&mut self, given: &[T], compare: bool) -> Result<bool> {
        self.values.load(&self.pattern, given, compare)
    }

    pub fn order(&self) -> usize {
        self.pattern.rows()
    }

    pub fn view(&self) -> SymmetricRef<'_, T> {
        SymmetricRef { pattern: &self.pattern, values: self.values.get() }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct SymmetricRef<'a, T> {
    pub pattern: &'a Pattern,
    /// The diagonal, then the entries of the pattern.
    pub values: &'a [T],
}

impl<'a, T: Number> SymmetricRef<'a, T> {
    pub fn order(self) -> usize {
        self.pattern.rows()
    }

    pub fn is_diagonal(self) -> bool {
        self.pattern.entries() == 0
    }

    pub fn diagonal(self) -> &'a [T] {
        &self.values[..self.order()]
    }

    pub fn off(self) -> &'a [T] {
        &self.values[self.order()..]
    }

    /// y = Sx.
    pub fn multiply(self, y: &mut [T], x: &[T]) {
        self.pattern.multiply(self.values, y, x);
    }

    /// Writes the values of DSD, for the diagonal D of `scales`.
    pub fn write_scaled(self, scaled: &mut [T], scales: &[T]) {
        let (diagonal, off) = scaled.split_at_mut(self.order());
        for (i, columns, range) in self.pattern.by_rows() {
            diagonal[i] = scales[i] * self.values[i] * scales[i];
            for ((entry, &value), &j) in off[range.clone()].iter_mut().zip(&self.off()[range]).zip(columns) {
                *entry = scales[i] * value * scales[j];
            }
        }
    }

    /// For each row, the sum of the magnitudes off the diagonal: its Gershgorin radius.
    pub fn radii(self, radii: &mut [T]) {
        let off = self.off();
        vectorized! {
            for (i, columns, range) in self.pattern.by_rows() {
                let row = &off[range];
                if self.pattern.is_full() {
                    radii[i] = inline::add_magnitudes(&mut radii[..i], row);
                } else {
                    columns.iter().zip(row).for_each(|(&j, value)| radii[j] += value.abs());
                    radii[i] = row.iter().fold(T::zero(), |sum, value| sum + value.abs());
                }
            }
        }
    }
}

#[cfg(feature = "capi")]
impl<T: Number> Symmetric<T> {
    /// How many values the caller passes.
    pub fn expected_values(&self) -> usize {
        self.values.expected()
    }

    /// Whether the storage scheme has no place for entries off the diagonal.
    pub fn is_given_as_diagonal(&self) -> bool {
        self.values.is_diagonal()
    }

    /// Calls `entry` with the row, column and value of each of the caller's values, in their order.
    pub fn visit_given(&self, given: &[T], entry: &mut dyn FnMut(usize, usize, T)) {
        let n = self.order();
        if let Some(places) = self.values.places() {
            for (&place, &value) in places.iter().zip(given) {
                let (i, j) = if place < n { (place, place) } else { self.pattern.locate(place - n) };
                entry(i, j, value);
            }
        } else {
            for (i, columns, range) in self.pattern.by_rows() {
                columns.iter().zip(&self.view().off()[range]).for_each(|(&j, &value)| entry(i, j, value));
                entry(i, i, self.view().diagonal()[i]);
            }
        }
    }
}

impl Pattern {
    /// y = Sx, for the symmetric S whose `values` are its diagonal and then this pattern's entries.
    pub fn multiply<T: Number>(&self, values: &[T], y: &mut [T], x: &[T]) {
        let n = self.rows();
        let ((diagonal, off), y, x) = (values.split_at(n), &mut y[..n], &x[..n]);
        if self.entries() == 0 {
            vectorized!(y.iter_mut().zip(diagonal).zip(x).for_each(|((y, &d), &x)| *y = d * x));
        } else if self.is_full() {
            vectorized!(multiply_full(diagonal, off, y, x));
        } else {
            // Row i is the first to touch y[i], so y needs no clearing.
            let (starts, columns) = self.arrays();
            let (off, mut k) = (&off[..columns.len()], 0);
            for (i, &end) in (0..n).zip(&starts[1..]) {
                let (xi, mut sum) = (x[i], diagonal[i] * x[i]);
                while k < end {
                    let (j, value) = (columns[k], off[k]);
                    sum += value * x[j];
                    y[j] += value * xi;
                    k += 1;
                }
                y[i] = sum;
            }
        }
    }
}

/// Takes four rows at a time, so that x and y are read a quarter as often.
#[inline(always)]
fn multiply_full<T: Number>(diagonal: &[T], off: &[T], y: &mut [T], x: &[T]) {
    let (n, row) = (x.len(), |i: usize| &off[triangle(i)..][..i]);
    for i in (0..n - n % 4).step_by(4) {
        let (rows, own) = ([row(i), row(i + 1), row(i + 2), row(i + 3)], each(|k| x[i + k]));
        let mut sums = inline::axpy_dot4(y[..i].as_chunks_mut().0, own, rows, x[..i].as_chunks().0);
        for k in 0..4 {
            sums[k] += diagonal[i + k] * own[k];
            for j in 0..k {
                sums[k] += rows[k][i + j] * own[j];
                sums[j] += rows[k][i + j] * own[k];
            }
        }
        y[i..i + 4].copy_from_slice(&sums);
    }
    for i in n - n % 4..n {
        y[i] = diagonal[i] * x[i] + inline::axpy_dot(&mut y[..i], x[i], row(i), &x[..i]);
    }
}
