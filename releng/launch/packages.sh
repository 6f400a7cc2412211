# shellcheck shell=sh
# System packages. "require GROUP..." installs what is missing when it may do so without asking for a password,
# and otherwise prints the one command that does.

has() {
  command -v "$1" >/dev/null 2>&1
}

has_library() {
  PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null | grep -q "$1"
}

has_font() {
  has fc-list && [ -n "$(fc-list)" ]
}

# Adds a package to $missing, given its names for apt-get, dnf, pacman and brew.
lacks() {
  case $installer in
    apt-get | '') missing="$missing $1" ;;
    dnf) missing="$missing $2" ;;
    pacman) missing="$missing $3" ;;
    brew) missing="$missing $4" ;;
  esac
}

find_missing() {
  case $1:$(uname -s) in
    jdk:*) find_java javac || lacks openjdk-25-jdk java-25-openjdk-devel jdk25-openjdk openjdk@25 ;;
    maven:*) has mvn || lacks maven maven maven maven ;;
    workbench:Linux)
      has_library libgtk-3.so.0 || lacks libgtk-3-0 gtk3 gtk3
      has_font || lacks 'fontconfig fonts-dejavu-core' dejavu-sans-fonts ttf-dejavu
      ;;
    tests:Linux)
      has xvfb-run || lacks xvfb xorg-x11-server-Xvfb xorg-server-xvfb
      has xauth || lacks xauth xorg-x11-xauth xorg-xauth
      has openbox || lacks openbox openbox openbox
      has xdotool || lacks xdotool xdotool xdotool
      has pulseaudio || lacks pulseaudio pulseaudio pulseaudio
      has parec || lacks pulseaudio-utils pulseaudio-utils libpulse
      has sox || lacks sox sox sox
      has unzip || lacks unzip unzip unzip
      has shellcheck || lacks shellcheck ShellCheck shellcheck
      ;;
  esac
}

require() {
  installer='' missing=''
  for candidate in apt-get dnf pacman brew; do
    if has $candidate; then
      installer=$candidate
      break
    fi
  done
  for group; do
    find_missing "$group"
  done
  [ -n "$missing" ] || return 0

  case $installer in
    apt-get) install="apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq$missing" ;;
    dnf) install="dnf install -y$missing" ;;
    pacman) install="pacman -S --needed --noconfirm$missing" ;;
    brew) install="brew install$missing" ;;
    *) fail "install what Debian calls$missing, then try again" ;;
  esac
  if [ "$installer" = brew ] || [ "$(id -u)" = 0 ]; then
    set -- sh -c "$install"
  elif has sudo && sudo -n true 2>/dev/null; then
    set -- sudo -n sh -c "$install"
  else
    fail "some system packages are missing. Install them with this command, then try again:
  sudo sh -c '$install'"
  fi
  echo "Installing$missing." >&2
  "$@" >&2 && return 0
  case $missing in
    *jdk*) fail "this system offers no JDK 25. Install one, such as Eclipse Temurin 25, and set JAVA_HOME to it." ;;
    *) fail "these packages could not be installed:$missing" ;;
  esac
}
