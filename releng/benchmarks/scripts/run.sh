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
"$root/bellows" --version >/dev/null
# shellcheck source=releng/launch/checkout.sh
. "$root/releng/launch/checkout.sh"
find_java javac

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
[ "$main" = TypedShare ] || set -- "$product/bellows" "$scratch" "$@"
"$java_home/bin/javac" -nowarn -d "$scratch/classes" -cp "$product/cli/bellows.jar" \
  "$root"/releng/benchmarks/scripts/src/dev/bellows/benchmarks/scripts/[A-Z]*.java
"$java_home/bin/java" "@$product/cli/check.options" -cp "$scratch/classes:$product/cli/bellows.jar" \
  "dev.bellows.benchmarks.scripts.$main" "$@"
