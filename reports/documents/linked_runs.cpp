#include "reports/documents/linked_runs.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "db/storage/store.hpp"
#include "reports/analysis/summary.hpp"
#include "reports/documents/attachments.hpp"
#include "reports/documents/charts.hpp"
#include "reports/documents/list_document.hpp"
#include "reports/runs/run_search.hpp"

namespace firstpass::reports {
namespace {

/// A run is in many lists, and the file would grow with each of its rows.
constexpr std::size_t most_rows_in_inner_list = 50;

struct LinkedList {
  RunLink link;
  /// With its newest runs.
  RunList list;

  bool is_of_trouble() const {
    const std::vector<db::Outcome>& outcomes = link->outcomes;
    return !link->part.empty() || std::count(outcomes.begin(), outcomes.end(), db::Outcome::pass) == 0;
  }
};

class RunAllowance {
 public:
  explicit RunAllowance(std::size_t most) : most_(most) {}

  /// Takes the list's newest run that is not taken yet, if fewer than `wanted` of its runs are.
  void top_up(const RunList& list, std::size_t wanted) {
    const auto is_taken = [this](const ListEntry& entry) { return ids.contains(entry.id); };
    if (ids.size() == most_) return;
    const auto next = std::find_if_not(list.entries.begin(), list.entries.end(), is_taken);
    const auto taken =
        static_cast<std::size_t>(std::count_if(list.entries.begin(), list.entries.end(), is_taken));
    if (next != list.entries.end() && taken < wanted) ids.insert(next->id);
  }

  std::set<std::int64_t> ids;

 private:
  std::size_t most_;
};

std::set<std::int64_t> runs_to_hold(const std::vector<LinkedList>& lists, std::size_t most_runs) {
  RunAllowance allowance(most_runs);
  const auto give_a_round = [&](bool to_trouble, std::size_t wanted) {
    for (const LinkedList& linked : lists) {
      if (linked.is_of_trouble() == to_trouble) allowance.top_up(linked.list, wanted);
    }
  };
  give_a_round(true, 1);
  give_a_round(false, 1);
  for (const bool to_trouble : {true, false}) {
    for (std::size_t wanted = 2; wanted <= most_rows_in_inner_list; ++wanted)
      give_a_round(to_trouble, wanted);
  }
  return std::move(allowance.ids);
}

Document inner_list(db::Connection& records, RunList list, const std::set<std::int64_t>& held) {
  std::erase_if(list.entries, [&](const ListEntry& entry) { return !held.contains(entry.id); });
  list.entries.resize(std::min(list.entries.size(), most_rows_in_inner_list));
  if (list.entries.size() == list.total) return list_document(records, list);
  const std::string extent = fmt::format(
      "{} of {} runs. The window and 'firstpass report runs' list them all.",
      list.entries.empty() ? "This file holds none" : fmt::format("Here are {}", list.entries.size()),
      count_text(static_cast<std::int64_t>(list.total)));
  return list_document(records, list, ListWidth::page, extent);
}

}  // namespace

InnerPages linked_pages(db::RunIndex& index, const std::vector<RunLink>& links, std::size_t most_runs,
                        const WireDecoder& decode) {
  db::Connection& records = index.records();
  const bool simulated = db::holds_simulated_runs(records);
  std::vector<LinkedList> lists;
  lists.reserve(links.size());
  for (const RunLink& link : links) {
    if (const auto id = single_run_of(link)) {
      lists.push_back({link, {.total = 1, .entries = {{*id}}}});
    } else {
      lists.push_back({link, list_runs(index, *link, {}, 0, std::max(most_runs, most_rows_in_inner_list))});
    }
  }
  const std::set<std::int64_t> held = runs_to_hold(lists, most_runs);

  InnerPages pages;
  for (const auto& [link, list] : lists) {
    if (!single_run_of(link)) pages.lists.push_back({link, inner_list(records, list, held)});
  }
  PictureReader reader(most_pixels_in_report);
  db::for_each_run(records, {held.begin(), held.end()}, db::Detail::everything,
                   [&](const db::RunRecord& run, db::Timestamp) {
                     pages.runs.emplace(run.id, run_document(run, simulated, decode, reader));
                   });
  pages.statement = fmt::format(
      "Click a bar, a point or a row to see its runs. This file holds the steps, pictures and wire logs of "
      "{} {}.",
      count_text(std::ssize(held)), held.size() == 1 ? "run" : "runs");
  return pages;
}

}  // namespace firstpass::reports
