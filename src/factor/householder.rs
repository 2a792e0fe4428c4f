//! Reflections P = I − uuᵀ that map a vector to a multiple of its last unit vector.
//!
//! Working from the last row up keeps the active part of a matrix at the start of each row. Rows are
//! padded to a multiple of four, so that no loop has a remainder: at these sizes that is half the time.

use crate::kernels::{each, inline, root_of};
use crate::real::Number;

pub(super) const PAD: usize = 4;

/// Replaces v by the u with Pv = βe, and returns β. If v has that form already, u = 0.
#[inline(always)]
pub(super) fn make_reflector<T: Number>(v: &mut [T]) -> T {
    let (last, head) = v.split_last_mut().expect("a reflector has an entry");
    let (end, squares) = (*last, inline::dot(head, head));
    let length = root_of(squares + end * end, v, v);
    let (last, head) = v.split_last_mut().expect("a reflector has an entry");
    if length < T::min_positive_value() || (squares == T::zero() && head.iter().all(|&x| x == T::zero())) {
        v.fill(T::zero());
        return end;
    }
    let growth = (T::one() + end.abs() / length).sqrt();
    let factor = (length * growth).recip();
    head.iter_mut().for_each(|x| *x *= factor);
    *last = growth.copysign(end);
    -length.copysign(end)
}

/// x = Px, on the first entries of x.
#[inline(always)]
pub(super) fn reflect<T: Number>(x: &mut [T], u: &[T]) {
    let x = &mut x[..u.len()];
    inline::axpy(x, -inline::dot(u, x), u);
}

/// S = PSP on the leading block of order k of a symmetric matrix. `u` and `w` have the padded length;
/// the padding of `u` is zero, and `w` is scratch.
#[inline(always)]
pub(super) fn reflect_both_sides<T: Number>(matrix: &mut [T], stride: usize, k: usize, u: &[T], w: &mut [T]) {
    let u_chunks = u.as_chunks::<PAD>().0;
    w.fill(T::zero());
    for (weights, rows) in u_chunks.iter().zip(matrix.chunks_exact(PAD * stride)) {
        let [a, b, c, d] = [0, 1, 2, 3].map(|i| rows[i * stride..].as_chunks::<PAD>().0);
        for ((((w, a), b), c), d) in w.as_chunks_mut::<PAD>().0.iter_mut().zip(a).zip(b).zip(c).zip(d) {
            *w = each(|l| {
                w[l] + ((weights[0] * a[l] + weights[1] * b[l]) + (weights[2] * c[l] + weights[3] * d[l]))
            });
        }
    }
    // With w = Su − ½(uᵀSu)u, PSP = S − uwᵀ − wuᵀ.
    let half = inline::dot(u, w) / T::of(2.0);
    for (i, (w, &u)) in w.iter_mut().zip(u).enumerate() {
        *w = if i < k { *w - half * u } else { T::zero() };
    }
    let w_chunks = w.as_chunks::<PAD>().0;
    for ((row, &ui), &wi) in matrix.chunks_exact_mut(stride).zip(&u[..k]).zip(&*w) {
        for ((s, &u), &w) in row.as_chunks_mut::<PAD>().0.iter_mut().zip(u_chunks).zip(w_chunks) {
            *s = each(|l| s[l] - (ui * w[l] + wi * u[l]));
        }
    }
}
