// Keeps a server that has lost its latest changes from leasing the same serials again.
//
// Two signs give a restore away. Its tables are no longer where they were, as after a dump is loaded or
// a standby is promoted. Or it counts fewer visits of a station than the station does, as after its files
// are put back. Either halts leasing until the stations have reported their blocks, and a person says so.
#pragma once

#include "db/storage/store.hpp"

namespace firstpass::db {

/// Looks for both signs. After a restore it reports the station's blocks, and has everything sent again.
void catch_up_after_restore(Store& store, Connection& server);

/// Counts a visit on the server, and then in the station's own file.
void note_visit(Store& store, Connection& server);

bool is_leasing_halted(Connection& server);
std::string how_to_resume_leasing(Connection& server);

/// Leaves out `skip` numbers of every pattern. Without that, throws Refused while a station that the server
/// knows has not reported.
void resume_leasing(Store& store, Connection& server, std::int64_t skip);

void forget_what_was_sent(Connection& local);

}  // namespace firstpass::db
