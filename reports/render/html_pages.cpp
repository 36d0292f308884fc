#include "reports/render/html_pages.hpp"

#include "db/runs/run_query.hpp"

namespace firstpass::reports {
namespace {

struct LinkCollector {
  void collect(const std::vector<Block>& blocks) {
    for (const Block& block : blocks) block.visit(*this);
  }
  void add(const RunLink& link) {
    if (link && seen.insert(link.get()).second) links.push_back(link);
  }

  void operator()(const Heading& heading) {
    if (heading.run != 0) runs.insert(heading.run);
  }
  void operator()(const Banner& banner) { add(banner.link); }
  void operator()(const Fold& fold) { collect(fold.blocks); }
  void operator()(const Tiles& tiles) {
    for (const Figure& figure : tiles.figures) add(figure.link);
  }
  void operator()(const Table& table) {
    for (const RunLink& link : table.links) add(link);
  }
  void operator()(const Pictures& pictures) {
    for (const Drawing& drawing : pictures.drawings) {
      for (const Hotspot& hotspot : drawing.hotspots) add(hotspot.link);
    }
  }
  template <typename WithoutLinks>
  void operator()(const WithoutLinks& /*block*/) {}

  std::vector<RunLink> links;
  std::set<const db::RunQuery*> seen;
  std::set<std::int64_t> runs;
};

}  // namespace

std::optional<std::int64_t> single_run_of(const RunLink& link) {
  if (!link || !link->ids || link->ids->size() != 1) return std::nullopt;
  return link->ids->front();
}

std::vector<RunLink> outward_links(const Document& document) {
  LinkCollector collector;
  collector.collect(document.blocks);
  std::erase_if(collector.links, [&](const RunLink& link) {
    return collector.runs.contains(single_run_of(link).value_or(0));
  });
  return std::move(collector.links);
}

std::set<std::int64_t> runs_shown_in(const Document& document) {
  LinkCollector collector;
  collector.collect(document.blocks);
  return std::move(collector.runs);
}

}  // namespace firstpass::reports
