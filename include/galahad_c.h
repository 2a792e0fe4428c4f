/* Every variant at once, with concrete types and suffixed names. The package headers have the comments. */

/* Generated from the Rust source by `make headers`. Do not edit. */

#ifndef GALAHAD_C_H
#define GALAHAD_C_H

#include <stdbool.h>
#include <stdint.h>

#include "galahad_abi.h"

#if defined(GALAHAD_NO_SUFFIXES) && (defined(REAL_32) || defined(GALAHAD_SINGLE) || defined(REAL_128) || defined(INTEGER_64))
#error "with SUFFIXES=no, galahad_c.h goes only with libgalahad_double"
#endif
#if defined(GALAHAD_SUFFIXED)
#error "with REAL_32, REAL_128 or INTEGER_64, include galahad_c.h before any other GALAHAD header"
#endif

#ifdef __cplusplus
extern "C" {
#endif

void version_galahad(int32_t *major, int32_t *minor, int32_t *patch);
void version_galahad_64(int64_t *major, int64_t *minor, int64_t *patch);

#define GALAHAD_RS_VERSION "0.1.1"
#define GALAHAD_RS_VERSION_MAJOR 0
#define GALAHAD_RS_VERSION_MINOR 1
#define GALAHAD_RS_VERSION_PATCH 1

#ifndef GALAHAD_GLTR_H
#define GALAHAD_GLTR_H
#define GALAHAD_PLAIN_NAMES
#endif
#ifdef GALAHAD_PLAIN_NAMES
#undef GALAHAD_PLAIN_NAMES
struct gltr_control_type {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t itmax;
    int32_t Lanczos_itmax;
    int32_t extra_vectors;
    int32_t ritz_printout_device;
    double stop_relative;
    double stop_absolute;
    double fraction_opt;
    double f_min;
    double rminvr_zero;
    double f_0;
    bool unitm;
    bool steihaug_toint;
    bool boundary;
    bool equality_problem;
    bool space_critical;
    bool deallocate_error_fatal;
    bool print_ritz_values;
    char ritz_file_name[31];
    char prefix[31];
};
struct gltr_inform_type {
    int32_t status;
    int32_t alloc_status;
    char bad_alloc[81];
    int32_t iter;
    int32_t iter_pass2;
    double obj;
    double multiplier;
    double mnormx;
    double piv;
    double curv;
    double rayleigh;
    double leftmost;
    bool negative_curvature;
    bool hard_case;
};
void gltr_initialize(void **data, struct gltr_control_type *control, int32_t *status);
void gltr_read_specfile(struct gltr_control_type *control, const char *specfile);
void gltr_information(void **data, struct gltr_inform_type *inform, int32_t *status);
void gltr_terminate(void **data, struct gltr_control_type *control, struct gltr_inform_type *inform);
void gltr_import_control(struct gltr_control_type *control, void **data, int32_t *status);
void gltr_solve_problem(void **data, int32_t *status, int32_t n, double radius, double *x, double *r, double *vector);
#endif
struct gltr_control_type_s {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t itmax;
    int32_t Lanczos_itmax;
    int32_t extra_vectors;
    int32_t ritz_printout_device;
    float stop_relative;
    float stop_absolute;
    float fraction_opt;
    float f_min;
    float rminvr_zero;
    float f_0;
    bool unitm;
    bool steihaug_toint;
    bool boundary;
    bool equality_problem;
    bool space_critical;
    bool deallocate_error_fatal;
    bool print_ritz_values;
    char ritz_file_name[31];
    char prefix[31];
};
struct gltr_inform_type_s {
    int32_t status;
    int32_t alloc_status;
    char bad_alloc[81];
    int32_t iter;
    int32_t iter_pass2;
    float obj;
    float multiplier;
    float mnormx;
    float piv;
    float curv;
    float rayleigh;
    float leftmost;
    bool negative_curvature;
    bool hard_case;
};
void gltr_initialize_s(void **data, struct gltr_control_type_s *control, int32_t *status);
void gltr_read_specfile_s(struct gltr_control_type_s *control, const char *specfile);
void gltr_information_s(void **data, struct gltr_inform_type_s *inform, int32_t *status);
void gltr_terminate_s(void **data, struct gltr_control_type_s *control, struct gltr_inform_type_s *inform);
void gltr_import_control_s(struct gltr_control_type_s *control, void **data, int32_t *status);
void gltr_solve_problem_s(void **data, int32_t *status, int32_t n, float radius, float *x, float *r, float *vector);
struct gltr_control_type_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t itmax;
    int64_t Lanczos_itmax;
    int64_t extra_vectors;
    int64_t ritz_printout_device;
    double stop_relative;
    double stop_absolute;
    double fraction_opt;
    double f_min;
    double rminvr_zero;
    double f_0;
    bool unitm;
    bool steihaug_toint;
    bool boundary;
    bool equality_problem;
    bool space_critical;
    bool deallocate_error_fatal;
    bool print_ritz_values;
    char ritz_file_name[31];
    char prefix[31];
};
struct gltr_inform_type_64 {
    int64_t status;
    int64_t alloc_status;
    char bad_alloc[81];
    int64_t iter;
    int64_t iter_pass2;
    double obj;
    double multiplier;
    double mnormx;
    double piv;
    double curv;
    double rayleigh;
    double leftmost;
    bool negative_curvature;
    bool hard_case;
};
void gltr_initialize_64(void **data, struct gltr_control_type_64 *control, int64_t *status);
void gltr_read_specfile_64(struct gltr_control_type_64 *control, const char *specfile);
void gltr_information_64(void **data, struct gltr_inform_type_64 *inform, int64_t *status);
void gltr_terminate_64(void **data, struct gltr_control_type_64 *control, struct gltr_inform_type_64 *inform);
void gltr_import_control_64(struct gltr_control_type_64 *control, void **data, int64_t *status);
void gltr_solve_problem_64(void **data, int64_t *status, int64_t n, double radius, double *x, double *r, double *vector);
struct gltr_control_type_s_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t itmax;
    int64_t Lanczos_itmax;
    int64_t extra_vectors;
    int64_t ritz_printout_device;
    float stop_relative;
    float stop_absolute;
    float fraction_opt;
    float f_min;
    float rminvr_zero;
    float f_0;
    bool unitm;
    bool steihaug_toint;
    bool boundary;
    bool equality_problem;
    bool space_critical;
    bool deallocate_error_fatal;
    bool print_ritz_values;
    char ritz_file_name[31];
    char prefix[31];
};
struct gltr_inform_type_s_64 {
    int64_t status;
    int64_t alloc_status;
    char bad_alloc[81];
    int64_t iter;
    int64_t iter_pass2;
    float obj;
    float multiplier;
    float mnormx;
    float piv;
    float curv;
    float rayleigh;
    float leftmost;
    bool negative_curvature;
    bool hard_case;
};
void gltr_initialize_s_64(void **data, struct gltr_control_type_s_64 *control, int64_t *status);
void gltr_read_specfile_s_64(struct gltr_control_type_s_64 *control, const char *specfile);
void gltr_information_s_64(void **data, struct gltr_inform_type_s_64 *inform, int64_t *status);
void gltr_terminate_s_64(void **data, struct gltr_control_type_s_64 *control, struct gltr_inform_type_s_64 *inform);
void gltr_import_control_s_64(struct gltr_control_type_s_64 *control, void **data, int64_t *status);
void gltr_solve_problem_s_64(void **data, int64_t *status, int64_t n, float radius, float *x, float *r, float *vector);
#ifdef QUAD_REALS_EXIST
struct gltr_control_type_q {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t itmax;
    int32_t Lanczos_itmax;
    int32_t extra_vectors;
    int32_t ritz_printout_device;
    GALAHAD_FLOAT128 stop_relative;
    GALAHAD_FLOAT128 stop_absolute;
    GALAHAD_FLOAT128 fraction_opt;
    GALAHAD_FLOAT128 f_min;
    GALAHAD_FLOAT128 rminvr_zero;
    GALAHAD_FLOAT128 f_0;
    bool unitm;
    bool steihaug_toint;
    bool boundary;
    bool equality_problem;
    bool space_critical;
    bool deallocate_error_fatal;
    bool print_ritz_values;
    char ritz_file_name[31];
    char prefix[31];
};
struct gltr_inform_type_q {
    int32_t status;
    int32_t alloc_status;
    char bad_alloc[81];
    int32_t iter;
    int32_t iter_pass2;
    GALAHAD_FLOAT128 obj;
    GALAHAD_FLOAT128 multiplier;
    GALAHAD_FLOAT128 mnormx;
    GALAHAD_FLOAT128 piv;
    GALAHAD_FLOAT128 curv;
    GALAHAD_FLOAT128 rayleigh;
    GALAHAD_FLOAT128 leftmost;
    bool negative_curvature;
    bool hard_case;
};
void gltr_initialize_q(void **data, struct gltr_control_type_q *control, int32_t *status);
void gltr_read_specfile_q(struct gltr_control_type_q *control, const char *specfile);
void gltr_information_q(void **data, struct gltr_inform_type_q *inform, int32_t *status);
void gltr_terminate_q(void **data, struct gltr_control_type_q *control, struct gltr_inform_type_q *inform);
void gltr_import_control_q(struct gltr_control_type_q *control, void **data, int32_t *status);
void gltr_solve_problem_q(void **data, int32_t *status, int32_t n, GALAHAD_FLOAT128 radius, GALAHAD_FLOAT128 *x, GALAHAD_FLOAT128 *r, GALAHAD_FLOAT128 *vector);
#endif
#ifdef QUAD_REALS_EXIST
struct gltr_control_type_q_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t itmax;
    int64_t Lanczos_itmax;
    int64_t extra_vectors;
    int64_t ritz_printout_device;
    GALAHAD_FLOAT128 stop_relative;
    GALAHAD_FLOAT128 stop_absolute;
    GALAHAD_FLOAT128 fraction_opt;
    GALAHAD_FLOAT128 f_min;
    GALAHAD_FLOAT128 rminvr_zero;
    GALAHAD_FLOAT128 f_0;
    bool unitm;
    bool steihaug_toint;
    bool boundary;
    bool equality_problem;
    bool space_critical;
    bool deallocate_error_fatal;
    bool print_ritz_values;
    char ritz_file_name[31];
    char prefix[31];
};
struct gltr_inform_type_q_64 {
    int64_t status;
    int64_t alloc_status;
    char bad_alloc[81];
    int64_t iter;
    int64_t iter_pass2;
    GALAHAD_FLOAT128 obj;
    GALAHAD_FLOAT128 multiplier;
    GALAHAD_FLOAT128 mnormx;
    GALAHAD_FLOAT128 piv;
    GALAHAD_FLOAT128 curv;
    GALAHAD_FLOAT128 rayleigh;
    GALAHAD_FLOAT128 leftmost;
    bool negative_curvature;
    bool hard_case;
};
void gltr_initialize_q_64(void **data, struct gltr_control_type_q_64 *control, int64_t *status);
void gltr_read_specfile_q_64(struct gltr_control_type_q_64 *control, const char *specfile);
void gltr_information_q_64(void **data, struct gltr_inform_type_q_64 *inform, int64_t *status);
void gltr_terminate_q_64(void **data, struct gltr_control_type_q_64 *control, struct gltr_inform_type_q_64 *inform);
void gltr_import_control_q_64(struct gltr_control_type_q_64 *control, void **data, int64_t *status);
void gltr_solve_problem_q_64(void **data, int64_t *status, int64_t n, GALAHAD_FLOAT128 radius, GALAHAD_FLOAT128 *x, GALAHAD_FLOAT128 *r, GALAHAD_FLOAT128 *vector);
#endif

#ifndef GALAHAD_GLRT_H
#define GALAHAD_GLRT_H
#define GALAHAD_PLAIN_NAMES
#endif
#ifdef GALAHAD_PLAIN_NAMES
#undef GALAHAD_PLAIN_NAMES
struct glrt_control_type {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t itmax;
    int32_t stopping_rule;
    int32_t freq;
    int32_t extra_vectors;
    int32_t ritz_printout_device;
    double stop_relative;
    double stop_absolute;
    double fraction_opt;
    double rminvr_zero;
    double f_0;
    bool unitm;
    bool impose_descent;
    bool space_critical;
    bool deallocate_error_fatal;
    bool print_ritz_values;
    char ritz_file_name[31];
    char prefix[31];
};
struct glrt_inform_type {
    int32_t status;
    int32_t alloc_status;
    char bad_alloc[81];
    int32_t iter;
    int32_t iter_pass2;
    double obj;
    double obj_regularized;
    double multiplier;
    double xpo_norm;
    double leftmost;
    bool negative_curvature;
    bool hard_case;
};
void glrt_initialize(void **data, struct glrt_control_type *control, int32_t *status);
void glrt_read_specfile(struct glrt_control_type *control, const char *specfile);
void glrt_information(void **data, struct glrt_inform_type *inform, int32_t *status);
void glrt_terminate(void **data, struct glrt_control_type *control, struct glrt_inform_type *inform);
void glrt_import_control(struct glrt_control_type *control, void **data, int32_t *status);
void glrt_solve_problem(void **data, int32_t *status, int32_t n, double power, double weight, double *x, double *r, double *vector);
#endif
struct glrt_control_type_s {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t itmax;
    int32_t stopping_rule;
    int32_t freq;
    int32_t extra_vectors;
    int32_t ritz_printout_device;
    float stop_relative;
    float stop_absolute;
    float fraction_opt;
    float rminvr_zero;
    float f_0;
    bool unitm;
    bool impose_descent;
    bool space_critical;
    bool deallocate_error_fatal;
    bool print_ritz_values;
    char ritz_file_name[31];
    char prefix[31];
};
struct glrt_inform_type_s {
    int32_t status;
    int32_t alloc_status;
    char bad_alloc[81];
    int32_t iter;
    int32_t iter_pass2;
    float obj;
    float obj_regularized;
    float multiplier;
    float xpo_norm;
    float leftmost;
    bool negative_curvature;
    bool hard_case;
};
void glrt_initialize_s(void **data, struct glrt_control_type_s *control, int32_t *status);
void glrt_read_specfile_s(struct glrt_control_type_s *control, const char *specfile);
void glrt_information_s(void **data, struct glrt_inform_type_s *inform, int32_t *status);
void glrt_terminate_s(void **data, struct glrt_control_type_s *control, struct glrt_inform_type_s *inform);
void glrt_import_control_s(struct glrt_control_type_s *control, void **data, int32_t *status);
void glrt_solve_problem_s(void **data, int32_t *status, int32_t n, float power, float weight, float *x, float *r, float *vector);
struct glrt_control_type_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t itmax;
    int64_t stopping_rule;
    int64_t freq;
    int64_t extra_vectors;
    int64_t ritz_printout_device;
    double stop_relative;
    double stop_absolute;
    double fraction_opt;
    double rminvr_zero;
    double f_0;
    bool unitm;
    bool impose_descent;
    bool space_critical;
    bool deallocate_error_fatal;
    bool print_ritz_values;
    char ritz_file_name[31];
    char prefix[31];
};
struct glrt_inform_type_64 {
    int64_t status;
    int64_t alloc_status;
    char bad_alloc[81];
    int64_t iter;
    int64_t iter_pass2;
    double obj;
    double obj_regularized;
    double multiplier;
    double xpo_norm;
    double leftmost;
    bool negative_curvature;
    bool hard_case;
};
void glrt_initialize_64(void **data, struct glrt_control_type_64 *control, int64_t *status);
void glrt_read_specfile_64(struct glrt_control_type_64 *control, const char *specfile);
void glrt_information_64(void **data, struct glrt_inform_type_64 *inform, int64_t *status);
void glrt_terminate_64(void **data, struct glrt_control_type_64 *control, struct glrt_inform_type_64 *inform);
void glrt_import_control_64(struct glrt_control_type_64 *control, void **data, int64_t *status);
void glrt_solve_problem_64(void **data, int64_t *status, int64_t n, double power, double weight, double *x, double *r, double *vector);
struct glrt_control_type_s_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t itmax;
    int64_t stopping_rule;
    int64_t freq;
    int64_t extra_vectors;
    int64_t ritz_printout_device;
    float stop_relative;
    float stop_absolute;
    float fraction_opt;
    float rminvr_zero;
    float f_0;
    bool unitm;
    bool impose_descent;
    bool space_critical;
    bool deallocate_error_fatal;
    bool print_ritz_values;
    char ritz_file_name[31];
    char prefix[31];
};
struct glrt_inform_type_s_64 {
    int64_t status;
    int64_t alloc_status;
    char bad_alloc[81];
    int64_t iter;
    int64_t iter_pass2;
    float obj;
    float obj_regularized;
    float multiplier;
    float xpo_norm;
    float leftmost;
    bool negative_curvature;
    bool hard_case;
};
void glrt_initialize_s_64(void **data, struct glrt_control_type_s_64 *control, int64_t *status);
void glrt_read_specfile_s_64(struct glrt_control_type_s_64 *control, const char *specfile);
void glrt_information_s_64(void **data, struct glrt_inform_type_s_64 *inform, int64_t *status);
void glrt_terminate_s_64(void **data, struct glrt_control_type_s_64 *control, struct glrt_inform_type_s_64 *inform);
void glrt_import_control_s_64(struct glrt_control_type_s_64 *control, void **data, int64_t *status);
void glrt_solve_problem_s_64(void **data, int64_t *status, int64_t n, float power, float weight, float *x, float *r, float *vector);
#ifdef QUAD_REALS_EXIST
struct glrt_control_type_q {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t itmax;
    int32_t stopping_rule;
    int32_t freq;
    int32_t extra_vectors;
    int32_t ritz_printout_device;
    GALAHAD_FLOAT128 stop_relative;
    GALAHAD_FLOAT128 stop_absolute;
    GALAHAD_FLOAT128 fraction_opt;
    GALAHAD_FLOAT128 rminvr_zero;
    GALAHAD_FLOAT128 f_0;
    bool unitm;
    bool impose_descent;
    bool space_critical;
    bool deallocate_error_fatal;
    bool print_ritz_values;
    char ritz_file_name[31];
    char prefix[31];
};
struct glrt_inform_type_q {
    int32_t status;
    int32_t alloc_status;
    char bad_alloc[81];
    int32_t iter;
    int32_t iter_pass2;
    GALAHAD_FLOAT128 obj;
    GALAHAD_FLOAT128 obj_regularized;
    GALAHAD_FLOAT128 multiplier;
    GALAHAD_FLOAT128 xpo_norm;
    GALAHAD_FLOAT128 leftmost;
    bool negative_curvature;
    bool hard_case;
};
void glrt_initialize_q(void **data, struct glrt_control_type_q *control, int32_t *status);
void glrt_read_specfile_q(struct glrt_control_type_q *control, const char *specfile);
void glrt_information_q(void **data, struct glrt_inform_type_q *inform, int32_t *status);
void glrt_terminate_q(void **data, struct glrt_control_type_q *control, struct glrt_inform_type_q *inform);
void glrt_import_control_q(struct glrt_control_type_q *control, void **data, int32_t *status);
void glrt_solve_problem_q(void **data, int32_t *status, int32_t n, GALAHAD_FLOAT128 power, GALAHAD_FLOAT128 weight, GALAHAD_FLOAT128 *x, GALAHAD_FLOAT128 *r, GALAHAD_FLOAT128 *vector);
#endif
#ifdef QUAD_REALS_EXIST
struct glrt_control_type_q_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t itmax;
    int64_t stopping_rule;
    int64_t freq;
    int64_t extra_vectors;
    int64_t ritz_printout_device;
    GALAHAD_FLOAT128 stop_relative;
    GALAHAD_FLOAT128 stop_absolute;
    GALAHAD_FLOAT128 fraction_opt;
    GALAHAD_FLOAT128 rminvr_zero;
    GALAHAD_FLOAT128 f_0;
    bool unitm;
    bool impose_descent;
    bool space_critical;
    bool deallocate_error_fatal;
    bool print_ritz_values;
    char ritz_file_name[31];
    char prefix[31];
};
struct glrt_inform_type_q_64 {
    int64_t status;
    int64_t alloc_status;
    char bad_alloc[81];
    int64_t iter;
    int64_t iter_pass2;
    GALAHAD_FLOAT128 obj;
    GALAHAD_FLOAT128 obj_regularized;
    GALAHAD_FLOAT128 multiplier;
    GALAHAD_FLOAT128 xpo_norm;
    GALAHAD_FLOAT128 leftmost;
    bool negative_curvature;
    bool hard_case;
};
void glrt_initialize_q_64(void **data, struct glrt_control_type_q_64 *control, int64_t *status);
void glrt_read_specfile_q_64(struct glrt_control_type_q_64 *control, const char *specfile);
void glrt_information_q_64(void **data, struct glrt_inform_type_q_64 *inform, int64_t *status);
void glrt_terminate_q_64(void **data, struct glrt_control_type_q_64 *control, struct glrt_inform_type_q_64 *inform);
void glrt_import_control_q_64(struct glrt_control_type_q_64 *control, void **data, int64_t *status);
void glrt_solve_problem_q_64(void **data, int64_t *status, int64_t n, GALAHAD_FLOAT128 power, GALAHAD_FLOAT128 weight, GALAHAD_FLOAT128 *x, GALAHAD_FLOAT128 *r, GALAHAD_FLOAT128 *vector);
#endif

#ifndef GALAHAD_SLS_H
#define GALAHAD_SLS_H
#define GALAHAD_PLAIN_NAMES
#endif
#ifdef GALAHAD_PLAIN_NAMES
#undef GALAHAD_PLAIN_NAMES
struct sils_ainfo_type {
    int32_t flag;
    int32_t more;
    int32_t nsteps;
    int32_t nrltot;
    int32_t nirtot;
    int32_t nrlnec;
    int32_t nirnec;
    int32_t nrladu;
    int32_t niradu;
    int32_t ncmpa;
    int32_t oor;
    int32_t dup;
    int32_t maxfrt;
    int32_t stat;
    int32_t faulty;
    double opsa;
    double opse;
};
struct sils_finfo_type {
    int32_t flag;
    int32_t more;
    int32_t maxfrt;
    int32_t nebdu;
    int32_t nrlbdu;
    int32_t nirbdu;
    int32_t nrltot;
    int32_t nirtot;
    int32_t nrlnec;
    int32_t nirnec;
    int32_t ncmpbr;
    int32_t ncmpbi;
    int32_t ntwo;
    int32_t neig;
    int32_t delay;
    int32_t signc;
    int32_t nstatic;
    int32_t modstep;
    int32_t rank;
    int32_t stat;
    int32_t faulty;
    int32_t step;
    double opsa;
    double opse;
    double opsb;
    double maxchange;
    double smin;
    double smax;
};
struct sils_sinfo_type {
    int32_t flag;
    int32_t stat;
    double cond;
    double cond2;
    double berr;
    double berr2;
    double error;
};
struct ma57_ainfo_d {
    double opsa;
    double opse;
    int32_t flag;
    int32_t more;
    int32_t nsteps;
    int32_t nrltot;
    int32_t nirtot;
    int32_t nrlnec;
    int32_t nirnec;
    int32_t nrladu;
    int32_t niradu;
    int32_t ncmpa;
    int32_t ordering;
    int32_t oor;
    int32_t dup;
    int32_t maxfrt;
    int32_t stat;
    int32_t ispare[5];
    double rspare[10];
};
struct ma57_finfo_d {
    double opsa;
    double opse;
    double opsb;
    double maxchange;
    double smin;
    double smax;
    int32_t flag;
    int32_t more;
    int32_t maxfrt;
    int32_t nebdu;
    int32_t nrlbdu;
    int32_t nirbdu;
    int32_t nrltot;
    int32_t nirtot;
    int32_t nrlnec;
    int32_t nirnec;
    int32_t ncmpbr;
    int32_t ncmpbi;
    int32_t ntwo;
    int32_t neig;
    int32_t delay;
    int32_t signc;
    int32_t static_;
    int32_t modstep;
    int32_t rank;
    int32_t stat;
    int32_t ispare[5];
    double rspare[10];
};
struct ma57_sinfo_d {
    double cond;
    double cond2;
    double berr;
    double berr2;
    double error;
    int32_t flag;
    int32_t stat;
    int32_t ispare[5];
    double rspare[10];
};
struct ma77_info_d {
    double detlog;
    int32_t detsign;
    int32_t flag;
    int32_t iostat;
    int32_t matrix_dup;
    int32_t matrix_rank;
    int32_t matrix_outrange;
    int32_t maxdepth;
    int32_t maxfront;
    int64_t minstore;
    int32_t ndelay;
    int64_t nfactor;
    int64_t nflops;
    int32_t niter;
    int32_t nsup;
    int32_t num_neg;
    int32_t num_nothresh;
    int32_t num_perturbed;
    int32_t ntwo;
    int32_t stat;
    int32_t index[4];
    int64_t nio_read[2];
    int64_t nio_write[2];
    int64_t nwd_read[2];
    int64_t nwd_write[2];
    int32_t num_file[4];
    int64_t storage[4];
    int32_t tree_nodes;
    int32_t unit_restart;
    int32_t unused;
    double usmall;
    int32_t ispare[5];
    int64_t lspare[5];
    double rspare[5];
};
struct ma86_info_d {
    double detlog;
    int32_t detsign;
    int32_t flag;
    int32_t matrix_rank;
    int32_t maxdepth;
    int32_t num_delay;
    int64_t num_factor;
    int64_t num_flops;
    int32_t num_neg;
    int32_t num_nodes;
    int32_t num_nothresh;
    int32_t num_perturbed;
    int32_t num_two;
    int32_t pool_size;
    int32_t stat;
    double usmall;
};
struct ma87_info_d {
    double detlog;
    int32_t flag;
    int32_t maxdepth;
    int64_t num_factor;
    int64_t num_flops;
    int32_t num_nodes;
    int32_t pool_size;
    int32_t stat;
    int32_t num_zero;
    char unused[40];
};
struct ma97_info_d {
    int32_t flag;
    int32_t flag68;
    int32_t flag77;
    int32_t matrix_dup;
    int32_t matrix_rank;
    int32_t matrix_outrange;
    int32_t matrix_missing_diag;
    int32_t maxdepth;
    int32_t maxfront;
    int32_t num_delay;
    int64_t num_factor;
    int64_t num_flops;
    int32_t num_neg;
    int32_t num_sup;
    int32_t num_two;
    int32_t ordering;
    int32_t stat;
    int32_t maxsupernode;
    int32_t ispare[4];
    double rspare[10];
};
struct mc64_info_d {
    int32_t flag;
    int32_t more;
    int32_t strucrank;
    int32_t stat;
};
struct mc68_info_i {
    int32_t flag;
    int32_t iostat;
    int32_t stat;
    int32_t out_range;
    int32_t duplicate;
    int32_t n_compressions;
    int32_t n_zero_eigs;
    int64_t l_workspace;
    int32_t zb01_info;
    int32_t n_dense_rows;
};
#if !defined(GALAHAD_ABI_4_1)
struct nodend_time_type {
    double total;
    double metis;
    double clock_total;
    double clock_metis;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct nodend_inform_type {
    int32_t status;
    int32_t alloc_status;
    char bad_alloc[81];
    char version[4];
    struct nodend_time_type time;
};
#endif
#if defined(GALAHAD_ABI_5_5_3)
struct slblt_inform_type {
    int32_t flag;
    int32_t matrix_dup;
    int32_t matrix_missing_diag;
    int32_t matrix_outrange;
    int32_t matrix_rank;
    int32_t maxdepth;
    int32_t maxfront;
    int32_t maxsupernode;
    int32_t num_delay;
    int64_t num_factor;
    int64_t num_flops;
    int32_t num_neg;
    int32_t num_sup;
    int32_t num_two;
    int32_t stat;
    struct nodend_inform_type nodend_inform;
    int32_t not_first_pass;
    int32_t not_second_pass;
    int32_t nparts;
    int64_t flops;
};
#endif
#if defined(GALAHAD_ABI_5_2)
struct ssids_inform_type {
    int32_t flag;
    int32_t matrix_dup;
    int32_t matrix_missing_diag;
    int32_t matrix_outrange;
    int32_t matrix_rank;
    int32_t maxdepth;
    int32_t maxfront;
    int32_t maxsupernode;
    int32_t num_delay;
    int64_t num_factor;
    int64_t num_flops;
    int32_t num_neg;
    int32_t num_sup;
    int32_t num_two;
    int32_t stat;
    int32_t cuda_error;
    int32_t cublas_error;
    struct nodend_inform_type nodend_inform;
    int32_t not_first_pass;
    int32_t not_second_pass;
    int32_t nparts;
    int64_t cpu_flops;
    int64_t gpu_flops;
};
#endif
#if defined(GALAHAD_ABI_4_1)
struct spral_ssids_inform {
    int32_t flag;
    int32_t matrix_dup;
    int32_t matrix_missing_diag;
    int32_t matrix_outrange;
    int32_t matrix_rank;
    int32_t maxdepth;
    int32_t maxfront;
    int32_t maxsupernode;
    int32_t num_delay;
    int64_t num_factor;
    int64_t num_flops;
    int32_t num_neg;
    int32_t num_sup;
    int32_t num_two;
    int32_t stat;
    int32_t cuda_error;
    int32_t cublas_error;
    int32_t not_first_pass;
    int32_t not_second_pass;
    int32_t nparts;
    int64_t cpu_flops;
    int64_t gpu_flops;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct nodend_control_type {
    bool f_indexing;
    char version[31];
    int32_t error;
    int32_t out;
    int32_t print_level;
    bool no_metis_4_use_5_instead;
    char prefix[31];
    int32_t metis4_ptype;
    int32_t metis4_ctype;
    int32_t metis4_itype;
    int32_t metis4_rtype;
    int32_t metis4_dbglvl;
    int32_t metis4_oflags;
    int32_t metis4_pfactor;
    int32_t metis4_nseps;
    int32_t metis5_ptype;
    int32_t metis5_objtype;
    int32_t metis5_ctype;
    int32_t metis5_iptype;
    int32_t metis5_rtype;
    int32_t metis5_dbglvl;
    int32_t metis5_niter;
    int32_t metis5_ncuts;
    int32_t metis5_seed;
    int32_t metis5_no2hop;
    int32_t metis5_minconn;
    int32_t metis5_contig;
    int32_t metis5_compress;
    int32_t metis5_ccorder;
    int32_t metis5_pfactor;
    int32_t metis5_nseps;
    int32_t metis5_ufactor;
    int32_t metis5_niparts;
    int32_t metis5_ondisk;
    int32_t metis5_dropedges;
    int32_t metis5_twohop;
    int32_t metis5_fast;
};
#endif
struct sls_control_type {
    bool f_indexing;
    int32_t error;
    int32_t warning;
    int32_t out;
    int32_t statistics;
    int32_t print_level;
    int32_t print_level_solver;
    int32_t bits;
    int32_t block_size_kernel;
    int32_t block_size_elimination;
    int32_t blas_block_size_factorize;
    int32_t blas_block_size_solve;
    int32_t node_amalgamation;
    int32_t initial_pool_size;
    int32_t min_real_factor_size;
    int32_t min_integer_factor_size;
    int64_t max_real_factor_size;
    int64_t max_integer_factor_size;
    int64_t max_in_core_store;
    double array_increase_factor;
    double array_decrease_factor;
    int32_t pivot_control;
    int32_t ordering;
    int32_t full_row_threshold;
    int32_t row_search_indefinite;
    int32_t scaling;
    int32_t scale_maxit;
    double scale_thresh;
    double relative_pivot_tolerance;
    double minimum_pivot_tolerance;
    double absolute_pivot_tolerance;
    double zero_tolerance;
    double zero_pivot_tolerance;
    double negative_pivot_tolerance;
    double static_pivot_tolerance;
    double static_level_switch;
    double consistency_tolerance;
    int32_t max_iterative_refinements;
    double acceptable_residual_relative;
    double acceptable_residual_absolute;
    bool multiple_rhs;
    bool generate_matrix_file;
    int32_t matrix_file_device;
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
struct sls_time_type {
    double total;
    double analyse;
    double factorize;
    double solve;
    double order_external;
    double analyse_external;
    double factorize_external;
    double solve_external;
    double clock_total;
    double clock_analyse;
    double clock_factorize;
    double clock_solve;
    double clock_order_external;
    double clock_analyse_external;
    double clock_factorize_external;
    double clock_solve_external;
};
struct sls_inform_type {
    int32_t status;
    int32_t alloc_status;
    char bad_alloc[81];
    int32_t more_info;
    int32_t entries;
    int32_t out_of_range;
    int32_t duplicates;
    int32_t upper;
    int32_t missing_diagonals;
    int32_t max_depth_assembly_tree;
    int32_t nodes_assembly_tree;
    int64_t real_size_desirable;
    int64_t integer_size_desirable;
    int64_t real_size_necessary;
    int64_t integer_size_necessary;
    int64_t real_size_factors;
    int64_t integer_size_factors;
    int64_t entries_in_factors;
    int32_t max_task_pool_size;
    int32_t max_front_size;
    int32_t compresses_real;
    int32_t compresses_integer;
    int32_t two_by_two_pivots;
    int32_t semi_bandwidth;
    int32_t delayed_pivots;
    int32_t pivot_sign_changes;
    int32_t static_pivots;
    int32_t first_modified_pivot;
    int32_t rank;
    int32_t negative_eigenvalues;
    int32_t num_zero;
    int32_t iterative_refinements;
    int64_t flops_assembly;
    int64_t flops_elimination;
    int64_t flops_blas;
    double largest_modified_pivot;
    double minimum_scaling_factor;
    double maximum_scaling_factor;
    double condition_number_1;
    double condition_number_2;
    double backward_error_1;
    double backward_error_2;
    double forward_error;
    bool alternative;
    char solver[21];
    struct sls_time_type time;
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
    int32_t mc61_info[10];
    double mc61_rinfo[15];
    struct mc64_info_d mc64_info_d;
    struct mc68_info_i mc68_info_i;
    int32_t mc77_info[10];
    double mc77_rinfo[10];
    int32_t mumps_error;
    int32_t mumps_info[80];
    double mumps_rinfo[40];
    int32_t pardiso_error;
    int32_t pardiso_IPARM[64];
    double pardiso_DPARM[64];
    int32_t mkl_pardiso_error;
    int32_t mkl_pardiso_IPARM[64];
    int32_t pastix_info;
    int32_t wsmp_error;
    int32_t wsmp_iparm[64];
    double wsmp_dparm[64];
    int32_t mpi_ierr;
    int32_t lapack_error;
};
#endif
struct sils_ainfo_type_s {
    int32_t flag;
    int32_t more;
    int32_t nsteps;
    int32_t nrltot;
    int32_t nirtot;
    int32_t nrlnec;
    int32_t nirnec;
    int32_t nrladu;
    int32_t niradu;
    int32_t ncmpa;
    int32_t oor;
    int32_t dup;
    int32_t maxfrt;
    int32_t stat;
    int32_t faulty;
    float opsa;
    float opse;
};
struct sils_finfo_type_s {
    int32_t flag;
    int32_t more;
    int32_t maxfrt;
    int32_t nebdu;
    int32_t nrlbdu;
    int32_t nirbdu;
    int32_t nrltot;
    int32_t nirtot;
    int32_t nrlnec;
    int32_t nirnec;
    int32_t ncmpbr;
    int32_t ncmpbi;
    int32_t ntwo;
    int32_t neig;
    int32_t delay;
    int32_t signc;
    int32_t nstatic;
    int32_t modstep;
    int32_t rank;
    int32_t stat;
    int32_t faulty;
    int32_t step;
    float opsa;
    float opse;
    float opsb;
    float maxchange;
    float smin;
    float smax;
};
struct sils_sinfo_type_s {
    int32_t flag;
    int32_t stat;
    float cond;
    float cond2;
    float berr;
    float berr2;
    float error;
};
struct ma57_ainfo_d_s {
    float opsa;
    float opse;
    int32_t flag;
    int32_t more;
    int32_t nsteps;
    int32_t nrltot;
    int32_t nirtot;
    int32_t nrlnec;
    int32_t nirnec;
    int32_t nrladu;
    int32_t niradu;
    int32_t ncmpa;
    int32_t ordering;
    int32_t oor;
    int32_t dup;
    int32_t maxfrt;
    int32_t stat;
    int32_t ispare[5];
    float rspare[10];
};
struct ma57_finfo_d_s {
    float opsa;
    float opse;
    float opsb;
    float maxchange;
    float smin;
    float smax;
    int32_t flag;
    int32_t more;
    int32_t maxfrt;
    int32_t nebdu;
    int32_t nrlbdu;
    int32_t nirbdu;
    int32_t nrltot;
    int32_t nirtot;
    int32_t nrlnec;
    int32_t nirnec;
    int32_t ncmpbr;
    int32_t ncmpbi;
    int32_t ntwo;
    int32_t neig;
    int32_t delay;
    int32_t signc;
    int32_t static_;
    int32_t modstep;
    int32_t rank;
    int32_t stat;
    int32_t ispare[5];
    float rspare[10];
};
struct ma57_sinfo_d_s {
    float cond;
    float cond2;
    float berr;
    float berr2;
    float error;
    int32_t flag;
    int32_t stat;
    int32_t ispare[5];
    float rspare[10];
};
struct ma77_info_d_s {
    float detlog;
    int32_t detsign;
    int32_t flag;
    int32_t iostat;
    int32_t matrix_dup;
    int32_t matrix_rank;
    int32_t matrix_outrange;
    int32_t maxdepth;
    int32_t maxfront;
    int64_t minstore;
    int32_t ndelay;
    int64_t nfactor;
    int64_t nflops;
    int32_t niter;
    int32_t nsup;
    int32_t num_neg;
    int32_t num_nothresh;
    int32_t num_perturbed;
    int32_t ntwo;
    int32_t stat;
    int32_t index[4];
    int64_t nio_read[2];
    int64_t nio_write[2];
    int64_t nwd_read[2];
    int64_t nwd_write[2];
    int32_t num_file[4];
    int64_t storage[4];
    int32_t tree_nodes;
    int32_t unit_restart;
    int32_t unused;
    float usmall;
    int32_t ispare[5];
    int64_t lspare[5];
    float rspare[5];
};
struct ma86_info_d_s {
    float detlog;
    int32_t detsign;
    int32_t flag;
    int32_t matrix_rank;
    int32_t maxdepth;
    int32_t num_delay;
    int64_t num_factor;
    int64_t num_flops;
    int32_t num_neg;
    int32_t num_nodes;
    int32_t num_nothresh;
    int32_t num_perturbed;
    int32_t num_two;
    int32_t pool_size;
    int32_t stat;
    float usmall;
};
struct ma87_info_d_s {
    float detlog;
    int32_t flag;
    int32_t maxdepth;
    int64_t num_factor;
    int64_t num_flops;
    int32_t num_nodes;
    int32_t pool_size;
    int32_t stat;
    int32_t num_zero;
    char unused[40];
};
struct ma97_info_d_s {
    int32_t flag;
    int32_t flag68;
    int32_t flag77;
    int32_t matrix_dup;
    int32_t matrix_rank;
    int32_t matrix_outrange;
    int32_t matrix_missing_diag;
    int32_t maxdepth;
    int32_t maxfront;
    int32_t num_delay;
    int64_t num_factor;
    int64_t num_flops;
    int32_t num_neg;
    int32_t num_sup;
    int32_t num_two;
    int32_t ordering;
    int32_t stat;
    int32_t maxsupernode;
    int32_t ispare[4];
    float rspare[10];
};
struct mc64_info_d_s {
    int32_t flag;
    int32_t more;
    int32_t strucrank;
    int32_t stat;
};
struct mc68_info_i_s {
    int32_t flag;
    int32_t iostat;
    int32_t stat;
    int32_t out_range;
    int32_t duplicate;
    int32_t n_compressions;
    int32_t n_zero_eigs;
    int64_t l_workspace;
    int32_t zb01_info;
    int32_t n_dense_rows;
};
#if !defined(GALAHAD_ABI_4_1)
struct nodend_time_type_s {
    float total;
    float metis;
    float clock_total;
    float clock_metis;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct nodend_inform_type_s {
    int32_t status;
    int32_t alloc_status;
    char bad_alloc[81];
    char version[4];
    struct nodend_time_type_s time;
};
#endif
#if defined(GALAHAD_ABI_5_5_3)
struct slblt_inform_type_s {
    int32_t flag;
    int32_t matrix_dup;
    int32_t matrix_missing_diag;
    int32_t matrix_outrange;
    int32_t matrix_rank;
    int32_t maxdepth;
    int32_t maxfront;
    int32_t maxsupernode;
    int32_t num_delay;
    int64_t num_factor;
    int64_t num_flops;
    int32_t num_neg;
    int32_t num_sup;
    int32_t num_two;
    int32_t stat;
    struct nodend_inform_type_s nodend_inform;
    int32_t not_first_pass;
    int32_t not_second_pass;
    int32_t nparts;
    int64_t flops;
};
#endif
#if defined(GALAHAD_ABI_5_2)
struct ssids_inform_type_s {
    int32_t flag;
    int32_t matrix_dup;
    int32_t matrix_missing_diag;
    int32_t matrix_outrange;
    int32_t matrix_rank;
    int32_t maxdepth;
    int32_t maxfront;
    int32_t maxsupernode;
    int32_t num_delay;
    int64_t num_factor;
    int64_t num_flops;
    int32_t num_neg;
    int32_t num_sup;
    int32_t num_two;
    int32_t stat;
    int32_t cuda_error;
    int32_t cublas_error;
    struct nodend_inform_type_s nodend_inform;
    int32_t not_first_pass;
    int32_t not_second_pass;
    int32_t nparts;
    int64_t cpu_flops;
    int64_t gpu_flops;
};
#endif
#if defined(GALAHAD_ABI_4_1)
struct spral_ssids_inform_s {
    int32_t flag;
    int32_t matrix_dup;
    int32_t matrix_missing_diag;
    int32_t matrix_outrange;
    int32_t matrix_rank;
    int32_t maxdepth;
    int32_t maxfront;
    int32_t maxsupernode;
    int32_t num_delay;
    int64_t num_factor;
    int64_t num_flops;
    int32_t num_neg;
    int32_t num_sup;
    int32_t num_two;
    int32_t stat;
    int32_t cuda_error;
    int32_t cublas_error;
    int32_t not_first_pass;
    int32_t not_second_pass;
    int32_t nparts;
    int64_t cpu_flops;
    int64_t gpu_flops;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct nodend_control_type_s {
    bool f_indexing;
    char version[31];
    int32_t error;
    int32_t out;
    int32_t print_level;
    bool no_metis_4_use_5_instead;
    char prefix[31];
    int32_t metis4_ptype;
    int32_t metis4_ctype;
    int32_t metis4_itype;
    int32_t metis4_rtype;
    int32_t metis4_dbglvl;
    int32_t metis4_oflags;
    int32_t metis4_pfactor;
    int32_t metis4_nseps;
    int32_t metis5_ptype;
    int32_t metis5_objtype;
    int32_t metis5_ctype;
    int32_t metis5_iptype;
    int32_t metis5_rtype;
    int32_t metis5_dbglvl;
    int32_t metis5_niter;
    int32_t metis5_ncuts;
    int32_t metis5_seed;
    int32_t metis5_no2hop;
    int32_t metis5_minconn;
    int32_t metis5_contig;
    int32_t metis5_compress;
    int32_t metis5_ccorder;
    int32_t metis5_pfactor;
    int32_t metis5_nseps;
    int32_t metis5_ufactor;
    int32_t metis5_niparts;
    int32_t metis5_ondisk;
    int32_t metis5_dropedges;
    int32_t metis5_twohop;
    int32_t metis5_fast;
};
#endif
struct sls_control_type_s {
    bool f_indexing;
    int32_t error;
    int32_t warning;
    int32_t out;
    int32_t statistics;
    int32_t print_level;
    int32_t print_level_solver;
    int32_t bits;
    int32_t block_size_kernel;
    int32_t block_size_elimination;
    int32_t blas_block_size_factorize;
    int32_t blas_block_size_solve;
    int32_t node_amalgamation;
    int32_t initial_pool_size;
    int32_t min_real_factor_size;
    int32_t min_integer_factor_size;
    int64_t max_real_factor_size;
    int64_t max_integer_factor_size;
    int64_t max_in_core_store;
    float array_increase_factor;
    float array_decrease_factor;
    int32_t pivot_control;
    int32_t ordering;
    int32_t full_row_threshold;
    int32_t row_search_indefinite;
    int32_t scaling;
    int32_t scale_maxit;
    float scale_thresh;
    float relative_pivot_tolerance;
    float minimum_pivot_tolerance;
    float absolute_pivot_tolerance;
    float zero_tolerance;
    float zero_pivot_tolerance;
    float negative_pivot_tolerance;
    float static_pivot_tolerance;
    float static_level_switch;
    float consistency_tolerance;
    int32_t max_iterative_refinements;
    float acceptable_residual_relative;
    float acceptable_residual_absolute;
    bool multiple_rhs;
    bool generate_matrix_file;
    int32_t matrix_file_device;
    char matrix_file_name[31];
    char out_of_core_directory[401];
    char out_of_core_integer_factor_file[401];
    char out_of_core_real_factor_file[401];
    char out_of_core_real_work_file[401];
    char out_of_core_indefinite_file[401];
    char out_of_core_restart_file[501];
    char prefix[31];
#if !defined(GALAHAD_ABI_4_1)
    struct nodend_control_type_s nodend_control;
#endif
};
struct sls_time_type_s {
    float total;
    float analyse;
    float factorize;
    float solve;
    float order_external;
    float analyse_external;
    float factorize_external;
    float solve_external;
    float clock_total;
    float clock_analyse;
    float clock_factorize;
    float clock_solve;
    float clock_order_external;
    float clock_analyse_external;
    float clock_factorize_external;
    float clock_solve_external;
};
struct sls_inform_type_s {
    int32_t status;
    int32_t alloc_status;
    char bad_alloc[81];
    int32_t more_info;
    int32_t entries;
    int32_t out_of_range;
    int32_t duplicates;
    int32_t upper;
    int32_t missing_diagonals;
    int32_t max_depth_assembly_tree;
    int32_t nodes_assembly_tree;
    int64_t real_size_desirable;
    int64_t integer_size_desirable;
    int64_t real_size_necessary;
    int64_t integer_size_necessary;
    int64_t real_size_factors;
    int64_t integer_size_factors;
    int64_t entries_in_factors;
    int32_t max_task_pool_size;
    int32_t max_front_size;
    int32_t compresses_real;
    int32_t compresses_integer;
    int32_t two_by_two_pivots;
    int32_t semi_bandwidth;
    int32_t delayed_pivots;
    int32_t pivot_sign_changes;
    int32_t static_pivots;
    int32_t first_modified_pivot;
    int32_t rank;
    int32_t negative_eigenvalues;
    int32_t num_zero;
    int32_t iterative_refinements;
    int64_t flops_assembly;
    int64_t flops_elimination;
    int64_t flops_blas;
    float largest_modified_pivot;
    float minimum_scaling_factor;
    float maximum_scaling_factor;
    float condition_number_1;
    float condition_number_2;
    float backward_error_1;
    float backward_error_2;
    float forward_error;
    bool alternative;
    char solver[21];
    struct sls_time_type_s time;
    struct sils_ainfo_type_s sils_ainfo;
    struct sils_finfo_type_s sils_finfo;
    struct sils_sinfo_type_s sils_sinfo;
    struct ma57_ainfo_d_s ma57_ainfo_d_s;
    struct ma57_finfo_d_s ma57_finfo_d_s;
    struct ma57_sinfo_d_s ma57_sinfo_d_s;
    struct ma77_info_d_s ma77_info_d_s;
    struct ma86_info_d_s ma86_info_d_s;
    struct ma87_info_d_s ma87_info_d_s;
    struct ma97_info_d_s ma97_info_d_s;
#if defined(GALAHAD_ABI_5_5_3)
    struct slblt_inform_type_s slblt_inform;
#endif
#if defined(GALAHAD_ABI_5_2)
    struct ssids_inform_type_s ssids_inform;
#endif
#if defined(GALAHAD_ABI_4_1)
    struct spral_ssids_inform_s ssids_inform;
#endif
#if !defined(GALAHAD_ABI_4_1)
    struct nodend_inform_type_s nodend_inform;
#endif
    int32_t mc61_info[10];
    float mc61_rinfo[15];
    struct mc64_info_d_s mc64_info_d_s;
    struct mc68_info_i_s mc68_info_i_s;
    int32_t mc77_info[10];
    float mc77_rinfo[10];
    int32_t mumps_error;
    int32_t mumps_info[80];
    float mumps_rinfo[40];
    int32_t pardiso_error;
    int32_t pardiso_IPARM[64];
    float pardiso_DPARM[64];
    int32_t mkl_pardiso_error;
    int32_t mkl_pardiso_IPARM[64];
    int32_t pastix_info;
    int32_t wsmp_error;
    int32_t wsmp_iparm[64];
    float wsmp_dparm[64];
    int32_t mpi_ierr;
    int32_t lapack_error;
};
struct sils_ainfo_type_64 {
    int64_t flag;
    int64_t more;
    int64_t nsteps;
    int64_t nrltot;
    int64_t nirtot;
    int64_t nrlnec;
    int64_t nirnec;
    int64_t nrladu;
    int64_t niradu;
    int64_t ncmpa;
    int64_t oor;
    int64_t dup;
    int64_t maxfrt;
    int64_t stat;
    int64_t faulty;
    double opsa;
    double opse;
};
struct sils_finfo_type_64 {
    int64_t flag;
    int64_t more;
    int64_t maxfrt;
    int64_t nebdu;
    int64_t nrlbdu;
    int64_t nirbdu;
    int64_t nrltot;
    int64_t nirtot;
    int64_t nrlnec;
    int64_t nirnec;
    int64_t ncmpbr;
    int64_t ncmpbi;
    int64_t ntwo;
    int64_t neig;
    int64_t delay;
    int64_t signc;
    int64_t nstatic;
    int64_t modstep;
    int64_t rank;
    int64_t stat;
    int64_t faulty;
    int64_t step;
    double opsa;
    double opse;
    double opsb;
    double maxchange;
    double smin;
    double smax;
};
struct sils_sinfo_type_64 {
    int64_t flag;
    int64_t stat;
    double cond;
    double cond2;
    double berr;
    double berr2;
    double error;
};
struct ma57_ainfo_d_64 {
    double opsa;
    double opse;
    int64_t flag;
    int64_t more;
    int64_t nsteps;
    int64_t nrltot;
    int64_t nirtot;
    int64_t nrlnec;
    int64_t nirnec;
    int64_t nrladu;
    int64_t niradu;
    int64_t ncmpa;
    int64_t ordering;
    int64_t oor;
    int64_t dup;
    int64_t maxfrt;
    int64_t stat;
    int64_t ispare[5];
    double rspare[10];
};
struct ma57_finfo_d_64 {
    double opsa;
    double opse;
    double opsb;
    double maxchange;
    double smin;
    double smax;
    int64_t flag;
    int64_t more;
    int64_t maxfrt;
    int64_t nebdu;
    int64_t nrlbdu;
    int64_t nirbdu;
    int64_t nrltot;
    int64_t nirtot;
    int64_t nrlnec;
    int64_t nirnec;
    int64_t ncmpbr;
    int64_t ncmpbi;
    int64_t ntwo;
    int64_t neig;
    int64_t delay;
    int64_t signc;
    int64_t static_;
    int64_t modstep;
    int64_t rank;
    int64_t stat;
    int64_t ispare[5];
    double rspare[10];
};
struct ma57_sinfo_d_64 {
    double cond;
    double cond2;
    double berr;
    double berr2;
    double error;
    int64_t flag;
    int64_t stat;
    int64_t ispare[5];
    double rspare[10];
};
struct ma77_info_d_64 {
    double detlog;
    int64_t detsign;
    int64_t flag;
    int64_t iostat;
    int64_t matrix_dup;
    int64_t matrix_rank;
    int64_t matrix_outrange;
    int64_t maxdepth;
    int64_t maxfront;
    int64_t minstore;
    int64_t ndelay;
    int64_t nfactor;
    int64_t nflops;
    int64_t niter;
    int64_t nsup;
    int64_t num_neg;
    int64_t num_nothresh;
    int64_t num_perturbed;
    int64_t ntwo;
    int64_t stat;
    int64_t index[4];
    int64_t nio_read[2];
    int64_t nio_write[2];
    int64_t nwd_read[2];
    int64_t nwd_write[2];
    int64_t num_file[4];
    int64_t storage[4];
    int64_t tree_nodes;
    int64_t unit_restart;
    int64_t unused;
    double usmall;
    int64_t ispare[5];
    int64_t lspare[5];
    double rspare[5];
};
struct ma86_info_d_64 {
    double detlog;
    int64_t detsign;
    int64_t flag;
    int64_t matrix_rank;
    int64_t maxdepth;
    int64_t num_delay;
    int64_t num_factor;
    int64_t num_flops;
    int64_t num_neg;
    int64_t num_nodes;
    int64_t num_nothresh;
    int64_t num_perturbed;
    int64_t num_two;
    int64_t pool_size;
    int64_t stat;
    double usmall;
};
struct ma87_info_d_64 {
    double detlog;
    int64_t flag;
    int64_t maxdepth;
    int64_t num_factor;
    int64_t num_flops;
    int64_t num_nodes;
    int64_t pool_size;
    int64_t stat;
    int64_t num_zero;
    char unused[40];
};
struct ma97_info_d_64 {
    int64_t flag;
    int64_t flag68;
    int64_t flag77;
    int64_t matrix_dup;
    int64_t matrix_rank;
    int64_t matrix_outrange;
    int64_t matrix_missing_diag;
    int64_t maxdepth;
    int64_t maxfront;
    int64_t num_delay;
    int64_t num_factor;
    int64_t num_flops;
    int64_t num_neg;
    int64_t num_sup;
    int64_t num_two;
    int64_t ordering;
    int64_t stat;
    int64_t maxsupernode;
    int64_t ispare[4];
    double rspare[10];
};
struct mc64_info_d_64 {
    int64_t flag;
    int64_t more;
    int64_t strucrank;
    int64_t stat;
};
struct mc68_info_i_64 {
    int64_t flag;
    int64_t iostat;
    int64_t stat;
    int64_t out_range;
    int64_t duplicate;
    int64_t n_compressions;
    int64_t n_zero_eigs;
    int64_t l_workspace;
    int64_t zb01_info;
    int64_t n_dense_rows;
};
#if !defined(GALAHAD_ABI_4_1)
struct nodend_time_type_64 {
    double total;
    double metis;
    double clock_total;
    double clock_metis;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct nodend_inform_type_64 {
    int64_t status;
    int64_t alloc_status;
    char bad_alloc[81];
    char version[4];
    struct nodend_time_type_64 time;
};
#endif
#if defined(GALAHAD_ABI_5_5_3)
struct slblt_inform_type_64 {
    int64_t flag;
    int64_t matrix_dup;
    int64_t matrix_missing_diag;
    int64_t matrix_outrange;
    int64_t matrix_rank;
    int64_t maxdepth;
    int64_t maxfront;
    int64_t maxsupernode;
    int64_t num_delay;
    int64_t num_factor;
    int64_t num_flops;
    int64_t num_neg;
    int64_t num_sup;
    int64_t num_two;
    int64_t stat;
    struct nodend_inform_type_64 nodend_inform;
    int64_t not_first_pass;
    int64_t not_second_pass;
    int64_t nparts;
    int64_t flops;
};
#endif
#if defined(GALAHAD_ABI_5_2)
struct ssids_inform_type_64 {
    int64_t flag;
    int64_t matrix_dup;
    int64_t matrix_missing_diag;
    int64_t matrix_outrange;
    int64_t matrix_rank;
    int64_t maxdepth;
    int64_t maxfront;
    int64_t maxsupernode;
    int64_t num_delay;
    int64_t num_factor;
    int64_t num_flops;
    int64_t num_neg;
    int64_t num_sup;
    int64_t num_two;
    int64_t stat;
    int64_t cuda_error;
    int64_t cublas_error;
    struct nodend_inform_type_64 nodend_inform;
    int64_t not_first_pass;
    int64_t not_second_pass;
    int64_t nparts;
    int64_t cpu_flops;
    int64_t gpu_flops;
};
#endif
#if defined(GALAHAD_ABI_4_1)
struct spral_ssids_inform_64 {
    int64_t flag;
    int64_t matrix_dup;
    int64_t matrix_missing_diag;
    int64_t matrix_outrange;
    int64_t matrix_rank;
    int64_t maxdepth;
    int64_t maxfront;
    int64_t maxsupernode;
    int64_t num_delay;
    int64_t num_factor;
    int64_t num_flops;
    int64_t num_neg;
    int64_t num_sup;
    int64_t num_two;
    int64_t stat;
    int64_t cuda_error;
    int64_t cublas_error;
    int64_t not_first_pass;
    int64_t not_second_pass;
    int64_t nparts;
    int64_t cpu_flops;
    int64_t gpu_flops;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct nodend_control_type_64 {
    bool f_indexing;
    char version[31];
    int64_t error;
    int64_t out;
    int64_t print_level;
    bool no_metis_4_use_5_instead;
    char prefix[31];
    int64_t metis4_ptype;
    int64_t metis4_ctype;
    int64_t metis4_itype;
    int64_t metis4_rtype;
    int64_t metis4_dbglvl;
    int64_t metis4_oflags;
    int64_t metis4_pfactor;
    int64_t metis4_nseps;
    int64_t metis5_ptype;
    int64_t metis5_objtype;
    int64_t metis5_ctype;
    int64_t metis5_iptype;
    int64_t metis5_rtype;
    int64_t metis5_dbglvl;
    int64_t metis5_niter;
    int64_t metis5_ncuts;
    int64_t metis5_seed;
    int64_t metis5_no2hop;
    int64_t metis5_minconn;
    int64_t metis5_contig;
    int64_t metis5_compress;
    int64_t metis5_ccorder;
    int64_t metis5_pfactor;
    int64_t metis5_nseps;
    int64_t metis5_ufactor;
    int64_t metis5_niparts;
    int64_t metis5_ondisk;
    int64_t metis5_dropedges;
    int64_t metis5_twohop;
    int64_t metis5_fast;
};
#endif
struct sls_control_type_64 {
    bool f_indexing;
    int64_t error;
    int64_t warning;
    int64_t out;
    int64_t statistics;
    int64_t print_level;
    int64_t print_level_solver;
    int64_t bits;
    int64_t block_size_kernel;
    int64_t block_size_elimination;
    int64_t blas_block_size_factorize;
    int64_t blas_block_size_solve;
    int64_t node_amalgamation;
    int64_t initial_pool_size;
    int64_t min_real_factor_size;
    int64_t min_integer_factor_size;
    int64_t max_real_factor_size;
    int64_t max_integer_factor_size;
    int64_t max_in_core_store;
    double array_increase_factor;
    double array_decrease_factor;
    int64_t pivot_control;
    int64_t ordering;
    int64_t full_row_threshold;
    int64_t row_search_indefinite;
    int64_t scaling;
    int64_t scale_maxit;
    double scale_thresh;
    double relative_pivot_tolerance;
    double minimum_pivot_tolerance;
    double absolute_pivot_tolerance;
    double zero_tolerance;
    double zero_pivot_tolerance;
    double negative_pivot_tolerance;
    double static_pivot_tolerance;
    double static_level_switch;
    double consistency_tolerance;
    int64_t max_iterative_refinements;
    double acceptable_residual_relative;
    double acceptable_residual_absolute;
    bool multiple_rhs;
    bool generate_matrix_file;
    int64_t matrix_file_device;
    char matrix_file_name[31];
    char out_of_core_directory[401];
    char out_of_core_integer_factor_file[401];
    char out_of_core_real_factor_file[401];
    char out_of_core_real_work_file[401];
    char out_of_core_indefinite_file[401];
    char out_of_core_restart_file[501];
    char prefix[31];
#if !defined(GALAHAD_ABI_4_1)
    struct nodend_control_type_64 nodend_control;
#endif
};
struct sls_time_type_64 {
    double total;
    double analyse;
    double factorize;
    double solve;
    double order_external;
    double analyse_external;
    double factorize_external;
    double solve_external;
    double clock_total;
    double clock_analyse;
    double clock_factorize;
    double clock_solve;
    double clock_order_external;
    double clock_analyse_external;
    double clock_factorize_external;
    double clock_solve_external;
};
struct sls_inform_type_64 {
    int64_t status;
    int64_t alloc_status;
    char bad_alloc[81];
    int64_t more_info;
    int64_t entries;
    int64_t out_of_range;
    int64_t duplicates;
    int64_t upper;
    int64_t missing_diagonals;
    int64_t max_depth_assembly_tree;
    int64_t nodes_assembly_tree;
    int64_t real_size_desirable;
    int64_t integer_size_desirable;
    int64_t real_size_necessary;
    int64_t integer_size_necessary;
    int64_t real_size_factors;
    int64_t integer_size_factors;
    int64_t entries_in_factors;
    int64_t max_task_pool_size;
    int64_t max_front_size;
    int64_t compresses_real;
    int64_t compresses_integer;
    int64_t two_by_two_pivots;
    int64_t semi_bandwidth;
    int64_t delayed_pivots;
    int64_t pivot_sign_changes;
    int64_t static_pivots;
    int64_t first_modified_pivot;
    int64_t rank;
    int64_t negative_eigenvalues;
    int64_t num_zero;
    int64_t iterative_refinements;
    int64_t flops_assembly;
    int64_t flops_elimination;
    int64_t flops_blas;
    double largest_modified_pivot;
    double minimum_scaling_factor;
    double maximum_scaling_factor;
    double condition_number_1;
    double condition_number_2;
    double backward_error_1;
    double backward_error_2;
    double forward_error;
    bool alternative;
    char solver[21];
    struct sls_time_type_64 time;
    struct sils_ainfo_type_64 sils_ainfo;
    struct sils_finfo_type_64 sils_finfo;
    struct sils_sinfo_type_64 sils_sinfo;
    struct ma57_ainfo_d_64 ma57_ainfo_d_64;
    struct ma57_finfo_d_64 ma57_finfo_d_64;
    struct ma57_sinfo_d_64 ma57_sinfo_d_64;
    struct ma77_info_d_64 ma77_info_d_64;
    struct ma86_info_d_64 ma86_info_d_64;
    struct ma87_info_d_64 ma87_info_d_64;
    struct ma97_info_d_64 ma97_info_d_64;
#if defined(GALAHAD_ABI_5_5_3)
    struct slblt_inform_type_64 slblt_inform;
#endif
#if defined(GALAHAD_ABI_5_2)
    struct ssids_inform_type_64 ssids_inform;
#endif
#if defined(GALAHAD_ABI_4_1)
    struct spral_ssids_inform_64 ssids_inform;
#endif
#if !defined(GALAHAD_ABI_4_1)
    struct nodend_inform_type_64 nodend_inform;
#endif
    int64_t mc61_info[10];
    double mc61_rinfo[15];
    struct mc64_info_d_64 mc64_info_d_64;
    struct mc68_info_i_64 mc68_info_i_64;
    int64_t mc77_info[10];
    double mc77_rinfo[10];
    int64_t mumps_error;
    int64_t mumps_info[80];
    double mumps_rinfo[40];
    int64_t pardiso_error;
    int64_t pardiso_IPARM[64];
    double pardiso_DPARM[64];
    int64_t mkl_pardiso_error;
    int64_t mkl_pardiso_IPARM[64];
    int64_t pastix_info;
    int64_t wsmp_error;
    int64_t wsmp_iparm[64];
    double wsmp_dparm[64];
    int64_t mpi_ierr;
    int64_t lapack_error;
};
struct sils_ainfo_type_s_64 {
    int64_t flag;
    int64_t more;
    int64_t nsteps;
    int64_t nrltot;
    int64_t nirtot;
    int64_t nrlnec;
    int64_t nirnec;
    int64_t nrladu;
    int64_t niradu;
    int64_t ncmpa;
    int64_t oor;
    int64_t dup;
    int64_t maxfrt;
    int64_t stat;
    int64_t faulty;
    float opsa;
    float opse;
};
struct sils_finfo_type_s_64 {
    int64_t flag;
    int64_t more;
    int64_t maxfrt;
    int64_t nebdu;
    int64_t nrlbdu;
    int64_t nirbdu;
    int64_t nrltot;
    int64_t nirtot;
    int64_t nrlnec;
    int64_t nirnec;
    int64_t ncmpbr;
    int64_t ncmpbi;
    int64_t ntwo;
    int64_t neig;
    int64_t delay;
    int64_t signc;
    int64_t nstatic;
    int64_t modstep;
    int64_t rank;
    int64_t stat;
    int64_t faulty;
    int64_t step;
    float opsa;
    float opse;
    float opsb;
    float maxchange;
    float smin;
    float smax;
};
struct sils_sinfo_type_s_64 {
    int64_t flag;
    int64_t stat;
    float cond;
    float cond2;
    float berr;
    float berr2;
    float error;
};
struct ma57_ainfo_d_s_64 {
    float opsa;
    float opse;
    int64_t flag;
    int64_t more;
    int64_t nsteps;
    int64_t nrltot;
    int64_t nirtot;
    int64_t nrlnec;
    int64_t nirnec;
    int64_t nrladu;
    int64_t niradu;
    int64_t ncmpa;
    int64_t ordering;
    int64_t oor;
    int64_t dup;
    int64_t maxfrt;
    int64_t stat;
    int64_t ispare[5];
    float rspare[10];
};
struct ma57_finfo_d_s_64 {
    float opsa;
    float opse;
    float opsb;
    float maxchange;
    float smin;
    float smax;
    int64_t flag;
    int64_t more;
    int64_t maxfrt;
    int64_t nebdu;
    int64_t nrlbdu;
    int64_t nirbdu;
    int64_t nrltot;
    int64_t nirtot;
    int64_t nrlnec;
    int64_t nirnec;
    int64_t ncmpbr;
    int64_t ncmpbi;
    int64_t ntwo;
    int64_t neig;
    int64_t delay;
    int64_t signc;
    int64_t static_;
    int64_t modstep;
    int64_t rank;
    int64_t stat;
    int64_t ispare[5];
    float rspare[10];
};
struct ma57_sinfo_d_s_64 {
    float cond;
    float cond2;
    float berr;
    float berr2;
    float error;
    int64_t flag;
    int64_t stat;
    int64_t ispare[5];
    float rspare[10];
};
struct ma77_info_d_s_64 {
    float detlog;
    int64_t detsign;
    int64_t flag;
    int64_t iostat;
    int64_t matrix_dup;
    int64_t matrix_rank;
    int64_t matrix_outrange;
    int64_t maxdepth;
    int64_t maxfront;
    int64_t minstore;
    int64_t ndelay;
    int64_t nfactor;
    int64_t nflops;
    int64_t niter;
    int64_t nsup;
    int64_t num_neg;
    int64_t num_nothresh;
    int64_t num_perturbed;
    int64_t ntwo;
    int64_t stat;
    int64_t index[4];
    int64_t nio_read[2];
    int64_t nio_write[2];
    int64_t nwd_read[2];
    int64_t nwd_write[2];
    int64_t num_file[4];
    int64_t storage[4];
    int64_t tree_nodes;
    int64_t unit_restart;
    int64_t unused;
    float usmall;
    int64_t ispare[5];
    int64_t lspare[5];
    float rspare[5];
};
struct ma86_info_d_s_64 {
    float detlog;
    int64_t detsign;
    int64_t flag;
    int64_t matrix_rank;
    int64_t maxdepth;
    int64_t num_delay;
    int64_t num_factor;
    int64_t num_flops;
    int64_t num_neg;
    int64_t num_nodes;
    int64_t num_nothresh;
    int64_t num_perturbed;
    int64_t num_two;
    int64_t pool_size;
    int64_t stat;
    float usmall;
};
struct ma87_info_d_s_64 {
    float detlog;
    int64_t flag;
    int64_t maxdepth;
    int64_t num_factor;
    int64_t num_flops;
    int64_t num_nodes;
    int64_t pool_size;
    int64_t stat;
    int64_t num_zero;
    char unused[40];
};
struct ma97_info_d_s_64 {
    int64_t flag;
    int64_t flag68;
    int64_t flag77;
    int64_t matrix_dup;
    int64_t matrix_rank;
    int64_t matrix_outrange;
    int64_t matrix_missing_diag;
    int64_t maxdepth;
    int64_t maxfront;
    int64_t num_delay;
    int64_t num_factor;
    int64_t num_flops;
    int64_t num_neg;
    int64_t num_sup;
    int64_t num_two;
    int64_t ordering;
    int64_t stat;
    int64_t maxsupernode;
    int64_t ispare[4];
    float rspare[10];
};
struct mc64_info_d_s_64 {
    int64_t flag;
    int64_t more;
    int64_t strucrank;
    int64_t stat;
};
struct mc68_info_i_s_64 {
    int64_t flag;
    int64_t iostat;
    int64_t stat;
    int64_t out_range;
    int64_t duplicate;
    int64_t n_compressions;
    int64_t n_zero_eigs;
    int64_t l_workspace;
    int64_t zb01_info;
    int64_t n_dense_rows;
};
#if !defined(GALAHAD_ABI_4_1)
struct nodend_time_type_s_64 {
    float total;
    float metis;
    float clock_total;
    float clock_metis;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct nodend_inform_type_s_64 {
    int64_t status;
    int64_t alloc_status;
    char bad_alloc[81];
    char version[4];
    struct nodend_time_type_s_64 time;
};
#endif
#if defined(GALAHAD_ABI_5_5_3)
struct slblt_inform_type_s_64 {
    int64_t flag;
    int64_t matrix_dup;
    int64_t matrix_missing_diag;
    int64_t matrix_outrange;
    int64_t matrix_rank;
    int64_t maxdepth;
    int64_t maxfront;
    int64_t maxsupernode;
    int64_t num_delay;
    int64_t num_factor;
    int64_t num_flops;
    int64_t num_neg;
    int64_t num_sup;
    int64_t num_two;
    int64_t stat;
    struct nodend_inform_type_s_64 nodend_inform;
    int64_t not_first_pass;
    int64_t not_second_pass;
    int64_t nparts;
    int64_t flops;
};
#endif
#if defined(GALAHAD_ABI_5_2)
struct ssids_inform_type_s_64 {
    int64_t flag;
    int64_t matrix_dup;
    int64_t matrix_missing_diag;
    int64_t matrix_outrange;
    int64_t matrix_rank;
    int64_t maxdepth;
    int64_t maxfront;
    int64_t maxsupernode;
    int64_t num_delay;
    int64_t num_factor;
    int64_t num_flops;
    int64_t num_neg;
    int64_t num_sup;
    int64_t num_two;
    int64_t stat;
    int64_t cuda_error;
    int64_t cublas_error;
    struct nodend_inform_type_s_64 nodend_inform;
    int64_t not_first_pass;
    int64_t not_second_pass;
    int64_t nparts;
    int64_t cpu_flops;
    int64_t gpu_flops;
};
#endif
#if defined(GALAHAD_ABI_4_1)
struct spral_ssids_inform_s_64 {
    int64_t flag;
    int64_t matrix_dup;
    int64_t matrix_missing_diag;
    int64_t matrix_outrange;
    int64_t matrix_rank;
    int64_t maxdepth;
    int64_t maxfront;
    int64_t maxsupernode;
    int64_t num_delay;
    int64_t num_factor;
    int64_t num_flops;
    int64_t num_neg;
    int64_t num_sup;
    int64_t num_two;
    int64_t stat;
    int64_t cuda_error;
    int64_t cublas_error;
    int64_t not_first_pass;
    int64_t not_second_pass;
    int64_t nparts;
    int64_t cpu_flops;
    int64_t gpu_flops;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct nodend_control_type_s_64 {
    bool f_indexing;
    char version[31];
    int64_t error;
    int64_t out;
    int64_t print_level;
    bool no_metis_4_use_5_instead;
    char prefix[31];
    int64_t metis4_ptype;
    int64_t metis4_ctype;
    int64_t metis4_itype;
    int64_t metis4_rtype;
    int64_t metis4_dbglvl;
    int64_t metis4_oflags;
    int64_t metis4_pfactor;
    int64_t metis4_nseps;
    int64_t metis5_ptype;
    int64_t metis5_objtype;
    int64_t metis5_ctype;
    int64_t metis5_iptype;
    int64_t metis5_rtype;
    int64_t metis5_dbglvl;
    int64_t metis5_niter;
    int64_t metis5_ncuts;
    int64_t metis5_seed;
    int64_t metis5_no2hop;
    int64_t metis5_minconn;
    int64_t metis5_contig;
    int64_t metis5_compress;
    int64_t metis5_ccorder;
    int64_t metis5_pfactor;
    int64_t metis5_nseps;
    int64_t metis5_ufactor;
    int64_t metis5_niparts;
    int64_t metis5_ondisk;
    int64_t metis5_dropedges;
    int64_t metis5_twohop;
    int64_t metis5_fast;
};
#endif
struct sls_control_type_s_64 {
    bool f_indexing;
    int64_t error;
    int64_t warning;
    int64_t out;
    int64_t statistics;
    int64_t print_level;
    int64_t print_level_solver;
    int64_t bits;
    int64_t block_size_kernel;
    int64_t block_size_elimination;
    int64_t blas_block_size_factorize;
    int64_t blas_block_size_solve;
    int64_t node_amalgamation;
    int64_t initial_pool_size;
    int64_t min_real_factor_size;
    int64_t min_integer_factor_size;
    int64_t max_real_factor_size;
    int64_t max_integer_factor_size;
    int64_t max_in_core_store;
    float array_increase_factor;
    float array_decrease_factor;
    int64_t pivot_control;
    int64_t ordering;
    int64_t full_row_threshold;
    int64_t row_search_indefinite;
    int64_t scaling;
    int64_t scale_maxit;
    float scale_thresh;
    float relative_pivot_tolerance;
    float minimum_pivot_tolerance;
    float absolute_pivot_tolerance;
    float zero_tolerance;
    float zero_pivot_tolerance;
    float negative_pivot_tolerance;
    float static_pivot_tolerance;
    float static_level_switch;
    float consistency_tolerance;
    int64_t max_iterative_refinements;
    float acceptable_residual_relative;
    float acceptable_residual_absolute;
    bool multiple_rhs;
    bool generate_matrix_file;
    int64_t matrix_file_device;
    char matrix_file_name[31];
    char out_of_core_directory[401];
    char out_of_core_integer_factor_file[401];
    char out_of_core_real_factor_file[401];
    char out_of_core_real_work_file[401];
    char out_of_core_indefinite_file[401];
    char out_of_core_restart_file[501];
    char prefix[31];
#if !defined(GALAHAD_ABI_4_1)
    struct nodend_control_type_s_64 nodend_control;
#endif
};
struct sls_time_type_s_64 {
    float total;
    float analyse;
    float factorize;
    float solve;
    float order_external;
    float analyse_external;
    float factorize_external;
    float solve_external;
    float clock_total;
    float clock_analyse;
    float clock_factorize;
    float clock_solve;
    float clock_order_external;
    float clock_analyse_external;
    float clock_factorize_external;
    float clock_solve_external;
};
struct sls_inform_type_s_64 {
    int64_t status;
    int64_t alloc_status;
    char bad_alloc[81];
    int64_t more_info;
    int64_t entries;
    int64_t out_of_range;
    int64_t duplicates;
    int64_t upper;
    int64_t missing_diagonals;
    int64_t max_depth_assembly_tree;
    int64_t nodes_assembly_tree;
    int64_t real_size_desirable;
    int64_t integer_size_desirable;
    int64_t real_size_necessary;
    int64_t integer_size_necessary;
    int64_t real_size_factors;
    int64_t integer_size_factors;
    int64_t entries_in_factors;
    int64_t max_task_pool_size;
    int64_t max_front_size;
    int64_t compresses_real;
    int64_t compresses_integer;
    int64_t two_by_two_pivots;
    int64_t semi_bandwidth;
    int64_t delayed_pivots;
    int64_t pivot_sign_changes;
    int64_t static_pivots;
    int64_t first_modified_pivot;
    int64_t rank;
    int64_t negative_eigenvalues;
    int64_t num_zero;
    int64_t iterative_refinements;
    int64_t flops_assembly;
    int64_t flops_elimination;
    int64_t flops_blas;
    float largest_modified_pivot;
    float minimum_scaling_factor;
    float maximum_scaling_factor;
    float condition_number_1;
    float condition_number_2;
    float backward_error_1;
    float backward_error_2;
    float forward_error;
    bool alternative;
    char solver[21];
    struct sls_time_type_s_64 time;
    struct sils_ainfo_type_s_64 sils_ainfo;
    struct sils_finfo_type_s_64 sils_finfo;
    struct sils_sinfo_type_s_64 sils_sinfo;
    struct ma57_ainfo_d_s_64 ma57_ainfo_d_s_64;
    struct ma57_finfo_d_s_64 ma57_finfo_d_s_64;
    struct ma57_sinfo_d_s_64 ma57_sinfo_d_s_64;
    struct ma77_info_d_s_64 ma77_info_d_s_64;
    struct ma86_info_d_s_64 ma86_info_d_s_64;
    struct ma87_info_d_s_64 ma87_info_d_s_64;
    struct ma97_info_d_s_64 ma97_info_d_s_64;
#if defined(GALAHAD_ABI_5_5_3)
    struct slblt_inform_type_s_64 slblt_inform;
#endif
#if defined(GALAHAD_ABI_5_2)
    struct ssids_inform_type_s_64 ssids_inform;
#endif
#if defined(GALAHAD_ABI_4_1)
    struct spral_ssids_inform_s_64 ssids_inform;
#endif
#if !defined(GALAHAD_ABI_4_1)
    struct nodend_inform_type_s_64 nodend_inform;
#endif
    int64_t mc61_info[10];
    float mc61_rinfo[15];
    struct mc64_info_d_s_64 mc64_info_d_s_64;
    struct mc68_info_i_s_64 mc68_info_i_s_64;
    int64_t mc77_info[10];
    float mc77_rinfo[10];
    int64_t mumps_error;
    int64_t mumps_info[80];
    float mumps_rinfo[40];
    int64_t pardiso_error;
    int64_t pardiso_IPARM[64];
    float pardiso_DPARM[64];
    int64_t mkl_pardiso_error;
    int64_t mkl_pardiso_IPARM[64];
    int64_t pastix_info;
    int64_t wsmp_error;
    int64_t wsmp_iparm[64];
    float wsmp_dparm[64];
    int64_t mpi_ierr;
    int64_t lapack_error;
};
#ifdef QUAD_REALS_EXIST
struct sils_ainfo_type_q {
    int32_t flag;
    int32_t more;
    int32_t nsteps;
    int32_t nrltot;
    int32_t nirtot;
    int32_t nrlnec;
    int32_t nirnec;
    int32_t nrladu;
    int32_t niradu;
    int32_t ncmpa;
    int32_t oor;
    int32_t dup;
    int32_t maxfrt;
    int32_t stat;
    int32_t faulty;
    GALAHAD_FLOAT128 opsa;
    GALAHAD_FLOAT128 opse;
};
struct sils_finfo_type_q {
    int32_t flag;
    int32_t more;
    int32_t maxfrt;
    int32_t nebdu;
    int32_t nrlbdu;
    int32_t nirbdu;
    int32_t nrltot;
    int32_t nirtot;
    int32_t nrlnec;
    int32_t nirnec;
    int32_t ncmpbr;
    int32_t ncmpbi;
    int32_t ntwo;
    int32_t neig;
    int32_t delay;
    int32_t signc;
    int32_t nstatic;
    int32_t modstep;
    int32_t rank;
    int32_t stat;
    int32_t faulty;
    int32_t step;
    GALAHAD_FLOAT128 opsa;
    GALAHAD_FLOAT128 opse;
    GALAHAD_FLOAT128 opsb;
    GALAHAD_FLOAT128 maxchange;
    GALAHAD_FLOAT128 smin;
    GALAHAD_FLOAT128 smax;
};
struct sils_sinfo_type_q {
    int32_t flag;
    int32_t stat;
    GALAHAD_FLOAT128 cond;
    GALAHAD_FLOAT128 cond2;
    GALAHAD_FLOAT128 berr;
    GALAHAD_FLOAT128 berr2;
    GALAHAD_FLOAT128 error;
};
struct ma57_ainfo_d_q {
    GALAHAD_FLOAT128 opsa;
    GALAHAD_FLOAT128 opse;
    int32_t flag;
    int32_t more;
    int32_t nsteps;
    int32_t nrltot;
    int32_t nirtot;
    int32_t nrlnec;
    int32_t nirnec;
    int32_t nrladu;
    int32_t niradu;
    int32_t ncmpa;
    int32_t ordering;
    int32_t oor;
    int32_t dup;
    int32_t maxfrt;
    int32_t stat;
    int32_t ispare[5];
    GALAHAD_FLOAT128 rspare[10];
};
struct ma57_finfo_d_q {
    GALAHAD_FLOAT128 opsa;
    GALAHAD_FLOAT128 opse;
    GALAHAD_FLOAT128 opsb;
    GALAHAD_FLOAT128 maxchange;
    GALAHAD_FLOAT128 smin;
    GALAHAD_FLOAT128 smax;
    int32_t flag;
    int32_t more;
    int32_t maxfrt;
    int32_t nebdu;
    int32_t nrlbdu;
    int32_t nirbdu;
    int32_t nrltot;
    int32_t nirtot;
    int32_t nrlnec;
    int32_t nirnec;
    int32_t ncmpbr;
    int32_t ncmpbi;
    int32_t ntwo;
    int32_t neig;
    int32_t delay;
    int32_t signc;
    int32_t static_;
    int32_t modstep;
    int32_t rank;
    int32_t stat;
    int32_t ispare[5];
    GALAHAD_FLOAT128 rspare[10];
};
struct ma57_sinfo_d_q {
    GALAHAD_FLOAT128 cond;
    GALAHAD_FLOAT128 cond2;
    GALAHAD_FLOAT128 berr;
    GALAHAD_FLOAT128 berr2;
    GALAHAD_FLOAT128 error;
    int32_t flag;
    int32_t stat;
    int32_t ispare[5];
    GALAHAD_FLOAT128 rspare[10];
};
struct ma77_info_d_q {
    GALAHAD_FLOAT128 detlog;
    int32_t detsign;
    int32_t flag;
    int32_t iostat;
    int32_t matrix_dup;
    int32_t matrix_rank;
    int32_t matrix_outrange;
    int32_t maxdepth;
    int32_t maxfront;
    int64_t minstore;
    int32_t ndelay;
    int64_t nfactor;
    int64_t nflops;
    int32_t niter;
    int32_t nsup;
    int32_t num_neg;
    int32_t num_nothresh;
    int32_t num_perturbed;
    int32_t ntwo;
    int32_t stat;
    int32_t index[4];
    int64_t nio_read[2];
    int64_t nio_write[2];
    int64_t nwd_read[2];
    int64_t nwd_write[2];
    int32_t num_file[4];
    int64_t storage[4];
    int32_t tree_nodes;
    int32_t unit_restart;
    int32_t unused;
    GALAHAD_FLOAT128 usmall;
    int32_t ispare[5];
    int64_t lspare[5];
    GALAHAD_FLOAT128 rspare[5];
};
struct ma86_info_d_q {
    GALAHAD_FLOAT128 detlog;
    int32_t detsign;
    int32_t flag;
    int32_t matrix_rank;
    int32_t maxdepth;
    int32_t num_delay;
    int64_t num_factor;
    int64_t num_flops;
    int32_t num_neg;
    int32_t num_nodes;
    int32_t num_nothresh;
    int32_t num_perturbed;
    int32_t num_two;
    int32_t pool_size;
    int32_t stat;
    GALAHAD_FLOAT128 usmall;
};
struct ma87_info_d_q {
    GALAHAD_FLOAT128 detlog;
    int32_t flag;
    int32_t maxdepth;
    int64_t num_factor;
    int64_t num_flops;
    int32_t num_nodes;
    int32_t pool_size;
    int32_t stat;
    int32_t num_zero;
    char unused[40];
};
struct ma97_info_d_q {
    int32_t flag;
    int32_t flag68;
    int32_t flag77;
    int32_t matrix_dup;
    int32_t matrix_rank;
    int32_t matrix_outrange;
    int32_t matrix_missing_diag;
    int32_t maxdepth;
    int32_t maxfront;
    int32_t num_delay;
    int64_t num_factor;
    int64_t num_flops;
    int32_t num_neg;
    int32_t num_sup;
    int32_t num_two;
    int32_t ordering;
    int32_t stat;
    int32_t maxsupernode;
    int32_t ispare[4];
    GALAHAD_FLOAT128 rspare[10];
};
struct mc64_info_d_q {
    int32_t flag;
    int32_t more;
    int32_t strucrank;
    int32_t stat;
};
struct mc68_info_i_q {
    int32_t flag;
    int32_t iostat;
    int32_t stat;
    int32_t out_range;
    int32_t duplicate;
    int32_t n_compressions;
    int32_t n_zero_eigs;
    int64_t l_workspace;
    int32_t zb01_info;
    int32_t n_dense_rows;
};
#if !defined(GALAHAD_ABI_4_1)
struct nodend_time_type_q {
    GALAHAD_FLOAT128 total;
    GALAHAD_FLOAT128 metis;
    GALAHAD_FLOAT128 clock_total;
    GALAHAD_FLOAT128 clock_metis;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct nodend_inform_type_q {
    int32_t status;
    int32_t alloc_status;
    char bad_alloc[81];
    char version[4];
    struct nodend_time_type_q time;
};
#endif
#if defined(GALAHAD_ABI_5_5_3)
struct slblt_inform_type_q {
    int32_t flag;
    int32_t matrix_dup;
    int32_t matrix_missing_diag;
    int32_t matrix_outrange;
    int32_t matrix_rank;
    int32_t maxdepth;
    int32_t maxfront;
    int32_t maxsupernode;
    int32_t num_delay;
    int64_t num_factor;
    int64_t num_flops;
    int32_t num_neg;
    int32_t num_sup;
    int32_t num_two;
    int32_t stat;
    struct nodend_inform_type_q nodend_inform;
    int32_t not_first_pass;
    int32_t not_second_pass;
    int32_t nparts;
    int64_t flops;
};
#endif
#if defined(GALAHAD_ABI_5_2)
struct ssids_inform_type_q {
    int32_t flag;
    int32_t matrix_dup;
    int32_t matrix_missing_diag;
    int32_t matrix_outrange;
    int32_t matrix_rank;
    int32_t maxdepth;
    int32_t maxfront;
    int32_t maxsupernode;
    int32_t num_delay;
    int64_t num_factor;
    int64_t num_flops;
    int32_t num_neg;
    int32_t num_sup;
    int32_t num_two;
    int32_t stat;
    int32_t cuda_error;
    int32_t cublas_error;
    struct nodend_inform_type_q nodend_inform;
    int32_t not_first_pass;
    int32_t not_second_pass;
    int32_t nparts;
    int64_t cpu_flops;
    int64_t gpu_flops;
};
#endif
#if defined(GALAHAD_ABI_4_1)
struct spral_ssids_inform_q {
    int32_t flag;
    int32_t matrix_dup;
    int32_t matrix_missing_diag;
    int32_t matrix_outrange;
    int32_t matrix_rank;
    int32_t maxdepth;
    int32_t maxfront;
    int32_t maxsupernode;
    int32_t num_delay;
    int64_t num_factor;
    int64_t num_flops;
    int32_t num_neg;
    int32_t num_sup;
    int32_t num_two;
    int32_t stat;
    int32_t cuda_error;
    int32_t cublas_error;
    int32_t not_first_pass;
    int32_t not_second_pass;
    int32_t nparts;
    int64_t cpu_flops;
    int64_t gpu_flops;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct nodend_control_type_q {
    bool f_indexing;
    char version[31];
    int32_t error;
    int32_t out;
    int32_t print_level;
    bool no_metis_4_use_5_instead;
    char prefix[31];
    int32_t metis4_ptype;
    int32_t metis4_ctype;
    int32_t metis4_itype;
    int32_t metis4_rtype;
    int32_t metis4_dbglvl;
    int32_t metis4_oflags;
    int32_t metis4_pfactor;
    int32_t metis4_nseps;
    int32_t metis5_ptype;
    int32_t metis5_objtype;
    int32_t metis5_ctype;
    int32_t metis5_iptype;
    int32_t metis5_rtype;
    int32_t metis5_dbglvl;
    int32_t metis5_niter;
    int32_t metis5_ncuts;
    int32_t metis5_seed;
    int32_t metis5_no2hop;
    int32_t metis5_minconn;
    int32_t metis5_contig;
    int32_t metis5_compress;
    int32_t metis5_ccorder;
    int32_t metis5_pfactor;
    int32_t metis5_nseps;
    int32_t metis5_ufactor;
    int32_t metis5_niparts;
    int32_t metis5_ondisk;
    int32_t metis5_dropedges;
    int32_t metis5_twohop;
    int32_t metis5_fast;
};
#endif
struct sls_control_type_q {
    bool f_indexing;
    int32_t error;
    int32_t warning;
    int32_t out;
    int32_t statistics;
    int32_t print_level;
    int32_t print_level_solver;
    int32_t bits;
    int32_t block_size_kernel;
    int32_t block_size_elimination;
    int32_t blas_block_size_factorize;
    int32_t blas_block_size_solve;
    int32_t node_amalgamation;
    int32_t initial_pool_size;
    int32_t min_real_factor_size;
    int32_t min_integer_factor_size;
    int64_t max_real_factor_size;
    int64_t max_integer_factor_size;
    int64_t max_in_core_store;
    GALAHAD_FLOAT128 array_increase_factor;
    GALAHAD_FLOAT128 array_decrease_factor;
    int32_t pivot_control;
    int32_t ordering;
    int32_t full_row_threshold;
    int32_t row_search_indefinite;
    int32_t scaling;
    int32_t scale_maxit;
    GALAHAD_FLOAT128 scale_thresh;
    GALAHAD_FLOAT128 relative_pivot_tolerance;
    GALAHAD_FLOAT128 minimum_pivot_tolerance;
    GALAHAD_FLOAT128 absolute_pivot_tolerance;
    GALAHAD_FLOAT128 zero_tolerance;
    GALAHAD_FLOAT128 zero_pivot_tolerance;
    GALAHAD_FLOAT128 negative_pivot_tolerance;
    GALAHAD_FLOAT128 static_pivot_tolerance;
    GALAHAD_FLOAT128 static_level_switch;
    GALAHAD_FLOAT128 consistency_tolerance;
    int32_t max_iterative_refinements;
    GALAHAD_FLOAT128 acceptable_residual_relative;
    GALAHAD_FLOAT128 acceptable_residual_absolute;
    bool multiple_rhs;
    bool generate_matrix_file;
    int32_t matrix_file_device;
    char matrix_file_name[31];
    char out_of_core_directory[401];
    char out_of_core_integer_factor_file[401];
    char out_of_core_real_factor_file[401];
    char out_of_core_real_work_file[401];
    char out_of_core_indefinite_file[401];
    char out_of_core_restart_file[501];
    char prefix[31];
#if !defined(GALAHAD_ABI_4_1)
    struct nodend_control_type_q nodend_control;
#endif
};
struct sls_time_type_q {
    GALAHAD_FLOAT128 total;
    GALAHAD_FLOAT128 analyse;
    GALAHAD_FLOAT128 factorize;
    GALAHAD_FLOAT128 solve;
    GALAHAD_FLOAT128 order_external;
    GALAHAD_FLOAT128 analyse_external;
    GALAHAD_FLOAT128 factorize_external;
    GALAHAD_FLOAT128 solve_external;
    GALAHAD_FLOAT128 clock_total;
    GALAHAD_FLOAT128 clock_analyse;
    GALAHAD_FLOAT128 clock_factorize;
    GALAHAD_FLOAT128 clock_solve;
    GALAHAD_FLOAT128 clock_order_external;
    GALAHAD_FLOAT128 clock_analyse_external;
    GALAHAD_FLOAT128 clock_factorize_external;
    GALAHAD_FLOAT128 clock_solve_external;
};
struct sls_inform_type_q {
    int32_t status;
    int32_t alloc_status;
    char bad_alloc[81];
    int32_t more_info;
    int32_t entries;
    int32_t out_of_range;
    int32_t duplicates;
    int32_t upper;
    int32_t missing_diagonals;
    int32_t max_depth_assembly_tree;
    int32_t nodes_assembly_tree;
    int64_t real_size_desirable;
    int64_t integer_size_desirable;
    int64_t real_size_necessary;
    int64_t integer_size_necessary;
    int64_t real_size_factors;
    int64_t integer_size_factors;
    int64_t entries_in_factors;
    int32_t max_task_pool_size;
    int32_t max_front_size;
    int32_t compresses_real;
    int32_t compresses_integer;
    int32_t two_by_two_pivots;
    int32_t semi_bandwidth;
    int32_t delayed_pivots;
    int32_t pivot_sign_changes;
    int32_t static_pivots;
    int32_t first_modified_pivot;
    int32_t rank;
    int32_t negative_eigenvalues;
    int32_t num_zero;
    int32_t iterative_refinements;
    int64_t flops_assembly;
    int64_t flops_elimination;
    int64_t flops_blas;
    GALAHAD_FLOAT128 largest_modified_pivot;
    GALAHAD_FLOAT128 minimum_scaling_factor;
    GALAHAD_FLOAT128 maximum_scaling_factor;
    GALAHAD_FLOAT128 condition_number_1;
    GALAHAD_FLOAT128 condition_number_2;
    GALAHAD_FLOAT128 backward_error_1;
    GALAHAD_FLOAT128 backward_error_2;
    GALAHAD_FLOAT128 forward_error;
    bool alternative;
    char solver[21];
    struct sls_time_type_q time;
    struct sils_ainfo_type_q sils_ainfo;
    struct sils_finfo_type_q sils_finfo;
    struct sils_sinfo_type_q sils_sinfo;
    struct ma57_ainfo_d_q ma57_ainfo_d_q;
    struct ma57_finfo_d_q ma57_finfo_d_q;
    struct ma57_sinfo_d_q ma57_sinfo_d_q;
    struct ma77_info_d_q ma77_info_d_q;
    struct ma86_info_d_q ma86_info_d_q;
    struct ma87_info_d_q ma87_info_d_q;
    struct ma97_info_d_q ma97_info_d_q;
#if defined(GALAHAD_ABI_5_5_3)
    struct slblt_inform_type_q slblt_inform;
#endif
#if defined(GALAHAD_ABI_5_2)
    struct ssids_inform_type_q ssids_inform;
#endif
#if defined(GALAHAD_ABI_4_1)
    struct spral_ssids_inform_q ssids_inform;
#endif
#if !defined(GALAHAD_ABI_4_1)
    struct nodend_inform_type_q nodend_inform;
#endif
    int32_t mc61_info[10];
    GALAHAD_FLOAT128 mc61_rinfo[15];
    struct mc64_info_d_q mc64_info_d_q;
    struct mc68_info_i_q mc68_info_i_q;
    int32_t mc77_info[10];
    GALAHAD_FLOAT128 mc77_rinfo[10];
    int32_t mumps_error;
    int32_t mumps_info[80];
    GALAHAD_FLOAT128 mumps_rinfo[40];
    int32_t pardiso_error;
    int32_t pardiso_IPARM[64];
    GALAHAD_FLOAT128 pardiso_DPARM[64];
    int32_t mkl_pardiso_error;
    int32_t mkl_pardiso_IPARM[64];
    int32_t pastix_info;
    int32_t wsmp_error;
    int32_t wsmp_iparm[64];
    GALAHAD_FLOAT128 wsmp_dparm[64];
    int32_t mpi_ierr;
    int32_t lapack_error;
};
#endif
#ifdef QUAD_REALS_EXIST
struct sils_ainfo_type_q_64 {
    int64_t flag;
    int64_t more;
    int64_t nsteps;
    int64_t nrltot;
    int64_t nirtot;
    int64_t nrlnec;
    int64_t nirnec;
    int64_t nrladu;
    int64_t niradu;
    int64_t ncmpa;
    int64_t oor;
    int64_t dup;
    int64_t maxfrt;
    int64_t stat;
    int64_t faulty;
    GALAHAD_FLOAT128 opsa;
    GALAHAD_FLOAT128 opse;
};
struct sils_finfo_type_q_64 {
    int64_t flag;
    int64_t more;
    int64_t maxfrt;
    int64_t nebdu;
    int64_t nrlbdu;
    int64_t nirbdu;
    int64_t nrltot;
    int64_t nirtot;
    int64_t nrlnec;
    int64_t nirnec;
    int64_t ncmpbr;
    int64_t ncmpbi;
    int64_t ntwo;
    int64_t neig;
    int64_t delay;
    int64_t signc;
    int64_t nstatic;
    int64_t modstep;
    int64_t rank;
    int64_t stat;
    int64_t faulty;
    int64_t step;
    GALAHAD_FLOAT128 opsa;
    GALAHAD_FLOAT128 opse;
    GALAHAD_FLOAT128 opsb;
    GALAHAD_FLOAT128 maxchange;
    GALAHAD_FLOAT128 smin;
    GALAHAD_FLOAT128 smax;
};
struct sils_sinfo_type_q_64 {
    int64_t flag;
    int64_t stat;
    GALAHAD_FLOAT128 cond;
    GALAHAD_FLOAT128 cond2;
    GALAHAD_FLOAT128 berr;
    GALAHAD_FLOAT128 berr2;
    GALAHAD_FLOAT128 error;
};
struct ma57_ainfo_d_q_64 {
    GALAHAD_FLOAT128 opsa;
    GALAHAD_FLOAT128 opse;
    int64_t flag;
    int64_t more;
    int64_t nsteps;
    int64_t nrltot;
    int64_t nirtot;
    int64_t nrlnec;
    int64_t nirnec;
    int64_t nrladu;
    int64_t niradu;
    int64_t ncmpa;
    int64_t ordering;
    int64_t oor;
    int64_t dup;
    int64_t maxfrt;
    int64_t stat;
    int64_t ispare[5];
    GALAHAD_FLOAT128 rspare[10];
};
struct ma57_finfo_d_q_64 {
    GALAHAD_FLOAT128 opsa;
    GALAHAD_FLOAT128 opse;
    GALAHAD_FLOAT128 opsb;
    GALAHAD_FLOAT128 maxchange;
    GALAHAD_FLOAT128 smin;
    GALAHAD_FLOAT128 smax;
    int64_t flag;
    int64_t more;
    int64_t maxfrt;
    int64_t nebdu;
    int64_t nrlbdu;
    int64_t nirbdu;
    int64_t nrltot;
    int64_t nirtot;
    int64_t nrlnec;
    int64_t nirnec;
    int64_t ncmpbr;
    int64_t ncmpbi;
    int64_t ntwo;
    int64_t neig;
    int64_t delay;
    int64_t signc;
    int64_t static_;
    int64_t modstep;
    int64_t rank;
    int64_t stat;
    int64_t ispare[5];
    GALAHAD_FLOAT128 rspare[10];
};
struct ma57_sinfo_d_q_64 {
    GALAHAD_FLOAT128 cond;
    GALAHAD_FLOAT128 cond2;
    GALAHAD_FLOAT128 berr;
    GALAHAD_FLOAT128 berr2;
    GALAHAD_FLOAT128 error;
    int64_t flag;
    int64_t stat;
    int64_t ispare[5];
    GALAHAD_FLOAT128 rspare[10];
};
struct ma77_info_d_q_64 {
    GALAHAD_FLOAT128 detlog;
    int64_t detsign;
    int64_t flag;
    int64_t iostat;
    int64_t matrix_dup;
    int64_t matrix_rank;
    int64_t matrix_outrange;
    int64_t maxdepth;
    int64_t maxfront;
    int64_t minstore;
    int64_t ndelay;
    int64_t nfactor;
    int64_t nflops;
    int64_t niter;
    int64_t nsup;
    int64_t num_neg;
    int64_t num_nothresh;
    int64_t num_perturbed;
    int64_t ntwo;
    int64_t stat;
    int64_t index[4];
    int64_t nio_read[2];
    int64_t nio_write[2];
    int64_t nwd_read[2];
    int64_t nwd_write[2];
    int64_t num_file[4];
    int64_t storage[4];
    int64_t tree_nodes;
    int64_t unit_restart;
    int64_t unused;
    GALAHAD_FLOAT128 usmall;
    int64_t ispare[5];
    int64_t lspare[5];
    GALAHAD_FLOAT128 rspare[5];
};
struct ma86_info_d_q_64 {
    GALAHAD_FLOAT128 detlog;
    int64_t detsign;
    int64_t flag;
    int64_t matrix_rank;
    int64_t maxdepth;
    int64_t num_delay;
    int64_t num_factor;
    int64_t num_flops;
    int64_t num_neg;
    int64_t num_nodes;
    int64_t num_nothresh;
    int64_t num_perturbed;
    int64_t num_two;
    int64_t pool_size;
    int64_t stat;
    GALAHAD_FLOAT128 usmall;
};
struct ma87_info_d_q_64 {
    GALAHAD_FLOAT128 detlog;
    int64_t flag;
    int64_t maxdepth;
    int64_t num_factor;
    int64_t num_flops;
    int64_t num_nodes;
    int64_t pool_size;
    int64_t stat;
    int64_t num_zero;
    char unused[40];
};
struct ma97_info_d_q_64 {
    int64_t flag;
    int64_t flag68;
    int64_t flag77;
    int64_t matrix_dup;
    int64_t matrix_rank;
    int64_t matrix_outrange;
    int64_t matrix_missing_diag;
    int64_t maxdepth;
    int64_t maxfront;
    int64_t num_delay;
    int64_t num_factor;
    int64_t num_flops;
    int64_t num_neg;
    int64_t num_sup;
    int64_t num_two;
    int64_t ordering;
    int64_t stat;
    int64_t maxsupernode;
    int64_t ispare[4];
    GALAHAD_FLOAT128 rspare[10];
};
struct mc64_info_d_q_64 {
    int64_t flag;
    int64_t more;
    int64_t strucrank;
    int64_t stat;
};
struct mc68_info_i_q_64 {
    int64_t flag;
    int64_t iostat;
    int64_t stat;
    int64_t out_range;
    int64_t duplicate;
    int64_t n_compressions;
    int64_t n_zero_eigs;
    int64_t l_workspace;
    int64_t zb01_info;
    int64_t n_dense_rows;
};
#if !defined(GALAHAD_ABI_4_1)
struct nodend_time_type_q_64 {
    GALAHAD_FLOAT128 total;
    GALAHAD_FLOAT128 metis;
    GALAHAD_FLOAT128 clock_total;
    GALAHAD_FLOAT128 clock_metis;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct nodend_inform_type_q_64 {
    int64_t status;
    int64_t alloc_status;
    char bad_alloc[81];
    char version[4];
    struct nodend_time_type_q_64 time;
};
#endif
#if defined(GALAHAD_ABI_5_5_3)
struct slblt_inform_type_q_64 {
    int64_t flag;
    int64_t matrix_dup;
    int64_t matrix_missing_diag;
    int64_t matrix_outrange;
    int64_t matrix_rank;
    int64_t maxdepth;
    int64_t maxfront;
    int64_t maxsupernode;
    int64_t num_delay;
    int64_t num_factor;
    int64_t num_flops;
    int64_t num_neg;
    int64_t num_sup;
    int64_t num_two;
    int64_t stat;
    struct nodend_inform_type_q_64 nodend_inform;
    int64_t not_first_pass;
    int64_t not_second_pass;
    int64_t nparts;
    int64_t flops;
};
#endif
#if defined(GALAHAD_ABI_5_2)
struct ssids_inform_type_q_64 {
    int64_t flag;
    int64_t matrix_dup;
    int64_t matrix_missing_diag;
    int64_t matrix_outrange;
    int64_t matrix_rank;
    int64_t maxdepth;
    int64_t maxfront;
    int64_t maxsupernode;
    int64_t num_delay;
    int64_t num_factor;
    int64_t num_flops;
    int64_t num_neg;
    int64_t num_sup;
    int64_t num_two;
    int64_t stat;
    int64_t cuda_error;
    int64_t cublas_error;
    struct nodend_inform_type_q_64 nodend_inform;
    int64_t not_first_pass;
    int64_t not_second_pass;
    int64_t nparts;
    int64_t cpu_flops;
    int64_t gpu_flops;
};
#endif
#if defined(GALAHAD_ABI_4_1)
struct spral_ssids_inform_q_64 {
    int64_t flag;
    int64_t matrix_dup;
    int64_t matrix_missing_diag;
    int64_t matrix_outrange;
    int64_t matrix_rank;
    int64_t maxdepth;
    int64_t maxfront;
    int64_t maxsupernode;
    int64_t num_delay;
    int64_t num_factor;
    int64_t num_flops;
    int64_t num_neg;
    int64_t num_sup;
    int64_t num_two;
    int64_t stat;
    int64_t cuda_error;
    int64_t cublas_error;
    int64_t not_first_pass;
    int64_t not_second_pass;
    int64_t nparts;
    int64_t cpu_flops;
    int64_t gpu_flops;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct nodend_control_type_q_64 {
    bool f_indexing;
    char version[31];
    int64_t error;
    int64_t out;
    int64_t print_level;
    bool no_metis_4_use_5_instead;
    char prefix[31];
    int64_t metis4_ptype;
    int64_t metis4_ctype;
    int64_t metis4_itype;
    int64_t metis4_rtype;
    int64_t metis4_dbglvl;
    int64_t metis4_oflags;
    int64_t metis4_pfactor;
    int64_t metis4_nseps;
    int64_t metis5_ptype;
    int64_t metis5_objtype;
    int64_t metis5_ctype;
    int64_t metis5_iptype;
    int64_t metis5_rtype;
    int64_t metis5_dbglvl;
    int64_t metis5_niter;
    int64_t metis5_ncuts;
    int64_t metis5_seed;
    int64_t metis5_no2hop;
    int64_t metis5_minconn;
    int64_t metis5_contig;
    int64_t metis5_compress;
    int64_t metis5_ccorder;
    int64_t metis5_pfactor;
    int64_t metis5_nseps;
    int64_t metis5_ufactor;
    int64_t metis5_niparts;
    int64_t metis5_ondisk;
    int64_t metis5_dropedges;
    int64_t metis5_twohop;
    int64_t metis5_fast;
};
#endif
struct sls_control_type_q_64 {
    bool f_indexing;
    int64_t error;
    int64_t warning;
    int64_t out;
    int64_t statistics;
    int64_t print_level;
    int64_t print_level_solver;
    int64_t bits;
    int64_t block_size_kernel;
    int64_t block_size_elimination;
    int64_t blas_block_size_factorize;
    int64_t blas_block_size_solve;
    int64_t node_amalgamation;
    int64_t initial_pool_size;
    int64_t min_real_factor_size;
    int64_t min_integer_factor_size;
    int64_t max_real_factor_size;
    int64_t max_integer_factor_size;
    int64_t max_in_core_store;
    GALAHAD_FLOAT128 array_increase_factor;
    GALAHAD_FLOAT128 array_decrease_factor;
    int64_t pivot_control;
    int64_t ordering;
    int64_t full_row_threshold;
    int64_t row_search_indefinite;
    int64_t scaling;
    int64_t scale_maxit;
    GALAHAD_FLOAT128 scale_thresh;
    GALAHAD_FLOAT128 relative_pivot_tolerance;
    GALAHAD_FLOAT128 minimum_pivot_tolerance;
    GALAHAD_FLOAT128 absolute_pivot_tolerance;
    GALAHAD_FLOAT128 zero_tolerance;
    GALAHAD_FLOAT128 zero_pivot_tolerance;
    GALAHAD_FLOAT128 negative_pivot_tolerance;
    GALAHAD_FLOAT128 static_pivot_tolerance;
    GALAHAD_FLOAT128 static_level_switch;
    GALAHAD_FLOAT128 consistency_tolerance;
    int64_t max_iterative_refinements;
    GALAHAD_FLOAT128 acceptable_residual_relative;
    GALAHAD_FLOAT128 acceptable_residual_absolute;
    bool multiple_rhs;
    bool generate_matrix_file;
    int64_t matrix_file_device;
    char matrix_file_name[31];
    char out_of_core_directory[401];
    char out_of_core_integer_factor_file[401];
    char out_of_core_real_factor_file[401];
    char out_of_core_real_work_file[401];
    char out_of_core_indefinite_file[401];
    char out_of_core_restart_file[501];
    char prefix[31];
#if !defined(GALAHAD_ABI_4_1)
    struct nodend_control_type_q_64 nodend_control;
#endif
};
struct sls_time_type_q_64 {
    GALAHAD_FLOAT128 total;
    GALAHAD_FLOAT128 analyse;
    GALAHAD_FLOAT128 factorize;
    GALAHAD_FLOAT128 solve;
    GALAHAD_FLOAT128 order_external;
    GALAHAD_FLOAT128 analyse_external;
    GALAHAD_FLOAT128 factorize_external;
    GALAHAD_FLOAT128 solve_external;
    GALAHAD_FLOAT128 clock_total;
    GALAHAD_FLOAT128 clock_analyse;
    GALAHAD_FLOAT128 clock_factorize;
    GALAHAD_FLOAT128 clock_solve;
    GALAHAD_FLOAT128 clock_order_external;
    GALAHAD_FLOAT128 clock_analyse_external;
    GALAHAD_FLOAT128 clock_factorize_external;
    GALAHAD_FLOAT128 clock_solve_external;
};
struct sls_inform_type_q_64 {
    int64_t status;
    int64_t alloc_status;
    char bad_alloc[81];
    int64_t more_info;
    int64_t entries;
    int64_t out_of_range;
    int64_t duplicates;
    int64_t upper;
    int64_t missing_diagonals;
    int64_t max_depth_assembly_tree;
    int64_t nodes_assembly_tree;
    int64_t real_size_desirable;
    int64_t integer_size_desirable;
    int64_t real_size_necessary;
    int64_t integer_size_necessary;
    int64_t real_size_factors;
    int64_t integer_size_factors;
    int64_t entries_in_factors;
    int64_t max_task_pool_size;
    int64_t max_front_size;
    int64_t compresses_real;
    int64_t compresses_integer;
    int64_t two_by_two_pivots;
    int64_t semi_bandwidth;
    int64_t delayed_pivots;
    int64_t pivot_sign_changes;
    int64_t static_pivots;
    int64_t first_modified_pivot;
    int64_t rank;
    int64_t negative_eigenvalues;
    int64_t num_zero;
    int64_t iterative_refinements;
    int64_t flops_assembly;
    int64_t flops_elimination;
    int64_t flops_blas;
    GALAHAD_FLOAT128 largest_modified_pivot;
    GALAHAD_FLOAT128 minimum_scaling_factor;
    GALAHAD_FLOAT128 maximum_scaling_factor;
    GALAHAD_FLOAT128 condition_number_1;
    GALAHAD_FLOAT128 condition_number_2;
    GALAHAD_FLOAT128 backward_error_1;
    GALAHAD_FLOAT128 backward_error_2;
    GALAHAD_FLOAT128 forward_error;
    bool alternative;
    char solver[21];
    struct sls_time_type_q_64 time;
    struct sils_ainfo_type_q_64 sils_ainfo;
    struct sils_finfo_type_q_64 sils_finfo;
    struct sils_sinfo_type_q_64 sils_sinfo;
    struct ma57_ainfo_d_q_64 ma57_ainfo_d_q_64;
    struct ma57_finfo_d_q_64 ma57_finfo_d_q_64;
    struct ma57_sinfo_d_q_64 ma57_sinfo_d_q_64;
    struct ma77_info_d_q_64 ma77_info_d_q_64;
    struct ma86_info_d_q_64 ma86_info_d_q_64;
    struct ma87_info_d_q_64 ma87_info_d_q_64;
    struct ma97_info_d_q_64 ma97_info_d_q_64;
#if defined(GALAHAD_ABI_5_5_3)
    struct slblt_inform_type_q_64 slblt_inform;
#endif
#if defined(GALAHAD_ABI_5_2)
    struct ssids_inform_type_q_64 ssids_inform;
#endif
#if defined(GALAHAD_ABI_4_1)
    struct spral_ssids_inform_q_64 ssids_inform;
#endif
#if !defined(GALAHAD_ABI_4_1)
    struct nodend_inform_type_q_64 nodend_inform;
#endif
    int64_t mc61_info[10];
    GALAHAD_FLOAT128 mc61_rinfo[15];
    struct mc64_info_d_q_64 mc64_info_d_q_64;
    struct mc68_info_i_q_64 mc68_info_i_q_64;
    int64_t mc77_info[10];
    GALAHAD_FLOAT128 mc77_rinfo[10];
    int64_t mumps_error;
    int64_t mumps_info[80];
    GALAHAD_FLOAT128 mumps_rinfo[40];
    int64_t pardiso_error;
    int64_t pardiso_IPARM[64];
    GALAHAD_FLOAT128 pardiso_DPARM[64];
    int64_t mkl_pardiso_error;
    int64_t mkl_pardiso_IPARM[64];
    int64_t pastix_info;
    int64_t wsmp_error;
    int64_t wsmp_iparm[64];
    GALAHAD_FLOAT128 wsmp_dparm[64];
    int64_t mpi_ierr;
    int64_t lapack_error;
};
#endif

#ifndef GALAHAD_IR_H
#define GALAHAD_IR_H
#define GALAHAD_PLAIN_NAMES
#endif
#ifdef GALAHAD_PLAIN_NAMES
#undef GALAHAD_PLAIN_NAMES
struct ir_control_type {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t itref_max;
    double acceptable_residual_relative;
    double acceptable_residual_absolute;
    double required_residual_relative;
    bool record_residuals;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};
struct ir_inform_type {
    int32_t status;
    int32_t alloc_status;
    char bad_alloc[81];
    double norm_initial_residual;
    double norm_final_residual;
};
#endif
struct ir_control_type_s {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t itref_max;
    float acceptable_residual_relative;
    float acceptable_residual_absolute;
    float required_residual_relative;
    bool record_residuals;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};
struct ir_inform_type_s {
    int32_t status;
    int32_t alloc_status;
    char bad_alloc[81];
    float norm_initial_residual;
    float norm_final_residual;
};
struct ir_control_type_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t itref_max;
    double acceptable_residual_relative;
    double acceptable_residual_absolute;
    double required_residual_relative;
    bool record_residuals;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};
struct ir_inform_type_64 {
    int64_t status;
    int64_t alloc_status;
    char bad_alloc[81];
    double norm_initial_residual;
    double norm_final_residual;
};
struct ir_control_type_s_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t itref_max;
    float acceptable_residual_relative;
    float acceptable_residual_absolute;
    float required_residual_relative;
    bool record_residuals;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};
struct ir_inform_type_s_64 {
    int64_t status;
    int64_t alloc_status;
    char bad_alloc[81];
    float norm_initial_residual;
    float norm_final_residual;
};
#ifdef QUAD_REALS_EXIST
struct ir_control_type_q {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t itref_max;
    GALAHAD_FLOAT128 acceptable_residual_relative;
    GALAHAD_FLOAT128 acceptable_residual_absolute;
    GALAHAD_FLOAT128 required_residual_relative;
    bool record_residuals;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};
struct ir_inform_type_q {
    int32_t status;
    int32_t alloc_status;
    char bad_alloc[81];
    GALAHAD_FLOAT128 norm_initial_residual;
    GALAHAD_FLOAT128 norm_final_residual;
};
#endif
#ifdef QUAD_REALS_EXIST
struct ir_control_type_q_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t itref_max;
    GALAHAD_FLOAT128 acceptable_residual_relative;
    GALAHAD_FLOAT128 acceptable_residual_absolute;
    GALAHAD_FLOAT128 required_residual_relative;
    bool record_residuals;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};
struct ir_inform_type_q_64 {
    int64_t status;
    int64_t alloc_status;
    char bad_alloc[81];
    GALAHAD_FLOAT128 norm_initial_residual;
    GALAHAD_FLOAT128 norm_final_residual;
};
#endif

#ifndef GALAHAD_TRS_H
#define GALAHAD_TRS_H
#define GALAHAD_PLAIN_NAMES
#endif
#ifdef GALAHAD_PLAIN_NAMES
#undef GALAHAD_PLAIN_NAMES
struct trs_control_type {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t problem;
    int32_t print_level;
    int32_t dense_factorization;
    int32_t new_h;
    int32_t new_m;
    int32_t new_a;
    int32_t max_factorizations;
    int32_t inverse_itmax;
    int32_t taylor_max_degree;
    double initial_multiplier;
    double lower;
    double upper;
    double stop_normal;
    double stop_absolute_normal;
    double stop_hard;
    double start_invit_tol;
    double start_invitmax_tol;
    bool equality_problem;
    bool use_initial_multiplier;
    bool initialize_approx_eigenvector;
    bool force_Newton;
    bool space_critical;
    bool deallocate_error_fatal;
    char problem_file[31];
    char symmetric_linear_solver[31];
    char definite_linear_solver[31];
    char prefix[31];
    struct sls_control_type sls_control;
    struct ir_control_type ir_control;
};
struct trs_time_type {
    double total;
    double assemble;
    double analyse;
    double factorize;
    double solve;
    double clock_total;
    double clock_assemble;
    double clock_analyse;
    double clock_factorize;
    double clock_solve;
};
struct trs_history_type {
    double lambda;
    double x_norm;
};
struct trs_inform_type {
    int32_t status;
    int32_t alloc_status;
    int32_t factorizations;
    int64_t max_entries_factors;
    int32_t len_history;
    double obj;
    double x_norm;
    double multiplier;
    double pole;
    bool dense_factorization;
    bool hard_case;
    char bad_alloc[81];
    struct trs_time_type time;
    struct trs_history_type history[100];
    struct sls_inform_type sls_inform;
    struct ir_inform_type ir_inform;
};
void trs_initialize(void **data, struct trs_control_type *control, int32_t *status);
void trs_read_specfile(struct trs_control_type *control, const char *specfile);
void trs_information(void **data, struct trs_inform_type *inform, int32_t *status);
void trs_terminate(void **data, struct trs_control_type *control, struct trs_inform_type *inform);
void trs_reset_control(struct trs_control_type *control, void **data, int32_t *status);
void trs_import(struct trs_control_type *control, void **data, int32_t *status, int32_t n, const char *H_type, int32_t H_ne, const int32_t *H_row, const int32_t *H_col, const int32_t *H_ptr);
void trs_import_m(void **data, int32_t *status, int32_t n, const char *M_type, int32_t M_ne, const int32_t *M_row, const int32_t *M_col, const int32_t *M_ptr);
void trs_import_a(void **data, int32_t *status, int32_t m, const char *A_type, int32_t A_ne, const int32_t *A_row, const int32_t *A_col, const int32_t *A_ptr);
void trs_solve_problem(void **data, int32_t *status, int32_t n, double radius, double f, const double *c, int32_t H_ne, const double *H_val, double *x, int32_t M_ne, const double *M_val, int32_t m, int32_t A_ne, const double *A_val, double *y);
#endif
struct trs_control_type_s {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t problem;
    int32_t print_level;
    int32_t dense_factorization;
    int32_t new_h;
    int32_t new_m;
    int32_t new_a;
    int32_t max_factorizations;
    int32_t inverse_itmax;
    int32_t taylor_max_degree;
    float initial_multiplier;
    float lower;
    float upper;
    float stop_normal;
    float stop_absolute_normal;
    float stop_hard;
    float start_invit_tol;
    float start_invitmax_tol;
    bool equality_problem;
    bool use_initial_multiplier;
    bool initialize_approx_eigenvector;
    bool force_Newton;
    bool space_critical;
    bool deallocate_error_fatal;
    char problem_file[31];
    char symmetric_linear_solver[31];
    char definite_linear_solver[31];
    char prefix[31];
    struct sls_control_type_s sls_control;
    struct ir_control_type_s ir_control;
};
struct trs_time_type_s {
    float total;
    float assemble;
    float analyse;
    float factorize;
    float solve;
    float clock_total;
    float clock_assemble;
    float clock_analyse;
    float clock_factorize;
    float clock_solve;
};
struct trs_history_type_s {
    float lambda;
    float x_norm;
};
struct trs_inform_type_s {
    int32_t status;
    int32_t alloc_status;
    int32_t factorizations;
    int64_t max_entries_factors;
    int32_t len_history;
    float obj;
    float x_norm;
    float multiplier;
    float pole;
    bool dense_factorization;
    bool hard_case;
    char bad_alloc[81];
    struct trs_time_type_s time;
    struct trs_history_type_s history[100];
    struct sls_inform_type_s sls_inform;
    struct ir_inform_type_s ir_inform;
};
void trs_initialize_s(void **data, struct trs_control_type_s *control, int32_t *status);
void trs_read_specfile_s(struct trs_control_type_s *control, const char *specfile);
void trs_information_s(void **data, struct trs_inform_type_s *inform, int32_t *status);
void trs_terminate_s(void **data, struct trs_control_type_s *control, struct trs_inform_type_s *inform);
void trs_reset_control_s(struct trs_control_type_s *control, void **data, int32_t *status);
void trs_import_s(struct trs_control_type_s *control, void **data, int32_t *status, int32_t n, const char *H_type, int32_t H_ne, const int32_t *H_row, const int32_t *H_col, const int32_t *H_ptr);
void trs_import_m_s(void **data, int32_t *status, int32_t n, const char *M_type, int32_t M_ne, const int32_t *M_row, const int32_t *M_col, const int32_t *M_ptr);
void trs_import_a_s(void **data, int32_t *status, int32_t m, const char *A_type, int32_t A_ne, const int32_t *A_row, const int32_t *A_col, const int32_t *A_ptr);
void trs_solve_problem_s(void **data, int32_t *status, int32_t n, float radius, float f, const float *c, int32_t H_ne, const float *H_val, float *x, int32_t M_ne, const float *M_val, int32_t m, int32_t A_ne, const float *A_val, float *y);
struct trs_control_type_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t problem;
    int64_t print_level;
    int64_t dense_factorization;
    int64_t new_h;
    int64_t new_m;
    int64_t new_a;
    int64_t max_factorizations;
    int64_t inverse_itmax;
    int64_t taylor_max_degree;
    double initial_multiplier;
    double lower;
    double upper;
    double stop_normal;
    double stop_absolute_normal;
    double stop_hard;
    double start_invit_tol;
    double start_invitmax_tol;
    bool equality_problem;
    bool use_initial_multiplier;
    bool initialize_approx_eigenvector;
    bool force_Newton;
    bool space_critical;
    bool deallocate_error_fatal;
    char problem_file[31];
    char symmetric_linear_solver[31];
    char definite_linear_solver[31];
    char prefix[31];
    struct sls_control_type_64 sls_control;
    struct ir_control_type_64 ir_control;
};
struct trs_time_type_64 {
    double total;
    double assemble;
    double analyse;
    double factorize;
    double solve;
    double clock_total;
    double clock_assemble;
    double clock_analyse;
    double clock_factorize;
    double clock_solve;
};
struct trs_history_type_64 {
    double lambda;
    double x_norm;
};
struct trs_inform_type_64 {
    int64_t status;
    int64_t alloc_status;
    int64_t factorizations;
    int64_t max_entries_factors;
    int64_t len_history;
    double obj;
    double x_norm;
    double multiplier;
    double pole;
    bool dense_factorization;
    bool hard_case;
    char bad_alloc[81];
    struct trs_time_type_64 time;
    struct trs_history_type_64 history[100];
    struct sls_inform_type_64 sls_inform;
    struct ir_inform_type_64 ir_inform;
};
void trs_initialize_64(void **data, struct trs_control_type_64 *control, int64_t *status);
void trs_read_specfile_64(struct trs_control_type_64 *control, const char *specfile);
void trs_information_64(void **data, struct trs_inform_type_64 *inform, int64_t *status);
void trs_terminate_64(void **data, struct trs_control_type_64 *control, struct trs_inform_type_64 *inform);
void trs_reset_control_64(struct trs_control_type_64 *control, void **data, int64_t *status);
void trs_import_64(struct trs_control_type_64 *control, void **data, int64_t *status, int64_t n, const char *H_type, int64_t H_ne, const int64_t *H_row, const int64_t *H_col, const int64_t *H_ptr);
void trs_import_m_64(void **data, int64_t *status, int64_t n, const char *M_type, int64_t M_ne, const int64_t *M_row, const int64_t *M_col, const int64_t *M_ptr);
void trs_import_a_64(void **data, int64_t *status, int64_t m, const char *A_type, int64_t A_ne, const int64_t *A_row, const int64_t *A_col, const int64_t *A_ptr);
void trs_solve_problem_64(void **data, int64_t *status, int64_t n, double radius, double f, const double *c, int64_t H_ne, const double *H_val, double *x, int64_t M_ne, const double *M_val, int64_t m, int64_t A_ne, const double *A_val, double *y);
struct trs_control_type_s_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t problem;
    int64_t print_level;
    int64_t dense_factorization;
    int64_t new_h;
    int64_t new_m;
    int64_t new_a;
    int64_t max_factorizations;
    int64_t inverse_itmax;
    int64_t taylor_max_degree;
    float initial_multiplier;
    float lower;
    float upper;
    float stop_normal;
    float stop_absolute_normal;
    float stop_hard;
    float start_invit_tol;
    float start_invitmax_tol;
    bool equality_problem;
    bool use_initial_multiplier;
    bool initialize_approx_eigenvector;
    bool force_Newton;
    bool space_critical;
    bool deallocate_error_fatal;
    char problem_file[31];
    char symmetric_linear_solver[31];
    char definite_linear_solver[31];
    char prefix[31];
    struct sls_control_type_s_64 sls_control;
    struct ir_control_type_s_64 ir_control;
};
struct trs_time_type_s_64 {
    float total;
    float assemble;
    float analyse;
    float factorize;
    float solve;
    float clock_total;
    float clock_assemble;
    float clock_analyse;
    float clock_factorize;
    float clock_solve;
};
struct trs_history_type_s_64 {
    float lambda;
    float x_norm;
};
struct trs_inform_type_s_64 {
    int64_t status;
    int64_t alloc_status;
    int64_t factorizations;
    int64_t max_entries_factors;
    int64_t len_history;
    float obj;
    float x_norm;
    float multiplier;
    float pole;
    bool dense_factorization;
    bool hard_case;
    char bad_alloc[81];
    struct trs_time_type_s_64 time;
    struct trs_history_type_s_64 history[100];
    struct sls_inform_type_s_64 sls_inform;
    struct ir_inform_type_s_64 ir_inform;
};
void trs_initialize_s_64(void **data, struct trs_control_type_s_64 *control, int64_t *status);
void trs_read_specfile_s_64(struct trs_control_type_s_64 *control, const char *specfile);
void trs_information_s_64(void **data, struct trs_inform_type_s_64 *inform, int64_t *status);
void trs_terminate_s_64(void **data, struct trs_control_type_s_64 *control, struct trs_inform_type_s_64 *inform);
void trs_reset_control_s_64(struct trs_control_type_s_64 *control, void **data, int64_t *status);
void trs_import_s_64(struct trs_control_type_s_64 *control, void **data, int64_t *status, int64_t n, const char *H_type, int64_t H_ne, const int64_t *H_row, const int64_t *H_col, const int64_t *H_ptr);
void trs_import_m_s_64(void **data, int64_t *status, int64_t n, const char *M_type, int64_t M_ne, const int64_t *M_row, const int64_t *M_col, const int64_t *M_ptr);
void trs_import_a_s_64(void **data, int64_t *status, int64_t m, const char *A_type, int64_t A_ne, const int64_t *A_row, const int64_t *A_col, const int64_t *A_ptr);
void trs_solve_problem_s_64(void **data, int64_t *status, int64_t n, float radius, float f, const float *c, int64_t H_ne, const float *H_val, float *x, int64_t M_ne, const float *M_val, int64_t m, int64_t A_ne, const float *A_val, float *y);
#ifdef QUAD_REALS_EXIST
struct trs_control_type_q {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t problem;
    int32_t print_level;
    int32_t dense_factorization;
    int32_t new_h;
    int32_t new_m;
    int32_t new_a;
    int32_t max_factorizations;
    int32_t inverse_itmax;
    int32_t taylor_max_degree;
    GALAHAD_FLOAT128 initial_multiplier;
    GALAHAD_FLOAT128 lower;
    GALAHAD_FLOAT128 upper;
    GALAHAD_FLOAT128 stop_normal;
    GALAHAD_FLOAT128 stop_absolute_normal;
    GALAHAD_FLOAT128 stop_hard;
    GALAHAD_FLOAT128 start_invit_tol;
    GALAHAD_FLOAT128 start_invitmax_tol;
    bool equality_problem;
    bool use_initial_multiplier;
    bool initialize_approx_eigenvector;
    bool force_Newton;
    bool space_critical;
    bool deallocate_error_fatal;
    char problem_file[31];
    char symmetric_linear_solver[31];
    char definite_linear_solver[31];
    char prefix[31];
    struct sls_control_type_q sls_control;
    struct ir_control_type_q ir_control;
};
struct trs_time_type_q {
    GALAHAD_FLOAT128 total;
    GALAHAD_FLOAT128 assemble;
    GALAHAD_FLOAT128 analyse;
    GALAHAD_FLOAT128 factorize;
    GALAHAD_FLOAT128 solve;
    GALAHAD_FLOAT128 clock_total;
    GALAHAD_FLOAT128 clock_assemble;
    GALAHAD_FLOAT128 clock_analyse;
    GALAHAD_FLOAT128 clock_factorize;
    GALAHAD_FLOAT128 clock_solve;
};
struct trs_history_type_q {
    GALAHAD_FLOAT128 lambda;
    GALAHAD_FLOAT128 x_norm;
};
struct trs_inform_type_q {
    int32_t status;
    int32_t alloc_status;
    int32_t factorizations;
    int64_t max_entries_factors;
    int32_t len_history;
    GALAHAD_FLOAT128 obj;
    GALAHAD_FLOAT128 x_norm;
    GALAHAD_FLOAT128 multiplier;
    GALAHAD_FLOAT128 pole;
    bool dense_factorization;
    bool hard_case;
    char bad_alloc[81];
    struct trs_time_type_q time;
    struct trs_history_type_q history[100];
    struct sls_inform_type_q sls_inform;
    struct ir_inform_type_q ir_inform;
};
void trs_initialize_q(void **data, struct trs_control_type_q *control, int32_t *status);
void trs_read_specfile_q(struct trs_control_type_q *control, const char *specfile);
void trs_information_q(void **data, struct trs_inform_type_q *inform, int32_t *status);
void trs_terminate_q(void **data, struct trs_control_type_q *control, struct trs_inform_type_q *inform);
void trs_reset_control_q(struct trs_control_type_q *control, void **data, int32_t *status);
void trs_import_q(struct trs_control_type_q *control, void **data, int32_t *status, int32_t n, const char *H_type, int32_t H_ne, const int32_t *H_row, const int32_t *H_col, const int32_t *H_ptr);
void trs_import_m_q(void **data, int32_t *status, int32_t n, const char *M_type, int32_t M_ne, const int32_t *M_row, const int32_t *M_col, const int32_t *M_ptr);
void trs_import_a_q(void **data, int32_t *status, int32_t m, const char *A_type, int32_t A_ne, const int32_t *A_row, const int32_t *A_col, const int32_t *A_ptr);
void trs_solve_problem_q(void **data, int32_t *status, int32_t n, GALAHAD_FLOAT128 radius, GALAHAD_FLOAT128 f, const GALAHAD_FLOAT128 *c, int32_t H_ne, const GALAHAD_FLOAT128 *H_val, GALAHAD_FLOAT128 *x, int32_t M_ne, const GALAHAD_FLOAT128 *M_val, int32_t m, int32_t A_ne, const GALAHAD_FLOAT128 *A_val, GALAHAD_FLOAT128 *y);
#endif
#ifdef QUAD_REALS_EXIST
struct trs_control_type_q_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t problem;
    int64_t print_level;
    int64_t dense_factorization;
    int64_t new_h;
    int64_t new_m;
    int64_t new_a;
    int64_t max_factorizations;
    int64_t inverse_itmax;
    int64_t taylor_max_degree;
    GALAHAD_FLOAT128 initial_multiplier;
    GALAHAD_FLOAT128 lower;
    GALAHAD_FLOAT128 upper;
    GALAHAD_FLOAT128 stop_normal;
    GALAHAD_FLOAT128 stop_absolute_normal;
    GALAHAD_FLOAT128 stop_hard;
    GALAHAD_FLOAT128 start_invit_tol;
    GALAHAD_FLOAT128 start_invitmax_tol;
    bool equality_problem;
    bool use_initial_multiplier;
    bool initialize_approx_eigenvector;
    bool force_Newton;
    bool space_critical;
    bool deallocate_error_fatal;
    char problem_file[31];
    char symmetric_linear_solver[31];
    char definite_linear_solver[31];
    char prefix[31];
    struct sls_control_type_q_64 sls_control;
    struct ir_control_type_q_64 ir_control;
};
struct trs_time_type_q_64 {
    GALAHAD_FLOAT128 total;
    GALAHAD_FLOAT128 assemble;
    GALAHAD_FLOAT128 analyse;
    GALAHAD_FLOAT128 factorize;
    GALAHAD_FLOAT128 solve;
    GALAHAD_FLOAT128 clock_total;
    GALAHAD_FLOAT128 clock_assemble;
    GALAHAD_FLOAT128 clock_analyse;
    GALAHAD_FLOAT128 clock_factorize;
    GALAHAD_FLOAT128 clock_solve;
};
struct trs_history_type_q_64 {
    GALAHAD_FLOAT128 lambda;
    GALAHAD_FLOAT128 x_norm;
};
struct trs_inform_type_q_64 {
    int64_t status;
    int64_t alloc_status;
    int64_t factorizations;
    int64_t max_entries_factors;
    int64_t len_history;
    GALAHAD_FLOAT128 obj;
    GALAHAD_FLOAT128 x_norm;
    GALAHAD_FLOAT128 multiplier;
    GALAHAD_FLOAT128 pole;
    bool dense_factorization;
    bool hard_case;
    char bad_alloc[81];
    struct trs_time_type_q_64 time;
    struct trs_history_type_q_64 history[100];
    struct sls_inform_type_q_64 sls_inform;
    struct ir_inform_type_q_64 ir_inform;
};
void trs_initialize_q_64(void **data, struct trs_control_type_q_64 *control, int64_t *status);
void trs_read_specfile_q_64(struct trs_control_type_q_64 *control, const char *specfile);
void trs_information_q_64(void **data, struct trs_inform_type_q_64 *inform, int64_t *status);
void trs_terminate_q_64(void **data, struct trs_control_type_q_64 *control, struct trs_inform_type_q_64 *inform);
void trs_reset_control_q_64(struct trs_control_type_q_64 *control, void **data, int64_t *status);
void trs_import_q_64(struct trs_control_type_q_64 *control, void **data, int64_t *status, int64_t n, const char *H_type, int64_t H_ne, const int64_t *H_row, const int64_t *H_col, const int64_t *H_ptr);
void trs_import_m_q_64(void **data, int64_t *status, int64_t n, const char *M_type, int64_t M_ne, const int64_t *M_row, const int64_t *M_col, const int64_t *M_ptr);
void trs_import_a_q_64(void **data, int64_t *status, int64_t m, const char *A_type, int64_t A_ne, const int64_t *A_row, const int64_t *A_col, const int64_t *A_ptr);
void trs_solve_problem_q_64(void **data, int64_t *status, int64_t n, GALAHAD_FLOAT128 radius, GALAHAD_FLOAT128 f, const GALAHAD_FLOAT128 *c, int64_t H_ne, const GALAHAD_FLOAT128 *H_val, GALAHAD_FLOAT128 *x, int64_t M_ne, const GALAHAD_FLOAT128 *M_val, int64_t m, int64_t A_ne, const GALAHAD_FLOAT128 *A_val, GALAHAD_FLOAT128 *y);
#endif

#ifndef GALAHAD_RQS_H
#define GALAHAD_RQS_H
#define GALAHAD_PLAIN_NAMES
#endif
#ifdef GALAHAD_PLAIN_NAMES
#undef GALAHAD_PLAIN_NAMES
struct rqs_control_type {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t problem;
    int32_t print_level;
    int32_t dense_factorization;
    int32_t new_h;
    int32_t new_m;
    int32_t new_a;
    int32_t max_factorizations;
    int32_t inverse_itmax;
    int32_t taylor_max_degree;
    double initial_multiplier;
    double lower;
    double upper;
    double stop_normal;
    double stop_hard;
    double start_invit_tol;
    double start_invitmax_tol;
    bool use_initial_multiplier;
    bool initialize_approx_eigenvector;
    bool space_critical;
    bool deallocate_error_fatal;
    char problem_file[31];
    char symmetric_linear_solver[31];
    char definite_linear_solver[31];
    char prefix[31];
    struct sls_control_type sls_control;
    struct ir_control_type ir_control;
};
struct rqs_time_type {
    double total;
    double assemble;
    double analyse;
    double factorize;
    double solve;
    double clock_total;
    double clock_assemble;
    double clock_analyse;
    double clock_factorize;
    double clock_solve;
};
struct rqs_history_type {
    double lambda;
    double x_norm;
};
struct rqs_inform_type {
    int32_t status;
    int32_t alloc_status;
    int32_t factorizations;
    int64_t max_entries_factors;
    int32_t len_history;
    double obj;
    double obj_regularized;
    double x_norm;
    double multiplier;
    double pole;
    bool dense_factorization;
    bool hard_case;
    char bad_alloc[81];
    struct rqs_time_type time;
    struct rqs_history_type history[100];
    struct sls_inform_type sls_inform;
    struct ir_inform_type ir_inform;
};
void rqs_initialize(void **data, struct rqs_control_type *control, int32_t *status);
void rqs_read_specfile(struct rqs_control_type *control, const char *specfile);
void rqs_information(void **data, struct rqs_inform_type *inform, int32_t *status);
void rqs_terminate(void **data, struct rqs_control_type *control, struct rqs_inform_type *inform);
void rqs_reset_control(struct rqs_control_type *control, void **data, int32_t *status);
void rqs_import(struct rqs_control_type *control, void **data, int32_t *status, int32_t n, const char *H_type, int32_t H_ne, const int32_t *H_row, const int32_t *H_col, const int32_t *H_ptr);
void rqs_import_m(void **data, int32_t *status, int32_t n, const char *M_type, int32_t M_ne, const int32_t *M_row, const int32_t *M_col, const int32_t *M_ptr);
void rqs_import_a(void **data, int32_t *status, int32_t m, const char *A_type, int32_t A_ne, const int32_t *A_row, const int32_t *A_col, const int32_t *A_ptr);
void rqs_solve_problem(void **data, int32_t *status, int32_t n, double power, double weight, double f, const double *c, int32_t H_ne, const double *H_val, double *x, int32_t M_ne, const double *M_val, int32_t m, int32_t A_ne, const double *A_val, double *y);
#endif
struct rqs_control_type_s {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t problem;
    int32_t print_level;
    int32_t dense_factorization;
    int32_t new_h;
    int32_t new_m;
    int32_t new_a;
    int32_t max_factorizations;
    int32_t inverse_itmax;
    int32_t taylor_max_degree;
    float initial_multiplier;
    float lower;
    float upper;
    float stop_normal;
    float stop_hard;
    float start_invit_tol;
    float start_invitmax_tol;
    bool use_initial_multiplier;
    bool initialize_approx_eigenvector;
    bool space_critical;
    bool deallocate_error_fatal;
    char problem_file[31];
    char symmetric_linear_solver[31];
    char definite_linear_solver[31];
    char prefix[31];
    struct sls_control_type_s sls_control;
    struct ir_control_type_s ir_control;
};
struct rqs_time_type_s {
    float total;
    float assemble;
    float analyse;
    float factorize;
    float solve;
    float clock_total;
    float clock_assemble;
    float clock_analyse;
    float clock_factorize;
    float clock_solve;
};
struct rqs_history_type_s {
    float lambda;
    float x_norm;
};
struct rqs_inform_type_s {
    int32_t status;
    int32_t alloc_status;
    int32_t factorizations;
    int64_t max_entries_factors;
    int32_t len_history;
    float obj;
    float obj_regularized;
    float x_norm;
    float multiplier;
    float pole;
    bool dense_factorization;
    bool hard_case;
    char bad_alloc[81];
    struct rqs_time_type_s time;
    struct rqs_history_type_s history[100];
    struct sls_inform_type_s sls_inform;
    struct ir_inform_type_s ir_inform;
};
void rqs_initialize_s(void **data, struct rqs_control_type_s *control, int32_t *status);
void rqs_read_specfile_s(struct rqs_control_type_s *control, const char *specfile);
void rqs_information_s(void **data, struct rqs_inform_type_s *inform, int32_t *status);
void rqs_terminate_s(void **data, struct rqs_control_type_s *control, struct rqs_inform_type_s *inform);
void rqs_reset_control_s(struct rqs_control_type_s *control, void **data, int32_t *status);
void rqs_import_s(struct rqs_control_type_s *control, void **data, int32_t *status, int32_t n, const char *H_type, int32_t H_ne, const int32_t *H_row, const int32_t *H_col, const int32_t *H_ptr);
void rqs_import_m_s(void **data, int32_t *status, int32_t n, const char *M_type, int32_t M_ne, const int32_t *M_row, const int32_t *M_col, const int32_t *M_ptr);
void rqs_import_a_s(void **data, int32_t *status, int32_t m, const char *A_type, int32_t A_ne, const int32_t *A_row, const int32_t *A_col, const int32_t *A_ptr);
void rqs_solve_problem_s(void **data, int32_t *status, int32_t n, float power, float weight, float f, const float *c, int32_t H_ne, const float *H_val, float *x, int32_t M_ne, const float *M_val, int32_t m, int32_t A_ne, const float *A_val, float *y);
struct rqs_control_type_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t problem;
    int64_t print_level;
    int64_t dense_factorization;
    int64_t new_h;
    int64_t new_m;
    int64_t new_a;
    int64_t max_factorizations;
    int64_t inverse_itmax;
    int64_t taylor_max_degree;
    double initial_multiplier;
    double lower;
    double upper;
    double stop_normal;
    double stop_hard;
    double start_invit_tol;
    double start_invitmax_tol;
    bool use_initial_multiplier;
    bool initialize_approx_eigenvector;
    bool space_critical;
    bool deallocate_error_fatal;
    char problem_file[31];
    char symmetric_linear_solver[31];
    char definite_linear_solver[31];
    char prefix[31];
    struct sls_control_type_64 sls_control;
    struct ir_control_type_64 ir_control;
};
struct rqs_time_type_64 {
    double total;
    double assemble;
    double analyse;
    double factorize;
    double solve;
    double clock_total;
    double clock_assemble;
    double clock_analyse;
    double clock_factorize;
    double clock_solve;
};
struct rqs_history_type_64 {
    double lambda;
    double x_norm;
};
struct rqs_inform_type_64 {
    int64_t status;
    int64_t alloc_status;
    int64_t factorizations;
    int64_t max_entries_factors;
    int64_t len_history;
    double obj;
    double obj_regularized;
    double x_norm;
    double multiplier;
    double pole;
    bool dense_factorization;
    bool hard_case;
    char bad_alloc[81];
    struct rqs_time_type_64 time;
    struct rqs_history_type_64 history[100];
    struct sls_inform_type_64 sls_inform;
    struct ir_inform_type_64 ir_inform;
};
void rqs_initialize_64(void **data, struct rqs_control_type_64 *control, int64_t *status);
void rqs_read_specfile_64(struct rqs_control_type_64 *control, const char *specfile);
void rqs_information_64(void **data, struct rqs_inform_type_64 *inform, int64_t *status);
void rqs_terminate_64(void **data, struct rqs_control_type_64 *control, struct rqs_inform_type_64 *inform);
void rqs_reset_control_64(struct rqs_control_type_64 *control, void **data, int64_t *status);
void rqs_import_64(struct rqs_control_type_64 *control, void **data, int64_t *status, int64_t n, const char *H_type, int64_t H_ne, const int64_t *H_row, const int64_t *H_col, const int64_t *H_ptr);
void rqs_import_m_64(void **data, int64_t *status, int64_t n, const char *M_type, int64_t M_ne, const int64_t *M_row, const int64_t *M_col, const int64_t *M_ptr);
void rqs_import_a_64(void **data, int64_t *status, int64_t m, const char *A_type, int64_t A_ne, const int64_t *A_row, const int64_t *A_col, const int64_t *A_ptr);
void rqs_solve_problem_64(void **data, int64_t *status, int64_t n, double power, double weight, double f, const double *c, int64_t H_ne, const double *H_val, double *x, int64_t M_ne, const double *M_val, int64_t m, int64_t A_ne, const double *A_val, double *y);
struct rqs_control_type_s_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t problem;
    int64_t print_level;
    int64_t dense_factorization;
    int64_t new_h;
    int64_t new_m;
    int64_t new_a;
    int64_t max_factorizations;
    int64_t inverse_itmax;
    int64_t taylor_max_degree;
    float initial_multiplier;
    float lower;
    float upper;
    float stop_normal;
    float stop_hard;
    float start_invit_tol;
    float start_invitmax_tol;
    bool use_initial_multiplier;
    bool initialize_approx_eigenvector;
    bool space_critical;
    bool deallocate_error_fatal;
    char problem_file[31];
    char symmetric_linear_solver[31];
    char definite_linear_solver[31];
    char prefix[31];
    struct sls_control_type_s_64 sls_control;
    struct ir_control_type_s_64 ir_control;
};
struct rqs_time_type_s_64 {
    float total;
    float assemble;
    float analyse;
    float factorize;
    float solve;
    float clock_total;
    float clock_assemble;
    float clock_analyse;
    float clock_factorize;
    float clock_solve;
};
struct rqs_history_type_s_64 {
    float lambda;
    float x_norm;
};
struct rqs_inform_type_s_64 {
    int64_t status;
    int64_t alloc_status;
    int64_t factorizations;
    int64_t max_entries_factors;
    int64_t len_history;
    float obj;
    float obj_regularized;
    float x_norm;
    float multiplier;
    float pole;
    bool dense_factorization;
    bool hard_case;
    char bad_alloc[81];
    struct rqs_time_type_s_64 time;
    struct rqs_history_type_s_64 history[100];
    struct sls_inform_type_s_64 sls_inform;
    struct ir_inform_type_s_64 ir_inform;
};
void rqs_initialize_s_64(void **data, struct rqs_control_type_s_64 *control, int64_t *status);
void rqs_read_specfile_s_64(struct rqs_control_type_s_64 *control, const char *specfile);
void rqs_information_s_64(void **data, struct rqs_inform_type_s_64 *inform, int64_t *status);
void rqs_terminate_s_64(void **data, struct rqs_control_type_s_64 *control, struct rqs_inform_type_s_64 *inform);
void rqs_reset_control_s_64(struct rqs_control_type_s_64 *control, void **data, int64_t *status);
void rqs_import_s_64(struct rqs_control_type_s_64 *control, void **data, int64_t *status, int64_t n, const char *H_type, int64_t H_ne, const int64_t *H_row, const int64_t *H_col, const int64_t *H_ptr);
void rqs_import_m_s_64(void **data, int64_t *status, int64_t n, const char *M_type, int64_t M_ne, const int64_t *M_row, const int64_t *M_col, const int64_t *M_ptr);
void rqs_import_a_s_64(void **data, int64_t *status, int64_t m, const char *A_type, int64_t A_ne, const int64_t *A_row, const int64_t *A_col, const int64_t *A_ptr);
void rqs_solve_problem_s_64(void **data, int64_t *status, int64_t n, float power, float weight, float f, const float *c, int64_t H_ne, const float *H_val, float *x, int64_t M_ne, const float *M_val, int64_t m, int64_t A_ne, const float *A_val, float *y);
#ifdef QUAD_REALS_EXIST
struct rqs_control_type_q {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t problem;
    int32_t print_level;
    int32_t dense_factorization;
    int32_t new_h;
    int32_t new_m;
    int32_t new_a;
    int32_t max_factorizations;
    int32_t inverse_itmax;
    int32_t taylor_max_degree;
    GALAHAD_FLOAT128 initial_multiplier;
    GALAHAD_FLOAT128 lower;
    GALAHAD_FLOAT128 upper;
    GALAHAD_FLOAT128 stop_normal;
    GALAHAD_FLOAT128 stop_hard;
    GALAHAD_FLOAT128 start_invit_tol;
    GALAHAD_FLOAT128 start_invitmax_tol;
    bool use_initial_multiplier;
    bool initialize_approx_eigenvector;
    bool space_critical;
    bool deallocate_error_fatal;
    char problem_file[31];
    char symmetric_linear_solver[31];
    char definite_linear_solver[31];
    char prefix[31];
    struct sls_control_type_q sls_control;
    struct ir_control_type_q ir_control;
};
struct rqs_time_type_q {
    GALAHAD_FLOAT128 total;
    GALAHAD_FLOAT128 assemble;
    GALAHAD_FLOAT128 analyse;
    GALAHAD_FLOAT128 factorize;
    GALAHAD_FLOAT128 solve;
    GALAHAD_FLOAT128 clock_total;
    GALAHAD_FLOAT128 clock_assemble;
    GALAHAD_FLOAT128 clock_analyse;
    GALAHAD_FLOAT128 clock_factorize;
    GALAHAD_FLOAT128 clock_solve;
};
struct rqs_history_type_q {
    GALAHAD_FLOAT128 lambda;
    GALAHAD_FLOAT128 x_norm;
};
struct rqs_inform_type_q {
    int32_t status;
    int32_t alloc_status;
    int32_t factorizations;
    int64_t max_entries_factors;
    int32_t len_history;
    GALAHAD_FLOAT128 obj;
    GALAHAD_FLOAT128 obj_regularized;
    GALAHAD_FLOAT128 x_norm;
    GALAHAD_FLOAT128 multiplier;
    GALAHAD_FLOAT128 pole;
    bool dense_factorization;
    bool hard_case;
    char bad_alloc[81];
    struct rqs_time_type_q time;
    struct rqs_history_type_q history[100];
    struct sls_inform_type_q sls_inform;
    struct ir_inform_type_q ir_inform;
};
void rqs_initialize_q(void **data, struct rqs_control_type_q *control, int32_t *status);
void rqs_read_specfile_q(struct rqs_control_type_q *control, const char *specfile);
void rqs_information_q(void **data, struct rqs_inform_type_q *inform, int32_t *status);
void rqs_terminate_q(void **data, struct rqs_control_type_q *control, struct rqs_inform_type_q *inform);
void rqs_reset_control_q(struct rqs_control_type_q *control, void **data, int32_t *status);
void rqs_import_q(struct rqs_control_type_q *control, void **data, int32_t *status, int32_t n, const char *H_type, int32_t H_ne, const int32_t *H_row, const int32_t *H_col, const int32_t *H_ptr);
void rqs_import_m_q(void **data, int32_t *status, int32_t n, const char *M_type, int32_t M_ne, const int32_t *M_row, const int32_t *M_col, const int32_t *M_ptr);
void rqs_import_a_q(void **data, int32_t *status, int32_t m, const char *A_type, int32_t A_ne, const int32_t *A_row, const int32_t *A_col, const int32_t *A_ptr);
void rqs_solve_problem_q(void **data, int32_t *status, int32_t n, GALAHAD_FLOAT128 power, GALAHAD_FLOAT128 weight, GALAHAD_FLOAT128 f, const GALAHAD_FLOAT128 *c, int32_t H_ne, const GALAHAD_FLOAT128 *H_val, GALAHAD_FLOAT128 *x, int32_t M_ne, const GALAHAD_FLOAT128 *M_val, int32_t m, int32_t A_ne, const GALAHAD_FLOAT128 *A_val, GALAHAD_FLOAT128 *y);
#endif
#ifdef QUAD_REALS_EXIST
struct rqs_control_type_q_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t problem;
    int64_t print_level;
    int64_t dense_factorization;
    int64_t new_h;
    int64_t new_m;
    int64_t new_a;
    int64_t max_factorizations;
    int64_t inverse_itmax;
    int64_t taylor_max_degree;
    GALAHAD_FLOAT128 initial_multiplier;
    GALAHAD_FLOAT128 lower;
    GALAHAD_FLOAT128 upper;
    GALAHAD_FLOAT128 stop_normal;
    GALAHAD_FLOAT128 stop_hard;
    GALAHAD_FLOAT128 start_invit_tol;
    GALAHAD_FLOAT128 start_invitmax_tol;
    bool use_initial_multiplier;
    bool initialize_approx_eigenvector;
    bool space_critical;
    bool deallocate_error_fatal;
    char problem_file[31];
    char symmetric_linear_solver[31];
    char definite_linear_solver[31];
    char prefix[31];
    struct sls_control_type_q_64 sls_control;
    struct ir_control_type_q_64 ir_control;
};
struct rqs_time_type_q_64 {
    GALAHAD_FLOAT128 total;
    GALAHAD_FLOAT128 assemble;
    GALAHAD_FLOAT128 analyse;
    GALAHAD_FLOAT128 factorize;
    GALAHAD_FLOAT128 solve;
    GALAHAD_FLOAT128 clock_total;
    GALAHAD_FLOAT128 clock_assemble;
    GALAHAD_FLOAT128 clock_analyse;
    GALAHAD_FLOAT128 clock_factorize;
    GALAHAD_FLOAT128 clock_solve;
};
struct rqs_history_type_q_64 {
    GALAHAD_FLOAT128 lambda;
    GALAHAD_FLOAT128 x_norm;
};
struct rqs_inform_type_q_64 {
    int64_t status;
    int64_t alloc_status;
    int64_t factorizations;
    int64_t max_entries_factors;
    int64_t len_history;
    GALAHAD_FLOAT128 obj;
    GALAHAD_FLOAT128 obj_regularized;
    GALAHAD_FLOAT128 x_norm;
    GALAHAD_FLOAT128 multiplier;
    GALAHAD_FLOAT128 pole;
    bool dense_factorization;
    bool hard_case;
    char bad_alloc[81];
    struct rqs_time_type_q_64 time;
    struct rqs_history_type_q_64 history[100];
    struct sls_inform_type_q_64 sls_inform;
    struct ir_inform_type_q_64 ir_inform;
};
void rqs_initialize_q_64(void **data, struct rqs_control_type_q_64 *control, int64_t *status);
void rqs_read_specfile_q_64(struct rqs_control_type_q_64 *control, const char *specfile);
void rqs_information_q_64(void **data, struct rqs_inform_type_q_64 *inform, int64_t *status);
void rqs_terminate_q_64(void **data, struct rqs_control_type_q_64 *control, struct rqs_inform_type_q_64 *inform);
void rqs_reset_control_q_64(struct rqs_control_type_q_64 *control, void **data, int64_t *status);
void rqs_import_q_64(struct rqs_control_type_q_64 *control, void **data, int64_t *status, int64_t n, const char *H_type, int64_t H_ne, const int64_t *H_row, const int64_t *H_col, const int64_t *H_ptr);
void rqs_import_m_q_64(void **data, int64_t *status, int64_t n, const char *M_type, int64_t M_ne, const int64_t *M_row, const int64_t *M_col, const int64_t *M_ptr);
void rqs_import_a_q_64(void **data, int64_t *status, int64_t m, const char *A_type, int64_t A_ne, const int64_t *A_row, const int64_t *A_col, const int64_t *A_ptr);
void rqs_solve_problem_q_64(void **data, int64_t *status, int64_t n, GALAHAD_FLOAT128 power, GALAHAD_FLOAT128 weight, GALAHAD_FLOAT128 f, const GALAHAD_FLOAT128 *c, int64_t H_ne, const GALAHAD_FLOAT128 *H_val, GALAHAD_FLOAT128 *x, int64_t M_ne, const GALAHAD_FLOAT128 *M_val, int64_t m, int64_t A_ne, const GALAHAD_FLOAT128 *A_val, GALAHAD_FLOAT128 *y);
#endif

#ifndef GALAHAD_LSTR_H
#define GALAHAD_LSTR_H
#define GALAHAD_PLAIN_NAMES
#endif
#ifdef GALAHAD_PLAIN_NAMES
#undef GALAHAD_PLAIN_NAMES
struct lstr_control_type {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t start_print;
    int32_t stop_print;
    int32_t print_gap;
    int32_t itmin;
    int32_t itmax;
    int32_t itmax_on_boundary;
    int32_t bitmax;
    int32_t extra_vectors;
    double stop_relative;
    double stop_absolute;
    double fraction_opt;
    double time_limit;
    bool steihaug_toint;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};
struct lstr_inform_type {
    int32_t status;
    int32_t alloc_status;
    char bad_alloc[81];
    int32_t iter;
    int32_t iter_pass2;
    int32_t biters;
    int32_t biter_min;
    int32_t biter_max;
    double multiplier;
    double x_norm;
    double r_norm;
    double Atr_norm;
    double biter_mean;
};
void lstr_initialize(void **data, struct lstr_control_type *control, int32_t *status);
void lstr_read_specfile(struct lstr_control_type *control, const char *specfile);
void lstr_information(void **data, struct lstr_inform_type *inform, int32_t *status);
void lstr_terminate(void **data, struct lstr_control_type *control, struct lstr_inform_type *inform);
void lstr_import_control(struct lstr_control_type *control, void **data, int32_t *status);
void lstr_solve_problem(void **data, int32_t *status, int32_t m, int32_t n, double radius, double *x, double *u, double *v);
#endif
struct lstr_control_type_s {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t start_print;
    int32_t stop_print;
    int32_t print_gap;
    int32_t itmin;
    int32_t itmax;
    int32_t itmax_on_boundary;
    int32_t bitmax;
    int32_t extra_vectors;
    float stop_relative;
    float stop_absolute;
    float fraction_opt;
    float time_limit;
    bool steihaug_toint;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};
struct lstr_inform_type_s {
    int32_t status;
    int32_t alloc_status;
    char bad_alloc[81];
    int32_t iter;
    int32_t iter_pass2;
    int32_t biters;
    int32_t biter_min;
    int32_t biter_max;
    float multiplier;
    float x_norm;
    float r_norm;
    float Atr_norm;
    float biter_mean;
};
void lstr_initialize_s(void **data, struct lstr_control_type_s *control, int32_t *status);
void lstr_read_specfile_s(struct lstr_control_type_s *control, const char *specfile);
void lstr_information_s(void **data, struct lstr_inform_type_s *inform, int32_t *status);
void lstr_terminate_s(void **data, struct lstr_control_type_s *control, struct lstr_inform_type_s *inform);
void lstr_import_control_s(struct lstr_control_type_s *control, void **data, int32_t *status);
void lstr_solve_problem_s(void **data, int32_t *status, int32_t m, int32_t n, float radius, float *x, float *u, float *v);
struct lstr_control_type_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t start_print;
    int64_t stop_print;
    int64_t print_gap;
    int64_t itmin;
    int64_t itmax;
    int64_t itmax_on_boundary;
    int64_t bitmax;
    int64_t extra_vectors;
    double stop_relative;
    double stop_absolute;
    double fraction_opt;
    double time_limit;
    bool steihaug_toint;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};
struct lstr_inform_type_64 {
    int64_t status;
    int64_t alloc_status;
    char bad_alloc[81];
    int64_t iter;
    int64_t iter_pass2;
    int64_t biters;
    int64_t biter_min;
    int64_t biter_max;
    double multiplier;
    double x_norm;
    double r_norm;
    double Atr_norm;
    double biter_mean;
};
void lstr_initialize_64(void **data, struct lstr_control_type_64 *control, int64_t *status);
void lstr_read_specfile_64(struct lstr_control_type_64 *control, const char *specfile);
void lstr_information_64(void **data, struct lstr_inform_type_64 *inform, int64_t *status);
void lstr_terminate_64(void **data, struct lstr_control_type_64 *control, struct lstr_inform_type_64 *inform);
void lstr_import_control_64(struct lstr_control_type_64 *control, void **data, int64_t *status);
void lstr_solve_problem_64(void **data, int64_t *status, int64_t m, int64_t n, double radius, double *x, double *u, double *v);
struct lstr_control_type_s_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t start_print;
    int64_t stop_print;
    int64_t print_gap;
    int64_t itmin;
    int64_t itmax;
    int64_t itmax_on_boundary;
    int64_t bitmax;
    int64_t extra_vectors;
    float stop_relative;
    float stop_absolute;
    float fraction_opt;
    float time_limit;
    bool steihaug_toint;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};
struct lstr_inform_type_s_64 {
    int64_t status;
    int64_t alloc_status;
    char bad_alloc[81];
    int64_t iter;
    int64_t iter_pass2;
    int64_t biters;
    int64_t biter_min;
    int64_t biter_max;
    float multiplier;
    float x_norm;
    float r_norm;
    float Atr_norm;
    float biter_mean;
};
void lstr_initialize_s_64(void **data, struct lstr_control_type_s_64 *control, int64_t *status);
void lstr_read_specfile_s_64(struct lstr_control_type_s_64 *control, const char *specfile);
void lstr_information_s_64(void **data, struct lstr_inform_type_s_64 *inform, int64_t *status);
void lstr_terminate_s_64(void **data, struct lstr_control_type_s_64 *control, struct lstr_inform_type_s_64 *inform);
void lstr_import_control_s_64(struct lstr_control_type_s_64 *control, void **data, int64_t *status);
void lstr_solve_problem_s_64(void **data, int64_t *status, int64_t m, int64_t n, float radius, float *x, float *u, float *v);
#ifdef QUAD_REALS_EXIST
struct lstr_control_type_q {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t start_print;
    int32_t stop_print;
    int32_t print_gap;
    int32_t itmin;
    int32_t itmax;
    int32_t itmax_on_boundary;
    int32_t bitmax;
    int32_t extra_vectors;
    GALAHAD_FLOAT128 stop_relative;
    GALAHAD_FLOAT128 stop_absolute;
    GALAHAD_FLOAT128 fraction_opt;
    GALAHAD_FLOAT128 time_limit;
    bool steihaug_toint;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};
struct lstr_inform_type_q {
    int32_t status;
    int32_t alloc_status;
    char bad_alloc[81];
    int32_t iter;
    int32_t iter_pass2;
    int32_t biters;
    int32_t biter_min;
    int32_t biter_max;
    GALAHAD_FLOAT128 multiplier;
    GALAHAD_FLOAT128 x_norm;
    GALAHAD_FLOAT128 r_norm;
    GALAHAD_FLOAT128 Atr_norm;
    GALAHAD_FLOAT128 biter_mean;
};
void lstr_initialize_q(void **data, struct lstr_control_type_q *control, int32_t *status);
void lstr_read_specfile_q(struct lstr_control_type_q *control, const char *specfile);
void lstr_information_q(void **data, struct lstr_inform_type_q *inform, int32_t *status);
void lstr_terminate_q(void **data, struct lstr_control_type_q *control, struct lstr_inform_type_q *inform);
void lstr_import_control_q(struct lstr_control_type_q *control, void **data, int32_t *status);
void lstr_solve_problem_q(void **data, int32_t *status, int32_t m, int32_t n, GALAHAD_FLOAT128 radius, GALAHAD_FLOAT128 *x, GALAHAD_FLOAT128 *u, GALAHAD_FLOAT128 *v);
#endif
#ifdef QUAD_REALS_EXIST
struct lstr_control_type_q_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t start_print;
    int64_t stop_print;
    int64_t print_gap;
    int64_t itmin;
    int64_t itmax;
    int64_t itmax_on_boundary;
    int64_t bitmax;
    int64_t extra_vectors;
    GALAHAD_FLOAT128 stop_relative;
    GALAHAD_FLOAT128 stop_absolute;
    GALAHAD_FLOAT128 fraction_opt;
    GALAHAD_FLOAT128 time_limit;
    bool steihaug_toint;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};
struct lstr_inform_type_q_64 {
    int64_t status;
    int64_t alloc_status;
    char bad_alloc[81];
    int64_t iter;
    int64_t iter_pass2;
    int64_t biters;
    int64_t biter_min;
    int64_t biter_max;
    GALAHAD_FLOAT128 multiplier;
    GALAHAD_FLOAT128 x_norm;
    GALAHAD_FLOAT128 r_norm;
    GALAHAD_FLOAT128 Atr_norm;
    GALAHAD_FLOAT128 biter_mean;
};
void lstr_initialize_q_64(void **data, struct lstr_control_type_q_64 *control, int64_t *status);
void lstr_read_specfile_q_64(struct lstr_control_type_q_64 *control, const char *specfile);
void lstr_information_q_64(void **data, struct lstr_inform_type_q_64 *inform, int64_t *status);
void lstr_terminate_q_64(void **data, struct lstr_control_type_q_64 *control, struct lstr_inform_type_q_64 *inform);
void lstr_import_control_q_64(struct lstr_control_type_q_64 *control, void **data, int64_t *status);
void lstr_solve_problem_q_64(void **data, int64_t *status, int64_t m, int64_t n, GALAHAD_FLOAT128 radius, GALAHAD_FLOAT128 *x, GALAHAD_FLOAT128 *u, GALAHAD_FLOAT128 *v);
#endif

#ifndef GALAHAD_LSRT_H
#define GALAHAD_LSRT_H
#define GALAHAD_PLAIN_NAMES
#endif
#ifdef GALAHAD_PLAIN_NAMES
#undef GALAHAD_PLAIN_NAMES
struct lsrt_control_type {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t start_print;
    int32_t stop_print;
    int32_t print_gap;
    int32_t itmin;
    int32_t itmax;
    int32_t bitmax;
    int32_t extra_vectors;
    int32_t stopping_rule;
    int32_t freq;
    double stop_relative;
    double stop_absolute;
    double fraction_opt;
    double time_limit;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};
struct lsrt_inform_type {
    int32_t status;
    int32_t alloc_status;
    char bad_alloc[81];
    int32_t iter;
    int32_t iter_pass2;
    int32_t biters;
    int32_t biter_min;
    int32_t biter_max;
    double obj;
    double multiplier;
    double x_norm;
    double r_norm;
    double Atr_norm;
    double biter_mean;
};
void lsrt_initialize(void **data, struct lsrt_control_type *control, int32_t *status);
void lsrt_read_specfile(struct lsrt_control_type *control, const char *specfile);
void lsrt_information(void **data, struct lsrt_inform_type *inform, int32_t *status);
void lsrt_terminate(void **data, struct lsrt_control_type *control, struct lsrt_inform_type *inform);
void lsrt_import_control(struct lsrt_control_type *control, void **data, int32_t *status);
void lsrt_solve_problem(void **data, int32_t *status, int32_t m, int32_t n, double power, double weight, double *x, double *u, double *v);
#endif
struct lsrt_control_type_s {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t start_print;
    int32_t stop_print;
    int32_t print_gap;
    int32_t itmin;
    int32_t itmax;
    int32_t bitmax;
    int32_t extra_vectors;
    int32_t stopping_rule;
    int32_t freq;
    float stop_relative;
    float stop_absolute;
    float fraction_opt;
    float time_limit;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};
struct lsrt_inform_type_s {
    int32_t status;
    int32_t alloc_status;
    char bad_alloc[81];
    int32_t iter;
    int32_t iter_pass2;
    int32_t biters;
    int32_t biter_min;
    int32_t biter_max;
    float obj;
    float multiplier;
    float x_norm;
    float r_norm;
    float Atr_norm;
    float biter_mean;
};
void lsrt_initialize_s(void **data, struct lsrt_control_type_s *control, int32_t *status);
void lsrt_read_specfile_s(struct lsrt_control_type_s *control, const char *specfile);
void lsrt_information_s(void **data, struct lsrt_inform_type_s *inform, int32_t *status);
void lsrt_terminate_s(void **data, struct lsrt_control_type_s *control, struct lsrt_inform_type_s *inform);
void lsrt_import_control_s(struct lsrt_control_type_s *control, void **data, int32_t *status);
void lsrt_solve_problem_s(void **data, int32_t *status, int32_t m, int32_t n, float power, float weight, float *x, float *u, float *v);
struct lsrt_control_type_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t start_print;
    int64_t stop_print;
    int64_t print_gap;
    int64_t itmin;
    int64_t itmax;
    int64_t bitmax;
    int64_t extra_vectors;
    int64_t stopping_rule;
    int64_t freq;
    double stop_relative;
    double stop_absolute;
    double fraction_opt;
    double time_limit;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};
struct lsrt_inform_type_64 {
    int64_t status;
    int64_t alloc_status;
    char bad_alloc[81];
    int64_t iter;
    int64_t iter_pass2;
    int64_t biters;
    int64_t biter_min;
    int64_t biter_max;
    double obj;
    double multiplier;
    double x_norm;
    double r_norm;
    double Atr_norm;
    double biter_mean;
};
void lsrt_initialize_64(void **data, struct lsrt_control_type_64 *control, int64_t *status);
void lsrt_read_specfile_64(struct lsrt_control_type_64 *control, const char *specfile);
void lsrt_information_64(void **data, struct lsrt_inform_type_64 *inform, int64_t *status);
void lsrt_terminate_64(void **data, struct lsrt_control_type_64 *control, struct lsrt_inform_type_64 *inform);
void lsrt_import_control_64(struct lsrt_control_type_64 *control, void **data, int64_t *status);
void lsrt_solve_problem_64(void **data, int64_t *status, int64_t m, int64_t n, double power, double weight, double *x, double *u, double *v);
struct lsrt_control_type_s_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t start_print;
    int64_t stop_print;
    int64_t print_gap;
    int64_t itmin;
    int64_t itmax;
    int64_t bitmax;
    int64_t extra_vectors;
    int64_t stopping_rule;
    int64_t freq;
    float stop_relative;
    float stop_absolute;
    float fraction_opt;
    float time_limit;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};
struct lsrt_inform_type_s_64 {
    int64_t status;
    int64_t alloc_status;
    char bad_alloc[81];
    int64_t iter;
    int64_t iter_pass2;
    int64_t biters;
    int64_t biter_min;
    int64_t biter_max;
    float obj;
    float multiplier;
    float x_norm;
    float r_norm;
    float Atr_norm;
    float biter_mean;
};
void lsrt_initialize_s_64(void **data, struct lsrt_control_type_s_64 *control, int64_t *status);
void lsrt_read_specfile_s_64(struct lsrt_control_type_s_64 *control, const char *specfile);
void lsrt_information_s_64(void **data, struct lsrt_inform_type_s_64 *inform, int64_t *status);
void lsrt_terminate_s_64(void **data, struct lsrt_control_type_s_64 *control, struct lsrt_inform_type_s_64 *inform);
void lsrt_import_control_s_64(struct lsrt_control_type_s_64 *control, void **data, int64_t *status);
void lsrt_solve_problem_s_64(void **data, int64_t *status, int64_t m, int64_t n, float power, float weight, float *x, float *u, float *v);
#ifdef QUAD_REALS_EXIST
struct lsrt_control_type_q {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t start_print;
    int32_t stop_print;
    int32_t print_gap;
    int32_t itmin;
    int32_t itmax;
    int32_t bitmax;
    int32_t extra_vectors;
    int32_t stopping_rule;
    int32_t freq;
    GALAHAD_FLOAT128 stop_relative;
    GALAHAD_FLOAT128 stop_absolute;
    GALAHAD_FLOAT128 fraction_opt;
    GALAHAD_FLOAT128 time_limit;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};
struct lsrt_inform_type_q {
    int32_t status;
    int32_t alloc_status;
    char bad_alloc[81];
    int32_t iter;
    int32_t iter_pass2;
    int32_t biters;
    int32_t biter_min;
    int32_t biter_max;
    GALAHAD_FLOAT128 obj;
    GALAHAD_FLOAT128 multiplier;
    GALAHAD_FLOAT128 x_norm;
    GALAHAD_FLOAT128 r_norm;
    GALAHAD_FLOAT128 Atr_norm;
    GALAHAD_FLOAT128 biter_mean;
};
void lsrt_initialize_q(void **data, struct lsrt_control_type_q *control, int32_t *status);
void lsrt_read_specfile_q(struct lsrt_control_type_q *control, const char *specfile);
void lsrt_information_q(void **data, struct lsrt_inform_type_q *inform, int32_t *status);
void lsrt_terminate_q(void **data, struct lsrt_control_type_q *control, struct lsrt_inform_type_q *inform);
void lsrt_import_control_q(struct lsrt_control_type_q *control, void **data, int32_t *status);
void lsrt_solve_problem_q(void **data, int32_t *status, int32_t m, int32_t n, GALAHAD_FLOAT128 power, GALAHAD_FLOAT128 weight, GALAHAD_FLOAT128 *x, GALAHAD_FLOAT128 *u, GALAHAD_FLOAT128 *v);
#endif
#ifdef QUAD_REALS_EXIST
struct lsrt_control_type_q_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t start_print;
    int64_t stop_print;
    int64_t print_gap;
    int64_t itmin;
    int64_t itmax;
    int64_t bitmax;
    int64_t extra_vectors;
    int64_t stopping_rule;
    int64_t freq;
    GALAHAD_FLOAT128 stop_relative;
    GALAHAD_FLOAT128 stop_absolute;
    GALAHAD_FLOAT128 fraction_opt;
    GALAHAD_FLOAT128 time_limit;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};
struct lsrt_inform_type_q_64 {
    int64_t status;
    int64_t alloc_status;
    char bad_alloc[81];
    int64_t iter;
    int64_t iter_pass2;
    int64_t biters;
    int64_t biter_min;
    int64_t biter_max;
    GALAHAD_FLOAT128 obj;
    GALAHAD_FLOAT128 multiplier;
    GALAHAD_FLOAT128 x_norm;
    GALAHAD_FLOAT128 r_norm;
    GALAHAD_FLOAT128 Atr_norm;
    GALAHAD_FLOAT128 biter_mean;
};
void lsrt_initialize_q_64(void **data, struct lsrt_control_type_q_64 *control, int64_t *status);
void lsrt_read_specfile_q_64(struct lsrt_control_type_q_64 *control, const char *specfile);
void lsrt_information_q_64(void **data, struct lsrt_inform_type_q_64 *inform, int64_t *status);
void lsrt_terminate_q_64(void **data, struct lsrt_control_type_q_64 *control, struct lsrt_inform_type_q_64 *inform);
void lsrt_import_control_q_64(struct lsrt_control_type_q_64 *control, void **data, int64_t *status);
void lsrt_solve_problem_q_64(void **data, int64_t *status, int64_t m, int64_t n, GALAHAD_FLOAT128 power, GALAHAD_FLOAT128 weight, GALAHAD_FLOAT128 *x, GALAHAD_FLOAT128 *u, GALAHAD_FLOAT128 *v);
#endif

#ifndef GALAHAD_L2RT_H
#define GALAHAD_L2RT_H
#define GALAHAD_PLAIN_NAMES
#endif
#ifdef GALAHAD_PLAIN_NAMES
#undef GALAHAD_PLAIN_NAMES
struct l2rt_control_type {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t start_print;
    int32_t stop_print;
    int32_t print_gap;
    int32_t itmin;
    int32_t itmax;
    int32_t bitmax;
    int32_t extra_vectors;
    int32_t stopping_rule;
    int32_t freq;
    double stop_relative;
    double stop_absolute;
    double fraction_opt;
    double time_limit;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};
struct l2rt_inform_type {
    int32_t status;
    int32_t alloc_status;
    char bad_alloc[81];
    int32_t iter;
    int32_t iter_pass2;
    int32_t biters;
    int32_t biter_min;
    int32_t biter_max;
    double obj;
    double multiplier;
    double x_norm;
    double r_norm;
    double Atr_norm;
    double biter_mean;
};
void l2rt_initialize(void **data, struct l2rt_control_type *control, int32_t *status);
void l2rt_read_specfile(struct l2rt_control_type *control, const char *specfile);
void l2rt_information(void **data, struct l2rt_inform_type *inform, int32_t *status);
void l2rt_terminate(void **data, struct l2rt_control_type *control, struct l2rt_inform_type *inform);
void l2rt_import_control(struct l2rt_control_type *control, void **data, int32_t *status);
void l2rt_solve_problem(void **data, int32_t *status, int32_t m, int32_t n, double power, double weight, double shift, double *x, double *u, double *v);
#endif
struct l2rt_control_type_s {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t start_print;
    int32_t stop_print;
    int32_t print_gap;
    int32_t itmin;
    int32_t itmax;
    int32_t bitmax;
    int32_t extra_vectors;
    int32_t stopping_rule;
    int32_t freq;
    float stop_relative;
    float stop_absolute;
    float fraction_opt;
    float time_limit;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};
struct l2rt_inform_type_s {
    int32_t status;
    int32_t alloc_status;
    char bad_alloc[81];
    int32_t iter;
    int32_t iter_pass2;
    int32_t biters;
    int32_t biter_min;
    int32_t biter_max;
    float obj;
    float multiplier;
    float x_norm;
    float r_norm;
    float Atr_norm;
    float biter_mean;
};
void l2rt_initialize_s(void **data, struct l2rt_control_type_s *control, int32_t *status);
void l2rt_read_specfile_s(struct l2rt_control_type_s *control, const char *specfile);
void l2rt_information_s(void **data, struct l2rt_inform_type_s *inform, int32_t *status);
void l2rt_terminate_s(void **data, struct l2rt_control_type_s *control, struct l2rt_inform_type_s *inform);
void l2rt_import_control_s(struct l2rt_control_type_s *control, void **data, int32_t *status);
void l2rt_solve_problem_s(void **data, int32_t *status, int32_t m, int32_t n, float power, float weight, float shift, float *x, float *u, float *v);
struct l2rt_control_type_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t start_print;
    int64_t stop_print;
    int64_t print_gap;
    int64_t itmin;
    int64_t itmax;
    int64_t bitmax;
    int64_t extra_vectors;
    int64_t stopping_rule;
    int64_t freq;
    double stop_relative;
    double stop_absolute;
    double fraction_opt;
    double time_limit;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};
struct l2rt_inform_type_64 {
    int64_t status;
    int64_t alloc_status;
    char bad_alloc[81];
    int64_t iter;
    int64_t iter_pass2;
    int64_t biters;
    int64_t biter_min;
    int64_t biter_max;
    double obj;
    double multiplier;
    double x_norm;
    double r_norm;
    double Atr_norm;
    double biter_mean;
};
void l2rt_initialize_64(void **data, struct l2rt_control_type_64 *control, int64_t *status);
void l2rt_read_specfile_64(struct l2rt_control_type_64 *control, const char *specfile);
void l2rt_information_64(void **data, struct l2rt_inform_type_64 *inform, int64_t *status);
void l2rt_terminate_64(void **data, struct l2rt_control_type_64 *control, struct l2rt_inform_type_64 *inform);
void l2rt_import_control_64(struct l2rt_control_type_64 *control, void **data, int64_t *status);
void l2rt_solve_problem_64(void **data, int64_t *status, int64_t m, int64_t n, double power, double weight, double shift, double *x, double *u, double *v);
struct l2rt_control_type_s_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t start_print;
    int64_t stop_print;
    int64_t print_gap;
    int64_t itmin;
    int64_t itmax;
    int64_t bitmax;
    int64_t extra_vectors;
    int64_t stopping_rule;
    int64_t freq;
    float stop_relative;
    float stop_absolute;
    float fraction_opt;
    float time_limit;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};
struct l2rt_inform_type_s_64 {
    int64_t status;
    int64_t alloc_status;
    char bad_alloc[81];
    int64_t iter;
    int64_t iter_pass2;
    int64_t biters;
    int64_t biter_min;
    int64_t biter_max;
    float obj;
    float multiplier;
    float x_norm;
    float r_norm;
    float Atr_norm;
    float biter_mean;
};
void l2rt_initialize_s_64(void **data, struct l2rt_control_type_s_64 *control, int64_t *status);
void l2rt_read_specfile_s_64(struct l2rt_control_type_s_64 *control, const char *specfile);
void l2rt_information_s_64(void **data, struct l2rt_inform_type_s_64 *inform, int64_t *status);
void l2rt_terminate_s_64(void **data, struct l2rt_control_type_s_64 *control, struct l2rt_inform_type_s_64 *inform);
void l2rt_import_control_s_64(struct l2rt_control_type_s_64 *control, void **data, int64_t *status);
void l2rt_solve_problem_s_64(void **data, int64_t *status, int64_t m, int64_t n, float power, float weight, float shift, float *x, float *u, float *v);
#ifdef QUAD_REALS_EXIST
struct l2rt_control_type_q {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t start_print;
    int32_t stop_print;
    int32_t print_gap;
    int32_t itmin;
    int32_t itmax;
    int32_t bitmax;
    int32_t extra_vectors;
    int32_t stopping_rule;
    int32_t freq;
    GALAHAD_FLOAT128 stop_relative;
    GALAHAD_FLOAT128 stop_absolute;
    GALAHAD_FLOAT128 fraction_opt;
    GALAHAD_FLOAT128 time_limit;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};
struct l2rt_inform_type_q {
    int32_t status;
    int32_t alloc_status;
    char bad_alloc[81];
    int32_t iter;
    int32_t iter_pass2;
    int32_t biters;
    int32_t biter_min;
    int32_t biter_max;
    GALAHAD_FLOAT128 obj;
    GALAHAD_FLOAT128 multiplier;
    GALAHAD_FLOAT128 x_norm;
    GALAHAD_FLOAT128 r_norm;
    GALAHAD_FLOAT128 Atr_norm;
    GALAHAD_FLOAT128 biter_mean;
};
void l2rt_initialize_q(void **data, struct l2rt_control_type_q *control, int32_t *status);
void l2rt_read_specfile_q(struct l2rt_control_type_q *control, const char *specfile);
void l2rt_information_q(void **data, struct l2rt_inform_type_q *inform, int32_t *status);
void l2rt_terminate_q(void **data, struct l2rt_control_type_q *control, struct l2rt_inform_type_q *inform);
void l2rt_import_control_q(struct l2rt_control_type_q *control, void **data, int32_t *status);
void l2rt_solve_problem_q(void **data, int32_t *status, int32_t m, int32_t n, GALAHAD_FLOAT128 power, GALAHAD_FLOAT128 weight, GALAHAD_FLOAT128 shift, GALAHAD_FLOAT128 *x, GALAHAD_FLOAT128 *u, GALAHAD_FLOAT128 *v);
#endif
#ifdef QUAD_REALS_EXIST
struct l2rt_control_type_q_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t start_print;
    int64_t stop_print;
    int64_t print_gap;
    int64_t itmin;
    int64_t itmax;
    int64_t bitmax;
    int64_t extra_vectors;
    int64_t stopping_rule;
    int64_t freq;
    GALAHAD_FLOAT128 stop_relative;
    GALAHAD_FLOAT128 stop_absolute;
    GALAHAD_FLOAT128 fraction_opt;
    GALAHAD_FLOAT128 time_limit;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};
struct l2rt_inform_type_q_64 {
    int64_t status;
    int64_t alloc_status;
    char bad_alloc[81];
    int64_t iter;
    int64_t iter_pass2;
    int64_t biters;
    int64_t biter_min;
    int64_t biter_max;
    GALAHAD_FLOAT128 obj;
    GALAHAD_FLOAT128 multiplier;
    GALAHAD_FLOAT128 x_norm;
    GALAHAD_FLOAT128 r_norm;
    GALAHAD_FLOAT128 Atr_norm;
    GALAHAD_FLOAT128 biter_mean;
};
void l2rt_initialize_q_64(void **data, struct l2rt_control_type_q_64 *control, int64_t *status);
void l2rt_read_specfile_q_64(struct l2rt_control_type_q_64 *control, const char *specfile);
void l2rt_information_q_64(void **data, struct l2rt_inform_type_q_64 *inform, int64_t *status);
void l2rt_terminate_q_64(void **data, struct l2rt_control_type_q_64 *control, struct l2rt_inform_type_q_64 *inform);
void l2rt_import_control_q_64(struct l2rt_control_type_q_64 *control, void **data, int64_t *status);
void l2rt_solve_problem_q_64(void **data, int64_t *status, int64_t m, int64_t n, GALAHAD_FLOAT128 power, GALAHAD_FLOAT128 weight, GALAHAD_FLOAT128 shift, GALAHAD_FLOAT128 *x, GALAHAD_FLOAT128 *u, GALAHAD_FLOAT128 *v);
#endif

#ifndef GALAHAD_GLS_H
#define GALAHAD_GLS_H
#define GALAHAD_PLAIN_NAMES
#endif
#ifdef GALAHAD_PLAIN_NAMES
#undef GALAHAD_PLAIN_NAMES
struct gls_ainfo_type {
    int32_t flag;
    int32_t more;
    int32_t len_analyse;
    int32_t len_factorize;
    int32_t ncmpa;
    int32_t rank;
    int32_t drop;
    int32_t struc_rank;
    int32_t oor;
    int32_t dup;
    int32_t stat;
    int32_t lblock;
    int32_t sblock;
    int32_t tblock;
    double ops;
};
struct gls_finfo_type {
    int32_t flag;
    int32_t more;
    int32_t size_factor;
    int32_t len_factorize;
    int32_t drop;
    int32_t rank;
    int32_t stat;
    double ops;
};
struct gls_sinfo_type {
    int32_t flag;
    int32_t more;
    int32_t stat;
};
#endif
struct gls_ainfo_type_s {
    int32_t flag;
    int32_t more;
    int32_t len_analyse;
    int32_t len_factorize;
    int32_t ncmpa;
    int32_t rank;
    int32_t drop;
    int32_t struc_rank;
    int32_t oor;
    int32_t dup;
    int32_t stat;
    int32_t lblock;
    int32_t sblock;
    int32_t tblock;
    float ops;
};
struct gls_finfo_type_s {
    int32_t flag;
    int32_t more;
    int32_t size_factor;
    int32_t len_factorize;
    int32_t drop;
    int32_t rank;
    int32_t stat;
    float ops;
};
struct gls_sinfo_type_s {
    int32_t flag;
    int32_t more;
    int32_t stat;
};
struct gls_ainfo_type_64 {
    int64_t flag;
    int64_t more;
    int64_t len_analyse;
    int64_t len_factorize;
    int64_t ncmpa;
    int64_t rank;
    int64_t drop;
    int64_t struc_rank;
    int64_t oor;
    int64_t dup;
    int64_t stat;
    int64_t lblock;
    int64_t sblock;
    int64_t tblock;
    double ops;
};
struct gls_finfo_type_64 {
    int64_t flag;
    int64_t more;
    int64_t size_factor;
    int64_t len_factorize;
    int64_t drop;
    int64_t rank;
    int64_t stat;
    double ops;
};
struct gls_sinfo_type_64 {
    int64_t flag;
    int64_t more;
    int64_t stat;
};
struct gls_ainfo_type_s_64 {
    int64_t flag;
    int64_t more;
    int64_t len_analyse;
    int64_t len_factorize;
    int64_t ncmpa;
    int64_t rank;
    int64_t drop;
    int64_t struc_rank;
    int64_t oor;
    int64_t dup;
    int64_t stat;
    int64_t lblock;
    int64_t sblock;
    int64_t tblock;
    float ops;
};
struct gls_finfo_type_s_64 {
    int64_t flag;
    int64_t more;
    int64_t size_factor;
    int64_t len_factorize;
    int64_t drop;
    int64_t rank;
    int64_t stat;
    float ops;
};
struct gls_sinfo_type_s_64 {
    int64_t flag;
    int64_t more;
    int64_t stat;
};
#ifdef QUAD_REALS_EXIST
struct gls_ainfo_type_q {
    int32_t flag;
    int32_t more;
    int32_t len_analyse;
    int32_t len_factorize;
    int32_t ncmpa;
    int32_t rank;
    int32_t drop;
    int32_t struc_rank;
    int32_t oor;
    int32_t dup;
    int32_t stat;
    int32_t lblock;
    int32_t sblock;
    int32_t tblock;
    GALAHAD_FLOAT128 ops;
};
struct gls_finfo_type_q {
    int32_t flag;
    int32_t more;
    int32_t size_factor;
    int32_t len_factorize;
    int32_t drop;
    int32_t rank;
    int32_t stat;
    GALAHAD_FLOAT128 ops;
};
struct gls_sinfo_type_q {
    int32_t flag;
    int32_t more;
    int32_t stat;
};
#endif
#ifdef QUAD_REALS_EXIST
struct gls_ainfo_type_q_64 {
    int64_t flag;
    int64_t more;
    int64_t len_analyse;
    int64_t len_factorize;
    int64_t ncmpa;
    int64_t rank;
    int64_t drop;
    int64_t struc_rank;
    int64_t oor;
    int64_t dup;
    int64_t stat;
    int64_t lblock;
    int64_t sblock;
    int64_t tblock;
    GALAHAD_FLOAT128 ops;
};
struct gls_finfo_type_q_64 {
    int64_t flag;
    int64_t more;
    int64_t size_factor;
    int64_t len_factorize;
    int64_t drop;
    int64_t rank;
    int64_t stat;
    GALAHAD_FLOAT128 ops;
};
struct gls_sinfo_type_q_64 {
    int64_t flag;
    int64_t more;
    int64_t stat;
};
#endif

#ifndef GALAHAD_ULS_H
#define GALAHAD_ULS_H
#define GALAHAD_PLAIN_NAMES
#endif
#ifdef GALAHAD_PLAIN_NAMES
#undef GALAHAD_PLAIN_NAMES
struct uls_control_type {
    bool f_indexing;
    int32_t error;
    int32_t warning;
    int32_t out;
    int32_t print_level;
    int32_t print_level_solver;
    int32_t initial_fill_in_factor;
    int32_t min_real_factor_size;
    int32_t min_integer_factor_size;
    int64_t max_factor_size;
    int32_t blas_block_size_factorize;
    int32_t blas_block_size_solve;
    int32_t pivot_control;
    int32_t pivot_search_limit;
    int32_t minimum_size_for_btf;
    int32_t max_iterative_refinements;
    bool stop_if_singular;
    double array_increase_factor;
    double switch_to_full_code_density;
    double array_decrease_factor;
    double relative_pivot_tolerance;
    double absolute_pivot_tolerance;
    double zero_tolerance;
    double acceptable_residual_relative;
    double acceptable_residual_absolute;
    char prefix[31];
};
struct ma48_ainfo_d {
    double ops;
    int32_t flag;
    int32_t more;
    int64_t lena_analyse;
    int64_t lenj_analyse;
    int64_t lena_factorize;
    int64_t leni_factorize;
    int32_t ncmpa;
    int32_t rank;
    int64_t drop;
    int32_t struc_rank;
    int64_t oor;
    int64_t dup;
    int32_t stat;
    int32_t lblock;
    int32_t sblock;
    int64_t tblock;
};
struct ma48_finfo_d {
    double ops;
    int32_t flag;
    int32_t more;
    int64_t size_factor;
    int64_t lena_factorize;
    int64_t leni_factorize;
    int64_t drop;
    int32_t rank;
    int32_t stat;
};
struct ma48_sinfo_d {
    int32_t flag;
    int32_t more;
    int32_t stat;
};
struct uls_inform_type {
    int32_t status;
    int32_t alloc_status;
    char bad_alloc[81];
    int32_t more_info;
    int64_t out_of_range;
    int64_t duplicates;
    int64_t entries_dropped;
    int64_t workspace_factors;
    int32_t compresses;
    int64_t entries_in_factors;
    int32_t rank;
    int32_t structural_rank;
    int32_t pivot_control;
    int32_t iterative_refinements;
    bool alternative;
    char solver[21];
    struct gls_ainfo_type gls_ainfo;
    struct gls_finfo_type gls_finfo;
    struct gls_sinfo_type gls_sinfo;
    struct ma48_ainfo_d ma48_ainfo_d;
    struct ma48_finfo_d ma48_finfo_d;
    struct ma48_sinfo_d ma48_sinfo_d;
    int32_t lapack_error;
};
#endif
struct uls_control_type_s {
    bool f_indexing;
    int32_t error;
    int32_t warning;
    int32_t out;
    int32_t print_level;
    int32_t print_level_solver;
    int32_t initial_fill_in_factor;
    int32_t min_real_factor_size;
    int32_t min_integer_factor_size;
    int64_t max_factor_size;
    int32_t blas_block_size_factorize;
    int32_t blas_block_size_solve;
    int32_t pivot_control;
    int32_t pivot_search_limit;
    int32_t minimum_size_for_btf;
    int32_t max_iterative_refinements;
    bool stop_if_singular;
    float array_increase_factor;
    float switch_to_full_code_density;
    float array_decrease_factor;
    float relative_pivot_tolerance;
    float absolute_pivot_tolerance;
    float zero_tolerance;
    float acceptable_residual_relative;
    float acceptable_residual_absolute;
    char prefix[31];
};
struct ma48_ainfo_d_s {
    float ops;
    int32_t flag;
    int32_t more;
    int64_t lena_analyse;
    int64_t lenj_analyse;
    int64_t lena_factorize;
    int64_t leni_factorize;
    int32_t ncmpa;
    int32_t rank;
    int64_t drop;
    int32_t struc_rank;
    int64_t oor;
    int64_t dup;
    int32_t stat;
    int32_t lblock;
    int32_t sblock;
    int64_t tblock;
};
struct ma48_finfo_d_s {
    float ops;
    int32_t flag;
    int32_t more;
    int64_t size_factor;
    int64_t lena_factorize;
    int64_t leni_factorize;
    int64_t drop;
    int32_t rank;
    int32_t stat;
};
struct ma48_sinfo_d_s {
    int32_t flag;
    int32_t more;
    int32_t stat;
};
struct uls_inform_type_s {
    int32_t status;
    int32_t alloc_status;
    char bad_alloc[81];
    int32_t more_info;
    int64_t out_of_range;
    int64_t duplicates;
    int64_t entries_dropped;
    int64_t workspace_factors;
    int32_t compresses;
    int64_t entries_in_factors;
    int32_t rank;
    int32_t structural_rank;
    int32_t pivot_control;
    int32_t iterative_refinements;
    bool alternative;
    char solver[21];
    struct gls_ainfo_type_s gls_ainfo;
    struct gls_finfo_type_s gls_finfo;
    struct gls_sinfo_type_s gls_sinfo;
    struct ma48_ainfo_d_s ma48_ainfo_d_s;
    struct ma48_finfo_d_s ma48_finfo_d_s;
    struct ma48_sinfo_d_s ma48_sinfo_d_s;
    int32_t lapack_error;
};
struct uls_control_type_64 {
    bool f_indexing;
    int64_t error;
    int64_t warning;
    int64_t out;
    int64_t print_level;
    int64_t print_level_solver;
    int64_t initial_fill_in_factor;
    int64_t min_real_factor_size;
    int64_t min_integer_factor_size;
    int64_t max_factor_size;
    int64_t blas_block_size_factorize;
    int64_t blas_block_size_solve;
    int64_t pivot_control;
    int64_t pivot_search_limit;
    int64_t minimum_size_for_btf;
    int64_t max_iterative_refinements;
    bool stop_if_singular;
    double array_increase_factor;
    double switch_to_full_code_density;
    double array_decrease_factor;
    double relative_pivot_tolerance;
    double absolute_pivot_tolerance;
    double zero_tolerance;
    double acceptable_residual_relative;
    double acceptable_residual_absolute;
    char prefix[31];
};
struct ma48_ainfo_d_64 {
    double ops;
    int64_t flag;
    int64_t more;
    int64_t lena_analyse;
    int64_t lenj_analyse;
    int64_t lena_factorize;
    int64_t leni_factorize;
    int64_t ncmpa;
    int64_t rank;
    int64_t drop;
    int64_t struc_rank;
    int64_t oor;
    int64_t dup;
    int64_t stat;
    int64_t lblock;
    int64_t sblock;
    int64_t tblock;
};
struct ma48_finfo_d_64 {
    double ops;
    int64_t flag;
    int64_t more;
    int64_t size_factor;
    int64_t lena_factorize;
    int64_t leni_factorize;
    int64_t drop;
    int64_t rank;
    int64_t stat;
};
struct ma48_sinfo_d_64 {
    int64_t flag;
    int64_t more;
    int64_t stat;
};
struct uls_inform_type_64 {
    int64_t status;
    int64_t alloc_status;
    char bad_alloc[81];
    int64_t more_info;
    int64_t out_of_range;
    int64_t duplicates;
    int64_t entries_dropped;
    int64_t workspace_factors;
    int64_t compresses;
    int64_t entries_in_factors;
    int64_t rank;
    int64_t structural_rank;
    int64_t pivot_control;
    int64_t iterative_refinements;
    bool alternative;
    char solver[21];
    struct gls_ainfo_type_64 gls_ainfo;
    struct gls_finfo_type_64 gls_finfo;
    struct gls_sinfo_type_64 gls_sinfo;
    struct ma48_ainfo_d_64 ma48_ainfo_d_64;
    struct ma48_finfo_d_64 ma48_finfo_d_64;
    struct ma48_sinfo_d_64 ma48_sinfo_d_64;
    int64_t lapack_error;
};
struct uls_control_type_s_64 {
    bool f_indexing;
    int64_t error;
    int64_t warning;
    int64_t out;
    int64_t print_level;
    int64_t print_level_solver;
    int64_t initial_fill_in_factor;
    int64_t min_real_factor_size;
    int64_t min_integer_factor_size;
    int64_t max_factor_size;
    int64_t blas_block_size_factorize;
    int64_t blas_block_size_solve;
    int64_t pivot_control;
    int64_t pivot_search_limit;
    int64_t minimum_size_for_btf;
    int64_t max_iterative_refinements;
    bool stop_if_singular;
    float array_increase_factor;
    float switch_to_full_code_density;
    float array_decrease_factor;
    float relative_pivot_tolerance;
    float absolute_pivot_tolerance;
    float zero_tolerance;
    float acceptable_residual_relative;
    float acceptable_residual_absolute;
    char prefix[31];
};
struct ma48_ainfo_d_s_64 {
    float ops;
    int64_t flag;
    int64_t more;
    int64_t lena_analyse;
    int64_t lenj_analyse;
    int64_t lena_factorize;
    int64_t leni_factorize;
    int64_t ncmpa;
    int64_t rank;
    int64_t drop;
    int64_t struc_rank;
    int64_t oor;
    int64_t dup;
    int64_t stat;
    int64_t lblock;
    int64_t sblock;
    int64_t tblock;
};
struct ma48_finfo_d_s_64 {
    float ops;
    int64_t flag;
    int64_t more;
    int64_t size_factor;
    int64_t lena_factorize;
    int64_t leni_factorize;
    int64_t drop;
    int64_t rank;
    int64_t stat;
};
struct ma48_sinfo_d_s_64 {
    int64_t flag;
    int64_t more;
    int64_t stat;
};
struct uls_inform_type_s_64 {
    int64_t status;
    int64_t alloc_status;
    char bad_alloc[81];
    int64_t more_info;
    int64_t out_of_range;
    int64_t duplicates;
    int64_t entries_dropped;
    int64_t workspace_factors;
    int64_t compresses;
    int64_t entries_in_factors;
    int64_t rank;
    int64_t structural_rank;
    int64_t pivot_control;
    int64_t iterative_refinements;
    bool alternative;
    char solver[21];
    struct gls_ainfo_type_s_64 gls_ainfo;
    struct gls_finfo_type_s_64 gls_finfo;
    struct gls_sinfo_type_s_64 gls_sinfo;
    struct ma48_ainfo_d_s_64 ma48_ainfo_d_s_64;
    struct ma48_finfo_d_s_64 ma48_finfo_d_s_64;
    struct ma48_sinfo_d_s_64 ma48_sinfo_d_s_64;
    int64_t lapack_error;
};
#ifdef QUAD_REALS_EXIST
struct uls_control_type_q {
    bool f_indexing;
    int32_t error;
    int32_t warning;
    int32_t out;
    int32_t print_level;
    int32_t print_level_solver;
    int32_t initial_fill_in_factor;
    int32_t min_real_factor_size;
    int32_t min_integer_factor_size;
    int64_t max_factor_size;
    int32_t blas_block_size_factorize;
    int32_t blas_block_size_solve;
    int32_t pivot_control;
    int32_t pivot_search_limit;
    int32_t minimum_size_for_btf;
    int32_t max_iterative_refinements;
    bool stop_if_singular;
    GALAHAD_FLOAT128 array_increase_factor;
    GALAHAD_FLOAT128 switch_to_full_code_density;
    GALAHAD_FLOAT128 array_decrease_factor;
    GALAHAD_FLOAT128 relative_pivot_tolerance;
    GALAHAD_FLOAT128 absolute_pivot_tolerance;
    GALAHAD_FLOAT128 zero_tolerance;
    GALAHAD_FLOAT128 acceptable_residual_relative;
    GALAHAD_FLOAT128 acceptable_residual_absolute;
    char prefix[31];
};
struct ma48_ainfo_d_q {
    GALAHAD_FLOAT128 ops;
    int32_t flag;
    int32_t more;
    int64_t lena_analyse;
    int64_t lenj_analyse;
    int64_t lena_factorize;
    int64_t leni_factorize;
    int32_t ncmpa;
    int32_t rank;
    int64_t drop;
    int32_t struc_rank;
    int64_t oor;
    int64_t dup;
    int32_t stat;
    int32_t lblock;
    int32_t sblock;
    int64_t tblock;
};
struct ma48_finfo_d_q {
    GALAHAD_FLOAT128 ops;
    int32_t flag;
    int32_t more;
    int64_t size_factor;
    int64_t lena_factorize;
    int64_t leni_factorize;
    int64_t drop;
    int32_t rank;
    int32_t stat;
};
struct ma48_sinfo_d_q {
    int32_t flag;
    int32_t more;
    int32_t stat;
};
struct uls_inform_type_q {
    int32_t status;
    int32_t alloc_status;
    char bad_alloc[81];
    int32_t more_info;
    int64_t out_of_range;
    int64_t duplicates;
    int64_t entries_dropped;
    int64_t workspace_factors;
    int32_t compresses;
    int64_t entries_in_factors;
    int32_t rank;
    int32_t structural_rank;
    int32_t pivot_control;
    int32_t iterative_refinements;
    bool alternative;
    char solver[21];
    struct gls_ainfo_type_q gls_ainfo;
    struct gls_finfo_type_q gls_finfo;
    struct gls_sinfo_type_q gls_sinfo;
    struct ma48_ainfo_d_q ma48_ainfo_d_q;
    struct ma48_finfo_d_q ma48_finfo_d_q;
    struct ma48_sinfo_d_q ma48_sinfo_d_q;
    int32_t lapack_error;
};
#endif
#ifdef QUAD_REALS_EXIST
struct uls_control_type_q_64 {
    bool f_indexing;
    int64_t error;
    int64_t warning;
    int64_t out;
    int64_t print_level;
    int64_t print_level_solver;
    int64_t initial_fill_in_factor;
    int64_t min_real_factor_size;
    int64_t min_integer_factor_size;
    int64_t max_factor_size;
    int64_t blas_block_size_factorize;
    int64_t blas_block_size_solve;
    int64_t pivot_control;
    int64_t pivot_search_limit;
    int64_t minimum_size_for_btf;
    int64_t max_iterative_refinements;
    bool stop_if_singular;
    GALAHAD_FLOAT128 array_increase_factor;
    GALAHAD_FLOAT128 switch_to_full_code_density;
    GALAHAD_FLOAT128 array_decrease_factor;
    GALAHAD_FLOAT128 relative_pivot_tolerance;
    GALAHAD_FLOAT128 absolute_pivot_tolerance;
    GALAHAD_FLOAT128 zero_tolerance;
    GALAHAD_FLOAT128 acceptable_residual_relative;
    GALAHAD_FLOAT128 acceptable_residual_absolute;
    char prefix[31];
};
struct ma48_ainfo_d_q_64 {
    GALAHAD_FLOAT128 ops;
    int64_t flag;
    int64_t more;
    int64_t lena_analyse;
    int64_t lenj_analyse;
    int64_t lena_factorize;
    int64_t leni_factorize;
    int64_t ncmpa;
    int64_t rank;
    int64_t drop;
    int64_t struc_rank;
    int64_t oor;
    int64_t dup;
    int64_t stat;
    int64_t lblock;
    int64_t sblock;
    int64_t tblock;
};
struct ma48_finfo_d_q_64 {
    GALAHAD_FLOAT128 ops;
    int64_t flag;
    int64_t more;
    int64_t size_factor;
    int64_t lena_factorize;
    int64_t leni_factorize;
    int64_t drop;
    int64_t rank;
    int64_t stat;
};
struct ma48_sinfo_d_q_64 {
    int64_t flag;
    int64_t more;
    int64_t stat;
};
struct uls_inform_type_q_64 {
    int64_t status;
    int64_t alloc_status;
    char bad_alloc[81];
    int64_t more_info;
    int64_t out_of_range;
    int64_t duplicates;
    int64_t entries_dropped;
    int64_t workspace_factors;
    int64_t compresses;
    int64_t entries_in_factors;
    int64_t rank;
    int64_t structural_rank;
    int64_t pivot_control;
    int64_t iterative_refinements;
    bool alternative;
    char solver[21];
    struct gls_ainfo_type_q_64 gls_ainfo;
    struct gls_finfo_type_q_64 gls_finfo;
    struct gls_sinfo_type_q_64 gls_sinfo;
    struct ma48_ainfo_d_q_64 ma48_ainfo_d_q_64;
    struct ma48_finfo_d_q_64 ma48_finfo_d_q_64;
    struct ma48_sinfo_d_q_64 ma48_sinfo_d_q_64;
    int64_t lapack_error;
};
#endif

#ifndef GALAHAD_SBLS_H
#define GALAHAD_SBLS_H
#define GALAHAD_PLAIN_NAMES
#endif
#ifdef GALAHAD_PLAIN_NAMES
#undef GALAHAD_PLAIN_NAMES
struct sbls_control_type {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t indmin;
    int32_t valmin;
    int32_t len_ulsmin;
    int32_t itref_max;
    int32_t maxit_pcg;
    int32_t new_a;
    int32_t new_h;
    int32_t new_c;
    int32_t preconditioner;
    int32_t semi_bandwidth;
    int32_t factorization;
    int32_t max_col;
    int32_t scaling;
    int32_t ordering;
    double pivot_tol;
    double pivot_tol_for_basis;
    double zero_pivot;
    double static_tolerance;
    double static_level;
    double min_diagonal;
    double stop_absolute;
    double stop_relative;
    bool remove_dependencies;
    bool find_basis_by_transpose;
    bool affine;
    bool allow_singular;
    bool perturb_to_make_definite;
    bool get_norm_residual;
    bool check_basis;
    bool space_critical;
    bool deallocate_error_fatal;
    char symmetric_linear_solver[31];
    char definite_linear_solver[31];
    char unsymmetric_linear_solver[31];
    char prefix[31];
    struct sls_control_type sls_control;
    struct uls_control_type uls_control;
};
struct sbls_time_type {
    double total;
    double form;
    double factorize;
    double apply;
    double clock_total;
    double clock_form;
    double clock_factorize;
    double clock_apply;
};
struct sbls_inform_type {
    int32_t status;
    int32_t alloc_status;
    char bad_alloc[81];
    int32_t sort_status;
    int64_t factorization_integer;
    int64_t factorization_real;
    int32_t preconditioner;
    int32_t factorization;
    int32_t d_plus;
    int32_t rank;
    bool rank_def;
    bool perturbed;
    int32_t iter_pcg;
    double norm_residual;
    bool alternative;
    struct sbls_time_type time;
    struct sls_inform_type sls_inform;
    struct uls_inform_type uls_inform;
};
#endif
struct sbls_control_type_s {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t indmin;
    int32_t valmin;
    int32_t len_ulsmin;
    int32_t itref_max;
    int32_t maxit_pcg;
    int32_t new_a;
    int32_t new_h;
    int32_t new_c;
    int32_t preconditioner;
    int32_t semi_bandwidth;
    int32_t factorization;
    int32_t max_col;
    int32_t scaling;
    int32_t ordering;
    float pivot_tol;
    float pivot_tol_for_basis;
    float zero_pivot;
    float static_tolerance;
    float static_level;
    float min_diagonal;
    float stop_absolute;
    float stop_relative;
    bool remove_dependencies;
    bool find_basis_by_transpose;
    bool affine;
    bool allow_singular;
    bool perturb_to_make_definite;
    bool get_norm_residual;
    bool check_basis;
    bool space_critical;
    bool deallocate_error_fatal;
    char symmetric_linear_solver[31];
    char definite_linear_solver[31];
    char unsymmetric_linear_solver[31];
    char prefix[31];
    struct sls_control_type_s sls_control;
    struct uls_control_type_s uls_control;
};
struct sbls_time_type_s {
    float total;
    float form;
    float factorize;
    float apply;
    float clock_total;
    float clock_form;
    float clock_factorize;
    float clock_apply;
};
struct sbls_inform_type_s {
    int32_t status;
    int32_t alloc_status;
    char bad_alloc[81];
    int32_t sort_status;
    int64_t factorization_integer;
    int64_t factorization_real;
    int32_t preconditioner;
    int32_t factorization;
    int32_t d_plus;
    int32_t rank;
    bool rank_def;
    bool perturbed;
    int32_t iter_pcg;
    float norm_residual;
    bool alternative;
    struct sbls_time_type_s time;
    struct sls_inform_type_s sls_inform;
    struct uls_inform_type_s uls_inform;
};
struct sbls_control_type_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t indmin;
    int64_t valmin;
    int64_t len_ulsmin;
    int64_t itref_max;
    int64_t maxit_pcg;
    int64_t new_a;
    int64_t new_h;
    int64_t new_c;
    int64_t preconditioner;
    int64_t semi_bandwidth;
    int64_t factorization;
    int64_t max_col;
    int64_t scaling;
    int64_t ordering;
    double pivot_tol;
    double pivot_tol_for_basis;
    double zero_pivot;
    double static_tolerance;
    double static_level;
    double min_diagonal;
    double stop_absolute;
    double stop_relative;
    bool remove_dependencies;
    bool find_basis_by_transpose;
    bool affine;
    bool allow_singular;
    bool perturb_to_make_definite;
    bool get_norm_residual;
    bool check_basis;
    bool space_critical;
    bool deallocate_error_fatal;
    char symmetric_linear_solver[31];
    char definite_linear_solver[31];
    char unsymmetric_linear_solver[31];
    char prefix[31];
    struct sls_control_type_64 sls_control;
    struct uls_control_type_64 uls_control;
};
struct sbls_time_type_64 {
    double total;
    double form;
    double factorize;
    double apply;
    double clock_total;
    double clock_form;
    double clock_factorize;
    double clock_apply;
};
struct sbls_inform_type_64 {
    int64_t status;
    int64_t alloc_status;
    char bad_alloc[81];
    int64_t sort_status;
    int64_t factorization_integer;
    int64_t factorization_real;
    int64_t preconditioner;
    int64_t factorization;
    int64_t d_plus;
    int64_t rank;
    bool rank_def;
    bool perturbed;
    int64_t iter_pcg;
    double norm_residual;
    bool alternative;
    struct sbls_time_type_64 time;
    struct sls_inform_type_64 sls_inform;
    struct uls_inform_type_64 uls_inform;
};
struct sbls_control_type_s_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t indmin;
    int64_t valmin;
    int64_t len_ulsmin;
    int64_t itref_max;
    int64_t maxit_pcg;
    int64_t new_a;
    int64_t new_h;
    int64_t new_c;
    int64_t preconditioner;
    int64_t semi_bandwidth;
    int64_t factorization;
    int64_t max_col;
    int64_t scaling;
    int64_t ordering;
    float pivot_tol;
    float pivot_tol_for_basis;
    float zero_pivot;
    float static_tolerance;
    float static_level;
    float min_diagonal;
    float stop_absolute;
    float stop_relative;
    bool remove_dependencies;
    bool find_basis_by_transpose;
    bool affine;
    bool allow_singular;
    bool perturb_to_make_definite;
    bool get_norm_residual;
    bool check_basis;
    bool space_critical;
    bool deallocate_error_fatal;
    char symmetric_linear_solver[31];
    char definite_linear_solver[31];
    char unsymmetric_linear_solver[31];
    char prefix[31];
    struct sls_control_type_s_64 sls_control;
    struct uls_control_type_s_64 uls_control;
};
struct sbls_time_type_s_64 {
    float total;
    float form;
    float factorize;
    float apply;
    float clock_total;
    float clock_form;
    float clock_factorize;
    float clock_apply;
};
struct sbls_inform_type_s_64 {
    int64_t status;
    int64_t alloc_status;
    char bad_alloc[81];
    int64_t sort_status;
    int64_t factorization_integer;
    int64_t factorization_real;
    int64_t preconditioner;
    int64_t factorization;
    int64_t d_plus;
    int64_t rank;
    bool rank_def;
    bool perturbed;
    int64_t iter_pcg;
    float norm_residual;
    bool alternative;
    struct sbls_time_type_s_64 time;
    struct sls_inform_type_s_64 sls_inform;
    struct uls_inform_type_s_64 uls_inform;
};
#ifdef QUAD_REALS_EXIST
struct sbls_control_type_q {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t indmin;
    int32_t valmin;
    int32_t len_ulsmin;
    int32_t itref_max;
    int32_t maxit_pcg;
    int32_t new_a;
    int32_t new_h;
    int32_t new_c;
    int32_t preconditioner;
    int32_t semi_bandwidth;
    int32_t factorization;
    int32_t max_col;
    int32_t scaling;
    int32_t ordering;
    GALAHAD_FLOAT128 pivot_tol;
    GALAHAD_FLOAT128 pivot_tol_for_basis;
    GALAHAD_FLOAT128 zero_pivot;
    GALAHAD_FLOAT128 static_tolerance;
    GALAHAD_FLOAT128 static_level;
    GALAHAD_FLOAT128 min_diagonal;
    GALAHAD_FLOAT128 stop_absolute;
    GALAHAD_FLOAT128 stop_relative;
    bool remove_dependencies;
    bool find_basis_by_transpose;
    bool affine;
    bool allow_singular;
    bool perturb_to_make_definite;
    bool get_norm_residual;
    bool check_basis;
    bool space_critical;
    bool deallocate_error_fatal;
    char symmetric_linear_solver[31];
    char definite_linear_solver[31];
    char unsymmetric_linear_solver[31];
    char prefix[31];
    struct sls_control_type_q sls_control;
    struct uls_control_type_q uls_control;
};
struct sbls_time_type_q {
    GALAHAD_FLOAT128 total;
    GALAHAD_FLOAT128 form;
    GALAHAD_FLOAT128 factorize;
    GALAHAD_FLOAT128 apply;
    GALAHAD_FLOAT128 clock_total;
    GALAHAD_FLOAT128 clock_form;
    GALAHAD_FLOAT128 clock_factorize;
    GALAHAD_FLOAT128 clock_apply;
};
struct sbls_inform_type_q {
    int32_t status;
    int32_t alloc_status;
    char bad_alloc[81];
    int32_t sort_status;
    int64_t factorization_integer;
    int64_t factorization_real;
    int32_t preconditioner;
    int32_t factorization;
    int32_t d_plus;
    int32_t rank;
    bool rank_def;
    bool perturbed;
    int32_t iter_pcg;
    GALAHAD_FLOAT128 norm_residual;
    bool alternative;
    struct sbls_time_type_q time;
    struct sls_inform_type_q sls_inform;
    struct uls_inform_type_q uls_inform;
};
#endif
#ifdef QUAD_REALS_EXIST
struct sbls_control_type_q_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t indmin;
    int64_t valmin;
    int64_t len_ulsmin;
    int64_t itref_max;
    int64_t maxit_pcg;
    int64_t new_a;
    int64_t new_h;
    int64_t new_c;
    int64_t preconditioner;
    int64_t semi_bandwidth;
    int64_t factorization;
    int64_t max_col;
    int64_t scaling;
    int64_t ordering;
    GALAHAD_FLOAT128 pivot_tol;
    GALAHAD_FLOAT128 pivot_tol_for_basis;
    GALAHAD_FLOAT128 zero_pivot;
    GALAHAD_FLOAT128 static_tolerance;
    GALAHAD_FLOAT128 static_level;
    GALAHAD_FLOAT128 min_diagonal;
    GALAHAD_FLOAT128 stop_absolute;
    GALAHAD_FLOAT128 stop_relative;
    bool remove_dependencies;
    bool find_basis_by_transpose;
    bool affine;
    bool allow_singular;
    bool perturb_to_make_definite;
    bool get_norm_residual;
    bool check_basis;
    bool space_critical;
    bool deallocate_error_fatal;
    char symmetric_linear_solver[31];
    char definite_linear_solver[31];
    char unsymmetric_linear_solver[31];
    char prefix[31];
    struct sls_control_type_q_64 sls_control;
    struct uls_control_type_q_64 uls_control;
};
struct sbls_time_type_q_64 {
    GALAHAD_FLOAT128 total;
    GALAHAD_FLOAT128 form;
    GALAHAD_FLOAT128 factorize;
    GALAHAD_FLOAT128 apply;
    GALAHAD_FLOAT128 clock_total;
    GALAHAD_FLOAT128 clock_form;
    GALAHAD_FLOAT128 clock_factorize;
    GALAHAD_FLOAT128 clock_apply;
};
struct sbls_inform_type_q_64 {
    int64_t status;
    int64_t alloc_status;
    char bad_alloc[81];
    int64_t sort_status;
    int64_t factorization_integer;
    int64_t factorization_real;
    int64_t preconditioner;
    int64_t factorization;
    int64_t d_plus;
    int64_t rank;
    bool rank_def;
    bool perturbed;
    int64_t iter_pcg;
    GALAHAD_FLOAT128 norm_residual;
    bool alternative;
    struct sbls_time_type_q_64 time;
    struct sls_inform_type_q_64 sls_inform;
    struct uls_inform_type_q_64 uls_inform;
};
#endif

#ifndef GALAHAD_LLST_H
#define GALAHAD_LLST_H
#define GALAHAD_PLAIN_NAMES
#endif
#ifdef GALAHAD_PLAIN_NAMES
#undef GALAHAD_PLAIN_NAMES
struct llst_control_type {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t new_a;
    int32_t new_s;
    int32_t max_factorizations;
    int32_t taylor_max_degree;
    double initial_multiplier;
    double lower;
    double upper;
    double stop_normal;
    bool equality_problem;
    bool use_initial_multiplier;
    bool space_critical;
    bool deallocate_error_fatal;
    char definite_linear_solver[31];
    char prefix[31];
    struct sbls_control_type sbls_control;
    struct sls_control_type sls_control;
    struct ir_control_type ir_control;
};
struct llst_time_type {
    double total;
    double assemble;
    double analyse;
    double factorize;
    double solve;
    double clock_total;
    double clock_assemble;
    double clock_analyse;
    double clock_factorize;
    double clock_solve;
};
struct llst_history_type {
    double lambda;
    double x_norm;
    double r_norm;
};
struct llst_inform_type {
    int32_t status;
    int32_t alloc_status;
    int32_t factorizations;
    int32_t len_history;
    double r_norm;
    double x_norm;
    double multiplier;
    char bad_alloc[81];
    struct llst_time_type time;
    struct llst_history_type history[100];
    struct sbls_inform_type sbls_inform;
    struct sls_inform_type sls_inform;
    struct ir_inform_type ir_inform;
};
void llst_initialize(void **data, struct llst_control_type *control, int32_t *status);
void llst_read_specfile(struct llst_control_type *control, const char *specfile);
void llst_information(void **data, struct llst_inform_type *inform, int32_t *status);
void llst_terminate(void **data, struct llst_control_type *control, struct llst_inform_type *inform);
void llst_reset_control(struct llst_control_type *control, void **data, int32_t *status);
void llst_import(struct llst_control_type *control, void **data, int32_t *status, int32_t m, int32_t n, const char *A_type, int32_t A_ne, const int32_t *A_row, const int32_t *A_col, const int32_t *A_ptr);
void llst_import_scaling(struct llst_control_type *control, void **data, int32_t *status, int32_t n, const char *S_type, int32_t S_ne, const int32_t *S_row, const int32_t *S_col, const int32_t *S_ptr);
void llst_solve_problem(void **data, int32_t *status, int32_t m, int32_t n, double radius, int32_t A_ne, const double *A_val, const double *b, double *x, int32_t S_ne, const double *S_val);
#endif
struct llst_control_type_s {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t new_a;
    int32_t new_s;
    int32_t max_factorizations;
    int32_t taylor_max_degree;
    float initial_multiplier;
    float lower;
    float upper;
    float stop_normal;
    bool equality_problem;
    bool use_initial_multiplier;
    bool space_critical;
    bool deallocate_error_fatal;
    char definite_linear_solver[31];
    char prefix[31];
    struct sbls_control_type_s sbls_control;
    struct sls_control_type_s sls_control;
    struct ir_control_type_s ir_control;
};
struct llst_time_type_s {
    float total;
    float assemble;
    float analyse;
    float factorize;
    float solve;
    float clock_total;
    float clock_assemble;
    float clock_analyse;
    float clock_factorize;
    float clock_solve;
};
struct llst_history_type_s {
    float lambda;
    float x_norm;
    float r_norm;
};
struct llst_inform_type_s {
    int32_t status;
    int32_t alloc_status;
    int32_t factorizations;
    int32_t len_history;
    float r_norm;
    float x_norm;
    float multiplier;
    char bad_alloc[81];
    struct llst_time_type_s time;
    struct llst_history_type_s history[100];
    struct sbls_inform_type_s sbls_inform;
    struct sls_inform_type_s sls_inform;
    struct ir_inform_type_s ir_inform;
};
void llst_initialize_s(void **data, struct llst_control_type_s *control, int32_t *status);
void llst_read_specfile_s(struct llst_control_type_s *control, const char *specfile);
void llst_information_s(void **data, struct llst_inform_type_s *inform, int32_t *status);
void llst_terminate_s(void **data, struct llst_control_type_s *control, struct llst_inform_type_s *inform);
void llst_reset_control_s(struct llst_control_type_s *control, void **data, int32_t *status);
void llst_import_s(struct llst_control_type_s *control, void **data, int32_t *status, int32_t m, int32_t n, const char *A_type, int32_t A_ne, const int32_t *A_row, const int32_t *A_col, const int32_t *A_ptr);
void llst_import_scaling_s(struct llst_control_type_s *control, void **data, int32_t *status, int32_t n, const char *S_type, int32_t S_ne, const int32_t *S_row, const int32_t *S_col, const int32_t *S_ptr);
void llst_solve_problem_s(void **data, int32_t *status, int32_t m, int32_t n, float radius, int32_t A_ne, const float *A_val, const float *b, float *x, int32_t S_ne, const float *S_val);
struct llst_control_type_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t new_a;
    int64_t new_s;
    int64_t max_factorizations;
    int64_t taylor_max_degree;
    double initial_multiplier;
    double lower;
    double upper;
    double stop_normal;
    bool equality_problem;
    bool use_initial_multiplier;
    bool space_critical;
    bool deallocate_error_fatal;
    char definite_linear_solver[31];
    char prefix[31];
    struct sbls_control_type_64 sbls_control;
    struct sls_control_type_64 sls_control;
    struct ir_control_type_64 ir_control;
};
struct llst_time_type_64 {
    double total;
    double assemble;
    double analyse;
    double factorize;
    double solve;
    double clock_total;
    double clock_assemble;
    double clock_analyse;
    double clock_factorize;
    double clock_solve;
};
struct llst_history_type_64 {
    double lambda;
    double x_norm;
    double r_norm;
};
struct llst_inform_type_64 {
    int64_t status;
    int64_t alloc_status;
    int64_t factorizations;
    int64_t len_history;
    double r_norm;
    double x_norm;
    double multiplier;
    char bad_alloc[81];
    struct llst_time_type_64 time;
    struct llst_history_type_64 history[100];
    struct sbls_inform_type_64 sbls_inform;
    struct sls_inform_type_64 sls_inform;
    struct ir_inform_type_64 ir_inform;
};
void llst_initialize_64(void **data, struct llst_control_type_64 *control, int64_t *status);
void llst_read_specfile_64(struct llst_control_type_64 *control, const char *specfile);
void llst_information_64(void **data, struct llst_inform_type_64 *inform, int64_t *status);
void llst_terminate_64(void **data, struct llst_control_type_64 *control, struct llst_inform_type_64 *inform);
void llst_reset_control_64(struct llst_control_type_64 *control, void **data, int64_t *status);
void llst_import_64(struct llst_control_type_64 *control, void **data, int64_t *status, int64_t m, int64_t n, const char *A_type, int64_t A_ne, const int64_t *A_row, const int64_t *A_col, const int64_t *A_ptr);
void llst_import_scaling_64(struct llst_control_type_64 *control, void **data, int64_t *status, int64_t n, const char *S_type, int64_t S_ne, const int64_t *S_row, const int64_t *S_col, const int64_t *S_ptr);
void llst_solve_problem_64(void **data, int64_t *status, int64_t m, int64_t n, double radius, int64_t A_ne, const double *A_val, const double *b, double *x, int64_t S_ne, const double *S_val);
struct llst_control_type_s_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t new_a;
    int64_t new_s;
    int64_t max_factorizations;
    int64_t taylor_max_degree;
    float initial_multiplier;
    float lower;
    float upper;
    float stop_normal;
    bool equality_problem;
    bool use_initial_multiplier;
    bool space_critical;
    bool deallocate_error_fatal;
    char definite_linear_solver[31];
    char prefix[31];
    struct sbls_control_type_s_64 sbls_control;
    struct sls_control_type_s_64 sls_control;
    struct ir_control_type_s_64 ir_control;
};
struct llst_time_type_s_64 {
    float total;
    float assemble;
    float analyse;
    float factorize;
    float solve;
    float clock_total;
    float clock_assemble;
    float clock_analyse;
    float clock_factorize;
    float clock_solve;
};
struct llst_history_type_s_64 {
    float lambda;
    float x_norm;
    float r_norm;
};
struct llst_inform_type_s_64 {
    int64_t status;
    int64_t alloc_status;
    int64_t factorizations;
    int64_t len_history;
    float r_norm;
    float x_norm;
    float multiplier;
    char bad_alloc[81];
    struct llst_time_type_s_64 time;
    struct llst_history_type_s_64 history[100];
    struct sbls_inform_type_s_64 sbls_inform;
    struct sls_inform_type_s_64 sls_inform;
    struct ir_inform_type_s_64 ir_inform;
};
void llst_initialize_s_64(void **data, struct llst_control_type_s_64 *control, int64_t *status);
void llst_read_specfile_s_64(struct llst_control_type_s_64 *control, const char *specfile);
void llst_information_s_64(void **data, struct llst_inform_type_s_64 *inform, int64_t *status);
void llst_terminate_s_64(void **data, struct llst_control_type_s_64 *control, struct llst_inform_type_s_64 *inform);
void llst_reset_control_s_64(struct llst_control_type_s_64 *control, void **data, int64_t *status);
void llst_import_s_64(struct llst_control_type_s_64 *control, void **data, int64_t *status, int64_t m, int64_t n, const char *A_type, int64_t A_ne, const int64_t *A_row, const int64_t *A_col, const int64_t *A_ptr);
void llst_import_scaling_s_64(struct llst_control_type_s_64 *control, void **data, int64_t *status, int64_t n, const char *S_type, int64_t S_ne, const int64_t *S_row, const int64_t *S_col, const int64_t *S_ptr);
void llst_solve_problem_s_64(void **data, int64_t *status, int64_t m, int64_t n, float radius, int64_t A_ne, const float *A_val, const float *b, float *x, int64_t S_ne, const float *S_val);
#ifdef QUAD_REALS_EXIST
struct llst_control_type_q {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t new_a;
    int32_t new_s;
    int32_t max_factorizations;
    int32_t taylor_max_degree;
    GALAHAD_FLOAT128 initial_multiplier;
    GALAHAD_FLOAT128 lower;
    GALAHAD_FLOAT128 upper;
    GALAHAD_FLOAT128 stop_normal;
    bool equality_problem;
    bool use_initial_multiplier;
    bool space_critical;
    bool deallocate_error_fatal;
    char definite_linear_solver[31];
    char prefix[31];
    struct sbls_control_type_q sbls_control;
    struct sls_control_type_q sls_control;
    struct ir_control_type_q ir_control;
};
struct llst_time_type_q {
    GALAHAD_FLOAT128 total;
    GALAHAD_FLOAT128 assemble;
    GALAHAD_FLOAT128 analyse;
    GALAHAD_FLOAT128 factorize;
    GALAHAD_FLOAT128 solve;
    GALAHAD_FLOAT128 clock_total;
    GALAHAD_FLOAT128 clock_assemble;
    GALAHAD_FLOAT128 clock_analyse;
    GALAHAD_FLOAT128 clock_factorize;
    GALAHAD_FLOAT128 clock_solve;
};
struct llst_history_type_q {
    GALAHAD_FLOAT128 lambda;
    GALAHAD_FLOAT128 x_norm;
    GALAHAD_FLOAT128 r_norm;
};
struct llst_inform_type_q {
    int32_t status;
    int32_t alloc_status;
    int32_t factorizations;
    int32_t len_history;
    GALAHAD_FLOAT128 r_norm;
    GALAHAD_FLOAT128 x_norm;
    GALAHAD_FLOAT128 multiplier;
    char bad_alloc[81];
    struct llst_time_type_q time;
    struct llst_history_type_q history[100];
    struct sbls_inform_type_q sbls_inform;
    struct sls_inform_type_q sls_inform;
    struct ir_inform_type_q ir_inform;
};
void llst_initialize_q(void **data, struct llst_control_type_q *control, int32_t *status);
void llst_read_specfile_q(struct llst_control_type_q *control, const char *specfile);
void llst_information_q(void **data, struct llst_inform_type_q *inform, int32_t *status);
void llst_terminate_q(void **data, struct llst_control_type_q *control, struct llst_inform_type_q *inform);
void llst_reset_control_q(struct llst_control_type_q *control, void **data, int32_t *status);
void llst_import_q(struct llst_control_type_q *control, void **data, int32_t *status, int32_t m, int32_t n, const char *A_type, int32_t A_ne, const int32_t *A_row, const int32_t *A_col, const int32_t *A_ptr);
void llst_import_scaling_q(struct llst_control_type_q *control, void **data, int32_t *status, int32_t n, const char *S_type, int32_t S_ne, const int32_t *S_row, const int32_t *S_col, const int32_t *S_ptr);
void llst_solve_problem_q(void **data, int32_t *status, int32_t m, int32_t n, GALAHAD_FLOAT128 radius, int32_t A_ne, const GALAHAD_FLOAT128 *A_val, const GALAHAD_FLOAT128 *b, GALAHAD_FLOAT128 *x, int32_t S_ne, const GALAHAD_FLOAT128 *S_val);
#endif
#ifdef QUAD_REALS_EXIST
struct llst_control_type_q_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t new_a;
    int64_t new_s;
    int64_t max_factorizations;
    int64_t taylor_max_degree;
    GALAHAD_FLOAT128 initial_multiplier;
    GALAHAD_FLOAT128 lower;
    GALAHAD_FLOAT128 upper;
    GALAHAD_FLOAT128 stop_normal;
    bool equality_problem;
    bool use_initial_multiplier;
    bool space_critical;
    bool deallocate_error_fatal;
    char definite_linear_solver[31];
    char prefix[31];
    struct sbls_control_type_q_64 sbls_control;
    struct sls_control_type_q_64 sls_control;
    struct ir_control_type_q_64 ir_control;
};
struct llst_time_type_q_64 {
    GALAHAD_FLOAT128 total;
    GALAHAD_FLOAT128 assemble;
    GALAHAD_FLOAT128 analyse;
    GALAHAD_FLOAT128 factorize;
    GALAHAD_FLOAT128 solve;
    GALAHAD_FLOAT128 clock_total;
    GALAHAD_FLOAT128 clock_assemble;
    GALAHAD_FLOAT128 clock_analyse;
    GALAHAD_FLOAT128 clock_factorize;
    GALAHAD_FLOAT128 clock_solve;
};
struct llst_history_type_q_64 {
    GALAHAD_FLOAT128 lambda;
    GALAHAD_FLOAT128 x_norm;
    GALAHAD_FLOAT128 r_norm;
};
struct llst_inform_type_q_64 {
    int64_t status;
    int64_t alloc_status;
    int64_t factorizations;
    int64_t len_history;
    GALAHAD_FLOAT128 r_norm;
    GALAHAD_FLOAT128 x_norm;
    GALAHAD_FLOAT128 multiplier;
    char bad_alloc[81];
    struct llst_time_type_q_64 time;
    struct llst_history_type_q_64 history[100];
    struct sbls_inform_type_q_64 sbls_inform;
    struct sls_inform_type_q_64 sls_inform;
    struct ir_inform_type_q_64 ir_inform;
};
void llst_initialize_q_64(void **data, struct llst_control_type_q_64 *control, int64_t *status);
void llst_read_specfile_q_64(struct llst_control_type_q_64 *control, const char *specfile);
void llst_information_q_64(void **data, struct llst_inform_type_q_64 *inform, int64_t *status);
void llst_terminate_q_64(void **data, struct llst_control_type_q_64 *control, struct llst_inform_type_q_64 *inform);
void llst_reset_control_q_64(struct llst_control_type_q_64 *control, void **data, int64_t *status);
void llst_import_q_64(struct llst_control_type_q_64 *control, void **data, int64_t *status, int64_t m, int64_t n, const char *A_type, int64_t A_ne, const int64_t *A_row, const int64_t *A_col, const int64_t *A_ptr);
void llst_import_scaling_q_64(struct llst_control_type_q_64 *control, void **data, int64_t *status, int64_t n, const char *S_type, int64_t S_ne, const int64_t *S_row, const int64_t *S_col, const int64_t *S_ptr);
void llst_solve_problem_q_64(void **data, int64_t *status, int64_t m, int64_t n, GALAHAD_FLOAT128 radius, int64_t A_ne, const GALAHAD_FLOAT128 *A_val, const GALAHAD_FLOAT128 *b, GALAHAD_FLOAT128 *x, int64_t S_ne, const GALAHAD_FLOAT128 *S_val);
#endif

#ifndef GALAHAD_LLSR_H
#define GALAHAD_LLSR_H
#define GALAHAD_PLAIN_NAMES
#endif
#ifdef GALAHAD_PLAIN_NAMES
#undef GALAHAD_PLAIN_NAMES
struct llsr_control_type {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t new_a;
    int32_t new_s;
    int32_t max_factorizations;
    int32_t taylor_max_degree;
    double initial_multiplier;
    double lower;
    double upper;
    double stop_normal;
    bool use_initial_multiplier;
    bool space_critical;
    bool deallocate_error_fatal;
    char definite_linear_solver[31];
    char prefix[31];
    struct sbls_control_type sbls_control;
    struct sls_control_type sls_control;
    struct ir_control_type ir_control;
};
struct llsr_time_type {
    double total;
    double assemble;
    double analyse;
    double factorize;
    double solve;
    double clock_total;
    double clock_assemble;
    double clock_analyse;
    double clock_factorize;
    double clock_solve;
};
struct llsr_history_type {
    double lambda;
    double x_norm;
    double r_norm;
};
struct llsr_inform_type {
    int32_t status;
    int32_t alloc_status;
    int32_t factorizations;
    int32_t len_history;
    double r_norm;
    double x_norm;
    double multiplier;
    char bad_alloc[81];
    struct llsr_time_type time;
    struct llsr_history_type history[100];
    struct sbls_inform_type sbls_inform;
    struct sls_inform_type sls_inform;
    struct ir_inform_type ir_inform;
};
void llsr_initialize(void **data, struct llsr_control_type *control, int32_t *status);
void llsr_read_specfile(struct llsr_control_type *control, const char *specfile);
void llsr_information(void **data, struct llsr_inform_type *inform, int32_t *status);
void llsr_terminate(void **data, struct llsr_control_type *control, struct llsr_inform_type *inform);
void llsr_reset_control(struct llsr_control_type *control, void **data, int32_t *status);
void llsr_import(struct llsr_control_type *control, void **data, int32_t *status, int32_t m, int32_t n, const char *A_type, int32_t A_ne, const int32_t *A_row, const int32_t *A_col, const int32_t *A_ptr);
void llsr_import_scaling(struct llsr_control_type *control, void **data, int32_t *status, int32_t n, const char *S_type, int32_t S_ne, const int32_t *S_row, const int32_t *S_col, const int32_t *S_ptr);
void llsr_solve_problem(void **data, int32_t *status, int32_t m, int32_t n, double power, double weight, int32_t A_ne, const double *A_val, const double *b, double *x, int32_t S_ne, const double *S_val);
#endif
struct llsr_control_type_s {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t new_a;
    int32_t new_s;
    int32_t max_factorizations;
    int32_t taylor_max_degree;
    float initial_multiplier;
    float lower;
    float upper;
    float stop_normal;
    bool use_initial_multiplier;
    bool space_critical;
    bool deallocate_error_fatal;
    char definite_linear_solver[31];
    char prefix[31];
    struct sbls_control_type_s sbls_control;
    struct sls_control_type_s sls_control;
    struct ir_control_type_s ir_control;
};
struct llsr_time_type_s {
    float total;
    float assemble;
    float analyse;
    float factorize;
    float solve;
    float clock_total;
    float clock_assemble;
    float clock_analyse;
    float clock_factorize;
    float clock_solve;
};
struct llsr_history_type_s {
    float lambda;
    float x_norm;
    float r_norm;
};
struct llsr_inform_type_s {
    int32_t status;
    int32_t alloc_status;
    int32_t factorizations;
    int32_t len_history;
    float r_norm;
    float x_norm;
    float multiplier;
    char bad_alloc[81];
    struct llsr_time_type_s time;
    struct llsr_history_type_s history[100];
    struct sbls_inform_type_s sbls_inform;
    struct sls_inform_type_s sls_inform;
    struct ir_inform_type_s ir_inform;
};
void llsr_initialize_s(void **data, struct llsr_control_type_s *control, int32_t *status);
void llsr_read_specfile_s(struct llsr_control_type_s *control, const char *specfile);
void llsr_information_s(void **data, struct llsr_inform_type_s *inform, int32_t *status);
void llsr_terminate_s(void **data, struct llsr_control_type_s *control, struct llsr_inform_type_s *inform);
void llsr_reset_control_s(struct llsr_control_type_s *control, void **data, int32_t *status);
void llsr_import_s(struct llsr_control_type_s *control, void **data, int32_t *status, int32_t m, int32_t n, const char *A_type, int32_t A_ne, const int32_t *A_row, const int32_t *A_col, const int32_t *A_ptr);
void llsr_import_scaling_s(struct llsr_control_type_s *control, void **data, int32_t *status, int32_t n, const char *S_type, int32_t S_ne, const int32_t *S_row, const int32_t *S_col, const int32_t *S_ptr);
void llsr_solve_problem_s(void **data, int32_t *status, int32_t m, int32_t n, float power, float weight, int32_t A_ne, const float *A_val, const float *b, float *x, int32_t S_ne, const float *S_val);
struct llsr_control_type_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t new_a;
    int64_t new_s;
    int64_t max_factorizations;
    int64_t taylor_max_degree;
    double initial_multiplier;
    double lower;
    double upper;
    double stop_normal;
    bool use_initial_multiplier;
    bool space_critical;
    bool deallocate_error_fatal;
    char definite_linear_solver[31];
    char prefix[31];
    struct sbls_control_type_64 sbls_control;
    struct sls_control_type_64 sls_control;
    struct ir_control_type_64 ir_control;
};
struct llsr_time_type_64 {
    double total;
    double assemble;
    double analyse;
    double factorize;
    double solve;
    double clock_total;
    double clock_assemble;
    double clock_analyse;
    double clock_factorize;
    double clock_solve;
};
struct llsr_history_type_64 {
    double lambda;
    double x_norm;
    double r_norm;
};
struct llsr_inform_type_64 {
    int64_t status;
    int64_t alloc_status;
    int64_t factorizations;
    int64_t len_history;
    double r_norm;
    double x_norm;
    double multiplier;
    char bad_alloc[81];
    struct llsr_time_type_64 time;
    struct llsr_history_type_64 history[100];
    struct sbls_inform_type_64 sbls_inform;
    struct sls_inform_type_64 sls_inform;
    struct ir_inform_type_64 ir_inform;
};
void llsr_initialize_64(void **data, struct llsr_control_type_64 *control, int64_t *status);
void llsr_read_specfile_64(struct llsr_control_type_64 *control, const char *specfile);
void llsr_information_64(void **data, struct llsr_inform_type_64 *inform, int64_t *status);
void llsr_terminate_64(void **data, struct llsr_control_type_64 *control, struct llsr_inform_type_64 *inform);
void llsr_reset_control_64(struct llsr_control_type_64 *control, void **data, int64_t *status);
void llsr_import_64(struct llsr_control_type_64 *control, void **data, int64_t *status, int64_t m, int64_t n, const char *A_type, int64_t A_ne, const int64_t *A_row, const int64_t *A_col, const int64_t *A_ptr);
void llsr_import_scaling_64(struct llsr_control_type_64 *control, void **data, int64_t *status, int64_t n, const char *S_type, int64_t S_ne, const int64_t *S_row, const int64_t *S_col, const int64_t *S_ptr);
void llsr_solve_problem_64(void **data, int64_t *status, int64_t m, int64_t n, double power, double weight, int64_t A_ne, const double *A_val, const double *b, double *x, int64_t S_ne, const double *S_val);
struct llsr_control_type_s_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t new_a;
    int64_t new_s;
    int64_t max_factorizations;
    int64_t taylor_max_degree;
    float initial_multiplier;
    float lower;
    float upper;
    float stop_normal;
    bool use_initial_multiplier;
    bool space_critical;
    bool deallocate_error_fatal;
    char definite_linear_solver[31];
    char prefix[31];
    struct sbls_control_type_s_64 sbls_control;
    struct sls_control_type_s_64 sls_control;
    struct ir_control_type_s_64 ir_control;
};
struct llsr_time_type_s_64 {
    float total;
    float assemble;
    float analyse;
    float factorize;
    float solve;
    float clock_total;
    float clock_assemble;
    float clock_analyse;
    float clock_factorize;
    float clock_solve;
};
struct llsr_history_type_s_64 {
    float lambda;
    float x_norm;
    float r_norm;
};
struct llsr_inform_type_s_64 {
    int64_t status;
    int64_t alloc_status;
    int64_t factorizations;
    int64_t len_history;
    float r_norm;
    float x_norm;
    float multiplier;
    char bad_alloc[81];
    struct llsr_time_type_s_64 time;
    struct llsr_history_type_s_64 history[100];
    struct sbls_inform_type_s_64 sbls_inform;
    struct sls_inform_type_s_64 sls_inform;
    struct ir_inform_type_s_64 ir_inform;
};
void llsr_initialize_s_64(void **data, struct llsr_control_type_s_64 *control, int64_t *status);
void llsr_read_specfile_s_64(struct llsr_control_type_s_64 *control, const char *specfile);
void llsr_information_s_64(void **data, struct llsr_inform_type_s_64 *inform, int64_t *status);
void llsr_terminate_s_64(void **data, struct llsr_control_type_s_64 *control, struct llsr_inform_type_s_64 *inform);
void llsr_reset_control_s_64(struct llsr_control_type_s_64 *control, void **data, int64_t *status);
void llsr_import_s_64(struct llsr_control_type_s_64 *control, void **data, int64_t *status, int64_t m, int64_t n, const char *A_type, int64_t A_ne, const int64_t *A_row, const int64_t *A_col, const int64_t *A_ptr);
void llsr_import_scaling_s_64(struct llsr_control_type_s_64 *control, void **data, int64_t *status, int64_t n, const char *S_type, int64_t S_ne, const int64_t *S_row, const int64_t *S_col, const int64_t *S_ptr);
void llsr_solve_problem_s_64(void **data, int64_t *status, int64_t m, int64_t n, float power, float weight, int64_t A_ne, const float *A_val, const float *b, float *x, int64_t S_ne, const float *S_val);
#ifdef QUAD_REALS_EXIST
struct llsr_control_type_q {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t new_a;
    int32_t new_s;
    int32_t max_factorizations;
    int32_t taylor_max_degree;
    GALAHAD_FLOAT128 initial_multiplier;
    GALAHAD_FLOAT128 lower;
    GALAHAD_FLOAT128 upper;
    GALAHAD_FLOAT128 stop_normal;
    bool use_initial_multiplier;
    bool space_critical;
    bool deallocate_error_fatal;
    char definite_linear_solver[31];
    char prefix[31];
    struct sbls_control_type_q sbls_control;
    struct sls_control_type_q sls_control;
    struct ir_control_type_q ir_control;
};
struct llsr_time_type_q {
    GALAHAD_FLOAT128 total;
    GALAHAD_FLOAT128 assemble;
    GALAHAD_FLOAT128 analyse;
    GALAHAD_FLOAT128 factorize;
    GALAHAD_FLOAT128 solve;
    GALAHAD_FLOAT128 clock_total;
    GALAHAD_FLOAT128 clock_assemble;
    GALAHAD_FLOAT128 clock_analyse;
    GALAHAD_FLOAT128 clock_factorize;
    GALAHAD_FLOAT128 clock_solve;
};
struct llsr_history_type_q {
    GALAHAD_FLOAT128 lambda;
    GALAHAD_FLOAT128 x_norm;
    GALAHAD_FLOAT128 r_norm;
};
struct llsr_inform_type_q {
    int32_t status;
    int32_t alloc_status;
    int32_t factorizations;
    int32_t len_history;
    GALAHAD_FLOAT128 r_norm;
    GALAHAD_FLOAT128 x_norm;
    GALAHAD_FLOAT128 multiplier;
    char bad_alloc[81];
    struct llsr_time_type_q time;
    struct llsr_history_type_q history[100];
    struct sbls_inform_type_q sbls_inform;
    struct sls_inform_type_q sls_inform;
    struct ir_inform_type_q ir_inform;
};
void llsr_initialize_q(void **data, struct llsr_control_type_q *control, int32_t *status);
void llsr_read_specfile_q(struct llsr_control_type_q *control, const char *specfile);
void llsr_information_q(void **data, struct llsr_inform_type_q *inform, int32_t *status);
void llsr_terminate_q(void **data, struct llsr_control_type_q *control, struct llsr_inform_type_q *inform);
void llsr_reset_control_q(struct llsr_control_type_q *control, void **data, int32_t *status);
void llsr_import_q(struct llsr_control_type_q *control, void **data, int32_t *status, int32_t m, int32_t n, const char *A_type, int32_t A_ne, const int32_t *A_row, const int32_t *A_col, const int32_t *A_ptr);
void llsr_import_scaling_q(struct llsr_control_type_q *control, void **data, int32_t *status, int32_t n, const char *S_type, int32_t S_ne, const int32_t *S_row, const int32_t *S_col, const int32_t *S_ptr);
void llsr_solve_problem_q(void **data, int32_t *status, int32_t m, int32_t n, GALAHAD_FLOAT128 power, GALAHAD_FLOAT128 weight, int32_t A_ne, const GALAHAD_FLOAT128 *A_val, const GALAHAD_FLOAT128 *b, GALAHAD_FLOAT128 *x, int32_t S_ne, const GALAHAD_FLOAT128 *S_val);
#endif
#ifdef QUAD_REALS_EXIST
struct llsr_control_type_q_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t new_a;
    int64_t new_s;
    int64_t max_factorizations;
    int64_t taylor_max_degree;
    GALAHAD_FLOAT128 initial_multiplier;
    GALAHAD_FLOAT128 lower;
    GALAHAD_FLOAT128 upper;
    GALAHAD_FLOAT128 stop_normal;
    bool use_initial_multiplier;
    bool space_critical;
    bool deallocate_error_fatal;
    char definite_linear_solver[31];
    char prefix[31];
    struct sbls_control_type_q_64 sbls_control;
    struct sls_control_type_q_64 sls_control;
    struct ir_control_type_q_64 ir_control;
};
struct llsr_time_type_q_64 {
    GALAHAD_FLOAT128 total;
    GALAHAD_FLOAT128 assemble;
    GALAHAD_FLOAT128 analyse;
    GALAHAD_FLOAT128 factorize;
    GALAHAD_FLOAT128 solve;
    GALAHAD_FLOAT128 clock_total;
    GALAHAD_FLOAT128 clock_assemble;
    GALAHAD_FLOAT128 clock_analyse;
    GALAHAD_FLOAT128 clock_factorize;
    GALAHAD_FLOAT128 clock_solve;
};
struct llsr_history_type_q_64 {
    GALAHAD_FLOAT128 lambda;
    GALAHAD_FLOAT128 x_norm;
    GALAHAD_FLOAT128 r_norm;
};
struct llsr_inform_type_q_64 {
    int64_t status;
    int64_t alloc_status;
    int64_t factorizations;
    int64_t len_history;
    GALAHAD_FLOAT128 r_norm;
    GALAHAD_FLOAT128 x_norm;
    GALAHAD_FLOAT128 multiplier;
    char bad_alloc[81];
    struct llsr_time_type_q_64 time;
    struct llsr_history_type_q_64 history[100];
    struct sbls_inform_type_q_64 sbls_inform;
    struct sls_inform_type_q_64 sls_inform;
    struct ir_inform_type_q_64 ir_inform;
};
void llsr_initialize_q_64(void **data, struct llsr_control_type_q_64 *control, int64_t *status);
void llsr_read_specfile_q_64(struct llsr_control_type_q_64 *control, const char *specfile);
void llsr_information_q_64(void **data, struct llsr_inform_type_q_64 *inform, int64_t *status);
void llsr_terminate_q_64(void **data, struct llsr_control_type_q_64 *control, struct llsr_inform_type_q_64 *inform);
void llsr_reset_control_q_64(struct llsr_control_type_q_64 *control, void **data, int64_t *status);
void llsr_import_q_64(struct llsr_control_type_q_64 *control, void **data, int64_t *status, int64_t m, int64_t n, const char *A_type, int64_t A_ne, const int64_t *A_row, const int64_t *A_col, const int64_t *A_ptr);
void llsr_import_scaling_q_64(struct llsr_control_type_q_64 *control, void **data, int64_t *status, int64_t n, const char *S_type, int64_t S_ne, const int64_t *S_row, const int64_t *S_col, const int64_t *S_ptr);
void llsr_solve_problem_q_64(void **data, int64_t *status, int64_t m, int64_t n, GALAHAD_FLOAT128 power, GALAHAD_FLOAT128 weight, int64_t A_ne, const GALAHAD_FLOAT128 *A_val, const GALAHAD_FLOAT128 *b, GALAHAD_FLOAT128 *x, int64_t S_ne, const GALAHAD_FLOAT128 *S_val);
#endif

#ifndef GALAHAD_DPS_H
#define GALAHAD_DPS_H
#define GALAHAD_PLAIN_NAMES
#endif
#ifdef GALAHAD_PLAIN_NAMES
#undef GALAHAD_PLAIN_NAMES
struct dps_control_type {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t problem;
    int32_t print_level;
    int32_t new_h;
    int32_t taylor_max_degree;
    double eigen_min;
    double lower;
    double upper;
    double stop_normal;
    double stop_absolute_normal;
    bool goldfarb;
    bool space_critical;
    bool deallocate_error_fatal;
    char problem_file[31];
    char symmetric_linear_solver[31];
    char prefix[31];
    struct sls_control_type sls_control;
};
struct dps_time_type {
    double total;
    double analyse;
    double factorize;
    double solve;
    double clock_total;
    double clock_analyse;
    double clock_factorize;
    double clock_solve;
};
struct dps_inform_type {
    int32_t status;
    int32_t alloc_status;
    int32_t mod_1by1;
    int32_t mod_2by2;
    double obj;
    double obj_regularized;
    double x_norm;
    double multiplier;
    double pole;
    bool hard_case;
    char bad_alloc[81];
    struct dps_time_type time;
    struct sls_inform_type sls_inform;
};
void dps_initialize(void **data, struct dps_control_type *control, int32_t *status);
void dps_read_specfile(struct dps_control_type *control, const char *specfile);
void dps_information(void **data, struct dps_inform_type *inform, int32_t *status);
void dps_terminate(void **data, struct dps_control_type *control, struct dps_inform_type *inform);
void dps_reset_control(struct dps_control_type *control, void **data, int32_t *status);
void dps_import(struct dps_control_type *control, void **data, int32_t *status, int32_t n, const char *H_type, int32_t H_ne, const int32_t *H_row, const int32_t *H_col, const int32_t *H_ptr);
void dps_solve_tr_problem(void **data, int32_t *status, int32_t n, int32_t ne, double *H_val, double *c, double f, double radius, double *x);
void dps_solve_rq_problem(void **data, int32_t *status, int32_t n, int32_t ne, double *H_val, double *c, double f, double weight, double power, double *x);
void dps_resolve_tr_problem(void **data, int32_t *status, int32_t n, double *c, double f, double radius, double *x);
void dps_resolve_rq_problem(void **data, int32_t *status, int32_t n, double *c, double f, double weight, double power, double *x);
#endif
struct dps_control_type_s {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t problem;
    int32_t print_level;
    int32_t new_h;
    int32_t taylor_max_degree;
    float eigen_min;
    float lower;
    float upper;
    float stop_normal;
    float stop_absolute_normal;
    bool goldfarb;
    bool space_critical;
    bool deallocate_error_fatal;
    char problem_file[31];
    char symmetric_linear_solver[31];
    char prefix[31];
    struct sls_control_type_s sls_control;
};
struct dps_time_type_s {
    float total;
    float analyse;
    float factorize;
    float solve;
    float clock_total;
    float clock_analyse;
    float clock_factorize;
    float clock_solve;
};
struct dps_inform_type_s {
    int32_t status;
    int32_t alloc_status;
    int32_t mod_1by1;
    int32_t mod_2by2;
    float obj;
    float obj_regularized;
    float x_norm;
    float multiplier;
    float pole;
    bool hard_case;
    char bad_alloc[81];
    struct dps_time_type_s time;
    struct sls_inform_type_s sls_inform;
};
void dps_initialize_s(void **data, struct dps_control_type_s *control, int32_t *status);
void dps_read_specfile_s(struct dps_control_type_s *control, const char *specfile);
void dps_information_s(void **data, struct dps_inform_type_s *inform, int32_t *status);
void dps_terminate_s(void **data, struct dps_control_type_s *control, struct dps_inform_type_s *inform);
void dps_reset_control_s(struct dps_control_type_s *control, void **data, int32_t *status);
void dps_import_s(struct dps_control_type_s *control, void **data, int32_t *status, int32_t n, const char *H_type, int32_t H_ne, const int32_t *H_row, const int32_t *H_col, const int32_t *H_ptr);
void dps_solve_tr_problem_s(void **data, int32_t *status, int32_t n, int32_t ne, float *H_val, float *c, float f, float radius, float *x);
void dps_solve_rq_problem_s(void **data, int32_t *status, int32_t n, int32_t ne, float *H_val, float *c, float f, float weight, float power, float *x);
void dps_resolve_tr_problem_s(void **data, int32_t *status, int32_t n, float *c, float f, float radius, float *x);
void dps_resolve_rq_problem_s(void **data, int32_t *status, int32_t n, float *c, float f, float weight, float power, float *x);
struct dps_control_type_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t problem;
    int64_t print_level;
    int64_t new_h;
    int64_t taylor_max_degree;
    double eigen_min;
    double lower;
    double upper;
    double stop_normal;
    double stop_absolute_normal;
    bool goldfarb;
    bool space_critical;
    bool deallocate_error_fatal;
    char problem_file[31];
    char symmetric_linear_solver[31];
    char prefix[31];
    struct sls_control_type_64 sls_control;
};
struct dps_time_type_64 {
    double total;
    double analyse;
    double factorize;
    double solve;
    double clock_total;
    double clock_analyse;
    double clock_factorize;
    double clock_solve;
};
struct dps_inform_type_64 {
    int64_t status;
    int64_t alloc_status;
    int64_t mod_1by1;
    int64_t mod_2by2;
    double obj;
    double obj_regularized;
    double x_norm;
    double multiplier;
    double pole;
    bool hard_case;
    char bad_alloc[81];
    struct dps_time_type_64 time;
    struct sls_inform_type_64 sls_inform;
};
void dps_initialize_64(void **data, struct dps_control_type_64 *control, int64_t *status);
void dps_read_specfile_64(struct dps_control_type_64 *control, const char *specfile);
void dps_information_64(void **data, struct dps_inform_type_64 *inform, int64_t *status);
void dps_terminate_64(void **data, struct dps_control_type_64 *control, struct dps_inform_type_64 *inform);
void dps_reset_control_64(struct dps_control_type_64 *control, void **data, int64_t *status);
void dps_import_64(struct dps_control_type_64 *control, void **data, int64_t *status, int64_t n, const char *H_type, int64_t H_ne, const int64_t *H_row, const int64_t *H_col, const int64_t *H_ptr);
void dps_solve_tr_problem_64(void **data, int64_t *status, int64_t n, int64_t ne, double *H_val, double *c, double f, double radius, double *x);
void dps_solve_rq_problem_64(void **data, int64_t *status, int64_t n, int64_t ne, double *H_val, double *c, double f, double weight, double power, double *x);
void dps_resolve_tr_problem_64(void **data, int64_t *status, int64_t n, double *c, double f, double radius, double *x);
void dps_resolve_rq_problem_64(void **data, int64_t *status, int64_t n, double *c, double f, double weight, double power, double *x);
struct dps_control_type_s_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t problem;
    int64_t print_level;
    int64_t new_h;
    int64_t taylor_max_degree;
    float eigen_min;
    float lower;
    float upper;
    float stop_normal;
    float stop_absolute_normal;
    bool goldfarb;
    bool space_critical;
    bool deallocate_error_fatal;
    char problem_file[31];
    char symmetric_linear_solver[31];
    char prefix[31];
    struct sls_control_type_s_64 sls_control;
};
struct dps_time_type_s_64 {
    float total;
    float analyse;
    float factorize;
    float solve;
    float clock_total;
    float clock_analyse;
    float clock_factorize;
    float clock_solve;
};
struct dps_inform_type_s_64 {
    int64_t status;
    int64_t alloc_status;
    int64_t mod_1by1;
    int64_t mod_2by2;
    float obj;
    float obj_regularized;
    float x_norm;
    float multiplier;
    float pole;
    bool hard_case;
    char bad_alloc[81];
    struct dps_time_type_s_64 time;
    struct sls_inform_type_s_64 sls_inform;
};
void dps_initialize_s_64(void **data, struct dps_control_type_s_64 *control, int64_t *status);
void dps_read_specfile_s_64(struct dps_control_type_s_64 *control, const char *specfile);
void dps_information_s_64(void **data, struct dps_inform_type_s_64 *inform, int64_t *status);
void dps_terminate_s_64(void **data, struct dps_control_type_s_64 *control, struct dps_inform_type_s_64 *inform);
void dps_reset_control_s_64(struct dps_control_type_s_64 *control, void **data, int64_t *status);
void dps_import_s_64(struct dps_control_type_s_64 *control, void **data, int64_t *status, int64_t n, const char *H_type, int64_t H_ne, const int64_t *H_row, const int64_t *H_col, const int64_t *H_ptr);
void dps_solve_tr_problem_s_64(void **data, int64_t *status, int64_t n, int64_t ne, float *H_val, float *c, float f, float radius, float *x);
void dps_solve_rq_problem_s_64(void **data, int64_t *status, int64_t n, int64_t ne, float *H_val, float *c, float f, float weight, float power, float *x);
void dps_resolve_tr_problem_s_64(void **data, int64_t *status, int64_t n, float *c, float f, float radius, float *x);
void dps_resolve_rq_problem_s_64(void **data, int64_t *status, int64_t n, float *c, float f, float weight, float power, float *x);
#ifdef QUAD_REALS_EXIST
struct dps_control_type_q {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t problem;
    int32_t print_level;
    int32_t new_h;
    int32_t taylor_max_degree;
    GALAHAD_FLOAT128 eigen_min;
    GALAHAD_FLOAT128 lower;
    GALAHAD_FLOAT128 upper;
    GALAHAD_FLOAT128 stop_normal;
    GALAHAD_FLOAT128 stop_absolute_normal;
    bool goldfarb;
    bool space_critical;
    bool deallocate_error_fatal;
    char problem_file[31];
    char symmetric_linear_solver[31];
    char prefix[31];
    struct sls_control_type_q sls_control;
};
struct dps_time_type_q {
    GALAHAD_FLOAT128 total;
    GALAHAD_FLOAT128 analyse;
    GALAHAD_FLOAT128 factorize;
    GALAHAD_FLOAT128 solve;
    GALAHAD_FLOAT128 clock_total;
    GALAHAD_FLOAT128 clock_analyse;
    GALAHAD_FLOAT128 clock_factorize;
    GALAHAD_FLOAT128 clock_solve;
};
struct dps_inform_type_q {
    int32_t status;
    int32_t alloc_status;
    int32_t mod_1by1;
    int32_t mod_2by2;
    GALAHAD_FLOAT128 obj;
    GALAHAD_FLOAT128 obj_regularized;
    GALAHAD_FLOAT128 x_norm;
    GALAHAD_FLOAT128 multiplier;
    GALAHAD_FLOAT128 pole;
    bool hard_case;
    char bad_alloc[81];
    struct dps_time_type_q time;
    struct sls_inform_type_q sls_inform;
};
void dps_initialize_q(void **data, struct dps_control_type_q *control, int32_t *status);
void dps_read_specfile_q(struct dps_control_type_q *control, const char *specfile);
void dps_information_q(void **data, struct dps_inform_type_q *inform, int32_t *status);
void dps_terminate_q(void **data, struct dps_control_type_q *control, struct dps_inform_type_q *inform);
void dps_reset_control_q(struct dps_control_type_q *control, void **data, int32_t *status);
void dps_import_q(struct dps_control_type_q *control, void **data, int32_t *status, int32_t n, const char *H_type, int32_t H_ne, const int32_t *H_row, const int32_t *H_col, const int32_t *H_ptr);
void dps_solve_tr_problem_q(void **data, int32_t *status, int32_t n, int32_t ne, GALAHAD_FLOAT128 *H_val, GALAHAD_FLOAT128 *c, GALAHAD_FLOAT128 f, GALAHAD_FLOAT128 radius, GALAHAD_FLOAT128 *x);
void dps_solve_rq_problem_q(void **data, int32_t *status, int32_t n, int32_t ne, GALAHAD_FLOAT128 *H_val, GALAHAD_FLOAT128 *c, GALAHAD_FLOAT128 f, GALAHAD_FLOAT128 weight, GALAHAD_FLOAT128 power, GALAHAD_FLOAT128 *x);
void dps_resolve_tr_problem_q(void **data, int32_t *status, int32_t n, GALAHAD_FLOAT128 *c, GALAHAD_FLOAT128 f, GALAHAD_FLOAT128 radius, GALAHAD_FLOAT128 *x);
void dps_resolve_rq_problem_q(void **data, int32_t *status, int32_t n, GALAHAD_FLOAT128 *c, GALAHAD_FLOAT128 f, GALAHAD_FLOAT128 weight, GALAHAD_FLOAT128 power, GALAHAD_FLOAT128 *x);
#endif
#ifdef QUAD_REALS_EXIST
struct dps_control_type_q_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t problem;
    int64_t print_level;
    int64_t new_h;
    int64_t taylor_max_degree;
    GALAHAD_FLOAT128 eigen_min;
    GALAHAD_FLOAT128 lower;
    GALAHAD_FLOAT128 upper;
    GALAHAD_FLOAT128 stop_normal;
    GALAHAD_FLOAT128 stop_absolute_normal;
    bool goldfarb;
    bool space_critical;
    bool deallocate_error_fatal;
    char problem_file[31];
    char symmetric_linear_solver[31];
    char prefix[31];
    struct sls_control_type_q_64 sls_control;
};
struct dps_time_type_q_64 {
    GALAHAD_FLOAT128 total;
    GALAHAD_FLOAT128 analyse;
    GALAHAD_FLOAT128 factorize;
    GALAHAD_FLOAT128 solve;
    GALAHAD_FLOAT128 clock_total;
    GALAHAD_FLOAT128 clock_analyse;
    GALAHAD_FLOAT128 clock_factorize;
    GALAHAD_FLOAT128 clock_solve;
};
struct dps_inform_type_q_64 {
    int64_t status;
    int64_t alloc_status;
    int64_t mod_1by1;
    int64_t mod_2by2;
    GALAHAD_FLOAT128 obj;
    GALAHAD_FLOAT128 obj_regularized;
    GALAHAD_FLOAT128 x_norm;
    GALAHAD_FLOAT128 multiplier;
    GALAHAD_FLOAT128 pole;
    bool hard_case;
    char bad_alloc[81];
    struct dps_time_type_q_64 time;
    struct sls_inform_type_q_64 sls_inform;
};
void dps_initialize_q_64(void **data, struct dps_control_type_q_64 *control, int64_t *status);
void dps_read_specfile_q_64(struct dps_control_type_q_64 *control, const char *specfile);
void dps_information_q_64(void **data, struct dps_inform_type_q_64 *inform, int64_t *status);
void dps_terminate_q_64(void **data, struct dps_control_type_q_64 *control, struct dps_inform_type_q_64 *inform);
void dps_reset_control_q_64(struct dps_control_type_q_64 *control, void **data, int64_t *status);
void dps_import_q_64(struct dps_control_type_q_64 *control, void **data, int64_t *status, int64_t n, const char *H_type, int64_t H_ne, const int64_t *H_row, const int64_t *H_col, const int64_t *H_ptr);
void dps_solve_tr_problem_q_64(void **data, int64_t *status, int64_t n, int64_t ne, GALAHAD_FLOAT128 *H_val, GALAHAD_FLOAT128 *c, GALAHAD_FLOAT128 f, GALAHAD_FLOAT128 radius, GALAHAD_FLOAT128 *x);
void dps_solve_rq_problem_q_64(void **data, int64_t *status, int64_t n, int64_t ne, GALAHAD_FLOAT128 *H_val, GALAHAD_FLOAT128 *c, GALAHAD_FLOAT128 f, GALAHAD_FLOAT128 weight, GALAHAD_FLOAT128 power, GALAHAD_FLOAT128 *x);
void dps_resolve_tr_problem_q_64(void **data, int64_t *status, int64_t n, GALAHAD_FLOAT128 *c, GALAHAD_FLOAT128 f, GALAHAD_FLOAT128 radius, GALAHAD_FLOAT128 *x);
void dps_resolve_rq_problem_q_64(void **data, int64_t *status, int64_t n, GALAHAD_FLOAT128 *c, GALAHAD_FLOAT128 f, GALAHAD_FLOAT128 weight, GALAHAD_FLOAT128 power, GALAHAD_FLOAT128 *x);
#endif

#ifndef GALAHAD_TREK_H
#define GALAHAD_TREK_H
#define GALAHAD_PLAIN_NAMES
#endif
#ifdef GALAHAD_PLAIN_NAMES
#undef GALAHAD_PLAIN_NAMES
#if !defined(GALAHAD_ABI_4_1)
struct trek_control_type {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t eks_max;
    int32_t it_max;
    double f;
    double reduction;
    double stop_residual;
    bool reorthogonalize;
    bool s_version_52;
    bool perturb_c;
    bool stop_check_all_orders;
    bool new_radius;
    bool new_values;
    bool space_critical;
    bool deallocate_error_fatal;
    char linear_solver[31];
    char linear_solver_for_s[31];
    char prefix[31];
    struct sls_control_type sls_control;
    struct sls_control_type sls_s_control;
    struct trs_control_type trs_control;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct trek_time_type {
    double total;
    double assemble;
    double analyse;
    double factorize;
    double solve;
    double clock_total;
    double clock_assemble;
    double clock_analyse;
    double clock_factorize;
    double clock_solve;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct trek_inform_type {
    int32_t status;
    int32_t alloc_status;
    int32_t iter;
    int32_t n_vec;
    double obj;
    double x_norm;
    double multiplier;
    double radius;
    double next_radius;
    double error;
    char bad_alloc[81];
    struct trek_time_type time;
    struct sls_inform_type sls_inform;
    struct sls_inform_type sls_s_inform;
    struct trs_inform_type trs_inform;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_initialize(void **data, struct trek_control_type *control, int32_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_read_specfile(struct trek_control_type *control, const char *specfile);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_information(void **data, struct trek_inform_type *inform, int32_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_terminate(void **data, struct trek_control_type *control, struct trek_inform_type *inform);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_reset_control(struct trek_control_type *control, void **data, int32_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_import(struct trek_control_type *control, void **data, int32_t *status, int32_t n, const char *H_type, int32_t H_ne, const int32_t *H_row, const int32_t *H_col, const int32_t *H_ptr);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_s_import(void **data, int32_t *status, int32_t n, const char *S_type, int32_t S_ne, const int32_t *S_row, const int32_t *S_col, const int32_t *S_ptr);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_solve_problem(void **data, int32_t *status, int32_t n, int32_t H_ne, const double *H_val, const double *c, double radius, double *x, int32_t S_ne, const double *S_val);
#endif
#endif
#if !defined(GALAHAD_ABI_4_1)
struct trek_control_type_s {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t eks_max;
    int32_t it_max;
    float f;
    float reduction;
    float stop_residual;
    bool reorthogonalize;
    bool s_version_52;
    bool perturb_c;
    bool stop_check_all_orders;
    bool new_radius;
    bool new_values;
    bool space_critical;
    bool deallocate_error_fatal;
    char linear_solver[31];
    char linear_solver_for_s[31];
    char prefix[31];
    struct sls_control_type_s sls_control;
    struct sls_control_type_s sls_s_control;
    struct trs_control_type_s trs_control;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct trek_time_type_s {
    float total;
    float assemble;
    float analyse;
    float factorize;
    float solve;
    float clock_total;
    float clock_assemble;
    float clock_analyse;
    float clock_factorize;
    float clock_solve;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct trek_inform_type_s {
    int32_t status;
    int32_t alloc_status;
    int32_t iter;
    int32_t n_vec;
    float obj;
    float x_norm;
    float multiplier;
    float radius;
    float next_radius;
    float error;
    char bad_alloc[81];
    struct trek_time_type_s time;
    struct sls_inform_type_s sls_inform;
    struct sls_inform_type_s sls_s_inform;
    struct trs_inform_type_s trs_inform;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_initialize_s(void **data, struct trek_control_type_s *control, int32_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_read_specfile_s(struct trek_control_type_s *control, const char *specfile);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_information_s(void **data, struct trek_inform_type_s *inform, int32_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_terminate_s(void **data, struct trek_control_type_s *control, struct trek_inform_type_s *inform);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_reset_control_s(struct trek_control_type_s *control, void **data, int32_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_import_s(struct trek_control_type_s *control, void **data, int32_t *status, int32_t n, const char *H_type, int32_t H_ne, const int32_t *H_row, const int32_t *H_col, const int32_t *H_ptr);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_s_import_s(void **data, int32_t *status, int32_t n, const char *S_type, int32_t S_ne, const int32_t *S_row, const int32_t *S_col, const int32_t *S_ptr);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_solve_problem_s(void **data, int32_t *status, int32_t n, int32_t H_ne, const float *H_val, const float *c, float radius, float *x, int32_t S_ne, const float *S_val);
#endif
#if !defined(GALAHAD_ABI_4_1)
struct trek_control_type_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t eks_max;
    int64_t it_max;
    double f;
    double reduction;
    double stop_residual;
    bool reorthogonalize;
    bool s_version_52;
    bool perturb_c;
    bool stop_check_all_orders;
    bool new_radius;
    bool new_values;
    bool space_critical;
    bool deallocate_error_fatal;
    char linear_solver[31];
    char linear_solver_for_s[31];
    char prefix[31];
    struct sls_control_type_64 sls_control;
    struct sls_control_type_64 sls_s_control;
    struct trs_control_type_64 trs_control;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct trek_time_type_64 {
    double total;
    double assemble;
    double analyse;
    double factorize;
    double solve;
    double clock_total;
    double clock_assemble;
    double clock_analyse;
    double clock_factorize;
    double clock_solve;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct trek_inform_type_64 {
    int64_t status;
    int64_t alloc_status;
    int64_t iter;
    int64_t n_vec;
    double obj;
    double x_norm;
    double multiplier;
    double radius;
    double next_radius;
    double error;
    char bad_alloc[81];
    struct trek_time_type_64 time;
    struct sls_inform_type_64 sls_inform;
    struct sls_inform_type_64 sls_s_inform;
    struct trs_inform_type_64 trs_inform;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_initialize_64(void **data, struct trek_control_type_64 *control, int64_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_read_specfile_64(struct trek_control_type_64 *control, const char *specfile);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_information_64(void **data, struct trek_inform_type_64 *inform, int64_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_terminate_64(void **data, struct trek_control_type_64 *control, struct trek_inform_type_64 *inform);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_reset_control_64(struct trek_control_type_64 *control, void **data, int64_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_import_64(struct trek_control_type_64 *control, void **data, int64_t *status, int64_t n, const char *H_type, int64_t H_ne, const int64_t *H_row, const int64_t *H_col, const int64_t *H_ptr);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_s_import_64(void **data, int64_t *status, int64_t n, const char *S_type, int64_t S_ne, const int64_t *S_row, const int64_t *S_col, const int64_t *S_ptr);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_solve_problem_64(void **data, int64_t *status, int64_t n, int64_t H_ne, const double *H_val, const double *c, double radius, double *x, int64_t S_ne, const double *S_val);
#endif
#if !defined(GALAHAD_ABI_4_1)
struct trek_control_type_s_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t eks_max;
    int64_t it_max;
    float f;
    float reduction;
    float stop_residual;
    bool reorthogonalize;
    bool s_version_52;
    bool perturb_c;
    bool stop_check_all_orders;
    bool new_radius;
    bool new_values;
    bool space_critical;
    bool deallocate_error_fatal;
    char linear_solver[31];
    char linear_solver_for_s[31];
    char prefix[31];
    struct sls_control_type_s_64 sls_control;
    struct sls_control_type_s_64 sls_s_control;
    struct trs_control_type_s_64 trs_control;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct trek_time_type_s_64 {
    float total;
    float assemble;
    float analyse;
    float factorize;
    float solve;
    float clock_total;
    float clock_assemble;
    float clock_analyse;
    float clock_factorize;
    float clock_solve;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct trek_inform_type_s_64 {
    int64_t status;
    int64_t alloc_status;
    int64_t iter;
    int64_t n_vec;
    float obj;
    float x_norm;
    float multiplier;
    float radius;
    float next_radius;
    float error;
    char bad_alloc[81];
    struct trek_time_type_s_64 time;
    struct sls_inform_type_s_64 sls_inform;
    struct sls_inform_type_s_64 sls_s_inform;
    struct trs_inform_type_s_64 trs_inform;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_initialize_s_64(void **data, struct trek_control_type_s_64 *control, int64_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_read_specfile_s_64(struct trek_control_type_s_64 *control, const char *specfile);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_information_s_64(void **data, struct trek_inform_type_s_64 *inform, int64_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_terminate_s_64(void **data, struct trek_control_type_s_64 *control, struct trek_inform_type_s_64 *inform);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_reset_control_s_64(struct trek_control_type_s_64 *control, void **data, int64_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_import_s_64(struct trek_control_type_s_64 *control, void **data, int64_t *status, int64_t n, const char *H_type, int64_t H_ne, const int64_t *H_row, const int64_t *H_col, const int64_t *H_ptr);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_s_import_s_64(void **data, int64_t *status, int64_t n, const char *S_type, int64_t S_ne, const int64_t *S_row, const int64_t *S_col, const int64_t *S_ptr);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_solve_problem_s_64(void **data, int64_t *status, int64_t n, int64_t H_ne, const float *H_val, const float *c, float radius, float *x, int64_t S_ne, const float *S_val);
#endif
#ifdef QUAD_REALS_EXIST
#if !defined(GALAHAD_ABI_4_1)
struct trek_control_type_q {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t eks_max;
    int32_t it_max;
    GALAHAD_FLOAT128 f;
    GALAHAD_FLOAT128 reduction;
    GALAHAD_FLOAT128 stop_residual;
    bool reorthogonalize;
    bool s_version_52;
    bool perturb_c;
    bool stop_check_all_orders;
    bool new_radius;
    bool new_values;
    bool space_critical;
    bool deallocate_error_fatal;
    char linear_solver[31];
    char linear_solver_for_s[31];
    char prefix[31];
    struct sls_control_type_q sls_control;
    struct sls_control_type_q sls_s_control;
    struct trs_control_type_q trs_control;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct trek_time_type_q {
    GALAHAD_FLOAT128 total;
    GALAHAD_FLOAT128 assemble;
    GALAHAD_FLOAT128 analyse;
    GALAHAD_FLOAT128 factorize;
    GALAHAD_FLOAT128 solve;
    GALAHAD_FLOAT128 clock_total;
    GALAHAD_FLOAT128 clock_assemble;
    GALAHAD_FLOAT128 clock_analyse;
    GALAHAD_FLOAT128 clock_factorize;
    GALAHAD_FLOAT128 clock_solve;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct trek_inform_type_q {
    int32_t status;
    int32_t alloc_status;
    int32_t iter;
    int32_t n_vec;
    GALAHAD_FLOAT128 obj;
    GALAHAD_FLOAT128 x_norm;
    GALAHAD_FLOAT128 multiplier;
    GALAHAD_FLOAT128 radius;
    GALAHAD_FLOAT128 next_radius;
    GALAHAD_FLOAT128 error;
    char bad_alloc[81];
    struct trek_time_type_q time;
    struct sls_inform_type_q sls_inform;
    struct sls_inform_type_q sls_s_inform;
    struct trs_inform_type_q trs_inform;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_initialize_q(void **data, struct trek_control_type_q *control, int32_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_read_specfile_q(struct trek_control_type_q *control, const char *specfile);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_information_q(void **data, struct trek_inform_type_q *inform, int32_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_terminate_q(void **data, struct trek_control_type_q *control, struct trek_inform_type_q *inform);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_reset_control_q(struct trek_control_type_q *control, void **data, int32_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_import_q(struct trek_control_type_q *control, void **data, int32_t *status, int32_t n, const char *H_type, int32_t H_ne, const int32_t *H_row, const int32_t *H_col, const int32_t *H_ptr);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_s_import_q(void **data, int32_t *status, int32_t n, const char *S_type, int32_t S_ne, const int32_t *S_row, const int32_t *S_col, const int32_t *S_ptr);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_solve_problem_q(void **data, int32_t *status, int32_t n, int32_t H_ne, const GALAHAD_FLOAT128 *H_val, const GALAHAD_FLOAT128 *c, GALAHAD_FLOAT128 radius, GALAHAD_FLOAT128 *x, int32_t S_ne, const GALAHAD_FLOAT128 *S_val);
#endif
#endif
#ifdef QUAD_REALS_EXIST
#if !defined(GALAHAD_ABI_4_1)
struct trek_control_type_q_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t eks_max;
    int64_t it_max;
    GALAHAD_FLOAT128 f;
    GALAHAD_FLOAT128 reduction;
    GALAHAD_FLOAT128 stop_residual;
    bool reorthogonalize;
    bool s_version_52;
    bool perturb_c;
    bool stop_check_all_orders;
    bool new_radius;
    bool new_values;
    bool space_critical;
    bool deallocate_error_fatal;
    char linear_solver[31];
    char linear_solver_for_s[31];
    char prefix[31];
    struct sls_control_type_q_64 sls_control;
    struct sls_control_type_q_64 sls_s_control;
    struct trs_control_type_q_64 trs_control;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct trek_time_type_q_64 {
    GALAHAD_FLOAT128 total;
    GALAHAD_FLOAT128 assemble;
    GALAHAD_FLOAT128 analyse;
    GALAHAD_FLOAT128 factorize;
    GALAHAD_FLOAT128 solve;
    GALAHAD_FLOAT128 clock_total;
    GALAHAD_FLOAT128 clock_assemble;
    GALAHAD_FLOAT128 clock_analyse;
    GALAHAD_FLOAT128 clock_factorize;
    GALAHAD_FLOAT128 clock_solve;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct trek_inform_type_q_64 {
    int64_t status;
    int64_t alloc_status;
    int64_t iter;
    int64_t n_vec;
    GALAHAD_FLOAT128 obj;
    GALAHAD_FLOAT128 x_norm;
    GALAHAD_FLOAT128 multiplier;
    GALAHAD_FLOAT128 radius;
    GALAHAD_FLOAT128 next_radius;
    GALAHAD_FLOAT128 error;
    char bad_alloc[81];
    struct trek_time_type_q_64 time;
    struct sls_inform_type_q_64 sls_inform;
    struct sls_inform_type_q_64 sls_s_inform;
    struct trs_inform_type_q_64 trs_inform;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_initialize_q_64(void **data, struct trek_control_type_q_64 *control, int64_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_read_specfile_q_64(struct trek_control_type_q_64 *control, const char *specfile);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_information_q_64(void **data, struct trek_inform_type_q_64 *inform, int64_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_terminate_q_64(void **data, struct trek_control_type_q_64 *control, struct trek_inform_type_q_64 *inform);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_reset_control_q_64(struct trek_control_type_q_64 *control, void **data, int64_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_import_q_64(struct trek_control_type_q_64 *control, void **data, int64_t *status, int64_t n, const char *H_type, int64_t H_ne, const int64_t *H_row, const int64_t *H_col, const int64_t *H_ptr);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_s_import_q_64(void **data, int64_t *status, int64_t n, const char *S_type, int64_t S_ne, const int64_t *S_row, const int64_t *S_col, const int64_t *S_ptr);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_solve_problem_q_64(void **data, int64_t *status, int64_t n, int64_t H_ne, const GALAHAD_FLOAT128 *H_val, const GALAHAD_FLOAT128 *c, GALAHAD_FLOAT128 radius, GALAHAD_FLOAT128 *x, int64_t S_ne, const GALAHAD_FLOAT128 *S_val);
#endif
#endif

#ifndef GALAHAD_NREK_H
#define GALAHAD_NREK_H
#define GALAHAD_PLAIN_NAMES
#endif
#ifdef GALAHAD_PLAIN_NAMES
#undef GALAHAD_PLAIN_NAMES
#if !defined(GALAHAD_ABI_4_1)
struct nrek_control_type {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t eks_max;
    int32_t it_max;
    double f;
    double increase;
    double stop_residual;
    bool reorthogonalize;
    bool s_version_52;
    bool perturb_c;
    bool stop_check_all_orders;
    bool new_weight;
    bool new_values;
    bool space_critical;
    bool deallocate_error_fatal;
    char linear_solver[31];
    char linear_solver_for_s[31];
    char prefix[31];
    struct sls_control_type sls_control;
    struct sls_control_type sls_s_control;
    struct rqs_control_type rqs_control;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct nrek_time_type {
    double total;
    double assemble;
    double analyse;
    double factorize;
    double solve;
    double clock_total;
    double clock_assemble;
    double clock_analyse;
    double clock_factorize;
    double clock_solve;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct nrek_inform_type {
    int32_t status;
    int32_t alloc_status;
    int32_t iter;
    int32_t n_vec;
    double obj;
    double obj_regularized;
    double x_norm;
    double multiplier;
    double weight;
    double next_weight;
    double error;
    char bad_alloc[81];
    struct nrek_time_type time;
    struct sls_inform_type sls_inform;
    struct sls_inform_type sls_s_inform;
    struct rqs_inform_type rqs_inform;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_initialize(void **data, struct nrek_control_type *control, int32_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_read_specfile(struct nrek_control_type *control, const char *specfile);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_information(void **data, struct nrek_inform_type *inform, int32_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_terminate(void **data, struct nrek_control_type *control, struct nrek_inform_type *inform);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_reset_control(struct nrek_control_type *control, void **data, int32_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_import(struct nrek_control_type *control, void **data, int32_t *status, int32_t n, const char *H_type, int32_t H_ne, const int32_t *H_row, const int32_t *H_col, const int32_t *H_ptr);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_s_import(void **data, int32_t *status, int32_t n, const char *S_type, int32_t S_ne, const int32_t *S_row, const int32_t *S_col, const int32_t *S_ptr);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_solve_problem(void **data, int32_t *status, int32_t n, int32_t H_ne, const double *H_val, const double *c, double power, double weight, double *x, int32_t S_ne, const double *S_val);
#endif
#endif
#if !defined(GALAHAD_ABI_4_1)
struct nrek_control_type_s {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t eks_max;
    int32_t it_max;
    float f;
    float increase;
    float stop_residual;
    bool reorthogonalize;
    bool s_version_52;
    bool perturb_c;
    bool stop_check_all_orders;
    bool new_weight;
    bool new_values;
    bool space_critical;
    bool deallocate_error_fatal;
    char linear_solver[31];
    char linear_solver_for_s[31];
    char prefix[31];
    struct sls_control_type_s sls_control;
    struct sls_control_type_s sls_s_control;
    struct rqs_control_type_s rqs_control;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct nrek_time_type_s {
    float total;
    float assemble;
    float analyse;
    float factorize;
    float solve;
    float clock_total;
    float clock_assemble;
    float clock_analyse;
    float clock_factorize;
    float clock_solve;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct nrek_inform_type_s {
    int32_t status;
    int32_t alloc_status;
    int32_t iter;
    int32_t n_vec;
    float obj;
    float obj_regularized;
    float x_norm;
    float multiplier;
    float weight;
    float next_weight;
    float error;
    char bad_alloc[81];
    struct nrek_time_type_s time;
    struct sls_inform_type_s sls_inform;
    struct sls_inform_type_s sls_s_inform;
    struct rqs_inform_type_s rqs_inform;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_initialize_s(void **data, struct nrek_control_type_s *control, int32_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_read_specfile_s(struct nrek_control_type_s *control, const char *specfile);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_information_s(void **data, struct nrek_inform_type_s *inform, int32_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_terminate_s(void **data, struct nrek_control_type_s *control, struct nrek_inform_type_s *inform);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_reset_control_s(struct nrek_control_type_s *control, void **data, int32_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_import_s(struct nrek_control_type_s *control, void **data, int32_t *status, int32_t n, const char *H_type, int32_t H_ne, const int32_t *H_row, const int32_t *H_col, const int32_t *H_ptr);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_s_import_s(void **data, int32_t *status, int32_t n, const char *S_type, int32_t S_ne, const int32_t *S_row, const int32_t *S_col, const int32_t *S_ptr);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_solve_problem_s(void **data, int32_t *status, int32_t n, int32_t H_ne, const float *H_val, const float *c, float power, float weight, float *x, int32_t S_ne, const float *S_val);
#endif
#if !defined(GALAHAD_ABI_4_1)
struct nrek_control_type_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t eks_max;
    int64_t it_max;
    double f;
    double increase;
    double stop_residual;
    bool reorthogonalize;
    bool s_version_52;
    bool perturb_c;
    bool stop_check_all_orders;
    bool new_weight;
    bool new_values;
    bool space_critical;
    bool deallocate_error_fatal;
    char linear_solver[31];
    char linear_solver_for_s[31];
    char prefix[31];
    struct sls_control_type_64 sls_control;
    struct sls_control_type_64 sls_s_control;
    struct rqs_control_type_64 rqs_control;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct nrek_time_type_64 {
    double total;
    double assemble;
    double analyse;
    double factorize;
    double solve;
    double clock_total;
    double clock_assemble;
    double clock_analyse;
    double clock_factorize;
    double clock_solve;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct nrek_inform_type_64 {
    int64_t status;
    int64_t alloc_status;
    int64_t iter;
    int64_t n_vec;
    double obj;
    double obj_regularized;
    double x_norm;
    double multiplier;
    double weight;
    double next_weight;
    double error;
    char bad_alloc[81];
    struct nrek_time_type_64 time;
    struct sls_inform_type_64 sls_inform;
    struct sls_inform_type_64 sls_s_inform;
    struct rqs_inform_type_64 rqs_inform;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_initialize_64(void **data, struct nrek_control_type_64 *control, int64_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_read_specfile_64(struct nrek_control_type_64 *control, const char *specfile);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_information_64(void **data, struct nrek_inform_type_64 *inform, int64_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_terminate_64(void **data, struct nrek_control_type_64 *control, struct nrek_inform_type_64 *inform);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_reset_control_64(struct nrek_control_type_64 *control, void **data, int64_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_import_64(struct nrek_control_type_64 *control, void **data, int64_t *status, int64_t n, const char *H_type, int64_t H_ne, const int64_t *H_row, const int64_t *H_col, const int64_t *H_ptr);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_s_import_64(void **data, int64_t *status, int64_t n, const char *S_type, int64_t S_ne, const int64_t *S_row, const int64_t *S_col, const int64_t *S_ptr);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_solve_problem_64(void **data, int64_t *status, int64_t n, int64_t H_ne, const double *H_val, const double *c, double power, double weight, double *x, int64_t S_ne, const double *S_val);
#endif
#if !defined(GALAHAD_ABI_4_1)
struct nrek_control_type_s_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t eks_max;
    int64_t it_max;
    float f;
    float increase;
    float stop_residual;
    bool reorthogonalize;
    bool s_version_52;
    bool perturb_c;
    bool stop_check_all_orders;
    bool new_weight;
    bool new_values;
    bool space_critical;
    bool deallocate_error_fatal;
    char linear_solver[31];
    char linear_solver_for_s[31];
    char prefix[31];
    struct sls_control_type_s_64 sls_control;
    struct sls_control_type_s_64 sls_s_control;
    struct rqs_control_type_s_64 rqs_control;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct nrek_time_type_s_64 {
    float total;
    float assemble;
    float analyse;
    float factorize;
    float solve;
    float clock_total;
    float clock_assemble;
    float clock_analyse;
    float clock_factorize;
    float clock_solve;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct nrek_inform_type_s_64 {
    int64_t status;
    int64_t alloc_status;
    int64_t iter;
    int64_t n_vec;
    float obj;
    float obj_regularized;
    float x_norm;
    float multiplier;
    float weight;
    float next_weight;
    float error;
    char bad_alloc[81];
    struct nrek_time_type_s_64 time;
    struct sls_inform_type_s_64 sls_inform;
    struct sls_inform_type_s_64 sls_s_inform;
    struct rqs_inform_type_s_64 rqs_inform;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_initialize_s_64(void **data, struct nrek_control_type_s_64 *control, int64_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_read_specfile_s_64(struct nrek_control_type_s_64 *control, const char *specfile);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_information_s_64(void **data, struct nrek_inform_type_s_64 *inform, int64_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_terminate_s_64(void **data, struct nrek_control_type_s_64 *control, struct nrek_inform_type_s_64 *inform);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_reset_control_s_64(struct nrek_control_type_s_64 *control, void **data, int64_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_import_s_64(struct nrek_control_type_s_64 *control, void **data, int64_t *status, int64_t n, const char *H_type, int64_t H_ne, const int64_t *H_row, const int64_t *H_col, const int64_t *H_ptr);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_s_import_s_64(void **data, int64_t *status, int64_t n, const char *S_type, int64_t S_ne, const int64_t *S_row, const int64_t *S_col, const int64_t *S_ptr);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_solve_problem_s_64(void **data, int64_t *status, int64_t n, int64_t H_ne, const float *H_val, const float *c, float power, float weight, float *x, int64_t S_ne, const float *S_val);
#endif
#ifdef QUAD_REALS_EXIST
#if !defined(GALAHAD_ABI_4_1)
struct nrek_control_type_q {
    bool f_indexing;
    int32_t error;
    int32_t out;
    int32_t print_level;
    int32_t eks_max;
    int32_t it_max;
    GALAHAD_FLOAT128 f;
    GALAHAD_FLOAT128 increase;
    GALAHAD_FLOAT128 stop_residual;
    bool reorthogonalize;
    bool s_version_52;
    bool perturb_c;
    bool stop_check_all_orders;
    bool new_weight;
    bool new_values;
    bool space_critical;
    bool deallocate_error_fatal;
    char linear_solver[31];
    char linear_solver_for_s[31];
    char prefix[31];
    struct sls_control_type_q sls_control;
    struct sls_control_type_q sls_s_control;
    struct rqs_control_type_q rqs_control;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct nrek_time_type_q {
    GALAHAD_FLOAT128 total;
    GALAHAD_FLOAT128 assemble;
    GALAHAD_FLOAT128 analyse;
    GALAHAD_FLOAT128 factorize;
    GALAHAD_FLOAT128 solve;
    GALAHAD_FLOAT128 clock_total;
    GALAHAD_FLOAT128 clock_assemble;
    GALAHAD_FLOAT128 clock_analyse;
    GALAHAD_FLOAT128 clock_factorize;
    GALAHAD_FLOAT128 clock_solve;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct nrek_inform_type_q {
    int32_t status;
    int32_t alloc_status;
    int32_t iter;
    int32_t n_vec;
    GALAHAD_FLOAT128 obj;
    GALAHAD_FLOAT128 obj_regularized;
    GALAHAD_FLOAT128 x_norm;
    GALAHAD_FLOAT128 multiplier;
    GALAHAD_FLOAT128 weight;
    GALAHAD_FLOAT128 next_weight;
    GALAHAD_FLOAT128 error;
    char bad_alloc[81];
    struct nrek_time_type_q time;
    struct sls_inform_type_q sls_inform;
    struct sls_inform_type_q sls_s_inform;
    struct rqs_inform_type_q rqs_inform;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_initialize_q(void **data, struct nrek_control_type_q *control, int32_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_read_specfile_q(struct nrek_control_type_q *control, const char *specfile);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_information_q(void **data, struct nrek_inform_type_q *inform, int32_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_terminate_q(void **data, struct nrek_control_type_q *control, struct nrek_inform_type_q *inform);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_reset_control_q(struct nrek_control_type_q *control, void **data, int32_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_import_q(struct nrek_control_type_q *control, void **data, int32_t *status, int32_t n, const char *H_type, int32_t H_ne, const int32_t *H_row, const int32_t *H_col, const int32_t *H_ptr);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_s_import_q(void **data, int32_t *status, int32_t n, const char *S_type, int32_t S_ne, const int32_t *S_row, const int32_t *S_col, const int32_t *S_ptr);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_solve_problem_q(void **data, int32_t *status, int32_t n, int32_t H_ne, const GALAHAD_FLOAT128 *H_val, const GALAHAD_FLOAT128 *c, GALAHAD_FLOAT128 power, GALAHAD_FLOAT128 weight, GALAHAD_FLOAT128 *x, int32_t S_ne, const GALAHAD_FLOAT128 *S_val);
#endif
#endif
#ifdef QUAD_REALS_EXIST
#if !defined(GALAHAD_ABI_4_1)
struct nrek_control_type_q_64 {
    bool f_indexing;
    int64_t error;
    int64_t out;
    int64_t print_level;
    int64_t eks_max;
    int64_t it_max;
    GALAHAD_FLOAT128 f;
    GALAHAD_FLOAT128 increase;
    GALAHAD_FLOAT128 stop_residual;
    bool reorthogonalize;
    bool s_version_52;
    bool perturb_c;
    bool stop_check_all_orders;
    bool new_weight;
    bool new_values;
    bool space_critical;
    bool deallocate_error_fatal;
    char linear_solver[31];
    char linear_solver_for_s[31];
    char prefix[31];
    struct sls_control_type_q_64 sls_control;
    struct sls_control_type_q_64 sls_s_control;
    struct rqs_control_type_q_64 rqs_control;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct nrek_time_type_q_64 {
    GALAHAD_FLOAT128 total;
    GALAHAD_FLOAT128 assemble;
    GALAHAD_FLOAT128 analyse;
    GALAHAD_FLOAT128 factorize;
    GALAHAD_FLOAT128 solve;
    GALAHAD_FLOAT128 clock_total;
    GALAHAD_FLOAT128 clock_assemble;
    GALAHAD_FLOAT128 clock_analyse;
    GALAHAD_FLOAT128 clock_factorize;
    GALAHAD_FLOAT128 clock_solve;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
struct nrek_inform_type_q_64 {
    int64_t status;
    int64_t alloc_status;
    int64_t iter;
    int64_t n_vec;
    GALAHAD_FLOAT128 obj;
    GALAHAD_FLOAT128 obj_regularized;
    GALAHAD_FLOAT128 x_norm;
    GALAHAD_FLOAT128 multiplier;
    GALAHAD_FLOAT128 weight;
    GALAHAD_FLOAT128 next_weight;
    GALAHAD_FLOAT128 error;
    char bad_alloc[81];
    struct nrek_time_type_q_64 time;
    struct sls_inform_type_q_64 sls_inform;
    struct sls_inform_type_q_64 sls_s_inform;
    struct rqs_inform_type_q_64 rqs_inform;
};
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_initialize_q_64(void **data, struct nrek_control_type_q_64 *control, int64_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_read_specfile_q_64(struct nrek_control_type_q_64 *control, const char *specfile);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_information_q_64(void **data, struct nrek_inform_type_q_64 *inform, int64_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_terminate_q_64(void **data, struct nrek_control_type_q_64 *control, struct nrek_inform_type_q_64 *inform);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_reset_control_q_64(struct nrek_control_type_q_64 *control, void **data, int64_t *status);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_import_q_64(struct nrek_control_type_q_64 *control, void **data, int64_t *status, int64_t n, const char *H_type, int64_t H_ne, const int64_t *H_row, const int64_t *H_col, const int64_t *H_ptr);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_s_import_q_64(void **data, int64_t *status, int64_t n, const char *S_type, int64_t S_ne, const int64_t *S_row, const int64_t *S_col, const int64_t *S_ptr);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_solve_problem_q_64(void **data, int64_t *status, int64_t n, int64_t H_ne, const GALAHAD_FLOAT128 *H_val, const GALAHAD_FLOAT128 *c, GALAHAD_FLOAT128 power, GALAHAD_FLOAT128 weight, GALAHAD_FLOAT128 *x, int64_t S_ne, const GALAHAD_FLOAT128 *S_val);
#endif
#endif

#ifndef GALAHAD_EXT_H
#define GALAHAD_EXT_H
#define GALAHAD_PLAIN_NAMES
#endif
#ifdef GALAHAD_PLAIN_NAMES
#undef GALAHAD_PLAIN_NAMES
const char *galahad_rs_version(void);
const char *galahad_status_message(int32_t status);
const char *gltr_last_error(void **data);
void gltr_require_global(void **data, int32_t *status, bool required);
void gltr_distribute(void **data, int32_t *status, int32_t rank, int (*sum)(void *context, double *values, int32_t count), void *context);
const char *glrt_last_error(void **data);
void glrt_require_global(void **data, int32_t *status, bool required);
void glrt_distribute(void **data, int32_t *status, int32_t rank, int (*sum)(void *context, double *values, int32_t count), void *context);
const char *trs_last_error(void **data);
void trs_set_threads(void **data, int32_t *status, int32_t threads);
const char *rqs_last_error(void **data);
void rqs_set_threads(void **data, int32_t *status, int32_t threads);
const char *lstr_last_error(void **data);
void lstr_distribute(void **data, int32_t *status, int32_t rank, int (*sum)(void *context, double *values, int32_t count), void *context);
const char *lsrt_last_error(void **data);
void lsrt_distribute(void **data, int32_t *status, int32_t rank, int (*sum)(void *context, double *values, int32_t count), void *context);
const char *l2rt_last_error(void **data);
void l2rt_distribute(void **data, int32_t *status, int32_t rank, int (*sum)(void *context, double *values, int32_t count), void *context);
const char *llst_last_error(void **data);
void llst_set_threads(void **data, int32_t *status, int32_t threads);
const char *llsr_last_error(void **data);
void llsr_set_threads(void **data, int32_t *status, int32_t threads);
const char *dps_last_error(void **data);
void dps_set_threads(void **data, int32_t *status, int32_t threads);
void dps_multiply_by_norm(void **data, int32_t *status, int32_t n, double *vector);
#if !defined(GALAHAD_ABI_4_1)
const char *trek_last_error(void **data);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_set_threads(void **data, int32_t *status, int32_t threads);
#endif
#if !defined(GALAHAD_ABI_4_1)
const char *nrek_last_error(void **data);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_set_threads(void **data, int32_t *status, int32_t threads);
#endif
#endif
const char *galahad_rs_version_s(void);
const char *galahad_status_message_s(int32_t status);
const char *gltr_last_error_s(void **data);
void gltr_require_global_s(void **data, int32_t *status, bool required);
void gltr_distribute_s(void **data, int32_t *status, int32_t rank, int (*sum)(void *context, float *values, int32_t count), void *context);
const char *glrt_last_error_s(void **data);
void glrt_require_global_s(void **data, int32_t *status, bool required);
void glrt_distribute_s(void **data, int32_t *status, int32_t rank, int (*sum)(void *context, float *values, int32_t count), void *context);
const char *trs_last_error_s(void **data);
void trs_set_threads_s(void **data, int32_t *status, int32_t threads);
const char *rqs_last_error_s(void **data);
void rqs_set_threads_s(void **data, int32_t *status, int32_t threads);
const char *lstr_last_error_s(void **data);
void lstr_distribute_s(void **data, int32_t *status, int32_t rank, int (*sum)(void *context, float *values, int32_t count), void *context);
const char *lsrt_last_error_s(void **data);
void lsrt_distribute_s(void **data, int32_t *status, int32_t rank, int (*sum)(void *context, float *values, int32_t count), void *context);
const char *l2rt_last_error_s(void **data);
void l2rt_distribute_s(void **data, int32_t *status, int32_t rank, int (*sum)(void *context, float *values, int32_t count), void *context);
const char *llst_last_error_s(void **data);
void llst_set_threads_s(void **data, int32_t *status, int32_t threads);
const char *llsr_last_error_s(void **data);
void llsr_set_threads_s(void **data, int32_t *status, int32_t threads);
const char *dps_last_error_s(void **data);
void dps_set_threads_s(void **data, int32_t *status, int32_t threads);
void dps_multiply_by_norm_s(void **data, int32_t *status, int32_t n, float *vector);
#if !defined(GALAHAD_ABI_4_1)
const char *trek_last_error_s(void **data);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_set_threads_s(void **data, int32_t *status, int32_t threads);
#endif
#if !defined(GALAHAD_ABI_4_1)
const char *nrek_last_error_s(void **data);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_set_threads_s(void **data, int32_t *status, int32_t threads);
#endif
const char *galahad_rs_version_64(void);
const char *galahad_status_message_64(int64_t status);
const char *gltr_last_error_64(void **data);
void gltr_require_global_64(void **data, int64_t *status, bool required);
void gltr_distribute_64(void **data, int64_t *status, int64_t rank, int (*sum)(void *context, double *values, int64_t count), void *context);
const char *glrt_last_error_64(void **data);
void glrt_require_global_64(void **data, int64_t *status, bool required);
void glrt_distribute_64(void **data, int64_t *status, int64_t rank, int (*sum)(void *context, double *values, int64_t count), void *context);
const char *trs_last_error_64(void **data);
void trs_set_threads_64(void **data, int64_t *status, int64_t threads);
const char *rqs_last_error_64(void **data);
void rqs_set_threads_64(void **data, int64_t *status, int64_t threads);
const char *lstr_last_error_64(void **data);
void lstr_distribute_64(void **data, int64_t *status, int64_t rank, int (*sum)(void *context, double *values, int64_t count), void *context);
const char *lsrt_last_error_64(void **data);
void lsrt_distribute_64(void **data, int64_t *status, int64_t rank, int (*sum)(void *context, double *values, int64_t count), void *context);
const char *l2rt_last_error_64(void **data);
void l2rt_distribute_64(void **data, int64_t *status, int64_t rank, int (*sum)(void *context, double *values, int64_t count), void *context);
const char *llst_last_error_64(void **data);
void llst_set_threads_64(void **data, int64_t *status, int64_t threads);
const char *llsr_last_error_64(void **data);
void llsr_set_threads_64(void **data, int64_t *status, int64_t threads);
const char *dps_last_error_64(void **data);
void dps_set_threads_64(void **data, int64_t *status, int64_t threads);
void dps_multiply_by_norm_64(void **data, int64_t *status, int64_t n, double *vector);
#if !defined(GALAHAD_ABI_4_1)
const char *trek_last_error_64(void **data);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_set_threads_64(void **data, int64_t *status, int64_t threads);
#endif
#if !defined(GALAHAD_ABI_4_1)
const char *nrek_last_error_64(void **data);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_set_threads_64(void **data, int64_t *status, int64_t threads);
#endif
const char *galahad_rs_version_s_64(void);
const char *galahad_status_message_s_64(int64_t status);
const char *gltr_last_error_s_64(void **data);
void gltr_require_global_s_64(void **data, int64_t *status, bool required);
void gltr_distribute_s_64(void **data, int64_t *status, int64_t rank, int (*sum)(void *context, float *values, int64_t count), void *context);
const char *glrt_last_error_s_64(void **data);
void glrt_require_global_s_64(void **data, int64_t *status, bool required);
void glrt_distribute_s_64(void **data, int64_t *status, int64_t rank, int (*sum)(void *context, float *values, int64_t count), void *context);
const char *trs_last_error_s_64(void **data);
void trs_set_threads_s_64(void **data, int64_t *status, int64_t threads);
const char *rqs_last_error_s_64(void **data);
void rqs_set_threads_s_64(void **data, int64_t *status, int64_t threads);
const char *lstr_last_error_s_64(void **data);
void lstr_distribute_s_64(void **data, int64_t *status, int64_t rank, int (*sum)(void *context, float *values, int64_t count), void *context);
const char *lsrt_last_error_s_64(void **data);
void lsrt_distribute_s_64(void **data, int64_t *status, int64_t rank, int (*sum)(void *context, float *values, int64_t count), void *context);
const char *l2rt_last_error_s_64(void **data);
void l2rt_distribute_s_64(void **data, int64_t *status, int64_t rank, int (*sum)(void *context, float *values, int64_t count), void *context);
const char *llst_last_error_s_64(void **data);
void llst_set_threads_s_64(void **data, int64_t *status, int64_t threads);
const char *llsr_last_error_s_64(void **data);
void llsr_set_threads_s_64(void **data, int64_t *status, int64_t threads);
const char *dps_last_error_s_64(void **data);
void dps_set_threads_s_64(void **data, int64_t *status, int64_t threads);
void dps_multiply_by_norm_s_64(void **data, int64_t *status, int64_t n, float *vector);
#if !defined(GALAHAD_ABI_4_1)
const char *trek_last_error_s_64(void **data);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_set_threads_s_64(void **data, int64_t *status, int64_t threads);
#endif
#if !defined(GALAHAD_ABI_4_1)
const char *nrek_last_error_s_64(void **data);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_set_threads_s_64(void **data, int64_t *status, int64_t threads);
#endif
#ifdef QUAD_REALS_EXIST
const char *galahad_rs_version_q(void);
const char *galahad_status_message_q(int32_t status);
const char *gltr_last_error_q(void **data);
void gltr_require_global_q(void **data, int32_t *status, bool required);
void gltr_distribute_q(void **data, int32_t *status, int32_t rank, int (*sum)(void *context, GALAHAD_FLOAT128 *values, int32_t count), void *context);
const char *glrt_last_error_q(void **data);
void glrt_require_global_q(void **data, int32_t *status, bool required);
void glrt_distribute_q(void **data, int32_t *status, int32_t rank, int (*sum)(void *context, GALAHAD_FLOAT128 *values, int32_t count), void *context);
const char *trs_last_error_q(void **data);
void trs_set_threads_q(void **data, int32_t *status, int32_t threads);
const char *rqs_last_error_q(void **data);
void rqs_set_threads_q(void **data, int32_t *status, int32_t threads);
const char *lstr_last_error_q(void **data);
void lstr_distribute_q(void **data, int32_t *status, int32_t rank, int (*sum)(void *context, GALAHAD_FLOAT128 *values, int32_t count), void *context);
const char *lsrt_last_error_q(void **data);
void lsrt_distribute_q(void **data, int32_t *status, int32_t rank, int (*sum)(void *context, GALAHAD_FLOAT128 *values, int32_t count), void *context);
const char *l2rt_last_error_q(void **data);
void l2rt_distribute_q(void **data, int32_t *status, int32_t rank, int (*sum)(void *context, GALAHAD_FLOAT128 *values, int32_t count), void *context);
const char *llst_last_error_q(void **data);
void llst_set_threads_q(void **data, int32_t *status, int32_t threads);
const char *llsr_last_error_q(void **data);
void llsr_set_threads_q(void **data, int32_t *status, int32_t threads);
const char *dps_last_error_q(void **data);
void dps_set_threads_q(void **data, int32_t *status, int32_t threads);
void dps_multiply_by_norm_q(void **data, int32_t *status, int32_t n, GALAHAD_FLOAT128 *vector);
#if !defined(GALAHAD_ABI_4_1)
const char *trek_last_error_q(void **data);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_set_threads_q(void **data, int32_t *status, int32_t threads);
#endif
#if !defined(GALAHAD_ABI_4_1)
const char *nrek_last_error_q(void **data);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_set_threads_q(void **data, int32_t *status, int32_t threads);
#endif
#endif
#ifdef QUAD_REALS_EXIST
const char *galahad_rs_version_q_64(void);
const char *galahad_status_message_q_64(int64_t status);
const char *gltr_last_error_q_64(void **data);
void gltr_require_global_q_64(void **data, int64_t *status, bool required);
void gltr_distribute_q_64(void **data, int64_t *status, int64_t rank, int (*sum)(void *context, GALAHAD_FLOAT128 *values, int64_t count), void *context);
const char *glrt_last_error_q_64(void **data);
void glrt_require_global_q_64(void **data, int64_t *status, bool required);
void glrt_distribute_q_64(void **data, int64_t *status, int64_t rank, int (*sum)(void *context, GALAHAD_FLOAT128 *values, int64_t count), void *context);
const char *trs_last_error_q_64(void **data);
void trs_set_threads_q_64(void **data, int64_t *status, int64_t threads);
const char *rqs_last_error_q_64(void **data);
void rqs_set_threads_q_64(void **data, int64_t *status, int64_t threads);
const char *lstr_last_error_q_64(void **data);
void lstr_distribute_q_64(void **data, int64_t *status, int64_t rank, int (*sum)(void *context, GALAHAD_FLOAT128 *values, int64_t count), void *context);
const char *lsrt_last_error_q_64(void **data);
void lsrt_distribute_q_64(void **data, int64_t *status, int64_t rank, int (*sum)(void *context, GALAHAD_FLOAT128 *values, int64_t count), void *context);
const char *l2rt_last_error_q_64(void **data);
void l2rt_distribute_q_64(void **data, int64_t *status, int64_t rank, int (*sum)(void *context, GALAHAD_FLOAT128 *values, int64_t count), void *context);
const char *llst_last_error_q_64(void **data);
void llst_set_threads_q_64(void **data, int64_t *status, int64_t threads);
const char *llsr_last_error_q_64(void **data);
void llsr_set_threads_q_64(void **data, int64_t *status, int64_t threads);
const char *dps_last_error_q_64(void **data);
void dps_set_threads_q_64(void **data, int64_t *status, int64_t threads);
void dps_multiply_by_norm_q_64(void **data, int64_t *status, int64_t n, GALAHAD_FLOAT128 *vector);
#if !defined(GALAHAD_ABI_4_1)
const char *trek_last_error_q_64(void **data);
#endif
#if !defined(GALAHAD_ABI_4_1)
void trek_set_threads_q_64(void **data, int64_t *status, int64_t threads);
#endif
#if !defined(GALAHAD_ABI_4_1)
const char *nrek_last_error_q_64(void **data);
#endif
#if !defined(GALAHAD_ABI_4_1)
void nrek_set_threads_q_64(void **data, int64_t *status, int64_t threads);
#endif
#endif

#ifdef __cplusplus
}
#endif

#endif
