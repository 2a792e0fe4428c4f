//! One solve from start to end: the quick way, the careful way if that refuses, and the check.

use super::certificate::{Report, examine};
use super::compression::Compression;
use super::ladder::Ladder;
use super::normal::Normal;
use super::problem::{Problem, Sizes};
use crate::direct::{Change, Log, Options, timed};
use crate::error::{Error, Result, require_size};
use crate::factor::Metric;
use crate::kernels::{norm, require_finite, scale};
use crate::matrix::{RectangularRef, SymmetricRef};
use crate::memory::{Buffer, Slot};
use crate::real::Number;
use crate::secular::{Limit, Root};

/// All that is kept between solves, apart from the matrices themselves.
#[derive(Default)]
pub(crate) struct Workspace<T> {
    change: Change,
    sizes: Sizes<T>,
    methods: Methods<T>,
    /// x, a vector of n entries, and one of m.
    vectors: Buffer<T>,
    pub log: Log<T>,
    pub report: Report<T>,
}

#[derive(Default)]
struct Methods<T> {
    normal: Slot<Normal<T>>,
    compression: Slot<Compression<T>>,
    ladder: Slot<Ladder<T>>,
}

#[derive(Clone, Copy, PartialEq)]
enum Way {
    Quick,
    Careful,
}

impl<T: Number> Workspace<T> {
    pub fn note(&mut self, change: Change) {
        if change > self.change {
            self.change = change;
        }
    }

    /// The latest solution, or the last trial point if the work limit was reached.
    pub fn x(&self) -> &[T] {
        &self.vectors[..self.sizes.units.len()]
    }

    pub fn forget_solve(&mut self) {
        self.log.clear();
        self.report = Report::default();
    }

    /// A has n columns.
    pub fn solve(
        &mut self,
        (a, n): (RectangularRef<T>, usize),
        s: Option<SymmetricRef<T>>,
        limit: Limit<T>,
        options: &Options<T>,
        b: &[T],
    ) -> Result<Report<T>> {
        self.forget_solve();
        limit.check()?;
        require_size("b", b.len(), a.count())?;
        require_finite("b", b)?;
        self.log.reserve()?;
        self.vectors.resize(2 * n + b.len(), "work vectors")?;
        let (x, work) = self.vectors.split_at_mut(n);
        if self.change == Change::Structure {
            self.methods = Methods::default();
            self.sizes.forget_structure();
        }
        if self.change >= Change::Values {
            self.change = Change::Values;
            self.methods.normal.get().into_iter().for_each(Normal::forget_values);
            self.sizes.take(a, s, x, options.workers())?;
        }
        self.change = Change::Nothing;

        let (problem, log) =
            (Problem { a, metric: Metric(s), b, sizes: &self.sizes, options }, &mut self.log);
        let mut outcome = Ok(());
        for way in [Way::Quick, Way::Careful] {
            let found = self.methods.solve(way, problem, limit, log, x, &mut work[..n]);
            let root = match found {
                Err(Error::WorkLimit) => Ok(Root { multiplier: log.report.multiplier, ..Root::default() }),
                _ => found,
            };
            outcome = root.and_then(|root| {
                let (report, verdict) = examine(problem, limit, root, x, work);
                self.report = report;
                found.and(verdict)
            });
            self.report.factorizations = log.report.factorizations;
            if !matches!(outcome, Err(Error::IllConditioned | Error::Overflow | Error::Unbounded)) {
                break;
            }
        }
        outcome.map(|()| self.report)
    }
}

impl<T: Number> Methods<T> {
    /// A sphere is first taken as a region. Only if x is inside does λ go below 0.
    fn solve(
        &mut self,
        way: Way,
        problem: Problem<T>,
        limit: Limit<T>,
        log: &mut Log<T>,
        x: &mut [T],
        scratch: &mut [T],
    ) -> Result<Root<T>> {
        let (n, region) =
            (x.len(), if let Limit::Sphere(radius) = limit { Limit::Radius(radius) } else { limit });
        x.fill(T::zero());
        scratch.fill(T::zero());
        problem.a.add_transposed(scratch, problem.b);
        scratch.iter_mut().zip(&problem.sizes.units[..]).for_each(|(entry, &unit)| *entry *= unit);
        let gradient = norm(scratch);
        let mut quickly = |limit: Limit<T>, log: &mut Log<T>, x: &mut [T], scratch: &mut [T]| {
            let analyse =
                || timed(&mut log.analysis_time, || Normal::analyse(problem.a, problem.metric.0, n));
            self.normal.get_or_make(analyse, "workspace")?.solve(problem, limit, gradient, log, x, scratch)
        };
        let mut root = if problem.sizes.a == T::zero() || (gradient == T::zero() && limit == region) {
            x[0] = if limit == region { T::zero() } else { T::one() };
            Root {
                multiplier: region.floor(),
                length: region.length_at(T::zero()),
                binding: limit != region,
                ..Root::default()
            }
        } else if way == Way::Quick {
            quickly(region, log, x, scratch)?
        } else {
            let mut problem = problem;
            if Compression::suits(problem.a, n) {
                (problem.a, problem.b) = self
                    .compression
                    .get_or_make(|| Compression::new(n), "workspace")?
                    .compress(problem.a, problem.b);
            }
            let analyse = || timed(&mut log.analysis_time, || Ladder::analyse(problem, n));
            let ladder = self.ladder.get_or_make(analyse, "workspace")?;
            let root = ladder.solve(problem, region, gradient, log, x)?;
            match limit {
                Limit::Sphere(radius) if !root.binding => {
                    ladder.reach_sphere(problem, radius, x).unwrap_or(root)
                }
                _ => root,
            }
        };
        if limit != region && !root.binding {
            root = quickly(limit, log, x, scratch)?;
        }
        let length = problem.metric.length(scratch, x);
        if root.binding && length > T::zero() {
            scale(x, root.length / length);
        }
        Ok(root)
    }
}
