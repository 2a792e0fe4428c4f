//! The public face of the diagonalising solver.

use super::options::Options;
use super::workspace::Workspace;
use crate::direct::{Matrix, Report};
use crate::error::{Result, require, require_size};
use crate::matrix::{Names, Symmetric};
use crate::real::Number;
use crate::secular::Limit;
use std::fmt;

/// A copy of H, with its factorization. A solve allocates nothing.
pub struct Solver<T> {
    h: Symmetric<T>,
    workspace: Workspace<T>,
}

impl<T> fmt::Debug for Solver<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Solver").finish_non_exhaustive()
    }
}

impl<T: Number> Solver<T> {
    /// Factorizes this symmetric H, which may be singular.
    ///
    /// # Errors
    /// A matrix that is empty or not square, a bad index, a value that is not finite, a singular H with no positive
    /// [`least_eigenvalue`](Options::least_eigenvalue), or a lack of memory.
    pub fn new(hessian: Matrix<T>, options: &Options<T>) -> Result<Self> {
        require(hessian.rows > 0, "n", 0.0, "positive")?;
        let (h, mut workspace) = (hessian.to_symmetric(hessian.rows, Names::H)?, Workspace::default());
        workspace.factorize(h.view(), options)?;
        Ok(Self { h, workspace })
    }

    /// Replaces H by a matrix of the same order. With the same pattern, the analysis is kept.
    ///
    /// # Errors
    /// As for [`new`](Self::new). If the factorization fails, so do the solves until one succeeds.
    pub fn set_hessian(&mut self, hessian: Matrix<T>, options: &Options<T>) -> Result<()> {
        let h = hessian.to_symmetric(self.h.order(), Names::H)?;
        if h.pattern == self.h.pattern {
            self.workspace.forget_values()
        } else {
            self.workspace.forget_structure()
        }
        self.h = h;
        self.workspace.factorize(self.h.view(), options)
    }

    /// Writes to x a global minimiser of ½xᵀHx + cᵀx under `limit`, in the solver's own norm.
    ///
    /// # Errors
    /// A bad limit or size, a c that is not finite, or an unbounded problem. x is then left alone.
    pub fn solve(&mut self, limit: Limit<T>, c: &[T], x: &mut [T]) -> Result<Report<T>> {
        require_size("x", x.len(), self.h.order())?;
        self.workspace.log.clear();
        let report = self.workspace.solve(self.h.view(), limit, c)?;
        x.copy_from_slice(self.workspace.x());
        Ok(report)
    }

    /// Replaces x by Mx, for the M of the norm.
    ///
    /// # Errors
    /// An x of the wrong size.
    pub fn multiply_by_norm(&mut self, x: &mut [T]) -> Result<()> {
        self.workspace.multiply_by_norm(x)
    }
}
