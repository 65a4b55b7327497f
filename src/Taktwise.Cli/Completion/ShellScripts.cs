namespace Taktwise.Cli.Completion;

/// <summary>For each shell, the few lines that pass its command line to the <see cref="Completer"/>.</summary>
internal static class ShellScripts
{
    private const string Bash = $$"""
        _taktwise() {
            local IFS=$'\n'
            COMPREPLY=($(taktwise {{Completer.Request}} "$((COMP_CWORD - 1))" "${COMP_WORDS[@]:1:COMP_CWORD}" 2>/dev/null))
        }
        complete -o default -F _taktwise taktwise
        """;

    private const string Zsh = $$"""
        (( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
        _taktwise() {
            local -a found
            found=(${(f)"$(taktwise {{Completer.Request}} $((CURRENT - 2)) "${(@)words[2,CURRENT]}" 2>/dev/null)"})
            if (( $#found )); then compadd -a found; else _files; fi
        }
        compdef _taktwise taktwise
        """;

    private const string Fish = $$"""
        function __taktwise_complete
            set -l before (commandline -opc)
            set -e before[1]
            set -l typed (commandline -ct)
            set -l found (taktwise {{Completer.Request}} (count $before) $before "$typed" 2>/dev/null)
            if set -q found[1]
                printf '%s\n' $found
            else
                __fish_complete_path "$typed"
            end
        end
        complete -c taktwise -f -a '(__taktwise_complete)'
        """;

    private const string PowerShell = $$"""
        Register-ArgumentCompleter -Native -CommandName taktwise -ScriptBlock {
            param($typed, $command, $cursor)
            $words = @($command.CommandElements | Select-Object -Skip 1 | Where-Object { $_.Extent.EndOffset -lt $cursor } | ForEach-Object { $_.Extent.Text })
            taktwise {{Completer.Request}} $words.Count @words "$typed" 2>$null |
                ForEach-Object { [System.Management.Automation.CompletionResult]::new($_, $_, 'ParameterValue', $_) }
        }
        """;

    public static string[] Names => ["bash", "zsh", "fish", "powershell"];

    public static string? For(string shell) =>
        shell.ToLowerInvariant() switch
        {
            "bash" => Bash,
            "zsh" => Zsh,
            "fish" => Fish,
            "powershell" or "pwsh" => PowerShell,
            _ => null,
        };
}
