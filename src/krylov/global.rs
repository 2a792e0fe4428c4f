//! The second stage, on request: show that H + λM is positive semidefinite, or find the eigenvector
//! that shows it is not.
//!
//! Lanczos runs from a random unit vector z. If T + λI is positive definite and conjugate gradients on
//! (H + λM)w = z have residual ρ, then z has a part of at most ρ along any eigenvector of H + λM whose
//! eigenvalue is not positive, because the residual polynomial is at least 1 there. For z uniform in a
//! cube and M = I, a part so small has probability at most ρ√(2n) (Ball's bound on sections of the cube).

use super::budget::pause;
use super::candidate::{Candidate, Estimate, Point};
use super::combination::{Combination, Shortcuts, Terms};
use super::exchange::{Next, Request, finished, multiply, precondition};
use super::lanczos::Lanczos;
use super::path::Path;
use super::problem::Shared;
use crate::error::{Error, Result};
use crate::kernels::scale;
use crate::memory::{Buffer, copy};
use crate::real::{Number, ulps};
use crate::secular::{Limit, Secular};

/// The accepted probability of missing an eigenvalue.
const RISK: f64 = 1e-6;
const SEED: u64 = 2;
/// Rounding moves a Ritz value by up to so many epsilons of the spectrum's size.
const RITZ_ROUNDING: f64 = 32.0;
/// An off-diagonal entry of so many epsilons is a breakdown.
const BREAKDOWN: f64 = 4.0;
/// The residual may cost this many times the relative tolerance of the objective.
const OBJECTIVE_LOSS: f64 = 8.0;
/// A hidden eigenvalue −g is worth at least this fraction of g times the squared length.
const LEAST_GAIN: f64 = 0.125;

pub(super) enum Verdict<T> {
    /// This is the point to return: the one on trial, or a better one.
    Take(Candidate<T>),
    /// The point on trial needs a residual this small before anything can be said.
    Sharpen(T),
}

#[derive(Clone, Copy, Default)]
enum Waiting {
    /// M⁻¹, and then H, times the latest Lanczos vector.
    #[default]
    Inverse,
    Product,
    /// The combination that is Mu, for the leftmost eigenvector u.
    Combination,
    /// M⁻¹ times that.
    Eigenvector,
}

#[derive(Default)]
pub(super) struct GlobalSearch<T> {
    waiting: Waiting,
    lanczos: Lanczos<T>,
    started: bool,
    /// The stationary point that is on trial, and its multiplier.
    candidate: Candidate<T>,
    multiplier: T,
    /// The recurrence at the shift that is to be proved definite.
    watch: Option<Path<T>>,
    /// The steps of this solve, and the order at which the Ritz value is next found.
    steps: usize,
    due: usize,
    /// The smallest Ritz value that was computed.
    leftmost: Option<T>,
    /// Whether that value is below −λ, so that the point is not the minimiser.
    hidden: bool,
    /// The order at which its Ritz vector had converged.
    converged_at: Option<usize>,
    ritz: Secular<T>,
    shortcuts: Shortcuts,
    combination: Combination<T>,
    /// Mu, for that Ritz vector u.
    eigenvector: Buffer<T>,
}

impl<T: Number> GlobalSearch<T> {
    /// Forgets the run, and frees its memory unless it is `wanted` again.
    pub fn forget_run(&mut self, wanted: bool) {
        if !wanted && self.held() > 0 {
            *self = Self::default();
        }
        (self.started, self.converged_at) = (false, None);
    }

    pub fn forget_verdict(&mut self) {
        (self.leftmost, self.steps) = (None, 0);
    }

    /// How many vectors have memory.
    pub fn held(&self) -> usize {
        self.lanczos.basis().held()
    }

    /// Takes the memory for the scalars of one more step.
    pub fn reserve_step(&mut self) -> Result<()> {
        if self.started { self.ritz.reserve(self.lanczos.reserve_step()?) } else { Ok(()) }
    }

    pub fn leftmost(&self) -> Option<T> {
        self.leftmost
    }

    /// Mu, of unit length and downhill, once a verdict has asked for it.
    pub fn eigenvector(&self) -> &[T] {
        &self.eigenvector
    }

    pub fn took_shortcut(&self) -> bool {
        self.combination.took_shortcut()
    }

    pub fn drifted(&self) -> bool {
        self.combination.drifts()
    }

    /// Starts to test whether a stationary point is the global minimiser.
    pub fn begin(
        &mut self,
        shared: &Shared<T>,
        candidate: Candidate<T>,
        shortcuts: Shortcuts,
        vector: &mut [T],
    ) -> Result<Request> {
        (self.candidate, self.shortcuts, self.watch, self.due, self.hidden) =
            (candidate, shortcuts, None, 0, false);
        let in_subspace = matches!(candidate.point, Point::InSubspace);
        self.multiplier =
            if in_subspace { candidate.estimate.multiplier } else { shared.problem.limit.floor() };
        if !self.started {
            shared.space.fill_random(vector, SEED);
            let budget = shared.budget();
            let share = budget.limit.saturating_sub(shared.lanczos.basis().held()).min(budget.limit / 2);
            self.lanczos.begin(
                &shared.space,
                vector,
                budget.at_most(share),
                shared.problem.preconditioned,
            )?;
            self.started = true;
        }
        Ok(self.take_up(vector))
    }

    fn take_up(&mut self, vector: &mut [T]) -> Request {
        copy(vector, self.lanczos.latest());
        self.waiting = Waiting::Inverse;
        Request::Precondition
    }

    pub fn resume(&mut self, shared: &mut Shared<T>, vector: &mut [T]) -> Result<Next<Verdict<T>>> {
        match self.waiting {
            Waiting::Inverse => self.on_inverse(shared, vector),
            Waiting::Product => {
                finished!(self.lanczos.project(&shared.space, vector)?);
                self.lanczos.extend(&shared.space, vector, |_, _| {});
                (self.steps, self.waiting) = (self.steps + 1, Waiting::Inverse);
                Ok(precondition())
            }
            Waiting::Combination => self.form_eigenvector(shared, false, vector),
            Waiting::Eigenvector => {
                self.on_eigenvector(shared, vector).map(|candidate| Next::Finished(Verdict::Take(candidate)))
            }
        }
    }

    fn on_inverse(&mut self, shared: &mut Shared<T>, vector: &mut [T]) -> Result<Next<Verdict<T>>> {
        let take = |candidate| Ok(Next::Finished(Verdict::Take(candidate)));
        match self.lanczos.measure(&shared.space, vector) {
            Err(error @ Error::IndefiniteNorm) => {
                return take(Candidate { ending: Err(error), ..Candidate::default() });
            }
            next => finished!(next?),
        }
        self.waiting = Waiting::Product;
        if self.lanczos.steps() == 0 {
            // M⁻¹ = 0 leaves only x = 0.
            return match (self.lanczos.exhausted(&shared.space), shared.problem.limit) {
                (true, Limit::Sphere(_)) => Err(Error::Infeasible),
                (true, _) => take(self.candidate),
                (false, _) => Ok(multiply()),
            };
        }
        let is_settled = self.examine(shared)?;
        let allowed = shared.step_limit().saturating_sub(self.steps);
        if !is_settled && allowed > 0 {
            if !self.lanczos.start_over_if_lost(&shared.space, allowed) {
                return Ok(multiply());
            }
            (self.watch, self.converged_at, self.due) = (None, None, 0);
            return Ok(Next::Ask(self.take_up(vector)));
        }
        // The two runs share one limit.
        let left = shared.budget().limit.saturating_sub(self.held());
        shared.lanczos.basis_mut().set_limit(left);
        let k = self.converged_at.filter(|_| self.hidden).unwrap_or(self.lanczos.steps());
        let leftmost = self.ritz.leftmost(self.lanczos.matrix(k), self.leftmost)?;
        self.leftmost = Some(leftmost);
        if !is_settled {
            return take(Candidate { ending: Err(Error::WorkLimit), ..self.candidate });
        }
        if let Some(residual) = self.sharper_residual(shared, leftmost) {
            return Ok(Next::Finished(Verdict::Sharpen(residual)));
        }
        if !self.hidden {
            return take(self.candidate);
        }
        self.choose_ritz_vector(shared, k, leftmost)?;
        shared.space.local(self.eigenvector.resize(vector.len(), "eigenvector"))?;
        self.form_eigenvector(shared, true, vector)
    }

    fn form_eigenvector(
        &mut self,
        shared: &mut Shared<T>,
        first: bool,
        vector: &mut [T],
    ) -> Result<Next<Verdict<T>>> {
        let (space, lanczos, y) = (&shared.space, &self.lanczos, self.ritz.solution());
        let terms = Terms { space, lanczos, y, total: &mut self.eigenvector, pair: &mut shared.pair };
        self.waiting = Waiting::Combination;
        finished!(match first {
            true => self.combination.begin(terms, self.shortcuts, T::fine(), vector),
            false => self.combination.resume(terms, vector)?,
        });
        copy(vector, &self.eigenvector);
        self.waiting = Waiting::Eigenvector;
        Ok(precondition())
    }

    /// Takes the earliest Ritz vector for `leftmost` that has converged. Later, lost orthogonality gives the
    /// value a second copy, and the Ritz vector can be the difference of the two, which is all error.
    fn choose_ritz_vector(&mut self, shared: &Shared<T>, last: usize, leftmost: T) -> Result<()> {
        let (highest, mut k) = (leftmost + self.slack(shared, leftmost) / T::of(2.0), 0);
        while k < last {
            k = last.min(k + 1 + k / 8);
            let value = self.ritz.leftmost(self.lanczos.matrix(k), Some(leftmost))?;
            if value <= highest && self.has_converged(shared, k, value) {
                break;
            }
        }
        Ok(())
    }

    /// The norm of the pencil, as far as either run has seen it.
    pub fn spectrum_size(&self, shared: &Shared<T>) -> T {
        shared.lanczos.size().max(if self.started { self.lanczos.size() } else { T::zero() })
    }

    /// An eigenvalue this little below another value does not count.
    fn slack(&self, shared: &Shared<T>, value: T) -> T {
        let relative = if value.is_finite() { T::epsilon().sqrt() * value.abs() } else { T::zero() };
        let rounding = ulps::<T>(RITZ_ROUNDING) + self.lanczos.product_noise();
        relative + rounding * self.spectrum_size(shared) + T::min_positive_value()
    }

    /// Whether the latest Ritz pair, of order k, will do. x will have up to the limit's length along it, and
    /// so that multiple of its residual.
    fn has_converged(&self, shared: &Shared<T>, k: usize, value: T) -> bool {
        let wanted = shared.tolerance(T::zero()) / shared.problem.limit.length_at(-value);
        let residual = (self.lanczos.coupling(k) * self.ritz.solution()[k - 1]).abs();
        residual <= wanted.max(T::fine().max(self.lanczos.product_noise()) * self.spectrum_size(shared))
    }

    /// A residual ρ can cost ρ²/2g in the objective, where g is the least eigenvalue of H + λM, or ρ times
    /// the diameter of the region. If both are too much, returns a residual that will do.
    fn sharper_residual(&self, shared: &Shared<T>, leftmost: T) -> Option<T> {
        let (problem, estimate) = (&shared.problem, &self.candidate.estimate);
        let (gap, length) =
            (self.multiplier + leftmost, problem.limit.length_at(self.multiplier.max(-leftmost)));
        let gain = if gap < T::zero() { -gap * length * length * T::of(LEAST_GAIN) } else { T::zero() };
        let relative = T::of(OBJECTIVE_LOSS) * problem.options.relative_tolerance.max(T::epsilon());
        let loss = relative * (estimate.regularised_objective(problem.limit).abs() + gain);
        let needed = (loss / (length + length)).max(loss.sqrt() * gap.max(T::zero()).sqrt());
        let is_new = problem.sharper.is_none_or(|sharper| needed < sharper / T::of(2.0));
        (is_new && shared.lanczos.steps() > 0 && estimate.residual > needed).then_some(needed)
    }

    /// Whether the run has settled the question, and has the eigenvector if that is needed.
    fn examine(&mut self, shared: &Shared<T>) -> Result<bool> {
        let (k, is_fixed) = (self.lanczos.steps(), shared.problem.limit.fixed().is_some());
        let broke_down = self.lanczos.exhausted(&shared.space)
            || self.lanczos.coupling(k) <= ulps::<T>(BREAKDOWN) * self.lanczos.size();
        let shift = self.multiplier + self.slack(shared, self.multiplier);
        let mut watch = self.watch.unwrap_or_else(|| Path::new(shift, T::one()));
        watch.catch_up(&self.lanczos);

        let unsettled = !watch.definite || (self.hidden && self.converged_at.is_none());
        if unsettled && (k >= self.due || broke_down) {
            self.due = k + pause(k, shared.space.slice());
            let leftmost = self.ritz.leftmost(self.lanczos.matrix(k), self.leftmost)?;
            (self.leftmost, self.hidden) = (Some(leftmost), -leftmost > shift);
            if !watch.definite {
                let least = self.multiplier.max(-leftmost);
                watch = Path::new(least + self.slack(shared, least), T::one());
                watch.catch_up(&self.lanczos);
            }
            let accurate = self.has_converged(shared, k, leftmost) || broke_down || is_fixed;
            self.converged_at = (self.hidden && accurate).then_some(k);
        }
        self.watch = Some(watch);

        let threshold = T::of(RISK / (2.0 * shared.space.len() as f64).sqrt());
        let proved = broke_down || (watch.definite && watch.residual(&self.lanczos) <= threshold);
        // Any direction of negative curvature shows that a fixed multiplier is too small.
        Ok((self.hidden && is_fixed) || (proved && (!self.hidden || self.converged_at.is_some())))
    }

    /// Takes u = M⁻¹(Mu), and finds the part of x in the Krylov space of c.
    fn on_eigenvector(&mut self, shared: &mut Shared<T>, u: &[T]) -> Result<Candidate<T>> {
        let length = shared.space.root_dot(u, &self.eigenvector);
        if !(length > T::zero() && length.is_finite()) {
            return Err(Error::IllConditioned);
        }
        let (multiplier, limit) = (-self.leftmost.unwrap_or(T::zero()), shared.problem.limit);
        let uphill = shared.space.dot(u, shared.lanczos.basis().get(0)) > T::zero();
        scale(&mut self.eigenvector, if uphill { -length.recip() } else { length.recip() });
        if limit.fixed().is_some() {
            copy(shared.pair.get_mut(0), &self.eigenvector);
            return Ok(Candidate { ending: Err(Error::Unbounded), ..Candidate::default() });
        }
        // A larger multiplier only makes the residual in the Krylov space smaller.
        let in_subspace = matches!(self.candidate.point, Point::InSubspace);
        let k = if in_subspace { shared.projection.solution().len() } else { shared.lanczos.steps() };
        if k > 0 {
            shared.projection.solve_at(&shared.lanczos, k, multiplier)?;
        }
        let length =
            Some(limit.length_at(multiplier)).filter(|length| length.is_finite()).ok_or(Error::Overflow)?;
        let estimate =
            Estimate { multiplier, length, binding: true, hard_case: true, ..self.candidate.estimate };
        Ok(Candidate { point: Point::BesideEigenvector, estimate, ..self.candidate })
    }
}
