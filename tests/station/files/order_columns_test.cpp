// The headings, quantities and models of an order file, as planning systems write them.
#include "tests/station/files/order_text.hpp"
#include "tests/support/checks.hpp"

BOOST_AUTO_TEST_SUITE(order_columns_suite)

BOOST_AUTO_TEST_CASE(the_usual_headings_are_known) {
  for (const std::string header :
       {"Work Order,Model,Qty", "Reference,Product,Quantity", "ID,Item To Manufacture,Qty To Manufacture",
        "WO #,Part No.,Qty (pcs)", "order_id,SKU,order_qty", "Auftragsnummer,Artikel-Nr.,Menge",
        "Orden,Modelo,Cantidad"})
    BOOST_TEST(orders_in("Orders\n" + header + "\nA1,VK204-25,5") == "A1 VK204-25 5", header);
}

BOOST_AUTO_TEST_CASE(the_surest_heading_wins_and_a_close_call_is_told) {
  BOOST_TEST(orders_in("ID,Item,Work Order,Part Number,Qty\n1,10,A1,AL202,5") == "A1 AL202 5 id=1 item=10");
  BOOST_TEST(orders_in("work order,order,model,qty,quantity\nW,A1,AL202,4,5") ==
             "A1 AL202 5 qty=4 work order=W");
  BOOST_TEST(
      orders_in("ID,Reference,Product,Quantity\n9,A1,AL202,5") ==
      "A1 AL202 5 id=9\no:1: warning: the column \"Reference\" was taken for order, and \"ID\" was not");
}

BOOST_AUTO_TEST_CASE(a_user_says_what_any_other_column_holds) {
  const std::string file = "Plan\nLos,Order,Typ,N,Speed,Address\nA1,S9,AL202,5,9600,Main St";
  OrderFileChoices choices;
  for (const char* text : {"order=los", " Model = Typ", "quantity=N", "baud=Speed", "ignore=Address"})
    choices.columns.push_back(parse_column_choice(text));
  BOOST_TEST(orders_in(file, choices) == "A1 AL202 5 baud=9600");
  BOOST_TEST(has(orders_in(file), "o:2: line 2: the header lacks the column model, quantity"));
  BOOST_TEST(has(orders_in(file, {{{"model", "Type"}}}),
                 "no column has the heading \"Type\"; the nearest is \"Typ\""));
  BOOST_TEST(
      has(orders_in(file, {{{"model", "N"}, {"quantity", "N"}}}), "cannot be both model and quantity"));
  BOOST_TEST(has(orders_in("order,model,Qty,QTY\n1,AL202,1,2"), "is there twice"));
  BOOST_TEST(has(thrown_by<BadInput>([] { parse_column_choice("Reference"); }), "NAME=HEADING"));
}

BOOST_AUTO_TEST_CASE(a_column_can_be_chosen_by_a_usual_name) {
  BOOST_TEST(orders_in("WO,Model,Quantity,Left\nA1,AL202,100,60", {{parse_column_choice("Qty=Left")}}) ==
             "A1 AL202 60");
  BOOST_TEST(
      orders_in("WO,Model,Qty,Long\nA1,VK204-25,1,VK204-25-V", {{parse_column_choice("part_number=Long")}}) ==
      "A1 VK204-25 1 part_number=VK204-25-V");
}

BOOST_AUTO_TEST_CASE(an_order_in_two_letter_cases_is_one_order) {
  BOOST_TEST(has(orders_in("order,model,quantity\nWO-1,AL202,5\nwo-1,AL202,6"), "is also on line 2"));
}

BOOST_AUTO_TEST_CASE(a_point_that_may_part_thousands_is_remarked_on) {
  BOOST_TEST(has(orders_in("order;model;quantity;max_ma\nA;AL202;5;1.200"), "its point is a decimal point"));
  BOOST_TEST(orders_in("order;model;quantity;hours\nA;AL202;5;0.125") == "A AL202 5 hours=0.125");
}

BOOST_AUTO_TEST_CASE(warnings_that_are_left_out_are_owned_up_to) {
  std::string text = "order,model,quantity\n";
  for (int row = 0; row < 50; ++row) text += "A,AL202,5\n";
  BOOST_TEST(has(orders_in(text), "there are more warnings"));
}

BOOST_AUTO_TEST_CASE(a_slip_in_quoting_changes_no_order_silently) {
  const std::string header = "order,model,quantity,customer\n";
  BOOST_TEST(has(orders_in(header + "1,AL202,5,\"ACME\n2,AL202,6,Foo\n3,AL202,7,Bar 5\""),
                 "line 2: a quote is not closed"));
  BOOST_TEST(orders_in(header + "1,AL202,5,\"ACME\nGate 2, Hall 3, 4\"") ==
             "1 AL202 5 customer=ACME\nGate 2, Hall 3, 4");
  BOOST_TEST(has(orders_in(header + "1,AL202,1,200,"), "if the quantity is 1,200, write 1200"));
  BOOST_TEST(orders_in(header + "1,AL202,1,200") == "1 AL202 1 customer=200");
  BOOST_TEST(orders_in(header + "1,AL202,1,ACME,") == "1 AL202 1 customer=ACME");
  BOOST_TEST(orders_in(header + "\u200B009,AL202\u200E,1,") == "009 AL202 1");
}

BOOST_AUTO_TEST_CASE(options_in_a_column_that_is_not_read_for_them_are_remarked_on) {
  for (const std::string more :
       {"Item\n1,VK204-25,5,VK204-25-VPT", "Options\n1,VK204-25,5,-VPT", "Option\n1,VK204-25,5,vpt"})
    BOOST_TEST(has(orders_in("order,model,quantity," + more), "points to VK204-25-VPT;"));
  for (const std::string more :
       {"Item\n1,VK204-25-V,5,VK204-25-V", "Options\n1,VK204-25,5,gift box", "Line\n1,VK204-25,5,E"})
    BOOST_TEST(!contains(orders_in("order,model,quantity," + more), "warning"));
}

BOOST_AUTO_TEST_CASE(a_user_names_the_encoding) {
  const std::string header = "order,model,quantity,to\n1,AL202,1,";
  BOOST_TEST(orders_in(header + "\xD6\xE5\xF5", {.encoding = "cp1251"}) == "1 AL202 1 to=Цех");
  BOOST_TEST(orders_in(header + "\xB3\xB5\xBC\xE4", {.encoding = "GBK"}) == "1 AL202 1 to=车间");
  BOOST_TEST(orders_in("\xEF\xBB\xBF" + header + "Цех", {.encoding = "GBK"}) == "1 AL202 1 to=Цех");
  BOOST_TEST(has(orders_in(header + "\xD6\xE5\xF5", {.encoding = "utf-8"}), "o:2: warning: a byte here"));
  BOOST_TEST(has(orders_in(header, {.encoding = "klingon"}), "unknown encoding 'klingon'"));
}

BOOST_AUTO_TEST_CASE(a_quantity_that_reads_two_ways_is_refused) {
  const auto quantity = [](const std::string& text) {
    return orders_in("order;model;quantity\nA1;VK204-25;" + text);
  };
  BOOST_TEST(has(quantity("250,000"), "\"250,000\" can be read in two ways; write 250 or 250000"));
  BOOST_TEST(has(quantity("250.000"), "can be read in two ways"));
  for (const char* text :
       {"1,200", "1.200", "1 200", "1'200", "1200,000", "1.200,000", "1,200.000", "1 200,00", "1.200E+03"})
    BOOST_TEST(quantity(text) == "A1 VK204-25 1200", text);
  for (const char* text : {"1,200.500", "1.200.00", "1200,5", "0", "-5", "0x10", "1.2E+03", "1.2005E+03"})
    BOOST_TEST(has(quantity(text), "is not a whole number"), text);
  BOOST_TEST(quantity("1.000.000") == "A1 VK204-25 1000000");
  BOOST_TEST(orders_in("order,model,quantity\nA1,AL202,\"2,000\"") == "A1 AL202 2000");
}

BOOST_AUTO_TEST_CASE(a_file_without_orders_says_so) {
  BOOST_TEST(has(orders_in(""), "the file is empty"));
  BOOST_TEST(orders_in("order,model,quantity\n") == "o:1: warning: there are no orders under the header");
}

BOOST_AUTO_TEST_CASE(a_row_of_totals_is_left_out_with_a_word) {
  const std::string rows = "order,model,quantity\nA1,AL202,2\nA2,AL202,3\n";
  for (const char* last : {"Total,,5", ",Sum:,5", ",,5"})
    BOOST_TEST(has(orders_in(rows + last), "A2 AL202 3\no:4: warning: this row was taken for a total"));
  BOOST_TEST(has(orders_in(rows + ",,4"), "the order is empty"));
  BOOST_TEST(has(orders_in(rows + "A3,,5"), "the model is empty"));
}

BOOST_AUTO_TEST_CASE(a_part_number_gives_the_model_and_is_kept_whole) {
  const auto row = [](const std::string& cells) {
    return orders_in("order,quantity,model,part_number\n1,1," + cells);
  };
  BOOST_TEST(row("VK204-25-VPT-E") == "1 VK204-25 1 part_number=VK204-25-VPT-E");
  BOOST_TEST(row("vk204-25-v-422") == "1 VK204-25-422 1 part_number=VK204-25-V-422");
  BOOST_TEST(row("[LK204-25-WB-V] Blue display") == "1 LK204-25 1 part_number=LK204-25-WB-V");
  BOOST_TEST(row("DD-DB1-AL202") == "1 AL202 1");
  BOOST_TEST(row("VK204-25,vk204-25-v") == "1 VK204-25 1 part_number=VK204-25-V");
  BOOST_TEST(row("VK204-25,ACME-17") == "1 VK204-25 1 part_number=ACME-17");
  BOOST_TEST(has(row("VK204-25,LK204-25-V"), "is for both VK204-25 and LK204-25-V"));
  BOOST_TEST(has(row("VK204-25-E,VK204-25-V"), "is for both"));
  BOOST_TEST(has(row("VK204-25-VTP"), "has no option -VTP"));
  BOOST_TEST(orders_in("Order,Model,Part No,Qty\n1,VK204-25,VK204-25-V,1") ==
             "1 VK204-25 1 part_number=VK204-25-V");
}

BOOST_AUTO_TEST_SUITE_END()
