// Works out the shape of the unit's 1-Wire replies, and proves it by reading a probe through the driver.
#include <algorithm>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "fixtures/display/protocol/one_wire.hpp"
#include "station/engineering/qualify/trials.hpp"

namespace firstpass::qualify {
namespace {

constexpr std::ptrdiff_t rom_size = 8;

Bytes raw_reply(KnownUnit& unit, ByteView question) {
  const std::optional<Byte> first = unit.ask(question, 4 * unit.model.assumed.reply_limit);
  if (!first) return {};
  Bytes reply{*first};
  append(reply, unit.drain());
  return reply;
}

bool is_rom_of_probe(const Bytes& bytes) {
  Rom rom;
  std::copy_n(bytes.begin(), rom_size, rom.bytes.begin());
  return rom.is_probe() && dallas_crc(bytes) == 0;
}

/// A ROM code gives itself away by its CRC. Before it come the preamble, the size, the type and the error
/// code.
bool take_shape_from_search(KnownUnit& unit, const Bytes& reply) {
  constexpr std::ptrdiff_t payload_in_manual = 10;
  Assumptions& shape = unit.model.assumed;
  for (std::ptrdiff_t preamble = 1; preamble <= 3 && preamble + 3 + rom_size <= std::ssize(reply);
       ++preamble) {
    const Bytes rom(reply.begin() + preamble + 3, reply.begin() + preamble + 3 + rom_size);
    const bool family_first = is_rom_of_probe(rom);
    if (!family_first && !is_rom_of_probe(Bytes(rom.rbegin(), rom.rend()))) continue;
    const Byte size = reply.at(preamble);
    const bool end_is_seen = !unit.wire.is_i2c() && (size & 0x80) == 0;
    const std::ptrdiff_t extra =
        (size & 0x7F) - (end_is_seen ? std::ssize(reply) - preamble - 2 : payload_in_manual);
    if (reply[0] == 0 || extra < -2 || extra > 8) return false;
    shape.one_wire_preamble.assign(reply.begin(), reply.begin() + preamble);
    shape.one_wire_size_extra = static_cast<int>(extra);
    shape.one_wire_type = reply.at(preamble + 1);
    shape.one_wire_family_first = family_first;
    return true;
  }
  return false;
}

// Both counts are 8, and eight bytes follow. A unit that counts bits prints the last seven, so neither kind
// is left waiting. No probe is asked anything, so what is read is FF.
bool take_shape_from_transaction(KnownUnit& unit) {
  constexpr int longest_payload_of_one_byte = 3;
  Assumptions& shape = unit.model.assumed;
  Bytes question{command_prefix};
  append(question, command_for(Op::one_wire_transaction).code);
  append(question, Bytes{1, 8, 8, 0xCC, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF});
  const Bytes reply = raw_reply(unit, question);
  const std::size_t size_at = shape.one_wire_preamble.size();
  if (reply.size() < size_at + 3) return false;
  shape.one_wire_counts_bits =
      (reply[size_at] & 0x7F) - shape.one_wire_size_extra <= longest_payload_of_one_byte;
  shape.one_wire_error_code = reply[size_at + 2] != 0xFF;
  return true;
}

bool says_there_is_no_probe(KnownUnit& unit) {
  try {
    return search_one_wire(unit.display).roms.empty();
  } catch (const UnitFault&) {
    unit.drain();
    return false;
  }
}

bool has_converted(KnownUnit& unit, const Rom& rom) {
  try {
    read_temperature(unit.display, rom);
    return true;
  } catch (const UnitFault& fault) {
    if (fault.cause() != "probe did not convert") throw;
    return false;
  }
}

void report_shape(KnownUnit& unit) {
  const Assumptions& seen = unit.model.assumed;
  const Assumptions& assumed = unit.believed.assumed;
  unit.report("one_wire_preamble", seen.one_wire_preamble == assumed.one_wire_preamble,
              "packets start with " + hex(seen.one_wire_preamble));
  unit.report("one_wire_type", seen.one_wire_type == assumed.one_wire_type,
              "their type is " + hex(low_byte(seen.one_wire_type)));
  unit.report("one_wire_size_extra", seen.one_wire_size_extra == assumed.one_wire_size_extra,
              fmt::format("their size is that of the payload, plus {}", seen.one_wire_size_extra));
  unit.report(
      "one_wire_family_first", seen.one_wire_family_first == assumed.one_wire_family_first,
      seen.one_wire_family_first ? "a ROM code starts with its family" : "a ROM code starts with its CRC");
  unit.report(
      "one_wire_error_code", seen.one_wire_error_code == assumed.one_wire_error_code,
      seen.one_wire_error_code ? "an error code comes before the data" : "the data comes with no error code");
  unit.report("one_wire_counts_bits", seen.one_wire_counts_bits == assumed.one_wire_counts_bits,
              seen.one_wire_counts_bits ? "a transaction counts bits" : "a transaction counts bytes");
}

void time_conversion(KnownUnit& unit, const Rom& rom) {
  constexpr auto longest_conversion = std::chrono::seconds(10);
  constexpr auto between_readings = std::chrono::milliseconds(100);
  const Duration limit = unit.believed.assumed.conversion;
  start_conversion(unit.display);
  const Instant began = unit.watch.now();
  for (Duration waited = limit; waited <= longest_conversion;
       waited = unit.watch.now() - began + between_readings) {
    unit.watch.sleep_until(began + waited);
    if (has_converted(unit, rom))
      return unit.judge_limit("conversion_ms", waited, "the probe had a reading after " + shown(waited));
  }
  unit.report("conversion_ms", false,
              "the probe still reads 85 °C after 10 s: check the header's supply pin");
}

struct FoundProbe {
  Rom rom;
  bool has_a_reading = false;
};

/// Nothing unless the driver can find a probe and read it, with every CRC right.
std::optional<FoundProbe> read_through_driver(KnownUnit& unit) {
  try {
    const Search search = search_one_wire(unit.display);
    if (search.roms.empty()) return std::nullopt;
    return FoundProbe{search.roms[0], has_converted(unit, search.roms[0])};
  } catch (const UnitFault&) {
    unit.drain();
    return std::nullopt;
  }
}

}  // namespace

void try_one_wire(KnownUnit& unit) {
  if (!unit.model.has_one_wire) throw NotTried("this model has no 1-Wire bridge");
  unit.require_identified();
  const Bytes reply = raw_reply(unit, unit.bytes_of(Op::one_wire_search));
  if (reply.empty()) throw NotTried("the unit does not answer a search; it may have no 1-Wire header");
  const Assumptions before = unit.model.assumed;
  const bool holds_a_rom = take_shape_from_search(unit, reply);
  if (!holds_a_rom && says_there_is_no_probe(unit)) throw NotTried("no probe is on the unit's header");
  const auto probe =
      holds_a_rom && take_shape_from_transaction(unit) ? read_through_driver(unit) : std::nullopt;
  if (!probe) {
    unit.model.assumed = before;
    unit.report("one_wire_preamble", false,
                "no shape that the keys describe reads a probe, so check the probe, and send us the file. A "
                "search gave " +
                    hex(ByteView(reply).first(std::min<std::size_t>(reply.size(), 32))));
    throw NotTried("the 1-Wire reply was not understood");
  }
  report_shape(unit);
  if (probe->has_a_reading)
    throw NotTried("the probe has a reading already, so it does not lose its power with the unit");
  time_conversion(unit, probe->rom);
}

}  // namespace firstpass::qualify
