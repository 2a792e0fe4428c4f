//! The values of a matrix in internal order, and how the caller's map to them.

use super::pattern::Pattern;
use super::storage::Names;
use crate::error::{Error, Result, require_size};
use crate::kernels::require_finite;
use crate::memory::Buffer;
use crate::real::Number;

/// How the caller's values become the internal ones.
pub(super) enum Source {
    /// Each is added at its place.
    Places(Buffer<usize>),
    /// The pattern's entries row after row, each row followed by its diagonal.
    Rows,
    InOrder,
    /// One value for all.
    Repeated,
    Ones,
    Zeros,
}

pub(super) struct Values<T> {
    source: Source,
    names: Names,
    len: usize,
    current: Buffer<T>,
    /// The values before the latest load, if they were to be compared.
    previous: Buffer<T>,
}

impl<T: Number> Values<T> {
    pub fn new(source: Source, len: usize, names: Names) -> Self {
        Self { source, names, len, current: Buffer::default(), previous: Buffer::default() }
    }

    #[inline]
    pub fn get(&self) -> &[T] {
        &self.current
    }

    /// How many values the caller passes.
    pub fn expected(&self) -> usize {
        match &self.source {
            Source::Places(places) => places.len(),
            Source::Rows | Source::InOrder => self.len,
            Source::Repeated => 1,
            Source::Ones | Source::Zeros => 0,
        }
    }

    /// Whether the caller's values can only be a diagonal.
    #[cfg(feature = "capi")]
    pub fn is_diagonal(&self) -> bool {
        !matches!(self.source, Source::Places(_) | Source::Rows)
    }

    /// The place of each of the caller's values, if they are scattered.
    #[cfg(feature = "capi")]
    pub fn places(&self) -> Option<&[usize]> {
        if let Source::Places(places) = &self.source { Some(places) } else { None }
    }

    /// Takes new values. Returns true if asked to `compare` them and they equal the old ones.
    pub fn load(&mut self, pattern: &Pattern, given: &[T], compare: bool) -> Result<bool> {
        require_size(self.names.val, given.len(), self.expected())?;
        require_finite(self.names.val, given)?;
        if compare {
            std::mem::swap(&mut self.current, &mut self.previous);
        }
        self.current.resize(self.len, "matrix values")?;
        let values = &mut self.current[..];
        match &self.source {
            Source::Places(places) => {
                values.fill(T::zero());
                places.iter().zip(given).for_each(|(&place, &value)| values[place] += value);
                require_finite(self.names.val, values).map_err(|_| Error::Overflow)?;
            }
            Source::Rows => {
                let (diagonal, off) = values.split_at_mut(pattern.rows());
                for (i, _, range) in pattern.by_rows() {
                    diagonal[i] = given[range.end + i];
                    match &given[range.start + i..range.end + i] {
                        // For so few, a call of `memcpy` takes longer than the copy.
                        &[a] => off[range.start] = a,
                        &[a, b] => [off[range.start], off[range.start + 1]] = [a, b],
                        row => off[range].copy_from_slice(row),
                    }
                }
            }
            Source::InOrder => values.copy_from_slice(given),
            Source::Repeated => values.fill(given[0]),
            Source::Ones => values.fill(T::one()),
            Source::Zeros => values.fill(T::zero()),
        }
        Ok(compare && *values == self.previous[..])
    }
}
