#include "station/files/orders/order_columns.hpp"

#include <algorithm>
#include <set>

#include "db/values/text.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "sequences/definition/parameter_names.hpp"

namespace firstpass {
namespace {

struct UsualHeadings {
  /// The surest first.
  std::vector<std::string> sure;
  /// Beside a sure one, these usually hold something else, such as a row's number.
  std::vector<std::string> vague;
};

/// As `bare_heading` gives them. Each may also end in a word such as "number".
const UsualHeadings& usual_headings_of(std::string_view name) {
  static const std::map<std::string_view, UsualHeadings> table{
      {"order",
       {split("workorder productionorder manufacturingorder shoporder joborder wo mo order job "
              "fertigungsauftrag auftrag ordendetrabajo ordendefabricación ordendeproducción orden "
              "ordredefabrication",
              ' '),
        split("reference ref referencia référence id no", ' ')}},
      {"model",
       {split("model part pn itemtomanufacture productionitem sku modell modelo modèle", ' '),
        split("product item material article assembly artikel producto artículo produit", ' ')}},
      {"quantity",
       {split("qtytomanufacture quantitytomanufacture qtytoproduce quantitytoproduce quantity qty "
              "orderquantity "
              "orderqty quantityordered qtyordered orderedquantity orderedqty plannedquantity plannedqty "
              "targetquantity targetqty buildquantity buildqty menge stückzahl cantidad quantité qté",
              ' '),
        split("units pcs pieces count anzahl unidades", ' ')}}};
  return table.at(name);
}

struct HeadingRank {
  bool is_vague = false;
  std::size_t place = 0;

  bool is_surer_than(const HeadingRank& other) const {
    return std::pair(is_vague, place) < std::pair(other.is_vague, other.place);
  }
};

/// Nothing unless it is a usual heading of the required column.
std::optional<HeadingRank> rank_of_heading(const std::string& heading, std::string_view name) {
  static const std::set<std::string, std::less<>> endings{"",   "number", "no",  "nr",     "num",
                                                          "id", "code",   "ref", "nummer", "snummer"};
  if (lower_case(heading) == name) return HeadingRank{};
  const std::string bare = bare_heading(heading);
  const UsualHeadings& usual = usual_headings_of(name);
  for (const bool is_vague : {false, true}) {
    const std::vector<std::string>& list = is_vague ? usual.vague : usual.sure;
    for (std::size_t place = 0; place < list.size(); ++place) {
      if (!bare.starts_with(list[place])) continue;
      const std::string_view ending = std::string_view(bare).substr(list[place].size());
      // "Item Code" is surer than "Item", which may be a description.
      if (endings.contains(ending)) return HeadingRank{is_vague, 2 * place + (ending.empty() ? 2 : 1)};
    }
  }
  return std::nullopt;
}

bool is_required_column(std::string_view name) {
  return std::find(required_order_columns.begin(), required_order_columns.end(), name) !=
         required_order_columns.end();
}

/// One line, as a person would type it.
std::string heading_in(const TableCell& cell) {
  return db::printable(cell.text.substr(0, longest_table_cell));
}

bool is_same_heading(const std::string& one, const std::string& other) {
  return lower_case(one) == lower_case(other);
}

OrderColumn* surest_unnamed_column(OrderHeader& header, std::string_view name) {
  OrderColumn* surest = nullptr;
  HeadingRank best;
  for (auto& [place, column] : header.columns) {
    const auto rank = column.name.empty() ? rank_of_heading(column.heading, name) : std::nullopt;
    if (!rank || (surest != nullptr && !rank->is_surer_than(best))) continue;
    surest = &column;
    best = *rank;
  }
  return surest;
}

std::string parameter_under(const std::string& heading, const OrderHeader& header) {
  std::string name = lower_case(heading);
  // Another column was chosen in its place.
  if (!header.heading_of(name).empty() && !is_same_heading(header.heading_of(name), heading))
    return ignored_column;
  return name;
}

}  // namespace

ColumnChoice parse_column_choice(const std::string& text) {
  const std::size_t equals = std::min(text.find('='), text.size());
  ColumnChoice choice{lower_case(db::printable(trimmed(text.substr(0, equals)))),
                      db::printable(trimmed(text.substr(std::min(equals + 1, text.size()))))};
  if (choice.name.empty() || choice.heading.empty())
    throw BadInput(
        phrase("write a column as NAME=HEADING, such as order=Reference, not '{}'", db::printable(text)));
  // "qty=…" is no parameter. But "part_number=…" is one, so the model goes only by its own name.
  for (const char* name : {"order", "quantity"}) {
    if (const auto rank = rank_of_heading(choice.name, name); rank && !rank->is_vague) choice.name = name;
  }
  return choice;
}

OrderHeader OrderHeader::of(const TableRow& row, const std::vector<ColumnChoice>& choices) {
  OrderHeader header{.line = row.line, .width = row.width};
  for (const TableCell& cell : row.cells) {
    OrderColumn column{heading_in(cell)};
    for (const ColumnChoice& choice : choices) {
      if (is_same_heading(choice.heading, column.heading)) column.name = choice.name;
    }
    if (!column.heading.empty()) header.columns[cell.column] = std::move(column);
  }
  std::erase_if(header.missing, [&header](const std::string& name) {
    if (!header.heading_of(name).empty()) return true;
    OrderColumn* column = surest_unnamed_column(header, name);
    if (column != nullptr) column->name = name;
    return column != nullptr;
  });
  if (!header.missing.empty()) return header;
  for (auto& [place, column] : header.columns) {
    if (column.name.empty()) column.name = parameter_under(column.heading, header);
  }
  return header;
}

bool OrderHeader::is_likelier_than(const OrderHeader& other) const {
  // One cell alone is a title, whatever it says.
  const auto merit = [](const OrderHeader& header) {
    const std::size_t found = required_order_columns.size() - header.missing.size();
    return std::pair(header.columns.size() > 1 ? found : 0, header.columns.size());
  };
  return merit(*this) > merit(other);
}

bool OrderHeader::is_repeated_in(const TableRow& row) const {
  return std::equal(row.cells.begin(), row.cells.end(), columns.begin(), columns.end(),
                    [](const TableCell& cell, const auto& column) {
                      return cell.column == column.first &&
                             is_same_heading(heading_in(cell), column.second.heading);
                    });
}

std::string OrderHeader::heading_of(std::string_view name) const {
  for (const auto& [place, column] : columns) {
    if (column.name == name) return column.heading;
  }
  return {};
}

std::vector<std::string> OrderHeader::headings() const {
  std::vector<std::string> list;
  list.reserve(columns.size());
  for (const auto& [place, column] : columns) list.push_back(column.heading);
  return list;
}

Message OrderHeader::problem(const std::vector<ColumnChoice>& choices) const {
  const std::vector<std::string> all = headings();
  for (const ColumnChoice& choice : choices) {
    const auto is_chosen = [&choice](const auto& column) {
      return is_same_heading(column.second.heading, choice.heading);
    };
    const auto chosen = std::find_if(columns.begin(), columns.end(), is_chosen);
    if (chosen == columns.end())
      return phrase("no column has the heading \"{}\"; the nearest is \"{}\"", choice.heading,
                    nearest(choice.heading, all));
    if (chosen->second.name != choice.name)
      return phrase("the column \"{}\" cannot be both {} and {}", choice.heading, choice.name,
                    chosen->second.name);
  }
  if (!missing.empty()) {
    return phrase(
        "the header lacks the column {}; it needs order, model and quantity. If one has another "
        "heading, name it, as in --column {}=HEADING",
        join(missing), missing[0]);
  }
  std::set<std::string> names;
  std::set<std::string> seen;
  for (const auto& [place, column] : columns) {
    if (column.name == ignored_column) continue;
    if (!names.insert(column.name).second || !seen.insert(lower_case(column.heading)).second)
      return phrase("the column {} is there twice", column.name);
  }
  return {};
}

std::vector<Message> OrderHeader::doubts(const std::vector<ColumnChoice>& choices) const {
  std::vector<Message> list;
  for (const char* name : required_order_columns) {
    const std::string taken = heading_of(name);
    if (find_named(choices, name) != nullptr || lower_case(taken) == name) continue;
    const bool is_vague = rank_of_heading(taken, name).value_or(HeadingRank{}).is_vague;
    for (const auto& [place, column] : columns) {
      const auto rank = rank_of_heading(column.heading, name);
      if (!rank || (rank->is_vague && !is_vague) || is_required_column(column.name) ||
          column.name == ignored_column)
        continue;
      list.push_back(
          phrase("the column \"{}\" was taken for {}, and \"{}\" was not", taken, name, column.heading));
    }
  }
  return list;
}

}  // namespace firstpass
