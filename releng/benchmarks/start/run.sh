#!/bin/sh
# Times "bellows SCRIPT" from the launch until a typed character has been saved, on a screen of its own. Linux only.
set -eu
root=$(CDPATH='' cd -- "$(dirname -- "$0")/../../.." && pwd)
# shellcheck source=releng/benchmarks/prepare.sh
. "$root/releng/benchmarks/prepare.sh"
use_own_screen
export BELLOWS_HOME="$scratch/home"
archive=$root/releng/archives/target/bellows-linux-x86_64.tar.gz
[ -f "$archive" ] || fail "this benchmark starts the Linux archive, which ./build.sh packs"
tar -xzf "$archive" -C "$scratch"
cp -R "$root/examples/outpost" "$scratch"
script=$scratch/outpost/Scripts/Game/Outpost/OUT_ThreatMeter.c

for start in first second third fourth; do
  before=$(cksum <"$script")
  began=$(date +%s%3N)
  "$scratch/bellows/bellows" "$script" &
  window=''
  until [ -n "$window" ]; do
    kill -0 $!
    sleep 0.1
    window=$(xdotool search --onlyvisible --name 'OUT_ThreatMeter.c - Bellows' 2>/dev/null | head -n 1)
  done
  while [ "$(cksum <"$script")" = "$before" ]; do
    xdotool key space ctrl+s
    sleep 0.1
  done
  echo "$start start: $(($(date +%s%3N) - began)) ms"
  sleep 2
  xdotool key ctrl+s sleep 1 key alt+F4
  wait $!
done
