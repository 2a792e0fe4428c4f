//! What passes between the solver and its caller.

use crate::memory::Output;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Request {
    /// u += Av.
    Forward,
    /// v += Aᵀu.
    Transposed,
    Done,
}

/// The caller's arrays in one call. x may be a new array each time, so it is only ever written.
pub(crate) struct Arrays<'a, T> {
    pub x: Output<'a, T>,
    pub u: &'a mut [T],
    pub v: &'a mut [T],
}

pub(super) type Next<R> = crate::krylov::Next<R, Request>;
