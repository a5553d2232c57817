# shellcheck shell=bash
# What the launcher and the scripts need from the system.

java_command() {
  if [ -n "${JAVA_HOME:-}" ]; then echo "$JAVA_HOME/bin/java"; else command -v java || echo java; fi
}

# Read from the runtime's release file, because asking Java itself costs a second start.
java_version() {
  local release version=
  release=$(dirname "$(readlink -f "$(java_command)")")/../release
  if [ -f "$release" ]; then
    version=$(sed -n 's/^JAVA_VERSION="\([0-9.]*\).*/\1/p' "$release")
  fi
  if [ -z "$version" ]; then
    version=$("$(java_command)" -version 2>&1 | sed -n 's/.* version "\([0-9.]*\).*/\1/p')
  fi
  echo "${version:-0}"
}

# Under the C locale Java cannot open a file whose name is not ASCII.
use_utf8_file_names() {
  if [ "$(uname)" = Linux ] && [ "$(locale charmap 2>&1)" != UTF-8 ]; then
    export LC_ALL=C.UTF-8
  fi
}

packages_for() {
  case $1 in
    build)
      command -v javac >/dev/null || [ -x "${JAVA_HOME:-}/bin/javac" ] || echo default-jdk
      command -v mvn >/dev/null || echo maven
      ;;
    opengl) echo libegl1 libegl-mesa0 libgl1 libgl1-mesa-dri ;;
    window) echo libgtk-3-0 libxtst6 libxxf86vm1 fontconfig fonts-dejavu-core ;;
    test) echo ffmpeg xvfb xauth shellcheck imagemagick openimageio-tools openexr astcenc unzip ;;
    *) echo "$1" ;;
  esac
}

# need_packages GROUP-OR-PACKAGE...: installs what is missing as root, and otherwise prints the command and fails.
need_packages() {
  local group package installed wanted=() missing=()
  for group in "$@"; do
    for package in $(packages_for "$group"); do wanted+=("$package"); done
  done
  [ ${#wanted[@]} -gt 0 ] || return 0
  if ! command -v dpkg-query >/dev/null; then
    case " $* " in *" build "*) [ -z "$(packages_for build)" ] ;; esac && return 0
    echo "error: building Skywright needs a JDK (17 or later) and Maven. Install them and try again." >&2
    return 1
  fi
  # Newer Debian and Ubuntu releases add t64 to some library names.
  installed=$(dpkg-query -W -f '<${db:Status-Status} ${Package}>' "${wanted[@]}" "${wanted[@]/%/t64}" 2>/dev/null || true)
  for package in "${wanted[@]}"; do
    [[ $installed == *"<installed $package>"* || $installed == *"<installed ${package}t64>"* ]] || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  if [ "$(id -u)" != 0 ]; then
    echo "Skywright needs system packages that are missing. Install them with:" >&2
    echo "  sudo apt-get update && sudo apt-get install -y ${missing[*]}" >&2
    return 1
  fi
  echo "Installing ${missing[*]}..." >&2
  apt-get update -qq >&2 </dev/null &&
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null </dev/null
}
