// The standard steps, and the keys that every step and sequence takes.
#pragma once

#include "sequences/api/records_api.hpp"
#include "sequences/definition/sequence.hpp"

namespace firstpass {

/// In the order in which a sequence usually has them.
const std::vector<StepKind>& standard_steps();

const Fields& common_step_fields();
const Fields& custom_step_fields();
const Fields& group_fields();
const Fields& sequence_fields();
/// All the keys of a standard step, or of `step`, `group` or `sequence`; none for any other name.
const Fields& fields_of(std::string_view kind);
/// The unit and limits of a measurement.
const Fields& measurement_fields();

/// From a table that has passed `validate` with those fields. Throws BadInput for limits that cannot do what
/// they say.
db::Measurement measurement_from(const Value& table);

StepKind recover_step();
StepKind set_baud_step();
StepKind set_i2c_address_step();
StepKind write_identity_step();
StepKind record_lot_step();
StepKind check_module_type_step();
StepKind check_version_step();
StepKind keypad_loop_step();
StepKind gpo_loop_step();
StepKind supply_check_step();
StepKind voltage_range_step();
StepKind one_wire_loop_step();
StepKind display_check_step();
StepKind shipping_settings_step();
StepKind burn_in_step();
StepKind data_lock_step();

}  // namespace firstpass
