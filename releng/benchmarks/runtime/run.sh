#!/bin/sh
# Runs a benchmark of the interpreter on the built product. docs/benchmarks/runtime.md describes them.
set -eu
root=$(CDPATH='' cd -- "$(dirname -- "$0")/../../.." && pwd)
case ${1:-}:$# in
  lua:1) main=BesideLua ;;
  tests:[3-9]) main=TestTimes ;;
  translation:[2-9]) main=Translation ;;
  *)
    echo "usage: $0 lua | tests MOD GAME_SCRIPTS [GLOB...] | translation GAME_SCRIPTS..." >&2
    exit 2
    ;;
esac
shift
# shellcheck source=releng/benchmarks/prepare.sh
. "$root/releng/benchmarks/prepare.sh"
[ "$main" != BesideLua ] || set -- "$root/releng/benchmarks/runtime/programs" "${LUA:-lua5.4}"
[ "$main" = Translation ] || set -- "$product/bellows" "$@"
BELLOWS_HOME=$scratch/home
export BELLOWS_HOME
benchmark runtime "$main" check "$@"
