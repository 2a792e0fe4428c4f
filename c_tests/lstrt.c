/* lstr on a 100 by 50 matrix, the identity on top of diag(1, ..., 50), and b = ones, with radius 1, and then
 * again with 0.1. */

#include <math.h>
#include <stdio.h>

#include "galahad_lstr.h"

enum { N = 50, M = 2 * N };

int main(void) {
    const rpc_ radius[] = {1, 0.1f};
    const double expected[] = {6.542488, 8.378549};
    struct lstr_control_type control;
    struct lstr_inform_type inform;
    void *data;
    ipc_ status;
    rpc_ x[N];
    rpc_ u[M];
    rpc_ v[N];

    lstr_initialize(&data, &control, &status);
    lstr_import_control(&control, &data, &status);
    for (int k = 0; k < 2; k++) {
        for (int i = 0; i < M; i++) u[i] = 1;
        status = k == 0 ? 1 : 5;
        while (status > 0) {
            lstr_solve_problem(&data, &status, M, N, radius[k], x, u, v);
            if (status == 2) { /* u = u + A v */
                for (int j = 0; j < N; j++) {
                    u[j] += v[j];
                    u[N + j] += (j + 1) * v[j];
                }
            } else if (status == 3) { /* v = v + A'u */
                for (int j = 0; j < N; j++) v[j] += u[j] + (j + 1) * u[N + j];
            }
        }
        lstr_information(&data, &inform, &status);
        printf("status %" d_ipc_ ", %" d_ipc_ " steps, r_norm %.2f\n", inform.status, inform.iter,
               (double)inform.r_norm);
        if (inform.status != 0 || fabs((double)inform.r_norm - expected[k]) > 1e-3) return 1;
    }
    lstr_terminate(&data, &control, &inform);
    return 0;
}
