// The command line's entry, and the one place where its exceptions become text and exit statuses.
#include "db/storage/upgrade.hpp"
#include "fixtures/base/problems.hpp"
#include "station/base/signals.hpp"
#include "station/cli/options.hpp"
#include "station/cli/terminal.hpp"

namespace firstpass::cli {
namespace {

Exit status_for(const std::exception& problem) {
  if (dynamic_cast<const BadInput*>(&problem) != nullptr ||
      dynamic_cast<const db::Refused*>(&problem) != nullptr)
    return Exit::bad_input;
  if (dynamic_cast<const UnitFault*>(&problem) != nullptr) return Exit::unit_failed;
  return dynamic_cast<const Stopped*>(&problem) != nullptr ? Exit::aborted : Exit::station_error;
}

Exit act(int count, char** arguments) {
  try {
    db::show_upgrades_with(show_upgrade);
    Options options;
    Exit status = Exit::success;
    const Action action = parse_command_line(count, arguments, options, status);
    if (action != nullptr) status = action(options);
    if (status != Exit::success || output_works()) return status;
    complain("the command was carried out, but its output could not be written");
    return Exit::station_error;
  } catch (const std::exception& problem) {
    complain(problem.what());
    return status_for(problem);
  }
}

}  // namespace
}  // namespace firstpass::cli

int main(int count, char** arguments) {
  firstpass::survive_failed_writes();
  return static_cast<int>(firstpass::cli::act(count, arguments));
}
