//! A separator that is found on ever coarser copies of a graph, and refined on the way back (Karypis and
//! Kumar, 1998). It sees the shape of an irregular graph, where the levels of a search do not.

use super::graph::{ANALYSIS, Graph, NONE, indices};
use super::separator::{Cut, Weighted};
use crate::error::Result;
use crate::memory::Buffer;

/// Coarsening ends at this order, or when it keeps more than this fraction of the vertices.
const COARSEST: (usize, f64) = (120, 0.9);
/// The searches that are tried on the coarsest graph.
const TRIES: usize = 6;
/// A prime stride through the vertices, so that the pairs follow no direction of the numbering.
const STRIDE: usize = 7919;

struct Coarse {
    graph: Graph,
    weights: Buffer<u32>,
    /// How many edges of the finest graph each edge stands for.
    strengths: Buffer<u32>,
    /// The coarse vertex of each finer one.
    images: Buffer<u32>,
}

/// Missing `strengths` are 1.
pub(super) fn cut(piece: Weighted, strengths: &[u32]) -> Result<Cut> {
    let n = piece.order();
    let coarse = if n > COARSEST.0 { Some(coarsen(piece, strengths)?) } else { None };
    let Some(coarse) = coarse.filter(|coarse| (coarse.weights.len() as f64) < COARSEST.1 * n as f64) else {
        return best_of_searches(piece);
    };
    let rough =
        cut(Weighted { graph: coarse.graph.adjacency(), weights: &coarse.weights }, &coarse.strengths)?;
    let (mut fine, rough_sides) =
        (Cut { sides: Buffer::zeroed(n, ANALYSIS)?, sizes: rough.sizes }, &rough.sides[..]);
    fine.sides
        .iter_mut()
        .zip(&coarse.images[..])
        .for_each(|(side, &image)| *side = rough_sides[image as usize]);
    fine.refine(piece)?;
    Ok(fine)
}

fn best_of_searches(piece: Weighted) -> Result<Cut> {
    let search = |k: usize| {
        let mut cut = Cut::at_a_level(piece, k * piece.order() / TRIES)?.0;
        cut.refine(piece).map(|()| cut)
    };
    (1..TRIES).try_fold(search(0)?, |best, k| {
        search(k).map(|cut| if cut.cost() < best.cost() { cut } else { best })
    })
}

/// Pairs each vertex with the free neighbour that it is most strongly tied to, or else with itself.
fn pair_up(piece: Weighted, strengths: &[u32], partners: &mut [u32]) {
    let (n, graph) = (partners.len(), piece.graph);
    let heaviest = (0..n).map(|vertex| piece.weight(vertex)).sum::<u32>() / COARSEST.0 as u32 * 2 + 2;
    let stride = if n.is_multiple_of(STRIDE) { 1 } else { STRIDE };
    partners.fill(NONE);
    for vertex in (0..n).map(|k| (k as u64 * stride as u64 % n as u64) as usize) {
        if partners[vertex] == NONE {
            let (mut partner, mut strongest) = (vertex, 0);
            for (&other, edge) in graph.of(vertex).iter().zip(graph.starts[vertex] as usize..) {
                let (other, strength) = (other as usize, strengths.get(edge).copied().unwrap_or(1));
                if partners[other] == NONE
                    && strength > strongest
                    && piece.weight(vertex) + piece.weight(other) <= heaviest
                {
                    (partner, strongest) = (other, strength);
                }
            }
            (partners[vertex], partners[partner]) = (partner as u32, vertex as u32);
        }
    }
}

fn coarsen(piece: Weighted, strengths: &[u32]) -> Result<Coarse> {
    let (n, edges, fine) = (piece.order(), piece.graph.neighbours.len(), piece.graph);
    let (mut partners, mut images) = (indices(n)?, indices(n)?);
    pair_up(piece, strengths, &mut partners);
    let pairs = partners
        .iter()
        .enumerate()
        .map(|(vertex, &partner)| [vertex, partner as usize])
        .filter(|[a, b]| a <= b);
    let (image, mut count) = (&mut images[..], 0);
    for [a, b] in pairs.clone() {
        (image[a], image[b], count) = (count, count, count + 1);
    }
    let count = count as usize;
    let mut graph = Graph { starts: indices(count + 1)?, neighbours: indices(edges)? };
    let (mut weights, mut sums, mut places) = (indices(count)?, indices(edges)?, indices(count)?);
    let (starts, neighbours, sum, place) =
        (&mut graph.starts[..], &mut graph.neighbours[..], &mut sums[..], &mut places[..]);
    // `place` holds one more than the place of the latest edge to each coarse vertex.
    let mut end = 0;
    for (own, (pair, weight)) in pairs.zip(weights.iter_mut()).enumerate() {
        for &vertex in &pair[..1 + usize::from(pair[0] != pair[1])] {
            *weight += piece.weight(vertex);
            for (&other, edge) in fine.of(vertex).iter().zip(fine.starts[vertex] as usize..) {
                let other = image[other as usize] as usize;
                if other != own {
                    if place[other] <= starts[own] {
                        (neighbours[end], place[other], end) = (other as u32, end as u32 + 1, end + 1);
                    }
                    sum[place[other] as usize - 1] += strengths.get(edge).copied().unwrap_or(1);
                }
            }
        }
        starts[own + 1] = end as u32;
    }
    graph.neighbours.truncate(end);
    Ok(Coarse { graph, weights, strengths: sums, images })
}
