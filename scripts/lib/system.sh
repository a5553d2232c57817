# shellcheck shell=bash
# What the launcher and the scripts need from the system.

# Sets `java`. The functions that every start needs set variables, since each subshell costs milliseconds.
find_java() {
  java=java
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
  elif hash java 2>/dev/null; then
    java=${BASH_CMDS[java]:-$(command -v java)}
  fi
}

java_command() {
  local java
  find_java
  echo "$java"
}

# Sets `version`, that of `java`, from the runtime's release file: asking Java itself costs a second start.
find_java_version() {
  local real=$java line pattern='^JAVA_VERSION="([0-9.]+)'
  version=
  if [ -L "$java" ]; then real=$(readlink -f "$java"); fi
  if [ -f "${real%/*}/../release" ]; then
    while read -r line; do
      if [[ $line =~ $pattern ]]; then version=${BASH_REMATCH[1]}; fi
    done <"${real%/*}/../release"
  fi
  if [ -z "$version" ]; then
    version=$("$java" -version 2>&1 | sed -n 's/.* version "\([0-9.]*\).*/\1/p') || true
  fi
  version=${version:-0}
}

# Under the C locale Java cannot open a file whose name is not ASCII.
use_utf8_file_names() {
  [[ $OSTYPE == linux* ]] || return 0
  if [[ ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} == C ]] || [ "$(locale charmap 2>&1)" != UTF-8 ]; then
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
    test) echo ffmpeg xvfb xauth shellcheck imagemagick openimageio-tools openexr astcenc unzip glslang-tools ;;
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
