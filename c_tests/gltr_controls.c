/* The controls, statuses and inform fields that only gltr has. Dn names a defect of GALAHAD 5.5.3. */

#include "krylov.h"

static void interior_solution(void) {
    struct krylov *k = begin(MOST, NULL, NULL);
    for (int i = 0; i < MOST; i++) {
        k->h[i] = 3;
        k->c[i] = (rpc_)sin(i * i);
    }
    k->control.space_critical = true;
    EQUAL(solve(k, 100), 0);
    CHECK(k->products == k->inform.iter + 1 && k->inform.iter_pass2 == 0 && k->inform.multiplier == 0);
    CHECK(k->inform.leftmost == LARGEST && !k->inform.negative_curvature);
    check_solution(k);
    for (int itmax = 0; itmax <= 3; itmax += 3) {
        k->control.itmax = itmax;
        EQUAL(solve(k, 100), -18);
        EQUAL(k->products, itmax ? itmax : 1);
        check_description(k);
    }
    k->control.itmax = -1;
    EQUAL(enter(k, RESTART, 100), 0);
    check_solution(k);
    end(k);
}

static void curvature_of_the_last_direction(void) {
    struct krylov *k = begin(2, REALS(1, 3), NULL);
    EQUAL(solve(k, 10), 0); /* the second direction is (-3/4, 1/4) */
    NEAR(k->inform.curv, 0.75, TIGHT);
    NEAR(k->inform.rayleigh, 1.2, TIGHT);
    NEAR(k->inform.piv, 1.5, TIGHT);
    k->h[0] = -5;
    EQUAL(solve(k, 10), 0);
    NEAR(k->inform.piv, -1, TIGHT);
    end(k);
}

static void early_stops(void) {
    struct krylov *k = begin(4, REALS(1, 2, 4, 8), NULL);
    EQUAL(solve(k, 0.9f), 0);
    const struct gltr_control_type defaults = k->control;
    const double best = k->inform.obj;

    k->control.steihaug_toint = true;
    EQUAL(solve(k, 0.9f), -30);
    const double truncated = k->inform.obj;
    CHECK(k->products == 2 && k->inform.multiplier == 0 && truncated > best);
    NEAR(k->inform.mnormx, 0.9, TIGHT);
    check_description(k);
    EQUAL(enter(k, RESTART, 10), 0);
    EQUAL(k->inform.iter, 4);

    k->control = defaults;
    k->control.fraction_opt = 0.1f; /* the first iterate is enough, and is interior */
    EQUAL(solve(k, 0.9f), 0);
    NEAR(k->inform.obj, truncated, TIGHT);
    EQUAL(k->inform.multiplier, 0);
    check_description(k);

    for (int more = 0; more < 2; more++) {
        k->control = defaults;
        k->control.Lanczos_itmax = more;
        EQUAL(solve(k, 0.9f), 0);
        CHECK(k->inform.iter == 2 + more && k->inform.obj < truncated && k->inform.obj > best);
    }

    k->control = defaults;
    k->control.f_0 = 10;
    k->control.f_min = 9.9f;
    EQUAL(solve(k, 0.9f), -44);
    CHECK(k->products == 1 && k->inform.obj < 9.9);
    check_description(k);
    k->control.f_0 = 0;
    k->control.f_min = (rpc_)((truncated + best) / 2);
    EQUAL(solve(k, 0.9f), -44);
    CHECK(k->inform.obj < k->control.f_min);
    k->control = defaults;
    EQUAL(enter(k, RESTART, 0.9f), 0); /* D4 */
    NEAR(k->inform.obj, best, TIGHT);
    end(k);
}

static void equality(void) {
    struct krylov *k = begin(3, REALS(1, 2, 3), NULL);
    k->control.equality_problem = k->control.steihaug_toint = true; /* D4 */
    k->control.Lanczos_itmax = 1;
    EQUAL(solve(k, 5), 0);
    CHECK(k->inform.multiplier < 0 && k->inform.multiplier > -1);
    NEAR(k->inform.mnormx, 5, TIGHT);
    NEAR(k->inform.leftmost, 1, TIGHT);
    check_solution(k);
    k->c[0] = k->c[1] = k->c[2] = 0;
    for (k->n = 2; k->n <= 3; k->n++) { /* D3 */
        EQUAL(solve(k, 2), 0);
        NEAR(fabs(k->x[0]), 2, TIGHT);
    }
    end(k);
}

static void zero_curvature(void) {
    for (int equality = 0; equality < 2; equality++) { /* D2 */
        struct krylov *k = begin(2, REALS(1, -1), NULL);
        k->control.equality_problem = equality;
        EQUAL(solve(k, 1), 0);
        NEAR(k->x[0], -0.32699, PRINTED);
        NEAR(k->inform.obj, -1.66510, PRINTED);
        end(k);
    }
}

static void boundary_is_only_a_hint(void) {
    struct krylov *k = begin(2, REALS(1, 2), NULL); /* D5 */
    k->control.boundary = true;
    EQUAL(solve(k, 0.5f), 0);
    EQUAL(enter(k, RESTART, 2), 0);
    NEAR(k->x[0], -1, TIGHT);
    NEAR(k->x[1], -0.5, TIGHT);
    EQUAL(enter(k, RESTART, 0), -3); /* D6 */
    end(k);
}

int main(void) {
    interior_solution();
    curvature_of_the_last_direction();
    early_stops();
    equality();
    zero_curvature();
    boundary_is_only_a_hint();
}
