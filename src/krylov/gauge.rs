//! The squared length pᵀM⁻¹p of a Lanczos vector, for an M⁻¹ that may be only semidefinite.
//!
//! If M⁻¹ is a projection, p gathers a part in its null space, and the rounding in M⁻¹p grows with that part
//! until it is all there is. The gauge measures that noise, by asking for M⁻¹ times a multiple of p. It then
//! tells a length from noise, and noise from an indefinite M. Where it can, it also removes the null part
//! (Gould, Hribar and Nocedal, 2001): if M⁻¹z = γz for z = M⁻¹p, then z/γ has the same image as p.

use super::exchange::{Next, precondition};
use crate::error::{Error, Result};
use crate::kernels::{assign, is_safe_square, sweep};
use crate::memory::copy;
use crate::real::{Number, ulps};
use crate::space::Space;

/// A factor that changes every rounding error, and no magnitude.
pub(super) const JITTER: f64 = 0.730_271_828;
/// Up to this order, noise could well have the signs of p, and so look like a length.
const ALWAYS_MEASURED: usize = 32;
/// A square that is within this factor of the expected noise has its noise measured.
const NEAR_NOISE: f64 = 1e3;
/// A square, or an entry, is noise up to this multiple of the noise that was measured.
const NOISE_MARGIN: f64 = 8.0;

pub(super) enum Reading<T> {
    /// pᵀz. It may have overflowed or underflowed.
    Square(T),
    /// p is in the null space, as far as can be told.
    Nothing,
    /// M⁻¹z is this multiple of z, and is left in `vector`.
    Projection(T),
}

#[derive(Clone, Copy, Default)]
enum Waiting {
    /// M⁻¹p.
    #[default]
    Image,
    /// M⁻¹ times a multiple of p.
    Multiple,
    /// M⁻¹z.
    SecondImage,
}

#[derive(Default)]
pub(super) struct Gauge<T> {
    waiting: Waiting,
    /// The noise in pᵀz over pᵀp, once it has been measured.
    noise: Option<T>,
    /// Whether M⁻¹ has turned out not to be a multiple of an orthogonal projection.
    is_oblique: bool,
    /// pᵀz, Σ|pᵢzᵢ| and pᵀp.
    sums: [T; 3],
    /// The noise in pᵀz, and the 1-norm of that in z.
    errors: [T; 2],
}

impl<T: Number> Gauge<T> {
    /// The noise in vᵀM⁻¹v over vᵀv.
    pub fn noise(&self) -> T {
        self.noise.unwrap_or(T::zero())
    }

    pub fn is_idle(&self) -> bool {
        matches!(self.waiting, Waiting::Image)
    }

    /// Takes an answer in `vector`. At the end z is in `z` and, unless the reading says otherwise, in `vector`.
    pub fn resume(
        &mut self,
        space: &Space<T>,
        p: &[T],
        z: &mut [T],
        vector: &mut [T],
    ) -> Result<Next<Reading<T>>> {
        match std::mem::take(&mut self.waiting) {
            Waiting::Image => self.on_image(space, p, z, vector),
            Waiting::Multiple => self.on_multiple(space, p, z, vector),
            Waiting::SecondImage => self.on_second_image(space, z, vector),
        }
    }

    /// The relative noise from which the null part is worth removing.
    fn harmful() -> T {
        T::epsilon().powf(T::of(0.6))
    }

    fn on_image(
        &mut self,
        space: &Space<T>,
        p: &[T],
        z: &mut [T],
        vector: &mut [T],
    ) -> Result<Next<Reading<T>>> {
        self.sums = space.sum(sweep([p, vector], [z], move |[p, z], _| ([z], [p * z, (p * z).abs(), p * p])));
        let [square, magnitude, p_squares] = self.sums;
        if magnitude == T::zero() && space.largest([z]) == [T::zero()] {
            return Ok(Next::Finished(Reading::Nothing));
        }
        let is_clear = match self.noise {
            None => square == magnitude && space.len() > ALWAYS_MEASURED,
            Some(noise) if self.is_oblique => square > T::of(NEAR_NOISE) * noise * p_squares,
            Some(noise) => square * Self::harmful() > noise * p_squares,
        };
        if is_clear || !is_safe_square(magnitude) || !p_squares.is_finite() {
            return Ok(Next::Finished(Reading::Square(square)));
        }
        assign(vector, T::of(JITTER), p);
        self.waiting = Waiting::Multiple;
        Ok(precondition())
    }

    fn on_multiple(
        &mut self,
        space: &Space<T>,
        p: &[T],
        z: &[T],
        vector: &mut [T],
    ) -> Result<Next<Reading<T>>> {
        let ([square, magnitude, p_squares], undo) = (self.sums, T::of(JITTER).recip());
        let [noise, z_noise] = space.sum(sweep([p, z], [vector], move |[p, z], [again]| {
            let error = (undo * again - z).abs();
            ([z], [p.abs() * error, error])
        }));
        if !noise.is_finite() {
            return Ok(Next::Finished(Reading::Square(noise)));
        }
        self.errors = [noise.max(T::epsilon() * magnitude), z_noise];
        self.noise = Some(self.errors[0] / p_squares);
        if self.is_oblique || square * Self::harmful() > self.errors[0] {
            return self.judge();
        }
        self.waiting = Waiting::SecondImage;
        Ok(precondition())
    }

    fn on_second_image(&mut self, space: &Space<T>, z: &[T], vector: &mut [T]) -> Result<Next<Reading<T>>> {
        let unit = space.largest([z])[0].recip();
        let [along, squares, z_size] =
            space.sum(sweep([z, vector], [], move |[z, w], _| ([], [unit * z * w, unit * z * z, z.abs()])));
        let factor = along / squares;
        let [deviation] = space.sum(sweep([z, vector], [], move |[z, w], _| ([], [(w / factor - z).abs()])));
        let noise = T::of(NOISE_MARGIN) * (self.errors[1] + ulps::<T>(2.0) * z_size);
        // A z that is mostly noise shows nothing either way.
        if noise * T::of(NOISE_MARGIN) < z_size {
            if factor > T::zero() && deviation <= noise {
                return Ok(Next::Finished(Reading::Projection(factor)));
            }
            self.is_oblique = true;
        }
        copy(vector, z);
        self.judge()
    }

    /// For a semidefinite M⁻¹, a square at the level of the noise means that z is small too: its terms are
    /// at most the noise over √ε. The powers of ε leave room on either side.
    fn judge(&self) -> Result<Next<Reading<T>>> {
        let ([square, magnitude, _], noise) = (self.sums, self.errors[0]);
        if square > T::of(NOISE_MARGIN) * noise {
            Ok(Next::Finished(Reading::Square(square)))
        } else if magnitude * T::fine() <= noise && -square * (T::epsilon() / T::fine()) <= noise {
            Ok(Next::Finished(Reading::Nothing))
        } else {
            Err(Error::IndefiniteNorm)
        }
    }
}
