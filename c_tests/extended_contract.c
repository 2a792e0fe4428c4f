/* trek or, if REGULARISED is defined, nrek: each control and inform field, and problems that GALAHAD's binary
   gets wrong. */

#include "check.h"

#ifdef REGULARISED
#include "galahad_nrek.h"
#define PACKAGE(name) nrek_##name
#define LIMIT(size) 3, size
#define EITHER(trust_region, regularised) regularised
#else
#include "galahad_trek.h"
#define PACKAGE(name) trek_##name
#define LIMIT(size) size
#define EITHER(trust_region, regularised) trust_region
#endif
#define RESOLVES control.EITHER(new_radius, new_weight)
#define NEXT inform.EITHER(next_radius, next_weight)

enum { LONG = 1000 };

static void *data;
static struct PACKAGE(control_type) control;
static struct PACKAGE(inform_type) inform;
static ipc_ status, ignored, n;
static rpc_ x[LONG];
static const rpc_ ONES[] = {1, 1, 1, 1, 1, 1, 1, 1};

static void import(ipc_ order) {
    n = order;
    PACKAGE(import)(&control, &data, &status, n, "diagonal", 0, NULL, NULL, NULL);
}

static void begin(ipc_ order) {
    PACKAGE(terminate)(&data, NULL, NULL);
    PACKAGE(initialize)(&data, &control, &status);
    import(order);
}

static ipc_ solve(const rpc_ *h, const rpc_ *c, rpc_ size, const rpc_ *s) {
    PACKAGE(reset_control)(&control, &data, &status);
    PACKAGE(solve_problem)(&data, &status, n, 0, h, c, LIMIT(size), x, 0, s);
    PACKAGE(information)(&data, &inform, &ignored);
    EQUAL(inform.status, status);
    return status;
}

static void hard_and_small_cases(void) { /* E13, E16, E21, E22, E24 */
    begin(2);
    control.f = 1;
    PACKAGE(s_import)(&data, &status, 2, "identity", 0, NULL, NULL, NULL);
    EQUAL(solve(REALS(-1, 1), REALS(0, 1), EITHER(2, 0.5f), ONES), 0);
    POINT(REALS(fabs(x[0]), x[1], inform.obj, inform.x_norm, inform.multiplier), 1.93649, -0.5, -1.25, 2, 1);
    CHECK(inform.EITHER(trs_inform, rqs_inform).hard_case && inform.error < TIGHT &&
          inform.time.clock_total > 0);
    EQUAL(solve(REALS(-1, 2), REALS(0, 0), EITHER(2, 0.5f), NULL), 0);
    NEAR(inform.obj, -1, TIGHT);
    CHECK(solve(REALS(1, 2), REALS(0, 0), 1, NULL) == 0 && inform.x_norm == 0);
    EQUAL(solve(ONES, REALS(NAN, 0), 1, NULL), -3);
    PACKAGE(s_import)(&data, &status, 2, "dense", 0, NULL, NULL, NULL);
    EQUAL(solve(REALS(-1, 2), ONES, 1, REALS(1, 2, 5)), 0);
    NEAR(inform.x_norm, sqrt(x[0] * x[0] + 4 * x[0] * x[1] + 5 * x[1] * x[1]), TIGHT);
    EQUAL(solve(ONES, ONES, 1, REALS(1, 2, 1)), -15);
    EQUAL(solve(ONES, ONES, 1, REALS(1, NAN, 1)), -3);
    CONTAINS(PACKAGE(last_error)(&data), "S_val[1]");
    strcpy(control.linear_solver_for_s, "nonesuch");
    EQUAL(solve(ONES, ONES, 1, REALS(1, 0, 1)), -26);
    import(3);
    EQUAL(solve(REALS(EITHER(-1, -3), 2, EITHER(3, 4)), ONES, 1, ONES), 0);
    POINT(x, EITHER(-0.94869, -3.29524), EITHER(-0.24667, -0.18856), EITHER(-0.19786, -0.13692));
    strcpy(control.linear_solver, "nonesuch");
    EQUAL(solve(ONES, ONES, 1, NULL), -26);
}

static void resolves_and_limits(void) { /* E17 */
    static ipc_ row[2 * LONG - 1], col[2 * LONG - 1];
    static rpc_ h[2 * LONG - 1], c[LONG];
    uint64_t seed = 1;
    for (int k = 0; k < COUNT(h); k++) {
        row[k] = (k + 1) / 2;
        col[k] = k / 2;
        h[k] = k % 2 ? 1 : (rpc_)uniform(&seed); /* with -1, one factorization would do */
        c[k / 2] = (rpc_)uniform(&seed) / 100;
    }
    const rpc_ size = EITHER(1000, 1e-3f);
    begin(LONG);
    PACKAGE(import)(&control, &data, &status, n, "coordinate", COUNT(h), row, col, NULL);
    RESOLVES = true;
    EQUAL(solve(h, c, size, NULL), -31);
    control.new_values = true;
    control.EITHER(reduction, increase) = 1.125f;
    EQUAL(solve(h, c, size, NULL), 0);
    const struct PACKAGE(inform_type) fresh = inform;
    CHECK(fresh.iter > 1 && fresh.n_vec > 0 && fresh.sls_inform.entries_in_factors > 0);
    CHECK(inform.EITHER(radius, weight) == size && NEXT == 1.125f * size);
    control.new_values = false;
    control.EITHER(reduction, increase) = 3;
    EQUAL(solve(h, c, EITHER(0.99f, 1.01f) * size, NULL), 0);
    CHECK(inform.iter == fresh.iter && inform.n_vec >= fresh.n_vec && NEXT < 2 * size);
    EQUAL(solve(h, c, size, NULL), 0);
    NEAR(inform.obj, fresh.obj, 10 * TIGHT);

    RESOLVES = false;
    control.stop_residual = 1;
    CHECK(solve(h, c, size, NULL) == 0 && inform.n_vec < fresh.n_vec);
    control.stop_residual = 0;
    for (int k = 0; k < 2; k++) {
        control.it_max = k ? 1 : 50;
        control.eks_max = k ? -1 : 1;
        EQUAL(solve(h, c, size, NULL), -18);
        double length = 0;
        for (int i = 0; i < n; i++) length = hypot(length, x[i]);
        NEAR(inform.x_norm, length, TIGHT);
    }
    RESOLVES = true;
    EQUAL(solve(h, c, size, NULL), -31);
}

#ifndef REGULARISED
static void known_answers(void) { /* E14, E15, E18, E19, E20, E23 */
    begin(2);
    solve(REALS(1, 2), ONES, 10, NULL);
    POINT(REALS(inform.x_norm, inform.next_radius), 1.11803, 0.625);
    control.reduction = 1;
    CHECK(solve(REALS(1, 2), ONES, 10, NULL) == 0 && inform.next_radius == 10);
    solve(REALS(0, 1), REALS(0, 1), 2, NULL);
    POINT(REALS(x[0], x[1], inform.obj), 0, -1, -0.5);
    control.new_values = true;
    solve(REALS(2, 4), ONES, 0.5f, NULL);
    POINT(x, -0.44160, -0.23450);
    import(4);
    solve(REALS(1, 2, 3, 4), ONES, 0.5f, NULL);
    NEAR(inform.obj, -0.72486, PRINTED);
    solve(REALS(1, 10, 100, 1000), REALS(1e-8f, 1e-8f, 1e-8f, 1e-8f), 1e-9f, NULL);
    NEAR(inform.obj * 1e17, -1.254, 1e-3);
    control.reorthogonalize = true;
    import(8);
    solve(REALS(1, 2, 3, 4, 5, 6, 7, 8), ONES, 0.5f, NULL);
    POINT(REALS(x[0], inform.obj), -0.29423, -0.95977);
}
#endif

static void both_solver_blocks_are_read(void) {
    FILE *file = fopen("extended.spc", "w");
    fputs("BEGIN SLS\n ordering 4\nEND\nBEGIN SLS-S\n ordering 5\nEND\nBEGIN " EITHER(
              "TREK", "NREK") "\n perturb-c\nEND\n",
          file);
    fclose(file);
    PACKAGE(read_specfile)(&control, "extended.spc");
    CHECK(control.perturb_c && control.sls_control.ordering == 4 && control.sls_s_control.ordering == 5);
}

int main(void) {
    hard_and_small_cases();
    resolves_and_limits();
#ifndef REGULARISED
    known_answers();
#endif
    both_solver_blocks_are_read();
    PACKAGE(terminate)(&data, &control, &inform);
}
