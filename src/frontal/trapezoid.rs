//! The first columns of a lower triangle, packed: each from its diagonal down, straight after the one before.
//!
//! A front, its panel of pivots and its contribution block all have this form, and so has any run of their
//! columns.

/// The entries of the first `columns` columns of a lower triangle with so many rows.
#[inline(always)]
pub(crate) fn trapezoid_len(rows: usize, columns: usize) -> usize {
    columns * (2 * rows + 1 - columns) / 2
}

pub(crate) struct Trapezoid<'a, T> {
    pub values: &'a mut [T],
    pub rows: usize,
    pub columns: usize,
}

impl<'a, T: Copy> Trapezoid<'a, T> {
    /// Takes the start of `values`.
    #[inline(always)]
    pub fn new(values: &'a mut [T], rows: usize, columns: usize) -> Self {
        Self { values: &mut values[..trapezoid_len(rows, columns)], rows, columns }
    }

    /// Column j, from its diagonal down.
    #[inline(always)]
    pub fn column(&self, j: usize) -> &[T] {
        &self.values[trapezoid_len(self.rows, j)..][..self.rows - j]
    }

    #[inline(always)]
    pub fn column_mut(&mut self, j: usize) -> &mut [T] {
        &mut self.values[trapezoid_len(self.rows, j)..][..self.rows - j]
    }

    /// The place of entry (i, j), for i ≥ j.
    #[inline(always)]
    pub fn place(&self, i: usize, j: usize) -> usize {
        trapezoid_len(self.rows, j) + i - j
    }

    /// The columns before `at`, and the rest.
    #[inline(always)]
    pub fn split(&mut self, at: usize) -> (Trapezoid<'_, T>, Trapezoid<'_, T>) {
        let (left, right) = self.values.split_at_mut(trapezoid_len(self.rows, at));
        (
            Trapezoid { values: left, rows: self.rows, columns: at },
            Trapezoid { values: right, rows: self.rows - at, columns: self.columns - at },
        )
    }

    /// Exchanges rows a and b, and columns a and b, of the symmetric matrix. Both must be among the columns.
    pub fn swap(&mut self, a: usize, b: usize) {
        let (a, b) = (a.min(b), a.max(b));
        if a == b {
            return;
        }
        for j in 0..a {
            self.values.swap(self.place(a, j), self.place(b, j));
        }
        self.values.swap(self.place(a, a), self.place(b, b));
        for j in a + 1..b {
            self.values.swap(self.place(j, a), self.place(b, j));
        }
        let (mut left, mut right) = self.split(b);
        left.column_mut(a)[b + 1 - a..].swap_with_slice(&mut right.column_mut(0)[1..]);
    }
}
