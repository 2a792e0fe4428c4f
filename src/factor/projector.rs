//! The orthogonal projection on the null space of A. Its factorization also shows which rows of A are
//! dependent, and what weights the others need.

use super::saddle::{Caution, MOST_ROUNDS, Saddle};
use crate::error::{Error, Result};
use crate::frontal::Pivoting;
use crate::kernels::{axpy, fill_random, max_abs, norm};
use crate::matrix::RectangularRef;
use crate::memory::Buffer;
use crate::real::{Number, ulps};
use crate::threads::Threads;

/// Small multipliers in L are what makes the zero pivots show the rank.
const PIVOT_THRESHOLD: f64 = 0.1;
/// A projection that cancels by more than this factor has lost digits, and is repeated.
const CANCELLATION: f64 = 16.0;
/// What is left after a projection is rounding up to so many epsilons of the vector.
const NOTHING_LEFT: f64 = 8.0;

pub(crate) struct Projector<T> {
    n: usize,
    saddle: Saddle<T>,
    /// The scale of each row with its weight, or 0 if it is dependent.
    row_scales: Buffer<T>,
    dependent: usize,
    /// For each row of the system: first what is negligible, and then its residual.
    scratch: Buffer<T>,
}

/// A row that is this close to the span of the others, relatively, is dependent.
fn dependence<T: Number>() -> T {
    T::epsilon().powf(T::of(0.8)).max(ulps(32.0))
}

impl<T: Number> Projector<T> {
    pub(super) fn analyse(n: usize, a: RectangularRef<T>) -> Result<Self> {
        Ok(Self {
            n,
            saddle: Saddle::analyse(n, None, a)?,
            row_scales: Buffer::zeroed(a.count(), "work vectors")?,
            dependent: 0,
            scratch: Buffer::zeroed(n + a.count(), "work vectors")?,
        })
    }

    pub(super) fn factorize(
        &mut self,
        a: RectangularRef<T>,
        caution: Caution,
        threads: Threads,
    ) -> Result<()> {
        self.saddle.set_caution(caution);
        self.saddle.assemble_projection(a);
        for round in 1.. {
            self.factorize_once(a, threads)?;
            let unsettled =
                self.saddle.try_multipliers(a) || (self.dependent > 0 && self.doubt_zero_pivots(a));
            if !unsettled || round == MOST_ROUNDS {
                break;
            }
            self.saddle.reweigh(a);
        }
        let (system, ..) = self.saddle.parts();
        for (i, scale) in (self.n..).zip(self.row_scales.iter_mut()) {
            *scale = if system.is_zero_pivot(i) { T::zero() } else { system.scales()[i] };
        }
        Ok(())
    }

    /// Without a weight, a row's pivot is the square of its distance from the others, plus the rounding of
    /// all that went before. So the test for zero is generous, and `doubt_zero_pivots` has the last word.
    fn factorize_once(&mut self, a: RectangularRef<T>, threads: Threads) -> Result<()> {
        let (generous, dependence) = (T::epsilon().powf(T::of(0.55)), dependence::<T>());
        self.scratch[..self.n].fill(T::zero());
        for ((i, columns, _), negligible) in a.rows().zip(&mut self.scratch[self.n..]) {
            *negligible = generous.max(dependence * self.saddle.weight(i).max(T::of(columns.len() as f64)));
        }
        let pivoting =
            Pivoting { threshold: self.saddle.threshold(PIVOT_THRESHOLD), negligible: &self.scratch };
        let (system, ..) = self.saddle.parts();
        let factorized = system.factorize(pivoting, threads)?;
        self.dependent = system.statistics().zero;
        if factorized { Ok(()) } else { Err(Error::IllConditioned) }
    }

    /// A row that is truly dependent vanishes on the projection of a random vector. If one does not, asks for
    /// the weights that will resolve it, on all the rows that nearly make it up, and returns true.
    fn doubt_zero_pivots(&mut self, a: RectangularRef<T>) -> bool {
        let n = self.n;
        self.saddle.solve_at_random(7);
        let (system, vector, _) = self.saddle.parts();
        system.multiply_scaled(&mut self.scratch, vector);
        // The rounding in a row's residual grows with the number of rows that make it up.
        fill_random(vector, 8);
        system.complete_null_vector(vector);
        let spread = (norm(&vector[n..]) / T::of(self.dependent as f64).sqrt()).max(T::one());
        for i in 0..a.count() {
            let (residual, noise) = (self.scratch[n + i], dependence::<T>() * self.saddle.weight(i) * spread);
            self.scratch[n + i] = if residual.abs() > noise { residual.recip() } else { T::zero() };
        }
        let (system, _, sizes) = self.saddle.parts();
        system.complete_null_vector(&mut self.scratch);
        sizes.iter_mut().zip(&self.scratch[n..]).for_each(|(size, &part)| *size = size.max(part.abs()));
        max_abs(&self.scratch[n..]) > T::zero() && self.saddle.wants_weights(a)
    }

    pub(super) fn row_scales(&self) -> &[T] {
        &self.row_scales
    }

    /// The number of rows that are combinations of the others.
    pub(super) fn dependent(&self) -> usize {
        self.dependent
    }

    /// Whether A leaves only x = 0.
    pub fn leaves_nothing(&self) -> bool {
        self.row_scales.len() - self.dependent >= self.n
    }

    /// The rough cost of a projection, in nanoseconds.
    pub fn cost(&self) -> f64 {
        self.saddle.shape(0).solve_cost
    }

    pub fn project(&mut self, v: &mut [T]) {
        self.saddle.solve(v);
    }

    /// Projects a vector that may be mostly, or all, in the range of Aᵀ.
    pub fn project_gradient(&mut self, v: &mut [T]) {
        let before = norm(v);
        self.saddle.solve(v);
        if norm(v) * T::of(CANCELLATION) < before {
            self.saddle.solve(v);
        }
        if norm(v) <= ulps::<T>(NOTHING_LEFT) * before {
            v.fill(T::zero());
        }
    }

    /// The y that makes g + Aᵀy least, with zeros for the dependent rows. It destroys g.
    pub fn multipliers(&mut self, g: &mut [T], y: &mut [T]) {
        // y can be far larger than g, and all its rounding shows in the residual.
        self.saddle.solve_to(g, T::zero());
        y.fill(T::zero());
        axpy(y, -T::one(), self.saddle.multipliers());
    }
}
