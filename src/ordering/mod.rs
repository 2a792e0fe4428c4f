//! Orders of elimination that keep a sparse factor small, and what each would cost.

mod dissection;
mod elimination;
mod graph;
mod minimum_degree;
mod multilevel;
mod separator;
#[cfg(test)]
mod tests;

pub(crate) use elimination::Elimination;
pub(crate) use graph::{Graph, NONE, indices};

use crate::error::Result;

/// Nested dissection takes as long as about so many flops for each vertex and edge, times the fraction of the
/// flops that it saves where it suits.
const DISSECTION_FLOPS: f64 = 20_000.0;

/// A fill-reducing order for the graph, with its elimination tree: minimum degree, unless that leaves so much
/// work that nested dissection is worth a try, and it leaves less.
pub(crate) fn choose(graph: &Graph) -> Result<Elimination> {
    let local = eliminate(graph, false)?;
    if local.flops < DISSECTION_FLOPS * (graph.order() + graph.neighbours.len()) as f64 {
        return Ok(local);
    }
    let dissected = eliminate(graph, true)?;
    Ok(if dissected.flops < local.flops { dissected } else { local })
}

fn eliminate(graph: &Graph, dissect: bool) -> Result<Elimination> {
    let mut order = indices(graph.order())?;
    let held = if dissect { dissection::order_separators(graph, &mut order)? } else { 0 };
    minimum_degree::order(graph, &mut order, held)?;
    Elimination::new(graph, &order)
}
