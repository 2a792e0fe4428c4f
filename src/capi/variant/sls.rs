//! The structs of the linear solver, which trs and rqs embed. They differ between the layouts.

use super::records::*;
use super::{ipc_, rpc_};
use crate::capi::text::{Bool, Char};

/// The controls of GALAHAD's nested dissection. Only error has an effect: it takes the warnings of a
/// NODEND block.
#[cfg(not(abi_4_1))]
#[repr(C)]
pub struct nodend_control_type {
    pub f_indexing: Bool,
    pub version: [Char; 31],
    pub error: ipc_,
    pub out: ipc_,
    pub print_level: ipc_,
    pub no_metis_4_use_5_instead: Bool,
    pub prefix: [Char; 31],
    pub metis4_ptype: ipc_,
    pub metis4_ctype: ipc_,
    pub metis4_itype: ipc_,
    pub metis4_rtype: ipc_,
    pub metis4_dbglvl: ipc_,
    pub metis4_oflags: ipc_,
    pub metis4_pfactor: ipc_,
    pub metis4_nseps: ipc_,
    pub metis5_ptype: ipc_,
    pub metis5_objtype: ipc_,
    pub metis5_ctype: ipc_,
    pub metis5_iptype: ipc_,
    pub metis5_rtype: ipc_,
    pub metis5_dbglvl: ipc_,
    pub metis5_niter: ipc_,
    pub metis5_ncuts: ipc_,
    pub metis5_seed: ipc_,
    pub metis5_no2hop: ipc_,
    pub metis5_minconn: ipc_,
    pub metis5_contig: ipc_,
    pub metis5_compress: ipc_,
    pub metis5_ccorder: ipc_,
    pub metis5_pfactor: ipc_,
    pub metis5_nseps: ipc_,
    pub metis5_ufactor: ipc_,
    pub metis5_niparts: ipc_,
    pub metis5_ondisk: ipc_,
    pub metis5_dropedges: ipc_,
    pub metis5_twohop: ipc_,
    pub metis5_fast: ipc_,
}

/// The controls of GALAHAD's linear solvers. Only error has an effect: it takes the warnings of an SLS
/// block.
#[repr(C)]
pub struct sls_control_type {
    pub f_indexing: Bool,
    pub error: ipc_,
    pub warning: ipc_,
    pub out: ipc_,
    pub statistics: ipc_,
    pub print_level: ipc_,
    pub print_level_solver: ipc_,
    pub bits: ipc_,
    pub block_size_kernel: ipc_,
    pub block_size_elimination: ipc_,
    pub blas_block_size_factorize: ipc_,
    pub blas_block_size_solve: ipc_,
    pub node_amalgamation: ipc_,
    pub initial_pool_size: ipc_,
    pub min_real_factor_size: ipc_,
    pub min_integer_factor_size: ipc_,
    pub max_real_factor_size: i64,
    pub max_integer_factor_size: i64,
    pub max_in_core_store: i64,
    pub array_increase_factor: rpc_,
    pub array_decrease_factor: rpc_,
    pub pivot_control: ipc_,
    pub ordering: ipc_,
    pub full_row_threshold: ipc_,
    pub row_search_indefinite: ipc_,
    pub scaling: ipc_,
    pub scale_maxit: ipc_,
    pub scale_thresh: rpc_,
    pub relative_pivot_tolerance: rpc_,
    pub minimum_pivot_tolerance: rpc_,
    pub absolute_pivot_tolerance: rpc_,
    pub zero_tolerance: rpc_,
    pub zero_pivot_tolerance: rpc_,
    pub negative_pivot_tolerance: rpc_,
    pub static_pivot_tolerance: rpc_,
    pub static_level_switch: rpc_,
    pub consistency_tolerance: rpc_,
    pub max_iterative_refinements: ipc_,
    pub acceptable_residual_relative: rpc_,
    pub acceptable_residual_absolute: rpc_,
    pub multiple_rhs: Bool,
    pub generate_matrix_file: Bool,
    pub matrix_file_device: ipc_,
    pub matrix_file_name: [Char; 31],
    pub out_of_core_directory: [Char; 401],
    pub out_of_core_integer_factor_file: [Char; 401],
    pub out_of_core_real_factor_file: [Char; 401],
    pub out_of_core_real_work_file: [Char; 401],
    pub out_of_core_indefinite_file: [Char; 401],
    pub out_of_core_restart_file: [Char; 501],
    pub prefix: [Char; 31],
    #[cfg(not(abi_4_1))]
    pub nodend_control: nodend_control_type,
}

/// CPU and wall-clock seconds. The external ones are 0.
#[repr(C)]
pub struct sls_time_type {
    pub total: rpc_,
    pub analyse: rpc_,
    pub factorize: rpc_,
    pub solve: rpc_,
    pub order_external: rpc_,
    pub analyse_external: rpc_,
    pub factorize_external: rpc_,
    pub solve_external: rpc_,
    pub clock_total: rpc_,
    pub clock_analyse: rpc_,
    pub clock_factorize: rpc_,
    pub clock_solve: rpc_,
    pub clock_order_external: rpc_,
    pub clock_analyse_external: rpc_,
    pub clock_factorize_external: rpc_,
    pub clock_solve_external: rpc_,
}

/// What the engine did. Fields without a comment are 0.
#[repr(C)]
pub struct sls_inform_type {
    /// 0, or -26 for an unknown solver name.
    pub status: ipc_,
    pub alloc_status: ipc_,
    pub bad_alloc: [Char; 81],
    pub more_info: ipc_,
    /// The values given for H, M (n without M) and A.
    pub entries: ipc_,
    pub out_of_range: ipc_,
    pub duplicates: ipc_,
    /// Those of them that were above the diagonal.
    pub upper: ipc_,
    pub missing_diagonals: ipc_,
    /// The depth of the elimination tree.
    pub max_depth_assembly_tree: ipc_,
    pub nodes_assembly_tree: ipc_,
    pub real_size_desirable: i64,
    pub integer_size_desirable: i64,
    pub real_size_necessary: i64,
    pub integer_size_necessary: i64,
    pub real_size_factors: i64,
    pub integer_size_factors: i64,
    /// The number of entries in the factor.
    pub entries_in_factors: i64,
    pub max_task_pool_size: ipc_,
    /// The length of its longest column.
    pub max_front_size: ipc_,
    pub compresses_real: ipc_,
    pub compresses_integer: ipc_,
    /// The 2 by 2 pivots of the latest factorization with constraints.
    pub two_by_two_pivots: ipc_,
    /// The half-bandwidth of H.
    pub semi_bandwidth: ipc_,
    /// How often that factorization left a variable to a later front.
    pub delayed_pivots: ipc_,
    pub pivot_sign_changes: ipc_,
    pub static_pivots: ipc_,
    pub first_modified_pivot: ipc_,
    /// The rank of [H + lambda M, A'; A, 0]: at a solution, n plus the rank of A.
    pub rank: ipc_,
    /// Its negative eigenvalues: at a solution, the rank of A.
    pub negative_eigenvalues: ipc_,
    pub num_zero: ipc_,
    pub iterative_refinements: ipc_,
    pub flops_assembly: i64,
    /// The operations of one factorization.
    pub flops_elimination: i64,
    pub flops_blas: i64,
    pub largest_modified_pivot: rpc_,
    pub minimum_scaling_factor: rpc_,
    pub maximum_scaling_factor: rpc_,
    pub condition_number_1: rpc_,
    pub condition_number_2: rpc_,
    pub backward_error_1: rpc_,
    pub backward_error_2: rpc_,
    pub forward_error: rpc_,
    pub alternative: Bool,
    /// The engine that ran.
    pub solver: [Char; 21],
    /// The times of the solve.
    pub time: sls_time_type,
    /// From here on, the records of solvers that this library does not use.
    pub sils_ainfo: sils_ainfo_type,
    pub sils_finfo: sils_finfo_type,
    pub sils_sinfo: sils_sinfo_type,
    pub ma57_ainfo_d: ma57_ainfo_d,
    pub ma57_finfo_d: ma57_finfo_d,
    pub ma57_sinfo_d: ma57_sinfo_d,
    pub ma77_info_d: ma77_info_d,
    pub ma86_info_d: ma86_info_d,
    pub ma87_info_d: ma87_info_d,
    pub ma97_info_d: ma97_info_d,
    #[cfg(abi_5_5_3)]
    pub slblt_inform: slblt_inform_type,
    #[cfg(abi_5_2)]
    pub ssids_inform: ssids_inform_type,
    #[cfg(abi_4_1)]
    pub ssids_inform: spral_ssids_inform,
    #[cfg(not(abi_4_1))]
    pub nodend_inform: nodend_inform_type,
    pub mc61_info: [ipc_; 10],
    pub mc61_rinfo: [rpc_; 15],
    pub mc64_info_d: mc64_info_d,
    pub mc68_info_i: mc68_info_i,
    pub mc77_info: [ipc_; 10],
    pub mc77_rinfo: [rpc_; 10],
    pub mumps_error: ipc_,
    pub mumps_info: [ipc_; 80],
    pub mumps_rinfo: [rpc_; 40],
    pub pardiso_error: ipc_,
    pub pardiso_IPARM: [ipc_; 64],
    pub pardiso_DPARM: [rpc_; 64],
    pub mkl_pardiso_error: ipc_,
    pub mkl_pardiso_IPARM: [ipc_; 64],
    pub pastix_info: ipc_,
    pub wsmp_error: ipc_,
    pub wsmp_iparm: [ipc_; 64],
    pub wsmp_dparm: [rpc_; 64],
    pub mpi_ierr: ipc_,
    pub lapack_error: ipc_,
}
