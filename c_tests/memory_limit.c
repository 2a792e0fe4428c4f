/* Under any limit on the address space a solve gives 0 or -1, never an abort, and the handle lives on. POSIX
 * only. */

#define _POSIX_C_SOURCE 200809L
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "direct.h"

enum { SIDE = 24, N = SIDE * SIDE * SIDE };

static ipc_ row[4 * N], col[4 * N], entries;
static rpc_ h[4 * N], c[N], x[N];

static ipc_ attempt(struct direct *d) {
    ipc_ status = import(d, "coordinate", entries, row, col, NULL), ignored;
    if (status == 0)
        trs_solve_problem(&d->data, &status, N, 1000, 0, c, entries, h, x, 0, NULL, 0, 0, NULL, NULL);
    trs_information(&d->data, &d->inform, &ignored);
    return status;
}

/* Exits with 2 if the solve ran out of memory, and with 0 if it did not. */
static void solve_within(long spare_bytes) {
    struct direct *d = begin(N, h, c);
    struct rlimit before, limit;
    CHECK(!getrlimit(RLIMIT_AS, &before));
    limit = before;
    limit.rlim_cur = atol(contents("/proc/self/statm")) * sysconf(_SC_PAGESIZE) + spare_bytes;
    CHECK(!setrlimit(RLIMIT_AS, &limit));
    const ipc_ status = attempt(d);
    CHECK(status == 0 || (status == -1 && d->inform.alloc_status != 0 && d->inform.bad_alloc[0] != ' '));
    CHECK(!setrlimit(RLIMIT_AS, &before));
    if (status != 0) EQUAL(attempt(d), 0);
    _exit(status == 0 ? 0 : 2);
}

int main(void) {
    int outcome, refused = 0;
    uint64_t seed = 1;
    for (ipc_ i = 0; i < N; i++) {
        c[i] = (rpc_)(uniform(&seed) - 0.5);
        row[entries] = col[entries] = i;
        h[entries++] = 5;
        for (ipc_ stride = 1; stride < N; stride *= SIDE)
            if (i / stride % SIDE) {
                row[entries] = i;
                col[entries] = i - stride;
                h[entries++] = -1;
            }
    }
    for (long spare = 1 << 18;; spare += spare / 3) {
        if (fork() == 0) solve_within(spare);
        CHECK(wait(&outcome) > 0 && WIFEXITED(outcome) && WEXITSTATUS(outcome) != 1);
        if (WEXITSTATUS(outcome) == 0) break;
        refused++;
    }
    CHECK(refused > 5);
}
