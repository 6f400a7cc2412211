#!/bin/sh
# Generates classes for every JSON file below the folders, checks them against a game, and has them load and write back
# their samples. docs/benchmarks/json.md describes it.
set -eu
root=$(CDPATH='' cd -- "$(dirname -- "$0")/../../.." && pwd)
if [ $# -lt 3 ]; then
  echo "usage: $0 GAME struct|context-1.6|context-1.7|dayz FOLDER..." >&2
  exit 2
fi
# shellcheck source=releng/benchmarks/prepare.sh
. "$root/releng/benchmarks/prepare.sh"
benchmark json RoundTripBenchmark check "$scratch/mod" "$@"
