# The client of the resident process. java.sh reads this file; Call.java describes the protocol.
# A call starts no JVM and as few programs as it can, since each costs a millisecond or more.

residents=${XDG_RUNTIME_DIR:-${XDG_CACHE_HOME:-${HOME:-/nonexistent}/.cache}}/sheaf/resident
# A process that gives no sign of life for this many seconds has hung.
resident_patience=10
# Starting one more than this ends the one that was used least lately.
resident_most=4

# Says whether a command line is for the resident process, and sets resident_quiet.
wants_resident() {
  resident_choice= resident_command= resident_quiet= resident_usual=on
  [ -t 0 ] && [ -t 1 ] && [ -z "${CI:-}${SHEAF_SAFE:-}${HUGO_SAFE:-}" ] || resident_usual=off
  case ${SHEAF_RESIDENT:-} in
    '') ;;
    on | true | 1) resident_choice=on ;;
    off | false | 0) resident_choice=off ;;
    *) fail "SHEAF_RESIDENT is \"$SHEAF_RESIDENT\"" "set it to on or off" ;;
  esac
  # Java cannot open the named pipes of Git Bash or Cygwin.
  case ${OSTYPE:-} in msys* | cygwin*) return 1 ;; esac
  for resident_word; do
    case $resident_word in
      --resident) resident_choice=on; continue ;;
      --no-resident) resident_choice=off; continue ;;
      --safe | --safe=*) resident_usual=off ;;
      --quiet) resident_quiet=yes ;;
      -h | --help | --watch | --watch=* | -w* | -[DEFM]*w*) return 1 ;;
    esac
    resident_command=${resident_command:-$resident_word}
  done
  case $resident_command in
    '' | -* | build | check | explain) [ "${resident_choice:-$resident_usual}" = on ] ;;
    *) return 1 ;;
  esac
}

# Prints what a process inherits and cannot take from a later caller. Callers that differ in it get different processes.
resident_identity() {
  printf '%s\n' "$home" "${JAVA_HOME:-}" "${JAVA_OPTS:-}" "${JAVA_TOOL_OPTIONS:-}" "${JDK_JAVA_OPTIONS:-}" "${_JAVA_OPTIONS:-}" \
    "${SHEAF_CLASS_ARCHIVE:-}" "${PATH:-}" "${HOME:-}" "${TMPDIR:-}" "${TZ-unset}" "${LC_ALL:-${LANG:-}}" \
    "${LD_LIBRARY_PATH:-}" "${LD_PRELOAD:-}" "${DYLD_LIBRARY_PATH:-}"
  umask
  ulimit -a
  [ -d /proc/self/ns ] || exec id -G
  while read -r resident_word; do
    case $resident_word in Gid:*) echo "$resident_word" ;; Groups:*) echo "$resident_word" && break ;; esac
  done < /proc/self/status
  set -- /proc/self/ns/mnt /proc/self/ns/pid /proc/self/ns/user
  # All network namespaces without an address are alike.
  if [ ! -r /proc/self/net/fib_trie ] || read -r resident_word < /proc/self/net/fib_trie || read -r resident_word < /proc/self/net/if_inet6; then
    set -- "$@" /proc/self/ns/net
  fi
  exec ls -Li "$@"
}

resident_lives() {
  if [ -d /proc/self/fd ]; then
    [ "/proc/$resident_pid/fd/3" -ef "$resident/calls" ]
  else
    kill -0 "$resident_pid" 2> /dev/null
  fi
}

# Sets resident_pid, if the process of the folder $resident is running.
find_resident() {
  [ -O "$residents" ] && [ -O "$resident" ] && { read -r resident_pid < "$resident/pid"; } 2> /dev/null && resident_lives
}

# Sends a signal, unless the number has passed to another process.
signal_resident() {
  resident_lives || return 1
  [ -d /proc/self/fd ] || ps -ww -o args= -p "$resident_pid" | grep -qF -- "-Dsheaf.resident=$resident" || return 1
  kill -s "$1" "$resident_pid" 2> /dev/null
}

# Runs beside a call. It kills a process that hangs, and wakes whichever side waits at a pipe for one that has gone.
watch_resident() {
  set +e
  resident_silence=0
  while sleep 1 && kill -0 $$; do
    resident_silence=$((resident_silence + 1))
    if [ -s "$resident/alive" ]; then
      true > "$resident/alive"
      resident_silence=0
    fi
    [ "$resident_silence" -lt "$resident_patience" ] || signal_resident KILL
    resident_lives || wake_pipes
  done
  wake_pipes
  rm -f "$resident_call.request" "$resident_call.reply"
}

wake_pipes() {
  [ ! -p "$resident_call.reply" ] || true <> "$resident_call.reply"
  [ ! -p "$resident_call.request" ] || true <> "$resident_call.request"
}

# Hangs up, which ends the build, and waits until it has ended.
interrupt_call() {
  exec 4>&-
  if [ -n "$resident_answers" ]; then
    while read -r resident_line <&5; do :; done
    kill "$resident_watcher" 2> /dev/null || true
  fi
  exit "$1"
}

# Sends the request, shows the reply, and sets resident_result to its last line.
talk_to_resident() {
  resident_answers=yes
  resident_screen=plain
  if [ -t 0 ] && [ -t 1 ] && [ "${TERM:-}" != dumb ]; then resident_screen=interactive; fi
  (env -0 && printf '%s\0' '' "$PWD" "$resident_screen" $# "$@") >&4 2> /dev/null || return 0
  # A reader that has gone, such as head, must not end the build.
  trap '' PIPE
  while IFS= read -r resident_line <&5; do
    case $resident_line in
      O*) printf '%s\n' "${resident_line#?}" 2> /dev/null ;;
      o*) printf '%s' "${resident_line#?}" 2> /dev/null ;;
      E*) printf '%s\n' "${resident_line#?}" >&2 ;;
      e*) printf '%s' "${resident_line#?}" >&2 ;;
      =*) resident_result=${resident_line#?}; break ;;
    esac
  done
  trap - PIPE
}

# Has the process do the work, and exits with its code. If it does not, returns with resident_result: busy, outdated or gone.
call_resident() {
  resident_result=gone resident_answers= resident_call=$residents/$$
  mkfifo -m 600 "$resident_call.request" "$resident_call.reply" 2> /dev/null || { resident_result=busy; return 0; }
  watch_resident < /dev/null > /dev/null 2>&1 &
  resident_watcher=$!
  trap 'interrupt_call 129' HUP
  trap 'interrupt_call 130' INT
  trap 'interrupt_call 143' TERM
  # Opening a pipe for reading too never waits.
  { echo $$ >&3 && talk_to_resident "$@" 5< "$resident_call.reply" 4> "$resident_call.request"; } 3<> "$resident/calls" || true
  trap - HUP INT TERM
  kill "$resident_watcher" 2> /dev/null || true
  case $resident_result in [0-9]*) exit "$resident_result" ;; esac
  rm -f "$resident_call.request" "$resident_call.reply"
  [ "$resident_result" = gone ] || return 0
  echo "note: the resident process ended or hung, so this command runs by itself" >&2
  # Its log stays until the next start.
  [ ! -d "$resident" ] || echo "$resident_pid" > "$resident/pid"
}

# Ends every resident process of this user.
stop_residents() {
  resident_count=0
  for resident in "$residents"/*/; do
    resident=${resident%/}
    [ -d "$resident" ] || continue
    if find_resident && signal_resident TERM; then
      resident_count=$((resident_count + 1)) resident_silence=0
      while resident_lives && [ "$resident_silence" -lt 60 ]; do
        sleep 0.05
        resident_silence=$((resident_silence + 1))
      done
      signal_resident KILL || true
    fi
    rm -rf "$resident"
  done
  case $resident_count in
    0) echo "No resident process is running." ;;
    1) echo "Stopped the resident process." ;;
    *) echo "Stopped $resident_count resident processes." ;;
  esac
}

# The launchers' first step. It exits if a running process has done the work, and sets resident_result to absent or outdated if one
# should be started.
try_resident() {
  resident_result=unwanted
  if [ "$*" = stop ]; then
    stop_residents
    exit
  fi
  wants_resident "$@" || return 0
  resident=$(set +e; resident_identity 2> /dev/null | exec "$checksum")
  resident=$residents/${resident%% *}
  resident_result=absent
  if find_resident; then call_resident "$@"; fi
}

# Makes the folder $resident, unless another caller has just done so.
claim_resident() {
  if ! { mkdir -p "$residents" && [ -O "$residents" ] && chmod 700 "$residents"; } 2> /dev/null; then
    echo "note: there is no resident process, since $residents cannot be made a private folder" >&2
    return 1
  fi
  ! find_resident || return 1
  if [ -s "$resident/pid" ] || [ -n "$(find "$resident" -prune -mmin +1 2> /dev/null)" ]; then rm -rf "$resident"; fi
  mkdir -m 700 "$resident" 2> /dev/null && mkfifo -m 600 "$resident/calls" || return 1
  # A process ends when its folder has gone.
  (cd "$residents" && ls -dt -- */ | sed "1,${resident_most}d" | while read -r resident_word; do rm -rf "./$resident_word"; done)
}

# The launchers' last step before they run Sheaf by itself. They define made_from, which lists the files whose change outdates it.
start_resident() {
  case $resident_result in absent | outdated) claim_resident || return 0 ;; *) return 0 ;; esac
  { made_from; printf '%s\n' "$home/lib" "$home"/lib/* "$libexec"/*.* "$jdk/release" /etc/localtime; } > "$resident/files"
  [ -n "$resident_quiet" ] ||
    echo "Sheaf stays in memory for 15 idle minutes, to build faster; \`sheaf stop\` ends it, and --no-resident does without." >&2
  resident_pid=$(
    # It gets a session of its own, or at least a process group, so that the terminal's signals pass it by.
    if command -v setsid > /dev/null; then detach=setsid; else detach=nohup; set -m 2> /dev/null; fi
    (cd / && run_with_archive) < /dev/null > "$resident/log" 2>&1 3<> "$resident/calls" 4>&- 5>&- 6>&- 7>&- 8>&- 9>&- &
    echo $!
  )
  call_resident "$@"
}
