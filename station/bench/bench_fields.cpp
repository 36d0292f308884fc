// The keys of the bench file.
#include "station/bench/bench_file.hpp"
#include "station/bench/drivers/drivers.hpp"

namespace firstpass {
namespace {

std::string drivers_in_words(std::string_view key) {
  std::vector<std::string> choices;
  for (const Driver& driver : all_drivers()) {
    if (driver.key != key) continue;
    choices.push_back(driver.remark.empty() ? fmt::format("`{}`", driver.example)
                                            : fmt::format("`{}` ({})", driver.example, driver.remark));
  }
  choices.back().insert(0, "or ");
  return join(choices) + ".";
}

}  // namespace

const Fields& bench_fields() {
  static const Fields fields{
      {.name = "station",
       .type = FieldType::text,
       .help = "The name in every record. Without it: the computer's name."},
      {.name = "slot",
       .type = FieldType::table,
       .help = "One `[[slot]]` for each unit that is tested at once, up to 16."},
      {.name = "label", .type = FieldType::table, .help = "`[label]`: print a label on each pass."},
      {.name = "mes", .type = FieldType::table, .help = "`[mes]`: ask and tell [the factory's MES](mes.md)."},
      {.name = "instrument",
       .type = FieldType::table,
       .help = "`[instrument.NAME]`: an instrument that a sequence may use."},
      {.name = "program",
       .type = FieldType::table,
       .help = "`[program.NAME]`: a program that a sequence may run."},
      {.name = "assume",
       .type = FieldType::table,
       .help = "`[[assume]]`: where the hardware differs from [our assumptions](assumptions.md)."},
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
      {.name = "require_calibration",
       .type = FieldType::boolean,
       .help = "A meter, supply or instrument that has no [calibration](audit.md#calibration) on record is a "
               "station error."},
      {.name = "service_every",
       .type = FieldType::integer,
       .help = "A slot is due for a [service](qa.md#jig-wear) after so many insertions. It goes on testing.",
       .least = 1,
       .most = 100'000'000},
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

Fields slot_fields() {
  Fields fields{
      {.name = "link", .help = drivers_in_words("link"), .required = true},
      {.name = "jig", .help = drivers_in_words("jig"), .required = true},
      {.name = "supply", .help = drivers_in_words("supply") + " It switches and measures the unit."},
      {.name = "camera", .help = drivers_in_words("camera") + " Without it: the operator judges the glass."},
      {.name = "meter", .help = drivers_in_words("meter")}};
  for (const Driver& driver : all_drivers())
    fields.insert(fields.end(), driver.fields.begin(), driver.fields.end());
  return fields;
}

const Fields& mes_fields() {
  static const Fields fields{
      {.name = "ask", .help = "The address that says whether a unit may be tested."},
      {.name = "tell", .help = "The address that gets each result."},
      {.name = "token_file", .help = "A file that holds a token, which is sent as `Authorization: Bearer`."},
      {.name = "timeout_s",
       .type = FieldType::number,
       .help = "How long to wait for an answer.",
       .fallback = Value::number(5),
       .least = 0.1,
       .most = 60},
      {.name = "when_away",
       .help = "What becomes of a unit if `ask` gets no clear answer.",
       .fallback = Value::text("stop"),
       .choices = {"stop", "test"}},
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
