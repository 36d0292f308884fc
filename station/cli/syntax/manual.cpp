// The manual page and the shell's completion, made from the commands.
#include "station/cli/syntax/command_line.hpp"
#include "station/files/folders.hpp"

namespace firstpass::cli {
namespace {

/// Calls `visit` for the program and each of its commands, with the words that lead to it.
void walk(const CLI::App& app, const std::string& words,
          const std::function<void(const CLI::App&, const std::string&)>& visit) {
  visit(app, words);
  for (const CLI::App* command : app.get_subcommands({}))
    walk(*command, words + " " + command->get_name(), visit);
}

std::string roff(const std::string& text) {
  std::string escaped = "\\&";
  for (const char c : text) escaped += c == '-' ? "\\-" : (c == '\'' ? "\\(aq" : std::string{c});
  return escaped;
}

}  // namespace

std::string manual_page() {
  Options unused;
  const CommandLine line(unused);
  std::string page = fmt::format(
      ".TH FIRSTPASS 1 \"\" \"{}\"\n.SH NAME\nfirstpass \\- {}\n.SH SYNOPSIS\n.B firstpass\n.I "
      "COMMAND\n[\\fIOPTION\\fR]...\n.SH COMMANDS\n",
      software_version(), line.app.get_description());
  walk(line.app, "firstpass", [&page](const CLI::App& command, const std::string& words) {
    if (!command.get_subcommands({}).empty()) return;
    page += fmt::format(".SS {}\n{}.\n", roff(words), roff(command.get_description()));
    for (const CLI::Option* option : command.get_options()) {
      if (option != command.get_help_ptr())
        page += fmt::format(".TP\n\\fB{}\\fR {}\n{}\n", roff(option->get_name(false, true)),
                            option->get_expected_max() > 0 ? option->get_type_name() : "",
                            roff(option->get_description()));
    }
  });
  return page + fmt::format(
                    ".SH EXIT STATUS\n{}\n.SH SEE ALSO\n.BR firstpass\\-gui (1),\nand the manual in "
                    "/usr/share/doc/firstpass.\n",
                    exit_statuses);
}

std::string bash_completion() {
  Options unused;
  const CommandLine line(unused);
  std::vector<std::string> cases;
  walk(line.app, "firstpass", [&cases](const CLI::App& command, const std::string& words) {
    std::vector<std::string> offers;
    for (const CLI::App* inner : command.get_subcommands({})) offers.push_back(inner->get_name());
    for (const CLI::Option* option : command.get_options()) {
      for (const std::string& name : option->get_lnames()) offers.push_back("--" + name);
    }
    cases.insert(cases.begin(), fmt::format("    '{} '*) offers='{}' ;;\n", words, join(offers, " ")));
  });
  return "# Completion for firstpass. Made by `firstpass reference bash`.\n_firstpass() {\n  local offers "
         "word=${COMP_WORDS[COMP_CWORD]}\n"
         "  case \"firstpass ${COMP_WORDS[*]:1:COMP_CWORD-1} \" in\n" +
         join(cases, "") +
         "  esac\n  # Where only options are left, a word without a dash is a file's name.\n"
         "  [[ $offers == -* && $word != -* ]] || mapfile -t COMPREPLY < <(compgen -W \"$offers\" -- "
         "\"$word\")\n}\ncomplete -o default -F _firstpass firstpass\n";
}

}  // namespace firstpass::cli
