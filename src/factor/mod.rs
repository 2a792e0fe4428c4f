//! H + λM behind one interface, and the engines that factorize it.
//!
//! [`Pencil`] factorizes for one λ at a time, with the engine that suits the structure. [`Reduction`]
//! is for small or diagonal problems: one orthogonal reduction serves every λ.

mod band;
mod dense;
mod engine;
mod householder;
mod matrices;
mod pencil;
mod projector;
mod reduction;
mod saddle;
mod shape;
mod sparse;

pub(crate) use engine::Engine;
pub(crate) use matrices::{Matrices, Metric};
pub(crate) use pencil::Pencil;
pub(crate) use projector::Projector;
pub(crate) use reduction::Reduction;
pub(crate) use saddle::Caution;
pub(crate) use shape::Shape;
