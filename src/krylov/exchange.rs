//! What passes between the solver and its caller, and between a stage and the machine.

use crate::error::Result;
use crate::memory::Output;

/// What the solver needs from the caller before it can go on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Request {
    /// Replace `vector` by H·`vector`.
    Multiply,
    /// Replace `vector` by M⁻¹·`vector`.
    Precondition,
    /// Nothing: `x` is the solution and `r` is Hx + c.
    Done,
}

/// The caller's arrays in one call. x may be a new array each time, so it is only ever written.
pub(crate) struct Arrays<'a, T> {
    pub x: Output<'a, T>,
    pub r: &'a mut [T],
    pub vector: &'a mut [T],
}

/// What a stage does next.
pub(crate) enum Next<R, Q = Request> {
    Ask(Q),
    Finished(R),
}

impl<R, Q> Next<R, Q> {
    /// The stage's request, or else the first of whatever follows it.
    pub fn or_then(self, go_on: impl FnOnce(R) -> Result<Q>) -> Result<Q> {
        match self {
            Self::Ask(request) => Ok(request),
            Self::Finished(result) => go_on(result),
        }
    }
}

pub(super) const fn multiply<R>() -> Next<R> {
    Next::Ask(Request::Multiply)
}

/// With M = I this request is its own answer, and the caller never sees it.
pub(super) const fn precondition<R>() -> Next<R> {
    Next::Ask(Request::Precondition)
}

/// The result of a part of a stage. If the part has a request instead, that is passed on.
macro_rules! finished {
    ($next:expr) => {
        match $next {
            $crate::krylov::Next::Ask(request) => return Ok($crate::krylov::Next::Ask(request)),
            $crate::krylov::Next::Finished(result) => result,
        }
    };
}
pub(crate) use finished;
