#include "reports/documents/certificates/issued.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "reports/documents/charts.hpp"
#include "reports/documents/label.hpp"

namespace firstpass::reports {
namespace {

using StoredJson = nlohmann::json;

/// [kind, ...]. Tones and alignments are stored by their numbers.
StoredJson stored_block(const Block& block) {
  if (const auto* heading = std::get_if<Heading>(&block)) return {"heading", heading->text};
  if (const auto* paragraph = std::get_if<Paragraph>(&block))
    return {"paragraph", paragraph->text, paragraph->tone};
  if (const auto* banner = std::get_if<Banner>(&block)) return {"banner", banner->text, banner->tone};
  StoredJson rows = StoredJson::array();
  if (const auto* facts = std::get_if<Facts>(&block)) {
    for (const Figure& figure : facts->figures)
      rows.push_back(StoredJson::array({figure.name, figure.value}));
    return {"facts", rows};
  }
  const auto& table = std::get<Table>(block);
  StoredJson columns = StoredJson::array();
  for (const Column& column : table.columns) columns.push_back({column.name, column.weight, column.align});
  for (const std::vector<Cell>& cells : table.rows) {
    StoredJson& row = rows.emplace_back(StoredJson::array());
    for (const Cell& cell : cells) row.push_back({cell.text, cell.tone});
  }
  return {"table", columns, rows};
}

Block block_from(const StoredJson& json) {
  const std::string kind = json.at(0);
  if (kind == "heading") return Heading{json.at(1)};
  if (kind == "paragraph") return Paragraph{json.at(1), json.at(2)};
  if (kind == "banner") return Banner{json.at(1), json.at(2)};
  if (kind == "facts") {
    Facts facts;
    for (const StoredJson& row : json.at(1)) facts.figures.push_back({row.at(0), row.at(1)});
    return facts;
  }
  Table table;
  for (const StoredJson& column : json.at(1))
    table.columns.push_back({column.at(0), column.at(1), column.at(2)});
  for (const StoredJson& row : json.at(2)) {
    std::vector<Cell>& cells = table.rows.emplace_back();
    for (const StoredJson& cell : row)
      cells.emplace_back(cell.at(0).get<std::string>(), cell.at(1).get<Tone>());
  }
  return table;
}

void add_letterhead(Document& document, const db::Maker& maker) {
  constexpr double logo_height = 40;
  if (const auto logo = PictureReader().read(db::from_hex(maker.logo)).picture)
    document.add(Photograph{logo, "", logo_height});
  if (!maker.name.empty())
    document.add(Paragraph{maker.address.empty() ? maker.name : maker.name + " · " + maker.address});
}

Drawing room_for_a_signature() {
  Drawing line{text_width, 50, "Room for a signature"};
  line.add(Line{{{0, 34}, {220, 34}}, Colour::faint, 0.6});
  line.add(Caption{{0, 43}, "Signature"});
  return line;
}

}  // namespace

std::string packed(const Certificate& certificate) {
  const Document& document = certificate.document;
  StoredJson json{{"title", document.title},
                  {"subtitle", document.subtitle},
                  {"one_page", document.one_page},
                  {"code", certificate.code}};
  for (const Block& block : document.blocks) json["blocks"].push_back(stored_block(block));
  return json.dump(-1, ' ', false, StoredJson::error_handler_t::replace);
}

Document as_issued(const db::IssuedCertificate& issued, const db::Maker& maker) {
  try {
    const StoredJson json = StoredJson::parse(issued.content);
    // In UTC, so that it reads the same wherever it is made again.
    const std::string day = db::iso_utc(issued.at).substr(0, 10);
    Document document{json.at("title"),
                      json.at("subtitle"),
                      {},
                      "Certificate " + issued.number,
                      data_matrix_drawing(json.at("code"), 60),
                      json.at("one_page")};
    add_letterhead(document, maker);
    for (const StoredJson& block : json.at("blocks")) document.add(block_from(block));
    document.add(
        Paragraph{fmt::format("Certificate {}, issued by {} on {}.", issued.number, issued.author, day)});
    document.add(Pictures{{room_for_a_signature()}});
    return document;
  } catch (const StoredJson::exception&) {
    throw db::Error(fmt::format("the stored certificate {} is damaged", issued.number));
  }
}

}  // namespace firstpass::reports
