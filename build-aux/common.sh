# SPDX-License-Identifier: LGPL-2.1-or-later
# shellcheck shell=bash
#
# Sourced by the scripts beside it.

top=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# shellcheck disable=SC2034 # Used by those scripts.
build_dir=$(realpath -m "${LISTDIFF_BUILD_DIR:-$top/_build}")

# The packaged PyGObject and linters belong to the distribution's Python, which pyenv, Conda or a
# virtual environment would hide.
if [[ -e /etc/debian_version ]]; then
  PATH=/usr/bin:$PATH
fi

# Usage: configure DIR [MESON_OPTION...]
# Meson remembers what it did not find, so a folder is configured afresh once the options or the
# installed packages have changed.
configure() {
  local dir=$1
  local stamp=$dir/configured-with
  shift

  if [[ ! -e $dir/build.ninja ]]; then
    meson setup "$@" "$dir" "$top" || return
  elif [[ ! -e $stamp || $(< "$stamp") != "$*" || /var/lib/dpkg/status -nt $stamp ]]; then
    meson setup --reconfigure "$@" "$dir" "$top" || return
  fi
  echo "$*" > "$stamp"
}
