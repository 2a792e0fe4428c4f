//! The state machine. It only sequences the stages:
//!
//! 1. `Descent` grows the Krylov space of c until the minimiser over it is good enough.
//! 2. `GlobalSearch`, if it is asked for, looks for curvature outside that space.
//! 3. `Assembly` forms x.
//! 4. `Certificate` checks it.
//!
//! Each of the last three can send the solve back to the first.

use super::assembly::{Assembled, Assembly};
use super::candidate::{Candidate, Estimate, Point};
use super::certificate::{Certificate, Finding};
use super::combination::Shortcuts;
use super::descent::Descent;
use super::exchange::{Arrays, Request};
use super::global::{GlobalSearch, Verdict};
use super::options::{Options, Report, Stop};
use super::problem::{Problem, Shared};
use crate::error::{Error, Result};
use crate::kernels::{assign, checksum};
use crate::memory::copy;
use crate::real::Number;
use crate::secular::{Limit, Secular};
use crate::space::{Entry, Space};

/// If x still has the wrong length after so many corrections, the fault may lie with its shortcuts.
const CORRECTIONS_WITH_SHORTCUTS: usize = 2;

/// The stage that waits for the caller.
#[derive(Clone, Copy, Default, PartialEq)]
enum Stage {
    #[default]
    None,
    Descent,
    GlobalSearch,
    Assembly,
    Certificate,
    /// M⁻¹ times Md, for a direction d along which the objective is unbounded.
    Direction,
}

/// How a solve starts.
#[derive(Clone, Copy)]
pub(crate) struct Mode {
    /// Whether M is other than I.
    pub preconditioned: bool,
    pub restart: bool,
}

pub(crate) struct Machine<T> {
    stage: Stage,
    shared: Shared<T>,
    descent: Descent<T>,
    search: GlobalSearch<T>,
    assembly: Assembly<T>,
    certificate: Certificate<T>,
    shortcuts: Shortcuts,
    products: usize,
    /// The point that the solve ended with.
    result: Option<Candidate<T>>,
    /// The checksum of the r that went back with it.
    returned: Option<u64>,
    /// Whether the Krylov space belongs to a finished solve, and so can serve a restart.
    reusable: bool,
    /// For the eigenvalues that are asked for.
    spectrum: Secular<T>,
}

impl<T: Number> Default for Machine<T> {
    fn default() -> Self {
        Self {
            stage: Stage::None,
            shared: Shared::default(),
            descent: Descent::default(),
            search: GlobalSearch::default(),
            assembly: Assembly::default(),
            certificate: Certificate::default(),
            shortcuts: Shortcuts::Allowed,
            products: 0,
            result: None,
            returned: None,
            reusable: false,
            spectrum: Secular::default(),
        }
    }
}

impl<T: Number> Machine<T> {
    pub fn abandon(&mut self) {
        (self.stage, self.reusable, self.returned) = (Stage::None, false, None);
    }

    #[cfg(feature = "capi")]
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

    /// Starts a solve with c in r. A `restart` uses the space of the last solve if that can serve, and r may
    /// then also be as that solve left it.
    pub fn start(
        &mut self,
        limit: Limit<T>,
        options: &Options<T>,
        Mode { preconditioned, restart }: Mode,
        arrays: &mut Arrays<T>,
    ) -> Result<Request> {
        let mut problem = Problem { limit, options: *options, preconditioned, sharper: None };
        let outcome = self.meet(&mut problem, restart, arrays.r.len()).and_then(|()| {
            if restart && self.can_reuse(&problem, arrays.r) {
                self.open(problem, true, arrays)?;
            } else {
                self.begin(problem, arrays)?;
            }
            Ok(self.descend(arrays))
        });
        self.proceed(outcome, arrays)
    }

    /// Agrees on the problem with the other processes.
    fn meet(&mut self, problem: &mut Problem<T>, restart: bool, n: usize) -> Result<()> {
        let watched = std::mem::take(&mut problem.options.tuning.watched);
        let options = &(&problem.options, problem.preconditioned, restart);
        let census =
            self.shared.space.open(&Entry { lengths: [n, 0], limit: &problem.limit, options, watched });
        problem.options.tuning.watched = census.inspect_err(|_| self.abandon())?.watched;
        Ok(())
    }

    fn begin(&mut self, problem: Problem<T>, arrays: &mut Arrays<T>) -> Result<()> {
        let Problem { limit, options, preconditioned, .. } = problem;
        self.open(problem, false, arrays)?;
        let (shared, n) = (&mut self.shared, arrays.r.len());
        self.search.forget_run(options.require_global);
        self.shortcuts = Shortcuts::Allowed;
        shared.sum.resize(n, "work vectors")?;
        shared.pair.resize(n)?;
        // With a fixed multiplier x is built on the way, and old vectors serve only for orthogonality.
        let budget = shared.budget();
        let left = budget.limit.saturating_sub(self.search.held());
        let useless = limit.fixed().is_some() && left <= shared.space.len();
        shared.lanczos.begin(
            &shared.space,
            arrays.r,
            budget.at_most(if useless { 1 } else { left }),
            preconditioned,
        )
    }

    fn can_reuse(&self, problem: &Problem<T>, r: &mut [T]) -> bool {
        let on_path =
            |problem: &Problem<T>| problem.options.steihaug_toint || problem.limit.fixed().is_some();
        let (has_same_c, earlier) = (self.restore_gradient(r), &self.shared.problem);
        self.reusable
            && has_same_c
            && problem.preconditioned == earlier.preconditioned
            && !on_path(problem)
            && !on_path(earlier)
    }

    /// Tells whether r stands for the c of the last solve, and if so makes it that.
    fn restore_gradient(&self, r: &mut [T]) -> bool {
        let Some(returned) = self.returned else { return false };
        let (space, (unit, c)) = (&self.shared.space, self.shared.lanczos.start());
        let fits = r.len() == self.shared.sum.len();
        if space.all(fits && r.iter().zip(c).all(|(&r, &c)| r == unit * c)) {
            return true;
        }
        let is_untouched = space.all(fits && checksum(r) == returned);
        if is_untouched {
            assign(r, unit, c);
        }
        is_untouched
    }

    fn open(&mut self, problem: Problem<T>, inherited: bool, arrays: &mut Arrays<T>) -> Result<()> {
        self.abandon();
        (self.products, self.result) = (0, None);
        self.descent.reset(inherited);
        self.search.forget_verdict();
        self.assembly.reset();
        self.shared.projection.forget_distortion();
        self.shared.space.local(problem.limit.check())?;
        self.shared.space.require_finite("c", arrays.r)?;
        self.shared.problem = problem;
        arrays.x.fill(T::zero());
        Ok(())
    }

    pub fn resume(&mut self, arrays: &mut Arrays<T>) -> Result<Request> {
        let request = self.reserve_step().and_then(|()| self.receive(arrays));
        self.proceed(request, arrays)
    }

    /// After the last sum of a call, a process could no longer tell the others that it has run out of memory.
    fn reserve_step(&mut self) -> Result<()> {
        if self.shared.space.is_distributed() && self.is_running() {
            let order = self.shared.lanczos.reserve_step()?;
            self.shared.projection.reserve(order)?;
            self.spectrum.reserve(order)?;
            self.search.reserve_step()?;
        }
        Ok(())
    }

    /// Ends a call that cannot go ahead here, and returns the error that it ends with.
    pub fn refuse(&mut self, error: Error) -> Error {
        self.abandon();
        self.shared.space.parting::<()>(Err(error)).inspect(|_| self.clear()).unwrap_or(error)
    }

    /// Passes a request on to the caller. With M = I, a request for M⁻¹ is its own answer.
    fn proceed(&mut self, mut request: Result<Request>, arrays: &mut Arrays<T>) -> Result<Request> {
        while request == Ok(Request::Precondition) && !self.shared.problem.preconditioned {
            request = self.receive(arrays);
        }
        if let Some(error) = self.shared.space.parting(request) {
            self.clear();
            return Err(error);
        }
        match request {
            Ok(Request::Multiply) => self.products += 1,
            // GALAHAD's callers may read the argument from either array.
            Ok(Request::Precondition) => copy(arrays.r, arrays.vector),
            Ok(Request::Done) | Err(_) => self.stage = Stage::None,
        }
        request
    }

    /// Gives the caller's answer to the stage that asked for it.
    fn receive(&mut self, arrays: &mut Arrays<T>) -> Result<Request> {
        match self.stage {
            Stage::None => Err(Error::NotStarted),
            Stage::Descent => self
                .descent
                .resume(&mut self.shared, arrays)?
                .or_then(|candidate| self.after_descent(candidate, arrays)),
            Stage::GlobalSearch => self
                .search
                .resume(&mut self.shared, arrays.vector)?
                .or_then(|verdict| self.after_search(verdict, arrays)),
            Stage::Assembly => {
                let next =
                    self.assembly.resume(&mut self.shared, self.search.eigenvector(), arrays.vector)?;
                next.or_then(|assembled| self.after_assembly(assembled, arrays))
            }
            Stage::Certificate => self
                .certificate
                .resume(&mut self.shared, arrays)?
                .or_then(|finding| self.after_certificate(finding, arrays)),
            Stage::Direction => {
                arrays.x.write(0, self.shared.pair.get(1));
                Err(Error::Unbounded)
            }
        }
    }

    fn descend(&mut self, arrays: &mut Arrays<T>) -> Request {
        self.stage = Stage::Descent;
        self.descent.take_up(&self.shared, arrays.vector)
    }

    fn after_descent(&mut self, candidate: Candidate<T>, arrays: &mut Arrays<T>) -> Result<Request> {
        let problem = &self.shared.problem;
        // No point of a sphere can be found from c = 0 without the search.
        let is_lost = matches!((candidate.point, problem.limit), (Point::Origin, Limit::Sphere(_)));
        if candidate.has_converged() && (problem.options.require_global || is_lost) {
            self.stage = Stage::GlobalSearch;
            return self.search.begin(&self.shared, candidate, self.shortcuts, arrays.vector);
        }
        self.assemble(candidate, arrays)
    }

    fn after_search(&mut self, verdict: Verdict<T>, arrays: &mut Arrays<T>) -> Result<Request> {
        match verdict {
            Verdict::Take(candidate) => self.assemble(candidate, arrays),
            Verdict::Sharpen(residual) => {
                self.shared.problem.sharper = Some(residual);
                Ok(self.descend(arrays))
            }
        }
    }

    fn assemble(&mut self, candidate: Candidate<T>, arrays: &mut Arrays<T>) -> Result<Request> {
        self.stage = Stage::Assembly;
        let next = self.assembly.begin(&mut self.shared, candidate, self.shortcuts, arrays.vector)?;
        next.or_then(|assembled| self.after_assembly(assembled, arrays))
    }

    fn after_assembly(&mut self, assembled: Assembled<T>, arrays: &mut Arrays<T>) -> Result<Request> {
        match assembled {
            Assembled::Distorted(_)
                if self.assembly.took_shortcut()
                    && self.assembly.corrections() > CORRECTIONS_WITH_SHORTCUTS =>
            {
                Ok(self.retry_without_shortcuts(arrays))
            }
            Assembled::Distorted(ratio) => {
                self.shared.projection.distort(ratio);
                Ok(self.descend(arrays))
            }
            Assembled::Formed { candidate, factor } => {
                self.stage = Stage::Certificate;
                let size = self.search.spectrum_size(&self.shared);
                let next = self.certificate.begin(&mut self.shared, candidate, [factor, size], arrays);
                next.or_then(|finding| self.after_certificate(finding, arrays))
            }
        }
    }

    fn retry_without_shortcuts(&mut self, arrays: &mut Arrays<T>) -> Request {
        self.shortcuts = Shortcuts::Forbidden;
        self.assembly.reset();
        self.shared.projection.forget_distortion();
        self.descend(arrays)
    }

    fn after_certificate(&mut self, finding: Finding, arrays: &mut Arrays<T>) -> Result<Request> {
        let mut candidate = self.certificate.candidate();
        let has_eigenvector = matches!(candidate.point, Point::BesideEigenvector);
        let took_shortcut = self.assembly.took_shortcut() || (has_eigenvector && self.search.took_shortcut());
        let drifted = self.assembly.drifted() || (has_eigenvector && self.search.drifted());
        if took_shortcut && (finding != Finding::Confirmed || candidate.ending == Err(Error::IllConditioned))
        {
            return Ok(self.retry_without_shortcuts(arrays));
        }
        if candidate.ending.is_ok()
            && !candidate.estimate.regularised_objective(self.shared.problem.limit).is_finite()
        {
            candidate.ending = Err(Error::Overflow);
        } else if candidate.ending.is_ok()
            && (finding == Finding::Refuted || (finding == Finding::Doubtful && drifted))
        {
            candidate.ending = Err(Error::InconsistentProducts);
        }
        self.finish(candidate, arrays)
    }

    fn finish(&mut self, mut candidate: Candidate<T>, arrays: &mut Arrays<T>) -> Result<Request> {
        if candidate.ending == Err(Error::Unbounded) {
            candidate.estimate.multiplier = T::zero();
            let [direction, x] = self.shared.pair.both();
            copy(x, arrays.vector);
            copy(arrays.vector, direction);
            (self.result, self.stage) = (Some(candidate), Stage::Direction);
            return Ok(Request::Precondition);
        }
        self.reusable =
            self.shared.lanczos.steps() > 0 && matches!(candidate.ending, Ok(_) | Err(Error::WorkLimit));
        (self.result, self.returned) = (Some(candidate), Some(checksum(arrays.r)));
        candidate.ending.map(|_| Request::Done)
    }
}

/// What can be asked at any time.
impl<T: Number> Machine<T> {
    pub fn is_running(&self) -> bool {
        self.stage != Stage::None
    }

    pub fn is_descending(&self) -> bool {
        self.stage == Stage::Descent
    }

    /// The length of the vectors, if a call could go on from the latest solve.
    pub fn len_to_keep(&self, restart: bool) -> Option<usize> {
        (if restart { self.reusable } else { self.is_running() }).then(|| self.shared.sum.len())
    }

    /// The result, or else the point in the caller's x while the path is interior, or else the latest minimiser.
    pub fn report(&self) -> Report<T> {
        self.descent.shown().map_or_else(|| self.estimate(), |shown| self.report_of(shown))
    }

    /// The result, or else the latest minimiser.
    pub fn estimate(&self) -> Report<T> {
        self.report_of(self.result.map_or(self.descent.estimate(), |result| result.estimate))
    }

    fn report_of(&self, estimate: Estimate<T>) -> Report<T> {
        // The optimiser would look into a result that is not there, and valgrind would object.
        let result = self.result.as_ref().map(std::hint::black_box);
        let found_eigenvector = |result: &Candidate<T>| {
            matches!(result.point, Point::BesideEigenvector) || result.ending == Err(Error::Unbounded)
        };
        let is_negative = self.search.leftmost().is_some_and(|leftmost| leftmost <= T::zero());
        Report {
            stop: result.and_then(|result| result.ending.ok()).unwrap_or(Stop::Converged),
            objective: estimate.objective,
            regularised_objective: estimate.regularised_objective(self.shared.problem.limit),
            multiplier: estimate.multiplier,
            norm: estimate.length,
            residual: estimate.residual,
            products: self.products,
            negative_curvature: self.descent.path().negative_curvature
                || (is_negative && result.is_some_and(found_eigenvector)),
            hard_case: estimate.hard_case,
            steps: self.descent.steps(),
            dimension: self.assembly.dimension(),
            binding: estimate.binding,
        }
    }

    /// The order of the tridiagonal that the estimates come from.
    pub fn order(&self) -> usize {
        self.descent.path().steps.min(self.shared.lanczos.steps())
    }

    /// The smallest Ritz value of either run, if there is one.
    pub fn leftmost(&mut self) -> Option<T> {
        let (k, guess) = (self.order(), Some(-self.estimate().multiplier));
        let own =
            (k > 0).then(|| self.spectrum.leftmost(self.shared.lanczos.matrix(k), guess).ok()).flatten();
        [own, self.search.leftmost()].into_iter().flatten().reduce(T::min)
    }

    /// An estimate of the norm of the pencil (H, M), within a factor of three.
    pub fn size(&self) -> T {
        self.shared.lanczos.size()
    }

    /// The M⁻¹-norm of c.
    pub fn gradient_norm(&self) -> T {
        self.shared.lanczos.start_norm()
    }
}

#[cfg(feature = "capi")]
impl<T: Number> Machine<T> {
    /// The newest off-diagonal entry, and the Ritz values in ascending order.
    pub fn ritz_values(&mut self) -> Result<(T, &[T])> {
        let (k, lanczos) = (self.order(), &self.shared.lanczos);
        Ok((lanczos.coupling(k), self.spectrum.spectrum(lanczos.matrix(k))?))
    }

    /// For the latest conjugate direction d: the pivot, dᵀHd, and dᵀHd / dᵀMd.
    pub fn curvature(&self) -> [T; 3] {
        self.descent.path().curvature()
    }

    /// How many times the estimates have been brought up to date in this solve.
    pub fn revision(&self) -> usize {
        self.descent.revision()
    }
}
