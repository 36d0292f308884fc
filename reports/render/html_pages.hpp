// A web page that holds further pages, to which its links lead.
#pragma once

#include <map>
#include <optional>
#include <set>

#include "reports/layout/document.hpp"
#include "reports/render/writers.hpp"

namespace firstpass::reports {

struct InnerPages {
  struct List {
    RunLink link;
    Document document;
  };
  std::vector<List> lists;
  /// By the run's id.
  std::map<std::int64_t, Document> runs;
  /// Says how many runs the file holds.
  std::string statement;
};

/// Like `to_html`, it needs no script and fetches nothing.
std::string to_html(const Document& document, const InnerPages& pages);

/// Each link once, in the order of reading. It leaves out those to a run that the document itself shows.
std::vector<RunLink> outward_links(const Document& document);
/// The ids that its headings carry.
std::set<std::int64_t> runs_shown_in(const Document& document);
/// The id, if the link leads straight to one run.
std::optional<std::int64_t> single_run_of(const RunLink& link);

}  // namespace firstpass::reports
