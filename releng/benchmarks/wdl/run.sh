#!/bin/sh
# Prints the verdict of the built product on each .wdl below the folders, and then how many got each.
set -eu
root=$(CDPATH='' cd -- "$(dirname -- "$0")/../../.." && pwd)
if [ $# -eq 0 ]; then
  echo "usage: $0 FOLDER..." >&2
  exit 2
fi
# shellcheck source=releng/benchmarks/prepare.sh
. "$root/releng/benchmarks/prepare.sh"
find "$@" -name '*.wdl' | sort | while IFS= read -r file; do
  if "$product/bellows" check "$file" >"$scratch/findings"; then
    verdict=passes
  elif grep -q -e '\[wdl-syntax]' -e 'unreadable' "$scratch/findings"; then
    verdict=not-json
  else
    verdict=faulty
  fi
  echo "$verdict $file"
done | tee "$scratch/verdicts"
cut -d ' ' -f 1 "$scratch/verdicts" | sort | uniq -c
