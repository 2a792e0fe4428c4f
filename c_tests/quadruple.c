/* Every package to the accuracy of binary128, on data that have no short binary form. The optimality
   conditions are computed here, in that type. */

#define __STDC_WANT_IEC_60559_TYPES_EXT__

#include "check.h"
#include "galahad_dps.h"
#include "galahad_glrt.h"
#include "galahad_gltr.h"
#include "galahad_l2rt.h"
#include "galahad_llsr.h"
#include "galahad_llst.h"
#include "galahad_lsrt.h"
#include "galahad_lstr.h"
#include "galahad_nrek.h"
#include "galahad_rqs.h"
#include "galahad_trek.h"
#include "galahad_trs.h"

enum { MOST = 700 };

#define ONE ((rpc_)1)
#define TOLERANCE ((rpc_)1e-28)
#define POWER (5 * ONE / 2)

/* The entries are a lower triangle of H, or all of the square A. */
static ipc_ n, entries, row[3 * MOST], col[3 * MOST], status;
static rpc_ val[3 * MOST], c[MOST], x[MOST], u[MOST], v[MOST], radius, weight, shift;
static void *data;

/* The matrix and c are multiplied by `scale`, which changes no x. */
static void set_up(ipc_ order, rpc_ scale) {
    n = order;
    entries = 0;
    for (ipc_ i = 0; i < n; i++) {
        const ipc_ columns[] = {i, i - 1, i - n / 4};
        for (int k = 0; k < 3 && columns[k] >= 0; k++) {
            row[entries] = i;
            col[entries] = columns[k];
            val[entries++] = scale * (k == 0 ? (i % 5 + 2) * (i % 4 ? ONE : -ONE) / 3 : k * ONE / 7);
        }
        c[i] = scale * (3 * (i % 7) - 8) / 21;
    }
    radius = 4 * ONE / 3;
    weight = scale * 5 / 7;
    shift = ONE / 3;
}

/* out += A in, or with the transpose. */
static void add_product(bool transposed, const rpc_ *in, rpc_ *out) {
    for (ipc_ k = 0; k < entries; k++)
        out[transposed ? col[k] : row[k]] += val[k] * in[transposed ? row[k] : col[k]];
}

static void multiply_by_h(rpc_ *vector) {
    rpc_ sum[MOST] = {0};
    add_product(false, vector, sum);
    for (ipc_ k = 0; k < entries; k++)
        if (row[k] != col[k]) sum[col[k]] += val[k] * vector[row[k]];
    memcpy(vector, sum, sizeof sum);
}

static rpc_ root_dot(const rpc_ *a, const rpc_ *b) {
    rpc_ sum = 0;
    for (ipc_ i = 0; i < n; i++) sum += a[i] * b[i];
    return sqrtf128(sum);
}

enum limit { RADIUS, WEIGHT, UNSQUARED };

/* `gradient` is that of the unlimited objective at x, and `dual` is M x. */
static void check(const char *name, enum limit limit, rpc_ multiplier, rpc_ *gradient, const rpc_ *dual,
                  rpc_ misfit) {
    const rpc_ length = root_dot(x, dual);
    const rpc_ size = root_dot(gradient, gradient);
    rpc_ wanted = weight * sqrtf128(length);
    if (limit == UNSQUARED) wanted = shift + wanted * sqrtf128(misfit * misfit + shift * length * length);
    for (ipc_ i = 0; i < n; i++) gradient[i] += multiplier * dual[i];
    const double errors[] = {root_dot(gradient, gradient) / size,
                             (limit == RADIUS ? length / radius : multiplier / wanted) - 1};
    if (status != 0 || !(errors[0] < 1e-22 && fabs(errors[1]) < 1e-22))
        FAIL("%s, n = %d: status %d, errors %g and %g\n", name, (int)n, (int)status, errors[0], errors[1]);
}

static void check_quadratic(const char *name, enum limit limit, rpc_ multiplier) {
    memcpy(u, x, sizeof u);
    memcpy(v, x, sizeof v);
    multiply_by_h(u);
    for (ipc_ i = 0; i < n; i++) u[i] += c[i];
    if (name[0] == 'd' && status == 0) dps_multiply_by_norm(&data, &status, n, v);
    check(name, limit, multiplier, u, v, 0);
}

static void check_fit(const char *name, enum limit limit, rpc_ multiplier) {
    for (ipc_ i = 0; i < n; i++) u[i] = -c[i];
    memset(v, 0, sizeof v);
    add_product(false, x, u);
    add_product(true, u, v);
    check(name, limit, multiplier, v, x, root_dot(u, u));
}

#define RUN(package, checker, limit, steps)                                                                  \
    do {                                                                                                     \
        struct package##_control_type control;                                                               \
        struct package##_inform_type inform;                                                                 \
        ipc_ ignored;                                                                                        \
        package##_initialize(&data, &control, &status);                                                      \
        steps;                                                                                               \
        package##_information(&data, &inform, &ignored);                                                     \
        checker(#package, limit, inform.multiplier);                                                         \
        package##_terminate(&data, &control, &inform);                                                       \
    } while (0)

#define BY_PRODUCTS(package, answer, ...)                                                                    \
    control.stop_relative = TOLERANCE;                                                                       \
    package##_import_control(&control, &data, &status);                                                      \
    memcpy(u, c, sizeof u);                                                                                  \
    while (status > 0) {                                                                                     \
        package##_solve_problem(&data, &status, __VA_ARGS__, x, u, v);                                       \
        answer;                                                                                              \
    }
#define LANCZOS(package, ...)                                                                                \
    control.rminvr_zero = 0;                                                                                 \
    BY_PRODUCTS(package, if (status == 3) multiply_by_h(v), n, __VA_ARGS__)
#define GOLUB_KAHAN(package, ...)                                                                            \
    BY_PRODUCTS(package, if (status > 1) add_product(status == 3, status == 3 ? u : v, status == 3 ? v : u), \
                n, n, __VA_ARGS__)

#define BY_ENTRIES(package, tolerance, solve, ...)                                                           \
    control.tolerance = TOLERANCE;                                                                           \
    package##_import(&control, &data, &status, SIZES, "coordinate", entries, row, col, NULL);                \
    package##_##solve(&data, &status, SIZES, __VA_ARGS__)

#define SIZES n
static void quadratic_packages(bool with_dps) {
    RUN(gltr, check_quadratic, RADIUS, LANCZOS(gltr, radius));
    RUN(glrt, check_quadratic, WEIGHT, LANCZOS(glrt, POWER, weight));
    RUN(trs, check_quadratic, RADIUS,
        BY_ENTRIES(trs, stop_normal, solve_problem, radius, 0, c, 0, val, x, 0, NULL, 0, 0, NULL, NULL));
    RUN(rqs, check_quadratic, WEIGHT,
        BY_ENTRIES(rqs, stop_normal, solve_problem, POWER, weight, ONE / 3, c, 0, val, x, 0, NULL, 0, 0, NULL,
                   NULL));
    RUN(trek, check_quadratic, RADIUS,
        BY_ENTRIES(trek, stop_residual, solve_problem, 0, val, c, radius, x, 0, NULL));
    RUN(nrek, check_quadratic, WEIGHT,
        BY_ENTRIES(nrek, stop_residual, solve_problem, 0, val, c, POWER, weight, x, 0, NULL));
    if (!with_dps) return;
    RUN(dps, check_quadratic, RADIUS,
        BY_ENTRIES(dps, stop_normal, solve_tr_problem, 0, val, c, 0, radius, x));
    RUN(dps, check_quadratic, WEIGHT,
        BY_ENTRIES(dps, stop_normal, solve_rq_problem, 0, val, c, 0, weight, POWER, x));
}

/* H = diag(1, 1e-20) turned by (3/5, 4/5), and the interior x = (1/3, 1/7). */
static void a_condition_of_1e20(void) {
    struct trs_control_type control;
    const rpc_ tiny = ONE / 1e20;
    const rpc_ h[] = {(9 + 16 * tiny) / 25, 12 * (1 - tiny) / 25, (16 + 9 * tiny) / 25};
    const rpc_ g[] = {-h[0] / 3 - h[1] / 7, -h[1] / 3 - h[2] / 7};
    trs_initialize(&data, &control, &status);
    trs_import(&control, &data, &status, 2, "dense", 0, NULL, NULL, NULL);
    trs_solve_problem(&data, &status, 2, 10, 0, g, 0, h, x, 0, NULL, 0, 0, NULL, NULL);
    CHECK(status == 0 && fabs(3 * x[0] - 1) < 1e-11 && fabs(7 * x[1] - 1) < 1e-11);
    trs_terminate(&data, &control, NULL);
}

#undef SIZES
#define SIZES n, n
static void least_squares_packages(bool with_l2rt) {
    radius /= 2;
    RUN(lstr, check_fit, RADIUS, GOLUB_KAHAN(lstr, radius));
    RUN(lsrt, check_fit, WEIGHT, GOLUB_KAHAN(lsrt, POWER, weight));
    RUN(llst, check_fit, RADIUS, BY_ENTRIES(llst, stop_normal, solve_problem, radius, 0, val, c, x, 0, NULL));
    RUN(llsr, check_fit, WEIGHT,
        BY_ENTRIES(llsr, stop_normal, solve_problem, POWER, weight, 0, val, c, x, 0, NULL));
    if (with_l2rt) RUN(l2rt, check_fit, UNSQUARED, GOLUB_KAHAN(l2rt, POWER, weight, shift));
}

static void text_keeps_every_digit(void) {
    struct trs_control_type control;
    FILE *file = fopen("quadruple.spc", "w");
    fputs("BEGIN TRS\n lower-bound-on-multiplier -0.1\n upper-bound-on-multiplier 2.5Q1000\n problem-device "
          "1\nEND\n",
          file);
    fclose(file);
    trs_initialize(&data, &control, &status);
    CHECK(control.start_invitmax_tol == ONE / 10 && control.stop_normal == ldexpf128(1, -84));
    trs_read_specfile(&control, "quadruple.spc");
    CHECK(control.lower == -ONE / 10 && control.upper == strtof128("2.5e1000", NULL));
    trs_import(&control, &data, &status, 1, "identity", 0, NULL, NULL, NULL);
    trs_solve_problem(&data, &status, 1, ONE / 3, 0, &control.upper, 0, NULL, x, 0, NULL, 0, 0, NULL, NULL);
    CONTAINS(contents("trs_problem.data"), " 3.333333333333333333333333333333333");
    CONTAINS(contents("trs_problem.data"), "E+1000");
    trs_terminate(&data, &control, NULL);
}

int main(void) {
    for (int k = 0; k < 6; k++) {
        const rpc_ scale = powf128(10, INTS(0, 1000, -1000)[k / 2]);
        set_up(k % 2 ? MOST : 12, scale);
        quadratic_packages(scale == 1);
        weight *= scale;
        least_squares_packages(scale == 1);
    }
    a_condition_of_1e20();
    text_keeps_every_digit();
}
