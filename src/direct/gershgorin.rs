//! What one pass over the entries shows about the spectrum of the pencil (H, M).

use crate::error::{Error, Result};
use crate::factor::{Engine, Matrices};
use crate::memory::Buffer;
use crate::real::Number;
use crate::threads::Threads;

/// A diagonal is graded if it spans more than this times ε^¼.
const GRADED: f64 = 0.01;

/// The pole is minus the leftmost eigenvalue: H + λM is positive semidefinite from there on.
#[derive(Default)]
pub(super) struct Gershgorin<T> {
    /// The largest −Hᵢᵢ/Mᵢᵢ. Without constraints the pole is at least this.
    pub below: T,
    /// From here on H + λM is diagonally dominant, so the pole is at most this. It may be infinite.
    pub above: T,
    /// The size of the largest eigenvalue, roughly.
    pub scale: T,
    /// Whether the diagonal spans so many magnitudes that an orthogonal reduction would blur the small
    /// entries, which Cholesky's method does not.
    pub graded: bool,
    /// For each row of H, the sum of its magnitudes; then scratch.
    rows: Buffer<T>,
    order: usize,
    norm_engine: Option<Engine<T>>,
}

impl<T: Number> Gershgorin<T> {
    pub fn forget_structure(&mut self) {
        self.norm_engine = None;
    }

    pub fn row_sizes(&self) -> &[T] {
        &self.rows[..self.order]
    }

    /// Finds the bounds, and checks that M is positive definite.
    pub fn take(&mut self, matrices: Matrices<T>, threads: Threads) -> Result<()> {
        let n = matrices.h.order();
        self.order = n;
        self.rows.resize(if matrices.coupled_norm().is_some() { 2 * n } else { n }, "work vectors")?;
        let (h_radii, m_radii) = self.rows.split_at_mut(n);
        matrices.h.radii(h_radii);
        matrices.coupled_norm().inspect(|m| m.radii(m_radii));
        let m_diagonal = matrices.m.map_or(&[][..], |m| m.diagonal());

        let raise = |most: &mut T, value: T| *most = if value > *most { value } else { *most };
        let [mut below, mut above, mut least] = [T::neg_infinity(); 3];
        let mut scale = T::zero();
        for (i, (row, &h)) in h_radii.iter_mut().zip(matrices.h.diagonal()).enumerate() {
            let (m, m_radius) = (
                m_diagonal.get(i).copied().unwrap_or(T::one()),
                m_radii.get(i).copied().unwrap_or(T::zero()),
            );
            if m < T::min_positive_value() {
                return Err(Error::IndefiniteNorm);
            }
            let (deficit, inverse) = (*row - h, m.recip());
            *row += h.abs();
            raise(&mut below, -h * inverse);
            raise(
                &mut above,
                match m_radius {
                    radius if radius == T::zero() => deficit * inverse,
                    radius if radius >= m * (T::one() - T::epsilon().sqrt()) => T::infinity(),
                    radius => deficit / (m - radius.copysign(deficit)),
                },
            );
            raise(&mut least, if *row > T::zero() { -*row * inverse } else { T::neg_infinity() });
            raise(&mut scale, *row * inverse);
        }
        (self.below, self.above, self.scale) = (below, above, scale);
        self.graded = -least < T::epsilon().sqrt().sqrt() * T::of(GRADED) * scale;
        if !scale.is_finite() {
            return Err(Error::Overflow);
        }

        // A strictly dominant diagonal proves that M is positive definite. Otherwise it takes a factorization.
        let Some(m) = matrices.m.filter(|_| above == T::infinity()) else { return Ok(()) };
        let engine = match &mut self.norm_engine {
            Some(engine) => engine,
            none => none.insert(Engine::analyse(m.pattern)?),
        };
        if engine.factorize(m.pattern, m.diagonal(), m.off(), threads)? {
            Ok(())
        } else {
            Err(Error::IndefiniteNorm)
        }
    }
}
