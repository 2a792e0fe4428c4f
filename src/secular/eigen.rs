//! The eigenvalues of a small tridiagonal matrix, with chosen rows of its eigenvector matrix.
//!
//! A secular equation needs only the first and last rows, which cost O(k²) where all cost O(k³).

use crate::error::{Error, Result};
use crate::kernels::{max_abs, scale};
use crate::real::{Number, unit_scale};

/// Replaces `d` by the eigenvalues, in no order, by the implicit QL method.
///
/// `e` is the off-diagonal with one spare entry at its end, and is destroyed. `rows` holds some rows
/// of the identity, column after column, and is replaced by those rows of the eigenvector matrix.
pub(crate) fn eigenvalues<T: Number>(d: &mut [T], e: &mut [T], rows: &mut [T]) -> Result<()> {
    let Some(last) = d.len().checked_sub(1) else { return Ok(()) };
    e[last] = T::zero();
    let unit = unit_scale(max_abs(d).max(max_abs(e)));
    scale(d, unit);
    scale(e, unit);
    for first in 0..last {
        for sweep in 0.. {
            let negligible =
                |m: &usize| e[*m].abs() <= T::epsilon() * (d[*m].abs() + d[*m + 1].abs() + T::epsilon());
            let end = (first..last).find(negligible).unwrap_or(last);
            if end == first {
                break;
            }
            if sweep == 60 {
                return Err(Error::IllConditioned);
            }
            chase(d, e, rows, first, end);
        }
    }
    scale(d, unit.recip());
    Ok(())
}

/// One sweep of rotations up the block `first..=end`, with Wilkinson's shift.
fn chase<T: Number>(d: &mut [T], e: &mut [T], rows: &mut [T], first: usize, end: usize) {
    let (two, height) = (T::of(2.0), rows.len() / d.len());
    let half_gap = (d[first + 1] - d[first]) / (two * e[first]);
    let shift = d[first] - e[first] / (half_gap + half_gap.hypot(T::one()).copysign(half_gap));
    let (mut bulge, mut sine, mut cosine, mut moved) = (d[end] - shift, T::one(), T::one(), T::zero());
    for i in (first..end).rev() {
        let (f, b) = (sine * e[i], cosine * e[i]);
        let radius = (f * f + bulge * bulge).sqrt();
        e[i + 1] = radius;
        if radius == T::zero() {
            d[i + 1] -= moved;
            e[end] = T::zero();
            return;
        }
        (sine, cosine) = (f / radius, bulge / radius);
        let diagonal = d[i + 1] - moved;
        let mixed = (d[i] - diagonal) * sine + two * cosine * b;
        moved = sine * mixed;
        d[i + 1] = diagonal + moved;
        bulge = cosine * mixed - b;
        let (left, right) = rows[i * height..][..2 * height].split_at_mut(height);
        for (left, right) in left.iter_mut().zip(right) {
            (*left, *right) = (cosine * *left - sine * *right, sine * *left + cosine * *right);
        }
    }
    d[first] -= moved;
    (e[first], e[end]) = (bulge, T::zero());
}
