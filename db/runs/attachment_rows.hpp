// A run's attachments as rows, each with the hash that it had when its run ended.
#pragma once

#include "db/runs/record.hpp"
#include "db/storage/sql.hpp"

namespace firstpass::db {

struct StoredAttachment {
  Attachment attachment;
  std::string sha256;
};

void insert_attachments(Connection& connection, std::int64_t run, const std::vector<Attachment>& attachments);
/// For a copy. It keeps the first hashes, so that damage on the way still shows.
void insert_attachments(Connection& connection, std::int64_t run,
                        const std::vector<StoredAttachment>& stored);

std::vector<StoredAttachment> load_attachments(Connection& connection, std::int64_t run);

/// A sentence for each of the first twenty whose bytes no longer have their hash. It reads every one.
std::vector<std::string> describe_damaged_attachments(Connection& connection);

}  // namespace firstpass::db
