//! For a few long rows and a diagonal S, the system of order m:
//!
//! (AᵀA + λS)⁻¹ = S⁻¹(I − Aᵀ(AS⁻¹Aᵀ + λI)⁻¹AS⁻¹)/λ.

use crate::error::Result;
use crate::factor::{Engine, Metric, Shape};
use crate::kernels::scale;
use crate::matrix::{Pattern, RectangularRef};
use crate::memory::Buffer;
use crate::real::Number;
use crate::threads::Threads;

pub(super) struct Wide<T> {
    pattern: Pattern,
    engine: Engine<T>,
    /// The diagonal of AS⁻¹Aᵀ, and what lies below it.
    values: Buffer<T>,
    /// A vector of m entries, and one of n.
    vectors: Buffer<T>,
    shift: T,
}

impl<T: Number> Wide<T> {
    /// Whether the triangle of order m is no larger than A.
    pub fn suits(a: RectangularRef<T>, n: usize) -> bool {
        a.count() < n && a.count() / 2 < a.values.len() / a.count().max(1)
    }

    pub fn analyse(m: usize, n: usize) -> Result<Self> {
        let pattern = Pattern::full_triangle(m)?;
        let (values, vectors) = (
            Buffer::zeroed(m + pattern.entries(), "normal equations")?,
            Buffer::zeroed(m + n, "work vectors")?,
        );
        Ok(Self { engine: Engine::analyse(&pattern)?, pattern, values, vectors, shift: T::zero() })
    }

    pub fn shape(&self) -> Shape {
        self.engine.shape()
    }

    pub fn take_values(&mut self, a: RectangularRef<T>, metric: Metric<T>) {
        let ((diagonal, off), (sums, row)) =
            (self.values.split_at_mut(a.count()), self.vectors.split_at_mut(a.count()));
        for ((i, columns, values), (_, _, range)) in a.rows().zip(self.pattern.by_rows()) {
            row.fill(T::zero());
            columns.iter().zip(values).for_each(|(&j, &value)| row[j] = value);
            divide(row, metric);
            sums.fill(T::zero());
            a.add_product(&mut sums[..=i], T::one(), row);
            off[range].copy_from_slice(&sums[..i]);
            diagonal[i] = sums[i];
        }
    }

    pub fn factorize(&mut self, shift: T, threads: Threads) -> Result<bool> {
        let (diagonal, off) = self.values.split_at(self.pattern.rows());
        let shifted = &mut self.vectors[..diagonal.len()];
        shifted.iter_mut().zip(diagonal).for_each(|(sum, &entry)| *sum = entry + shift);
        self.shift = shift;
        Ok(shift > T::zero() && self.engine.factorize(&self.pattern, shifted, off, threads)?)
    }

    pub fn solve(&mut self, a: RectangularRef<T>, metric: Metric<T>, v: &mut [T]) {
        let (y, scaled) = self.vectors.split_at_mut(a.count());
        scaled.copy_from_slice(v);
        divide(scaled, metric);
        y.fill(T::zero());
        a.add_product(y, -T::one(), scaled);
        self.engine.solve(y);
        a.add_transposed(v, y);
        divide(v, metric);
        scale(v, self.shift.recip());
    }
}

fn divide<T: Number>(v: &mut [T], metric: Metric<T>) {
    metric.0.inspect(|s| v.iter_mut().zip(s.diagonal()).for_each(|(v, &entry)| *v /= entry));
}
