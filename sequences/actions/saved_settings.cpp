#include "sequences/actions/saved_settings.hpp"

#include "fixtures/base/text.hpp"
#include "sequences/actions/glass.hpp"

namespace firstpass {
namespace {

int percent_of_level(const Model& model, int level) {
  if (model.glass == Glass::lcd) return (level * 100 + 127) / 255;
  return 25 * (model.brightest_is_zero ? 4 - level : level + 1);
}

std::string in_tenths_of_a_second(int tenths) { return fmt::format("{:.1f} s", tenths / 10.0); }

}  // namespace

std::string screen_in_words(ByteView cells) {
  std::string words;
  for (const Byte code : cells)
    words += code < 8 ? fmt::format("\\{}", code) : std::string(1, static_cast<char>(code));
  return words;
}

std::optional<SavedSetting> setting_saved_by(const Request& request, const Model& model) {
  using enum Op;
  const Op op = request.op;
  const auto number = [&](std::size_t at = 0) {
    return static_cast<int>(std::get<std::int64_t>(request.arguments.at(at)));
  };
  const auto bytes = [&](std::size_t at = 0) -> const Bytes& {
    return std::get<Bytes>(request.arguments.at(at));
  };
  const auto flag = [op](const char* name, Op on) { return SavedSetting{name, op == on ? "on" : "off"}; };
  const auto as = [](std::string name, std::string value) {
    return SavedSetting{std::move(name), std::move(value)};
  };
  // clang-format off
  switch (op) {
    case set_baud: case set_custom_baud:         return as("baud", fmt::format("{} baud", number()));
    case set_i2c_address:                        return as("i2c_address", I2cAddress{low_byte(number())}.text());
    case reply_protocol:                         return as("reply_port", number() != 0 ? "serial" : "i2c");
    case scroll_on: case scroll_off:             return flag("scroll", scroll_on);
    case wrap_on: case wrap_off:                 return flag("wrap", wrap_on);
    case underline_on: case underline_off:       return flag("underline", underline_on);
    case block_cursor_on: case block_cursor_off: return flag("block_cursor", block_cursor_on);
    case auto_transmit_on: case auto_transmit_off: return flag("auto_transmit", auto_transmit_on);
    case display_off:                            return flag("display_on", display_on);
    case display_on:                             return number() == 0 ? flag("display_on", display_on) : as("display_minutes", fmt::format("{} min", number()));
    case save_startup_screen:                    return as("startup_screen", screen_in_words(bytes()));
    case define_character: case save_startup_character: return as("startup_characters", fmt::format("number {} among them", number()));
    case save_character:                         return as(number() == 0 ? "startup_characters" : fmt::format("bank_{}", number()), fmt::format("number {} among them", number(1)));
    case save_startup_output:                    return as("startup_outputs", fmt::format("{} {}", number(), number(1) != 0 ? "among them" : "not among them"));
    case set_debounce:                           return as("debounce", fmt::format("{} steps ({:.0f} ms)", number(), in_milliseconds(number() * debounce_step)));
    case repeat_mode:                            return as("key_repeat", number() != 0 ? "hold" : "typematic");
    case repeat_off:                             return as("key_repeat", "off");
    case typematic_delay:                        return as("repeat_delay", in_tenths_of_a_second(number()));
    case typematic_interval:                     return as("repeat_interval", in_tenths_of_a_second(number()));
    case save_key_codes:                         return as("key_codes", quoted_or_hex(bytes()));
    case Op::set_brightness: case save_brightness: case set_backlight: case save_backlight:
                                                 return as("brightness", fmt::format("{}%", percent_of_level(model, number())));
    case set_contrast: case save_contrast:       return as("contrast", std::to_string(number()));
    case set_lock: case save_lock:               return as("lock", Locks{low_byte(number())}.text());
    default:                                     return std::nullopt;
  }
  // clang-format on
}

void save_setting(StepApi& run, const Request& request, Prover prove, ProofTurn turn) {
  const SavedSetting setting = setting_saved_by(request, run.model).value();
  run.will_write(setting.name, setting.value, std::move(prove), turn);
  run.unit.wants_quiet_boot = true;
  if (command_for(request.op).saving == Saving::always)
    return void(run.display.send(request.op, request.arguments));
  std::vector<Request> requests{{Op::remember, {1}}, request, {Op::remember, {0}}};
  if (request.op == Op::auto_transmit_on) requests.push_back({Op::auto_transmit_off});
  if (request.op != Op::reply_protocol) return run.display.save_together(requests);
  // Until its replies come here again, the unit cannot say that it has saved.
  requests.push_back({Op::reply_protocol, {run.wire.is_i2c() ? 0 : 1}});
  for (const auto& [op, arguments] : requests) {
    run.display.attempt(op, arguments);
    run.watch.sleep_until(run.wire.sent_by() + run.model.assumed.save_per_byte);
  }
}

UnitFault not_saved(const Message& what) {
  return {"not saved", phrase("the unit lost {} in a power cycle: replace the controller", what)};
}

}  // namespace firstpass
