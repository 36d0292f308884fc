// Chooses the runs that a saved web page holds, and makes the pages that its links lead to.
#pragma once

#include "db/totals/run_index.hpp"
#include "reports/documents/unit_history.hpp"
#include "reports/render/html_pages.hpp"

namespace firstpass::reports {

constexpr std::size_t usual_linked_runs = 200;

/// A list for each link, and pages for at most `most_runs` runs. Every list gets one of its newest runs, as
/// far as they go. Then the lists of failures and errors get more by turns, and last the others.
InnerPages linked_pages(db::RunIndex& index, const std::vector<RunLink>& links, std::size_t most_runs,
                        const WireDecoder& decode);

}  // namespace firstpass::reports
