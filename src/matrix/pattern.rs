//! Compressed rows with sorted columns and no duplicates.

use crate::error::Result;
use crate::memory::Buffer;
use std::ops::Range;

/// Gives the row and column of each entry to its argument, in the same order each time.
pub(crate) type Visit<'a> = &'a dyn Fn(&mut dyn FnMut(usize, usize));

/// The pattern of a rectangular matrix, or of what lies below the diagonal of a symmetric one.
#[derive(Default)]
pub(crate) struct Pattern {
    rows: usize,
    /// Empty if the triangle is full or empty.
    starts: Buffer<usize>,
    /// If the triangle is full, just 0, 1, 2, ..., which all rows share.
    columns: Buffer<usize>,
    full: bool,
}

impl Pattern {
    pub fn diagonal(n: usize) -> Self {
        Self { rows: n, ..Self::default() }
    }

    pub fn full_triangle(n: usize) -> Result<Self> {
        let mut columns = Buffer::zeroed(n, "matrix pattern")?;
        columns.iter_mut().enumerate().for_each(|(j, column)| *column = j);
        Ok(Self { rows: n, starts: Buffer::default(), columns, full: true })
    }

    /// The pattern of `count` entries, and the place of each among the values. Duplicates share one.
    ///
    /// If `symmetric`, an upper entry stands for its mirror image, and the values are the diagonal
    /// followed by the entries of the pattern.
    pub fn compress(
        rows: usize,
        count: usize,
        symmetric: bool,
        visit: Visit,
    ) -> Result<(Self, Buffer<usize>)> {
        let mut starts = Buffer::<usize>::zeroed(rows.saturating_add(2), "matrix pattern")?;
        let mut places = Buffer::<usize>::zeroed(count, "matrix pattern")?;
        let (start, place) = (&mut starts[..], &mut places[..]);
        let orient = |i: usize, j: usize| {
            if !symmetric { Some((i, j)) } else { (i != j).then(|| (i.max(j), i.min(j))) }
        };
        visit(&mut |i, j| {
            if let Some((i, _)) = orient(i, j) {
                start[i + 2] += 1;
            }
        });
        for i in 0..rows {
            start[i + 2] += start[i + 1];
        }

        // Bucket (column, entry) pairs by row; start[i + 1] runs from the start to the end of row i.
        let mut buckets = Buffer::<[usize; 2]>::zeroed(start[rows + 1], "matrix pattern")?;
        let (bucket, mut entry) = (&mut buckets[..], 0);
        visit(&mut |i, j| {
            match orient(i, j) {
                Some((i, j)) => {
                    bucket[start[i + 1]] = [j, entry];
                    start[i + 1] += 1;
                }
                None => place[entry] = i,
            }
            entry += 1;
        });

        let mut columns = Buffer::<usize>::zeroed(bucket.len(), "matrix pattern")?;
        let (column, offset) = (&mut columns[..], if symmetric { rows } else { 0 });
        let (mut from, mut kept) = (0, 0);
        for i in 0..rows {
            let row = &mut bucket[from..start[i + 1]];
            if !row.is_sorted_by_key(|pair| pair[0]) {
                row.sort_unstable_by_key(|pair| pair[0]);
            }
            for &[j, entry] in &*row {
                if kept == start[i] || column[kept - 1] != j {
                    column[kept] = j;
                    kept += 1;
                }
                place[entry] = offset + kept - 1;
            }
            (from, start[i + 1]) = (start[i + 1], kept);
        }
        starts.truncate(rows + 1);
        columns.truncate(kept);
        Ok((
            if symmetric {
                Self::of_triangle(starts, columns)?
            } else {
                Self { rows, starts, columns, full: false }
            },
            places,
        ))
    }

    /// The pattern of a lower triangle that is given row after row, each in ascending order up to its diagonal.
    /// It gives `None` for entries in any other order.
    pub fn of_ordered_rows(
        rows: usize,
        count: usize,
        entries: impl Iterator<Item = (usize, usize)> + Clone,
    ) -> Result<Option<Self>> {
        let follows = |(row, least): (usize, usize), (i, j): (usize, usize)| {
            (i == row && (least..=i).contains(&j)).then_some(if i == j { (i + 1, 0) } else { (i, j + 1) })
        };
        if entries.clone().try_fold((0, 0), follows) != Some((rows, 0)) {
            return Ok(None);
        }
        let mut starts = Buffer::zeroed(rows + 1, "matrix pattern")?;
        let mut columns = Buffer::zeroed(count - rows + 1, "matrix pattern")?;
        let (start, column, mut end) = (&mut starts[..], &mut columns[..], 0);
        entries.for_each(|(i, j)| {
            column[end] = j;
            end += usize::from(i != j);
            start[i + 1] = end;
        });
        columns.truncate(end);
        Self::of_triangle(starts, columns).map(Some)
    }

    /// From the sorted columns below the diagonal.
    pub fn of_triangle(starts: Buffer<usize>, columns: Buffer<usize>) -> Result<Self> {
        let rows = starts.len() - 1;
        let full = columns.len() as u128 * 2 + rows as u128 == (rows as u128).pow(2);
        if full { Self::full_triangle(rows) } else { Ok(Self { rows, starts, columns, full }) }
    }

    pub fn rows(&self) -> usize {
        self.rows
    }

    pub fn entries(&self) -> usize {
        if self.full { triangle(self.rows) } else { self.columns.len() }
    }

    pub fn is_full(&self) -> bool {
        self.full
    }

    /// The row starts and the columns. They are of use only if the pattern is neither full nor empty.
    pub fn arrays(&self) -> (&[usize], &[usize]) {
        (&self.starts, &self.columns)
    }

    /// For each row: its index, its columns, and where its values lie.
    #[inline(always)]
    pub fn by_rows(&self) -> impl Iterator<Item = (usize, &[usize], Range<usize>)> {
        let (starts, columns) = self.arrays();
        (0..self.rows).map(move |i| match starts.get(i..i + 2) {
            Some(&[from, to]) => (i, &columns[from..to], from..to),
            _ if self.full => (i, &columns[..i], triangle(i)..triangle(i + 1)),
            _ => (i, &columns[..0], 0..0),
        })
    }

    pub fn visit(&self, entry: &mut dyn FnMut(usize, usize)) {
        self.by_rows().for_each(|(i, columns, _)| columns.iter().for_each(|&j| entry(i, j)));
    }

    /// The row and column of entry k.
    #[cfg(feature = "capi")]
    pub fn locate(&self, k: usize) -> (usize, usize) {
        if self.full {
            let i = (8 * k + 1).isqrt().div_ceil(2);
            return (i, k - triangle(i));
        }
        (self.starts.partition_point(|&start| start <= k) - 1, self.columns[k])
    }

    /// The largest distance of an entry from the diagonal.
    pub fn bandwidth(&self) -> usize {
        self.by_rows().filter_map(|(i, columns, _)| Some(i - columns.first()?)).max().unwrap_or(0)
    }
}

impl PartialEq for Pattern {
    fn eq(&self, other: &Self) -> bool {
        (self.rows, self.full, self.arrays()) == (other.rows, other.full, other.arrays())
    }
}

/// The number of entries below the diagonal of a matrix of order n.
pub(super) fn triangle(n: usize) -> usize {
    n * n.saturating_sub(1) / 2
}
