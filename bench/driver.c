/* Times one quadratic problem on whichever library it is linked to:

       driver PROBLEM ANSWER PACKAGE REPEATS [SETTING]...

   A setting is dense, global, natural, rows, solver=NAME, vectors=N, extra=N, threads=N or once=LAMBDA.

   Each repeat is a whole life of a handle, from initialize to terminate. It writes x and y to ANSWER, and
   prints the status, the multiplier, the work, the seconds of one repeat and of the library's share in it,
   the seconds of one plain pass over a Lanczos step's vectors, the bytes by which the library raised peak
   memory, and the entries of the factor. */

#include <dlfcn.h>

#include "galahad_dps.h"
#include "galahad_nrek.h"
#include "galahad_trek.h"
#include "galahad_glrt.h"
#include "galahad_gltr.h"
#include "galahad_rqs.h"
#include "galahad_trs.h"
#include "problem.h"

static bool force_dense, global, natural, by_rows, describing;
static const char *solver;
static int vectors = -1, extra, threads;
static double once = -1, multiplier, inside, entries;
static long work;

static void answer(ipc_ status) {
    if (status == 2) {
        for (ipc_ i = 0; i < shape.n; i++) vector[i] /= m[i];
    } else if (status == 3) {
        for (ipc_ i = 0; i < shape.n; i++) {
            double sum = 0;
            for (ipc_ k = ptr[i]; k < ptr[i + 1]; k++) sum += val[k] * vector[col[k]];
            product[i] = sum;
        }
        memcpy(vector, product, shape.n * sizeof *vector);
        work++;
    } else {
        memcpy(r, c, shape.n * sizeof *r);
    }
}

/* Upstream has no extensions, so they are looked up at run time. */
#define EXTENSION(name, type) ((void (*)(void **, ipc_ *, type))dlsym(NULL, name))

/* Upstream allocates in proportion to the limit, so it is not made larger than it need be. */
#define MOST_STEPS (shape.n < 2000 ? 5 * shape.n : 10000)

#define KRYLOV(package, restart, extra_setting, ...)                                                         \
    static ipc_ run_##package(void) {                                                                        \
        DECLARE(package);                                                                                    \
        control.unitm = !m;                                                                                  \
        control.itmax = MOST_STEPS;                                                                          \
        control.rminvr_zero = 0;                                                                             \
        control.space_critical = vectors >= 0;                                                               \
        control.extra_vectors = vectors >= 0 ? vectors : extra;                                              \
        extra_setting;                                                                                       \
        package##_import_control(&control, &data, &status);                                                  \
        if (global) EXTENSION(#package "_require_global", bool)(&data, &status, true);                       \
        for (ipc_ k = 0; k < shape.sizes; k++) {                                                             \
            status = k ? restart : 1;                                                                        \
            answer(0);                                                                                       \
            while (status > 0) {                                                                             \
                const double before = now();                                                                 \
                package##_solve_problem(&data, &status, shape.n, __VA_ARGS__, x, r, vector);                 \
                inside += now() - before;                                                                    \
                if (status > 0) answer(status);                                                              \
            }                                                                                                \
        }                                                                                                    \
        package##_information(&data, &inform, &ignored);                                                     \
        multiplier = inform.multiplier;                                                                      \
        package##_terminate(&data, &control, &inform);                                                       \
        return status;                                                                                       \
    }

KRYLOV(gltr, 4, control.Lanczos_itmax = MOST_STEPS, sizes[k])
KRYLOV(glrt, 6, control.stopping_rule = 0, 3, 1 / sizes[k])

#define IMPORT(package)                                                                                      \
    package##_import(&control, &data, &status, shape.n,                                                      \
                     shape.packed ? "dense"                                                                  \
                     : by_rows    ? "sparse_by_rows"                                                         \
                                  : "coordinate",                                                               \
                     low_count, low_row, low_col, low_ptr);                                                  \
    if (threads) EXTENSION(#package "_set_threads", ipc_)(&data, &status, threads)

#define DIRECT(package, ...)                                                                                 \
    static ipc_ run_##package(void) {                                                                        \
        DECLARE(package);                                                                                    \
        control.dense_factorization = force_dense;                                                           \
        control.use_initial_multiplier = once >= 0;                                                          \
        if (natural) control.sls_control.ordering = -1;                                                      \
        if (solver) snprintf(control.definite_linear_solver, 31, "%-30s", solver);                           \
        IMPORT(package);                                                                                     \
        if (m) package##_import_m(&data, &status, shape.n, "diagonal", shape.n, NULL, NULL, NULL);           \
        if (shape.rows)                                                                                      \
            package##_import_a(&data, &status, shape.rows, "coordinate", shape.a_entries, a_row, a_col,      \
                               NULL);                                                                        \
        for (ipc_ k = 0; k < (once >= 0 ? 1 : shape.sizes); k++) {                                           \
            control.new_h = control.new_m = control.new_a = 0;                                               \
            if (k == 1) package##_reset_control(&control, &data, &status);                                   \
            package##_solve_problem(&data, &status, shape.n, __VA_ARGS__, 0, c, low_count, low_val, x,       \
                                    shape.n, m, shape.rows, shape.a_entries, shape.rows ? a_val : NULL, y);  \
            if (!describing) continue;                                                                       \
            package##_information(&data, &inform, &ignored);                                                 \
            multiplier = inform.multiplier;                                                                  \
            entries = inform.max_entries_factors;                                                            \
            /* Upstream, whose default solver is not "auto", counts over the life of the handle. */          \
            work = inform.factorizations + (control.definite_linear_solver[0] == 'a' ? work : 0);            \
        }                                                                                                    \
        package##_terminate(&data, &control, &inform);                                                       \
        return status;                                                                                       \
    }

/* With power 2 and the known multiplier for a weight, a solve is one analysis, factorization and solve. */
DIRECT(trs, sizes[k])
DIRECT(rqs, once >= 0 ? 2 : 3, once >= 0 ? once + 1e-9 : 1 / sizes[k])

/* The later radii or weights are re-solves. */
#define EXTENDED(package, flag, ...)                                                                         \
    static ipc_ run_##package(void) {                                                                        \
        DECLARE(package);                                                                                    \
        control.stop_residual = 1e-9;                                                                        \
        if (natural) control.sls_control.ordering = -1;                                                      \
        if (solver) snprintf(control.linear_solver, 31, "%-30s", solver);                                    \
        IMPORT(package);                                                                                     \
        for (ipc_ k = 0; k < shape.sizes; k++) {                                                             \
            control.flag = k > 0;                                                                            \
            package##_reset_control(&control, &data, &status);                                               \
            package##_solve_problem(&data, &status, shape.n, low_count, low_val, c, __VA_ARGS__, x, 0,       \
                                    NULL);                                                                   \
        }                                                                                                    \
        package##_information(&data, &inform, &ignored);                                                     \
        multiplier = inform.multiplier;                                                                      \
        package##_terminate(&data, &control, &inform);                                                       \
        return status;                                                                                       \
    }

EXTENDED(trek, new_radius, sizes[k])
EXTENDED(nrek, new_weight, 3, 1 / sizes[k])

static ipc_ run_dps(void) {
    DECLARE(dps);
    if (solver) snprintf(control.symmetric_linear_solver, 31, "%-30s", solver);
    IMPORT(dps);
    dps_solve_tr_problem(&data, &status, shape.n, low_count, low_val, c, 0, sizes[0], x);
    for (ipc_ k = 1; k < shape.sizes; k++) dps_resolve_tr_problem(&data, &status, shape.n, c, 0, sizes[k], x);
    dps_information(&data, &inform, &ignored);
    multiplier = inform.multiplier;
    entries = inform.sls_inform.entries_in_factors;
    dps_terminate(&data, &control, &inform);
    return status;
}

static const struct package packages[] = {{"gltr", run_gltr}, {"glrt", run_glrt}, {"trs", run_trs},
                                          {"rqs", run_rqs},   {"trek", run_trek}, {"nrek", run_nrek},
                                          {"dps", run_dps}};

/* The least that a Lanczos step must do: read three vectors and write one. */
static double pass_seconds(void) {
    double best = 1e9;
    for (int trial = 0; trial < 9; trial++) {
        const double start = now();
        double *restrict out = product;
        for (ipc_ i = 0; i < shape.n; i++) out[i] = vector[i] - 0.5 * r[i] - 0.25 * c[i];
        __asm__ volatile("" ::: "memory");
        const double seconds = now() - start;
        best = seconds < best ? seconds : best;
    }
    return best;
}

int main(int count, char **arguments) {
    const int repeats = atoi(arguments[4]);
    const struct package *chosen = find(packages, arguments[3]);
    for (int k = 5; k < count; k++) {
        force_dense |= !strcmp(arguments[k], "dense");
        global |= !strcmp(arguments[k], "global");
        natural |= !strcmp(arguments[k], "natural");
        by_rows |= !strcmp(arguments[k], "rows");
        if (!strncmp(arguments[k], "solver=", 7)) solver = arguments[k] + 7;
        sscanf(arguments[k], "vectors=%d", &vectors);
        sscanf(arguments[k], "extra=%d", &extra);
        sscanf(arguments[k], "threads=%d", &threads);
        sscanf(arguments[k], "once=%lf", &once);
    }
    load(arguments[1], arguments[3][0] != 'g');

    const double resident = kilobytes("VmRSS:");
    double best = 1e9;
    double best_inside = 0;
    ipc_ status = 0;
    for (int k = 0; k < repeats; k++) {
        const double start = now();
        describing = k == repeats - 1;
        work = inside = 0;
        status = chosen->run();
        const double seconds = now() - start;
        if (seconds < best) {
            best = seconds;
            best_inside = inside;
        }
    }
    const double bytes = 1024 * (kilobytes("VmHWM:") - resident);
    printf("%d %.17g %ld %g %g %g %g %g\n", status, multiplier, work, best, best_inside, pass_seconds(),
           bytes, entries);
    FILE *file = fopen(arguments[2], "wb");
    return !file || !fwrite(x, sizeof *x, shape.n + shape.rows, file) || fclose(file);
}
