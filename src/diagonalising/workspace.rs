//! The factorization, and each solve with it.

use super::modes::Modes;
use super::options::Options;
use crate::direct::{Log, Report, timed};
use crate::error::{Error, Result, require_size};
use crate::factor::Shape;
use crate::kernels::{axpy, dot, max_abs, norm, require_finite};
use crate::matrix::SymmetricRef;
use crate::memory::{Buffer, Slot};
use crate::real::Number;
use crate::secular::{Limit, Root, Secular, Tridiagonal};

/// The residual may be this many times the tolerance, or √ε, of its terms.
const MARGIN: f64 = 100.0;

#[derive(Default)]
pub(crate) struct Workspace<T> {
    modes: Slot<Modes<T>>,
    is_factorized: bool,
    tolerance: T,
    /// The largest entry of H.
    size: T,
    /// x, the gradient in the modes, and two scratch vectors.
    vectors: Buffer<T>,
    /// The modes by their eigenvalue: 1, then −1, and then any other. The first two runs end here.
    sorted: Buffer<usize>,
    ends: [usize; 2],
    secular: Secular<T>,
    shape: Shape,
    pub log: Log<T>,
}

impl<T: Number> Workspace<T> {
    pub fn forget_structure(&mut self) {
        (self.modes, self.is_factorized) = (Slot::default(), false);
    }

    pub fn forget_values(&mut self) {
        self.is_factorized = false;
    }

    pub fn x(&self) -> &[T] {
        &self.vectors[..self.sorted.len()]
    }

    pub fn factorize(&mut self, h: SymmetricRef<T>, options: &Options<T>) -> Result<()> {
        let (n, log) = (h.order(), &mut self.log);
        (self.is_factorized, self.tolerance, self.size) =
            (false, options.tolerance.min(T::of(0.01)), max_abs(h.values));
        log.reserve()?;
        self.vectors.resize(4 * n, "work vectors")?;
        self.sorted.resize(n, "work vectors")?;
        let modes =
            self.modes.get_or_make(|| timed(&mut log.analysis_time, || Modes::analyse(h)), "workspace")?;
        timed(&mut log.factorization_time, || modes.factorize(h, options))?;
        let (values, sorted, mut end) = (modes.values(), &mut self.sorted[..], 0);
        let class_of = |value: T| if value.abs() == T::one() { usize::from(value < T::zero()) } else { 2 };
        for class in 0..3 {
            for i in (0..n).filter(|&i| class_of(values[i]) == class) {
                (sorted[end], end) = (i, end + 1);
            }
            self.ends.get_mut(class).into_iter().for_each(|place| *place = end);
        }
        let (statistics, depth) = modes.statistics();
        let count = |test: fn(&T) -> bool| values.iter().filter(|value| test(value)).count();
        self.shape = Shape {
            entries: statistics.entries.max(n),
            excess_negative: count(|&value| value < T::zero()),
            zero: count(|&value| value == T::zero()),
            ..Shape::of_fronts(if h.is_diagonal() { "diagonal" } else { "indefinite" }, n, statistics, depth)
        };
        (log.report.factorizations, self.is_factorized) = (1, true);
        self.secular.solution_mut(n - self.ends[1] + 2).map(drop)
    }

    fn factorized(&mut self) -> Result<&mut Modes<T>> {
        self.modes.get().filter(|_| self.is_factorized).ok_or(Error::NotStarted)
    }

    pub fn multiply_by_norm(&mut self, x: &mut [T]) -> Result<()> {
        let modes = self.factorized()?;
        require_size("x", x.len(), modes.values().len())?;
        modes.multiply_by_norm(x);
        Ok(())
    }

    /// H is the matrix that was factorized.
    pub fn solve(&mut self, h: SymmetricRef<T>, limit: Limit<T>, c: &[T]) -> Result<Report<T>> {
        let n = self.factorized()?.values().len();
        limit.check()?;
        require_size("c", c.len(), n)?;
        require_finite("c", c)?;
        self.log.shape = self.shape;
        let root = self.solve_in_modes(limit, c)?;
        let (modes, [x, _, dual, residual]) =
            (self.modes.get().ok_or(Error::NotStarted)?, self.vectors.parts(n));
        dual.copy_from_slice(x);
        let length = norm(x);
        modes.point_from_modes(x);
        modes.dual_from_modes(dual);

        // The check takes H as it was given, and not its factors.
        h.multiply(residual, x);
        let objective = dot(residual, x) / T::of(2.0) + dot(c, x);
        axpy(residual, T::one(), c);
        axpy(residual, root.multiplier, dual);
        let (regularised_objective, error) = (objective + limit.penalty(length), max_abs(residual));
        let Root { multiplier, hard_case, .. } = root;
        self.log.describe(
            root,
            Report {
                objective,
                regularised_objective,
                multiplier,
                norm: length,
                residual: error,
                hard_case,
                factorizations: 0,
            },
        );
        self.log.pole = -modes.values().iter().fold(T::zero(), |least, &value| least.min(value));
        let terms = self.size * max_abs(x) + max_abs(c) + multiplier.abs() * max_abs(dual);
        if !(regularised_objective + terms).is_finite() {
            return Err(Error::Overflow);
        }
        let allowed = (T::of(MARGIN) * self.tolerance).max(T::epsilon().sqrt()) * terms;
        if error <= allowed { Ok(self.log.report) } else { Err(Error::IllConditioned) }
    }

    /// Leaves y in the place of x. The modes of one eigenvalue act as one, along their part of the gradient.
    fn solve_in_modes(&mut self, limit: Limit<T>, c: &[T]) -> Result<Root<T>> {
        let (modes, [y, g, curvatures, parts]) =
            (self.modes.get().ok_or(Error::NotStarted)?, self.vectors.parts(c.len()));
        g.copy_from_slice(c);
        modes.gradient_to_modes(g);
        let (sorted, [plus, minus], values) = (&self.sorted[..], self.ends, modes.values());
        let groups = || {
            [&sorted[..plus], &sorted[plus..minus]]
                .into_iter()
                .filter(|group| !group.is_empty())
                .chain(sorted[minus..].chunks(1))
        };
        let mut count = 0;
        for group in groups() {
            y.iter_mut().zip(group).for_each(|(gathered, &i)| *gathered = g[i]);
            (curvatures[count], parts[count]) =
                (values[group[0]], if group.len() == 1 { y[0] } else { norm(&y[..group.len()]) });
            count += 1;
        }
        let (t, log) = (Tridiagonal { diagonal: &curvatures[..count], off: &[] }, &mut self.log);
        let root = self.secular.solve_to(
            self.tolerance,
            t,
            &parts[..count],
            limit,
            None,
            &mut |multiplier, length| log.record(multiplier, length),
        )?;
        for ((group, &part), &step) in groups().zip(&*parts).zip(self.secular.solution()) {
            group.iter().for_each(|&i| y[i] = if part == T::zero() { part } else { g[i] / part * step });
            y[group[0]] = if part == T::zero() { step } else { y[group[0]] };
        }
        Ok(root)
    }
}

#[cfg(feature = "capi")]
impl<T: Number> Workspace<T> {
    pub fn is_factorized(&self) -> bool {
        self.is_factorized
    }

    /// How many blocks of each order the norm has modified.
    pub fn modified(&mut self) -> [usize; 2] {
        self.factorized().map_or([0; 2], |modes| modes.modified())
    }

    /// After a solve, the eigenvalues and the gradient of the diagonal problem.
    pub fn diagonal_problem(&mut self) -> [&[T]; 2] {
        let values = self.modes.get().map_or(&[][..], |modes| modes.values());
        [values, &self.vectors[values.len()..][..values.len()]]
    }
}
