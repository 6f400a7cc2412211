#!/bin/sh
# Builds everything and runs every check and test, installing what that needs. Arguments go to Maven.
#   ./build.sh            all of it
#   ./build.sh format     only rewrites the Java files in the project's format
#   ./build.sh maven ...  only runs the Maven and the JDK that Tycho needs, as for a plug-in
set -eu
root=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
# shellcheck source=releng/launch/checkout.sh
. "$root/releng/launch/checkout.sh"

if [ "${1:-}" = format ]; then
  prepare_maven
  maven --quiet --non-recursive -Plint spotless:apply
  exit
fi

if [ "${1:-}" = maven ]; then
  shift
  prepare_maven
  maven "$@"
  exit
fi

require workbench tests
prepare_maven
lock_build
if [ "$os" = linux ]; then
  (cd "$root" && shellcheck --external-sources --source-path=SCRIPTDIR bellows build.sh .ci/run releng/launch/*.sh \
    features/*/root/bellows releng/archives/macos/MacOS/Bellows releng/benchmarks/*.sh releng/benchmarks/*/*.sh)
  # The workbench tests get a screen of their own, so that they neither need nor disturb the user's.
  unset WAYLAND_DISPLAY
  export own_screen=yes
fi
begin_build
maven -Plint clean verify "$@"
[ $# -gt 0 ] || finish_build
