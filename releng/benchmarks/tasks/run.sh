#!/bin/sh
# Builds the workbench and times a large task plan in it. docs/benchmarks/tasks.md describes the figures.
set -eu
root=$(CDPATH='' cd -- "$(dirname -- "$0")/../../.." && pwd)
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
  -Dtest=TaskBenchmark -Dsurefire.failIfNoSpecifiedTests=false -DfailIfNoTests=false
