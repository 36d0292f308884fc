#include "sequences/steps/serials.hpp"

#include <algorithm>

#include "fixtures/problems.hpp"
#include "fixtures/wording.hpp"

namespace firstpass {

bool is_blank_identity(ByteView stored) {
  const auto all = [stored](Byte fill) {
    return std::all_of(stored.begin(), stored.end(), [fill](Byte b) { return b == fill; });
  };
  return all(0xFF) || (stored.size() == customer_data_size && (all(0x00) || all(' ')));
}

std::optional<db::Serial> serial_stored_as(Run& run, const Bytes& stored) {
  if (is_blank_identity(stored)) return std::nullopt;
  if (auto serial = run.ledger.find_by_data(to_text(stored))) return serial;
  if (stored.size() != customer_data_size) return std::nullopt;
  // Version 1.0 tried the setting lock by changing this bit, and a run that was cut off may have left it so.
  Bytes restored = stored;
  restored.back() ^= 0x80;
  return run.ledger.find_by_data(to_text(restored));
}

void carry_serial(Run& run, const db::Serial& serial) {
  if (run.record.serial == serial.text) return;
  if (serial.model != run.model.id()) {
    throw UnitFault("duplicate serial",
                    phrase("the unit carries serial {}, which was issued to a {}: set it aside for QA",
                           serial.text, serial.model));
  }
  if (!run.ledger.claim(run.record, serial.text)) {
    throw UnitFault(
        "duplicate serial",
        phrase("a unit in another slot also carries serial {}: set both aside for QA", serial.text));
  }
  run.set_serial(serial);
}

void recognise_retest(Run& run, const Bytes& stored) {
  const std::optional<db::Serial> serial =
      stored.empty() ? run.ledger.find_by_label(run.record.label) : serial_stored_as(run, stored);
  if (serial && serial->model == run.model.id()) carry_serial(run, *serial);
}

}  // namespace firstpass
