//! Vector loops. Each is compiled for the baseline and for the wider instructions, and chosen at run time.
//!
//! Sums run in a fixed number of lanes and nothing is fused into FMA, so that the bits of a result
//! depend on neither the processor nor the alignment of the arrays.

mod dispatch;
mod prefetch;
mod sweep;

pub(crate) use dispatch::{Inlined, vectorized};
pub(crate) use prefetch::prefetch;
pub(crate) use sweep::sweep;

use crate::error::{Error, Result};
use crate::real::{Number, unit_scale};
use bytemuck::Zeroable;

const LANES: usize = 8;

/// `array::from_fn`, but always inlined. Where that is not, a kernel silently loses its wide instructions.
#[inline(always)]
pub(crate) fn each<T: Copy + Zeroable, const N: usize>(entry: impl Fn(usize) -> T) -> [T; N] {
    let mut array = [T::zeroed(); N];
    let mut index = 0;
    while index < N {
        array[index] = entry(index);
        index += 1;
    }
    array
}

/// Σ term(aᵢ, bᵢ, cᵢ).
#[inline(always)]
fn sum<T: Number>(a: &[T], b: &[T], c: &[T], term: impl Fn(T, T, T) -> T) -> T {
    let (a, a_rest) = a.as_chunks::<LANES>();
    let (b, b_rest) = b.as_chunks::<LANES>();
    let (c, c_rest) = c.as_chunks::<LANES>();
    let mut lanes = [T::zero(); LANES];
    for ((a, b), c) in a.iter().zip(b).zip(c) {
        lanes = each(|l| lanes[l] + term(a[l], b[l], c[l]));
    }
    let rest = a_rest.iter().zip(b_rest).zip(c_rest).fold(T::zero(), |s, ((&a, &b), &c)| s + term(a, b, c));
    if a.is_empty() { rest } else { total(lanes) + rest }
}

/// Replaces each yᵢ by the first result of step(yᵢ, aᵢ, bᵢ), and sums the second.
#[inline(always)]
fn update_and_sum<T: Number>(y: &mut [T], a: &[T], b: &[T], step: impl Fn(T, T, T) -> (T, T)) -> T {
    let (y, y_rest) = y.as_chunks_mut::<LANES>();
    let (a, a_rest) = a.as_chunks::<LANES>();
    let (b, b_rest) = b.as_chunks::<LANES>();
    let mut lanes = [T::zero(); LANES];
    for ((y, a), b) in y.iter_mut().zip(a).zip(b) {
        let (mut values, mut terms) = (*y, lanes);
        for l in 0..LANES {
            (values[l], terms[l]) = step(values[l], a[l], b[l]);
        }
        (*y, lanes) = (values, each(|l| lanes[l] + terms[l]));
    }
    let mut rest = T::zero();
    for ((y, &a), &b) in y_rest.iter_mut().zip(a_rest).zip(b_rest) {
        let (value, term) = step(*y, a, b);
        *y = value;
        rest += term;
    }
    if a.is_empty() { rest } else { total(lanes) + rest }
}

#[inline(always)]
fn total<T: Number>(lanes: [T; LANES]) -> T {
    // Seeing this tree, the optimiser would shuffle the lanes to suit it in every turn of the loop before.
    let l = std::hint::black_box(lanes);
    ((l[0] + l[4]) + (l[1] + l[5])) + ((l[2] + l[6]) + (l[3] + l[7]))
}

/// Loops for use inside `vectorized!`, where the dispatch has been paid for already.
pub(crate) mod inline {
    use super::{Number, each};

    #[inline(always)]
    pub fn dot<T: Number>(a: &[T], b: &[T]) -> T {
        super::sum(a, b, b, |a, b, _| a * b)
    }

    /// y += αx.
    #[inline(always)]
    pub fn axpy<T: Number>(y: &mut [T], alpha: T, x: &[T]) {
        for (y, &x) in y.iter_mut().zip(x) {
            *y += alpha * x;
        }
    }

    /// y += Σ αₖxₖ over four vectors, with one pass over y.
    #[inline(always)]
    pub fn axpy4<T: Number>(y: &mut [T], alpha: [T; 4], x: [&[T]; 4]) {
        for ((((y, &a), &b), &c), &d) in y.iter_mut().zip(x[0]).zip(x[1]).zip(x[2]).zip(x[3]) {
            *y += (alpha[0] * a + alpha[1] * b) + (alpha[2] * c + alpha[3] * d);
        }
    }

    /// aₖᵀx for four vectors, with one pass over x.
    #[inline(always)]
    pub fn dot4<T: Number>(a: [&[T]; 4], x: &[T]) -> [T; 4] {
        let (chunks, rest) = x.as_chunks::<4>();
        let [p, q, r, s] = a.map(|a| a.as_chunks::<4>().0);
        let mut lanes = [[T::zero(); 4]; 4];
        for ((((x, p), q), r), s) in chunks.iter().zip(p).zip(q).zip(r).zip(s) {
            for (lanes, a) in lanes.iter_mut().zip([p, q, r, s]) {
                *lanes = each(|l| lanes[l] + a[l] * x[l]);
            }
        }
        let mut sums = std::hint::black_box(lanes).map(|l| (l[0] + l[2]) + (l[1] + l[3]));
        for (i, &x) in (4 * chunks.len()..).zip(rest) {
            sums = each(|k| sums[k] + a[k][i] * x);
        }
        sums
    }

    /// yᵢ += |aᵢ|, returning Σ|aᵢ|.
    #[inline(always)]
    pub fn add_magnitudes<T: Number>(y: &mut [T], a: &[T]) -> T {
        super::update_and_sum(y, a, a, |y, a, _| (y + a.abs(), a.abs()))
    }

    /// y += αa, returning aᵀx: one row of a symmetric product.
    #[inline(always)]
    pub fn axpy_dot<T: Number>(y: &mut [T], alpha: T, a: &[T], x: &[T]) -> T {
        super::update_and_sum(y, a, x, |y, a, x| (y + alpha * a, a * x))
    }

    /// The same for four rows, over a multiple of four columns.
    #[inline(always)]
    pub fn axpy_dot4<T: Number>(y: &mut [[T; 4]], alpha: [T; 4], a: [&[T]; 4], x: &[[T; 4]]) -> [T; 4] {
        let [p, q, r, s] =
            [a[0].as_chunks::<4>().0, a[1].as_chunks().0, a[2].as_chunks().0, a[3].as_chunks().0];
        let mut lanes = [[T::zero(); 4]; 4];
        for (((((y, &x), &p), &q), &r), &s) in y.iter_mut().zip(x).zip(p).zip(q).zip(r).zip(s) {
            *y = each(|l| y[l] + ((alpha[0] * p[l] + alpha[1] * q[l]) + (alpha[2] * r[l] + alpha[3] * s[l])));
            for (lanes, a) in lanes.iter_mut().zip([p, q, r, s]) {
                *lanes = each(|l| lanes[l] + a[l] * x[l]);
            }
        }
        let lanes = std::hint::black_box(lanes);
        each(|k| (lanes[k][0] + lanes[k][2]) + (lanes[k][1] + lanes[k][3]))
    }
}

pub(crate) fn dot<T: Number>(a: &[T], b: &[T]) -> T {
    vectorized!(inline::dot(a, b))
}

/// y += αx.
pub(crate) fn axpy<T: Number>(y: &mut [T], alpha: T, x: &[T]) {
    vectorized!(inline::axpy(y, alpha, x))
}

/// y = αx.
pub(crate) fn assign<T: Number>(y: &mut [T], alpha: T, x: &[T]) {
    vectorized!(y.iter_mut().zip(x).for_each(|(y, &x)| *y = alpha * x))
}

pub(crate) fn scale<T: Number>(x: &mut [T], alpha: T) {
    vectorized!(x.iter_mut().for_each(|x| *x *= alpha))
}

/// y += Σ αⱼxⱼ over `count` terms, given by `term(j)`.
pub(crate) fn accumulate<'a, T: Number>(y: &mut [T], count: usize, term: impl Fn(usize) -> (T, &'a [T])) {
    vectorized! {
        for j in (0..count - count % 4).step_by(4) {
            let terms = [term(j), term(j + 1), term(j + 2), term(j + 3)];
            inline::axpy4(y, terms.map(|t| t.0), terms.map(|t| t.1));
        }
        for j in count - count % 4..count {
            let (alpha, x) = term(j);
            inline::axpy(y, alpha, x);
        }
    }
}

/// v −= s²(qᵀv)p for each of `count` terms (s, q, p), four at a time.
pub(crate) fn project_out<'a, T: Number>(
    v: &mut [T],
    count: usize,
    term: impl Fn(usize) -> (T, &'a [T], &'a [T]),
) {
    vectorized! {
        for j in (0..count).step_by(4) {
            let padded = |j: usize| if j < count { term(j) } else { (T::zero(), term(0).1, term(0).2) };
            let terms = [term(j), padded(j + 1), padded(j + 2), padded(j + 3)];
            let parts = inline::dot4(terms.map(|t| t.1), v);
            inline::axpy4(v, each(|i| -parts[i] * terms[i].0 * terms[i].0), terms.map(|t| t.2));
        }
    }
}

/// Σ aᵢwᵢbᵢ.
pub(crate) fn weighted_dot<T: Number>(a: &[T], weights: &[T], b: &[T]) -> T {
    vectorized!(sum(a, weights, b, |a, w, b| (a * w) * b))
}

/// An entry of av − bp − cq, and its terms of two sums.
#[inline(always)]
fn recur<T: Number, const COPIES: usize>([a, b, c]: [T; 3], v: T, p: T, q: T) -> ([T; COPIES], [T; 2]) {
    let w = (a * v - c * q) - b * p;
    ([w; COPIES], [w * w, w * p])
}

/// v = av − bp − cq, returning vᵀv and vᵀp.
pub(crate) fn three_term<T: Number>(v: &mut [T], factors: [T; 3], p: &[T], q: &[T]) -> [T; 2] {
    sweep([p, q], [v], move |[p, q], [v]| recur(factors, v, p, q))
}

/// The same with a copy of v in `out`, whose cache misses then overlap the arithmetic. Without q, `out` holds it.
pub(crate) fn three_term_into<T: Number>(
    out: &mut [T],
    v: &mut [T],
    factors: [T; 3],
    p: &[T],
    q: Option<&[T]>,
) -> [T; 2] {
    match q {
        Some(q) => sweep([p, q], [v, out], move |[p, q], [v, _]| recur(factors, v, p, q)),
        None => sweep([p], [v, out], move |[p], [v, q]| recur(factors, v, p, q)),
    }
}

/// Two conjugate-gradient steps, each d = ap − ld and then x += td.
pub(crate) fn conjugate_steps<T: Number>(x: &mut [T], d: &mut [T], steps: [[T; 3]; 2], p: [&[T]; 2]) {
    vectorized! {
        for (((x, d), &first), &second) in x.iter_mut().zip(d.iter_mut()).zip(p[0]).zip(p[1]) {
            for ([a, l, t], p) in [(steps[0], first), (steps[1], second)] {
                *d = a * p - l * *d;
                *x += t * *d;
            }
        }
    }
}

/// The largest |xᵢ|, passing over NaN.
pub(crate) fn max_abs<T: Number>(x: &[T]) -> T {
    let larger = |a: T, b: T| if b.abs() > a { b.abs() } else { a };
    vectorized! {
        let (chunks, rest) = x.as_chunks::<LANES>();
        let mut lanes = [T::zero(); LANES];
        for chunk in chunks {
            lanes = each(|l| larger(lanes[l], chunk[l]));
        }
        std::hint::black_box(lanes).iter().chain(rest).fold(T::zero(), |a, &b| larger(a, b))
    }
}

/// √(aᵀb) with the sign of aᵀb, given the plain `product` aᵀb. If that overflowed or underflowed,
/// it is formed again from scaled entries.
#[inline]
pub(crate) fn root_of<T: Number>(product: T, a: &[T], b: &[T]) -> T {
    if is_safe_square(product) { signed_root(product) } else { scaled_root_dot(a, b) }
}

/// Whether a sum of products has neither overflowed nor lost digits to underflow.
#[inline(always)]
pub(crate) fn is_safe_square<T: Number>(sum: T) -> bool {
    sum.is_finite() && sum.abs() > T::min_positive_value() / T::epsilon()
}

#[cold]
fn scaled_root_dot<T: Number>(a: &[T], b: &[T]) -> T {
    let (s, t) = (unit_scale(max_abs(a)), unit_scale(max_abs(b)));
    signed_root(scaled_dot([s, t], a, b)) / s.sqrt() / t.sqrt()
}

/// (sa)ᵀ(tb).
pub(crate) fn scaled_dot<T: Number>([s, t]: [T; 2], a: &[T], b: &[T]) -> T {
    vectorized!(sum(a, b, b, |a, b, _| (s * a) * (t * b)))
}

#[inline(always)]
pub(crate) fn signed_root<T: Number>(value: T) -> T {
    value.abs().sqrt().copysign(value)
}

/// √(aᵀb) with the sign of aᵀb, at any scale.
pub(crate) fn root_dot<T: Number>(a: &[T], b: &[T]) -> T {
    root_of(dot(a, b), a, b)
}

pub(crate) fn norm<T: Number>(x: &[T]) -> T {
    root_dot(x, x)
}

/// Scales x to unit length unless it is zero, and returns the length that it had.
pub(crate) fn normalise<T: Number>(x: &mut [T]) -> T {
    let length = norm(x);
    if length >= T::min_positive_value() {
        scale(x, length.recip());
    } else if length > T::zero() {
        x.iter_mut().for_each(|x| *x /= length);
    }
    length
}

pub(crate) fn require_finite<T: Number>(array: &'static str, x: &[T]) -> Result<()> {
    // 0·x is NaN just when x is not finite.
    if vectorized!(sum(x, x, x, |x, _, _| x * T::zero())) == T::zero() {
        return Ok(());
    }
    Err(Error::NotFinite { array, position: x.iter().position(|x| !x.is_finite()).unwrap_or(0) })
}

/// Fills x with numbers uniform in [−1, 1), the same for the same seed (SplitMix64).
pub(crate) fn fill_random<T: Number>(x: &mut [T], seed: u64) {
    let mut state = seed.wrapping_mul(0xd129_0d3b_5c1f_7a45);
    for x in x {
        state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (state ^ (state >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        *x = T::of((z ^ (z >> 31)) as i64 as f64 / (1u64 << 63) as f64);
    }
}

/// A hash of a few entries, evenly spread. It tells most vectors apart that differ only in their last bits.
pub(crate) fn fingerprint<T: Number>(x: &[T]) -> u32 {
    const SAMPLES: usize = 16;
    let words =
        x.iter().step_by(x.len() / SAMPLES + 1).flat_map(|x| bytemuck::cast_slice(std::slice::from_ref(x)));
    words.fold(0, |hash: u32, word: &u32| hash.rotate_left(5) ^ word)
}

/// Fletcher's checksum of all the bits.
pub(crate) fn checksum<T: Number>(x: &[T]) -> u64 {
    const WIDTH: usize = 16;
    let (chunks, rest) = bytemuck::cast_slice::<T, u32>(x).as_chunks::<WIDTH>();
    let [sums, weighted] = vectorized! {
        let [mut sums, mut weighted] = [[0_u64; WIDTH]; 2];
        for chunk in chunks {
            sums = each(|l| sums[l].wrapping_add(chunk[l].into()));
            weighted = each(|l| weighted[l].wrapping_add(sums[l]));
        }
        [sums, weighted]
    };
    let words = sums.into_iter().chain(weighted).chain(rest.iter().map(|&word| word.into()));
    words.fold(0, |hash, word: u64| (hash ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(29))
}
