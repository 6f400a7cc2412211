# shellcheck shell=sh
# Sourced by each benchmark's run.sh, which sets $root. Builds the product if need be, and makes the folder $scratch.
"${root:?}/bellows" --version >/dev/null
# shellcheck source=releng/launch/checkout.sh
. "$root/releng/launch/checkout.sh"
find_java javac
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'exit 130' INT TERM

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

# From here on, windows open on a screen with a window manager that nobody sees. Linux only.
use_own_screen() {
  require workbench tests
  mkfifo "$scratch/display"
  Xvfb -displayfd 3 -nolisten tcp -screen 0 1600x1000x24 3>"$scratch/display" >/dev/null 2>&1 &
  screen=$!
  trap 'kill "$screen"; rm -rf "$scratch"' EXIT
  read -r number <"$scratch/display"
  export DISPLAY=":$number"
  unset WAYLAND_DISPLAY
  openbox >/dev/null 2>&1 &
}
