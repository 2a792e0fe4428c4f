//! The iteration table and the Ritz file.

use super::settings::Settings;
use crate::capi::output::{Es, Sheet};
use crate::krylov::Machine;
use crate::real::Number;
use crate::secular::Limit;
use std::fmt::Write;

#[derive(Default)]
pub struct Progress {
    /// The revision of the estimates that was shown last.
    shown: usize,
    /// Whether the Ritz file has been begun, so that later solves append to it.
    appending: bool,
}

impl Progress {
    pub fn begin<T: Number>(&mut self, settings: &Settings<T>, n: usize, limit: Limit<T>) {
        let (printer, name) = (&settings.printer, settings.printer.package);
        let (Limit::Radius(size) | Limit::Sphere(size) | Limit::Regularised { weight: size, .. }) = limit;
        let (size, what) =
            (Es(size), if matches!(limit, Limit::Regularised { .. }) { "weight" } else { "radius" });
        self.shown = 0;
        let [relative, absolute] =
            [settings.options.relative_tolerance, settings.options.absolute_tolerance].map(Es);
        printer.say(
            1,
            format_args!(
                "{name}: n = {n}, {what} = {size:.4}, tolerance = max({relative:.2} |c|, {absolute:.2})"
            ),
        );
        printer.say(1, format_args!("  iter        objective   residual        |x|  multiplier"));
        if let Some(file) = &settings.ritz_file {
            Sheet::write(file, self.appending, printer, |sheet| writeln!(sheet, " {name} {n} {size}"));
            self.appending = true;
        }
    }

    /// Shows the solver's estimates if they are new.
    pub fn show<T: Number>(&mut self, settings: &Settings<T>, machine: &mut Machine<T>, done: bool) {
        let (printer, report, k) = (&settings.printer, machine.estimate(), machine.order());
        let objective = report.regularised_objective + settings.options.tuning.constant;
        let [objective, residual, norm, multiplier] =
            [objective, report.residual, report.norm, report.multiplier].map(Es);
        if std::mem::replace(&mut self.shown, machine.revision()) != machine.revision() {
            printer
                .say(1, format_args!("{k:6} {objective:16.8} {residual:10.2} {norm:10.2} {multiplier:11.4}"));
            if printer.level >= 2 && k > 0 {
                let [pivot, _, rayleigh] = machine.curvature().map(Es);
                let leftmost = Es(machine.leftmost().unwrap_or(T::nan()));
                printer.say(2, format_args!("       pivot {pivot:.4}, Rayleigh quotient {rayleigh:.4}, leftmost Ritz value {leftmost:.4}"));
            }
            if let Some(file) = &settings.ritz_file
                && let Ok((coupling, values)) = machine.ritz_values()
            {
                Sheet::write(file, true, printer, |sheet| {
                    writeln!(sheet, " {k} {multiplier} {} {residual}", Es(coupling))?;
                    values.iter().try_for_each(|&value| write!(sheet, " {}", Es(value)))?;
                    writeln!(sheet)
                });
            }
        }
        if done {
            let place = if report.hard_case {
                "hard case"
            } else if report.binding {
                "limit binds"
            } else {
                "interior"
            };
            printer.say(
                1,
                format_args!(
                    "{}: {place}; objective {objective:.8} after {} products",
                    settings.printer.package, report.products
                ),
            );
        }
    }
}
