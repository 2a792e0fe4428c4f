//! L D Lᵀ of a dense matrix, as one front.

use super::shape::Shape;
use crate::error::Result;
use crate::frontal::{Crew, Panel, Trapezoid, eliminate_definite, trapezoid_len};
use crate::kernels::vectorized;
use crate::matrix::Pattern;
use crate::memory::Buffer;
use crate::real::Number;
use crate::threads::Threads;

/// The variables are numbered backwards, which makes each row of the matrix a column of the front.
pub(crate) struct Dense<T> {
    n: usize,
    factor: Buffer<T>,
    crew: Crew<T>,
}

impl<T: Number> Dense<T> {
    pub fn new(n: usize) -> Self {
        Self { n, factor: Buffer::default(), crew: Crew::default() }
    }

    pub fn shape(&self) -> Shape {
        let n = self.n as f64;
        Shape {
            name: "dense",
            dense: true,
            entries: (n * (n + 1.0) / 2.0) as usize,
            flops: n * n * n / 3.0,
            largest_front: self.n,
            tree_depth: 1,
            factor_cost: n * n * (n / 180.0 + 1.2),
            solve_cost: n * (20.0 + 0.13 * n),
            ..Shape::default()
        }
    }

    pub fn factorize(
        &mut self,
        pattern: &Pattern,
        diagonal: &[T],
        off: &[T],
        threads: Threads,
    ) -> Result<bool> {
        let n = self.n;
        self.factor.resize(trapezoid_len(n, n), "factor")?;
        self.crew.muster(threads, self.shape().flops);
        self.crew.reserve(n, n)?;
        let mut front = Trapezoid::new(&mut self.factor, n, n);
        for (i, columns, range) in pattern.by_rows() {
            let (column, row) = (front.column_mut(n - 1 - i), &off[range]);
            if pattern.is_full() {
                column[1..].iter_mut().zip(row.iter().rev()).for_each(|(entry, &value)| *entry = value);
            } else {
                column.fill(T::zero());
                columns.iter().zip(row).for_each(|(&j, &value)| column[i - j] = value);
            }
            column[0] = diagonal[i];
        }
        Ok(eliminate_definite(&mut front, &mut self.crew))
    }

    pub fn solve(&self, x: &mut [T]) {
        let panel = Panel { values: &self.factor, rows: self.n, columns: self.n, couplings: &[] };
        vectorized! {
            x.reverse();
            panel.forward(x);
            panel.divide(x);
            panel.backward(x);
            x.reverse();
        }
    }
}
