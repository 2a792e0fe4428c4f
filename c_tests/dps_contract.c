/* dps: each control and inform field, and problems that GALAHAD's binary gets wrong. */

#include "check.h"
#include "galahad_dps.h"

static void *data;
static struct dps_control_type control;
static struct dps_inform_type inform;
static ipc_ status, ignored, n;
static rpc_ x[3];

static void begin(ipc_ order, const char *scheme) {
    n = order;
    dps_terminate(&data, NULL, NULL);
    dps_initialize(&data, &control, &status);
    dps_import(&control, &data, &status, n, scheme, 0, NULL, NULL, NULL);
}

/* A power of 0 means a radius, and a NULL h a resolve. */
static ipc_ solve(rpc_ *h, rpc_ *c, rpc_ size, rpc_ power) {
    dps_reset_control(&control, &data, &status);
    if (h && !power) dps_solve_tr_problem(&data, &status, n, 0, h, c, 0, size, x);
    if (h && power) dps_solve_rq_problem(&data, &status, n, 0, h, c, 0, size, power, x);
    if (!h && !power) dps_resolve_tr_problem(&data, &status, n, c, 0, size, x);
    if (!h && power) dps_resolve_rq_problem(&data, &status, n, c, 0, size, power, x);
    dps_information(&data, &inform, &ignored);
    EQUAL(inform.status, status);
    return status;
}

static void definite_problems(void) { /* E1, E2, E5, E6, E7 */
    rpc_ h[] = {1, 0, 4};
    rpc_ c[] = {1, 2};
    begin(2, "dense");
    control.new_h = 0;
    EQUAL(solve(h, c, 1, 4), 0);
    POINT(x, -0.58976, -0.29488);
    NEAR(inform.obj_regularized - inform.obj, pow(inform.x_norm, 4) / 4, TIGHT);
    CHECK(inform.mod_1by1 == 0 && inform.pole == 0 && !inform.hard_case && inform.sls_inform.rank == 2);
    EQUAL(solve(NULL, c, 1, 0), 0);
    POINT(x, -0.70711, -0.35355);
    CHECK(inform.obj_regularized == LARGEST && inform.time.factorize == 0);
    EQUAL(solve(NULL, c, 3, 3), 0);
    POINT(x, -0.38174, -0.19087);
    control.eigen_min = 2;
    EQUAL(solve(NULL, c, 1, 0), 0);
    POINT(x, -0.70711, -0.35355);
    EQUAL(solve(h, c, 1, 0), 0);
    POINT(x, -0.51726, -0.34092);
    const double exact = x[0];
    control.stop_normal = 0.01f;
    CHECK(solve(h, c, 1, 0) == 0 && x[0] != exact);
    control.goldfarb = true;
    EQUAL(solve(h, c, 10, 0), 0);
    POINT(REALS(x[0], x[1], inform.multiplier, inform.x_norm), -1, -0.5, 0, 1.11803);
}

static void indefinite_problems(void) { /* E3, E4, E8, E9, E10 */
    begin(2, "diagonal");
    EQUAL(solve(REALS(1, 0), REALS(1, 1), 1, 0), 0);
    NEAR(x[1], -1 / sqrt(control.eigen_min), PRINTED);
    EQUAL(inform.sls_inform.rank, 1);
    EQUAL(solve(REALS(-1, 4), REALS(0, 0), 2, 0), 0);
    NEAR(inform.obj, -2, TIGHT);
    CHECK(inform.hard_case && inform.pole == 1 && inform.mod_1by1 == 1 &&
          inform.sls_inform.negative_eigenvalues == 1);
    control.taylor_max_degree = 1;
    control.problem = 1;
    control.print_level = 1;
    control.out = 13;
    EQUAL(solve(REALS(-9, 4), REALS(1, 2), 1, 3), 0);
    POINT(x, -0.40000, -0.21951);
    CONTAINS(contents("dps_problem.data"), " 1 1 -1.0");
    CONTAINS(contents("fort.13"), "dps: ");
    begin(2, "zero");
    EQUAL(solve(REALS(0), REALS(0, 0), 1, 0), 0);

    begin(3, "dense");
    rpc_ h[] = {1, 0, 2, 4, 0, 3};
    rpc_ c[] = {5, 0, 4};
    EQUAL(solve(h, c, 1, 0), 0);
    rpc_ m_x[] = {x[0], x[1], x[2]};
    dps_multiply_by_norm(&data, &status, 3, m_x);
    EQUAL(status, 0);
    NEAR(x[0] * m_x[0] + x[1] * m_x[1] + x[2] * m_x[2], 1, TIGHT);
    NEAR(x[0] + 4 * x[2] + inform.multiplier * m_x[0], -5, TIGHT);
    NEAR(inform.obj, (x[0] * x[0] + 3 * x[2] * x[2]) / 2 + 4 * x[0] * x[2] + 5 * x[0] + 4 * x[2], TIGHT);
    begin(2, "dense");
    EQUAL(solve(REALS(0, 4, 0), REALS(1, 0), 1, 0), 0);
    CHECK(inform.mod_2by2 == 1 && inform.sls_inform.two_by_two_pivots == 1);
    NEAR(hypot(x[0], x[1]), 0.5, TIGHT);
}

static void the_pivot_tolerance_chooses_the_pivots(void) {
    enum { N = 60 };
    ipc_ row[2 * N - 1];
    ipc_ col[2 * N - 1];
    rpc_ h[2 * N - 1];
    rpc_ c[N] = {1};
    rpc_ long_x[N];
    ipc_ pairs[2];
    for (int k = 0; k < COUNT(h); k++) {
        row[k] = (k + 1) / 2;
        col[k] = k / 2;
        h[k] = k % 2 ? 1 : 0.1f;
    }
    for (int strict = 0; strict < 2; strict++) {
        control.sls_control.relative_pivot_tolerance = strict ? 0.5f : 0.001f;
        dps_import(&control, &data, &status, N, "coordinate", COUNT(h), row, col, NULL);
        dps_solve_tr_problem(&data, &status, N, 0, h, c, 0, 1, long_x);
        dps_information(&data, &inform, &ignored);
        EQUAL(status, 0);
        pairs[strict] = inform.sls_inform.two_by_two_pivots;
    }
    CHECK(pairs[0] < pairs[1]);
}

static void mistakes_and_keywords(void) { /* E11, E12 */
    rpc_ c[] = {1, 1};
    begin(2, "diagonal");
    EQUAL(solve(NULL, c, 1, 0), -31);
    dps_multiply_by_norm(&data, &status, 2, c);
    EQUAL(status, -31);
    EQUAL(solve(REALS(4, -1), c, 0.5f, 2), -7);
    CHECK(solve(NULL, c, NAN, 0) == -3 && inform.obj == LARGEST && inform.x_norm == -1 &&
          inform.multiplier == -1);
    EQUAL(solve(NULL, REALS(1, NAN), 1, 0), -3);
    EQUAL(solve(NULL, c, 1, 0), 0);
    dps_import(&control, &data, &status, n, "diagonal", 0, NULL, NULL, NULL);
    EQUAL(solve(NULL, c, 1, 0), -31);
    control.eigen_min = 0;
    EQUAL(solve(REALS(4, 0), c, 1, 0), -3);
    CONTAINS(dps_last_error(&data), "eigen_min");
    strcpy(control.symmetric_linear_solver, "nonesuch");
    CHECK(solve(c, c, 1, 0) == -26 && inform.sls_inform.status == -26);

    FILE *file = fopen("dps.spc", "w");
    fputs("BEGIN DPS\n has-h-changed 0\n max-degree-taylor-approximant 1\nEND\n", file);
    fclose(file);
    dps_read_specfile(&control, "dps.spc");
    CHECK(control.new_h == 0 && control.taylor_max_degree == 1);
}

int main(void) {
    definite_problems();
    indefinite_problems();
    the_pivot_tolerance_chooses_the_pivots();
    mistakes_and_keywords();
    dps_terminate(&data, &control, &inform);
}
