// The filters of the command line, as the fields of an address and as a form.
#pragma once

#include "reports/runs/run_list.hpp"
#include "station/quality/containment.hpp"
#include "station/web/pages/visit.hpp"

namespace firstpass::web {

/// Each with what it means, for the OpenAPI document.
using Parameters = std::vector<std::pair<std::string, std::string>>;
const Parameters& summary_parameters();
const Parameters& list_parameters();
const Parameters& paging_parameters();

FilterText filter_in(const reports::AddressFields& fields);
SuspicionText suspicion_in(const reports::AddressFields& fields);
/// A page on a long past starts with its last 30 days, and `from=all` asks for the rest.
FilterText filter_of_page(const Visit& visit);

struct Paging {
  std::size_t skip = 0;
  std::size_t most = 0;
};
/// Throws BadInput.
Paging paging_in(const Visit& visit, std::size_t usual, std::size_t most);
reports::RunList runs_asked_for(const Visit& visit, ReportSource& source, Paging paging);

/// The spans of time, and the other filters in a fold.
std::string filter_form(const Visit& visit, bool is_for_runs);
std::string pager_of(const Visit& visit, Paging paging, std::size_t total);

}  // namespace firstpass::web
