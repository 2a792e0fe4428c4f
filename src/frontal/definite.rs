//! L D Lᵀ of a panel without pivoting, which is stable just as long as the pivots are positive.

use super::crew::Crew;
use super::trapezoid::Trapezoid;
use crate::kernels::{inline, vectorized};
use crate::real::Number;

/// Up to this many columns, packing them for the product costs more than it saves.
const NARROW: usize = 16;

/// Whether a pivot is positive and can be inverted.
#[inline(always)]
pub(crate) fn is_positive<T: Number>(pivot: T) -> bool {
    pivot >= T::min_positive_value() && pivot <= T::max_value()
}

/// Eliminates every column, by halves, and tells whether all the pivots were positive.
pub(crate) fn eliminate_definite<T: Number>(panel: &mut Trapezoid<T>, crew: &mut Crew<T>) -> bool {
    if panel.columns <= NARROW {
        return vectorized!(eliminate_narrow(panel));
    }
    let (mut left, mut right) = panel.split((panel.columns / 2).next_multiple_of(NARROW / 2));
    if !eliminate_definite(&mut left, crew) {
        return false;
    }
    crew.update(&mut right, left.panel(&[]));
    eliminate_definite(&mut right, crew)
}

/// Each column takes the updates of the earlier ones, four at a time.
#[inline(always)]
fn eliminate_narrow<T: Number>(panel: &mut Trapezoid<T>) -> bool {
    for j in 0..panel.columns {
        let (done, mut rest) = panel.split(j);
        let column = rest.column_mut(0);
        let term = |k: usize| {
            let earlier = done.column(k);
            (-earlier[0] * earlier[j - k], &earlier[j - k..])
        };
        for k in (0..j - j % 4).step_by(4) {
            let [a, b, c, d] = [term(k), term(k + 1), term(k + 2), term(k + 3)];
            inline::axpy4(column, [a.0, b.0, c.0, d.0], [a.1, b.1, c.1, d.1]);
        }
        for (weight, earlier) in (j - j % 4..j).map(term) {
            inline::axpy(column, weight, earlier);
        }
        if !is_positive(column[0]) {
            return false;
        }
        let inverse = column[0].recip();
        column[1..].iter_mut().for_each(|entry| *entry *= inverse);
    }
    true
}
