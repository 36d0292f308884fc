#include "reports/documents/certificates/shipped_settings.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>

#include <fmt/format.h>

#include "reports/documents/serial_ranges.hpp"

namespace firstpass::reports {
namespace {

struct SettingWords {
  const char* setting;
  const char* name;
};

constexpr auto settings_for_customers =
    std::to_array<SettingWords>({{"baud", "Baud rate"},
                                 {"i2c_address", "I²C slave address"},
                                 {"lock", "Data lock"},
                                 {"brightness", "Brightness"},
                                 {"contrast", "Contrast"},
                                 {"startup_screen", "Startup screen"},
                                 {"startup_characters", "Startup characters"},
                                 {"bank_1", "Characters of bank 1"},
                                 {"bank_2", "Characters of bank 2"},
                                 {"bank_3", "Characters of bank 3"},
                                 {"bank_4", "Characters of bank 4"},
                                 {"display_on", "Display at startup"},
                                 {"display_minutes", "Display on time"},
                                 {"wrap", "Auto line wrap"},
                                 {"scroll", "Auto scroll"},
                                 {"underline", "Underline cursor"},
                                 {"block_cursor", "Blinking block cursor"},
                                 {"startup_outputs", "Outputs on at startup"},
                                 {"reply_port", "Transmission protocol"},
                                 {"debounce", "Debounce time"},
                                 {"auto_transmit", "Auto transmit key presses"},
                                 {"key_repeat", "Auto repeat mode"},
                                 {"repeat_delay", "Typematic delay"},
                                 {"repeat_interval", "Typematic interval"},
                                 {"key_codes", "Key down codes"},
                                 {"key_up_codes", "Key up codes"},
                                 {"customer_data", "Customer data"},
                                 {"factory_settings", "Other display and keypad settings"}});

/// "01 02 FF" as "1, 2, 255", the way the manuals write bytes.
std::string bytes_in_decimal(const std::string& text) {
  std::vector<long> bytes;
  char* end = nullptr;
  for (const char* next = text.c_str(); *next != 0; next = end) {
    bytes.push_back(std::strtol(next, &end, 16));
    if (end == next) return text;
  }
  return fmt::format("{}", fmt::join(bytes, ", "));
}

std::string value_in_words(std::string_view setting, std::string value, const db::Standing& unit) {
  if (setting == "i2c_address") return bytes_in_decimal(value) + " (write address)";
  if (setting == "factory_settings") return "factory defaults";
  if (setting == "lock") return value == "none" ? "not locked" : "locked: " + value;
  if (setting.starts_with("key_") && setting.ends_with("_codes")) return bytes_in_decimal(value);
  const std::string& serial = unit.history.serial;
  if (const std::size_t at = value.find(serial); !serial.empty() && at != std::string::npos &&
                                                 (setting == "customer_data" || setting == "startup_screen"))
    value.replace(at, serial.size(), "(its serial)");
  return db::printable(value.substr(0, value.find_last_not_of(' ') + 1));
}

/// The pass that saved each setting. What an earlier stage saved lasts until the factory's settings are
/// restored.
std::map<std::string, const db::RunDigest*> settings_in(const db::Standing& unit) {
  std::map<std::string, const db::RunDigest*> savers;
  for (const db::Fact& fact : unit.history.facts()) {
    if (&fact != unit.pass && (unit.route.empty() || !unit.history.knew(*unit.pass, fact))) continue;
    if (fact.restarts_route() || fact.kind == db::FactKind::console) savers.clear();
    std::erase_if(savers, [&](const auto& saved) { return fact.run.wiped(saved.first); });
    for (const auto& [setting, value] : fact.run.settings) {
      if (fact.is_pass()) savers[setting] = &fact.run;
      if (savers.contains(setting) && savers[setting]->settings.at(setting) != value) savers.erase(setting);
    }
  }
  return savers;
}

bool is_a_scripts_own(const std::string& setting) {
  return !setting.starts_with("serial") &&
         std::ranges::none_of(settings_for_customers,
                              [&](const SettingWords& known) { return setting == known.setting; });
}

}  // namespace

void ShippedSettings::add(const db::Standing& unit) {
  ++units_;
  const auto savers = settings_in(unit);
  // A script's save may have changed anything that the station does not read back.
  const bool has_others =
      std::ranges::any_of(savers, [](const auto& saved) { return is_a_scripts_own(saved.first); });
  for (std::size_t place = 0; place < settings_for_customers.size(); ++place) {
    const auto saved = savers.find(settings_for_customers.at(place).setting);
    if (saved == savers.end()) continue;
    const auto& [setting, run] = *saved;
    const bool is_unproved = std::ranges::count(run->unproved, setting) > 0;
    // Older records have a script's save only under its command: "set_baud" may have undone "baud".
    const std::string stem =
        "_" + (setting == "display_on" ? "display" : setting.substr(setting.rfind('_') + 1, 4));
    if (!is_unproved && std::ranges::any_of(savers, [&](const auto& other) {
          return is_a_scripts_own(other.first) && ("_" + other.first).find(stem) != std::string::npos &&
                 std::ranges::count(other.second->unproved, other.first) > 0;
        }))
      continue;
    std::string value = value_in_words(setting, run->settings.at(setting), unit);
    if (setting == "factory_settings" && has_others)
      value += ", with the changes that this product's sequence makes";
    if (is_unproved) value += "; written, not read back";
    values_[{place, settings_for_customers.at(place).name}][value].push_back(unit.history.name());
  }
  for (const auto& [setting, run] : savers) {
    if (is_a_scripts_own(setting) && std::ranges::count(run->unproved, setting) == 0)
      values_[{settings_for_customers.size(), db::printable(setting)}]
             [db::printable(run->settings.at(setting))]
                 .push_back(unit.history.name());
  }
}

Table ShippedSettings::table() const {
  constexpr std::size_t most_values_listed = 8;
  Table table{{{"Setting", 2}, {"Value", 3.5}, {"Units", 3}}};
  for (const auto& [place, values] : values_) {
    const std::string& name = place.second;
    if (values.size() > most_values_listed) {
      table.rows.push_back({name, std::string("differs from unit to unit"), std::string()});
      continue;
    }
    for (const auto& [value, units] : values)
      table.rows.push_back({name, value, units.size() == units_ ? "all" : serial_ranges(units, false)});
  }
  if (units_ > 1) return table;
  table.columns.pop_back();
  for (std::vector<Cell>& row : table.rows) row.pop_back();
  return table;
}

}  // namespace firstpass::reports
