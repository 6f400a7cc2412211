#!/bin/sh
# Times "bellows SCRIPT" from the launch until a typed character has been saved, on a screen of its own. Linux only.
set -eu
root=$(CDPATH='' cd -- "$(dirname -- "$0")/../../.." && pwd)
# shellcheck source=releng/benchmarks/prepare.sh
. "$root/releng/benchmarks/prepare.sh"
use_own_screen
export BELLOWS_HOME="$scratch/home"
# A copy without the platform's caches is as new as an unpacked archive.
cp -Rp "$product/." "$scratch/product"
rm -rf "$scratch/product/configuration/org.eclipse.osgi" "$scratch/product/configuration/org.eclipse.core.runtime"
cp -R "$root/examples/outpost" "$scratch"
script=$scratch/outpost/Scripts/Game/Outpost/OUT_ThreatMeter.c

for start in first second third fourth; do
  before=$(cksum <"$script")
  began=$(date +%s%3N)
  "$scratch/product/bellows" "$script" &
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
