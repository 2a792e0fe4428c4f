/* The linear solver's structs, which other packages embed. */

#include "galahad_precision.h"
#include "galahad_cfunctions.h"

#ifndef GALAHAD_SLS_H
#define GALAHAD_SLS_H

/* Generated from the Rust source by `make headers`. Do not edit. */

#include <stdbool.h>
#include <stdint.h>

struct sils_ainfo_type {
    ipc_ flag;
    ipc_ more;
    ipc_ nsteps;
    ipc_ nrltot;
    ipc_ nirtot;
    ipc_ nrlnec;
    ipc_ nirnec;
    ipc_ nrladu;
    ipc_ niradu;
    ipc_ ncmpa;
    ipc_ oor;
    ipc_ dup;
    ipc_ maxfrt;
    ipc_ stat;
    ipc_ faulty;
    rpc_ opsa;
    rpc_ opse;
};

struct sils_finfo_type {
    ipc_ flag;
    ipc_ more;
    ipc_ maxfrt;
    ipc_ nebdu;
    ipc_ nrlbdu;
    ipc_ nirbdu;
    ipc_ nrltot;
    ipc_ nirtot;
    ipc_ nrlnec;
    ipc_ nirnec;
    ipc_ ncmpbr;
    ipc_ ncmpbi;
    ipc_ ntwo;
    ipc_ neig;
    ipc_ delay;
    ipc_ signc;
    ipc_ nstatic;
    ipc_ modstep;
    ipc_ rank;
    ipc_ stat;
    ipc_ faulty;
    ipc_ step;
    rpc_ opsa;
    rpc_ opse;
    rpc_ opsb;
    rpc_ maxchange;
    rpc_ smin;
    rpc_ smax;
};

struct sils_sinfo_type {
    ipc_ flag;
    ipc_ stat;
    rpc_ cond;
    rpc_ cond2;
    rpc_ berr;
    rpc_ berr2;
    rpc_ error;
};

struct ma57_ainfo_d {
    rpc_ opsa;
    rpc_ opse;
    ipc_ flag;
    ipc_ more;
    ipc_ nsteps;
    ipc_ nrltot;
    ipc_ nirtot;
    ipc_ nrlnec;
    ipc_ nirnec;
    ipc_ nrladu;
    ipc_ niradu;
    ipc_ ncmpa;
    ipc_ ordering;
    ipc_ oor;
    ipc_ dup;
    ipc_ maxfrt;
    ipc_ stat;
    ipc_ ispare[5];
    rpc_ rspare[10];
};

struct ma57_finfo_d {
    rpc_ opsa;
    rpc_ opse;
    rpc_ opsb;
    rpc_ maxchange;
    rpc_ smin;
    rpc_ smax;
    ipc_ flag;
    ipc_ more;
    ipc_ maxfrt;
    ipc_ nebdu;
    ipc_ nrlbdu;
    ipc_ nirbdu;
    ipc_ nrltot;
    ipc_ nirtot;
    ipc_ nrlnec;
    ipc_ nirnec;
    ipc_ ncmpbr;
    ipc_ ncmpbi;
    ipc_ ntwo;
    ipc_ neig;
    ipc_ delay;
    ipc_ signc;
    ipc_ static_;
    ipc_ modstep;
    ipc_ rank;
    ipc_ stat;
    ipc_ ispare[5];
    rpc_ rspare[10];
};

struct ma57_sinfo_d {
    rpc_ cond;
    rpc_ cond2;
    rpc_ berr;
    rpc_ berr2;
    rpc_ error;
    ipc_ flag;
    ipc_ stat;
    ipc_ ispare[5];
    rpc_ rspare[10];
};

struct ma77_info_d {
    rpc_ detlog;
    ipc_ detsign;
    ipc_ flag;
    ipc_ iostat;
    ipc_ matrix_dup;
    ipc_ matrix_rank;
    ipc_ matrix_outrange;
    ipc_ maxdepth;
    ipc_ maxfront;
    int64_t minstore;
    ipc_ ndelay;
    int64_t nfactor;
    int64_t nflops;
    ipc_ niter;
    ipc_ nsup;
    ipc_ num_neg;
    ipc_ num_nothresh;
    ipc_ num_perturbed;
    ipc_ ntwo;
    ipc_ stat;
    ipc_ index[4];
    int64_t nio_read[2];
    int64_t nio_write[2];
    int64_t nwd_read[2];
    int64_t nwd_write[2];
    ipc_ num_file[4];
    int64_t storage[4];
    ipc_ tree_nodes;
    ipc_ unit_restart;
    ipc_ unused;
    rpc_ usmall;
    ipc_ ispare[5];
    int64_t lspare[5];
    rpc_ rspare[5];
};

struct ma86_info_d {
    rpc_ detlog;
    ipc_ detsign;
    ipc_ flag;
    ipc_ matrix_rank;
    ipc_ maxdepth;
    ipc_ num_delay;
    int64_t num_factor;
    int64_t num_flops;
    ipc_ num_neg;
    ipc_ num_nodes;
    ipc_ num_nothresh;
    ipc_ num_perturbed;
    ipc_ num_two;
    ipc_ pool_size;
    ipc_ stat;
    rpc_ usmall;
};

struct ma87_info_d {
    rpc_ detlog;
    ipc_ flag;
    ipc_ maxdepth;
    int64_t num_factor;
    int64_t num_flops;
    ipc_ num_nodes;
    ipc_ pool_size;
    ipc_ stat;
    ipc_ num_zero;
    char unused[40];
};

struct ma97_info_d {
    ipc_ flag;
    ipc_ flag68;
    ipc_ flag77;
    ipc_ matrix_dup;
    ipc_ matrix_rank;
    ipc_ matrix_outrange;
    ipc_ matrix_missing_diag;
    ipc_ maxdepth;
    ipc_ maxfront;
    ipc_ num_delay;
    int64_t num_factor;
    int64_t num_flops;
    ipc_ num_neg;
    ipc_ num_sup;
    ipc_ num_two;
    ipc_ ordering;
    ipc_ stat;
    ipc_ maxsupernode;
    ipc_ ispare[4];
    rpc_ rspare[10];
};

struct mc64_info_d {
    ipc_ flag;
    ipc_ more;
    ipc_ strucrank;
    ipc_ stat;
};

struct mc68_info_i {
    ipc_ flag;
    ipc_ iostat;
    ipc_ stat;
    ipc_ out_range;
    ipc_ duplicate;
    ipc_ n_compressions;
    ipc_ n_zero_eigs;
    int64_t l_workspace;
    ipc_ zb01_info;
    ipc_ n_dense_rows;
};

#if !defined(GALAHAD_ABI_4_1)
struct nodend_time_type {
    rpc_ total;
    rpc_ metis;
    rpc_ clock_total;
    rpc_ clock_metis;
};
#endif

#if !defined(GALAHAD_ABI_4_1)
struct nodend_inform_type {
    ipc_ status;
    ipc_ alloc_status;
    char bad_alloc[81];
    char version[4];
    struct nodend_time_type time;
};
#endif

#if defined(GALAHAD_ABI_5_5_3)
struct slblt_inform_type {
    ipc_ flag;
    ipc_ matrix_dup;
    ipc_ matrix_missing_diag;
    ipc_ matrix_outrange;
    ipc_ matrix_rank;
    ipc_ maxdepth;
    ipc_ maxfront;
    ipc_ maxsupernode;
    ipc_ num_delay;
    int64_t num_factor;
    int64_t num_flops;
    ipc_ num_neg;
    ipc_ num_sup;
    ipc_ num_two;
    ipc_ stat;
    struct nodend_inform_type nodend_inform;
    ipc_ not_first_pass;
    ipc_ not_second_pass;
    ipc_ nparts;
    int64_t flops;
};
#endif

#if defined(GALAHAD_ABI_5_2)
struct ssids_inform_type {
    ipc_ flag;
    ipc_ matrix_dup;
    ipc_ matrix_missing_diag;
    ipc_ matrix_outrange;
    ipc_ matrix_rank;
    ipc_ maxdepth;
    ipc_ maxfront;
    ipc_ maxsupernode;
    ipc_ num_delay;
    int64_t num_factor;
    int64_t num_flops;
    ipc_ num_neg;
    ipc_ num_sup;
    ipc_ num_two;
    ipc_ stat;
    ipc_ cuda_error;
    ipc_ cublas_error;
    struct nodend_inform_type nodend_inform;
    ipc_ not_first_pass;
    ipc_ not_second_pass;
    ipc_ nparts;
    int64_t cpu_flops;
    int64_t gpu_flops;
};
#endif

#if defined(GALAHAD_ABI_4_1)
struct spral_ssids_inform {
    ipc_ flag;
    ipc_ matrix_dup;
    ipc_ matrix_missing_diag;
    ipc_ matrix_outrange;
    ipc_ matrix_rank;
    ipc_ maxdepth;
    ipc_ maxfront;
    ipc_ maxsupernode;
    ipc_ num_delay;
    int64_t num_factor;
    int64_t num_flops;
    ipc_ num_neg;
    ipc_ num_sup;
    ipc_ num_two;
    ipc_ stat;
    ipc_ cuda_error;
    ipc_ cublas_error;
    ipc_ not_first_pass;
    ipc_ not_second_pass;
    ipc_ nparts;
    int64_t cpu_flops;
    int64_t gpu_flops;
};
#endif

#if !defined(GALAHAD_ABI_4_1)
// The controls of GALAHAD's nested dissection. Only error has an effect: it takes the warnings of a
// NODEND block.
struct nodend_control_type {
    bool f_indexing;
    char version[31];
    ipc_ error;
    ipc_ out;
    ipc_ print_level;
    bool no_metis_4_use_5_instead;
    char prefix[31];
    ipc_ metis4_ptype;
    ipc_ metis4_ctype;
    ipc_ metis4_itype;
    ipc_ metis4_rtype;
    ipc_ metis4_dbglvl;
    ipc_ metis4_oflags;
    ipc_ metis4_pfactor;
    ipc_ metis4_nseps;
    ipc_ metis5_ptype;
    ipc_ metis5_objtype;
    ipc_ metis5_ctype;
    ipc_ metis5_iptype;
    ipc_ metis5_rtype;
    ipc_ metis5_dbglvl;
    ipc_ metis5_niter;
    ipc_ metis5_ncuts;
    ipc_ metis5_seed;
    ipc_ metis5_no2hop;
    ipc_ metis5_minconn;
    ipc_ metis5_contig;
    ipc_ metis5_compress;
    ipc_ metis5_ccorder;
    ipc_ metis5_pfactor;
    ipc_ metis5_nseps;
    ipc_ metis5_ufactor;
    ipc_ metis5_niparts;
    ipc_ metis5_ondisk;
    ipc_ metis5_dropedges;
    ipc_ metis5_twohop;
    ipc_ metis5_fast;
};
#endif

// The controls of GALAHAD's linear solvers. Only error has an effect: it takes the warnings of an SLS
// block.
struct sls_control_type {
    bool f_indexing;
    ipc_ error;
    ipc_ warning;
    ipc_ out;
    ipc_ statistics;
    ipc_ print_level;
    ipc_ print_level_solver;
    ipc_ bits;
    ipc_ block_size_kernel;
    ipc_ block_size_elimination;
    ipc_ blas_block_size_factorize;
    ipc_ blas_block_size_solve;
    ipc_ node_amalgamation;
    ipc_ initial_pool_size;
    ipc_ min_real_factor_size;
    ipc_ min_integer_factor_size;
    int64_t max_real_factor_size;
    int64_t max_integer_factor_size;
    int64_t max_in_core_store;
    rpc_ array_increase_factor;
    rpc_ array_decrease_factor;
    ipc_ pivot_control;
    ipc_ ordering;
    ipc_ full_row_threshold;
    ipc_ row_search_indefinite;
    ipc_ scaling;
    ipc_ scale_maxit;
    rpc_ scale_thresh;
    rpc_ relative_pivot_tolerance;
    rpc_ minimum_pivot_tolerance;
    rpc_ absolute_pivot_tolerance;
    rpc_ zero_tolerance;
    rpc_ zero_pivot_tolerance;
    rpc_ negative_pivot_tolerance;
    rpc_ static_pivot_tolerance;
    rpc_ static_level_switch;
    rpc_ consistency_tolerance;
    ipc_ max_iterative_refinements;
    rpc_ acceptable_residual_relative;
    rpc_ acceptable_residual_absolute;
    bool multiple_rhs;
    bool generate_matrix_file;
    ipc_ matrix_file_device;
    char matrix_file_name[31];
    char out_of_core_directory[401];
    char out_of_core_integer_factor_file[401];
    char out_of_core_real_factor_file[401];
    char out_of_core_real_work_file[401];
    char out_of_core_indefinite_file[401];
    char out_of_core_restart_file[501];
    char prefix[31];
#if !defined(GALAHAD_ABI_4_1)
    struct nodend_control_type nodend_control;
#endif
};

// CPU and wall-clock seconds. The external ones are 0.
struct sls_time_type {
    rpc_ total;
    rpc_ analyse;
    rpc_ factorize;
    rpc_ solve;
    rpc_ order_external;
    rpc_ analyse_external;
    rpc_ factorize_external;
    rpc_ solve_external;
    rpc_ clock_total;
    rpc_ clock_analyse;
    rpc_ clock_factorize;
    rpc_ clock_solve;
    rpc_ clock_order_external;
    rpc_ clock_analyse_external;
    rpc_ clock_factorize_external;
    rpc_ clock_solve_external;
};

// What the engine did. Fields without a comment are 0.
struct sls_inform_type {
    // 0, or -26 for an unknown solver name.
    ipc_ status;
    ipc_ alloc_status;
    char bad_alloc[81];
    ipc_ more_info;
    // The values given for H, M (n without M) and A.
    ipc_ entries;
    ipc_ out_of_range;
    ipc_ duplicates;
    // Those of them that were above the diagonal.
    ipc_ upper;
    ipc_ missing_diagonals;
    // The depth of the elimination tree.
    ipc_ max_depth_assembly_tree;
    ipc_ nodes_assembly_tree;
    int64_t real_size_desirable;
    int64_t integer_size_desirable;
    int64_t real_size_necessary;
    int64_t integer_size_necessary;
    int64_t real_size_factors;
    int64_t integer_size_factors;
    // The number of entries in the factor.
    int64_t entries_in_factors;
    ipc_ max_task_pool_size;
    // The length of its longest column.
    ipc_ max_front_size;
    ipc_ compresses_real;
    ipc_ compresses_integer;
    // The 2 by 2 pivots of the latest factorization with constraints.
    ipc_ two_by_two_pivots;
    // The half-bandwidth of H.
    ipc_ semi_bandwidth;
    // How often that factorization left a variable to a later front.
    ipc_ delayed_pivots;
    ipc_ pivot_sign_changes;
    ipc_ static_pivots;
    ipc_ first_modified_pivot;
    // The rank of [H + lambda M, A'; A, 0]: at a solution, n plus the rank of A.
    ipc_ rank;
    // Its negative eigenvalues: at a solution, the rank of A.
    ipc_ negative_eigenvalues;
    ipc_ num_zero;
    ipc_ iterative_refinements;
    int64_t flops_assembly;
    // The operations of one factorization.
    int64_t flops_elimination;
    int64_t flops_blas;
    rpc_ largest_modified_pivot;
    rpc_ minimum_scaling_factor;
    rpc_ maximum_scaling_factor;
    rpc_ condition_number_1;
    rpc_ condition_number_2;
    rpc_ backward_error_1;
    rpc_ backward_error_2;
    rpc_ forward_error;
    bool alternative;
    // The engine that ran.
    char solver[21];
    // The times of the solve.
    struct sls_time_type time;
    // From here on, the records of solvers that this library does not use.
    struct sils_ainfo_type sils_ainfo;
    struct sils_finfo_type sils_finfo;
    struct sils_sinfo_type sils_sinfo;
    struct ma57_ainfo_d ma57_ainfo_d;
    struct ma57_finfo_d ma57_finfo_d;
    struct ma57_sinfo_d ma57_sinfo_d;
    struct ma77_info_d ma77_info_d;
    struct ma86_info_d ma86_info_d;
    struct ma87_info_d ma87_info_d;
    struct ma97_info_d ma97_info_d;
#if defined(GALAHAD_ABI_5_5_3)
    struct slblt_inform_type slblt_inform;
#endif
#if defined(GALAHAD_ABI_5_2)
    struct ssids_inform_type ssids_inform;
#endif
#if defined(GALAHAD_ABI_4_1)
    struct spral_ssids_inform ssids_inform;
#endif
#if !defined(GALAHAD_ABI_4_1)
    struct nodend_inform_type nodend_inform;
#endif
    ipc_ mc61_info[10];
    rpc_ mc61_rinfo[15];
    struct mc64_info_d mc64_info_d;
    struct mc68_info_i mc68_info_i;
    ipc_ mc77_info[10];
    rpc_ mc77_rinfo[10];
    ipc_ mumps_error;
    ipc_ mumps_info[80];
    rpc_ mumps_rinfo[40];
    ipc_ pardiso_error;
    ipc_ pardiso_IPARM[64];
    rpc_ pardiso_DPARM[64];
    ipc_ mkl_pardiso_error;
    ipc_ mkl_pardiso_IPARM[64];
    ipc_ pastix_info;
    ipc_ wsmp_error;
    ipc_ wsmp_iparm[64];
    rpc_ wsmp_dparm[64];
    ipc_ mpi_ierr;
    ipc_ lapack_error;
};

#endif  /* GALAHAD_SLS_H */
