/* Prints statuses and inform for well-posed problems, and the controls that specfiles give. It is linked
   once to each library. What the contract leaves free, such as counts of iterations, is not printed. */

#include <math.h>
#include <stddef.h>
#include <stdio.h>
#include <string.h>

#include "galahad_l2rt.h"
#include "galahad_llsr.h"
#include "galahad_llst.h"
#include "galahad_lsrt.h"
#include "galahad_lstr.h"
#include "galahad_glrt.h"
#include "galahad_gltr.h"
#include "galahad_rqs.h"
#include "galahad_trs.h"
#include "galahad_version.h"

enum { N = 40, ENTRIES = 2 * N - 1 };

static ipc_ row[ENTRIES], col[ENTRIES];
static double h[ENTRIES], c[N], m[N], a[2 * N], x[N], y[2], r[N], vector[N];

static void set_up(bool definite) {
    for (int k = 0; k < ENTRIES; k++) {
        row[k] = (k + 1) / 2;
        col[k] = k / 2;
        h[k] = k % 2 ? 0.5 : k / 40.0 + (definite ? 2 : -0.5);
    }
    for (int i = 0; i < N; i++) {
        c[i] = cos(i * i);
        m[i] = 1 + i % 3;
        a[i] = 1;
        a[N + i] = sin(i);
    }
}

static void answer(ipc_ status) {
    double product[N] = {0};
    for (int k = 0; k < ENTRIES; k++) {
        product[row[k]] += h[k] * vector[col[k]];
        if (k % 2) product[col[k]] += h[k] * vector[row[k]];
    }
    for (int i = 0; i < N; i++)
        vector[i] = status == 2 ? vector[i] / m[i] : status == 3 ? product[i] : vector[i];
    if (status > 3) memcpy(r, c, sizeof r);
}

static void gltr(int variant, bool definite, double radius) {
    struct gltr_control_type control;
    struct gltr_inform_type inform;
    void *data;
    ipc_ status, ignored;
    gltr_initialize(&data, &control, &status);
    control.f_0 = 0.25;
    control.unitm = variant != 1;
    control.steihaug_toint = variant == 2;
    control.equality_problem = variant == 3 || variant == 8;
    if (control.equality_problem) {
        control.itmax = control.Lanczos_itmax = 1000;
        control.stop_relative = 1e-12;
        control.rminvr_zero = 0;
    }
    if (variant == 4) control.itmax = 3;
    if (variant == 5 || variant == 8) control.Lanczos_itmax = 2;
    if (variant == 6) control.fraction_opt = 0.95;
    if (variant == 7) control.itmax = 0;
    gltr_import_control(&control, &data, &status);
    memcpy(r, c, sizeof r);
    while (true) {
        gltr_solve_problem(&data, &status, N, radius, x, r, vector);
        if (status <= 0) break;
        answer(status);
    }
    gltr_information(&data, &inform, &ignored);
    printf("gltr %d %d %g: %d %.9g %.9g %.9g %.9g", variant, definite, radius, status, inform.obj,
           inform.multiplier, inform.mnormx, x[0]);
    if (variant == 2 || variant == 4) printf(" %d", inform.negative_curvature);
    if (variant == 4)
        printf(" %d %d %.9g %.9g %.9g", inform.iter, inform.iter_pass2, inform.piv, inform.curv,
               inform.rayleigh);
    printf("\n");
    gltr_terminate(&data, &control, &inform);
}

static void glrt(int variant, bool definite, double weight) {
    struct glrt_control_type control;
    struct glrt_inform_type inform;
    void *data;
    ipc_ status, ignored;
    glrt_initialize(&data, &control, &status);
    control.f_0 = 0.25;
    control.unitm = variant != 1;
    if (variant == 3) control.stop_relative = 1e-15;
    if (variant == 4) control.itmax = 3;
    if (variant == 5) control.fraction_opt = 0.95;
    if (variant == 6) control.itmax = 0;
    glrt_import_control(&control, &data, &status);
    memcpy(r, c, sizeof r);
    while (glrt_solve_problem(&data, &status, N,
                              variant == 2   ? 4
                              : variant == 3 ? 2
                                             : 3,
                              weight, x, r, vector),
           status > 0)
        answer(status);
    glrt_information(&data, &inform, &ignored);
    printf("glrt %d %d %g: %d", variant, definite, weight, status);
    if (status != -7)
        printf(" %.9g %.9g %.9g %.9g %.9g", inform.obj, inform.obj_regularized, inform.multiplier,
               inform.xpo_norm, x[0]);
    if (variant == 4) printf(" %d %d %d", inform.iter, inform.iter_pass2, inform.negative_curvature);
    printf("\n");
    glrt_terminate(&data, &control, &inform);
}

#define DIRECT(package, ...)                                                                                 \
    do {                                                                                                     \
        struct package##_control_type control;                                                               \
        struct package##_inform_type inform;                                                                 \
        void *data;                                                                                          \
        ipc_ status, ignored;                                                                                \
        package##_initialize(&data, &control, &status);                                                      \
        package##_import(&control, &data, &status, N, "coordinate", ENTRIES, row, col, NULL);                \
        if (variant & 1) package##_import_m(&data, &status, N, "diagonal", N, NULL, NULL, NULL);             \
        if (variant & 2) package##_import_a(&data, &status, 2, "dense", 2 * N, NULL, NULL, NULL);            \
        y[0] = 0;                                                                                            \
        package##_solve_problem(&data, &status, N, __VA_ARGS__, 0.25, c, ENTRIES, h, x, N, m, 2, 2 * N, a,   \
                                y);                                                                          \
        package##_information(&data, &inform, &ignored);                                                     \
        printf(#package " %d %d %g: %d", variant, definite, size, status);                                   \
        if (status == 0)                                                                                     \
            printf(" %.9g %.9g %.9g %d %.9g %.9g %d %d %d", inform.obj, inform.multiplier, inform.x_norm,    \
                   inform.hard_case, x[0], y[0], inform.sls_inform.entries, inform.sls_inform.rank,          \
                   inform.sls_inform.negative_eigenvalues);                                                  \
        printf("\n");                                                                                        \
        package##_terminate(&data, &control, &inform);                                                       \
    } while (0)

/* Upstream leaves the nested f_indexing unset, so all starts from zero. */
#define SPECFILE(package, name)                                                                              \
    do {                                                                                                     \
        static struct package##_control_type control;                                                        \
        void *data;                                                                                          \
        ipc_ status;                                                                                         \
        package##_initialize(&data, &control, &status);                                                      \
        package##_read_specfile(&control, name);                                                             \
        for (size_t at = 0; at < sizeof control; at += 8) {                                                  \
            printf(name " byte %zu: x", at);                                                                 \
            for (size_t k = at; k < at + 8; k++) printf("%02x", ((unsigned char *)&control)[k]);             \
            printf("\n");                                                                                    \
        }                                                                                                    \
    } while (0)

int main(void) {
    ipc_ major, minor, patch;
    version_galahad(&major, &minor, &patch);
    printf("version %d %d %d\n", major, minor, patch);
    for (int definite = 0; definite < 2; definite++) {
        set_up(definite);
        for (double size = 0.5; size < 4; size *= 6) {
            for (int variant = 0; variant < 9; variant++) gltr(variant, definite, size);
            for (int variant = 0; variant < 7; variant++) glrt(variant, definite, size);
            for (int variant = 0; variant < 4; variant++) {
                DIRECT(trs, size);
                DIRECT(rqs, 3, size);
                if (variant < 2) DIRECT(rqs, 2, size);
            }
        }
    }
    SPECFILE(gltr, "GLTR.spc");
    SPECFILE(glrt, "GLRT.spc");
    SPECFILE(trs, "TRS.spc");
    SPECFILE(rqs, "RQS.spc");
    SPECFILE(lstr, "LSTR.spc");
    SPECFILE(lsrt, "LSRT.spc");
    SPECFILE(l2rt, "L2RT.spc");
    SPECFILE(llst, "LLST.spc");
    SPECFILE(llsr, "LLSR.spc");
}
