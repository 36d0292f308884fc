# shellcheck shell=bash
# What the project's scripts share. Sourcing it moves to the repository's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

as_root() {
  if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

is_installed() {
  [ "$(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null)" = installed ]
}

# install_packages PACKAGE...: those that are missing, so a second call needs no root and no network.
install_packages() {
  local missing=() package
  for package in "$@"; do is_installed "$package" || missing+=("$package"); done
  [ ${#missing[@]} -gt 0 ] || return 0
  echo "Installing ${missing[*]}" >&2
  as_root apt-get -qq -o DPkg::Lock::Timeout=300 update >&2
  as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300 install \
    --no-install-recommends "${missing[@]}" >&2
}

# install_for JOB...: the packages that installer/packages lists for these jobs.
install_for() {
  local packages
  mapfile -t packages < <(awk -v jobs=" $* " 'index(jobs, " " $1 " ") { for (i = 2; i <= NF; i++) print $i }' installer/packages)
  install_packages "${packages[@]}"
}

# The tests start a server of their own, so the package is kept from creating and starting one.
install_postgres() {
  local setting=/etc/postgresql-common/createcluster.d/firstpass.conf
  ! is_installed postgresql-15 || return 0
  as_root mkdir -p "$(dirname "$setting")"
  echo 'create_main_cluster = false' | as_root tee "$setting" >/dev/null
  install_packages postgresql-15
  as_root rm "$setting"
}

# The tests start a pgbouncer of their own too, so its service is kept from starting, now and at boot.
install_pgbouncer() {
  local policy=/usr/sbin/policy-rc.d is_ours=false status=0
  ! is_installed pgbouncer || return 0
  if [ ! -e "$policy" ]; then
    is_ours=true
    printf '#!/bin/sh\nexit 101\n' | as_root install -m 755 /dev/stdin "$policy"
  fi
  install_for pooler || status=$?
  if "$is_ours"; then as_root rm "$policy"; fi
  [ "$status" -eq 0 ] || return "$status"
  as_root /usr/sbin/update-rc.d pgbouncer disable >&2
}

# configure FOLDER [-DNAME=VALUE]...: unless it is so already.
configure() {
  local folder=$1 is_due=false option name
  shift
  [ -f "$folder/build.ninja" ] || is_due=true
  for option in "$@"; do
    name=${option%%=*}
    grep -qsx "${name#-D}:[A-Z]*=${option#*=}" "$folder/CMakeCache.txt" || is_due=true
  done
  if "$is_due"; then cmake -S . -B "$folder" -G Ninja --log-level=WARNING "$@" >&2; fi
}

# compile FOLDER [TARGET]...: a compiler takes up to 1.5 GB, so memory limits the jobs as well as cores do.
compile() {
  local folder=$1 jobs
  shift
  jobs=$(awk -v cores="$(nproc)" '/MemAvailable/ { n = int($2 / 1500000); print (n < 1 ? 1 : n < cores ? n : cores) }' /proc/meminfo)
  ninja -C "$folder" -j "$jobs" "$@" >&2
}
