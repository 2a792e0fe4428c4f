//! The graph of a symmetric pattern. Its indices have 32 bits, which halves the memory that an analysis walks.

use crate::error::{Error, Result};
use crate::matrix::Pattern;
use crate::memory::Buffer;

/// No vertex.
pub(crate) const NONE: u32 = u32::MAX;
pub(super) const ANALYSIS: &str = "sparse analysis";
/// The most vertices plus edges. An ordering's workspace has up to four indices for each.
const LARGEST: usize = 1 << 30;

/// An array of zeros for an analysis.
pub(crate) fn indices(len: usize) -> Result<Buffer<u32>> {
    Buffer::zeroed(len, ANALYSIS)
}

/// Each edge is listed at both its ends.
#[derive(Default)]
pub(crate) struct Graph {
    pub(super) starts: Buffer<u32>,
    pub(super) neighbours: Buffer<u32>,
}

/// A graph as plain slices, for inner loops.
#[derive(Clone, Copy)]
pub(crate) struct Adjacency<'a> {
    pub starts: &'a [u32],
    pub neighbours: &'a [u32],
}

impl<'a> Adjacency<'a> {
    #[inline(always)]
    pub fn of(self, vertex: usize) -> &'a [u32] {
        &self.neighbours[self.starts[vertex] as usize..self.starts[vertex + 1] as usize]
    }
}

impl Graph {
    pub fn new(pattern: &Pattern) -> Result<Self> {
        let n = pattern.rows();
        if n.saturating_add(pattern.entries()) >= LARGEST {
            return Err(Error::OutOfMemory { array: ANALYSIS });
        }
        let (mut starts, mut neighbours) = (indices(n + 2)?, indices(2 * pattern.entries())?);
        let (start, neighbour) = (&mut starts[..], &mut neighbours[..]);
        for (i, columns, _) in pattern.by_rows() {
            start[i + 2] += columns.len() as u32;
            columns.iter().for_each(|&j| start[j + 2] += 1);
        }
        (0..n).for_each(|i| start[i + 2] += start[i + 1]);
        // start[i + 1] runs from the start to the end of list i.
        for (i, columns, _) in pattern.by_rows() {
            for &j in columns {
                for (from, to) in [(i, j), (j, i)] {
                    neighbour[start[from + 1] as usize] = to as u32;
                    start[from + 1] += 1;
                }
            }
        }
        starts.truncate(n + 1);
        Ok(Self { starts, neighbours })
    }

    pub fn order(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn adjacency(&self) -> Adjacency<'_> {
        Adjacency { starts: &self.starts, neighbours: &self.neighbours }
    }
}
