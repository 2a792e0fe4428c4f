//! The numerical factorization: each front is assembled, loses its pivots, and passes the rest to its parent.

use super::crew::{Crew, MOVE_COST};
use super::definite::eliminate_definite;
use super::pivoting::{PivotSearch, Pivoting};
use super::product::update;
use super::statistics::Statistics;
use super::substitution::Panel;
use super::trapezoid::{Trapezoid, trapezoid_len};
use super::tree::{Node, Tree};
use crate::error::Result;
use crate::kernels::vectorized;
use crate::memory::{Buffer, push};
use crate::real::Number;
use crate::threads::Threads;
use bytemuck::{Pod, Zeroable};

const FACTOR: &str = "factor";
const WORKSPACE: &str = "factorization workspace";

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

/// A contribution block that waits for its parent.
#[derive(Clone, Copy)]
struct Waiting {
    node: usize,
    /// Its start in the stack.
    start: usize,
}

/// L and D.
#[derive(Default)]
pub(crate) struct Factors<T> {
    values: Buffer<T>,
    records: Buffer<Record>,
    /// These two stay empty without pivoting, where each front eliminates its own steps in order.
    variables: Buffer<u32>,
    couplings: Buffer<T>,
    statistics: Statistics,
    /// The contribution blocks of the nodes at even and at odd depths. A node reads one stack and writes the
    /// other, so no block is ever moved.
    stacks: [Buffer<T>; 2],
    waiting: Vec<Waiting>,
    /// The rows of the children's blocks within the present front.
    places: Buffer<u32>,
    crew: Crew<T>,
    /// Two columns of a front.
    columns: Buffer<T>,
    /// A vector in the order of the steps.
    permuted: Buffer<T>,
}

/// The matrix to factorize.
#[derive(Clone, Copy)]
struct Source<'a, T> {
    tree: &'a Tree,
    diagonal: &'a [T],
    off: &'a [T],
    pivoting: Option<Pivoting<'a, T>>,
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
        self.crew.muster(threads, tree.forecast().flops);
        self.values.resize(tree.forecast().entries, FACTOR)?;
        self.records.resize(tree.nodes.len(), FACTOR)?;
        self.permuted.resize(diagonal.len(), "work vectors")?;
        self.values.truncate(0);
        self.variables.truncate(0);
        self.couplings.truncate(0);
        self.stacks.iter_mut().for_each(|stack| stack.truncate(0));
        self.waiting.clear();
        self.statistics = Statistics::default();
        for index in 0..tree.nodes.len() {
            if !self.factorize_front(Source { tree, diagonal, off, pivoting }, index)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    pub fn statistics(&self) -> Statistics {
        self.statistics
    }

    fn factorize_front(&mut self, source: Source<T>, index: usize) -> Result<bool> {
        let (tree, node) = (source.tree, source.tree.nodes[index]);
        let first_child = self.waiting.len() - node.children as usize;
        let mut record = self.gather_candidates(source, &node, first_child)?;
        let (candidates, below) = (record.candidates as usize, node.below as usize);
        let (rows, delayed) = (candidates + below, record.candidates - node.pivots);
        self.values.grow(record.values + trapezoid_len(rows, candidates), FACTOR)?;
        self.columns.grow(2 * rows, WORKSPACE)?;
        self.crew.reserve(rows, candidates)?;

        let [even, odd] = &mut self.stacks;
        let (own_stack, child_stack) = if node.depth % 2 == 0 { (even, odd) } else { (odd, even) };
        let children = Children {
            tree,
            waiting: &self.waiting[first_child..],
            records: &self.records,
            stack: child_stack,
            places: &self.places,
            any_delayed: delayed > 0,
        };
        let mut panel = Trapezoid::new(&mut self.values[record.values..], rows, candidates);
        // Delayed columns mirror their entries into other columns, so their panel is assembled whole.
        self.crew.in_parts(&mut panel, if delayed > 0 { 0 } else { MOVE_COST }, |part, first, _| {
            scatter_entries(part, first, source, &node, delayed as usize);
            children.add_to(part, first);
        });

        let couplings = self.couplings.get_mut(record.candidates_at..).unwrap_or_default();
        let pivots = match source.pivoting {
            None if eliminate_definite(&mut panel, &mut self.crew) => candidates,
            None => return Ok(false),
            Some(rule) => {
                let variables = &mut self.variables[record.candidates_at..];
                PivotSearch::new(&mut panel, variables, couplings, rule, &mut self.columns)
                    .run(&mut self.crew)
            }
        };
        let (eliminated, left) = panel.split(pivots);
        let (eliminated, start) = (eliminated.panel(couplings), own_stack.len());
        own_stack.grow(start + left.values.len() + trapezoid_len(below, below), WORKSPACE)?;
        let (left_over, rest) = own_stack[start..].split_at_mut(left.values.len());
        left_over.copy_from_slice(left.values);
        self.crew.in_parts(
            &mut Trapezoid::new(rest, below, below),
            pivots + MOVE_COST,
            |part, first, packing| {
                part.values.fill(T::zero());
                update(part, eliminated, packing);
                children.add_to(part, candidates + first);
            },
        );
        self.statistics.add_front(rows, pivots);
        if source.pivoting.is_some() {
            self.statistics.add_pivots(eliminated, candidates);
        }

        self.values.truncate(record.values + trapezoid_len(rows, pivots));
        self.waiting.get(first_child).inspect(|child| child_stack.truncate(child.start));
        self.waiting.truncate(first_child);
        record.pivots = pivots as u32;
        self.records[index] = record;
        if below > 0 {
            push(&mut self.waiting, Waiting { node: index, start }, WORKSPACE)?;
        }
        Ok(below > 0 || pivots == candidates)
    }

    /// Lists the variables that a front may eliminate: its own, and then those that its children left. If
    /// there are such, also works out where the children's rows go.
    fn gather_candidates(&mut self, source: Source<T>, node: &Node, first_child: usize) -> Result<Record> {
        let (tree, children, at) = (source.tree, &self.waiting[first_child..], self.variables.len());
        let mut record =
            Record { values: self.values.len(), candidates_at: at, candidates: node.pivots, pivots: 0 };
        if source.pivoting.is_none() {
            return Ok(record);
        }
        let left_by = |child: &Waiting| self.records[child.node].candidates - self.records[child.node].pivots;
        let delayed: u32 = children.iter().map(left_by).sum();
        self.variables.grow(at + (node.pivots + delayed) as usize, FACTOR)?;
        self.couplings.grow(self.variables.len(), FACTOR)?;
        self.variables[at..][..node.pivots as usize].copy_from_slice(&tree.order[node.steps()]);
        self.places.truncate(0);
        for child in children.iter().filter(|_| delayed > 0) {
            let (of_child, left) = (self.records[child.node], left_by(child));
            let from = of_child.candidates_at + of_child.pivots as usize;
            self.variables.copy_within(from..from + left as usize, at + record.candidates as usize);
            let (planned, start) = (&tree.rows_in_parent[tree.nodes[child.node].rows()], self.places.len());
            self.places.grow(start + left as usize + planned.len(), WORKSPACE)?;
            let moved = planned.iter().map(|&row| if row < node.pivots { row } else { row + delayed });
            let rows = (record.candidates..record.candidates + left).chain(moved);
            self.places[start..].iter_mut().zip(rows).for_each(|(place, row)| *place = row);
            record.candidates += left;
        }
        Ok(record)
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
        let (view, rows) = (
            View { values: &self.values, variables: &self.variables, couplings: &self.couplings },
            &tree.rows[..],
        );
        tree.nodes.iter().zip(&self.records[..]).map(move |(node, record)| {
            let (panel, variables) = view.front(node, record);
            (panel, variables, &rows[node.rows()])
        })
    }

    fn substitute(&mut self, tree: &Tree, x: &mut [T], with_forward: bool) {
        let view = View { values: &self.values, variables: &self.variables, couplings: &self.couplings };
        let (nodes, records, order, all_rows) =
            (&tree.nodes[..], &self.records[..], &tree.order[..], &tree.rows[..]);
        let (permuted, front) = (&mut self.permuted[..], &mut self.columns[..]);
        if view.variables.is_empty() {
            permuted.iter_mut().zip(order).for_each(|(entry, &i)| *entry = x[i as usize]);
            vectorized! {
                for (node, record) in nodes.iter().zip(records) {
                    forward_in_order(view.front(node, record).0, node, &all_rows[node.rows()], permuted, front);
                }
                for (node, record) in nodes.iter().zip(records).rev() {
                    backward_in_order(view.front(node, record).0, node, &all_rows[node.rows()], permuted, front);
                }
            }
            self.permuted.iter().zip(order).for_each(|(&entry, &i)| x[i as usize] = entry);
            return;
        }
        vectorized! {
            let fronts = nodes.iter().zip(records);
            let forward = fronts.clone().filter(|_| with_forward).map(|front| (front, true));
            for ((node, record), forward) in forward.chain(fronts.rev().map(|front| (front, false))) {
                let (panel, variables) = view.front(node, record);
                let rows = || variables.iter().copied().chain(all_rows[node.rows()].iter().map(|&step| order[step as usize]));
                let front = &mut front[..panel.rows];
                rows().enumerate().for_each(|(k, i)| front[k] = x[i as usize]);
                if forward {
                    panel.forward(front);
                    panel.divide(front);
                    rows().enumerate().for_each(|(k, i)| x[i as usize] = front[k]);
                } else {
                    panel.backward(front);
                    variables.iter().zip(&*front).for_each(|(&i, &entry)| x[i as usize] = entry);
                }
            }
        }
    }
}

#[derive(Clone, Copy)]
struct View<'a, T> {
    values: &'a [T],
    variables: &'a [u32],
    couplings: &'a [T],
}

impl<'a, T> View<'a, T> {
    /// A front's panel, and its candidates if it pivoted.
    #[inline(always)]
    fn front(self, node: &Node, record: &Record) -> (Panel<'a, T>, &'a [u32]) {
        let candidates = record.candidates_at..record.candidates_at + record.candidates as usize;
        let panel = Panel {
            values: &self.values[record.values..],
            rows: (record.candidates + node.below) as usize,
            columns: record.pivots as usize,
            couplings: self.couplings.get(candidates.clone()).unwrap_or_default(),
        };
        (panel, self.variables.get(candidates).unwrap_or_default())
    }
}

/// D⁻¹L⁻¹ for a front whose pivots are its own steps.
#[inline(always)]
fn forward_in_order<T: Number>(panel: Panel<T>, node: &Node, below: &[u32], x: &mut [T], front: &mut [T]) {
    let (front, own) = (&mut front[..panel.rows], node.steps());
    front[..panel.columns].copy_from_slice(&x[own.clone()]);
    front[panel.columns..].iter_mut().zip(below).for_each(|(entry, &i)| *entry = x[i as usize]);
    panel.forward(front);
    panel.divide(front);
    front[panel.columns..].iter().zip(below).for_each(|(&entry, &i)| x[i as usize] = entry);
    x[own].copy_from_slice(&front[..panel.columns]);
}

/// L⁻ᵀ for such a front.
#[inline(always)]
fn backward_in_order<T: Number>(panel: Panel<T>, node: &Node, below: &[u32], x: &mut [T], front: &mut [T]) {
    let (front, own) = (&mut front[..panel.rows], node.steps());
    front[..panel.columns].copy_from_slice(&x[own.clone()]);
    front[panel.columns..].iter_mut().zip(below).for_each(|(entry, &i)| *entry = x[i as usize]);
    panel.backward(front);
    x[own].copy_from_slice(&front[..panel.columns]);
}

/// Starts a panel, from column `first` on, with the matrix's own entries. The `delayed` columns follow the node's own.
fn scatter_entries<T: Number>(
    panel: &mut Trapezoid<T>,
    first: usize,
    source: Source<T>,
    node: &Node,
    delayed: usize,
) {
    let (order, starts, entries) =
        (&source.tree.order[..], &source.tree.starts[..], &source.tree.entries[..]);
    panel.values.fill(T::zero());
    for (j, step) in node.steps().enumerate().skip(first).take(panel.columns) {
        let column = panel.column_mut(j - first);
        column[0] = source.diagonal[order[step] as usize];
        for entry in &entries[starts[step] as usize..starts[step + 1] as usize] {
            let row = entry.row as usize + if entry.row < node.pivots { 0 } else { delayed };
            column[row - j] = source.off[entry.source as usize];
        }
    }
}

/// The contribution blocks for one front.
struct Children<'a, T> {
    tree: &'a Tree,
    waiting: &'a [Waiting],
    records: &'a [Record],
    stack: &'a [T],
    /// Their rows in the front, one block after another, if any of them left a variable.
    places: &'a [u32],
    any_delayed: bool,
}

impl<T: Number> Children<'_, T> {
    /// Adds what belongs in `target`, which starts at row and column `first` of the front.
    fn add_to(&self, target: &mut Trapezoid<T>, first: usize) {
        let mut places = self.places;
        for child in self.waiting {
            let mut rows = &self.tree.rows_in_parent[self.tree.nodes[child.node].rows()];
            let left = (self.records[child.node].candidates - self.records[child.node].pivots) as usize;
            if self.any_delayed {
                (rows, places) = places.split_at(left + rows.len());
            }
            let mut block = &self.stack[child.start..];
            for (j, &column) in rows.iter().enumerate() {
                let (values, column) = (&block[..rows.len() - j], column as usize);
                block = &block[values.len()..];
                if !(first..first + target.columns).contains(&column) {
                    continue;
                }
                let entries = rows[j..].iter().map(|&row| row as usize).zip(values);
                if j < left {
                    // A delayed column comes after the parent's own, so some of its entries are mirrored.
                    for (row, &value) in entries {
                        target.values[target.place(row.max(column), row.min(column))] += value;
                    }
                } else {
                    let into = target.column_mut(column - first);
                    entries.for_each(|(row, &value)| into[row - column] += value);
                }
            }
        }
    }
}
