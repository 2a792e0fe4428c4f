//! The last word on x: the optimality conditions, from the caller's data alone.

use super::problem::Problem;
use crate::error::{Error, Result};
use crate::kernels::norm;
use crate::real::Number;
use crate::secular::{Goal, Limit, Root};

/// The conditions must hold to this many times the tolerance, or to ε to this power.
const MARGIN: (f64, f64) = (100.0, 0.5);

/// What a solve found.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Report<T> {
    /// ‖Ax − b‖.
    pub misfit: T,
    /// ‖x‖ in the S-norm.
    pub norm: T,
    /// λ in Aᵀ(Ax − b) + λSx = 0.
    pub multiplier: T,
    /// The Euclidean norm of that sum, in variables that make the diagonal of S near 1.
    pub residual: T,
    /// The factorizations that this solve made.
    pub factorizations: usize,
}

/// Describes x, and tells whether it is right. `work` has room for n + m entries.
pub(super) fn examine<T: Number>(
    problem: Problem<T>,
    limit: Limit<T>,
    root: Root<T>,
    x: &[T],
    work: &mut [T],
) -> (Report<T>, Result<()>) {
    let (Problem { a, metric, b, sizes, options }, (gradient, r)) = (problem, work.split_at_mut(x.len()));
    let (length, multiplier) = (metric.length(gradient, x), root.multiplier);
    gradient.iter_mut().zip(x).zip(&sizes.units[..]).for_each(|((scaled, &x), &unit)| *scaled = x / unit);
    let reach = norm(gradient);
    problem.residual(r, x);
    problem.weigh(gradient, -multiplier, x);
    a.add_transposed(gradient, r);
    gradient.iter_mut().zip(&sizes.units[..]).for_each(|(entry, &unit)| *entry *= unit);
    let report =
        Report { misfit: norm(r), norm: length, multiplier, residual: norm(gradient), factorizations: 0 };
    if !(report.misfit + report.residual + length).is_finite() {
        return (report, Err(Error::Overflow));
    }

    let tolerance = (T::of(MARGIN.0) * options.accuracy()).max(T::epsilon().powf(T::of(MARGIN.1)));
    let (terms, slack) = (sizes.a * reach + norm(b), T::one() + tolerance);
    let is_stationary = report.residual <= tolerance * (sizes.a * terms + multiplier.abs() * reach);
    let fits_limit = match limit {
        Limit::Radius(radius) if multiplier == T::zero() => length <= radius * slack,
        Limit::Radius(radius) | Limit::Sphere(radius) => (length - radius).abs() <= tolerance * radius,
        _ => {
            let [least, most] = [length / slack, length * slack]
                .map(|length| Goal::from(limit).multiplier_at(length, T::zero()));
            let unseen = tolerance * sizes.a * sizes.a;
            least <= multiplier * slack + unseen && multiplier <= most * slack + unseen
        }
    };
    let beats_origin = matches!(limit, Limit::Sphere(_))
        || (multiplier >= T::zero() && report.misfit <= norm(b) + tolerance * terms);
    (report, if is_stationary && fits_limit && beats_origin { Ok(()) } else { Err(Error::IllConditioned) })
}
