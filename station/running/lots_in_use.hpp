// The lots that a station is using up, as the operator changes them.
#pragma once

#include "station/running/job.hpp"

namespace firstpass {

/// By part, from texts such as "glass=G-2451". Throws BadInput for a part whose lot the job does not record.
db::Params lots_for(const Job& job, const std::vector<std::string>& typed);

/// An empty lot makes the station ask again.
void change_lots(db::Store& store, const Badge& badge, const std::string& station, const db::Params& lots);

}  // namespace firstpass
