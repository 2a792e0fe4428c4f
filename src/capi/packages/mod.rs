//! The structs and the exported functions of one variant.

#![allow(non_camel_case_types, non_snake_case, reason = "the names are GALAHAD's")]

pub mod dps;
mod ext;
pub mod glrt;
mod gls;
pub mod gltr;
mod ir;
pub mod l2rt;
pub mod llsr;
pub mod llst;
pub mod lsrt;
pub mod lstr;
#[cfg(not(abi_4_1))]
pub mod nrek;
mod records;
pub mod rqs;
mod sbls;
mod sls;
#[cfg(not(abi_4_1))]
pub mod trek;
pub mod trs;
mod uls;

use super::{ipc_, rpc_};
