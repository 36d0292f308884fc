// The commands and their options, from which the help, the manual page and the completion are made.
#pragma once

#include "station/cli/syntax/builder.hpp"

namespace firstpass::cli {

constexpr const char* exit_statuses =
    "Exit status: 0 all passed, 1 a unit failed, 2 bad usage or input (nothing was touched), 3 station "
    "error, 4 aborted.";

class CommandLine {
 public:
  explicit CommandLine(Options& options);

  CLI::App app{"Test and provisioning station for Matrix Orbital character displays", "firstpass"};
  Action chosen = nullptr;

 private:
  Builder command(const char* name, const char* help, Action action) {
    return command(app, name, help, action);
  }
  Builder command(CLI::App& parent, const char* name, const char* help, Action action) {
    return {parent, name, help, action, chosen, o_};
  }
  CLI::App& family(const char* name, const char* help) {
    return *app.add_subcommand(name, help)->require_subcommand(1);
  }

  void add_testing();
  void add_camera();
  void add_hardware_checks();
  void add_engineering();
  void add_administration();

  void add_quality();
  void add_list_of_runs(CLI::App& report);
  void add_holds_and_repairs();
  void add_shipping();
  void add_audit();

  Options& o_;
};

}  // namespace firstpass::cli
