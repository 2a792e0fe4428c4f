//! The quick way: AᵀA + λS for the search of `direct`, with solves that are refined against A.

use super::augmented::Augmented;
use super::gram::Gram;
use super::problem::Problem;
use super::wide::Wide;
use crate::direct::{
    Log, MultiplierSearch, Outline, PoleBracket, RowSizes, ShiftInvert, ShiftedSystem, timed,
};
use crate::error::{Error, Result};
use crate::factor::{Matrices, Pencil, Shape};
use crate::kernels::{axpy, dot, fill_random, norm};
use crate::matrix::{RectangularRef, SymmetricRef};
use crate::memory::Buffer;
use crate::real::Number;
use crate::secular::{Limit, Root};

/// A solve needs no, one or two refinements up to a condition of ε to these powers. Beyond, it is refused:
/// the search tells shifts apart only to ε‖A‖², and that must be small beside λ.
const CONDITIONS: [f64; 3] = [-0.25, -0.45, -0.55];

/// An answer stands if its λ is at least this power of ε times the shift that it came from.
const NEAREST: f64 = 0.2;

#[allow(clippy::large_enum_variant, reason = "a box could not be allocated fallibly")]
enum Factor<T> {
    Whole(Pencil<T>),
    /// With the long rows apart.
    Bordered(Augmented<T>),
    Wide(Wide<T>),
}

pub(super) struct Normal<T> {
    system: System<T>,
    /// It is there once the system has the present values.
    bracket: Option<PoleBracket<T>>,
    lanczos: ShiftInvert<T>,
}

struct System<T> {
    gram: Gram<T>,
    factor: Factor<T>,
    shift: T,
    refinements: usize,
    /// The squared length of each column of A, a right-hand side, a correction, and a residual.
    vectors: Buffer<T>,
}

impl<T: Number> Normal<T> {
    pub fn analyse(a: RectangularRef<T>, s: Option<SymmetricRef<T>>, n: usize) -> Result<Self> {
        let gram = Gram::analyse(a.pattern, n)?;
        let matrices = Matrices { h: gram.view(), m: s, a: None };
        let factor = if gram.longest == usize::MAX {
            let mut pencil = Pencil::analyse(matrices)?;
            pencil.order(matrices)?;
            Factor::Whole(pencil)
        } else if Wide::suits(a, n) && matrices.coupled_norm().is_none() {
            Factor::Wide(Wide::analyse(a.count(), n)?)
        } else {
            Factor::Bordered(Augmented::analyse(matrices, a, gram.longest)?)
        };
        let vectors = Buffer::zeroed(3 * n + a.count(), "work vectors")?;
        Ok(Self {
            system: System { gram, factor, shift: T::zero(), refinements: 0, vectors },
            bracket: None,
            lanczos: ShiftInvert::default(),
        })
    }

    pub fn forget_values(&mut self) {
        self.bracket = None;
        self.lanczos.forget();
    }

    /// `gradient` is ‖Aᵀb‖. It fails with `IllConditioned` where it could not be as accurate as QR. On a sphere it
    /// goes on regardless, since λ may be meant to make the system singular.
    pub fn solve(
        &mut self,
        problem: Problem<T>,
        limit: Limit<T>,
        gradient: T,
        log: &mut Log<T>,
        x: &mut [T],
        scratch: &mut [T],
    ) -> Result<Root<T>> {
        let (scale, on_sphere) = (problem.sizes.a * problem.sizes.a, matches!(limit, Limit::Sphere(_)));
        if !scale.is_normal() {
            return Err(Error::IllConditioned);
        }
        if self.bracket.is_none() {
            timed(&mut log.factorization_time, || self.system.take_values(problem, scratch));
        }
        let below = if problem.a.count() < x.len() { T::zero() } else { T::neg_infinity() };
        let bracket = self.bracket.get_or_insert(PoleBracket::new(below, T::zero()));
        let outline = Outline {
            metric: problem.metric,
            limit,
            options: problem.options,
            gradient,
            scale,
            pole_bounds: [below.max(-scale), T::zero()],
            rows: RowSizes::default(),
            constrained: false,
            has_positive_inverse: false,
        };
        let system = &mut Bound { system: &mut self.system, problem, on_sphere };
        // A λ far below the shift may hide singular values that only a factorization there would show.
        let (mut options, nearest) = (*problem.options, T::epsilon().powf(T::of(NEAREST)));
        for _ in 0..2 {
            let outline = Outline { options: &options, ..outline };
            let root = MultiplierSearch::new(outline, system, &mut self.lanczos, bracket, log)
                .run(None, x, scratch)?
                .root;
            if on_sphere || bracket.factorized.is_some_and(|shift| root.multiplier >= nearest * shift) {
                return Ok(root);
            }
            if root.multiplier <= bracket.below {
                break;
            }
            (bracket.factorized, options.initial_multiplier) = (None, Some(root.multiplier));
            options.expected_range = [root.multiplier; 2];
        }
        Err(Error::IllConditioned)
    }
}

impl<T: Number> System<T> {
    fn take_values(&mut self, Problem { a, metric, .. }: Problem<T>, scratch: &mut [T]) {
        if let Factor::Wide(wide) = &mut self.factor {
            wide.take_values(a, metric);
        }
        self.gram.take_values(a, scratch);
        let squares = &mut self.vectors[..scratch.len()];
        squares.copy_from_slice(self.gram.view().diagonal());
        for (_, columns, values) in a.rows().filter(|row| row.1.len() > self.gram.longest) {
            columns.iter().zip(values).for_each(|(&j, &value)| squares[j] += value * value);
        }
    }
}

impl<T: Number> Factor<T> {
    fn solve(&mut self, Problem { a, metric, .. }: Problem<T>, v: &mut [T]) {
        match self {
            Self::Whole(pencil) => pencil.solve(v),
            Self::Wide(wide) => wide.solve(a, metric, v),
            Self::Bordered(system) => _ = system.solve(a, v, &[], T::fine()),
        }
    }
}

/// The system with the data of a solve.
struct Bound<'a, T> {
    system: &'a mut System<T>,
    problem: Problem<'a, T>,
    on_sphere: bool,
}

impl<T: Number> Bound<'_, T> {
    /// The condition of the factorized matrix once its diagonal is 1, by a step of inverse iteration.
    fn condition(&mut self) -> T {
        let (System { factor, shift, vectors, .. }, s) = (&mut *self.system, self.problem.metric.0);
        let [squares, start, image] = vectors.parts(self.problem.sizes.units.len());
        let root = |j: usize| (squares[j] + *shift * s.map_or(T::one(), |s| s.diagonal()[j])).abs().sqrt();
        fill_random(start, 1);
        (0..start.len()).for_each(|j| image[j] = start[j] * root(j));
        factor.solve(self.problem, image);
        (0..start.len()).for_each(|j| image[j] *= root(j));
        norm(image) * (norm(image) / dot(start, image)).abs()
    }

    /// v = K⁻¹(v + Aᵀb), where b is the problem's or 0.
    fn solve_refined(&mut self, v: &mut [T], with_b: bool, refinements: usize) {
        let (System { factor, shift, vectors, .. }, problem) = (&mut *self.system, self.problem);
        let (given, rest) = vectors[v.len()..].split_at_mut(v.len());
        let (correction, r) = rest.split_at_mut(v.len());
        if refinements > 0 {
            given.copy_from_slice(v);
        }
        if with_b {
            problem.a.add_transposed(v, problem.b);
        }
        factor.solve(problem, v);
        for _ in 0..refinements {
            if with_b {
                r.copy_from_slice(problem.b)
            } else {
                r.fill(T::zero())
            }
            problem.a.add_product(r, -T::one(), v);
            problem.weigh(correction, -*shift, v);
            axpy(correction, T::one(), given);
            problem.a.add_transposed(correction, r);
            factor.solve(problem, correction);
            axpy(v, T::one(), correction);
        }
    }
}

impl<T: Number> ShiftedSystem<T> for Bound<'_, T> {
    fn factorize(&mut self, shift: T) -> Result<bool> {
        let (Problem { a, metric, sizes, options, .. }, system) = (self.problem, &mut *self.system);
        let matrices = Matrices { h: system.gram.view(), m: metric.0, a: None };
        let is_definite = match &mut system.factor {
            Factor::Whole(pencil) => pencil.factorize(matrices, shift, options.workers())?,
            Factor::Wide(wide) => wide.factorize(shift, options.workers())?,
            Factor::Bordered(bordered) => {
                bordered.assemble(matrices, a, shift).equilibrate();
                // A larger threshold would delay whole columns to the long rows' front.
                bordered.factorize(T::epsilon().sqrt(), options.workers())?
            }
        };
        system.shift = shift;
        let is_damped = matrices.coupled_norm().is_none() && shift > T::zero();
        let allowed = CONDITIONS.map(|power| T::epsilon().powf(T::of(power)));
        let bound = if is_damped { sizes.a * sizes.a / shift } else { T::infinity() };
        let condition = if is_definite && bound > allowed[0] { self.condition() } else { bound };
        let refinements = allowed.iter().position(|&most| condition <= most).filter(|_| is_definite);
        self.system.refinements = refinements.unwrap_or(0);
        match refinements {
            None if self.on_sphere => Ok(is_definite),
            None if shift > T::zero() => Err(Error::IllConditioned),
            found => Ok(found.is_some()),
        }
    }

    fn solve(&mut self, v: &mut [T]) {
        self.solve_refined(v, false, self.system.refinements);
    }

    fn solve_with_gradient(&mut self, v: &mut [T]) {
        // Even a well-conditioned solve leaves more than rounding in a residual that should be zero.
        self.solve_refined(v, true, self.system.refinements + usize::from(!self.on_sphere));
    }

    fn shape(&self) -> Shape {
        match &self.system.factor {
            Factor::Whole(pencil) => pencil.shape(),
            Factor::Bordered(system) => system.shape(),
            Factor::Wide(wide) => wide.shape(),
        }
    }
}
