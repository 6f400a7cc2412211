#!/bin/sh
# Runs a benchmark of the script checker on the built product. docs/benchmarks/scripts.md describes them.
set -eu
root=$(CDPATH='' cd -- "$(dirname -- "$0")/../../.." && pwd)
case ${1:-}:$# in
  types:[2-9]) main=TypedShare ;;
  mutation:[3579]) main=MutationBenchmark ;;
  times:4) main=CheckTimes ;;
  growth:3) main=Growth ;;
  fuzz:[2-9]) main=Fuzz ;;
  *)
    cat >&2 <<USAGE
usage: $0 types GAME_SCRIPTS...
       $0 mutation MOD GAME_SCRIPTS [MOD GAME_SCRIPTS]...
       $0 times REFORGER_SCRIPTS DAYZ_SCRIPTS MOD
       $0 growth MOD GAME_SCRIPTS
       $0 fuzz FOLDER...
USAGE
    exit 2
    ;;
esac
shift
# shellcheck source=releng/benchmarks/prepare.sh
. "$root/releng/benchmarks/prepare.sh"
export BELLOWS_HOME="$scratch"
case $main in
  CheckTimes | Growth) set -- "$product/bellows" "$scratch" "$@" ;;
  Fuzz)
    set -- "$scratch" "$@"
    BELLOWS_JAVA_OPTIONS="-Xmx256m ${BELLOWS_JAVA_OPTIONS:-}"
    ;;
esac
benchmark scripts "$main" check "$@"
