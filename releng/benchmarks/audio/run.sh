#!/bin/sh
# Runs an audio benchmark on the built product. docs/benchmarks/audio.md says what each measures.
set -eu
root=$(CDPATH='' cd -- "$(dirname -- "$0")/../../.." && pwd)
case ${1:-}:$# in
  mixer:1 | latency:1 | dropouts:2) ;;
  *)
    echo "usage: $0 mixer | latency | dropouts REFORGER_SCRIPTS" >&2
    exit 2
    ;;
esac
# shellcheck source=releng/benchmarks/prepare.sh
. "$root/releng/benchmarks/prepare.sh"
case $1 in
  mixer) benchmark audio MixerLauncher default ;;
  latency) benchmark audio LatencyBenchmark workbench ;;
  dropouts)
    use_own_screen
    benchmark audio DropoutBenchmark default "$product/bellows" "$scratch" "$2"
    ;;
esac
