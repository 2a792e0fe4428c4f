//! trek and nrek: the session of trs and rqs, with other controls.

use super::direct::{self, Arrays, Direct};
use super::handle::Session;
use super::import::Imported;
use super::output::Printer;
use super::solver_names::SolverName;
use super::status::Fault;
use crate::real::Number;
use crate::secular::Limit;

/// The relative error that x may have, as a fraction of `stop_residual`.
const SHARE_OF_RESIDUAL: f64 = 0.01;

#[derive(Clone, Copy)]
pub struct Settings<T> {
    pub one_based: bool,
    pub printer: Printer,
    pub constant: T,
    pub terms: Terms<T>,
    /// Whether the caller says that only the radius or the weight is new.
    pub resolves: bool,
    /// The names for H and for S.
    pub solvers: [SolverName; 2],
}

/// What a re-solve keeps from the last fresh solve.
#[derive(Clone, Copy, Default)]
pub struct Terms<T> {
    pub tolerance: T,
    /// 0 means no limit.
    pub most_iterations: [usize; 2],
    /// From one radius or weight to the next that is suggested.
    pub factor: T,
}

/// What inform has beside the results of trs or rqs.
#[derive(Clone, Copy, Default)]
pub struct Tally<T> {
    pub iterations: usize,
    pub vectors: usize,
    /// The radius or the weight, and the next.
    pub sizes: [T; 2],
    pub error: T,
}

pub struct Extended<T> {
    settings: Settings<T>,
    direct: Direct<T>,
    terms: Terms<T>,
    is_solved: bool,
    tally: Tally<T>,
}

impl<T: Number> Settings<T> {
    fn for_direct(&self, terms: Terms<T>) -> direct::Settings<T> {
        let options = crate::direct::Options {
            tolerance: (terms.tolerance * T::of(SHARE_OF_RESIDUAL)).max(T::fine()),
            max_factorizations: terms.most_iterations.into_iter().filter(|&most| most > 0).min(),
            host: super::workers::threads().host,
            ..Default::default()
        };
        direct::Settings {
            options,
            absolute_tolerance: T::zero(),
            one_based: self.one_based,
            equality: false,
            dense_factorization: 0,
            unchanged: [self.resolves; 3],
            definite_solver: self.solvers[0],
            symmetric_solver: self.solvers[0],
            lists_short_trials: false,
            printer: self.printer,
            problem_file: None,
        }
    }
}

impl<T: Number> Session for Extended<T> {
    type Number = T;
    type Settings = Settings<T>;

    fn new(settings: Settings<T>) -> Self {
        Self {
            settings,
            direct: Direct::new(settings.for_direct(settings.terms)),
            terms: settings.terms,
            is_solved: false,
            tally: Tally::default(),
        }
    }

    fn configure(&mut self, settings: Settings<T>) {
        self.settings = settings;
        self.direct.configure(settings.for_direct(self.terms));
    }

    fn printer(&self) -> &Printer {
        &self.settings.printer
    }

    fn recover(&mut self) {
        self.direct.recover();
    }
}

impl<T: Number> Extended<T> {
    pub fn direct(&mut self) -> &mut Direct<T> {
        &mut self.direct
    }

    pub fn tally(&self) -> Tally<T> {
        self.tally
    }

    pub fn one_based(&self) -> bool {
        self.settings.one_based
    }

    pub fn set_threads(&mut self, threads: usize) {
        self.direct.set_threads(threads);
    }

    pub fn set_h(&mut self, h: Result<Imported<T>, Fault>) -> Result<(), Fault> {
        self.is_solved = false;
        self.direct.set_h(h)
    }

    /// # Safety
    /// Each array is NULL or as long as the imports say.
    pub unsafe fn solve(&mut self, n: i64, limit: Limit<T>, arrays: Arrays<T>) -> Result<i64, Fault> {
        let settings = self.settings;
        if settings.resolves && !self.is_solved {
            return Err(Fault::NotSolved);
        }
        if self.direct.sizes(n, !arrays.m.is_null(), false)?.m.is_some() {
            settings.solvers[1].check()?;
        }
        if !settings.resolves {
            (self.terms, self.tally) = (settings.terms, Tally::default());
            self.configure(settings);
        }
        // SAFETY: the caller's promise.
        let outcome = unsafe { arrays.solve(&mut self.direct, n, limit, settings.constant) };
        if outcome.is_err_and(Fault::leaves_x_alone) {
            return outcome;
        }
        self.is_solved = outcome.is_ok() || settings.resolves;
        let (log, summary) = self.direct.record();
        let (Limit::Radius(size) | Limit::Sphere(size) | Limit::Regularised { weight: size, .. }) = limit;
        let is_inside =
            matches!(limit, Limit::Radius(_)) && log.report.multiplier == T::zero() && !settings.resolves;
        self.tally = Tally {
            iterations: self.tally.iterations + log.report.factorizations,
            vectors: self.tally.vectors + log.vectors,
            sizes: [
                size,
                first_below(size, self.terms.factor, if is_inside { log.report.norm } else { T::zero() }),
            ],
            error: log.report.residual / summary.gradient_size.max(T::one()),
        };
        outcome
    }
}

/// The first of size·factorᵏ, for k = 1, 2, …, that is below `length`, or the very first if none is.
fn first_below<T: Number>(size: T, factor: T, length: T) -> T {
    let steps = ((length.ln() - size.ln()) / factor.ln()).floor().max(T::one());
    let candidates = [steps, steps + T::one(), steps + T::of(2.0)].map(|steps| size * factor.powf(steps));
    candidates.into_iter().find(|&next| T::zero() < next && next < length).unwrap_or(size * factor)
}

macro_rules! extended_settings {
    ($control:ident, $resolves:ident, $factor:ident) => {
        Settings {
            one_based: $control.f_indexing.get(),
            printer: printer!($control),
            constant: $control.f,
            terms: crate::capi::extended::Terms {
                tolerance: $control.stop_residual,
                most_iterations: [$control.it_max, $control.eks_max].map(|most| limit(most).unwrap_or(0)),
                factor: $control.$factor,
            },
            resolves: $control.$resolves.get() && !$control.new_values.get(),
            solvers: [
                SolverName::new("linear_solver", &$control.linear_solver),
                SolverName::new("linear_solver_for_s", &$control.linear_solver_for_s),
            ],
        }
    };
}
pub(super) use extended_settings;

/// Fills the shared fields, and gives the radius or the weight, and the next.
macro_rules! extended_inform {
    ($inform:ident, $session:ident, $inner:ident) => {{
        let tally = $session.tally();
        $inform.$inner.describe($session.direct());
        let (log, summary) = $session.direct().record();
        [$inform.iter, $inform.n_vec] =
            [tally.iterations, tally.vectors].map(crate::capi::boundary::Int::saturating);
        ($inform.obj, $inform.x_norm) = ($inform.$inner.obj, $inform.$inner.x_norm);
        ($inform.multiplier, $inform.error) = ($inform.$inner.multiplier, tally.error);
        write_times!($inform.time, summary.times);
        $inform.sls_inform.describe(&log.shape, summary);
        $inform.sls_s_inform.describe(&Default::default(), &Default::default());
        tally.sizes
    }};
}
pub(super) use extended_inform;
