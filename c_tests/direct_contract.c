/* What trs and rqs have in common: storage, controls, inform, misuse and output. Dn names a defect of
   GALAHAD 5.5.3. */

#include "direct.h"

static const rpc_ H[] = {1, 0, 2, 4, 0, 3}, C[] = {1, 2, 3};

#ifdef REGULARISED
#define SIZE 0.1f
#else
#define SIZE 10
#endif

static void storage_types(void) {
    const char *types[] = {"Identity  ", "SCALED_identity", "zero", "None"};
    const rpc_ diagonals[] = {1, 3, 0, 0}, three[] = {3};
    for (int k = 0; k < 4; k++) {
        struct direct *d = begin_as(types[k], 3, k == 1 ? three : NULL, C);
        EQUAL(run(d, 1), 0);
        check_conditions(d, REALS(diagonals[k], 0, diagonals[k], 0, 0, diagonals[k]), NULL, 0, NULL);
        CHECK(d->inform.factorizations == 0 && !d->inform.dense_factorization);
        CONTAINS(d->inform.sls_inform.solver, "diagonal ");
        end(d);
    }
    struct direct *d = begin_as("dense", 3, H, C);
    EQUAL(use_norm(d, "identity", three), 0); /* D26 */
    EQUAL(run(d, 1), 0);
    check_conditions(d, H, NULL, 0, NULL);
    EQUAL(use_norm(d, "scaled_identity", three), 0);
    EQUAL(use_constraints(d, 1, C), 0);
    EQUAL(run(d, 1), 0);
    check_conditions(d, H, REALS(3, 3, 3), 1, C);
    d->m = d->a = NULL;
    EQUAL(run(d, 1), 0);
    check_conditions(d, H, NULL, 0, NULL);
    d->m = three;
    d->a = C;
    EQUAL(use_constraints(d, 0, C), 0);
    EQUAL(run(d, 1), 0);
    check_conditions(d, H, REALS(3, 3, 3), 0, NULL);

    /* D24: upper entries and duplicates. The import also forgets M. */
    d->control.dense_factorization = 1;
    EQUAL(import(d, "coordinate", 6, INTS(0, 1, 1, 0, 2, 0), INTS(0, 1, 1, 2, 2, 2), NULL), 0);
    d->h = REALS(1, 1, 1, 1, 3, 3);
    EQUAL(run(d, 1), 0);
    check_conditions(d, H, NULL, 0, NULL);
    CHECK(d->inform.sls_inform.upper == 2 && d->inform.sls_inform.entries == 9);
    end(d);
}

static void any_definite_norm(void) {
    struct direct *d = begin_as("dense", 3, H, C);
    const rpc_ not_dominant[] = {1, 0.8f, 1, 0.8f, 0.8f, 1}, first[] = {1, 0, 0};
    EQUAL(use_norm(d, "dense", not_dominant), 0);
    EQUAL(run(d, 1), 0);
    const double sum = d->x[0] + d->x[1] + d->x[2];
    NEAR(2 * d->x[1] + d->inform.multiplier * (0.2 * d->x[1] + 0.8 * sum) + 2, 0, 10 * TIGHT);
    d->m = REALS(1, 2, 1, 0, 0, 1);
    EQUAL(run(d, 1), -15);
    EQUAL(use_constraints(d, 1, first), 0); /* definite on the null space is not enough */
    EQUAL(run(d, 1), -15);
    end(d);
}

static void constraints(void) {
    struct direct *d = begin_as("dense", 3, H, C);
    const rpc_ dependent[] = {1, 1, 1, 2, 2, 2, 0, 0, 0};
    EQUAL(use_constraints(d, 1, dependent), 0);
    EQUAL(run(d, 1), 0);
    const double objective = d->inform.obj;
    EQUAL(use_constraints(d, 3, dependent), 0); /* D30 */
    for (int k = 0; k < 2; k++) {
        strcpy(d->control.symmetric_linear_solver, k ? "potr" : "PBTR"); /* D32 */
        EQUAL(solve(d, 1), 0);
        NEAR(d->inform.obj, objective, TIGHT);
        check_conditions(d, H, NULL, 3, dependent);
    }
    CHECK(d->inform.sls_inform.negative_eigenvalues == 1 && d->inform.sls_inform.rank == 4);
    d->c = REALS(0, 0, 0); /* D34 */
    EQUAL(run(d, 1), 0);
    CHECK(d->inform.hard_case && d->inform.obj < 0);
    check_conditions(d, H, NULL, 3, dependent);
    end(d);
}

static void hints_of_change(void) {
    for (int small = 0; small < 2; small++) {
        rpc_ h[6], c[3];
        memcpy(h, H, sizeof h);
        memcpy(c, C, sizeof c);
        struct direct *d = small ? begin_as("dense", 3, h, c) : begin_line(1);
        d->control.new_h = d->control.new_m = d->control.new_a = 0; /* D21 */
        EQUAL(solve(d, SIZE), 0);
        const double objective = d->inform.obj, factorizations = d->inform.factorizations;
        CHECK(factorizations > 0);
        EQUAL(solve(d, SIZE), 0);
        EQUAL(d->inform.factorizations, 0);
        NEAR(d->inform.obj, objective, TIGHT);
        d->control.new_h = 1;
        EQUAL(solve(d, SIZE), 0);
        EQUAL(d->inform.factorizations, factorizations); /* D27: per solve */
        d->control.new_h = 0;
        for (int k = 0; k < 2 && small; k++) { /* D23, and a broken promise */
            *(k ? h : c) += 1;
            EQUAL(solve(d, SIZE), 0);
            check_conditions(d, h, NULL, 0, NULL);
        }
        end(d);
    }
    for (int of_a = 0; of_a < 2; of_a++) {
        rpc_ values[] = {1, 2, 3};
        struct direct *d = begin_as("dense", 3, H, C);
        EQUAL(of_a ? use_constraints(d, 1, values) : use_norm(d, "diagonal", values), 0);
        d->control.new_h = 0;
        for (int k = 0; k < 4; k++) {
            *(of_a ? &d->control.new_a : &d->control.new_m) = k < 2;
            values[0] += k == 3;
            EQUAL(solve(d, 1), 0);
            EQUAL(d->inform.factorizations, k != 2);
            check_conditions(d, H, of_a ? NULL : values, of_a, values);
        }
        end(d);
    }
}

static void steering_the_search(void) {
    struct direct *d = begin_line(1);
    const struct PACKAGE(control_type) defaults = d->control;
    d->control.use_initial_multiplier = true;
    d->control.initial_multiplier = 50;
    EQUAL(solve(d, SIZE), 0);
    const struct PACKAGE(inform_type) free_run = d->inform;
    CHECK(free_run.factorizations >= 2);
    for (int k = 0; k < 2; k++) { /* D27 */
        d->control.max_factorizations = free_run.factorizations;
        EQUAL(solve(d, SIZE), 0);
    }
    d->control.max_factorizations = 1;
    EQUAL(solve(d, SIZE), -18);
    EQUAL(d->inform.factorizations, 1);
#ifdef REGULARISED
    NEAR(d->inform.obj_regularized, d->inform.obj + SIZE * pow(d->inform.x_norm, 3) / 3, TIGHT);
#endif
    for (int k = 0; k < 3; k++) {
        const rpc_ close = free_run.multiplier * 0.9999f;
        d->control = defaults;
        d->control.max_factorizations = 1;
        if (k == 0) {
            d->control.use_initial_multiplier = true;
            d->control.initial_multiplier = close;
        }
        if (k == 1) d->control.lower = d->control.upper = close;
        if (k == 2) {
            d->control.use_initial_multiplier = true;
            d->control.initial_multiplier = 50;
            d->control.upper = close;
        }
        EQUAL(solve(d, SIZE), 0);
        NEAR(d->inform.obj, free_run.obj, TIGHT);
    }
    d->control = defaults;
    d->control.stop_normal = 0.01f;
    EQUAL(solve(d, SIZE), 0);
    NEAR(d->inform.obj, free_run.obj, 0.01);
    CHECK(d->inform.ir_inform.norm_final_residual > 10 * free_run.ir_inform.norm_final_residual);
    end(d);
}

/* D28 and D29: wrong bounds and guesses cost time, not the answer. */
static void wrong_advice(void) {
    for (int k = 0; k < 15; k++) {
        const rpc_ dense[] = {1, 0, 2, 0, 0, 3};
        struct direct *d = k % 3 == 2 ? begin_line(1)
                           : k % 3    ? begin_as("diagonal", 3, C, C)
                                      : begin_as("dense", 3, dense, C);
        EQUAL(run(d, 1), 0);
        const double multiplier = d->inform.multiplier;
        if (k % 3 < 2) NEAR(multiplier, NAME[0] == 't' ? 1.37265 : 1.08924, PRINTED);
        if (k / 3 < 2) d->control.lower = k / 3 ? 5 : 1.5f;
        if (k / 3 == 2) d->control.upper = 0.9f;
        if (k / 3 > 2) {
            d->control.use_initial_multiplier = true;
            d->control.initial_multiplier = k / 3 == 3 ? 100 : -100;
        }
        EQUAL(solve(d, 1), 0);
        NEAR(d->inform.multiplier, multiplier, TIGHT);
        end(d);
    }
}

static void hard_case_tolerance(void) {
    struct direct *d = begin_line(1);
    memset(d->wave, 0, sizeof d->wave);
    d->line[0] = -3; /* so that diagonal dominance proves nothing of use */
    EQUAL(run(d, SIZE), 0);
    const struct PACKAGE(inform_type) tight = d->inform;
    CHECK(tight.hard_case && tight.pole <= tight.multiplier);
    NEAR(tight.pole, 3.25, TIGHT);
    d->control.stop_hard = 0.01f;
    d->control.use_initial_multiplier = true;
    d->control.initial_multiplier = 3.26f;
    EQUAL(solve(d, SIZE), 0);
    EQUAL(d->inform.factorizations, 1);
    d->control.stop_hard = 0;
    EQUAL(solve(d, SIZE), 0);
    CHECK(d->inform.factorizations > 1);
    end(d);
}

static void engines_and_statistics(void) {
    struct direct *d = begin_line(1);
    const struct PACKAGE(time_type) *time = &d->inform.time;
    const struct sls_inform_type *sls = &d->inform.sls_inform;
    EQUAL(run(d, SIZE), 0);
    const double objective = d->inform.obj, pole = 2 * cos(acos(-1) / (MOST + 1)) - 1;
    CONTAINS(sls->solver, "band ");
    CHECK(!d->inform.dense_factorization && d->inform.pole > 0.5 && d->inform.pole <= pole + TIGHT);
    CHECK(d->inform.max_entries_factors == 2 * MOST - 1 && sls->entries_in_factors == 2 * MOST - 1);
    CHECK(sls->status == 0 && sls->entries == 3 * MOST - 1 && sls->rank == MOST &&
          sls->negative_eigenvalues == 0);
    CHECK(sls->semi_bandwidth == 1 && sls->max_front_size == 2 && sls->max_depth_assembly_tree == MOST &&
          sls->flops_elimination > 0);
    CHECK(time->total > 0 && time->clock_assemble > 0 && time->clock_analyse > 0 &&
          time->clock_factorize > 0 && time->clock_solve > 0);
    NEAR((time->clock_assemble + time->clock_analyse + time->clock_factorize + time->clock_solve) /
             time->clock_total,
         1, 1e-5);
    NEAR((time->assemble + time->analyse + time->factorize + time->solve) / time->total, 1, 1e-5);
    CHECK(sls->time.clock_factorize == time->clock_factorize);
    NEAR(d->inform.ir_inform.norm_initial_residual, 0.1, 1e-3);
    CHECK(d->inform.ir_inform.norm_final_residual > 0 && d->inform.ir_inform.norm_final_residual < TIGHT);
    EQUAL(run(d, SIZE), 0);
    EQUAL(time->clock_analyse, 0);

    d->control.dense_factorization = 1;
    EQUAL(solve(d, SIZE), 0);
    CHECK(d->inform.dense_factorization && d->inform.factorizations == 1);
    NEAR(d->inform.obj, objective, TIGHT);
    NEAR(d->inform.pole, pole, TIGHT);
    end(d);
}

static void history(void) {
    struct direct *d = begin_as("dense", 2, REALS(-1, 0, 2), REALS(1, 1));
    EQUAL(run(d, 1), 0);
    CHECK(d->inform.len_history > 0);
    for (ipc_ k = 0; k < d->inform.len_history; k++) {
        const double lambda = d->inform.history[k].lambda;
        NEAR(d->inform.history[k].x_norm, hypot(1 / (lambda - 1), 1 / (lambda + 2)), TIGHT);
        CHECK(lambda > d->inform.multiplier);
    }
    NEAR(d->inform.pole, 1, TIGHT);
    end(d);
}

static void solver_names(void) {
    const char *names[] = {"auto", "", "sytr", "SSIDS", "ma57  ", "mkl_pardiso", "slblt"};
    struct direct *d = begin_as("dense", 3, H, C);
    CHECK(strlen(d->control.definite_linear_solver) == 30 && !d->control.sls_control.f_indexing &&
          !d->control.ir_control.f_indexing);               /* D41 */
    strcpy(d->control.symmetric_linear_solver, "nonsense"); /* checked only with constraints */
    for (int k = 0; k < COUNT(names); k++) {
        strcpy(d->control.definite_linear_solver, names[k]); /* D40 */
        EQUAL(solve(d, 1), 0);
    }
    memset(d->control.definite_linear_solver, 'x', sizeof d->control.definite_linear_solver);
    EQUAL(solve(d, 1), -26);
    EQUAL(d->inform.sls_inform.status, -26);
    EQUAL(use_constraints(d, 1, C), 0);
    EQUAL(solve(d, 1), -26);
    CONTAINS(PACKAGE(last_error)(&d->data), "control.symmetric_linear_solver = \"nonsense\"");
    end(d);
}

static void refused(struct direct *d, ipc_ status, ipc_ expected, const char *message) {
    EQUAL(status, expected);
    CONTAINS(PACKAGE(last_error)(&d->data), message);
    d->x[0] = 7;
    EQUAL(run(d, 1), expected);
    EQUAL(d->x[0], 7);
    CHECK(strcmp(galahad_status_message(status), galahad_status_message(12345)));
}

static void misuse(void) {
    struct direct *d = begin(3, H, C);
    const ipc_ row[] = {0, 1, 2, 2}, col[] = {0, 1, 2, 0};
    ipc_ status;
    refused(d, run(d, 1), -3, "has not been imported");
    refused(d, import(d, "coordinate", 4, INTS(1, 2, 2, 3), col, NULL), -3,
            "H_row[3] = 3 is outside 0..2; is f_indexing meant to be true?");
    refused(d, import(d, "coordinate", 4, row, INTS(0, -7, 0, 0), NULL), -3, "H_col[1] = -7 is outside 0..2");
    refused(d, import(d, "coordinate", -4, row, col, NULL), -3, "H_ne = -4");
    refused(d, import(d, "coordinate", 4, row, NULL, NULL), -79, "H_col is NULL");
    refused(d, import(d, "sparse_by_rows", 4, NULL, col, INTS(0, 3, 1, 4)), -3,
            "H_ptr[2] = 1 is outside 3..4");
    refused(d, import(d, "csc", 4, row, col, NULL), -90, "H_type = \"csc\"");
    refused(d, import(d, NULL, 4, row, col, NULL), -79, "H_type is NULL");
    d->control.f_indexing = true;
    refused(d, import(d, "sparse_by_rows", 4, NULL, col, INTS(0, 1, 2, 4)), -3,
            "is f_indexing meant to be false?");
    d->control.f_indexing = false;
    d->n = 2000000000;
    refused(d, import(d, "dense", 0, NULL, NULL, NULL), -3, "n = 2000000000");
    d->n = 0;
    refused(d, import(d, "dense", 0, NULL, NULL, NULL), -3, "n = 0 must be positive");

    d->n = 3;
    EQUAL(import(d, "dense", 0, NULL, NULL, NULL), 0);
    refused(d, use_norm(d, "zero", C), -90, "M_type");
    d->m = NULL;
    refused(d, use_constraints(d, -1, C), -3, "m = -1");
    PACKAGE(import_a)(&d->data, &status, 1, "coordinate", 1, INTS(0), INTS(9), NULL);
    refused(d, status, -3, "A_col[0] = 9");
    d->a = NULL;
    d->n = 2;
    refused(d, run(d, 1), -3, "n = 2, but");
    d->n = 3;
    d->c = REALS(1, NAN, 1);
    refused(d, run(d, 1), -3, "c[1] is NaN"); /* D14 */
    d->c = C;
    d->h = REALS(1, 0, 2, 4, INFINITY, 3);
    refused(d, run(d, 1), -3, "H_val[4]");
    d->h = NULL;
    refused(d, run(d, 1), -79, "H_val is NULL");
    d->h = H;
    d->f = NAN;
    refused(d, run(d, 1), -3, "f = NaN");
    d->f = 0;
    EQUAL(run(d, 0), -3);
    EQUAL(run(d, INFINITY), -3);
    PACKAGE(import)(&d->control, &d->data, NULL, 0, NULL, 0, NULL, NULL, NULL);
    PACKAGE(information)(NULL, &d->inform, &status);
    EQUAL(status, -79);
    EQUAL(run(d, 1), 0);
    check_conditions(d, H, NULL, 0, NULL);
    PACKAGE(terminate)(&d->data, &d->control, &d->inform);
    end(d);
}

static void output(void) {
    struct direct *d = begin(3, REALS(1, 0, 4, 3), REALS(5, 0, 4));
    d->control.out = 31;
    d->control.error = 32;
    d->f = 0.5f;
    EQUAL(import(d, "coordinate", 4, INTS(0, 1, 2, 2), INTS(0, 1, 0, 2), NULL), 0);
    EQUAL(run(d, 2), 0);
    EQUAL(run(d, -1), -3);
    CHECK(!exists("fort.31") && !exists("fort.32") && !exists(NAME "_problem.data"));
    d->control.print_level = 2;
    d->control.problem = 1;
    strcpy(d->control.prefix, "\"# \"");
    strcpy(d->control.problem_file, "p.txt"); /* D40 */
    EQUAL(solve(d, 2), 0);
    CONTAINS(contents("fort.31"), "\n#      1 ");
    CONTAINS(contents("fort.31"), "\n# seconds: ");
    CONTAINS(contents("p.txt"), " 3 2 3\n");
#ifndef REAL_128 /* quadruple.c has the longer numbers */
    CONTAINS(contents("p.txt"),
             " 2.0000000000000000E+00 5.0000000000000000E-01\n 1 5.0000000000000000E+00\n 3 "
             "4.0000000000000000E+00\n"
             " 1 1 1.0000000000000000E+00\n 3 1 4.0000000000000000E+00\n 3 3 3.0000000000000000E+00\n");
#endif
    strcpy(d->control.problem_file, "no/such/folder");
    d->control.out = -1; /* D43 */
    EQUAL(solve(d, 2), 0);
    CONTAINS(contents("fort.32"), "# cannot write no/such/folder");
    end(d);
}

int main(void) {
    storage_types();
    any_definite_norm();
    constraints();
    hints_of_change();
    steering_the_search();
    wrong_advice();
    hard_case_tolerance();
    engines_and_statistics();
    history();
    solver_names();
    misuse();
    output();
}
