#!/bin/sh
# Builds the workbench and times a large audio graph or task plan in it. docs/benchmarks.md leads to the figures.
set -eu
root=$(CDPATH='' cd -- "$(dirname -- "$0")/../../.." && pwd)
case ${1:-}:$# in
  diagram:1) classes=DiagramBenchmark ;;
  tasks:1) classes=TaskBenchmark ;;
  both:1) classes=DiagramBenchmark,TaskBenchmark ;;
  *)
    echo "usage: $0 diagram | tasks | both" >&2
    exit 2
    ;;
esac
# shellcheck source=releng/launch/checkout.sh
. "$root/releng/launch/checkout.sh"
require workbench tests
prepare_maven
lock_build
if [ "$os" = linux ]; then
  unset WAYLAND_DISPLAY
  export own_screen=yes
fi
maven --quiet verify --projects '!releng/product,!releng/archives,!releng/product-tests' \
  -Dtest=$classes -Dsurefire.failIfNoSpecifiedTests=false -DfailIfNoTests=false
