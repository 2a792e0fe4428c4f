/* lstr, lsrt and l2rt: each control and inform field, and problems that GALAHAD's binary gets wrong. */

#include "check.h"
#include "galahad_l2rt.h"
#include "galahad_lsrt.h"
#include "galahad_lstr.h"

enum { MOST = 600 };

/* A is `dense`, by rows, or else the diagonal matrix of `diagonal`. */
static struct {
    ipc_ m, n;
    const rpc_ *dense;
    rpc_ diagonal[MOST], b[MOST], noise;
} problem;
static rpc_ x[MOST], u[MOST], v[MOST];
static int products, leave_after;
static uint64_t seed = 1;

static void *data;
static ipc_ status, ignored;
static struct lstr_control_type lstr;
static struct lsrt_control_type lsrt;
static struct l2rt_control_type l2rt;
static struct lstr_inform_type lstr_found;
static struct lsrt_inform_type lsrt_found;
static struct l2rt_inform_type l2rt_found;

static void use_dense(ipc_ m, ipc_ n, const rpc_ *a, const rpc_ *b) {
    problem.m = m;
    problem.n = n;
    problem.dense = a;
    memcpy(problem.b, b, m * sizeof *b);
}

static void use_small(void) {
    static const rpc_ a[] = {1, 0, 0, 2, 1, 1};
    use_dense(3, 2, a, REALS(1, 1, 1));
}

static void use_graded(ipc_ n, double smallest) {
    problem.m = problem.n = n;
    problem.dense = NULL;
    for (int i = 0; i < n; i++) {
        problem.diagonal[i] = (rpc_)pow(smallest, i / (n - 1.0));
        problem.b[i] = 1;
    }
}

static void answer(void) {
    products++;
    for (int i = 0; i < problem.m; i++) {
        for (int j = problem.dense ? 0 : i; j < (problem.dense ? problem.n : i + 1); j++) {
            rpc_ a = problem.dense ? problem.dense[i * problem.n + j] : problem.diagonal[i];
            a *= 1 + problem.noise * (rpc_)(uniform(&seed) - 0.5);
            if (status == 2) u[i] += a * v[j];
            if (status == 3) v[j] += a * u[i];
        }
    }
}

#define ENTER(package, entry, ...)                                                                           \
    do {                                                                                                     \
        package##_import_control(&package, &data, &status);                                                  \
        memcpy(u, problem.b, sizeof u);                                                                      \
        for (int j = 0; j < MOST; j++) x[j] = NAN;                                                           \
        products = 0;                                                                                        \
        status = entry;                                                                                      \
        do {                                                                                                 \
            package##_solve_problem(&data, &status, problem.m, problem.n, __VA_ARGS__, x, u, v);             \
            if (status > 0) answer();                                                                        \
        } while (status > 0 && products != leave_after);                                                     \
        package##_information(&data, &package##_found, &ignored);                                            \
        EQUAL(package##_found.status, status);                                                               \
    } while (0)
#define SOLVE(package, ...) ENTER(package, 1, __VA_ARGS__)

#define BEGIN(package)                                                                                       \
    lstr_terminate(&data, NULL, NULL);                                                                       \
    lsrt_terminate(&data, NULL, NULL);                                                                       \
    l2rt_terminate(&data, NULL, NULL);                                                                       \
    package##_initialize(&data, &package, &status)

/* inform describes x, for a diagonal A. */
#define DESCRIBES(found)                                                                                     \
    do {                                                                                                     \
        double length = 0;                                                                                   \
        double misfit = 0;                                                                                   \
        for (int i = 0; i < problem.n; i++) {                                                                \
            length = hypot(length, x[i]);                                                                    \
            misfit = hypot(misfit, problem.diagonal[i] * x[i] - problem.b[i]);                               \
        }                                                                                                    \
        NEAR(found.x_norm, length, PRINTED);                                                                 \
        NEAR(found.r_norm, misfit, PRINTED);                                                                 \
    } while (0)

static void multipliers_and_objectives(void) { /* L1, L5, L6, L8 */
    use_small();
    BEGIN(lstr);
    lstr_information(&data, &lstr_found, &ignored);
    CHECK(lstr_found.iter == -1 && lstr_found.biter_mean == -1 && lstr_found.r_norm == LARGEST);
    SOLVE(lstr, 0.5f);
    NEAR(lstr_found.multiplier, 2.59725, PRINTED);
    CHECK(lstr_found.iter == 2 && lstr_found.iter_pass2 == 2 && lstr_found.Atr_norm < TIGHT &&
          lstr_found.x_norm == 0.5);
    CHECK(lstr_found.biters == 2 && 1 <= lstr_found.biter_min &&
          lstr_found.biter_min <= lstr_found.biter_mean);
    CHECK(lstr_found.biter_mean <= lstr_found.biter_max);
    BEGIN(lsrt);
    SOLVE(lsrt, 3, 1);
    NEAR(lsrt_found.multiplier, 0.71808, PRINTED);
    SOLVE(lsrt, 2, 1);
    CHECK(lsrt_found.multiplier == 1 && lsrt_found.iter_pass2 == 0 && lsrt_found.biters == 0);
    NEAR(lsrt_found.obj, 6.0 / 17, PRINTED);
    lsrt.bitmax = 0;
    SOLVE(lsrt, 6, 1e6);
    POINT(x, 0.04575, 0.06523);
    BEGIN(l2rt);
    SOLVE(l2rt, 3, 1, 0);
    NEAR(l2rt_found.multiplier, 0.29338, PRINTED);
    SOLVE(l2rt, 3, 1, 1);
    POINT(x, 0.45820, 0.39026);
    SOLVE(l2rt, 3, 0, 1);
    POINT(x, 0.52941, 0.41176);
    use_dense(1, 2, REALS(1, 1), REALS(1));
    SOLVE(l2rt, 3, 10, 0);
    POINT(x, 0.26592, 0.26592);
    use_dense(1, 1, REALS(1), REALS(1));
    SOLVE(l2rt, 3, 0.9f, 0);
    CHECK(status == 0 && fabs(x[0] - 1) < TIGHT && l2rt_found.multiplier < TIGHT);
    SOLVE(l2rt, 3, 4, 0);
    POINT(x, 0.5);
}

static void nothing_to_do_and_exact_breakdown(void) { /* L2, L9 */
    BEGIN(lsrt);
    lsrt.itmin = 3;
    use_dense(2, 2, REALS(1, 0, 0, 1), REALS(0, 0));
    SOLVE(lsrt, 3, 1);
    CHECK(status == 0 && products == 0 && x[0] == 0 && x[1] == 0);
    use_dense(2, 1, REALS(1, 0), REALS(0, 1));
    SOLVE(lsrt, 3, 1);
    CHECK(status == 0 && x[0] == 0 && lsrt_found.r_norm == 1 && lsrt_found.obj == 0.5);
    use_dense(2, 1, REALS(0, 0), REALS(1, 1));
    SOLVE(lsrt, 3, 1);
    CHECK(status == 0 && x[0] == 0);
    problem.m = 0;
    SOLVE(lsrt, 3, 1);
    CHECK(status == 0 && x[0] == 0);
    BEGIN(lstr);
    lstr.itmin = 3;
    lstr.stop_relative = 0;
    use_dense(2, 2, REALS(1, 0, 0, 1), REALS(1, 0));
    SOLVE(lstr, 5);
    CHECK(status == 0 && x[0] == 1 && x[1] == 0);
}

static void restarts(void) { /* L7 */
    use_small();
    BEGIN(lstr);
    ENTER(lstr, 5, 5);
    ENTER(lstr, 5, 0.5f);
    POINT(x, 0.35944, 0.34757);
    CHECK(lstr_found.iter == 0 && products == 2 && lstr_found.x_norm == 0.5);
    ENTER(lstr, 5, 5);
    POINT(x, 0.77778, 0.44444);
    ENTER(lstr, 5, -1);
    EQUAL(status, -3);
    CONTAINS(lstr_last_error(&data), "radius");

    use_graded(MOST, 0.05);
    SOLVE(lstr, 100);
    const ipc_ afresh = lstr_found.iter;
    const double misfit = lstr_found.r_norm;
    SOLVE(lstr, 20);
    const ipc_ first = lstr_found.iter;
    ENTER(lstr, 5, 100);
    NEAR(lstr_found.r_norm, misfit, PRINTED);
    CHECK(lstr_found.iter > 0 && first + lstr_found.iter <= afresh + 1);
}

static void limits(void) { /* L3, L11 */
    use_graded(MOST, 0.05);
    BEGIN(lstr);
    SOLVE(lstr, 50);
    const struct lstr_inform_type full = lstr_found;
    lstr.itmin = full.iter + 5;
    SOLVE(lstr, 50);
    CHECK(lstr_found.iter > full.iter);
    lstr.itmin = -1;
    lstr.stop_relative = 0.1f;
    SOLVE(lstr, 50);
    CHECK(status == 0 && lstr_found.iter < full.iter);
    lstr.stop_relative = 0;
    lstr.stop_absolute = 1;
    SOLVE(lstr, 50);
    CHECK(status == 0 && lstr_found.iter < full.iter && lstr_found.Atr_norm <= 1);

    BEGIN(lstr);
    lstr.itmax = 3;
    SOLVE(lstr, 1e6);
    CHECK(status == -18 && lstr_found.iter == 3);
    DESCRIBES(lstr_found);
    SOLVE(lstr, 10);
    CHECK(status == 0 && lstr_found.iter == 3);
    lstr.itmax = -1;
    lstr.steihaug_toint = true;
    SOLVE(lstr, 50);
    const struct lstr_inform_type crossing = lstr_found;
    CHECK(status == -30 && crossing.multiplier == 0 && crossing.r_norm > full.r_norm);
    NEAR(crossing.x_norm, 50, TIGHT);
    DESCRIBES(crossing);
    lstr.steihaug_toint = false;
    lstr.itmax_on_boundary = 2;
    SOLVE(lstr, 50);
    CHECK(status == 0 && lstr_found.iter == crossing.iter + 2);
    lstr.itmax_on_boundary = 0;
    lstr.fraction_opt = 0.5f;
    SOLVE(lstr, 50);
    CHECK(status == 0 && lstr_found.iter == full.iter && lstr_found.iter_pass2 == 0);
    NEAR(lstr_found.r_norm, crossing.r_norm, TIGHT);
    lstr.time_limit = 1e-9f;
    SOLVE(lstr, 50);
    EQUAL(status, -19);

    BEGIN(lsrt);
    SOLVE(lsrt, 3, 1e-3f);
    const struct lsrt_inform_type best = lsrt_found;
    lsrt.fraction_opt = 0.99f;
    SOLVE(lsrt, 3, 1e-3f);
    CHECK(lsrt_found.iter_pass2 < best.iter_pass2 &&
          MOST / 2 - lsrt_found.obj >= 0.99 * (MOST / 2 - best.obj));
    DESCRIBES(lsrt_found);
    lsrt.itmax = 4;
    SOLVE(lsrt, 2, 1e-9f);
    CHECK(status == 0 && lsrt_found.iter == 4);
    DESCRIBES(lsrt_found);
    lsrt.itmax = 0;
    SOLVE(lsrt, 3, 1);
    EQUAL(status, -18);
}

static void stored_vectors_and_inexact_products(void) { /* L12 */
    use_graded(MOST, 0.05);
    for (int noisy = 0; noisy < 2; noisy++) {
        problem.noise = noisy * FLT_EPSILON;
        BEGIN(l2rt);
        SOLVE(l2rt, 3, 1e-4f, 0);
        const struct l2rt_inform_type kept = l2rt_found;
        CHECK(status == 0 && products == 2 * kept.iter + 3);
        l2rt.space_critical = true;
        l2rt.extra_vectors = -1;
        SOLVE(l2rt, 3, 1e-4f, 0);
        CHECK(status == 0 && products > 4 * l2rt_found.iter);
        NEAR(l2rt_found.obj, kept.obj, TIGHT);
        l2rt.extra_vectors = 500;
        SOLVE(l2rt, 3, 1e-4f, 0);
        EQUAL(products, 2 * l2rt_found.iter + 3);
    }
    problem.noise = 0.5f;
    BEGIN(lstr);
    SOLVE(lstr, 50);
    EQUAL(status, -16);
    problem.noise = 0;
    for (leave_after = 2; leave_after < 30; leave_after += 3) {
        SOLVE(lstr, 1e6);
        DESCRIBES(lstr_found);
    }
    leave_after = 0;
}

#ifndef REAL_32
static void hard_scales(void) { /* L3, L4, L10, L25 */
    use_graded(10, 1e-4);
    BEGIN(lstr);
    SOLVE(lstr, 1000);
    NEAR(lstr_found.r_norm, 1.38357, PRINTED);
    SOLVE(lstr, 1e5);
    CHECK(status == 0 && lstr_found.r_norm < 1e-6);
    lstr.stop_relative = 1e-14;
    use_dense(3, 3, REALS(1, 0, 0, 0, 1e-6, 0, 0, 0, 1e-8), REALS(1, 1, 1));
    SOLVE(lstr, 1e7);
    POINT(x, 1, 9.99096e5, 9.94997e6);
    for (double a = 1e-100; a < 2e100; a *= 1e50) {
        for (double b = 1e-100; b < 2e100; b *= 1e100) {
            use_dense(3, 2, REALS(a, 0, 0, 2 * a, a, a), REALS(b, b, b));
            SOLVE(lstr, 0.5 * b / a);
            EQUAL(status, 0);
            NEAR(x[0] * a / b, 0.35944, PRINTED);
        }
    }
    use_graded(10, 1e-4);
    BEGIN(lsrt);
    SOLVE(lsrt, 2, 1e-9);
    NEAR(lsrt_found.x_norm, 9856.1, PRINTED);
    SOLVE(lsrt, 3, 1e-9);
    NEAR(lsrt_found.obj, 1.23633, PRINTED);
    use_dense(3, 2, REALS(1, 0, 0, 2, 1, 1), REALS(1e-4, 1e-4, 1e-4));
    SOLVE(lsrt, 6, 1e16);
    NEAR(lsrt_found.x_norm * 1e5, 7.8745, PRINTED);
    BEGIN(l2rt);
    use_dense(3, 2, REALS(1e-7, 0, 0, 2e-7, 1e-7, 1e-7), REALS(1, 1, 1));
    SOLVE(l2rt, 3, 1e-21, 0);
    NEAR(l2rt_found.x_norm, 8.0979e6, PRINTED);
}
#endif

static void mistakes_and_printing(void) { /* L13, L24 */
    BEGIN(lstr);
    lstr.out = -1;
    lstr.error = 0;
    lstr.print_level = 1;
    use_dense(2, 1, REALS(1, 2), REALS(1, NAN));
    SOLVE(lstr, 1);
    CONTAINS(lstr_last_error(&data), "u[1]");
    use_dense(2, 1, REALS(INFINITY, 2), REALS(1, 1));
    SOLVE(lstr, 1);
    CONTAINS(lstr_last_error(&data), "v[0]");
    use_graded(MOST, 0.05);
    ENTER(lstr, 0, 1);
    EQUAL(status, -25);
    leave_after = 2;
    SOLVE(lstr, 1);
    lstr_solve_problem(&data, &status, MOST - 1, MOST, 1, x, u, v);
    CONTAINS(lstr_last_error(&data), "m = 599");
    leave_after = 0;
    status = 1;
    lstr_solve_problem(&data, &status, MOST, MOST, 1, x, NULL, v);
    EQUAL(status, -79);

    lstr.out = 11;
    lstr.start_print = 2;
    lstr.print_gap = 2;
    lstr.stop_print = 6;
    strcpy(lstr.prefix, "'>'");
    SOLVE(lstr, 100);
    for (int step = 0; step < 8; step++) {
        char row[16];
        sprintf(row, "\n>%6d ", step);
        EQUAL(strstr(contents("fort.11"), row) != NULL, step == 2 || step == 4);
    }
    ENTER(lstr, 3, 100);
    EQUAL(status, -25);
}

int main(void) {
    multipliers_and_objectives();
    nothing_to_do_and_exact_breakdown();
    restarts();
    limits();
    stored_vectors_and_inexact_products();
#ifndef REAL_32
    hard_scales();
#endif
    mistakes_and_printing();
    lstr_terminate(&data, &lstr, &lstr_found);
}
