// What the few steps get that issue serials or admit a unit. No other step can reach the ledger.
#pragma once

#include "db/production/ledger.hpp"
#include "sequences/api/step_api.hpp"

namespace firstpass {

class RecordsApi : public StepApi {
 public:
  db::Ledger& ledger;

  virtual void set_serial(const db::Serial& serial) = 0;
  /// Whether a serial is that of a registered golden unit.
  virtual bool is_golden(const std::string& serial) const = 0;

 protected:
  RecordsApi(const Sequence& sequence, SlotEquipment& equipment, db::Ledger& serials,
             const std::stop_token& stop)
      : StepApi(sequence, equipment, stop), ledger(serials) {}

  std::optional<db::Timestamp> serial_entered_at(const std::string& serial) const final {
    return ledger.entered_at(serial);
  }
};

}  // namespace firstpass
