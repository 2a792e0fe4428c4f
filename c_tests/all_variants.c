/* One program, C or C++, that uses all four variants through galahad_c.h, beside the ordinary headers. */

#include <stdio.h>

#include "galahad_trs.h"
#include "galahad_c.h"
#include "galahad_glrt.h"
#include "galahad_version.h"

/* H = diag(1, 2) and c = (1, 1), whose minimiser (-1, -0.5) is interior. */
#define SOLVES(suffix, real, integer)                                                                        \
    static bool solves##suffix(void) {                                                                       \
        struct trs_control_type##suffix control;                                                             \
        struct trs_inform_type##suffix inform;                                                               \
        const real h[] = {1, 2}, c[] = {1, 1};                                                               \
        real x[2];                                                                                           \
        integer status, ignored;                                                                             \
        void *data;                                                                                          \
        trs_initialize##suffix(&data, &control, &status);                                                    \
        trs_import##suffix(&control, &data, &status, 2, "diagonal", 2, NULL, NULL, NULL);                    \
        trs_solve_problem##suffix(&data, &status, 2, 2, 0, c, 2, h, x, 0, NULL, 0, 0, NULL, NULL);           \
        trs_information##suffix(&data, &inform, &ignored);                                                   \
        trs_terminate##suffix(&data, &control, &inform);                                                     \
        return status == 0 && x[0] == -1 && inform.obj == -0.75 && *galahad_status_message##suffix(0);       \
    }

SOLVES(, double, int32_t)
SOLVES(_s, float, int32_t)
SOLVES(_64, double, int64_t)
SOLVES(_s_64, float, int64_t)

int main(void) {
    int32_t major, minor, patch;
    int64_t wide[3];
    version_galahad(&major, &minor, &patch);
    version_galahad_64(&wide[0], &wide[1], &wide[2]);
    printf("%d.%d.%d\n", (int)major, (int)minor, (int)patch);
    return !(solves() && solves_s() && solves_64() && solves_s_64() && wide[0] == major && wide[1] == minor &&
             wide[2] == patch);
}
