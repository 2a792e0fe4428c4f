//! The state behind a trs or rqs handle, and GALAHAD's meaning of its controls and results.

use super::clock::{Stopwatch, Times};
use super::progress;
use crate::capi::boundary::{Package, Session, size};
use crate::capi::output::Printer;
use crate::capi::status::Fault;
use crate::capi::text::Word;
use crate::direct::{Change, Log, Options, Workspace};
use crate::error::{Error, require};
use crate::factor::Matrices;
use crate::kernels::max_abs;
use crate::matrix::{Rectangular, Symmetric};
use crate::real::Real;
use crate::secular::Limit;

/// The linear solvers of every GALAHAD release. Each of them, and a blank name, means `auto`.
const SOLVERS: [&str; 19] = [
    "auto",
    "",
    "slblt",
    "ssids",
    "sytr",
    "potr",
    "pbtr",
    "sils",
    "ma27",
    "ma57",
    "ma77",
    "ma86",
    "ma87",
    "ma97",
    "mumps",
    "pastix",
    "pardiso",
    "mkl_pardiso",
    "wsmp",
];

/// A control struct in the solver's terms.
#[derive(Clone, Copy)]
pub struct Settings<T> {
    pub options: Options<T>,
    /// An error in x that is good enough whatever the radius.
    pub absolute_tolerance: T,
    pub one_based: bool,
    pub equality: bool,
    pub dense_factorization: i64,
    /// Whether H, M and A are said to be unchanged.
    pub unchanged: [bool; 3],
    pub definite_solver: Word,
    pub symmetric_solver: Word,
    pub printer: Printer,
    pub problem_file: Option<Word>,
}

pub struct Imported<T> {
    pub matrix: Symmetric<T>,
    /// How many entries were given above the diagonal.
    pub upper: usize,
}

/// How many values each array of a solve has. M and A may be out of use.
pub struct Sizes {
    pub n: usize,
    pub h: usize,
    pub m: Option<usize>,
    pub a: Option<usize>,
}

pub struct Problem<'a, T> {
    pub limit: Limit<T>,
    pub constant: T,
    pub c: &'a [T],
    pub h: &'a [T],
    pub m: Option<&'a [T]>,
    pub a: Option<&'a [T]>,
}

/// What inform is filled from, beside the solver's own log.
#[derive(Clone, Copy, Default)]
pub struct Summary<T> {
    pub constant: T,
    pub times: Times,
    pub order: usize,
    pub entries: usize,
    pub upper: usize,
    pub gradient_size: T,
    pub unknown_solver: bool,
    /// Whether a dense engine ran, or was asked for and found nothing off the diagonal.
    pub dense: bool,
    /// The limit, if the history is to hold only the trials that fell short of it.
    pub short_of: Option<Limit<T>>,
}

pub struct Direct<T> {
    package: Package,
    pub settings: Settings<T>,
    /// Each matrix, or the fault that its import had.
    h: Result<Imported<T>, Fault>,
    m: Result<Option<Imported<T>>, Fault>,
    a: Result<Option<Rectangular<T>>, Fault>,
    /// Whether M and A were in use in the latest solve.
    used: [bool; 2],
    workspace: Workspace<T>,
    summary: Summary<T>,
}

impl<T: Real> Session for Direct<T> {
    const PRECISION: u64 = size_of::<T>() as u64;

    fn printer(&self) -> &Printer {
        &self.settings.printer
    }

    fn recover(&mut self) {
        self.workspace = Workspace::default();
    }
}

impl<T: Real> Direct<T> {
    pub fn new(package: Package, settings: Settings<T>) -> Self {
        let (workspace, summary) = Default::default();
        Self {
            package,
            settings,
            h: Err(Fault::NotImported),
            m: Ok(None),
            a: Ok(None),
            used: [false; 2],
            workspace,
            summary,
        }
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
            return Err(Fault::SizeChanged { n, expected });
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
        match problem.limit {
            Limit::Regularised { weight, .. } => {
                require(weight > T::zero(), "weight", weight.wide(), "positive")?
            }
            Limit::Radius(radius) | Limit::Sphere(radius) => {
                options.tolerance = options.tolerance.max(settings.absolute_tolerance / radius);
                problem.limit = if settings.equality { Limit::Sphere(radius) } else { Limit::Radius(radius) };
            }
        }
        problem.limit.check()?;
        require(problem.constant.is_finite(), "f", problem.constant.wide(), "finite")?;
        self.check_solver_name(problem.a.is_some())?;
        self.load(&problem)?;
        let assembly = watch.elapsed();

        let h = self.h.as_ref().map_err(|fault| *fault)?;
        let m = self.m.as_ref().ok().and_then(Option::as_ref).filter(|_| problem.m.is_some());
        let a = self.a.as_ref().ok().and_then(Option::as_ref).filter(|_| problem.a.is_some());
        let (matrices, settings) = (
            Matrices { h: h.matrix.view(), m: m.map(|m| m.matrix.view()), a: a.map(Rectangular::view) },
            &self.settings,
        );
        progress::write_problem(settings, &h.matrix, &problem);
        let outcome = self.workspace.solve(matrices, problem.limit, &options, problem.c);

        // GALAHAD has three modes, and two of its results depend on which it would have used.
        let diagonal = h.matrix.is_given_as_diagonal() && m.is_none() && a.is_none();
        let dense = options.force_dense
            || (settings.dense_factorization != 0 && (n <= 100 || h.matrix.pattern.is_full()));
        let sparse_mode = !diagonal && !dense;
        let log = &self.workspace.log;
        self.summary = Summary {
            constant: problem.constant,
            order: n,
            entries: problem.h.len() + problem.m.map_or(n, <[T]>::len) + problem.a.map_or(0, <[T]>::len),
            upper: h.upper + m.map_or(0, |m| m.upper),
            gradient_size: max_abs(problem.c),
            unknown_solver: false,
            dense: log.shape.dense || (options.force_dense && !diagonal),
            short_of: (sparse_mode || a.is_some() || self.package == Package::Rqs).then_some(problem.limit),
            times: watch.stop([assembly, log.analysis_time, log.factorization_time]),
        };
        progress::print(self.package, &settings.printer, problem.limit, log, &self.summary, outcome.is_ok());
        outcome.map(drop).map_err(|error| {
            if error == Error::Unbounded && sparse_mode { Fault::NotDefinite } else { error.into() }
        })
    }

    fn check_solver_name(&mut self, constrained: bool) -> Result<(), Fault> {
        let (field, name) = match constrained {
            true => ("symmetric_linear_solver", self.settings.symmetric_solver),
            false => ("definite_linear_solver", self.settings.definite_solver),
        };
        self.summary.unknown_solver = !SOLVERS.iter().any(|known| name.is(known));
        if self.summary.unknown_solver { Err(Fault::UnknownSolver { field, name }) } else { Ok(()) }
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

    /// The record of the latest solve, with the pole and the semi-bandwidth of H.
    pub fn results(&mut self) -> (&Log<T>, &Summary<T>, T, usize) {
        let pole = self.workspace.pole().max(T::zero());
        let bandwidth = self.h.as_ref().map_or(0, |h| h.matrix.pattern.bandwidth());
        (&self.workspace.log, &self.summary, pole, bandwidth)
    }
}
