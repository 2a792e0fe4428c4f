/* What only rqs has, and the problems on which GALAHAD 5.5.3's rqs fails (Dn). */

#define REGULARISED
#include "direct.h"

static void known_defects(void) {
    struct direct *d = begin_as("dense", 2, REALS(-1, 0, 2), REALS(0, 0));
    EQUAL(run(d, 1), 0); /* D17 */
    NEAR(fabs(d->x[0]), 1, TIGHT);
    d->c = REALS(1, 1);
    for (d->control.taylor_max_degree = 1; d->control.taylor_max_degree <= 2;
         d->control.taylor_max_degree++) {
        EQUAL(solve(d, 1), 0); /* D31 */
        CHECK_X(d, -1.60101f, -0.27589f);
    }
    d->h = REALS(3, 0, 4);
    d->c = REALS(-1, 0);
    d->power = 4;
    d->f = 2;
    EQUAL(use_norm(d, "diagonal", NULL), 0);
    d->m = REALS(1, 2);
    EQUAL(run(d, 1), 0); /* D37 */
    CHECK_X(d, 0.322185f, 0);
    NEAR(d->inform.obj_regularized, d->inform.obj + pow(d->x[0], 4) / 4, TIGHT);
    end(d);

    d = begin(1, REALS(-1, -1), REALS(1));
    EQUAL(import(d, "coordinate", 2, INTS(0, 0), INTS(0, 0), NULL), 0);
    EQUAL(run(d, 1), 0); /* D25 */
    CHECK_X(d, -2.41421f);
    end(d);

    d = begin_as("dense", 3, REALS(-1, -2, -3, 2, 2, -1), REALS(2, 0, 2));
    d->control.dense_factorization = 1;
    EQUAL(solve(d, 4), 0); /* D35 */
    NEAR(d->inform.x_norm, 1.45711, PRINTED);
    check_conditions(d, d->h, NULL, 0, NULL);
    end(d);
}

static void power_two(void) {
    struct direct *d = begin_as("diagonal", 2, REALS(-1, 2), REALS(0, 1));
    d->power = 2;
    EQUAL(run(d, 1), 0); /* D36 */
    NEAR(d->x[1], -1.0 / 3, TIGHT);
    EQUAL(d->inform.multiplier, 1);
    EQUAL(run(d, 0.5f), -7);
    d->c = REALS(1, 1);
    EQUAL(run(d, 1), -7);
    d->power = 1.5f;
    EQUAL(run(d, 1), -3);
    end(d);

    d = begin_line(1);
    d->power = 2;
    EQUAL(run(d, 2), 0);
    CHECK(d->inform.multiplier == 2 && d->inform.ir_inform.norm_final_residual < TIGHT);
    EQUAL(run(d, 0.5f), -10);
    CONTAINS(rqs_last_error(&d->data), "unbounded");
    end(d);
}

int main(void) {
    known_defects();
    power_two();
}
