#!/bin/sh
# Builds the adapter if its source has changed, and runs it. Add your own sources or libraries to the line with FC.
set -eu
here=$(dirname "$0")
if [ ! -x "$here/adapter" ] || [ -n "$(find "$here" -name '*.f90' -newer "$here/adapter")" ]; then
    "${FC:-gfortran}" -O2 -o "$here/adapter.$$" "$here/adapter.f90"
    mv "$here/adapter.$$" "$here/adapter"
fi
exec "$here/adapter" "$@"
