//! The structs of the linear solver, which the packages that take a matrix embed. They differ between the layouts.

use super::records::*;
use super::{ipc_, rpc_};
use crate::capi::boundary::Int;
use crate::capi::declare::*;
use crate::capi::direct::Summary;
use crate::capi::status::UNKNOWN_SOLVER;
use crate::capi::text::{Bool, Char, padded};
use crate::factor::Shape;
use macro_rules_attribute::apply;

/// The controls of GALAHAD's nested dissection. Only error has an effect: it takes the warnings of a
/// NODEND block.
#[cfg(not(abi_4_1))]
#[apply(controls!)]
#[block("NODEND")]
#[repr(C)]
pub struct nodend_control_type {
    pub f_indexing: Bool,
    #[control("version" = "5.2")]
    pub version: [Char; 31],
    #[control(ignored "error-printout-device" = 6)]
    pub error: ipc_,
    #[control(ignored "printout-device" = 6)]
    pub out: ipc_,
    #[control(ignored "print-level" = 0)]
    pub print_level: ipc_,
    #[control("no-metis-4-use-5-instead" = true)]
    pub no_metis_4_use_5_instead: Bool,
    #[control("output-line-prefix" = "\"\"")]
    pub prefix: [Char; 31],
    #[control("metis4-ptype" = 0)]
    pub metis4_ptype: ipc_,
    #[control("metis4-ctype" = 3)]
    pub metis4_ctype: ipc_,
    #[control("metis4-itype" = 1)]
    pub metis4_itype: ipc_,
    #[control("metis4-rtype" = 1)]
    pub metis4_rtype: ipc_,
    #[control("metis4-dbglvl" = 0)]
    pub metis4_dbglvl: ipc_,
    #[control("metis4-oflags" = 1)]
    pub metis4_oflags: ipc_,
    #[control("metis4-pfactor" = -1)]
    pub metis4_pfactor: ipc_,
    #[control("metis4-nseps" = 1)]
    pub metis4_nseps: ipc_,
    #[control("metis5-ptype" = 0)]
    pub metis5_ptype: ipc_,
    #[control("metis5-objtype" = 2)]
    pub metis5_objtype: ipc_,
    #[control("metis5-ctype" = 1)]
    pub metis5_ctype: ipc_,
    #[control("metis5-iptype" = 2)]
    pub metis5_iptype: ipc_,
    #[control("metis5-rtype" = 2)]
    pub metis5_rtype: ipc_,
    #[control("metis5-dbglvl" = 0)]
    pub metis5_dbglvl: ipc_,
    #[control("metis5-niter" = 10)]
    pub metis5_niter: ipc_,
    #[control("metis5-ncuts" = -1)]
    pub metis5_ncuts: ipc_,
    #[control("metis5-seed" = -1)]
    pub metis5_seed: ipc_,
    #[control("metis5-no2hop" = 0)]
    pub metis5_no2hop: ipc_,
    #[control("metis5-minconn" = -1)]
    pub metis5_minconn: ipc_,
    #[control("metis5-contig" = -1)]
    pub metis5_contig: ipc_,
    #[control("metis5-compress" = 1)]
    pub metis5_compress: ipc_,
    #[control("metis5-ccorder" = 0)]
    pub metis5_ccorder: ipc_,
    #[control("metis5-pfactor" = 0)]
    pub metis5_pfactor: ipc_,
    #[control("metis5-nseps" = 1)]
    pub metis5_nseps: ipc_,
    #[control("metis5-ufactor" = 200)]
    pub metis5_ufactor: ipc_,
    #[control("metis5-niparts" = -1)]
    pub metis5_niparts: ipc_,
    #[control("metis5-ondisk" = 0)]
    pub metis5_ondisk: ipc_,
    #[control("metis5-dropedges" = 0)]
    pub metis5_dropedges: ipc_,
    #[control("metis5-twohop" = -1)]
    pub metis5_twohop: ipc_,
    #[control("metis5-fast" = -1)]
    pub metis5_fast: ipc_,
}

/// The controls of GALAHAD's linear solvers. Only error has an effect: it takes the warnings of an SLS
/// block.
#[apply(controls!)]
#[block("SLS")]
#[repr(C)]
pub struct sls_control_type {
    pub f_indexing: Bool,
    #[control("error-printout-device" = 6)]
    pub error: ipc_,
    #[control("warning-printout-device" = 6)]
    pub warning: ipc_,
    #[control("printout-device" = 6)]
    pub out: ipc_,
    #[control("statistics-printout-device" = 6)]
    pub statistics: ipc_,
    #[control("print-level" = 0)]
    pub print_level: ipc_,
    #[control("print-level-solver" = 0)]
    pub print_level_solver: ipc_,
    #[control("architecture-bits" = 32)]
    pub bits: ipc_,
    #[control("block-size-for-kernel" = 40)]
    pub block_size_kernel: ipc_,
    #[control("block-size-for--elimination" = 256)]
    pub block_size_elimination: ipc_,
    #[control("blas-block-for-size-factorize" = 16)]
    pub blas_block_size_factorize: ipc_,
    #[control("blas-block-size-for-solve" = 16)]
    pub blas_block_size_solve: ipc_,
    #[control("node-amalgamation-tolerance" = 32)]
    pub node_amalgamation: ipc_,
    #[control("initial-pool-size" = 100000)]
    pub initial_pool_size: ipc_,
    #[control("minimum-real-factor-size" = 10000)]
    pub min_real_factor_size: ipc_,
    #[control("minimum-integer-factor-size" = 10000)]
    pub min_integer_factor_size: ipc_,
    #[control("maximum-real-factor-size" = 2147483647)]
    pub max_real_factor_size: i64,
    #[control("maximum-integer-factor-size" = 2147483647)]
    pub max_integer_factor_size: i64,
    #[control("maximum-in-core-store" = 268435455)]
    pub max_in_core_store: i64,
    #[control("array-increase-factor" = real(2.0))]
    pub array_increase_factor: rpc_,
    #[control("array-decrease-factor" = real(2.0))]
    pub array_decrease_factor: rpc_,
    #[control("pivot-control" = 1)]
    pub pivot_control: ipc_,
    #[control("ordering" = 3)]
    pub ordering: ipc_,
    #[control("full-row-threshold" = 100)]
    pub full_row_threshold: ipc_,
    #[control("pivot-row-search-when-indefinite" = 10)]
    pub row_search_indefinite: ipc_,
    #[control("scaling" = 0)]
    pub scaling: ipc_,
    #[control("scale_maxit" = 0)]
    pub scale_maxit: ipc_,
    #[control("scale-thresh" = real(0.1))]
    pub scale_thresh: rpc_,
    #[control("relative-pivot-tolerance" = real(0.01))]
    pub relative_pivot_tolerance: rpc_,
    #[control("minimum-pivot-tolerance" = real(0.01))]
    pub minimum_pivot_tolerance: rpc_,
    #[control("absolute-pivot-tolerance" = epsilons(1))]
    pub absolute_pivot_tolerance: rpc_,
    #[control("zero-tolerance" = real(0.0))]
    pub zero_tolerance: rpc_,
    #[control("zero-pivot-tolerance" = epsilons(1))]
    pub zero_pivot_tolerance: rpc_,
    #[control("negative-pivot-tolerance" = lowest())]
    pub negative_pivot_tolerance: rpc_,
    #[control("static-pivot-tolerance" = real(0.0))]
    pub static_pivot_tolerance: rpc_,
    #[control("static-level-switch" = real(0.0))]
    pub static_level_switch: rpc_,
    #[control("consistency-tolerance" = epsilons(1))]
    pub consistency_tolerance: rpc_,
    #[control("max-iterative-refinements" = 0)]
    pub max_iterative_refinements: ipc_,
    #[control("acceptable-residual-relative" = epsilons(10))]
    pub acceptable_residual_relative: rpc_,
    #[control("acceptable-residual-absolute" = epsilons(10))]
    pub acceptable_residual_absolute: rpc_,
    #[control("possibly-use-multiple-rhs" = true)]
    pub multiple_rhs: Bool,
    #[control("generate-matrix-file" = false)]
    pub generate_matrix_file: Bool,
    #[control("matrix-file-device" = 74)]
    pub matrix_file_device: ipc_,
    #[control("matrix-file-name" = "MATRIX.out")]
    pub matrix_file_name: [Char; 31],
    #[control("out-of-core-directory" = "")]
    pub out_of_core_directory: [Char; 401],
    #[control("out-of-core-integer-factor-file" = "factor_integer_ooc")]
    pub out_of_core_integer_factor_file: [Char; 401],
    #[control("out-of-core-real-factor-file" = "factor_real_ooc")]
    pub out_of_core_real_factor_file: [Char; 401],
    #[control("out-of-core-real-work-file" = "work_real_ooc")]
    pub out_of_core_real_work_file: [Char; 401],
    #[control("out-of-core-indefinite-file" = "work_indefinite_ooc")]
    pub out_of_core_indefinite_file: [Char; 401],
    #[control("out-of-core-restart-file" = "restart_ooc")]
    pub out_of_core_restart_file: [Char; 501],
    #[control("output-line-prefix" = "\" - SLS:\"")]
    pub prefix: [Char; 31],
    #[cfg(not(abi_4_1))]
    #[control(nested {})]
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

impl sls_inform_type {
    pub(super) fn describe(&mut self, shape: &Shape, summary: &Summary<rpc_>) {
        self.status = if summary.unknown_solver { Int::saturating(UNKNOWN_SOLVER) } else { 0 };
        (self.bad_alloc, self.solver) = (padded(""), padded(shape.name));
        [self.entries, self.upper, self.semi_bandwidth] =
            [summary.entries, summary.upper, summary.bandwidth].map(Int::saturating);
        [self.max_front_size, self.max_depth_assembly_tree] =
            [shape.largest_front, shape.tree_depth].map(Int::saturating);
        self.rank = Int::saturating((summary.order + shape.constraint_rank).saturating_sub(shape.zero));
        self.negative_eigenvalues = Int::saturating(shape.constraint_rank + shape.excess_negative);
        [self.two_by_two_pivots, self.delayed_pivots] =
            [shape.two_by_two, shape.delayed].map(Int::saturating);
        (self.entries_in_factors, self.flops_elimination) =
            (Int::saturating(shape.entries), shape.flops as i64);
        let (time, [cpu, wall]) = (&mut self.time, summary.times.seconds());
        [time.total, _, time.analyse, time.factorize, time.solve] = cpu;
        [time.clock_total, _, time.clock_analyse, time.clock_factorize, time.clock_solve] = wall;
    }
}
