/* What gltr and glrt have in common: the protocol, the shared controls, misuse, output and the extension. */

#include "krylov.h"

/* An indefinite problem that takes some tens of steps. */
static struct krylov *begin_long(void) {
    struct krylov *k = begin(MOST, NULL, NULL);
    for (int i = 0; i < MOST; i++) {
        k->h[i] = 1;
        k->c[i] = (rpc_)(sin(i * i + 1.0) / 10);
    }
    return k;
}

#ifdef REGULARISED
#define OBJECTIVE obj_regularized
#define SIZE 0.3f
#define SHORTER 3
#else
#define OBJECTIVE obj
#define SIZE 4
#define SHORTER 0.3f
#endif

static void tolerances(void) {
    struct krylov *k = begin_long();
    EQUAL(solve(k, SIZE), 0);
    check_solution(k);
    const int steps = k->products - 1; /* the last product checks x */
    const struct PACKAGE(control_type) defaults = k->control;
    CHECK(steps > 12 && k->inform.iter == steps && k->inform.negative_curvature && !k->inform.hard_case);
    CHECK(k->inform.leftmost >= -1 && k->inform.leftmost < -0.9 && k->inform.iter_pass2 >= steps - 1);
    for (int field = 0; field < 3; field++) {
        k->control = defaults;
        if (field == 0) k->control.stop_relative = 0.05f;
        if (field == 1) k->control.stop_absolute = 0.07f;
        if (field == 2) k->control.rminvr_zero = 0.07f * 0.07f;
        EQUAL(solve(k, SIZE), 0);
        CHECK(k->products < steps && residual(k) < 0.08 && residual(k) > 0.01);
    }
    k->control = defaults;
    k->control.rminvr_zero = 100;
    k->control.f_0 = 5;
    EQUAL(solve(k, SIZE), 0);
    CHECK(k->products == 0 && k->x[0] == 0 && k->inform.obj == 5 && k->inform.OBJECTIVE == 5);
    k->control = defaults;
    k->control.itmax = 5;
    k->control.f_0 = -2;
    EQUAL(solve(k, SIZE), 0);
    EQUAL(k->inform.iter, 5);
    check_description(k);
    end(k);
}

static void stored_vectors(void) {
    for (int scaled = 0; scaled < 2; scaled++) {
        struct krylov *k = begin_long();
        if (scaled) use_norm(k, 2);
        EQUAL(solve(k, SIZE), 0);
        const int steps = k->products - 1;
        const rpc_ first = k->x[0];
        EQUAL(steps, k->inform.iter);
        k->control.space_critical = true;
        const int extra[] = {0, 10, steps};
        for (int i = 0; i < COUNT(extra); i++) {
            k->control.extra_vectors = extra[i];
            EQUAL(solve(k, SIZE), 0);
            if (i == 1)
                CHECK(k->products > steps + 1 && k->products < 2 * steps - 2);
            else
                EQUAL(k->products, i == 0 ? 2 * steps - 1 : steps + 1);
            NEAR(k->x[0], first, TIGHT);
            check_solution(k);
        }
        end(k);
    }
}

static void fraction_of_the_decrease(void) {
    struct krylov *k = begin_long();
    k->control.space_critical = true;
    EQUAL(solve(k, SIZE), 0);
    const double best = k->inform.OBJECTIVE, products = k->products, dimension = k->inform.iter_pass2;
    k->control.fraction_opt = 0.9f;
    EQUAL(solve(k, SIZE), 0);
    CHECK(k->inform.OBJECTIVE <= 0.9 * best && k->inform.OBJECTIVE > 0.999 * best);
    CHECK(k->products < products && k->inform.iter_pass2 < dimension / 2);
    check_description(k);
    end(k);
}

static void restarts(void) {
    struct krylov *k = begin_long();
    EQUAL(enter(k, RESTART, SIZE), 0); /* D10: on a fresh handle it is a start */
    EQUAL(enter(k, RESTART, SIZE * SHORTER), 0);
    CHECK(k->products == 1 && k->inform.iter == 0);
    check_solution(k);
    EQUAL(enter(k, RESTART, SIZE / (rpc_)SHORTER), 0);
    CHECK(k->inform.iter > 0);
    check_solution(k);
    k->c[7] += 1;
    EQUAL(enter(k, RESTART, SIZE), 0);
    check_solution(k);
    EQUAL(enter(k, RESTART, -1), -3); /* D6 */
    EQUAL(enter(k, RESTART, NAN), -3);
    k->n = 10; /* another size on the same handle */
    EQUAL(solve(k, SIZE), 0);
    check_solution(k);
    end(k);
}

/* r comes back as Hx + c, and a caller may leave it so. */
static void restart_without_resetting_r(void) {
    for (int variant = 0; variant < 3; variant++) {
        struct krylov *both[] = {begin_long(), begin_long()};
        for (int i = 0; i < 2; i++) {
            if (variant == 1) use_norm(both[i], 2);
            if (variant == 2) both[i]->control.itmax = 4;
            EQUAL(solve(both[i], SIZE), 0);
        }
        EQUAL(run(both[0], RESTART, SIZE * SHORTER), 0);
        ipc_ status = RESTART;
        do {
            status = step(both[1], status, SIZE * SHORTER);
        } while (status > 0);
        EQUAL(status, 0);
        CHECK(!memcmp(both[0]->x, both[1]->x, both[0]->n * sizeof(rpc_)));
        end(both[0]);
        end(both[1]);
    }
}

static void entries(void) {
    struct krylov *k = begin(3, REALS(-1, 2, 3), NULL);
    ipc_ status;
    EQUAL(run(k, 3, 1), 0); /* a fresh handle takes it as 1, and needs no import */
    check_solution(k);
    EQUAL(run(k, 3, 1), -25);
    EQUAL(run(k, 0, 1), -25);
    k->control.f_0 = 1; /* not imported */
    EQUAL(run(k, 1, 1), 0);
    CHECK(k->inform.obj < 0);

    memcpy(k->r, k->c, 3 * sizeof *k->r);
    EQUAL(step(k, 1, 1), 3);
    PACKAGE(information)(&k->data, &k->inform, &status);
    CHECK(status == 0 && k->inform.status == 3);
    k->n = 2;
    EQUAL(step(k, 3, 1), -3);
    CONTAINS(PACKAGE(last_error)(&k->data), "n = 2, but the problem was set up with n = 3");
    k->n = 3;
    EQUAL(step(k, 3, 1), -25);
    end(k);
}

static void misuse(void) {
    struct krylov *k = begin(3, REALS(-1, 2, 3), NULL);
    ipc_ status = 1;
    k->n = 0;
    EQUAL(solve(k, 1), -3);
    EQUAL(k->inform.iter, 0); /* D41 */
    k->n = 3;
    k->c[1] = NAN;
    EQUAL(solve(k, 1), -3); /* D14 */
    CONTAINS(PACKAGE(last_error)(&k->data), "c[1] is NaN or infinite");
    k->c[1] = 1;
    k->h[2] = INFINITY;
    EQUAL(solve(k, 1), -3);
    CONTAINS(PACKAGE(last_error)(&k->data), "the product with H[2]");
    k->h[2] = 3;
    use_norm(k, -1);
    EQUAL(solve(k, 1), -15);
    EQUAL(k->x[0], 0);
    k->m[0] = k->m[1] = 1;
    k->m[2] = -5; /* it shows only at the second step */
    EQUAL(solve(k, 1), -15);
    use_norm(k, 1);

    PACKAGE(solve_problem)(&k->data, &status, 3, LIMIT(3, 1), k->x, NULL, k->vector);
    EQUAL(status, -79);
    CONTAINS(PACKAGE(last_error)(&k->data), "r is NULL");
    status = 1;
    PACKAGE(solve_problem)(&k->data, &status, 3, LIMIT(3, 1), k->x, k->r, k->r + 1);
    EQUAL(status, -3);
    PACKAGE(solve_problem)(&k->data, NULL, 3, LIMIT(3, 1), k->x, k->r, k->vector);
    PACKAGE(solve_problem)(NULL, &status, 3, LIMIT(3, 1), k->x, k->r, k->vector);
    EQUAL(status, -79);
    CONTAINS(trs_last_error(&k->data), "not a handle of this package");
    EQUAL(solve(k, 1), 0);
    CHECK(!*PACKAGE(last_error)(&k->data));
    check_solution(k);

    k->inform.status = k->inform.iter = 9;
    PACKAGE(terminate)(&k->data, &k->control, &k->inform);
    CHECK(k->inform.status == 0 && k->inform.iter == 9 && strlen(k->inform.bad_alloc) == 80);
    EQUAL(step(k, 1, 1), -79);
    CONTAINS(PACKAGE(last_error)(&k->data), "terminated");
    end(k);
}

/* D7: n steps are far too few here. */
static void runs_to_the_tolerance(void) {
    struct krylov *k = begin(10, NULL, NULL);
    k->off = 0;
    k->control.space_critical = true;
    for (int i = 0; i < 10; i++) k->h[i] = (rpc_)pow(sizeof(rpc_) == 8 ? 1e8 : 1e4, i / 9.0);
    EQUAL(solve(k, 1), 0);
    CHECK(k->inform.iter > 10);
    NEAR(residual(k), 0, 10 * TIGHT);
    end(k);
}

/* Without stored vectors, eigenvalues spread over as many decades as the type has digits need far more than
 * 100n steps. */
static void safety_limit(void) {
    if (sizeof(rpc_) < 8) return; /* single precision reaches its rounding level first */
    const double doubles = sizeof(rpc_) / 8.0;
    struct krylov *k = begin(100, NULL, NULL);
    k->off = 0;
    k->control.space_critical = true;
    k->control.stop_relative = 0;
    for (int i = 0; i < 100; i++) k->h[i] = (rpc_)pow(10, -0.16 * doubles * i);
    EQUAL(solve(k, (rpc_)pow(RESTART == 4 ? 1e30f : 1e-37f, doubles)), -18);
    EQUAL(k->inform.iter, 100 * 100 + 1000);
    CHECK(k->inform.obj < 0);
    end(k);
}

/* A caller whose products are noise must not be kept for ever. */
static void noisy_products(void) {
    struct krylov *k = begin(40, NULL, NULL);
    ipc_ status;
    uint64_t seed = 1;
    k->control.space_critical = true;
    k->control.stop_relative = 0;
    PACKAGE(import_control)(&k->control, &k->data, &status);
    memcpy(k->r, k->c, 40 * sizeof *k->r);
    for (k->products = 0; status > 0 && k->products < 20000; status = step(k, status, 1))
        for (int i = 0; i < 40; i++) k->h[i] = (rpc_)(1 + pow(10, 3 * uniform(&seed)));
    PACKAGE(information)(&k->data, &k->inform, &status);
    CHECK(k->inform.status <= 0 && k->inform.iter <= 5000);
    end(k);
}

/* D1 */
static void global_search(void) {
    struct krylov *k = begin(2, REALS(-1, 1), REALS(0, 1));
    const rpc_ size = RESTART == 4 ? 2 : 0.5f;
    ipc_ status;
    EQUAL(solve(k, size), 0);
    CHECK(k->x[0] == 0 && !k->inform.hard_case);
    PACKAGE(require_global)(&k->data, &status, true);
    EQUAL(status, 0);
    for (int variant = 0; variant < 3; variant++) {
        k->control.space_critical = variant == 2;
        EQUAL(enter(k, variant == 0 ? RESTART : 1, size), 0);
        NEAR(k->inform.obj, -2.25, TIGHT);
        NEAR(k->inform.multiplier, 1, TIGHT);
        NEAR(k->inform.leftmost, -1, TIGHT);
        CHECK(k->inform.hard_case && k->inform.negative_curvature);
        check_solution(k);
    }
    k->c[1] = 0;
    use_norm(k, 4);
    EQUAL(solve(k, size), 0);
    NEAR(k->inform.multiplier, 0.25, TIGHT);
    CHECK(k->inform.obj < 0);
    check_solution(k);
    PACKAGE(require_global)(&k->data, &status, false);
    EQUAL(solve(k, size), 0);
    CHECK(k->products == 0 && k->x[0] == 0);
    end(k);
}

static void printing(void) {
    struct krylov *k = begin(3, REALS(-1, 2, 3), NULL);
    k->control.out = 31;
    k->control.error = 32;
    EQUAL(solve(k, 1), 0);
    EQUAL(solve(k, -1), -3);
    CHECK(!exists("fort.31") && !exists("fort.32"));
    k->control.print_level = 1;
    strcpy(k->control.prefix, "'ab> '");
    EQUAL(solve(k, 1), 0);
    CONTAINS(contents("fort.31"), "\nab>      3 ");
    CHECK(!strstr(contents("fort.31"), "Ritz") && !exists("fort.32"));
    EQUAL(solve(k, -1), -3);
    CONTAINS(contents("fort.32"), "ab> " NAME ": status -3: ");
    k->control.print_level = 2;
    EQUAL(solve(k, 1), 0);
    CONTAINS(contents("fort.31"), "leftmost Ritz value -1.0000E+00");
    k->control.out = k->control.error = -1; /* D43 */
    EQUAL(solve(k, 1), 0);
    CHECK(!exists("fort.-1"));

    /* Unit 6 shares C's buffer. */
    CHECK(freopen("stdout.txt", "w", stdout));
    k->control.out = 6;
    printf("before\n");
    EQUAL(solve(k, 1), 0);
    printf("after\n");
    fflush(stdout);
    CONTAINS(contents("stdout.txt"), "before\nab> " NAME ": n = 3");
    CONTAINS(contents("stdout.txt"), "products\nafter\n");
    end(k);
}

static void ritz_file(void) {
    struct krylov *k = begin(2, REALS(-1, 2), NULL);
    double size, multiplier, off, gradient, values[2];
    int n, order, used;
    k->control.print_ritz_values = true;
    strcpy(k->control.ritz_file_name, "r.txt"); /* D40 */
    EQUAL(solve(k, 1), 0);
    EQUAL(solve(k, 2), 0);
    const char *text = contents("r.txt");
    for (int solves = 1; solves <= 2; solves++) {
        CHECK(sscanf(text, " " NAME " %d %lf%n", &n, &size, &used) == 2 && n == 2 && size == solves);
        for (int row = 0; row <= 2; row++) {
            text += used;
            CHECK(sscanf(text, "%d %lf %lf %lf%n", &order, &multiplier, &off, &gradient, &used) == 4 &&
                  order == row);
            if (row == 0) NEAR(gradient, sqrt(2), TIGHT);
            if (row == 1) NEAR(off, 1.5, TIGHT);
            for (int i = 0; i < row; i++) {
                text += used;
                CHECK(sscanf(text, "%lf%n", &values[i], &used) == 1);
            }
        }
        text += used;
        NEAR(values[0], -1, TIGHT);
        NEAR(values[1], 2, TIGHT);
    }
    NEAR(multiplier, k->inform.multiplier, TIGHT);
    end(k);
}

int main(void) {
    tolerances();
    stored_vectors();
    fraction_of_the_decrease();
    restarts();
    restart_without_resetting_r();
    entries();
    misuse();
    runs_to_the_tolerance();
    safety_limit();
    noisy_products();
    global_search();
    ritz_file();
    printing();
}
