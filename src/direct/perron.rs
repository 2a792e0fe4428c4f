//! Bounds on the pole from solves alone, if M is diagonal and H has no positive entry off its diagonal, as in a
//! discretised diffusion or a graph's Laplacian.
//!
//! Then B = (H + σM)⁻¹M has no negative entry. For any positive w its largest eigenvalue is at most the largest
//! (Bw)ᵢ/wᵢ (Collatz, 1942), and at least the Rayleigh quotient. Inverse iteration from a vector of ones closes
//! the two. That proves H + λM definite for a λ below σ, which would otherwise take another factorization.

use super::system::{Factorized, PoleBracket};
use crate::kernels::{dot, scale};
use crate::real::Number;

/// The bracket closes slowly at first, so its trend is not asked before so many steps.
const STEPS_FOR_A_TREND: usize = 3;

pub(super) struct PerronSearch<T> {
    /// The aim is to show that the pole is left of this.
    pub multiplier: T,
    /// How far rounding may move a bound.
    pub resolution: T,
    /// The solves that the proof is worth.
    pub price: f64,
}

impl<T: Number> PerronSearch<T> {
    /// Narrows the bracket, and tells whether it now lies left of the multiplier.
    pub fn run(&self, factor: &mut Factorized<T>, bracket: &mut PoleBracket<T>, work: [&mut [T]; 2]) -> bool {
        let [mut w, mut image] = work;
        w.fill(T::one());
        let mut earlier_width = f64::INFINITY;
        for step in 1.. {
            match factor.metric.0 {
                Some(m) => m.multiply(image, w),
                None => image.copy_from_slice(w),
            }
            let square = dot(image, w);
            factor.system.solve(image);
            let Some(largest) = largest_ratio(image, w) else { break };
            let weight = |i: usize| factor.metric.0.map_or(T::one(), |m| m.diagonal()[i]);
            let quotient = (0..w.len()).fold(T::zero(), |sum, i| sum + image[i] * weight(i) * w[i]) / square;
            let [below, above] = [quotient, largest].map(|value| factor.shift - value.recip());
            // The quotient is a long sum, which may err by far more than one entry does.
            bracket.raise_to(below - self.resolution - T::epsilon().sqrt() * (factor.shift - below));
            bracket.above = bracket.above.min(above + self.resolution);
            let (width, room) = ((above - below).wide(), (self.multiplier - self.resolution - below).wide());
            let to_go = (room / width).ln() / (width / earlier_width).ln();
            let is_worthwhile = step < STEPS_FOR_A_TREND || (0.0..self.price - step as f64).contains(&to_go);
            if bracket.above <= self.multiplier || !(room > 0.0 && is_worthwhile) {
                break;
            }
            scale(image, largest.recip());
            std::mem::swap(&mut w, &mut image);
            earlier_width = width;
        }
        bracket.above <= self.multiplier
    }
}

/// The largest aᵢ/bᵢ, unless some aᵢ has underflowed or is not positive.
fn largest_ratio<T: Number>(a: &[T], b: &[T]) -> Option<T> {
    let (mut largest, mut are_sound, least) = (T::zero(), true, T::min_positive_value() / T::epsilon());
    for (&a, &b) in a.iter().zip(b) {
        are_sound &= a >= least && b >= least;
        largest = if a / b > largest { a / b } else { largest };
    }
    (are_sound && largest.is_finite()).then_some(largest)
}
