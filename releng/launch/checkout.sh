# shellcheck shell=sh
# Sourced by ./bellows and ./build.sh, which set $root: when the product is stale, and how it is built.
: "${root:?}"
# shellcheck source=../../features/dev.bellows.feature/root/cli/find-java.sh
. "$root/features/dev.bellows.feature/root/cli/find-java.sh"
# shellcheck source=packages.sh
. "$root/releng/launch/packages.sh"
# shellcheck source=maven.sh
. "$root/releng/launch/maven.sh"

java_home=''
state=$root/.build
products=$root/releng/product/target/products/bellows
if [ -d /System/Library/CoreServices ]; then
  os=macosx ws=cocoa arch=aarch64
  product=$products/$os/$ws/$arch/Bellows.app/Contents/Eclipse
else
  os=linux ws=gtk arch=x86_64
  product=$products/$os/$ws/$arch
fi

fail() {
  echo "bellows: $*" >&2
  exit 2
}

# Runs find over what the product is made from, with the given test.
sources() {
  (cd "$root" && find pom.xml .mvn targetplatform bundles features releng/product releng/packaging releng/lint \
    \( -name target -o -name src-gen -o -name test -o -name '*.tests' \) -prune -o -type f ! -name '.*' "$@")
}

# A changed file is newer than the start of the last build; an added, moved or deleted one changes the list.
is_built() {
  [ -f "$state/built" ] && [ -f "$product/cli/bellows.jar" ] || return 1
  sources \( -newer "$state/built" -exec echo changed \; -o -print \) | cmp -s - "$state/built"
}

begin_build() {
  rm -f "$state/built"
  sources -print >"$state/building"
}

finish_build() {
  mv "$state/building" "$state/built"
}

# One build at a time in a checkout. The lock of a process that has died is taken over.
lock_build() {
  mkdir -p "$state" || fail "cannot build in $root, which is not writable"
  until ln -s "$$" "$state/lock" 2>/dev/null; do
    owner=$(readlink "$state/lock") || {
      [ -w "$state" ] || fail "cannot build in $root, which is not writable"
      continue
    }
    if kill -0 "$owner" 2>/dev/null; then
      [ -n "${waiting:-}" ] || echo "Waiting for the build that process $owner is running." >&2
      waiting=yes
      sleep 1
    else
      rm -f "$state/lock"
    fi
  done
  trap unlock_build EXIT
  trap 'exit 130' INT TERM
}

unlock_build() {
  rm -f "$state/lock"
  trap - EXIT INT TERM
}

# Builds the product for this system alone, without tests, showing one line for each part.
build_product() {
  lock_build
  if ! is_built; then
    prepare_maven
    echo "Building Bellows. The first build fetches its libraries and takes several minutes."
    begin_build
    { maven clean package -Pproduct-only -Dbellows.os=$os -Dbellows.ws=$ws -Dbellows.arch=$arch 2>&1 &&
      finish_build; } | tee "$state/build.log" | show_parts
    if [ ! -f "$state/built" ]; then
      grep '^\[ERROR\]' "$state/build.log" | head -n 20
      fail "the build failed; its whole output is in $state/build.log"
    fi
  fi
  unlock_build
}

show_parts() {
  while IFS= read -r line; do
    case $line in
      '[INFO] Building '*' ['*/*']')
        part=${line#* Building }
        echo "  [${line##*[} ${part%% *}"
        ;;
    esac
  done
}
