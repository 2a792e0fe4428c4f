//! The fixed-length strings and the booleans of the C structs.

use std::ffi::{CStr, c_char};
use std::fmt;

/// C's `char`.
pub type Char = u8;

/// C's `bool`. It is a byte, so that no value a caller leaves in it is undefined behaviour.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Bool(u8);

impl Bool {
    pub fn get(self) -> bool {
        self.0 != 0
    }
}

impl From<bool> for Bool {
    fn from(value: bool) -> Self {
        Self(value.into())
    }
}

/// Stores text as Fortran does, padded with blanks, and ends it with a NUL. What does not fit is cut.
#[inline]
pub fn store(field: &mut [u8], text: &[u8]) {
    let (end, room) = field.split_last_mut().expect("a field has a byte");
    let (used, padding) = room.split_at_mut(text.len().min(room.len()));
    used.copy_from_slice(&text[..used.len()]);
    padding.fill(b' ');
    *end = 0;
}

/// A field that holds this text.
pub fn padded<const N: usize>(text: &str) -> [Char; N] {
    let mut field = [0; N];
    store(&mut field, text.as_bytes());
    field
}

/// A short string that owns no heap memory. It always has a NUL after it.
#[derive(Clone, Copy)]
pub struct Text<const N: usize> {
    bytes: [u8; N],
    len: usize,
}

/// The contents of a string field of a control struct.
pub type Word = Text<32>;

impl<const N: usize> Text<N> {
    pub const EMPTY: Self = Self { bytes: [0; N], len: 0 };

    /// The field up to its NUL or its last byte, without trailing blanks.
    pub fn of(field: &[u8]) -> Self {
        let mut text = Self::EMPTY;
        text.push(CStr::from_bytes_until_nul(field).map_or(field, CStr::to_bytes).trim_ascii_end());
        text
    }

    /// Appends as much as fits.
    pub fn push(&mut self, bytes: &[u8]) {
        let count = bytes.len().min(N - 1 - self.len);
        self.bytes[self.len..][..count].copy_from_slice(&bytes[..count]);
        self.len += count;
        self.bytes[self.len] = 0;
    }

    pub fn clear(&mut self) {
        (self.len, self.bytes[0]) = (0, 0);
    }

    pub fn bytes(&self) -> &[u8] {
        &self.bytes[..self.len]
    }

    /// As a C string.
    pub fn as_ptr(&self) -> *const c_char {
        self.bytes.as_ptr().cast()
    }

    pub fn is(&self, name: &str) -> bool {
        self.bytes().eq_ignore_ascii_case(name.as_bytes())
    }
}

impl<const N: usize> fmt::Write for Text<N> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push(text.as_bytes());
        Ok(())
    }
}

impl<const N: usize> fmt::Display for Text<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Shown(self.bytes()).fmt(f)
    }
}

/// Bytes for a message, with a question mark for whatever is not printable text.
pub struct Shown<'a>(pub &'a [u8]);

impl fmt::Display for Shown<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        use fmt::Write;
        for chunk in self.0.utf8_chunks() {
            chunk.valid().chars().try_for_each(|c| f.write_char(if c.is_control() { '?' } else { c }))?;
            chunk.invalid().iter().try_for_each(|_| f.write_char('?'))?;
        }
        Ok(())
    }
}
