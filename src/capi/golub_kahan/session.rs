//! The state behind an lstr, lsrt or l2rt handle, and GALAHAD's meaning of each entry and exit.

use super::settings::Settings;
use crate::capi::distributed::{has_parted, share};
use crate::capi::handle::Session;
use crate::capi::output::{Es, Printer};
use crate::capi::status::{ADD_PRODUCT, ADD_TRANSPOSED, Fault, LSTR_RESTART, START, SUCCESS};
use crate::error::Error;
use crate::golub_kahan::{Arrays, Goal, Machine, Report, Request, Searches, Stop};
use crate::real::Number;
use crate::space::Space;

pub struct GolubKahan<T> {
    /// For the next solve, and of the latest.
    settings: Settings<T>,
    current: Settings<T>,
    /// The radius of the latest solve, or 0.
    radius: T,
    has_started: bool,
    machine: Machine<T>,
}

impl<T: Number> Session for GolubKahan<T> {
    type Number = T;
    type Settings = Settings<T>;

    fn new(mut settings: Settings<T>) -> Self {
        // So it is in GALAHAD for a caller who never imports the controls.
        settings.options.relative_tolerance = T::epsilon();
        Self {
            settings,
            current: settings,
            radius: T::zero(),
            has_started: false,
            machine: Machine::default(),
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

impl<T: Number> GolubKahan<T> {
    pub fn distribute(&mut self, space: Space<T>) {
        self.machine.replace_space(space);
    }

    /// One call of `*_solve_problem`. The arrays are looked at only once m and n are known to be right, and it is
    /// known whether a solve is starting.
    pub fn enter<'a>(
        &mut self,
        entry: i64,
        sizes: [i64; 2],
        goal: Goal<T>,
        vectors: impl FnOnce(bool) -> Result<Arrays<'a, T>, Fault>,
    ) -> Result<i64, Fault> {
        let outcome = self.advance(entry, sizes, goal, vectors);
        if has_parted(self.machine.space(), outcome) {
            self.machine.clear();
            self.has_started = true;
        }
        outcome
    }

    fn advance<'a>(
        &mut self,
        entry: i64,
        sizes: [i64; 2],
        goal: Goal<T>,
        vectors: impl FnOnce(bool) -> Result<Arrays<'a, T>, Fault>,
    ) -> Result<i64, Fault> {
        let restart = entry == LSTR_RESTART && self.settings.can_restart;
        let starting = entry == START || restart || !self.has_started;
        let kept = self.machine.sizes_to_keep(starting).filter(|_| restart || !starting);
        let checked = if entry <= 0 || (!starting && kept.is_none()) {
            Err(Error::NotStarted.into())
        } else {
            Fault::require_sizes(sizes, kept.unwrap_or(sizes.map(|size| size as usize)))
                .and_then(|()| vectors(starting))
        };
        let checked =
            checked.and_then(|arrays| Ok(if starting { goal.check().map(|()| arrays)? } else { arrays }));
        let mut arrays = checked
            .inspect_err(|_| self.machine.abandon())
            .map_err(|fault| share(self.machine.space(), fault))?;
        let request = if starting {
            self.start(goal, restart, &mut arrays)?
        } else {
            let has_stepped = self.current.options.watched && self.machine.completes_a_step();
            let request = self.machine.resume(&mut arrays)?;
            if has_stepped {
                self.print_row();
            }
            request
        };
        match request {
            Request::Forward => Ok(ADD_PRODUCT),
            Request::Transposed => Ok(ADD_TRANSPOSED),
            Request::Done => self.conclude(),
        }
    }

    fn start(&mut self, goal: Goal<T>, restart: bool, arrays: &mut Arrays<T>) -> Result<Request, Error> {
        (self.current, self.radius, self.has_started) =
            (self.settings, goal.radius().unwrap_or(T::zero()), true);
        if self.machine.space().rank() > 0 {
            (self.current.printer.level, self.current.options.watched) = (0, false);
        }
        let request = self.machine.start(goal, &self.current.options, restart, arrays);
        let (printer, space) = (&self.current.printer, self.machine.space());
        printer.say(1, format_args!("{}: m = {}, n = {}", printer.package, space.rows(), space.len()));
        printer.say(1, format_args!("  iter        objective        |r|   residual        |x|  multiplier"));
        request
    }

    fn print_row(&mut self) {
        let (report, printer) = (self.machine.report(), &self.current.printer);
        let [objective, misfit, residual, norm, multiplier] =
            [report.objective, report.misfit, report.residual, report.norm, report.multiplier].map(Es);
        if self.current.rows.include(report.steps) {
            printer.say(
                1,
                format_args!(
                    "{:6} {objective:16.8} {misfit:10.2} {residual:10.2} {norm:10.2} {multiplier:11.4}",
                    report.steps
                ),
            );
            printer.say(2, format_args!("       {} trial multipliers so far", self.machine.searches().total));
        }
    }

    fn conclude(&mut self) -> Result<i64, Fault> {
        let (report, printer) = (self.machine.report(), &self.current.printer);
        printer.say(
            1,
            format_args!(
                "{}: objective {:.8} after {} products",
                printer.package,
                Es(report.objective),
                report.products
            ),
        );
        match report.stop {
            Stop::Boundary => Err(Fault::StoppedAtBoundary),
            Stop::TimeLimit => Err(Fault::OutOfTime),
            // GALAHAD takes a limit for an error only if it leaves x inside the region, or allows nothing.
            Stop::StepLimit if report.norm < self.radius || report.norm == T::zero() => {
                Err(Error::WorkLimit.into())
            }
            Stop::StepLimit | Stop::Converged => Ok(SUCCESS),
        }
    }

    /// There is no report before the first solve.
    pub fn results(&mut self) -> (Option<Report<T>>, Searches) {
        (self.has_started.then(|| self.machine.report()), self.machine.searches())
    }
}
