# Sourced by the scripts that drive the window: a virtual display, and a home folder that is thrown away.
scratch=$(mktemp -d)
# A window that hangs heeds no other signal.
trap 'kill -KILL "${application:-}" 2>/dev/null || true; kill $(jobs -p) 2>/dev/null || true; wait; rm -rf "$scratch"' EXIT

fail() {
  echo "$0: $1" >&2
  cat "$scratch/stderr" >&2 2>/dev/null
  exit 1
}

# retry DESCRIPTION COMMAND... runs the command until it succeeds, for a minute at most.
retry() {
  for _ in $(seq 300); do
    "${@:2}" >/dev/null 2>&1 && return
    sleep 0.2
  done
  fail "gave up waiting for $1"
}

Xvfb -displayfd 3 -screen 0 1400x900x24 -nolisten tcp -noreset 3>"$scratch/display" 2>/dev/null &
retry "the display" test -s "$scratch/display"
DISPLAY=:$(<"$scratch/display")
export DISPLAY XDG_CONFIG_HOME=$scratch/config XDG_CACHE_HOME=$scratch/cache

open_window() {
  HOME=$scratch "$@" 2>"$scratch/stderr" &
  application=$!
  wait_for_title mapview
  window=$(xdotool search --onlyvisible --name mapview | head -n 1)
  xdotool windowmove "$window" 0 0 windowfocus "$window"
}

wait_for_title() { retry "a window titled $1" xdotool search --onlyvisible --name "$1"; }

find_and_open() {
  xdotool key ctrl+k
  xdotool type "$1"
  xdotool key Return
}

close_window() {
  xdotool key ctrl+q
  expect_clean_end
}

expect_clean_end() {
  retry "mapview to end" has_ended
  wait "$application" || fail "mapview ended with code $?"
  [[ ! -s $scratch/stderr ]] || fail "mapview wrote to standard error"
}

has_ended() { ! kill -0 "$application"; }
