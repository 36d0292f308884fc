#include "tests/support/trials/parser_checks.hpp"

#include <algorithm>
#include <utility>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "fixtures/camera/stream_parser.hpp"
#include "fixtures/display/model_file.hpp"
#include "fixtures/display/protocol/command_text.hpp"
#include "fixtures/display/protocol/one_wire.hpp"
#include "fixtures/jig/firmata_protocol.hpp"
#include "fixtures/sim/firmata_board.hpp"
#include "reports/runs/query_address.hpp"
#include "sequences/definition/pattern.hpp"
#include "sequences/lua/sandbox/match_cost.hpp"
#include "sequences/lua/sandbox/tokens.hpp"
#include "station/files/csv.hpp"
#include "station/files/orders/order_file.hpp"
#include "station/files/text_file.hpp"
#include "tests/support/trials/frame_log.hpp"
#include "tests/support/trials/instrument_checks.hpp"
#include "tests/support/workbooks.hpp"

namespace firstpass::test {
namespace {

using namespace std::string_view_literals;

void rule(bool holds, const char* what) {
  if (!holds) throw std::logic_error(what);
}

void check_one_wire(std::string_view input) {
  const Bytes bytes = to_bytes(input);
  describe_reply(command_for(Op::one_wire_search), bytes);
  try {
    Bytes again;
    for (const OneWirePacket& packet : parse_packets(bytes)) {
      append(again, Bytes{0x23, 0x2A,
                          low_byte(static_cast<int>(packet.data.size()) + (packet.more_follow ? 0x81 : 1)),
                          0x31, packet.error});
      append(again, packet.data);
    }
    rule(again == bytes, "packets that are accepted account for every byte");
    rule(transaction_data(bytes, 9).size() == 9, "a transaction gives as many bytes as were asked for");
  } catch (const UnitFault&) {
    // The one way in which it may refuse.
  }
}

void check_firmata(std::string_view input) {
  firmata::Parser parser;
  for (const Byte byte : to_bytes(input)) {
    const auto message = parser.feed(byte);
    rule(!message || message->kind != firmata::Message::Kind::port || message->data.size() == 1,
         "a port's report has its levels");
  }
  std::optional<firmata::Message> last;
  for (const Byte byte : {0x91, 0x05, 0x01}) last = parser.feed(byte);
  rule(last && last->number == 1 && last->data == Bytes{0x85},
       "the parser finds its place again after anything");

  VirtualClock clock;
  sim::Rig rig(clock, sim::Build(all_models().front()));
  sim::FirmataBoard board(rig);
  board.exchange(to_bytes(input));
  rule(board.exchange(Bytes{0xF9}) == Bytes{0xF9, 2, 4}, "so does the simulated board");
}

void check_order_file(std::string_view bytes) {
  for (const db::Order& order : parse_order_file(bytes, "fuzz").orders) {
    rule(!order.name.empty() && order.quantity > 0 && find_model(order.model) != nullptr,
         "an order is whole");
    for (const auto& [name, value] : order.params)
      rule(db::is_clean_text(name + value) && !value.empty(), "its parameters are clean text");
  }
}

/// A changed byte seldom gets past a zip's checksum, so the input is the XML: a sheet's rows, the shared
/// strings and the styles, with "|" between them.
void check_workbook(std::string_view input) {
  std::vector<std::string> xml = split(input, '|');
  xml.resize(3);
  check_order_file(
      WorkbookXml{{xml_row({"order", "model", "qty", "due"}) + xml[0]}, xml[1], xml[2]}.zipped());
  check_order_file("PK\x03\x04" + std::string(input));
}

std::vector<std::string> texts_of_row(const TableRow& row) {
  std::vector<std::string> texts;
  texts.reserve(row.cells.size());
  for (const TableCell& cell : row.cells) texts.push_back(cell.text);
  return texts;
}

void check_csv(std::string_view input) {
  check_order_file(input);
  try {
    const std::string text = decode_text(input).text;
    rule(db::is_clean_text(text), "decoded text is clean");
    read_csv(text, ';', [](const TableRow& row) {
      std::string quoted;
      for (const TableCell& cell : row.cells) {
        quoted += quoted.empty() ? "\"" : ";\"";
        for (const char c : cell.text) quoted.append(c == '"' ? 2 : 1, c);
        quoted += '"';
      }
      read_csv(quoted, ';', [&row](const TableRow& again) {
        return rule(texts_of_row(again) == texts_of_row(row), "quoted cells read back the same"), true;
      });
      return true;
    });
  } catch (const BadInput&) {
    // The one way in which it may refuse.
  }
}

void check_serial_pattern(std::string_view input) {
  try {
    const Pattern pattern(input.substr(0, 200));
    const auto with_number = [&pattern](const char* number) {
      return pattern.expand([number](const std::string& name) { return name == "n" ? number : "26"; });
    };
    rule(pattern.has("n") == (with_number("41") != with_number("42")),
         "numbers give different serials exactly if the pattern has {n}");
    rule(with_number("7").size() > 300 || pattern.could_give(with_number("7")),
         "a pattern recognises what it gives");
  } catch (const BadInput&) {
    // The one way in which it may refuse.
  }
}

/// The simulator's decoder and the driver's were written apart, so each checks the other.
void check_decoder(std::string_view input) {
  if (input.empty()) return;
  const Model& model = all_models().at(static_cast<unsigned char>(input[0]) % all_models().size());
  const Bytes bytes = to_bytes(input.substr(1));
  const sim::Departures none;
  sim::Decoder decoder(model, none);
  for (const Decoded& piece : decode(bytes, model)) {
    if (piece.command == nullptr && piece.bytes.front() == command_prefix) break;
    std::size_t instructions = 0;
    for (const Byte byte : piece.bytes) instructions += decoder.feed(byte, false) ? 1 : 0;
    rule(instructions == (piece.command != nullptr ? 1 : piece.bytes.size()) && !decoder.opcode(),
         "both decoders end a command on the same byte");
  }
  TrafficReader reader(model);
  reader.sent(bytes);
  reader.received(bytes);

  sim::Unit unit{sim::Build(model)};
  const Instant start(std::chrono::hours(1));
  unit.advance(start);
  unit.set_power(true);
  unit.advance(start + std::chrono::seconds(1));
  unit.serial_write(bytes, factory_baud);
  unit.advance(start + std::chrono::seconds(30));
  rule(unit.dots().cells.size() == static_cast<std::size_t>(model.cells()), "the screen keeps its size");
}

/// Each call may take a million steps, so this has a fuzzer of its own.
void check_lua_pattern(std::string_view input) {
  const std::size_t split = std::min(input.find('\n'), input.size());
  lua::is_affordable({.subject = input.substr(split), .pattern = input.substr(0, split), .every = true});
}

void check_script_text(std::string_view input) {
  std::size_t end = 0;
  for (const lua::Token& token : lua::tokenize(input)) {
    rule(token.offset >= std::exchange(end, token.end()) && end <= input.size() && !token.text.empty(),
         "tokens lie in order within the text");
  }
  for (const std::string& path : lua::required_paths(input))
    rule(!path.starts_with('/') && path.find("..") == std::string::npos, "a module stays in its folder");
  try {
    parse_command_line(input, all_models().front());
  } catch (const BadInput&) {
    // The one way in which it may refuse.
  }
}

void check_model_file(std::string_view input) {
  try {
    const Model model =
        read_model("OEM-1", input, [](const std::string& name) -> const Model& { return model_named(name); });
    const sim::Unit unit{sim::Build(model)};
    rule(model.cells() > 0 && unit.dots().cells.size() == static_cast<std::size_t>(model.cells()),
         "a model that is read can be simulated");
  } catch (const BadInput&) {
    // The one way in which it may refuse.
  }
}

void check_web_address(std::string_view input) {
  const reports::AddressFields own{{"name", std::string(input)}};
  rule(input.empty() || reports::fields_in(reports::address_text(own)) == own,
       "any text comes back from an address");
  try {
    const reports::AddressFields fields = reports::fields_of(reports::query_in(reports::fields_in(input)));
    rule(reports::fields_of(reports::query_in(fields)) == fields, "a query keeps its address");
  } catch (const db::Refused&) {
    // The one way in which it may refuse.
  }
}

void check_camera_stream(std::string_view input) {
  const Bytes bytes = to_bytes(input);
  FrameLog whole;
  FrameLog dripped;
  FrameLog unwatched;
  unwatched.wants_frames = false;
  StreamParser parser(whole);
  parser.feed(bytes);
  StreamParser(unwatched).feed(bytes);
  StreamParser slow(dripped);
  for (const Byte& byte : bytes) slow.feed({&byte, 1});
  rule(dripped.events == whole.events && unwatched.events == whole.events && unwatched.frames.empty(),
       "neither the size of the pieces nor watching changes what is found");
  for (std::size_t i = 0; i < whole.frames.size(); ++i) {
    const RawFrame& frame = whole.frames[i];
    rule(frame.bytes == dripped.frames.at(i).bytes, "nor what a frame holds");
    rule(frame.encoding == FrameEncoding::jpeg
             ? input.find(to_text(frame.bytes)) != std::string_view::npos
             : frame.bytes.size() == static_cast<std::size_t>(frame.width) * frame.height,
         "a frame is a piece of the stream, or has a byte for each pixel");
  }
  whole.frames.clear();
  parser.restart();
  parser.feed(to_bytes("YUV4MPEG2 W2 H1 Cmono\nFRAME\nab"));
  rule(whole.frames.size() == 1 && to_text(whole.frames[0].bytes) == "ab",
       "a new writer is read after anything");
}

}  // namespace

const std::vector<ParserCheck>& parser_checks() {
  static const std::vector<ParserCheck> checks{{
      {"camera_stream", check_camera_stream,
       "\xFF\xD8\xFF\xE1\x00\x06\xFF\xD8\xFF\xD9\xFF\xC0\x00\x0B\x08\x00\x08\x00\x08\x01\x01\x11\x00\xFF\xDA"
       "\x00\x02"
       "x\xFF\x00y\xFF\xD0z\xFF\xFF\xD9\x00YUV4MPEG2 W3 H2 C420 XCOLORRANGE=LIMITED\nFRAME\nabcdefuuvvFRAME I\nabcdefuuvv"sv},
      {"one_wire", check_one_wire,
       "\x23\x2A\x8A\x31\x00\x28\x01\x4D\x9A\x05\x00\x00\x11\x00\x23\x2A\x01\x31\x00"sv},
      {"firmata", check_firmata,
       "\xF9\x02\x04\x90\x7C\x01\xF0\x78\x00\x00\xF7\xF0\x76\x70\x00\x09\x01\x01\x00\xF7\xF0\x77\x70\x00\x00\x00\x00\x00\x02\x00\xF7"sv},
      {"csv", check_csv,
       "sep=;\nPlan\nOrder;Model;Quantity;Customer\n007;VK204-25;\"1,200\";\"A \"\"B\"\"; "
       "C\"\n;;;\n8;al202;3;\n"},
      {"workbook", check_workbook,
       R"(<row r="3"><c r="A3" s="1"><v>7</v></c><c t="s"><v>0</v></c><c><f>1</f><v>2.5E2</v></c><c s="0"><v>46447.5</v>)"
       R"(</c></row><row hidden="1"><c t="inlineStr"><is><t>B_x0041_</t></is></c><c r="C4" t="str"><v>1.200</v></c>)"
       R"(<c t="b"><v>1</v></c></row><mergeCell ref="B3:B4"/>|<si><r><t>VK204-25</t></r><r><t>-V-E</t></r><rPh><t>x</t>)"
       R"(</rPh></si>|<numFmts><numFmt numFmtId="164" formatCode="[Red]\W00-00.0_);@"/></numFmts><cellXfs>)"
       R"(<xf numFmtId="14"/><xf numFmtId="164"/></cellXfs>)"},
      {"instrument_reply", check_instrument_reply,
       "+9.9E37\n-113,\"Undefined\"\nA,DP832,1\n0x0224\n05.00K\nQ"},
      {"supply_talk", check_supply_talk,
       "RIGOL,DP832,1,1\n|RIGOL,DP832,1,1\n|OFF\n|5.000\n|0.0\n|5.350\n|ON\n|OFF\n|OFF\n|0.5\n|5.0\n|5.0\n|"
       "ON\n|CV\n"},
      {"simulated_instrument", check_simulated_instrument,
       ":SOUR2:VOLT 5;:OUTP CH2,ON\nMEAS:VOLT:DC? 10\nSYST:ERR?\nINST:NSEL 3\nVSET1:05.00OUT1STATUS?"},
      {"serial_pattern", check_serial_pattern, "VK{yy}{ww}{ddd}-{n:6:base34}{check_digit}{{x}}{station}"},
      {"decoder", check_decoder,
       "\x03Hi\xFE\x47\x02\x01\xFE\x7C\x01\x01\x00\x20\xFE\xC8\x01\x01\x10\x48\xCC\xBE\xFE\x23\x02\x07\xFE\xCA\xF5\xA0\x40\xFE\x37"sv},
      {"script_text", check_script_text, "require 'lib.a' --[[ x ]] step { name = \"a\\\"b\", [==[ y ]==] }"},
      {"model_file", check_model_file,
       "like = \"LK202-25\"\ntype_byte = 0x6B\ncolumns = 16\nrows = 2\nkeypad = { rows = 5, columns = 3 "
       "}\noutputs = 3\none_wire = false\n"},
      {"web_address", check_web_address,
       "from_us=1700000000000000&model=VK204-25&slot=3&outcome=fail&lot=glass%3DG-1&ids=1,2,3&purpose="
       "production"},
      {"lua_pattern", check_lua_pattern, "^(%a+)[%s,]-%b()%f[%w]%1$\nab, (c)ab"},
  }};
  return checks;
}

}  // namespace firstpass::test
