//! The system [H + λS, Cᵀ; C, −I], where C is some rows of A, and H is AᵀA for the others.

use crate::error::Result;
use crate::factor::{Matrices, Shape};
use crate::frontal::{Indefinite, Pivoting};
use crate::matrix::{Pattern, RectangularRef};
use crate::memory::Buffer;
use crate::real::Number;
use crate::threads::Threads;

pub(super) struct Augmented<T> {
    system: Indefinite<T>,
    /// The place of each entry of H, of S and of C.
    places: Buffer<usize>,
    /// C has the rows with more entries than this.
    beyond: usize,
    n: usize,
    vector: Buffer<T>,
}

impl<T: Number> Augmented<T> {
    pub fn analyse(matrices: Matrices<T>, a: RectangularRef<T>, beyond: usize) -> Result<Self> {
        let (n, rows) = (matrices.h.order(), || a.rows().filter(|row| row.1.len() > beyond));
        let visit = |entry: &mut dyn FnMut(usize, usize)| {
            matrices.visit_off(entry);
            rows().zip(n..).for_each(|((_, columns, _), i)| columns.iter().for_each(|&j| entry(i, j)));
        };
        let (order, count) =
            (n + rows().count(), matrices.off_count() + rows().map(|row| row.1.len()).sum::<usize>());
        let (pattern, places) = Pattern::compress(order, count, true, &visit)?;
        Ok(Self {
            system: Indefinite::analyse(pattern)?,
            places,
            beyond,
            n,
            vector: Buffer::zeroed(order, "work vectors")?,
        })
    }

    pub fn shape(&self) -> Shape {
        let (statistics, rows) = (self.system.statistics(), self.vector.len() - self.n);
        Shape {
            constraint_rank: rows,
            ..Shape::of_fronts("augmented", self.vector.len(), statistics, self.system.tree().depth())
        }
    }

    /// Writes the matrix, for the caller to scale.
    pub fn assemble(&mut self, matrices: Matrices<T>, a: RectangularRef<T>, shift: T) -> &mut Indefinite<T> {
        let values = self.system.clear();
        matrices.write_diagonal(shift, &mut values[..self.n]);
        values[self.n..self.vector.len()].fill(-T::one());
        matrices.add_off(shift, values, &self.places);
        let entries = a.rows().filter(|row| row.1.len() > self.beyond).flat_map(|row| row.2);
        entries.zip(&self.places[matrices.off_count()..]).for_each(|(&value, &place)| values[place] = value);
        &mut self.system
    }

    /// Factorizes, and tells whether AᵀA + λS is positive definite.
    pub fn factorize(&mut self, threshold: T, threads: Threads) -> Result<bool> {
        let is_finite = self.system.factorize(Pivoting { threshold, negligible: &[] }, threads)?;
        let statistics = self.system.statistics();
        Ok(is_finite && statistics.zero == 0 && statistics.negative == self.vector.len() - self.n)
    }

    /// Replaces v by the x with (AᵀA + λS)x = v + Cᵀr. `r` has an entry for each row of A, or none for 0.
    /// Returns ‖Cx − r‖, as the system gives it.
    pub fn solve(&mut self, a: RectangularRef<T>, v: &mut [T], r: &[T], target: T) -> T {
        let (top, bottom) = self.vector.split_at_mut(self.n);
        top.copy_from_slice(v);
        bottom.fill(T::zero());
        let given = a.rows().zip(r).filter(|(row, _)| row.1.len() > self.beyond);
        bottom.iter_mut().zip(given).for_each(|(entry, (_, &r))| *entry = r);
        self.system.solve(&mut self.vector, target);
        v.copy_from_slice(&self.vector[..self.n]);
        crate::kernels::norm(&self.vector[self.n..])
    }
}
