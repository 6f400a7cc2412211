#!/bin/sh
# Runs a benchmark of the script editor on the built product. docs/benchmarks/editor.md describes them.
set -eu
root=$(CDPATH='' cd -- "$(dirname -- "$0")/../../.." && pwd)
case ${1:-}:$# in
  latency:3) main=LatencyBenchmark ;;
  offers:[3579]) main=OfferBenchmark ;;
  format:[2-9]) main=FormatBenchmark ;;
  *)
    echo "usage: $0 latency GAME MOD|SCRIPT | offers GAME MOD[,MOD...]... | format SCRIPTS..." >&2
    exit 2
    ;;
esac
shift
# shellcheck source=releng/benchmarks/prepare.sh
. "$root/releng/benchmarks/prepare.sh"
[ "$main" != LatencyBenchmark ] || set -- "$product/bellows" "$@"
benchmark editor "$main" check "$@"
