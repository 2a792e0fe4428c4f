/* The seven-point Laplacian on a cube, less a shift. Each MPI process holds a slab of whole planes. */

#include <math.h>
#include <mpi.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

struct slab {
    /* The side of the cube, the points of a plane, and the planes and points here. */
    int side, area, planes, n;
    /* The place of the first point in the whole cube. */
    int64_t first;
    /* The neighbouring processes, or MPI_PROC_NULL at a face of the cube. */
    int below, above;
    double shift;
    /* Five planes: those of the two neighbours, two for a product in place, and one of zeros. */
    double *spare;
};

/* There must be no more processes than planes. */
static inline struct slab slab_make(int side, double shift) {
    int rank, size;
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &size);
    const int area = side * side, bottom = side * rank / size, planes = side * (rank + 1) / size - bottom;
    return (struct slab){.side = side,
                         .area = area,
                         .planes = planes,
                         .n = planes * area,
                         .first = (int64_t)bottom * area,
                         .below = rank > 0 ? rank - 1 : MPI_PROC_NULL,
                         .above = rank + 1 < size ? rank + 1 : MPI_PROC_NULL,
                         .shift = shift,
                         .spare = calloc(5 * (size_t)area, sizeof(double))};
}

static inline void slab_multiply_plane(const struct slab *slab, const double *below, const double *plane,
                                       const double *above, double *restrict out) {
    const int side = slab->side, last = side - 1;
    const double diagonal = 6 - slab->shift, *zeros = slab->spare + 4 * slab->area;
    for (int start = 0; start < slab->area; start += side) {
        const double *row = plane + start;
        const double *before = start > 0 ? row - side : zeros;
        const double *after = start + side < slab->area ? row + side : zeros;
#define ACROSS(i) (diagonal * row[i] - before[i] - after[i] - below[start + i] - above[start + i])
        out[start] = ACROSS(0) - row[1];
        for (int i = 1; i < last; i++) out[start + i] = ACROSS(i) - row[i - 1] - row[i + 1];
        out[start + last] = ACROSS(last) - row[last - 1];
#undef ACROSS
    }
}

/* out = H v, after an exchange of the outermost planes. The two may be the same array. */
static inline void slab_multiply(const struct slab *slab, const double *v, double *out) {
    const int area = slab->area;
    double *from_below = slab->spare, *from_above = slab->spare + area;
    MPI_Sendrecv(v, area, MPI_DOUBLE, slab->below, 0, from_above, area, MPI_DOUBLE, slab->above, 0,
                 MPI_COMM_WORLD, MPI_STATUS_IGNORE);
    MPI_Sendrecv(v + slab->n - area, area, MPI_DOUBLE, slab->above, 1, from_below, area, MPI_DOUBLE,
                 slab->below, 1, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
    const double *below = from_below;
    for (int k = 0; k < slab->planes; k++) {
        const double *plane = v + k * area, *above = k + 1 < slab->planes ? plane + area : from_above;
        if (out == v) plane = memcpy(slab->spare + (2 + k % 2) * area, plane, area * sizeof *v);
        slab_multiply_plane(slab, below, plane, above, out + k * area);
        below = plane;
    }
}

/* Noise of about unit length, which does not depend on how the cube is cut. */
static inline void slab_gradient(const struct slab *slab, double *c) {
    const double size = sqrt(12.0 / slab->side / slab->area);
    for (int i = 0; i < slab->n; i++) {
        uint64_t bits = (uint64_t)(slab->first + i + 1) * 0x9e3779b97f4a7c15u;
        bits = (bits ^ bits >> 31) * 0xbf58476d1ce4e5b9u;
        c[i] = size * ((double)(bits >> 11) / 9007199254740992.0 - 0.5);
    }
}

/* The length of H x + multiplier x + c. It overwrites `work`. */
static inline double slab_residual(const struct slab *slab, const double *x, double multiplier,
                                   const double *c, double *work) {
    double squares = 0;
    slab_multiply(slab, x, work);
    for (int i = 0; i < slab->n; i++) squares += pow(work[i] + multiplier * x[i] + c[i], 2);
    MPI_Allreduce(MPI_IN_PLACE, &squares, 1, MPI_DOUBLE, MPI_SUM, MPI_COMM_WORLD);
    return sqrt(squares);
}
