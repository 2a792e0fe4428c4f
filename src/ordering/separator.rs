//! A small set of vertices that cuts a connected graph in two: a level of a breadth-first search (George and Liu,
//! 1978), improved by moving vertices (Fiduccia and Mattheyses, 1982; Ashcraft and Liu, 1994).

use super::graph::{ANALYSIS, Adjacency, NONE, indices};
use crate::error::{Error, Result};
use crate::memory::{Buffer, push};
use std::collections::BinaryHeap;

/// The sides are 0 and 1.
pub(super) const SEPARATOR: u8 = 2;
/// The weight of the ratio of the two sides in the cost of a cut.
const IMBALANCE: f64 = 0.15;
/// A pass gives up after so many moves that lead to nothing better.
const PATIENCE: usize = 200;
const MOST_PASSES: usize = 12;

/// A graph whose vertices may each stand for several.
#[derive(Clone, Copy)]
pub(super) struct Weighted<'a> {
    pub graph: Adjacency<'a>,
    /// Missing ones are 1.
    pub weights: &'a [u32],
}

impl Weighted<'_> {
    pub fn order(self) -> usize {
        self.graph.starts.len() - 1
    }

    #[inline(always)]
    pub fn weight(self, vertex: usize) -> u32 {
        self.weights.get(vertex).copied().unwrap_or(1)
    }
}

pub(super) struct Cut {
    pub sides: Buffer<u8>,
    /// The weights of the two sides, and of the separator.
    pub sizes: [u32; 3],
}

fn cost([left, right, separator]: [u32; 3]) -> f64 {
    let ratio = f64::from(left.max(right)) / f64::from(left.min(right));
    if ratio.is_finite() { f64::from(separator) * (1.0 + IMBALANCE * ratio) } else { f64::INFINITY }
}

impl Cut {
    pub fn cost(&self) -> f64 {
        cost(self.sizes)
    }

    /// The best level of a search from `root`, and the vertex that the search reached last.
    pub fn at_a_level(piece: Weighted, root: usize) -> Result<(Self, usize)> {
        let n = piece.order();
        let (mut work, mut sides) = (indices(2 * n + 1)?, Buffer::zeroed(n, ANALYSIS)?);
        let (levels, queue) = work.split_at_mut(n);
        levels.fill(NONE);
        (levels[root], queue[0]) = (0, root as u32);
        let total = (0..n).map(|vertex| piece.weight(vertex)).sum::<u32>();
        let (mut best, mut best_level) = ([0, total, 0], 0);
        let (mut start, mut end, mut level, mut before) = (0, 1, 0, 0);
        while start < end {
            let mut weight = 0;
            let this_level = std::mem::replace(&mut start, end)..end;
            for place in this_level {
                let vertex = queue[place] as usize;
                weight += piece.weight(vertex);
                for &other in piece.graph.of(vertex) {
                    let seen = &mut levels[other as usize];
                    queue[end] = other;
                    end += usize::from(*seen == NONE);
                    *seen = (*seen).min(level + 1);
                }
            }
            let sizes = [before, total - before - weight, weight];
            if level == 0 || cost(sizes) < cost(best) {
                (best, best_level) = (sizes, level);
            }
            (level, before) = (level + 1, before + weight);
        }
        for (side, &level) in sides.iter_mut().zip(&*levels) {
            *side = if level == best_level { SEPARATOR } else { u8::from(level > best_level) };
        }
        Ok((Self { sides, sizes: best }, queue[end - 1] as usize))
    }

    /// Pushes the separator towards each side in turn, for as long as that gains.
    pub fn refine(&mut self, piece: Weighted) -> Result<()> {
        let mut pass = Pass { pulls: indices(piece.order())?, heap: BinaryHeap::new(), undo: Vec::new() };
        let (mut to, mut failures) = (u8::from(self.sizes[1] < self.sizes[0]), 0);
        for _ in 0..MOST_PASSES {
            failures = if pass.run(piece, self, to)? { 0 } else { failures + 1 };
            if failures == 2 {
                break;
            }
            to = 1 - to;
        }
        Ok(())
    }
}

/// Moves vertices of the separator to one side. Their neighbours on the other side take their place.
struct Pass {
    /// For each vertex of the separator, the weight of those neighbours.
    pulls: Buffer<u32>,
    /// Gain, age and vertex. An entry whose gain is out of date is skipped.
    heap: BinaryHeap<(i32, u32, u32)>,
    /// Vertices with their sides before the moves since the best cut.
    undo: Vec<(u32, u8)>,
}

impl Pass {
    /// Keeps the best cut on the way, and tells whether that is a new one.
    fn run(&mut self, piece: Weighted, cut: &mut Cut, to: u8) -> Result<bool> {
        let (sides, pulls, from) = (&mut cut.sides[..], &mut self.pulls[..], 1 - to);
        let gain = |vertex: usize, pull: u32| piece.weight(vertex) as i32 - pull as i32;
        let pull_of = |sides: &[u8], vertex: usize| {
            let weigh =
                |&other: &u32| u32::from(sides[other as usize] == from) * piece.weight(other as usize);
            piece.graph.of(vertex).iter().map(weigh).sum::<u32>()
        };
        let mut age = 0_u32;
        let mut offer = |heap: &mut BinaryHeap<_>, vertex: usize, pull: u32| {
            age = age.wrapping_add(1);
            heap.try_reserve(1).map_err(|_| Error::OutOfMemory { array: ANALYSIS })?;
            heap.push((gain(vertex, pull), age, vertex as u32));
            Ok(())
        };
        self.heap.clear();
        self.undo.clear();
        for vertex in (0..sides.len()).filter(|&vertex| sides[vertex] == SEPARATOR) {
            pulls[vertex] = pull_of(sides, vertex);
            offer(&mut self.heap, vertex, pulls[vertex])?;
        }
        let (first, mut sizes, mut idle) = (cut.sizes, cut.sizes, 0);
        let patience = PATIENCE.min(2 * self.heap.len());
        while let Some((promised, _, vertex)) = self.heap.pop().filter(|_| idle < patience) {
            let vertex = vertex as usize;
            if sides[vertex] != SEPARATOR || promised != gain(vertex, pulls[vertex]) {
                continue;
            }
            let mut shift = |sides: &mut [u8], vertex: usize, side: u8| {
                let old = std::mem::replace(&mut sides[vertex], side);
                sizes[old as usize] -= piece.weight(vertex);
                sizes[side as usize] += piece.weight(vertex);
                push(&mut self.undo, (vertex as u32, old), ANALYSIS)
            };
            shift(sides, vertex, to)?;
            for other in piece.graph.of(vertex).iter().map(|&other| other as usize) {
                if sides[other] == from {
                    shift(sides, other, SEPARATOR)?;
                    pulls[other] = pull_of(sides, other);
                    offer(&mut self.heap, other, pulls[other])?;
                    for next in piece.graph.of(other).iter().map(|&next| next as usize) {
                        if sides[next] == SEPARATOR {
                            pulls[next] -= piece.weight(other);
                            offer(&mut self.heap, next, pulls[next])?;
                        }
                    }
                }
            }
            idle += 1;
            if cost(sizes) < cost(cut.sizes) {
                (cut.sizes, idle) = (sizes, 0);
                self.undo.clear();
            }
        }
        self.undo.iter().rev().for_each(|&(vertex, side)| sides[vertex as usize] = side);
        Ok(cut.sizes != first)
    }
}
