/* lsrt on a 100 by 50 matrix, the identity on top of diag(1, ..., 50), and b = ones, with power 3 and
 * weight 1. */

#include <math.h>
#include <stdio.h>

#include "galahad_lsrt.h"

enum { N = 50, M = 2 * N };

int main(void) {
    const double expected[] = {21.72464};
    struct lsrt_control_type control;
    struct lsrt_inform_type inform;
    void *data;
    ipc_ status;
    rpc_ x[N];
    rpc_ u[M];
    rpc_ v[N];

    lsrt_initialize(&data, &control, &status);
    lsrt_import_control(&control, &data, &status);
    for (int i = 0; i < M; i++) u[i] = 1;
    status = 1;
    while (status > 0) {
        lsrt_solve_problem(&data, &status, M, N, 3, 1, x, u, v);
        if (status == 2) { /* u = u + A v */
            for (int j = 0; j < N; j++) {
                u[j] += v[j];
                u[N + j] += (j + 1) * v[j];
            }
        } else if (status == 3) { /* v = v + A'u */
            for (int j = 0; j < N; j++) v[j] += u[j] + (j + 1) * u[N + j];
        }
    }
    lsrt_information(&data, &inform, &status);
    printf("status %" d_ipc_ ", %" d_ipc_ " steps, obj %.2f\n", inform.status, inform.iter,
           (double)inform.obj);
    if (inform.status != 0 || fabs((double)inform.obj - expected[0]) > 1e-3) return 1;
    lsrt_terminate(&data, &control, &inform);
    return 0;
}
