//! H + λM, factorized for one λ at a time, on the null space of A if there is one.

use super::engine::Engine;
use super::matrices::Matrices;
use super::projector::Projector;
use super::saddle::{Caution, Saddle};
use super::shape::Shape;
use crate::error::Result;
use crate::matrix::Pattern;
use crate::memory::Buffer;
use crate::real::Number;
use crate::threads::Threads;

#[allow(clippy::large_enum_variant, reason = "a box could not be allocated fallibly")]
pub(crate) enum Pencil<T> {
    Free {
        engine: Engine<T>,
        /// The pattern of H + M with the places of their entries, unless it is just that of H.
        union: Option<(Pattern, Buffer<usize>)>,
        values: Buffer<T>,
    },
    Constrained {
        saddle: Saddle<T>,
        projector: Projector<T>,
    },
}

impl<T: Number> Pencil<T> {
    pub fn analyse(matrices: Matrices<T>) -> Result<Self> {
        let n = matrices.h.order();
        if let Some(a) = matrices.a {
            let saddle = Saddle::analyse(n, Some(matrices), a)?;
            return Ok(Self::Constrained { saddle, projector: Projector::analyse(n, a)? });
        }
        let merge = |_| Pattern::compress(n, matrices.off_count(), true, &|entry| matrices.visit_off(entry));
        let union = matrices.coupled_norm().map(merge).transpose()?;
        let engine = Engine::analyse(union.as_ref().map_or(matrices.h.pattern, |union| &union.0))?;
        let values =
            Buffer::zeroed(n + union.as_ref().map_or(0, |union| union.0.entries()), "matrix values")?;
        Ok(Self::Free { engine, union, values })
    }

    pub fn shape(&self) -> Shape {
        match self {
            Self::Free { engine, .. } => engine.shape(),
            Self::Constrained { saddle, projector } => saddle.shape(projector.dependent()),
        }
    }

    /// The projection on the null space of A.
    pub fn projector(&mut self) -> Option<&mut Projector<T>> {
        self.parts().1
    }

    /// The engine, or the projection if there are constraints.
    pub fn parts(&mut self) -> (Option<&mut Engine<T>>, Option<&mut Projector<T>>) {
        match self {
            Self::Free { engine, .. } => (Some(engine), None),
            Self::Constrained { projector, .. } => (None, Some(projector)),
        }
    }

    /// Finishes the analysis, so that the shape is no longer a guess.
    pub fn order(&mut self, matrices: Matrices<T>) -> Result<()> {
        let Self::Free { engine, union, .. } = self else { return Ok(()) };
        engine.order(union.as_ref().map_or(matrices.h.pattern, |union| &union.0))
    }

    /// Takes in new values of A. It must come before any factorization with them.
    pub fn prepare(&mut self, matrices: Matrices<T>, caution: Caution, threads: Threads) -> Result<()> {
        let (Self::Constrained { saddle, projector }, Some(a)) = (self, matrices.a) else { return Ok(()) };
        saddle.set_caution(caution);
        projector.factorize(a, caution, threads)
    }

    /// Factorizes H + λM, and tells whether it is positive definite on the null space of A.
    pub fn factorize(&mut self, matrices: Matrices<T>, shift: T, threads: Threads) -> Result<bool> {
        let n = matrices.h.order();
        match self {
            Self::Constrained { saddle, projector } => {
                saddle.factorize(matrices, shift, projector.row_scales(), threads)
            }
            Self::Free { engine, union: Some((pattern, places)), values } => {
                values.fill(T::zero());
                matrices.write_diagonal(shift, &mut values[..n]);
                matrices.add_off(shift, values, places);
                engine.factorize(pattern, &values[..n], &values[n..], threads)
            }
            Self::Free { engine, union: None, values } => {
                matrices.write_diagonal(shift, values);
                engine.factorize(matrices.h.pattern, values, matrices.h.off(), threads)
            }
        }
    }

    /// Replaces b by the x in the null space of A with (H + λM)x + Aᵀy = b.
    pub fn solve(&mut self, x: &mut [T]) {
        match self {
            Self::Free { engine, .. } => engine.solve(x),
            Self::Constrained { saddle, .. } => saddle.solve(x),
        }
    }
}
