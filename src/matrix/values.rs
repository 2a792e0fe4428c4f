//! The values of a matrix in internal order, and how the caller's map to them.

use super::storage::Names;
use crate::error::{Error, Result, require_size};
use crate::kernels::require_finite;
use crate::memory::Buffer;
use crate::real::Number;

/// How the caller's values become the internal ones.
pub(super) enum Source {
    /// Each is added at its place.
    Places(Buffer<usize>),
    /// A lower triangle of this order, row after row.
    Triangle(usize),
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
            Source::Triangle(_) | Source::InOrder => self.len,
            Source::Repeated => 1,
            Source::Ones | Source::Zeros => 0,
        }
    }

    /// The place of each of the caller's values, if they are scattered.
    #[cfg(feature = "capi")]
    pub fn places(&self) -> Option<&[usize]> {
        if let Source::Places(places) = &self.source { Some(places) } else { None }
    }

    /// Takes new values. Returns true if asked to `compare` them and they equal the old ones.
    pub fn load(&mut self, given: &[T], compare: bool) -> Result<bool> {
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
            &Source::Triangle(n) => {
                let (diagonal, off) = values.split_at_mut(n);
                let mut start = 0;
                for (i, diagonal) in diagonal.iter_mut().enumerate() {
                    off[start..][..i].copy_from_slice(&given[start + i..][..i]);
                    *diagonal = given[start + 2 * i];
                    start += i;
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
