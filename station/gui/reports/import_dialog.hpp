// Shows what an order file holds, and lets QA say how to read it, before anything is stored.
#pragma once

#include "station/gui/widgets/widgets.hpp"
#include "station/quality/orders/order_preview.hpp"

namespace firstpass::gui {

/// The orders just as they were shown; nothing if it is cancelled.
std::optional<std::vector<db::Order>> ask_to_import(wxWindow* parent, const std::filesystem::path& file,
                                                    db::Store& store);

}  // namespace firstpass::gui
