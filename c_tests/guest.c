/* The library as a guest in a host that has habits of its own. POSIX only. */

#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <fenv.h>
#include <pthread.h>
#include <signal.h>
#include <unistd.h>

#include "check.h"
#include "galahad_gltr.h"
#include "galahad_rqs.h"

enum { N = 200 };

static rpc_ dense[N * (N + 1) / 2];
static rpc_ zeros[N * (N + 1) / 2];
static rpc_ gradient[N];

/* The floating-point controls that <fenv.h> cannot reach. */
#if defined(__x86_64__)
#include <xmmintrin.h>
#define READ_CONTROLS() _mm_getcsr()
#define FLUSH_TO_ZERO() _mm_setcsr(_mm_getcsr() | 0x8040)
#elif defined(__aarch64__)
#define READ_CONTROLS() __builtin_aarch64_get_fpcr()
#define FLUSH_TO_ZERO() __builtin_aarch64_set_fpcr(READ_CONTROLS() | 1 << 24)
#else
#define READ_CONTROLS() 0
#define FLUSH_TO_ZERO()
#endif

#define KEEPS_ENVIRONMENT(call)                                                                              \
    do {                                                                                                     \
        feclearexcept(FE_ALL_EXCEPT);                                                                        \
        const long before[] = {READ_CONTROLS(), fegetround(), fegetexcept(), 0};                             \
        call;                                                                                                \
        const long after[] = {READ_CONTROLS(), fegetround(), fegetexcept(), fetestexcept(FE_ALL_EXCEPT)};    \
        CHECK(!memcmp(before, after, sizeof after));                                                         \
    } while (0)

static rpc_ by_factorization(ipc_ n, const rpc_ *h, const rpc_ *c, ipc_ print_level) {
    struct rqs_control_type control;
    struct rqs_inform_type inform;
    void *data;
    ipc_ status;
    rpc_ x[N];
    KEEPS_ENVIRONMENT(rqs_initialize(&data, &control, &status));
    control.print_level = print_level;
    KEEPS_ENVIRONMENT(rqs_import(&control, &data, &status, n, "dense", 0, NULL, NULL, NULL));
    KEEPS_ENVIRONMENT(rqs_solve_problem(&data, &status, n, 3, -1, 0, c, 0, h, x, 0, NULL, 0, 0, NULL, NULL));
    EQUAL(status, -3);
    KEEPS_ENVIRONMENT(
        rqs_solve_problem(&data, &status, n, 2.5f, 1, 0, c, 0, h, x, 0, NULL, 0, 0, NULL, NULL));
    EQUAL(status, 0);
    KEEPS_ENVIRONMENT(rqs_information(&data, &inform, &status));
    const rpc_ objective = inform.obj_regularized;
    KEEPS_ENVIRONMENT(rqs_terminate(&data, &control, &inform));
    return objective;
}

/* H is zero, or reverses a vector, so that the host's own arithmetic is exact. */
static rpc_ by_products(bool has_hessian, const rpc_ *c) {
    struct gltr_control_type control;
    struct gltr_inform_type inform;
    void *data;
    ipc_ status;
    rpc_ x[N];
    rpc_ r[N];
    rpc_ vector[N];
    rpc_ copy[N];
    KEEPS_ENVIRONMENT(gltr_initialize(&data, &control, &status));
    KEEPS_ENVIRONMENT(gltr_import_control(&control, &data, &status));
    memcpy(r, c, sizeof r);
    for (;;) {
        KEEPS_ENVIRONMENT(gltr_solve_problem(&data, &status, N, 3, x, r, vector));
        if (status != 3) break;
        memcpy(copy, vector, sizeof copy);
        for (int i = 0; i < N; i++) vector[i] = has_hessian ? copy[N - 1 - i] : 0;
    }
    EQUAL(status, 0);
    KEEPS_ENVIRONMENT(gltr_information(&data, &inform, &status));
    const rpc_ objective = inform.obj;
    KEEPS_ENVIRONMENT(gltr_terminate(&data, &control, &inform));
    return objective;
}

enum { RESULTS = 12 };

static void solve_all(rpc_ *results) {
    for (int k = 0; k < 4; k++) {
        const rpc_ *h = k & 1 ? dense : zeros;
        const rpc_ *c = k & 2 ? gradient : zeros;
        *results++ = by_factorization(10, h, c, 0);
        *results++ = by_factorization(N, h, c, 0);
        *results++ = by_products(k & 1, c);
    }
}

static void any_floating_point_environment_gives_the_same_bits(void) {
    rpc_ expected[RESULTS];
    rpc_ found[RESULTS];
    fenv_t usual;
    fegetenv(&usual);
    solve_all(expected);
    for (int habit = 0; habit < 3; habit++) {
        if (habit == 0) feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
        if (habit == 1) fesetround(FE_UPWARD);
        if (habit == 2) FLUSH_TO_ZERO();
        solve_all(found);
        CHECK(!memcmp(found, expected, sizeof found));
    }
    fesetenv(&usual);
}

static void on_signal(int number) {
    _exit(number);
}

static void signals_rand_and_errno_are_the_hosts(void) {
    srand(7);
    const int first = rand();
    srand(7);
    signal(SIGSEGV, on_signal);
    signal(SIGFPE, on_signal);
    by_factorization(N, dense, gradient, 0);
    CHECK(rand() == first);
    CHECK(signal(SIGSEGV, SIG_DFL) == on_signal && signal(SIGFPE, SIG_DFL) == on_signal);
    CHECK(signal(SIGPIPE, SIG_DFL) == SIG_DFL);

    volatile double negative = -1;
    errno = 0;
    CHECK(isnan(sqrt(negative)) && errno == EDOM);
}

static void printed_lines_are_in_the_file_and_in_order(void) {
    CHECK(freopen("stdout.txt", "w", stdout));
    printf("buffered\n");
    by_factorization(3, dense, gradient, 1);
    CONTAINS(contents("stdout.txt"), "factorizations\n");
    CHECK(write(fileno(stdout), "direct\n", 7) == 7);
    CONTAINS(contents("stdout.txt"), "buffered\nrqs: ");
    CONTAINS(contents("stdout.txt"), "factorizations\ndirect\n");
}

static rpc_ expected_late;

static void solve_late(void) {
    if (by_factorization(N, dense, gradient, 0) != expected_late) _exit(1);
}

static void at_thread_exit(void *count) {
    solve_late();
    ++*(int *)count;
}

static void *solve_now_and_at_exit(void *count) {
    pthread_key_t key;
    solve_late();
    CHECK(!pthread_key_create(&key, at_thread_exit) && !pthread_setspecific(key, count));
    return NULL;
}

static void exit_handlers_can_solve(void) {
    pthread_t thread;
    int count = 0;
    expected_late = by_factorization(N, dense, gradient, 0);
    CHECK(!pthread_create(&thread, NULL, solve_now_and_at_exit, &count) && !pthread_join(thread, NULL));
    EQUAL(count, 1);
    CHECK(!atexit(solve_late));
}

static void the_version_is_that_of_the_headers(void) {
    char numbers[32];
    sprintf(numbers, "%d.%d.%d", GALAHAD_RS_VERSION_MAJOR, GALAHAD_RS_VERSION_MINOR,
            GALAHAD_RS_VERSION_PATCH);
    CHECK(!strcmp(galahad_rs_version(), GALAHAD_RS_VERSION) && !strcmp(numbers, GALAHAD_RS_VERSION));
}

int main(void) {
    uint64_t seed = 1;
    for (int k = 0; k < COUNT(dense); k++) dense[k] = (rpc_)(uniform(&seed) - 0.5);
    for (int i = 0; i < N; i++) gradient[i] = (rpc_)(uniform(&seed) - 0.5);
    any_floating_point_environment_gives_the_same_bits();
    signals_rand_and_errno_are_the_hosts();
    printed_lines_are_in_the_file_and_in_order();
    exit_handlers_can_solve();
    the_version_is_that_of_the_headers();
}
