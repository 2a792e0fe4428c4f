//! The records of third-party solvers inside `sls_inform_type`. They are there for the layout, and stay zero.

use super::{ipc_, rpc_};
use crate::capi::text::Char;

#[repr(C)]
pub struct sils_ainfo_type {
    pub flag: ipc_,
    pub more: ipc_,
    pub nsteps: ipc_,
    pub nrltot: ipc_,
    pub nirtot: ipc_,
    pub nrlnec: ipc_,
    pub nirnec: ipc_,
    pub nrladu: ipc_,
    pub niradu: ipc_,
    pub ncmpa: ipc_,
    pub oor: ipc_,
    pub dup: ipc_,
    pub maxfrt: ipc_,
    pub stat: ipc_,
    pub faulty: ipc_,
    pub opsa: rpc_,
    pub opse: rpc_,
}

#[repr(C)]
pub struct sils_finfo_type {
    pub flag: ipc_,
    pub more: ipc_,
    pub maxfrt: ipc_,
    pub nebdu: ipc_,
    pub nrlbdu: ipc_,
    pub nirbdu: ipc_,
    pub nrltot: ipc_,
    pub nirtot: ipc_,
    pub nrlnec: ipc_,
    pub nirnec: ipc_,
    pub ncmpbr: ipc_,
    pub ncmpbi: ipc_,
    pub ntwo: ipc_,
    pub neig: ipc_,
    pub delay: ipc_,
    pub signc: ipc_,
    pub nstatic: ipc_,
    pub modstep: ipc_,
    pub rank: ipc_,
    pub stat: ipc_,
    pub faulty: ipc_,
    pub step: ipc_,
    pub opsa: rpc_,
    pub opse: rpc_,
    pub opsb: rpc_,
    pub maxchange: rpc_,
    pub smin: rpc_,
    pub smax: rpc_,
}

#[repr(C)]
pub struct sils_sinfo_type {
    pub flag: ipc_,
    pub stat: ipc_,
    pub cond: rpc_,
    pub cond2: rpc_,
    pub berr: rpc_,
    pub berr2: rpc_,
    pub error: rpc_,
}

#[repr(C)]
pub struct ma57_ainfo_d {
    pub opsa: rpc_,
    pub opse: rpc_,
    pub flag: ipc_,
    pub more: ipc_,
    pub nsteps: ipc_,
    pub nrltot: ipc_,
    pub nirtot: ipc_,
    pub nrlnec: ipc_,
    pub nirnec: ipc_,
    pub nrladu: ipc_,
    pub niradu: ipc_,
    pub ncmpa: ipc_,
    pub ordering: ipc_,
    pub oor: ipc_,
    pub dup: ipc_,
    pub maxfrt: ipc_,
    pub stat: ipc_,
    pub ispare: [ipc_; 5],
    pub rspare: [rpc_; 10],
}

#[repr(C)]
pub struct ma57_finfo_d {
    pub opsa: rpc_,
    pub opse: rpc_,
    pub opsb: rpc_,
    pub maxchange: rpc_,
    pub smin: rpc_,
    pub smax: rpc_,
    pub flag: ipc_,
    pub more: ipc_,
    pub maxfrt: ipc_,
    pub nebdu: ipc_,
    pub nrlbdu: ipc_,
    pub nirbdu: ipc_,
    pub nrltot: ipc_,
    pub nirtot: ipc_,
    pub nrlnec: ipc_,
    pub nirnec: ipc_,
    pub ncmpbr: ipc_,
    pub ncmpbi: ipc_,
    pub ntwo: ipc_,
    pub neig: ipc_,
    pub delay: ipc_,
    pub signc: ipc_,
    pub static_: ipc_,
    pub modstep: ipc_,
    pub rank: ipc_,
    pub stat: ipc_,
    pub ispare: [ipc_; 5],
    pub rspare: [rpc_; 10],
}

#[repr(C)]
pub struct ma57_sinfo_d {
    pub cond: rpc_,
    pub cond2: rpc_,
    pub berr: rpc_,
    pub berr2: rpc_,
    pub error: rpc_,
    pub flag: ipc_,
    pub stat: ipc_,
    pub ispare: [ipc_; 5],
    pub rspare: [rpc_; 10],
}

#[repr(C)]
pub struct ma77_info_d {
    pub detlog: rpc_,
    pub detsign: ipc_,
    pub flag: ipc_,
    pub iostat: ipc_,
    pub matrix_dup: ipc_,
    pub matrix_rank: ipc_,
    pub matrix_outrange: ipc_,
    pub maxdepth: ipc_,
    pub maxfront: ipc_,
    pub minstore: i64,
    pub ndelay: ipc_,
    pub nfactor: i64,
    pub nflops: i64,
    pub niter: ipc_,
    pub nsup: ipc_,
    pub num_neg: ipc_,
    pub num_nothresh: ipc_,
    pub num_perturbed: ipc_,
    pub ntwo: ipc_,
    pub stat: ipc_,
    pub index: [ipc_; 4],
    pub nio_read: [i64; 2],
    pub nio_write: [i64; 2],
    pub nwd_read: [i64; 2],
    pub nwd_write: [i64; 2],
    pub num_file: [ipc_; 4],
    pub storage: [i64; 4],
    pub tree_nodes: ipc_,
    pub unit_restart: ipc_,
    pub unused: ipc_,
    pub usmall: rpc_,
    pub ispare: [ipc_; 5],
    pub lspare: [i64; 5],
    pub rspare: [rpc_; 5],
}

#[repr(C)]
pub struct ma86_info_d {
    pub detlog: rpc_,
    pub detsign: ipc_,
    pub flag: ipc_,
    pub matrix_rank: ipc_,
    pub maxdepth: ipc_,
    pub num_delay: ipc_,
    pub num_factor: i64,
    pub num_flops: i64,
    pub num_neg: ipc_,
    pub num_nodes: ipc_,
    pub num_nothresh: ipc_,
    pub num_perturbed: ipc_,
    pub num_two: ipc_,
    pub pool_size: ipc_,
    pub stat: ipc_,
    pub usmall: rpc_,
}

#[repr(C)]
pub struct ma87_info_d {
    pub detlog: rpc_,
    pub flag: ipc_,
    pub maxdepth: ipc_,
    pub num_factor: i64,
    pub num_flops: i64,
    pub num_nodes: ipc_,
    pub pool_size: ipc_,
    pub stat: ipc_,
    pub num_zero: ipc_,
    pub unused: [Char; 40],
}

#[repr(C)]
pub struct ma97_info_d {
    pub flag: ipc_,
    pub flag68: ipc_,
    pub flag77: ipc_,
    pub matrix_dup: ipc_,
    pub matrix_rank: ipc_,
    pub matrix_outrange: ipc_,
    pub matrix_missing_diag: ipc_,
    pub maxdepth: ipc_,
    pub maxfront: ipc_,
    pub num_delay: ipc_,
    pub num_factor: i64,
    pub num_flops: i64,
    pub num_neg: ipc_,
    pub num_sup: ipc_,
    pub num_two: ipc_,
    pub ordering: ipc_,
    pub stat: ipc_,
    pub maxsupernode: ipc_,
    pub ispare: [ipc_; 4],
    pub rspare: [rpc_; 10],
}

#[repr(C)]
pub struct mc64_info_d {
    pub flag: ipc_,
    pub more: ipc_,
    pub strucrank: ipc_,
    pub stat: ipc_,
}

#[repr(C)]
pub struct mc68_info_i {
    pub flag: ipc_,
    pub iostat: ipc_,
    pub stat: ipc_,
    pub out_range: ipc_,
    pub duplicate: ipc_,
    pub n_compressions: ipc_,
    pub n_zero_eigs: ipc_,
    pub l_workspace: i64,
    pub zb01_info: ipc_,
    pub n_dense_rows: ipc_,
}

#[cfg(not(abi_4_1))]
#[repr(C)]
pub struct nodend_time_type {
    pub total: rpc_,
    pub metis: rpc_,
    pub clock_total: rpc_,
    pub clock_metis: rpc_,
}

#[cfg(not(abi_4_1))]
#[repr(C)]
pub struct nodend_inform_type {
    pub status: ipc_,
    pub alloc_status: ipc_,
    pub bad_alloc: [Char; 81],
    pub version: [Char; 4],
    pub time: nodend_time_type,
}

#[cfg(abi_5_5_3)]
#[repr(C)]
pub struct slblt_inform_type {
    pub flag: ipc_,
    pub matrix_dup: ipc_,
    pub matrix_missing_diag: ipc_,
    pub matrix_outrange: ipc_,
    pub matrix_rank: ipc_,
    pub maxdepth: ipc_,
    pub maxfront: ipc_,
    pub maxsupernode: ipc_,
    pub num_delay: ipc_,
    pub num_factor: i64,
    pub num_flops: i64,
    pub num_neg: ipc_,
    pub num_sup: ipc_,
    pub num_two: ipc_,
    pub stat: ipc_,
    pub nodend_inform: nodend_inform_type,
    pub not_first_pass: ipc_,
    pub not_second_pass: ipc_,
    pub nparts: ipc_,
    pub flops: i64,
}

#[cfg(abi_5_2)]
#[repr(C)]
pub struct ssids_inform_type {
    pub flag: ipc_,
    pub matrix_dup: ipc_,
    pub matrix_missing_diag: ipc_,
    pub matrix_outrange: ipc_,
    pub matrix_rank: ipc_,
    pub maxdepth: ipc_,
    pub maxfront: ipc_,
    pub maxsupernode: ipc_,
    pub num_delay: ipc_,
    pub num_factor: i64,
    pub num_flops: i64,
    pub num_neg: ipc_,
    pub num_sup: ipc_,
    pub num_two: ipc_,
    pub stat: ipc_,
    pub cuda_error: ipc_,
    pub cublas_error: ipc_,
    pub nodend_inform: nodend_inform_type,
    pub not_first_pass: ipc_,
    pub not_second_pass: ipc_,
    pub nparts: ipc_,
    pub cpu_flops: i64,
    pub gpu_flops: i64,
}

#[cfg(abi_4_1)]
#[repr(C)]
pub struct spral_ssids_inform {
    pub flag: ipc_,
    pub matrix_dup: ipc_,
    pub matrix_missing_diag: ipc_,
    pub matrix_outrange: ipc_,
    pub matrix_rank: ipc_,
    pub maxdepth: ipc_,
    pub maxfront: ipc_,
    pub maxsupernode: ipc_,
    pub num_delay: ipc_,
    pub num_factor: i64,
    pub num_flops: i64,
    pub num_neg: ipc_,
    pub num_sup: ipc_,
    pub num_two: ipc_,
    pub stat: ipc_,
    pub cuda_error: ipc_,
    pub cublas_error: ipc_,
    pub not_first_pass: ipc_,
    pub not_second_pass: ipc_,
    pub nparts: ipc_,
    pub cpu_flops: i64,
    pub gpu_flops: i64,
}
