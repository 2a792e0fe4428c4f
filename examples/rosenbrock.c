/* Minimises the chained Rosenbrock function, the sum of 100 (x[i+1] - x[i]^2)^2 + (1 - x[i])^2, with each of
   the four solvers: by a trust region with gltr and trs, and by cubic regularisation with glrt and rqs. */

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

#include "galahad_glrt.h"
#include "galahad_gltr.h"
#include "galahad_rqs.h"
#include "galahad_trs.h"

enum { N = 10000, ENTRIES = 2 * N - 1 };

/* The Hessian is tridiagonal: entry k is in row (k + 1) / 2 and column k / 2. */
static ipc_ row[ENTRIES], col[ENTRIES];
static double h[ENTRIES], g[N];

static double value(const double *x) {
    double sum = 0;
    for (int i = 0; i + 1 < N; i++) sum += 100 * pow(x[i + 1] - x[i] * x[i], 2) + pow(1 - x[i], 2);
    return sum;
}

/* Sets g and h, and returns the norm of g. */
static double differentiate(const double *x) {
    double squares = 0;
    memset(g, 0, sizeof g);
    memset(h, 0, sizeof h);
    for (int i = 0; i + 1 < N; i++) {
        const double gap = x[i + 1] - x[i] * x[i];
        g[i] += -400 * x[i] * gap - 2 * (1 - x[i]);
        g[i + 1] += 200 * gap;
        h[2 * i] += 800 * x[i] * x[i] - 400 * gap + 2;
        h[2 * i + 1] = -400 * x[i];
        h[2 * i + 2] += 200;
    }
    for (int i = 0; i < N; i++) squares += g[i] * g[i];
    return sqrt(squares);
}

static void multiply(double *v) {
    double before = 0;
    for (int i = 0; i < N; i++) {
        const double own = v[i];
        v[i] =
            h[2 * i] * own + (i > 0 ? h[2 * i - 1] * before : 0) + (i + 1 < N ? h[2 * i + 1] * v[i + 1] : 0);
        before = own;
    }
}

/* Each of these finds a step, and returns the change that the model predicts, or NAN on failure. The radius
   of a regularised step is one over its weight. */
static double r[N], vector[N];

static double gltr_step(double radius, double *step) {
    struct gltr_control_type control;
    struct gltr_inform_type inform;
    void *data;
    ipc_ status, ignored;
    gltr_initialize(&data, &control, &status);
    gltr_import_control(&control, &data, &status);
    memcpy(r, g, sizeof r);
    do {
        gltr_solve_problem(&data, &status, N, radius, step, r, vector);
        if (status == 3) multiply(vector);
        if (status == 5) memcpy(r, g, sizeof r); /* only GALAHAD asks for this */
    } while (status > 0);
    gltr_information(&data, &inform, &ignored);
    gltr_terminate(&data, &control, &inform);
    return status == 0 ? inform.obj : NAN;
}

static double glrt_step(double radius, double *step) {
    struct glrt_control_type control;
    struct glrt_inform_type inform;
    void *data;
    ipc_ status, ignored;
    glrt_initialize(&data, &control, &status);
    control.stopping_rule = 0;
    glrt_import_control(&control, &data, &status);
    memcpy(r, g, sizeof r);
    do {
        glrt_solve_problem(&data, &status, N, 3, 1 / radius, step, r, vector);
        if (status == 3) multiply(vector);
        if (status == 4) memcpy(r, g, sizeof r); /* only GALAHAD asks for this */
    } while (status > 0);
    glrt_information(&data, &inform, &ignored);
    glrt_terminate(&data, &control, &inform);
    return status == 0 ? inform.obj_regularized : NAN;
}

static double trs_step(double radius, double *step) {
    struct trs_control_type control;
    struct trs_inform_type inform;
    void *data;
    ipc_ status, ignored;
    trs_initialize(&data, &control, &status);
    trs_import(&control, &data, &status, N, "coordinate", ENTRIES, row, col, NULL);
    trs_solve_problem(&data, &status, N, radius, 0, g, ENTRIES, h, step, 0, NULL, 0, 0, NULL, NULL);
    trs_information(&data, &inform, &ignored);
    trs_terminate(&data, &control, &inform);
    return status == 0 ? inform.obj : NAN;
}

static double rqs_step(double radius, double *step) {
    struct rqs_control_type control;
    struct rqs_inform_type inform;
    void *data;
    ipc_ status, ignored;
    rqs_initialize(&data, &control, &status);
    rqs_import(&control, &data, &status, N, "coordinate", ENTRIES, row, col, NULL);
    rqs_solve_problem(&data, &status, N, 3, 1 / radius, 0, g, ENTRIES, h, step, 0, NULL, 0, 0, NULL, NULL);
    rqs_information(&data, &inform, &ignored);
    rqs_terminate(&data, &control, &inform);
    return status == 0 ? inform.obj_regularized : NAN;
}

static bool minimise(const char *name, double (*find_step)(double, double *)) {
    static double x[N], trial[N];
    const clock_t start = clock();
    double radius = 1;
    int steps = 0;
    for (int i = 0; i < N; i++) x[i] = i % 2 ? 2 : 0.8; /* the Hessian is indefinite here */
    double gradient = differentiate(x);
    for (; gradient > 1e-6 && steps < 500; steps++) {
        const double predicted = find_step(radius, trial);
        for (int i = 0; i < N; i++) trial[i] += x[i];
        const double agreement = (value(trial) - value(x)) / predicted;
        if (agreement > 0.1) memcpy(x, trial, sizeof x);
        radius *= agreement > 0.75 ? 2 : agreement > 0.1 ? 1 : 0.25;
        gradient = differentiate(x);
    }
    printf("%-4s %s in %3d steps and %6.1f ms: f = %.1e, gradient norm %.1e\n", name,
           gradient <= 1e-6 ? "converged" : "failed", steps, 1e3 * (double)(clock() - start) / CLOCKS_PER_SEC,
           value(x), gradient);
    return gradient <= 1e-6;
}

int main(void) {
    for (int k = 0; k < ENTRIES; k++) {
        row[k] = (k + 1) / 2;
        col[k] = k / 2;
    }
    printf("The chained Rosenbrock function in %d variables:\n", N);
    return !(minimise("gltr", gltr_step) && minimise("glrt", glrt_step) && minimise("trs", trs_step) &&
             minimise("rqs", rqs_step));
}
