# shellcheck shell=bash
# Gives the Windows package a Java of its own on any system, and runs it under Wine. The caller has sourced system.sh and
# image.sh, has called find_jdk, and runs in the checkout.
# shellcheck disable=SC2154 # find_jdk sets tools, host and java_major.

# Java 21 crashes in Wine 8, so this is the newest Java that can be checked here.
windows_java=17.0.18

# Sets `windows_jdk`, or says what is missing and fails.
find_windows_jdk() {
  local fetched=$PWD/target/windows-jdk major
  windows_jdk=${SKYWRIGHT_WINDOWS_JDK:-}
  if [ -z "$windows_jdk" ] && [[ $host == windows-* ]]; then windows_jdk=${tools%/*}; fi
  if [ -z "$windows_jdk" ]; then
    windows_jdk=$fetched/Library/lib/jvm
    if [ ! -d "$windows_jdk/jmods" ] && ! command -v micromamba >/dev/null; then
      echo "The Windows zip needs a JDK for Windows on x64. Unpack one and set SKYWRIGHT_WINDOWS_JDK to its folder," >&2
      echo "or install micromamba, which fetches one." >&2
      return 1
    fi
    [ -d "$windows_jdk/jmods" ] ||
      micromamba create -q -y -p "$fetched" --platform win-64 --no-deps -c conda-forge "openjdk=$windows_java" >&2 ||
      return 1
  fi
  if [ ! -f "$windows_jdk/bin/java.exe" ] || [ ! -d "$windows_jdk/jmods" ]; then
    echo "$windows_jdk is not a JDK for Windows: it lacks bin/java.exe or the jmods folder." >&2
    return 1
  fi
  major=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$windows_jdk/release")
  if [ "$major" != "$java_major" ]; then
    echo "jlink can only link its own version of Java. This JDK is $java_major, and the one for Windows is $major." >&2
    echo "Set JAVA_HOME or SKYWRIGHT_WINDOWS_JDK so that they agree." >&2
    return 1
  fi
}

# add_windows_java PORTABLE SCRATCH: adds the runtime, and a program that starts the editor without a console.
add_windows_java() {
  local jar option name='Start Skywright'
  link_runtime "$1" "$1/runtime" --module-path "$windows_jdk/jmods" --strip-java-debug-attributes
  # jpackage builds only for the system that it runs on, but its launcher needs no more than a settings file.
  "$tools/jmod" extract --dir "$2" "$windows_jdk/jmods/jdk.jpackage.jmod"
  cp "$2/classes/jdk/jpackage/internal/resources/jpackageapplauncherw.exe" "$1/$name.exe"
  rm "$1/$name.cmd"
  # shellcheck disable=SC2016 # The launcher fills in these variables.
  {
    printf '%s\r\n' '[Application]' app.mainclass=dev.skywright.cli.Main
    for jar in "$1/app/skywright.jar" "$1"/app/lib/*.jar; do
      jar=${jar#"$1"/app/}
      printf 'app.classpath=$APPDIR\\%s\r\n' "${jar//\//\\}"
    done
    printf '%s\r\n' '[JavaOptions]'
    native_options editor | tr ' ' '\n' | while read -r option; do
      printf 'java-options=%s\r\n' "${option//\$APPDIR/\$ROOTDIR}"
    done
  } >"$1/app/$name.cfg"
}

# Installs Wine, and makes a Windows disk that has no Java. Without a text font, Wine would draw all words in Symbol.
start_wine() {
  need_packages wine wine64 fonts-wine
  export LC_ALL=C.UTF-8 WINEPREFIX=$PWD/target/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml='
  unset WINEPATH JAVA_HOME JAVA_TOOL_OPTIONS SKYWRIGHT_JAVA_OPTS SKYWRIGHT_CLASSPATH XDG_STATE_HOME
  mkdir -p target
  wine wineboot --init >/dev/null 2>&1
  cp /usr/share/wine/fonts/tahoma*.ttf "$WINEPREFIX/drive_c/windows/Fonts"
}

# windows PATH: prints the path as Wine's programs see it.
windows() { echo "Z:${1//\//\\}"; }
