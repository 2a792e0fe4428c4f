//! The last word on x: two more products measure ‖r‖ and ‖Aᵀr + λx‖.

use super::exchange::{Arrays, Next, Request};
use super::options::Report;
use crate::error::{Error, Result};
use crate::kernels::{assign, scale};
use crate::memory::copy;
use crate::real::{Number, unit_scale};
use crate::space::Space;

/// The measured residual may be this many times the one that was promised,
const MARGIN: f64 = 10.0;
/// plus what products in single precision explain: this fraction of the sizes of its terms.
const PRODUCT_ERROR: f64 = 256.0 * f32::EPSILON as f64;

#[derive(Default)]
pub(super) struct Certificate<T> {
    report: Report<T>,
    /// ‖A‖, roughly, and ‖b‖.
    sizes: [T; 2],
    /// What r was multiplied by, to keep Aᵀr in range.
    unit: T,
}

impl<T: Number> Certificate<T> {
    /// `report` has ‖x‖, λ and the promised residual. The first request is for Av.
    pub fn start(report: Report<T>, sizes: [T; 2], b: &[T], x: &[T], arrays: &mut Arrays<T>) -> Self {
        assign(arrays.u, -T::one(), b);
        copy(arrays.v, x);
        Self { report, sizes, unit: T::one() }
    }

    pub fn resume(
        &mut self,
        answered: Request,
        space: &Space<T>,
        arrays: &mut Arrays<T>,
    ) -> Result<Next<Report<T>>> {
        let (Report { norm, multiplier, residual: promised, .. }, [a, b]) = (self.report, self.sizes);
        if answered == Request::Forward {
            self.report.misfit = space.root_dot(arrays.u, arrays.u);
            if !self.report.misfit.is_finite() {
                return space.require_finite("u", arrays.u).and(Err(Error::Overflow));
            }
            if !(a * b).is_normal() {
                self.unit = unit_scale(b);
                scale(arrays.u, self.unit);
            }
            scale(arrays.v, multiplier * self.unit);
            return Ok(Next::Ask(Request::Transposed));
        }
        let (residual, unit) = (space.root_dot(arrays.v, arrays.v), self.unit);
        if !residual.is_finite() {
            return space.require_finite("v", arrays.v).and(Err(Error::Overflow));
        }
        let terms = a * ((a * norm + b) * unit) + multiplier * (norm * unit);
        if residual > T::of(MARGIN) * promised * unit + T::of(PRODUCT_ERROR) * terms {
            return Err(Error::InconsistentProducts);
        }
        Ok(Next::Finished(Report { residual: residual / unit, ..self.report }))
    }
}
