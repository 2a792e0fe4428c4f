//! The table of trials and the problem file.

use super::settings::Summary;
use crate::capi::output::{Es, Printer, Sheet};
use crate::capi::text::Word;
use crate::direct::Log;
use crate::real::Number;
use crate::secular::Limit;
use std::fmt::Write;

pub fn print<T: Number>(
    printer: &Printer,
    limit: Limit<T>,
    log: &Log<T>,
    summary: &Summary<T>,
    solved: bool,
) {
    if printer.level < 1 {
        return;
    }
    let (name, report, es) = (printer.package, log.report, Es);
    printer.say(1, format_args!("{name}: n = {}, engine: {}", summary.order, log.shape.name));
    printer.say(1, format_args!(" trial              multiplier                |x|         wanted |x|"));
    let last = solved.then_some([report.multiplier, report.norm]);
    for ([multiplier, length], k) in log.trials.iter().copied().chain(last).zip(1..) {
        let (shift, wanted) = (es(multiplier), es(limit.length_at(multiplier)));
        match length.is_nan() {
            true => printer.say(1, format_args!("{k:6} {shift:23.15}   not positive definite")),
            false => printer.say(1, format_args!("{k:6} {shift:23.15} {:18.10} {wanted:18.10}", es(length))),
        }
    }
    if solved {
        let interior = matches!(limit, Limit::Radius(_)) && report.multiplier == T::zero();
        let place = if report.hard_case {
            "hard case"
        } else if interior {
            "interior"
        } else {
            "limit binds"
        };
        let objective = es(report.regularised_objective + summary.constant);
        printer.say(
            1,
            format_args!(
                "{name}: {place}; objective {objective:.8} after {} factorizations",
                report.factorizations
            ),
        );
    }
    printer.say(
        2,
        format_args!(
            "largest entry of c {:.2}, of the residual {:.2}; {} entries in the factor",
            es(summary.gradient_size),
            es(report.residual),
            log.shape.entries
        ),
    );
    let [total, assemble, analyse, factorize, solve] = summary.times.wall.map(Es);
    printer.say(2, format_args!("seconds: {total:.2} = assemble {assemble:.2} + analyse {analyse:.2} + factorize {factorize:.2} + solve {solve:.2}"));
}

/// Shows its argument the row, the column and the value of each entry.
type Entries<'a, T> = &'a dyn Fn(&mut dyn FnMut(usize, usize, T));

/// Writes the sizes, the scalars, and the nonzeros of c and H with indices from 1.
pub fn write_problem<T: Number>(
    file: &Word,
    printer: &Printer,
    limit: Limit<T>,
    constant: T,
    c: &[T],
    visit_h: Entries<T>,
) {
    let es = Es;
    let gradient = || c.iter().zip(1..).filter(|&(&value, _)| value != T::zero());
    let mut count = 0;
    visit_h(&mut |_, _, value| count += usize::from(value != T::zero()));
    Sheet::write(file, false, printer, |sheet| {
        writeln!(sheet, " {} {} {count}", c.len(), gradient().count())?;
        match limit {
            Limit::Radius(radius) | Limit::Sphere(radius) => write!(sheet, " {}", es(radius)),
            Limit::Regularised { weight, power } => write!(sheet, " {} {}", es(power), es(weight)),
        }?;
        writeln!(sheet, " {}", es(constant))?;
        let mut outcome =
            gradient().try_for_each(|(&value, i): (_, usize)| writeln!(sheet, " {i} {}", es(value)));
        visit_h(&mut |i, j, value| {
            if value != T::zero() {
                outcome = outcome.and_then(|()| writeln!(sheet, " {} {} {}", i + 1, j + 1, es(value)));
            }
        });
        outcome
    });
}
