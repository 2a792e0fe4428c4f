//! A symmetric tridiagonal matrix T, and the factors LDLᵀ of T + λI.

use crate::real::Number;

#[derive(Clone, Copy)]
pub(crate) struct Tridiagonal<'a, T> {
    pub diagonal: &'a [T],
    /// `off[i]` joins rows i and i + 1. Missing entries are zero, and those past the last row do not count.
    pub off: &'a [T],
}

/// What the entries show of the spectrum. The pole is minus the smallest eigenvalue.
pub(super) struct Bounds<T> {
    pub pole_below: T,
    pub pole_above: T,
    /// No eigenvalue is larger.
    pub top: T,
    /// The largest off-diagonal entry.
    pub coupling: T,
}

impl<T: Number> Tridiagonal<'_, T> {
    /// Gershgorin's bounds.
    pub(super) fn bounds(self) -> Bounds<T> {
        let none = T::neg_infinity();
        let larger = |a: T, b: T| if a > b { a } else { b };
        let mut bounds = Bounds { pole_below: none, pole_above: none, top: none, coupling: T::zero() };
        let mut before = T::zero();
        for (i, &a) in self.diagonal.iter().enumerate() {
            let after =
                self.off.get(i).filter(|_| i + 1 < self.diagonal.len()).map_or(T::zero(), |b| b.abs());
            bounds.pole_below = larger(bounds.pole_below, -a);
            bounds.pole_above = larger(bounds.pole_above, before + after - a);
            bounds.top = larger(bounds.top, before + after + a);
            bounds.coupling = larger(bounds.coupling, after);
            before = after;
        }
        bounds
    }

    /// The centre and the half-width of an interval that holds the eigenvalues, tight to four digits.
    pub fn interval(self) -> [T; 2] {
        let bounds = self.bounds();
        let bisect = |mut outside: T, mut inside: T, sign: T| {
            for _ in 0..14 {
                let (middle, mut fill) = ((outside + inside) / T::of(2.0), T::zero());
                let definite = self.diagonal.iter().enumerate().all(|(i, &a)| {
                    let pivot = sign * (a - middle) - fill;
                    fill = self.off.get(i).map_or(T::zero(), |&b| b / pivot * b);
                    pivot > T::zero()
                });
                *(if definite { &mut outside } else { &mut inside }) = middle;
            }
            outside
        };
        let low = bisect(-bounds.pole_above, bounds.top, T::one());
        let high = bisect(bounds.top, low, -T::one());
        [(high + low) / T::of(2.0), (high - low) / T::of(2.0)]
    }
}

pub(super) struct Factors<'a, T> {
    /// `lower[i]` is the entry of L in row i, and `lower[0]` is 0.
    pub lower: &'a mut [T],
    pub inverse_pivots: &'a mut [T],
}

impl<T: Number> Factors<'_, T> {
    /// Factorizes T + λI, and tells whether it is positive definite. It also sets z = −D⁻¹L⁻¹g, which costs nothing
    /// while each row waits for its division. Entries past the end of g are zero.
    pub fn compute(&mut self, t: Tridiagonal<T>, shift: T, z: &mut [T], g: &[T]) -> bool {
        let (mut l, mut b, mut carried) = (T::zero(), T::zero(), T::zero());
        let rows = t.diagonal.iter().zip(self.lower.iter_mut()).zip(self.inverse_pivots.iter_mut()).zip(z);
        for (i, (((&a, lower), inverse), z)) in rows.enumerate() {
            let pivot = (a + shift) - l * b;
            if !(pivot >= T::min_positive_value()) {
                return false;
            }
            carried = g.get(i).map_or(T::zero(), |&g| -g) - l * carried;
            b = t.off.get(i).copied().unwrap_or(T::zero());
            let next = b / pivot;
            (*lower, *inverse, l) = (l, pivot.recip(), next);
            *z = carried * *inverse;
        }
        true
    }

    /// Sets z = D⁻¹L⁻¹b, and returns bᵀ(T + λI)⁻¹b.
    pub fn forward(&self, z: &mut [T], b: impl Fn(usize, T) -> T) -> T {
        let (mut carried, mut form) = (T::zero(), T::zero());
        for (i, ((z, &l), &inverse)) in z.iter_mut().zip(&*self.lower).zip(&*self.inverse_pivots).enumerate()
        {
            carried = b(i, *z) - l * carried;
            *z = carried * inverse;
            form += carried * *z;
        }
        form
    }

    /// Replaces z by L⁻ᵀz, and returns its plain sum of squares.
    pub fn backward(&self, z: &mut [T]) -> T {
        let (mut carried, mut squares) = (T::zero(), T::zero());
        for (z, &l) in z.iter_mut().zip(&*self.lower).rev() {
            *z -= carried;
            carried = l * *z;
            squares += *z * *z;
        }
        squares
    }

    /// Bounds on the smallest eigenvalue of T + λI, which is at most `scale`.
    ///
    /// The lower one is Laguerre's step on the determinant, which converges cubically. The upper one
    /// is Σμ⁻¹/Σμ⁻², which is sharp for a cluster, where Laguerre's is not.
    pub fn smallest_eigenvalue(&self, scale: T) -> (T, T) {
        let (mut slope, mut bend, mut ratio) = (T::zero(), T::zero(), T::zero());
        let (mut first, mut second) = (T::zero(), T::zero());
        for (&l, &inverse) in self.lower.iter().zip(&*self.inverse_pivots) {
            // The first derivative of the pivot in λ, and minus the second.
            bend = l * l * (bend + T::of(2.0) * slope * ratio);
            slope = T::one() + l * l * slope;
            ratio = slope * (inverse * scale);
            first += ratio;
            second += ratio * ratio + bend * (inverse * scale);
        }
        if !second.is_finite() {
            return (T::zero(), scale * T::epsilon());
        }
        let n = T::of(self.lower.len() as f64);
        let spread = ((n - T::one()) * (n * second - first * first)).max(T::zero()).sqrt();
        (scale * (n / (first + spread)), scale * (first / second))
    }
}
