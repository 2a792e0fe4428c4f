/* Times the problem of examples/grid_mpi.c, with the same product for either solver:

       mpi SIDE RADIUS gltr EXTRA_VECTORS | petsc STEPS | bandwidth 0

   It prints the seconds, those inside the product, the products, the sums, the steps, the objective, the
   residual and the length; or the bytes per second of a sweep over three vectors, and the seconds of one sum.
 */

#include <petscksp.h>

#include "../examples/slab.h"
#include "galahad_gltr.h"
#include "galahad_mpi.h"
#include "measure.h"

static struct slab slab;
static double radius, multiplier, multiplying, *c, *x, *r, *vector;
static long sums, products, steps;

#undef MPI_Allreduce
int MPI_Allreduce(const void *terms, void *totals, int count, MPI_Datatype type, MPI_Op add, MPI_Comm comm) {
    sums++;
    return PMPI_Allreduce(terms, totals, count, type, add, comm);
}

static void multiply(const double *v, double *out) {
    multiplying -= now();
    slab_multiply(&slab, v, out);
    multiplying += now();
    products++;
}

static void run_gltr(int extra_vectors) {
    DECLARE(gltr);
    control.extra_vectors = extra_vectors;
    gltr_distribute_mpi(&data, &status, MPI_COMM_WORLD);
    gltr_import_control(&control, &data, &status);
    memcpy(r, c, slab.n * sizeof *r);
    do {
        gltr_solve_problem(&data, &status, slab.n, radius, x, r, vector);
        if (status == 3) multiply(vector, vector);
    } while (status > 0);
    gltr_information(&data, &inform, &ignored);
    multiplier = inform.multiplier;
    steps = inform.iter;
    gltr_terminate(&data, &control, &inform);
}

static PetscErrorCode multiply_for_petsc(Mat h, Vec v, Vec out) {
    const double *entries;
    double *results;
    (void)h;
    VecGetArrayRead(v, &entries);
    VecGetArrayWrite(out, &results);
    multiply(entries, results);
    VecRestoreArrayRead(v, &entries);
    return VecRestoreArrayWrite(out, &results);
}

/* KSPGLTR does not test the residual of a step to the boundary, so it is told how many steps are needed. It
   goes beyond Steihaug and Toint's point only if it meets negative curvature first, as it does with this
   shift. */
static void run_petsc(int needed) {
    char text[16];
    Mat h;
    Vec b, step;
    KSP solver;
    PC none;
    for (int i = 0; i < slab.n; i++) r[i] = -c[i];
    VecCreateMPIWithArray(MPI_COMM_WORLD, 1, slab.n, PETSC_DECIDE, r, &b);
    VecCreateMPIWithArray(MPI_COMM_WORLD, 1, slab.n, PETSC_DECIDE, x, &step);
    MatCreateShell(MPI_COMM_WORLD, slab.n, slab.n, PETSC_DECIDE, PETSC_DECIDE, NULL, &h);
    MatShellSetOperation(h, MATOP_MULT, (void (*)(void))multiply_for_petsc);
    snprintf(text, sizeof text, "%d", needed);
    PetscOptionsSetValue(NULL, "-ksp_cg_gltr_max_lanczos_its", text);
    PetscOptionsSetValue(NULL, "-ksp_cg_gltr_max_newton_its", "100");
    KSPCreate(MPI_COMM_WORLD, &solver);
    KSPSetOperators(solver, h, h);
    KSPSetType(solver, KSPGLTR);
    KSPGetPC(solver, &none);
    PCSetType(none, PCNONE);
    KSPSetTolerances(solver, 1.5e-8, 0, 1e300, needed);
    KSPSetFromOptions(solver);
    KSPCGSetRadius(solver, radius);
    KSPSolve(solver, b, step);
    KSPGLTRGetLambda(solver, &multiplier);
    steps = needed;
    KSPDestroy(&solver);
}

static void measure_machine(void) {
    enum { SUMS = 10000 };
    double best = 1e9, message[32] = {0};
    for (int trial = 0; trial < 10; trial++) {
        MPI_Barrier(MPI_COMM_WORLD);
        const double start = now();
        for (int i = 0; i < slab.n; i++) vector[i] += r[i] - 0.5 * c[i];
        MPI_Barrier(MPI_COMM_WORLD);
        best = fmin(best, now() - start);
    }
    const double start = now();
    for (int k = 0; k < SUMS; k++)
        MPI_Allreduce(MPI_IN_PLACE, message, 32, MPI_DOUBLE, MPI_SUM, MPI_COMM_WORLD);
    if (slab.first == 0) printf("%g %g\n", 32.0 * slab.side * slab.area / best, (now() - start) / SUMS);
}

static void race(const char *solver, int setting) {
    MPI_Barrier(MPI_COMM_WORLD);
    const double start = now();
    sums = 0;
    (strcmp(solver, "gltr") ? run_petsc : run_gltr)(setting);
    MPI_Barrier(MPI_COMM_WORLD);
    const double seconds = now() - start;
    const long counted = sums;
    const double residual = slab_residual(&slab, x, multiplier, c, vector);
    double totals[2] = {0, 0};
    for (int i = 0; i < slab.n; i++) {
        totals[0] += x[i] * (vector[i] / 2 + c[i]);
        totals[1] += x[i] * x[i];
    }
    MPI_Allreduce(MPI_IN_PLACE, totals, 2, MPI_DOUBLE, MPI_SUM, MPI_COMM_WORLD);
    if (slab.first == 0)
        printf("%g %g %ld %ld %ld %.15g %g %.15g\n", seconds, multiplying, products, counted, steps,
               totals[0], residual, sqrt(totals[1]));
}

int main(int count, char **arguments) {
    if (count != 5 || PetscInitializeNoArguments()) return 2;
    slab = slab_make(atoi(arguments[1]), 7.0);
    radius = atof(arguments[2]);
    c = array(NULL, slab.n, 8);
    x = array(NULL, slab.n, 8);
    r = array(NULL, slab.n, 8);
    vector = array(NULL, slab.n, 8);
    slab_gradient(&slab, c);
    if (strcmp(arguments[3], "bandwidth"))
        race(arguments[3], atoi(arguments[4]));
    else
        measure_machine();
    return PetscFinalize();
}
