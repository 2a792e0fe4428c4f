//! The state behind a gltr or glrt handle, and GALAHAD's meaning of each entry and exit.

use super::progress::Progress;
use super::settings::Settings;
use crate::capi::distributed::{has_parted, share};
use crate::capi::handle::Session;
use crate::capi::output::Printer;
use crate::capi::status::{Fault, MULTIPLY, PRECONDITION, START, SUCCESS};
use crate::error::{Error, require};
use crate::krylov::{Arrays, Machine, Mode, Report, Request, Stop};
use crate::real::Number;
use crate::secular::Limit;
use crate::space::Space;

/// What inform is filled from.
pub struct Summary<T> {
    /// With the constant in the objectives.
    pub report: Report<T>,
    pub second_pass: usize,
    pub leftmost: T,
    /// `piv`, `curv` and `rayleigh`.
    pub curvature: [T; 3],
}

pub struct Krylov<T> {
    /// For the next solve.
    settings: Settings<T>,
    require_global: bool,
    machine: Machine<T>,
    /// The settings and limit of the solve that the machine holds.
    current: Option<(Settings<T>, Limit<T>)>,
    has_started: bool,
    progress: Progress,
}

impl<T: Number> Session for Krylov<T> {
    type Number = T;
    type Settings = Settings<T>;

    fn new(mut settings: Settings<T>) -> Self {
        // So it is in GALAHAD for a caller who never imports the controls.
        settings.options.relative_tolerance = T::epsilon();
        Self {
            settings,
            require_global: false,
            machine: Machine::default(),
            current: None,
            has_started: false,
            progress: Progress::default(),
        }
    }

    fn configure(&mut self, settings: Settings<T>) {
        self.settings = settings;
    }

    fn printer(&self) -> &Printer {
        &self.settings.printer
    }

    fn recover(&mut self) {
        self.machine.clear();
    }

    fn rank(&self) -> Option<usize> {
        self.machine.space().is_distributed().then(|| self.machine.space().rank())
    }
}

impl<T: Number> Krylov<T> {
    pub fn require_global(&mut self, required: bool) {
        self.require_global = required;
    }

    pub fn distribute(&mut self, space: Space<T>) {
        self.machine.replace_space(space);
        self.current = None;
    }

    /// One call of `*_solve_problem`. The arrays are looked at only once n is known to be right,
    /// and it is known whether a solve is starting.
    pub fn enter<'a>(
        &mut self,
        entry: i64,
        n: i64,
        limit: Limit<T>,
        vectors: impl FnOnce(bool) -> Result<Arrays<'a, T>, Fault>,
    ) -> Result<i64, Fault> {
        let outcome = self.advance(entry, n, limit, vectors);
        if has_parted(self.machine.space(), outcome) {
            self.machine.clear();
            (self.current, self.has_started) = (None, true);
        }
        outcome
    }

    fn advance<'a>(
        &mut self,
        entry: i64,
        n: i64,
        limit: Limit<T>,
        vectors: impl FnOnce(bool) -> Result<Arrays<'a, T>, Fault>,
    ) -> Result<i64, Fault> {
        let restart = entry == self.settings.restart_entry;
        let starting = entry == START || restart || !self.has_started;
        let kept = self.machine.len_to_keep(starting).filter(|_| restart || !starting);
        let expected = kept.unwrap_or(n as usize);
        let checked = if self.settings.refuses_low_entries && entry <= 0 {
            Err(Error::NotStarted.into())
        } else if !starting && kept.is_none() {
            return Err(share(self.machine.space(), Error::NotStarted.into()));
        } else if n != expected as i64 {
            Err(Fault::SizeChanged { name: "n", given: n, expected })
        } else {
            vectors(starting)
        };
        let mut vectors = checked
            .inspect_err(|_| self.machine.abandon())
            .map_err(|fault| share(self.machine.space(), fault))?;
        let outcome = if starting {
            self.start(restart, limit, &mut vectors)
        } else {
            self.machine.resume(&mut vectors)
        };
        let Some((settings, limit)) = &self.current else { return Err(Error::NotStarted.into()) };
        if settings.options.tuning.watched && !has_parted(self.machine.space(), outcome.map_err(Fault::from))
        {
            self.progress.show(settings, &mut self.machine, outcome == Ok(Request::Done));
        }
        let report = match outcome? {
            Request::Precondition => return Ok(PRECONDITION),
            Request::Multiply => return Ok(MULTIPLY),
            Request::Done => self.machine.report(),
        };
        match report.stop {
            Stop::Boundary => Err(Fault::StoppedAtBoundary),
            Stop::ObjectiveFloor => Err(Fault::BelowMinimum),
            // GALAHAD takes a limit for an error only if it leaves x inside the region, or allows nothing.
            Stop::ProductLimit => {
                let inside = matches!(limit, Limit::Radius(_)) && !report.binding;
                let nothing = settings.options.max_products == Some(0) && limit.fixed().is_none();
                if inside || nothing { Err(Error::WorkLimit.into()) } else { Ok(SUCCESS) }
            }
            Stop::Converged => Ok(SUCCESS),
        }
    }

    fn start(&mut self, restart: bool, limit: Limit<T>, vectors: &mut Arrays<T>) -> Result<Request, Error> {
        let mut settings = self.settings;
        if self.machine.space().rank() > 0 {
            (settings.printer.level, settings.ritz_file) = (0, None);
        }
        let limit = match limit {
            Limit::Radius(radius) if settings.equality => Limit::Sphere(radius),
            _ => limit,
        };
        settings.options.require_global = self.require_global;
        let has_ritz_values = !settings.options.steihaug_toint && limit.fixed().is_none();
        let resumed = restart && self.machine.len_to_keep(true).is_some();
        settings.ritz_file = settings.ritz_file.filter(|_| has_ritz_values && !resumed);
        settings.options.tuning.watched = settings.printer.level > 0 || settings.ritz_file.is_some();
        (self.current, self.has_started) = (Some((settings, limit)), true);
        require(
            settings.options.tuning.constant.is_finite(),
            "control.f_0",
            settings.options.tuning.constant.wide(),
            "finite",
        )
        .map_err(|error| self.machine.refuse(error))?;
        let request = self.machine.start(
            limit,
            &settings.options,
            Mode { preconditioned: settings.preconditioned, restart },
            vectors,
        );
        if limit.check().is_ok() {
            self.progress.begin(&settings, self.machine.space().len(), limit);
        }
        request
    }

    pub fn summary(&mut self) -> Summary<T> {
        let machine = &mut self.machine;
        let mut summary = Summary {
            report: machine.report(),
            second_pass: 0,
            leftmost: T::max_value(),
            curvature: machine.curvature(),
        };
        let Some((settings, limit)) = self.current else { return summary };
        let report = &mut summary.report;
        report.objective += settings.options.tuning.constant;
        report.regularised_objective += settings.options.tuning.constant;
        let all_stored = settings.options.tuning.least_stored >= report.dimension + 2;
        summary.second_pass = match limit {
            Limit::Regularised { .. } => report.dimension,
            _ if report.binding => report.dimension.saturating_sub(usize::from(!all_stored)),
            _ => 0,
        };
        if report.binding || settings.options.require_global {
            let cap = if matches!(limit, Limit::Radius(_)) && !settings.options.require_global {
                T::zero()
            } else {
                T::max_value()
            };
            summary.leftmost = machine.leftmost().map_or(T::max_value(), |leftmost| leftmost.min(cap));
        }
        summary
    }
}
