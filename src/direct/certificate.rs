//! The last word on an answer. It shares nothing with the search: it takes the caller's data and the x, λ
//! and y that are about to be returned, and it also makes the report.
//!
//! Sizes are taken in the variables that give M a unit diagonal, so that a row in small units counts as
//! much as one in large units.

use crate::error::{Error, Result};
use crate::factor::Matrices;
use crate::kernels::{axpy, dot, max_abs, root_dot};
use crate::matrix::SymmetricRef;
use crate::real::{Number, ulps};
use crate::secular::Limit;

/// The residual that rounding may leave in a sum, in epsilons of its terms.
const ROUNDING: f64 = 32.0;
/// How many times the solver's own tolerance the check allows.
const MARGIN: f64 = 100.0;

/// An answer to the problem of minimising ½xᵀHx + cᵀx under `limit`, with Ax = 0.
#[derive(Clone, Copy)]
pub(super) struct Answer<'a, T> {
    pub matrices: Matrices<'a, T>,
    pub c: &'a [T],
    pub limit: Limit<T>,
    pub x: &'a [T],
    pub y: &'a [T],
    pub multiplier: T,
}

/// What an answer is found to be.
#[derive(Clone, Copy)]
pub(super) struct Measures<T> {
    pub objective: T,
    pub regularised_objective: T,
    pub length: T,
    /// The largest entry of (H + λM)x + c + Aᵀy.
    pub residual: T,
    /// The same, in scaled variables.
    scaled_residual: T,
}

impl<T: Number> Answer<'_, T> {
    /// `residual` and `scratch` have n entries each.
    pub fn measure(&self, residual: &mut [T], scratch: &mut [T]) -> Measures<T> {
        let Self { matrices, c, x, .. } = *self;
        matrices.h.multiply(residual, x);
        let objective = dot(x, residual) / T::of(2.0) + dot(x, c);
        let m_x = matrices.metric().times(scratch, x);
        let length = root_dot(m_x, x).abs();
        axpy(residual, self.multiplier, m_x);
        axpy(residual, T::one(), c);
        matrices.a.inspect(|a| a.add_transposed(residual, self.y));
        let largest = max_abs(residual);
        Measures {
            objective,
            regularised_objective: objective + self.limit.penalty(length),
            length,
            residual: largest,
            scaled_residual: if matrices.m.is_some() { self.dual_size(residual) } else { largest },
        }
    }

    /// Refuses an answer that is not feasible and stationary to about `tolerance`, or is visibly no minimiser.
    pub fn certify(&self, measures: &Measures<T>, tolerance: T, scratch: &mut [T]) -> Result<()> {
        if !(measures.regularised_objective.is_finite() && measures.residual.is_finite()) {
            return Err(Error::Overflow);
        }
        let allowed = T::of(MARGIN) * tolerance.max(T::fine());
        let holds = self.keeps_limit(measures.length, allowed)
            && self.keeps_constraints(allowed)
            && self.is_minimal(measures, allowed, scratch);
        if holds { Ok(()) } else { Err(Error::IllConditioned) }
    }

    /// The largest entry of a gradient, in scaled variables.
    fn dual_size(&self, v: &[T]) -> T {
        let Some(m) = self.matrices.m else { return max_abs(v) };
        v.iter().zip(m.diagonal()).fold(T::zero(), |most, (&v, &m)| most.max(v.abs() / m.sqrt()))
    }

    /// The factor that takes a gradient's entry to scaled variables.
    fn unit(&self, i: usize) -> T {
        self.matrices.m.map_or(T::one(), |m| m.diagonal()[i].sqrt().recip())
    }

    /// The largest entry of x, in scaled variables.
    fn x_size(&self) -> T {
        let Some(m) = self.matrices.m else { return max_abs(self.x) };
        self.x.iter().zip(m.diagonal()).fold(T::zero(), |most, (&x, &m)| most.max(x.abs() * m.sqrt()))
    }

    /// Feasibility, and complementarity with λ.
    fn keeps_limit(&self, length: T, allowed: T) -> bool {
        let (multiplier, wanted) = (self.multiplier, self.limit.length_at(self.multiplier));
        let is_on_boundary = (length - wanted).abs() <= allowed * wanted + T::min_positive_value();
        multiplier >= self.limit.floor()
            && match self.limit {
                _ if self.limit.fixed().is_some() => multiplier == self.limit.floor(),
                Limit::Radius(radius) => is_on_boundary || (multiplier == T::zero() && length <= radius),
                Limit::Sphere(_) => is_on_boundary,
                // Whether λ is σ‖x‖ᵖ⁻² is a question of stationarity.
                Limit::Regularised { .. } => true,
            }
    }

    fn keeps_constraints(&self, allowed: T) -> bool {
        let Some(a) = self.matrices.a else { return true };
        let x_size = self.x_size();
        a.rows().all(|(_, columns, row)| {
            let add = |(sum, size): (T, T), (&j, &a): (&usize, &T)| {
                (sum + a * self.x[j], size + a.abs() * self.unit(j))
            };
            let (sum, size) = columns.iter().zip(row).fold((T::zero(), T::zero()), add);
            sum.abs() <= allowed * size * x_size + T::min_positive_value()
        })
    }

    /// Stationarity, and the signs that need no factorization: x is no worse than 0, and no variable on its
    /// own has negative curvature left. The sizes of the matrices are found only if a test needs them.
    fn is_minimal(&self, measures: &Measures<T>, allowed: T, scratch: &mut [T]) -> bool {
        let (x_size, c_size, multiplier) = (self.x_size(), self.dual_size(self.c), self.multiplier);
        let residual = measures.scaled_residual + self.multiplier_error(measures.length, allowed) * x_size;
        let excess =
            if matches!(self.limit, Limit::Sphere(_)) { T::zero() } else { measures.regularised_objective };
        let curvature = if self.matrices.a.is_none() { self.least_curvature() } else { T::zero() };
        let holds = |h_size: T, rounding: T| {
            let size = h_size + multiplier.abs();
            let gradient_error = allowed * (size * x_size + c_size) + rounding + T::min_positive_value();
            let objective_error =
                (ulps::<T>(ROUNDING) * (size * measures.length + c_size) + rounding) * measures.length;
            residual <= gradient_error
                && excess <= objective_error + T::min_positive_value()
                && -curvature <= allowed * size
        };
        holds(T::zero(), T::zero()) || {
            let m_size = self.matrices.m.map_or(T::zero(), |m| self.size_of(m, scratch));
            let h_size = self.size_of(self.matrices.h, scratch) + multiplier.abs() * m_size;
            holds(h_size, ulps::<T>(ROUNDING) * self.size_of_constraint_terms(scratch))
        }
    }

    /// How far λ is from σ‖x‖ᵖ⁻², beyond what the allowed error in ‖x‖ explains.
    fn multiplier_error(&self, length: T, allowed: T) -> T {
        let (Limit::Regularised { power, .. }, None) = (self.limit, self.limit.fixed()) else {
            return T::zero();
        };
        let error = (self.multiplier - self.limit.multiplier_at(length)).abs();
        (error - allowed * (power - T::of(2.0)) * self.multiplier).max(T::zero())
    }

    /// The least (Hᵢᵢ + λMᵢᵢ)/Mᵢᵢ.
    fn least_curvature(&self) -> T {
        let lesser = |least: T, value: T| if value < least { value } else { least };
        let h = self.matrices.h.diagonal().iter().copied();
        self.multiplier
            + match self.matrices.m {
                None => h.fold(T::infinity(), lesser),
                Some(m) => h.zip(m.diagonal()).map(|(h, &m)| h / m).fold(T::infinity(), lesser),
            }
    }

    /// The ∞-norm of a symmetric matrix in scaled variables.
    fn size_of(&self, matrix: SymmetricRef<T>, sums: &mut [T]) -> T {
        let off = matrix.off();
        for (i, columns, range) in matrix.pattern.by_rows() {
            let unit = self.unit(i);
            sums[i] = matrix.values[i].abs() * unit * unit;
            for (&j, value) in columns.iter().zip(&off[range]) {
                let entry = unit * value.abs() * self.unit(j);
                (sums[i], sums[j]) = (sums[i] + entry, sums[j] + entry);
            }
        }
        max_abs(sums)
    }

    /// The largest entry of |A|ᵀ|y|, in scaled variables. Nearly dependent rows make it far larger than Aᵀy.
    fn size_of_constraint_terms(&self, sums: &mut [T]) -> T {
        let Some(a) = self.matrices.a else { return T::zero() };
        sums.fill(T::zero());
        for (i, columns, row) in a.rows() {
            columns.iter().zip(row).for_each(|(&j, &a)| sums[j] += (a * self.y[i]).abs());
        }
        self.dual_size(sums)
    }
}

#[cfg(test)]
mod tests;
