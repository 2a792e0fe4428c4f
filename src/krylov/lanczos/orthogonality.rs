//! When the Lanczos vectors are kept orthogonal, and to which: to all earlier ones, to the anchors, or to none.

use super::{Known, Lanczos};
use crate::kernels;
use crate::memory::copy;
use crate::real::Number;
use crate::space::Space;

/// Up to this order, keeping the vectors orthogonal costs less than the steps that it saves.
pub(super) const ALWAYS_ORTHOGONAL: usize = 32;
/// Gram–Schmidt is repeated while it cancels, but no more often than this.
const MOST_PASSES: usize = 3;

impl<T: Number> Lanczos<T> {
    pub(super) fn reserve_whole_basis(&mut self, space: &Space<T>) -> bool {
        let (n, count) = (self.basis.get(0).len(), space.len() + 1);
        self.primal.reshape(n, count);
        space.unsettle();
        self.basis.limit() >= count * (1 + usize::from(self.preconditioned))
            && self.basis.reserve(space, count)
            && (!self.preconditioned
                || space.obtained(self.primal.reserve(count - 1, count, "Lanczos vectors")))
    }

    /// A run of more than n steps has lost orthogonality. If all vectors fit, start it again and keep them
    /// orthogonal, so that it ends within n steps. That costs O(n³), so the larger n is, the longer the
    /// plain run is given. `allowed` is the number of steps left.
    pub fn start_over_if_lost(&mut self, space: &Space<T>, allowed: usize) -> bool {
        let n = space.len();
        if self.steps() <= n {
            return false;
        }
        let patience = (n as f64 * (n as f64 / 1000.0).powi(2).max(1.1)) as usize;
        let is_due = !self.orthogonal && self.steps() == patience + 1 && allowed >= n;
        if is_due && n <= ALWAYS_ORTHOGONAL {
            // A few kilobytes, whatever the limit. Without them a run this short can cycle for ever.
            self.basis.set_limit(self.basis.limit().max(2 * (n + 1)));
        }
        let lost = is_due && self.reserve_whole_basis(space);
        if lost {
            self.rewind();
            self.anchors.reset(space, 0);
            self.orthogonal = true;
        }
        lost
    }

    /// Finishes the latest vector. `sums` are this process's parts of its products with itself and the one before.
    pub(super) fn keep_orthogonal(&mut self, space: &Space<T>, sums: [T; 2], vector: &mut [T]) {
        self.known = Known::default();
        if self.orthogonal {
            let is_batched = space.is_distributed() && !self.preconditioned;
            (if is_batched { Self::orthogonalise_in_batches } else { Self::orthogonalise })(
                self, space, vector,
            );
            copy(self.basis.get_mut(self.steps()), vector);
        } else if !self.preconditioned {
            self.anchor(space, sums, vector);
        }
    }

    /// Completes the sums of the latest vector, unless it is to be orthogonalised against the anchors.
    fn anchor(&mut self, space: &Space<T>, [squares, overlap]: [T; 2], vector: &mut [T]) {
        let k = self.steps();
        if !self.anchors.applies_to(k) {
            let is_sampled = self.anchors.samples(k) || self.noise.samples(k);
            let first = if is_sampled { kernels::dot(vector, self.basis.get(0)) } else { T::zero() };
            let [squares, overlap, first] = space.sum([squares, overlap, first]);
            self.known = Known {
                with_itself: Some(squares),
                with_previous: Some(overlap),
                with_first: is_sampled.then_some(first),
            };
            if self.anchors.samples(k) {
                self.anchors.observe(space, [k, vector.len()], first * self.unit(0) / squares.sqrt());
                if self.noise.samples(k) {
                    self.observe_defect(first);
                }
            }
        }
        if self.anchors.applies_to(k) {
            self.anchors.collect(k, |j| (self.records[j].length.recip(), self.basis.get(j)));
            self.known = Known { with_itself: self.anchors.apply(space, k, vector), ..Known::default() };
            copy(self.basis.get_mut(k), vector);
        }
    }

    /// The jth of the vectors that the basis is orthogonal to.
    fn primal(&self, j: usize) -> &[T] {
        if self.preconditioned { self.primal.get(j) } else { self.basis.get(j) }
    }

    /// Gram–Schmidt on the latest vector, repeated while it cancels.
    fn orthogonalise(&mut self, space: &Space<T>, vector: &mut [T]) {
        let k = self.steps();
        if self.noise.samples(k) {
            self.observe_defect(space.dot(vector, self.primal(0)));
        }
        // To and fro, so that each pass starts with the vectors that are still in the cache.
        let term = |i: usize| {
            let j = if k.is_multiple_of(2) { i } else { k - 1 - i };
            (self.unit(j), self.primal(j), self.basis.get(j))
        };
        for _ in 0..MOST_PASSES {
            let [before] = space.largest([vector]);
            space.project_out(vector, k, term);
            if space.largest([vector])[0] * T::of(2.0) >= before {
                break;
            }
        }
    }

    /// The same for many processes and M = I, with one sum for each pass and none beside them.
    fn orthogonalise_in_batches(&mut self, space: &Space<T>, vector: &mut [T]) {
        let k = self.steps();
        if k >= space.len() {
            return vector.fill(T::zero());
        }
        for pass in 0..MOST_PASSES {
            let found =
                space.project_out(vector, k, |j| (self.unit(j), self.basis.get(j), self.basis.get(j)));
            if let Some(first) = found.with_first.filter(|_| pass == 0 && self.noise.samples(k)) {
                self.observe_defect(first);
            }
            self.known.with_itself = found.square;
            if found.square.is_some() {
                break;
            }
        }
    }
}
