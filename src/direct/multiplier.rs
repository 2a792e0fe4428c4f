//! The search for λ by factorizations of H + σM.
//!
//! A factorization that succeeds gives a model of x(λ) near σ, whose λ never exceeds the true one. The
//! model's answer is global if H + λM is known to be positive semidefinite, which a factorization at or
//! below λ proves. If λ is below every such shift, the pole may be in the way: the same factor then finds
//! the leftmost eigenpair, and the next shift is just to the right of both.

use super::log::{Log, timed};
use super::options::Options;
use super::perron::PerronSearch;
use super::pole::{LocatedPole, PoleSearch, RowSizes};
use super::problem::Claim;
use super::resolution::Resolution;
use super::safeguard::{Estimate, Safeguard};
use super::shift_invert::{Flat, Model, ShiftInvert};
use super::subspace::{Subspace, SubspaceSearch};
use super::system::{Factorized, PoleBracket, ShiftedSystem};
use crate::error::{Error, Result};
use crate::factor::Metric;
use crate::real::{Number, ulps};
use crate::secular::{Limit, Root};

const MOST_SHIFTS: usize = 100;
/// A shift within so many resolutions of the smallest multiplier can stand in for it.
const AT_FLOOR: f64 = 16.0;
/// A model's λ may be short of the pole by this fraction of the way that it came.
const MODEL_ERROR: f64 = 1.0 / 64.0;
/// A step towards the pole goes at least this fraction of the way. The same fraction of a resolution, or of
/// the distance that is left, is the doubt about a located pole.
const QUARTER: f64 = 0.25;

/// What the search is told of a problem, beside its system.
#[derive(Clone, Copy)]
pub(crate) struct Outline<'a, T> {
    pub metric: Metric<'a, T>,
    pub limit: Limit<T>,
    pub options: &'a Options<T>,
    /// The norm of c that is dual to the diagonal of M.
    pub gradient: T,
    /// The size of the largest eigenvalue, roughly.
    pub scale: T,
    /// The bounds on the pole that the entries give, constraints aside.
    pub pole_bounds: [T; 2],
    pub rows: RowSizes<'a, T>,
    pub constrained: bool,
    /// Whether (H + σM)⁻¹M has no negative entry wherever H + σM is definite.
    pub has_positive_inverse: bool,
}

/// One solve.
pub(crate) struct MultiplierSearch<'a, T> {
    outline: Outline<'a, T>,
    system: &'a mut dyn ShiftedSystem<T>,
    lanczos: &'a mut ShiftInvert<T>,
    bracket: &'a mut PoleBracket<T>,
    log: &'a mut Log<T>,
    resolution: Resolution<T>,
    safeguard: Safeguard<T>,
    /// Whether an eigenvector has been looked for.
    has_eigenpair: bool,
}

enum Trial<T> {
    Solved(Root<T>),
    Next(T),
}

impl<'a, T: Number> MultiplierSearch<'a, T> {
    pub fn new(
        outline: Outline<'a, T>,
        system: &'a mut dyn ShiftedSystem<T>,
        lanczos: &'a mut ShiftInvert<T>,
        bracket: &'a mut PoleBracket<T>,
        log: &'a mut Log<T>,
    ) -> Self {
        let scales = [outline.scale, outline.limit.solve_scalar(T::zero(), outline.gradient).gap];
        let scale =
            scales.into_iter().find(|&scale| scale > T::zero()).unwrap_or(T::min_positive_value().sqrt());
        let resolution = Resolution::new(scale, outline.options.hard_case_tolerance, outline.constrained);
        let safeguard = Safeguard::new(outline.limit, outline.gradient);
        Self { outline, system, lanczos, bracket, log, resolution, safeguard, has_eigenpair: false }
    }

    /// Writes the minimiser to x.
    pub fn run(mut self, estimate: Option<Estimate<T>>, x: &mut [T], scratch: &mut [T]) -> Result<Claim<T>> {
        let outcome = self.search(estimate, x, scratch);
        (self.log.shape, self.log.pole) = (self.system.shape(), self.bracket.below);
        let with_pole = |root: Root<T>| Root { pole: self.bracket.below.min(root.multiplier), ..root };
        outcome.map(|claim| Claim { root: with_pole(claim.root), ..claim })
    }

    fn search(&mut self, estimate: Option<Estimate<T>>, x: &mut [T], scratch: &mut [T]) -> Result<Claim<T>> {
        let Outline { limit, options, pole_bounds, .. } = self.outline;
        x.fill(T::zero());
        if options.force_newton
            && self.bracket.below < T::zero()
            && let Some(length) = self.evaluate(T::zero(), x, scratch)?
        {
            return Ok(Claim { root: Root { length, ..Root::default() }, is_newton_step: true });
        }
        if let Some(multiplier) = limit.fixed() {
            return self.solve_fixed(multiplier, x, scratch).map(Claim::from);
        }
        // Products that are projected can be inexact enough to push a Ritz value past the pole.
        if let Some(Estimate { pole, .. }) = estimate.filter(|_| !self.outline.constrained) {
            self.bracket.raise_to(pole - self.resolution.coarse(pole));
        }
        let mut shift = self.bracket.factorized.unwrap_or_else(|| {
            self.safeguard.first_shift(estimate, pole_bounds, self.bracket, &self.resolution, options)
        });
        for _ in 0..MOST_SHIFTS {
            let length = self.evaluate(shift, x, scratch)?;
            let next = match length {
                None => self.after_failure(shift),
                Some(length) => match self.after_success(shift, length, x)? {
                    Trial::Solved(root) => return Ok(root.into()),
                    Trial::Next(next) => next,
                },
            };
            self.log.record(shift, length.unwrap_or(T::nan()));
            shift = next.max(limit.floor());
            if !shift.is_finite() {
                return Err(Error::Overflow);
            }
        }
        Err(Error::IllConditioned)
    }

    /// Factorizes H + σM. If it is positive definite, sets x = x(σ) and returns its length.
    fn evaluate(&mut self, shift: T, x: &mut [T], scratch: &mut [T]) -> Result<Option<T>> {
        let log = &mut *self.log;
        if self.bracket.factorized != Some(shift) {
            if self.outline.options.max_factorizations.is_some_and(|most| log.report.factorizations >= most) {
                return Err(Error::WorkLimit);
            }
            self.bracket.factorized = None;
            log.report.factorizations += 1;
            if !timed(&mut log.factorization_time, || self.system.factorize(shift))? {
                self.bracket.raise_to(shift);
                return Ok(None);
            }
        }
        log.report.multiplier = shift;
        x.fill(T::zero());
        self.system.solve_with_gradient(x);
        let length = self.outline.metric.length(scratch, x);
        if !length.is_finite() {
            x.fill(T::zero());
            return Ok(None);
        }
        self.bracket.note_definite(shift);
        Ok(Some(length))
    }

    /// Whether x(σ) is stationary for the smallest multiplier too: H is singular, with c in its range.
    fn serves_at_floor(&self, shift: T, length: T) -> bool {
        (shift - self.outline.limit.floor()) * length <= T::epsilon().sqrt() * self.outline.gradient
    }

    fn solve_fixed(&mut self, multiplier: T, x: &mut [T], scratch: &mut [T]) -> Result<Root<T>> {
        let root = |length| Root { multiplier, length, ..Root::default() };
        if let Some(length) = self.evaluate(multiplier, x, scratch)? {
            return Ok(root(length));
        }
        let shift = multiplier + self.resolution.on_rows(T::zero(), self.resolution.scale() + multiplier);
        let length = self.evaluate(shift, x, scratch)?;
        length.filter(|&length| self.serves_at_floor(shift, length)).map(root).ok_or(Error::Unbounded)
    }

    fn after_failure(&mut self, shift: T) -> T {
        if self.has_eigenpair {
            self.resolution.note_contradiction();
        }
        self.safeguard.after_failure(shift, self.bracket, &self.resolution)
    }

    /// x is x(σ), of this length.
    fn after_success(&mut self, shift: T, length: T, x: &mut [T]) -> Result<Trial<T>> {
        let (limit, floor) = (self.outline.limit, self.outline.limit.floor());
        let short = length <= limit.length_at(shift);
        if short && shift <= floor {
            return Ok(Trial::Solved(Root { multiplier: floor, length, ..Root::default() }));
        }
        let mut subspace = self.grow_subspace(shift, x, None, Flat::default(), self.bracket.above)?;
        if let Subspace::Estimate(multiplier) = subspace
            && self.proves_definite(shift, multiplier)
        {
            subspace = self.grow_subspace(shift, x, None, Flat::default(), self.bracket.above)?;
        }
        let multiplier = match subspace {
            Subspace::Converged(model) => return self.accept(model, shift, T::zero(), x),
            Subspace::Estimate(multiplier) => multiplier,
        };
        let coarse = self.resolution.coarse(shift);
        if !short || (multiplier >= self.bracket.above && multiplier > self.bracket.below + coarse) {
            self.safeguard.set_margin(coarse.max((shift - multiplier) * T::of(MODEL_ERROR)));
            let least = if short { floor } else { shift + ulps::<T>(4.0) * shift.abs() };
            return Ok(Trial::Next(multiplier.max(least)));
        }
        self.near_pole(shift, length, multiplier, x)
    }

    /// Whether solves with the factor show, as nothing has yet, that the pole is left of `multiplier`.
    fn proves_definite(&mut self, shift: T, multiplier: T) -> bool {
        let is_open = self.bracket.below < multiplier && multiplier < self.bracket.above;
        self.outline.has_positive_inverse && is_open && {
            let factor = &mut Factorized { system: self.system, metric: self.outline.metric, shift };
            let (resolution, price) =
                (self.resolution.coarse(shift), self.lanczos.price_of_new_shift(factor));
            PerronSearch { multiplier, resolution, price }.run(factor, self.bracket, self.lanczos.scratch())
        }
    }

    /// x(σ) is too short, and the model's `multiplier` may be to the left of the pole.
    fn near_pole(&mut self, shift: T, length: T, mut multiplier: T, x: &mut [T]) -> Result<Trial<T>> {
        let (floor, quarter) = (self.outline.limit.floor(), T::of(QUARTER));
        let LocatedPole { pole, resolution, rounding } = self.locate_pole(shift, multiplier)?;
        let found = pole.residual <= resolution;
        // Solves with constraints can be inexact enough to push an unconverged Ritz value past the pole.
        if found || !self.outline.constrained {
            self.bracket.raise_to(pole.below.min(shift) - quarter * resolution);
        }
        let is_singular = shift - floor <= T::of(AT_FLOOR) * resolution && pole.below - floor <= rounding;
        if is_singular && self.serves_at_floor(shift, length) {
            return Ok(Trial::Solved(Root { multiplier: floor, length, ..Root::default() }));
        }
        // The eigenpair has the last word if no factorization could get closer to it.
        let PoleBracket { below, above, .. } = *self.bracket;
        let proved_from = if found && above - below <= resolution { above.min(pole.below) } else { above };
        if multiplier.max(pole.below) + resolution >= proved_from {
            let flat = Flat { below: rounding, above: resolution };
            match self.grow_subspace(shift, x, found.then_some(pole.below), flat, proved_from)? {
                Subspace::Converged(model) => return self.accept(model, shift, resolution, x),
                Subspace::Estimate(better) => multiplier = better,
            }
        }
        let just_right = pole.likely.max(below);
        let is_interior = multiplier == floor && floor > just_right;
        let next = if is_interior { floor } else { multiplier.max(just_right + resolution / T::of(2.0)) };
        self.safeguard.set_margin(quarter * resolution.max(next - pole.below));
        Ok(Trial::Next(next.min(shift - quarter * (shift - below.max(pole.below).max(multiplier)))))
    }

    fn locate_pole(&mut self, shift: T, multiplier: T) -> Result<LocatedPole<T>> {
        let seed = 4 + self.log.report.factorizations as u64;
        let search = PoleSearch { rows: self.outline.rows, bracket: *self.bracket, multiplier, seed };
        self.has_eigenpair = true;
        let factor = &mut Factorized { system: self.system, metric: self.outline.metric, shift };
        search.run(self.lanczos, factor, &mut self.resolution)
    }

    fn grow_subspace(
        &mut self,
        shift: T,
        x: &[T],
        pole: Option<T>,
        flat: Flat<T>,
        proved_from: T,
    ) -> Result<Subspace<T>> {
        let Outline { limit, metric, options, .. } = self.outline;
        let (tolerance, resolution) = (options.accuracy(), &self.resolution);
        let search = SubspaceSearch { limit, tolerance, resolution, pole, flat, proved_from };
        let subspace = search.run(self.lanczos, &mut Factorized { system: self.system, metric, shift }, x);
        self.log.vectors += self.lanczos.take_count();
        subspace
    }

    /// Takes the x of a model that has converged.
    fn accept(&mut self, model: Model<T>, shift: T, resolution: T, x: &mut [T]) -> Result<Trial<T>> {
        self.lanczos.write_minimiser(x)?;
        let change = ((model.root.multiplier - shift).abs() + T::epsilon() * shift.abs()) * model.top;
        if change * change * (model.top * self.resolution.scale()) * T::epsilon() > T::fine() {
            self.lanczos.polish(
                &mut Factorized { system: self.system, metric: self.outline.metric, shift },
                model.root,
                x,
            );
        }
        self.bracket.raise_to(model.root.multiplier - model.gap - self.resolution.coarse(shift));
        let hard_case = model.root.binding && model.gap <= resolution.max(self.resolution.slack(shift));
        Ok(Trial::Solved(Root { hard_case, ..model.root }))
    }
}
