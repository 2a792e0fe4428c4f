//! The state behind an llst or llsr handle.

use super::settings::Settings;
use crate::capi::clock::Stopwatch;
use crate::capi::direct::{Summary, print};
use crate::capi::handle::Session;
use crate::capi::import::Imported;
use crate::capi::output::Printer;
use crate::capi::status::Fault;
use crate::direct::{Change, Log};
use crate::error::Error;
use crate::kernels::{max_abs, norm};
use crate::least_squares::{Report, Workspace};
use crate::matrix::Rectangular;
use crate::real::Number;
use crate::secular::Limit;

pub struct LeastSquares<T> {
    settings: Settings<T>,
    /// Each matrix, or the fault that its import had. A comes with its number of columns.
    a: Result<(Rectangular<T>, usize), Fault>,
    s: Result<Option<Imported<T>>, Fault>,
    /// Whether S was in use in the latest solve.
    used_s: bool,
    threads: usize,
    workspace: Workspace<T>,
    summary: Summary<T>,
}

impl<T: Number> Session for LeastSquares<T> {
    type Number = T;
    type Settings = Settings<T>;

    fn new(settings: Settings<T>) -> Self {
        let (workspace, summary) = Default::default();
        Self {
            settings,
            a: Err(Fault::NotImported),
            s: Ok(None),
            used_s: false,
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

impl<T: Number> LeastSquares<T> {
    pub fn set_threads(&mut self, threads: usize) {
        self.threads = threads;
    }

    pub fn rows(&self) -> usize {
        self.a.as_ref().map_or(0, |(a, _)| a.pattern.rows())
    }

    pub fn columns(&self) -> Result<usize, Fault> {
        self.a.as_ref().map(|&(_, n)| n).map_err(|fault| *fault)
    }

    pub fn set_a(&mut self, a: Result<(Rectangular<T>, usize), Fault>) -> Result<(), Fault> {
        let is_same =
            matches!((&self.a, &a), (Ok(old), Ok(new)) if old.1 == new.1 && old.0.pattern == new.0.pattern);
        self.workspace.note(if is_same { Change::Values } else { Change::Structure });
        (self.a, self.s) = (a, Ok(None));
        self.columns().map(drop)
    }

    pub fn set_s(&mut self, s: Result<Imported<T>, Fault>) -> Result<(), Fault> {
        self.workspace.note(Change::Structure);
        self.s = s.map(Some);
        self.s.as_ref().map(drop).map_err(|fault| *fault)
    }

    /// Begins a solve, and tells how many values A and S have. An S without values is out of use.
    pub fn counts(&mut self, sizes: [i64; 2], has_s: bool) -> Result<(usize, Option<usize>), Fault> {
        self.summary = Summary::default();
        self.workspace.forget_solve();
        let (a, n) = self.a.as_ref().map_err(|fault| *fault)?;
        Fault::require_sizes(sizes, [a.pattern.rows(), *n])?;
        let s = if has_s { self.s.as_ref().map_err(|fault| *fault)?.as_ref() } else { None };
        Ok((a.expected_values(), s.map(|s| s.matrix.expected_values())))
    }

    pub fn solve(
        &mut self,
        limit: Limit<T>,
        a_values: &[T],
        s_values: Option<&[T]>,
        b: &[T],
    ) -> Result<(), Fault> {
        let (watch, settings) = (Stopwatch::start(b.len() + self.columns()?), self.settings);
        self.workspace.report.misfit = norm(b);
        let limit = match limit {
            Limit::Radius(radius) if settings.equality => Limit::Sphere(radius),
            _ => limit,
        };
        limit.require_weight()?;
        limit.check()?;
        self.load(a_values, s_values)?;
        let assembly = watch.elapsed();

        let (a, n) = self.a.as_ref().map_err(|fault| *fault)?;
        let s = self.s.as_ref().ok().and_then(Option::as_ref).filter(|_| s_values.is_some());
        let names = &settings.solvers[..2 + usize::from(s.is_some_and(|s| !s.matrix.is_given_as_diagonal()))];
        names.iter().try_for_each(|name| name.check()).inspect_err(|_| self.summary.unknown_solver = true)?;
        let mut options = settings.options;
        options.threads = self.threads;
        let outcome = self.workspace.solve((a.view(), *n), s.map(|s| s.matrix.view()), limit, &options, b);

        let (report, log) = (self.workspace.report, &mut self.workspace.log);
        (log.report.multiplier, log.report.norm, log.report.residual) =
            (report.multiplier, report.norm, report.residual);
        log.report.regularised_objective =
            report.misfit * report.misfit / T::of(2.0) + limit.penalty(report.norm);
        self.summary = Summary {
            order: *n,
            entries: a_values.len() + s_values.map_or(*n, <[T]>::len),
            upper: s.map_or(0, |s| s.upper),
            gradient_size: max_abs(b),
            short_of: Some(limit),
            times: watch.stop([assembly, log.analysis_time, log.factorization_time]),
            ..Summary::default()
        };
        print(&settings.printer, limit, log, &self.summary, outcome.is_ok());
        Ok(outcome.map(drop)?)
    }

    /// Takes the values. They count as unchanged only if the caller says so and they really are.
    fn load(&mut self, a_values: &[T], s_values: Option<&[T]>) -> Result<(), Error> {
        if std::mem::replace(&mut self.used_s, s_values.is_some()) != s_values.is_some() {
            self.workspace.note(Change::Structure);
        }
        let [a_hint, s_hint] = self.settings.unchanged;
        let same =
            self.a.as_mut().map_or(Ok(true), |(a, _)| a.load(a_values, a_hint)).and_then(|same| {
                match (&mut self.s, s_values) {
                    (Ok(Some(s)), Some(values)) => Ok(s.matrix.load(values, s_hint)? && same),
                    _ => Ok(same),
                }
            });
        self.workspace.note(if same == Ok(true) { Change::Nothing } else { Change::Values });
        same.map(drop)
    }

    pub fn solution(&self) -> &[T] {
        self.workspace.x()
    }

    pub fn results(&self) -> (Report<T>, &Log<T>, &Summary<T>) {
        (self.workspace.report, &self.workspace.log, &self.summary)
    }
}
