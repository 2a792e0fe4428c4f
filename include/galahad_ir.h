/* The refinement structs, which other packages embed. */

#include "galahad_precision.h"
#include "galahad_cfunctions.h"

#ifndef GALAHAD_IR_H
#define GALAHAD_IR_H

/* Generated from the Rust source by `make headers`. Do not edit. */

#include <stdbool.h>
#include <stdint.h>

// The controls of GALAHAD's iterative refinement. Only error has an effect: it takes the warnings of
// an IR block.
struct ir_control_type {
    bool f_indexing;
    ipc_ error;
    ipc_ out;
    ipc_ print_level;
    ipc_ itref_max;
    rpc_ acceptable_residual_relative;
    rpc_ acceptable_residual_absolute;
    rpc_ required_residual_relative;
    bool record_residuals;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};

// The residual of the answer.
struct ir_inform_type {
    // Always 0.
    ipc_ status;
    ipc_ alloc_status;
    char bad_alloc[81];
    // The largest entry of c, in magnitude.
    rpc_ norm_initial_residual;
    // The largest entry of (H + lambda M) x + c + A'y.
    rpc_ norm_final_residual;
};

#endif  /* GALAHAD_IR_H */
