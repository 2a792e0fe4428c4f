//! One front: it is assembled, loses its pivots, and passes the rest to its parent.

use super::crew::{Crew, MOVE_COST};
use super::definite::eliminate_definite;
use super::pivoting::{PivotSearch, Pivoting};
use super::product::update;
use super::trapezoid::{Trapezoid, trapezoid_len};
use super::tree::{Node, Tree};
use crate::error::Result;
use crate::memory::{Buffer, push};
use crate::real::Number;
use crate::threads::Threads;

pub(super) const FACTOR: &str = "factor";
pub(super) const WORKSPACE: &str = "factorization workspace";

/// The matrix to factorize.
#[derive(Clone, Copy)]
pub(super) struct Source<'a, T> {
    pub tree: &'a Tree,
    pub diagonal: &'a [T],
    pub off: &'a [T],
}

/// The variables that a front with pivoting may eliminate.
pub(super) struct Candidates<'a, T> {
    pub rule: Pivoting<'a, T>,
    pub variables: &'a mut [u32],
    pub couplings: &'a mut [T],
    /// Where they start in the list of all.
    pub at: usize,
}

/// A contribution block that waits for its parent.
#[derive(Clone, Copy)]
struct Waiting {
    node: usize,
    /// Its start in the stack.
    start: usize,
    /// The variables that its front could not eliminate, and where they start in the list of all candidates.
    left: usize,
    left_at: usize,
}

/// Takes fronts in postorder.
#[derive(Default)]
pub(super) struct Assembler<T> {
    /// The contribution blocks of the nodes at even and at odd depths. A node reads one stack and writes the
    /// other, so no block is ever moved.
    stacks: [Buffer<T>; 2],
    waiting: Vec<Waiting>,
    /// The rows of the children's blocks within the present front.
    places: Buffer<u32>,
    crew: Crew<T>,
    /// Two columns of a front.
    columns: Buffer<T>,
}

impl<T: Number> Assembler<T> {
    /// Starts on a whole tree, and tells how many threads it may use.
    pub fn begin(&mut self, tree: &Tree, threads: Threads) -> Result<usize> {
        // A stack that grew step by step would touch three times the memory.
        for (stack, peak) in self.stacks.iter_mut().zip(tree.stack_peaks) {
            stack.resize(peak, WORKSPACE)?;
        }
        self.begin_subtree();
        Ok(self.crew.muster(threads, tree.forecast().flops))
    }

    /// Starts on a subtree, on this thread alone.
    pub fn begin_subtree(&mut self) {
        self.stacks.iter_mut().for_each(|stack| stack.truncate(0));
        self.waiting.clear();
        self.crew.muster(Threads::default(), 0.0);
    }

    /// Appends the variables that a front may eliminate: its own, and then those that its children left. If
    /// there are such, also works out where the children's rows go.
    pub fn gather_candidates(&mut self, tree: &Tree, node: &Node, variables: &mut Buffer<u32>) -> Result<()> {
        let (children, at) = (&self.waiting[self.waiting.len() - node.children as usize..], variables.len());
        let delayed = children.iter().map(|child| child.left as u32).sum::<u32>();
        variables.grow(at + (node.pivots + delayed) as usize, FACTOR)?;
        variables[at..][..node.pivots as usize].copy_from_slice(&tree.order[node.steps()]);
        self.places.truncate(0);
        let mut count = node.pivots;
        for child in children.iter().filter(|_| delayed > 0) {
            variables.copy_within(child.left_at..child.left_at + child.left, at + count as usize);
            let (planned, start) = (&tree.rows_in_parent[tree.nodes[child.node].rows()], self.places.len());
            self.places.grow(start + child.left + planned.len(), WORKSPACE)?;
            let moved = planned.iter().map(|&row| if row < node.pivots { row } else { row + delayed });
            let rows = (count..count + child.left as u32).chain(moved);
            self.places[start..].iter_mut().zip(rows).for_each(|(place, row)| *place = row);
            count += child.left as u32;
        }
        Ok(())
    }

    /// Writes a front's columns of the factor to the start of `values`, and returns how many they are. Without
    /// `candidates` it does not pivot, and gives `None` unless every pivot is positive.
    pub fn eliminate(
        &mut self,
        source: Source<T>,
        index: usize,
        values: &mut [T],
        candidates: Option<Candidates<T>>,
    ) -> Result<Option<usize>> {
        let (tree, node) = (source.tree, source.tree.nodes[index]);
        let (first_child, below) = (self.waiting.len() - node.children as usize, node.below as usize);
        let (columns, at) =
            candidates.as_ref().map_or((node.pivots as usize, 0), |c| (c.variables.len(), c.at));
        let (rows, delayed) = (columns + below, columns - node.pivots as usize);
        self.crew.reserve(rows, columns)?;

        let [even, odd] = &mut self.stacks;
        let (own_stack, child_stack) = if node.depth % 2 == 0 { (even, odd) } else { (odd, even) };
        let children = Children {
            tree,
            waiting: &self.waiting[first_child..],
            stack: child_stack,
            places: &self.places,
            any_delayed: delayed > 0,
        };
        let mut panel = Trapezoid::new(values, rows, columns);
        // Delayed columns mirror their entries into other columns, so their panel is assembled whole.
        self.crew.in_parts(&mut panel, if delayed > 0 { 0 } else { MOVE_COST }, |part, first, _| {
            scatter_entries(part, first, source, &node, delayed);
            children.add_to(part, first);
        });

        let (pivots, couplings) = match candidates {
            None if eliminate_definite(&mut panel, &mut self.crew) => (columns, &[][..]),
            None => return Ok(None),
            Some(Candidates { rule, variables, couplings, .. }) => {
                self.columns.grow(2 * rows, WORKSPACE)?;
                let search = PivotSearch::new(&mut panel, variables, couplings, rule, &mut self.columns);
                (search.run(&mut self.crew), &*couplings)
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
                children.add_to(part, columns + first);
            },
        );

        self.waiting.get(first_child).inspect(|child| child_stack.truncate(child.start));
        self.waiting.truncate(first_child);
        if below > 0 {
            let block = Waiting { node: index, start, left: columns - pivots, left_at: at + pivots };
            push(&mut self.waiting, block, WORKSPACE)?;
        }
        Ok(Some(pivots))
    }

    /// The contribution block of the root of the one subtree that has been taken.
    pub fn block_of(&self, root: &Node) -> &[T] {
        &self.stacks[root.depth as usize % 2]
    }

    /// Takes such a block in place of the subtree.
    pub fn adopt(&mut self, tree: &Tree, root: usize, block: &[T]) -> Result<()> {
        let stack = &mut self.stacks[tree.nodes[root].depth as usize % 2];
        let start = stack.len();
        stack.grow(start + block.len(), WORKSPACE)?;
        stack[start..].copy_from_slice(block);
        if block.is_empty() {
            return Ok(());
        }
        push(&mut self.waiting, Waiting { node: root, start, left: 0, left_at: 0 }, WORKSPACE)
    }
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
            let left = child.left;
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
