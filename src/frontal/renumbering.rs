//! The steps as pivoting took them, so that a solve can run in their order as it does without pivoting.

use super::front::FACTOR;
use super::in_order::PADDING;
use super::tree::{Node, Tree};
use crate::error::Result;
use crate::memory::Buffer;

/// These stand in for the fields of the tree that have the same names.
#[derive(Default)]
pub(super) struct Renumbering {
    pub order: Buffer<u32>,
    pub nodes: Buffer<Node>,
    pub rows: Buffer<u32>,
    /// The step of each variable.
    steps: Buffer<u32>,
}

impl Renumbering {
    /// `candidates` gives for each node the variables that it eliminated, and those that it left to its parent.
    pub fn take<'a>(
        &mut self,
        tree: &Tree,
        candidates: impl Fn(usize) -> (&'a [u32], &'a [u32]),
    ) -> Result<()> {
        self.order.resize(tree.order.len(), FACTOR)?;
        self.steps.resize(tree.order.len(), FACTOR)?;
        self.nodes.resize(tree.nodes.len(), FACTOR)?;
        let (order, steps, nodes) = (&mut self.order[..], &mut self.steps[..], &mut self.nodes[..]);
        let (mut first, mut first_row) = (0, 0);
        for (index, (node, planned)) in nodes.iter_mut().zip(&tree.nodes[..]).enumerate() {
            let (pivots, delayed) = candidates(index);
            let below = planned.below + delayed.len() as u32;
            *node = Node { first_row, first, pivots: pivots.len() as u32, below, ..*planned };
            for &variable in pivots {
                (order[first as usize], steps[variable as usize]) = (variable, first);
                first += 1;
            }
            first_row += below as usize;
        }
        self.rows.resize(first_row + PADDING, FACTOR)?;
        let (rows, planned_rows, planned_order) = (&mut self.rows[..], &tree.rows[..], &tree.order[..]);
        for (index, (node, planned)) in nodes.iter().zip(&tree.nodes[..]).enumerate() {
            let later = planned_rows[planned.rows()].iter().map(|&step| &planned_order[step as usize]);
            let variables = candidates(index).1.iter().chain(later);
            rows[node.rows()]
                .iter_mut()
                .zip(variables)
                .for_each(|(row, &variable)| *row = steps[variable as usize]);
        }
        rows[first_row..].fill(0);
        Ok(())
    }
}
