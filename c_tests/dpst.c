/* dps on H = [1 0 4; 0 2 0; 4 0 3] and c = (0, 2, 0), which is the hard case, with f = 0.96 and radius 1, and
 * then again with 0.5 and the same factors. */

#include <math.h>
#include <stdio.h>

#include "galahad_dps.h"

enum { N = 3, H_NE = 4 };

int main(void) {
    const ipc_ row[] = {0, 1, 2, 2};
    const ipc_ col[] = {0, 1, 2, 0};
    const double expected[] = {-0.04, 0.377893};
    rpc_ h[] = {1, 2, 3, 4};
    rpc_ c[] = {0, 2, 0};
    rpc_ x[N];
    struct dps_control_type control;
    struct dps_inform_type inform = {0};
    void *data;
    ipc_ status;

    dps_initialize(&data, &control, &status);
    dps_import(&control, &data, &status, N, "coordinate", H_NE, row, col, NULL);
    for (int k = 0; k < 2; k++) {
        if (k == 0) {
            dps_solve_tr_problem(&data, &status, N, H_NE, h, c, 0.96f, 1, x);
        } else {
            dps_resolve_tr_problem(&data, &status, N, c, 0.96f, 0.5f, x);
        }
        dps_information(&data, &inform, &status);
        printf("status %" d_ipc_ ", objective %.2f\n", inform.status, (double)inform.obj);
        if (inform.status != 0 || fabs((double)inform.obj - expected[k]) > 1e-4) return 1;
    }
    dps_terminate(&data, &control, &inform);
    return 0;
}
