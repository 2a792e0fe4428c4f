//! The assembly tree: which variables each front eliminates, which rows it has, and where each entry goes.

use super::in_order::PADDING;
use super::statistics::Statistics;
use super::trapezoid::trapezoid_len;
use crate::error::Result;
use crate::matrix::Pattern;
use crate::memory::Buffer;
use crate::ordering::{Elimination, NONE, indices};
use bytemuck::{Pod, Zeroable};
use std::ops::Range;

const ANALYSIS: &str = "sparse analysis";
/// A front takes in a child if the zeros that it then stores are at most this many, which is what a front
/// of its own costs in bookkeeping,
const FREE_ZEROS: u64 = 12;
/// plus this fraction of the contribution block that is spared.
const ZEROS_PER_CONTRIBUTION: u64 = 6;

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Node {
    /// Where its rows start in `Tree::rows`.
    pub first_row: usize,
    /// Its first step, and the number of its steps.
    pub first: u32,
    pub pivots: u32,
    /// The number of later steps that are rows of its front.
    pub below: u32,
    pub parent: u32,
    pub children: u32,
    pub depth: u32,
}

impl Node {
    #[inline(always)]
    pub fn steps(&self) -> Range<usize> {
        self.first as usize..(self.first + self.pivots) as usize
    }

    #[inline(always)]
    pub fn rows(&self) -> Range<usize> {
        self.first_row..self.first_row + self.below as usize
    }

    #[inline(always)]
    pub fn order(&self) -> usize {
        (self.pivots + self.below) as usize
    }
}

/// An entry below the diagonal.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Entry {
    /// Its row within the front.
    pub row: u32,
    /// Its place in the pattern.
    pub source: u32,
}

/// All that a factorization needs to know of the pattern. Children come before their parents.
#[derive(Default)]
pub(crate) struct Tree {
    /// The variable of each step, if no pivot is delayed.
    pub(super) order: Buffer<u32>,
    pub(super) nodes: Buffer<Node>,
    /// For each node, the steps below its own in ascending order,
    pub(super) rows: Buffer<u32>,
    /// and the rows that they are in its parent's front.
    pub(super) rows_in_parent: Buffer<u32>,
    /// The entries of each step's column.
    pub(super) starts: Buffer<u32>,
    pub(super) entries: Buffer<Entry>,
    forecast: Statistics,
    depth: usize,
    /// The most entries that wait at even and at odd depths, if no pivot is delayed.
    pub(super) stack_peaks: [usize; 2],
}

/// Steps that share a front. Each is known by its last step.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Group {
    zeros: u64,
    pivots: u32,
    /// The step that it has joined, or later its node.
    joined: u32,
}

impl Tree {
    pub fn new(pattern: &Pattern, elimination: &Elimination) -> Result<Self> {
        let mut tree = Self::default();
        let mut steps = indices(pattern.rows())?;
        tree.form_nodes(elimination, &mut steps)?;
        tree.sort_entries(pattern, &steps)?;
        tree.find_rows(&mut steps)?;
        let (mut heights, mut children) = ([0; 2], Buffer::<usize>::zeroed(tree.nodes.len(), ANALYSIS)?);
        for (index, node) in tree.nodes.iter().enumerate() {
            let (own, block) =
                (node.depth as usize % 2, trapezoid_len(node.below as usize, node.below as usize));
            (heights[own], heights[1 - own]) = (heights[own] + block, heights[1 - own] - children[index]);
            tree.stack_peaks[own] = tree.stack_peaks[own].max(heights[own]);
            children.get_mut(node.parent as usize).into_iter().for_each(|waiting| *waiting += block);
            tree.forecast.add_front(node.order(), node.pivots as usize);
            tree.depth = tree.depth.max(node.depth as usize + 1);
        }
        Ok(tree)
    }

    /// The size and the cost of the factor, if no pivot is delayed.
    pub fn forecast(&self) -> Statistics {
        self.forecast
    }

    pub fn depth(&self) -> usize {
        self.depth
    }

    /// Makes a node of each group, and writes the step of each variable.
    fn form_nodes(&mut self, elimination: &Elimination, steps: &mut [u32]) -> Result<()> {
        let (n, parents, counts) = (steps.len(), &elimination.parents[..], &elimination.counts[..]);
        let mut groups = Buffer::<Group>::zeroed(n, ANALYSIS)?;
        let groups = &mut groups[..];
        let count = amalgamate(parents, counts, groups);
        (self.nodes, self.order) = (Buffer::zeroed(count, ANALYSIS)?, indices(n)?);
        let (nodes, order) = (&mut self.nodes[..], &mut self.order[..]);
        let (mut index, mut end) = (count, n as u32);
        for step in (0..n).rev() {
            let Group { pivots, joined, .. } = groups[step];
            let node = if joined == NONE {
                let parent = groups.get(parents[step] as usize).map_or(NONE, |group| group.joined);
                let depth = nodes.get_mut(parent as usize).map_or(0, |parent| {
                    parent.children += 1;
                    parent.depth + 1
                });
                index -= 1;
                nodes[index] =
                    Node { first: end, pivots, below: counts[step] - 1, parent, depth, ..Node::zeroed() };
                end -= pivots;
                index as u32
            } else {
                groups[joined as usize].joined
            };
            groups[step].joined = node;
            let (first, variable) = (&mut nodes[node as usize].first, elimination.order[step]);
            *first -= 1;
            (order[*first as usize], steps[variable as usize]) = (variable, *first);
        }
        Ok(())
    }

    /// Lists each entry under the earlier of its two steps, with the later as its row.
    fn sort_entries(&mut self, pattern: &Pattern, steps: &[u32]) -> Result<()> {
        let n = steps.len();
        (self.starts, self.entries) = (indices(n + 2)?, Buffer::zeroed(pattern.entries(), ANALYSIS)?);
        let (starts, entries) = (&mut self.starts[..], &mut self.entries[..]);
        for (i, columns, _) in pattern.by_rows() {
            columns.iter().for_each(|&j| starts[steps[i].min(steps[j]) as usize + 2] += 1);
        }
        (0..n).for_each(|step| starts[step + 2] += starts[step + 1]);
        for (i, columns, range) in pattern.by_rows() {
            for (&j, source) in columns.iter().zip(range.start as u32..) {
                let next = &mut starts[steps[i].min(steps[j]) as usize + 1];
                entries[*next as usize] = Entry { row: steps[i].max(steps[j]), source };
                *next += 1;
            }
        }
        Ok(())
    }

    /// The rows of a front are those of its entries and of its children.
    fn find_rows(&mut self, places: &mut [u32]) -> Result<()> {
        let total = self.nodes.iter().map(|node| node.below as usize).sum();
        (self.rows, self.rows_in_parent) = (indices(total + PADDING)?, indices(total)?);
        let (mut seen, mut waiting) = (indices(places.len())?, indices(self.nodes.len())?);
        let (nodes, starts, entries) = (&mut self.nodes[..], &self.starts[..], &mut self.entries[..]);
        let (rows, rows_in_parent) = (&mut self.rows[..], &mut self.rows_in_parent[..]);
        let (seen, waiting, mut end, mut top) = (&mut seen[..], &mut waiting[..], 0, 0);
        for index in 0..nodes.len() {
            nodes[index].first_row = end;
            let (node, stamp) = (nodes[index], index as u32 + 1);
            let own = &mut entries[starts[node.steps().start] as usize..starts[node.steps().end] as usize];
            top -= node.children as usize;
            let children =
                waiting[top..][..node.children as usize].iter().map(|&child| nodes[child as usize].rows());
            let (earlier, later) = rows.split_at_mut(end);
            let mut len = 0;
            seen[node.steps()].fill(stamp);
            let mut add = |row: u32| {
                later[len] = row;
                len += usize::from(std::mem::replace(&mut seen[row as usize], stamp) != stamp);
            };
            children.clone().for_each(|child| earlier[child].iter().for_each(|&row| add(row)));
            own.iter().for_each(|entry| add(entry.row));
            debug_assert_eq!(len, node.below as usize);
            later[..len].sort_unstable();
            places[node.steps()].iter_mut().zip(0..).for_each(|(place, k)| *place = k);
            later[..len].iter().zip(node.pivots..).for_each(|(&row, k)| places[row as usize] = k);
            own.iter_mut().for_each(|entry| entry.row = places[entry.row as usize]);
            for child in children {
                let pairs = rows_in_parent[child.clone()].iter_mut().zip(&earlier[child]);
                pairs.for_each(|(place, &row)| *place = places[row as usize]);
            }
            waiting[top] = index as u32;
            (top, end) = (top + usize::from(node.parent != NONE), end + len);
        }
        Ok(())
    }
}

/// Joins steps to their parents where that stores few zeros (Ashcraft and Grimes, 1989), and returns the
/// number of groups.
fn amalgamate(parents: &[u32], counts: &[u32], groups: &mut [Group]) -> usize {
    groups.fill(Group { zeros: 0, pivots: 1, joined: NONE });
    let mut count = groups.len();
    // First the chains that need no zeros at all. `zeros` marks a parent that has been joined.
    for (step, &parent) in parents.iter().enumerate() {
        groups[step].zeros = 0;
        let parent = parent as usize;
        if counts.get(parent) == Some(&(counts[step] - 1)) && groups[parent].zeros == 0 {
            (groups[parent].pivots, groups[parent].zeros) = (groups[step].pivots + 1, 1);
            groups[step].joined = parent as u32;
            count -= 1;
        }
    }
    for step in (0..groups.len()).rev() {
        if let Some(above) = groups.get(groups[step].joined as usize).filter(|above| above.joined != NONE) {
            groups[step].joined = above.joined;
        }
    }
    for (step, &parent) in parents.iter().enumerate() {
        let child = groups[step];
        if child.joined != NONE || parent == NONE {
            continue;
        }
        let last =
            Some(groups[parent as usize].joined).filter(|&last| last != NONE).unwrap_or(parent) as usize;
        let (above, below) = (groups[last], u64::from(counts[step] - 1));
        let missing_rows = u64::from(above.pivots + counts[last] - 1) - below;
        let added = u64::from(child.pivots) * missing_rows;
        let zeros = above.zeros + child.zeros + added;
        if child.zeros + added <= FREE_ZEROS + below * below / 2 / ZEROS_PER_CONTRIBUTION {
            groups[last] = Group { zeros, pivots: above.pivots + child.pivots, joined: NONE };
            groups[step].joined = last as u32;
            count -= 1;
        }
    }
    count
}
