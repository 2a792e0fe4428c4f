/* Optimal control of a heated plate, with 100,000 variables, solved twice.

   The temperature y follows a target, at a cost for the heat u, within a trust region:

       minimise |y - target|^2 / 2 + COST |u|^2 / 2   subject to   L y = u   and   |(y, u)| <= RADIUS,

   where L is the Laplacian on a grid. trs takes the constraints as the matrix A = [L, -I]. gltr takes the
   projection on Ax = 0 in place of the inverse of M. */

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "galahad_ext.h"
#include "galahad_gltr.h"
#include "galahad_trs.h"

enum { WIDTH = 500, HEIGHT = 100, POINTS = WIDTH * HEIGHT, N = 2 * POINTS };
static const double COST = 1e-3;
static const double RADIUS = 50;
static const double CONDUCTIVITY = 25; /* over the square of the grid's spacing */

static double h[N]; /* the diagonal of H */
static double c[N];
static ipc_ a_ptr[POINTS + 1];
static ipc_ a_col[6 * POINTS];
static double a_val[6 * POINTS];

static void add_entry(int row, int column, double value) {
    const ipc_ place = a_ptr[row + 1]++;
    a_col[place] = column;
    a_val[place] = value;
}

static void set_up(void) {
    for (int point = 0; point < POINTS; point++) {
        const int i = point % WIDTH;
        const int j = point / WIDTH;
        const double target = sin(0.02 * i) > 0 && j > HEIGHT / 3 ? 1 : 0;
        h[point] = 1;
        h[POINTS + point] = COST;
        c[point] = -target;

        a_ptr[point + 1] = a_ptr[point];
        add_entry(point, point, 4 * CONDUCTIVITY);
        if (i > 0) add_entry(point, point - 1, -CONDUCTIVITY);
        if (i + 1 < WIDTH) add_entry(point, point + 1, -CONDUCTIVITY);
        if (j > 0) add_entry(point, point - WIDTH, -CONDUCTIVITY);
        if (j + 1 < HEIGHT) add_entry(point, point + WIDTH, -CONDUCTIVITY);
        add_entry(point, POINTS + point, -1);
    }
}

/* The largest entry of Ax. */
static double violation(const double *x) {
    double largest = 0;
    for (int row = 0; row < POINTS; row++) {
        double sum = 0;
        for (ipc_ k = a_ptr[row]; k < a_ptr[row + 1]; k++) sum += a_val[k] * x[a_col[k]];
        largest = fmax(largest, fabs(sum));
    }
    return largest;
}

/* Makes a trs handle for the constraints and a Hessian of this type. */
static void *open_trs(struct trs_control_type *control, const char *h_type) {
    void *data;
    ipc_ status;
    trs_initialize(&data, control, &status);
    control->new_h = 0; /* the values never change, so one factorization can serve many solves */
    control->new_m = 0;
    control->new_a = 0;
    trs_import(control, &data, &status, N, h_type, 0, NULL, NULL, NULL);
    trs_import_a(&data, &status, POINTS, "sparse_by_rows", a_ptr[POINTS], NULL, a_col, a_ptr);
    return data;
}

static double solve_by_trs(double *x) {
    struct trs_control_type control;
    struct trs_inform_type inform;
    ipc_ status;
    void *data = open_trs(&control, "diagonal");
    trs_solve_problem(&data, &status, N, RADIUS, 0, c, N, h, x, 0, NULL, POINTS, a_ptr[POINTS], a_val, NULL);
    if (status != 0) printf("trs: %s\n", trs_last_error(&data));
    trs_information(&data, &inform, &status);
    printf("trs:  objective %.8f, |Ax| %.0e, %" d_ipc_ " factorizations\n", inform.obj, violation(x),
           inform.factorizations);
    const double objective = inform.status == 0 ? inform.obj : NAN;
    trs_terminate(&data, &control, &inform);
    return objective;
}

/* Replaces v by its projection on Ax = 0. Any saddle-point solver would do. This one is trs again, since
   x'x / 2 - v'x is least at the projection. */
static void project(void **projector, double *v) {
    static double minus_v[N];
    ipc_ status;
    for (int i = 0; i < N; i++) minus_v[i] = -v[i];
    trs_solve_problem(projector, &status, N, 1e30, 0, minus_v, 0, NULL, v, 0, NULL, POINTS, a_ptr[POINTS],
                      a_val, NULL);
}

static double solve_by_gltr(double *x) {
    static double r[N];
    static double vector[N];
    struct trs_control_type projector_control;
    struct trs_inform_type projector_inform;
    void *projector = open_trs(&projector_control, "identity");

    struct gltr_control_type control;
    struct gltr_inform_type inform;
    void *data;
    ipc_ status;
    gltr_initialize(&data, &control, &status);
    control.unitm = false;
    gltr_import_control(&control, &data, &status);
    memcpy(r, c, sizeof r);
    do {
        gltr_solve_problem(&data, &status, N, RADIUS, x, r, vector);
        if (status == 2) project(&projector, vector);
        if (status == 3) {
            for (int i = 0; i < N; i++) vector[i] *= h[i];
        }
    } while (status > 0);
    if (status != 0) printf("gltr: %s\n", gltr_last_error(&data));
    gltr_information(&data, &inform, &status);
    printf("gltr: objective %.8f, |Ax| %.0e, %" d_ipc_ " steps\n", inform.obj, violation(x), inform.iter);
    const double objective = inform.status == 0 ? inform.obj : NAN;
    gltr_terminate(&data, &control, &inform);
    trs_terminate(&projector, &projector_control, &projector_inform);
    return objective;
}

int main(void) {
    static double by_trs[N];
    static double by_gltr[N];
    printf("Optimal control with %d variables and %d constraints:\n", N, POINTS);
    set_up();
    const double first = solve_by_trs(by_trs);
    const double second = solve_by_gltr(by_gltr);
    double squares = 0;
    for (int i = 0; i < N; i++) squares += pow(by_trs[i] - by_gltr[i], 2);
    const bool agree = fabs(first / second - 1) < 1e-8 && sqrt(squares) < 1e-6 * RADIUS;
    printf("The two %s: their solutions are %.0e apart.\n", agree ? "agree" : "differ", sqrt(squares));
    return agree ? 0 : 1;
}
