//! Copies of the first few Lanczos vectors, which all later ones are kept orthogonal to.
//!
//! The eigenvector of a large isolated eigenvalue is found within a few steps. Rounding then brings it back
//! again and again, and each return wastes a step: a third of them, on a Hessian with one dense row. It lies
//! in the span of the first vectors, so removing that span keeps it out.

use crate::memory::Columns;
use crate::real::{Number, ulps};
use crate::space::Space;

const COUNT: usize = 8;
/// They must fit the cache, or reading them would cost more than the steps that they save.
const MOST_BYTES: usize = 1 << 20;
/// And they must be a small part of the budget.
const LEAST_BUDGET: usize = 4 * COUNT;
/// A loss of orthogonality of so many epsilons, within those few steps, shows such an eigenvalue.
const EARLY_LOSS: f64 = 1e3;

#[derive(Default)]
pub(super) struct Anchors<T> {
    vectors: Columns<T>,
    /// The factors that give them unit length.
    units: [T; COUNT],
    count: usize,
    is_possible: bool,
    /// The first vector that was orthogonalised.
    first_user: Option<usize>,
}

impl<T: Number> Anchors<T> {
    pub fn reset(&mut self, space: &Space<T>, budget: usize) {
        (self.count, self.first_user) = (0, None);
        self.is_possible = space.slice() * size_of::<T>() * COUNT <= MOST_BYTES && budget >= LEAST_BUDGET;
    }

    /// Whether the loss of orthogonality in vector j is worth finding.
    pub fn samples(&self, j: usize) -> bool {
        self.is_possible && self.first_user.is_none() && (2..=COUNT).contains(&j)
    }

    /// `loss` is the cosine of vector j, which has n entries here, with the first.
    pub fn observe(&mut self, space: &Space<T>, [j, n]: [usize; 2], loss: T) {
        if loss.abs() > ulps(EARLY_LOSS) {
            self.vectors.reshape(n, COUNT);
            self.is_possible =
                space.obtained(space.local(self.vectors.reserve(COUNT - 1, COUNT, "Lanczos vectors")));
            self.first_user = self.is_possible.then_some(j);
        }
    }

    /// Copies what it lacks of the vectors before j. `earlier` gives each with its unit.
    pub fn collect<'a>(&mut self, j: usize, earlier: impl Fn(usize) -> (T, &'a [T])) {
        while self.first_user.is_some() && self.count < j.min(COUNT) {
            let (unit, vector) = earlier(self.count);
            self.vectors.get_mut(self.count).copy_from_slice(vector);
            self.units[self.count] = unit;
            self.count += 1;
        }
    }

    pub fn get(&self, j: usize) -> Option<&[T]> {
        (j < self.count).then(|| self.vectors.get(j))
    }

    /// Whether vector j is one to orthogonalise.
    pub fn applies_to(&self, j: usize) -> bool {
        self.first_user.is_some_and(|first| j >= first)
    }

    /// Orthogonalises such a vector, and returns its sum of squares if that comes free.
    pub fn apply(&self, space: &Space<T>, j: usize, vector: &mut [T]) -> Option<T> {
        space
            .project_out(vector, j.min(COUNT), |i| (self.units[i], self.vectors.get(i), self.vectors.get(i)))
            .square
    }
}
