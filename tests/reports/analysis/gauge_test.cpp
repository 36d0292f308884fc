// The arithmetic of a gauge study.
#include "reports/analysis/gauge_study.hpp"
#include "tests/support/checks.hpp"

BOOST_AUTO_TEST_SUITE(gauge_suite)

// The example of AIAG's Measurement Systems Analysis, 4th edition.
const reports::GaugeValues aiag_example{{{0.29, 0.41, 0.64}, {0.08, 0.25, 0.07}, {0.04, -0.11, -0.15}},
                                        {{-0.56, -0.68, -0.58}, {-0.47, -1.22, -0.68}, {-1.38, -1.13, -0.96}},
                                        {{1.34, 1.17, 1.27}, {1.19, 0.94, 1.34}, {0.88, 1.09, 0.67}},
                                        {{0.47, 0.5, 0.64}, {0.01, 1.03, 0.2}, {0.14, 0.2, 0.11}},
                                        {{-0.8, -0.92, -0.84}, {-0.56, -1.2, -1.28}, {-1.46, -1.07, -1.45}},
                                        {{0.02, -0.11, -0.21}, {-0.2, 0.22, 0.06}, {-0.29, -0.67, -0.49}},
                                        {{0.59, 0.75, 0.66}, {0.47, 0.55, 0.83}, {0.02, 0.01, 0.21}},
                                        {{-0.31, -0.2, -0.17}, {-0.63, 0.08, -0.34}, {-0.46, -0.56, -0.49}},
                                        {{2.26, 1.99, 2.01}, {1.8, 2.12, 2.19}, {1.77, 1.45, 1.87}},
                                        {{-1.36, -1.25, -1.31}, {-1.68, -1.62, -1.5}, {-1.49, -1.77, -2.16}}};

reports::GaugeStudy study_of(const reports::GaugeValues& values) {
  std::vector<db::RunRecord> runs;
  for (std::size_t part = 0; part < values.size(); ++part) {
    for (std::size_t who = 0; who < values[part].size(); ++who) {
      for (const double value : values[part][who]) {
        const db::Outcome outcome = value > 3 ? db::Outcome::fail : db::Outcome::pass;
        runs.push_back(
            {.operator_name = std::string(1, static_cast<char>('A' + who)),
             .label = fmt::format("P{}", part + 1),
             .outcome = outcome,
             .attempts = {{.name = "Gap",
                           .outcome = outcome,
                           .measurements = {{.name = "gap", .number = value, .limits = {-3, 3}}}}}});
      }
    }
  }
  return reports::gauge_study("study", runs, false, 0);
}

BOOST_AUTO_TEST_CASE(it_gives_the_published_example_to_the_printed_digits) {
  const reports::GaugeAnova anova = study_of(aiag_example).measurements.at(0).anova.value();
  BOOST_TEST(fmt::format("{:.4f} {:.4f} {:.4f} {:.4f}", anova.part.squares, anova.appraiser.squares,
                         anova.interaction.squares,
                         anova.repeatability.squares) == "88.3619 3.1673 0.3590 2.7589");
  BOOST_TEST(fmt::format("{:.5f} {:.5f} {:.5f} {:.5f}", anova.part.variance, anova.appraiser.variance,
                         anova.interaction.variance,
                         anova.repeatability.variance) == "1.08645 0.05146 0.00000 0.03997");
  BOOST_TEST(fmt::format("{:.2f}", anova.percent_of_study(anova.grr()).value()) == "27.86");
  BOOST_TEST(anova.distinct_categories().value() == 4);
  BOOST_TEST(fmt::format("{:.1f}", anova.percent_of_tolerance(anova.grr(), -3, 3).value()) == "30.2");
}

// The cells' means are 0, 2, 12 and 10. So the mean squares are 200, 0, 8 and 0.02, and F is 400.
BOOST_AUTO_TEST_CASE(a_significant_interaction_is_not_pooled) {
  const reports::GaugeAnova anova =
      reports::gauge_anova({{{-0.1, 0.1}, {1.9, 2.1}}, {{11.9, 12.1}, {9.9, 10.1}}});
  BOOST_TEST(fmt::format("{:.3f} {:.3f} {:.3f} {:.3f}", anova.part.variance, anova.appraiser.variance,
                         anova.interaction.variance,
                         anova.repeatability.variance) == "48.000 0.000 3.990 0.020");
}

BOOST_AUTO_TEST_CASE(an_uneven_study_gets_a_right_answer_or_is_told_what_it_lacks) {
  reports::GaugeValues values = aiag_example;
  values[0][0].push_back(2);
  const reports::GaugeMeasurement extra = study_of(values).measurements.at(0);
  BOOST_TEST(extra.anova.value().grr() == reports::gauge_anova(aiag_example).grr());
  BOOST_TEST(has(extra.remark, "left out: 1"));
  values.push_back({{1}});
  BOOST_TEST((study_of(values).strays == std::vector<std::string>{"P11"} &&
              study_of(values).measurements.at(0).anova));
  values[6][1].pop_back();
  BOOST_TEST(!study_of(values).measurements.at(0).anova);
  BOOST_TEST(has(study_of(values).measurements.at(0).remark, "1 more of P7 by B"));

  const reports::GaugeMeasurement alone = study_of({{{0, 0.2}}, {{1, 1.2}}}).measurements.at(0);
  BOOST_TEST(fmt::format("{:.3f} {:.3f}", alone.anova.value().grr(), alone.anova.value().part.variance) ==
             "0.020 0.490");
  BOOST_TEST(has(alone.remark, "only one appraiser"));
  BOOST_TEST(has(study_of({{{0.1, 0.1, 0.1}}, {{0.1, 0.1, 0.1}}}).measurements.at(0).remark, "never vary"));
}

// Of three units with four verdicts each, one has two failures, and one has four. P is 7/9, and chance gives
// 1/2.
BOOST_AUTO_TEST_CASE(it_counts_how_often_passes_and_failures_agree) {
  const reports::Agreement verdicts =
      study_of({{{0, 0}, {0, 0}}, {{0, 0}, {4, 4}}, {{4, 4}, {4, 4}}}).agreements.at(0);
  BOOST_TEST((verdicts.between == std::pair(2, 3) && verdicts.within.at(1) == std::pair(3, 3)));
  BOOST_TEST(fmt::format("{:.4f}", verdicts.kappa.value()) == "0.5556");
}

BOOST_AUTO_TEST_SUITE_END()
