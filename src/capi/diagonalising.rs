//! dps on top of the diagonalising solver.

use super::boundary::{Int, array, output, size, values};
use super::clock::Stopwatch;
use super::direct::{Summary, print, write_problem};
use super::handle::{Handle, Session};
use super::import::Imported;
use super::output::Printer;
use super::solver_names::SolverName;
use super::status::{Fault, SUCCESS};
use super::text::Word;
use crate::diagonalising::{Options, Workspace};
use crate::direct::Log;
use crate::error::require;
use crate::kernels::max_abs;
use crate::real::Number;
use crate::secular::Limit;
use std::ffi::c_void;

#[derive(Clone, Copy)]
pub struct Settings<T> {
    pub options: Options<T>,
    pub one_based: bool,
    pub solver: SolverName,
    pub printer: Printer,
    pub problem_file: Option<Word>,
}

/// The arguments of a solve. A resolve has no values of H.
pub struct Problem<T> {
    pub h: Option<*const T>,
    pub c: *const T,
    pub constant: T,
    pub limit: Limit<T>,
    pub x: *mut T,
}

pub struct Diagonalising<T> {
    settings: Settings<T>,
    /// H, or the fault that its import had.
    h: Result<Imported<T>, Fault>,
    threads: usize,
    workspace: Workspace<T>,
    summary: Summary<T>,
    /// Whether the latest call succeeded, and whether it was regularised.
    outcome: [bool; 2],
}

impl<T: Number> Session for Diagonalising<T> {
    type Number = T;
    type Settings = Settings<T>;

    fn new(settings: Settings<T>) -> Self {
        let (workspace, summary) = Default::default();
        Self { settings, h: Err(Fault::NotImported), threads: 0, workspace, summary, outcome: [false; 2] }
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

impl<T: Number> Diagonalising<T> {
    pub fn one_based(&self) -> bool {
        self.settings.one_based
    }

    pub fn set_threads(&mut self, threads: usize) {
        self.threads = threads;
    }

    pub fn set_h(&mut self, h: Result<Imported<T>, Fault>) -> Result<(), Fault> {
        match (&self.h, &h) {
            (Ok(old), Ok(new)) if old.matrix.pattern == new.matrix.pattern => self.workspace.forget_values(),
            _ => self.workspace.forget_structure(),
        }
        self.h = h;
        self.h.as_ref().map(drop).map_err(|fault| *fault)
    }

    /// n, if it is the imported one.
    pub fn order(&self, n: i64) -> Result<usize, Fault> {
        let expected = self.h.as_ref().map_err(|fault| *fault)?.matrix.order();
        if size("n", n, 1)? == expected {
            Ok(expected)
        } else {
            Err(Fault::SizeChanged { name: "n", given: n, expected })
        }
    }

    pub fn multiply_by_norm(&mut self, x: &mut [T]) -> Result<(), Fault> {
        self.require_factors()?;
        Ok(self.workspace.multiply_by_norm(x)?)
    }

    fn require_factors(&self) -> Result<(), Fault> {
        if self.workspace.is_factorized() { Ok(()) } else { Err(Fault::NotSolved) }
    }

    /// # Safety
    /// Each array is NULL or as long as the import says; the rest as for [`Handle::call`].
    pub unsafe fn solve<I: Int>(
        package: &str,
        data: *mut *mut c_void,
        status: *mut I,
        n: I,
        problem: Problem<T>,
    ) {
        let body = |session: &mut Self| {
            (session.summary, session.outcome) =
                (Summary::default(), [false, matches!(problem.limit, Limit::Regularised { .. })]);
            session.workspace.log.clear();
            if problem.h.is_some() {
                session.workspace.forget_values()
            } else {
                session.require_factors()?
            }
            let (n, count) =
                (session.order(n.into())?, session.h.as_ref().map_or(0, |h| h.matrix.expected_values()));
            if problem.x.is_null() {
                return Err(Fault::Null("x"));
            }
            // SAFETY: the caller's promise. x is borrowed only after the inputs, which it may overlap.
            unsafe {
                let h = problem.h.map(|h| values("H_val", h, count)).transpose()?;
                session.solve_arrays(h, array("c", problem.c, n)?, problem.constant, problem.limit)?;
                output("x", problem.x, n)?.write(0, session.workspace.x());
            }
            Ok(SUCCESS)
        };
        // SAFETY: the caller's promise.
        unsafe { Handle::work(package, data, status, body) }
    }

    fn solve_arrays(
        &mut self,
        values: Option<&[T]>,
        c: &[T],
        constant: T,
        limit: Limit<T>,
    ) -> Result<(), Fault> {
        let (watch, settings, h) =
            (Stopwatch::start(c.len()), &self.settings, self.h.as_mut().map_err(|fault| *fault)?);
        limit.require_weight()?;
        limit.check()?;
        require(constant.is_finite(), "f", constant.wide(), "finite")?;
        if let Some(values) = values {
            settings.solver.check().inspect_err(|_| self.summary.unknown_solver = true)?;
            h.matrix.load(values, false)?;
            let mut options = settings.options;
            options.threads = self.threads;
            self.workspace.factorize(h.matrix.view(), &options)?;
        }
        let outcome = self.workspace.solve(h.matrix.view(), limit, c);
        if let Some(file) = settings.problem_file.filter(|_| outcome.is_ok()) {
            let [curvatures, gradient] = self.workspace.diagonal_problem();
            let visit = |entry: &mut dyn FnMut(usize, usize, T)| {
                curvatures.iter().enumerate().for_each(|(i, &value)| entry(i, i, value))
            };
            write_problem(&file, &settings.printer, limit, constant, gradient, &visit);
        }
        let log = &self.workspace.log;
        self.summary = Summary {
            constant,
            order: c.len(),
            entries: h.matrix.expected_values(),
            upper: h.upper,
            gradient_size: max_abs(c),
            times: watch.stop([Default::default(), log.analysis_time, log.factorization_time]),
            ..Summary::default()
        };
        self.outcome[0] = outcome.is_ok();
        print(&settings.printer, limit, log, &self.summary, outcome.is_ok());
        Ok(outcome.map(drop)?)
    }

    /// The record of the latest call, whether it succeeded and was regularised, and the modified blocks.
    pub fn results(&mut self) -> (&Log<T>, &Summary<T>, [bool; 2], [usize; 2]) {
        let modified = self.workspace.modified();
        (&self.workspace.log, &self.summary, self.outcome, modified)
    }
}
