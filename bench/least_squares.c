/* Times one least-squares problem on whichever library it is linked to:

       least_squares PROBLEM ANSWER PACKAGE REPEATS [extra=N | augmented]...

   The limit is a radius, or power 3 and a weight. It writes x to ANSWER, and prints as driver.c does. */

#include "galahad_l2rt.h"
#include "galahad_llsr.h"
#include "galahad_llst.h"
#include "galahad_lsrt.h"
#include "galahad_lstr.h"
#include "measure.h"

/* A by rows, and then its transpose. */
static struct {
    ipc_ rows, *ptr, *col;
    double *val;
} a[2];
static ipc_ m, n, extra;
static double size, *b, *x, *u, *v, multiplier;
static bool augmented;
static long work;

static void add_product(int which, const double *in, double *out) {
    for (ipc_ i = 0; i < a[which].rows; i++) {
        double sum = 0;
        for (ipc_ k = a[which].ptr[i]; k < a[which].ptr[i + 1]; k++)
            sum += a[which].val[k] * in[a[which].col[k]];
        out[i] += sum;
    }
    work++;
}

#define KRYLOV(package, extra_setting, ...)                                                                  \
    static ipc_ run_##package(void) {                                                                        \
        DECLARE(package);                                                                                    \
        control.itmax = 10000;                                                                               \
        control.bitmax = 100;                                                                                \
        control.extra_vectors = extra;                                                                       \
        extra_setting;                                                                                       \
        package##_import_control(&control, &data, &status);                                                  \
        while (status > 0) {                                                                                 \
            if (status == 1 || status == 4) memcpy(u, b, m * sizeof *u);                                     \
            if (status == 2) add_product(0, v, u);                                                           \
            if (status == 3) add_product(1, u, v);                                                           \
            package##_solve_problem(&data, &status, m, n, __VA_ARGS__, x, u, v);                             \
        }                                                                                                    \
        package##_information(&data, &inform, &ignored);                                                     \
        multiplier = inform.multiplier;                                                                      \
        package##_terminate(&data, &control, &inform);                                                       \
        return status;                                                                                       \
    }

KRYLOV(lstr, control.itmax_on_boundary = 10000, size)
KRYLOV(lsrt, control.freq = 1, 3, size)
KRYLOV(l2rt, control.freq = 1, 3, size, 0)

#define DIRECT(package, ...)                                                                                 \
    static ipc_ run_##package(void) {                                                                        \
        DECLARE(package);                                                                                    \
        control.sbls_control.factorization = augmented ? 2 : 0;                                              \
        package##_import(&control, &data, &status, m, n, "sparse_by_rows", a->ptr[m], NULL, a->col, a->ptr); \
        package##_solve_problem(&data, &status, m, n, __VA_ARGS__, a->ptr[m], a->val, b, x, 0, NULL);        \
        package##_information(&data, &inform, &ignored);                                                     \
        multiplier = inform.multiplier;                                                                      \
        work = inform.factorizations;                                                                        \
        package##_terminate(&data, &control, &inform);                                                       \
        return status;                                                                                       \
    }

DIRECT(llst, size)
DIRECT(llsr, 3, size)

static const struct package packages[] = {
    {"lstr", run_lstr}, {"lsrt", run_lsrt}, {"l2rt", run_l2rt}, {"llst", run_llst}, {"llsr", run_llsr}};

int main(int count, char **arguments) {
    for (int k = 5; k < count; k++) {
        augmented |= !strcmp(arguments[k], "augmented");
        sscanf(arguments[k], "extra=%d", &extra);
    }
    FILE *file = fopen(arguments[1], "rb");
    if (!file || !fread(&size, sizeof size, 1, file)) return 2;
    for (int k = 0; k < 2; k++) {
        a[k].rows = *(ipc_ *)array(file, 1, 4);
        a[k].ptr = array(file, a[k].rows + 1, 4);
        a[k].col = array(file, a[k].ptr[a[k].rows], 4);
        a[k].val = array(file, a[k].ptr[a[k].rows], 8);
    }
    m = a[0].rows;
    n = a[1].rows;
    b = array(file, m, 8);
    u = array(NULL, m, 8);
    v = array(NULL, n, 8);
    x = array(NULL, n, 8);

    const double resident = kilobytes("VmRSS:");
    double best = 1e9;
    ipc_ status = 0;
    for (int k = 0; k < atoi(arguments[4]); k++) {
        const double start = now();
        work = 0;
        status = find(packages, arguments[3])->run();
        best = fmin(best, now() - start);
    }
    printf("%d %.17g %ld %g 0 0 %g\n", status, multiplier, work, best,
           1024 * (kilobytes("VmHWM:") - resident));
    file = fopen(arguments[2], "wb");
    return !file || !fwrite(x, sizeof *x, n, file) || fclose(file);
}
