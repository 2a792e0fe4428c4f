//! Records inside `uls_inform_type`. They are there for the layout, and stay zero.

use super::{ipc_, rpc_};

#[repr(C)]
pub struct gls_ainfo_type {
    pub flag: ipc_,
    pub more: ipc_,
    pub len_analyse: ipc_,
    pub len_factorize: ipc_,
    pub ncmpa: ipc_,
    pub rank: ipc_,
    pub drop: ipc_,
    pub struc_rank: ipc_,
    pub oor: ipc_,
    pub dup: ipc_,
    pub stat: ipc_,
    pub lblock: ipc_,
    pub sblock: ipc_,
    pub tblock: ipc_,
    pub ops: rpc_,
}

#[repr(C)]
pub struct gls_finfo_type {
    pub flag: ipc_,
    pub more: ipc_,
    pub size_factor: ipc_,
    pub len_factorize: ipc_,
    pub drop: ipc_,
    pub rank: ipc_,
    pub stat: ipc_,
    pub ops: rpc_,
}

#[repr(C)]
pub struct gls_sinfo_type {
    pub flag: ipc_,
    pub more: ipc_,
    pub stat: ipc_,
}
