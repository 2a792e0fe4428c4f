//! The change of variables x = Sz that gives M a diagonal near 1.
//!
//! Every bound, tolerance and projection of the search compares one variable with another, which means
//! something only if they are in like units. S holds powers of two, so the problem stays exactly the same.

use crate::error::Result;
use crate::factor::Matrices;
use crate::matrix::{RectangularRef, SymmetricRef};
use crate::memory::Buffer;
use crate::real::{Number, unit_scale};

/// A diagonal of M that spans no more than this factor is left as it is.
const LIKE_UNITS: f64 = 16.0;

#[derive(Default)]
pub(super) struct Units<T> {
    /// The diagonal of S, or nothing if it is I.
    scales: Buffer<T>,
    /// The values of SHS, SMS and AS.
    values: [Buffer<T>; 3],
}

impl<T: Number> Units<T> {
    /// Chooses S, and scales the matrices.
    pub fn take(&mut self, matrices: Matrices<T>) -> Result<()> {
        self.scales.truncate(0);
        let Some(m) = matrices.m else { return Ok(()) };
        let extend = |(least, most): (T, T), &entry: &T| (least.min(entry), most.max(entry));
        let (least, most) = m.diagonal().iter().fold((T::infinity(), T::zero()), extend);
        if least < T::min_positive_value() || most <= T::of(LIKE_UNITS) * least {
            return Ok(());
        }
        self.scales.resize(m.order(), "work vectors")?;
        let scales = &mut self.scales[..];
        scales.iter_mut().zip(m.diagonal()).for_each(|(scale, entry)| *scale = unit_scale(entry.sqrt()));
        for (matrix, values) in [matrices.h, m].into_iter().zip(&mut self.values) {
            values.resize(matrix.values.len(), "matrix values")?;
            matrix.write_scaled(values, scales);
        }
        if let Some(a) = matrices.a {
            self.values[2].resize(a.values.len(), "matrix values")?;
            let entries = self.values[2].iter_mut().zip(a.values).zip(a.pattern.arrays().1);
            entries.for_each(|((scaled, &value), &j)| *scaled = value * scales[j]);
        }
        Ok(())
    }

    pub fn are_changed(&self) -> bool {
        !self.scales.is_empty()
    }

    /// The matrices in the new variables.
    pub fn of<'a>(&'a self, given: Matrices<'a, T>) -> Matrices<'a, T> {
        if !self.are_changed() {
            return given;
        }
        let [h, m, a] = &self.values;
        Matrices {
            h: SymmetricRef { values: h, ..given.h },
            m: given.m.map(|given| SymmetricRef { values: m, ..given }),
            a: given.a.map(|given| RectangularRef { values: a, ..given }),
        }
    }

    /// v = Sv, which takes a gradient to the new variables and a point back to the old.
    pub fn apply(&self, v: &mut [T]) {
        v.iter_mut().zip(&self.scales[..]).for_each(|(entry, &scale)| *entry *= scale);
    }
}
