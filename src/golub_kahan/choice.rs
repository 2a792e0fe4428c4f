//! Which point to return after the first pass, and how to form it from a basis that was kept.

use super::descent::{Descent, Shared};
use crate::error::Result;
use crate::real::Number;
use crate::secular::{Fit, Goal};

/// How often the small problem is solved again for a basis that has lost its orthogonality.
const MOST_CORRECTIONS: usize = 4;

/// The earliest order whose minimiser has the fraction of the decrease that the caller asks for, or `None` if
/// the point where the path crossed the boundary has.
pub(super) fn earliest_order<T: Number>(
    descent: &Descent<T>,
    shared: &mut Shared<T>,
) -> Result<Option<usize>> {
    let ((goal, options), (order, guess), small) =
        (descent.problem(), descent.latest(), &mut shared.bidiagonal);
    if !(options.fraction < T::one()) {
        return Ok(Some(order));
    }
    let mut value = |k: usize| small.solve(k, goal, guess).map(|fit| goal.objective(fit.length, fit.misfit));
    let enough = value(0)? - options.fraction * (value(0)? - value(order)?);
    let (mut low, mut high) = (0, order);
    while high - low > 1 {
        let middle = low.midpoint(high);
        (low, high) = if value(middle)? <= enough { (low, middle) } else { (middle, high) };
    }
    let crossing_serves = descent.crossing().is_some_and(|crossing| {
        // Along the step, ‖r‖² is a parabola whose minimum is at its end.
        let [before, after] = [crossing.step - 1, crossing.step].map(|k| small.evaluate(k, T::zero()).misfit);
        let left = T::one() - crossing.fraction;
        after.hypot(left * ((before - after) * (before + after)).max(T::zero()).sqrt()) <= enough
    });
    Ok((!crossing_serves).then_some(high))
}

/// Writes Vy to the path's x. If ‖Vy‖ is not ‖y‖, λ is moved until x has the length that goes with it.
pub(super) fn combine<T: Number>(
    goal: Goal<T>,
    order: usize,
    mut fit: Fit<T>,
    shared: &mut Shared<T>,
) -> Result<Fit<T>> {
    let Shared { space, bidiagonal, store, path, .. } = shared;
    let (x, mut distortion) = (path.x(), T::one());
    for round in 0.. {
        store.combine(x, bidiagonal.solution(order));
        let found = space.root_dot(x, x) / fit.length;
        if !((found - distortion).abs() > T::epsilon().powf(T::of(0.6))) || round == MOST_CORRECTIONS {
            break;
        }
        distortion = found;
        fit = bidiagonal.solve(order, goal.distorted(distortion), fit.multiplier)?;
    }
    Ok(fit)
}
