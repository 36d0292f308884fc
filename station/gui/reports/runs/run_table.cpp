#include "station/gui/reports/runs/run_table.hpp"

#include <algorithm>
#include <utility>

namespace firstpass::gui {
namespace {

constexpr std::size_t rows_in_page = 100;
constexpr std::size_t most_pages_kept = 50;

std::string list_column_title(const reports::ListColumn& column) {
  const std::map<std::string_view, std::string> titles{
      {"started", tr("Started")}, {"serial", tr("Serial")},   {"outcome", tr("Outcome")},
      {"value", tr("Value")},     {"step", tr("Step")},       {"cause", tr("Cause")},
      {"station", tr("Station")}, {"slot", tr("Slot")},       {"operator", tr("Operator")},
      {"model", tr("Model")},     {"order", tr("Order")},     {"label", tr("Label")},
      {"version", tr("Version")}, {"seconds", tr("Seconds")}, {"purpose", tr("Purpose")}};
  return titles.contains(column.name) ? titles.at(column.name) : column.title;
}

}  // namespace

RunTable::RunTable(wxWindow* parent, BackgroundWork& background, Actions actions)
    : wxListCtrl(parent, wxID_ANY, wxDefaultPosition, wxDefaultSize,
                 wxLC_REPORT | wxLC_VIRTUAL | wxLC_SINGLE_SEL | wxLC_HRULES),
      background_(background),
      actions_(std::move(actions)) {
  Bind(wxEVT_LIST_COL_CLICK, [this](wxListEvent& click) { sort_by(click.GetColumn()); });
  Bind(wxEVT_LIST_ITEM_ACTIVATED, [this](wxListEvent& row) { open(row.GetIndex()); });
  // One click opens a run, as one click on a bar opened the list.
  Bind(wxEVT_LEFT_DOWN, [this](wxMouseEvent& mouse) {
    pressed_item_ = item_under(mouse);
    mouse.Skip();
  });
  Bind(wxEVT_LEFT_UP, [this](wxMouseEvent& mouse) {
    if (const long item = item_under(mouse); std::exchange(pressed_item_, wxNOT_FOUND) == item) open(item);
    mouse.Skip();
  });
}

long RunTable::item_under(const wxMouseEvent& mouse) const {
  int where = 0;
  return HitTest(mouse.GetPosition(), where);
}

void RunTable::show(std::shared_ptr<const OpenList> list) {
  if (GetItemCount() > 0) EnsureVisible(0);
  DeleteAllItems();
  list_ = std::move(list);
  pages_.clear();
  is_fetching_ = false;
  if (!list_) return;
  const std::vector<reports::ListColumn> columns = list_->list.columns();
  if (GetColumnCount() != std::ssize(columns)) set_columns(columns);
  const reports::ListOrder order = list_->list.order;
  for (int place = 0; const reports::ListColumn& column : columns) {
    if (column.sorted_by == order.column) ShowSortIndicator(place, !order.is_descending);
    ++place;
  }
  SetItemCount(std::ssize(list_->list.entries));
  if (GetItemCount() > 0) SetItemState(0, wxLIST_STATE_FOCUSED, wxLIST_STATE_FOCUSED);
  Refresh();
}

void RunTable::set_columns(const std::vector<reports::ListColumn>& columns) {
  constexpr int room_for_arrow = 30;
  DeleteAllColumns();
  for (const reports::ListColumn& column : columns) {
    const wxString title = wx(list_column_title(column));
    AppendColumn(title, column.is_number() ? wxLIST_FORMAT_RIGHT : wxLIST_FORMAT_LEFT,
                 std::max(GetTextExtent("0").x * column.width, GetTextExtent(title).x + room_for_arrow));
  }
}

void RunTable::sort_by(int column) {
  if (!list_ || column < 0) return;
  const reports::ListOrder old = list_->list.order;
  const db::RunColumn wanted = list_->list.columns().at(column).sorted_by;
  actions_.sort({wanted, wanted == old.column ? !old.is_descending : wanted == db::RunColumn::started});
}

void RunTable::open(long item) {
  if (list_ && item >= 0 && item < std::ssize(list_->list.entries))
    actions_.open(list_->list.entries[item].id);
}

const RunTable::ShownRow* RunTable::row_at(long item) const {
  if (!list_ || item < 0 || item >= std::ssize(list_->list.entries)) return nullptr;
  const auto place = static_cast<std::size_t>(item);
  const auto page = pages_.find(place / rows_in_page);
  if (page != pages_.end()) return &page->second.at(place % rows_in_page);
  if (!std::exchange(is_fetching_, true)) ask_for_page_(place / rows_in_page);
  return nullptr;
}

void RunTable::fetch(std::size_t page) {
  background_.run(
      [open = list_, page] {
        const auto rest = std::span(open->list.entries).subspan(page * rows_in_page);
        const std::vector<reports::ListColumn> columns = open->list.columns();
        RowPage rows;
        const auto add_row = [&](const db::RunRecord& run, const reports::ListEntry& entry) {
          ShownRow& row = rows.emplace_back(ShownRow{{}, run.outcome});
          for (const reports::ListColumn& column : columns)
            row.texts.push_back(db::printable(column.text(run, entry)));
        };
        open->source->read([&](db::Connection& records) {
          reports::for_each_listed(records, rest.first(std::min(rest.size(), rows_in_page)), add_row);
        });
        return rows;
      },
      [this, open = list_, page](RowPage rows) {
        if (open != list_) return;
        if (pages_.size() == most_pages_kept) pages_.clear();
        pages_[page] = std::move(rows);
        is_fetching_ = false;
        Refresh();
      });
}

wxString RunTable::OnGetItemText(long item, long column) const {
  const ShownRow* row = row_at(item);
  return row == nullptr || column >= std::ssize(row->texts) ? wxString() : wx(row->texts[column]);
}

wxItemAttr* RunTable::OnGetItemAttr(long item) const {
  const ShownRow* row = row_at(item);
  if (row == nullptr || row->outcome == db::Outcome::pass) return nullptr;
  trouble_.SetTextColour(row->outcome == db::Outcome::fail ? palette().bad_ink : palette().faint);
  return &trouble_;
}

}  // namespace firstpass::gui
