package dev.skywright.cli;

import dev.skywright.cli.flags.Flag;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints a bash function that completes commands, flags and their choices. Anything else is completed as a file. */
final class CompletionCommand extends BaseCommand {
    private static final String SCRIPT =
            """
            _complete_skywright() {
              local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} flags= choices= files=yes
              case ${COMP_WORDS[1]} in
            %s  esac
              if [ "$COMP_CWORD" = 1 ]; then choices='%s'; fi
              if [[ $word == -* ]]; then choices="$flags --help --version" files=; fi
              COMPREPLY=()
              while IFS= read -r word; do COMPREPLY+=("$word"); done < <(
                compgen -W "$choices" -- "$word"
                if [ -n "$files" ]; then compgen -f -- "$word"; fi
              )
            }
            complete -o filenames -F _complete_skywright skywright
            """;

    @Override
    void run() {
        List<Verb> named = Stream.of(Verb.values()).skip(1).toList();
        out().print(SCRIPT.formatted(
                Stream.concat(named.stream(), Stream.of(Verb.EDITOR))
                        .map(CompletionCommand::branchOf)
                        .collect(Collectors.joining()),
                named.stream().map(Verb::word).collect(Collectors.joining(" "))));
    }

    private static String branchOf(Verb verb) {
        List<Flag> flags = verb.flagGroups().stream()
                .flatMap(group -> group.flags().stream())
                .toList();
        return "    %s)\n      flags='%s'\n      case $before in\n%s      esac ;;\n"
                .formatted(
                        verb == Verb.EDITOR ? "*" : verb.word(),
                        flags.stream().map(Flag::name).collect(Collectors.joining(" ")),
                        flags.stream()
                                .filter(flag -> !flag.choices().get().isEmpty())
                                .map(flag -> "        %s) choices='%s' files= ;;\n"
                                        .formatted(
                                                flag.name(),
                                                String.join(" ", flag.choices().get())))
                                .collect(Collectors.joining()));
    }
}
