/* A trust-region step on a 3-D grid that is cut into slabs, one for each MPI process:

       mpicc grid_mpi.c -lgalahad_double -lm -o grid_mpi && mpiexec -n 2 ./grid_mpi [SIDE]

   Beside the product, which is in slab.h, one line differs from a program for one process. */

#include <stdio.h>

#include "galahad_gltr.h"
#include "galahad_mpi.h"
#include "slab.h"

int main(int count, char **arguments) {
    MPI_Init(&count, &arguments);
    const struct slab slab = slab_make(count > 1 ? atoi(arguments[1]) : 40, 7.0);
    const double radius = 0.3;
    const size_t bytes = slab.n * sizeof(double);
    double *c = malloc(bytes), *x = malloc(bytes), *r = malloc(bytes), *vector = malloc(bytes);
    if (!c || !x || !r || !vector || !slab.spare || slab.planes == 0) MPI_Abort(MPI_COMM_WORLD, 1);
    slab_gradient(&slab, c);

    void *data;
    struct gltr_control_type control;
    struct gltr_inform_type inform;
    ipc_ status;
    gltr_initialize(&data, &control, &status);
    gltr_distribute_mpi(&data, &status, MPI_COMM_WORLD);
    gltr_import_control(&control, &data, &status);
    memcpy(r, c, bytes);
    do {
        gltr_solve_problem(&data, &status, slab.n, radius, x, r, vector);
        if (status == 3) slab_multiply(&slab, vector, vector);
    } while (status > 0);
    if (status < 0) {
        fprintf(stderr, "%s\n", gltr_last_error(&data));
        MPI_Abort(MPI_COMM_WORLD, 1);
    }
    gltr_information(&data, &inform, &status);

    const double residual = slab_residual(&slab, x, inform.multiplier, c, vector);
    if (slab.first == 0)
        printf("objective %.8f, multiplier %.6f, %d steps, residual %.0e\n", inform.obj, inform.multiplier,
               (int)inform.iter, residual);
    gltr_terminate(&data, &control, &inform);
    free(c);
    free(x);
    free(r);
    free(vector);
    free(slab.spare);
    MPI_Finalize();
    return residual < 1e-6 ? 0 : 1;
}
