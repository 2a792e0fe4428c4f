use super::*;
use crate::matrix::Pattern;

fn graph(n: usize, edges: &[(usize, usize)]) -> Graph {
    let visit = |entry: &mut dyn FnMut(usize, usize)| {
        edges.iter().filter(|(i, j)| i != j).for_each(|&(i, j)| entry(i.max(j), i.min(j)));
    };
    Graph::new(&Pattern::compress(n, edges.len(), true, &visit).unwrap().0).unwrap()
}

/// A cube whose vertices are numbered from `first`, and have the neighbours at these offsets.
fn cube(side: usize, first: usize, offsets: &[[usize; 3]]) -> Vec<(usize, usize)> {
    let index = |[x, y, z]: [usize; 3]| first + x + side * (y + side * z);
    let points = (0..side.pow(3)).map(|k| [k % side, k / side % side, k / side / side]);
    let pairs =
        points.flat_map(|p| offsets.iter().map(move |d| (p, [p[0] + d[0], p[1] + d[1], p[2] + d[2]])));
    pairs.filter(|(_, q)| q.iter().all(|&c| c < side)).map(|(p, q)| (index(p), index(q))).collect()
}

const AXES: [[usize; 3]; 3] = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];

/// The flops of nested dissection over those of minimum degree.
fn ratio(n: usize, edges: &[(usize, usize)]) -> f64 {
    let graph = graph(n, edges);
    let [local, dissected] =
        [None, Some(Effort::thorough(n))].map(|effort| eliminate(&graph, effort).unwrap());
    let mut sorted = dissected.order.to_vec();
    sorted.sort_unstable();
    assert!(sorted.into_iter().eq(0..n as u32), "the order is a permutation");
    dissected.flops / local.flops
}

#[test]
fn dissection_wins_on_meshes() {
    let tetrahedra = [AXES[0], AXES[1], AXES[2], [1, 1, 0], [0, 1, 1], [1, 0, 1], [1, 1, 1]];
    for offsets in [&AXES[..], &tetrahedra] {
        assert!(ratio(24_usize.pow(3), &cube(24, 0, offsets)) < 0.6);
    }
}

#[test]
fn dissection_sees_past_isolated_vertices_other_pieces_and_long_rows() {
    let mut edges = [cube(22, 50_000, &AXES), cube(10, 70_000, &AXES)].concat();
    edges.extend((50_000..71_000).flat_map(|j| [(3, j), (80_000, j)]));
    assert!(ratio(100_000, &edges) < 0.7);
}

#[test]
fn dissection_orders_graphs_that_have_no_good_separator() {
    let scattered: Vec<_> = (0..3000).flat_map(|i| [2, 3, 5, 7].map(|k| (i, (k * i + 1) % 3000))).collect();
    assert!(ratio(3000, &scattered) < 3.0);
    let clique: Vec<_> = (0..250).flat_map(|i| (0..i).map(move |j| (i, j))).collect();
    assert_eq!(ratio(1000, &clique), 1.0);
}

#[test]
fn large_grids_are_recognised_and_dissected_at_once() {
    let square: Vec<_> = (0..90_000)
        .flat_map(|i| [(i, i + usize::from(i % 300 < 299)), (i, i + 300 * usize::from(i < 89_700))])
        .collect();
    for graph in [graph(90_000, &square), graph(64_000, &cube(40, 0, &AXES))] {
        let (effort, separator) = recognise_grid(&graph).unwrap().unwrap();
        let flops = eliminate(&graph, Some(effort)).unwrap().flops;
        assert!(flops <= MOST_FLOPS_PER_CUBE * separator.powi(3), "{}", flops / separator.powi(3));
        assert!(flops < eliminate(&graph, None).unwrap().flops);
    }
    let line: Vec<_> = (1..70_000).map(|i| (i, i - 1)).collect();
    assert!(recognise_grid(&graph(70_000, &line)).unwrap().is_none());
}
