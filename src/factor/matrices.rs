//! The matrices of a problem, borrowed together.

use crate::kernels::{axpy, root_dot};
use crate::matrix::{RectangularRef, SymmetricRef};
use crate::real::Number;

/// Without M the norm is Euclidean.
#[derive(Clone, Copy)]
pub(crate) struct Matrices<'a, T> {
    pub h: SymmetricRef<'a, T>,
    pub m: Option<SymmetricRef<'a, T>>,
    pub a: Option<RectangularRef<'a, T>>,
}

/// The M of the norm, or I.
#[derive(Clone, Copy)]
pub(crate) struct Metric<'a, T>(pub Option<SymmetricRef<'a, T>>);

impl<T: Number> Metric<'_, T> {
    /// Mx, which is x itself or is written to `scratch`.
    pub fn times<'v>(self, scratch: &'v mut [T], x: &'v [T]) -> &'v [T] {
        let Some(m) = self.0 else { return x };
        m.multiply(scratch, x);
        scratch
    }

    /// ‖x‖. Unless M is I, it leaves Mx in `scratch`.
    pub fn length(self, scratch: &mut [T], x: &[T]) -> T {
        root_dot(self.times(scratch, x), x).abs()
    }
}

impl<'a, T: Number> Matrices<'a, T> {
    pub fn metric(self) -> Metric<'a, T> {
        Metric(self.m)
    }

    /// M, if it has entries off the diagonal.
    pub fn coupled_norm(self) -> Option<SymmetricRef<'a, T>> {
        self.m.filter(|m| !m.is_diagonal())
    }

    /// The number of entries below the diagonal of H and of M.
    pub fn off_count(self) -> usize {
        self.h.pattern.entries() + self.m.map_or(0, |m| m.pattern.entries())
    }

    /// Visits those entries.
    pub fn visit_off(self, entry: &mut dyn FnMut(usize, usize)) {
        self.h.pattern.visit(entry);
        self.m.inspect(|m| m.pattern.visit(entry));
    }

    /// Adds those entries of H + λM to `values`, at the `places` that were found for them.
    pub fn add_off(self, shift: T, values: &mut [T], places: &[usize]) {
        let of_m = self.m.into_iter().flat_map(|m| m.off()).map(|&value| shift * value);
        let entries = self.h.off().iter().copied().chain(of_m);
        entries.zip(places).for_each(|(value, &place)| values[place] += value);
    }

    pub fn write_diagonal(self, shift: T, diagonal: &mut [T]) {
        let own = if self.m.is_some() { T::zero() } else { shift };
        diagonal.iter_mut().zip(self.h.diagonal()).for_each(|(sum, &h)| *sum = h + own);
        self.m.inspect(|m| axpy(diagonal, shift, m.diagonal()));
    }
}
