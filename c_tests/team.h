/* A team of processes that each run `play`: those of MPI if WITH_MPI is defined, and otherwise threads. */

#include <unistd.h>

#include "check.h"

enum { LARGEST_TEAM = 8, PATIENCE = 600 };

static int team_size;
static _Thread_local int rank;
/* The library's sums so far, and the one that is to fail. */
static _Thread_local long sums, failing_sum = -1;

static void play(void);

#ifdef WITH_MPI
#include "galahad_mpi.h"

#define ATTACH(package, data, status) package##_distribute_mpi(data, status, MPI_COMM_WORLD)

int MPI_Allreduce(const void *terms, void *totals, int count, MPI_Datatype type, MPI_Op add, MPI_Comm comm) {
    return sums++ == failing_sum ? MPI_ERR_OTHER : PMPI_Allreduce(terms, totals, count, type, add, comm);
}

/* Each member has filled its part of `whole`, and the rest is zero. All get the whole. */
static void merge(void *whole, size_t bytes) {
    static MPI_Comm own = MPI_COMM_NULL;
    if (own == MPI_COMM_NULL) MPI_Comm_dup(MPI_COMM_WORLD, &own);
    PMPI_Allreduce(MPI_IN_PLACE, whole, (int)bytes, MPI_BYTE, MPI_BOR, own);
}

int main(int count, char **arguments) {
    alarm(PATIENCE);
    MPI_Init(&count, &arguments);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &team_size);
    CHECK(team_size <= LARGEST_TEAM);
    play();
    return MPI_Finalize();
}
#else
#include <pthread.h>

/* Where the threads meet. The library and the test each have their own, so a thread that is out of step
 * hangs. */
static struct table {
    pthread_barrier_t barrier;
    const void *offers[LARGEST_TEAM];
    size_t sizes[LARGEST_TEAM];
} for_library, for_test;

#define ATTACH(package, data, status) package##_distribute(data, status, rank, add, &for_library)

static void offer(struct table *table, const void *values, size_t size) {
    table->offers[rank] = values;
    table->sizes[rank] = size;
    pthread_barrier_wait(&table->barrier);
    for (int other = 0; other < team_size; other++) EQUAL(table->sizes[other], size);
}

static int add(void *context, rpc_ *values, ipc_ count) {
    struct table *table = context;
    rpc_ totals[count];
    if (sums++ == failing_sum) return 1;
    offer(table, values, sizeof totals);
    for (ipc_ i = 0; i < count; i++) {
        totals[i] = 0;
        for (int other = 0; other < team_size; other++) totals[i] += ((const rpc_ *)table->offers[other])[i];
    }
    pthread_barrier_wait(&table->barrier);
    memcpy(values, totals, sizeof totals);
    return 0;
}

static void merge(void *whole, size_t bytes) {
    unsigned char merged[bytes];
    memset(merged, 0, bytes);
    offer(&for_test, whole, bytes);
    for (int other = 0; other < team_size; other++)
        for (size_t i = 0; i < bytes; i++) merged[i] |= ((const unsigned char *)for_test.offers[other])[i];
    pthread_barrier_wait(&for_test.barrier);
    memcpy(whole, merged, bytes);
}

static void *member(void *number) {
    rank = (int)(intptr_t)number;
    play();
    return NULL;
}

int main(void) {
    pthread_t threads[LARGEST_TEAM];
    alarm(PATIENCE);
    for (team_size = 1; team_size <= 3; team_size += 2) {
        pthread_barrier_init(&for_library.barrier, NULL, team_size);
        pthread_barrier_init(&for_test.barrier, NULL, team_size);
        for (intptr_t k = 0; k < team_size; k++) CHECK(!pthread_create(&threads[k], NULL, member, (void *)k));
        for (int k = 0; k < team_size; k++) pthread_join(threads[k], NULL);
    }
}
#endif

static void check_same_everywhere(const void *value, size_t bytes) {
    unsigned char first[bytes];
    memset(first, 0, bytes);
    if (rank == 0) memcpy(first, value, bytes);
    merge(first, bytes);
    CHECK(!memcmp(first, value, bytes));
}
