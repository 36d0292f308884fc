// `firstpass camera read`.
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "fixtures/vision/photo/photo_reader.hpp"
#include "fixtures/vision/photo/upright.hpp"
#include "reports/export/json.hpp"
#include "station/cli/options.hpp"
#include "station/cli/terminal.hpp"
#include "station/files/text_file.hpp"

namespace firstpass::cli {
namespace {

constexpr std::size_t most_photograph_bytes = std::size_t{100} << 20;

vision::Corners corners_given(const std::string& text) {
  std::vector<double> numbers;
  const std::vector<std::string> words = split(text, ',');
  for (const std::string& word : words) {
    if (const std::optional<double> number = parse_number(trimmed(word))) numbers.push_back(*number);
  }
  if (words.size() != 8 || numbers.size() != 8)
    throw BadInput(
        "--corners takes eight numbers: X,Y of each corner in pixels, clockwise from the top left");
  return {{{numbers[0], numbers[1]},
           {numbers[2], numbers[3]},
           {numbers[4], numbers[5]},
           {numbers[6], numbers[7]}}};
}

vision::PhotoRequest photo_request(const Options& options) {
  const std::vector<std::string> size = split(lower_case(options.size), 'x');
  const auto count = [&](std::size_t index) {
    const std::optional<std::int64_t> number = size.size() == 2 ? parse_integer(size[index]) : std::nullopt;
    if (!number) throw BadInput("--size takes the columns and the rows, such as 20x4");
    return static_cast<int>(std::clamp<std::int64_t>(*number, 0, INT32_MAX));
  };
  vision::PhotoRequest request{count(0), count(1)};
  if (options.dot_rows != 0) request.dot_rows = options.dot_rows;
  if (!options.corners.empty()) request.corners = corners_given(options.corners);
  return request;
}

Image photograph_in(const std::string& path) {
  try {
    const std::string file = read_file_bytes(path, most_photograph_bytes);
    return vision::decode_upright(Bytes(file.begin(), file.end()));
  } catch (const BadInput& problem) {
    throw BadInput(fmt::format("{}: {}", path, problem.what()));
  }
}

std::string_view origin_word(vision::OriginSign sign) {
  switch (sign) {
    case vision::OriginSign::corners: return "corners";
    case vision::OriginSign::lit_cells: return "lit_cells";
    case vision::OriginSign::unlit_dots: return "unlit_dots";
    case vision::OriginSign::window: return "window";
    case vision::OriginSign::guess: break;
  }
  return "guess";
}

std::vector<std::string> doubts_about(const vision::PhotoReading& reading) {
  std::vector<std::string> doubts;
  if (reading.origin == vision::OriginSign::guess)
    doubts.emplace_back("The number of blank cells at the edges is a guess; --corners settles it.");
  if (!reading.is_surely_upright)
    doubts.emplace_back(
        "Nothing shows which way is up, so it is taken from the picture; --corners settles it.");
  if (reading.doubtful_dots > 0)
    doubts.push_back(fmt::format("{} could be lit or dark.", counted(reading.doubtful_dots, "dot")));
  return doubts;
}

reports::Json reading_json(const vision::PhotoReading& reading) {
  const auto to_a_tenth = [](double number) { return std::round(number * 10) / 10; };
  std::vector<double> corners;
  for (const vision::Point corner : corners_of(reading.grid))
    corners.insert(corners.end(), {to_a_tenth(corner.x), to_a_tenth(corner.y)});
  return {
      {"text", reading.text},
      {"dots", reading.dots()},
      {"dot_rows", reading.grid.size.dot_rows},
      {"corners", corners},
      {"origin", origin_word(reading.origin)},
      {"pixels_a_dot", to_a_tenth(reading.pixels_a_dot)},
      {"polarity", reading.polarity == vision::Polarity::light_on_dark ? "light_on_dark" : "dark_on_light"},
      {"doubtful_dots", reading.doubtful_dots},
      {"warnings", doubts_about(reading)}};
}

/// With gaps between the cells, for the eye.
void put_dots(const vision::PhotoReading& reading) {
  const std::vector<std::string> lines = reading.dots();
  for (std::size_t index = 0; index < lines.size(); ++index) {
    std::vector<std::string> cells;
    for (std::size_t at = 0; at < lines[index].size(); at += dots_across)
      cells.push_back(lines[index].substr(at, dots_across));
    if (index % reading.grid.size.dot_rows == 0) put_line("");
    put_line(join(cells, " "));
  }
}

}  // namespace

Exit read_photograph(const Options& options) {
  const vision::PhotoRequest request = photo_request(options);
  const vision::PhotoReading reading = vision::read_photo(photograph_in(options.subject), request);
  if (options.json) {
    put(reports::as_printed(reading_json(reading)));
    return Exit::success;
  }
  for (const std::string& row : reading.text) put_line("|" + row + "|");
  put_dots(reading);
  for (const std::string& doubt : doubts_about(reading)) complain(doubt);
  return Exit::success;
}

}  // namespace firstpass::cli
