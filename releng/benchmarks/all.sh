#!/bin/sh
# Runs every benchmark. docs/benchmarks.md says what the folder has to hold.
set -eu
here=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
if [ $# -ne 1 ] || [ ! -d "$1" ]; then
  echo "usage: $0 FOLDER_OF_CHECKOUTS" >&2
  exit 2
fi
cd "$1"

run() {
  echo
  echo "== $*"
  area=$1
  shift
  "$here/$area/run.sh" "$@"
}

run scripts times reforger-1.7 dayz-1.29 ace
run scripts growth overthrow reforger-1.8
run scripts types reforger-1.7 reforger-1.8 dayz-1.29
run scripts mutation ace reforger-1.7 overthrow reforger-1.8 cf dayz-1.22
run scripts fuzz ace cf dayzserver everonlife bettersounds coe2
run editor latency reforger-1.8 overthrow
run editor latency dayz-1.29 dayz-1.29/scripts/4_world/entities/manbase/playerbase.c
run editor offers reforger-1.8 overthrow dayz-1.26 cot,cf
run editor format dayz-1.29 reforger-1.8
run runtime lua
run runtime tests overthrow reforger-1.8 OVT_TEST_LogicSuite
run runtime tests edf reforger-1.7 '*HexHelper*' '*FindCondition*' '*Sorter*'
run runtime translation reforger-1.8 dayz-1.29
for flavour in reforger-1.6:context-1.6 reforger-1.7:context-1.7 reforger-1.7:struct dayz-1.29:dayz dayz-1.29:struct; do
  run json "${flavour%:*}" "${flavour#*:}" dayzserver expansion dayz-1.29 overthrow ace
done
run wdl chiventure
run audio mixer
run audio latency
run audio dropouts reforger-1.7
run start
run workbench both
