# shellcheck shell=bash
# What the proofs of a package share.
set -euo pipefail
[ -f /srv/firstpass.deb ] || { echo "Only installer/prove runs this, in a root of its own." >&2 && exit 2; }
trap 'echo "Not proved: $0:$LINENO: $BASH_COMMAND" >&2' ERR

apt_install() {
  apt-get -qq install --no-install-recommends "$@" >/dev/null
}

as_user() {
  runuser --login tester -c "set -eo pipefail; $1"
}

# prints TEXT COMMAND: the user's command succeeds, and its output holds the text.
prints() {
  local output
  if output=$(as_user "$2") && [[ $output == *"$1"* ]]; then return; fi
  printf 'Not proved: "%s" should succeed and print "%s". It printed:\n%s\n' "$2" "$1" "$output" >&2
  exit 1
}
