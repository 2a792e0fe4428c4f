/* Whichever allocation fails, a solve gives 0 or -1, and the handle lives on. POSIX only, with glibc. */

#include "check.h"
#include "galahad_trs.h"

void *__libc_malloc(size_t);
void *__libc_calloc(size_t, size_t);
void *__libc_realloc(void *, size_t);

/* The allocations that succeed before one fails. */
static _Atomic long countdown = -1;

void *malloc(size_t size) {
    return countdown-- == 0 ? NULL : __libc_malloc(size);
}

void *calloc(size_t count, size_t size) {
    return countdown-- == 0 ? NULL : __libc_calloc(count, size);
}

void *realloc(void *old, size_t size) {
    return countdown-- == 0 ? NULL : __libc_realloc(old, size);
}

enum { N = 100 };

static rpc_ h[N * (N + 1) / 2];
static rpc_ c[N];

static ipc_ attempt(void **data, struct trs_control_type *control) {
    ipc_ status;
    rpc_ x[N];
    trs_import(control, data, &status, N, "dense", 0, NULL, NULL, NULL);
    if (status == 0) trs_solve_problem(data, &status, N, 100, 0, c, 0, h, x, 0, NULL, 0, 0, NULL, NULL);
    return status;
}

int main(void) {
    uint64_t seed = 1;
    int refused = 0;
    for (int k = 0; k < COUNT(h); k++) h[k] = (rpc_)(uniform(&seed) - 0.5);
    for (int i = 0; i < N; i++) c[i] = (rpc_)(uniform(&seed) - 0.5);
    for (long allowed = 0;; allowed++) {
        struct trs_control_type control;
        struct trs_inform_type inform;
        void *data;
        ipc_ status;
        trs_initialize(&data, &control, &status);
        countdown = allowed;
        status = attempt(&data, &control);
        const bool has_failed = countdown < 0;
        countdown = -1;
        CHECK(status == 0 || (status == -1 && has_failed));
        if (status != 0) EQUAL(attempt(&data, &control), 0);
        refused += status != 0;
        trs_terminate(&data, &control, &inform);
        if (!has_failed) break;
    }
    CHECK(refused > 10);
}
