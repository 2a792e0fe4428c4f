//! Least squares with the lower bidiagonal B of k columns and the right-hand side β₁e₁, for any goal (Cartis,
//! Gould and Toint, 2009).
//!
//! Rotations reduce [B; √λ I] to D^½ Lᵀ. They are in the form without square roots (Gentleman, 1973), which only
//! adds positive numbers, and the signs of y and of r alternate. So nothing cancels, whatever B's condition.

use super::goal::Goal;
use super::limit::Limit;
use crate::error::{Error, Result};
use crate::kernels::{norm, scale};
use crate::memory::{Buffer, reserve};
use crate::real::{Number, ulps, unit_scale};

const MOST_TRIALS: usize = 200;
const ARRAY: &str = "bidiagonal";
/// The first bound on a step in ln λ. It doubles whenever it binds.
const FIRST_REACH: f64 = 4.0;

/// The rotations for one λ, a column at a time. B is multiplied by `unit`, and Bᵀβ₁e₁ is taken to be e₁.
#[derive(Clone, Copy, Default)]
pub(crate) struct Rotations<T> {
    unit: T,
    shift: T,
    /// The squared cosine of the latest rotation, and its β over its pivot.
    keep: T,
    carry: T,
    /// The latest entry of L⁻¹e₁.
    rotated: T,
    /// The damped problem's squared residual over β₁²: what later columns can lower, and what they cannot.
    misfit: [T; 2],
    started: bool,
}

/// What a column adds: w = v − `coupling`·w, and then x += `step`·w.
#[derive(Clone, Copy)]
pub(crate) struct Column<T> {
    pub coupling: T,
    pub step: T,
    inverse_pivot: T,
}

impl<T: Number> Rotations<T> {
    /// For a B whose entries are of about this size.
    pub fn new(size: T, multiplier: T) -> Self {
        let (unit, one) = (unit_scale(size.max(multiplier.sqrt())), T::one());
        Self {
            unit,
            shift: multiplier * unit * unit,
            keep: one,
            rotated: one,
            misfit: [one, T::zero()],
            ..Self::default()
        }
    }

    /// What the steps must be multiplied by.
    pub fn factor(&self, [alpha, beta]: [T; 2]) -> T {
        (alpha * self.unit) * (beta * self.unit)
    }

    /// Takes the column with α on the diagonal and β below it.
    #[inline(always)]
    pub fn advance(&mut self, [alpha, beta]: [T; 2]) -> Column<T> {
        let (alpha, beta) = (alpha * self.unit, beta * self.unit);
        let (coupling, diagonal) = (alpha * self.carry, alpha * alpha * self.keep);
        if std::mem::replace(&mut self.started, true) {
            self.rotated *= -coupling;
        }
        let damped = (diagonal + self.shift).max(T::min_positive_value());
        let inverse_pivot = (damped + beta * beta).recip();
        (self.keep, self.carry) = (damped * inverse_pivot, beta * inverse_pivot);
        let [open, lost] = self.misfit;
        self.misfit = [open * (diagonal / damped) * beta * self.carry, lost + open * (self.shift / damped)];
        Column { coupling, step: self.rotated * inverse_pivot, inverse_pivot }
    }

    /// ‖Aᵀr + λx‖ / ‖Aᵀb‖, given the α of the next column.
    pub fn residual(&self, alpha: T) -> T {
        (alpha * self.unit * self.carry * self.rotated).abs()
    }

    /// √(‖r‖² + λ‖x‖²) / ‖b‖.
    pub fn misfit(&self) -> T {
        (self.misfit[0] + self.misfit[1]).sqrt()
    }
}

/// The minimiser y for one λ.
#[derive(Clone, Copy, Default)]
pub(crate) struct Fit<T> {
    pub multiplier: T,
    /// ‖y‖ and ‖By − β₁e₁‖.
    pub length: T,
    pub misfit: T,
    /// ‖y‖² / yᵀ(BᵀB + λI)⁻¹y.
    gap: T,
    pub rotations: Rotations<T>,
    /// The values of λ that were tried.
    pub trials: usize,
}

#[derive(Default)]
pub(crate) struct Bidiagonal<T> {
    /// αₖ and βₖ₊₁.
    columns: Vec<[T; 2]>,
    /// β₁.
    start: T,
    /// The largest entry.
    size: T,
    /// y, the couplings, the inverse pivots and r.
    work: Buffer<T>,
}

impl<T: Number> Bidiagonal<T> {
    pub fn restart(&mut self, start: T) {
        self.columns.clear();
        (self.start, self.size) = (start, T::zero());
    }

    /// Takes the memory for one more column.
    pub fn reserve(&mut self) -> Result<()> {
        self.work.grow(4 * (self.order() + 2).next_multiple_of(32), ARRAY)?;
        let more = 32 - self.order() % 32;
        reserve(&mut self.columns, more, ARRAY)
    }

    pub fn push(&mut self, column: [T; 2]) -> Result<()> {
        self.size = self.size.max(column[0]).max(column[1]);
        self.reserve().map(|()| self.columns.push(column))
    }

    pub fn order(&self) -> usize {
        self.columns.len()
    }

    pub fn size(&self) -> T {
        self.size
    }

    /// The α of this column, if it has been pushed.
    pub fn alpha(&self, column: usize) -> Option<T> {
        self.columns.get(column).map(|entries| entries[0])
    }

    /// The y of the latest fit, which had k columns.
    pub fn solution(&self, k: usize) -> &[T] {
        &self.work[..k]
    }

    /// The fit with the first k columns and this λ.
    pub fn evaluate(&mut self, k: usize, multiplier: T) -> Fit<T> {
        let mut rotations = Rotations::new(self.size, multiplier);
        let Some(&[first, _]) = self.columns[..k].first() else {
            return Fit { multiplier, misfit: self.start, rotations, ..Fit::default() };
        };
        let ([y, couplings, inverse_pivots, r], columns) = (self.work.parts(k + 1), &self.columns[..k]);
        for (i, &entries) in columns.iter().enumerate() {
            let column = rotations.advance(entries);
            (y[i], couplings[i], inverse_pivots[i]) = (column.step, column.coupling, column.inverse_pivot);
        }
        // Bᵀr = −λy gives r from its last entry upwards.
        let (unit, factor) = (rotations.unit, rotations.factor([first, self.start]));
        (y[k], couplings[k], r[k]) = (T::zero(), T::zero(), columns[k - 1][1] * unit * y[k - 1]);
        for (i, &[alpha, beta]) in columns.iter().enumerate().rev() {
            y[i] -= couplings[i + 1] * y[i + 1];
            r[i] = (rotations.shift * y[i] + beta * unit * r[i + 1]) * (-alpha * unit).recip();
        }
        let (length, mut forward, mut curvature) = (norm(y), T::zero(), T::zero());
        let inverse_length = length.recip();
        for i in 0..k {
            forward = y[i] * inverse_length - couplings[i] * forward;
            curvature += forward * forward * inverse_pivots[i];
        }
        scale(y, factor);
        let (misfit, gap) = (norm(r) * (first * unit) * self.start, curvature.recip() / unit / unit);
        Fit { multiplier, length: length * factor, misfit, gap, rotations, trials: 0 }
    }

    /// The minimiser with the first k columns. `guess` is a first λ.
    pub fn solve(&mut self, k: usize, goal: Goal<T>, guess: T) -> Result<Fit<T>> {
        let fit = match (goal, goal.fixed()) {
            _ if k == 0 => self.evaluate(0, goal.multiplier_at(T::zero(), self.start)),
            (_, Some(multiplier)) => self.evaluate(k, multiplier),
            (Goal::Squared(limit), None) => self.solve_squared(k, limit, guess)?,
            (Goal::Unsquared { weight, power, shift }, None) => {
                self.solve_unsquared(k, [weight, power, shift], guess)?
            }
        };
        if (fit.length + fit.misfit + fit.multiplier).is_finite() { Ok(fit) } else { Err(Error::Overflow) }
    }

    /// Newton's method on 1/‖y(λ)‖. After its first step it rises monotonically, until rounding stops it.
    fn solve_squared(&mut self, k: usize, limit: Limit<T>, mut multiplier: T) -> Result<Fit<T>> {
        for trials in 1..=MOST_TRIALS {
            let fit = self.evaluate(k, multiplier);
            let next = limit.solve_scalar(fit.gap - multiplier, fit.length * fit.gap).multiplier;
            let rise = if trials == 1 { (next - multiplier).abs() } else { next - multiplier };
            if !(rise > ulps::<T>(16.0) * multiplier) {
                return Ok(Fit { trials, ..fit });
            }
            multiplier = next;
        }
        Err(Error::IllConditioned)
    }

    /// With ν = λ − μ, ln(σρ‖y‖ᵖ⁻²/ν) falls as ln ν rises. Newton's method finds its zero, within a bracket.
    /// If it has none, the system is consistent and ν = 0.
    fn solve_unsquared(&mut self, k: usize, [weight, power, shift]: [T; 3], guess: T) -> Result<Fit<T>> {
        let mut excess = if guess > shift { guess - shift } else { self.size * self.size };
        let (mut low, mut high, mut reach) = (T::zero(), T::infinity(), T::of(FIRST_REACH));
        for trials in 1..=MOST_TRIALS {
            let (fit, degree) = (self.evaluate(k, shift + excess), power - T::of(2.0));
            let root = fit.misfit.hypot(shift.sqrt() * fit.length);
            let value = weight.ln() + (root / excess).ln() + degree * fit.length.ln();
            let share = excess / fit.gap;
            let slope = T::one() + degree * share - (excess.sqrt() * fit.length / root).powi(2) * share;
            let step = (value / slope.max(T::epsilon())).max(-reach).min(reach);
            if value < T::zero() && !(share > T::epsilon().powi(2)) {
                return Ok(Fit { trials, ..self.evaluate(k, shift) });
            }
            (low, high) = if value > T::zero() { (excess, high) } else { (low, excess) };
            if !(step.abs().min(value.abs()) > T::fine()) || high - low <= T::fine() * low {
                return Ok(Fit { trials, ..fit });
            }
            reach = if step.abs() == reach { (reach + reach).min(-T::epsilon().ln()) } else { reach };
            let next = excess * step.exp();
            excess = if low < next && next < high { next } else { low.sqrt() * high.sqrt() };
        }
        Err(Error::IllConditioned)
    }
}
