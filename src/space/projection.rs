//! Classical Gram–Schmidt over many processes, with all its inner products in one sum.

use super::peers::Peers;
use crate::kernels::{accumulate, dot, is_safe_square};
use crate::real::Number;

/// The most inner products in one sum.
const LONGEST_SUM: usize = 1024;

/// What the sums of a projection tell as well. One process alone finds neither.
#[derive(Default)]
pub(crate) struct Projected<T> {
    /// The new vᵀv by Pythagoras, if next to nothing was removed. It holds if each q is its p.
    pub square: Option<T>,
    /// qᵀv for the first term.
    pub with_first: Option<T>,
}

#[inline(never)]
pub(super) fn project_in_batches<'a, T: Number>(
    peers: &mut Peers<T>,
    v: &mut [T],
    count: usize,
    term: &dyn Fn(usize) -> (T, &'a [T], &'a [T]),
) -> Projected<T> {
    let (mut sums, mut removed, mut found) = ([T::zero(); LONGEST_SUM + 1], T::zero(), Projected::default());
    for first in (0..count).step_by(LONGEST_SUM) {
        let (len, term) = (LONGEST_SUM.min(count - first), |j| term(first + j));
        (0..len).for_each(|j| sums[j] = dot(term(j).1, v));
        sums[len] = dot(v, v);
        peers.sum(&mut sums[..=len]);
        accumulate(v, len, |j| (-sums[j] * term(j).0 * term(j).0, term(j).2));
        if first == 0 {
            found = Projected { square: Some(sums[len]), with_first: Some(sums[0]) };
        }
        removed = (0..len).fold(removed, |removed, j| removed + (sums[j] * term(j).0).powi(2));
    }
    let is_sound = |&square: &T| is_safe_square(square) && removed <= T::epsilon().sqrt() * square;
    Projected { square: found.square.filter(is_sound).map(|square| square - removed), ..found }
}
