/* gltr on H = tridiag(1, 2, 1) with n = 100 and c all ones, first with M = I and then with M = 2I.
   Each solve is followed by a restart with a smaller radius. */

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "galahad_gltr.h"

enum { N = 100 };

/* v = Hv */
static void multiply(rpc_ *v) {
    rpc_ before = 0;
    for (int i = 0; i < N; i++) {
        const rpc_ own = v[i];
        v[i] = before + 2 * own + (i + 1 < N ? v[i + 1] : 0);
        before = own;
    }
}

int main(void) {
    const rpc_ radii[] = {1, 0.1f};
    const double expected[2][2] = {{-8.01, -0.98}, {-6.08, -0.70}};
    rpc_ c[N];
    rpc_ x[N];
    rpc_ r[N];
    rpc_ vector[N];
    for (int i = 0; i < N; i++) c[i] = 1;

    for (int scaled = 0; scaled < 2; scaled++) {
        struct gltr_control_type control;
        struct gltr_inform_type inform;
        void *data;
        ipc_ status;
        gltr_initialize(&data, &control, &status);
        control.unitm = !scaled;
        gltr_import_control(&control, &data, &status);

        for (int again = 0; again < 2; again++) {
            const rpc_ radius = radii[again];
            status = again ? 4 : 1; /* a restart, or a new problem */
            memcpy(r, c, sizeof r);
            do {
                gltr_solve_problem(&data, &status, N, radius, x, r, vector);
                if (status == 2) { /* the inverse of M times vector */
                    for (int i = 0; i < N; i++) vector[i] /= 2;
                } else if (status == 3) {
                    multiply(vector);
                } else if (status == 5) { /* only GALAHAD asks for this */
                    memcpy(r, c, sizeof r);
                }
            } while (status > 0);

            gltr_information(&data, &inform, &status);
            const double objective = inform.obj;
            printf("M = %dI, radius %.1f: status %" d_ipc_ ", %" d_ipc_ " steps, objective %.2f\n",
                   1 + scaled, (double)radius, inform.status, inform.iter, objective);
            if (inform.status != 0 || fabs(objective - expected[scaled][again]) > 0.005) return 1;
        }
        gltr_terminate(&data, &control, &inform);
    }
    return 0;
}
