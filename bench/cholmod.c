/* cholmod PROBLEM LAMBDA: prints the seconds that CHOLMOD takes to analyse, factorize and solve with H +
   LAMBDA M, and the entries of its factor. */

#include <suitesparse/cholmod.h>

#include "problem.h"

int main(int count, char **arguments) {
    if (count != 3) return 2;
    load(arguments[1], true);
    for (ipc_ k = 0; k < low_count; k++)
        if (low_row[k] == low_col[k]) low_val[k] += atof(arguments[2]) * (m ? m[low_row[k]] : 1);

    const size_t n = shape.n;
    /* The rows of the lower triangle are the columns of the upper. */
    cholmod_sparse h = {.nrow = n,
                        .ncol = n,
                        .nzmax = low_count,
                        .p = low_ptr,
                        .i = low_col,
                        .x = low_val,
                        .stype = 1,
                        .itype = CHOLMOD_INT,
                        .xtype = CHOLMOD_REAL,
                        .sorted = 1,
                        .packed = 1};
    cholmod_dense b = {.nrow = n, .ncol = 1, .nzmax = n, .d = n, .x = c, .xtype = CHOLMOD_REAL};
    cholmod_common common;
    cholmod_start(&common);
    const double start = now();
    cholmod_factor *factor = cholmod_analyze(&h, &common);
    cholmod_factorize(&h, factor, &common);
    if (common.status != CHOLMOD_OK || !cholmod_solve(CHOLMOD_A, factor, &b, &common)) return 1;
    printf("%g %g\n", now() - start, common.lnz);
}
