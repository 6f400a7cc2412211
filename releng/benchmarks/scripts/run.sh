#!/bin/sh
# Runs a benchmark of the script checker on the built product. docs/benchmarks/scripts.md describes them.
set -eu
root=$(CDPATH='' cd -- "$(dirname -- "$0")/../../.." && pwd)
case ${1:-}:$# in
  types:[2-9]) main=TypedShare ;;
  times:4) main=CheckTimes ;;
  growth:3) main=Growth ;;
  *)
    echo "usage: $0 types GAME_SCRIPTS... | times REFORGER_SCRIPTS DAYZ_SCRIPTS MOD | growth MOD GAME_SCRIPTS" >&2
    exit 2
    ;;
esac
shift
# shellcheck source=releng/benchmarks/prepare.sh
. "$root/releng/benchmarks/prepare.sh"
[ "$main" = TypedShare ] || set -- "$product/bellows" "$scratch" "$@"
benchmark scripts "$main" check "$@"
