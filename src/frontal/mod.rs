//! The multifrontal factorization P L D Lᵀ Pᵀ (Duff and Reid, 1983), and its dense kernels.
//!
//! One code serves definite matrices, which need no pivoting, and indefinite ones. A dense matrix is a
//! single front.

mod congruence;
mod crew;
mod definite;
mod factors;
mod front;
mod in_order;
mod indefinite;
mod pivoting;
mod product;
mod renumbering;
mod statistics;
mod substitution;
mod subtrees;
#[cfg(test)]
mod tests;
mod trapezoid;
mod tree;

pub(crate) use congruence::{Block, Congruence, Operator};
pub(crate) use crew::Crew;
pub(crate) use definite::{eliminate_definite, is_positive};
pub(crate) use factors::Factors;
pub(crate) use indefinite::Indefinite;
pub(crate) use pivoting::Pivoting;
pub(crate) use statistics::Statistics;
pub(crate) use substitution::Panel;
pub(crate) use trapezoid::{Trapezoid, trapezoid_len};
pub(crate) use tree::Tree;
