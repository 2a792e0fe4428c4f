//! GALAHAD's C interface. It converts, calls down, and converts back.
//!
//! `packages` holds the structs and the exported functions. It is written once against `rpc_` and `ipc_`,
//! and compiled once for each variant. `calls` and `extensions` are compiled once for each package that
//! names them. All else here is generic.

mod boundary;
mod clock;
mod declare;
mod diagonalising;
mod direct;
mod distributed;
mod environment;
#[cfg(not(abi_4_1))]
mod extended;
mod golub_kahan;
mod handle;
mod import;
mod krylov;
mod least_squares;
mod output;
mod solver_names;
mod specfile;
mod status;
#[cfg(test)]
mod tests;
mod text;
mod version;
mod workers;

/// The real type and the integer type of a variant, and the suffix of its symbols.
macro_rules! variant {
    ($real:ty, $int:ty, $suffix:literal) => {
        #[allow(non_camel_case_types, reason = "the name is GALAHAD's")]
        type rpc_ = $real;
        #[allow(non_camel_case_types, reason = "the name is GALAHAD's")]
        type ipc_ = $int;

        macro_rules! symbol {
            ($name:expr) => {
                concat!($name, $suffix)
            };
        }
    };
}

#[cfg(not(quadruple_family))]
#[path = "."]
mod double {
    variant!(f64, i32, "");
    pub mod packages;
}

#[cfg(not(quadruple_family))]
#[path = "."]
mod single {
    variant!(f32, i32, "_s");
    pub mod packages;
}

#[cfg(not(quadruple_family))]
#[path = "."]
mod double_64 {
    variant!(f64, i64, "_64");
    pub mod packages;
}

#[cfg(not(quadruple_family))]
#[path = "."]
mod single_64 {
    variant!(f32, i64, "_s_64");
    pub mod packages;
}

// These are built apart, so that the other libraries hold none of their code.
#[cfg(quadruple_family)]
#[path = "."]
mod quadruple {
    variant!(crate::Quad, i32, "_q");
    pub mod packages;
}

#[cfg(quadruple_family)]
#[path = "."]
mod quadruple_64 {
    variant!(crate::Quad, i64, "_q_64");
    pub mod packages;
}
