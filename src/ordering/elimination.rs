//! The elimination tree of an order (Liu, 1990), and the length of each column of its factor (Gilbert, Ng
//! and Peyton, 1994). Both take time nearly in proportion to the graph, whatever the fill.

use super::graph::{Graph, NONE, indices};
use crate::error::Result;
use crate::memory::Buffer;

/// An order of elimination in which every subtree is contiguous. The arrays are indexed by step.
pub(crate) struct Elimination {
    pub order: Buffer<u32>,
    pub parents: Buffer<u32>,
    /// The entries of each column of the factor, with its diagonal.
    pub counts: Buffer<u32>,
    pub entries: f64,
    pub flops: f64,
}

impl Elimination {
    /// The natural order, with every entry of the factor taken to be there.
    pub fn dense(n: usize) -> Result<Self> {
        let (mut order, mut parents, mut counts, size) = (indices(n)?, indices(n)?, indices(n)?, n as f64);
        for step in 0..n {
            (order[step], counts[step]) = (step as u32, (n - step) as u32);
            parents[step] = if step + 1 < n { step as u32 + 1 } else { NONE };
        }
        Ok(Self { order, parents, counts, entries: size * (size + 1.0) / 2.0, flops: size.powi(3) / 3.0 })
    }

    /// Rearranges `given` into a postorder of its tree, which has the same fill.
    pub fn new(graph: &Graph, given: &[u32]) -> Result<Self> {
        let n = given.len();
        let (mut order, mut parents, mut counts) = (indices(n)?, indices(n)?, indices(n)?);
        let mut work = indices(4 * n)?;
        let [steps, tree, ranks, spare] = work.parts(n);
        given.iter().zip(0..).for_each(|(&vertex, step)| steps[vertex as usize] = step);
        find_tree(graph, given, steps, tree, spare);
        rank_in_postorder(tree, ranks, spare);
        let (ordered, parent) = (&mut order[..], &mut parents[..]);
        for ((&vertex, &rank), &above) in given.iter().zip(&*ranks).zip(&*tree) {
            ordered[rank as usize] = vertex;
            parent[rank as usize] = ranks.get(above as usize).copied().unwrap_or(NONE);
            steps[vertex as usize] = rank;
        }
        count_columns(graph, ordered, steps, parent, &mut counts, [tree, ranks, spare]);
        let sum = |(entries, flops): (f64, f64), &count: &u32| {
            (entries + f64::from(count), flops + f64::from(count).powi(2))
        };
        let (entries, flops) = counts.iter().fold((0.0, 0.0), sum);
        Ok(Self { order, parents, counts, entries, flops })
    }
}

fn find_tree(graph: &Graph, order: &[u32], steps: &[u32], parents: &mut [u32], ancestors: &mut [u32]) {
    let graph = graph.adjacency();
    for (&vertex, step) in order.iter().zip(0_u32..) {
        (parents[step as usize], ancestors[step as usize]) = (NONE, NONE);
        for &neighbour in graph.of(vertex as usize) {
            let mut earlier = steps[neighbour as usize];
            while earlier < step {
                let next = std::mem::replace(&mut ancestors[earlier as usize], step);
                if next == NONE {
                    parents[earlier as usize] = step;
                }
                earlier = next;
            }
        }
    }
}

/// Numbers a forest, whose parents follow their children, so that each subtree is contiguous.
fn rank_in_postorder(parents: &[u32], ranks: &mut [u32], sizes: &mut [u32]) {
    sizes.fill(1);
    for (node, &parent) in parents.iter().enumerate().filter(|&(_, &parent)| parent != NONE) {
        sizes[parent as usize] += sizes[node];
    }
    // Once a node has its rank, `sizes` holds the end of the room that is left for its children.
    let mut roots_end = parents.len() as u32;
    for (node, &parent) in parents.iter().enumerate().rev() {
        let size = sizes[node];
        let end = if parent == NONE { &mut roots_end } else { &mut sizes[parent as usize] };
        ranks[node] = *end - 1;
        *end -= size;
        sizes[node] = ranks[node];
    }
}

/// Row i of the factor is a subtree, the union of the paths from its entries up to i. Each entry adds one to
/// its path, and each meeting of two successive paths takes one away. The sums wrap, and end up positive.
fn count_columns(
    graph: &Graph,
    order: &[u32],
    steps: &[u32],
    parents: &[u32],
    counts: &mut [u32],
    [previous, ancestors, _]: [&mut [u32]; 3],
) {
    let graph = graph.adjacency();
    previous.fill(NONE);
    ancestors.iter_mut().zip(0..).for_each(|(ancestor, step)| *ancestor = step);
    for (step, (&vertex, &parent)) in order.iter().zip(parents).enumerate() {
        // The diagonal entry starts a path of its own only in a leaf.
        let mut paths = u32::from(previous[step] == NONE);
        for &neighbour in graph.of(vertex as usize) {
            let row = steps[neighbour as usize] as usize;
            if row > step {
                paths += 1;
                let earlier = std::mem::replace(&mut previous[row], step as u32);
                if earlier != NONE {
                    let meeting = root_of(ancestors, earlier) as usize;
                    counts[meeting] = counts[meeting].wrapping_sub(1);
                }
            }
        }
        counts[step] = counts[step].wrapping_add(paths);
        if parent != NONE {
            ancestors[step] = parent;
            counts[parent as usize] = counts[parent as usize].wrapping_add(counts[step]).wrapping_sub(1);
        }
    }
}

/// Follows links until one points to itself, halving the path.
#[inline(always)]
fn root_of(links: &mut [u32], mut node: u32) -> u32 {
    while links[node as usize] != node {
        let above = links[links[node as usize] as usize];
        links[node as usize] = above;
        node = above;
    }
    node
}
