// Fields for a name that the records must know. Each offers the names that they have.
#pragma once

#include "station/gui/widgets/widgets.hpp"
#include "station/quality/names.hpp"

namespace firstpass::gui {

using NameList = std::vector<std::string> KnownNames::*;

class NameLists {
 public:
  wxComboBox* add(wxWindow* parent, wxSizer* grid, const std::string& label, const std::string& hint,
                  NameList list, const std::function<void()>& on_enter);
  /// For a filter, which may be left empty. Without a list, it takes a date.
  wxTextEntry* add_filter(wxWindow* parent, wxSizer* grid, const std::string& label, NameList list,
                          const std::function<void()>& on_enter);
  void offer(const KnownNames& names) const;

 private:
  std::vector<std::pair<wxComboBox*, NameList>> fields_;
};

/// For a field that takes a date.
constexpr const char* date_hint = "2026-03-31, today, 7d";

}  // namespace firstpass::gui
