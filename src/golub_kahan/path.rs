//! The iterates of LSQR for one λ. They need two vectors and no basis, and grow in length.

use super::recurrence::Recurrence;
use crate::error::Result;
use crate::kernels::{axpy, sweep};
use crate::memory::Buffer;
use crate::real::Number;
use crate::secular::{Rotations, reach};
use crate::space::Space;

#[derive(Default)]
pub(super) struct Path<T> {
    /// x, and the direction w.
    vectors: Buffer<T>,
    multiplier: T,
    rotations: Rotations<T>,
    steps: usize,
    /// xᵀx, xᵀw and wᵀw as the recurrence gives them, with x in the units of the rotations.
    products: [T; 3],
}

impl<T: Number> Path<T> {
    /// Starts from x = 0.
    pub fn start(&mut self, n: usize, multiplier: T) -> Result<()> {
        self.vectors.resize(2 * n, "work vectors")?;
        self.vectors.fill(T::zero());
        (self.multiplier, self.steps, self.products) = (multiplier, 0, [T::zero(); 3]);
        Ok(())
    }

    pub fn x(&mut self) -> &mut [T] {
        let n = self.vectors.len() / 2;
        &mut self.vectors[..n]
    }

    pub fn steps(&self) -> usize {
        self.steps
    }

    pub fn rotations(&self) -> Rotations<T> {
        self.rotations
    }

    /// Takes the step along v, and in the same pass prepares v for its request and copies it to `kept`. If the
    /// step would leave `radius`, x goes just to the boundary, and that fraction of the step is returned.
    pub fn advance(
        &mut self,
        space: &Space<T>,
        recurrence: &Recurrence<T>,
        v: &mut [T],
        kept: Option<&mut [T]>,
        radius: Option<T>,
    ) -> Option<T> {
        let entries = recurrence.entries();
        if self.steps == 0 {
            self.rotations = Rotations::new(entries[0].max(entries[1]), self.multiplier);
        }
        let (column, factor) = (self.rotations.advance(entries), self.rotations.factor(recurrence.first()));
        let ([xx, xw, ww], l, t) = (self.products, column.coupling, column.step);
        let (xw, ww) = (-l * xw, T::one() + l * l * ww);
        self.products = [xx + t * (xw + xw + t * ww), xw + t * ww, ww];
        self.steps += 1;
        let crossed = radius.filter(|&radius| self.products[0].sqrt() * factor > radius);

        let (unit, next, step) = (
            recurrence.v_unit(),
            recurrence.v_factor(),
            if crossed.is_some() { T::zero() } else { t * factor },
        );
        let [x, w] = self.vectors.parts(v.len());
        let advanced = move |v: T, x: T, w: T| {
            let w = unit * v - l * w;
            [next * v, x + step * w, w]
        };
        match kept {
            Some(kept) => sweep([], [v, x, w, kept], move |[], [v, x, w, _]| {
                let [prepared, x, w] = advanced(v, x, w);
                ([prepared, x, w, unit * v], [])
            }),
            None => sweep([], [v, x, w], move |[], [v, x, w]| (advanced(v, x, w), [])),
        };
        crossed.map(|radius| {
            let direction = space.root_dot(w, w).recip().copysign(t);
            let distance = reach(space.dot(x, w) * direction, space.root_dot(x, x), radius) * direction;
            axpy(x, distance, w);
            distance / (t * factor)
        })
    }
}
