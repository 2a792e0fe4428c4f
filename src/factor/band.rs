//! LDLᵀ of a band matrix, perhaps with a few dense rows anywhere in it. It needs no ordering.

use super::shape::Shape;
use crate::error::Result;
use crate::frontal::is_positive;
use crate::kernels::{accumulate, inline, vectorized, weighted_dot};
use crate::matrix::Pattern;
use crate::memory::Buffer;
use crate::real::Number;

const MOST_DENSE_ROWS: usize = 16;

/// Calls `fixed::<W>` for the narrow widths, whose inner loops then unroll into registers.
macro_rules! by_width {
    ($self:ident.$fixed:ident($($argument:expr),*), $wide:expr) => {
        match $self.width {
            1 => $self.$fixed::<1>($($argument),*),
            2 => $self.$fixed::<2>($($argument),*),
            3 => $self.$fixed::<3>($($argument),*),
            4 => $self.$fixed::<4>($($argument),*),
            5 => $self.$fixed::<5>($($argument),*),
            6 => $self.$fixed::<6>($($argument),*),
            7 => $self.$fixed::<7>($($argument),*),
            _ => vectorized!($wide),
        }
    };
}

#[derive(Default)]
struct Band<T> {
    n: usize,
    /// The half-bandwidth plus one.
    width: usize,
    /// Column j from its diagonal down, with spare columns so that the last rows are no special case.
    columns: Buffer<T>,
    inverse_pivots: Buffer<T>,
}

impl<T: Number> Band<T> {
    fn clear(&mut self) -> Result<()> {
        self.columns.resize((self.n + self.width).saturating_mul(self.width), "factor")?;
        self.columns.fill(T::zero());
        self.inverse_pivots.resize(self.n, "factor")
    }

    fn eliminate(&mut self) -> bool {
        by_width!(self.eliminate_fixed(), self.eliminate_with(self.width))
    }

    fn eliminate_fixed<const W: usize>(&mut self) -> bool {
        self.eliminate_with(W)
    }

    #[inline(always)]
    fn eliminate_with(&mut self, width: usize) -> bool {
        let columns = &mut self.columns[..];
        for (j, inverse) in self.inverse_pivots.iter_mut().enumerate() {
            let (column, later) = columns[j * width..][..width * width].split_at_mut(width);
            if !is_positive(column[0]) {
                return false;
            }
            *inverse = column[0].recip();
            for i in 1..width {
                let l = column[i] * *inverse;
                inline::axpy(&mut later[(i - 1) * width..][..width - i], -l, &column[i..]);
                column[i] = l;
            }
        }
        true
    }

    /// x = L⁻¹x.
    fn forward(&self, x: &mut [T]) {
        by_width!(
            self.forward_fixed(x),
            for (j, column) in self.columns.chunks_exact(self.width).take(self.n).enumerate() {
                let (done, rest) = x.split_at_mut(j + 1);
                inline::axpy(rest, -done[j], &column[1..]);
            }
        )
    }

    fn forward_fixed<const W: usize>(&self, x: &mut [T]) {
        let mut owed = [T::zero(); W];
        for (x, column) in x.iter_mut().zip(self.columns.as_chunks::<W>().0) {
            *x -= owed[0];
            owed = std::array::from_fn(|i| match W - i {
                1 => T::zero(),
                2 => column[i + 1] * *x,
                _ => owed[i + 1] + column[i + 1] * *x,
            });
        }
    }

    /// x = L⁻ᵀD⁻¹x.
    fn backward(&self, x: &mut [T]) {
        let (columns, inverse_pivots) = (&self.columns[..], &self.inverse_pivots[..]);
        by_width!(
            self.backward_fixed(x),
            for j in (0..self.n).rev() {
                let below = (self.width - 1).min(self.n - 1 - j);
                x[j] = x[j] * inverse_pivots[j]
                    - inline::dot(&columns[j * self.width + 1..][..below], &x[j + 1..][..below]);
            }
        )
    }

    fn backward_fixed<const W: usize>(&self, x: &mut [T]) {
        let mut later = [T::zero(); W];
        let columns = &self.columns.as_chunks::<W>().0[..self.n];
        for ((x, column), &inverse) in x.iter_mut().zip(columns).zip(&self.inverse_pivots[..]).rev() {
            *x = (1..W).rev().fold(*x * inverse, |sum, i| sum - column[i] * later[i - 1]);
            later = std::array::from_fn(|i| if i == 0 { *x } else { later[i - 1] });
        }
    }
}

/// The dense rows are eliminated last. In the band they are rows of the identity.
pub(crate) struct Bordered<T> {
    band: Band<T>,
    dense_rows: [usize; MOST_DENSE_ROWS],
    /// L⁻¹ times each dense row.
    border: Buffer<T>,
    /// The Schur complement, whose order is the number of dense rows.
    corner: Band<T>,
}

impl<T: Number> Bordered<T> {
    /// The engine for this pattern, if it would cost less than finding an ordering does.
    pub fn analyse(pattern: &Pattern) -> Result<Option<Self>> {
        let n = pattern.rows();
        let affordable = |width: usize| {
            n <= 48 || (width as f64).powi(2) * n as f64 <= 100.0 * (pattern.entries() + n) as f64
        };
        let (mut dense_rows, mut count, mut width) = ([0; MOST_DENSE_ROWS], 0, pattern.bandwidth() + 1);
        if !affordable(width) {
            let mut degrees = Buffer::<usize>::zeroed(n, "row counts")?;
            let degrees = &mut degrees[..];
            for (i, columns, _) in pattern.by_rows() {
                degrees[i] = columns.len();
                columns.iter().for_each(|&j| degrees[j] += 1);
            }
            let threshold = 16 + n.isqrt();
            let is_dense = |i: usize| degrees[i] > threshold;
            for i in (0..n).filter(|&i| is_dense(i)) {
                let Some(place) = dense_rows.get_mut(count) else { return Ok(None) };
                (*place, count) = (i, count + 1);
            }
            let reach =
                |(i, columns, _): (usize, &[usize], _)| Some(i - columns.iter().find(|&&j| !is_dense(j))?);
            width = 1 + pattern.by_rows().filter(|row| !is_dense(row.0)).filter_map(reach).max().unwrap_or(0);
        }
        let band = |n, width| Band { n, width, ..Band::default() };
        let engine =
            Self { band: band(n, width), dense_rows, border: Buffer::default(), corner: band(count, count) };
        Ok(affordable(width).then_some(engine))
    }

    pub fn shape(&self) -> Shape {
        let (n, name) = (self.band.n, if self.corner.n > 0 { "bordered band" } else { "band" });
        let depth = if self.band.width > 1 { n } else { 1 + self.corner.n };
        Shape::of_band(name, n, self.band.width + self.corner.n, depth)
    }

    pub fn factorize(&mut self, pattern: &Pattern, diagonal: &[T], off: &[T]) -> Result<bool> {
        let (n, width, count) = (self.band.n, self.band.width, self.corner.n);
        let dense_rows = &self.dense_rows[..count];
        self.band.clear()?;
        self.corner.clear()?;
        self.border.resize(n * count, "factor")?;
        self.border.fill(T::zero());
        let (band, border, corner) =
            (&mut self.band.columns[..], &mut self.border[..], &mut self.corner.columns[..]);
        let rank = |i: usize| dense_rows.iter().position(|&row| row == i);
        for (i, columns, range) in pattern.by_rows() {
            band[i * width] = diagonal[i];
            let row_rank = rank(i);
            for (&j, &value) in columns.iter().zip(&off[range]) {
                match (row_rank, rank(j)) {
                    (None, None) => band[j * width + i - j] = value,
                    (Some(r), None) => border[r * n + j] = value,
                    (None, Some(s)) => border[s * n + i] = value,
                    (Some(r), Some(s)) => corner[s * count + r - s] = value,
                }
            }
        }
        for (r, &i) in dense_rows.iter().enumerate() {
            (band[i * width], corner[r * count]) = (T::one(), diagonal[i]);
        }
        if !self.band.eliminate() {
            return Ok(false);
        }
        for r in 0..count {
            self.band.forward(&mut border[r * n..][..n]);
            for s in 0..=r {
                corner[s * count + r - s] -=
                    weighted_dot(&border[r * n..][..n], &self.band.inverse_pivots, &border[s * n..][..n]);
            }
        }
        Ok(self.corner.eliminate())
    }

    pub fn solve(&self, x: &mut [T]) {
        let (n, count) = (self.band.n, self.corner.n);
        let (dense_rows, mut tail) = (&self.dense_rows[..count], [T::zero(); MOST_DENSE_ROWS]);
        self.band.forward(x);
        if count > 0 {
            let border = |r: usize| &self.border[r * n..][..n];
            for (r, &i) in dense_rows.iter().enumerate() {
                tail[r] = x[i] - weighted_dot(border(r), &self.band.inverse_pivots, x);
            }
            self.corner.forward(&mut tail[..count]);
            self.corner.backward(&mut tail[..count]);
            accumulate(x, count, |r| (-tail[r], border(r)));
            dense_rows.iter().zip(tail).for_each(|(&i, value)| x[i] = value);
        }
        self.band.backward(x);
    }
}
