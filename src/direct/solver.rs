//! The public face of the factorization solver.

use super::input::Matrix;
use super::options::{Options, Report};
use super::workspace::{Change, Workspace};
use crate::error::{Result, require, require_size};
use crate::factor::Matrices;
use crate::matrix::{Names, Rectangular, Symmetric};
use crate::real::Number;
use crate::secular::Limit;
use std::fmt;

/// A copy of H, and perhaps of M and A, with all that earlier solves found out about them.
///
/// Solves with another limit or another c reuse the factorization. A matrix that is set again with the
/// same pattern keeps the analysis. A setter that fails changes nothing.
pub struct Solver<T> {
    h: Symmetric<T>,
    m: Option<Symmetric<T>>,
    a: Option<Rectangular<T>>,
    workspace: Workspace<T>,
}

impl<T> fmt::Debug for Solver<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Solver").finish_non_exhaustive()
    }
}

impl<T: Number> Solver<T> {
    /// A solver for this symmetric H, with the Euclidean norm and no constraints.
    ///
    /// # Errors
    /// A matrix that is empty or not square, a bad index, a value that is not finite, or a lack of memory.
    pub fn new(hessian: Matrix<T>) -> Result<Self> {
        require(hessian.rows > 0, "n", 0.0, "positive")?;
        Ok(Self {
            h: hessian.to_symmetric(hessian.rows, Names::H)?,
            m: None,
            a: None,
            workspace: Workspace::default(),
        })
    }

    /// Replaces H by a matrix of the same order.
    ///
    /// # Errors
    /// As for [`new`](Self::new).
    pub fn set_hessian(&mut self, hessian: Matrix<T>) -> Result<()> {
        let h = hessian.to_symmetric(self.h.order(), Names::H)?;
        self.workspace.note(Change::between(Some(&self.h.pattern), Some(&h.pattern)));
        self.h = h;
        Ok(())
    }

    /// Sets the symmetric positive definite M of the norm ‖x‖ = √(xᵀMx). `None` means I.
    ///
    /// # Errors
    /// As for [`new`](Self::new). That M is positive definite is checked by the solve.
    pub fn set_norm(&mut self, norm: Option<Matrix<T>>) -> Result<()> {
        let m = norm.map(|norm| norm.to_symmetric(self.h.order(), Names::M)).transpose()?;
        self.workspace
            .note(Change::between(self.m.as_ref().map(|m| &m.pattern), m.as_ref().map(|m| &m.pattern)));
        self.m = m;
        Ok(())
    }

    /// Sets the A of the constraints Ax = 0. Its rows may be dependent or empty.
    ///
    /// # Errors
    /// A matrix without n columns, a bad index, a value that is not finite, or a lack of memory.
    pub fn set_constraints(&mut self, constraints: Option<Matrix<T>>) -> Result<()> {
        let copy = |matrix: Matrix<T>| matrix.to_rectangular(self.h.order());
        let a = constraints.filter(|matrix| matrix.rows > 0).map(copy).transpose()?;
        self.workspace
            .note(Change::between(self.a.as_ref().map(|a| &a.pattern), a.as_ref().map(|a| &a.pattern)));
        self.a = a;
        Ok(())
    }

    /// Writes to `x` a global minimiser of ½xᵀHx + cᵀx under `limit`. On an error `x` is left alone.
    ///
    /// # Errors
    /// A bad limit or size, a c that is not finite, an M that is not positive definite, an unbounded or
    /// infeasible problem, the limit on factorizations, a solution that this precision cannot hold or
    /// resolve, or a lack of memory.
    pub fn solve(
        &mut self,
        limit: Limit<T>,
        options: &Options<T>,
        c: &[T],
        x: &mut [T],
    ) -> Result<Report<T>> {
        require_size("x", x.len(), self.h.order())?;
        let matrices = Matrices {
            h: self.h.view(),
            m: self.m.as_ref().map(Symmetric::view),
            a: self.a.as_ref().map(Rectangular::view),
        };
        let report = self.workspace.solve(matrices, limit, options, c)?;
        x.copy_from_slice(self.workspace.x());
        Ok(report)
    }

    /// After a successful solve, the y with (H + λM)x + c + Aᵀy = 0. It is empty without constraints.
    pub fn constraint_multipliers(&self) -> &[T] {
        self.workspace.y()
    }
}
