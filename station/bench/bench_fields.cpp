// The keys of the bench file.
#include "station/bench/bench_file.hpp"

namespace firstpass {

const Fields& bench_fields() {
  static const Fields fields{
      {.name = "station",
       .type = FieldType::text,
       .help = "The name in every record. Without it: the computer's name."},
      {.name = "slot",
       .type = FieldType::table,
       .help = "One `[[slot]]` for each unit that is tested at once, up to 16."},
      {.name = "label", .type = FieldType::table, .help = "`[label]`: print a label on each pass."},
      {.name = "require_release",
       .type = FieldType::boolean,
       .help = "Production runs only the current release of a sequence.",
       .fallback = Value::boolean(false)},
      {.name = "hold_after",
       .type = FieldType::integer,
       .help = "So many failures in a row at one step hold the slot until acknowledged; 0 for never.",
       .fallback = Value::integer(3),
       .least = 0,
       .most = 1000},
      {.name = "golden_every_h",
       .type = FieldType::number,
       .help = "Each slot must have run the model's golden units within so many hours.",
       .least = 0.001,
       .most = 10'000},
      {.name = "label_shapes",
       .type = FieldType::text_list,
       .help = "The shapes that a board label may have, such as [\"PCB-####\"]: `#` is a digit, `?` any "
               "character, `*` any text, and `[A-F]` one of these. Without it: any shape."},
      {.name = "scanner",
       .type = FieldType::text,
       .help = "A scanner in serial mode, such as `serial:/dev/ttyACM1`. One that acts as a keyboard needs "
               "no key."},
      {.name = "scanner_layout",
       .type = FieldType::text,
       .help = "The keyboard layout that the scanner is set to. With \"auto\", a scan that reads well in "
               "both is refused.",
       .fallback = Value::text("auto"),
       .choices = {"auto", "us", "desktop"}},
      {.name = "keep_aim_prefix",
       .type = FieldType::boolean,
       .help = "An AIM prefix, such as `]d2`, stays part of a scan.",
       .fallback = Value::boolean(false)},
      {.name = "simulated",
       .type = FieldType::boolean,
       .help = "The ports lead to `firstpass simulate`, so the runs are simulated ones.",
       .fallback = Value::boolean(false)},
  };
  return fields;
}

const Fields& slot_fields() {
  static const Fields fields{
      {.name = "link",
       .type = FieldType::text,
       .help = "`serial:/dev/ttyUSB0`, `usb:1-1.2` (the physical port), `i2c:/dev/i2c-1`, or `sim` (also "
               "`sim:serial`, `sim:usb`, `sim:i2c`).",
       .required = true},
      {.name = "jig",
       .type = FieldType::text,
       .help = "`firmata:/dev/ttyACM0`, `manual`, or `sim`.",
       .required = true},
      {.name = "usb_id",
       .type = FieldType::text,
       .help = "Another VID:PID to take for a module, such as \"0403:6001\"."},
      {.name = "ttl_levels",
       .type = FieldType::boolean,
       .help = "A VFD2041 is wired at TTL levels here, so its silence is a fault.",
       .fallback = Value::boolean(false)},
      {.name = "power_pin",
       .type = FieldType::plain,
       .help = "The pin that switches the unit, or false to ask the operator. Without it: 2."},
      {.name = "power_on",
       .type = FieldType::text,
       .help = "The level that switches the unit on.",
       .fallback = Value::text("high"),
       .choices = {"high", "low"}},
      {.name = "output_pins",
       .type = FieldType::integer_list,
       .help = "The pins that sense outputs 1 to 6, or [] to ask the operator. Without it: 3 to 8.",
       .least = 2,
       .most = 127},
      {.name = "crosspoint",
       .type = FieldType::plain,
       .help = "The ADG2128's 7-bit address, or false to ask the operator. Without it: 0x70."},
      {.name = "rows",
       .type = FieldType::integer_list,
       .help = "The X lines of keypad rows 1 to 5. Without it: 0 to 4.",
       .least = 0,
       .most = 5},
      {.name = "columns",
       .type = FieldType::integer_list,
       .help = "The Y lines of keypad columns 1 to 5. Without it: 0 to 4.",
       .least = 0,
       .most = 7},
      {.name = "operator",
       .type = FieldType::text,
       .help = "On a simulated slot, \"sim\" also simulates the operator.",
       .fallback = Value::text("person"),
       .choices = {"person", "sim"}},
      {.name = "units",
       .type = FieldType::text_list,
       .help =
           "On a simulated slot, the units that come, round and round: \"good\", or faults joined by \"+\"."},
      {.name = "unit_model",
       .type = FieldType::text,
       .help = "On a simulated slot, the model that is loaded, if not the sequence's."},
  };
  return fields;
}

const Fields& label_fields() {
  static const Fields fields{
      {.name = "to",
       .type = FieldType::text,
       .help = "ZPL to `tcp:HOST:9100`, `device:/dev/usb/lp0` or `file:labels.zpl` (appended), or a PDF a "
               "label into the folder `pdf:labels`.",
       .required = true},
      {.name = "template",
       .type = FieldType::text,
       .help = "A ZPL file with fields such as `{serial}`; for PDF, the lines of text beside the code."},
  };
  return fields;
}

}  // namespace firstpass
