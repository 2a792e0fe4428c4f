//! The types that a field can have, and how each is spelled.

use crate::capi::text::{Bool, Text, store};
use std::str::FromStr;

pub trait Value: Copy {
    /// The type in which a default is written.
    type Plain;

    fn set(&mut self, value: Self::Plain);
    /// Takes a value from a file. An error ends the sentence: the value "..." of the keyword ...
    fn read(&mut self, word: &[u8]) -> Result<(), &'static str>;
    /// The value as a file would give it.
    #[cfg(test)]
    fn show(&self) -> String;
}

macro_rules! numbers {
    ($($type:ty: $parse:ident or $complaint:literal),*) => {$(
        impl Value for $type {
            type Plain = Self;

            fn set(&mut self, value: Self) {
                *self = value;
            }

            fn read(&mut self, word: &[u8]) -> Result<(), &'static str> {
                let ambiguous = word.iter().any(|byte| b", ".contains(byte));
                *self = $parse(word).ok_or(if ambiguous {
                    "is ambiguous, and is ignored: write numbers with a decimal point and no separators"
                } else {
                    concat!("is not ", $complaint, ", and is ignored")
                })?;
                Ok(())
            }

            #[cfg(test)]
            fn show(&self) -> String {
                format!("{self:?}")
            }
        }
    )*};
}

numbers!(i32: plain or "a 32-bit integer", i64: plain or "an integer", f32: real or "a number", f64: real or "a number");
#[cfg(has_quad)]
numbers!(crate::Quad: real or "a number");

fn plain<N: FromStr>(word: &[u8]) -> Option<N> {
    std::str::from_utf8(word).ok()?.parse().ok()
}

/// Fortran also marks an exponent with D, Q or a bare sign, and reads a number without digits as 0.
fn real<N: FromStr>(word: &[u8]) -> Option<N> {
    const LONGEST: usize = 1024;
    if matches!(word, b"." | b"-" | b"+" | b"-." | b"+.") {
        return plain(b"0");
    }
    let Some(at) = (1..word.len()).find(|&at| b"dDqQeE+-".contains(&word[at])) else { return plain(word) };
    let mut text = Text::<{ LONGEST + 2 }>::EMPTY;
    for part in [&word[..at], b"e", &word[at + usize::from(word[at].is_ascii_alphabetic())..]] {
        text.push(part);
    }
    plain(text.bytes()).filter(|_| word.len() <= LONGEST)
}

impl Value for Bool {
    type Plain = bool;

    fn set(&mut self, value: bool) {
        *self = value.into();
    }

    fn read(&mut self, word: &[u8]) -> Result<(), &'static str> {
        let among = |names: &[&str]| names.iter().any(|name| word.eq_ignore_ascii_case(name.as_bytes()));
        let yes = among(&["", "T", "TRUE", ".TRUE.", "Y", "YES", "ON"]);
        if !yes && !among(&["F", "FALSE", ".FALSE.", "N", "NO", "OFF"]) {
            return Err("is not TRUE or FALSE, and is ignored");
        }
        self.set(yes);
        Ok(())
    }

    #[cfg(test)]
    fn show(&self) -> String {
        self.get().to_string().to_uppercase()
    }
}

impl<const N: usize> Value for [u8; N] {
    type Plain = &'static str;

    #[inline]
    fn set(&mut self, value: &str) {
        store(self, value.as_bytes());
    }

    fn read(&mut self, word: &[u8]) -> Result<(), &'static str> {
        if word.is_empty() {
            return Err("is empty, and is ignored");
        }
        // A run of blanks counts as one, also inside quotes.
        let mut kept =
            (0..word.len()).filter(|&at| at == 0 || word[at - 1..=at] != *b"  ").map(|at| word[at]);
        store(self, b"");
        self[..N - 1].iter_mut().zip(&mut kept).for_each(|(place, byte)| *place = byte);
        kept.next().map_or(Ok(()), |_| Err("is too long for its field, and is cut"))
    }

    #[cfg(test)]
    fn show(&self) -> String {
        Text::<N>::of(self).to_string()
    }
}
