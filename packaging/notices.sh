#!/bin/sh
# notices.sh OUTPUT CARGO [FLAGS]: prints the licences of the crates that Cargo.lock links into the C
# libraries. OUTPUT is the folder that they were built in, whose dependency files lead to their sources.
set -eu
output=$1 cargo=$2
shift 2
echo "The libraries of galahad-rs contain code from the following."
echo
echo "==== The Rust standard library (MIT OR Apache-2.0), copyright The Rust Project Contributors"
echo "The texts of both licences are below."
crates=$("$cargo" tree --locked --config 'build.rustflags = ["--cfg", "galahad_c_only"]' "$@" \
    --edges normal,no-proc-macro --prefix none --format '{p} {l}')
echo "$crates" | sed -e 1d -e 's/ (\*)$//' | sort -u | while read -r name version licence; do
    printf '\n==== %s %s (%s)\n' "$name" "$version" "$licence"
    folder=$(cat "$output/deps/$(echo "$name" | tr - _)"-*.d | grep -Eo "[^ ]*/$name(-${version#v})?/src/" | head -n 1)
    for file in "${folder%src/}"LICEN[CS]E* "${folder%src/}"COPYING*; do
        if [ -n "$folder" ] && [ -f "$file" ]; then printf '\n---- %s\n' "${file##*/}" && cat "$file"; fi
    done
done
