#include "sequences/lua/good_unit.hpp"

#include "fixtures/base/text.hpp"
#include "sequences/lua/needs/described_tools.hpp"
#include "sequences/lua/parameters.hpp"
#include "sequences/steps/testing/probes.hpp"

namespace firstpass::lua {
namespace {

constexpr int most_probes = 32;

bool fill_in(Value& table, const Fields& fields, std::string_view owner, const db::Params& params,
             const Complaint& complain) {
  return substitute_params(table, fields, params, complain) && validate(table, fields, owner, complain);
}

std::vector<GoodUnit::Probe> probes_from(const Value& list, const db::Params& params,
                                         const Complaint& complain) {
  constexpr Byte ds18s20 = 0x10;
  constexpr Byte ds18b20 = 0x28;
  if (!list.keys.empty()) complain("probes", "good_unit: write probes as a list: { { celsius = 18 } }");
  std::vector<GoodUnit::Probe> probes;
  for (Value probe : list.items) {
    if (!fill_in(probe, good_probe_fields(), "good_unit probe", params, complain)) continue;
    probes.insert(probes.end(), probe["count"].as_int(),
                  {probe["family"].string == "DS18S20" ? ds18s20 : ds18b20, probe["celsius"].real});
  }
  if (probes.size() > most_probes)
    complain("probes", fmt::format("good_unit: it may have at most {} probes", most_probes));
  return probes;
}

}  // namespace

const Fields& good_unit_fields() {
  static const Fields fields{
      {.name = "firmware", .type = FieldType::text, .help = "The version that it reports, such as \"8.1\"."},
      {.name = "boot_ms",
       .type = FieldType::number,
       .help = "How long it takes to start.",
       .least = 1,
       .most = 60'000},
      {.name = "lit_ma",
       .type = FieldType::number,
       .help = "The current that it draws when it is fully lit. Without it: 130 to 190 mA, by its model.",
       .least = 10,
       .most = 700},
      {.name = "probes",
       .type = FieldType::table,
       .help = "The probes on its header, as a list of tables. Without it: one DS18B20 at 23 °C."},
      {.name = "instruments",
       .type = FieldType::table,
       .help = "For each instrument, its reply to each question: `{ dmm = { [\"READ?\"] = 5.0 } }`."},
      {.name = "programs",
       .type = FieldType::table,
       .help = "For each program, how it ends: `{ flash = { status = 0, output = \"done\" } }`."},
  };
  return fields;
}

const Fields& good_probe_fields() {
  static const Fields fields{
      {.name = "family",
       .type = FieldType::text,
       .help = "The kind of probe.",
       .fallback = Value::text("DS18B20"),
       .choices = {"DS18B20", "DS18S20"}},
      {.name = "celsius",
       .type = FieldType::number,
       .help = "Its temperature.",
       .fallback = Value::integer(23),
       .least = coldest_reading,
       .most = hottest_reading},
      {.name = "count",
       .type = FieldType::integer,
       .help = "How many such probes there are.",
       .fallback = Value::integer(1),
       .least = 0,
       .most = most_probes},
  };
  return fields;
}

GoodUnit good_unit_from(Value description, const db::Params& params, const Complaint& complain) {
  GoodUnit unit;
  if (!description.is_set() || !fill_in(description, good_unit_fields(), "good_unit", params, complain))
    return unit;
  if (const Value& firmware = description["firmware"]; firmware.is_set()) {
    unit.version = parse_version(firmware.string);
    if (!unit.version)
      complain("firmware", "good_unit: firmware is two digits around a point, such as \"7.3\"");
  }
  if (description["boot_ms"].is_set()) unit.boot_time = from_seconds(description["boot_ms"].real / 1000);
  if (description["lit_ma"].is_set()) unit.lit_ma = description["lit_ma"].real;
  if (description["probes"].is_set()) unit.probes = probes_from(description["probes"], params, complain);
  unit.tools = described_tools_from(description, complain);
  return unit;
}

}  // namespace firstpass::lua
