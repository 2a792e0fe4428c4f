//! What the search by factorizations keeps between solves, and how it sets up each one.

use super::log::{Log, timed};
use super::multiplier::{MultiplierSearch, Outline};
use super::opening::{Opened, Opening};
use super::pole::RowSizes;
use super::problem::{Claim, Subproblem};
use super::shift_invert::ShiftInvert;
use super::system::{PoleBracket, ShiftedSystem};
use crate::error::Result;
use crate::factor::{Caution, Matrices, Pencil, Projector, Shape};
use crate::kernels::{axpy, norm};
use crate::memory::Buffer;
use crate::real::Number;
use crate::threads::Threads;

pub(super) struct Search<T> {
    pencil: Pencil<T>,
    /// It is there once the pencil has been prepared for the present values, with this caution.
    bracket: Option<PoleBracket<T>>,
    caution: Caution,
    opening: Opening<T>,
    lanczos: ShiftInvert<T>,
    /// c projected on the null space of A, if there is one.
    projected: Buffer<T>,
}

/// The pencil with its matrices and a gradient.
struct PencilSystem<'a, T> {
    pencil: &'a mut Pencil<T>,
    matrices: Matrices<'a, T>,
    c: &'a [T],
    threads: Threads,
}

impl<T: Number> ShiftedSystem<T> for PencilSystem<'_, T> {
    fn factorize(&mut self, shift: T) -> Result<bool> {
        self.pencil.factorize(self.matrices, shift, self.threads)
    }

    fn solve(&mut self, v: &mut [T]) {
        self.pencil.solve(v);
    }

    fn solve_with_gradient(&mut self, v: &mut [T]) {
        axpy(v, -T::one(), self.c);
        self.pencil.solve(v);
    }

    fn shape(&self) -> Shape {
        self.pencil.shape()
    }
}

impl<T: Number> Search<T> {
    pub fn analyse(matrices: Matrices<T>) -> Result<Self> {
        Ok(Self {
            pencil: Pencil::analyse(matrices)?,
            bracket: None,
            caution: Caution::Usual,
            opening: Opening::default(),
            lanczos: ShiftInvert::default(),
            projected: Buffer::zeroed(matrices.a.map_or(0, |_| matrices.h.order()), "work vectors")?,
        })
    }

    pub fn forget_values(&mut self) {
        self.bracket = None;
        self.opening.forget();
        self.lanczos.forget();
    }

    pub fn projector(&mut self) -> Option<&mut Projector<T>> {
        self.pencil.projector()
    }

    pub fn solve(
        &mut self,
        problem: Subproblem<T>,
        caution: Caution,
        log: &mut Log<T>,
        x: &mut [T],
        scratch: &mut [T],
    ) -> Result<Claim<T>> {
        let Subproblem { matrices, bounds, limit, options, .. } = problem;
        if self.bracket.is_none() || caution != self.caution {
            self.forget_values();
            self.caution = caution;
            timed(&mut log.factorization_time, || self.pencil.prepare(matrices, caution, options.workers()))?;
        }
        let below = if matrices.a.is_some() { T::neg_infinity() } else { bounds.below };
        let bracket = self.bracket.get_or_insert(PoleBracket::new(below, bounds.above));
        log.shape = self.pencil.shape();
        let mut problem = problem;
        if let Some(projector) = self.pencil.projector() {
            if projector.leaves_nothing() {
                return problem.only_origin(x);
            }
            self.projected.copy_from_slice(problem.c);
            projector.project_gradient(&mut self.projected);
            problem.c = &self.projected;
        }

        let mut estimate = None;
        if bracket.factorized.is_none() && options.initial_multiplier.is_none() {
            match self.opening.run(problem, &mut self.pencil, log, x)? {
                Opened::Solved(root) => {
                    log.shape = Shape { name: "lanczos", ..Shape::default() };
                    return Ok(root.into());
                }
                Opened::Unsolved(found) => estimate = found,
            }
        }
        if self.pencil.parts().0.is_some_and(|engine| !engine.is_ordered()) {
            timed(&mut log.analysis_time, || self.pencil.order(matrices))?;
        }
        let outline = Outline {
            metric: matrices.metric(),
            limit,
            options,
            gradient: dual_norm(problem.c, matrices, scratch),
            scale: bounds.scale,
            pole_bounds: [bounds.below, bounds.above],
            rows: RowSizes { sums: bounds.row_sizes(), diagonal: matrices.h.diagonal() },
            constrained: matrices.a.is_some(),
            has_positive_inverse: matrices.a.is_none()
                && matrices.coupled_norm().is_none()
                && matrices.h.off().iter().all(|&entry| entry <= T::zero()),
        };
        let system = &mut PencilSystem {
            pencil: &mut self.pencil,
            matrices,
            c: problem.c,
            threads: options.workers(),
        };
        MultiplierSearch::new(outline, system, &mut self.lanczos, bracket, log).run(estimate, x, scratch)
    }
}

/// The norm of c that is dual to the diagonal of M.
fn dual_norm<T: Number>(c: &[T], matrices: Matrices<T>, scratch: &mut [T]) -> T {
    let Some(m) = matrices.m else { return norm(c) };
    scratch.iter_mut().zip(c).zip(m.diagonal()).for_each(|((scaled, &c), &m)| *scaled = c / m.sqrt());
    norm(scratch)
}
