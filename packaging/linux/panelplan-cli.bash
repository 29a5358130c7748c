# Bash completion for panelplan-cli. Commands and options come from its --help.
_panelplan_cli() {
    local program=${1/#\~/$HOME} word=$2 previous=$3 words=
    COMPREPLY=()
    if ((COMP_CWORD == 1)); then
        words="--help --version $("$program" --help 2>/dev/null | sed -n 's/^  \([a-z]\+\) .*/\1/p')"
    elif [[ $word == -* ]]; then
        words=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null | sed -n 's/^  \(-., \)\?\(--\?[a-z][a-z-]*\).*/\2/p')
    else
        case $previous in
        --algorithm) words="hybrid igwo gwo ga neh milp" ;;
        --objective) words="makespan tardiness just-in-time" ;;
        --rows) words="jobs machines" ;;
        --unit) words="hours minutes seconds" ;;
        esac
    fi
    # With no match, bash goes on to file names.
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}
complete -o default -F _panelplan_cli panelplan-cli
