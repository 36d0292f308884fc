#include "station/engineering/console.hpp"

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "fixtures/display/protocol/command_text.hpp"
#include "sequences/actions/power.hpp"
#include "station/bench/assumption_keys.hpp"

namespace firstpass {
namespace {

const Model* model_of_unit(const SlotPlan& slot, Wire& wire, const Greeting& greeting) {
  const Model* found = nullptr;
  for (const Model& model : all_models()) {
    if (as_assumed(model, slot).type != greeting.type) continue;
    // Only a second model with this type makes it worth asking.
    if (found == nullptr || is_identity_of(model, read_stored_identity(wire, greeting))) found = &model;
  }
  return found;
}

/// Bytes that are no whole command may become one with the next line.
bool may_save(const Decoded& piece, bool remembers) {
  if (piece.command == nullptr) return piece.bytes.front() == command_prefix;
  if (piece.command->op == Op::remember) return piece.bytes.back() != 0;
  return piece.command->saving == Saving::always ||
         (piece.command->saving == Saving::with_remember && remembers);
}

/// The console looks at no glass, so it must work while the camera does not.
SlotPlan without_camera(SlotPlan slot) {
  slot.camera = {};
  return slot;
}

}  // namespace

Console::Console(const ConsolePlan& plan, const std::stop_token& stop)
    : devices_(without_camera(plan.slot), Pace::real_time),
      watch_(devices_.clock(), stop),
      wanted_(plan.model),
      model_(as_assumed(wanted_ != nullptr ? *wanted_ : model_named("VK204-25"), plan.slot)),
      before_saving_(plan.before_saving) {
  devices_.load_next(wanted_ != nullptr ? *wanted_ : model_named(model_.id()));
  wire_.emplace(
      devices_.link(), watch_, [this](Traffic traffic, ByteView bytes) { note_traffic(traffic, bytes); },
      model_.assumed);
  display_.emplace(*wire_, model_);
  try {
    devices_.roles().connect(stop);
    devices_.link().open(devices_.roles().power != nullptr ? port_owner(model_, devices_.link().kind())
                                                           : PortOwner::station);
    wire_->tune({plan.baud, plan.address.value_or(model_.factory_address)});
    start_unit(plan.use_override);
    if (wanted_ == nullptr && !display_->is_identified()) {
      throw UnitFault("no answer",
                      (found_.empty() ? "no unit answers" : "the unit is a " + found_) +
                          ": check its power and --baud, try --override, or name its --model to send anyway");
    }
  } catch (const std::exception&) {
    make_safe();
    throw;
  }
}

Console::~Console() { make_safe(); }

void Console::make_safe() noexcept {
  try {
    watch_.ignore_stop();
    if (devices_.roles().has_jig()) {
      watch_.sleep_until(wire_->sent_by());
      devices_.roles().make_safe();
    } else if (display_->can_reply() && display_->model().has_keypad()) {
      display_->attempt(Op::auto_transmit_on);  // The unit stays on, so it gets back what the greeting took.
      watch_.sleep_until(wire_->sent_by());
    }
  } catch (const std::exception&) {
    // The equipment has failed, and whoever used it last has said so.
  }
}

void Console::start_unit(bool use_override) {
  const Roles& roles = devices_.roles();
  const bool switches = roles.power != nullptr;
  const std::optional<Key> override_key =
      use_override && switches && roles.contacts != nullptr ? model_.override_key : std::nullopt;
  const PortOwner owner = switches ? port_owner(model_, devices_.link().kind()) : PortOwner::station;
  if (override_key) roles.contacts->set_contact(*override_key, true);
  if (switches) {
    devices_.link().release();
    watch_.sleep(model_.assumed.power_off_time);
    roles.power->set_power(true);
    wire_->note("power on");
  }
  if (!switches && devices_.rig() != nullptr)
    devices_.rig()->use([](sim::Unit& unit) { unit.set_power(true); });
  const Duration patience =
      switches && !model_.replies_need_ttl ? model_.assumed.boot_limit : model_.assumed.unobserved_boot;
  if (!wire_->is_i2c()) wire_->once_reached(owner, watch_.now() + patience, [] { return true; });
  identify(use_override ? Unlock::temporarily : Unlock::no, patience);
  if (override_key) roles.contacts->set_contact(*override_key, false);
}

std::vector<std::string> Console::switch_power(bool on, bool use_override) {
  const Roles& roles = devices_.roles();
  if (roles.power == nullptr || (use_override && roles.contacts == nullptr))
    throw BadInput("that takes a jig: use --bench, with a slot that has one");
  if (use_override && !model_.override_key)
    throw BadInput(fmt::format("the {} has no override", model_.id()));
  watch_.sleep_until(wire_->sent_by());
  roles.power->set_power(false);
  wire_->note("power off");
  is_on_ = on;
  if (!on) return after_trace({"# the unit is off"});
  // Another board may be in the jig by now.
  stored_.clear();
  found_.clear();
  display_.emplace(*wire_, model_);
  if (use_override) wire_->tune({factory_baud, model_.factory_address});
  start_unit(use_override);
  return after_trace({"# " + introduction()});
}

std::vector<std::string> Console::press(Key key) {
  constexpr auto held_for = 3 * factory_debounce * debounce_step;
  Contacts* const contacts = devices_.roles().contacts;
  if (contacts == nullptr) throw BadInput("that takes a jig: use --bench, with a slot that has one");
  for (const bool closed : {true, false}) {
    contacts->set_contact(key, closed);
    watch_.sleep(held_for);
  }
  const std::vector<std::string> lines = keys_pressed();
  return after_trace(lines.empty() ? std::vector<std::string>{"# no key's code came"} : lines);
}

std::vector<std::string> Console::keys_pressed() {
  std::vector<std::string> lines;
  if (!is_on_ || !model_.has_keypad() || !display_->can_reply()) return lines;
  // The questions would flood a trace.
  const std::size_t traced_before = traced_.size();
  for (int count = 0; count < key_count; ++count) {
    const std::optional<Byte> code = display_->next_key();
    if (!code) break;
    lines.push_back(fmt::format("< {}    key {}", hex(*code), quoted_or_hex(Bytes{*code})));
  }
  if (lines.empty()) traced_.resize(traced_before);
  return lines;
}

std::vector<std::string> Console::news() {
  std::vector<std::string> lines;
  try {
    if (watches_keys_) lines = keys_pressed();
  } catch (const UnitFault& fault) {
    watches_keys_ = false;
    lines.push_back(fmt::format("# {}; 'keys on' watches them again", fault.what()));
  }
  if (tracer_ && is_on_ && !wire_->is_i2c()) wire_->discard();
  return after_trace(lines);
}

void Console::trace_wire(bool on) {
  tracer_.reset();
  if (on) tracer_.emplace(model_);
  traced_from_ = watch_.now();
}

void Console::note_traffic(Traffic traffic, ByteView bytes) {
  if (!tracer_) return;
  const std::string what = traffic == Traffic::note ? to_text(bytes)
                           : traffic == Traffic::sent
                               ? fmt::format("> {}    {}", hex(bytes), tracer_->sent(bytes))
                               : fmt::format("< {}    {}", hex(bytes), tracer_->received(bytes));
  traced_.push_back(fmt::format("{:9.3f} {}", in_milliseconds(watch_.now() - traced_from_) / 1000, what));
}

std::vector<std::string> Console::after_trace(const std::vector<std::string>& lines) {
  std::ranges::copy(lines, std::back_inserter(traced_));
  return std::exchange(traced_, {});
}

void Console::identify(Unlock unlock, Duration patience) {
  const std::optional<Greeting> greeting = display_->greet(unlock, watch_.now() + patience);
  if (!greeting || !greeting->type) return;
  const Model* model = model_of_unit(devices_.plan(), *wire_, *greeting);
  if (wanted_ != nullptr && model_.assumed.type == greeting->type)
    model = wanted_;  // The bench may give it the type of another model.
  found_ = model != nullptr ? model->id() : describe_type(*greeting->type);
  if (model == nullptr || (wanted_ != nullptr && model != wanted_)) return;
  model_ = as_assumed(*model, devices_.plan());
  devices_.link().assume(model_.assumed);
  display_.emplace(*wire_, model_);
  display_->greet(Unlock::no, watch_.now() + model_.assumed.reply_limit);
  display_->accept_identity();
}

std::string Console::introduction() const {
  const std::optional<Byte> version = display_->greeting().version;
  if (display_->is_identified()) return found_ + (version ? ", firmware " + version_text(*version) : "");
  return fmt::format("{}, so commands that save are refused",
                     found_.empty() ? "the unit does not say what it is"
                                    : "the unit is a " + found_ + ", not a " + model_.id());
}

Bytes Console::stored_identity() {
  if (!stored_.empty() || !display_->can_reply() || model_.identity == IdentityStore::none) return stored_;
  try {
    stored_ = read_stored_identity(*wire_, display_->greeting());
  } catch (const UnitFault&) {
    // It is locked, or has been taken to another rate.
  }
  return stored_;
}

void Console::announce_saves(const Bytes& bytes, const std::string& line) {
  const auto saves = [this](const Decoded& piece) { return may_save(piece, display_->remembers()); };
  if (!before_saving_ || std::ranges::none_of(decode(bytes, display_->model()), saves)) return;
  has_saved_ = true;
  before_saving_(stored_identity(), line);
}

void Console::identify_after_saves() {
  if (!has_saved_ || display_->can_reply()) return;
  identify(Unlock::no, model_.assumed.reply_limit);
  if (!stored_identity().empty()) before_saving_(stored_, "");
}

std::vector<std::string> Console::say(const std::string& line) {
  const Bytes bytes = parse_command_line(line, display_->model());
  if (bytes.empty()) return {};
  if (!is_on_) throw BadInput("the unit is off: say 'power on'");
  const std::vector<Decoded> pieces = decode(bytes, display_->model());
  const bool saves = std::any_of(pieces.begin(), pieces.end(), [](const Decoded& piece) {
    return piece.command != nullptr && piece.command->saving == Saving::always;
  });
  if (saves && !display_->is_identified())
    identify(Unlock::no, model_.assumed.reply_limit);  // It may have been unlocked since.
  if (saves && !display_->is_identified()) throw BadInput(introduction());
  announce_saves(bytes, line);
  TrafficReader reader(display_->model());
  std::vector<std::string> lines{fmt::format("> {}    {}", hex(bytes), reader.sent(bytes))};
  const Bytes reply = display_->send_raw(bytes);
  if (!reply.empty()) lines.push_back(fmt::format("< {}    {}", hex(reply), reader.received(reply)));
  return tracer_ ? after_trace({}) : lines;
}

std::vector<std::string> Console::say_unchecked(const std::string& line) {
  constexpr std::size_t most_heard = 512;
  const Bytes bytes = parse_command_line(line, display_->model());
  announce_saves(bytes, line);
  wire_->send(bytes);
  const Bytes reply = wire_->receive(wire_->is_i2c() ? model_.assumed.i2c_reply_buffer : most_heard,
                                     std::chrono::milliseconds(200));
  if (tracer_) return after_trace({});
  return {"> " + hex(bytes), "< " + (reply.empty() ? "nothing" : hex(reply))};
}

std::vector<std::string> Console::screen() {
  if (devices_.rig() == nullptr) return {};
  watch_.sleep_until(wire_->sent_by());
  return devices_.rig()->use([](sim::Unit& unit) { return unit.lines(); });
}

}  // namespace firstpass
