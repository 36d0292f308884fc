#include "station/bench/label_form.hpp"

#include "db/values/part_numbers.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "reports/documents/label.hpp"
#include "reports/render/missing_glyphs.hpp"
#include "sequences/definition/pattern.hpp"
#include "station/files/model_files.hpp"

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

bool is_zpl(const db::SourceFile& file) {
  return lower_case(file.path).ends_with(".zpl") || lower_case(file.text).find("^xa") != std::string::npos;
}

constexpr const char* usual_lines = "{model}\n{serial}\n{date}\n{remark}";

db::Params label_fields_of(const db::RunRecord& run, db::Kind kind) {
  const Model* model = model_in(run.sequence.get(), run.model);
  const std::string part_number = db::part_number_in(run.params, model != nullptr ? model->name : run.model);
  db::Params fields{{"serial", run.serial},
                    {"model", part_number},
                    {"order", run.order},
                    {"station", run.station},
                    {"operator", run.operator_name},
                    {"label", run.label},
                    {"date", db::day_text(run.started_at)},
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
  if (plan.to.scheme == "pdf") return;
  const std::string zpl = lower_case(fill_zpl(plan.layout, [](const std::string&) { return "1"; }));
  const std::size_t start = zpl.rfind("^xa");
  if (start == std::string::npos || zpl.find("^xz", start) == std::string::npos)
    throw BadInput("a ZPL label starts with ^XA and ends with ^XZ; without them the printer prints nothing");
}

void require_sound_template(const Sequence& sequence) {
  if (!sequence.label_template) return;
  try {
    require_sound_template(
        {{is_zpl(*sequence.label_template) ? "file" : "pdf"}, sequence.label_template->text});
  } catch (const BadInput& problem) {
    throw BadInput(fmt::format("{}: {}", sequence.label_template->path, problem.what()));
  }
}

LabelPlan label_plan_for(LabelPlan bench, const Sequence& sequence) {
  if (!sequence.label_template) return bench;
  if (is_zpl(*sequence.label_template) == (bench.to.scheme == "pdf"))
    throw BadInput(phrase(
        "this bench's printer cannot print the sequence's label {}: one is for ZPL, and the other for PDF",
        sequence.label_template->path));
  bench.layout = sequence.label_template->text;
  return bench;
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

}  // namespace firstpass
