/* As random_calls.c, for dps and trek or, if REGULARISED is defined, for dps and nrek. */

#include "random.h"

#include "galahad_dps.h"

#ifdef REGULARISED
#include "galahad_nrek.h"
#define EXTENDED(name) nrek_##name
#define LIMIT (below(2) ? 3 : 2 + real()), fabs(real())
#define RESOLVES new_weight
#define FACTOR increase
#else
#include "galahad_trek.h"
#define EXTENDED(name) trek_##name
#define LIMIT fabs(real())
#define RESOLVES new_radius
#define FACTOR reduction
#endif

static rpc_ h[ROOM], s[ROOM], c[LARGE], x[LARGE];

static void dps_sequence(void) {
    struct dps_control_type control;
    struct dps_inform_type inform;
    void *data;
    ipc_ status;
    const ipc_ n = 1 + below(below(8) ? 6 : LARGE - 1);
    dps_initialize(&data, &control, &status);
    for (int call = 0; call < 20; call++) {
        const ipc_ kind = call == 0 ? 0 : below(8);
        const ipc_ size = wild() ? integer(n) : n;
        const char *type = random_pattern(n, n, false);
        fill(h, n * (n + 3));
        fill(c, n);
        control.eigen_min = fabs(real()) / 1000;
        control.stop_normal = real() / 1000;
        control.goldfarb = below(2);
        control.sls_control.relative_pivot_tolerance = real();
        if (kind == 0)
            dps_import(&control, &data, &status, wild() ? 0 : n, type, below(3 * n), row, col, ptr);
        if (kind == 1) dps_reset_control(&control, &data, &status);
        if (kind == 2) dps_information(&data, &inform, &status);
        if (kind == 3) dps_multiply_by_norm(&data, &status, size, c);
        if (kind == 4) dps_solve_tr_problem(&data, &status, size, integer(9), h, c, real(), fabs(real()), x);
        if (kind == 5)
            dps_solve_rq_problem(&data, &status, size, integer(9), h, c, real(), fabs(real()), 2 + real(), x);
        if (kind == 6) dps_resolve_tr_problem(&data, &status, size, c, real(), fabs(real()), x);
        if (kind == 7) dps_resolve_rq_problem(&data, &status, size, c, real(), fabs(real()), 3, x);
        if (kind >= 4) check_outcome(status, dps_last_error(&data), x, n);
        check_status(status, dps_last_error(&data));
    }
    dps_terminate(&data, &control, &inform);
}

static void extended_sequence(void) {
    struct EXTENDED(control_type) control;
    struct EXTENDED(inform_type) inform;
    void *data;
    ipc_ status;
    const ipc_ n = 1 + below(below(8) ? 6 : LARGE - 1);
    EXTENDED(initialize)(&data, &control, &status);
    for (int call = 0; call < 20; call++) {
        const ipc_ kind = call == 0 ? 0 : below(9);
        const char *type = random_pattern(n, n, false);
        if (below(2)) fill(h, n * (n + 3));
        for (ipc_ k = 0; k < n * (n + 3); k++) s[k] = fabs(real()) + 1;
        fill(c, n);
        control.it_max = integer(9) - 4;
        control.f = real();
        control.FACTOR = real();
        control.stop_residual = real() / 1000;
        control.RESOLVES = below(2);
        control.new_values = below(2);
        if (kind == 0)
            EXTENDED(import)(&control, &data, &status, wild() ? 0 : n, type, below(3 * n), row, col, ptr);
        if (kind == 1) EXTENDED(s_import)(&data, &status, integer(n), type, below(3 * n), row, col, ptr);
        if (kind == 2) EXTENDED(reset_control)(&control, &data, &status);
        if (kind == 3) EXTENDED(information)(&data, &inform, &status);
        if (kind >= 4) {
            EXTENDED(solve_problem)
            (&data, &status, wild() ? integer(n) : n, 0, h, c, LIMIT, x, 0, below(3) ? s : NULL);
            check_outcome(status, EXTENDED(last_error)(&data), x, n);
        }
        check_status(status, EXTENDED(last_error)(&data));
    }
    EXTENDED(terminate)(&data, &control, &inform);
}

int main(int count, char **arguments) {
    return run_sequences(count, arguments, dps_sequence, extended_sequence);
}
