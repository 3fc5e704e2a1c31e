# SPDX-License-Identifier: LGPL-2.1-or-later
# shellcheck shell=bash

_listdiff() {
  local current=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD - 1]} words

  # Bash makes three words of --option=value.
  if [[ $current == = ]]; then
    current=
  elif [[ $option == = ]]; then
    option=${COMP_WORDS[COMP_CWORD - 2]}
  fi

  COMPREPLY=()
  if [[ $option == --algorithm ]]; then
    words='auto myers lcs hunt easy iterative simple patience histogram'
  elif [[ $current == -* && $option != -L && $option != --label ]]; then
    words='--algorithm --help --label --version'
  else
    return 0
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -o default -o bashdefault -F _listdiff listdiff
