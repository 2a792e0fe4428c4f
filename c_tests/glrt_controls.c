/* The controls, statuses and inform fields that only glrt has. Dn names a defect of GALAHAD 5.5.3. */

#define REGULARISED
#include "krylov.h"

static struct krylov *begin_definite(void) {
    struct krylov *k = begin(MOST, NULL, NULL);
    for (int i = 0; i < MOST; i++) {
        k->h[i] = 2.2f;
        k->c[i] = (rpc_)(sin(i * i) / 1000);
    }
    return k;
}

static void stopping_rules(void) {
    struct krylov *k = begin_definite();
    int steps[3];
    k->control.stop_relative = 0.1f;
    for (int rule = 0; rule < 3; rule++) {
        k->control.stopping_rule = rule;
        EQUAL(solve(k, 10), 0);
        steps[rule] = k->products;
        CHECK(residual(k) <= 0.1 * 0.015 * (rule ? k->inform.xpo_norm : 1) / (rule == 2 ? 10 : 1));
    }
    CHECK(steps[0] < steps[1] && steps[1] < steps[2]);
    end(k);
}

static void frequency_and_limits(void) {
    struct krylov *k = begin_definite();
    for (int freq = 7; freq <= 10; freq += 3) {
        k->control.freq = freq;
        EQUAL(solve(k, 10), 0);
        EQUAL(k->inform.iter % freq, 1);
        check_solution(k);
    }
    k->control.itmax = 0;
    k->control.impose_descent = true;
    EQUAL(solve(k, 10), -18);
    CHECK(k->inform.iter == 1 && k->x[1] * k->c[1] < 0);
    k->power = 2;
    EQUAL(solve(k, 10), 0);
    CHECK(k->products == 0 && k->x[1] == 0);
    k->power = 1.5f;
    EQUAL(solve(k, 10), -3);
    CONTAINS(glrt_last_error(&k->data), "power = 1.5");
    end(k);

    k = begin(2, REALS(1, 2), NULL); /* D12 */
    k->control.freq = 3;
    k->control.itmax = 9;
    EQUAL(solve(k, 1), 0);
    NEAR(k->x[0], -0.58947, PRINTED);
    NEAR(k->x[1], -0.37086, PRINTED);
    end(k);
}

static void power_two(void) {
    struct krylov *k = begin_definite();
    k->power = 2;
    k->control.space_critical = true;
    use_norm(k, 2);
    EQUAL(solve(k, 0.5f), 0);
    CHECK(k->products == k->inform.iter + 1 && k->inform.iter_pass2 == 0 && k->inform.multiplier == 0.5);
    check_solution(k);
    k->power = 3;
    EQUAL(enter(k, RESTART, 1), 0); /* D10 */
    check_solution(k);
    end(k);

    k = begin(2, REALS(1, 2), NULL); /* D9 */
    EQUAL(solve(k, 0), 0);
    NEAR(k->x[0], -1, TIGHT);
    NEAR(k->x[1], -0.5, TIGHT);
    end(k);
}

/* The objective must fall without bound along x + t vector. */
static void unbounded(void) {
    for (int variant = 0; variant < 3; variant++) {
        struct krylov *k = begin(3, REALS(-2, 5, 9), REALS(variant < 2, 1, 1));
        double curvature = 0, slope = 0;
        ipc_ status;
        k->power = 2;
        if (variant == 1) use_norm(k, 3);
        glrt_require_global(&k->data, &status, variant == 2);
        EQUAL(solve(k, 0.5f), -7);
        for (int i = 0; i < 3; i++) {
            const double shifted = k->h[i] + 0.5 * k->m[i];
            curvature += k->vector[i] * shifted * k->vector[i];
            slope += k->vector[i] * (shifted * k->x[i] + k->c[i]);
        }
        CHECK(curvature < 0 && slope <= 0 && k->inform.multiplier == 0 && k->inform.negative_curvature);
        end(k);
    }
}

static void small_gradients(void) {
    struct krylov *k = begin(3, REALS(1, 2, 3), REALS(0, 0, 0)); /* D8 */
    EQUAL(solve(k, 1), 0);
    EQUAL(k->x[0], 0);
    k->c[0] = 1e-9f;
    k->control.rminvr_zero = 0;
    EQUAL(solve(k, 1), 0);
    NEAR(k->x[0] / k->c[0], -1, TIGHT);
    end(k);

    k = begin(2, REALS(-1, 1), REALS((rpc_)(450 * EPSILON), 1)); /* D13 */
    k->control.stop_relative = k->control.rminvr_zero = 0;
    EQUAL(solve(k, 1), 0);
    NEAR(k->x[0], -0.86603, PRINTED);
    check_solution(k);
    end(k);
}

static void zero_curvature(void) {
    struct krylov *k = begin(3, REALS(1, -1, 0), NULL); /* D11 */
    EQUAL(solve(k, 1), 0);
    check_solution(k);
    k->n = 2;
    EQUAL(solve(k, 1), 0);
    NEAR(k->x[0], -0.38014, PRINTED);
    NEAR(k->x[1], -1.58571, PRINTED);
    NEAR(k->inform.obj_regularized, k->inform.obj + pow(k->inform.xpo_norm, 3) / 3, TIGHT);
    end(k);
}

int main(void) {
    stopping_rules();
    frequency_and_limits();
    power_two();
    unbounded();
    small_gradients();
    zero_curvature();
}
