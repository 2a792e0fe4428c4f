//! Threads that stand in for the processes of a distributed solve.

use galahad::Number;
use std::sync::{Arc, Condvar, Mutex};
use std::time::Duration;

/// A member that waits for this long is out of step with the others.
const PATIENCE: Duration = Duration::from_secs(60);
const LONGEST: usize = 4096;

/// Sums arrays over the members, in the order of their ranks. It allocates nothing.
pub struct Table<T> {
    state: Mutex<State<T>>,
    changed: Condvar,
}

struct State<T> {
    offers: Vec<Vec<T>>,
    totals: Vec<T>,
    waiting: usize,
    rounds: usize,
}

impl<T: Number> Table<T> {
    pub fn new(members: usize) -> Arc<Self> {
        let offers = (0..members).map(|_| Vec::with_capacity(LONGEST)).collect();
        let state = State { offers, totals: Vec::with_capacity(LONGEST), waiting: 0, rounds: 0 };
        Arc::new(Self { state: Mutex::new(state), changed: Condvar::new() })
    }

    pub fn rounds(&self) -> usize {
        self.state.lock().unwrap().rounds
    }

    pub fn sum(&self, rank: usize, values: &mut [T]) {
        let mut state = self.state.lock().unwrap();
        let State { offers, totals, waiting, rounds } = &mut *state;
        let round = *rounds;
        values.clone_into(&mut offers[rank]);
        *waiting += 1;
        if *waiting == offers.len() {
            assert!(offers.iter().all(|offer| offer.len() == values.len()), "the lengths of a sum differ");
            totals.clear();
            totals.extend(
                (0..values.len()).map(|i| offers.iter().fold(T::zero(), |sum, offer| sum + offer[i])),
            );
            (*waiting, *rounds) = (0, round + 1);
            self.changed.notify_all();
        }
        let (state, wait) =
            self.changed.wait_timeout_while(state, PATIENCE, |state| state.rounds == round).unwrap();
        assert!(!wait.timed_out(), "a member never came to sum {round}");
        values.copy_from_slice(&state.totals);
    }

    /// The closure that a solver is given.
    pub fn adder(self: &Arc<Self>, rank: usize) -> impl FnMut(&mut [T]) -> bool + use<T> {
        let table = Arc::clone(self);
        move |values| {
            table.sum(rank, values);
            true
        }
    }

    /// Puts together a vector of which this member has the `slice` that starts at `first`.
    pub fn gather(&self, rank: usize, first: usize, slice: &[T], whole: &mut [T]) {
        whole.fill(T::zero());
        whole[first..][..slice.len()].copy_from_slice(slice);
        self.sum(rank, whole);
    }
}

/// What each of so many members returns.
pub fn together<R: Send>(members: usize, work: impl Fn(usize) -> R + Sync) -> Vec<R> {
    std::thread::scope(|scope| {
        let work = &work;
        let threads: Vec<_> = (0..members).map(|rank| scope.spawn(move || work(rank))).collect();
        threads.into_iter().map(|thread| thread.join().unwrap()).collect()
    })
}
