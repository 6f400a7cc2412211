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
"$root/bellows" --version >/dev/null
# shellcheck source=releng/launch/checkout.sh
. "$root/releng/launch/checkout.sh"
find_java javac

classes=$(mktemp -d)
trap 'rm -rf "$classes"' EXIT
[ "$main" != LatencyBenchmark ] || set -- "$product/bellows" "$@"
"$java_home/bin/javac" -nowarn -d "$classes" -cp "$product/cli/bellows.jar" \
  "$root"/releng/benchmarks/editor/src/dev/bellows/benchmarks/editor/[A-Z]*.java
"$java_home/bin/java" "@$product/cli/check.options" -cp "$classes:$product/cli/bellows.jar" \
  "dev.bellows.benchmarks.editor.$main" "$@"
