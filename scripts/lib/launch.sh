# shellcheck shell=bash
# Starts Java for the launcher. The caller sets `home` (the folder with the
# samples), `app` (the one with the jars) and `cache` (one for class archives), and has sourced system.sh.
: "${home:?}" "${app:?}" "${cache:?}"

# prepare job|editor: sets `java`, `class_path`, `options` and `archive`.
prepare() {
  local version
  java=$(java_command)
  version=$(java_version)
  if [ "${version%%.*}" -lt 17 ]; then
    echo "error: Skywright needs Java 17 or later. Install it, or point JAVA_HOME at it." >&2
    exit 1
  fi
  class_path="$app/skywright.jar:$app/lib/*"
  archive=$cache/$1-$version
  # Java's own log would go to standard output, which is for results.
  options=(-XX:MaxRAMPercentage=75 --enable-native-access=ALL-UNNAMED -Xlog:disable "-Dskywright.home=$home")
  if [ "${version%%.*}" -ge 24 ]; then options+=(--sun-misc-unsafe-memory-access=allow); fi
  # Optimising this one method of the JDK takes 0.3 s, while the pixel loops wait their turn.
  options+=(-XX:CompileCommand=quiet "-XX:CompileCommand=exclude,jdk.internal.org.objectweb.asm.Frame::execute")
  # A job does not mind pauses, and a small nursery keeps its peak memory near what it really holds.
  if [ "$1" = job ] && [[ ${SKYWRIGHT_JAVA_OPTS:-}${JAVA_TOOL_OPTIONS:-} != *GC* ]]; then
    options+=(-XX:+UseParallelGC -Xmn32m -XX:MaxTenuringThreshold=0 -XX:InitialRAMPercentage=10)
    if [[ $OSTYPE == linux* ]]; then options+=(-XX:+UseTransparentHugePages); fi
  fi
  # A job is over in seconds. It leaves the code that starts it uncompiled, and optimises a row's loop once, as a whole
  # method, and not first in the middle of a call. An archive that may stay at its own address loads sooner.
  if [ "$1" = job ]; then
    options+=(-XX:Tier3InvocationThreshold=2000 -XX:Tier3MinInvocationThreshold=20 -XX:Tier3CompileThreshold=5000
      -XX:Tier3BackEdgeThreshold=30000 -XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=40
      -XX:Tier4CompileThreshold=100000 -XX:Tier4BackEdgeThreshold=4000000
      -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0 -XX:-UsePerfData)
  fi
  # The editor wants short pauses, and its optimiser for the pixel loops rather than for code that runs at the start.
  if [ "$1" = editor ]; then
    options+=(-XX:InitialRAMPercentage=4 -XX:MaxGCPauseMillis=10 -XX:Tier4InvocationThreshold=100000
      -XX:Tier4MinInvocationThreshold=20000 -XX:Tier4CompileThreshold=200000 -XX:Tier4BackEdgeThreshold=200000)
  fi
  # The stamp has the time of the jar that the archive is for. A package's files keep the time of their build.
  if [ -f "$archive.stamp" ] && [[ $app/skywright.jar -nt $archive.stamp || $app/skywright.jar -ot $archive.stamp ]]; then
    rm -rf "$archive".*
  fi
}

archive_classes() {
  nice "$java" "${options[@]}" -Xshare:dump "-XX:SharedClassListFile=$archive.list" \
    "-XX:SharedArchiveFile=$archive.part" -cp "$class_path" </dev/null >/dev/null 2>&1 &&
    mv "$archive.part" "$archive.jsa"
}

# Small exports of a scene and of both common kinds of panorama show which classes to archive.
archive_job_classes() {
  local trial=$cache/trial
  prepare job
  mkdir -p "$trial" && touch -r "$app/skywright.jar" "$archive.stamp" &&
    list_classes 1 "$home/sample-projects/lakeside" --size 64 --layout equirect --format hdr &&
    list_classes 2 "$trial/1/sky.hdr" --layout equirect --format jpg &&
    list_classes 3 "$trial/2/sky.jpg" --size 16 &&
    sed 's/ id: [0-9]*$//' "$trial"/*.list | awk '!seen[$0]++' >"$archive.list" &&
    archive_classes
}

# list_classes NAME EXPORT-ARGUMENTS...
list_classes() {
  "$java" "${options[@]}" "-XX:DumpLoadedClassList=$trial/$1.list" -cp "$class_path" dev.skywright.cli.Main \
    export -o "$trial/$1" "${@:2}" </dev/null
}

# The first run lists the classes that it loads, and the second has them archived for all later ones.
share_classes() {
  if [ -f "$archive.jsa" ]; then
    options+=("-XX:SharedArchiveFile=$archive.jsa")
  elif [ -f "$archive.list" ]; then
    if mkdir "$archive.lock" 2>/dev/null; then archive_classes >/dev/null 2>&1 & fi
  elif [ "$1" = typical ] && mkdir -p "$cache" 2>/dev/null && touch -r "$app/skywright.jar" "$archive.stamp" 2>/dev/null; then
    options+=("-XX:DumpLoadedClassList=$archive.list")
  fi
}

launch() {
  local extra
  case ${1:-} in
    export | render) prepare job && share_classes typical ;;
    import | inspect | collect | presets | doctor | completion | -h | --help | -V | --version) prepare job && share_classes brief ;;
    *) prepare editor && share_classes "${DISPLAY:+typical}" ;;
  esac
  if [ -t 2 ]; then options+=(-Dskywright.terminal=true); fi
  read -r -a extra <<<"${SKYWRIGHT_JAVA_OPTS:-}"
  use_utf8_file_names
  exec "$java" "${options[@]}" ${extra[@]+"${extra[@]}"} \
    -cp "$class_path${SKYWRIGHT_CLASSPATH:+:$SKYWRIGHT_CLASSPATH}" dev.skywright.cli.Main "$@"
}
