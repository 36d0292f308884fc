#include "station/bench/bench_file.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "db/system/network.hpp"
#include "db/values/text.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "sequences/steps/custom/script_tools.hpp"
#include "station/base/net_client.hpp"
#include "station/bench/assumption_keys.hpp"
#include "station/bench/bench_supplies.hpp"
#include "station/bench/bench_toml.hpp"
#include "station/bench/drivers/drivers.hpp"
#include "station/bench/label_form.hpp"
#include "station/bench/simulator_ports.hpp"
#include "station/bench/tools/tool_keys.hpp"
#include "station/files/text_file.hpp"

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

/// Like its keys, a bench file's choices may be written in any letter case.
void respell_choices(Value& table, const Fields& fields) {
  for (const Field& field : fields) {
    for (const std::string& choice : field.choices) {
      if (lower_case(table[field.name].string) == lower_case(choice))
        table.set(std::string(field.name), Value::text(choice));
    }
  }
}

/// One table of the file, checked against its fields.
class Section {
 public:
  Section(const toml::table& table, const Fields& fields, std::string_view name,
          const std::filesystem::path& path)
      : table_(table), path_(path), values_(from_toml(table)) {
    if (values_.keys.size() != table.size()) refuse("", "a key is given twice, in different letter case");
    respell_choices(values_, fields);
    validate(values_, fields, name,
             [this](const std::string& key, const std::string& message) { refuse(key, message); });
  }

  const Value& operator[](std::string_view key) const { return values_[key]; }

  const Value& values() const { return values_; }

  const toml::node* node(std::string_view key) const { return entry_of(table_, key).second; }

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

/// A jig that does anything must be as real as its link.
void require_matching_jig(const SlotPlan& plan) {
  const bool is_simulated = driver_for("link", plan.link).is_simulated;
  const Driver& jig = driver_for("jig", plan.jig);
  if (jig.make != nullptr && jig.is_simulated != is_simulated) {
    throw BadKey("jig",
                 "a simulated link goes with jig = \"sim\" or \"manual\", and a simulated jig only with link "
                 "= \"sim\"");
  }
}

/// A real camera cannot see a simulated unit, nor a simulated camera a real one.
void require_matching_camera(const SlotPlan& plan) {
  if (!plan.keys["camera"].is_set()) return;
  if (driver_for("camera", plan.camera).is_simulated != plan.is_simulated()) {
    throw BadKey("camera",
                 "a simulated link goes with camera = \"sim\" or none, and a simulated camera only with link "
                 "= \"sim\"");
  }
}

SlotPlan slot_from(const Section& slot) {
  SlotPlan plan{.link = Address::parse(slot["link"].string),
                .jig = Address::parse(slot["jig"].string),
                .camera = Address::parse(slot["camera"].string),
                .supply = Address::parse(slot["supply"].string),
                .meter = Address::parse(slot["meter"].string),
                .keys = slot.values()};
  try {
    require_matching_jig(plan);
    require_matching_camera(plan);
    for (const Driver& driver : all_drivers()) {
      if (driver.read_keys != nullptr) driver.read_keys(plan);
    }
  } catch (const BadKey& problem) {
    slot.refuse(problem.key, problem.what());
  }
  return plan;
}

void take_port(const Section& section, std::string_view key, const std::string& port,
               std::set<std::filesystem::path>& ports) {
  std::error_code unresolved;
  if (!ports.insert(std::filesystem::weakly_canonical(port, unresolved)).second && !unresolved) {
    section.refuse(
        key,
        fmt::format("{} is used twice; each link, jig, camera and scanner needs a port of its own", port));
  }
}

void take_supplys_port(const Section& slot, const SlotPlan& plan, const std::vector<SlotPlan>& earlier,
                       std::set<std::filesystem::path>& ports) {
  if (!plan.has_supply() || plan.is_simulated()) return;
  bool is_shared = false;
  slot.checking("supply", [&] { is_shared = shares_supply(plan, earlier); });
  const InstrumentAddress address = supply_address(plan.supply);
  if (!is_shared && address.kind != InstrumentAddress::Kind::tcp)
    take_port(slot, "supply", address.place, ports);
}

void add_slot(Bench& bench, const Section& slot, std::set<std::filesystem::path>& ports) {
  const SlotPlan plan = slot_from(slot);
  if (bench.slots.size() == most_slots) slot.refuse("", "a bench may have at most 16 slots");
  if (!bench.slots.empty() && bench.slots[0].is_simulated() != plan.is_simulated()) {
    slot.refuse("link",
                "simulated and real slots never share a bench, since their runs never share a database");
  }
  for (const auto& [key, address] : plan.addresses()) {
    if (key != "supply" && driver_for(key, address).has_port()) take_port(slot, key, address.target, ports);
  }
  take_supplys_port(slot, plan, bench.slots, ports);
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

LabelPlan label_from(const Section& label, std::vector<Message>& warnings) {
  LabelPlan plan{Address::parse(label["to"].string)};
  const std::set<std::string> schemes{"tcp", "device", "file", "pdf"};
  if (!schemes.contains(plan.to.scheme) || plan.to.target.empty())
    label.refuse("to", "write to as tcp:HOST:PORT, device:PATH, file:PATH or pdf:FOLDER");
  if (plan.to.scheme != "tcp") plan.to.target = label.beside_file(plan.to.target);
  if (!label["template"].is_set()) return plan;
  label.checking("template", [&] {
    const std::filesystem::path file = label.beside_file(label["template"].string);
    const DecodedText decoded = read_text_file(file, largest_bench_file);
    if (decoded.doubt) warnings.push_back(decoded.doubt->in_file(file));
    plan.layout = decoded.text;
    require_sound_template(plan);
  });
  return plan;
}

MesPlan mes_from(const Section& mes, const std::filesystem::path& path) {
  MesPlan plan{mes["ask"].string,
               mes["tell"].string,
               "",
               from_seconds(mes["timeout_s"].real),
               mes["when_away"].string == "test",
               std::filesystem::absolute(path)};
  if (plan.ask.empty() && plan.tell.empty()) mes.refuse("", "[mes] needs ask, tell or both");
  for (const char* key : {"ask", "tell"}) {
    if (mes[key].is_set() && !is_web_address(mes[key].string))
      mes.refuse(key, fmt::format("{} takes an address that starts with https:// or http://", key));
  }
  if (!mes["token_file"].is_set()) return plan;
  mes.checking("token_file", [&] {
    plan.token = trimmed(read_text_file(mes.beside_file(mes["token_file"].string), largest_bench_file).text);
  });
  if (plan.token.empty() || !is_printable_ascii(plan.token))
    mes.refuse("token_file", "that file must hold the token alone, on one line");
  return plan;
}

/// The tables [KIND.NAME], by their names in lower case.
std::map<std::string, const toml::table*> tool_tables(const Section& top, std::string_view kind) {
  std::map<std::string, const toml::table*> tables;
  const toml::node* all = top.node(kind);
  if (all == nullptr) return tables;
  const std::string form =
      fmt::format("write [{}.NAME] in single brackets, with a name of your choice", kind);
  if (!all->is_table()) top.refuse(kind, form);
  for (const auto& [key, table] : *all->as_table()) {
    if (!table.is_table()) top.refuse(kind, form);
    if (!is_tool_name(key.str()))
      top.refuse(kind, fmt::format("[{}.{:.80}]: {}", kind, db::printable(key.str()), tool_name_rule));
    if (!tables.emplace(lower_case(key.str()), table.as_table()).second)
      top.refuse(kind, fmt::format("[{}.{}] is given twice, in different letter case", kind, key.str()));
  }
  return tables;
}

void add_tools(Bench& bench, const Section& top, const std::filesystem::path& path,
               std::set<std::filesystem::path>& ports) {
  for (const auto& [name, table] : tool_tables(top, "instrument")) {
    const Section section(*table, instrument_fields(), "instrument", path);
    InstrumentPlan plan;
    section.checking("at", [&] { plan = instrument_from(section.values(), bench); });
    if (plan.address.kind != InstrumentAddress::Kind::tcp)
      take_port(section, "at", plan.address.place, ports);
    bench.tools.instruments[name] = plan;
  }
  for (const auto& [name, table] : tool_tables(top, "program")) {
    const Section section(*table, program_fields(), "program", path);
    std::vector<std::string> words;  // Read again, since an argument keeps its spaces.
    if (const toml::array* command = section.node("command")->as_array()) {
      for (const toml::node& word : *command) words.push_back(word.value_or(std::string()));
    }
    ProgramCall& call = bench.tools.programs[name];
    section.checking("command", [&] { call = program_from(words, path); });
  }
}

void read_assumptions(Bench& bench, const Section& top, const std::filesystem::path& path) {
  const toml::node* tables = top.node("assume");
  if (tables == nullptr) return;
  if (!tables->is_array_of_tables()) top.refuse("assume", "write [[assume]] in double brackets");
  const Fields fields = assumption_fields();
  std::vector<Value> all;
  for (const toml::node& table : *tables->as_array()) {
    const Section section(*table.as_table(), fields, "assume", path);
    all.push_back(section.values());
    try {
      require_sound_assumptions(all);
    } catch (const BadKey& problem) {
      section.refuse(problem.key, problem.what());
    }
  }
  for (SlotPlan& slot : bench.slots) slot.assume = all;
}

}  // namespace

Bench parse_bench(const std::string& text, const std::filesystem::path& path) {
  const toml::table root = parse_toml(text, path);
  const Section top(root, bench_fields(), "bench", path);
  Bench bench{
      .station = top["station"].string.empty() ? db::host_name() : db::printable(top["station"].string),
      .simulated = top["simulated"].is_true(),
      .require_release = top["require_release"].is_true(),
      .require_calibration = top["require_calibration"].is_true(),
      .hold_after = top["hold_after"].as_int()};
  if (top["service_every"].is_set()) bench.service_every = top["service_every"].as_int();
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
    bench.label = label_from(Section(*label->as_table(), label_fields(), "label", path), bench.warnings);
  }
  if (const toml::node* mes = top.node("mes")) {
    if (!mes->is_table()) top.refuse("mes", "write [mes] in single brackets");
    bench.mes = mes_from(Section(*mes->as_table(), mes_fields(), "mes", path), path);
  }
  add_tools(bench, top, path, ports);
  read_assumptions(bench, top, path);
  recognise_simulator(bench);
  return bench;
}

Bench read_bench_file(const std::filesystem::path& path) {
  const DecodedText decoded = read_text_file(path, largest_bench_file);
  if (!decoded.doubt) return parse_bench(decoded.text, path);
  const Message warning = decoded.doubt->in_file(path);
  try {
    Bench bench = parse_bench(decoded.text, path);
    bench.warnings.insert(bench.warnings.begin(), warning);
    return bench;
  } catch (const BadInput& problem) {
    throw BadInput(message_of(problem) + "\n" + warning);  // The one may explain the other.
  }
}

std::string bench_file_text(const Bench& bench) {
  std::string text = fmt::format("station = {}\n{}", toml_string(bench.station),
                                 bench.simulated ? "simulated = true\n" : "");
  for (const SlotPlan& slot : bench.slots) {
    text += "\n[[slot]]\n";
    for (const auto& [key, address] : slot.addresses())
      text += fmt::format("{} = {}\n", key, toml_string(address.text()));
    if (slot.keys["shunt_ohm"].is_set()) text += fmt::format("shunt_ohm = {}\n", slot.keys["shunt_ohm"].real);
  }
  return text;
}

}  // namespace firstpass
