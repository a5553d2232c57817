# shellcheck shell=bash
# Starts Java for the launcher. The caller sets `home` (the folder with the
# samples), `app` (the one with the jars) and `cache` (one for class archives), and has sourced system.sh.
: "${home:?}" "${app:?}" "${cache:?}"

# read_options NAME: adds an argument file of scripts/lib/jvm to `options`.
read_options() {
  local line
  while read -r line; do
    case $line in -*) options+=("$line") ;; esac
  done <"$home/scripts/lib/jvm/$1.options"
}

# Sets `java` and `version`, or ends with an error that says which Java to install.
need_java() {
  local processor platform packaged
  java=
  find_java
  find_java_version
  if [ "${version%%.*}" -lt 17 ]; then
    if [ "$version" = 0 ]; then
      echo "error: Skywright needs Java 17 or later, and there is none ${JAVA_HOME:+in JAVA_HOME, }${JAVA_HOME:-on the PATH}." >&2
    else
      echo "error: Skywright needs Java 17 or later, and $java is Java $version." >&2
    fi
    echo "Install it, for example from https://adoptium.net, or point JAVA_HOME at it." >&2
    exit 1
  fi
  if [ -n "$processor" ] && [ -f "$app/platform" ]; then
    read -r packaged <"$app/platform"
    name_platform "$processor"
    if [ "$platform" != "$packaged" ]; then
      echo "error: this package of Skywright is for $packaged, and $java is for $platform." >&2
      echo "Use the package for $platform, or point JAVA_HOME at a Java for $packaged." >&2
      exit 1
    fi
  fi
}

# prepare job|editor: sets `java`, `class_path`, `options` and `archive`.
prepare() {
  local version
  need_java
  class_path="$app/skywright.jar:$app/lib/*"
  archive=$cache/$1-$version
  options=("-Dskywright.home=$home")
  read_options all
  read_options "$1"
  # A job starts sooner without more modules, and DriftFX uses JavaFX's internals, which its modules would hide.
  if [ "$1" = editor ] && [ -z "${SKYWRIGHT_CLASSPATH:-}" ]; then
    read_options javafx
    options+=("--module-path=$app/javafx")
    archive=$cache/modular-$version
  else
    class_path="$class_path:$app/javafx/*"
  fi
  if [ "${version%%.*}" -ge 24 ]; then options+=(--sun-misc-unsafe-memory-access=allow); fi
  if [ "$1" = job ] && [[ ${SKYWRIGHT_JAVA_OPTS:-}${JAVA_TOOL_OPTIONS:-} != *GC* ]]; then
    read_options job-collector
    if [[ $OSTYPE == linux* ]]; then options+=(-XX:+UseTransparentHugePages); fi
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

# Small exports of a scene, and of the common layouts and formats, show which classes to archive. Each export of
# pictures reads what the one before it wrote.
archive_job_classes() {
  local trial=$cache/trial
  prepare job
  mkdir -p "$trial" && touch -r "$app/skywright.jar" "$archive.stamp" &&
    list_classes 1 "$home/sample-projects/lakeside/lakeside.jpg" --size 64 --layout equirect --format hdr -o "$trial/out" &&
    list_classes 2 "$trial/out/sky.hdr" --size 32 --rotate 5 -o "$trial/sky.exr" &&
    list_classes 3 "$trial/sky.exr" --format jpg --ibl-size 32 -o "$trial/faces" &&
    rm -r "$trial/faces/ibl" "$trial/faces/manifest.json" &&
    list_classes 4 "$trial/faces" --layout hcross -o "$trial/out" &&
    list_classes 8 "$trial/out/sky.png" --format ktx2 --pixel astc6x6 -o "$trial/packed" &&
    list_classes 9 "$home/scripts/lib/jvm/trial.webp" -o "$trial/small" &&
    { list_classes 5 "$home/sample-projects/sunset" --size 192 -o "$trial/painted" || true; } &&
    { verb=render list_classes 6 "$home/sample-projects/sunset" --size 64x64 -o "$trial/sunset.png" || true; } &&
    { verb=render list_classes 7 "$home/sample-projects/reflections" --size 256x144 -o "$trial/balls.png" || true; } &&
    sed 's/ id: [0-9]*$//' "$trial"/*.list | awk '!seen[$0]++' >"$archive.list" &&
    archive_classes
}

# [verb=render] list_classes NAME ARGUMENTS...: the jobs that use OpenGL may fail where there is none.
list_classes() {
  "$java" "${options[@]}" "-XX:DumpLoadedClassList=$trial/$1.list" -cp "$class_path" dev.skywright.cli.Main \
    "${verb:-export}" "${@:2}" </dev/null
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
    *)
      prepare editor
      # Without a display the editor stops at once, and would list too few classes.
      if [[ -n ${DISPLAY:-} || $OSTYPE == darwin* ]]; then share_classes typical; else share_classes brief; fi
      ;;
  esac
  if [ -t 2 ]; then options+=(-Dskywright.terminal=true); fi
  read -r -a extra <<<"${SKYWRIGHT_JAVA_OPTS:-}"
  use_utf8_file_names
  exec "$java" "${options[@]}" ${extra[@]+"${extra[@]}"} \
    -cp "$class_path${SKYWRIGHT_CLASSPATH:+:$SKYWRIGHT_CLASSPATH}" dev.skywright.cli.Main "$@"
}
