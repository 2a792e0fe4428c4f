//! Small subtrees of a definite factorization, which threads take whole. Their fronts are too small to share.
//!
//! Each leaves only the contribution block of its root, which is handed on in the order of the tree. So no sum
//! depends on the threads. They run a batch at a time, so that few such blocks are held at once.

use super::front::{Assembler, Source, WORKSPACE};
use super::statistics::Statistics;
use super::tree::Tree;
use crate::error::Result;
use crate::memory::{Buffer, push};
use crate::real::Number;
use crate::threads::{Threads, next_of};
use bytemuck::{Pod, Zeroable};
use std::ops::Range;
use std::sync::Mutex;

/// A batch has so many subtrees for each thread, which evens out their sizes.
const PER_THREAD: usize = 8;
/// The nanoseconds of a subtree. Less is not worth handing over, and above more the fronts can be shared.
const COSTS: Range<f64> = 5e4..1.5e7;

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Size {
    cost: f64,
    nodes: usize,
}

/// What a thread has made of a subtree.
struct Outcome<T> {
    is_definite: Result<bool>,
    block: Buffer<T>,
}

#[derive(Default)]
pub(super) struct Subtrees<T> {
    sizes: Buffer<Size>,
    /// The nodes of each, in ascending order.
    all: Vec<Range<usize>>,
    /// The next one to hand on, and the ones that `outcomes` belong to.
    next: usize,
    batch: Range<usize>,
    outcomes: Vec<Outcome<T>>,
    assemblers: Vec<Assembler<T>>,
}

impl<T: Number> Subtrees<T> {
    /// Chooses them for so many threads. One thread needs none.
    pub fn plan(&mut self, tree: &Tree, threads: usize) -> Result<()> {
        self.all.clear();
        (self.next, self.batch) = (0, 0..0);
        if threads == 1 {
            return Ok(());
        }
        self.sizes.resize(tree.nodes.len(), WORKSPACE)?;
        let sizes = &mut self.sizes[..];
        sizes.fill(Size::zeroed());
        let most = COSTS.end.min(tree.forecast().cost(tree.order.len()) / (PER_THREAD * threads) as f64);
        for (index, node) in tree.nodes.iter().enumerate() {
            let mut front = Statistics::default();
            front.add_front(node.order(), node.pivots as usize);
            let own = Size {
                cost: sizes[index].cost + front.cost(node.pivots as usize),
                nodes: sizes[index].nodes + 1,
            };
            sizes[index] = own;
            if let Some(parent) = sizes.get_mut(node.parent as usize) {
                *parent = Size { cost: parent.cost + own.cost, nodes: parent.nodes + own.nodes };
            }
        }
        for (index, (node, size)) in tree.nodes.iter().zip(&*sizes).enumerate() {
            let is_topmost = sizes.get(node.parent as usize).is_none_or(|parent| parent.cost >= most);
            if is_topmost && (COSTS.start..most).contains(&size.cost) {
                push(&mut self.all, index + 1 - size.nodes..index + 1, WORKSPACE)?;
            }
        }
        while self.assemblers.len() < threads {
            push(&mut self.assemblers, Assembler::default(), WORKSPACE)?;
        }
        while self.outcomes.len() < PER_THREAD * threads {
            push(
                &mut self.outcomes,
                Outcome { is_definite: Ok(false), block: Buffer::default() },
                WORKSPACE,
            )?;
        }
        Ok(())
    }

    pub fn next_starts_at(&self, node: usize) -> bool {
        self.all.get(self.next).is_some_and(|nodes| nodes.start == node)
    }

    /// The root of the next subtree and its contribution block, unless a pivot was not positive. `start_of` gives
    /// the place of a node in `values`.
    pub fn take_next(
        &mut self,
        source: Source<T>,
        values: &mut [T],
        start_of: &(dyn Fn(usize) -> usize + Sync),
        threads: Threads,
    ) -> Result<Option<(usize, &[T])>> {
        if self.next == self.batch.end {
            self.batch = self.next..self.all.len().min(self.next + PER_THREAD * threads.count);
            self.run_batch(source, values, start_of, threads);
        }
        let (nodes, outcome) = (&self.all[self.next], &self.outcomes[self.next - self.batch.start]);
        self.next += 1;
        Ok(outcome.is_definite?.then_some((nodes.end - 1, &outcome.block)))
    }

    fn run_batch(
        &mut self,
        source: Source<T>,
        mut values: &mut [T],
        start_of: &(dyn Fn(usize) -> usize + Sync),
        threads: Threads,
    ) {
        let mut passed = 0;
        let tasks = Mutex::new(self.all[self.batch.clone()].iter().zip(&mut self.outcomes).map(
            |(nodes, outcome)| {
                let (start, end) = (start_of(nodes.start), start_of(nodes.end));
                let taken = values.split_off_mut(..end - passed).unwrap_or_default();
                (nodes.clone(), &mut taken[start - std::mem::replace(&mut passed, end)..], outcome)
            },
        ));
        let count = threads.count.min(self.batch.len());
        threads.share(count, self.assemblers[..count].iter_mut(), |assembler| {
            while let Some((nodes, values, Outcome { is_definite, block })) = next_of(&tasks) {
                let start = start_of(nodes.start);
                *is_definite =
                    factorize(assembler, source, nodes, values, |node| start_of(node) - start, block);
            }
        });
    }
}

/// Factorizes one subtree on this thread, and tells whether its pivots were positive.
fn factorize<T: Number>(
    assembler: &mut Assembler<T>,
    source: Source<T>,
    nodes: Range<usize>,
    values: &mut [T],
    start_of: impl Fn(usize) -> usize,
    block: &mut Buffer<T>,
) -> Result<bool> {
    assembler.begin_subtree();
    for node in nodes.clone() {
        if assembler.eliminate(source, node, &mut values[start_of(node)..], None)?.is_none() {
            return Ok(false);
        }
    }
    let own = assembler.block_of(&source.tree.nodes[nodes.end - 1]);
    block.truncate(0);
    block.grow(own.len(), WORKSPACE)?;
    block.copy_from_slice(own);
    Ok(true)
}
