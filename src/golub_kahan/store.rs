//! The unit vectors vₖ, for as long as they all fit the budget.

use super::options::Options;
use crate::kernels::accumulate;
use crate::krylov::Budget;
use crate::memory::Columns;
use crate::real::Number;
use crate::space::Space;

/// A basis of at most so many entries stays in the cache, and is kept orthogonal. The process then ends within
/// min(m, n) steps, however ill-conditioned A is (Simon and Zha, 2000).
const ORTHOGONAL_ENTRIES: usize = 1 << 17;

#[derive(Default)]
pub(super) struct Store<T> {
    vectors: Columns<T>,
    budget: Budget,
    count: usize,
    /// Whether a vector has been left out, so that no later one is of use.
    closed: bool,
    is_orthogonal: bool,
}

impl<T: Number> Store<T> {
    /// For vectors with so many entries `here`. Unless `wanted`, it keeps vectors only to orthogonalise them.
    pub fn prepare(&mut self, space: &Space<T>, here: usize, options: &Options<T>, wanted: bool) {
        let (m, n) = (space.rows(), space.len());
        self.budget = Budget::new(space.slice() * size_of::<T>(), options.memory_limit, options.least_stored);
        self.is_orthogonal = n.saturating_mul(m.min(n)) <= ORTHOGONAL_ENTRIES && m.min(n) < self.budget.usual;
        self.vectors.reshape(here, self.budget.limit);
        (self.count, self.closed) = (0, !wanted && !self.is_orthogonal);
    }

    /// The place for the next vector, if it is to be kept. Only `surely_needed` ones go beyond the usual budget.
    pub fn next(&mut self, space: &Space<T>, surely_needed: bool) -> Option<&mut [T]> {
        let most = if surely_needed { self.budget.limit } else { self.budget.usual };
        self.closed = self.closed
            || self.count >= most
            || !space.obtained(self.vectors.reserve(self.count, most, "basis"));
        self.count += usize::from(!self.closed);
        (!self.closed).then(|| self.vectors.get_mut(self.count - 1))
    }

    pub fn is_orthogonal(&self) -> bool {
        self.is_orthogonal && !self.closed
    }

    pub fn holds(&self, count: usize) -> bool {
        count <= self.count
    }

    /// Takes the earlier vectors out of v.
    pub fn orthogonalise(&self, space: &Space<T>, v: &mut [T]) {
        if self.count >= space.len() {
            v.fill(T::zero());
        } else {
            let term = |j: usize| (T::one(), self.vectors.get(j), self.vectors.get(j));
            space.project_out(v, self.count, term);
        }
    }

    /// x = Vy.
    pub fn combine(&self, x: &mut [T], y: &[T]) {
        x.fill(T::zero());
        accumulate(x, y.len(), |j| (y[j], self.vectors.get(j)));
    }
}
