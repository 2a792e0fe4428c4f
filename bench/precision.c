/* Prints the seconds that each method takes on one grid problem, in whichever precision it is compiled for,
   with that precision's default tolerances. The caller's products are included. */

#include "galahad_dps.h"
#include "galahad_gltr.h"
#include "galahad_llst.h"
#include "galahad_lstr.h"
#include "galahad_trs.h"
#include "measure.h"

enum { SIDE = 100, N = SIDE * SIDE };

/* The lower triangle of H, which is also all of A. */
static ipc_ entries, row[3 * N], col[3 * N];
static rpc_ val[3 * N], c[N], x[N], u[N], v[N], product[N];

static void add_product(bool transposed, const rpc_ *in, rpc_ *out) {
    for (ipc_ k = 0; k < entries; k++)
        out[transposed ? col[k] : row[k]] += val[k] * in[transposed ? row[k] : col[k]];
}

static void multiply_by_h(void) {
    for (ipc_ i = 0; i < N; i++) product[i] = -val[0] * v[i];
    add_product(false, v, product);
    add_product(true, v, product);
    memcpy(v, product, sizeof v);
}

#define TIME(package, ...)                                                                                   \
    do {                                                                                                     \
        double best = 1e9;                                                                                   \
        for (int round = 0; round < 3; round++) {                                                            \
            const double start = now();                                                                      \
            DECLARE(package);                                                                                \
            memcpy(u, c, sizeof u);                                                                          \
            __VA_ARGS__;                                                                                     \
            if (status != 0) return 1;                                                                       \
            package##_information(&data, &inform, &ignored);                                                 \
            package##_terminate(&data, &control, &inform);                                                   \
            best = fmin(best, now() - start);                                                                \
        }                                                                                                    \
        printf(#package " %g\n", best);                                                                      \
    } while (0)

static ipc_ run_gltr(void **data, ipc_ status) {
    while (status > 0) {
        gltr_solve_problem(data, &status, N, 100, x, u, v);
        if (status == 3) multiply_by_h();
    }
    return status;
}

static ipc_ run_lstr(void **data, ipc_ status) {
    while (status > 0) {
        lstr_solve_problem(data, &status, N, N, 10, x, u, v);
        if (status > 1) add_product(status == 3, status == 3 ? u : v, status == 3 ? v : u);
    }
    return status;
}

int main(void) {
    for (ipc_ i = 0; i < N; i++) {
        const ipc_ columns[] = {i, i % SIDE ? i - 1 : -1, i - SIDE};
        for (int k = 0; k < 3; k++) {
            if (columns[k] < 0) continue;
            row[entries] = i;
            col[entries] = columns[k];
            val[entries++] = k == 0 ? 3.1 : -1;
        }
        c[i] = sin(1.0 * i * i);
    }
    TIME(gltr, gltr_import_control(&control, &data, &status); status = run_gltr(&data, status));
    TIME(trs, trs_import(&control, &data, &status, N, "coordinate", entries, row, col, NULL);
         trs_solve_problem(&data, &status, N, 1000, 0, c, entries, val, x, 0, NULL, 0, 0, NULL, NULL));
    TIME(dps, dps_import(&control, &data, &status, N, "coordinate", entries, row, col, NULL);
         dps_solve_tr_problem(&data, &status, N, entries, val, c, 0, 10, x));
    TIME(lstr, lstr_import_control(&control, &data, &status); status = run_lstr(&data, status));
    TIME(llst, llst_import(&control, &data, &status, N, N, "coordinate", entries, row, col, NULL);
         llst_solve_problem(&data, &status, N, N, 10, entries, val, c, x, 0, NULL));
}
