use std::time::Duration;

use super::{
    QUICK_SUITE, after, crashes, ends, failing_input, hangs, judged, on_sample_1, only, prints,
    programs::{Mistake, Type::Int, Value::Lap, greedy, with_trees},
    right, start_only,
};
use crate::{
    Problem,
    analysis::{claim::Slip, rivals::never_stopping},
    judge::{Crash, Ending, Exhibit, Judgement, MEGABYTE, Outcome},
    least_damage, read, write_table,
};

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

Longest time: 0.001 s of 2 s. Most memory: 3 MB of 1,024 MB.

Failure, for groups 2, 3, 4, 5, 6 and 7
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
To lay beside your own table, with the least damage at each shelter as a pulse comes:
    position,phase,damage,from,finish
    0,0,0,0,9
    2,0,2,0,7
    3,1,4,2,6
Paste this report into the page to see the route.";
    assert_eq!(judged(&QUICK_SUITE, start_only).report(), expected);
}

#[test]
fn each_failure_has_a_heading_and_a_long_input_goes_to_a_file() {
    let mut judgement = judged(&QUICK_SUITE, |problem| match problem.shelters.len() {
        _ if problem.period > 1_000_000 => prints(least_damage(problem) + 1),
        ..30 => right(problem),
        _ => crashes(""),
    });
    judgement.save_long_inputs(|problem| Some(format!("{}\n.in", problem.shelters.len()).into()));
    let report = judgement.report();
    assert!(report.contains("\n\nFailure 1 of 2, for group 7\nInput\n1000002 1000001 0 0\n"), "{report}");
    let second = "\
Failure 2 of 2, for groups 1, 3, 4, 5 and 6
The failing input has 30 shelters, so it is in a file: 30<U+000A>.in
Answer
31

The program crashed with exit status 3.
The least damage is 31 = 31 s + 0 hits × 0.
The best route never stops, is never hit, and arrives at time 31.
Drop that file on the page to see the route.";
    assert_eq!(&report[report.find("Failure 2").unwrap()..], second);
}

#[test]
fn the_table_comes_with_a_wrong_number_and_up_to_ten_shelters() {
    for (count, is_shown) in [(0, true), (10, true), (11, false)] {
        let judgement = judged(&QUICK_SUITE, |problem| {
            prints(least_damage(problem) + u64::from(problem.shelters.len() >= count))
        });
        let mut table = Vec::new();
        write_table(failing_input(&judgement), &mut table).unwrap();
        let indented: String =
            String::from_utf8(table).unwrap().lines().map(|row| format!("    {row}\n")).collect();
        assert_eq!(failing_input(&judgement).shelters.len(), count);
        assert_eq!(judgement.report().contains(&indented), is_shown);
    }
    assert!(!on_sample_1(&crashes("")).report().contains("position,"));
}

#[test]
fn the_longest_time_and_the_most_memory_are_given() {
    let costly = |problem: &Problem| {
        let count = problem.shelters.len() as u64;
        after(Duration::from_micros(100 * count), Outcome { memory: 20_000 * count, ..right(problem) })
    };
    let report = judged(&QUICK_SUITE, costly).report();
    assert!(report.ends_with("\nLongest time: 0.1 s of 2 s. Most memory: 20 MB of 1,024 MB."), "{report}");
    assert!(
        on_sample_1(&hangs()).report().contains("Longest time: over the limit of 2 s. Most memory: 3 MB")
    );

    let unmeasured = judged(&only("2 1 0 0"), |_| Outcome { memory: 0, ..prints(2) });
    assert!(unmeasured.report().ends_with("Most memory: not measured."));
    assert!(unmeasured.to_json().contains(r#""megabytes":{"most":null,"#));

    let greedy = Outcome { memory: 1030 * MEGABYTE, ..ends(Ending::Crashed(Crash::Memory)) };
    let report = on_sample_1(&greedy).report();
    assert!(
        report.contains("Group 7  crashed") && report.contains("Most memory: over the limit of 1,024 MB.")
    );
    assert!(report.contains("The program used more memory than the limit of 1,024 MB"));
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
        (prints("29.0"), "The value is right, but it must be plain digits:\n  │ 29.0\n"),
        (prints("\x1b[2J"), "  │ <U+001B>[2J\n"),
        (Outcome { output: "y\n".repeat(100), ..ends(Ending::Flooded) }, "without end:\n  │ …\n  │ y\n"),
        (crashes("first\nlast\n"), "exit status 3. Its standard error ends:\n  │ first\n  │ last\n"),
        (hangs(), "time limit of 2 s"),
    ] {
        let report = on_sample_1(&outcome).report();
        assert!(report.contains(gist) && report.lines().count() < 36, "{report}");
        assert!(report.contains(
            "29 = 19 s + 2 hits × 5.\nThe best route waits 1 s at shelter 15, is hit at times 4 and 12"
        ));
    }
}

#[test]
fn debugging_lines_do_not_hide_a_wrong_number() {
    let report =
        judged(&QUICK_SUITE, |problem| prints(format!("here\n{}", least_damage(problem) as i32))).report();
    assert!(
        report.contains("Input\n2149 ")
            && report.contains("Failure 2 of 2, for groups 2 and 3\n")
            && report.contains("The last line is right, but other lines precede it")
    );
}

/// Of many kinds, some with several failures.
fn varied_judgements() -> Vec<Judgement> {
    let mut judgements = vec![
        judged(&QUICK_SUITE, start_only),
        judged(&QUICK_SUITE, |problem| prints(least_damage(problem) as i32)),
        judged(&QUICK_SUITE, |problem| prints(format!("7\n{}", least_damage(problem) as i32))),
        judged(&QUICK_SUITE, |problem| if problem.base > 1 << 32 { prints(0) } else { start_only(problem) }),
        judged(&QUICK_SUITE, |_| crashes("18 4 5 2\nError: no")),
    ];
    for mistake in [
        Mistake::Holds(Lap, Int),
        Mistake::Infinity(10i64.pow(18)),
        Mistake::NeverLaps,
        Mistake::ReadsAtMost(9),
    ] {
        judgements.push(judged(&QUICK_SUITE, |problem| prints(with_trees(problem, mistake))));
    }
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
    judgements.extend(outputs.map(prints).iter().chain(&[crashes(echo), hangs()]).map(on_sample_1));
    assert!(judgements.iter().any(|judgement| judgement.exhibits.len() > 1));
    judgements
}

#[test]
fn the_page_s_reader_finds_the_first_failure_in_a_report_and_each_from_its_own_start() {
    for judgement in varied_judgements() {
        let report = judgement.report();
        let starts =
            |line: &str| report.match_indices(line).map(|(at, _)| &report[at + 1..]).collect::<Vec<_>>();
        let (headings, inputs) = (starts("\nFailure"), starts("\nInput\n"));
        assert_eq!([headings.len(), inputs.len()], [judgement.exhibits.len(); 2]);

        for (index, Exhibit { failure, .. }) in judgement.exhibits.iter().enumerate() {
            let last_line = failure.outcome.output.lines().last().filter(|&line| line != "none");
            let exhibit_alone = inputs[index].split("\n\n").next().unwrap();
            let whole = (index == 0).then_some(&*report);
            for text in [headings[index], inputs[index], exhibit_alone].into_iter().chain(whole) {
                let reading = read(text.as_bytes()).unwrap_or_else(|refusal| panic!("{refusal}\n{text}"));
                let found = (&reading.problem, reading.expected, reading.printed.as_deref());
                assert_eq!(found, (&failure.problem, Some(failure.answer), last_line), "{text}");
            }
        }
    }
}

#[test]
fn no_line_but_the_score_and_an_exhibit_s_looks_like_input() {
    for judgement in varied_judgements() {
        let report = judgement.report();
        let explanations: Vec<_> = report.split("\n\n").skip(1).step_by(2).collect();
        assert_eq!(explanations.len(), 1 + judgement.exhibits.len(), "{report}");
        assert!(explanations[1..].iter().all(|text| text.contains("\nThe least damage is ")), "{report}");
        for line in explanations.iter().flat_map(|text| text.lines()) {
            let is_label = ["Input", "Your output", "Answer"].contains(&line);
            assert!(!is_label && !line.starts_with(|first: char| first.is_ascii_digit()), "{report}");
        }
    }
}
