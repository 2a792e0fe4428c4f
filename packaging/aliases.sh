#!/bin/sh
# aliases.sh SUFFIXES LIBRARY: reads the names of all functions, and prints "new old" for each name that
# must mean the library's own variant.
test "$1" = no || exit 0
case $2 in
*_single) sed -n 's/^\(.*\)_s$/\1 &/p' ;;
*_quadruple) sed -n 's/^\(.*\)_q$/\1 &/p' ;;
*_quadruple_64) sed -n -e 's/^\(.*\)_q_64$/\1 &/p' -e 's/^\(version_galahad\)_64$/\1 &/p' ;;
*_double_64) grep -v '_[sq]_64$' | sed -n 's/^\(.*\)_64$/\1 &/p' ;;
# Before 5.1.0 this library had _s, and no _64.
*_single_64) sed -n -e 's/^\(.*\)_s_64$/\1 &,\1_s &/p' -e 's/^\(version_galahad\)_64$/\1 &/p' | tr , '\n' ;;
esac
