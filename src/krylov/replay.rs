//! Forms x by conjugate gradients on (H + λM)x = −c, once λ is known.
//!
//! In exact arithmetic this retraces the Lanczos run. It takes as many products as making the vectors again,
//! but it finds its own coefficients, so it converges even if no product has the same bits as before.

use super::candidate::Estimate;
use super::exchange::{Next, multiply, precondition};
use super::problem::Shared;
use crate::error::{Error, Result};
use crate::kernels::{assign, sweep};
use crate::memory::{Buffer, copy};
use crate::real::{Number, unit_scale};

/// Other rounding may take it longer than the first run, but not this many times as long.
const PATIENCE: usize = 3;
/// The squared residual is noise up to this multiple of the noise that was measured in M⁻¹.
const NOISE_MARGIN: f64 = 8.0;

#[derive(Clone, Copy, Default)]
enum Waiting {
    /// M⁻¹g, for the gradient g.
    #[default]
    Inverse,
    /// Hd, for the direction d.
    Product,
}

/// Mx is in the shared `sum`, and g and Md are in the shared pair.
#[derive(Default)]
pub(super) struct Replay<T> {
    waiting: Waiting,
    multiplier: T,
    /// The run is on this multiple of c.
    unit: T,
    /// gᵀM⁻¹g, and the value at which to stop.
    square: T,
    target: T,
    steps_left: usize,
    direction: Buffer<T>,
}

impl<T: Number> Replay<T> {
    /// Starts towards the point that `estimate` describes, which took so many steps.
    pub fn begin(
        &mut self,
        shared: &mut Shared<T>,
        estimate: Estimate<T>,
        steps: usize,
        vector: &mut [T],
    ) -> Result<Next<bool>> {
        shared.space.local(self.direction.resize(vector.len(), "work vectors"))?;
        self.unit = unit_scale(shared.lanczos.start_norm());
        self.target =
            (self.unit * estimate.residual.max(shared.tolerance(estimate.length) / T::of(2.0))).powi(2);
        (self.waiting, self.multiplier) = (Waiting::Inverse, estimate.multiplier);
        (self.square, self.steps_left) = (T::infinity(), PATIENCE * (steps + 1));
        let [gradient, m_direction] = shared.pair.both();
        // The first basis vector is c, less any part that a projection removes.
        let length = self.unit * shared.lanczos.start_norm();
        assign(gradient, length * shared.lanczos.unit(0), shared.lanczos.basis().get(0));
        for zeros in [m_direction, &mut self.direction, &mut shared.sum] {
            zeros.fill(T::zero());
        }
        copy(vector, gradient);
        Ok(precondition())
    }

    /// Ends by telling whether it has converged. Near the pole, rounding can prevent that.
    pub fn resume(&mut self, shared: &mut Shared<T>, vector: &mut [T]) -> Result<Next<bool>> {
        let (space, [gradient, m_direction], multiplier) =
            (&shared.space, shared.pair.both(), self.multiplier);
        match self.waiting {
            Waiting::Inverse => {
                let [square, squares] =
                    space.sum(sweep([gradient, vector], [], |[g, z], _| ([], [g * z, g * g])));
                let noise = shared.lanczos.norm_noise();
                if square <= self.target
                    || (noise > T::zero() && square <= T::of(NOISE_MARGIN) * noise * squares)
                {
                    return Ok(Next::Finished(true));
                }
                let beta = square / std::mem::replace(&mut self.square, square);
                sweep([gradient], [vector, &mut self.direction, m_direction], move |[g], [z, d, m_d]| {
                    ([beta * d - z, beta * d - z, beta * m_d - g], [])
                });
                self.waiting = Waiting::Product;
                Ok(multiply())
            }
            Waiting::Product => {
                let inputs = [&self.direction[..], vector, m_direction];
                let [curvature] = space
                    .sum(sweep(inputs, [], move |[d, h_d, m_d], _| ([], [d * (h_d + multiplier * m_d)])));
                if !curvature.is_finite() {
                    return space.require_finite("the product with H", vector).and(Err(Error::Overflow));
                }
                if curvature <= T::zero() || self.steps_left == 0 {
                    return Ok(Next::Finished(false));
                }
                let (step, length) = (self.square / curvature, self.square / curvature / self.unit);
                sweep([m_direction], [vector, gradient, &mut shared.sum], move |[m_d], [h_d, g, m_x]| {
                    let g = g + step * (h_d + multiplier * m_d);
                    ([g, g, m_x + length * m_d], [])
                });
                (self.waiting, self.steps_left) = (Waiting::Inverse, self.steps_left - 1);
                Ok(precondition())
            }
        }
    }
}
