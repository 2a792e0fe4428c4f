/* trek on H = [1 0 4; 0 2 0; 4 0 3] and c = (0, 2, 0), which is the hard case, with radius 1, and then again
 * with the radius that it suggests. */

#include <math.h>
#include <stdio.h>

#include "galahad_trek.h"

enum { N = 3, H_NE = 4 };

int main(void) {
    const ipc_ row[] = {0, 1, 2, 2};
    const ipc_ col[] = {0, 1, 2, 0};
    const double expected[] = {-1.546624, -0.750459};
    rpc_ h[] = {1, 2, 3, 4};
    rpc_ c[] = {0, 2, 0};
    rpc_ x[N];
    struct trek_control_type control;
    struct trek_inform_type inform = {0};
    void *data;
    ipc_ status;

    trek_initialize(&data, &control, &status);
    trek_import(&control, &data, &status, N, "coordinate", H_NE, row, col, NULL);
    for (int k = 0; k < 2; k++) {
        control.new_radius = k == 1;
        trek_reset_control(&control, &data, &status);
        trek_solve_problem(&data, &status, N, H_NE, h, c, k == 0 ? 1 : inform.next_radius, x, 0, NULL);
        trek_information(&data, &inform, &status);
        printf("status %" d_ipc_ ", objective %.2f\n", inform.status, (double)inform.obj);
        if (inform.status != 0 || fabs((double)inform.obj - expected[k]) > 1e-4) return 1;
    }
    trek_terminate(&data, &control, &inform);
    return 0;
}
