# shellcheck shell=sh
# Finds the JDK and brings the Maven that Tycho needs. Any installed Maven fetches it, through the user's own settings.
# shellcheck disable=SC2154 # $root, $state and $java_home come from the scripts that source this one

maven_version=3.9.16
maven_sha512=831a8591fe20c8243b1dbe7d71e3244f31d1665b0804b2e825e38cbbe5ce0cafb8338851f90780735568773e0a6cd07bbec107cda0b896b008b861075358b6f6

prepare_maven() {
  require jdk
  find_java javac || fail "JDK 25 was not found. Install it, or set JAVA_HOME to it."
  export JAVA_HOME="$java_home"
  maven_home=$state/apache-maven-$maven_version
  [ -x "$maven_home/bin/mvn" ] || fetch_maven
}

fetch_maven() {
  require maven
  echo "Fetching Maven $maven_version." >&2
  download=$(mktemp -d)
  archive=$download/apache-maven-$maven_version-bin.tar.gz
  # Outside the checkout, because an older Maven cannot read this project.
  if ! (cd "$download" && mvn --batch-mode --quiet org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    "-Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin" -DoutputDirectory=. >log 2>&1); then
    head -n 5 "$download/log" >&2
    fail "Maven $maven_version could not be fetched; check the network and your Maven settings"
  fi
  sum=$(sha512sum "$archive" 2>/dev/null || shasum -a 512 "$archive")
  [ "${sum%% *}" = "$maven_sha512" ] || fail "the fetched Maven has the wrong checksum: $archive"
  mkdir -p "$state/unpacking"
  tar -xzf "$archive" -C "$state/unpacking"
  rm -rf "$maven_home" "$download"
  mv "$state/unpacking/apache-maven-$maven_version" "$maven_home"
  rmdir "$state/unpacking"
}

maven() {
  set -- "$maven_home/bin/mvn" --global-settings releng/maven/settings.xml "$@"
  if [ -n "${own_screen:-}" ]; then
    # The window manager gives windows the focus that key bindings need, and ends with its screen.
    set -- xvfb-run --auto-servernum '--server-args=-screen 0 1600x1000x24' \
      sh -c 'openbox >/dev/null 2>&1 & exec "$@"' sh "$@"
  fi
  (cd "$root" && "$@")
}
