/* Seeded sequences of calls with valid buffers, in any order and with any values. None may crash, hang or
   panic, and status 0 from a solve must come with a finite x. */

#include "random.h"

#ifdef REGULARISED
#include "galahad_glrt.h"
#include "galahad_rqs.h"
#define KRYLOV(name) glrt_##name
#define DIRECT(name) rqs_##name
#define LIMIT (below(2) ? 3 : 2 + real()), fabs(real())
#else
#include "galahad_gltr.h"
#include "galahad_trs.h"
#define KRYLOV(name) gltr_##name
#define DIRECT(name) trs_##name
#define LIMIT fabs(real())
#endif

static void krylov_sequence(void) {
    static rpc_ x[LARGE], r[LARGE], vector[LARGE], c[LARGE], h[LARGE];
    struct KRYLOV(control_type) control;
    struct KRYLOV(inform_type) inform;
    void *data;
    ipc_ status, n = 1 + below(below(2) ? 4 : 60);
    KRYLOV(initialize)(&data, &control, &status);
    fill(c, n);
    fill(h, n);
    for (int call = 0; call < 30; call++) {
        switch (below(9)) {
        case 0:
            control.itmax = integer(40) - 20;
            control.extra_vectors = integer(6);
            control.unitm = below(2);
            control.space_critical = below(2);
            control.fraction_opt = real();
            control.f_0 = real();
            control.stop_relative = real() / 1000;
            control.stop_absolute = real() / 1000;
            control.rminvr_zero = real() / 1000;
            control.print_level = below(3);
            control.out = control.error = 0;
#ifdef REGULARISED
            control.freq = integer(4);
            control.stopping_rule = integer(3);
#else
            control.Lanczos_itmax = integer(20) - 10;
            control.f_min = real() * 20;
            control.steihaug_toint = !below(4);
            control.equality_problem = !below(4);
#endif
            KRYLOV(import_control)(&control, &data, &status);
            break;
        case 1:
            KRYLOV(require_global)(&data, &status, below(2));
            break;
        case 2:
            KRYLOV(information)(&data, &inform, &status);
            check_status(status, KRYLOV(last_error)(&data));
            break;
        case 3:
            if (wild()) KRYLOV(terminate)(&data, &control, &inform);
            if (!data && below(2)) KRYLOV(initialize)(&data, &control, &status);
            if (below(2)) {
                n = 1 + below(60);
                fill(c, n);
                fill(h, n);
            }
            break;
        default:
            status = INTS(1, 1, 4, 6, 3, 0)[below(6)];
            memcpy(r, c, sizeof r);
            for (int steps = below(4) ? 1000000 : below(9);; steps--) {
                const ipc_ size = wild() && !below(9) ? below(LARGE) - 2 : n;
                KRYLOV(solve_problem)(&data, &status, size, LIMIT, x, r, vector);
                check_outcome(status, KRYLOV(last_error)(&data), x, size);
                CHECK(steps != 100); /* far beyond the safety limit */
                if (status <= 0 || steps == 0) break;
                for (ipc_ i = 0; i < n; i++) vector[i] *= status == 3 ? h[i] : 1 + h[i] * h[i];
                if (wild() && !below(9)) fill(below(2) ? vector : x, n);
            }
        }
    }
    KRYLOV(terminate)(&data, &control, &inform);
}

static void direct_sequence(void) {
    static rpc_ h[ROOM], m[ROOM], a[ROOM], c[LARGE], x[LARGE], y[LARGE];
    struct DIRECT(control_type) control;
    struct DIRECT(inform_type) inform;
    void *data;
    ipc_ status, n = 1 + below(below(8) ? 6 : LARGE - 1);
    DIRECT(initialize)(&data, &control, &status);
    for (int call = 0; call < 20; call++) {
        const ipc_ kind = call == 0 ? 0 : below(10), rows = kind == 2 ? below(n + 2) : n, ne = below(3 * n);
        const char *type = random_pattern(rows, n, control.f_indexing);
        switch (kind) {
        case 0:
            DIRECT(import)(&control, &data, &status, wild() ? -below(2) : n, type, ne, row, col, ptr);
            break;
        case 1:
            DIRECT(import_m)(&data, &status, integer(n), type, ne, row, col, ptr);
            break;
        case 2:
            DIRECT(import_a)(&data, &status, rows, type, wild() ? -1 : ne, row, col, ptr);
            break;
        case 3:
            control.new_h = integer(2);
            control.new_m = integer(2);
            control.new_a = integer(2);
            control.dense_factorization = integer(4);
            control.max_factorizations = integer(9) - 4;
            control.use_initial_multiplier = below(2);
            control.initial_multiplier = real();
            control.lower = real();
            control.upper = real();
            control.stop_normal = real() / 1000;
            control.stop_hard = real() / 1000;
            control.f_indexing = below(2);
            control.print_level = below(3);
            control.out = control.error = 0;
#ifndef REGULARISED
            control.equality_problem = below(2);
            control.force_Newton = below(2);
            control.stop_absolute_normal = real() / 1000;
#endif
            DIRECT(reset_control)(&control, &data, &status);
            break;
        case 4:
            DIRECT(information)(&data, &inform, &status);
            if (wild()) DIRECT(terminate)(&data, &control, &inform);
            if (!data && below(2)) DIRECT(initialize)(&data, &control, &status);
            break;
        default:
            if (below(2)) {
                fill(h, n * (n + 3));
                fill(m, n * (n + 3));
                fill(a, n * (n + 3));
            }
            for (ipc_ k = 0, positive = below(4); k < n * (n + 3) && positive; k++) m[k] = fabs(m[k]) + 1;
            fill(c, n);
            DIRECT(solve_problem)
            (&data, &status, wild() ? integer(n) : n, LIMIT, real(), c, integer(9), h, x, integer(9),
             below(3) ? m : NULL, integer(9), integer(9), below(4) ? a : NULL, below(4) ? y : NULL);
            check_outcome(status, DIRECT(last_error)(&data), x, n);
        }
        if (kind != 4) check_status(status, DIRECT(last_error)(&data));
    }
    DIRECT(terminate)(&data, &control, &inform);
}

int main(int count, char **arguments) {
    return run_sequences(count, arguments, krylov_sequence, direct_sequence);
}
