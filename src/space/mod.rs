//! The space that the vectors of a matrix-free solve live in. They may be in slices over many processes, so every
//! sum over their entries passes through here, and so does every fault that one process can have alone.

mod census;
mod peers;
mod projection;

pub(crate) use census::{Census, Entry};
pub(crate) use peers::{Ending, Peers};

use crate::error::{Error, Failure, Result, require};
use crate::kernels;
use crate::real::{Number, unit_scale};
use projection::{Projected, project_in_batches};
use std::sync::{Mutex, MutexGuard, PoisonError};

#[derive(Default)]
pub(crate) struct Space<T> {
    census: Census,
    /// The lock is never contended. It lets stages sum through a shared reference, and keeps a solver `Sync`.
    peers: Option<Mutex<Peers<T>>>,
}

impl<T: Number> Space<T> {
    pub fn new(peers: Option<Peers<T>>) -> Self {
        Self { census: Census::default(), peers: peers.map(Mutex::new) }
    }

    #[inline]
    fn peers(&self) -> Option<MutexGuard<'_, Peers<T>>> {
        #[cold]
        fn lock<T>(peers: &Mutex<Peers<T>>) -> MutexGuard<'_, Peers<T>> {
            peers.lock().unwrap_or_else(PoisonError::into_inner)
        }
        self.peers.as_ref().map(lock)
    }

    pub fn is_distributed(&self) -> bool {
        self.peers.is_some()
    }

    pub fn rank(&self) -> usize {
        self.peers().map_or(0, |peers| peers.rank())
    }

    /// Starts a solve. The processes are then unsettled, so the next steps may fail alone.
    pub fn open(&mut self, entry: &Entry) -> Result<Census> {
        let census =
            self.peers().map_or(Ok(Census::alone(entry)), |mut peers| Census::take(&mut peers, entry))?;
        require(census.lengths[0] > 0, "n", 0.0, "positive")?;
        self.census = census;
        Ok(census)
    }

    /// The entries of x, on all processes together.
    pub fn len(&self) -> usize {
        self.census.lengths[0]
    }

    /// The same of b.
    pub fn rows(&self) -> usize {
        self.census.lengths[1]
    }

    /// The entries of x that a busy process holds, which decide its memory and its time.
    pub fn slice(&self) -> usize {
        self.census.slice
    }
}

/// Faults.
impl<T: Number> Space<T> {
    /// From here to the next sum, a process may fail alone.
    #[inline]
    pub fn unsettle(&self) {
        if let Some(mut peers) = self.peers() {
            peers.unsettle();
        }
    }

    /// Passes on the outcome of a step that can fail on one process alone.
    #[inline]
    pub fn local<R>(&self, outcome: Result<R>) -> Result<R> {
        self.unsettle();
        outcome
    }

    /// Whether an allocation succeeded that a lone process can do without. One of many cannot, since it would
    /// part from the others, so its failure goes with the next sum. Until then it must ask what they ask.
    #[inline]
    pub fn obtained(&self, outcome: Result<()>) -> bool {
        outcome
            .inspect_err(|&error| self.peers().into_iter().for_each(|mut peers| peers.defer(error)))
            .is_ok()
    }

    pub fn require_finite(&self, array: &'static str, x: &[T]) -> Result<()> {
        self.local(kernels::require_finite(array, x))
    }

    /// Must end each call, with the way in which it has failed here.
    #[inline]
    pub fn conclude(&self, failure: Option<Failure>) -> Ending {
        self.peers().map_or(Ending::Together, |mut peers| peers.conclude(failure))
    }

    /// The error that ends a call in place of `outcome`, if the processes have parted.
    #[inline]
    pub fn parting<R: Copy>(&self, outcome: Result<R>) -> Option<Error> {
        match self.conclude(outcome.err().map(Error::failure)) {
            Ending::Together => None,
            Ending::Here => outcome.err(),
            Ending::With(error) => Some(error),
        }
    }
}

/// Sums. After a fault on any process they are NaN.
impl<T: Number> Space<T> {
    /// Completes sums that a kernel has made.
    #[inline]
    pub fn sum<const N: usize>(&self, mut parts: [T; N]) -> [T; N] {
        if let Some(mut peers) = self.peers() {
            peers.sum(&mut parts);
        }
        parts
    }

    /// Whether something holds on every process.
    pub fn all(&self, holds: bool) -> bool {
        self.sum([peers::count(!holds)]) == [T::zero()]
    }

    pub fn dot(&self, a: &[T], b: &[T]) -> T {
        self.sum([kernels::dot(a, b)])[0]
    }

    /// The largest magnitude in each slice, summed. That is a norm too, and serves as well for scaling.
    pub fn largest<const N: usize>(&self, vectors: [&[T]; N]) -> [T; N] {
        let sums = self.sum(vectors.map(kernels::max_abs));
        if self.is_distributed() { sums.map(|sum| sum.min(T::max_value())) } else { sums }
    }

    /// √(aᵀb) with the sign of aᵀb, given the plain `product` aᵀb. If that overflowed or underflowed,
    /// it is formed again from scaled entries.
    pub fn root_of(&self, product: T, a: &[T], b: &[T]) -> T {
        if kernels::is_safe_square(product) {
            return kernels::signed_root(product);
        }
        let [s, t] = self.largest([a, b]).map(unit_scale);
        kernels::signed_root(self.sum([kernels::scaled_dot([s, t], a, b)])[0]) / s.sqrt() / t.sqrt()
    }

    pub fn root_dot(&self, a: &[T], b: &[T]) -> T {
        self.root_of(self.dot(a, b), a, b)
    }

    /// v −= s²(qᵀv)p for each of `count` terms (s, q, p).
    pub fn project_out<'a>(
        &self,
        v: &mut [T],
        count: usize,
        term: impl Fn(usize) -> (T, &'a [T], &'a [T]),
    ) -> Projected<T> {
        if let Some(mut peers) = self.peers() {
            return project_in_batches(&mut peers, v, count, &term);
        }
        kernels::project_out(v, count, term);
        Projected::default()
    }

    /// The same numbers in [−1, 1) for the same seed, and others on each process.
    pub fn fill_random(&self, x: &mut [T], seed: u64) {
        kernels::fill_random(x, seed + self.rank() as u64);
    }
}
