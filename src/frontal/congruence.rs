//! H = L D Lᵀ with pivoting and no scaling, with L and D apart. Each pivot stays in the place of its variable,
//! so that no permutation shows.

use super::factors::Factors;
use super::pivoting::Pivoting;
use super::statistics::Statistics;
use super::substitution::Panel;
use super::tree::Tree;
use crate::error::{Error, Result};
use crate::kernels::{inline, vectorized};
use crate::matrix::{Pattern, SymmetricRef};
use crate::memory::Buffer;
use crate::ordering::{self, Elimination, Graph};
use crate::real::Number;
use crate::threads::Threads;

/// Up to this order one front costs less than an ordering.
const ONE_FRONT: usize = 24;

/// A block of D.
#[derive(Clone, Copy)]
pub(crate) enum Block<T> {
    Single(usize, T),
    /// Two variables, their diagonal entries, and the entry that joins them.
    Pair([usize; 2], [T; 2], T),
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Operator {
    L,
    Transposed,
    Inverse,
    InverseTransposed,
}

pub(crate) struct Congruence<T> {
    /// It is empty if H is diagonal.
    tree: Tree,
    factors: Factors<T>,
    front: Buffer<T>,
}

impl<T: Number> Congruence<T> {
    pub fn analyse(pattern: &Pattern) -> Result<Self> {
        let tree = match pattern.rows() {
            _ if pattern.entries() == 0 => Tree::default(),
            n if n <= ONE_FRONT || pattern.is_full() => Tree::new(pattern, &Elimination::dense(n)?)?,
            _ => Tree::new(pattern, &ordering::choose(&Graph::new(pattern)?)?)?,
        };
        Ok(Self { tree, factors: Factors::default(), front: Buffer::default() })
    }

    /// The size of the factor, and the depth of its tree.
    pub fn statistics(&self) -> (Statistics, usize) {
        (self.factors.statistics(), self.tree.depth())
    }

    /// Factorizes with this pivot threshold, and shows `visit` each block of D.
    pub fn factorize(
        &mut self,
        h: SymmetricRef<T>,
        threshold: T,
        threads: Threads,
        mut visit: impl FnMut(Block<T>),
    ) -> Result<()> {
        if h.is_diagonal() {
            h.diagonal().iter().enumerate().for_each(|(i, &entry)| visit(Block::Single(i, entry)));
            return Ok(());
        }
        if !self.factors.factorize(
            &self.tree,
            h.diagonal(),
            h.off(),
            Some(Pivoting { threshold, negligible: &[] }),
            threads,
        )? {
            return Err(Error::Overflow);
        }
        for (panel, variables, _) in self.factors.fronts(&self.tree) {
            let (variable, pivot) = (|j: usize| variables[j] as usize, |j: usize| panel.column(j)[0]);
            for j in 0..panel.columns {
                match panel.partner(j) {
                    None => visit(Block::Single(variable(j), pivot(j))),
                    Some((k, coupling)) if k > j => {
                        visit(Block::Pair([j, k].map(variable), [j, k].map(pivot), coupling))
                    }
                    Some(_) => {}
                }
            }
        }
        self.front.resize(self.factors.statistics().largest_front, "work vectors")
    }

    /// Replaces x by the operator times x.
    pub fn apply(&mut self, operator: Operator, x: &mut [T]) {
        let (order, front, mut fronts) =
            (&self.tree.order[..], &mut self.front[..], self.factors.fronts(&self.tree));
        let upwards = matches!(operator, Operator::Inverse | Operator::Transposed);
        let changes_later_rows = matches!(operator, Operator::Inverse | Operator::L);
        vectorized! {
            while let Some((panel, variables, below)) = if upwards { fronts.next() } else { fronts.next_back() } {
                let (own, later) = front[..panel.rows].split_at_mut(variables.len());
                own.iter_mut().zip(variables).for_each(|(entry, &i)| *entry = x[i as usize]);
                later.iter_mut().zip(below).for_each(|(entry, &step)| *entry = x[order[step as usize] as usize]);
                apply_panel(panel, operator, &mut front[..panel.rows]);
                variables.iter().zip(&*front).for_each(|(&i, &entry)| x[i as usize] = entry);
                if changes_later_rows {
                    below.iter().zip(&front[variables.len()..]).for_each(|(&step, &entry)| x[order[step as usize] as usize] = entry);
                }
            }
        }
    }
}

#[inline(always)]
fn apply_panel<T: Number>(panel: Panel<T>, operator: Operator, x: &mut [T]) {
    match operator {
        Operator::Inverse => panel.forward(x),
        Operator::InverseTransposed => panel.backward(x),
        Operator::L => {
            for j in (0..panel.columns).rev() {
                let value = x[j];
                inline::axpy(&mut x[j + 1..], value, &panel.column(j)[1..]);
            }
        }
        Operator::Transposed => {
            for j in 0..panel.columns {
                x[j] += inline::dot(&panel.column(j)[1..], &x[j + 1..]);
            }
        }
    }
}
