# What bin/sheaf and the launcher of a checkout share. They define resolve and made_from, and set home (which holds lib/) and libexec.

fail() {
  printf 'error: %s\n  hint: %s\n' "$1" "$2" >&2
  exit 1
}

# The JVM takes the encoding of file names from the locale, and cannot open non-ASCII ones under LANG=C. On macOS it is always UTF-8.
[ -d /System/Library ] || export LC_ALL=C.UTF-8

# Prints a path so that both this shell and Java understand it: under Git Bash and Cygwin, as C:/Users/ann.
java_path() {
  case ${OSTYPE:-} in
    msys* | cygwin*) cygpath -m "$1" ;;
    *) printf '%s\n' "$1" ;;
  esac
}
case ${OSTYPE:-} in msys* | cygwin*) home=$(java_path "$home") libexec=$(java_path "$libexec") ;; esac

# Some builds of BusyBox lack cksum.
checksum=cksum
command -v cksum > /dev/null || checksum=md5sum

# The program through which the JVM is started, if it is to be the resident process.
detach=
. "$libexec/resident.sh"

# Sets jdk, version and release if the folder holds Java 17 or later, with the program $tool.
try_java() {
  [ -x "$1/bin/$tool" ] && [ -r "$1/release" ] || return 1
  release=0
  while IFS='=' read -r key value; do
    if [ "$key" = JAVA_VERSION ]; then
      value=${value#\"}
      version=${value%\"*}
      release=${value%%[!0-9]*}
    fi
  done < "$1/release"
  [ "$release" -ge 17 ] && jdk=$1
}

# Finds a Java that has the given program: javac for a JDK, java for any.
find_java() {
  tool=$1
  # An archive's own Java comes first, since it is the one that the archive was tested with.
  try_java "$home/runtime" && return
  if [ -n "${JAVA_HOME:-}" ]; then
    try_java "$JAVA_HOME" && return
    echo "warning: JAVA_HOME holds no $tool of Java 17 or later, so another is looked for" >&2
  fi
  if program=$(command -v "$tool"); then
    program=$(resolve "$program")
    try_java "${program%/bin/"$tool"}" && return
    # A version manager's shim is no link, so ask it where its Java is.
    try_java "$(java -XshowSettings:properties -version 2>&1 | tr -d '\r' | sed -n 's/^ *java\.home = //p')" && return
  fi
  for folder in /usr/lib/jvm/* /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home; do
    try_java "$folder" && return
  done
  fail "Sheaf needs $tool of Java 17 or later, and found none" "install a JDK (on Debian: apt install default-jdk-headless), or set JAVA_HOME"
}

# Becomes the JVM, with Sheaf's flags and then the user's. The arguments follow them.
start_java() {
  set -f
  # shellcheck disable=SC2086 # Both hold several words.
  set -- $loud ${JAVA_OPTS:-} "$@"
  [ "$release" -lt 22 ] || set -- "@$libexec/jvm-22.options" "$@"
  [ "$release" -lt 23 ] || set -- "@$libexec/jvm-23.options" "$@"
  [ "$release" -lt 25 ] || set -- '-Xlog:aot*=off' "$@"
  [ -n "$collector" ] || set -- "@$libexec/gc.options" "$@"
  exec $detach "$jdk/bin/java" "$archive_flag" "@$libexec/jvm.options" -XX:CompilerDirectivesFile="$libexec/jit.json" "$@"
}

can_start() {
  (start_java -version) > /dev/null 2>&1 < /dev/null
}

# Sets collector to the name of the user's garbage collector, or to nothing for Sheaf's own. If the user's flags or limits could keep
# the JVM from starting, it is tried first, since jvm.options silences it.
check_java() {
  archive_flag=-Xshare:auto
  collector=
  loud=
  given=${JAVA_OPTS:-}${JAVA_TOOL_OPTIONS:-}${JDK_JAVA_OPTIONS:-}${_JAVA_OPTIONS:-}
  for name in Serial G1 Z Shenandoah Epsilon; do
    case $given in *-XX:+Use${name}GC*) collector=$name ;; esac
  done
  case $given in
    # A debugger would wait in the trial, and an agent would run twice.
    *-agentlib:* | *-agentpath:* | *-javaagent:* | *-Xrun*)
      loud='-XX:+DisplayVMOutput -XX:+DisplayVMOutputToStderr'
      return
      ;;
    '') [ "$({ ulimit -v && ulimit -d; } 2> /dev/null)" != "unlimited
unlimited" ] || return 0 ;;
  esac
  can_start && return
  # A file of flags may name a collector too.
  collector=${collector:-other}
  can_start && return
  (start_java -XX:+DisplayVMOutput -version) >&2 < /dev/null || true
  fail "Java cannot start, for the reason above" \
    "check JAVA_OPTS, JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS and _JAVA_OPTIONS, and the limits that ulimit -a shows"
}

# Becomes Sheaf. The first argument is the JVM's flag for the class-data archive, and the others are Sheaf's.
run() {
  archive_flag=$1
  shift
  set -- -cp "$home/lib/*" dev.sheaf.core.cli.Main "$@"
  [ -t 1 ] || set -- -Dsheaf.piped=true "$@"
  [ -z "$detach" ] || set -- "@$libexec/resident.options" -Dsheaf.resident="$resident" "$@"
  start_java "$@"
}

train() {
  (run "$1" -s "$libexec/training" -d "$scratch/out" --cacheDir "$scratch/cache" --set "resourceDir=$scratch/resources")
}

# From Java 25 on, the archive is an AOT cache, which holds the classes linked. Before, only a static one takes those of old libraries.
record_classes() {
  # The build that is recorded finds a record of an earlier one and keeps one file, so it loads what both kinds of build need.
  train -Xshare:auto || return 1
  find "$scratch" -type f ! -name sitemap.xml ! -path "$scratch/cache/*/builds/*" ! -path "$scratch/cache/*/outputs/*" -exec rm -f {} +
  if [ "$release" -ge 25 ]; then
    train -XX:AOTCacheOutput="$scratch/new"
  else
    train -XX:DumpLoadedClassList="$scratch/list" &&
      (start_java -Xshare:dump -XX:SharedClassListFile="$scratch/list" -XX:SharedArchiveFile="$scratch/new" -cp "$home/lib/*")
  fi
}

# Makes the class-data archive $archive, which halves the time to start, and logs to the given file. A failure costs only speed: it
# leaves an empty file, so that the next run does not try again. An agent or a debugger is kept out of it.
archive_classes() {
  [ ! -e "$archive" ] && [ -z "$loud" ] || return 0
  scratch=$(mktemp -d "$archive.XXXXXX") || return 0
  record_classes > "$1" 2>&1 < /dev/null && [ -f "$scratch/new" ] || { rm -f "$scratch/new" && touch "$scratch/new"; } || true
  mv -f "$scratch/new" "$archive" || true
  rm -rf "$scratch"
}

run_with_archive() {
  [ -s "$archive" ] || run -Xshare:auto "$@"
  [ "$release" -lt 25 ] || run -XX:AOTCache="$archive" "$@"
  run -XX:SharedArchiveFile="$archive" "$@"
}
