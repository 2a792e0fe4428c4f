//! The data of one solve, and their sizes.

use crate::direct::Options;
use crate::error::{Error, Result};
use crate::factor::{Engine, Metric};
use crate::kernels::{assign, max_abs};
use crate::matrix::{RectangularRef, SymmetricRef};
use crate::memory::Buffer;
use crate::real::{Number, unit_scale};
use crate::threads::Threads;

#[derive(Clone, Copy)]
pub(super) struct Problem<'a, T> {
    pub a: RectangularRef<'a, T>,
    pub metric: Metric<'a, T>,
    pub b: &'a [T],
    pub sizes: &'a Sizes<T>,
    pub options: &'a Options<T>,
}

impl<T: Number> Problem<'_, T> {
    /// r = b − Ax.
    pub fn residual(&self, r: &mut [T], x: &[T]) {
        r.copy_from_slice(self.b);
        self.a.add_product(r, -T::one(), x);
    }

    /// out = αSx.
    pub fn weigh(&self, out: &mut [T], alpha: T, x: &[T]) {
        match self.metric.0 {
            None => assign(out, alpha, x),
            Some(s) => {
                s.multiply(out, x);
                crate::kernels::scale(out, alpha);
            }
        }
    }
}

#[derive(Default)]
pub(super) struct Sizes<T> {
    /// The diagonal of D, powers of two that make that of DSD near 1.
    pub units: Buffer<T>,
    /// A bound on ‖AD‖.
    pub a: T,
    norm_engine: Option<Engine<T>>,
}

impl<T: Number> Sizes<T> {
    pub fn forget_structure(&mut self) {
        self.norm_engine = None;
    }

    /// Also checks that S is positive definite. `sums` has an entry for each column.
    pub fn take(
        &mut self,
        a: RectangularRef<T>,
        s: Option<SymmetricRef<T>>,
        sums: &mut [T],
        threads: Threads,
    ) -> Result<()> {
        self.units.resize(sums.len(), "work vectors")?;
        self.units.fill(T::one());
        if let Some(s) = s {
            let engine = match &mut self.norm_engine {
                Some(engine) => engine,
                none => none.insert(Engine::analyse(s.pattern)?),
            };
            if !engine.factorize(s.pattern, s.diagonal(), s.off(), threads)? {
                return Err(Error::IndefiniteNorm);
            }
            self.units
                .iter_mut()
                .zip(s.diagonal())
                .for_each(|(unit, &entry)| *unit = unit_scale(entry.sqrt()));
        }
        sums.fill(T::zero());
        let (units, mut longest_row) = (&self.units[..], T::zero());
        for (_, columns, values) in a.rows() {
            let add = |sum: T, (&j, value): (&usize, &T)| {
                sums[j] += value.abs() * units[j];
                sum + value.abs() * units[j]
            };
            longest_row = longest_row.max(columns.iter().zip(values).fold(T::zero(), add));
        }
        self.a = longest_row.sqrt() * max_abs(sums).sqrt();
        if self.a.is_finite() { Ok(()) } else { Err(Error::Overflow) }
    }
}
