#include "station/cli/syntax/command_line.hpp"

#include <iostream>

#include "station/files/folders.hpp"

namespace firstpass::cli {

CommandLine::CommandLine(Options& options) : o_(options) {
  app.footer(exit_statuses);
  app.set_version_flag("--version", software_version());
  app.require_subcommand(0, 1);
  add_testing();
  add_camera();
  add_hardware_checks();
  add_engineering();
  add_quality();
  add_holds_and_repairs();
  add_shipping();
  add_audit();
  add_administration();
}

Action parse_command_line(int count, char** arguments, Options& options, Exit& status) {
  CommandLine line(options);
  status = Exit::bad_input;
  std::vector<std::string> known;
  for (const CLI::App* command : line.app.get_subcommands({})) known.push_back(command->get_name());
  if (count > 1 && arguments[1][0] != '-' &&
      std::find(known.begin(), known.end(), arguments[1]) == known.end()) {
    std::cerr << "firstpass: " << unknown_name("command", arguments[1], known)
              << " 'firstpass --help' lists them\n";
    return nullptr;
  }
  try {
    line.app.parse(count, arguments);
    if (line.chosen == nullptr) std::cerr << line.app.help();
    return line.chosen;
  } catch (const CLI::ParseError& error) {
    if (line.app.exit(error) == 0) status = Exit::success;
    return nullptr;
  }
}

}  // namespace firstpass::cli
