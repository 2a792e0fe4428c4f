/* What every driver needs. */

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "galahad_precision.h"

static inline double now(void) {
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec + 1e-9 * t.tv_nsec;
}

/* An array whose pages have all been touched, and that is read from the file if there is one. */
static inline void *array(FILE *file, size_t count, size_t size) {
    void *entries = memset(malloc(count * size + 1), 1, count * size);
    if (file && fread(entries, size, count, file) != count) exit(2);
    return entries;
}

static inline double kilobytes(const char *field) {
    char line[256];
    double value = 0;
    FILE *file = fopen("/proc/self/status", "r");
    while (file && fgets(line, sizeof line, file))
        if (!strncmp(line, field, strlen(field))) value = atof(line + strlen(field));
    if (file) fclose(file);
    return value;
}

#define DECLARE(package)                                                                                     \
    struct package##_control_type control;                                                                   \
    struct package##_inform_type inform;                                                                     \
    void *data;                                                                                              \
    ipc_ status;                                                                                             \
    ipc_ ignored;                                                                                            \
    package##_initialize(&data, &control, &status)

struct package {
    const char *name;
    ipc_ (*run)(void);
};

static inline const struct package *find(const struct package *packages, const char *name) {
    while (strcmp(packages->name, name)) packages++;
    return packages;
}
