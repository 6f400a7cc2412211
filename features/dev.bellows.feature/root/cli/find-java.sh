# shellcheck shell=sh
# Sourced by the launchers. find_java PROGRAM [BUNDLED] sets $java_home to a Java 25 or later that has bin/PROGRAM.
# It reads each candidate's "release" file, which is far quicker than starting it.

is_java_25() {
  [ -x "$1/bin/$2" ] && [ -r "$1/release" ] || return 1
  while IFS= read -r line; do
    case $line in
      JAVA_VERSION=\"2[5-9]* | JAVA_VERSION=\"[3-9][0-9]*) return 0 ;;
    esac
  done <"$1/release"
  return 1
}

find_java() {
  for java_home in "${BELLOWS_JAVA_HOME:-}" "${2:-}" "${JAVA_HOME:-}" \
    /usr/lib/jvm/*25* /usr/lib/jvm/* /usr/lib64/jvm/* /opt/java/* /opt/*jdk* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home "${HOME:-}"/Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    [ -n "$java_home" ] && is_java_25 "$java_home" "$1" && return 0
  done
  java_home=$(command -v "$1") && java_home=$(readlink -f "$java_home") || return 1
  java_home=${java_home%/bin/*}
  is_java_25 "$java_home" "$1"
}

# In the plain C locale Java cannot name a file that has an accent in its path.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
esac
