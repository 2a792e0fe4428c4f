/* One small problem in every storage scheme, with and without M and A, and one large one. Indices count
   from 0 and from 1. */

#include "direct.h"

/* The first index. */
static ipc_ base;

static void solve_in_scheme(int scheme, bool with_m, bool with_a) {
    const char *types[] = {"coordinate", "sparse_by_rows", "dense", "diagonal"};
    const ipc_ B = base, h_row[] = {B, B + 1, B + 2, B + 2}, h_col[] = {B, B + 1, B + 2, B},
               h_ptr[] = {B, B + 1, B + 2, B + 4};
    const ipc_ each[] = {B, B + 1, B + 2, B + 3}, a_row[] = {B, B, B}, a_ptr[] = {B, B + 3};
    const rpc_ h[] = {1, 2, 3, 4}, m[] = {1, 2, 1}, a[] = {1, 1, 1}, c[] = {0, 2, 0};
    const rpc_ h_dense[] = {1, 0, 2, scheme == 3 ? 0 : 4, 0, 3}, m_dense[] = {1, 0, 2, 0, 0, 1};
    struct direct *d = begin(3, scheme == 2 ? h_dense : h, c);
    ipc_ status;
    d->control.f_indexing = base;
    d->f = 0.96f;
    EQUAL(import(d, types[scheme], 4, h_row, h_col, h_ptr), 0);
    if (with_m) {
        d->m = scheme == 2 ? m_dense : m;
        PACKAGE(import_m)(&d->data, &status, 3, types[scheme], 3, each, each, each);
        EQUAL(status, 0);
    }
    if (with_a) {
        d->a = a;
        PACKAGE(import_a)(&d->data, &status, 1, types[scheme % 3], 3, a_row, each, a_ptr);
        EQUAL(status, 0);
    }
    EQUAL(run(d, 1), 0);
    printf("%-15s M %d A %d: objective %.4f\n", types[scheme], with_m, with_a, (double)d->inform.obj);
    check_conditions(d, h_dense, with_m ? m : NULL, with_a, a);
    if (scheme < 3 && !with_a) { /* the hard case: the leftmost eigenvalue is 2 - sqrt(17) */
        NEAR(d->inform.multiplier, sqrt(17) - 2, TIGHT);
        CHECK(d->inform.hard_case);
    }
#ifdef REGULARISED
    NEAR(d->inform.multiplier, d->inform.x_norm, TIGHT);
#else
    NEAR(d->inform.multiplier * (d->inform.x_norm - 1), 0, TIGHT);
#endif
    end(d);
}

/* H = tridiag(1, -2, 1) with n = 10,000, M = 2I, f = 1, c all ones and radius 10. The weight gives the same
 * x. */
static void solve_large(void) {
    enum { N = 10000 };
    static ipc_ row[2 * N], col[2 * N];
    static rpc_ h[2 * N], c[N], x[N];
    for (ipc_ k = 0; k < 2 * N; k++) {
        row[k] = base + (k + 1) / 2;
        col[k] = base + k / 2;
        h[k] = k % 2 ? 1 : -2;
        c[k / 2] = 1;
    }
    struct direct *d = begin(N, h, c);
    ipc_ status;
    d->control.f_indexing = base;
    EQUAL(import(d, "coordinate", 2 * N - 1, row, col, NULL), 0);
    EQUAL(use_norm(d, "scaled_identity", NULL), 0);
#ifdef REGULARISED
    rqs_solve_problem(&d->data, &status, N, 3, 0.70712f, 1, c, 2 * N - 1, h, x, 1, REALS(2), 0, 0, NULL,
                      NULL);
#else
    trs_solve_problem(&d->data, &status, N, 10, 1, c, 2 * N - 1, h, x, 1, REALS(2), 0, 0, NULL, NULL);
#endif
    EQUAL(status, 0);
    PACKAGE(information)(&d->data, &d->inform, &status);
    printf("n = %d: objective %.2f, multiplier %.4f\n", N, (double)d->inform.obj,
           (double)d->inform.multiplier);
    NEAR(d->inform.obj, -706.11, PRINTED);
    NEAR(d->inform.multiplier, 7.0712, PRINTED);
    end(d);
}

int main(void) {
    for (base = 0; base < 2; base++) {
        for (int k = 0; k < 16; k++) solve_in_scheme(k % 4, k & 4, k & 8);
        solve_large();
    }
}
