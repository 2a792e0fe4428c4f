//! The Golub–Kahan recurrence, in the caller's u and v:
//!
//! βₖ₊₁uₖ₊₁ = Avₖ − αₖuₖ, and αₖ₊₁vₖ₊₁ = Aᵀuₖ₊₁ − βₖ₊₁vₖ.
//!
//! The arrays hold multiples of the unit vectors. That saves the passes that would normalise them.

use crate::error::{Error, Result};
use crate::kernels::scale;
use crate::real::{Number, ulps, unit_scale};
use crate::space::Space;

/// An entry of the bidiagonal is zero if it is at most so many epsilons of the largest.
const BREAKDOWN: f64 = 2.0;

#[derive(Clone, Copy, Default)]
pub(super) struct Recurrence<T> {
    /// ‖u‖ and ‖v‖.
    lengths: [T; 2],
    /// The latest α and β.
    entries: [T; 2],
    /// α₁ and β₁.
    first: [T; 2],
    size: T,
}

impl<T: Number> Recurrence<T> {
    /// Starts from b in u, and sets v for the request of Aᵀu.
    pub fn start(space: &Space<T>, u: &mut [T], v: &mut [T]) -> Result<Self> {
        let (beta, length) = measure(space, "u", u)?;
        v.fill(T::zero());
        Ok(Self {
            lengths: [length, T::one()],
            entries: [T::zero(), beta],
            first: [T::zero(), beta],
            size: T::zero(),
        })
    }

    pub fn first(&self) -> [T; 2] {
        self.first
    }

    pub fn entries(&self) -> [T; 2] {
        self.entries
    }

    /// The factor that makes v a unit vector.
    pub fn v_unit(&self) -> T {
        self.lengths[1].recip()
    }

    /// The factor that prepares v for the request of Aᵀu.
    pub fn v_factor(&self) -> T {
        -self.entries[1] * (self.lengths[0] / self.lengths[1])
    }

    /// Prepares u for the request of Av.
    pub fn prepare_u(&self, u: &mut [T]) {
        scale(u, -self.entries[0] * (self.lengths[1] / self.lengths[0]));
    }

    /// Takes the answer in u, and returns β.
    pub fn take_u(&mut self, space: &Space<T>, u: &mut [T]) -> Result<T> {
        let given;
        (given, self.lengths[0]) = measure(space, "u", u)?;
        self.entries[1] = self.unless_negligible(given / self.lengths[1]);
        Ok(self.entries[1])
    }

    /// Takes the answer in v, and returns α.
    pub fn take_v(&mut self, space: &Space<T>, v: &mut [T]) -> Result<T> {
        let given;
        (given, self.lengths[1]) = measure(space, "v", v)?;
        let is_first = self.size == T::zero();
        self.entries[0] = self.unless_negligible(given / self.lengths[0]);
        self.first[0] = if is_first { self.entries[0] } else { self.first[0] };
        Ok(self.entries[0])
    }

    /// Ends the recurrence, since the space is invariant.
    pub fn exhaust(&mut self) {
        self.entries[0] = T::zero();
    }

    fn unless_negligible(&mut self, entry: T) -> T {
        self.size = self.size.max(entry);
        if entry > ulps::<T>(BREAKDOWN) * self.size { entry } else { T::zero() }
    }
}

/// The length of a vector, before and after it is brought back near 1 if it has drifted far.
fn measure<T: Number>(space: &Space<T>, name: &'static str, vector: &mut [T]) -> Result<(T, T)> {
    let length = space.root_dot(vector, vector);
    if !length.is_finite() {
        space.require_finite(name, vector)?;
        return Err(Error::Overflow);
    }
    if length == T::zero() || (T::epsilon()..T::epsilon().recip()).contains(&length) {
        return Ok((length, length));
    }
    scale(vector, unit_scale(length));
    Ok((length, length * unit_scale(length)))
}
