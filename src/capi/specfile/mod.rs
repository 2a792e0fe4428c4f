//! Specification files: blocks of `keyword value` lines that set the fields of a control struct.

mod decode;
mod lines;
mod reader;
mod table;
mod value;

pub use reader::read;
pub use table::{Defaults, Field, Table, Visitor};
pub use value::Value;
