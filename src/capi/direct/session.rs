//! The state behind a trs or rqs handle, and GALAHAD's meaning of its controls and results.

use super::progress;
use super::settings::{Problem, Settings, Summary};
use crate::capi::boundary::size;
use crate::capi::clock::Stopwatch;
use crate::capi::handle::Session;
use crate::capi::import::Imported;
use crate::capi::output::Printer;
use crate::capi::status::Fault;
use crate::direct::{Change, Log, Workspace};
use crate::error::{Error, require};
use crate::factor::Matrices;
use crate::kernels::max_abs;
use crate::matrix::Rectangular;
use crate::real::Number;
use crate::secular::Limit;

/// GALAHAD's dense mode, if it is left to choose, takes problems up to this order.
const GALAHAD_DENSE_ORDER: usize = 100;

/// How many values each array of a solve has. M and A may be out of use.
pub struct Sizes {
    pub n: usize,
    pub h: usize,
    pub m: Option<usize>,
    pub a: Option<usize>,
}

pub struct Direct<T> {
    settings: Settings<T>,
    /// Each matrix, or the fault that its import had.
    h: Result<Imported<T>, Fault>,
    m: Result<Option<Imported<T>>, Fault>,
    a: Result<Option<Rectangular<T>>, Fault>,
    /// Whether M and A were in use in the latest solve.
    used: [bool; 2],
    threads: usize,
    workspace: Workspace<T>,
    summary: Summary<T>,
}

impl<T: Number> Session for Direct<T> {
    type Number = T;
    type Settings = Settings<T>;

    fn new(settings: Settings<T>) -> Self {
        let (workspace, summary) = Default::default();
        Self {
            settings,
            h: Err(Fault::NotImported),
            m: Ok(None),
            a: Ok(None),
            used: [false; 2],
            threads: 0,
            workspace,
            summary,
        }
    }

    fn configure(&mut self, settings: Settings<T>) {
        self.settings = settings;
    }

    fn printer(&self) -> &Printer {
        &self.settings.printer
    }

    fn recover(&mut self) {
        self.workspace = Workspace::default();
    }
}

impl<T: Number> Direct<T> {
    pub fn set_threads(&mut self, threads: usize) {
        self.threads = threads;
    }

    pub fn one_based(&self) -> bool {
        self.settings.one_based
    }

    pub fn order(&self) -> Result<usize, Fault> {
        self.h.as_ref().map(|h| h.matrix.order()).map_err(|fault| *fault)
    }

    pub fn set_h(&mut self, h: Result<Imported<T>, Fault>) -> Result<(), Fault> {
        self.workspace.note(Change::between(
            self.h.as_ref().ok().map(|h| &h.matrix.pattern),
            h.as_ref().ok().map(|h| &h.matrix.pattern),
        ));
        (self.h, self.m, self.a) = (h, Ok(None), Ok(None));
        self.order().map(drop)
    }

    pub fn set_m(&mut self, m: Result<Imported<T>, Fault>) -> Result<(), Fault> {
        self.workspace.note(Change::Structure);
        self.m = m.map(Some);
        self.m.as_ref().map(drop).map_err(|fault| *fault)
    }

    pub fn set_a(&mut self, a: Result<Option<Rectangular<T>>, Fault>) -> Result<(), Fault> {
        self.workspace.note(Change::Structure);
        self.a = a;
        self.a.as_ref().map(drop).map_err(|fault| *fault)
    }

    /// Begins a solve. A matrix without values is out of use, and so is any fault of its import.
    pub fn sizes(&mut self, n: i64, has_m: bool, has_a: bool) -> Result<Sizes, Fault> {
        self.summary = Summary::default();
        self.workspace.forget_solve();
        let h = self.h.as_ref().map_err(|fault| *fault)?;
        let expected = h.matrix.order();
        if size("n", n, 1)? != expected {
            return Err(Fault::SizeChanged { name: "n", given: n, expected });
        }
        let m = if has_m { self.m.as_ref().map_err(|fault| *fault)?.as_ref() } else { None };
        let a = if has_a { self.a.as_ref().map_err(|fault| *fault)?.as_ref() } else { None };
        Ok(Sizes {
            n: expected,
            h: h.matrix.expected_values(),
            m: m.map(|m| m.matrix.expected_values()),
            a: a.map(Rectangular::expected_values),
        })
    }

    pub fn solve(&mut self, mut problem: Problem<T>) -> Result<(), Fault> {
        let (n, settings) = (problem.c.len(), &self.settings);
        let watch = Stopwatch::start(n);
        let mut options = settings.options;
        options.threads = self.threads;
        match problem.limit {
            Limit::Regularised { .. } => problem.limit.require_weight()?,
            Limit::Radius(radius) | Limit::Sphere(radius) => {
                options.tolerance = options.tolerance.max(settings.absolute_tolerance / radius);
                problem.limit = if settings.equality { Limit::Sphere(radius) } else { Limit::Radius(radius) };
            }
        }
        problem.limit.check()?;
        require(problem.constant.is_finite(), "f", problem.constant.wide(), "finite")?;
        let name = if problem.a.is_some() { settings.symmetric_solver } else { settings.definite_solver };
        name.check().inspect_err(|_| self.summary.unknown_solver = true)?;
        self.load(&problem)?;
        let assembly = watch.elapsed();

        let h = self.h.as_ref().map_err(|fault| *fault)?;
        let m = self.m.as_ref().ok().and_then(Option::as_ref).filter(|_| problem.m.is_some());
        let a = self.a.as_ref().ok().and_then(Option::as_ref).filter(|_| problem.a.is_some());
        let (matrices, settings) = (
            Matrices { h: h.matrix.view(), m: m.map(|m| m.matrix.view()), a: a.map(Rectangular::view) },
            &self.settings,
        );
        if let Some(file) = &settings.problem_file {
            let visit = |entry: &mut dyn FnMut(usize, usize, T)| h.matrix.visit_given(problem.h, entry);
            progress::write_problem(
                file,
                &settings.printer,
                problem.limit,
                problem.constant,
                problem.c,
                &visit,
            );
        }
        let outcome = self.workspace.solve(matrices, problem.limit, &options, problem.c);

        // GALAHAD has three modes, and two of its results depend on which it would have used.
        let diagonal = h.matrix.is_given_as_diagonal() && m.is_none() && a.is_none();
        let dense = options.force_dense
            || (settings.dense_factorization != 0
                && (n <= GALAHAD_DENSE_ORDER || h.matrix.pattern.is_full()));
        let sparse_mode = !diagonal && !dense;
        let log = &self.workspace.log;
        self.summary = Summary {
            constant: problem.constant,
            order: n,
            entries: problem.h.len() + problem.m.map_or(n, <[T]>::len) + problem.a.map_or(0, <[T]>::len),
            upper: h.upper + m.map_or(0, |m| m.upper),
            gradient_size: max_abs(problem.c),
            bandwidth: 0,
            unknown_solver: false,
            dense: log.shape.dense || (options.force_dense && !diagonal),
            short_of: (sparse_mode || a.is_some() || settings.lists_short_trials).then_some(problem.limit),
            times: watch.stop([assembly, log.analysis_time, log.factorization_time]),
        };
        progress::print(&settings.printer, problem.limit, log, &self.summary, outcome.is_ok());
        outcome.map(drop).map_err(|error| {
            if error == Error::Unbounded && sparse_mode { Fault::NotDefinite } else { error.into() }
        })
    }

    /// Takes the values. They count as unchanged only if the caller says so and they really are.
    fn load(&mut self, problem: &Problem<T>) -> Result<(), Error> {
        let used = [problem.m.is_some(), problem.a.is_some()];
        if std::mem::replace(&mut self.used, used) != used {
            self.workspace.note(Change::Structure);
        }
        let [h_hint, m_hint, a_hint] = self.settings.unchanged;
        let mut load_all = || {
            let mut same = self.h.as_mut().map_or(Ok(true), |h| h.matrix.load(problem.h, h_hint))?;
            if let (Ok(Some(m)), Some(values)) = (&mut self.m, problem.m) {
                same &= m.matrix.load(values, m_hint)?;
            }
            if let (Ok(Some(a)), Some(values)) = (&mut self.a, problem.a) {
                same &= a.load(values, a_hint)?;
            }
            Ok(same)
        };
        let same = load_all();
        self.workspace.note(if same == Ok(true) { Change::Nothing } else { Change::Values });
        same.map(drop)
    }

    /// x and y.
    pub fn solution(&self) -> (&[T], &[T]) {
        (self.workspace.x(), self.workspace.y())
    }

    #[cfg(not(abi_4_1))]
    pub fn record(&self) -> (&Log<T>, &Summary<T>) {
        (&self.workspace.log, &self.summary)
    }

    /// The record of the latest solve, and the pole.
    pub fn results(&mut self) -> (&Log<T>, Summary<T>, T) {
        let pole = self.workspace.pole().max(T::zero());
        let bandwidth = self.h.as_ref().map_or(0, |h| h.matrix.pattern.bandwidth());
        (&self.workspace.log, Summary { bandwidth, ..self.summary }, pole)
    }
}
