/* A caller of trs or, if REGULARISED is defined, of rqs. */

#ifndef DIRECT_H
#define DIRECT_H

#include "check.h"

#ifdef REGULARISED
#include "galahad_rqs.h"
#define PACKAGE(name) rqs_##name
#define NAME "rqs"
#define LIMIT(power, size) power, size
#else
#include "galahad_trs.h"
#define PACKAGE(name) trs_##name
#define NAME "trs"
#define LIMIT(power, size) size
#endif

enum { MOST = 400 };

struct direct {
    void *data;
    struct PACKAGE(control_type) control;
    struct PACKAGE(inform_type) inform;
    ipc_ n;
    const rpc_ *h, *m, *a, *c;
    rpc_ power, f, x[MOST], y[MOST], line[2 * MOST], wave[MOST];
};

/* The handle, x and y are left as malloc gives them, as real callers leave them. */
static inline struct direct *begin(ipc_ n, const rpc_ *h, const rpc_ *c) {
    struct direct *d = malloc(sizeof *d);
    ipc_ status;
    PACKAGE(initialize)(&d->data, &d->control, &status);
    EQUAL(status, 0);
    d->n = n;
    d->h = h;
    d->c = c;
    d->m = d->a = NULL;
    d->power = 3;
    d->f = 0;
    return d;
}

static inline void end(struct direct *d) {
    PACKAGE(terminate)(&d->data, &d->control, &d->inform);
    CHECK(d->data == NULL);
    free(d);
}

static inline ipc_ import(struct direct *d, const char *type, ipc_ ne, const ipc_ *row, const ipc_ *col,
                          const ipc_ *ptr) {
    ipc_ status;
    PACKAGE(import)(&d->control, &d->data, &status, d->n, type, ne, row, col, ptr);
    return status;
}

static inline struct direct *begin_as(const char *type, ipc_ n, const rpc_ *h, const rpc_ *c) {
    struct direct *d = begin(n, h, c);
    EQUAL(import(d, type, 0, NULL, NULL, NULL), 0);
    return d;
}

/* H = tridiag(-1, diagonal, -1), too large for the small dense engine. */
static inline struct direct *begin_line(rpc_ diagonal) {
    ipc_ row[2 * MOST], col[2 * MOST];
    struct direct *d = begin(MOST, NULL, NULL);
    for (ipc_ k = 0; k < 2 * MOST - 1; k++) {
        row[k] = (k + 1) / 2;
        col[k] = k / 2;
        d->line[k] = k % 2 ? -1 : diagonal;
    }
    for (ipc_ i = 0; i < MOST; i++) d->wave[i] = (rpc_)(sin(i * i + 1.0) / 10);
    d->h = d->line;
    d->c = d->wave;
    EQUAL(import(d, "coordinate", 2 * MOST - 1, row, col, NULL), 0);
    return d;
}

static inline ipc_ use_norm(struct direct *d, const char *type, const rpc_ *m) {
    ipc_ status;
    d->m = m;
    PACKAGE(import_m)(&d->data, &status, d->n, type, 0, NULL, NULL, NULL);
    return status;
}

static inline ipc_ use_constraints(struct direct *d, ipc_ rows, const rpc_ *a) {
    ipc_ status;
    d->a = a;
    PACKAGE(import_a)(&d->data, &status, rows, "dense", 0, NULL, NULL, NULL);
    return status;
}

/* Solves with the controls that the handle has. The counts of values are wrong on purpose. */
static inline ipc_ run(struct direct *d, rpc_ size) {
    ipc_ status, ignored;
    PACKAGE(solve_problem)
    (&d->data, &status, d->n, LIMIT(d->power, size), d->f, d->c, -1, d->h, d->x, -1, d->m, -1, -1, d->a,
     d->y);
    PACKAGE(information)(&d->data, &d->inform, &ignored);
    EQUAL(d->inform.status, status);
    return status;
}

static inline ipc_ solve(struct direct *d, rpc_ size) {
    ipc_ status;
    PACKAGE(reset_control)(&d->control, &d->data, &status);
    EQUAL(status, 0);
    return run(d, size);
}

#define CHECK_X(d, ...)                                                                                      \
    do {                                                                                                     \
        const rpc_ expected_[] = {__VA_ARGS__};                                                              \
        for (int i_ = 0; i_ < COUNT(expected_); i_++) NEAR((d)->x[i_], expected_[i_], PRINTED);              \
    } while (0)

/* Checks (H + lambda M) x + c + A'y = 0 and Ax = 0, for a dense H, a diagonal M and a dense A. */
static inline void check_conditions(const struct direct *d, const rpc_ *h, const rpc_ *m, ipc_ rows,
                                    const rpc_ *a) {
    double objective = d->f, squares = 0;
    for (ipc_ i = 0; i < d->n; i++) {
        double h_x = 0, m_x = (m ? m[i] : 1) * d->x[i], a_y = 0;
        for (ipc_ j = 0; j < d->n; j++) h_x += h[i > j ? i * (i + 1) / 2 + j : j * (j + 1) / 2 + i] * d->x[j];
        for (ipc_ k = 0; k < rows; k++) a_y += a[k * d->n + i] * d->y[k];
        NEAR(h_x + d->inform.multiplier * m_x + d->c[i] + a_y, 0, TIGHT);
        objective += d->x[i] * (h_x / 2 + d->c[i]);
        squares += d->x[i] * m_x;
    }
    for (ipc_ k = 0; k < rows; k++) {
        double sum = 0;
        for (ipc_ j = 0; j < d->n; j++) sum += a[k * d->n + j] * d->x[j];
        NEAR(sum, 0, TIGHT);
    }
    NEAR(d->inform.obj, objective, TIGHT);
    NEAR(d->inform.x_norm, sqrt(squares), TIGHT);
}

#endif
