//! The type, its four operations and its order.

use std::cmp::Ordering;
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign};

#[cfg(target_arch = "aarch64")]
use std::arch::aarch64::uint8x16_t as Register;
#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::__m128 as Register;

pub(super) const SIGN: u128 = 1 << 127;
pub(super) const FRACTION_BITS: u32 = 112;
pub(super) const BIAS: i32 = 16383;
pub(super) const INFINITY: u128 = 0x7fff << FRACTION_BITS;

/// A number of quadruple precision: IEEE binary128, with 113 bits. It is laid out and passed by value as C's
/// `__float128` is, in one vector register. Its functions are those of [`num_traits::Float`].
///
/// ```
/// use galahad::Quad;
///
/// let third = Quad::from(1.0) / Quad::from(3.0);
/// assert_eq!(format!("{third:.30e}"), "3.333333333333333333333333333333e-1");
/// assert_eq!("0.1".parse::<Quad>().unwrap(), Quad::from(1.0) / Quad::from(10.0));
/// ```
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Quad(Register);

// SAFETY: it is sixteen bytes without padding, and any bits are a value.
unsafe impl bytemuck::Zeroable for Quad {}
// SAFETY: as above.
unsafe impl bytemuck::Pod for Quad {}

// SAFETY: these are the routines' prototypes, and each is defined for every argument.
#[allow(improper_ctypes, reason = "a vector register is how C passes the type")]
unsafe extern "C" {
    safe fn __addtf3(a: Quad, b: Quad) -> Quad;
    safe fn __subtf3(a: Quad, b: Quad) -> Quad;
    safe fn __multf3(a: Quad, b: Quad) -> Quad;
    safe fn __divtf3(a: Quad, b: Quad) -> Quad;
    safe fn fmodf128(a: Quad, b: Quad) -> Quad;
    safe fn __extenddftf2(a: f64) -> Quad;
    safe fn __trunctfdf2(a: Quad) -> f64;
}

impl Quad {
    /// The number with these bits.
    #[inline(always)]
    pub fn from_bits(bits: u128) -> Self {
        bytemuck::cast(bits)
    }

    /// Its bits.
    #[inline(always)]
    pub fn to_bits(self) -> u128 {
        bytemuck::cast(self)
    }

    #[inline]
    pub(crate) fn nearest_double(self) -> f64 {
        __trunctfdf2(self)
    }

    /// The binary exponent of a normal number.
    #[inline]
    pub(crate) fn binary_exponent(self) -> i32 {
        ((self.to_bits() & INFINITY) >> FRACTION_BITS) as i32 - BIAS
    }

    /// The largest power of two that is not above a positive normal number.
    #[inline]
    pub(crate) fn without_fraction(self) -> Self {
        Self::from_bits(self.to_bits() & INFINITY)
    }

    /// An integer that is ordered as the numbers are. NaN has none.
    #[inline(always)]
    fn rank(self) -> Option<i128> {
        let magnitude = self.to_bits() & !SIGN;
        (magnitude <= INFINITY).then_some(if self.to_bits() & SIGN == 0 {
            magnitude as i128
        } else {
            -(magnitude as i128)
        })
    }
}

impl From<f64> for Quad {
    #[inline]
    fn from(value: f64) -> Self {
        __extenddftf2(value)
    }
}

impl Default for Quad {
    #[inline]
    fn default() -> Self {
        Self::from_bits(0)
    }
}

impl PartialEq for Quad {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for Quad {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.rank()?.cmp(&other.rank()?))
    }
}

impl Neg for Quad {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self::from_bits(self.to_bits() ^ SIGN)
    }
}

macro_rules! operator {
    ($trait:ident::$method:ident, $assign_trait:ident::$assign:ident, $routine:ident) => {
        impl $trait for Quad {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                $routine(self, other)
            }
        }

        impl $assign_trait for Quad {
            #[inline(always)]
            fn $assign(&mut self, other: Self) {
                *self = $routine(*self, other);
            }
        }
    };
}

operator!(Add::add, AddAssign::add_assign, __addtf3);
operator!(Sub::sub, SubAssign::sub_assign, __subtf3);
operator!(Mul::mul, MulAssign::mul_assign, __multf3);
operator!(Div::div, DivAssign::div_assign, __divtf3);
operator!(Rem::rem, RemAssign::rem_assign, fmodf128);
