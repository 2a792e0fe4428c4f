#!/bin/sh
# Installs the library in each way that the manual describes, and builds and runs a program against it outside
# the checkout. It tests what is committed, and needs git, pkg-config, cmake and QEMU.
set -eu
checkout=$(pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
unset MAKEFLAGS PREFIX LIBDIR INCLUDEDIR DESTDIR ABI SUFFIXES QUADRUPLE
variants="double single double_64 single_64 quadruple quadruple_64"
cp c_tests/*.[ch] "$work"
say() { echo "packaging: $*"; }

# The dependencies are compiled once, but each copy of the source gets a build of its own.
export CARGO_TARGET_DIR="$checkout/target/packaging"
install_from() {
    source=$1
    shift
    rm -rf "$CARGO_TARGET_DIR"/abi-*
    make -s -C "$source" install "$@" >"$work/log" 2>&1 || { cat "$work/log"; exit 1; }
}

say "from a git clone"
git clone -q "file://$checkout" "$work/clone"
install_from "$work/clone" PREFIX="$work/prefix"
cd "$work"
export PKG_CONFIG_PATH="$work/prefix/lib/pkgconfig"

say "pkg-config, shared and static"
for variant in $variants; do
    cc trst.c $(pkg-config --cflags --libs "galahad_$variant") -lm -o shared
    LD_LIBRARY_PATH="$work/prefix/lib" ./shared >/dev/null
    cc -static rqstf.c $(pkg-config --static --cflags --libs "galahad_$variant") -o static 2>log || { cat log; exit 1; }
    ./static >/dev/null
done

if [ "$(uname -m)" = x86_64 ]; then
    say "an emulated processor without AVX2"
    cc threads.c $(pkg-config --cflags --libs galahad_double) -lm -pthread -o old-cpu
    LD_LIBRARY_PATH="$work/prefix/lib" qemu-x86_64 -cpu Nehalem ./old-cpu >/dev/null
    cc failed_allocations.c $(pkg-config --cflags --libs galahad_double) -lm -o old-cpu
    LD_LIBRARY_PATH="$work/prefix/lib" qemu-x86_64 -cpu Nehalem ./old-cpu >/dev/null
fi

say "the archive's names, and the notices"
for archive in prefix/lib/*.a; do
    nm -g --defined-only "$archive" | awk 'NF == 3 { print $3 }' >names
    grep -q '^trs_initialize' names
    if grep -Ev '^(gltr|glrt|trs|rqs|lstr|lsrt|l2rt|llst|llsr|dps|trek|nrek|galahad|version)_' names; then exit 1; fi
done
grep -A3 '^==== pulp ' prefix/share/galahad/THIRD-PARTY-NOTICES | grep -q 'MIT License'

say "beside another static library in Rust"
cat >other.rs <<END
#[unsafe(no_mangle)]
extern "C" fn other_catches() -> bool {
    std::panic::catch_unwind(|| std::panic::resume_unwind(Box::new(()))).is_err()
}
END
rustc --edition 2024 --crate-type staticlib -O other.rs
echo '_Bool other_catches(void); void exit(int); __attribute__((constructor)) static void f(void) { if (!other_catches()) exit(1); }' >other.c
for archives in "prefix/lib/libgalahad_double.a libother.a" "libother.a prefix/lib/libgalahad_double.a"; do
    cc trst.c other.c -Iprefix/include $archives -lpthread -ldl -lm -o beside
    ./beside >/dev/null
done

say "beside a library that has the real sls_initialize"
echo 'void sls_initialize(int *status) { *status = 0; }' | cc -xc -shared -fPIC - -o libsls.so
cat >sls.c <<END
void sls_initialize(int *), version_galahad(int *, int *, int *);
int main(void) { int status; version_galahad(&status, 0, 0); sls_initialize(&status); return status; }
END
cc sls.c -Wl,--as-needed -Lprefix/lib -L. -lgalahad_double -lsls -o sls
LD_LIBRARY_PATH="prefix/lib:." ./sls

say "GALAHAD_SINGLE"
cc -DGALAHAD_SINGLE trst.c -Iprefix/include -Lprefix/lib -Wl,-rpath,"$work/prefix/lib" -lgalahad_single -lm -o single
./single >/dev/null
nm -u single | grep -q 'trs_initialize_s$'

say "SUFFIXES=no"
make -s -C clone install SUFFIXES=no PREFIX="$work/plain" >log 2>&1 || { cat log; exit 1; }
for variant in $variants; do
    flags=$(PKG_CONFIG_PATH="$work/plain/lib/pkgconfig" pkg-config --static --cflags --libs "galahad_$variant")
    cc trst.c $flags -o shared
    nm -u shared | grep -q 'trs_initialize$'
    LD_LIBRARY_PATH="$work/plain/lib" ./shared >/dev/null
    cc -static gltrt.c $flags -o static 2>log || { cat log; exit 1; }
    ./static >/dev/null
done
LD_LIBRARY_PATH="$work/plain/lib" LD_PRELOAD="$work/plain/lib/libgalahad_single.so" ./single >/dev/null

say "the older library names"
cc gltrt.c -Iprefix/include -Lprefix/lib -Wl,-rpath,"$work/prefix/lib" -lgalahad_c -lgalahad -lm -o old
./old >/dev/null

say "from the cargo package, staged with DESTDIR and LIBDIR, in the 5.2 layout"
(cd clone && cargo package -q --locked --no-verify)
tar xzf "$CARGO_TARGET_DIR"/package/galahad-rs-*.crate
staging="ABI=5.2 PREFIX=/opt/galahad LIBDIR=/opt/galahad/lib64 DESTDIR=$work/stage"
install_from galahad-rs-*/ $staging
grep -qx 'libdir=/opt/galahad/lib64' stage/opt/galahad/lib64/pkgconfig/galahad_single.pc

say "CMake, shared and static"
cat >CMakeLists.txt <<END
cmake_minimum_required(VERSION 3.13)
project(client C)
find_package(GALAHAD 5.2 REQUIRED)
foreach(variant $variants)
  add_executable(\${variant} direct_contract.c layout.c)
  target_link_libraries(\${variant} GALAHAD::galahad_\${variant} m)
endforeach()
END
for static in OFF ON; do
    cmake -S . -B "cmake-$static" -DGALAHAD_DIR="$work/stage/opt/galahad/lib64/cmake/GALAHAD" -DGALAHAD_USE_STATIC_LIBS=$static >/dev/null
    cmake --build "cmake-$static" >/dev/null
    for variant in $variants; do (mkdir "run-$static-$variant" && cd "run-$static-$variant" && "../cmake-$static/$variant"); done
done

cmake -S . -B cmake-plain -DGALAHAD_DIR="$work/plain/lib/cmake/GALAHAD" >/dev/null
cmake --build cmake-plain --target single_64 >/dev/null
(mkdir run-plain && cd run-plain && ../cmake-plain/single_64)

say "uninstall"
make -s -C galahad-rs-*/ uninstall $staging
test -z "$(find stage ! -type d)"

say "the 4.1 layout, in a prefix with a blank in its name"
install_from clone ABI=4.1 QUADRUPLE=no PREFIX="$work/old layout"
for program in all_variants direct_contract; do
    cc $program.c layout.c -I"old layout/include" -L"old layout/lib" -Wl,-rpath,"$work/old layout/lib" -lgalahad_double -lm -o $program
done
./direct_contract
test "$(./all_variants)" = 5.1.1
test ! -e "old layout/lib/libgalahad_quadruple.so"

say "a Rust dependent, through a git URL and without the C symbols"
mkdir -p dependent/src
cp clone/examples/cubic.rs dependent/src/main.rs
cat >dependent/Cargo.toml <<END
[package]
name = "dependent"
edition = "2024"

[dependencies]
galahad-rs = { git = "file://$checkout", default-features = false }
END
cp clone/Cargo.lock dependent
(cd dependent && cargo run -q --release)
if nm "$CARGO_TARGET_DIR/release/dependent" | grep -q trs_initialize; then exit 1; fi
say "all passed"
