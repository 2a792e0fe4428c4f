#!/bin/sh
# Runs the distributed test and the MPI example on 1, 2 and 3 processes of this machine: mpi.sh BUILD [QUADRUPLE_BUILD]
set -eu
sources=$PWD build=$1 quadruple=${2:-}
work=$build/mpi
rm -rf "$work"
mkdir -p "$work"
cd "$work"
# Debian's MPICH sends through UCX, which is kept to shared memory.
export UCX_TLS=self,sm

# compile SOURCE FOLDER VARIANT [FLAG]...
compile() {
    source=$1 folder=$2 variant=$3
    shift 3
    $MPICC -std=c11 -O2 -Wall -Wextra -Werror "$@" -I"$folder/include" "$sources/$source" -L"$folder" -Wl,-rpath,"$folder" \
        -lgalahad_"$variant" -lm -o program
}

# check COUNTS FOLDER VARIANT [FLAG]...
check() {
    counts=$1
    shift
    compile c_tests/distributed.c "$@" -DWITH_MPI
    for count in $counts; do
        $MPIEXEC -n "$count" ./program
        echo "$2 on $count: passed"
    done
}

# With more processes than processors, each sum waits for the scheduler. So only one variant is run on three.
check "1 2 3" "$build" double
check 2 "$build" single -DREAL_32
check 2 "$build" double_64 -DINTEGER_64
check 2 "$build" single_64 -DREAL_32 -DINTEGER_64
if [ -n "$quadruple" ]; then
    check "1 2" "$quadruple" quadruple -DREAL_128
    check 2 "$quadruple" quadruple_64 -DREAL_128 -DINTEGER_64
fi

compile examples/grid_mpi.c "$build" double
for count in 1 2 3; do $MPIEXEC -n $count ./program >>answers; done
cat answers
test "$(cut -d, -f1,2 answers | sort -u | wc -l)" = 1

for flags in "" ${quadruple:+-DREAL_128}; do
    echo '#include "galahad_mpi.h"' | $MPICC -xc++ -DMPICH_SKIP_MPICXX -DOMPI_SKIP_MPICXX -Wall -Wextra -Werror $flags -I"$build/include" -c -o unit.o -
done
