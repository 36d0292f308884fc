// The part of an upgrade that SQL alone cannot do, and how it shows its progress.
#pragma once

#include <cstdint>
#include <functional>

namespace firstpass::db {

class Store;

/// Hears how many records of how many an upgrade has read: first with none, and last with all.
using UpgradeProgress = std::function<void(std::int64_t done, std::int64_t all)>;

/// For the upgrades that this thread makes from now on.
void show_upgrades_with(UpgradeProgress progress);

/// Gives each record that an earlier version wrote its fact. It may be killed, and goes on at the next call.
/// It needs the folders above this one, so db/upkeep/old_records.cpp defines it.
void finish_upgrade(Store& store);

}  // namespace firstpass::db
