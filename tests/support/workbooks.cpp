#include "tests/support/workbooks.hpp"

#include <fmt/core.h>
#include <zlib.h>

namespace firstpass::test {
namespace {

std::string little_endian(std::size_t number, int size) {
  std::string bytes;
  for (int at = 0; at < size; ++at) bytes += static_cast<char>(number >> (8 * at));
  return bytes;
}

/// Less the two bytes before it and the four after it that zlib's own format adds.
std::string raw_deflate(const std::string& bytes) {
  uLongf size = compressBound(bytes.size());
  std::string packed(size, '\0');
  compress2(reinterpret_cast<Bytef*>(packed.data()), &size, reinterpret_cast<const Bytef*>(bytes.data()),
            bytes.size(), Z_BEST_SPEED);
  return packed.substr(2, size - 6);
}

std::string relation_xml(const std::string& id, const char* kind, const std::string& target) {
  return fmt::format(
      "<Relationship Id='{}' Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/{}' "
      "Target='{}'/>",
      id, kind, target);
}

}  // namespace

std::string zip_of(const std::vector<ZipPart>& parts) {
  constexpr std::size_t deflated = 8;
  std::string files;
  std::string directory;
  for (const ZipPart& part : parts) {
    const std::string packed = raw_deflate(part.bytes);
    const uLong sum = crc32_z(0, reinterpret_cast<const Bytef*>(part.bytes.data()), part.bytes.size());
    const std::string facts = little_endian(20, 4) + little_endian(deflated, 2) + little_endian(0x210000, 4) +
                              little_endian(sum, 4) + little_endian(packed.size(), 4) +
                              little_endian(part.claimed_size.value_or(part.bytes.size()), 4) +
                              little_endian(part.name.size(), 4);
    directory.append("PK\x01\x02").append(little_endian(20, 2)).append(facts).append(10, '\0');
    directory.append(little_endian(files.size(), 4)).append(part.name);
    files.append("PK\x03\x04").append(facts).append(part.name).append(packed);
  }
  return files + directory + "PK\x05\x06" + little_endian(0, 4) + little_endian(parts.size(), 2) +
         little_endian(parts.size(), 2) + little_endian(directory.size(), 4) +
         little_endian(files.size(), 4) + little_endian(0, 2);
}

std::vector<ZipPart> WorkbookXml::parts() const {
  std::string relations =
      relation_xml("s", "sharedStrings", "sharedStrings.xml") + relation_xml("t", "styles", "styles.xml");
  std::string listed;
  for (std::size_t number = 1; number <= sheets.size(); ++number) {
    relations += relation_xml(fmt::format("rId{}", number), "worksheet",
                              fmt::format("worksheets/sheet{}.xml", number));
    listed += fmt::format("<sheet name='Sheet{0}' sheetId='{0}' r:id='rId{0}'/>", number);
  }
  std::vector<ZipPart> all{
      {"_rels/.rels",
       "<Relationships>" + relation_xml("a", "officeDocument", "xl/workbook.xml") + "</Relationships>"},
      {"xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>"},
      {"xl/workbook.xml", "<workbook xmlns:r='r'>" + settings + "<sheets>" + listed + "</sheets></workbook>"},
      {"xl/sharedStrings.xml", "<sst>" + strings + "</sst>"},
      {"xl/styles.xml", "<styleSheet>" + styles + "</styleSheet>"}};
  for (std::size_t number = 1; number <= sheets.size(); ++number)
    all.push_back({fmt::format("xl/worksheets/sheet{}.xml", number),
                   "<worksheet>" + sheets[number - 1] + "</worksheet>"});
  return all;
}

std::string xml_row(const std::vector<std::string>& texts) {
  std::string row = "<row>";
  for (const std::string& text : texts) row += fmt::format("<c t='inlineStr'><is><t>{}</t></is></c>", text);
  return row + "</row>";
}

}  // namespace firstpass::test
