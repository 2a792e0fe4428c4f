//! What only Rust can test of the C layer.

mod guard;
mod specfiles;
mod templates;
