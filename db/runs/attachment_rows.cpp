#include "db/runs/attachment_rows.hpp"

#include <fmt/core.h>

namespace firstpass::db {
namespace {

void insert_attachment(Connection& connection, std::int64_t run, int position, const Attachment& attachment,
                       const std::string& sha256) {
  connection.query("INSERT INTO attachments VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8)",
                   {run, position, attachment.step, attachment.attempt, attachment.name,
                    attachment.media_type, sha256, Blob{attachment.bytes}});
}

}  // namespace

void insert_attachments(Connection& connection, std::int64_t run,
                        const std::vector<Attachment>& attachments) {
  int position = 0;
  for (const Attachment& attachment : attachments)
    insert_attachment(connection, run, position++, attachment, sha256_hex(attachment.bytes));
}

void insert_attachments(Connection& connection, std::int64_t run,
                        const std::vector<StoredAttachment>& stored) {
  int position = 0;
  for (const StoredAttachment& one : stored)
    insert_attachment(connection, run, position++, one.attachment, one.sha256);
}

std::vector<StoredAttachment> load_attachments(Connection& connection, std::int64_t run) {
  std::vector<StoredAttachment> stored;
  connection.query(
      "SELECT step, attempt, name, media_type, bytes, sha256 FROM attachments WHERE run_id = ?1 ORDER BY "
      "position",
      {run}, [&](const Row& row) {
        stored.push_back({{row.small(0), row.small(1), row.text(2), row.text(3), row.blob(4)}, row.text(5)});
      });
  return stored;
}

std::vector<std::string> describe_damaged_attachments(Connection& connection) {
  constexpr std::size_t most_named = 20;
  std::vector<std::string> sentences;
  connection.query("SELECT name, uuid, sha256, bytes FROM attachments JOIN run_starts ON id = run_id", {},
                   [&](const Row& row) {
                     if (sentences.size() == most_named || sha256_hex(row.blob(3)) == row.view(2)) return;
                     sentences.push_back(fmt::format("the attachment '{}' of run {} no longer has its hash",
                                                     printable(row.view(0)), row.view(1)));
                   });
  return sentences;
}

}  // namespace firstpass::db
