/* gltr, glrt, lstr, lsrt and l2rt on vectors that are held in slices by the processes of an MPI communicator.

       void gltr_distribute_mpi(void **data, ipc_ *status, MPI_Comm comm);   and likewise for the other four

   Call it on every process after initialize. The sizes and arrays of solve_problem are then those of this
   process's slice, which may be empty, and each call of solve_problem is collective. It lasts across
   import_control, and comm must last as long. The status is 0, -1, or -3 for a null or an inter-communicator.

   All the MPI code is in this file, so the libraries work with any implementation. It keeps no state. */

#ifndef GALAHAD_MPI_H
#define GALAHAD_MPI_H

#include <mpi.h>
#include <stdint.h>
#include <string.h>

#include "galahad_ext.h"

#if defined(REAL_128)
/* MPI has no type for it in C, and need not align its buffers for one. */
static inline void galahad_mpi_add(void *terms, void *sums, int *count, MPI_Datatype *type) {
    (void)type;
    for (size_t place = 0; place < (size_t)*count * sizeof(rpc_); place += sizeof(rpc_)) {
        rpc_ term, sum;
        memcpy(&term, (char *)terms + place, sizeof term);
        memcpy(&sum, (char *)sums + place, sizeof sum);
        sum += term;
        memcpy((char *)sums + place, &sum, sizeof sum);
    }
}
#endif

/* The context is the communicator's integer handle itself, so there is nothing to store or to free. */
static inline int galahad_mpi_sum(void *context, rpc_ *values, ipc_ count) {
    MPI_Comm comm = MPI_Comm_f2c((MPI_Fint)(intptr_t)context);
#if defined(REAL_128)
    MPI_Datatype type = MPI_DATATYPE_NULL;
    MPI_Op add = MPI_OP_NULL;
    const int failed = MPI_Type_contiguous((int)sizeof(rpc_), MPI_BYTE, &type) != MPI_SUCCESS ||
                       MPI_Type_commit(&type) != MPI_SUCCESS ||
                       MPI_Op_create(galahad_mpi_add, 1, &add) != MPI_SUCCESS ||
                       MPI_Allreduce(MPI_IN_PLACE, values, (int)count, type, add, comm) != MPI_SUCCESS;
    if (add != MPI_OP_NULL) MPI_Op_free(&add);
    if (type != MPI_DATATYPE_NULL) MPI_Type_free(&type);
    return failed;
#elif defined(REAL_32)
    return MPI_Allreduce(MPI_IN_PLACE, values, (int)count, MPI_FLOAT, MPI_SUM, comm) != MPI_SUCCESS;
#else
    return MPI_Allreduce(MPI_IN_PLACE, values, (int)count, MPI_DOUBLE, MPI_SUM, comm) != MPI_SUCCESS;
#endif
}

/* -1 if comm cannot be summed over. */
static inline int galahad_mpi_rank(MPI_Comm comm) {
    int is_ready = 0, is_inter = 1, rank = -1;
    MPI_Initialized(&is_ready);
    if (is_ready && comm != MPI_COMM_NULL) MPI_Comm_test_inter(comm, &is_inter);
    if (!is_inter) MPI_Comm_rank(comm, &rank);
    return rank;
}

#define GALAHAD_DISTRIBUTE_MPI(package)                                                                      \
    static inline void package##_distribute_mpi(void **data, ipc_ *status, MPI_Comm comm) {                  \
        const int rank = galahad_mpi_rank(comm);                                                             \
        void *context = (void *)(intptr_t)(rank < 0 ? 0 : MPI_Comm_c2f(comm));                               \
        package##_distribute(data, status, rank, galahad_mpi_sum, context);                                  \
    }

GALAHAD_DISTRIBUTE_MPI(gltr)
GALAHAD_DISTRIBUTE_MPI(glrt)
GALAHAD_DISTRIBUTE_MPI(lstr)
GALAHAD_DISTRIBUTE_MPI(lsrt)
GALAHAD_DISTRIBUTE_MPI(l2rt)

#undef GALAHAD_DISTRIBUTE_MPI

#endif
