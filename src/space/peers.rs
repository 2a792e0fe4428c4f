//! Sums over the processes that share a solve, and how a fault on one of them reaches all.
//!
//! Every decision comes from sums, so the processes take the same path until one fails alone. That one then joins
//! the next sum with a flag. For this to work a next sum must come within the same call, and be of a known length.
//! So the processes count as *unsettled* when a call starts and after each step that can fail alone, and no call
//! ends unsettled. Once a flag has been seen, sums give NaN without being sent, and the call ends with one more
//! exchange that tells everyone the cause.

use crate::error::{Error, Failure};
use crate::real::Number;

/// Sums an array in place over all the processes, and tells whether it could.
pub(crate) type Adder<T> = Box<dyn FnMut(&mut [T]) -> bool + Send>;

/// The length of a message. Below a few hundred bytes a sum costs only its latency.
const MESSAGE: usize = 32;
/// A message starts with counts: of all processes, of those with a fault, and of those that are starting a solve.
const HEADER: usize = 3;
const PAYLOAD: usize = MESSAGE - HEADER;

#[derive(Clone, Copy, PartialEq)]
enum State {
    /// No process can have left since the latest sum.
    Settled,
    Unsettled,
    /// The adder failed here, which the others may not know.
    Failed,
    /// All know that some process has a fault.
    Broken,
}

pub(crate) struct Peers<T> {
    add: Adder<T>,
    rank: usize,
    state: State,
    /// A fault here that was not raised where it happened.
    deferred: Option<Error>,
}

/// How a call ends.
pub(crate) enum Ending {
    /// As it would have, which is the same on every process.
    Together,
    /// The processes have parted, and the work of each is void. This one's own fault stands.
    Here,
    /// The same, with this error.
    With(Error),
}

impl<T: Number> Peers<T> {
    pub fn new(rank: usize, add: Adder<T>) -> Self {
        Self { add, rank, state: State::Unsettled, deferred: None }
    }

    pub(super) fn rank(&self) -> usize {
        self.rank
    }

    pub(super) fn is_sound(&self) -> bool {
        matches!(self.state, State::Settled | State::Unsettled)
    }

    pub(super) fn unsettle(&mut self) {
        if self.state == State::Settled {
            self.state = State::Unsettled;
        }
    }

    pub(super) fn defer(&mut self, error: Error) {
        if self.is_sound() {
            self.deferred.get_or_insert(error);
        }
    }

    pub(super) fn sum(&mut self, values: &mut [T]) {
        if values.len() <= PAYLOAD {
            self.send(values, false);
            return;
        }
        if self.state == State::Unsettled {
            self.send(&mut [], false);
        }
        if self.is_sound() && !(self.add)(values) {
            self.state = State::Failed;
        }
        if !self.is_sound() {
            values.fill(T::nan());
        }
    }

    /// Sums what fits one message, and returns the number of processes.
    pub(super) fn send(&mut self, values: &mut [T], is_starting: bool) -> T {
        let mut message = [T::zero(); MESSAGE];
        if self.is_sound() {
            message[HEADER..][..values.len()].copy_from_slice(values);
            self.exchange(&mut message, self.deferred.is_some(), is_starting);
        }
        if !self.is_sound() {
            message.fill(T::nan());
        }
        values.copy_from_slice(&message[HEADER..][..values.len()]);
        message[0]
    }

    fn exchange(&mut self, message: &mut [T; MESSAGE], has_fault: bool, is_starting: bool) {
        message[..HEADER].copy_from_slice(&[true, has_fault, is_starting].map(count));
        self.state = if !(self.add)(message) {
            State::Failed
        } else if message[1] != T::zero() {
            State::Broken
        } else if message[2] != T::zero() && message[2] != message[0] {
            self.deferred = Some(Error::Mismatch { what: "status on entry" });
            State::Broken
        } else {
            State::Settled
        };
    }

    /// Ends a call, which has failed here in this way unless a flag came first.
    pub(super) fn conclude(&mut self, failure: Option<Failure>) -> Ending {
        let own = failure.filter(|_| self.state == State::Unsettled && self.deferred.is_none());
        if self.state == State::Unsettled {
            self.exchange(&mut [T::zero(); MESSAGE], own.is_some() || self.deferred.is_some(), false);
        }
        if self.state == State::Failed {
            self.deferred = Some(Error::SumFailed);
            self.exchange(&mut [T::zero(); MESSAGE], true, false);
        }
        let ending = match self.state {
            State::Broken => self.find_cause(own),
            State::Failed => Ending::With(Error::SumFailed),
            _ => Ending::Together,
        };
        self.state = State::Unsettled;
        self.deferred.take_if(|_| failure.is_some() || !matches!(ending, Ending::Together));
        ending
    }

    /// Of the failures that occurred, the first in their order is the one that all report.
    fn find_cause(&mut self, own: Option<Failure>) -> Ending {
        let (own, mut message) = (self.deferred.map(Error::failure).or(own), [T::zero(); MESSAGE]);
        message[0] = T::one();
        if let Some(own) = own {
            message[1 + 2 * own as usize..][..2].copy_from_slice(&[T::one(), T::of(self.rank as f64)]);
        }
        if !(self.add)(&mut message) {
            return Ending::With(Error::SumFailed);
        }
        let mut tallies = Failure::ALL.into_iter().zip(message[1..].as_chunks().0);
        match tallies.find(|(_, [count, _])| *count > T::zero()) {
            Some((Failure::Numerical, &[count, _])) if count == message[0] => Ending::Together,
            Some((Failure::Numerical, _)) | None => Ending::With(Error::Mismatch { what: "sums" }),
            Some((failure, _)) if own == Some(failure) => self.deferred.map_or(Ending::Here, Ending::With),
            Some((failure, &[count, ranks])) => Ending::With(Error::Elsewhere {
                failure,
                rank: ranks.to_usize().filter(|_| count == T::one()),
            }),
        }
    }
}

/// One if it holds, so that a sum counts the processes where it does.
pub(super) fn count<T: Number>(holds: bool) -> T {
    if holds { T::one() } else { T::zero() }
}
