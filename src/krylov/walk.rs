//! The conjugate-gradient iterate, built as the run goes, and shown to a caller who may leave early.

use super::candidate::Estimate;
use super::exchange::Arrays;
use super::path::Path;
use super::problem::Shared;
use crate::error::Result;
use crate::kernels::{assign, conjugate_steps, sweep};
use crate::memory::{Buffer, Output};
use crate::real::Number;

/// Mx is in the shared `sum`, and Md for the latest direction d in the first of the shared pair. If M is
/// not I, x itself is in the second.
#[derive(Default)]
pub(super) struct Walk<T> {
    /// A step that `sum` still lacks. They are taken two at a time, which halves the memory traffic.
    postponed: Option<[T; 3]>,
    /// d, if M is not I and x is shown.
    direction: Buffer<T>,
    has_direction: bool,
    /// The point that the caller's x holds, and the address of that array.
    shown: Option<(Estimate<T>, usize)>,
}

impl<T: Number> Walk<T> {
    /// Starts at the origin, which the caller's x must hold.
    pub fn begin(&mut self, shared: &Shared<T>, origin: Estimate<T>, x: &Output<T>) -> Result<()> {
        let Shared { problem, sum, space, .. } = shared;
        let is_seen = !problem.options.tuning.embedded;
        (self.postponed, self.shown) = (None, is_seen.then_some((origin, x.address())));
        self.has_direction = problem.preconditioned && is_seen;
        if self.has_direction {
            space.local(self.direction.resize(sum.len(), "work vectors"))
        } else {
            Ok(())
        }
    }

    pub fn leave(&mut self) {
        (self.postponed, self.shown) = (None, None);
    }

    pub fn shown(&self) -> Option<Estimate<T>> {
        self.shown.map(|(estimate, _)| estimate)
    }

    /// Ends the Lanczos step, and moves along the latest direction.
    pub fn step(&mut self, shared: &mut Shared<T>, path: &Path<T>, step: T, arrays: &mut Arrays<T>) {
        let Shared { lanczos, space, sum, pair, problem, .. } = shared;
        let (j, [direction, point], sum) = (lanczos.steps() - 1, pair.both(), &mut sum[..]);
        let latest = [lanczos.unit(j), path.lower, step];
        let earlier = self.postponed.take();
        if j == 0 {
            assign(direction, latest[0], lanczos.basis().get(0));
            assign(sum, step, direction);
        } else if earlier.is_none() {
            self.postponed = Some(latest);
        }
        let shows_sum = self.shown.is_some() && !problem.preconditioned && self.postponed.is_none();
        lanczos.extend(space, arrays.vector, |block, p| {
            if let Some(earlier) = earlier {
                conjugate_steps(&mut sum[block.clone()], &mut direction[block.clone()], [earlier, latest], p);
            }
            if shows_sum {
                arrays.x.write(block.start, &sum[block]);
            }
        });
        if self.has_direction {
            let ([unit, lower, _], image, direction) = (latest, lanczos.image(), &mut self.direction[..]);
            if j == 0 {
                direction.fill(T::zero());
                point.fill(T::zero());
            }
            sweep([image], [direction, point], move |[q], [d, x]| {
                let d = unit * q - lower * d;
                ([d, x + step * d], [])
            });
            arrays.x.write(0, pair.get(1));
        }
        if shows_sum || self.has_direction {
            self.shown = Some((path.estimate_after(step, lanczos), arrays.x.address()));
        }
    }

    /// Gives a new array the point that the old one held.
    pub fn follow(&mut self, shared: &Shared<T>, x: &mut Output<T>) {
        let Some((estimate, address)) = self.shown.as_mut().filter(|(_, address)| *address != x.address())
        else {
            return;
        };
        *address = x.address();
        if estimate.length == T::zero() {
            x.fill(T::zero());
        } else {
            x.write(0, if shared.problem.preconditioned { shared.pair.get(1) } else { &shared.sum });
        }
    }

    /// Brings `sum` and the direction up to date.
    pub fn finish(&mut self, shared: &mut Shared<T>) {
        if let Some(step) = self.postponed {
            let (stay, p) =
                ([T::zero(), -T::one(), T::zero()], shared.lanczos.basis().get(shared.lanczos.steps() - 1));
            conjugate_steps(&mut shared.sum, shared.pair.get_mut(0), [step, stay], [p, p]);
        }
        self.leave();
    }
}
