//! The update C −= L D Lᵀ of a trapezoid, where nearly all the arithmetic of a large factorization is.
//!
//! It is blocked as in Goto and van de Geijn (2008). faer's product would do, but that it keeps a buffer in
//! each thread, which it allocates infallibly and which is gone by the time that exit handlers run.

use super::substitution::Panel;
use super::trapezoid::{Trapezoid, trapezoid_len};
use crate::kernels::each;
use crate::real::Number;
use pulp::Simd;

/// The pivots of one pass. A tile's share of L D then fits the first-level cache.
const DEPTH: usize = 256;
/// The rows of L that are packed at a time, to fit the second-level cache.
const BLOCK_ROWS: usize = 192;
/// The most entries in a vector, and the most columns in a tile.
const WIDEST: usize = 16;

/// The room for L and L D, rearranged in the order in which the tiles read them, in any update within a front
/// of so many rows and pivots.
#[inline]
pub(super) fn packing_len(rows: usize, pivots: usize) -> usize {
    ((rows + rows.min(BLOCK_ROWS) + 2 * WIDEST) * pivots.min(DEPTH)).next_multiple_of(WIDEST)
}

/// Applies the pivots of `source` to `target`, whose rows are the last rows of `source`.
pub(super) fn update<T: Number>(target: &mut Trapezoid<T>, source: Panel<T>, packing: &mut [T]) {
    if target.columns > 0 && source.columns > 0 {
        pulp::Arch::new().dispatch(Update { target, source, packing });
    }
}

struct Update<'a, 't, T> {
    target: &'a mut Trapezoid<'t, T>,
    source: Panel<'a, T>,
    packing: &'a mut [T],
}

impl<T: Number> pulp::WithSimd for Update<'_, '_, T> {
    type Output = ();

    /// A tile is 3 vectors by 8 columns, or 2 by 6. With no register to spare, a sum would be kept in memory.
    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        if const { S::REGISTER_COUNT >= 32 } { self.run::<S, 8>(simd) } else { self.run::<S, 6>(simd) }
    }
}

/// The entries in a vector.
const fn width<T: Number, S: Simd>() -> usize {
    size_of::<T::Lanes<S>>() / size_of::<T>()
}

impl<T: Number> Update<'_, '_, T> {
    #[inline(always)]
    fn run<S: Simd, const COLUMNS: usize>(self, simd: S) {
        let Self { target, source, packing } = self;
        let (width, rows, columns) = (width::<T, S>(), target.rows, target.columns);
        let skipped = source.rows - rows;
        let l = |pivot: usize| &source.column(pivot)[skipped - pivot..];
        // `head[WIDEST − k..]` starts with k zeros, and goes on with ones.
        let head: [T; 2 * WIDEST] = each(|i| if i < WIDEST { T::zero() } else { T::one() });
        let passes = source.columns.div_ceil(DEPTH);
        for pass in 0..passes {
            let pivots = pass * source.columns / passes..(pass + 1) * source.columns / passes;
            let depth = pivots.len();
            let (left, right) = packing.split_at_mut(rows.min(BLOCK_ROWS).next_multiple_of(width) * depth);
            let (left, right) = (bytemuck::cast_slice_mut(left), right.as_chunks_mut::<COLUMNS>().0);
            for (k, pivot) in pivots.clone().enumerate() {
                pack_scaled(&mut right[k..], depth, source, pivot, |pivot| &l(pivot)[..columns]);
            }
            for top in (0..rows).step_by(BLOCK_ROWS) {
                let bottom = rows.min(top + BLOCK_ROWS);
                for (k, pivot) in pivots.clone().enumerate() {
                    pack::<T, S>(simd, &mut left[k..], depth, &l(pivot)[top..bottom]);
                }
                for column in (0..columns.min(bottom)).step_by(COLUMNS) {
                    let right = &right[column / COLUMNS * depth..][..depth];
                    let mut row = top.max(column - column % width);
                    while row < bottom {
                        let (left, corner) = (&left[(row - top) / width * depth..], [row, column]);
                        let tile = Tile { simd, left, right, corner, head: &head };
                        row += width
                            * match (bottom - row).div_ceil(width) {
                                1 => tile.apply::<1>(target),
                                3 | 5.. if const { S::REGISTER_COUNT >= 32 } => tile.apply::<3>(target),
                                _ => tile.apply::<2>(target),
                            };
                    }
                }
            }
        }
    }
}

/// Writes a column of L to every `stride`th vector, padded with zeros.
#[inline(always)]
fn pack<T: Number, S: Simd>(simd: S, packed: &mut [T::Lanes<S>], stride: usize, column: &[T]) {
    let chunks = column.chunks_exact(width::<T, S>());
    let (whole, rest) = (chunks.len(), chunks.remainder());
    chunks.enumerate().for_each(|(k, chunk)| packed[k * stride] = load::<T, S>(chunk));
    if !rest.is_empty() {
        packed[whole * stride] = T::load_partly(simd, rest);
    }
}

/// The same for a column of −L D.
#[inline(always)]
fn pack_scaled<'a, T: Number, const COLUMNS: usize>(
    packed: &mut [[T; COLUMNS]],
    stride: usize,
    source: Panel<T>,
    pivot: usize,
    l: impl Fn(usize) -> &'a [T],
) {
    let (diagonal, (chunks, rest)) = (-source.column(pivot)[0], l(pivot).as_chunks::<COLUMNS>());
    for (k, chunk) in chunks.iter().enumerate() {
        packed[k * stride] = each(|i| diagonal * chunk[i]);
    }
    if !rest.is_empty() {
        packed[chunks.len() * stride] = each(|i| rest.get(i).map_or(T::zero(), |&l| diagonal * l));
    }
    if let Some((partner, coupling)) = source.partner(pivot) {
        for (k, chunk) in l(partner).chunks(COLUMNS).enumerate() {
            packed[k * stride].iter_mut().zip(chunk).for_each(|(entry, &l)| *entry -= coupling * l);
        }
    }
}

#[inline(always)]
fn load<T: Number, S: Simd>(entries: &[T]) -> T::Lanes<S> {
    bytemuck::pod_read_unaligned(bytemuck::cast_slice(&entries[..width::<T, S>()]))
}

/// The part of the update that is summed in registers.
struct Tile<'a, T: Number, S: Simd, const COLUMNS: usize> {
    simd: S,
    left: &'a [T::Lanes<S>],
    right: &'a [[T; COLUMNS]],
    /// Its first row and column.
    corner: [usize; 2],
    head: &'a [T; 2 * WIDEST],
}

impl<T: Number, S: Simd, const COLUMNS: usize> Tile<'_, T, S, COLUMNS> {
    /// Adds a tile of this height, in vectors, and returns the height.
    #[inline(always)]
    fn apply<const HEIGHT: usize>(self, target: &mut Trapezoid<T>) -> usize {
        let (simd, depth, width) = (self.simd, self.right.len(), width::<T, S>());
        let [first, second, third] = [
            &self.left[..depth],
            &self.left[(1 % HEIGHT) * depth..][..depth],
            &self.left[(2 % HEIGHT) * depth..][..depth],
        ];
        let mut sums = [[T::splat(simd, T::zero()); HEIGHT]; COLUMNS];
        // With iterators, the sums stay in registers only if the optimiser happens to inline them all.
        #[allow(clippy::needless_range_loop)]
        for k in 0..depth {
            let left = [first[k], second[k], third[k]];
            for j in 0..COLUMNS {
                let factor = T::splat(simd, self.right[k][j]);
                for i in 0..HEIGHT {
                    sums[j][i] = T::fused(simd, left[i], factor, sums[j][i]);
                }
            }
        }
        // Past the last row the sums are zero, and above the diagonal they are made so. Whole vectors can
        // then be added, though they reach into the neighbouring columns.
        let ([row, column], one) = (self.corner, T::splat(simd, T::one()));
        let mut place = trapezoid_len(target.rows, column) + row - column;
        for (j, sums) in (column..target.columns).zip(sums) {
            for (k, sum) in sums.into_iter().enumerate() {
                let above = j.saturating_sub(row + k * width).min(WIDEST);
                let mask = if above == 0 { one } else { load::<T, S>(&self.head[WIDEST - above..]) };
                let entries = target.values.get_mut(place + k * width..).unwrap_or_default();
                if let Some(entries) = entries.get_mut(..width) {
                    let total = T::fused(simd, mask, sum, load::<T, S>(entries));
                    bytemuck::cast_slice_mut(entries).copy_from_slice(bytemuck::bytes_of(&total));
                } else {
                    let total = T::fused(simd, mask, sum, T::load_partly(simd, entries));
                    T::store_partly(simd, entries, total);
                }
            }
            place += target.rows - j - 1;
        }
        HEIGHT
    }
}
