/* Reads the file of a quadratic problem. `low` is the lower triangle of H. */

#include "measure.h"

static struct { ipc_ n, entries, scaled, rows, a_entries, sizes, packed; } shape;
static ipc_ *ptr, *col, *a_row, *a_col, *low_row, *low_col, *low_ptr, low_count;
static double *sizes, *val, *c, *m, *a_val, *low_val, *x, *y, *r, *vector, *product;

static void load(const char *name, bool direct) {
    FILE *file = fopen(name, "rb");
    if (!file || fread(&shape, sizeof shape, 1, file) != 1) exit(2);
    const size_t n = shape.n, entries = shape.entries, room = direct ? entries / 2 + n : 0;
    sizes = array(file, shape.sizes, 8);
    c = array(file, n, 8);
    m = shape.scaled ? array(file, n, 8) : NULL;
    ptr = array(file, n + 1, 4);
    col = array(file, entries, 4);
    val = array(file, entries, 8);
    a_row = array(file, shape.a_entries, 4);
    a_col = array(file, shape.a_entries, 4);
    a_val = array(file, shape.a_entries, 8);
    x = array(NULL, n + shape.rows, 8);
    y = x + n;
    r = array(NULL, n, 8);
    vector = array(NULL, n, 8);
    product = array(NULL, n, 8);
    low_row = array(NULL, room, 4);
    low_col = array(NULL, room, 4);
    low_val = array(NULL, room, 8);
    low_ptr = array(NULL, n + 1, 4);
    for (ipc_ i = 0; i < shape.n && direct; i++) {
        low_ptr[i] = low_count;
        for (ipc_ k = ptr[i]; k < ptr[i + 1] && col[k] <= i; k++) {
            low_row[low_count] = i;
            low_col[low_count] = col[k];
            low_val[low_count++] = val[k];
        }
        low_ptr[i + 1] = low_count;
    }
    fclose(file);
}
