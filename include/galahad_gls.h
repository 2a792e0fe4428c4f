/* Records that the unsymmetric solver's structs embed. */

#include "galahad_precision.h"
#include "galahad_cfunctions.h"

#ifndef GALAHAD_GLS_H
#define GALAHAD_GLS_H

/* Generated from the Rust source by `make headers`. Do not edit. */

#include <stdbool.h>
#include <stdint.h>

struct gls_ainfo_type {
    ipc_ flag;
    ipc_ more;
    ipc_ len_analyse;
    ipc_ len_factorize;
    ipc_ ncmpa;
    ipc_ rank;
    ipc_ drop;
    ipc_ struc_rank;
    ipc_ oor;
    ipc_ dup;
    ipc_ stat;
    ipc_ lblock;
    ipc_ sblock;
    ipc_ tblock;
    rpc_ ops;
};

struct gls_finfo_type {
    ipc_ flag;
    ipc_ more;
    ipc_ size_factor;
    ipc_ len_factorize;
    ipc_ drop;
    ipc_ rank;
    ipc_ stat;
    rpc_ ops;
};

struct gls_sinfo_type {
    ipc_ flag;
    ipc_ more;
    ipc_ stat;
};

#endif  /* GALAHAD_GLS_H */
