/* llst or, if REGULARISED is defined, llsr: each control and inform field, and problems that GALAHAD's binary
   gets wrong. */

#include "check.h"

#ifdef REGULARISED
#include "galahad_llsr.h"
#define PACKAGE(name) llsr_##name
#define LIMIT(size) power, size
#define USUAL 1
#define USUAL_X 0.58012, 0.42320
static rpc_ power = 3;
#else
#include "galahad_llst.h"
#define PACKAGE(name) llst_##name
#define LIMIT(size) size
#define USUAL 0.5f
#define USUAL_X 0.35944, 0.34757
#endif

static const rpc_ SMALL[] = {1, 0, 0, 2, 1, 1};
static const rpc_ ONES[] = {1, 1, 1};

static void *data;
static struct PACKAGE(control_type) control;
static struct PACKAGE(inform_type) inform;
static ipc_ status, ignored, m, n;
static rpc_ x[200];

static void begin(ipc_ rows, ipc_ columns) {
    m = rows;
    n = columns;
    PACKAGE(terminate)(&data, NULL, NULL);
    PACKAGE(initialize)(&data, &control, &status);
    PACKAGE(import)(&control, &data, &status, m, n, "dense", 0, NULL, NULL, NULL);
    EQUAL(status, 0);
}

static ipc_ solve(rpc_ size, const rpc_ *a, const rpc_ *b, const rpc_ *s) {
    PACKAGE(reset_control)(&control, &data, &status);
    PACKAGE(solve_problem)(&data, &status, m, n, LIMIT(size), 0, a, b, x, 0, s);
    PACKAGE(information)(&data, &inform, &ignored);
    EQUAL(inform.status, status);
    return status;
}

static void storage_schemes(void) { /* L20, L22 */
    begin(3, 2);
    control.new_a = control.new_s = 0;
    EQUAL(solve(USUAL, SMALL, ONES, NULL), 0);
    POINT(x, USUAL_X);
    NEAR(inform.x_norm, hypot(x[0], x[1]), TIGHT);
    NEAR(inform.r_norm, hypot(hypot(x[0] - 1, 2 * x[1] - 1), x[0] + x[1] - 1), TIGHT);
    NEAR(inform.multiplier * x[0], 2 - 2 * x[0] - x[1], TIGHT);
    CHECK(inform.factorizations > 0 && inform.sbls_inform.rank == 3 && inform.sbls_inform.factorization == 1);
    CHECK(inform.time.clock_total > 0 && inform.sbls_inform.sls_inform.entries_in_factors > 0);
    EQUAL(solve(USUAL, SMALL, ONES, NULL), 0);
    EQUAL(inform.factorizations, 0);
    EQUAL(solve(USUAL, REALS(0, 1, 2, 0, 1, 1), ONES, NULL), 0);
    POINT(REALS(x[1], x[0]), USUAL_X);

    control.f_indexing = true;
    PACKAGE(import)
    (&control, &data, &status, 3, 2, "Coordinate", 5, INTS(3, 1, 2, 3, 2), INTS(1, 1, 2, 2, 2), NULL);
    EQUAL(solve(USUAL, REALS(1, 1, 3, 1, -1), ONES, NULL), 0);
    POINT(x, USUAL_X);
    PACKAGE(import)
    (&control, &data, &status, 3, 2, "sparse_by_rows", 0, NULL, INTS(1, 2, 2, 1), INTS(1, 2, 3, 5));
    PACKAGE(import_scaling)
    (&control, &data, &status, 2, "coordinate", 5, INTS(1, 1, 2, 1, 2), INTS(1, 1, 2, 2, 1), NULL);
    EQUAL(solve(USUAL, REALS(1, 2, 1, 1), ONES, REALS(0.5, 0.5, 1, 3, -3)), 0);
    POINT(x, USUAL_X);
    begin(0, 2);
    CHECK(solve(USUAL, NULL, NULL, NULL) == 0 && x[0] == 0 && x[1] == 0);
}

static void controls(void) { /* L19, L22, L24 */
    enum { N = 200 };
    static rpc_ a[N * N], b[N];
    for (int i = 0; i < N; i++) {
        a[i * N + i] = (rpc_)pow(0.02, i / (N - 1.0));
        b[i] = 1;
    }
    begin(N, N);
    control.use_initial_multiplier = true;
    control.initial_multiplier = 1e6f;
    const rpc_ size = USUAL == 1 ? 1e-7f : 200;
    EQUAL(solve(size, a, b, NULL), 0);
    const struct PACKAGE(inform_type) far = inform;
    CHECK(far.factorizations > 1 && far.len_history > 0 && far.history[0].lambda > far.multiplier);
    CHECK(0 < far.history[0].x_norm && far.history[0].x_norm < far.x_norm);
    control.max_factorizations = 1;
    EQUAL(solve(size, a, b, NULL), -18);
    NEAR(x[0] * (1 + inform.multiplier), 1, TIGHT);
    control.upper = far.multiplier;
    EQUAL(solve(size, a, b, NULL), 0);
    control.initial_multiplier = 0;
    control.lower = far.multiplier;
    EQUAL(solve(size, a, b, NULL), 0);
    control.lower = control.upper = 2 * far.multiplier;
    control.stop_normal = 0.01f;
    control.max_factorizations = -1;
    EQUAL(solve(size, a, b, NULL), 0);
    CHECK(inform.ir_inform.norm_final_residual > far.ir_inform.norm_final_residual);

    begin(3, 2);
    control.lower = 1;
    control.out = -1;
    control.print_level = 1;
    CHECK(solve(USUAL, SMALL, REALS(0, 0, 0), NULL) == 0 && x[0] == 0 && x[1] == 0);
    control.out = 12;
    EQUAL(solve(USUAL, SMALL, ONES, NULL), 0);
    CONTAINS(contents("fort.12"), "factorizations");
}

static void mistakes(void) { /* L21, L23 */
    begin(3, 2);
    EQUAL(solve(USUAL, SMALL, REALS(1, NAN, 1), NULL), -3);
    CONTAINS(PACKAGE(last_error)(&data), "b[1]");
    CHECK(solve(0, SMALL, REALS(3, 0, 4), NULL) == -3 && x[0] == 0 && inform.r_norm == 5);
    EQUAL(solve(USUAL, NULL, ONES, NULL), -79);
    PACKAGE(import_scaling)(&control, &data, &status, 2, "diagonal", 0, NULL, NULL, NULL);
    EQUAL(solve(USUAL, SMALL, ONES, REALS(1, -2)), -15);
    EQUAL(solve(USUAL, SMALL, ONES, REALS(1, 0)), -15);
    strcpy(control.definite_linear_solver, "nonesuch");
    EQUAL(solve(USUAL, SMALL, ONES, ONES), 0);
    PACKAGE(import_scaling)(&control, &data, &status, 2, "dense", 0, NULL, NULL, NULL);
    EQUAL(solve(USUAL, SMALL, ONES, REALS(1, 0, 1)), -26);
    strcpy(control.sbls_control.symmetric_linear_solver, "nonesuch");
    EQUAL(solve(USUAL, SMALL, ONES, NULL), -26);
    begin(3, 2);
    m = 2;
    EQUAL(solve(USUAL, SMALL, ONES, NULL), -3);
    CONTAINS(PACKAGE(last_error)(&data), "m = 2");
    PACKAGE(import)(&control, &data, &status, 2, 2, "coordinate", 1, INTS(2), INTS(0), NULL);
    EQUAL(solve(USUAL, SMALL, ONES, NULL), -3);
    CONTAINS(PACKAGE(last_error)(&data), "A_row[0]");
}

#ifdef REGULARISED
static void known_answers(void) { /* L18, L19 */
    begin(3, 2);
    solve(1e-6f, SMALL, ONES, NULL);
    POINT(x, 0.77778, 0.44444);
    solve(1e13f, SMALL, REALS(1e-13f, 1e-13f, 1e-13f), NULL);
    NEAR(inform.x_norm * 1e14, 7.1808, PRINTED);
    power = 2.5f;
    solve(1, SMALL, ONES, NULL);
    POINT(x, 0.55782, 0.41853);
    power = 4;
    begin(1, 1);
    solve(1, ONES, ONES, NULL);
    POINT(x, 0.68233);
}
#else
static void known_answers(void) { /* L14 to L18 */
    begin(3, 2);
    solve(5, SMALL, ONES, NULL);
    POINT(x, 0.77778, 0.44444);
    solve(5e-14f, SMALL, REALS(1e-13f, 1e-13f, 1e-13f), NULL);
    NEAR(x[0] * 1e13, 0.35944, PRINTED);
    solve(5e8f, REALS(1e-9f, 0, 0, 2e-9f, 1e-9f, 1e-9f), ONES, NULL);
    NEAR(x[0] * 1e-9, 0.35944, PRINTED);
    PACKAGE(import_scaling)(&control, &data, &status, 2, "dense", 0, NULL, NULL, NULL);
    solve(0.5f, SMALL, ONES, REALS(1, 2, 5));
    POINT(x, 0.41044, 0.04382);
    control.equality_problem = true;
    solve(2, SMALL, ONES, NULL);
    POINT(x, 1.98271, 0.26244);
    solve(2, SMALL, REALS(0, 0, 0), NULL);
    POINT(REALS(fabs(x[0]), x[0] * x[1]), 1.91418, -1.91418 * 0.57957);

    begin(2, 3);
    solve(1, REALS(0, 2, 2, 2, 2, 1), REALS(2, 2), NULL);
    POINT(x, 0.22222, 0.55556, 0.44444);
    begin(2, 2);
    solve(1e9f, REALS(1, 0, 0, 1e-8f), ONES, NULL);
    POINT(x, 1, 1e8);
    control.equality_problem = true;
    solve(2, REALS(1, 0, 0, 2), REALS(0, 1), NULL);
    POINT(REALS(fabs(x[0]), x[1]), 1.88562, 0.66667);
    begin(1, 2);
    solve(1, REALS(1, 3), ONES, NULL);
    POINT(x, 0.1, 0.3);
    EQUAL(inform.sbls_inform.factorization, 2);
    control.equality_problem = true;
    solve(5, ONES, REALS(2), NULL);
    POINT(REALS(x[0] + x[1], hypot(x[0], x[1])), 2, 5);
}
#endif

int main(void) {
    storage_schemes();
    controls();
    mistakes();
    known_answers();
    PACKAGE(terminate)(&data, &control, &inform);
}
