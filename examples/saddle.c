/* A matrix-free trust-region loop on f(x) = (x[0]^2 - 1)^2 / 4 + the sum of the other x[i]^2 / 2. From a
   start with x[0] = 0 no gradient ever has a part along x[0], so the loop stalls at the saddle point x = 0,
   where f = 1/4. With gltr_require_global it finds the negative curvature there, and goes on to f = 0. */

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "galahad_ext.h"
#include "galahad_gltr.h"

enum { N = 1000 };

static double value(const double *x) {
    double sum = pow(x[0] * x[0] - 1, 2) / 4;
    for (int i = 1; i < N; i++) sum += x[i] * x[i] / 2;
    return sum;
}

static double minimise(bool global) {
    struct gltr_control_type control;
    struct gltr_inform_type inform;
    double x[N], trial[N], r[N], vector[N], radius = 1;
    void *data;
    ipc_ status;
    for (int i = 0; i < N; i++) x[i] = sin(i);
    gltr_initialize(&data, &control, &status);
    gltr_require_global(&data, &status, global);

    for (int step = 0; step < 100; step++) {
        memcpy(r, x, sizeof r);
        r[0] *= x[0] * x[0] - 1;
        gltr_import_control(&control, &data, &status);
        do {
            gltr_solve_problem(&data, &status, N, radius, trial, r, vector);
            if (status == 3) vector[0] *= 3 * x[0] * x[0] - 1; /* H is I but for this entry */
        } while (status == 3);
        if (status < 0) printf("gltr: %s\n", gltr_last_error(&data));
        gltr_information(&data, &inform, &status);
        if (inform.status < 0 || inform.obj > -1e-14) break; /* the model sees no way down */

        for (int i = 0; i < N; i++) trial[i] += x[i];
        const bool good = (value(trial) - value(x)) / inform.obj > 0.1;
        if (good) memcpy(x, trial, sizeof x);
        radius *= good ? 2 : 0.25;
    }
    gltr_terminate(&data, &control, &inform);
    printf("%-7s the extension: f = %.6f, %s\n", global ? "with" : "without", value(x),
           value(x) < 0.2 ? "escaped" : "stalled at the saddle point");
    return value(x);
}

int main(void) {
    return !(fabs(minimise(false) - 0.25) < 1e-9 && minimise(true) < 1e-9);
}
