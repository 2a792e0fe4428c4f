/* Seeded values for sequences of calls, some of them wild. */

#define _POSIX_C_SOURCE 200809L
#ifdef _WIN32
#define alarm(seconds)
#else
#include <unistd.h>
#endif

#include "check.h"

static uint64_t seed = 1;
/* How often a value is a wild one. It changes from one sequence to the next. */
static double wildness;
static long solved;

static ipc_ below(ipc_ count) {
    return (ipc_)(uniform(&seed) * count);
}
static bool wild(void) {
    return uniform(&seed) < wildness;
}
static ipc_ integer(ipc_ count) {
    return wild() ? INTS(-1, 0, -2000000000, 2000000000, count)[below(5)] : below(count);
}

static rpc_ real(void) {
    if (wild())
        return REALS(0, 0, 0, NAN, INFINITY, LARGEST, -LARGEST, 1 / LARGEST, EPSILON, 1e30f,
                     -1e-30f)[below(11)];
    return below(4) ? (rpc_)(4 * uniform(&seed) - 2) : (rpc_)(below(5) - 2);
}

static void fill(rpc_ *values, ipc_ count) {
    const double before = wildness;
    wildness *= below(3) ? 0 : 1.0 / (1 + count / 8);
    for (ipc_ i = 0; i < count; i++) values[i] = real();
    wildness = before;
}

static void check_status(ipc_ status, const char *message) {
    CHECK(status != -99);
    CHECK(status >= 0 || *message);
}

static void check_outcome(ipc_ status, const char *message, const rpc_ *x, ipc_ n) {
    check_status(status, message);
    for (ipc_ i = 0; i < n && status == 0; i++) CHECK(isfinite(x[i]));
    solved += status == 0;
}

enum { LARGE = 200, ROOM = LARGE * (LARGE + 3) };

static ipc_ row[3 * LARGE], col[3 * LARGE], ptr[LARGE + 1];

/* Fills those three for a matrix of this size, and returns a storage scheme. */
static const char *random_pattern(ipc_ rows, ipc_ n, bool one_based) {
    static const char *types[] = {"coordinate", "coordinate", "sparse_by_rows",  "dense",
                                  "diagonal",   "identity",   "scaled_identity", "zero"};
    const char *type = types[below(COUNT(types))];
    for (ipc_ k = 0; k < 3 * n; k++) {
        row[k] = below(rows) + one_based;
        col[k] = below(n) + one_based;
    }
    for (ipc_ i = 0; i <= rows; i++) ptr[i] = i ? ptr[i - 1] + below(2) : one_based;
    if (wild()) {
        col[0] = integer(n);
        ptr[below(rows + 1)] = below(n) - 1;
    }
    return type;
}

/* Runs seeded sequences, as many as the first argument says. */
static int run_sequences(int count, char **arguments, void (*first)(void), void (*second)(void)) {
    const int sequences = count > 1 ? atoi(arguments[1]) : 400;
    for (int k = 0; k < sequences; k++) {
        alarm(120); /* a hang is a failure */
        wildness = REALS(0, 0.05f, 0.3f)[k % 3];
        first();
        second();
    }
    CHECK(solved > 3 * sequences);
    return 0;
}
