//! The first sum of a shared solve: how long the vectors are, and whether all were given the same problem.
//!
//! Whole numbers go in digits that are small enough for their sums to be exact in single precision.

use super::peers::{Peers, count};
use crate::error::{Error, Result, require};
use crate::real::Number;
use std::fmt::{self, Debug, Write};

const LENGTH_BASE: usize = 4096;
/// The hexadecimal digits of a hash.
const DIGITS: usize = 8;
/// Lengths in this unit have fourth powers that single precision can hold.
const LENGTH_UNIT: f64 = 65536.0;

/// What one process brings to a solve.
pub(crate) struct Entry<'a> {
    /// The entries here of x, and of b if there is one.
    pub lengths: [usize; 2],
    /// The limit and the options, which must be the same everywhere.
    pub limit: &'a dyn Debug,
    pub options: &'a dyn Debug,
    /// Whether someone watches each step. That changes the steps, so all must know.
    pub watched: bool,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Census {
    /// Those of the entries, over all processes.
    pub lengths: [usize; 2],
    /// The length of a long slice of x: Σn⁴/Σn³, since sums cannot give the largest.
    pub slice: usize,
    pub watched: bool,
}

impl Census {
    pub(super) fn alone(entry: &Entry) -> Self {
        Self { lengths: entry.lengths, slice: entry.lengths[0], watched: entry.watched }
    }

    /// An error may be this process's alone.
    pub(super) fn take<T: Number>(peers: &mut Peers<T>, entry: &Entry) -> Result<Self> {
        let ([n, m], hashes) = (entry.lengths, [entry.limit, entry.options].map(hash_digits::<T>));
        let [n_high, n_low, m_high, m_low] =
            [n / LENGTH_BASE, n % LENGTH_BASE, m / LENGTH_BASE, m % LENGTH_BASE]
                .map(|digit| T::of(digit as f64));
        let [cube, fourth] = [3, 4].map(|power| T::of((n as f64 / LENGTH_UNIT).powi(power)));
        let own =
            [n_high, n_low, m_high, m_low, cube, fourth, count(entry.watched), count(peers.rank() == 0)];
        let mut rows = [own, hashes[0], hashes[1]];
        let processes = peers.send(rows.as_flattened_mut(), true);
        peers.unsettle();
        let [[n_high, n_low, m_high, m_low, cube, fourth, watchers, leaders], limits, options] = rows;
        // If the digits differ, at least the process with the largest sees that they do.
        for (sums, own, what) in
            [(limits, hashes[0], "radius, weight or power"), (options, hashes[1], "controls")]
        {
            if sums != own.map(|digit| digit * processes) {
                return Err(Error::Mismatch { what });
            }
        }
        let is_ranked = leaders == T::one() && T::of(peers.rank() as f64) < processes;
        require(is_ranked, "rank", peers.rank() as f64, "this process's own number, counted from 0")?;
        let whole = |high: T, low: T| high.wide() as usize * LENGTH_BASE + low.wide() as usize;
        Ok(Self {
            lengths: [whole(n_high, n_low), whole(m_high, m_low)],
            slice: (LENGTH_UNIT * (fourth / cube).wide()).round() as usize,
            watched: watchers > T::zero(),
        })
    }
}

/// FNV-1a, of text that has every field and every digit.
fn hash_digits<T: Number>(value: &dyn Debug) -> [T; DIGITS] {
    struct Hash(u32);
    impl Write for Hash {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            self.0 =
                text.bytes().fold(self.0, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
            Ok(())
        }
    }
    let mut hash = Hash(0x811c_9dc5);
    let _ = write!(hash, "{value:?}");
    std::array::from_fn(|place| T::of(f64::from(hash.0 >> (4 * place) & 15)))
}
