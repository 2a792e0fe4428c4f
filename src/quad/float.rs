//! The traits of `num_traits`.

use super::value::{BIAS, FRACTION_BITS, INFINITY, Quad, SIGN};
use num_traits::{Float, Num, NumCast, One, ToPrimitive, Zero};
use std::num::{FpCategory, ParseFloatError};

/// Methods that are functions of the C library.
macro_rules! from_library {
    ($($method:ident($($argument:ident),*) = $function:ident),* $(,)?) => {$(
        #[inline]
        fn $method(self $(, $argument: Self)*) -> Self {
            // SAFETY: this is the function's prototype, and it is defined for every argument.
            #[allow(improper_ctypes, reason = "a vector register is how C passes the type")]
            unsafe extern "C" {
                safe fn $function(value: Quad $(, $argument: Quad)*) -> Quad;
            }
            $function(self $(, $argument)*)
        }
    )*};
}

macro_rules! constants {
    ($($name:ident = $bits:expr),* $(,)?) => {$(
        #[inline(always)]
        fn $name() -> Self {
            Self::from_bits($bits)
        }
    )*};
}

const fn power_of_two(exponent: i32) -> u128 {
    ((exponent + BIAS) as u128) << FRACTION_BITS
}

impl Zero for Quad {
    constants!(zero = 0);

    #[inline]
    fn is_zero(&self) -> bool {
        self.to_bits() & !SIGN == 0
    }
}

impl One for Quad {
    constants!(one = power_of_two(0));
}

impl Num for Quad {
    type FromStrRadixErr = ParseFloatError;

    /// Only decimal text is a number.
    fn from_str_radix(text: &str, radix: u32) -> Result<Self, ParseFloatError> {
        if radix == 10 { text } else { "not decimal" }.parse()
    }
}

impl ToPrimitive for Quad {
    fn to_i128(&self) -> Option<i128> {
        let (mut rest, mut sum) = (self.trunc(), 0_i128);
        // Three doubles hold any whole number of this type.
        for _ in 0..3 {
            let part = rest.nearest_double();
            (rest, sum) = (rest - part.into(), sum.checked_add(part.to_i128()?)?);
        }
        Some(sum)
    }

    fn to_i64(&self) -> Option<i64> {
        self.to_i128()?.try_into().ok()
    }

    fn to_u64(&self) -> Option<u64> {
        self.to_i128()?.try_into().ok()
    }

    fn to_f64(&self) -> Option<f64> {
        Some(self.nearest_double())
    }
}

impl NumCast for Quad {
    /// Exact for `f64` and for integers of up to 64 bits.
    fn from<N: ToPrimitive>(value: N) -> Option<Self> {
        let nearest = value.to_f64()?;
        let lost = value.to_i128().map_or(0, |whole| whole - nearest as i128);
        Some(if lost == 0 { nearest.into() } else { Into::<Self>::into(nearest) + (lost as f64).into() })
    }
}

impl Float for Quad {
    constants! {
        nan = INFINITY | 1 << (FRACTION_BITS - 1), infinity = INFINITY, neg_infinity = SIGN | INFINITY, neg_zero = SIGN,
        max_value = INFINITY - 1, min_value = SIGN | (INFINITY - 1), min_positive_value = power_of_two(1 - BIAS),
        epsilon = power_of_two(-(FRACTION_BITS as i32)),
    }

    from_library! {
        floor() = floorf128, ceil() = ceilf128, round() = roundf128, trunc() = truncf128,
        mul_add(factor, term) = fmaf128, abs_sub(other) = fdimf128, powf(exponent) = powf128, hypot(other) = hypotf128,
        sqrt() = sqrtf128, cbrt() = cbrtf128, exp() = expf128, exp2() = exp2f128, exp_m1() = expm1f128,
        ln() = logf128, log2() = log2f128, log10() = log10f128, ln_1p() = log1pf128,
        sin() = sinf128, cos() = cosf128, tan() = tanf128, asin() = asinf128, acos() = acosf128, atan() = atanf128,
        atan2(other) = atan2f128, sinh() = sinhf128, cosh() = coshf128, tanh() = tanhf128,
        asinh() = asinhf128, acosh() = acoshf128, atanh() = atanhf128,
    }

    #[inline]
    fn classify(self) -> FpCategory {
        match self.to_bits() & !SIGN {
            0 => FpCategory::Zero,
            INFINITY => FpCategory::Infinite,
            bits if bits > INFINITY => FpCategory::Nan,
            bits if bits < power_of_two(1 - BIAS) => FpCategory::Subnormal,
            _ => FpCategory::Normal,
        }
    }

    #[inline]
    fn is_nan(self) -> bool {
        self.classify() == FpCategory::Nan
    }

    #[inline]
    fn is_infinite(self) -> bool {
        self.classify() == FpCategory::Infinite
    }

    #[inline]
    fn is_finite(self) -> bool {
        self.to_bits() & INFINITY != INFINITY
    }

    #[inline]
    fn is_normal(self) -> bool {
        self.classify() == FpCategory::Normal
    }

    #[inline]
    fn is_sign_positive(self) -> bool {
        self.to_bits() & SIGN == 0
    }

    #[inline]
    fn is_sign_negative(self) -> bool {
        !self.is_sign_positive()
    }

    #[inline]
    fn abs(self) -> Self {
        Self::from_bits(self.to_bits() & !SIGN)
    }

    #[inline]
    fn signum(self) -> Self {
        if self.is_nan() { self } else { Self::one().copysign(self) }
    }

    #[inline]
    fn max(self, other: Self) -> Self {
        if self < other || self.is_nan() { other } else { self }
    }

    #[inline]
    fn min(self, other: Self) -> Self {
        if self > other || self.is_nan() { other } else { self }
    }

    #[inline]
    fn recip(self) -> Self {
        Self::one() / self
    }

    #[inline]
    fn powi(self, exponent: i32) -> Self {
        let power = num_traits::pow(self, exponent.unsigned_abs() as usize);
        if exponent < 0 { power.recip() } else { power }
    }

    fn fract(self) -> Self {
        self - self.trunc()
    }

    fn log(self, base: Self) -> Self {
        self.ln() / base.ln()
    }

    fn sin_cos(self) -> (Self, Self) {
        (self.sin(), self.cos())
    }

    /// The leading 64 bits of the mantissa.
    fn integer_decode(self) -> (u64, i16, i8) {
        let leading = ((self.abs() >= Self::min_positive_value()) as u128) << FRACTION_BITS;
        let mantissa = (self.to_bits() & !(SIGN | INFINITY) | leading) >> (FRACTION_BITS - 63);
        (
            mantissa as u64,
            (self.binary_exponent().max(1 - BIAS) - 63) as i16,
            if self.is_sign_negative() { -1 } else { 1 },
        )
    }
}
