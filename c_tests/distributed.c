/* The five matrix-free packages on vectors in slices, with faults on one member of the team. POSIX only. */

#define _POSIX_C_SOURCE 200809L
#include "galahad_glrt.h"
#include "galahad_gltr.h"
#include "galahad_l2rt.h"
#include "galahad_lsrt.h"
#include "galahad_lstr.h"
#include "team.h"

/* H = tridiag(-1, 1.5, -1) and M = diag(1, 2, 1, ...). A has 2 + sin(i) on its diagonal and -1 below it. */
enum { N = 90, M = N + 1 };

enum mistake {
    NONE,
    NOT_FINITE,
    NULL_ARRAY,
    OTHER_LENGTH,
    OTHER_RADIUS,
    OTHER_CONTROL,
    RESTARTED,
    FAILED_SUM
};

struct run {
    bool is_alone, is_quadratic, has_norm, steihaug_toint, equality, global, prints;
    /* This member's slices of x and of b. */
    ipc_ first[2], count[2];
    /* What the last member does wrong, and at which call. */
    enum mistake mistake;
    int faulty_call;
    int calls, products;
    long sums;
    double objective;
    char message[200];
    rpc_ x[N], r[M], vector[N];
};

static bool errs(const struct run *run, enum mistake mistake) {
    return rank == team_size - 1 && run->mistake == mistake && run->calls >= run->faulty_call;
}

static void gather(const struct run *run, int side, const rpc_ *slice, rpc_ whole[M + 1]) {
    memset(whole, 0, (M + 1) * sizeof *whole);
    memcpy(whole + run->first[side], slice, run->count[side] * sizeof *whole);
    if (!run->is_alone) merge(whole, (M + 1) * sizeof *whole);
}

static void answer(struct run *run, ipc_ status) {
    const int side = !run->is_quadratic && status == 2;
    rpc_ v[M + 1], *out = side ? run->r : run->vector;
    if (run->is_quadratic || side)
        gather(run, 0, run->vector, v);
    else
        gather(run, 1, run->r, v);
    for (ipc_ k = 0, i = run->first[side]; k < run->count[side]; k++, i++) {
        const rpc_ before = i > 0 ? v[i - 1] : 0, diagonal = (rpc_)(2 + sin(i));
        if (run->is_quadratic)
            out[k] = status == 2 ? v[i] / (1 + i % 2) : 3 * v[i] / 2 - before - v[i + 1];
        else
            out[k] += diagonal * v[i] - (side ? before : v[i + 1]);
    }
    if (errs(run, NOT_FINITE)) out[0] = NAN;
    run->products += status == 3;
}

#define SOLVER(package, restart, settings, result, ...)                                                      \
    static ipc_ package##_attempt(void **data, struct run *run, ipc_ status, rpc_ size) {                    \
        struct package##_inform_type inform;                                                                 \
        const int side = !run->is_quadratic;                                                                 \
        for (ipc_ k = 0; k < run->count[side]; k++) run->r[k] = (rpc_)cos((run->first[side] + k) * 0.7);     \
        for (run->calls = run->products = 0; status > 0; run->calls++) {                                     \
            const ipc_ m = run->count[1], n = run->count[0] - errs(run, OTHER_LENGTH);                       \
            rpc_ *x = n == 0 || errs(run, NULL_ARRAY) ? NULL : run->x, *vector = n ? run->vector : NULL;     \
            (void)m;                                                                                         \
            if (errs(run, RESTARTED)) status = 1;                                                            \
            if (errs(run, FAILED_SUM)) failing_sum = sums;                                                   \
            package##_solve_problem(data, &status, __VA_ARGS__, x, run->r, vector);                          \
            if (!run->is_alone) check_same_everywhere(&status, sizeof status);                               \
            if (status > 0) answer(run, status);                                                             \
        }                                                                                                    \
        package##_information(data, &inform, &(ipc_){0});                                                    \
        if (!run->is_alone) check_same_everywhere(&inform, sizeof inform);                                   \
        run->objective = inform.result;                                                                      \
        return status;                                                                                       \
    }                                                                                                        \
    static ipc_ package(struct run *run) {                                                                   \
        struct package##_control_type control;                                                               \
        void *data;                                                                                          \
        ipc_ status;                                                                                         \
        package##_initialize(&data, &control, &status);                                                      \
        if (!run->is_alone) ATTACH(package, &data, &status);                                                 \
        EQUAL(status, 0);                                                                                    \
        settings;                                                                                            \
        control.print_level = run->prints;                                                                   \
        control.out = control.error = 70 + rank;                                                             \
        control.itmax = 1000 + errs(run, OTHER_CONTROL);                                                     \
        package##_import_control(&control, &data, &status);                                                  \
        run->sums = -sums;                                                                                   \
        const ipc_ outcome = package##_attempt(&data, run, 1, errs(run, OTHER_RADIUS) ? 3.001 : 3);          \
        run->sums += sums;                                                                                   \
        snprintf(run->message, sizeof run->message, "%s", package##_last_error(&data));                      \
        /* The handle goes on, with a restart where there is one. */                                         \
        struct run again = *run;                                                                             \
        again.mistake = NONE;                                                                                \
        control.itmax = 1000;                                                                                \
        package##_import_control(&control, &data, &status);                                                  \
        EQUAL(package##_attempt(&data, &again, restart, 2), outcome == -30 ? -30 : 0);                       \
        if (outcome == 0) run->objective += again.objective;                                                 \
        package##_terminate(&data, &control, NULL);                                                          \
        return outcome;                                                                                      \
    }

#define QUADRATIC(package)                                                                                   \
    run->is_quadratic = true;                                                                                \
    control.print_ritz_values = run->prints;                                                                 \
    snprintf(control.ritz_file_name, 31, "ritz.%d", rank);                                                   \
    control.unitm = !run->has_norm;                                                                          \
    package##_require_global(&data, &status, run->global)

SOLVER(gltr, 4, QUADRATIC(gltr); control.steihaug_toint = run->steihaug_toint;
       control.equality_problem = run->equality, obj, n, size)
SOLVER(glrt, 6, QUADRATIC(glrt), obj_regularized, n, 3, size)
SOLVER(lstr, 5, control.steihaug_toint = run->steihaug_toint, r_norm, m, n, size)
SOLVER(lsrt, 1, control.time_limit = 1e4, obj, m, n, 3, size)
SOLVER(l2rt, 1, control.space_critical = true, obj, m, n, 3, size, 1)

static ipc_ (*const packages[])(struct run *) = {gltr, glrt, lstr, lsrt, l2rt};

/* Seeded cuts. One in three falls on the one before it, which leaves a slice empty; never the last one of x.
 */
static struct run sliced(struct run run, uint64_t seed) {
    for (int side = 0; side < 2; side++) {
        for (ipc_ member = 0, start = 0; member < team_size; member++) {
            const double share = fmax(0, 1.5 * uniform(&seed) - 0.5);
            const ipc_ count = member == team_size - 1 ? N + side - start : (ipc_)(share * (N - 2 - start));
            if (member == rank) {
                run.first[side] = start;
                run.count[side] = count;
            }
            start += count;
        }
    }
    return run;
}

static void check_answer(int package, struct run options, uint64_t seed) {
    struct run alone = options, shared = sliced(options, seed);
    alone.is_alone = true;
    alone.prints = false;
    alone.count[0] = N;
    alone.count[1] = M;
    EQUAL(packages[package](&shared), packages[package](&alone));
    NEAR(shared.objective, alone.objective, TIGHT);
    for (ipc_ k = 0; k < shared.count[0]; k++) NEAR(shared.x[k], alone.x[shared.first[0] + k], 10 * PRINTED);
    if (package == 0 && !options.has_norm && shared.products >= 8)
        CHECK(shared.sums <= 2.5 * shared.products);
}

static void check_fault(int package, enum mistake mistake, int call, ipc_ status, const char *own,
                        const char *others) {
    struct run run =
        sliced((struct run){.mistake = mistake, .faulty_call = call, .has_norm = package == 1}, 5 + call);
    EQUAL(packages[package](&run), status);
    CONTAINS(run.message, rank == team_size - 1 ? own : others);
}

static void check_printing(int package) {
    char name[32];
    snprintf(name, sizeof name, "fort.%d", 70 + rank);
    remove(name);
    check_answer(package, (struct run){.prints = true}, 3);
    EQUAL(exists(name), rank == 0);
    if (rank == 0) CONTAINS(contents(name), "n = 90");
    snprintf(name, sizeof name, "ritz.%d", rank);
    EQUAL(exists(name), rank == 0);
    /* As many programs do, only the first asks to print. */
    check_answer(package, (struct run){.prints = rank == 0}, 3);
}

#ifdef WITH_MPI
/* A handle on a communicator of its own, beside one on all processes. */
static void check_communicators(void) {
    struct gltr_control_type control;
    void *data[2];
    ipc_ status[2];
    rpc_ x[2], r[2] = {1, 1}, vector[2];
    MPI_Comm pair;
    int partners;
    MPI_Comm_split(MPI_COMM_WORLD, rank / 2, rank, &pair);
    MPI_Comm_size(pair, &partners);
    for (int k = 0; k < 2; k++) {
        gltr_initialize(&data[k], &control, &status[k]);
        gltr_distribute_mpi(&data[k], &status[k], MPI_COMM_NULL);
        EQUAL(status[k], -3);
        gltr_distribute_mpi(&data[k], &status[k], k ? pair : MPI_COMM_WORLD);
        gltr_import_control(&control, &data[k], &status[k]);
    }
    /* H = I, so a product leaves the vector as it is. */
    while (status[0] > 0 || status[1] > 0)
        for (int k = 0; k < 2; k++)
            if (status[k] > 0) gltr_solve_problem(&data[k], &status[k], 1, 0.5, &x[k], &r[k], &vector[k]);
    POINT(x, -0.5 / sqrt(team_size), -0.5 / sqrt(partners));
    for (int k = 0; k < 2; k++) gltr_terminate(&data[k], &control, NULL);
    MPI_Comm_free(&pair);
}
#endif

static void play(void) {
    const char *here = "on this process", *elsewhere = "on another process";
    for (int package = 0; package < COUNT(packages); package++) {
        check_answer(package, (struct run){0}, package);
        check_answer(package, (struct run){.has_norm = true, .steihaug_toint = true}, 10 + package);
        check_printing(package);
        for (int call = 0; call < 3; call += 2) {
            check_fault(package, NOT_FINITE, call, -3, here, elsewhere);
            check_fault(package, NULL_ARRAY, call, -79, here, elsewhere);
            check_fault(package, FAILED_SUM, call, -78, here, elsewhere);
        }
        check_fault(package, OTHER_LENGTH, 1, -3, here, elsewhere);
        if (team_size == 1) continue;
        check_fault(package, OTHER_RADIUS, 0, -3, "radius", "radius");
        check_fault(package, OTHER_CONTROL, 0, -3, "controls", "controls");
        check_fault(package, RESTARTED, 2, -3, "status on entry", "status on entry");
    }
    check_answer(0, (struct run){.equality = true}, 20);
    check_answer(0, (struct run){.global = true}, 21);
    check_answer(1, (struct run){.global = true, .has_norm = true}, 22);
#ifdef WITH_MPI
    check_communicators();
#endif
}
