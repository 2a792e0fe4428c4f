//! The forms in which a Rust caller can give a matrix.

use crate::error::{Result, require_size};
use crate::matrix::{Names, Rectangular, Storage, Symmetric};
use crate::memory::Buffer;
use crate::real::Number;
use faer::MatRef;
use faer::sparse::SparseColMatRef;

/// A borrowed matrix, in plain slices or from `faer`. Indices count from 0.
///
/// Where a symmetric matrix is wanted, one triangle is read. The dense and `faer` forms give the lower
/// triangle, and what they hold above it is ignored. In [`coordinate`](Self::coordinate) and
/// [`by_rows`](Self::by_rows) form every entry counts, and one above the diagonal stands for its mirror image.
///
/// ```
/// use galahad::Limit;
/// use galahad::direct::{Options, Solver};
///
/// let h = faer::mat![[1.0_f64, 0.0], [0.0, 2.0]];
/// let mut x = [0.0; 2];
/// Solver::new(h.as_ref().into())?.solve(Limit::Radius(2.0), &Options::default(), &[1.0, 1.0], &mut x)?;
/// assert_eq!(x, [-1.0, -0.5]);
/// # Ok::<(), galahad::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Matrix<'a, T> {
    pub(crate) rows: usize,
    pub(crate) columns: usize,
    form: Form<'a, T>,
}

#[derive(Clone, Copy, Debug)]
enum Form<'a, T> {
    Slices(Storage<'a, usize>, &'a [T]),
    RowMajor(&'a [T]),
    Dense(MatRef<'a, T>),
    Sparse(SparseColMatRef<'a, usize, T>),
}

impl<'a, T: Number> Matrix<'a, T> {
    /// An m by n matrix with a row, a column and a value for each entry. Duplicates are summed.
    pub fn coordinate(m: usize, n: usize, rows: &'a [usize], columns: &'a [usize], values: &'a [T]) -> Self {
        Self {
            rows: m,
            columns: n,
            form: Form::Slices(Storage::Coordinate { rows, cols: columns, base: 0 }, values),
        }
    }

    /// A matrix with n columns, whose row i has the entries `starts[i]..starts[i + 1]`. Duplicates are summed.
    pub fn by_rows(n: usize, starts: &'a [usize], columns: &'a [usize], values: &'a [T]) -> Self {
        let storage = Storage::ByRows { ptr: starts, cols: columns, base: 0 };
        Self { rows: starts.len().saturating_sub(1), columns: n, form: Form::Slices(storage, values) }
    }

    /// An m by n matrix with all its values, row after row.
    pub fn dense(m: usize, n: usize, values: &'a [T]) -> Self {
        Self { rows: m, columns: n, form: Form::RowMajor(values) }
    }

    /// A diagonal matrix.
    pub fn diagonal(values: &'a [T]) -> Self {
        Self { rows: values.len(), columns: values.len(), form: Form::Slices(Storage::Diagonal, values) }
    }

    /// A copy, which must have order n.
    pub(crate) fn to_symmetric(self, n: usize, names: Names) -> Result<Symmetric<T>> {
        require_size("a column of the matrix", self.rows, n)?;
        require_size("a row of the matrix", self.columns, n)?;
        self.unpack(true, |storage, values| {
            let mut copy = Symmetric::new(n, storage, names)?;
            copy.load(values, false).map(|_| copy)
        })
    }

    /// A copy, which must have n columns.
    pub(crate) fn to_rectangular(self, n: usize) -> Result<Rectangular<T>> {
        require_size("a row of A", self.columns, n)?;
        self.unpack(false, |storage, values| {
            let mut copy = Rectangular::new(self.rows, n, storage)?;
            copy.load(values, false).map(|_| copy)
        })
    }

    /// Calls `take` with the matrix in one of the storage schemes.
    fn unpack<R>(self, symmetric: bool, take: impl FnOnce(Storage<usize>, &[T]) -> Result<R>) -> Result<R> {
        let (m, n) = (self.rows, self.columns);
        match self.form {
            Form::Slices(storage, values) => take(storage, values),
            Form::RowMajor(values) => {
                require_size("the array of values", values.len(), m.saturating_mul(n))?;
                Matrix::from(MatRef::from_row_major_slice(values, m, n)).unpack(symmetric, take)
            }
            Form::Dense(matrix) => {
                let entries = || {
                    (0..m).flat_map(|i| (0..if symmetric { i + 1 } else { n }).map(move |j| matrix[(i, j)]))
                };
                let mut values = Buffer::zeroed(
                    if symmetric { n.saturating_mul(n + 1) / 2 } else { m.saturating_mul(n) },
                    "matrix values",
                )?;
                values.iter_mut().zip(entries()).for_each(|(value, entry)| *value = entry);
                take(Storage::Dense, &values)
            }
            Form::Sparse(matrix) => {
                let entries = || matrix.triplet_iter().filter(|entry| !symmetric || entry.row >= entry.col);
                let count = entries().count();
                let (mut indices, mut values) =
                    (Buffer::zeroed(2 * count, "matrix pattern")?, Buffer::zeroed(count, "matrix values")?);
                let [rows, cols] = indices.parts(count);
                for (k, entry) in entries().enumerate() {
                    (rows[k], cols[k], values[k]) = (entry.row, entry.col, *entry.val);
                }
                take(Storage::Coordinate { rows, cols, base: 0 }, &values)
            }
        }
    }
}

impl<'a, T> From<MatRef<'a, T>> for Matrix<'a, T> {
    fn from(matrix: MatRef<'a, T>) -> Self {
        Self { rows: matrix.nrows(), columns: matrix.ncols(), form: Form::Dense(matrix) }
    }
}

impl<'a, T> From<SparseColMatRef<'a, usize, T>> for Matrix<'a, T> {
    fn from(matrix: SparseColMatRef<'a, usize, T>) -> Self {
        Self { rows: matrix.nrows(), columns: matrix.ncols(), form: Form::Sparse(matrix) }
    }
}
