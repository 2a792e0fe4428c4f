/* llst on a 100 by 201 matrix (the identity, diag(1, ..., 100) and a column of ones, side by side) and b =
   ones, with radius 1. First S = I, and then S = diag(1, 4, ..., 201^2). Indices count from 0. */

#include <math.h>
#include <stdio.h>

#include "galahad_llst.h"

enum { M = 100, N = 2 * M + 1, A_NE = 3 * M };

int main(void) {
    const double expected[] = {0, 9.638683};
    ipc_ row[A_NE];
    ipc_ col[A_NE];
    ipc_ ptr[M + 1] = {0};
    rpc_ a[A_NE];
    rpc_ b[M];
    rpc_ s[N];
    rpc_ x[N];
    for (int i = 0; i < M; i++) {
        const ipc_ columns[] = {i, M + i, N - 1};
        for (int k = 0; k < 3; k++) {
            row[3 * i + k] = i;
            col[3 * i + k] = columns[k];
            a[3 * i + k] = k == 1 ? i + 1 : 1;
        }
        ptr[i + 1] = 3 * (i + 1);
        b[i] = 1;
    }
    for (int j = 0; j < N; j++) s[j] = (j + 1) * (j + 1);

    const char *schemes[] = {"coordinate", "sparse_by_rows"};
    for (int scheme = 0; scheme < 2; scheme++) {
        struct llst_control_type control;
        struct llst_inform_type inform;
        void *data;
        ipc_ status;
        llst_initialize(&data, &control, &status);
        llst_import(&control, &data, &status, M, N, schemes[scheme], A_NE, row, col, ptr);
        llst_import_scaling(&control, &data, &status, N, "diagonal", N, NULL, NULL, NULL);
        for (int scaled = 0; scaled < 2; scaled++) {
            llst_solve_problem(&data, &status, M, N, 1, A_NE, a, b, x, N, scaled ? s : NULL);
            llst_information(&data, &inform, &status);
            printf("%-15s S %d: status %" d_ipc_ ", |r| %.2f\n", schemes[scheme], scaled, inform.status,
                   (double)inform.r_norm);
            if (inform.status != 0 || fabs((double)inform.r_norm - expected[scaled]) > 1e-3) return 1;
        }
        llst_terminate(&data, &control, &inform);
    }
    return 0;
}
