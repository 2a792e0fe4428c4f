//! IEEE binary128, on the compiler's own routines and the C library's `*f128` functions.

mod float;
mod text;
mod value;

pub use value::Quad;
