/* The grammar of specification files, the keywords, and the templates. */

#include "check.h"
#include "galahad_glrt.h"
#include "galahad_gltr.h"
#include "galahad_rqs.h"
#include "galahad_trs.h"

static void write_file(const char *name, const char *text) {
    FILE *file = fopen(name, "wb");
    CHECK(file && fputs(text, file) >= 0 && !fclose(file));
}

/* The defaults, with warnings sent to an empty fort.40. */
#define DEFAULTS(package, control)                                                                           \
    struct package##_control_type control;                                                                   \
    do {                                                                                                     \
        void *data;                                                                                          \
        ipc_ status;                                                                                         \
        package##_initialize(&data, &control, &status);                                                      \
        package##_terminate(&data, &control, NULL);                                                          \
        control.error = 40;                                                                                  \
        remove("fort.40");                                                                                   \
    } while (0)

static struct gltr_control_type gltr_from(const char *text) {
    DEFAULTS(gltr, control);
    write_file("test.spc", text);
    gltr_read_specfile(&control, "test.spc");
    return control;
}

#define BLOCK(lines) gltr_from("BEGIN GLTR\n" lines "\nEND\n")
#define WARNED(part) CONTAINS(contents("fort.40"), part)

static void values(void) {
    EQUAL(BLOCK("constant-term-in-objective 5").f_0, 5); /* D42 */
    EQUAL(BLOCK("constant-term-in-objective 1D2").f_0, 100);
    EQUAL(BLOCK("constant-term-in-objective 1e-8").f_0, (rpc_)1e-8);
    EQUAL(BLOCK("constant-term-in-objective -2.5q+1").f_0, -25);
    EQUAL(BLOCK("constant-term-in-objective 25.0-2 and more").f_0, 0.25);
    EQUAL(BLOCK("constant-term-in-objective 0.50000000000000000000000000000000000000e1").f_0, 5);
    CHECK(isinf(BLOCK("constant-term-in-objective 1e99999").f_0) &&
          isinf(BLOCK("small-f-stop -Infinity").f_min));
    CHECK(isnan(BLOCK("constant-term-in-objective NaN").f_0) && BLOCK("small-f-stop .").f_min == 0);
    EQUAL(BLOCK("maximum-number-of-iterations +12!comment").itmax, 12);
    CHECK(BLOCK("equality-problem").equality_problem && BLOCK("equality-problem .true.").equality_problem);
    CHECK(!BLOCK("two-norm-trust-region Off * comment").unitm && !exists("fort.40"));
    CONTAINS(BLOCK("output-line-prefix 'a   B' c").prefix, "'a B'  ");
    CONTAINS(BLOCK("ritz-file-name r").ritz_file_name, "r             ");
}

static void warnings(void) {
    EQUAL(BLOCK("constant-term-in-objective 1,5").f_0, 0);
    WARNED("test.spc, line 2: the value \"1,5\" of constant-term-in-objective is ambiguous");
    EQUAL(BLOCK("maximum-number-of-iterations 10 000").itmax, -1);
    WARNED("ambiguous");
    EQUAL(BLOCK("maximum-number-of-iterations 3\n\nmaximum-number-of-iterations 5.0").itmax, -1);
    WARNED("line 4");
    EQUAL(BLOCK("maximum-number-of-iterations 3000000000").itmax, sizeof(ipc_) == 8 ? 3e9 : -1);
    CHECK(!BLOCK("equality-problem 1").equality_problem);
    WARNED("is not TRUE or FALSE");
    EQUAL(BLOCK("# no comment\nprint-level 2").print_level, 2);
    WARNED("line 2: \"#\" is not a keyword of GLTR");
    BLOCK("print-level x\nerror-printout-device 41");
    CONTAINS(contents("fort.41"), "line 2");
    EQUAL(gltr_from("BEGIN GLRT\nprint-level 1\nEND").print_level, 0);
    WARNED("there is no \"BEGIN GLTR\" block");

    DEFAULTS(gltr, control);
    gltr_read_specfile(&control, "missing.spc");
    WARNED("missing.spc: the file does not exist");
    CHECK(!exists("missing.spc"));
    gltr_read_specfile(&control, ".");
    WARNED("not a regular file");
    FILE *large = fopen("large.spc", "wb");
    CHECK(large && fputs("BEGIN GLTR\nprint-level 1\n", large) >= 0 && !fseek(large, 16 << 20, SEEK_SET) &&
          fputc(10, large) && !fclose(large));
    gltr_read_specfile(&control, "large.spc");
    WARNED("larger than 16 MiB");
    gltr_read_specfile(&control, NULL);
    gltr_read_specfile(NULL, "test.spc");
    EQUAL(control.print_level, 0);
}

static void blocks(void) {
    EQUAL(gltr_from("print-level 1\n\tBegin gltrX more\nPRINT-LEVEL\t2\nend it\nprint-level 3\nBEGIN "
                    "GLTR\nprint-level 4")
              .print_level,
          2);
    EQUAL(gltr_from("BEGIN GLTR\nprint-level 4").print_level, 4);

    DEFAULTS(trs, control);
    write_file("test.spc", "BEGIN IR\nmaximum-refinements 7\nrequired-residual-relative 0.5\nEND\n"
                           "BEGIN NODEND\nmetis5-seed 8\nprint-level 3\nEND\n"
                           "BEGIN TRS\nfactorization-limit 9\nBEGIN SLS\nprint-level "
                           "5\nblock-size-for--elimination 6\nEND\nhas-h-changed 0\nEND\n");
    trs_read_specfile(&control, "test.spc");
    CHECK(control.max_factorizations == 9 && control.print_level == 5 && control.new_h == 2);
    CHECK(control.sls_control.print_level == 5 && control.sls_control.block_size_elimination == 6);
    CHECK(control.ir_control.itref_max == 7 && control.ir_control.required_residual_relative < 0.1);
#ifndef GALAHAD_ABI_4_1
    CHECK(control.sls_control.nodend_control.metis5_seed == 8 &&
          control.sls_control.nodend_control.print_level == 0);
#endif
    WARNED("line 11: \"BEGIN\" is not a keyword of TRS");
}

/* A template changes no default, and gives no warning. */
#define CHECK_TEMPLATE(package, NAME)                                                                        \
    do {                                                                                                     \
        char path[4096];                                                                                     \
        snprintf(path, sizeof path, "%s/" NAME ".template", getenv("TEMPLATES"));                            \
        DEFAULTS(package, control);                                                                          \
        DEFAULTS(package, expected);                                                                         \
        expected.error = 6;                                                                                  \
        package##_read_specfile(&control, path);                                                             \
        CHECK(!memcmp(&control, &expected, sizeof control) && !exists("fort.40"));                           \
    } while (0)

int main(void) {
    values();
    warnings();
    blocks();
    CHECK_TEMPLATE(gltr, "GLTR");
    CHECK_TEMPLATE(glrt, "GLRT");
    CHECK_TEMPLATE(trs, "TRS");
    CHECK_TEMPLATE(rqs, "RQS");
}
