# SPDX-License-Identifier: LGPL-2.1-or-later
# Bash completion for listdiff-cli.
# shellcheck shell=bash

_listdiff_cli() {
  local word=${COMP_WORDS[COMP_CWORD]} flag=${COMP_WORDS[COMP_CWORD - 1]} attached='' choices

  # Bash splits --flag=value into three words.
  if [[ $word == = ]]; then
    word='' attached=yes
  elif [[ $flag == = ]]; then
    flag=${COMP_WORDS[COMP_CWORD - 2]} attached=yes
  fi

  # These take a value only after an equals sign.
  if [[ -z $attached && ($flag == --color || $flag == --unified) ]]; then
    flag=''
  fi

  COMPREPLY=()
  case $flag in
    --format) choices='unified json html columns script signals trace' ;;
    --algorithm) choices='auto myers lcs hunt easy iterative simple patience histogram' ;;
    --color) choices='auto always never' ;;
    --encoding | --old-encoding | --new-encoding)
      choices='UTF-8 UTF-16LE UTF-16BE UTF-32LE UTF-32BE ISO-8859-1 ISO-8859-2 ISO-8859-15
        Windows-1250 Windows-1251 Windows-1252 KOI8-R Shift_JIS EUC-JP EUC-KR GB18030 Big5'
      ;;
    -U | --unified | -L | --label | -W | --width | -I | --ignore-matching-lines | --ignore-matching-text)
      return
      ;;
    *)
      if [[ $word != -* ]]; then
        compopt -o default 2>/dev/null
        return 0
      fi
      choices='--format= --unified --label= --color --width= --brief --report-identical-files
        --algorithm= --ignore-case --ignore-space-change --ignore-all-space --ignore-trailing-space
        --ignore-blank-lines --ignore-matching-lines= --ignore-matching-text= --ignore-normalization
        --ignore-encoding --ignore-line-endings --strip-trailing-cr --count-line-endings
        --encoding= --old-encoding= --new-encoding= --text --help --version'
      ;;
  esac

  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
  if [[ ${#COMPREPLY[@]} == 1 && ${COMPREPLY[0]} == *= ]]; then
    compopt -o nospace 2>/dev/null
  fi
  return 0
}

complete -F _listdiff_cli listdiff-cli
