// The places of a typeset page that lead to runs.
#include "db/runs/run_query.hpp"
#include "reports/documents/charts.hpp"
#include "reports/render/typesetting.hpp"
#include "tests/support/checks.hpp"

BOOST_AUTO_TEST_SUITE(hotspots_suite)

BOOST_AUTO_TEST_CASE(a_tile_a_bar_and_a_row_each_lead_to_their_own_runs) {
  reports::Table table{{{"Unit"}}, {{std::string("no link")}}};
  table.add({std::string("C")}, reports::link_to_unit("C"));
  const reports::Drawing chart =
      reports::bar_chart("", {{.name = "no link"}, {.name = "B", .link = reports::link_to_unit("B")}});
  reports::Document document;
  document.add(reports::Tiles{{{"no link", "1"}, {"A", "2", "", reports::link_to_unit("A")}}});
  document.add(reports::Pictures{{reports::Drawing{100, 10}, chart}});
  document.add(table);

  std::vector<reports::Hotspot> found;
  for (const reports::Strip& strip : reports::typeset(document))
    found.insert(found.end(), strip.hotspots.begin(), strip.hotspots.end());
  BOOST_TEST_REQUIRE(found.size() == 3U);
  BOOST_TEST(found[0].link->unit + found[1].link->unit + found[2].link->unit == "ABC");
  BOOST_TEST((found[0].holds({400, 20}) && !found[0].holds({100, 20})));
  BOOST_TEST((found[1].holds({150, 24}) && !found[1].holds({150, 8}) && !found[1].holds({50, 24})));
}

BOOST_AUTO_TEST_SUITE_END()
