#include "sequences/steps/custom/script_supply.hpp"

#include "sequences/actions/metering.hpp"
#include "sequences/actions/power.hpp"
#include "sequences/actions/supply_voltage.hpp"
#include "sequences/steps/testing/supply/supply_records.hpp"

namespace firstpass {
namespace {

Value set_volts_for_script(StepApi& run, const std::vector<Value>& args) {
  if (!(args[0].real > 0))
    throw BadInput("volts: the voltage must be above 0; switch off with ctx.jig:power");
  set_supply_volts(run, {args[0].real});
  return {};
}

Value read_meter_for_script(StepApi& run, const std::vector<Value>& /*args*/) {
  if (run.meter() == nullptr) throw StationError(phrase("this step reads the meter, and the slot has none"));
  require_unit(run);
  run.display.barrier();
  const MeterReading reading = read_running_unit(run);
  Value table = Value::list();
  table.set("ma", Value::number(in_tenths(reading.current)));
  table.set("volts", Value::number(in_thousandths(reading.voltage)));
  return table;
}

}  // namespace

ApiFunction volts_function() {
  return {"ctx.jig",
          "volts",
          {{"volts", FieldType::number}},
          "",
          "Sets the slot's supply until this step ends. Above `max_volts`, it is a station error.",
          set_volts_for_script};
}

ApiFunction meter_function() {
  return {"ctx.jig",
          "meter",
          {},
          "{ ma: number, volts: number }",
          "Reads the running unit's current and voltage. A bench with a slot that has no meter is refused.",
          read_meter_for_script};
}

}  // namespace firstpass
