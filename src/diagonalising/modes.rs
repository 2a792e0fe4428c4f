//! The variables in which M is I and H is diagonal: y = B^½ Qᵀ Lᵀ x, where Q holds the eigenvectors of D.

use super::options::Options;
use crate::error::{Error, Result, require};
use crate::frontal::{Block, Congruence, Operator, Statistics};
use crate::matrix::SymmetricRef;
use crate::memory::Buffer;
use crate::real::Number;
use crate::threads::Threads;

pub(super) struct Modes<T> {
    congruence: Congruence<T>,
    /// The eigenvalue of (H, M) for each variable, and the square root of that of B.
    values: Buffer<T>,
    roots: Buffer<T>,
    /// The variables of each 2×2 block, and the cosine and the sine of its Q.
    pairs: Buffer<[usize; 2]>,
    rotations: Buffer<[T; 2]>,
    /// How many blocks of each order differ between B and D.
    modified: [usize; 2],
}

impl<T: Number> Modes<T> {
    pub fn analyse(h: SymmetricRef<T>) -> Result<Self> {
        let (pairs, rotations, vector) =
            (Buffer::default(), Buffer::default(), || Buffer::zeroed(h.order(), "work vectors"));
        Ok(Self {
            congruence: Congruence::analyse(h.pattern)?,
            values: vector()?,
            roots: vector()?,
            pairs,
            rotations,
            modified: [0; 2],
        })
    }

    pub fn factorize(&mut self, h: SymmetricRef<T>, options: &Options<T>) -> Result<()> {
        let (least, mut count) = (options.least_eigenvalue, 0);
        require(least.is_finite(), "eigen_min", least.wide(), "finite")?;
        self.pairs.resize(h.order() / 2, "work vectors")?;
        self.rotations.resize(h.order() / 2, "work vectors")?;
        self.modified = [0; 2];
        let (values, roots) = (&mut self.values[..], &mut self.roots[..]);
        let mut take = |i: usize, value: T| {
            let weight = if options.goldfarb { T::one() } else { value.abs().max(least) };
            (values[i], roots[i]) = (value / weight, weight.sqrt());
            weight != value
        };
        let threshold = options.pivot_threshold.max(T::epsilon().sqrt()).min(T::of(0.5));
        self.congruence.factorize(
            h,
            threshold,
            Threads { count: options.threads, host: options.host },
            |block| match block {
                Block::Single(i, pivot) => self.modified[0] += usize::from(take(i, pivot)),
                Block::Pair([i, j], [p, q], coupling) => {
                    // Jacobi's rotation.
                    let ratio = (q - p) / (coupling + coupling);
                    let tangent = (ratio.abs() + ratio.hypot(T::one())).recip().copysign(ratio);
                    let cosine = tangent.hypot(T::one()).recip();
                    (self.pairs[count], self.rotations[count], count) =
                        ([i, j], [cosine, tangent * cosine], count + 1);
                    self.modified[1] +=
                        usize::from(take(i, p - tangent * coupling) | take(j, q + tangent * coupling));
                }
            },
        )?;
        self.pairs.truncate(count);
        require(
            !self.roots.contains(&T::zero()),
            "eigen_min",
            least.wide(),
            "positive, since H is singular",
        )?;
        if self.values.iter().all(|value| value.is_finite()) { Ok(()) } else { Err(Error::Overflow) }
    }

    pub fn values(&self) -> &[T] {
        &self.values
    }

    #[cfg_attr(not(feature = "capi"), allow(dead_code, reason = "only C callers see it"))]
    pub fn modified(&self) -> [usize; 2] {
        self.modified
    }

    pub fn statistics(&self) -> (Statistics, usize) {
        self.congruence.statistics()
    }

    /// Replaces c by the gradient in y.
    pub fn gradient_to_modes(&mut self, c: &mut [T]) {
        self.congruence.apply(Operator::Inverse, c);
        self.rotate(T::one(), c);
        c.iter_mut().zip(&self.roots[..]).for_each(|(c, &root)| *c /= root);
    }

    /// Replaces y by x.
    pub fn point_from_modes(&mut self, y: &mut [T]) {
        y.iter_mut().zip(&self.roots[..]).for_each(|(y, &root)| *y /= root);
        self.rotate(-T::one(), y);
        self.congruence.apply(Operator::InverseTransposed, y);
    }

    /// Replaces y by Mx.
    pub fn dual_from_modes(&mut self, y: &mut [T]) {
        y.iter_mut().zip(&self.roots[..]).for_each(|(y, &root)| *y *= root);
        self.rotate(-T::one(), y);
        self.congruence.apply(Operator::L, y);
    }

    /// Replaces x by Mx.
    pub fn multiply_by_norm(&mut self, x: &mut [T]) {
        self.congruence.apply(Operator::Transposed, x);
        self.rotate(T::one(), x);
        x.iter_mut().zip(&self.roots[..]).for_each(|(x, &root)| *x *= root);
        self.dual_from_modes(x);
    }

    /// Applies Qᵀ if the sense is 1, and Q if it is −1.
    fn rotate(&self, sense: T, x: &mut [T]) {
        for (&[i, j], &[cosine, sine]) in self.pairs.iter().zip(&self.rotations[..]) {
            (x[i], x[j]) = (cosine * x[i] - sense * sine * x[j], cosine * x[j] + sense * sine * x[i]);
        }
    }
}
