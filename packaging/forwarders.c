/* GALAHAD's Python modules name functions of packages that this library does not have. They never call them,
   but a plain import fails unless the names exist.

   Each is defined here under a hidden symbol version. A linker does not see such a name, so a program that
   calls the function is still bound to the library that really has it. The loader does see it, and if it
   comes here first the call is passed on to the next definition. */

#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdint.h>
#include <stdio.h>

/* Every argument of these functions is an integer or a pointer, and none has more than 24. */
#define EIGHT(p, t) t p##0, t p##1, t p##2, t p##3, t p##4, t p##5, t p##6, t p##7
#define ALL(t) EIGHT(a, t), EIGHT(b, t), EIGHT(c, t)

#define FORWARD(name)                                                                                        \
    void forward_##name(ALL(intptr_t)) {                                                                     \
        void (*next)(ALL(intptr_t)) = (void (*)(ALL(intptr_t)))dlsym(RTLD_NEXT, #name);                      \
        if (next) {                                                                                          \
            next(ALL());                                                                                     \
        } else {                                                                                             \
            fputs("galahad-rs does not have " #name "\n", stderr);                                           \
        }                                                                                                    \
    }                                                                                                        \
    __asm__(".symver forward_" #name ", " #name "@FORWARDED");

#define FORWARD_PACKAGE(package, last)                                                                       \
    FORWARD(package##_initialize)                                                                            \
    FORWARD(package##_information)                                                                           \
    FORWARD(package##_##last)

FORWARD_PACKAGE(gls, finalize)
FORWARD_PACKAGE(ir, terminate)
FORWARD_PACKAGE(nodend, terminate)
FORWARD_PACKAGE(roots, terminate)
FORWARD_PACKAGE(sbls, terminate)
FORWARD_PACKAGE(sils, finalize)
FORWARD_PACKAGE(sls, terminate)
FORWARD_PACKAGE(uls, terminate)
FORWARD(nodend_order)
FORWARD(sbls_factorize_matrix)
FORWARD(sbls_import)
FORWARD(sbls_reset_control)
FORWARD(sbls_solve_system)
FORWARD(sls_analyse_matrix)
FORWARD(sls_factorize_matrix)
FORWARD(sls_partial_solve_system)
FORWARD(sls_reset_control)
FORWARD(sls_solve_system)
FORWARD(uls_factorize_matrix)
FORWARD(uls_reset_control)
FORWARD(uls_solve_system)
