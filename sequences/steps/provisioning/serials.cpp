#include "sequences/steps/provisioning/serials.hpp"

#include <algorithm>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "sequences/actions/admission.hpp"
#include "sequences/actions/power.hpp"

namespace firstpass {

bool is_erased_identity(ByteView stored) {
  const auto all = [stored](Byte fill) {
    return std::all_of(stored.begin(), stored.end(), [fill](Byte b) { return b == fill; });
  };
  return all(0xFF) || (stored.size() == customer_data_size && (all(0x00) || all(' ')));
}

bool is_assumed_blank(const Assumptions& assumed, const Bytes& stored) {
  if (stored.size() != customer_data_size) return assumed.serial_zero_is_blank && stored == Bytes{0, 0};
  return std::any_of(assumed.blank_data.begin(), assumed.blank_data.end(), [&](const Bytes& blank) {
    return stored == (blank.size() == 1 ? Bytes(customer_data_size, blank[0]) : blank);
  });
}

bool is_blank_identity(RecordsApi& run, const Bytes& stored) {
  return is_erased_identity(stored) ||
         (is_assumed_blank(run.model.assumed, stored) && !serial_stored_as(run, stored));
}

std::optional<db::Serial> serial_stored_as(RecordsApi& run, const Bytes& stored) {
  if (is_erased_identity(stored)) return std::nullopt;
  if (auto serial = run.ledger.find_by_data(to_text(stored))) return serial;
  if (stored.size() != customer_data_size) return std::nullopt;
  // Version 1.0 tried the setting lock by changing this bit, and a run that was cut off may have left it so.
  Bytes restored = stored;
  restored.back() ^= 0x80;
  return run.ledger.find_by_data(to_text(restored));
}

std::vector<db::Issue> cut_off_writes(RecordsApi& run, Bytes stored) {
  const Byte fill = stored.back();
  if (stored.size() != customer_data_size || is_blank_identity(run, stored) ||
      !is_blank_identity(run, Bytes(customer_data_size, fill)))
    return {};
  while (stored.back() == fill) stored.pop_back();
  return run.ledger.unconfirmed_starting_with(to_text(stored));
}

void carry_serial(RecordsApi& run, const db::Serial& serial) {
  if (run.record().serial == serial.text) return;
  admit_serial(run, serial);
  if (serial.model != run.model.id()) {
    throw UnitFault("duplicate serial",
                    phrase("the unit carries serial {}, which was issued to a {}: set it aside for QA",
                           serial.text, serial.model));
  }
  if (!run.ledger.claim(run.record(), serial.text)) {
    throw UnitFault(
        "duplicate serial",
        phrase("a unit in another slot also carries serial {}: set both aside for QA", serial.text));
  }
  run.set_serial(serial);
}

namespace {

std::optional<db::Serial> serial_in_cut_off_write(RecordsApi& run, const Bytes& stored) {
  const std::vector<db::Issue> candidates = cut_off_writes(run, stored);
  const bool holds_it_whole =
      candidates.size() == 1 && to_text(stored).find(candidates[0].serial) != std::string::npos;
  return holds_it_whole ? run.ledger.find(candidates[0].serial) : std::nullopt;
}

std::optional<db::Serial> serial_known_to_line(RecordsApi& run, const Bytes& stored) {
  try {
    return run.ledger.is_on_line() ? run.ledger.find_on_line(run.record(), to_text(stored)) : std::nullopt;
  } catch (const db::Error&) {
    return std::nullopt;  // write_identity asks again, and says why the line cannot tell.
  }
}

}  // namespace

void recognise_retest(RecordsApi& run, const Bytes& stored) {
  const std::optional<db::Tie>& tie = run.unit.label_tie;
  const bool is_blank = !stored.empty() && is_blank_identity(run, stored);
  std::optional<db::Serial> serial;
  if (!stored.empty() && !is_blank) {
    serial = serial_stored_as(run, stored);
    if (!serial) serial = serial_in_cut_off_write(run, stored);
    if (!serial) serial = serial_known_to_line(run, stored);
    if (!serial && tie && !tie->data.empty()) admit_without_serial(run, shown_identity(stored));
  } else if (tie) {
    if (is_blank) admit_without_serial(run, "");
    serial = tie->serial;
  }
  if (serial && serial->model == run.model.id()) carry_serial(run, *serial);
}

}  // namespace firstpass
