//! Solves with a factor, on a vector in the order of the steps.
//!
//! Most fronts of a sparse factor have a few columns, and the time goes to starting and ending loops. These get
//! code for their number of columns, which works straight on the vector in one loop with no remainder.

use super::substitution::Panel;
use super::trapezoid::trapezoid_len;
use crate::kernels::each;
use crate::real::Number;

/// The rows that are taken at a time. So many finite values must follow the factor, and so many steps its rows.
pub(super) const PADDING: usize = 4;

/// A panel whose pivots are the steps from `first` on. `below` starts with the steps of its other rows.
#[derive(Clone, Copy)]
pub(super) struct InOrder<'a, T> {
    pub panel: Panel<'a, T>,
    pub first: usize,
    pub below: &'a [u32],
}

macro_rules! by_columns {
    ($self:ident.$narrow:ident($x:ident), $wide:expr) => {
        by_columns!($self.$narrow($x), $wide, 1 2 3 4 5 6 7 8)
    };
    ($self:ident.$narrow:ident($x:ident), $wide:expr, $($count:literal)*) => {
        match $self.panel.columns {
            $($count => $self.$narrow::<$count>($x),)*
            _ => $wide,
        }
    };
}

impl<'a, T: Number> InOrder<'a, T> {
    /// Applies its part of D⁻¹L⁻¹. `front` is scratch.
    #[inline(always)]
    pub fn forward(self, x: &mut [T], front: &mut [T]) {
        by_columns!(self.forward_narrow(x), {
            let (own, rest) = self.gather(x, front);
            self.panel.forward(&mut front[..rest.end]);
            self.panel.divide(front);
            front[rest].iter().zip(self.below).for_each(|(&entry, &i)| x[i as usize] = entry);
            x[self.first..][..own].copy_from_slice(&front[..own]);
        });
    }

    /// Applies its part of L⁻ᵀ.
    #[inline(always)]
    pub fn backward(self, x: &mut [T], front: &mut [T]) {
        by_columns!(self.backward_narrow(x), {
            let (own, rest) = self.gather(x, front);
            self.panel.backward(&mut front[..rest.end]);
            x[self.first..][..own].copy_from_slice(&front[..own]);
        });
    }

    /// Copies its rows of x to `front`. It returns the number of its own, and the places of the rest.
    #[inline(always)]
    fn gather(self, x: &[T], front: &mut [T]) -> (usize, std::ops::Range<usize>) {
        let Panel { rows, columns, .. } = self.panel;
        front[..columns].copy_from_slice(&x[self.first..][..columns]);
        front[columns..rows].iter_mut().zip(self.below).for_each(|(entry, &i)| *entry = x[i as usize]);
        (columns, columns..rows)
    }

    /// Of each column, the part among the pivots and the padded rest. Then the padded steps of that rest.
    #[inline(always)]
    #[allow(clippy::type_complexity, reason = "it is taken apart at once")]
    fn parts<const N: usize>(self) -> ([&'a [T]; N], [&'a [[T; PADDING]]; N], &'a [[u32; PADDING]]) {
        let (Panel { values, rows, .. }, chunks) = (self.panel, (self.panel.rows - N).div_ceil(PADDING));
        let (mut heads, mut tails) = ([&[][..]; N], [&[][..]; N]);
        for k in 0..N {
            let column = &values[trapezoid_len(rows, k)..][..N - k + PADDING * chunks];
            (heads[k], tails[k]) = (&column[..N - k], &column[N - k..].as_chunks().0[..chunks]);
        }
        (heads, tails, &self.below.as_chunks().0[..chunks])
    }

    /// 1 for each row of a chunk, and 0 for the padding.
    #[inline(always)]
    fn mask(self, chunk: usize) -> [T; PADDING] {
        let left = T::of((self.panel.rows - self.panel.columns - PADDING * chunk) as i32 as f64);
        each(|lane| if T::of(lane as f64) < left { T::one() } else { T::zero() })
    }

    #[inline(always)]
    fn forward_narrow<const N: usize>(self, x: &mut [T]) {
        self.panel.fetch_forward(0, N);
        let ((heads, tails, steps), place) = (self.parts::<N>(), &mut x[self.first..][..N]);
        let mut own: [T; N] = each(|k| place[k]);
        for k in 0..N {
            for j in k + 1..N {
                own[j] -= heads[k][j - k] * own[k];
            }
        }
        if self.panel.couplings.is_empty() {
            (0..N).for_each(|k| place[k] = own[k] / heads[k][0]);
        } else {
            place.copy_from_slice(&own);
            self.panel.divide(place);
        }
        for (chunk, steps) in steps.iter().enumerate() {
            let mut sums: [T; PADDING] = each(|lane| tails[0][chunk][lane] * own[0]);
            for k in 1..N {
                sums = each(|lane| sums[lane] + tails[k][chunk][lane] * own[k]);
            }
            let mask = self.mask(chunk);
            let sums: [T; PADDING] = each(|lane| mask[lane] * sums[lane]);
            for (&step, sum) in steps.iter().zip(std::hint::black_box(sums)) {
                x[step as usize] -= sum;
            }
        }
    }

    #[inline(always)]
    fn backward_narrow<const N: usize>(self, x: &mut [T]) {
        self.panel.fetch_backward(0, N);
        let (heads, tails, steps) = self.parts::<N>();
        let mut sums = [[T::zero(); PADDING]; N];
        for (chunk, steps) in steps.iter().enumerate() {
            let mask = self.mask(chunk);
            let known: [T; PADDING] = each(|lane| mask[lane] * x[steps[lane] as usize]);
            for k in 0..N {
                sums[k] = each(|lane| sums[k][lane] + tails[k][chunk][lane] * known[lane]);
            }
        }
        // Seeing the last additions, the optimiser would shuffle the lanes to suit them in the loop above.
        let (sums, place) = (std::hint::black_box(sums), &mut x[self.first..][..N]);
        let mut own: [T; N] = each(|k| place[k] - ((sums[k][0] + sums[k][2]) + (sums[k][1] + sums[k][3])));
        for j in (0..N).rev() {
            for k in 0..j {
                own[k] -= heads[k][j - k] * own[j];
            }
            place[j] = own[j];
        }
    }
}
