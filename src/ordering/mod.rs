//! Orders of elimination that keep a sparse factor small, and what each would cost.

mod elimination;
mod graph;
mod minimum_degree;

pub(crate) use elimination::Elimination;
pub(crate) use graph::{Graph, NONE, indices};

use crate::error::Result;

/// A fill-reducing order for the graph, with its elimination tree.
pub(crate) fn choose(graph: &Graph) -> Result<Elimination> {
    let mut order = indices(graph.order())?;
    minimum_degree::order(graph, &mut order)?;
    Elimination::new(graph, &order)
}
