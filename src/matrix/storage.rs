//! The caller's description of where a matrix's values lie.

use super::pattern::Pattern;
use crate::error::{Error, Result, require, require_size};

/// An integer type that index arrays may have.
pub(crate) trait Index: Copy + TryInto<i64> {
    /// The value, or one that is out of every range if it does not fit.
    #[inline]
    fn wide(self) -> i64 {
        self.try_into().unwrap_or(i64::MAX)
    }
}

impl<I: Copy + TryInto<i64>> Index for I {}

/// What a matrix's arrays are called in messages.
#[derive(Clone, Copy)]
pub(crate) struct Names {
    pub row: &'static str,
    pub col: &'static str,
    pub ptr: &'static str,
    pub val: &'static str,
}

impl Names {
    pub const H: Self = Self { row: "H_row", col: "H_col", ptr: "H_ptr", val: "H_val" };
    pub const M: Self = Self { row: "M_row", col: "M_col", ptr: "M_ptr", val: "M_val" };
    pub const S: Self = Self { row: "S_row", col: "S_col", ptr: "S_ptr", val: "S_val" };
    pub const A: Self = Self { row: "A_row", col: "A_col", ptr: "A_ptr", val: "A_val" };

    /// Checks the `ptr` array of a matrix stored by rows, and returns the number of entries.
    pub fn count_entries<I: Index>(self, ptr: &[I], base: i64) -> Result<usize> {
        let mut first = base;
        for (position, value) in ptr.iter().map(|&p| p.wide()).enumerate() {
            let last = if position == 0 { base } else { ptr[ptr.len() - 1].wide().max(first) };
            if value < first || value > last {
                return Err(Error::BadIndex { array: self.ptr, position, value, first, last });
            }
            first = value;
        }
        Ok((first - base) as usize)
    }
}

#[derive(Clone, Copy, Debug)]
#[cfg_attr(not(feature = "capi"), allow(dead_code, reason = "only C callers name the implicit matrices"))]
pub(crate) enum Storage<'a, I> {
    /// A row and a column for each value, counted from `base`.
    Coordinate {
        rows: &'a [I],
        cols: &'a [I],
        base: i64,
    },
    /// Where each row starts, and a column for each value, counted from `base`.
    ByRows {
        ptr: &'a [I],
        cols: &'a [I],
        base: i64,
    },
    /// Row after row; of a symmetric matrix, the lower triangle only.
    Dense,
    Diagonal,
    /// One value, for the whole diagonal.
    ScaledIdentity,
    Identity,
    Zero,
}

impl<I: Index> Storage<'_, I> {
    /// Checks the indices of an m by n matrix, and returns how many entries `visit` gives.
    pub(super) fn check(self, m: usize, n: usize, names: Names) -> Result<usize> {
        match self {
            Self::Coordinate { rows, cols, base } => {
                require_size(names.col, cols.len(), rows.len())?;
                check_range(names.row, rows, base, m)?;
                check_range(names.col, cols, base, n)?;
                Ok(rows.len())
            }
            Self::ByRows { ptr, cols, base } => {
                require_size(names.ptr, ptr.len(), m.saturating_add(1))?;
                require_size(names.col, cols.len(), names.count_entries(ptr, base)?)?;
                check_range(names.col, cols, base, n)?;
                Ok(cols.len())
            }
            Self::Dense => dense_count(m as u128 * n as u128, n),
            Self::Diagonal => Ok(m.min(n)),
            Self::ScaledIdentity | Self::Identity | Self::Zero => Ok(0),
        }
    }

    /// How many entries of a checked symmetric matrix lie above the diagonal.
    #[cfg(feature = "capi")]
    pub fn count_upper(self, n: usize) -> usize {
        let mut count = 0;
        if matches!(self, Self::Coordinate { .. } | Self::ByRows { .. }) {
            self.visit(n, n, |i, j| count += usize::from(i < j));
        }
        count
    }

    /// The pattern of a checked symmetric matrix with so many entries, if they come in the order of its rows.
    pub(super) fn ordered_pattern(self, n: usize, count: usize) -> Result<Option<Pattern>> {
        match self {
            Self::Coordinate { rows, cols, base } => Pattern::of_ordered_rows(
                n,
                count,
                rows.iter().zip(cols).map(|(&i, &j)| (place(i, base), place(j, base))),
            ),
            Self::ByRows { ptr, cols, base } => {
                let row = |(i, ends): (usize, &[I])| {
                    cols[place(ends[0], base)..place(ends[1], base)].iter().map(move |&j| (i, place(j, base)))
                };
                Pattern::of_ordered_rows(n, count, ptr.windows(2).enumerate().flat_map(row))
            }
            _ => Ok(None),
        }
    }

    /// Calls `entry` with the 0-based row and column of each value of a checked m by n matrix.
    pub(super) fn visit(self, m: usize, n: usize, mut entry: impl FnMut(usize, usize)) {
        match self {
            Self::Coordinate { rows, cols, base } => {
                rows.iter().zip(cols).for_each(|(&i, &j)| entry(place(i, base), place(j, base)));
            }
            Self::ByRows { ptr, cols, base } => {
                for (i, ends) in ptr.windows(2).enumerate() {
                    cols[place(ends[0], base)..place(ends[1], base)]
                        .iter()
                        .for_each(|&j| entry(i, place(j, base)));
                }
            }
            Self::Dense => (0..m).for_each(|i| (0..n).for_each(|j| entry(i, j))),
            Self::Diagonal => (0..m.min(n)).for_each(|i| entry(i, i)),
            Self::ScaledIdentity | Self::Identity | Self::Zero => {}
        }
    }
}

#[inline(always)]
fn place(index: impl Index, base: i64) -> usize {
    (index.wide() - base) as usize
}

/// The number of values of a dense matrix with n columns, if an array can hold so many.
pub(super) fn dense_count(count: u128, n: usize) -> Result<usize> {
    let fits = count <= isize::MAX as u128 / 8;
    require(fits, "n", n as f64, "small enough for a dense matrix to fit in an array")?;
    Ok(count as usize)
}

fn check_range<I: Index>(array: &'static str, indices: &[I], first: i64, count: usize) -> Result<()> {
    let last = (count.wide() - 1).saturating_add(first);
    match indices.iter().position(|&i| i.wide() < first || i.wide() > last) {
        None => Ok(()),
        Some(position) => {
            Err(Error::BadIndex { array, position, value: indices[position].wide(), first, last })
        }
    }
}
