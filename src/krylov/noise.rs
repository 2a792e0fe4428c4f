//! How accurate the caller's products with H are.
//!
//! Exact products keep a Lanczos vector orthogonal to the one but last. If an early vector is not, one more
//! product, with a multiple of the same argument, measures the noise.

use super::exchange::{Next, multiply};
use super::gauge::JITTER;
use crate::error::Result;
use crate::kernels::{assign, axpy};
use crate::memory::{Buffer, copy};
use crate::real::{Number, ulps};
use crate::space::Space;

/// A defect of more epsilons than this is not rounding.
const SUSPICIOUS: f64 = 1e3;
/// The worst relative noise that is put up with: what single precision leaves in a long sum.
pub(super) const SINGLE_PRECISION: f64 = 1e-5;

#[derive(Clone, Copy, Default, PartialEq)]
enum State {
    #[default]
    Trusting,
    Suspicious,
    Repeating,
    Measured,
}

#[derive(Default)]
pub(crate) struct ProductNoise<T> {
    state: State,
    relative: T,
    first_answer: Buffer<T>,
}

impl<T: Number> ProductNoise<T> {
    pub fn reset(&mut self) {
        (self.state, self.relative) = (State::Trusting, T::zero());
    }

    /// The error of a product over the size of the operator and its argument, if that is more than rounding.
    pub fn relative(&self) -> T {
        self.relative
    }

    /// Whether a defect at this step is worth finding.
    pub fn samples(&self, step: usize) -> bool {
        self.state == State::Trusting
            && (2..=3).contains(&step)
            && ulps::<T>(SUSPICIOUS).wide() < SINGLE_PRECISION
    }

    /// `defect` is the part of a product along an earlier vector, over the size of the operator.
    pub fn observe(&mut self, defect: T) {
        if defect.abs() > ulps(SUSPICIOUS) {
            self.state = State::Suspicious;
        }
    }

    /// Takes `vector` = H·`argument`, or the repeat, and ends with the first in `vector`. `typical` has the
    /// size of a product over `size`.
    pub fn resume(
        &mut self,
        space: &Space<T>,
        argument: &[T],
        typical: &[T],
        size: T,
        vector: &mut [T],
    ) -> Result<Next<()>> {
        match self.state {
            State::Suspicious => {
                space.local(self.first_answer.resize(vector.len(), "work vectors"))?;
                copy(&mut self.first_answer, vector);
                assign(vector, T::of(JITTER), argument);
                self.state = State::Repeating;
                return Ok(multiply());
            }
            State::Repeating => {
                let first = &self.first_answer[..];
                axpy(vector, -T::of(JITTER), first);
                let scale = space.root_dot(first, first).max(size * space.root_dot(typical, typical));
                let measured = space.root_dot(vector, vector) / scale;
                self.relative = if measured > ulps(SUSPICIOUS) {
                    measured.min(T::of(SINGLE_PRECISION))
                } else {
                    T::zero()
                };
                copy(vector, first);
                self.state = State::Measured;
            }
            State::Trusting | State::Measured => {}
        }
        Ok(Next::Finished(()))
    }
}
