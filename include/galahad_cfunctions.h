/* Adds the variant's suffix to each function name and struct tag. */

/* Generated from the Rust source by `make headers`. Do not edit. */

#ifndef GALAHAD_CFUNCTIONS_H
#define GALAHAD_CFUNCTIONS_H

#include "galahad_precision.h"

#if !defined(GALAHAD_NO_SUFFIXES)
#if defined(REAL_32) && !defined(INTEGER_64)
#define GALAHAD_SUFFIXED(name) name##_s
#endif
#if !defined(REAL_32) && defined(INTEGER_64)
#define GALAHAD_SUFFIXED(name) name##_64
#endif
#if defined(REAL_32) && defined(INTEGER_64)
#define GALAHAD_SUFFIXED(name) name##_s_64
#endif

#if defined(INTEGER_64)
#define version_galahad version_galahad_64
#endif
#endif

#if defined(GALAHAD_SUFFIXED)
#define gltr_control_type GALAHAD_SUFFIXED(gltr_control_type)
#define gltr_inform_type GALAHAD_SUFFIXED(gltr_inform_type)
#define gltr_initialize GALAHAD_SUFFIXED(gltr_initialize)
#define gltr_read_specfile GALAHAD_SUFFIXED(gltr_read_specfile)
#define gltr_information GALAHAD_SUFFIXED(gltr_information)
#define gltr_terminate GALAHAD_SUFFIXED(gltr_terminate)
#define gltr_import_control GALAHAD_SUFFIXED(gltr_import_control)
#define gltr_solve_problem GALAHAD_SUFFIXED(gltr_solve_problem)
#define glrt_control_type GALAHAD_SUFFIXED(glrt_control_type)
#define glrt_inform_type GALAHAD_SUFFIXED(glrt_inform_type)
#define glrt_initialize GALAHAD_SUFFIXED(glrt_initialize)
#define glrt_read_specfile GALAHAD_SUFFIXED(glrt_read_specfile)
#define glrt_information GALAHAD_SUFFIXED(glrt_information)
#define glrt_terminate GALAHAD_SUFFIXED(glrt_terminate)
#define glrt_import_control GALAHAD_SUFFIXED(glrt_import_control)
#define glrt_solve_problem GALAHAD_SUFFIXED(glrt_solve_problem)
#define sils_ainfo_type GALAHAD_SUFFIXED(sils_ainfo_type)
#define sils_finfo_type GALAHAD_SUFFIXED(sils_finfo_type)
#define sils_sinfo_type GALAHAD_SUFFIXED(sils_sinfo_type)
#define ma57_ainfo_d GALAHAD_SUFFIXED(ma57_ainfo_d)
#define ma57_finfo_d GALAHAD_SUFFIXED(ma57_finfo_d)
#define ma57_sinfo_d GALAHAD_SUFFIXED(ma57_sinfo_d)
#define ma77_info_d GALAHAD_SUFFIXED(ma77_info_d)
#define ma86_info_d GALAHAD_SUFFIXED(ma86_info_d)
#define ma87_info_d GALAHAD_SUFFIXED(ma87_info_d)
#define ma97_info_d GALAHAD_SUFFIXED(ma97_info_d)
#define mc64_info_d GALAHAD_SUFFIXED(mc64_info_d)
#define mc68_info_i GALAHAD_SUFFIXED(mc68_info_i)
#define nodend_time_type GALAHAD_SUFFIXED(nodend_time_type)
#define nodend_inform_type GALAHAD_SUFFIXED(nodend_inform_type)
#define slblt_inform_type GALAHAD_SUFFIXED(slblt_inform_type)
#define ssids_inform_type GALAHAD_SUFFIXED(ssids_inform_type)
#define spral_ssids_inform GALAHAD_SUFFIXED(spral_ssids_inform)
#define nodend_control_type GALAHAD_SUFFIXED(nodend_control_type)
#define sls_control_type GALAHAD_SUFFIXED(sls_control_type)
#define sls_time_type GALAHAD_SUFFIXED(sls_time_type)
#define sls_inform_type GALAHAD_SUFFIXED(sls_inform_type)
#define ir_control_type GALAHAD_SUFFIXED(ir_control_type)
#define ir_inform_type GALAHAD_SUFFIXED(ir_inform_type)
#define trs_control_type GALAHAD_SUFFIXED(trs_control_type)
#define trs_time_type GALAHAD_SUFFIXED(trs_time_type)
#define trs_history_type GALAHAD_SUFFIXED(trs_history_type)
#define trs_inform_type GALAHAD_SUFFIXED(trs_inform_type)
#define trs_initialize GALAHAD_SUFFIXED(trs_initialize)
#define trs_read_specfile GALAHAD_SUFFIXED(trs_read_specfile)
#define trs_information GALAHAD_SUFFIXED(trs_information)
#define trs_terminate GALAHAD_SUFFIXED(trs_terminate)
#define trs_reset_control GALAHAD_SUFFIXED(trs_reset_control)
#define trs_import GALAHAD_SUFFIXED(trs_import)
#define trs_import_m GALAHAD_SUFFIXED(trs_import_m)
#define trs_import_a GALAHAD_SUFFIXED(trs_import_a)
#define trs_solve_problem GALAHAD_SUFFIXED(trs_solve_problem)
#define rqs_control_type GALAHAD_SUFFIXED(rqs_control_type)
#define rqs_time_type GALAHAD_SUFFIXED(rqs_time_type)
#define rqs_history_type GALAHAD_SUFFIXED(rqs_history_type)
#define rqs_inform_type GALAHAD_SUFFIXED(rqs_inform_type)
#define rqs_initialize GALAHAD_SUFFIXED(rqs_initialize)
#define rqs_read_specfile GALAHAD_SUFFIXED(rqs_read_specfile)
#define rqs_information GALAHAD_SUFFIXED(rqs_information)
#define rqs_terminate GALAHAD_SUFFIXED(rqs_terminate)
#define rqs_reset_control GALAHAD_SUFFIXED(rqs_reset_control)
#define rqs_import GALAHAD_SUFFIXED(rqs_import)
#define rqs_import_m GALAHAD_SUFFIXED(rqs_import_m)
#define rqs_import_a GALAHAD_SUFFIXED(rqs_import_a)
#define rqs_solve_problem GALAHAD_SUFFIXED(rqs_solve_problem)
#define galahad_rs_version GALAHAD_SUFFIXED(galahad_rs_version)
#define galahad_status_message GALAHAD_SUFFIXED(galahad_status_message)
#define gltr_last_error GALAHAD_SUFFIXED(gltr_last_error)
#define gltr_require_global GALAHAD_SUFFIXED(gltr_require_global)
#define glrt_last_error GALAHAD_SUFFIXED(glrt_last_error)
#define glrt_require_global GALAHAD_SUFFIXED(glrt_require_global)
#define trs_last_error GALAHAD_SUFFIXED(trs_last_error)
#define rqs_last_error GALAHAD_SUFFIXED(rqs_last_error)
#endif

#endif
