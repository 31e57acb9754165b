# shellcheck shell=bash
# What the tests of an installed Fissura share. They start in an empty folder, and report in TAP.
set -euo pipefail

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
checks=0

# check FUNCTION [ARGUMENT]...: passes if no command in it fails. Its output shows only when one does.
check() {
  local status

  checks=$((checks + 1))
  set +e
  (
    set -ex
    "$@"
  ) >"$scratch/output" 2>&1
  status=$?
  set -e
  if ((status == 0)); then
    echo "ok $checks $1"
  else
    tail -n 40 "$scratch/output" | sed 's/^/# /'
    echo "not ok $checks $1"
  fi
}

finish() {
  echo "1..$checks"
}

# in_language LOCALE COMMAND...
in_language() {
  env -u LC_ALL -u LC_MESSAGES -u LANGUAGE LANG="$1" "${@:2}"
}

# grew FOLDER LENGTH: the run there finished, with a fracture at least so long.
grew() {
  grep -q '"status":.*"finished"' "$1/summary.json"
  awk -F, -v least="$2" 'NR == 1 { for (i = 1; i <= NF; i++) if ($i == "main.length") column = i }
    END { exit !(column && $column >= least) }' "$1/history.csv"
}

# window_title TITLE COMMAND...: the command opens a window whose title holds TITLE.
window_title() {
  # shellcheck disable=SC2016
  XDG_STATE_HOME=$scratch XDG_DATA_HOME=$scratch XDG_CONFIG_HOME=$scratch XDG_CACHE_HOME=$scratch GTK_A11Y=none \
    xvfb-run -a bash -c '"${@:2}" & timeout 60 xdotool search --sync --onlyvisible --name "$1"
      found=$?; kill $! && exit $found' - "$@"
}
