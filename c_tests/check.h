/* Assertions and small helpers for the C tests, in any variant. */

#ifndef CHECK_H
#define CHECK_H

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "galahad_ext.h"

#ifdef REAL_32
#define EPSILON FLT_EPSILON
#define LARGEST FLT_MAX
#define TIGHT 2e-3   /* a few times the default tolerance of gltr and glrt */
#define PRINTED 2e-3 /* for values that are known to five decimals */
#elif defined(REAL_128)
#define EPSILON ((rpc_)__FLT128_EPSILON__)
#define LARGEST ((rpc_)__FLT128_MAX__)
#define fabs(value) fabs((double)(value)) /* the comparisons are made in double precision */
#define TIGHT 1e-7
#define PRINTED 1e-5
#else
#define EPSILON DBL_EPSILON
#define LARGEST DBL_MAX
#define TIGHT 1e-7
#define PRINTED 1e-5
#endif

#define REALS(...) ((rpc_[]){__VA_ARGS__})
#define INTS(...) ((ipc_[]){__VA_ARGS__})
#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

#define FAIL(...)                                                                                            \
    do {                                                                                                     \
        fprintf(stderr, "%s:%d: ", __FILE__, __LINE__);                                                      \
        fprintf(stderr, __VA_ARGS__);                                                                        \
        exit(1);                                                                                             \
    } while (0)

#define CHECK(holds)                                                                                         \
    do {                                                                                                     \
        if (!(holds)) FAIL("%s does not hold\n", #holds);                                                    \
    } while (0)

#define NEAR(value, expected, tolerance)                                                                     \
    do {                                                                                                     \
        double got_ = (value), wanted_ = (expected);                                                         \
        if (!(fabs(got_ - wanted_) <= (tolerance)*fmax(1, fabs(wanted_))))                                   \
            FAIL("%s is %.10g, not %.10g\n", #value, got_, wanted_);                                         \
    } while (0)

#define EQUAL(value, expected) NEAR(value, expected, 0)

/* The first entries of x, to five decimals. */
#define POINT(x, ...)                                                                                        \
    for (int entry_ = 0; entry_ < COUNT(REALS(__VA_ARGS__)); entry_++)                                       \
    NEAR((x)[entry_], REALS(__VA_ARGS__)[entry_], PRINTED)

#define CONTAINS(text, part)                                                                                 \
    do {                                                                                                     \
        if (!strstr(text, part)) FAIL("\"%s\" lacks \"%s\"\n", text, part);                                  \
    } while (0)

/* The contents of a small file, or "" if there is none. The next call overwrites them. */
static inline const char *contents(const char *name) {
    static char text[1 << 16];
    FILE *file = fopen(name, "r");
    text[file ? fread(text, 1, sizeof text - 1, file) : 0] = 0;
    if (file) fclose(file);
    return text;
}

static inline bool exists(const char *name) {
    FILE *file = fopen(name, "rb");
    return file && !fclose(file);
}

/* Uniform in [0, 1). */
static inline double uniform(uint64_t *state) {
    *state = *state * 6364136223846793005u + 1442695040888963407u;
    return (double)(*state >> 11) / 9007199254740992.0;
}

#endif
