//! Storage that is allocated fallibly and kept for the next solve.

use crate::error::{Error, Result};
use bytemuck::Pod;
use memmap2::MmapMut;
use std::mem::MaybeUninit;
use std::ops::{Deref, DerefMut};

const CACHE_LINE: usize = 64;
const HUGE_PAGE: usize = 2 << 20;
/// From this size on, one huge page costs less to touch than the small pages that it replaces.
const MAP_FROM: usize = 512 << 10;

/// An array whose allocation can fail. Large ones ask for huge pages, which are several times
/// cheaper to touch for the first time.
pub(crate) struct Buffer<T> {
    heap: Vec<T>,
    mapped: Option<MmapMut>,
    /// The bytes to skip to a cache line of the heap block, or to a huge page of the mapping.
    offset: usize,
    len: usize,
    capacity: usize,
}

impl<T> Default for Buffer<T> {
    fn default() -> Self {
        Self { heap: Vec::new(), mapped: None, offset: 0, len: 0, capacity: 0 }
    }
}

impl<T: Pod> Buffer<T> {
    pub fn zeroed(len: usize, array: &'static str) -> Result<Self> {
        let failed = Error::OutOfMemory { array };
        let bytes = len.checked_mul(size_of::<T>()).filter(|&b| b < usize::MAX / 4).ok_or(failed)?;
        if len == 0 {
            return Ok(Self::default());
        }
        if bytes < MAP_FROM || !cfg!(target_os = "linux") {
            let spare = CACHE_LINE / size_of::<T>();
            let heap: Vec<T> = bytemuck::allocation::try_zeroed_vec(len + spare).map_err(|()| failed)?;
            let offset = (heap.as_ptr().addr().wrapping_neg() % CACHE_LINE).min(spare * size_of::<T>());
            return Ok(Self { heap, mapped: None, offset, len, capacity: len });
        }
        let used = if bytes % HUGE_PAGE < MAP_FROM { bytes } else { bytes.next_multiple_of(HUGE_PAGE) };
        let map = MmapMut::map_anon(used + HUGE_PAGE).map_err(|_| failed)?;
        let offset = map.as_ptr().addr().wrapping_neg() % HUGE_PAGE;
        // Only advice: a kernel that refuses it still gives ordinary pages.
        #[cfg(target_os = "linux")]
        let _ = map.advise_range(memmap2::Advice::HugePage, offset, used);
        Ok(Self { heap: Vec::new(), mapped: Some(map), offset, len, capacity: len })
    }

    /// Sets the length. The contents are then arbitrary.
    pub fn resize(&mut self, len: usize, array: &'static str) -> Result<()> {
        if len > self.capacity {
            *self = Self::zeroed(0, array)?; // so that the old and the new are never held at once
            *self = Self::zeroed(len, array)?;
        }
        self.len = len;
        Ok(())
    }

    /// Lengthens it to at least `len` and keeps its contents. The new entries are arbitrary.
    #[inline]
    pub fn grow(&mut self, len: usize, array: &'static str) -> Result<()> {
        if len > self.capacity {
            self.move_to(len.max(self.capacity + self.capacity / 2), array)?;
        }
        self.len = self.len.max(len);
        Ok(())
    }

    #[cold]
    fn move_to(&mut self, capacity: usize, array: &'static str) -> Result<()> {
        let mut larger = Self::zeroed(capacity, array)?;
        larger.len = self.len;
        larger.copy_from_slice(self);
        *self = larger;
        Ok(())
    }

    pub fn truncate(&mut self, len: usize) {
        self.len = self.len.min(len);
    }

    /// The first `N` runs of `len` entries.
    pub fn parts<const N: usize>(&mut self, len: usize) -> [&mut [T]; N] {
        let mut rest = &mut self[..];
        std::array::from_fn(|_| rest.split_off_mut(..len).expect("the buffer holds every part"))
    }
}

impl<T: Pod> Deref for Buffer<T> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        match &self.mapped {
            None => &self.heap[self.offset / size_of::<T>()..][..self.len],
            Some(map) => bytemuck::cast_slice(&map[self.offset..][..self.len * size_of::<T>()]),
        }
    }
}

impl<T: Pod> DerefMut for Buffer<T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [T] {
        match &mut self.mapped {
            None => &mut self.heap[self.offset / size_of::<T>()..][..self.len],
            Some(map) => bytemuck::cast_slice_mut(&mut map[self.offset..][..self.len * size_of::<T>()]),
        }
    }
}

/// `copy_from_slice` for a caller's array. Above 2 KiB glibc copies by `rep movsb`, which on AMD's Zen 3 and 4 is many
/// times slower if the two start at nearly the same place in a page, as large arrays of different allocators do.
#[inline]
pub(crate) fn copy<T: Copy>(to: &mut [T], from: &[T]) {
    in_pieces(to, from, <[T]>::copy_from_slice);
}

#[inline(always)]
fn in_pieces<T, U>(to: &mut [U], from: &[T], copy: impl Fn(&mut [U], &[T])) {
    assert_eq!(to.len(), from.len());
    let piece = 2048 / size_of::<T>();
    to.chunks_mut(piece).zip(from.chunks(piece)).for_each(|(to, from)| copy(to, from));
}

/// `Vec::push` that reports a failed allocation.
pub(crate) fn push<T>(list: &mut Vec<T>, item: T, array: &'static str) -> Result<()> {
    if list.len() == list.capacity() {
        reserve(list, list.len().max(32), array)?;
    }
    list.push(item);
    Ok(())
}

/// Makes sure that `push` can be called so many times without allocating.
pub(crate) fn reserve<T>(list: &mut Vec<T>, more: usize, array: &'static str) -> Result<()> {
    list.try_reserve(more).map_err(|_| Error::OutOfMemory { array })
}

/// An array that is only written, so that it need not hold values yet.
pub(crate) enum Output<'a, T> {
    Values(&'a mut [T]),
    #[cfg_attr(not(feature = "capi"), allow(dead_code, reason = "only C callers pass such arrays"))]
    Uninitialised(&'a mut [MaybeUninit<T>]),
}

impl<T: Copy> Output<'_, T> {
    /// Writes `values` from this entry on.
    pub fn write(&mut self, start: usize, values: &[T]) {
        match self {
            Self::Values(own) => copy(&mut own[start..][..values.len()], values),
            Self::Uninitialised(own) => in_pieces(&mut own[start..][..values.len()], values, |to, from| {
                _ = to.write_copy_of_slice(from)
            }),
        }
    }

    pub fn fill(&mut self, value: T) {
        match self {
            Self::Values(own) => own.fill(value),
            Self::Uninitialised(own) => own.fill(MaybeUninit::new(value)),
        }
    }

    pub fn address(&self) -> usize {
        match self {
            Self::Values(own) => own.as_ptr().addr(),
            Self::Uninitialised(own) => own.as_ptr().addr(),
        }
    }
}

/// An optional box whose allocation can fail.
pub(crate) struct Slot<T>(Vec<T>);

impl<T> Default for Slot<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> Slot<T> {
    pub fn get(&mut self) -> Option<&mut T> {
        self.0.first_mut()
    }

    pub fn get_or_make(&mut self, make: impl FnOnce() -> Result<T>, array: &'static str) -> Result<&mut T> {
        if self.0.is_empty() {
            self.0.try_reserve_exact(1).map_err(|_| Error::OutOfMemory { array })?;
            self.0.push(make()?);
        }
        Ok(&mut self.0[0])
    }
}

/// A list of vectors of one length, allocated a few at a time and never moved.
#[derive(Default)]
pub(crate) struct Columns<T> {
    n: usize,
    chunks: Vec<Buffer<T>>,
    /// The chunk of each column, and its offset there.
    places: Vec<(usize, usize)>,
}

impl<T: Pod> Columns<T> {
    /// Prepares for at most `most` columns of length `n`, keeping the memory if it suits.
    pub fn reshape(&mut self, n: usize, most: usize) {
        if n != self.n || self.places.len() > most {
            self.chunks.clear();
            self.places.clear();
            self.n = n;
        }
    }

    /// How many columns have memory.
    pub fn held(&self) -> usize {
        self.places.len()
    }

    /// Makes sure that column `j` has memory, without holding more than `most` columns.
    pub fn reserve(&mut self, j: usize, most: usize, array: &'static str) -> Result<()> {
        while self.held() <= j {
            // Short runs stay on the heap, and zero little that they will not use. Long ones move to huge pages.
            let bytes = (self.n.max(1) * size_of::<T>()).next_multiple_of(CACHE_LINE);
            let stride = bytes / size_of::<T>();
            let small = ((self.held() * bytes).clamp(16 << 10, 64 << 10) / bytes).clamp(1, 16);
            let on_heap = (self.held() + small) * bytes < MAP_FROM;
            let wanted = if on_heap { small } else { 4 * HUGE_PAGE / bytes };
            let count = wanted.min(most.saturating_sub(self.held())).max(1);
            reserve(&mut self.places, count, array)?;
            push(&mut self.chunks, Buffer::zeroed(count * stride, array)?, array)?;
            self.places.extend((0..count).map(|k| (self.chunks.len() - 1, k * stride)));
        }
        Ok(())
    }

    pub fn swap(&mut self, i: usize, j: usize) {
        self.places.swap(i, j);
    }

    #[inline]
    pub fn get(&self, j: usize) -> &[T] {
        let (chunk, offset) = self.places[j];
        &self.chunks[chunk][offset..][..self.n]
    }

    #[inline]
    pub fn get_mut(&mut self, j: usize) -> &mut [T] {
        let (chunk, offset) = self.places[j];
        &mut self.chunks[chunk][offset..][..self.n]
    }

    /// One column to write, and two others to read.
    #[inline]
    pub fn one_mut(
        &mut self,
        j: Option<usize>,
        others: [Option<usize>; 2],
    ) -> (Option<&mut [T]>, [Option<&[T]>; 2]) {
        let Some(j) = j else {
            return (None, [others[0].map(|i| self.get(i)), others[1].map(|i| self.get(i))]);
        };
        let (n, places, (chunk, offset)) = (self.n, &self.places, self.places[j]);
        let (lower, rest) = self.chunks.split_at_mut(chunk);
        let (own, upper) = rest.split_at_mut(1);
        let (head, rest) = own[0].split_at_mut(offset);
        let (column, tail) = rest.split_at_mut(n);
        let (lower, upper, head, tail) = (&*lower, &*upper, &*head, &*tail);
        let get = |i: usize| match places[i] {
            (other, start) if other < chunk => &lower[other][start..][..n],
            (other, start) if other > chunk => &upper[other - chunk - 1][start..][..n],
            (_, start) if start < offset => &head[start..][..n],
            (_, start) => &tail[start - offset - n..][..n],
        };
        (Some(column), [others[0].map(get), others[1].map(get)])
    }
}
