/* As random_calls.c, for lstr and llst or, if REGULARISED is defined, for l2rt and llsr. lsrt differs from
   those two only in its arguments. */

#include "random.h"

#ifdef REGULARISED
#include "galahad_l2rt.h"
#include "galahad_llsr.h"
#define KRYLOV(name) l2rt_##name
#define DIRECT(name) llsr_##name
#define LIMIT (below(2) ? 3 : 2 + real()), fabs(real())
#define GOAL LIMIT, below(2) * fabs(real())
#else
#include "galahad_llst.h"
#include "galahad_lstr.h"
#define KRYLOV(name) lstr_##name
#define DIRECT(name) llst_##name
#define LIMIT fabs(real())
#define GOAL LIMIT
#endif

static void krylov_sequence(void) {
    static rpc_ x[LARGE], u[LARGE], v[LARGE], b[LARGE], a[LARGE];
    struct KRYLOV(control_type) control;
    struct KRYLOV(inform_type) inform;
    void *data;
    ipc_ status;
    ipc_ m = 0;
    ipc_ n = 0;
    KRYLOV(initialize)(&data, &control, &status);
    for (int call = 0; call < 30; call++) {
        switch (call == 0 ? 2 : below(8)) {
        case 0:
            control.itmax = integer(40) - 20;
            control.itmin = integer(9);
            control.extra_vectors = integer(6);
            control.space_critical = below(2);
            control.fraction_opt = real();
            control.stop_relative = real() / 1000;
            control.stop_absolute = real() / 1000;
            control.print_level = below(3);
            control.print_gap = integer(3);
            control.out = control.error = 0;
#ifndef REGULARISED
            control.itmax_on_boundary = integer(20) - 10;
            control.steihaug_toint = !below(4);
#endif
            KRYLOV(import_control)(&control, &data, &status);
            break;
        case 1:
            KRYLOV(information)(&data, &inform, &status);
            check_status(status, KRYLOV(last_error)(&data));
            break;
        case 2:
            if (wild()) KRYLOV(terminate)(&data, &control, &inform);
            if (!data && below(2)) KRYLOV(initialize)(&data, &control, &status);
            m = below(below(2) ? 4 : 60);
            n = 1 + below(below(2) ? 4 : 60);
            fill(b, m);
            fill(a, m + n);
            break;
        default:
            status = INTS(1, 1, 5, 5, 3, 0)[below(6)];
            memcpy(u, b, sizeof u);
            for (int steps = below(4) ? 1000000 : below(9);; steps--) {
                const ipc_ size = wild() && !below(9) ? below(LARGE) - 2 : n;
                KRYLOV(solve_problem)(&data, &status, m, size, GOAL, x, u, v);
                check_outcome(status, KRYLOV(last_error)(&data), x, size);
                CHECK(steps != 100); /* far beyond the safety limit */
                if (status <= 0 || steps == 0) break;
                for (ipc_ k = 0; k < m + n && m > 0; k++) {
                    if (status == 2) u[k % m] += a[k] * v[k % n];
                    if (status == 3) v[k % n] += a[k] * u[k % m];
                }
                if (wild() && !below(9)) fill(below(2) ? u : v, n);
            }
        }
    }
    KRYLOV(terminate)(&data, &control, &inform);
}

static void direct_sequence(void) {
    static rpc_ a[ROOM], s[ROOM], b[LARGE], x[LARGE];
    struct DIRECT(control_type) control;
    struct DIRECT(inform_type) inform;
    void *data;
    ipc_ status;
    const ipc_ n = 1 + below(below(8) ? 6 : 90);
    const ipc_ m = below(2 * n + 1);
    DIRECT(initialize)(&data, &control, &status);
    for (int call = 0; call < 20; call++) {
        const ipc_ kind = call == 0 ? 0 : below(9);
        const char *type = random_pattern(kind == 0 ? m : n, n, control.f_indexing);
        switch (kind) {
        case 0:
            DIRECT(import)
            (&control, &data, &status, m, wild() ? -below(2) : n, below(2) ? "dense" : type, below(3 * n),
             row, col, ptr);
            break;
        case 1:
            DIRECT(import_scaling)(&control, &data, &status, integer(n), type, below(3 * n), row, col, ptr);
            break;
        case 2:
            control.new_a = integer(2);
            control.new_s = integer(2);
            control.max_factorizations = integer(9) - 4;
            control.use_initial_multiplier = below(2);
            control.initial_multiplier = real();
            control.lower = real();
            control.upper = real();
            control.stop_normal = real() / 1000;
            control.f_indexing = below(2);
            control.print_level = below(3);
            control.out = control.error = 0;
#ifndef REGULARISED
            control.equality_problem = below(2);
#endif
            DIRECT(reset_control)(&control, &data, &status);
            break;
        case 3:
            if (wild()) DIRECT(terminate)(&data, &control, &inform);
            if (!data && below(2)) DIRECT(initialize)(&data, &control, &status);
            DIRECT(information)(&data, &inform, &status);
            break;
        default:
            if (below(2)) fill(a, (m + 3) * n);
            if (below(2)) fill(s, (n + 3) * n);
            for (ipc_ k = 0; k < n; k++) s[k] = wild() ? s[k] : fabs(s[k]) + 1;
            fill(b, m);
            DIRECT(solve_problem)
            (&data, &status, m, wild() ? integer(n) : n, LIMIT, integer(9), a, b, x, integer(9),
             below(3) ? s : NULL);
            check_outcome(status, DIRECT(last_error)(&data), x, n);
        }
        check_status(status, DIRECT(last_error)(&data));
    }
    DIRECT(terminate)(&data, &control, &inform);
}

int main(int count, char **arguments) {
    return run_sequences(count, arguments, krylov_sequence, direct_sequence);
}
