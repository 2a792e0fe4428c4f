//! The numerical factorization: the fronts in their order, where each keeps its columns, and solves with them.

use super::front::{Assembler, Candidates, FACTOR, Source, WORKSPACE};
use super::in_order::{InOrder, PADDING};
use super::pivoting::Pivoting;
use super::renumbering::Renumbering;
use super::statistics::Statistics;
use super::substitution::Panel;
use super::subtrees::Subtrees;
use super::trapezoid::trapezoid_len;
use super::tree::{Node, Tree};
use crate::error::Result;
use crate::kernels::vectorized;
use crate::memory::Buffer;
use crate::real::Number;
use crate::threads::Threads;
use bytemuck::{Pod, Zeroable};
use std::ops::Range;

/// Where a front's part of the factor is.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Record {
    values: usize,
    /// The start of its candidates in `variables` and `couplings`.
    candidates_at: usize,
    /// Its own variables and those that its children left. The first `pivots` were eliminated.
    candidates: u32,
    pivots: u32,
}

impl Record {
    #[inline(always)]
    fn candidates(&self) -> Range<usize> {
        self.candidates_at..self.candidates_at + self.candidates as usize
    }
}

/// L and D.
#[derive(Default)]
pub(crate) struct Factors<T> {
    values: Buffer<T>,
    records: Buffer<Record>,
    /// These two stay empty without pivoting, where each front eliminates its own steps in order.
    variables: Buffer<u32>,
    couplings: Buffer<T>,
    renumbering: Renumbering,
    statistics: Statistics,
    assembler: Assembler<T>,
    subtrees: Subtrees<T>,
    /// A vector on the rows of one front.
    front: Buffer<T>,
    /// A vector in the order of the steps.
    permuted: Buffer<T>,
}

impl<T: Number> Factors<T> {
    /// Factorizes a matrix with the tree's pattern, and tells whether that was possible. Without `pivoting`
    /// it is just when the matrix is positive definite. With it, only overflow can prevent it.
    pub fn factorize(
        &mut self,
        tree: &Tree,
        diagonal: &[T],
        off: &[T],
        pivoting: Option<Pivoting<T>>,
        threads: Threads,
    ) -> Result<bool> {
        let count = self.assembler.begin(tree, threads)?;
        self.values.resize(tree.forecast().entries + PADDING, FACTOR)?;
        self.records.resize(tree.nodes.len(), FACTOR)?;
        self.permuted.resize(diagonal.len(), "work vectors")?;
        self.variables.truncate(0);
        self.couplings.truncate(0);
        let source = Source { tree, diagonal, off };
        let succeeded = match pivoting {
            None => self.factorize_in_order(source, Threads { count, ..threads })?,
            Some(rule) => self.factorize_with_pivoting(source, rule)?,
        };
        self.front.resize(self.statistics.largest_front, WORKSPACE)?;
        Ok(succeeded)
    }

    pub fn statistics(&self) -> Statistics {
        self.statistics
    }

    /// The place of every front is known beforehand, so threads can take whole subtrees.
    fn factorize_in_order(&mut self, source: Source<T>, threads: Threads) -> Result<bool> {
        let (tree, records, values) = (source.tree, &mut self.records[..], &mut self.values[..]);
        let mut end = 0;
        for (record, node) in records.iter_mut().zip(&tree.nodes[..]) {
            *record = Record { values: end, candidates_at: 0, candidates: node.pivots, pivots: node.pivots };
            end += trapezoid_len(node.order(), node.pivots as usize);
        }
        values[end..].fill(T::zero());
        self.statistics = tree.forecast();
        self.subtrees.plan(tree, threads.count)?;
        let (mut index, start_of) =
            (0, |index: usize| records.get(index).map_or(end, |record| record.values));
        while index < records.len() {
            if self.subtrees.next_starts_at(index) {
                let Some((root, block)) = self.subtrees.take_next(source, values, &start_of, threads)? else {
                    return Ok(false);
                };
                self.assembler.adopt(tree, root, block)?;
                index = root;
            } else if self.assembler.eliminate(source, index, &mut values[start_of(index)..], None)?.is_none()
            {
                return Ok(false);
            }
            index += 1;
        }
        Ok(true)
    }

    fn factorize_with_pivoting(&mut self, source: Source<T>, rule: Pivoting<T>) -> Result<bool> {
        self.values.truncate(0);
        self.statistics = Statistics::default();
        for (index, node) in source.tree.nodes.iter().enumerate() {
            let (start, at) = (self.values.len(), self.variables.len());
            self.assembler.gather_candidates(source.tree, node, &mut self.variables)?;
            let count = self.variables.len() - at;
            let rows = count + node.below as usize;
            self.couplings.grow(at + count, FACTOR)?;
            self.values.grow(start + trapezoid_len(rows, count), FACTOR)?;
            let (values, couplings) = (&mut self.values[start..], &mut self.couplings[at..]);
            let candidates = Candidates { rule, variables: &mut self.variables[at..], couplings, at };
            let pivots = self.assembler.eliminate(source, index, values, Some(candidates))?.unwrap_or(0);
            self.statistics.add_front(rows, pivots);
            self.statistics.add_pivots(Panel { values, rows, columns: pivots, couplings }, count);
            self.values.truncate(start + trapezoid_len(rows, pivots));
            self.records[index] =
                Record { values: start, candidates_at: at, candidates: count as u32, pivots: pivots as u32 };
            if node.below == 0 && pivots < count {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// After a factorization with pivoting, this must come before a solve.
    pub fn prepare_solves(&mut self, tree: &Tree) -> Result<()> {
        let end = self.values.len();
        self.values.grow(end + PADDING, FACTOR)?;
        self.values[end..].fill(T::zero());
        let (records, variables) = (&self.records[..], &self.variables[..]);
        self.renumbering.take(tree, |index| {
            variables[records[index].candidates()].split_at(records[index].pivots as usize)
        })
    }

    /// Replaces b by the solution of the factorized system. The parts that zero pivots would give are left out.
    pub fn solve(&mut self, tree: &Tree, x: &mut [T]) {
        self.substitute(tree, x, true);
    }

    /// Replaces x by the null vector that agrees with it in the rows of the zero pivots. It must be zero in
    /// the others.
    pub fn complete_null_vector(&mut self, tree: &Tree, x: &mut [T]) {
        self.substitute(tree, x, false);
    }

    /// The rows of the matrix that gave zero pivots.
    pub fn zero_pivots<'a>(&'a self, tree: &'a Tree) -> impl Iterator<Item = usize> {
        self.fronts(tree).flat_map(move |(panel, variables, _)| {
            let is_zero = move |&j: &usize| panel.column(j)[0] == T::zero() && panel.partner(j).is_none();
            (0..panel.columns).filter(is_zero).map(move |j| variables[j] as usize)
        })
    }

    /// After pivoting: each front's panel, its candidates, and the steps of its other rows.
    #[inline(always)]
    pub(super) fn fronts<'a>(
        &'a self,
        tree: &'a Tree,
    ) -> impl DoubleEndedIterator<Item = (Panel<'a, T>, &'a [u32], &'a [u32])> {
        let (values, variables, couplings, rows) =
            (&self.values[..], &self.variables[..], &self.couplings[..], &tree.rows[..]);
        tree.nodes.iter().zip(&self.records[..]).map(move |(node, record)| {
            let panel = Panel {
                values: &values[record.values..],
                rows: (record.candidates + node.below) as usize,
                columns: record.pivots as usize,
                couplings: &couplings[record.candidates()],
            };
            (panel, &variables[record.candidates()], &rows[node.rows()])
        })
    }

    fn substitute(&mut self, tree: &Tree, x: &mut [T], with_forward: bool) {
        let (values, couplings, records) = (&self.values[..], &self.couplings[..], &self.records[..]);
        let (nodes, order, rows) = match &self.renumbering {
            _ if couplings.is_empty() => (&tree.nodes[..], &tree.order[..], &tree.rows[..]),
            taken => (&taken.nodes[..], &taken.order[..], &taken.rows[..]),
        };
        let (permuted, front) = (&mut self.permuted[..], &mut self.front[..]);
        permuted.iter_mut().zip(order).for_each(|(entry, &i)| *entry = x[i as usize]);
        let in_order = |(node, record): (&Node, &Record)| InOrder {
            panel: Panel {
                values: &values[record.values..],
                rows: node.order(),
                columns: node.pivots as usize,
                couplings: couplings.get(record.candidates()).unwrap_or_default(),
            },
            first: node.first as usize,
            below: &rows[node.rows().start..],
        };
        vectorized! {
            for each in nodes.iter().zip(if with_forward { records } else { &[] }) {
                in_order(each).forward(permuted, front);
            }
            for each in nodes.iter().zip(records).rev() {
                in_order(each).backward(permuted, front);
            }
        }
        self.permuted.iter().zip(order).for_each(|(&entry, &i)| x[i as usize] = entry);
    }
}
