//! The public face of the least-squares factorization solver.

use super::certificate::Report;
use super::workspace::Workspace;
use crate::direct::{Change, Matrix, Options};
use crate::error::{Result, require, require_size};
use crate::matrix::{Names, Rectangular, Symmetric};
use crate::real::Number;
use crate::secular::Limit;
use std::fmt;

/// A copy of A, and perhaps of S, with all that earlier solves found out about them.
///
/// Solves with another limit or another b reuse the factorization. A matrix that is set again with the same
/// pattern keeps the analysis. A setter that fails changes nothing.
pub struct Solver<T> {
    a: Rectangular<T>,
    n: usize,
    s: Option<Symmetric<T>>,
    workspace: Workspace<T>,
}

impl<T> fmt::Debug for Solver<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Solver").finish_non_exhaustive()
    }
}

impl<T: Number> Solver<T> {
    /// A solver for this A, with the Euclidean norm.
    ///
    /// # Errors
    /// A matrix without columns, a bad index, a value that is not finite, or a lack of memory.
    pub fn new(a: Matrix<T>) -> Result<Self> {
        require(a.columns > 0, "n", 0.0, "positive")?;
        Ok(Self { a: a.to_rectangular(a.columns)?, n: a.columns, s: None, workspace: Workspace::default() })
    }

    /// Replaces A by a matrix with as many columns.
    ///
    /// # Errors
    /// As for [`new`](Self::new).
    pub fn set_matrix(&mut self, a: Matrix<T>) -> Result<()> {
        let a = a.to_rectangular(self.n)?;
        self.workspace.note(Change::between(Some(&self.a.pattern), Some(&a.pattern)));
        self.a = a;
        Ok(())
    }

    /// Sets the symmetric positive definite S of the norm ‖x‖ = √(xᵀSx). `None` means I.
    ///
    /// # Errors
    /// As for [`new`](Self::new). That S is positive definite is checked by the solve.
    pub fn set_norm(&mut self, norm: Option<Matrix<T>>) -> Result<()> {
        let s = norm.map(|norm| norm.to_symmetric(self.n, Names::S)).transpose()?;
        self.workspace
            .note(Change::between(self.s.as_ref().map(|s| &s.pattern), s.as_ref().map(|s| &s.pattern)));
        self.s = s;
        Ok(())
    }

    /// Writes to x the shortest minimiser of ½‖Ax − b‖² under `limit`.
    ///
    /// # Errors
    /// A bad limit or size, a value that is not finite, an S that is not positive definite, the limit on
    /// factorizations, or a lack of memory. x is then left alone.
    pub fn solve(
        &mut self,
        limit: Limit<T>,
        options: &Options<T>,
        b: &[T],
        x: &mut [T],
    ) -> Result<Report<T>> {
        require_size("x", x.len(), self.n)?;
        let report = self.workspace.solve(
            (self.a.view(), self.n),
            self.s.as_ref().map(Symmetric::view),
            limit,
            options,
            b,
        )?;
        x.copy_from_slice(self.workspace.x());
        Ok(report)
    }
}
