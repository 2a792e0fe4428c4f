//! The order of the stages: grow the space, form x from it or in a second pass, and check x.

use super::certificate::Certificate;
use super::choice::{combine, earliest_order};
use super::descent::{Descent, Shared};
use super::exchange::{Arrays, Next, Request};
use super::options::{Options, Report, Stop};
use super::recurrence::Recurrence;
use super::replay::Replay;
use crate::error::{Error, Result, require};
use crate::kernels::scale;
use crate::memory::{Buffer, copy};
use crate::real::Number;
use crate::secular::{Goal, Limit};
use crate::space::{Entry, Space};

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    None,
    Descent,
    Replay,
    Certificate,
}

pub(crate) struct Machine<T> {
    stage: Stage,
    /// The request that the caller is answering.
    asked: Request,
    shared: Shared<T>,
    descent: Descent<T>,
    replay: Replay<T>,
    certificate: Certificate<T>,
    b: Buffer<T>,
    /// u and v as the first pass left them, for a restart.
    frontier: Buffer<T>,
    has_frontier: bool,
    /// n, and whether a restart can go on from the frontier.
    n: usize,
    reusable: bool,
    report: Report<T>,
}

impl<T: Number> Default for Machine<T> {
    fn default() -> Self {
        let (shared, replay, certificate, b, frontier, report) = Default::default();
        let descent = Descent::new(Limit::fixed_at(T::zero()).into(), &Options::default(), 0);
        Self {
            stage: Stage::None,
            asked: Request::Done,
            shared,
            descent,
            replay,
            certificate,
            b,
            frontier,
            has_frontier: false,
            n: 0,
            reusable: false,
            report,
        }
    }
}

impl<T: Number> Machine<T> {
    /// Starts with b in u. A `restart` with the same b and A goes on from the space of the last solve.
    pub fn start(
        &mut self,
        goal: Goal<T>,
        options: &Options<T>,
        restart: bool,
        arrays: &mut Arrays<T>,
    ) -> Result<Request> {
        let outcome = self.open(goal, *options, restart, arrays);
        self.conclude(outcome)
    }

    fn open(
        &mut self,
        goal: Goal<T>,
        mut options: Options<T>,
        restart: bool,
        arrays: &mut Arrays<T>,
    ) -> Result<Request> {
        self.stage = Stage::None;
        goal.check()?;
        require(
            !matches!(goal.limit(), Limit::Sphere(_)),
            "radius",
            0.0,
            "that of a region, not of a sphere",
        )?;
        let (space, watched) = (&mut self.shared.space, std::mem::take(&mut options.watched));
        let entry = Entry {
            lengths: [arrays.v.len(), arrays.u.len()],
            limit: &goal,
            options: &(&options, restart),
            watched,
        };
        options.watched = space.open(&entry)?.watched;
        let resumes = std::mem::take(&mut self.reusable)
            && restart
            && !options.steihaug_toint
            && space.all(self.n == arrays.v.len() && self.b[..] == *arrays.u);
        self.report = Report::default();
        if resumes { self.take_up(goal, &options, arrays) } else { self.begin(goal, &options, arrays) }
    }

    pub fn resume(&mut self, arrays: &mut Arrays<T>) -> Result<Request> {
        let outcome = self.receive(arrays);
        self.conclude(outcome)
    }

    fn receive(&mut self, arrays: &mut Arrays<T>) -> Result<Request> {
        let (asked, shared) = (self.asked, &mut self.shared);
        match self.stage {
            Stage::None => Err(Error::NotStarted),
            Stage::Descent => {
                let take = if asked == Request::Forward {
                    Descent::after_forward
                } else {
                    Descent::after_transposed
                };
                take(&mut self.descent, shared, arrays)
                    .and_then(|next| next.or_then(|stop| self.assemble(stop, arrays)))
            }
            Stage::Replay => self
                .replay
                .resume(asked, shared, arrays)
                .and_then(|next| next.or_then(|()| self.check(arrays))),
            Stage::Certificate => {
                self.certificate.resume(asked, &shared.space, arrays).map(|next| match next {
                    Next::Ask(request) => request,
                    Next::Finished(report) => self.finish(report, arrays),
                })
            }
        }
    }

    pub fn abandon(&mut self) {
        (self.stage, self.reusable) = (Stage::None, false);
    }

    pub fn space(&self) -> &Space<T> {
        &self.shared.space
    }

    /// Forgets everything, and works in this space from now on.
    #[cold]
    pub fn replace_space(&mut self, space: Space<T>) {
        *self = Self::default();
        self.shared.space = space;
    }

    /// Forgets everything but the other processes.
    pub fn clear(&mut self) {
        let space = std::mem::take(&mut self.shared.space);
        self.replace_space(space);
    }

    /// Ends a call, which need not have gone ahead here.
    pub fn conclude(&mut self, outcome: Result<Request>) -> Result<Request> {
        let outcome = self.space().parting(outcome).inspect(|_| self.clear()).map_or(outcome, Err);
        self.asked = outcome.inspect_err(|_| self.abandon())?;
        self.report.products += usize::from(self.asked != Request::Done);
        outcome
    }

    fn begin(&mut self, goal: Goal<T>, options: &Options<T>, arrays: &mut Arrays<T>) -> Result<Request> {
        let (shared, m, n) = (&mut self.shared, arrays.u.len(), arrays.v.len());
        (self.n, self.descent) = (n, Descent::new(goal, options, 0));
        shared.bidiagonal.restart(T::zero());
        shared.store.prepare(&shared.space, n, options, goal.fixed().is_none() && !options.steihaug_toint);
        shared.space.local(shared.path.start(n, goal.fixed().unwrap_or(T::zero())))?;
        self.b.resize(m, "work vectors")?;
        self.has_frontier = goal.radius().is_some();
        self.frontier.resize(if self.has_frontier { m + n } else { 0 }, "work vectors")?;
        copy(&mut self.b, arrays.u);
        shared.recurrence = Recurrence::start(&shared.space, arrays.u, arrays.v)?;
        shared.bidiagonal.restart(shared.recurrence.first()[1]);
        if self.descent.is_on_path() {
            arrays.x.fill(T::zero());
        }
        self.stage = Stage::Descent;
        if shared.recurrence.first()[1] > T::zero() {
            Ok(Request::Transposed)
        } else {
            self.assemble(Stop::Converged, arrays)
        }
    }

    fn take_up(&mut self, goal: Goal<T>, options: &Options<T>, arrays: &mut Arrays<T>) -> Result<Request> {
        let (u, v) = self.frontier.split_at(arrays.u.len());
        copy(arrays.u, u);
        copy(arrays.v, v);
        (self.stage, self.descent) =
            (Stage::Descent, Descent::new(goal, options, self.shared.bidiagonal.order()));
        self.descent.decide(&mut self.shared, arrays)?.or_then(|stop| self.assemble(stop, arrays))
    }

    /// Leaves x in the path, at once or by a second pass.
    fn assemble(&mut self, stop: Stop, arrays: &mut Arrays<T>) -> Result<Request> {
        let (shared, descent, goal) = (&mut self.shared, &self.descent, self.descent.problem().0);
        let (k, first) = (shared.bidiagonal.order(), shared.recurrence.first());
        self.reusable = self.has_frontier && k > 0 && stop != Stop::Boundary;
        if self.reusable {
            let (u, v) = self.frontier.split_at_mut(arrays.u.len());
            copy(u, arrays.u);
            copy(v, arrays.v);
        }
        let is_cut_short = matches!(stop, Stop::Boundary | Stop::TimeLimit);
        let order = if descent.is_on_path() || is_cut_short || k == 0 {
            None
        } else {
            earliest_order(descent, shared)?
        };
        self.report =
            Report { stop, steps: descent.steps(shared), dimension: order.unwrap_or(0), ..self.report };
        let Some(order) = order else {
            if !descent.is_on_path() && descent.crossing().is_none() {
                shared.path.x().fill(T::zero());
            }
            // A point between two iterates has no residual of its own to be held to.
            let residual = shared.path.rotations().residual(shared.recurrence.entries()[0]);
            self.report.residual =
                if descent.is_on_path() { residual * first[0] * first[1] } else { T::infinity() };
            return self.check(arrays);
        };
        let mut fit = shared.bidiagonal.solve(order, goal, descent.latest().1)?;
        let is_kept = shared.store.holds(order);
        if is_kept {
            fit = combine(goal, order, fit, shared)?;
        }
        let residual =
            fit.rotations.residual(shared.bidiagonal.alpha(order).unwrap_or(shared.recurrence.entries()[0]));
        (self.report.multiplier, self.report.residual) = (fit.multiplier, residual * first[0] * first[1]);
        if is_kept {
            return self.check(arrays);
        }
        let tolerance = if stop == Stop::Converged && order == k {
            residual.max(descent.tolerance(first))
        } else {
            T::infinity()
        };
        copy(arrays.u, &self.b);
        (self.stage, self.replay) =
            (Stage::Replay, Replay::start(shared, arrays, order, fit.multiplier, tolerance)?);
        Ok(Request::Transposed)
    }

    /// Puts x exactly on the boundary if that binds, and has it measured.
    fn check(&mut self, arrays: &mut Arrays<T>) -> Result<Request> {
        let (Shared { space, recurrence, bidiagonal, path, .. }, goal) =
            (&mut self.shared, self.descent.problem().0);
        let (x, [alpha, beta], mut report) = (path.x(), recurrence.first(), self.report);
        report.norm = space.root_dot(x, x);
        if !report.norm.is_finite() {
            return Err(Error::Overflow);
        }
        if report.norm == T::zero() {
            let multiplier = goal.multiplier_at(T::zero(), beta);
            return Ok(
                self.finish(Report { multiplier, misfit: beta, residual: alpha * beta, ..report }, arrays)
            );
        }
        if let Some(radius) =
            goal.radius().filter(|&radius| report.multiplier > T::zero() || report.norm > radius)
        {
            scale(x, radius / report.norm);
            report.residual += (radius / report.norm - T::one()).abs() * alpha * beta;
            report.norm = radius;
        }
        report.multiplier = goal.fixed().unwrap_or(report.multiplier);
        self.certificate = Certificate::start(report, [bidiagonal.size(), beta], &self.b, x, arrays);
        self.stage = Stage::Certificate;
        Ok(Request::Forward)
    }

    fn finish(&mut self, report: Report<T>, arrays: &mut Arrays<T>) -> Request {
        let objective = self.descent.problem().0.objective(report.norm, report.misfit);
        (self.stage, self.report) =
            (Stage::None, Report { objective, products: self.report.products, ..report });
        arrays.x.write(0, self.shared.path.x());
        Request::Done
    }

    /// The result, or else the point in the caller's x while it is on the path, or else the latest minimiser.
    pub fn report(&mut self) -> Report<T> {
        if self.stage == Stage::None {
            return self.report;
        }
        let (shared, (order, multiplier)) = (&mut self.shared, self.descent.latest());
        let (fit, [first, beta]) = (shared.bidiagonal.evaluate(order, multiplier), shared.recurrence.first());
        let alpha = shared.bidiagonal.alpha(order).unwrap_or(shared.recurrence.entries()[0]);
        Report {
            objective: self.descent.problem().0.objective(fit.length, fit.misfit),
            multiplier,
            norm: fit.length,
            misfit: fit.misfit,
            residual: if order == 0 { T::one() } else { fit.rotations.residual(alpha) } * first * beta,
            steps: self.descent.steps(shared),
            ..self.report
        }
    }
}

#[cfg(feature = "capi")]
impl<T: Number> Machine<T> {
    /// The m and n that the next call must have, if it continues a solve or `restart`s one.
    pub fn sizes_to_keep(&self, restart: bool) -> Option<[usize; 2]> {
        (if restart { self.reusable } else { self.stage != Stage::None }).then(|| [self.b.len(), self.n])
    }

    /// Whether the answer that is awaited completes a step of the first pass.
    pub fn completes_a_step(&self) -> bool {
        self.stage == Stage::Descent && self.asked == Request::Transposed
    }

    pub fn searches(&self) -> super::descent::Searches {
        self.descent.searches()
    }
}
