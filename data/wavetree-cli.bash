# shellcheck shell=bash
# Completion for wavetree-cli. It needs nothing from the package bash-completion.

_wavetree_cli_offer() {
  local candidate
  while IFS= read -r candidate; do
    COMPREPLY+=("$candidate")
  done < <(compgen "$@")
}

_wavetree_cli_offer_files() {
  compopt -o filenames 2>/dev/null
  _wavetree_cli_offer -f -- "$1"
}

_wavetree_cli() {
  local commands='info solve design reach clique independent colourable verify convert export report'
  local import='--traffic --add --lock --unit --duplex --two-way --mode --column --sheet --encoding'
  import+=' --header --layout --separator --decimal'
  local search='--time-limit --root'
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
  local command='' options word
  COMPREPLY=()

  # Bash splits --view=both into three words.
  if [[ $current == = ]]; then
    current=''
  elif [[ $previous == = ]]; then
    previous=${COMP_WORDS[COMP_CWORD - 2]}
  fi
  for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    if [[ -z $command && " $commands " == *" $word "* ]]; then
      command=$word
    fi
  done

  case $command in
    '') options='--version' ;;
    info | reach) options=$import ;;
    solve | report) options="--output --method $search $import" ;;
    design)
      options="--output --time-limit $import --filters --fit --keep-trees --max-km --must-reach --protect --seed --effort"
      ;;
    clique | independent) options="$search $import" ;;
    colourable) options="--method $search $import" ;;
    verify) options='' ;;
    convert) options="--output $import" ;;
    export) options="--output --method $search $import --view --lengths --scale --background --no-legend --outlines" ;;
  esac

  case $command:$previous in
    colourable:--method) _wavetree_cli_offer -W 'best three fpt' -- "$current" ;;
    *:--method)
      _wavetree_cli_offer -W 'best exact two-approx two-omega greedy-mis first-fit' -- "$current"
      ;;
    *:--mode) _wavetree_cli_offer -W '100G 200G 300G 400G' -- "$current" ;;
    *:--view) _wavetree_cli_offer -W 'network digraph spectrum matrix both' -- "$current" ;;
    *:--background) _wavetree_cli_offer -W 'white dark transparent' -- "$current" ;;
    *:--traffic)
      _wavetree_cli_offer -W 'all-to-all hub:' -- "$current"
      _wavetree_cli_offer_files "$current"
      if [[ ${COMPREPLY[*]} == hub: ]]; then
        compopt -o nospace 2>/dev/null
      fi
      ;;
    *:--layout) _wavetree_cli_offer -W 'auto list matrix transposed' -- "$current" ;;
    *:--separator) _wavetree_cli_offer -W 'auto comma semicolon tab bar space' -- "$current" ;;
    *:--decimal) _wavetree_cli_offer -W 'auto point comma' -- "$current" ;;
    *:--column | *:--sheet | *:--header | *:--encoding) ;;
    *:--time-limit | *:--root | *:--unit | *:--scale | *:--filters | *:--max-km | *:--seed | *:--effort | *::) ;;
    *)
      if [[ $current == -* ]]; then
        _wavetree_cli_offer -W "$options --json --help" -- "$current"
      elif [[ -z $command ]]; then
        _wavetree_cli_offer -W "$commands" -- "$current"
      elif [[ $previous != colourable ]]; then
        _wavetree_cli_offer_files "$current"
      fi
      ;;
  esac
}

complete -F _wavetree_cli wavetree-cli
