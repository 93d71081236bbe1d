use crate::tests::{
    inputs::{check, problem, sample_1, small_plans},
    oracles::simulated_damage,
};
use crate::{Wait, price_plan, reader::plan::toggle_wait};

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
        ("8 1 2", 1, "not two numbers"),
        ("\n\n18 1", 3, "not before the base"),
        ("8 -1", 1, "negative"),
        ("8 1.5", 1, "not a whole number"),
        ("eight 1", 1, "not a number"),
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
fn toggling_waits_for_the_next_pulse_and_keeps_the_other_lines() {
    let toggle = |plan, position| toggle_wait(&sample_1(), plan, position).unwrap();
    assert_eq!(toggle("", 15), "15 1\n");
    assert_eq!(toggle("# mine\n15 1 # late", 8), "# mine\n8 4\n15 1 # late\n");
    assert_eq!(toggle("0 1\n", 8), "0 1\n8 3\n");
    assert_eq!(toggle("# mine\n8 4\n15 1\n8 1", 8), "# mine\n15 1\n");
    assert!(toggle_wait(&sample_1(), "oops", 8).is_err());
}
