//! The public face of the Krylov solver: the step-by-step form, and the closure form on top of it.

use super::exchange::{Arrays, Request};
use super::machine::{Machine, Mode};
use super::options::{Options, Report};
use crate::error::{Result, require_size};
use crate::memory::{Buffer, Output};
use crate::real::Number;
use crate::secular::Limit;
use crate::space::{Peers, Space};
use std::fmt;

/// The caller's three vectors of length n. Between calls, change only what the [`Request`] asks for.
#[derive(Debug)]
pub struct Vectors<'a, T> {
    /// The solution at the end. Until then, while the conjugate-gradient path is interior, a recent point on it.
    pub x: &'a mut [T],
    /// c at the start, and Hx + c at the end.
    pub r: &'a mut [T],
    /// The argument and the result of each request.
    pub vector: &'a mut [T],
}

/// A Krylov solver with its workspace. A second solve of the same problem allocates nothing.
pub struct Solver<T> {
    pub(crate) machine: Machine<T>,
    /// r, vector and the argument of a product, for the closure form.
    spare: Buffer<T>,
}

pub(crate) type Operator<'a, T> = &'a mut dyn FnMut(&[T], &mut [T]);

/// The closures that answer the requests of one solve.
pub(crate) struct Callbacks<'a, T> {
    pub hessian: Operator<'a, T>,
    pub inverse_norm: Option<Operator<'a, T>>,
    /// Asked before each product. If it says no, the solve is left unfinished.
    pub go_on: &'a mut dyn FnMut(&Machine<T>) -> bool,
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
        Self { machine: Machine::default(), spare: Buffer::default() }
    }

    /// Makes this solver one of many, each of which holds a slice of every vector. Slices may be unequal or empty.
    /// `rank` numbers them from 0. `sum` adds up its argument over all of them, in place and with the same result
    /// on each, as `MPI_Allreduce` does, and tells whether it could.
    ///
    /// All must then make the same calls, with the same limit and options. They get the same requests, reports and
    /// [kind](crate::Error::failure) of error.
    pub fn distribute(&mut self, rank: usize, sum: impl FnMut(&mut [T]) -> bool + Send + 'static) {
        self.machine.replace_space(Space::new(Some(Peers::new(rank, Box::new(sum)))));
    }

    /// Minimises ½xᵀHx + cᵀx under `limit` in the Euclidean norm. `hessian(v, out)` sets out = Hv.
    ///
    /// # Errors
    /// A bad limit or size, a value that is not finite, an unbounded problem, or a lack of memory.
    pub fn solve(
        &mut self,
        limit: Limit<T>,
        options: &Options<T>,
        c: &[T],
        x: &mut [T],
        mut hessian: impl FnMut(&[T], &mut [T]),
    ) -> Result<Report<T>> {
        self.machine.abandon();
        self.drive(
            limit,
            options,
            c,
            x,
            Callbacks { hessian: &mut hessian, inverse_norm: None, go_on: &mut |_| true },
        )?;
        Ok(self.report())
    }

    /// Like [`solve`](Self::solve), in the M-norm. `inverse_norm(v, out)` sets out = M⁻¹v. That may be only
    /// semidefinite, such as a projection: x is then the minimiser in its range.
    ///
    /// # Errors
    /// Those of [`solve`](Self::solve), and an M⁻¹ that turns out to be indefinite.
    pub fn solve_preconditioned(
        &mut self,
        limit: Limit<T>,
        options: &Options<T>,
        c: &[T],
        x: &mut [T],
        mut hessian: impl FnMut(&[T], &mut [T]),
        mut inverse_norm: impl FnMut(&[T], &mut [T]),
    ) -> Result<Report<T>> {
        self.machine.abandon();
        self.drive(
            limit,
            options,
            c,
            x,
            Callbacks { hessian: &mut hessian, inverse_norm: Some(&mut inverse_norm), go_on: &mut |_| true },
        )?;
        Ok(self.report())
    }

    /// Restarts, and answers the requests.
    pub(crate) fn drive(
        &mut self,
        limit: Limit<T>,
        options: &Options<T>,
        c: &[T],
        x: &mut [T],
        Callbacks { hessian, mut inverse_norm, go_on }: Callbacks<T>,
    ) -> Result<()> {
        require_size("x", x.len(), c.len())
            .and_then(|()| self.spare.resize(3 * c.len(), "work vectors"))
            .map_err(|error| self.machine.refuse(error))?;
        let [r, vector, mut other] = self.spare.parts(c.len());
        r.copy_from_slice(c);
        let mut vectors = Arrays { x: Output::Values(x), r, vector };
        let mut request = self.machine.start(
            limit,
            options,
            Mode { preconditioned: inverse_norm.is_some(), restart: true },
            &mut vectors,
        )?;
        loop {
            match (request, &mut inverse_norm) {
                (Request::Multiply, _) if go_on(&self.machine) => hessian(vectors.vector, other),
                (Request::Precondition, Some(inverse_norm)) => inverse_norm(vectors.vector, other),
                _ => return Ok(()),
            }
            std::mem::swap(&mut vectors.vector, &mut other);
            request = self.machine.resume(&mut vectors)?;
        }
    }

    /// Starts a solve with c in `vectors.r`. Unless `preconditioned`, M is I and M⁻¹ is never asked for.
    ///
    /// ```
    /// use galahad::Limit;
    /// use galahad::krylov::{Options, Request, Solver, Vectors};
    ///
    /// let (h, c) = ([1.0_f32, 2.0], [1.0, 1.0]);
    /// let (mut x, mut r, mut vector) = ([0.0; 2], c, [0.0; 2]);
    /// let mut vectors = Vectors { x: &mut x, r: &mut r, vector: &mut vector };
    /// let mut solver = Solver::new();
    /// let mut request = solver.start(Limit::Radius(2.0), &Options::default(), false, &mut vectors)?;
    /// while request == Request::Multiply {
    ///     vectors.vector.iter_mut().zip(h).for_each(|(v, h)| *v *= h);
    ///     request = solver.resume(&mut vectors)?;
    /// }
    /// assert!((solver.report().objective + 0.75).abs() < 1e-5);
    /// # Ok::<(), galahad::Error>(())
    /// ```
    ///
    /// # Errors
    /// A bad limit or size, a c that is not finite, or a lack of memory.
    pub fn start(
        &mut self,
        limit: Limit<T>,
        options: &Options<T>,
        preconditioned: bool,
        vectors: &mut Vectors<T>,
    ) -> Result<Request> {
        let mut arrays = self.checked(None, vectors)?;
        self.machine.start(limit, options, Mode { preconditioned, restart: false }, &mut arrays)
    }

    /// Starts a solve with the H, M and c of the last one and another limit. It reuses the Krylov
    /// space, and extends it only if the tolerance is not met. If there is no space to reuse, or c
    /// has changed, it acts as [`start`](Self::start). `r` may hold c, or be as the last solve left it.
    ///
    /// # Errors
    /// Those of [`start`](Self::start).
    pub fn restart(
        &mut self,
        limit: Limit<T>,
        options: &Options<T>,
        preconditioned: bool,
        vectors: &mut Vectors<T>,
    ) -> Result<Request> {
        let mut arrays = self.checked(self.machine.len_to_keep(true), vectors)?;
        self.machine.start(limit, options, Mode { preconditioned, restart: true }, &mut arrays)
    }

    /// Goes on after the latest request has been answered.
    ///
    /// # Errors
    /// Those of [`solve_preconditioned`](Self::solve_preconditioned), each of which ends the solve.
    /// After [`Error::Unbounded`](crate::Error::Unbounded), the objective falls without bound along
    /// `x` + t·`vector`.
    pub fn resume(&mut self, vectors: &mut Vectors<T>) -> Result<Request> {
        let mut arrays = self.checked(self.machine.len_to_keep(false), vectors)?;
        self.machine.resume(&mut arrays)
    }

    /// What the latest solve found, or the estimates of the one that is under way. While the
    /// conjugate-gradient path is interior, they describe the point that `x` holds.
    pub fn report(&self) -> Report<T> {
        self.machine.report()
    }

    fn checked<'a>(&mut self, n: Option<usize>, vectors: &'a mut Vectors<T>) -> Result<Arrays<'a, T>> {
        vectors.check(n.unwrap_or(vectors.x.len())).map_err(|error| self.machine.refuse(error))?;
        Ok(Arrays { x: Output::Values(vectors.x), r: vectors.r, vector: vectors.vector })
    }
}

impl<T> Vectors<'_, T> {
    fn check(&self, n: usize) -> Result<()> {
        require_size("x", self.x.len(), n)?;
        require_size("r", self.r.len(), n)?;
        require_size("vector", self.vector.len(), n)
    }
}
