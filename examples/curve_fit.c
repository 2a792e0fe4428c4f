/* Levenberg-Marquardt: fits y = p0 exp(-p1 t) + p2 exp(-p3 t) to data, with each step from llst, which is
   given the Jacobian, and then from lstr, which asks for products with it. */

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "galahad_llst.h"
#include "galahad_lstr.h"

enum { M = 60, N = 4 };

static const double TRUTH[N] = {3, 0.4, 2, 3};

static double model(const double p[N], double t) {
    return p[0] * exp(-p[1] * t) + p[2] * exp(-p[3] * t);
}

/* Writes the Jacobian, and b = data - model. Returns the length of b. */
static double linearise(const double p[N], double jacobian[M][N], double b[M]) {
    double length = 0;
    for (int i = 0; i < M; i++) {
        const double t = 0.1 * i;
        for (int j = 0; j < N; j += 2) {
            jacobian[i][j] = exp(-p[j + 1] * t);
            jacobian[i][j + 1] = -t * p[j] * jacobian[i][j];
        }
        b[i] = model(TRUTH, t) - model(p, t);
        length = hypot(length, b[i]);
    }
    return length;
}

/* Each of these writes the step, and returns the length of the residual that it predicts, or NaN. */
typedef double step_function(double jacobian[M][N], const double b[M], double radius, double step[N]);

static double step_by_llst(double jacobian[M][N], const double b[M], double radius, double step[N]) {
    struct llst_control_type control;
    struct llst_inform_type inform;
    void *data;
    int status;
    llst_initialize(&data, &control, &status);
    llst_import(&control, &data, &status, M, N, "dense", M * N, NULL, NULL, NULL);
    llst_solve_problem(&data, &status, M, N, radius, M * N, &jacobian[0][0], b, step, 0, NULL);
    llst_information(&data, &inform, &status);
    const double predicted = inform.status == 0 ? inform.r_norm : NAN;
    llst_terminate(&data, &control, &inform);
    return predicted;
}

static double step_by_lstr(double jacobian[M][N], const double b[M], double radius, double step[N]) {
    struct lstr_control_type control;
    struct lstr_inform_type inform;
    void *data;
    int status;
    double u[M];
    double v[N];
    lstr_initialize(&data, &control, &status);
    lstr_import_control(&control, &data, &status);
    memcpy(u, b, sizeof u);
    while (status > 0) {
        lstr_solve_problem(&data, &status, M, N, radius, step, u, v);
        for (int i = 0; i < M; i++) {
            for (int j = 0; j < N; j++) {
                if (status == 2) u[i] += jacobian[i][j] * v[j];
                if (status == 3) v[j] += jacobian[i][j] * u[i];
            }
        }
    }
    lstr_information(&data, &inform, &status);
    const double predicted = inform.status == 0 ? inform.r_norm : NAN;
    lstr_terminate(&data, &control, &inform);
    return predicted;
}

static bool fit(const char *name, step_function *find_step) {
    double p[N] = {1, 0.1, 1, 1};
    double jacobian[M][N];
    double b[M];
    double radius = 1;
    for (int k = 0; k < 100; k++) {
        const double misfit = linearise(p, jacobian, b);
        if (misfit < 1e-10) {
            printf("%s converged in %d steps to %.4f exp(-%.4f t) + %.4f exp(-%.4f t)\n", name, k, p[0], p[1],
                   p[2], p[3]);
            return true;
        }
        double trial[N];
        const double predicted = find_step(jacobian, b, radius, trial);
        if (isnan(predicted)) break;
        for (int j = 0; j < N; j++) trial[j] += p[j];
        const double agreement = (misfit - linearise(trial, jacobian, b)) / (misfit - predicted);
        if (agreement > 0.1) memcpy(p, trial, sizeof p);
        if (agreement > 0.75) radius *= 2;
        if (agreement < 0.25) radius /= 4;
    }
    printf("%s failed\n", name);
    return false;
}

int main(void) {
    return !(fit("llst", step_by_llst) && fit("lstr", step_by_lstr));
}
