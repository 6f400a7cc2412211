#!/bin/sh
# Runs an audio benchmark on the built product: "run.sh mixer", or "run.sh live GAME_SCRIPTS_FOLDER".
set -eu
root=$(CDPATH='' cd -- "$(dirname -- "$0")/../../.." && pwd)
case ${1:-}:$# in
  mixer:1) main=MixerBenchmark ;;
  live:2) main=LiveBenchmark ;;
  *)
    echo "usage: $0 mixer | live GAME_SCRIPTS_FOLDER" >&2
    exit 2
    ;;
esac
shift
# shellcheck source=releng/benchmarks/prepare.sh
. "$root/releng/benchmarks/prepare.sh"
benchmark audio "$main" workbench "$@"
