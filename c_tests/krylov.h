/* A caller of gltr or, if REGULARISED is defined, of glrt, with a tridiagonal H and a diagonal M. */

#ifndef KRYLOV_H
#define KRYLOV_H

#include "check.h"

#ifdef REGULARISED
#include "galahad_glrt.h"
#define PACKAGE(name) glrt_##name
#define NAME "glrt"
#define LIMIT(power, size) power, size
#define NORM xpo_norm
enum { RESTART = 6, RESET = 4 };
#else
#include "galahad_gltr.h"
#define PACKAGE(name) gltr_##name
#define NAME "gltr"
#define LIMIT(power, size) size
#define NORM mnormx
enum { RESTART = 4, RESET = 5 };
#endif

enum { MOST = 400 };

struct krylov {
    void *data;
    struct PACKAGE(control_type) control;
    struct PACKAGE(inform_type) inform;
    ipc_ n;
    rpc_ power, off, h[MOST], m[MOST], c[MOST], x[MOST], r[MOST], vector[MOST];
    int products;
};

/* H = diag(h), or tridiag(1, 2, 1) if h is NULL; c is all ones if NULL. The handle and the solver's
   arrays are left as malloc gives them, as real callers leave them. */
static inline struct krylov *begin(ipc_ n, const rpc_ *h, const rpc_ *c) {
    struct krylov *k = malloc(sizeof *k);
    ipc_ status;
    PACKAGE(initialize)(&k->data, &k->control, &status);
    EQUAL(status, 0);
    k->n = n;
    k->power = 3;
    k->off = h ? 0 : 1;
    for (ipc_ i = 0; i < n; i++) {
        k->h[i] = h ? h[i] : 2;
        k->m[i] = 1;
        k->c[i] = c ? c[i] : 1;
    }
    return k;
}

static inline void end(struct krylov *k) {
    PACKAGE(terminate)(&k->data, &k->control, &k->inform);
    CHECK(k->data == NULL);
    free(k);
}

static inline void use_norm(struct krylov *k, rpc_ m) {
    k->control.unitm = false;
    for (ipc_ i = 0; i < k->n; i++) k->m[i] = m;
}

/* The wider of rpc_ and double. */
typedef __typeof__((rpc_)0 + 0.0) wide;

static inline wide h_times(const struct krylov *k, const rpc_ *v, ipc_ i) {
    return (wide)k->h[i] * v[i] + (wide)k->off * ((i > 0 ? v[i - 1] : 0.0) + (i + 1 < k->n ? v[i + 1] : 0.0));
}

/* One call, and the answer to its request. */
static inline ipc_ step(struct krylov *k, ipc_ status, rpc_ size) {
    rpc_ product[MOST];
    PACKAGE(solve_problem)(&k->data, &status, k->n, LIMIT(k->power, size), k->x, k->r, k->vector);
    for (ipc_ i = 0; i < k->n; i++) {
        if (status == 2) CHECK(!memcmp(&k->vector[i], &k->r[i], sizeof(rpc_)));
        if (status == 2) k->vector[i] /= k->m[i];
        if (status == 3) product[i] = (rpc_)h_times(k, k->vector, i);
        if (status == RESET) k->r[i] = k->c[i];
    }
    if (status == 3) {
        memcpy(k->vector, product, k->n * sizeof *product);
        k->products++;
    }
    return status;
}

/* Solves with the controls that the handle has. */
static inline ipc_ run(struct krylov *k, ipc_ status, rpc_ size) {
    ipc_ ignored;
    for (ipc_ i = 0; i < k->n; i++) k->r[i] = k->c[i];
    k->products = 0;
    do status = step(k, status, size);
    while (status > 0);
    PACKAGE(information)(&k->data, &k->inform, &ignored);
    EQUAL(k->inform.status, status);
    return status;
}

static inline ipc_ enter(struct krylov *k, ipc_ entry, rpc_ size) {
    ipc_ status;
    PACKAGE(import_control)(&k->control, &k->data, &status);
    EQUAL(status, 1);
    return run(k, entry, size);
}

static inline ipc_ solve(struct krylov *k, rpc_ size) {
    return enter(k, 1, size);
}

/* The 2-norm of (H + lambda M) x + c. */
static inline double residual(const struct krylov *k) {
    double sum = 0;
    for (ipc_ i = 0; i < k->n; i++)
        sum += pow(h_times(k, k->x, i) + (double)k->inform.multiplier * k->m[i] * k->x[i] + k->c[i], 2);
    return sqrt(sum);
}

/* Checks that r and inform describe x. */
static inline void check_description(const struct krylov *k) {
    double objective = k->control.f_0, squares = 0;
    for (ipc_ i = 0; i < k->n; i++) {
        NEAR(k->r[i], h_times(k, k->x, i) + k->c[i], TIGHT);
        objective += k->x[i] * (h_times(k, k->x, i) / 2 + k->c[i]);
        squares += k->x[i] * k->m[i] * k->x[i];
    }
    NEAR(k->inform.obj, objective, TIGHT);
    NEAR(k->inform.NORM, sqrt(squares), TIGHT);
}

static inline void check_solution(const struct krylov *k) {
    check_description(k);
    NEAR(residual(k), 0, TIGHT * sqrt((double)k->n));
}

#endif
