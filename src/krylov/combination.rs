//! Forms a combination Py of the vectors of a Lanczos run. Those that were not kept are bridged by an
//! `Expansion`, or else made again.
//!
//! A vector that is made again agrees with the kept ones that follow it only if the products have the same
//! bits as before. Once they have not, the later kept vectors are made again too: the second pass then
//! drifts as a whole, and still satisfies the recurrence. Isolated eigenvalues can make the drift large.

use super::basis::Ring;
use super::exchange::{Next, multiply, precondition};
use super::expansion::Expansion;
use super::lanczos::Lanczos;
use crate::error::Result;
use crate::kernels::{accumulate, assign, axpy};
use crate::memory::copy;
use crate::real::Number;
use crate::space::Space;

/// What a combination is made of and where it goes.
pub(super) struct Terms<'a, T> {
    pub space: &'a Space<T>,
    pub lanczos: &'a Lanczos<T>,
    pub y: &'a [T],
    pub total: &'a mut [T],
    /// For the vectors that are made again, or the partial sums of the expansion.
    pub pair: &'a mut Ring<T>,
}

/// What may be done about vectors that were not kept.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Shortcuts {
    /// Kept vectors may stand in for products.
    #[default]
    Allowed,
    /// Every vector after the first missing one is made again.
    Forbidden,
}

#[derive(Clone, Copy, Default)]
enum Waiting {
    /// M⁻¹, and then H, times the vector before `next`.
    #[default]
    Inverse,
    Product,
    /// The same two, for the partial sum of the expansion from this term on.
    PartialSumInverse(usize),
    PartialSumProduct(usize),
}

#[derive(Default)]
pub(super) struct Combination<T> {
    waiting: Waiting,
    /// The first vector that has not been added yet.
    next: usize,
    /// Whether the vectors that are made again are those of the first pass, as far as can be told.
    is_faithful: bool,
    /// The vectors from this one on are the second pass's own.
    drifts_from: usize,
    took_shortcut: bool,
    expansion: Expansion<T>,
}

impl<T: Number> Combination<T> {
    /// Whether the latest result relies on kept vectors and new products agreeing.
    pub fn took_shortcut(&self) -> bool {
        self.took_shortcut
    }

    /// Whether it has left the vectors of the first pass.
    pub fn drifts(&self) -> bool {
        self.drifts_from != usize::MAX
    }

    /// The relative error of the result should be below `accuracy`.
    pub fn begin(
        &mut self,
        terms: Terms<T>,
        shortcuts: Shortcuts,
        accuracy: T,
        vector: &mut [T],
    ) -> Next<()> {
        (self.next, self.drifts_from, self.is_faithful) = (0, usize::MAX, shortcuts == Shortcuts::Allowed);
        self.took_shortcut =
            self.is_faithful && self.expansion.plan(terms.space, terms.lanczos, terms.y, accuracy);
        if self.took_shortcut {
            return self.add_term(terms, self.expansion.degree(), vector);
        }
        terms.total.fill(T::zero());
        self.add_vectors(terms, 0, vector)
    }

    pub fn resume(&mut self, terms: Terms<T>, vector: &mut [T]) -> Result<Next<()>> {
        Ok(match self.waiting {
            Waiting::Inverse => {
                let j = self.next - 1;
                if let Some(factor) = terms.lanczos.projected(j).filter(|_| !self.is_kept(terms.lanczos, j)) {
                    assign(terms.pair.get_mut(j), factor, vector);
                }
                self.waiting = Waiting::Product;
                multiply()
            }
            Waiting::Product => self.on_product(terms, vector)?,
            Waiting::PartialSumInverse(term) => {
                self.waiting = Waiting::PartialSumProduct(term);
                multiply()
            }
            Waiting::PartialSumProduct(term) => {
                terms.space.require_finite("the product with H", vector)?;
                self.add_term(terms, term - 1, vector)
            }
        })
    }

    /// Adds one term of the expansion, and asks for what the next one needs.
    fn add_term(&mut self, terms: Terms<T>, term: usize, vector: &mut [T]) -> Next<()> {
        self.expansion.descend(
            terms.lanczos,
            term,
            vector,
            [terms.pair.get(term + 1), terms.pair.get(term + 2)],
        );
        if term == 0 {
            assign(terms.total, self.expansion.unit(), vector);
            return Next::Finished(());
        }
        copy(terms.pair.get_mut(term), vector);
        self.waiting = Waiting::PartialSumInverse(term);
        precondition()
    }

    fn is_kept(&self, lanczos: &Lanczos<T>, j: usize) -> bool {
        j < self.drifts_from && lanczos.kept(j).is_some()
    }

    fn vector<'a>(&self, lanczos: &'a Lanczos<T>, pair: &'a Ring<T>, j: usize) -> &'a [T] {
        lanczos.kept(j).filter(|_| j < self.drifts_from).unwrap_or_else(|| pair.get(j))
    }

    /// Passes `fresh` vectors that were just made again, adds all that are at hand, and asks for what the next
    /// one needs.
    fn add_vectors(&mut self, terms: Terms<T>, fresh: usize, vector: &mut [T]) -> Next<()> {
        let Terms { lanczos, y, total, pair, .. } = terms;
        let from = self.next + fresh;
        let next = (from..y.len()).find(|&j| !self.is_kept(lanczos, j)).unwrap_or(y.len());
        accumulate(total, next - from, |i| {
            (y[from + i] * lanczos.unit(from + i), self.vector(lanczos, pair, from + i))
        });
        self.took_shortcut |= fresh > 0 && next > from;
        (self.next, self.waiting) = (next, Waiting::Inverse);
        if next == y.len() {
            return Next::Finished(());
        }
        if self.is_kept(lanczos, next - 1) {
            copy(vector, self.vector(lanczos, pair, next - 1));
        }
        precondition()
    }

    fn on_product(&mut self, terms: Terms<T>, vector: &mut [T]) -> Result<Next<()>> {
        let (space, lanczos, j) = (terms.space, terms.lanczos, self.next - 1);
        let (weight, mut squares) = (terms.y[j + 1] * lanczos.unit(j + 1), T::zero());
        for block in lanczos.blocks(j + 1, vector.len()) {
            let before =
                [j, j.saturating_sub(1)].map(|j| &self.vector(lanczos, terms.pair, j)[block.clone()]);
            let v = &mut vector[block.clone()];
            squares += lanczos.remake(space, j, before, v);
            copy(&mut terms.pair.get_mut(j + 1)[block.clone()], v);
            axpy(&mut terms.total[block], weight, v);
        }
        let [squares, strangers] =
            space.sum([squares, if lanczos.recognises(j + 1, vector) { T::zero() } else { T::one() }]);
        if !squares.is_finite() {
            space.require_finite("the product with H", vector)?;
        }
        self.is_faithful &= strangers == T::zero();
        if !self.is_faithful {
            self.drifts_from = self.drifts_from.min(j + 1);
        }
        Ok(self.add_vectors(terms, 1, vector))
    }
}
