//! Nested dissection (George, 1973): a separator goes last, and each piece that it leaves is cut in turn.

use super::graph::{ANALYSIS, Adjacency, Graph, NONE, indices};
use super::multilevel;
use super::separator::{Cut, SEPARATOR, Weighted};
use crate::error::Result;
use crate::memory::{Buffer, push};

/// Up to so many vertices, minimum degree is as good as any cut.
const LEAST_LEAF: usize = 200;
/// A separator of s vertices costs about s³ flops. From so many for each edge, a multilevel search may pay.
const MULTILEVEL_FLOPS_PER_EDGE: f64 = 300.0;
/// The pieces get one too, unless its cut cost more than this times that of the level.
const MULTILEVEL_MARGIN: f64 = 1.05;
/// A cut whose larger side has more than this fraction is no dissection, and would make it take n² steps.
const MOST_UNEVEN: f64 = 0.97;
/// A vertex with this many times √n neighbours would be in every separator.
const LONG_ROW: f64 = 10.0;

/// How hard to try.
#[derive(Clone, Copy)]
pub(super) struct Effort {
    /// A piece of up to so many vertices is left to minimum degree.
    leaf: usize,
    tries_multilevel: bool,
}

impl Effort {
    /// Each level of cuts takes the same time, and the first eight leave next to nothing to gain.
    pub fn thorough(n: usize) -> Self {
        Self { leaf: LEAST_LEAF.max(n >> 8), tries_multilevel: true }
    }

    /// In the plane, the factorization is too cheap to repay more than five.
    pub fn shallow(n: usize) -> Self {
        Self { leaf: LEAST_LEAF.max(n >> 5), tries_multilevel: false }
    }
}

/// A connected part of the graph, numbered in the order of a breadth-first search.
struct Piece {
    graph: Graph,
    /// What each vertex is in the whole graph.
    labels: Buffer<u32>,
    effort: Effort,
}

/// Writes the separators to the end of `order`, and returns how many vertices they have.
pub(super) fn order_separators(graph: &Graph, effort: Effort, order: &mut [u32]) -> Result<usize> {
    let (n, whole) = (graph.order(), graph.adjacency());
    let (mut end, mut pending) = (n, Vec::new());
    let mut place_last = |sides: &[u8], label: &dyn Fn(usize) -> u32| {
        for vertex in (0..sides.len()).rev().filter(|&vertex| sides[vertex] == SEPARATOR) {
            end -= 1;
            order[end] = label(vertex);
        }
    };
    let mut sides = Buffer::zeroed(n, ANALYSIS)?;
    let long_row = (LONG_ROW * (n as f64).sqrt()) as usize;
    (0..n).filter(|&vertex| whole.of(vertex).len() > long_row).for_each(|vertex| sides[vertex] = SEPARATOR);
    place_last(&sides, &|vertex| vertex as u32);
    split(whole, &sides, |vertex| vertex as u32, effort, &mut pending)?;
    while let Some(mut piece) = pending.pop() {
        let cut = piece.cut()?;
        let label = |vertex: usize| piece.labels[vertex];
        if f64::from(cut.sizes[0].max(cut.sizes[1])) <= MOST_UNEVEN * piece.labels.len() as f64
            && cut.cost().is_finite()
        {
            place_last(&cut.sides, &label);
            split(piece.graph.adjacency(), &cut.sides, label, piece.effort, &mut pending)?;
        }
    }
    Ok(n - end)
}

impl Piece {
    fn cut(&mut self) -> Result<Cut> {
        let piece = Weighted { graph: self.graph.adjacency(), weights: &[] };
        // The last vertex of a search is far from the others, so that its own levels are many and small.
        let (first, far) = Cut::at_a_level(piece, piece.order() - 1)?;
        let second = Cut::at_a_level(piece, far)?.0;
        let mut best = if second.cost() < first.cost() { second } else { first };
        best.refine(piece)?;
        let flops = f64::from(best.sizes[SEPARATOR as usize]).powi(3);
        if self.effort.tries_multilevel
            && flops > MULTILEVEL_FLOPS_PER_EDGE * piece.graph.neighbours.len() as f64
        {
            let other = multilevel::cut(piece, &[])?;
            self.effort.tries_multilevel = other.cost() <= MULTILEVEL_MARGIN * best.cost();
            best = if other.cost() < best.cost() { other } else { best };
        }
        Ok(best)
    }
}

/// Adds to `pending` the large connected pieces that are left without the separator.
fn split(
    graph: Adjacency,
    sides: &[u8],
    label: impl Fn(usize) -> u32,
    effort: Effort,
    pending: &mut Vec<Piece>,
) -> Result<()> {
    const REMOVED: u32 = NONE - 1;
    let n = sides.len();
    let mut work = indices(2 * n)?;
    let [places, queue] = work.parts(n);
    places
        .iter_mut()
        .zip(sides)
        .for_each(|(place, &side)| *place = if side == SEPARATOR { REMOVED } else { NONE });
    for root in 0..n {
        if places[root] != NONE {
            continue;
        }
        (places[root], queue[0]) = (0, root as u32);
        let (mut next, mut count, mut edges) = (0, 1, 0);
        while next < count {
            let neighbours = graph.of(queue[next] as usize);
            for &other in neighbours {
                if places[other as usize] == NONE {
                    (places[other as usize], queue[count], count) = (count as u32, other, count + 1);
                }
            }
            (next, edges) = (next + 1, edges + neighbours.len());
        }
        if count <= effort.leaf {
            continue;
        }
        let (mut own, mut labels) =
            (Graph { starts: indices(count + 1)?, neighbours: indices(edges + 1)? }, indices(count)?);
        let (neighbours, mut end) = (&mut own.neighbours[..], 0);
        for ((&vertex, start), own_label) in queue.iter().zip(&mut own.starts[1..]).zip(labels.iter_mut()) {
            for &other in graph.of(vertex as usize) {
                neighbours[end] = places[other as usize];
                end += usize::from(neighbours[end] != REMOVED);
            }
            (*start, *own_label) = (end as u32, label(vertex as usize));
        }
        own.neighbours.truncate(end);
        push(pending, Piece { graph: own, labels, effort }, ANALYSIS)?;
    }
    Ok(())
}
