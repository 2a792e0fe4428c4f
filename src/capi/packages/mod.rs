//! The structs and the exported functions of one variant.

#![allow(non_camel_case_types, non_snake_case, reason = "the names are GALAHAD's")]

mod ext;
pub mod glrt;
pub mod gltr;
mod ir;
mod records;
pub mod rqs;
mod sls;
pub mod trs;

use super::{ipc_, rpc_};
