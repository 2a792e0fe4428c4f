//! The space that the vectors live in. Every sum over its n entries passes through here.

use crate::error::Result;
use crate::kernels;
use crate::real::{Number, unit_scale};

#[derive(Default)]
pub(crate) struct Space {
    n: usize,
}

impl Space {
    pub fn new(n: usize) -> Self {
        Self { n }
    }

    /// The entries of a vector.
    pub fn len(&self) -> usize {
        self.n
    }

    /// Completes sums that a kernel has made.
    pub fn sum<T: Number, const N: usize>(&self, parts: [T; N]) -> [T; N] {
        parts
    }

    /// Whether something holds for every entry.
    pub fn all(&self, holds: bool) -> bool {
        holds
    }

    pub fn dot<T: Number>(&self, a: &[T], b: &[T]) -> T {
        self.sum([kernels::dot(a, b)])[0]
    }

    /// The largest magnitude.
    pub fn largest<T: Number>(&self, x: &[T]) -> T {
        self.sum([kernels::max_abs(x)])[0]
    }

    /// √(aᵀb) with the sign of aᵀb, given the plain `product` aᵀb. If that overflowed or underflowed,
    /// it is formed again from scaled entries.
    pub fn root_of<T: Number>(&self, product: T, a: &[T], b: &[T]) -> T {
        if kernels::is_safe_square(product) {
            return kernels::signed_root(product);
        }
        let (s, t) = (unit_scale(self.largest(a)), unit_scale(self.largest(b)));
        kernels::signed_root(self.sum([kernels::scaled_dot([s, t], a, b)])[0]) / s.sqrt() / t.sqrt()
    }

    pub fn root_dot<T: Number>(&self, a: &[T], b: &[T]) -> T {
        self.root_of(self.dot(a, b), a, b)
    }

    pub fn require_finite<T: Number>(&self, array: &'static str, x: &[T]) -> Result<()> {
        kernels::require_finite(array, x)
    }

    /// The same numbers in [−1, 1) for the same seed.
    pub fn fill_random<T: Number>(&self, x: &mut [T], seed: u64) {
        kernels::fill_random(x, seed);
    }
}
