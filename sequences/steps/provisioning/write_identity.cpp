// Gives the unit a serial, or lets it keep the one that it has.
#include "sequences/steps/provisioning/write_identity.hpp"

#include <algorithm>

#include "db/values/pattern_pieces.hpp"
#include "fixtures/base/text.hpp"
#include "sequences/actions/admission.hpp"
#include "sequences/actions/power.hpp"
#include "sequences/definition/review.hpp"
#include "sequences/steps/catalogue.hpp"
#include "sequences/steps/provisioning/serials.hpp"

namespace firstpass {
namespace {

constexpr std::int64_t last_classic_number = 65534;
constexpr std::size_t longest_serial_text = 40;

std::string data_pattern_of(const Value& settings) {
  return settings["customer_data"].is_set() ? settings["customer_data"].string : "{serial}";
}

bool checks_nothing_counted(const std::string& pattern) {
  for (const db::PatternPiece& piece : db::pattern_pieces(pattern)) {
    if (piece.is("n") || piece.is(db::check_digit_field)) return !piece.is("n");
  }
  return false;
}

bool names_the_unit(const Pattern& data) { return data.has("serial") || data.has("n"); }

/// What the step's patterns make of a number, on this unit.
class SerialMarking {
 public:
  SerialMarking(RecordsApi& run, const Value& settings)
      : run_(run),
        pattern_text_(settings["serial"].string),
        serial_(pattern_text_),
        data_(data_pattern_of(settings)),
        store_(run.display.can_reply() ? run.model.identity : IdentityStore::none) {}

  IdentityStore store() const { return store_; }
  const std::string& pattern_text() const { return pattern_text_; }
  bool data_names_the_unit() const {
    return store_ == IdentityStore::serial_once ||
           (store_ == IdentityStore::customer_data && names_the_unit(data_));
  }

  Bytes data_for(const std::string& serial, std::int64_t number) const {
    if (store_ == IdentityStore::serial_once) return {low_byte(number >> 8), low_byte(number)};
    Bytes data = to_bytes(expand(data_, serial, number));
    if (data.size() > customer_data_size) {
      throw BadInput(phrase(
          "the customer data \"{}\" is longer than 16 bytes, and is never cut short: shorten its pattern",
          to_text(data)));
    }
    data.resize(customer_data_size, ' ');
    return data;
  }

  db::Issue issue_for(const std::string& serial, std::int64_t number) const {
    return {serial, data_names_the_unit() ? to_text(data_for(serial, number)) : ""};
  }

  db::Serial reserve() const {
    return run_.ledger.reserve(run_.record(), pattern_text_, [this](std::int64_t number) {
      if (run_.model.identity == IdentityStore::serial_once && number > last_classic_number) {
        throw StationError(phrase("all 65534 serials of the classic VK202-25 have been issued"));
      }
      return issue_for(expand(serial_, "", number), number);
    });
  }

  /// Whether another station that runs this sequence could have written these bytes.
  bool could_be_ours(const Bytes& stored) const {
    if (store_ == IdentityStore::serial_once) return true;
    std::vector<Pattern::Piece> shape;
    for (const Pattern::Piece& piece : data_.pieces()) {
      if (!piece.is("serial")) {
        shape.push_back(piece);
        continue;
      }
      if (piece.width > 0) shape.push_back({"padding", true});
      shape.insert(shape.end(), serial_.pieces().begin(), serial_.pieces().end());
    }
    // The data is padded with spaces, and may end in some of its own.
    const Pattern pattern(std::move(shape));
    std::string text = to_text(stored);
    while (!pattern.could_give(text) && text.ends_with(' ')) text.pop_back();
    return pattern.could_give(text) || pattern.could_give(trimmed(text));
  }

 private:
  std::string expand(const Pattern& pattern, const std::string& serial, std::int64_t number) const {
    return pattern.expand([&](const std::string& name) {
      if (name == "serial" || name == "n")
        return std::optional(name == "n" ? std::to_string(number) : serial);
      return run_.field(name);
    });
  }

  RecordsApi& run_;
  std::string pattern_text_;
  Pattern serial_;
  Pattern data_;
  IdentityStore store_;
};

/// If a write that was cut off left the whole serial, the unit has been recognised by it. Otherwise that
/// serial is retired, unless the label brings it back. False if this is no such write.
bool settle_cut_off_write(RecordsApi& run, const Bytes& stored) {
  const std::vector<db::Issue> candidates = cut_off_writes(run, stored);
  if (candidates.size() == 1 && !run.unit.label_tie) run.ledger.retire(run.record(), candidates[0].serial);
  return !candidates.empty();
}

/// False if this station is on no line, or the line has never seen the data.
bool recognise_from_line(RecordsApi& run, const SerialMarking& marking, const Bytes& stored) {
  if (!run.ledger.is_on_line()) return false;
  std::optional<db::Serial> serial;
  std::string doubt =
      marking.could_be_ours(stored) ? "the station that issued it has not synchronised yet" : "";
  try {
    serial = run.ledger.find_on_line(run.record(), to_text(stored));
  } catch (const db::Error& error) {
    doubt = error.what();
  }
  if (serial) carry_serial(run, *serial);
  if (!serial && !doubt.empty()) {
    throw StationError(
        phrase("the unit carries {}, which the line cannot confirm now, so it was left as it is: {}",
               shown_identity(stored), doubt));
  }
  return serial.has_value();
}

void deal_with_foreign_serial(RecordsApi& run, const SerialMarking& marking, const Bytes& stored,
                              const std::string& policy) {
  if (policy == "keep") {
    const db::Serial own{shown_identity(stored), marking.pattern_text(), stored[0] << 8 | stored[1],
                         run.model.id()};
    admit_serial(run, own);
    if (run.ledger.adopt(run.record(), own, to_text(stored))) {
      run.remark(phrase("it came with serial {}, and keeps it", own.text));
      return carry_serial(run, own);
    }
  }
  if (policy == "overwrite")
    return run.remark(phrase("it came with {}, which was overwritten", shown_identity(stored)));
  run.ledger.bar_foreign(run.record(), to_text(stored));
  throw UnitFault("foreign serial", phrase("the unit already carries {}, which this ledger never issued, so "
                                           "it was left as it is: set it aside for QA",
                                           shown_identity(stored)));
}

/// Leaves the run with the serial that the unit is to keep, or with none if it needs a new one.
void find_existing_serial(RecordsApi& run, const SerialMarking& marking, const Bytes& stored,
                          const std::string& policy) {
  if (is_erased_identity(stored)) return;
  // No bench may call blank what another station could have issued. A classic unit never gets the number 0.
  const bool could_be_a_serial = marking.store() == IdentityStore::customer_data &&
                                 marking.data_names_the_unit() && marking.could_be_ours(stored);
  if (!could_be_a_serial && is_blank_identity(run, stored)) return;
  if (const auto serial = serial_stored_as(run, stored)) return carry_serial(run, *serial);
  if (run.unit.serial) return;  // An earlier attempt of this run wrote these bytes.
  if (!marking.data_names_the_unit() && stored == marking.data_for("", 0)) return recognise_retest(run, {});
  if (settle_cut_off_write(run, stored) || recognise_from_line(run, marking, stored)) return;
  deal_with_foreign_serial(run, marking, stored, policy);
}

[[noreturn]] void fail_bad_memory(RecordsApi& run, const Bytes& wanted, const Bytes& found) {
  const std::optional<db::Serial> mistaken_for = serial_stored_as(run, found);
  const bool is_another_units = mistaken_for && mistaken_for->text != run.record().serial;
  // It must not pass for another unit at its retest.
  if (is_another_units && found.size() == customer_data_size)
    run.display.send(Op::write_customer_data, {Bytes(customer_data_size, 0xFF)});
  if (!mistaken_for || is_another_units) run.ledger.retire(run.record(), run.record().serial);
  throw UnitFault("not saved",
                  phrase("the unit holds {} in place of {}: its memory is bad, so replace its controller",
                         shown_identity(found), shown_identity(wanted)));
}

void store_identity(RecordsApi& run, const SerialMarking& marking, const Bytes& stored, bool is_new) {
  const db::Serial serial = run.unit.serial.value();
  const Bytes data = marking.data_for(serial.text, serial.number);
  const db::Issue issue = marking.issue_for(serial.text, serial.number);
  if (!is_new && data != stored && !run.ledger.rewrite(run.record(), issue)) {
    throw BadInput(phrase("the customer data {} already stands for another serial: put {} into its pattern",
                          shown_identity(data), "{serial}"));
  }
  const bool write_once = marking.store() == IdentityStore::serial_once;
  run.will_write(write_once ? "serial_number" : "customer_data", write_once ? serial.text : to_text(data),
                 [data, issue, &run](StepApi& /*later*/) {
                   if (const Bytes found = read_identity(run); found != data)
                     fail_bad_memory(run, data, found);
                   run.ledger.confirm(run.record(), issue);
                   run.unit.identity = data;
                   return Proof::verified("read back after a power cycle");
                 });
  if (data == stored) return;
  run.unit.identity.clear();
  if (!write_once) return static_cast<void>(run.display.send(Op::write_customer_data, {data}));
  if (const Bytes echo = run.display.send(Op::write_serial_number, {serial.number}); echo != data)
    fail_bad_memory(run, data, echo);
  run.watch.sleep(run.model.assumed.save_per_byte * static_cast<int>(data.size()));
}

void write_identity(RecordsApi& run, const Value& settings) {
  require_unit(run);
  const SerialMarking marking(run, settings);
  const Bytes stored = marking.store() == IdentityStore::none ? Bytes() : read_identity(run);
  if (!run.unit.identity.empty() && stored != run.unit.identity) require_same_board(run);
  const bool is_golden = run.record().purpose == db::Purpose::golden;
  if (is_golden) throw Skipped(phrase("a golden unit keeps what it has"));
  find_existing_serial(run, marking, stored, settings["foreign"].string);

  if (!run.unit.serial && run.unit.label_tie) carry_serial(run, run.unit.label_tie->serial);
  const bool is_new = !run.unit.serial;
  if (is_new) run.set_serial(marking.reserve());
  run.remark(is_new ? Message(run.record().serial)
                    : phrase("{}, kept from an earlier run", run.record().serial));
  if (marking.store() != IdentityStore::none) return store_identity(run, marking, stored, is_new);
  const bool has_memory = run.model.identity != IdentityStore::none;
  const std::string why =
      has_memory ? phrase("it is on the record and the label only, since it could not be read back over I²C")
                 : phrase("it is on the record and the label only, since this model stores none");
  run.wrote("serial", run.record().serial, Proof::unverified(why));
  run.remark(why);
}

void review_customer_data(Review& review, const std::string& serial) {
  const std::string key = review.settings["customer_data"].is_set() ? "customer_data" : "serial";
  const std::optional<std::string> data = review.longest(key, data_pattern_of(review.settings), serial);
  if (!data) return;
  if (data->size() > customer_data_size) {
    review.error(
        key,
        fmt::format("the customer data can grow to {} bytes (\"{:.60}\"), and the unit holds 16; shorten it",
                    data->size(), *data));
  }
  if (!names_the_unit(Pattern(data_pattern_of(review.settings)))) {
    review.warn(key,
                "without {serial} in the customer data, a retest is recognised only by its scanned label");
  }
}

void review_identity(Review& review) {
  if (&review.sequence.find("write_identity")->settings != &review.settings)
    review.error("", "a unit has one serial; remove this second step");
  const IdentityStore store = review.model.identity;
  const std::string& pattern = review.settings["serial"].string;
  const std::optional<std::string> serial = review.longest("serial", pattern, std::nullopt);
  if (!serial) return;
  if (!Pattern(pattern).has("n"))
    review.error("serial", "every unit would get the same serial; put {n} or {n:6} into it");
  if (checks_nothing_counted(pattern))
    review.warn("serial", "{check_digit} covers only what stands before it; put it after {n}");
  if (serial->size() > longest_serial_text)
    review.error("serial", "a serial may have at most 40 bytes; shorten it");
  if (trimmed(pattern) != pattern)
    review.error("serial", "the serial starts or ends with a space; remove it");
  if (store == IdentityStore::serial_once && pattern != "{n}") {
    review.error("serial", "the classic VK202-25 stores a number from 1 to 65534; use serial = \"{n}\"");
  }
  const std::string& policy = review.settings["foreign"].string;
  if (policy == "overwrite" && store == IdentityStore::serial_once) {
    review.error("foreign",
                 "the serial of a classic VK202-25 cannot be overwritten; use \"keep\" or \"fail\"");
  }
  if (policy == "keep" && store != IdentityStore::serial_once)
    review.error("foreign",
                 "only a classic VK202-25 can keep a foreign serial; use \"overwrite\" or \"fail\"");
  if (store == IdentityStore::customer_data) return review_customer_data(review, *serial);
  if (review.settings["customer_data"].is_set()) review.model_lacks("customer data", "customer_data");
}

}  // namespace

std::optional<std::string> longest_serial(const Review& review) {
  const Step* step = review.sequence.find("write_identity");
  if (step == nullptr || &step->settings > &review.settings) return std::nullopt;
  return review.quietly().longest("serial", step->settings["serial"].string, std::nullopt).value_or("");
}

StepKind write_identity_step() {
  return {"write_identity",
          translatable("Serial"),
          "Reserves the next serial on disk, writes it, and reads it back after a power cycle. A unit that "
          "already carries a "
          "serial from the ledger keeps it.",
          "write_identity { serial = \"VK{n:6}\", customer_data = \"{serial} ACME\" }",
          Effect::writes,
          {{.name = "serial",
            .type = FieldType::pattern,
            .help = "The serial's pattern, which must hold `{n}`.",
            .fallback = Value::text("{n}")},
           {.name = "customer_data",
            .type = FieldType::pattern,
            .help = "The 16 bytes to store, padded with spaces. Without it: `{serial}`."},
           {.name = "foreign",
            .type = FieldType::text,
            .help = "What to do with a serial that the ledger does not know. Only a classic unit can keep "
                    "one, and it cannot overwrite.",
            .fallback = Value::text("fail"),
            .choices = {"fail", "overwrite", "keep"}}},
          review_identity,
          write_identity,
          "serial"};
}

}  // namespace firstpass
