/* Handles share nothing: eight threads, and a forked child, get the very bits that one thread gets.
   POSIX only. */

#define _POSIX_C_SOURCE 200809L
#include <pthread.h>
#include <sys/wait.h>
#include <unistd.h>

#include "check.h"
#include "galahad_gltr.h"
#include "galahad_trs.h"

enum { SIDE = 12, N = SIDE * SIDE * SIDE, THREADS = 8 };

struct result {
    rpc_ direct[N], krylov[N];
};

static ipc_ row[4 * N], col[4 * N], entries;
static rpc_ h[4 * N], c[N];

static void *work(void *argument) {
    struct result *result = argument;
    struct trs_control_type trs;
    struct gltr_control_type gltr;
    rpc_ r[N], vector[N], product[N];
    void *data;
    ipc_ status;

    trs_initialize(&data, &trs, &status);
    trs_import(&trs, &data, &status, N, "coordinate", entries, row, col, NULL);
    trs_solve_problem(&data, &status, N, 1000, 0, c, entries, h, result->direct, 0, NULL, 0, 0, NULL, NULL);
    EQUAL(status, 0);
    trs_terminate(&data, &trs, NULL);

    gltr_initialize(&data, &gltr, &status);
    gltr_require_global(&data, &status, true);
    gltr_import_control(&gltr, &data, &status);
    memcpy(r, c, sizeof r);
    while (true) {
        gltr_solve_problem(&data, &status, N, 1000, result->krylov, r, vector);
        if (status != 3) break;
        memset(product, 0, sizeof product);
        for (ipc_ k = 0; k < entries; k++) {
            product[row[k]] += h[k] * vector[col[k]];
            if (row[k] != col[k]) product[col[k]] += h[k] * vector[row[k]];
        }
        memcpy(vector, product, sizeof vector);
    }
    EQUAL(status, 0);
    gltr_terminate(&data, &gltr, NULL);
    return NULL;
}

int main(void) {
    static struct result alone, together[THREADS];
    pthread_t threads[THREADS];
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
    work(&alone);
    for (int t = 0; t < THREADS; t++) CHECK(!pthread_create(&threads[t], NULL, work, &together[t]));
    for (int t = 0; t < THREADS; t++)
        CHECK(!pthread_join(threads[t], NULL) && !memcmp(&alone, &together[t], sizeof alone));

    int outcome;
    if (fork() == 0) {
        work(together);
        _exit(memcmp(&alone, together, sizeof alone) != 0);
    }
    CHECK(wait(&outcome) > 0 && outcome == 0);
    /* The harness compares this between two runs. */
    for (int i = 0; i < N; i += 97) printf("%a %a\n", alone.direct[i], alone.krylov[i]);
}
