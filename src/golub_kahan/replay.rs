//! The second pass, for a basis that was not kept: LSQR with the λ that was found.
//!
//! In exact arithmetic it retraces the first pass. But it finds its own coefficients, so it converges even if
//! no product has the same bits as before.

use super::descent::Shared;
use super::exchange::{Arrays, Next, Request};
use super::recurrence::Recurrence;
use crate::error::Result;
use crate::real::Number;

/// Other rounding may take it longer than the first pass, but not this many times as long.
const PATIENCE: usize = 3;

#[derive(Default)]
pub(super) struct Replay<T> {
    recurrence: Recurrence<T>,
    /// The steps to retrace, and the relative residual to reach after them.
    steps: usize,
    tolerance: T,
}

impl<T: Number> Replay<T> {
    /// u holds b. The first request is for Aᵀu.
    pub fn start(
        shared: &mut Shared<T>,
        arrays: &mut Arrays<T>,
        steps: usize,
        multiplier: T,
        tolerance: T,
    ) -> Result<Self> {
        shared.path.start(arrays.v.len(), multiplier)?;
        Ok(Self { recurrence: Recurrence::start(&shared.space, arrays.u, arrays.v)?, steps, tolerance })
    }

    /// Takes the answer to a request. At the end x is in the path.
    pub fn resume(
        &mut self,
        answered: Request,
        shared: &mut Shared<T>,
        arrays: &mut Arrays<T>,
    ) -> Result<Next<()>> {
        let Shared { space, path, .. } = shared;
        let goes_on = if answered == Request::Forward {
            let beta = self.recurrence.take_u(space, arrays.u)?;
            path.advance(space, &self.recurrence, arrays.v, None, None);
            beta > T::zero()
        } else {
            let alpha = self.recurrence.take_v(space, arrays.v)?;
            self.recurrence.prepare_u(arrays.u);
            let lags =
                path.steps() < PATIENCE * self.steps && path.rotations().residual(alpha) > self.tolerance;
            alpha > T::zero() && (path.steps() < self.steps || lags)
        };
        let next = if answered == Request::Forward { Request::Transposed } else { Request::Forward };
        Ok(if goes_on { Next::Ask(next) } else { Next::Finished(()) })
    }
}
