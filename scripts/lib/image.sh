# shellcheck shell=bash
# Builds application images with jpackage. The caller has sourced system.sh, and runs in the checkout.

# Sets `tools`, the folder with the JDK's programs, and `host`, the platform that they are for.
find_jdk() {
  local java real version processor platform
  find_java
  find_java_version
  follow_links "$java"
  name_platform "${processor:-$(uname -m)}"
  tools=${real%/*}
  # shellcheck disable=SC2034 # The caller reads it.
  host=$platform
  java_major=${version%%.*}
}

# native_options NAME...: prints these argument files as one line. jpackage's launcher fills in $APPDIR.
native_options() {
  local name
  # shellcheck disable=SC2016
  printf '%s ' '-Dskywright.home=$APPDIR' '--module-path=$APPDIR/app/javafx'
  if [ "$java_major" -ge 24 ]; then printf '%s ' --sun-misc-unsafe-memory-access=allow; fi
  for name in all javafx "$@"; do grep '^-' "scripts/lib/jvm/$name.options" | tr '\n' ' '; done
}

# link_runtime PORTABLE RUNTIME [JLINK-OPTION...]: unlike jpackage's own, it keeps bin/java, for the processes that
# Skywright starts.
link_runtime() {
  local ours libraries=java.desktop,java.logging,java.scripting,java.sql,java.xml,jdk.charsets,jdk.unsupported
  ours=$("$tools/jdeps" --print-module-deps --ignore-missing-deps "$1/app/skywright.jar" | tr -d '\r')
  "$tools/jlink" --add-modules "$ours,$libraries" --no-header-files --no-man-pages --output "$2" "${@:3}"
}

# make_runtime PORTABLE RUNTIME: for this machine.
make_runtime() {
  link_runtime "$1" "$2" --strip-debug
  "$2/bin/java" -Xshare:dump >/dev/null
}

# make_image PORTABLE RUNTIME FOLDER JPACKAGE-OPTION...
make_image() {
  "$tools/jpackage" --type app-image --input "$1" --runtime-image "$2" --dest "$3" "${@:4}" \
    --main-jar app/skywright.jar --main-class dev.skywright.cli.Main --java-options "$(native_options editor)"
}

# console_launcher FILE: describes a second launcher, for jobs. On Windows the first has no console to print to.
console_launcher() {
  printf '%s\n' "java-options=$(native_options job job-collector)" win-console=true win-menu=false win-shortcut=false >"$1"
  echo "skywright-cli=$1"
}
