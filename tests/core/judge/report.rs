use std::path::Path;

use serde_json::{Value, json};

use super::{
    QUICK_SUITE, ends, hangs, judged, only, prints,
    programs::{Mistake, Type::Int, Value::Lap, greedy, with_trees},
};
use crate::{
    Problem,
    analysis::{
        claim::Slip,
        rivals::{never_stopping, waiting_only_at_start},
    },
    judge::{Ending, Judgement, Outcome},
    least_damage, read,
    tests::inputs::sample_1,
};

fn start_only(problem: &Problem) -> Outcome {
    prints(waiting_only_at_start(problem).itinerary.damage)
}

/// Of a program that is right but for sample 1, where it does this.
fn on_sample_1(outcome: &Outcome) -> Judgement {
    judged(&only("18 4 5 2 8 15"), |problem| {
        if *problem == sample_1() { outcome.clone() } else { prints(least_damage(problem)) }
    })
}

fn crash(errors: &str) -> Outcome {
    Outcome { errors: errors.into(), ..ends(Ending::Crashed("exit status 3".into())) }
}

#[test]
fn the_report_has_the_groups_the_input_both_numbers_and_the_route() {
    let expected = "\
Group 1  passed        18/18  p ≤ 1,000,000; a best route waits only at 0
Group 2  wrong answer   0/15  b ≤ 1,000; p ≤ 100; n ≤ 10
Group 3  wrong answer    0/7  b ≤ 1,000
Group 4  wrong answer   0/15  p ≤ 1,000,000; n ≤ 1,000
Group 5  wrong answer   0/20  p ≤ 100
Group 6  wrong answer   0/15  p ≤ 1,000,000
Group 7  wrong answer   0/10  no extra conditions
18 of 100 points

Input
5 2 2 2
2
3
Your output
7
Answer
6

The program's number is too high by 1.
The least damage is 6 = 6 s + 0 hits × 2.
The best route waits 1 s at shelter 3, is never hit, and arrives at time 6.
Every number that the program printed, on every run, matches waiting only at the start.
Paste this report into the page to see the route.";
    assert_eq!(judged(&QUICK_SUITE, start_only).report(None), expected);
}

#[test]
fn the_json_has_the_whole_failure_or_null() {
    let parsed =
        |judgement: Judgement, file| serde_json::from_str::<Value>(&judgement.to_json(file)).unwrap();
    let wrong = parsed(judged(&QUICK_SUITE, start_only), Some(Path::new("a.in")));
    assert_eq!([&wrong["version"], &wrong["points"]], [1, 18]);
    assert_eq!(wrong["groups"][0], json!({"group": 1, "verdict": "passed"}));
    assert_eq!(wrong["groups"][6], json!({"group": 7, "verdict": "wrong"}));
    let failure = ["verdict", "input", "answer", "output", "file"].map(|key| &wrong["failure"][key]);
    assert_eq!(failure, ["wrong", "5 2 2 2\n2\n3\n", "6", "7", "a.in"]);

    assert_eq!(parsed(on_sample_1(&prints(29)), None).get("failure"), Some(&Value::Null));
    assert_eq!(parsed(on_sample_1(&hangs()), None)["failure"]["verdict"], "slow");
    let crashed = parsed(on_sample_1(&crash("oops")), None);
    assert_eq!(
        ["verdict", "crash", "errors"].map(|key| &crashed["failure"][key]),
        ["crashed", "exit status 3", "oops"]
    );
}

#[test]
fn a_slip_is_named_if_it_accounts_for_every_run() {
    let slips = |program: &dyn Fn(&Problem) -> Outcome| judged(&QUICK_SUITE, program).slips;
    let making = |mistake| slips(&|problem| prints(with_trees(problem, mistake)));
    assert_eq!(slips(&|problem| prints(never_stopping(problem).itinerary.damage)), [Slip::NeverWaiting]);
    assert_eq!(slips(&|problem| prints(least_damage(problem) as i32)), [Slip::Overflow32]);
    assert_eq!(slips(&|problem| prints(least_damage(problem) as f64)), [Slip::Double]);
    assert_eq!(making(Mistake::WaitsAtBase), [Slip::WaitingAtBase]);
    assert_eq!(making(Mistake::PulseOnArrival), [Slip::PulseOnArrival]);
    assert_eq!(making(Mistake::Infinity(i64::MAX / 10)), [Slip::SmallInfinity]);
}

#[test]
fn no_slip_is_named_for_a_coincidence() {
    let never_waits_if_huge = |problem: &Problem| match problem.period {
        ..=1_000_000 => prints(least_damage(problem)),
        _ => prints(never_stopping(problem).itinerary.damage),
    };
    let off_by_one_if_huge =
        |problem: &Problem| prints(least_damage(problem) + u64::from(least_damage(problem) > 1 << 59));
    let programs: [&dyn Fn(&Problem) -> Outcome; 3] =
        [&never_waits_if_huge, &off_by_one_if_huge, &|problem| prints(greedy(problem))];
    for program in programs {
        assert_eq!(judged(&QUICK_SUITE, program).slips, []);
    }
    // Here, and on every smaller input, never waiting gives the same numbers.
    assert!(!judged(&only("5 2 2 2 2 3"), start_only).slips.contains(&Slip::NeverWaiting));
    assert_eq!(on_sample_1(&prints(33)).slips, []);
}

#[test]
fn each_way_to_fail_is_told() {
    for (outcome, gist) in [
        (prints("dp 1\ndp 2\n29\n"), "The last line is right, but other lines precede it"),
        (prints("dp 1\n30\n"), "The last line is too high by 1, and other lines precede it:\n  │ dp 1\n"),
        (prints(-5), "too low by 34"),
        (prints(" \n"), "printed nothing"),
        (prints("Answer: 29"), "In place of the answer, the program printed:\n  │ Answer: 29\n"),
        (prints("29.0"), "The value of “29.0” is right, but it must be plain digits"),
        (prints("\x1b[2J"), "  │ �[2J\n"),
        (Outcome { output: "y\n".repeat(100), ..ends(Ending::Flooded) }, "without end:\n  │ …\n  │ y\n"),
        (crash("first\nlast\n"), "exit status 3. Its standard error ends:\n  │ first\n  │ last\n"),
        (hangs(), "time limit of 2 s"),
    ] {
        let report = on_sample_1(&outcome).report(None);
        assert!(report.contains(gist) && report.lines().count() < 32, "{report}");
        assert!(report.contains(
            "29 = 19 s + 2 hits × 5.\nThe best route waits 1 s at shelter 15, is hit at times 4 and 12"
        ));
    }
}

#[test]
fn debugging_lines_do_not_hide_a_wrong_number() {
    let report = judged(&QUICK_SUITE, |problem| prints(format!("here\n{}", least_damage(problem) as i32)))
        .report(None);
    assert!(
        report.contains("Input\n2149 ")
            && report.contains("the last line is right, but other lines precede it")
    );
}

#[test]
fn the_page_s_reader_finds_the_failure_in_a_whole_report_and_in_its_own_part() {
    let mut judgements = vec![judged(&QUICK_SUITE, start_only)];
    for mistake in [
        Mistake::Holds(Lap, Int),
        Mistake::Infinity(10i64.pow(18)),
        Mistake::NeverLaps,
        Mistake::ReadsAtMost(9),
    ] {
        judgements.push(judged(&QUICK_SUITE, |problem| prints(with_trees(problem, mistake))));
    }
    judgements.push(judged(&QUICK_SUITE, |problem| prints(least_damage(problem) as i32)));
    let echo = "Input\n18 4 5 1\n8\nAnswer\n7\n";
    let outputs = [
        "-1",
        "18446744073709551616",
        "1e+18",
        "29.0",
        "",
        "none",
        &format!("{echo}29"),
        &format!("{echo}30"),
    ];
    judgements.extend(outputs.map(prints).iter().chain(&[crash(echo), hangs()]).map(on_sample_1));

    for judgement in judgements {
        let (report, failure) = (judgement.report(None), judgement.failure.unwrap());
        let last_line = failure.outcome.output.lines().last().filter(|&line| line != "none");
        for text in [&report, report.split("\n\n").nth(1).unwrap()] {
            let reading = read(text.as_bytes()).unwrap_or_else(|refusal| panic!("{refusal}\n{text}"));
            let found = (&reading.problem, reading.expected, reading.printed.as_deref());
            assert_eq!(found, (&failure.problem, Some(failure.answer), last_line), "{text}");
        }
    }
}
