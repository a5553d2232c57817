# shellcheck shell=bash
# Measures whole processes for scripts/bench, which sets `work`, `out` and `runs`, and the arrays `peer` and `ours`.
# shellcheck disable=SC2154

results=()

# measure WHO COMMAND...: adds a line of seconds, peak kB and output kB to WHO's log.
measure() {
  rm -rf "$out"
  mkdir "$out"
  /usr/bin/time -f '%e %M' -o "$work/time" "${@:2}" >"$work/output.log" 2>&1 </dev/null || { tail -n 30 "$work/output.log" && exit 1; }
  echo "$(cat "$work/time") $(du -sk --apparent-size "$out" | cut -f1)" >>"$work/$1.log"
}

median() { cut -d' ' -f"$2" "$work/$1.log" | sort -g | sed -n "$(((runs + 1) / 2))p"; }

# compare TITLE: runs `peer` and `ours` in turn, and keeps a row of their medians.
compare() {
  local run
  rm -f "$work/peer.log" "$work/ours.log"
  for ((run = 0; run < runs; run++)); do
    measure peer "${peer[@]}"
    measure ours "${ours[@]}"
  done
  results+=("$(awk -v title="$1" '{ printf "%6.2f %8.2f %7.2f %8d %7d %8.1f %7.1f  %s", ($1 ? $2 / $1 : 0), $1, $2, $3 / 1024, $4 / 1024, $5 / 1024, $6 / 1024, title }' \
    <<<"$(for run in 1 2 3; do median peer $run && median ours $run; done | xargs)")")
}

print_ranking() {
  [ ${#results[@]} -gt 0 ] || return 0
  echo "         seconds          peak MB       written MB"
  echo " ratio baseline    ours baseline    ours baseline    ours  job; baseline"
  printf '%s\n' "${results[@]}" | sort -gr
}
