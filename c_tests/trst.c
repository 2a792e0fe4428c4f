/* trs on H = [1 0 4; 0 2 0; 4 0 3] and c = (0, 2, 0), with radius 1, in each general storage scheme.
   Then the same with M = diag(1, 2, 1), and then also with x[0] + x[1] + x[2] = 0. Indices count from 0, as
   in C. */

#include <math.h>
#include <stdio.h>

#include "galahad_trs.h"

enum { N = 3, H_NE = 4 };

int main(void) {
    const char *schemes[] = {"coordinate", "sparse_by_rows", "dense"};
    const ipc_ h_row[] = {0, 1, 2, 2};
    const ipc_ h_col[] = {0, 1, 2, 0};
    const ipc_ h_ptr[] = {0, 1, 2, 4};
    const rpc_ h_sparse[] = {1, 2, 3, 4};
    const rpc_ h_dense[] = {1, 0, 2, 4, 0, 3};
    const rpc_ m[] = {1, 2, 1};
    const rpc_ a[] = {1, 1, 1};
    const rpc_ c[] = {0, 2, 0};
    const rpc_ f = 0.96f;
    const double expected[] = {-0.58662, -0.42175, -0.38992};
    rpc_ x[N];
    rpc_ y[1];

    for (int scheme = 0; scheme < 3; scheme++) {
        struct trs_control_type control;
        struct trs_inform_type inform;
        void *data;
        ipc_ status;
        trs_initialize(&data, &control, &status);
        control.f_indexing = false;
        trs_import(&control, &data, &status, N, schemes[scheme], H_NE, h_row, h_col, h_ptr);
        trs_import_m(&data, &status, N, "diagonal", N, NULL, NULL, NULL);
        trs_import_a(&data, &status, 1, "dense", N, NULL, NULL, NULL);

        for (int extras = 0; extras < 3; extras++) {
            /* A matrix whose values are NULL is left out. */
            const rpc_ *h_val = scheme == 2 ? h_dense : h_sparse;
            const rpc_ *m_val = extras >= 1 ? m : NULL;
            const rpc_ *a_val = extras >= 2 ? a : NULL;
            trs_solve_problem(&data, &status, N, 1, f, c, H_NE, h_val, x, N, m_val, 1, N, a_val, y);
            trs_information(&data, &inform, &status);
            const double objective = inform.obj;
            printf("%-15s M %d A %d: status %" d_ipc_ ", objective %.4f\n", schemes[scheme], m_val != NULL,
                   a_val != NULL, inform.status, objective);
            if (inform.status != 0 || fabs(objective - expected[extras]) > 1e-4) return 1;
        }
        trs_terminate(&data, &control, &inform);
    }
    return 0;
}
