//! Approximate minimum degree (Amestoy, Davis and Duff, 1996), on the quotient graph: an eliminated vertex
//! becomes an element, which stands for the clique of its neighbours.
//!
//! The list of a variable is scanned whenever a neighbour is eliminated, so a long one costs the square of
//! its length. Such variables are *postponed*: they count in the degrees of the others, but their own lists
//! are left stale until the smallest degree has grown to their length. Compare Amestoy, Dollar, Reid and
//! Scott, RAL-TR-2007-020.

use super::graph::{ANALYSIS, Graph, NONE, indices};
use crate::error::Result;
use crate::memory::Buffer;
use bytemuck::{Pod, Zeroable};

/// A list is long from this length on, or from this multiple of the mean length if that is more.
const LONG_LIST: (u32, u32) = (48, 8);
/// The factor by which that length grows each time that the postponed lists are brought up to date.
const LONG_LIST_GROWTH: u32 = 2;
/// In place of a degree.
const POSTPONED: u32 = u32::MAX;
/// In place of the number of elements, for a vertex that is an element itself.
const ELEMENT: u32 = u32::MAX;
/// The same, for a variable that is eliminated with the one that its `start` names.
const FOLLOWER: u32 = u32::MAX - 1;
/// In place of the link back, for a postponed variable whose step is given. `next` is that step.
const HELD: u32 = u32::MAX;
/// The mark of an element that a larger one has absorbed.
const ABSORBED: u32 = 0;

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Vertex {
    /// Its list in the pool: for a variable, `elements` elements and then variables.
    start: u32,
    len: u32,
    elements: u32,
    /// How many variables it stands for: negated while it is in the newest element, and 0 if it is no variable.
    weight: i32,
    /// Of a variable, a bound on the weight of its neighbours. Of an element, the weight of its variables.
    degree: u32,
    mark: u32,
    /// The links among the variables of equal degree. While it is in the newest element, `next` links those
    /// of equal hash, and `previous` is the hash. In an element, `next` is the first step of its variables.
    next: u32,
    previous: u32,
}

impl Vertex {
    #[inline(always)]
    fn list(&self) -> std::ops::Range<usize> {
        self.start as usize..(self.start + self.len) as usize
    }

    fn is_postponed(&self) -> bool {
        self.weight > 0 && self.degree == POSTPONED
    }

    #[inline(always)]
    fn follow(&mut self, leader: usize) {
        (self.start, self.len, self.elements, self.weight) = (leader as u32, 0, FOLLOWER, 0);
    }
}

struct Quotient<'a> {
    vertices: &'a mut [Vertex],
    pool: &'a mut [u32],
    used: usize,
    /// The first variable of each degree, and of each hash.
    by_degree: &'a mut [u32],
    by_hash: &'a mut [u32],
    /// No variable has a smaller degree.
    least: usize,
    /// Marks below this are stale.
    stamp: u32,
    largest_element: u32,
    eliminated: u32,
    postponed: usize,
    long_list: u32,
}

/// Writes the vertex that is eliminated at each step. The last `held` are given, and stay postponed.
pub(super) fn order(graph: &Graph, order: &mut [u32], held: usize) -> Result<()> {
    let (n, edges, adjacency) = (graph.order(), graph.neighbours.len(), graph.adjacency());
    let mut vertices = Buffer::<Vertex>::zeroed(n, ANALYSIS)?;
    // The live lists never outgrow the graph, and a new element has at most n variables.
    let mut pool = indices(edges + edges / 2 + 2 * n)?;
    let hashes = n.next_power_of_two().min(1 << 12);
    let mut heads = indices(n + 1 + hashes)?;
    heads.fill(NONE);
    pool[..edges].copy_from_slice(adjacency.neighbours);
    for (vertex, ends) in vertices.iter_mut().zip(adjacency.starts.windows(2)) {
        let (start, len) = (ends[0], ends[1] - ends[0]);
        *vertex = Vertex { start, len, weight: 1, degree: POSTPONED, mark: 1, ..Vertex::zeroed() };
    }
    for (step, &vertex) in order.iter().enumerate().skip(n - held) {
        let vertex = &mut vertices[vertex as usize];
        (vertex.next, vertex.previous) = (step as u32, HELD);
    }
    let (by_degree, by_hash) = heads.split_at_mut(n + 1);
    let mut quotient = Quotient {
        vertices: &mut vertices,
        pool: &mut pool,
        used: edges,
        by_degree,
        by_hash,
        least: 0,
        stamp: 2,
        largest_element: 0,
        eliminated: 0,
        postponed: n - held,
        long_list: LONG_LIST.0.max(LONG_LIST.1.saturating_mul(edges.div_ceil(n.max(1)) as u32)),
    };
    quotient.admit(|_, vertex| vertex.len);
    while (quotient.eliminated as usize) < n - held {
        match quotient.next_pivot() {
            Some(pivot) => quotient.eliminate(pivot)?,
            None => quotient.take_up_postponed(),
        }
    }
    number(&mut vertices, order);
    Ok(())
}

/// Gives each pivot and its followers their run of steps.
fn number(vertices: &mut [Vertex], order: &mut [u32]) {
    for vertex in 0..vertices.len() {
        let mut pivot = vertex;
        while vertices[pivot].elements == FOLLOWER {
            pivot = vertices[pivot].start as usize;
        }
        let mut follower = vertex;
        while follower != pivot {
            follower = std::mem::replace(&mut vertices[follower].start, pivot as u32) as usize;
        }
        // The pivot itself goes first: a follower may have had fewer neighbours before it.
        if vertex == pivot {
            order[vertices[pivot].next as usize] = vertex as u32;
        } else {
            vertices[pivot].previous += 1;
            order[(vertices[pivot].next + vertices[pivot].previous) as usize] = vertex as u32;
        }
    }
}

impl Quotient<'_> {
    #[inline(always)]
    fn link(&mut self, variable: usize, degree: u32) {
        let next = std::mem::replace(&mut self.by_degree[degree as usize], variable as u32);
        if let Some(next) = self.vertices.get_mut(next as usize) {
            next.previous = variable as u32;
        }
        let vertex = &mut self.vertices[variable];
        (vertex.degree, vertex.next, vertex.previous) = (degree, next, NONE);
        self.least = self.least.min(degree as usize);
    }

    #[inline(always)]
    fn unlink(&mut self, variable: usize) {
        let Vertex { next, previous, degree, .. } = self.vertices[variable];
        if let Some(next) = self.vertices.get_mut(next as usize) {
            next.previous = previous;
        }
        match self.vertices.get_mut(previous as usize) {
            Some(previous) => previous.next = next,
            None => self.by_degree[degree as usize] = next,
        }
    }

    /// Makes candidates of the postponed variables whose lists, which must be up to date, are not long.
    fn admit(&mut self, degree: impl Fn(&Self, &Vertex) -> u32) {
        for variable in 0..self.vertices.len() {
            let vertex = self.vertices[variable];
            if vertex.is_postponed() && vertex.previous != HELD && vertex.len <= self.long_list {
                self.link(variable, degree(self, &vertex));
                self.postponed -= 1;
            }
        }
    }

    /// The candidate of least degree, unless a postponed variable might have less.
    fn next_pivot(&mut self) -> Option<usize> {
        let end = if self.postponed > 0 { self.long_list as usize + 1 } else { usize::MAX };
        self.least = (self.least..end.min(self.by_degree.len())).find(|&d| self.by_degree[d] != NONE)?;
        Some(self.by_degree[self.least] as usize)
    }

    /// Brings the postponed lists up to date. Each new entry takes the place of a neighbour that has gone.
    fn take_up_postponed(&mut self) {
        let (vertices, pool) = (&mut *self.vertices, &mut *self.pool);
        for variable in 0..vertices.len() {
            let vertex = vertices[variable];
            if vertex.is_postponed() {
                let variables = vertex.list().skip(vertex.elements as usize);
                let kept = compress(pool, variables, vertex.start as usize, |j| vertices[j].weight > 0);
                (vertices[variable].len, vertices[variable].elements) = (kept as u32 - vertex.start, 0);
            }
        }
        for element in 0..vertices.len() {
            if vertices[element].elements == ELEMENT && vertices[element].mark != ABSORBED {
                for place in vertices[element].list() {
                    let vertex = &mut vertices[pool[place] as usize];
                    if vertex.is_postponed() {
                        let first_variable = (vertex.start + vertex.elements) as usize;
                        pool[vertex.list().end] = pool[first_variable];
                        pool[first_variable] = element as u32;
                        (vertex.len, vertex.elements) = (vertex.len + 1, vertex.elements + 1);
                    }
                }
            }
        }
        self.long_list = self.long_list.saturating_mul(LONG_LIST_GROWTH);
        let remaining = self.vertices.len() as u32 - self.eliminated;
        self.admit(|quotient, vertex| {
            let weigh = |&other: &u32| match quotient.vertices[other as usize] {
                element if element.elements == ELEMENT => element.degree - vertex.weight as u32,
                variable => variable.weight as u32,
            };
            let bound = quotient.pool[vertex.list()].iter().map(weigh).fold(0, u32::saturating_add);
            bound.min(remaining - vertex.weight as u32)
        });
    }

    fn eliminate(&mut self, pivot: usize) -> Result<()> {
        self.unlink(pivot);
        if self.pool.len() - self.used < self.vertices[pivot].degree as usize {
            self.collect_garbage()?;
        }
        let first_step = self.eliminated;
        self.eliminated += std::mem::take(&mut self.vertices[pivot].weight) as u32;
        self.form_element(pivot);
        self.measure_elements(pivot);
        self.update_variables(pivot);
        self.merge_twins(pivot);
        self.finish_element(pivot);
        (self.vertices[pivot].next, self.vertices[pivot].previous) = (first_step, 0);
        Ok(())
    }

    /// Moves the live lists together.
    #[cold]
    fn collect_garbage(&mut self) -> Result<()> {
        let mut old = indices(self.used)?;
        old.copy_from_slice(&self.pool[..self.used]);
        self.used = 0;
        for vertex in self.vertices.iter_mut().filter(|v| v.elements != FOLLOWER && v.mark != ABSORBED) {
            self.pool[self.used..][..vertex.len as usize].copy_from_slice(&old[vertex.list()]);
            vertex.start = self.used as u32;
            self.used += vertex.len as usize;
        }
        Ok(())
    }

    /// Turns the pivot into an element of all its neighbours, which absorbs the elements that it was in.
    #[inline(always)]
    fn form_element(&mut self, pivot: usize) {
        let own = self.vertices[pivot];
        let start = if own.elements == 0 { own.start as usize } else { self.used };
        let (mut end, mut weight) = (start, 0);
        let first_variable = (own.start + own.elements) as usize;
        for source in own.start as usize..=first_variable {
            let list = if source < first_variable {
                let element = &mut self.vertices[self.pool[source] as usize];
                element.mark = ABSORBED;
                element.list()
            } else {
                first_variable..own.list().end
            };
            for place in list {
                let variable = self.pool[place];
                let vertex = &mut self.vertices[variable as usize];
                if vertex.weight > 0 {
                    weight += vertex.weight as u32;
                    vertex.weight = -vertex.weight;
                    if vertex.degree != POSTPONED {
                        self.unlink(variable as usize);
                    }
                    self.pool[end] = variable;
                    end += 1;
                }
            }
        }
        let len = (end - start) as u32;
        self.vertices[pivot] = Vertex { start: start as u32, len, elements: ELEMENT, degree: weight, ..own };
    }

    /// Marks each element that meets the new one with the stamp plus the weight that it has outside.
    #[inline(always)]
    fn measure_elements(&mut self, pivot: usize) {
        let (vertices, pool, stamp) = (&mut *self.vertices, &*self.pool, self.stamp);
        for &variable in &pool[vertices[pivot].list()] {
            let Vertex { start, elements, weight, degree, .. } = vertices[variable as usize];
            if degree == POSTPONED {
                continue;
            }
            for &element in &pool[start as usize..][..elements as usize] {
                let element = &mut vertices[element as usize];
                let before = if element.mark >= stamp { element.mark } else { stamp + element.degree };
                element.mark =
                    if element.mark == ABSORBED { ABSORBED } else { before - weight.unsigned_abs() };
            }
        }
    }

    /// Prunes the list of each variable in the new element, bounds its degree outside, and hashes it.
    #[inline(always)]
    fn update_variables(&mut self, pivot: usize) {
        let (vertices, pool, stamp) = (&mut *self.vertices, &mut *self.pool, self.stamp);
        for place in vertices[pivot].list() {
            let variable = pool[place] as usize;
            let vertex = vertices[variable];
            if vertex.degree == POSTPONED {
                continue;
            }
            let list = &mut pool[vertex.list()];
            let (mut outside, mut hash) = (0_u64, 0_usize);
            let elements = compress(list, 0..vertex.elements as usize, 0, |element| {
                let mark = &mut vertices[element].mark;
                let live = *mark > stamp;
                outside += u64::from(mark.saturating_sub(stamp));
                hash += if live { element } else { 0 };
                *mark = if live { *mark } else { ABSORBED };
                live
            });
            let len = compress(list, vertex.elements as usize..vertex.len as usize, elements, |other| {
                let weight = vertices[other].weight;
                outside += weight.max(0) as u64;
                hash += if weight > 0 { other } else { 0 };
                weight > 0
            });
            if len == 0 {
                // It has no neighbour outside the element, so it can go now without fill.
                vertices[pivot].degree -= vertex.weight.unsigned_abs();
                self.eliminated += vertex.weight.unsigned_abs();
                vertices[variable].follow(pivot);
                continue;
            }
            // The new element goes first. There is room, since the pivot or one of its elements has gone.
            list[len] = list[elements];
            list[elements] = list[0];
            list[0] = pivot as u32;
            let hash = hash & (self.by_hash.len() - 1);
            vertices[variable] = Vertex {
                len: len as u32 + 1,
                elements: elements as u32 + 1,
                degree: outside.min(vertex.degree.into()) as u32,
                next: std::mem::replace(&mut self.by_hash[hash], variable as u32),
                previous: hash as u32,
                ..vertex
            };
        }
        self.largest_element = self.largest_element.max(vertices[pivot].degree);
        self.advance_stamp(self.largest_element + 1);
    }

    /// Leaves room for one elimination's marks above the stamp.
    #[inline(always)]
    fn advance_stamp(&mut self, by: u32) {
        self.stamp += by;
        if u32::MAX - self.stamp <= 2 * self.vertices.len() as u32 + 2 {
            self.vertices.iter_mut().for_each(|vertex| vertex.mark = vertex.mark.min(1));
            self.stamp = 2;
        }
    }

    /// Variables of the new element that have equal lists become one.
    #[inline(always)]
    fn merge_twins(&mut self, pivot: usize) {
        for place in self.vertices[pivot].list() {
            let vertex = self.vertices[self.pool[place] as usize];
            if vertex.weight == 0 || vertex.degree == POSTPONED {
                continue;
            }
            let mut leader = std::mem::replace(&mut self.by_hash[vertex.previous as usize], NONE) as usize;
            while self.vertices.get(leader).is_some_and(|leader| leader.next != NONE) {
                self.merge_into(leader);
                leader = self.vertices[leader].next as usize;
            }
        }
    }

    /// Compares `leader` with the later variables of its hash.
    fn merge_into(&mut self, leader: usize) {
        let (vertices, pool, stamp) = (&mut *self.vertices, &*self.pool, self.stamp);
        let own = vertices[leader];
        pool[own.list()][1..].iter().for_each(|&other| vertices[other as usize].mark = stamp);
        let (mut before, mut candidate) = (leader, own.next as usize);
        while let Some(&twin) = vertices.get(candidate) {
            let equal = (twin.len, twin.elements) == (own.len, own.elements)
                && pool[twin.list()][1..].iter().all(|&other| vertices[other as usize].mark == stamp);
            if equal {
                vertices[leader].weight += twin.weight;
                vertices[candidate].follow(leader);
                vertices[before].next = twin.next;
            } else {
                before = candidate;
            }
            candidate = twin.next as usize;
        }
        self.advance_stamp(1);
    }

    /// Gives the variables of the new element their degrees, and drops those that have gone from its list.
    #[inline(always)]
    fn finish_element(&mut self, pivot: usize) {
        let (element, remaining) = (self.vertices[pivot], self.vertices.len() as u32 - self.eliminated);
        let mut end = element.start as usize;
        for place in element.list() {
            let variable = self.pool[place];
            let vertex = &mut self.vertices[variable as usize];
            if vertex.weight < 0 {
                vertex.weight = -vertex.weight;
                if vertex.degree != POSTPONED {
                    let degree = (vertex.degree + element.degree).min(remaining) - vertex.weight as u32;
                    self.link(variable as usize, degree);
                }
                self.pool[end] = variable;
                end += 1;
            }
        }
        self.vertices[pivot].len = end as u32 - element.start;
        self.used = self.used.max(end);
    }
}

/// Moves the entries at `places` that `keep` accepts down to `to`, and returns the place after the last.
#[inline(always)]
fn compress(
    list: &mut [u32],
    places: impl Iterator<Item = usize>,
    mut to: usize,
    mut keep: impl FnMut(usize) -> bool,
) -> usize {
    for place in places {
        let entry = list[place];
        list[to] = entry;
        to += usize::from(keep(entry as usize));
    }
    to
}
