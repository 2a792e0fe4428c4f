//! A change of variables x = Zy with AZ = 0, ZᵀMZ = I and ZᵀHZ tridiagonal.
//!
//! Z is the product of a diagonal scaling, reflections from a pivoted QR factorization of Aᵀ, the
//! inverse Cholesky factor of what is left of M, and the reflections that make H tridiagonal. If H and M
//! are diagonal and there is no A, it is the scaling alone, and nothing of size n² is held.

use super::householder::{PAD, make_reflector, reflect, reflect_both_sides};
use super::matrices::Matrices;
use super::shape::Shape;
use crate::error::{Error, Result};
use crate::frontal::is_positive;
use crate::kernels::{axpy, dot, norm, normalise, vectorized};
use crate::matrix::{RectangularRef, SymmetricRef};
use crate::memory::Buffer;
use crate::real::{Number, ulps};

const NAME: &str = "dense matrices";

#[derive(Default)]
pub(crate) struct Reduction<T> {
    n: usize,
    /// The dimension of the null space of A.
    size: usize,
    stride: usize,
    /// The scaling, the diagonal and off-diagonal of the result, and two work vectors.
    vectors: Buffer<T>,
    /// H, whose row i ends up as the reflector of length i. Empty for a diagonal problem.
    hessian: Buffer<T>,
    /// M, then its Cholesky factor. Empty if M is diagonal.
    metric: Buffer<T>,
    /// The rows of A in pivot order. Row t ends up as reflector t followed by its entries of R.
    rows: Buffer<T>,
    /// For each of those rows: the diagonal entry of R, and the length that it had.
    row_data: Buffer<[T; 2]>,
    row_order: Buffer<usize>,
}

impl<T: Number> Reduction<T> {
    pub fn is_diagonal(matrices: Matrices<T>) -> bool {
        matrices.h.is_diagonal() && matrices.coupled_norm().is_none() && matrices.a.is_none()
    }

    pub fn compute(&mut self, matrices: Matrices<T>) -> Result<()> {
        let n = matrices.h.order();
        (self.n, self.size, self.stride) = (n, n, n.next_multiple_of(PAD));
        let diagonal_only = Self::is_diagonal(matrices);
        self.vectors.resize(if diagonal_only { 2 } else { 5 } * self.stride, NAME)?;
        self.hessian.truncate(0);
        self.metric.truncate(0);
        let [scales, diagonal] = self.vectors.parts(self.stride);
        scales.fill(T::one());
        matrices.m.inspect(|m| scales.iter_mut().zip(m.diagonal()).for_each(|(s, &m)| *s = m.sqrt().recip()));
        if diagonal_only {
            diagonal.copy_from_slice(scales);
            diagonal.iter_mut().zip(matrices.h.diagonal()).for_each(|(d, &h)| *d = *d * h * *d);
            return Ok(());
        }
        spread(matrices.h, scales, &mut self.hessian)?;
        if let Some(m) = matrices.coupled_norm() {
            spread(m, scales, &mut self.metric)?;
        }
        if let Some(a) = matrices.a {
            self.remove_constraints(a)?;
        }
        if !self.metric.is_empty() {
            self.remove_metric()?;
        }
        self.tridiagonalise();
        Ok(())
    }

    pub fn shape(&self) -> Shape {
        let n = self.n;
        if self.hessian.is_empty() {
            return Shape {
                name: "diagonal",
                entries: n,
                flops: n as f64,
                largest_front: 1,
                tree_depth: 1,
                ..Shape::default()
            };
        }
        Shape {
            name: "dense tridiagonal",
            dense: true,
            entries: n * (n + 1) / 2,
            flops: 2.0 * (n as f64).powi(3),
            largest_front: n,
            constraint_rank: self.rank(),
            tree_depth: 1,
            ..Shape::default()
        }
    }

    /// The rank of A.
    fn rank(&self) -> usize {
        self.n - self.size
    }

    /// The diagonal and the off-diagonal of ZᵀHZ.
    pub fn tridiagonal(&self) -> (&[T], &[T]) {
        let off = if self.hessian.is_empty() {
            &[]
        } else {
            &self.vectors[2 * self.stride..][..self.size.saturating_sub(1)]
        };
        (&self.vectors[self.stride..][..self.size], off)
    }

    fn remove_constraints(&mut self, a: RectangularRef<T>) -> Result<()> {
        let (n, m, stride) = (self.n, a.count(), self.stride);
        self.rows.resize(m.saturating_mul(n), NAME)?;
        self.row_data.resize(m, NAME)?;
        self.row_order.resize(m, NAME)?;
        let (rows, [scales, _, _, u, w]) = (&mut self.rows[..], self.vectors.parts(stride));
        rows.fill(T::zero());
        for ((i, columns, values), row) in a.rows().zip(rows.chunks_exact_mut(n)) {
            columns.iter().zip(values).for_each(|(&j, &value)| row[j] = value * scales[j]);
            (self.row_data[i], self.row_order[i]) = ([T::zero(), normalise(row)], i);
        }
        for t in 0..m.min(n) {
            let k = n - t;
            let lengths = (t..m).map(|i| (i, norm(&rows[i * n..][..k])));
            let (pivot, length) =
                lengths.fold((t, T::zero()), |best, next| if next.1 > best.1 { next } else { best });
            if length <= ulps(16.0 + m.max(n) as f64) {
                break;
            }
            (0..n).for_each(|j| rows.swap(t * n + j, pivot * n + j));
            self.row_data.swap(t, pivot);
            self.row_order.swap(t, pivot);
            let (row, later) = rows[t * n..].split_at_mut(n);
            self.row_data[t][0] = make_reflector(&mut row[..k]);
            let (u, w) = padded(&row[..k], u, w);
            let (hessian, metric) = (&mut self.hessian[..], &mut self.metric[..]);
            vectorized! {
                later.chunks_exact_mut(n).for_each(|row| reflect(row, &u[..k]));
                for matrix in [&mut *hessian, &mut *metric].into_iter().filter(|matrix| !matrix.is_empty()) {
                    reflect_both_sides(matrix, stride, k, u, w);
                }
            }
            self.size -= 1;
        }
        Ok(())
    }

    /// H = L⁻¹HL⁻ᵀ, where M = LLᵀ.
    fn remove_metric(&mut self) -> Result<()> {
        let (size, stride, l, h) = (self.size, self.stride, &mut self.metric[..], &mut self.hessian[..]);
        for i in 0..size {
            let (earlier, row) = l.split_at_mut(i * stride);
            divide_by_lower(earlier, stride, &mut row[..i]);
            row[i] = Some(row[i] - dot(&row[..i], &row[..i]))
                .filter(|&pivot| is_positive(pivot))
                .ok_or(Error::IndefiniteNorm)?
                .sqrt();
        }
        let pairs = || (0..size).flat_map(|i| (0..i).map(move |j| (i * stride + j, j * stride + i)));
        (0..size).for_each(|i| divide_by_lower(l, stride, &mut h[i * stride..][..size]));
        pairs().for_each(|(lower, upper)| h.swap(lower, upper));
        (0..size).for_each(|i| divide_by_lower(l, stride, &mut h[i * stride..][..=i]));
        pairs().for_each(|(lower, upper)| h[upper] = h[lower]);
        Ok(())
    }

    fn tridiagonalise(&mut self) {
        let (size, stride, matrix) = (self.size, self.stride, &mut self.hessian[..]);
        let [_, diagonal, off, u, w] = self.vectors.parts(stride);
        vectorized! {
            for i in (0..size).rev() {
                let row = &mut matrix[i * stride..][..=i];
                diagonal[i] = row[i];
                if i > 0 {
                    off[i - 1] = make_reflector(&mut row[..i]);
                    if row[i - 1] != T::zero() {
                        let (u, w) = padded(&row[..i], u, w);
                        reflect_both_sides(matrix, stride, i, u, w);
                    }
                }
            }
        }
    }

    fn constraint_reflectors(&self) -> impl DoubleEndedIterator<Item = &[T]> {
        (0..self.rank()).map(|t| &self.rows[t * self.n..][..self.n - t])
    }

    fn hessian_reflectors(&self) -> impl DoubleEndedIterator<Item = &[T]> {
        let count = if self.hessian.is_empty() { 0 } else { self.size };
        (2..count).rev().map(|i| &self.hessian[i * self.stride..][..i])
    }

    fn scale(&self, x: &mut [T]) {
        x.iter_mut().zip(&self.vectors[..]).for_each(|(x, &s)| *x *= s);
    }

    /// Replaces the start of a gradient g by Zᵀg, and returns that part.
    pub fn reduce<'g>(&self, g: &'g mut [T]) -> &'g [T] {
        self.scale(g);
        self.constraint_reflectors().for_each(|u| reflect(g, u));
        let g = &mut g[..self.size];
        if !self.metric.is_empty() {
            divide_by_lower(&self.metric, self.stride, g);
        }
        self.hessian_reflectors().for_each(|u| reflect(g, u));
        g
    }

    /// x = Zy.
    pub fn expand(&self, x: &mut [T], y: &[T]) {
        x[..self.size].copy_from_slice(y);
        x[self.size..].fill(T::zero());
        self.hessian_reflectors().rev().for_each(|u| reflect(x, u));
        for (i, row) in self.metric.chunks_exact(self.stride).take(self.size).enumerate().rev() {
            let value = x[i] / row[i];
            axpy(&mut x[..i], -value, row);
            x[i] = value;
        }
        self.constraint_reflectors().rev().for_each(|u| reflect(x, u));
        self.scale(x);
    }

    /// The y that makes g + Aᵀy least, with zeros for the dependent rows. It destroys g.
    pub fn multipliers(&self, g: &mut [T], y: &mut [T]) {
        self.scale(g);
        self.constraint_reflectors().for_each(|u| reflect(g, u));
        y.fill(T::zero());
        for t in (0..self.rank()).rev() {
            let (k, [pivot, length]) = (self.n - t, self.row_data[t]);
            let value = -g[k - 1] / pivot;
            axpy(&mut g[k..], value, &self.rows[t * self.n..][k..self.n]);
            y[self.row_order[t]] = value / length;
        }
    }
}

/// x = L⁻¹x, for a lower triangular L that is stored by rows.
fn divide_by_lower<T: Number>(l: &[T], stride: usize, x: &mut [T]) {
    for (i, row) in l.chunks_exact(stride).take(x.len()).enumerate() {
        x[i] = (x[i] - dot(&row[..i], &x[..i])) / row[i];
    }
}

/// Writes out both triangles of a matrix, scaled on both sides.
fn spread<T: Number>(matrix: SymmetricRef<T>, scales: &[T], full: &mut Buffer<T>) -> Result<()> {
    let stride = scales.len();
    full.resize(stride.saturating_mul(stride), NAME)?;
    let (full, diagonal, off) = (&mut full[..], matrix.diagonal(), matrix.off());
    full.fill(T::zero());
    for (i, columns, range) in matrix.pattern.by_rows() {
        full[i * stride + i] = scales[i] * diagonal[i] * scales[i];
        for (&j, &value) in columns.iter().zip(&off[range]) {
            let value = scales[i] * value * scales[j];
            (full[i * stride + j], full[j * stride + i]) = (value, value);
        }
    }
    Ok(())
}

/// A copy of a reflector with its padding, and as much scratch.
#[inline(always)]
fn padded<'a, T: Number>(reflector: &[T], u: &'a mut [T], w: &'a mut [T]) -> (&'a [T], &'a mut [T]) {
    let length = reflector.len().next_multiple_of(PAD);
    u[length - PAD..length].fill(T::zero());
    u[..reflector.len()].copy_from_slice(reflector);
    (&u[..length], &mut w[..length])
}
