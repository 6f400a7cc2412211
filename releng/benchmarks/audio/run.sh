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
"$root/bellows" --version >/dev/null
# shellcheck source=releng/launch/checkout.sh
. "$root/releng/launch/checkout.sh"
find_java javac
: "${java_home:?}"

classes=$(mktemp -d)
trap 'rm -rf "$classes"' EXIT
"$java_home/bin/javac" -nowarn -d "$classes" -cp "$product/cli/bellows.jar" \
  "$root"/releng/benchmarks/audio/src/dev/bellows/benchmarks/audio/[A-Z]*.java \
  "$root/releng/test-support/src/dev/bellows/testing/NullSink.java"
# shellcheck disable=SC2086 # BELLOWS_JAVA_OPTIONS is a list of words
"$java_home/bin/java" "@$product/cli/workbench.options" ${BELLOWS_JAVA_OPTIONS:-} \
  -cp "$classes:$product/cli/bellows.jar" "dev.bellows.benchmarks.audio.$main" "$@"
