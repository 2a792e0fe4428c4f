/* The threads of a large factorization change no bit, and none outlives the call. POSIX only, with glibc. */

#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <sched.h>

#include "check.h"
#include "galahad_dps.h"
#include "galahad_trs.h"

enum { SIDE = 30, N = SIDE * SIDE * SIDE };

static ipc_ row[4 * N], col[4 * N], entries;
static rpc_ h[4 * N], c[N];
static int started, joined;
static bool refusing;

int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*work)(void *),
                   void *argument) {
    if (refusing) return EAGAIN;
    started++;
    return ((__typeof__(&pthread_create))dlsym(RTLD_NEXT, "pthread_create"))(thread, attributes, work,
                                                                             argument);
}

int pthread_join(pthread_t thread, void **result) {
    joined++;
    return ((__typeof__(&pthread_join))dlsym(RTLD_NEXT, "pthread_join"))(thread, result);
}

/* A definite factorization and a pivoted one, of the first n variables. Returns how many threads they
 * started. */
static int solve(ipc_ threads, ipc_ n, rpc_ x[2][N]) {
    struct trs_control_type trs;
    struct dps_control_type dps;
    void *data;
    ipc_ status;
    ipc_ count = 0;
    while (count < entries && row[count] < n) count++;
    started = joined = 0;

    trs_initialize(&data, &trs, &status);
    trs_set_threads(&data, &status, -1);
    EQUAL(status, -3);
    trs_set_threads(&data, &status, threads);
    trs_import(&trs, &data, &status, n, "coordinate", count, row, col, NULL);
    trs_solve_problem(&data, &status, n, 1000, 0, c, count, h, x[0], 0, NULL, 0, 0, NULL, NULL);
    EQUAL(status, 0);
    trs_terminate(&data, &trs, NULL);
    const int definite = started;

    dps_initialize(&data, &dps, &status);
    dps_set_threads(&data, &status, threads);
    dps_import(&dps, &data, &status, n, "coordinate", count, row, col, NULL);
    dps_solve_tr_problem(&data, &status, n, count, h, c, 0, 1, x[1]);
    EQUAL(status, 0);
    dps_terminate(&data, &dps, NULL);
    CHECK(joined == started && (definite > 0) == (started > definite));
    return started;
}

int main(void) {
    static rpc_ alone[2][N], shared[2][N];
    uint64_t seed = 1;
    for (ipc_ i = 0; i < N; i++) {
        c[i] = (rpc_)(uniform(&seed) - 0.5);
        row[entries] = col[entries] = i;
        h[entries++] = 5;
        for (ipc_ stride = 1; stride < N; stride *= SIDE) {
            if (i / stride % SIDE == 0) continue;
            row[entries] = i;
            col[entries] = i - stride;
            h[entries++] = -1;
        }
    }
    EQUAL(solve(4, 2000, shared), 0);
    EQUAL(solve(1, N, alone), 0);
    CHECK(solve(2, N, shared) > 0 && !memcmp(alone, shared, sizeof alone));
    CHECK(solve(5, N, shared) > 0 && !memcmp(alone, shared, sizeof alone));
    refusing = true;
    CHECK(solve(3, N, shared) == 0 && !memcmp(alone, shared, sizeof alone));
    refusing = false;

    cpu_set_t allowed;
    CHECK(!sched_getaffinity(0, sizeof allowed, &allowed) && !unsetenv("OMP_NUM_THREADS"));
    EQUAL(solve(0, N, shared) > 0, CPU_COUNT(&allowed) > 1);
    setenv("OMP_NUM_THREADS", "1", true);
    EQUAL(solve(0, N, shared), 0);
    unsetenv("OMP_NUM_THREADS");
    CPU_ZERO(&allowed);
    CPU_SET(sched_getcpu(), &allowed);
    CHECK(!sched_setaffinity(0, sizeof allowed, &allowed));
    EQUAL(solve(0, N, shared), 0);
}
