/* The controls that only trs has, and the problems on which GALAHAD 5.5.3's trs fails (Dn). */

#include "direct.h"

/* Runs a 2 by 2 diagonal problem in each of GALAHAD's three modes. */
static struct direct *begin_mode(int mode, rpc_ first, rpc_ second, const rpc_ *c) {
    struct direct *d = begin_as(mode ? "dense" : "diagonal", 2, NULL, c);
    d->line[0] = first;
    d->line[1] = mode ? 0 : second;
    d->line[2] = second;
    d->h = d->line;
    d->control.dense_factorization = mode == 2;
    return d;
}

static void diagonal_problems(int mode) {
    struct direct *d = begin_mode(mode, 1, 2, REALS(1, 1));
    EQUAL(solve(d, 2), 0); /* D15 */
    CHECK_X(d, -1, -0.5f);
    CHECK(d->inform.multiplier == 0 && d->inform.pole == 0 && !d->inform.hard_case);
    d->control.equality_problem = d->control.use_initial_multiplier = true;
    EQUAL(solve(d, 1.2f), 0); /* D20 */
    NEAR(hypot(d->x[0], d->x[1]), 1.2, TIGHT);
    CHECK(d->inform.multiplier < 0);
    d->c = REALS(0, 0);
    EQUAL(solve(d, 2), 0); /* D19 */
    NEAR(fabs(d->x[0]), 2, TIGHT);
    NEAR(d->inform.obj, 2, TIGHT);
    d->c = REALS(1, 1);
    d->control.equality_problem = false;
    d->control.new_h = d->control.new_m = 0;
    EQUAL(use_norm(d, "diagonal", NULL), 0);
    d->m = REALS(4, 4);
    for (int k = 0; k < 2; k++) { /* D22 */
        EQUAL(solve(d, 1), 0);
        CHECK_X(d, -0.40761f, -0.28958f);
    }
    end(d);

    d = begin_mode(mode, -1, 1, REALS(2, 0));
    EQUAL(solve(d, 4), 0); /* D16 */
    CHECK_X(d, -4, 0);
    end(d);

    d = begin_mode(mode, -1, 2, REALS(0, 0));
    EQUAL(solve(d, 2), 0); /* D17 */
    NEAR(fabs(d->x[0]), 2, TIGHT);
    NEAR(d->inform.obj, -2, TIGHT);
    d->c = REALS(1e-14f, 1e-14f);
    EQUAL(solve(d, 1), 0); /* D39 */
    CHECK_X(d, -1, 0);
    end(d);

    d = begin_mode(mode, 0, 1, REALS(0, 1));
    EQUAL(solve(d, 2), 0); /* D18 */
    CHECK_X(d, 0, -1);
    NEAR(d->inform.x_norm, 1, TIGHT);
    end(d);
}

static void dense_problems(void) {
    struct direct *d = begin(2, REALS(1, 1, 1, 1), REALS(1, 0));
    EQUAL(import(d, "coordinate", 4, INTS(1, 1, 1, 1), INTS(0, 0, 0, 0), NULL), 0);
    EQUAL(run(d, 1), 0); /* D25 */
    CHECK_X(d, -0.76218f, 0.64736f);
    end(d);

    const rpc_ ones[] = {1, 1, 1, 2, 2, 2}, first[] = {1, 0, 0};
    d = begin_as("dense", 3, REALS(1, 0, 2, 4, 0, 3), REALS(1, 2, 3));
    EQUAL(use_constraints(d, 2, ones), 0);
    EQUAL(run(d, 1), 0); /* D30 */
    NEAR(d->inform.obj, -2.43873, PRINTED);
    d->h = REALS(2, 1, -1, -1, -3, 0);
    d->c = REALS(2, 0, 0);
    EQUAL(use_constraints(d, 1, first), 0);
    EQUAL(run(d, 0.5f), 0); /* D33 */
    NEAR(fabs(d->x[1]), 0.38151, PRINTED);
    check_conditions(d, d->h, NULL, 1, first);
    d->h = REALS(0, -2, -1, 3, 2, 0);
    d->c = REALS(1, 1, 2);
    d->a = NULL;
    d->control.equality_problem = true;
    EQUAL(solve(d, 0.5f), 0); /* D38 */
    NEAR(d->inform.multiplier, 5, TIGHT);
    NEAR(d->inform.obj, -1.03125, TIGHT);
    end(d);
}

static void newton_step(void) {
    for (int k = 0; k < 4; k++) {
        const bool definite = k % 2;
        const rpc_ c[] = {1, 1};
        struct direct *d = k < 2 ? begin_mode(1, definite ? 1 : -1, 2, c) : begin_line(definite ? 3 : 1);
        d->control.force_Newton = true;
        EQUAL(solve(d, 0.1f), 0);
        CHECK(definite ? d->inform.multiplier == 0 && d->inform.x_norm > 0.3 : d->inform.x_norm == 0.1f);
        CHECK(d->inform.ir_inform.norm_final_residual < TIGHT);
        end(d);
    }
}

static void absolute_tolerance(void) {
    struct direct *d = begin_line(1);
    EQUAL(run(d, 10), 0);
    const double residual = d->inform.ir_inform.norm_final_residual;
    d->control.stop_absolute_normal = 0.1f;
    EQUAL(solve(d, 10), 0);
    CHECK(d->inform.ir_inform.norm_final_residual > 10 * residual);
    end(d);
}

int main(void) {
    for (int mode = 0; mode < 3; mode++) diagonal_problems(mode);
    dense_problems();
    newton_step();
    absolute_tolerance();
}
