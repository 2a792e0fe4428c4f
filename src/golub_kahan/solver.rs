//! The public face of the Golub–Kahan solver.

use super::exchange::{Arrays, Request};
use super::machine::Machine;
use super::options::{Options, Report};
use crate::error::Result;
use crate::memory::{Buffer, Output};
use crate::real::Number;
use crate::secular::Goal;
use crate::space::{Peers, Space};
use std::fmt;

/// The two products with A. Each *adds* to its second argument.
#[derive(Clone, Copy, Debug)]
pub struct Products<F, G> {
    /// `forward(v, u)` does u += Av.
    pub forward: F,
    /// `transposed(u, v)` does v += Aᵀu.
    pub transposed: G,
}

/// A Golub–Kahan solver with its workspace. A second solve of the same problem allocates nothing.
pub struct Solver<T> {
    machine: Machine<T>,
    /// u and v.
    vectors: Buffer<T>,
}

impl<T: Number> Default for Solver<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T> fmt::Debug for Solver<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Solver").finish_non_exhaustive()
    }
}

impl<T: Number> Solver<T> {
    /// A solver that holds no memory yet.
    pub fn new() -> Self {
        Self { machine: Machine::default(), vectors: Buffer::default() }
    }

    /// As [`krylov::Solver::distribute`](crate::krylov::Solver::distribute). b and x are sliced independently.
    pub fn distribute(&mut self, rank: usize, sum: impl FnMut(&mut [T]) -> bool + Send + 'static) {
        self.machine.replace_space(Space::new(Some(Peers::new(rank, Box::new(sum)))));
    }

    /// Minimises the goal, for the A that has a row for each entry of b and a column for each of x.
    ///
    /// # Errors
    /// A bad goal or a [`Limit::Sphere`](crate::Limit::Sphere), a value that is not finite, products that are not
    /// those of one matrix, or a lack of memory.
    pub fn solve(
        &mut self,
        goal: impl Into<Goal<T>>,
        options: &Options<T>,
        b: &[T],
        x: &mut [T],
        products: Products<impl FnMut(&[T], &mut [T]), impl FnMut(&[T], &mut [T])>,
    ) -> Result<Report<T>> {
        self.machine.abandon();
        self.solve_again(goal, options, b, x, products)
    }

    /// The same for the A of the last solve. If that had a radius and this b, its space is used again.
    ///
    /// # Errors
    /// Those of [`solve`](Self::solve).
    pub fn solve_again(
        &mut self,
        goal: impl Into<Goal<T>>,
        options: &Options<T>,
        b: &[T],
        x: &mut [T],
        mut products: Products<impl FnMut(&[T], &mut [T]), impl FnMut(&[T], &mut [T])>,
    ) -> Result<Report<T>> {
        if let Err(error) = self.vectors.resize(b.len() + x.len(), "work vectors") {
            self.machine.conclude(Err(error))?;
        }
        let (u, v) = self.vectors.split_at_mut(b.len());
        u.copy_from_slice(b);
        let mut arrays = Arrays { x: Output::Values(x), u, v };
        let mut request = self.machine.start(goal.into(), options, true, &mut arrays)?;
        loop {
            match request {
                Request::Forward => (products.forward)(arrays.v, arrays.u),
                Request::Transposed => (products.transposed)(arrays.u, arrays.v),
                Request::Done => return Ok(self.machine.report()),
            }
            request = self.machine.resume(&mut arrays)?;
        }
    }
}
