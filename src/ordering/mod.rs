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
use dissection::Effort;
use separator::{Cut, SEPARATOR, Weighted};

/// Nested dissection takes as long as about so many flops for each vertex and edge, times the fraction of the
/// flops that it saves where it suits.
const DISSECTION_FLOPS: f64 = 20_000.0;
/// From this order on, a regular grid is dissected without a first try of minimum degree.
const LARGE: usize = 60_000;
/// The dissection of a grid leaves about 100s³ flops, if its best level has s vertices. With this many times s³
/// the graph was no grid after all.
const MOST_FLOPS_PER_CUBE: f64 = 200.0;

/// A fill-reducing order for the graph, with its elimination tree: minimum degree, unless that leaves so much
/// work that nested dissection is worth a try, and it leaves less.
pub(crate) fn choose(graph: &Graph) -> Result<Elimination> {
    let mut dissected = None;
    if let Some((effort, separator)) = recognise_grid(graph)? {
        let elimination = eliminate(graph, Some(effort))?;
        if elimination.flops <= MOST_FLOPS_PER_CUBE * separator.powi(3) {
            return Ok(elimination);
        }
        dissected = Some(elimination);
    }
    let local = eliminate(graph, None)?;
    if local.flops >= DISSECTION_FLOPS * (graph.order() + graph.neighbours.len()) as f64
        && dissected.is_none()
    {
        dissected = Some(eliminate(graph, Some(Effort::thorough(graph.order())))?);
    }
    Ok(dissected.filter(|dissected| dissected.flops < local.flops).unwrap_or(local))
}

/// The effort that suits a large graph, and the size of its separator, if the best level of a search is as it
/// would be in a square (0.6√n vertices, with a sixth behind them) or a cube (n^⅔/3, with an eleventh).
fn recognise_grid(graph: &Graph) -> Result<Option<(Effort, f64)>> {
    let (n, whole) = (graph.order(), Weighted { graph: graph.adjacency(), weights: &[] });
    if n < LARGE {
        return Ok(None);
    }
    let sizes = Cut::at_a_level(whole, Cut::at_a_level(whole, 0)?.1)?.0.sizes.map(f64::from);
    let (separator, order) = (sizes[SEPARATOR as usize], n as f64);
    let effort = if (0.5..1.1).contains(&(separator / order.sqrt())) {
        Some(Effort::shallow(n))
    } else {
        (0.3..0.7).contains(&(separator / order.powf(2.0 / 3.0))).then(|| Effort::thorough(n))
    };
    Ok(effort.filter(|_| sizes[0].min(sizes[1]) > order / 16.0).map(|effort| (effort, separator)))
}

fn eliminate(graph: &Graph, dissection: Option<Effort>) -> Result<Elimination> {
    let mut order = indices(graph.order())?;
    let held = dissection.map_or(Ok(0), |effort| dissection::order_separators(graph, effort, &mut order))?;
    minimum_degree::order(graph, &mut order, held)?;
    Elimination::new(graph, &order)
}
