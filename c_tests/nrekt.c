/* nrek on H = [1 0 4; 0 2 0; 4 0 3] and c = (0, 2, 0), which is the hard case, with power 3 and weight 1, and
 * then again with the weight that it suggests. */

#include <math.h>
#include <stdio.h>

#include "galahad_nrek.h"

enum { N = 3, H_NE = 4 };

int main(void) {
    const ipc_ row[] = {0, 1, 2, 2};
    const ipc_ col[] = {0, 1, 2, 0};
    const double expected[] = {-2.080082, -0.883824};
    rpc_ h[] = {1, 2, 3, 4};
    rpc_ c[] = {0, 2, 0};
    rpc_ x[N];
    struct nrek_control_type control;
    struct nrek_inform_type inform = {0};
    void *data;
    ipc_ status;

    nrek_initialize(&data, &control, &status);
    nrek_import(&control, &data, &status, N, "coordinate", H_NE, row, col, NULL);
    for (int k = 0; k < 2; k++) {
        control.new_weight = k == 1;
        nrek_reset_control(&control, &data, &status);
        nrek_solve_problem(&data, &status, N, H_NE, h, c, 3, k == 0 ? 1 : inform.next_weight, x, 0, NULL);
        nrek_information(&data, &inform, &status);
        printf("status %" d_ipc_ ", objective %.2f\n", inform.status, (double)inform.obj_regularized);
        if (inform.status != 0 || fabs((double)inform.obj_regularized - expected[k]) > 1e-4) return 1;
    }
    nrek_terminate(&data, &control, &inform);
    return 0;
}
