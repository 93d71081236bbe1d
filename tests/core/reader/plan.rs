use super::forms::reading;
use crate::tests::{
    inputs::{check, problem, sample_1, small_plans},
    oracles::simulated_damage,
};
use crate::{
    Wait, price_plan,
    reader::{plan::read_plan, plan_editing::plan_with_wait},
};

#[test]
fn a_plan_in_any_order_costs_what_the_simulation_says() {
    check(1000, small_plans(), |(problem, waits)| {
        let lines = waits.iter().rev().map(|wait| format!("{} {}\r\n", wait.position, wait.seconds()));
        let priced = price_plan(&problem, lines.collect::<String>().as_bytes()).unwrap();
        assert_eq!(priced.damage, simulated_damage(&problem, &waits));
        assert_eq!(priced.waits, waits);
    });
}

#[test]
fn a_plain_line_reads_and_is_edited_as_it_would_be_with_a_space_after_it() {
    let words =
        ["0", "7", "15", "18", "000", "015", "100", "9999999999982", "99999999999999999999", "1x", "-1", ""];
    let lines = words.iter().flat_map(|first| words.map(|second| format!("{first} {second}")));
    for (line, heading) in lines.flat_map(|line| [(line.clone(), ""), (line, "seconds position\n")]) {
        let [plain, spaced] = ["", " "].map(|space| {
            let plan = format!("{heading}3 1{space}\n{line}{space}");
            let route = read_plan(&sample_1(), &plan).map_err(|refusal| refusal.line())?;
            Ok::<_, Option<usize>>(
                plan_with_wait(&sample_1(), &route, &plan, 7, 2).replace(" \n", "\n").replace(" \n", "\n"),
            )
        });
        assert_eq!(plain, spaced, "{heading}{line}");
    }
}

#[test]
fn waits_at_one_position_add_up_and_empty_ones_vanish() {
    let waits = price_plan(&sample_1(), b"8 1\n3 0\n8 2").unwrap().waits;
    assert_eq!(waits, [Wait { position: 8, from: 8, until: 11 }]);
}

#[test]
fn the_longest_plan_does_not_overflow() {
    let priced = price_plan(&problem("1000000000000 1 1000000 0"), b"1 9000000000000").unwrap();
    assert_eq!(priced.damage, 10_000_009_999_999_000_000);
}

#[test]
fn a_bad_plan_is_refused_at_its_line() {
    let cases = [
        ("8 1\n15", 2, "not two numbers"),
        ("My plan for sample 1\n8 1", 1, "not two numbers"),
        ("8 1 2", 1, "not two numbers"),
        ("\n\n18 1", 3, "not before the base"),
        ("8 -1", 1, "negative"),
        ("8 1.5", 1, "not a whole number"),
        ("eight 1", 1, "not a number"),
        ("Position,Seconds,Note\n8,1,x", 1, "just two columns"),
        ("# mine\nposition wait\n8 1", 2, "just two columns"),
        ("seconds Seconds", 1, "just two columns"),
        ("1,000", 1, "thousands"),
        ("8 1E+3", 1, "spreadsheet"),
        ("0 9000000000000\n8 1000000000000", 2, "10^13"),
        ("8 99999999999999999999999999", 1, "10^13"),
    ];
    for (plan, line, cause) in cases {
        let refusal = price_plan(&sample_1(), plan.as_bytes()).unwrap_err();
        assert!(refusal.line() == Some(line) && refusal.cause.contains(cause), "{plan}: {refusal}");
    }
    let refusal = price_plan(&sample_1(), "0 1\n".repeat(2_000_002).as_bytes()).unwrap_err();
    assert_eq!(refusal.line(), Some(2_000_002));
}

#[test]
fn what_decorates_an_input_may_decorate_a_plan() {
    for line in ["#------", "#TODO", "#", "// 8 1", "```", "```text", "|---|---|", "=====", "Copy"] {
        assert_eq!(reading(&format!("{line}\n18 4 5 2\n8\n{line}\n15\n{line}")), reading("18 4 5 2 8 15"));
        let plan = format!("{line}\n8 2 #first\n{line}\n15 1\n{line}");
        assert_eq!(
            price_plan(&sample_1(), plan.as_bytes()).unwrap().waits,
            Wait::schedule([(8, 2), (15, 1)])
        );
    }
}

#[test]
fn headings_are_followed_in_any_case_and_order() {
    for plan in ["Position,Seconds\n15,1", "SECONDS\tposition\n1\t15", "\"seconds\";\"position\"\n1;15"] {
        assert_eq!(price_plan(&sample_1(), plan.as_bytes()).unwrap().waits, Wait::schedule([(15, 1)]));
    }
}

#[test]
fn a_plan_on_show_changes_only_in_the_number_concerned() {
    let edit = |plan, position, seconds| {
        plan_with_wait(&sample_1(), &read_plan(&sample_1(), plan).unwrap(), plan, position, seconds)
    };
    assert_eq!(edit("", 15, 1), "15 1\n");
    assert_eq!(edit("# mine\n15 1 # late", 8, 4), "# mine\n8 4\n15 1 # late\n");
    assert_eq!(edit("# mine\n[8,  8]  // é <br>\n", 8, 12), "# mine\n[8,  12]  // é <br>\n");
    assert_eq!(edit("８\u{a0}１ # wide", 8, 0), "8 0 # wide\n");
    assert_eq!(edit("15 1\n8 4 # one\n8 1 # two", 8, 2), "15 1\n8 2 # one\n8 0 # two\n");
    assert_eq!(edit("Seconds Position\n1 15", 8, 3), "Seconds Position\n3 8\n1 15\n");
    assert_eq!(edit("Seconds Position\n1 15", 15, 3), "Seconds Position\n3 15\n");
    assert_eq!(edit("15 1", 8, 0), "15 1\n");
}

#[test]
fn a_plan_that_is_not_on_show_or_not_readable_is_kept_as_comments() {
    let best = read_plan(&sample_1(), "15 1").unwrap();
    let edit = |typed| plan_with_wait(&sample_1(), &best, typed, 8, 3);
    assert_eq!(edit(" \n"), "8 3\n15 1\n");
    assert_eq!(edit("# mine\n0 2 # early"), "8 3\n15 1\n# Your earlier plan:\n# mine\n# 0 2 # early\n");
    for typed in ["oops\r\n#\r#N/A\n#８", "seconds position\n2 0\n\n##  x\n// y"] {
        assert_eq!(read_plan(&sample_1(), &edit(typed)).unwrap().waits(), Wait::schedule([(8, 3), (15, 1)]));
        assert!(typed.split(['\r', '\n']).all(|line| edit(typed).contains(line)));
    }
}
