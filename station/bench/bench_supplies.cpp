#include "station/bench/bench_supplies.hpp"

#include <algorithm>
#include <filesystem>

#include "fixtures/base/text.hpp"
#include "station/bench/drivers/drivers.hpp"

namespace firstpass {
namespace {

bool has_real_supply(const SlotPlan& plan) { return plan.has_supply() && plan.supply.scheme != "sim"; }

std::string supply_place(const SlotPlan& plan) { return place_of(supply_address(plan.supply)); }

double number_or(const Value& key, double usual) { return key.is_set() ? key.real : usual; }

Baud supply_baud(const SlotPlan& plan) {
  return plan.keys["supply_baud"].is_set() ? Baud{plan.keys["supply_baud"].as_int()} : usual_instrument_baud;
}

// On its serial port a DP800 wants a carriage return too.
std::string_view supply_ending(const SlotPlan& plan) {
  const bool is_serial = supply_address(plan.supply).kind == InstrumentAddress::Kind::serial;
  const std::string_view for_scpi = is_serial ? "\r\n" : "\n";
  return line_ending_in(plan.keys["supply_line_ending"], plan.supply.scheme == "korad" ? "" : for_scpi);
}

}  // namespace

InstrumentAddress supply_address(const Address& supply) {
  if (supply.scheme == "korad") return {InstrumentAddress::Kind::serial, supply.target};
  return parse_instrument_address(Address::parse(supply.target).text());
}

std::string place_of(const InstrumentAddress& address) {
  if (address.kind == InstrumentAddress::Kind::tcp) {
    const std::size_t colon = address.place.rfind(':');
    const std::string host = lower_case(address.place.substr(0, colon));
    return fmt::format("{}:{}", host == "localhost" ? "127.0.0.1" : host,
                       parse_integer(address.place.substr(colon + 1)).value_or(0));
  }
  std::error_code unresolved;
  const std::filesystem::path path = std::filesystem::weakly_canonical(address.place, unresolved);
  return unresolved ? address.place : path.string();
}

Field line_ending_field(std::string_view name, const char* without_it) {
  return {.name = name,
          .help = fmt::format("What ends each line that is sent to it. Without it: {}.", without_it),
          .choices = {"lf", "crlf", "cr", "none"}};
}

std::string_view line_ending_in(const Value& key, std::string_view usual) {
  static const std::map<std::string, std::string_view> endings{
      {"lf", "\n"}, {"crlf", "\r\n"}, {"cr", "\r"}, {"none", ""}};
  return key.is_set() ? endings.at(key.string) : usual;
}

SupplySettings supply_settings(const SlotPlan& plan) {
  const Value& keys = plan.keys;
  SupplySettings settings;
  if (keys["supply_channel"].is_set()) settings.channel = keys["supply_channel"].as_int();
  settings.max_volts = {number_or(keys["max_volts"], 0)};
  settings.usual_volts = {
      number_or(keys["supply_volts"], std::min(settings.usual_volts, settings.max_volts).value)};
  settings.current_limit = {number_or(keys["supply_limit_ma"], settings.current_limit.value)};
  settings.reading_age =
      from_seconds(number_or(keys["supply_settle_ms"], has_real_supply(plan) ? 300 : 0) / 1000);
  if (has_real_supply(plan)) settings.place = supply_place(plan);
  return settings;
}

bool shares_supply(const SlotPlan& plan, const std::vector<SlotPlan>& earlier) {
  if (!has_real_supply(plan)) return false;
  bool shares = false;
  for (const SlotPlan& other : earlier) {
    if (!has_real_supply(other) || supply_place(other) != supply_place(plan)) continue;
    const int channel = supply_settings(plan).channel;
    if (channel == supply_settings(other).channel) {
      throw BadKey("supply",
                   fmt::format("channel {} of {} is used twice; each slot needs a supply_channel of its own",
                               channel, plan.supply.text()));
    }
    if (other.supply.scheme != plan.supply.scheme || supply_baud(other) != supply_baud(plan) ||
        supply_ending(other) != supply_ending(plan))
      throw BadKey(
          "supply",
          "slots that share a supply must give it the same driver, supply_line_ending and supply_baud");
    shares = true;
  }
  return shares;
}

std::shared_ptr<SupplyProtocol> BenchSupplies::of(const SlotPlan& plan) {
  std::shared_ptr<SupplyProtocol>& protocol = by_place_[supply_place(plan)];
  if (protocol) return protocol;
  const InstrumentAddress address = supply_address(plan.supply);
  std::unique_ptr<Channel> channel = make_channel(address, supply_baud(plan));
  protocol = plan.supply.scheme == "korad"
                 ? make_korad_supply(supply_name(plan), std::move(channel), supply_ending(plan))
                 : make_scpi_supply(supply_name(plan), std::move(channel), supply_ending(plan));
  return protocol;
}

void BenchSupplies::note_identity(const std::string& place, const std::string& identity) {
  const std::scoped_lock lock(mutex_);
  for (const auto& [other, known] : identities_) {
    if (other == place || known != identity) continue;
    throw StationError(
        phrase("{} and {} are the same supply: give it one address in the bench file", other, place));
  }
  identities_[place] = identity;
}

bool BenchSupplies::has_identity(const std::string& identity) const {
  const std::scoped_lock lock(mutex_);
  return std::ranges::any_of(identities_, [&](const auto& known) { return known.second == identity; });
}

Message supply_name(const SlotPlan& plan) { return phrase("the supply {}", plan.supply.text()); }

}  // namespace firstpass
