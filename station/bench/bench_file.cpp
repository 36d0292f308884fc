#include "station/bench/bench_file.hpp"

#include <algorithm>
#include <set>

#include <toml++/toml.h>

#include "db/values/text.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "station/bench/simulator_ports.hpp"
#include "station/files/text_file.hpp"
#include "station/running/label_printer.hpp"

namespace firstpass {
namespace {

Value from_toml(const toml::node& node) {
  if (node.is_boolean()) return Value::boolean(node.value_or(false));
  if (node.is_integer()) return Value::integer(node.value_or(std::int64_t{0}));
  if (node.is_floating_point()) return Value::number(node.value_or(0.0));
  if (node.is_string()) return Value::text(trimmed(node.value_or(std::string())));
  Value value = Value::list();
  if (const toml::array* array = node.as_array()) {
    for (const toml::node& item : *array) value.items.push_back(from_toml(item));
  }
  if (const toml::table* table = node.as_table()) {
    for (const auto& [key, item] : *table) value.set(lower_case(key.str()), from_toml(item));
  }
  return value;
}

/// One table of the file, checked against its fields.
class Section {
 public:
  Section(const toml::table& table, const Fields& fields, std::string_view name,
          const std::filesystem::path& path)
      : table_(table), path_(path), values_(from_toml(table)) {
    if (values_.keys.size() != table.size()) refuse("", "a key is given twice, in different letter case");
    validate(values_, fields, name,
             [this](const std::string& key, const std::string& message) { refuse(key, message); });
  }

  const Value& operator[](std::string_view key) const { return values_[key]; }

  const toml::node* node(std::string_view key) const {
    for (const auto& [name, item] : table_) {
      if (lower_case(name.str()) == key) return &item;
    }
    return nullptr;
  }

  [[noreturn]] void refuse(std::string_view key, const std::string& message) const {
    const toml::node* at = node(key);
    throw BadInput(fmt::format("{}:{}: {}", path_.string(),
                               std::max(1U, (at != nullptr ? *at : table_).source().begin.line), message));
  }

  /// Puts the key's line before whatever `check` throws.
  template <typename Check>
  void checking(std::string_view key, Check check) const {
    try {
      check();
    } catch (const BadInput& problem) {
      refuse(key, problem.what());
    }
  }

  std::filesystem::path beside_file(const std::string& name) const { return path_.parent_path() / name; }

 private:
  const toml::table& table_;
  const std::filesystem::path& path_;
  Value values_;
};

std::optional<int> number_or_false(const Section& slot, const char* key, int usual, int least, int most) {
  const Value& value = slot[key];
  if (!value.is_set()) return usual;
  if (!value.is_true()) return std::nullopt;
  if (!value.is(Value::Type::integer) || value.whole < least || value.whole > most) {
    slot.refuse(key, fmt::format("{} must be a number from {} to {}, or false", key, least, most));
  }
  return value.as_int();
}

std::vector<int> distinct_numbers(const Section& slot, const char* key) {
  std::vector<int> numbers;
  for (const Value& item : slot[key].items) numbers.push_back(item.as_int());
  if (std::set(numbers.begin(), numbers.end()).size() != numbers.size())
    slot.refuse(key, fmt::format("{} has a number twice", key));
  return numbers;
}

FirmataWiring wiring_of(const Section& slot) {
  FirmataWiring wiring;
  wiring.power_pin = number_or_false(slot, "power_pin", 2, 2, 127);
  wiring.power_on_is_high = slot["power_on"].string == "high";
  const std::optional<int> crosspoint = number_or_false(slot, "crosspoint", 0x70, 0x08, 0x77);
  wiring.crosspoint = crosspoint ? std::optional(low_byte(*crosspoint)) : std::nullopt;
  if (slot["output_pins"].is_set()) wiring.output_pins = distinct_numbers(slot, "output_pins");
  if (wiring.output_pins.size() > most_outputs) slot.refuse("output_pins", "a unit has at most 6 outputs");
  if (std::count(wiring.output_pins.begin(), wiring.output_pins.end(), wiring.power_pin) != 0) {
    slot.refuse("power_pin", "the power pin also senses an output; change power_pin or output_pins");
  }
  for (const auto& [key, lines] :
       {std::pair{"rows", &wiring.row_x}, std::pair{"columns", &wiring.column_y}}) {
    const std::vector<int> numbers = distinct_numbers(slot, key);
    if (slot[key].is_set() && numbers.size() != lines->size())
      slot.refuse(key, fmt::format("{} needs 5 numbers", key));
    std::copy(numbers.begin(), numbers.end(), lines->begin());
  }
  return wiring;
}

void read_simulation(const Section& slot, SlotPlan& plan) {
  plan.simulated_operator = slot["operator"].string == "sim";
  plan.unit_model = slot["unit_model"].string;
  for (const Value& unit : slot["units"].items) plan.units.push_back(unit.string);
  if (!plan.is_simulated() && (plan.simulated_operator || !plan.units.empty() || !plan.unit_model.empty())) {
    slot.refuse("link", "operator, units and unit_model are for a slot whose link is \"sim\"");
  }
  if (!plan.unit_model.empty()) slot.checking("unit_model", [&] { model_named(plan.unit_model); });
}

SlotPlan slot_from(const Section& slot) {
  SlotPlan plan{Address::parse(slot["link"].string), Address::parse(slot["jig"].string), wiring_of(slot)};
  if (const std::string problem = problem_with_link(plan.link); !problem.empty())
    slot.refuse("link", problem);
  const bool is_firmata = plan.jig.scheme == "firmata";
  if ((!is_firmata && plan.jig.scheme != "manual" && plan.jig.scheme != "sim") ||
      is_firmata == plan.jig.target.empty()) {
    slot.refuse("jig", fmt::format("the jig \"{}\" is none of firmata:/dev/ttyACM0, manual and sim",
                                   slot["jig"].string));
  }
  if (plan.jig.scheme != "manual" && plan.is_simulated() != (plan.jig.scheme == "sim")) {
    slot.refuse("jig",
                "a simulated link goes with jig = \"sim\" or \"manual\", and a simulated jig only with link "
                "= \"sim\"");
  }
  plan.ttl_levels = slot["ttl_levels"].is_true();
  plan.usb_id = UsbId::parse(slot["usb_id"].string);
  if (slot["usb_id"].is_set() && !plan.usb_id)
    slot.refuse("usb_id", "write usb_id as VID:PID in hexadecimal, such as \"0403:6001\"");
  read_simulation(slot, plan);
  return plan;
}

void take_port(const Section& section, const char* key, const std::string& port,
               std::set<std::filesystem::path>& ports) {
  std::error_code unresolved;
  if (!ports.insert(std::filesystem::weakly_canonical(port, unresolved)).second && !unresolved) {
    section.refuse(key,
                   fmt::format("{} is used twice; each link, jig and scanner needs a port of its own", port));
  }
}

void add_slot(Bench& bench, const Section& slot, std::set<std::filesystem::path>& ports) {
  const SlotPlan plan = slot_from(slot);
  if (bench.slots.size() == most_slots) slot.refuse("", "a bench may have at most 16 slots");
  if (!bench.slots.empty() && bench.slots[0].is_simulated() != plan.is_simulated()) {
    slot.refuse("link",
                "simulated and real slots never share a bench, since their runs never share a database");
  }
  for (const auto& [key, address] : {std::pair{"link", plan.link}, std::pair{"jig", plan.jig}}) {
    if (!address.target.empty() && address.scheme != "sim") take_port(slot, key, address.target, ports);
  }
  bench.slots.push_back(plan);
}

ScanRules scan_rules_from(const Section& top, std::set<std::filesystem::path>& ports) {
  ScanRules rules{.keep_aim_prefix = top["keep_aim_prefix"].is_true()};
  if (top["scanner_layout"].string == "us") rules.layout = ScannerLayout::us;
  if (top["scanner_layout"].string == "desktop") rules.layout = ScannerLayout::desktop;
  for (const Value& shape : top["label_shapes"].items) {
    if (shape.string.empty()) top.refuse("label_shapes", "a shape is empty; write one such as \"PCB-####\"");
    rules.label_shapes.push_back(shape.string);
  }
  if (!top["scanner"].is_set()) return rules;
  const Address scanner = Address::parse(top["scanner"].string);
  if (scanner.scheme != "serial" || scanner.target.empty())
    top.refuse("scanner", "write scanner as serial:PATH; a scanner that acts as a keyboard needs no key");
  take_port(top, "scanner", scanner.target, ports);
  rules.port = scanner.target;
  return rules;
}

LabelPlan label_from(const Section& label) {
  LabelPlan plan{Address::parse(label["to"].string)};
  const std::set<std::string> schemes{"tcp", "device", "file", "pdf"};
  if (!schemes.contains(plan.to.scheme) || plan.to.target.empty())
    label.refuse("to", "write to as tcp:HOST:PORT, device:PATH, file:PATH or pdf:FOLDER");
  if (plan.to.scheme != "tcp") plan.to.target = label.beside_file(plan.to.target);
  if (!label["template"].is_set()) return plan;
  label.checking("template", [&] {
    plan.layout = read_text_file(label.beside_file(label["template"].string), largest_bench_file);
    require_sound_template(plan);
  });
  return plan;
}

toml::table parse_toml(const std::string& text, const std::filesystem::path& path) {
  // The parser recurses on each part of a dotted key.
  for (const std::string& line : split(text, '\n')) {
    if (std::count(line.begin(), line.end(), '.') > 200)
      throw BadInput(path.string() + ":1: a line has more than 200 dots; this is no bench file");
  }
  try {
    return toml::parse(text);
  } catch (const toml::parse_error& error) {
    throw BadInput(fmt::format("{}:{}: {}; text needs straight double quotes, as in link = \"sim\"",
                               path.string(), error.source().begin.line, error.description()));
  }
}

}  // namespace

std::string problem_with_link(const Address& link) {
  const std::set<std::string> simulated{"", "serial", "usb", "i2c"};
  if (link.scheme == "usb" && !is_usb_port_name(link.target))
    return "a USB link names a physical port, as in usb:1-1.2; 'firstpass ports' lists them";
  const bool is_device = link.scheme == "serial" || link.scheme == "i2c" || link.scheme == "usb";
  if (is_device ? !link.target.empty() : link.scheme == "sim" && simulated.contains(link.target)) return {};
  return fmt::format("the link \"{}\" is none of serial:/dev/ttyUSB0, usb:1-1.2, i2c:/dev/i2c-1 and sim",
                     link.text());
}

Bench parse_bench(const std::string& text, const std::filesystem::path& path) {
  const toml::table root = parse_toml(text, path);
  const Section top(root, bench_fields(), "bench", path);
  Bench bench{
      .station = top["station"].string.empty() ? db::host_name() : db::printable(top["station"].string),
      .simulated = top["simulated"].is_true(),
      .require_release = top["require_release"].is_true(),
      .hold_after = top["hold_after"].as_int()};
  if (top["golden_every_h"].is_set())
    bench.golden_interval = std::chrono::round<db::Micros>(from_seconds(top["golden_every_h"].real * 3600));

  const toml::node* slots = top.node("slot");
  if (slots == nullptr || !slots->is_array_of_tables())
    top.refuse("slot", "the bench needs at least one slot, under [[slot]] in double brackets");
  std::set<std::filesystem::path> ports;
  for (const toml::node& slot : *slots->as_array())
    add_slot(bench, Section(*slot.as_table(), slot_fields(), "slot", path), ports);
  bench.scans = scan_rules_from(top, ports);
  if (const toml::node* label = top.node("label")) {
    if (!label->is_table()) top.refuse("label", "write [label] in single brackets");
    bench.label = label_from(Section(*label->as_table(), label_fields(), "label", path));
  }
  recognise_simulator(bench);
  return bench;
}

Bench read_bench_file(const std::filesystem::path& path) {
  return parse_bench(read_text_file(path, largest_bench_file), path);
}

std::string bench_file_text(const Bench& bench) {
  const auto quoted = [](const std::string& text) {
    std::string escaped = "\"";
    for (const char c : db::printable(text))
      escaped += c == '"' || c == '\\' ? std::string{'\\', c} : std::string{c};
    return escaped + '"';
  };
  std::string text =
      fmt::format("station = {}\n{}", quoted(bench.station), bench.simulated ? "simulated = true\n" : "");
  for (const SlotPlan& slot : bench.slots)
    text +=
        fmt::format("\n[[slot]]\nlink = {}\njig = {}\n", quoted(slot.link.text()), quoted(slot.jig.text()));
  return text;
}

}  // namespace firstpass
