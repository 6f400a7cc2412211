# shellcheck shell=sh
# Sourced by each benchmark's run.sh, which sets $root. Builds the product if need be, and makes the folder $scratch.
"${root:?}/bellows" --version >/dev/null
# shellcheck source=releng/launch/checkout.sh
. "$root/releng/launch/checkout.sh"
find_java javac
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# benchmark AREA CLASS COMMAND ARGUMENT...: compiles an area's sources and runs one class of it on the product's
# libraries, with the Java options of that command.
benchmark() {
  area=$1 class=$2 options=$product/cli/$3.options
  shift 3
  "$java_home/bin/javac" -nowarn -d "$scratch/classes" -cp "$product/cli/bellows.jar" \
    -sourcepath "$root/releng/test-support/src" -implicit:class \
    "$root/releng/benchmarks/$area/src/dev/bellows/benchmarks/$area/"[A-Z]*.java
  # shellcheck disable=SC2086 # BELLOWS_JAVA_OPTIONS is a list of words
  "$java_home/bin/java" "@$options" ${BELLOWS_JAVA_OPTIONS:-} -cp "$scratch/classes:$product/cli/bellows.jar" \
    "dev.bellows.benchmarks.$area.$class" "$@"
}
