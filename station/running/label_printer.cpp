#include "station/running/label_printer.hpp"

#include "db/production/notes.hpp"
#include "db/quality/unit_reader.hpp"
#include "db/values/part_numbers.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "reports/documents/label.hpp"
#include "reports/documents/unit_history.hpp"
#include "reports/render/missing_glyphs.hpp"
#include "reports/render/output_file.hpp"
#include "sequences/definition/pattern.hpp"
#include "station/quality/line_records.hpp"

namespace firstpass {
namespace {

/// 50 × 25 mm at 203 dots an inch. A serial that is too long to stand beside the code runs along the foot.
std::string usual_zpl(const std::string& serial, const std::string& part_number) {
  constexpr std::size_t most_beside_the_code = 14;
  constexpr std::size_t foot_in_font_widths =
      560;  // 368 dots; capitals average under 2/3 of the font's width.
  const std::size_t length = reports::width_of(serial);
  const std::string serial_place =
      length <= most_beside_the_code
          ? "^FO176,62^A0N,32,24"
          : fmt::format("^FO16,170^A0N,24,{}", std::min<std::size_t>(24, foot_in_font_widths / length));
  const std::size_t part_width =
      24 * most_beside_the_code / std::max(part_number.size(), most_beside_the_code);
  return "^XA^CI28^PW400^LL200\n"
         "^FO16,14{code}^FS\n" +
         fmt::format("^FO176,20^A0N,28,{}^FD{{model}}^FS\n", part_width) + serial_place +
         "^FD{serial}^FS\n"
         "^FO176,110^A0N,22,20^FD{date}^FS\n"
         "^FO176,140^A0N,22,20^FD{remark}^FS\n"
         "^XZ\n";
}

constexpr const char* usual_lines = "{model}\n{serial}\n{date}\n{remark}";

db::Params label_fields_of(const db::RunRecord& run, db::Kind kind) {
  const std::string part_number = db::part_number_in(run.params, std::string(model_named(run.model).name));
  db::Params fields{{"serial", run.serial},
                    {"model", part_number},
                    {"order", run.order},
                    {"station", run.station},
                    {"operator", run.operator_name},
                    {"label", run.label},
                    {"date", db::local_text(run.started_at, "%Y-%m-%d")},
                    {"remark", kind == db::Kind::simulated ? "SIMULATED" : ""}};
  fields.insert(run.params.begin(), run.params.end());
  fields.try_emplace(db::part_number_param, part_number);
  return fields;
}

Pattern::Lookup label_lookup(const db::Params& fields) {
  return [&fields](const std::string& name) {
    return fields.contains(name) ? std::optional(db::printable(fields.at(name))) : std::nullopt;
  };
}

std::string pdf_label_text(const LabelPlan& plan, const db::Params& fields) {
  return trimmed(Pattern(plan.layout.empty() ? usual_lines : plan.layout).expand(label_lookup(fields)));
}

Message doubt_about_label(const LabelPlan& plan, const db::RunRecord& run, db::Kind kind,
                          const std::string& label) {
  if (plan.to.scheme == "pdf") {
    const std::string missing = reports::missing_from_fonts(pdf_label_text(plan, label_fields_of(run, kind)));
    if (missing.empty()) return {};
    return phrase("no installed font has {}, so boxes were drawn; install one, such as fonts-noto", missing);
  }
  const bool has_own_font =
      plan.layout.find("^A@") != std::string::npos || plan.layout.find("^CW") != std::string::npos;
  const std::string missing = has_own_font ? "" : reports::missing_from_printer(label);
  if (missing.empty()) return {};
  return phrase("the printer's own font may lack {}: look at the label", missing);
}

std::string fill_zpl(const std::string& layout, const Pattern::Lookup& field) {
  std::vector<reports::ZplPiece> pieces;
  const Pattern pattern(layout);
  for (const Pattern::Piece& piece : pattern.pieces()) {
    const bool is_code = piece.is_field && piece.text == "code";
    if (is_code) pieces.push_back({reports::zpl_data_matrix(field("serial").value_or("")), false});
    if (!piece.is_field) pieces.push_back({piece.text, false});
    if (piece.is_field && !is_code) pieces.push_back({Pattern::value_of(piece, field), true});
  }
  try {
    return reports::assemble_zpl(pieces);
  } catch (const std::invalid_argument& problem) {
    throw BadInput(message_of(problem));
  }
}

Delivery deliver(const LabelPlan& plan, const std::string& serial, const std::string& label) {
  if (plan.to.scheme == "tcp") return send_to_network_printer(plan.to.target, label);
  if (plan.to.scheme != "pdf") return send_to_printer_file(plan.to.target, label, plan.to.scheme == "file");
  std::error_code error;
  std::filesystem::create_directories(plan.to.target, error);
  if (error) {
    throw StationError(
        phrase("cannot make the labels' folder {} ({}): name a folder that you may write, then reprint",
               plan.to.target, error.message()));
  }
  reports::write_file(std::filesystem::path(plan.to.target) / (reports::safe_file_name(serial) + ".pdf"),
                      label);
  return Delivery::written_to_file;
}

enum class Copy { first, again };

const char* note_kind(Delivery delivery, Copy copy) {
  if (delivery == Delivery::sent) return copy == Copy::first ? "label sent" : "label sent again";
  return copy == Copy::first ? "label printed" : "label reprinted";
}

PrintedLabel print_and_log(const Bench& bench, db::Store& store, const db::RunRecord& run, Copy copy,
                           const std::string& author) {
  const auto log = [&](const char* what, const std::string& text) {
    store.write([&](db::Connection& connection) {
      db::add_note(connection, {run.serial, what, text, author});
    });
  };
  const LabelPlan& plan = bench.label.value();
  PrintedLabel printed;
  try {
    const std::string label = render_label(plan, run, bench.kind());
    printed = {deliver(plan, run.serial, label), doubt_about_label(plan, run, bench.kind(), label)};
  } catch (const std::exception& problem) {
    log("label failed", problem.what());
    throw StationError(message_of(problem));
  }
  log(note_kind(printed.delivery, copy),
      plan.to.text() + (printed.doubt.empty() ? "" : "; " + printed.doubt.english()));
  return printed;
}

}  // namespace

std::string render_label(const LabelPlan& plan, const db::RunRecord& run, db::Kind kind) {
  const db::Params fields = label_fields_of(run, kind);
  if (plan.to.scheme == "pdf")
    return reports::label_pdf(run.serial, split(pdf_label_text(plan, fields), '\n'));
  return fill_zpl(plan.layout.empty() ? usual_zpl(run.serial, fields.at("model")) : plan.layout,
                  label_lookup(fields));
}

void require_sound_template(const LabelPlan& plan) {
  if (!Pattern(plan.layout).has("serial") && !Pattern(plan.layout).has("code"))
    throw BadInput("the template has no {serial}");
  if (plan.to.scheme != "pdf") fill_zpl(plan.layout, [](const std::string&) { return "1"; });
}

PrintedLabel reprint_label(const Bench& bench, db::Store& store, const std::string& serial,
                           const Badge& badge) {
  badge.require(store, Permission::test_units, "reprint labels");
  if (!bench.label) throw BadInput(phrase("this bench has no printer: add [label] to its file"));
  const ShippingRecord unit = shipping_record(store, serial);
  const db::RunRecord& run = unit.history.passing_run();
  if (run.serial.empty()) throw BadInput(phrase("this unit has no serial to put on a label"));
  PrintedLabel printed = print_and_log(bench, store, run, Copy::again, badge.name());
  if (!unit.doubt.empty())
    printed.doubt = printed.doubt.empty() ? unit.doubt : unit.doubt + "; " + printed.doubt;
  return printed;
}

void LabelPrinter::attempt(int slot, const std::string& serial, std::function<PrintedLabel()> printing) {
  worker_.post([this, slot, serial, printing = std::move(printing)] {
    event::LabelPrinted result{serial};
    try {
      if (const Message doubt = printing().doubt; !doubt.empty()) sink_({slot, event::Notice{doubt}});
    } catch (const std::exception& problem) {
      result.problem = message_of(problem);
    }
    sink_({slot, result});
  });
}

void LabelPrinter::print_if_passed(const std::shared_ptr<const db::RunRecord>& run) {
  if (!bench_.label || run->outcome != db::Outcome::pass || run->purpose != db::Purpose::production ||
      run->serial.empty())
    return;
  attempt(run->slot, run->serial, [this, run] {
    // QA may have scrapped or held the unit while it was being tested.
    const db::UnitFacts unit = store_.read([&](db::Connection& connection) {
      return db::load_unit(connection, {run->serial, run->label});
    });
    if (unit.is_scrapped()) throw BadInput(phrase("{} was scrapped, so it gets no label", run->serial));
    if (!unit.standing_holds().empty())
      throw BadInput(phrase("{} is on hold, so it gets no label", run->serial));
    return print_and_log(bench_, store_, *run, Copy::first, run->operator_name);
  });
}

void LabelPrinter::reprint(int slot, const std::string& serial, const Badge& badge) {
  attempt(slot, serial, [this, serial, badge] { return reprint_label(bench_, store_, serial, badge); });
}

}  // namespace firstpass
