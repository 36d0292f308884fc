// What was asked for on the command line, and the commands that act on it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "station/quality/audit/calibration.hpp"
#include "station/quality/report_source.hpp"
#include "station/web/plan/web_plan.hpp"

namespace firstpass::cli {

enum class Exit { success = 0, unit_failed = 1, bad_input = 2, station_error = 3, aborted = 4 };

/// One field for each option of any command; the files in syntax/ have their help.
struct Options {
  std::string subject;  ///< the first positional argument
  std::vector<std::string> arguments;

  std::string database;
  std::string user;
  std::string bench;
  bool sim = false;
  bool json = false;

  int count = 1;
  int good_units = 1;
  std::string order;
  std::vector<std::string> settings;
  std::string label;
  std::vector<std::string> lots;
  bool scan = false;
  bool engineering = false;

  std::vector<std::string> faults;
  int slots = 1;
  bool fast = false;
  bool demo = false;
  bool camera = false;
  bool meter = false;
  std::string link;
  bool list = false;

  std::string model;
  int slot = 1;
  int baud = 19200;
  std::string address;
  std::string usb_id;
  bool use_override = false;
  bool powered = false;
  std::string supply;
  bool multimeter = false;
  bool unchecked = false;

  std::vector<std::string> columns;
  std::string encoding;
  std::string sheet;

  std::string size;
  std::string corners;
  int dot_rows = 0;

  std::string format;
  std::string out;
  FilterText filter;
  bool line = false;
  RunFilterText run_filter;
  std::string sort;
  bool reverse = false;
  int limit = 0;
  int page = 0;
  std::string linked_runs;

  std::string note;
  std::string kind;
  std::string serial;
  bool controller_replaced = false;
  bool dry_run = false;
  std::int64_t number = 0;

  std::string action;
  std::string part;
  bool until_released = false;
  std::string customer;
  std::string shipment;
  std::string logo;
  std::string suspect_release;
  std::string suspect_check;
  std::string instrument;
  std::string study;
  CalibrationText calibration;

  std::string server;
  bool resend = false;
  bool resume = false;
  std::int64_t skip = 0;
  WebPlan web;
  std::string by;

  int weeks = 6;
  int units_a_day = 120;
};

using Action = Exit (*)(const Options&);

/// Null after it has printed help or a usage error, and set `status`.
Action parse_command_line(int count, char** arguments, Options& options, Exit& status);
std::string manual_page();
std::string bash_completion();

Exit run_units(const Options& options);
Exit simulate(const Options& options);
Exit test_jig_wiring(const Options& options);
Exit list_ports(const Options& options);
Exit send_commands(const Options& options);
Exit read_photograph(const Options& options);
Exit qualify_unit(const Options& options);

Exit check_sequences(const Options& options);
Exit show_coverage(const Options& options);
Exit release_sequence(const Options& options);
Exit print_reference(const Options& options);

Exit import_order_file(const Options& options);
Exit list_orders(const Options& options);
Exit report_summary(const Options& options);
Exit report_runs(const Options& options);
Exit report_unit(const Options& options);
Exit report_certificate(const Options& options);
Exit export_records(const Options& options);
Exit save_attachments(const Options& options);
Exit append_note(const Options& options);
Exit resolve_conflict(const Options& options);
Exit add_golden_unit(const Options& options);
Exit remove_golden_unit(const Options& options);
Exit list_golden_units(const Options& options);
Exit reprint(const Options& options);
Exit make_demo_data(const Options& options);

Exit show_status(const Options& options);
Exit waive_step(const Options& options);
Exit report_suspects(const Options& options);
Exit add_unit_hold(const Options& options);
Exit release_unit_hold(const Options& options);
Exit list_held_units(const Options& options);
Exit report_diagnosis(const Options& options);
Exit repair_unit(const Options& options);
Exit report_repairs(const Options& options);
Exit service_jig(const Options& options);
Exit report_jigs(const Options& options);

Exit ship_units(const Options& options);
Exit take_unit_back(const Options& options);
Exit name_maker(const Options& options);
Exit report_waiting(const Options& options);
Exit report_lots(const Options& options);
Exit report_shipments(const Options& options);
Exit report_returns(const Options& options);

Exit serve(const Options& options);
Exit list_alerts(const Options& options);
Exit report_measurement(const Options& options);

Exit add_calibration(const Options& options);
Exit list_calibrations(const Options& options);
Exit report_gauge(const Options& options);
Exit report_burn_in(const Options& options);

Exit check_database(const Options& options);
Exit rebuild_totals(const Options& options);
Exit back_up_database(const Options& options);
Exit skip_serials(const Options& options);
Exit synchronise_line(const Options& options);
Exit set_up_line(const Options& options);
Exit add_user(const Options& options);
Exit delete_user(const Options& options);
Exit list_users(const Options& options);
Exit add_token(const Options& options);
Exit remove_token(const Options& options);
Exit list_tokens(const Options& options);
Exit list_audit_trail(const Options& options);

}  // namespace firstpass::cli
