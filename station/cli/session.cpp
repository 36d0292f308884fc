#include "station/cli/session.hpp"

#include <cstdlib>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "station/bench/bench_file.hpp"
#include "station/bench/drivers/drivers.hpp"
#include "station/cli/terminal.hpp"
#include "station/files/folders.hpp"

namespace firstpass::cli {

std::filesystem::path database_path(const Options& options, db::IfMissing if_missing,
                                    std::optional<db::Kind> kind) {
  if (options.database == ":memory:") throw BadInput("records must reach a disk: name a file with --db");
  if (!options.database.empty()) return options.database;
  if (kind || options.sim) return default_database(kind.value_or(db::Kind::simulated));
  std::error_code ignored;
  const bool only_simulated = !std::filesystem::exists(default_database(db::Kind::real), ignored) &&
                              std::filesystem::exists(default_database(db::Kind::simulated), ignored);
  return default_database(only_simulated && if_missing == db::IfMissing::refuse ? db::Kind::simulated
                                                                                : db::Kind::real);
}

Badge sign_in(db::Store& store, const Options& options) {
  exchange_users(store);
  if (!Badge::is_needed(store))
    return Badge::sign_in(store, options.user.empty() ? login_name() : options.user);
  if (options.user.empty()) throw BadInput("this station has users: say who you are with --user NAME");
  const char* pin = std::getenv("FIRSTPASS_PIN");
  return Badge::sign_in(store, options.user,
                        pin != nullptr ? pin : read_secret("PIN of " + db::printable(options.user) + ": "));
}

const SlotPlan& slot_asked_for(const Options& options, const Bench& bench) {
  if (options.slot > std::ssize(bench.slots))
    throw BadInput(fmt::format("the bench has no slot {}", options.slot));
  return bench.slots.at(options.slot - 1);
}

std::optional<I2cAddress> address_asked_for(const Options& options) {
  if (options.address.empty()) return std::nullopt;
  const std::int64_t address = parse_integer(options.address).value_or(1);
  if (address < 2 || address > 254 || address % 2 != 0)
    throw BadInput("--address takes the even, 8-bit write address, such as 0x50");
  return I2cAddress{low_byte(address)};
}

Address simulated_link(const Options& options) {
  Address link{"sim", lower_case(options.link)};
  if (!simulated_link_driver().target_problem(link.target).empty())
    throw BadInput("--link is serial, usb or i2c");
  return link;
}

Bench open_bench(const std::filesystem::path& file) {
  Bench bench = read_bench_file(file);
  for (const Message& warning : bench.warnings) complain(warning);
  return bench;
}

db::Params parse_settings(const Options& options) {
  db::Params params;
  for (const std::string& setting : options.settings) {
    const std::size_t equals = setting.find('=');
    const std::string name = lower_case(trimmed(setting.substr(0, equals)));
    if (equals == std::string::npos || name.empty())
      throw BadInput(fmt::format("--set takes KEY=VALUE, not '{}'", setting));
    params[name] = db::clean_text(setting.substr(equals + 1));
  }
  return params;
}

}  // namespace firstpass::cli
