#!/bin/sh
# Cross-builds for aarch64 Linux and for Windows, and runs the C tests under QEMU and Wine.
#
# It needs Debian's gcc-aarch64-linux-gnu, libc6-dev-arm64-cross, qemu-user, gcc-mingw-w64-x86-64 and wine. The
# standard library of each target comes from rustup if it is there, and otherwise is built from Debian's
# rustc-web, cargo-web and rust-web-src.
set -eu
unset MAKEFLAGS PREFIX LIBDIR INCLUDEDIR DESTDIR ABI SUFFIXES
checkout=$(pwd)
work=$(mktemp -d)
export WINEPREFIX="$work/wine" WINEDEBUG=-all
trap 'wineserver -k 2>/dev/null || true; rm -rf "$work"' EXIT

# install_for TARGET TOOL_PREFIX
install_for() {
    if [ -d "$(rustc --print target-libdir --target "$1")" ]; then
        toolchain=
    else
        toolchain="RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 CARGO=/usr/bin/cargo CARGO_FLAGS=-Zbuild-std"
    fi
    env $toolchain make -s install TARGET="$1" CC="$2-gcc" AR="$2-ar" OBJCOPY="$2-objcopy" PREFIX="$work/$1" \
        CARGO_TARGET_DIR="$checkout/target/cross" >"$work/$1.log" 2>&1 || { cat "$work/$1.log"; return 1; }
}

# run_tests TARGET TOOL_PREFIX RUNNER LEFT_OUT
run_tests() {
    prefix="$work/$1" count=0 failed=0
    for source in c_tests/*.c; do
        name=$(basename "$source" .c)
        case " layout all_variants memory_limit workers distributed quadruple $4 " in *" $name "*) continue ;; esac
        # A program that is written for either package of a pair takes the other one in the second variant.
        other=$(grep -q 'ifdef REGULARISED' "$source" && echo -DREGULARISED || true)
        for variant in "double" "single_64 -DREAL_32 -DINTEGER_64 $other"; do
            folder="$prefix/$name-${variant%% *}"
            mkdir "$folder"
            $2-gcc -std=c11 -O1 -Wall -Wextra -Werror "$source" c_tests/layout.c -I"$prefix/include" -L"$prefix/lib" \
                -lgalahad_$variant -lm -pthread -o "$folder/program.exe"
            # The argument shortens the random test, and the others ignore it.
            (cd "$folder" && TEMPLATES="$prefix/share/galahad" LD_LIBRARY_PATH="$prefix/lib" \
                WINEPATH="$prefix/bin;/usr/$2/lib" $3 ./program.exe 40 >output) || { echo "$1: $name failed as $variant"; failed=$((failed + 1)); }
            count=$((count + 1))
        done
    done
    echo "$1: $((count - failed)) passed, $failed failed"
    test $failed = 0
}

linux() {
    install_for aarch64-unknown-linux-gnu aarch64-linux-gnu
    run_tests aarch64-unknown-linux-gnu aarch64-linux-gnu "qemu-aarch64 -L /usr/aarch64-linux-gnu" ""
    aarch64-linux-gnu-gcc -std=c11 -O1 -DREAL_128 c_tests/quadruple.c -I"$prefix/include" -L"$prefix/lib" -lgalahad_quadruple -lm -o "$work/quadruple"
    (cd "$work" && LD_LIBRARY_PATH="$prefix/lib" qemu-aarch64 -L /usr/aarch64-linux-gnu ./quadruple)
    aarch64-linux-gnu-objdump -d "$work/aarch64-unknown-linux-gnu/lib/libgalahad_double.so" | grep -q 'fmla.*\.2d' ||
        { echo "the product has no NEON instructions"; return 1; }
}

windows() {
    install_for x86_64-pc-windows-gnu x86_64-w64-mingw32
    run_tests x86_64-pc-windows-gnu x86_64-w64-mingw32 wine "$(cd c_tests && grep -l 'POSIX only' ./*.c | sed 's|^./||; s|\.c$||' | tr '\n' ' ')"
}

for platform in ${*:-linux windows}; do $platform; done
