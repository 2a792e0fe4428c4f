//! The third stage: form x from its coordinates y, and measure its length.
//!
//! With P the basis, Mx = Py holds even when P has lost its orthogonality, but ‖x‖ = ‖y‖ does not.

use super::candidate::{Candidate, Point};
use super::combination::{Combination, Shortcuts, Terms};
use super::exchange::{Next, finished, precondition};
use super::problem::Shared;
use super::replay::Replay;
use crate::error::{Error, Result};
use crate::kernels::{axpy, scale};
use crate::memory::copy;
use crate::real::{Number, ulps};
use crate::secular::{Limit, reach};

/// How often x may be formed again because its length was not that of y.
const MOST_CORRECTIONS: usize = 6;
/// An error in the length that cannot be corrected is put up with if it is within this factor of the tolerance.
const UNCORRECTED: f64 = 100.0;
/// The error of x may add this fraction of the tolerance to the residual.
const SHARE_OF_TOLERANCE: f64 = 0.25;
/// No sum of vectors is more accurate than so many epsilons.
const SUM_ROUNDING: f64 = 32.0;

pub(super) enum Assembled<T> {
    /// x is in `vector`, and Mx in the shared `sum`. They were scaled by `factor` to have the right length.
    Formed { candidate: Candidate<T>, factor: T },
    /// x was this many times too long, and the tridiagonal problem must be solved for the length that it has.
    Distorted(T),
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Waiting {
    #[default]
    Combination,
    Replay,
    /// M⁻¹ times Mx.
    Solution,
    /// The same, once the eigenvector has been added.
    Lengthened,
}

#[derive(Default)]
pub(super) struct Assembly<T> {
    waiting: Waiting,
    candidate: Candidate<T>,
    combination: Combination<T>,
    replay: Replay<T>,
    /// Whether x comes from the replay, and whether that is still to be tried if the combination drifts.
    is_replayed: bool,
    may_replay: bool,
    /// The dimension of the space that x lies in, or 0 if it is on the path.
    dimension: usize,
    /// Whether an earlier, less accurate minimiser was taken on purpose.
    is_shortened: bool,
    corrections: usize,
}

impl<T: Number> Assembly<T> {
    pub fn reset(&mut self) {
        (self.dimension, self.corrections) = (0, 0);
    }

    pub fn dimension(&self) -> usize {
        self.dimension
    }

    pub fn corrections(&self) -> usize {
        self.corrections
    }

    pub fn took_shortcut(&self) -> bool {
        self.dimension > 0 && !self.is_replayed && self.combination.took_shortcut()
    }

    /// Whether x comes from a second pass that left the vectors of the first.
    pub fn drifted(&self) -> bool {
        self.dimension > 0 && !self.is_replayed && self.combination.drifts()
    }

    pub fn begin(
        &mut self,
        shared: &mut Shared<T>,
        candidate: Candidate<T>,
        shortcuts: Shortcuts,
        vector: &mut [T],
    ) -> Result<Next<Assembled<T>>> {
        (self.candidate, self.dimension, self.is_shortened, self.is_replayed) = (candidate, 0, false, false);
        match candidate.point {
            Point::OnPath(_) => {}
            Point::InSubspace | Point::BesideEigenvector if shared.lanczos.steps() > 0 => {
                self.shorten(shared)?;
                self.dimension = shared.projection.solution().len();
                self.may_replay = !self.is_shortened && !candidate.estimate.hard_case;
                return self.combine(shared, shortcuts, vector);
            }
            _ => shared.sum.fill(T::zero()),
        }
        Ok(self.ask_for_x(shared, Waiting::Solution, vector))
    }

    /// `eigenvector` is Mu, if the point is beside one.
    pub fn resume(
        &mut self,
        shared: &mut Shared<T>,
        eigenvector: &[T],
        vector: &mut [T],
    ) -> Result<Next<Assembled<T>>> {
        if self.waiting == Waiting::Combination {
            let next = self.combination.resume(terms(shared), vector)?;
            if self.combination.drifts() && std::mem::take(&mut self.may_replay) {
                (self.waiting, self.is_replayed) = (Waiting::Replay, true);
                finished!(self.replay.begin(shared, self.candidate.estimate, self.dimension, vector)?);
            }
            finished!(next);
            return Ok(self.ask_for_x(shared, Waiting::Solution, vector));
        }
        if self.waiting == Waiting::Replay {
            self.is_replayed = finished!(self.replay.resume(shared, vector)?);
            if !self.is_replayed {
                return self.combine(shared, Shortcuts::Forbidden, vector);
            }
            return Ok(self.ask_for_x(shared, Waiting::Solution, vector));
        }
        let space = &shared.space;
        let length = space.root_dot(vector, &shared.sum);
        if !length.is_finite() {
            if !space.all(shared.sum.iter().all(|x| x.is_finite())) {
                return Err(Error::Overflow);
            }
            return space
                .require_finite("the product with the inverse of M", vector)
                .and(Err(Error::Overflow));
        }
        if matches!(self.candidate.point, Point::BesideEigenvector) && self.waiting == Waiting::Solution {
            let step = reach(space.dot(vector, eigenvector), length, self.candidate.estimate.length);
            axpy(&mut shared.sum, step, eigenvector);
            return Ok(self.ask_for_x(shared, Waiting::Lengthened, vector));
        }
        Ok(Next::Finished(self.fit(shared, length, vector)))
    }

    fn combine(
        &mut self,
        shared: &mut Shared<T>,
        shortcuts: Shortcuts,
        vector: &mut [T],
    ) -> Result<Next<Assembled<T>>> {
        let accuracy = self.accuracy(shared);
        self.waiting = Waiting::Combination;
        finished!(self.combination.begin(terms(shared), shortcuts, accuracy, vector));
        Ok(self.ask_for_x(shared, Waiting::Solution, vector))
    }

    fn ask_for_x(&mut self, shared: &Shared<T>, waiting: Waiting, vector: &mut [T]) -> Next<Assembled<T>> {
        copy(vector, &shared.sum);
        self.waiting = waiting;
        precondition()
    }

    /// Goes back to the earliest minimiser that has the wanted fraction of the decrease.
    fn shorten(&mut self, shared: &mut Shared<T>) -> Result<()> {
        let (limit, estimate) = (shared.problem.limit, &mut self.candidate.estimate);
        let best = estimate.regularised_objective(limit);
        let wanted = shared.problem.options.tuning.fraction * best;
        self.is_shortened = matches!(self.candidate.point, Point::InSubspace)
            && estimate.binding
            && best < T::zero()
            && wanted > best;
        if self.is_shortened {
            *estimate = shared.projection.earliest_below(&shared.lanczos, limit, wanted)?;
        }
        Ok(())
    }

    /// The relative error in x that adds little to the residual, and does not show in the report.
    fn accuracy(&self, shared: &Shared<T>) -> T {
        let (length, size) = (
            self.candidate.estimate.length,
            shared.lanczos.size() + self.candidate.estimate.multiplier.abs(),
        );
        (T::of(SHARE_OF_TOLERANCE) * shared.tolerance(length) / length / size)
            .max(ulps(SUM_ROUNDING))
            .min(T::fine())
    }

    /// Scales an x of this length to the one that the limit demands. That adds (1 − factor)c to the residual.
    fn fit(&mut self, shared: &mut Shared<T>, length: T, x: &mut [T]) -> Assembled<T> {
        // A length that is no more than the noise of a projection is that of the recurrence.
        let noise = shared.lanczos.norm_noise();
        let noise = if noise > T::zero() {
            noise * (shared.space.root_dot(&shared.sum, &shared.sum) / length).powi(2)
        } else {
            noise
        };
        let meant = self.candidate.estimate.length;
        let length = if noise > T::of(SHARE_OF_TOLERANCE) { meant } else { length };
        if length < T::zero() {
            self.candidate.ending = Err(Error::IndefiniteNorm);
        }
        let target = match shared.problem.limit {
            _ if length <= T::zero() => length,
            _ if self.candidate.estimate.binding => meant,
            Limit::Radius(radius) => length.min(radius),
            _ => length,
        };
        let factor = if target == length { T::one() } else { target / length };
        if self.candidate.has_converged() && !self.is_shortened && factor != T::one() {
            // However small c is, the factor also magnifies the rounding in x.
            let allowed = (shared.tolerance(meant) / shared.lanczos.start_norm())
                .max(T::fine())
                .min(T::fine() / T::epsilon());
            // Each replay has rounding of its own, which no correction of λ could foresee.
            let noise = noise + if self.is_replayed { T::epsilon() / T::fine() } else { T::zero() };
            let (mismatch, allowed) = ((factor - T::one()).abs(), allowed + noise);
            if mismatch > allowed
                && self.corrections < MOST_CORRECTIONS
                && self.waiting != Waiting::Lengthened
            {
                self.corrections += 1;
                return Assembled::Distorted(length / meant);
            }
            if mismatch
                > T::of(UNCORRECTED) * allowed.max(T::epsilon().sqrt()).max(shared.lanczos.product_noise())
            {
                self.candidate.ending = Err(Error::IllConditioned);
            }
        }
        if factor != T::one() {
            scale(x, factor);
            scale(&mut shared.sum, factor);
        }
        self.candidate.estimate.length = target.abs();
        Assembled::Formed { candidate: self.candidate, factor }
    }
}

fn terms<T: Number>(shared: &mut Shared<T>) -> Terms<'_, T> {
    let Shared { space, lanczos, projection, sum, pair, .. } = shared;
    Terms { space, lanczos, y: projection.solution(), total: sum, pair }
}
