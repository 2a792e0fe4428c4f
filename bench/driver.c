/* Times one problem on whichever library it is linked to:

       driver PROBLEM ANSWER PACKAGE REPEATS [dense | global | solver=NAME | vectors=N | once=LAMBDA]...

   Each repeat is a whole life of a handle, from initialize to terminate. It writes x and y to ANSWER, and
   prints the status, the multiplier, the work, the seconds of one repeat and of the library's share in it,
   the seconds of one plain pass over a Lanczos step's vectors, and the bytes by which the library raised peak
   memory. */

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "galahad_glrt.h"
#include "galahad_gltr.h"
#include "galahad_rqs.h"
#include "galahad_trs.h"

static struct { ipc_ n, entries, scaled, rows, a_entries, sizes, packed; } shape;
static ipc_ *ptr, *col, *a_row, *a_col, *low_row, *low_col, low_count;
static double *sizes, *val, *c, *m, *a_val, *low_val, *x, *y, *r, *vector, *product;

static bool force_dense, global, describing;
static const char *solver;
static int vectors = -1;
static double once = -1, multiplier, inside;
static long work;

static double now(void) {
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec + 1e-9 * t.tv_nsec;
}

/* An array whose pages have all been touched, and that is read from the file if there is one. */
static void *array(FILE *file, size_t count, size_t size) {
    void *entries = memset(malloc(count * size + 1), 1, count * size);
    if (file && fread(entries, size, count, file) != count) exit(2);
    return entries;
}

static void load(const char *name, bool direct) {
    FILE *file = fopen(name, "rb");
    if (!file || fread(&shape, sizeof shape, 1, file) != 1) exit(2);
    const size_t n = shape.n, entries = shape.entries, room = direct ? entries / 2 + n : 0;
    sizes = array(file, shape.sizes, 8);
    c = array(file, n, 8);
    m = shape.scaled ? array(file, n, 8) : NULL;
    ptr = array(file, n + 1, 4);
    col = array(file, entries, 4);
    val = array(file, entries, 8);
    a_row = array(file, shape.a_entries, 4);
    a_col = array(file, shape.a_entries, 4);
    a_val = array(file, shape.a_entries, 8);
    x = array(NULL, n + shape.rows, 8);
    y = x + n;
    r = array(NULL, n, 8);
    vector = array(NULL, n, 8);
    product = array(NULL, n, 8);
    low_row = array(NULL, room, 4);
    low_col = array(NULL, room, 4);
    low_val = array(NULL, room, 8);
    for (ipc_ i = 0; i < shape.n && direct; i++)
        for (ipc_ k = ptr[i]; k < ptr[i + 1] && col[k] <= i; k++) {
            low_row[low_count] = i;
            low_col[low_count] = col[k];
            low_val[low_count++] = val[k];
        }
    fclose(file);
}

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

/* Upstream allocates in proportion to the limit, so it is not made larger than it need be. */
#define MOST_STEPS (shape.n < 2000 ? 5 * shape.n : 10000)

#define KRYLOV(package, restart, extra_setting, ...)                                                         \
    static ipc_ run_##package(void) {                                                                        \
        struct package##_control_type control;                                                               \
        struct package##_inform_type inform;                                                                 \
        void *data;                                                                                          \
        ipc_ status, ignored;                                                                                \
        package##_initialize(&data, &control, &status);                                                      \
        control.unitm = !m, control.itmax = MOST_STEPS, control.rminvr_zero = 0, extra_setting;              \
        if (vectors >= 0) control.space_critical = true, control.extra_vectors = vectors;                    \
        package##_import_control(&control, &data, &status);                                                  \
        if (global)                                                                                          \
            ((void (*)(void **, ipc_ *, bool))dlsym(NULL, #package "_require_global"))(&data, &status,       \
                                                                                       true);                \
        for (ipc_ k = 0; k < shape.sizes; k++) {                                                             \
            for (answer(0), status = k ? restart : 1; status > 0;) {                                         \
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

#define DIRECT(package, ...)                                                                                 \
    static ipc_ run_##package(void) {                                                                        \
        struct package##_control_type control;                                                               \
        struct package##_inform_type inform;                                                                 \
        void *data;                                                                                          \
        ipc_ status, ignored;                                                                                \
        package##_initialize(&data, &control, &status);                                                      \
        control.dense_factorization = force_dense, control.use_initial_multiplier = once >= 0;               \
        if (solver) snprintf(control.definite_linear_solver, 31, "%-30s", solver);                           \
        package##_import(&control, &data, &status, shape.n, shape.packed ? "dense" : "coordinate",           \
                         low_count, low_row, low_col, NULL);                                                 \
        if (m) package##_import_m(&data, &status, shape.n, "diagonal", shape.n, NULL, NULL, NULL);           \
        if (shape.rows)                                                                                      \
            package##_import_a(&data, &status, shape.rows, "coordinate", shape.a_entries, a_row, a_col,      \
                               NULL);                                                                        \
        for (ipc_ k = 0; k < (once >= 0 ? 1 : shape.sizes); k++) {                                           \
            if (k == 1)                                                                                      \
                control.new_h = control.new_m = control.new_a = 0,                                           \
                package##_reset_control(&control, &data, &status);                                           \
            package##_solve_problem(&data, &status, shape.n, __VA_ARGS__, 0, c, low_count, low_val, x,       \
                                    shape.n, m, shape.rows, shape.a_entries, shape.rows ? a_val : NULL, y);  \
            if (!describing) continue;                                                                       \
            package##_information(&data, &inform, &ignored), multiplier = inform.multiplier;                 \
            /* Upstream, whose default solver is not "auto", counts over the life of the handle. */          \
            work = inform.factorizations + (control.definite_linear_solver[0] == 'a' ? work : 0);            \
        }                                                                                                    \
        package##_terminate(&data, &control, &inform);                                                       \
        return status;                                                                                       \
    }

/* With power 2 and a weight that is the known multiplier, a solve is one analysis, factorization and solve.
 */
DIRECT(trs, sizes[k])
DIRECT(rqs, once >= 0 ? 2 : 3, once >= 0 ? once + 1e-9 : 1 / sizes[k])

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

static double kilobytes(const char *field) {
    char line[256];
    double value = 0;
    FILE *file = fopen("/proc/self/status", "r");
    while (file && fgets(line, sizeof line, file))
        if (!strncmp(line, field, strlen(field))) value = atof(line + strlen(field));
    if (file) fclose(file);
    return value;
}

int main(int count, char **arguments) {
    const char *package = arguments[3];
    const int repeats = atoi(arguments[4]);
    ipc_ (*run)(void) = !strcmp(package, "gltr")   ? run_gltr
                        : !strcmp(package, "glrt") ? run_glrt
                        : package[0] == 't'        ? run_trs
                                                   : run_rqs;
    for (int k = 5; k < count; k++) {
        force_dense |= !strcmp(arguments[k], "dense");
        global |= !strcmp(arguments[k], "global");
        if (!strncmp(arguments[k], "solver=", 7)) solver = arguments[k] + 7;
        sscanf(arguments[k], "vectors=%d", &vectors);
        sscanf(arguments[k], "once=%lf", &once);
    }
    load(arguments[1], package[0] != 'g');

    const double resident = kilobytes("VmRSS:");
    double best = 1e9, best_inside = 0;
    ipc_ status = 0;
    for (int k = 0; k < repeats; k++) {
        const double start = now();
        describing = k == repeats - 1;
        work = inside = 0;
        status = run();
        const double seconds = now() - start;
        if (seconds < best) {
            best = seconds;
            best_inside = inside;
        }
    }
    const double bytes = 1024 * (kilobytes("VmHWM:") - resident);
    printf("%d %.17g %ld %g %g %g %g\n", status, multiplier, work, best, best_inside, pass_seconds(), bytes);
    FILE *file = fopen(arguments[2], "wb");
    return !file || !fwrite(x, sizeof *x, shape.n + shape.rows, file) || fclose(file);
}
