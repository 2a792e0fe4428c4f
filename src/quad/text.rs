//! Decimal text, rounded correctly by the C library, whatever the host's locale takes for a decimal point.

use super::value::Quad;
use num_traits::Float;
use std::ffi::{c_char, c_int};
use std::fmt::{self, Write as _};
use std::io::Write as _;
use std::num::ParseFloatError;
use std::str::FromStr;

/// The digits after the first that tell any two numbers apart, and the most that are read or written.
const DIGITS: (usize, usize) = (35, 200);
/// Any exponent beyond this gives zero or infinity.
const LARGEST_EXPONENT: f64 = 1e9;

#[allow(improper_ctypes, reason = "a vector register is how C passes the type")]
unsafe extern "C" {
    fn strtof128(text: *const c_char, end: *mut *mut c_char) -> Quad;
    fn strfromf128(text: *mut c_char, room: usize, format: *const c_char, value: Quad) -> c_int;
}

impl FromStr for Quad {
    type Err = ParseFloatError;

    /// It takes what `f64` takes.
    fn from_str(text: &str) -> Result<Self, ParseFloatError> {
        let rough: f64 = text.parse()?;
        if !text.bytes().any(|byte| byte.is_ascii_digit()) {
            return Ok(rough.into());
        }
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let decimals = mantissa.split_once('.').map_or(0, |(_, decimals)| decimals.len());
        let digits = mantissa.bytes().filter(u8::is_ascii_digit).skip_while(|&digit| digit == b'0');
        let (mut plain, kept) = ([0_u8; DIGITS.1 + 32], digits.clone().count().min(DIGITS.1));
        let exponent = exponent.parse::<f64>()?.clamp(-LARGEST_EXPONENT, LARGEST_EXPONENT) as i64;
        let exponent = exponent + (digits.clone().count() - kept) as i64 - decimals as i64;
        plain[0] = b'0';
        plain[1..=kept].iter_mut().zip(digits).for_each(|(place, digit)| *place = digit);
        let _ = write!(&mut plain[kept + 1..], "e{exponent}");
        // SAFETY: the text is shorter than the array, so it ends with a NUL.
        Ok(unsafe { strtof128(plain.as_ptr().cast(), std::ptr::null_mut()) }.copysign(rough.into()))
    }
}

impl fmt::LowerExp for Quad {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.is_finite() {
            return fmt::LowerExp::fmt(&self.nearest_double(), f);
        }
        let (mut format, mut text) = ([0_u8; 16], [0_u8; DIGITS.1 + 32]);
        let _ = write!(&mut format[..], "%.{}e", f.precision().unwrap_or(DIGITS.0).min(DIGITS.1));
        // SAFETY: the format ends with a NUL, and no more than the room is written.
        let len =
            unsafe { strfromf128(text.as_mut_ptr().cast(), text.len(), format.as_ptr().cast(), self.abs()) };
        let text = text.get(..len as usize).ok_or(fmt::Error)?;
        let (mantissa, exponent) =
            text.split_at(text.iter().rposition(|&byte| byte == b'e').ok_or(fmt::Error)?);
        f.write_str(if self.is_sign_negative() { "-" } else { "" })?;
        for (k, &digit) in mantissa.iter().filter(|byte| byte.is_ascii_digit()).enumerate() {
            f.write_str(if k == 1 { "." } else { "" })?;
            f.write_char(digit.into())?;
        }
        let exponent = str::from_utf8(&exponent[1..]).ok().and_then(|digits| digits.parse::<i32>().ok());
        write!(f, "e{}", exponent.ok_or(fmt::Error)?)
    }
}

impl fmt::Debug for Quad {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::LowerExp::fmt(self, f)
    }
}
