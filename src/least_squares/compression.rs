//! A tall A as the triangle R of its QR factorization, by rotations, one row at a time. With small pivots, the
//! augmented system of A itself would gather all its rows in one front.

use crate::error::Result;
use crate::kernels::sweep;
use crate::matrix::{Pattern, RectangularRef};
use crate::memory::Buffer;
use crate::real::Number;

/// A is compressed if it has at most so many columns, or if R has at most this many times its entries.
const SUITS: (usize, usize) = (100, 4);

pub(super) struct Compression<T> {
    pattern: Pattern,
    /// R by rows, Qᵀb, and the row in hand.
    values: Buffer<T>,
}

impl<T: Number> Compression<T> {
    pub fn suits(a: RectangularRef<T>, n: usize) -> bool {
        a.count() > n && (n <= SUITS.0 || n / 2 <= SUITS.1 * a.values.len() / n)
    }

    pub fn new(n: usize) -> Result<Self> {
        let visit =
            |entry: &mut dyn FnMut(usize, usize)| (0..n).for_each(|i| (i..n).for_each(|j| entry(i, j)));
        let pattern = Pattern::compress(n, n * (n + 1) / 2, false, &visit)?.0;
        Ok(Self { values: Buffer::zeroed(pattern.entries() + 2 * n, "triangular factor")?, pattern })
    }

    /// R, and the part of Qᵀb that goes with it.
    pub fn compress(&mut self, a: RectangularRef<T>, b: &[T]) -> (RectangularRef<'_, T>, &[T]) {
        self.values.fill(T::zero());
        let (triangle, rest) = self.values.split_at_mut(self.pattern.entries());
        let (rotated, row) = rest.split_at_mut(self.pattern.rows());
        for ((_, columns, values), &given) in a.rows().zip(b) {
            columns.iter().zip(values).for_each(|(&j, &value)| row[j] = value);
            let mut left = given;
            for (j, _, range) in self.pattern.by_rows() {
                if row[j] != T::zero() {
                    let length = triangle[range.start].hypot(row[j]);
                    let (cosine, sine) = (triangle[range.start] / length, row[j] / length);
                    let rotate = move |p: T, q: T| [cosine * p + sine * q, cosine * q - sine * p];
                    sweep([], [&mut triangle[range], &mut row[j..]], move |[], [p, q]| (rotate(p, q), []));
                    [rotated[j], left] = rotate(rotated[j], left);
                    row[j] = T::zero();
                }
            }
        }
        (RectangularRef { pattern: &self.pattern, values: triangle }, rotated)
    }
}
