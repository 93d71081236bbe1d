//! The report names what went wrong, where the program or its runtime gives it away.

use std::time::Duration;

use super::{
    QUICK_SUITE, SETTING, SUITES, after, crashes, ends, hangs, judged, on_sample_1, only, prints, right,
    start_only, timed, timed_in,
};
use crate::{
    Problem,
    judge::{Crash, Detour, Ending, Intake, MEGABYTE, Outcome, Remarks, Setting, Stack, try_judge},
    least_damage,
};

const OPENS_A_FILE: &str = "does not seem to read standard input";

fn unread(outcome: Outcome) -> Outcome {
    Outcome { intake: Intake::Untouched, ..outcome }
}

fn signal(number: i32, name: &str) -> Crash {
    Crash::Signal { number, name: Some(name.into()) }
}

#[test]
fn a_program_that_gives_no_sample_a_number_is_run_on_nothing_else() {
    let no_file = "FileNotFoundError: [Errno 2] No such file or directory: 'input.txt'";
    for (outcome, gist, may_open_a_file) in [
        (unread(crashes("    print(\nSyntaxError: '(' was never closed")), "  │ SyntaxError", false),
        (
            unread(crashes("Error: Could not find or load main class Main")),
            "  │ Error: Could not find",
            false,
        ),
        (unread(crashes("Usage: sol FILE")), "  │ Usage", false),
        (unread(crashes("cannot open input.txt")), "  │ cannot open", true),
        (unread(crashes(no_file)), "No sample got a number", true),
        (unread(prints("")), "printed nothing", true),
        (unread(prints(29)), "Every run gave the same number", true),
        (prints(""), "such as output.txt", false),
        (prints("Answer: 29"), "  │ Answer: 29", false),
    ] {
        let mut largest_base = 0;
        let judgement = judged(&SUITES[0], |problem| {
            largest_base = problem.base.max(largest_base);
            outcome.clone()
        });
        let report = judgement.report();
        assert_eq!(
            (judgement.points(), judgement.tally.run, judgement.exhibits.len(), largest_base),
            (0, 5, 1, 65)
        );
        assert!(report.contains(gist) && !report.contains("best route never"), "{report}");
        assert_eq!(report.contains(OPENS_A_FILE), may_open_a_file, "{report}");
    }
}

#[test]
fn one_number_for_a_sample_is_enough_to_go_on() {
    let only_the_last = |problem: &Problem| if problem.base == 65 { right(problem) } else { crashes("") };
    // A program that maps its input into memory is not seen to read it.
    let unseen_reader = |problem: &Problem| unread(prints(least_damage(problem) + 1));
    let programs: [&dyn Fn(&Problem) -> Outcome; 3] = [&only_the_last, &unseen_reader, &|_| prints(0)];
    for program in programs {
        let judgement = judged(&QUICK_SUITE, program);
        assert!(judgement.tally.run > 5 && !judgement.report().contains(OPENS_A_FILE));
    }
}

#[test]
fn a_program_that_never_reads_is_given_up_on_soon_however_it_fails() {
    let dawdling = |outcome| unread(after(Duration::from_millis(900), outcome));
    let too_long = "terminate called after throwing an instance of 'std::length_error'";
    for (outcome, most_seconds) in [
        (dawdling(prints("")), 3),
        (dawdling(prints(7)), 3),
        (dawdling(crashes(too_long)), 3),
        (Outcome { intake: Intake::Closed, ..hangs() }, 3),
        // A hang before any reading may be a slow start, so it gets its full time.
        (unread(hangs()), 17),
    ] {
        let (judgement, time) = timed(&QUICK_SUITE, |_| outcome.clone());
        let report = judgement.report();
        assert!(judgement.points() == 0 && time < Duration::from_secs(most_seconds), "{time:?}\n{report}");
        assert!(report.contains(OPENS_A_FILE) && !report.contains("best route never"), "{report}");
    }
}

#[test]
fn a_program_that_takes_its_time_to_crash_is_given_up_on_within_3_seconds() {
    let endless_recursion = after(Duration::from_millis(900), ends(Ending::Crashed(Crash::Memory)));
    let (judgement, time) = timed(&QUICK_SUITE, |_| endless_recursion.clone());
    assert!(judgement.points() == 0 && time < Duration::from_secs(3), "{time:?}");
}

#[test]
fn values_that_were_never_read_are_put_down_to_a_file_though_they_vary() {
    let mut garbage = 1000..;
    let report = judged(&QUICK_SUITE, |_| unread(prints(garbage.next().unwrap()))).report();
    assert!(report.contains(OPENS_A_FILE), "{report}");
}

#[test]
fn a_stall_is_forgiven_a_program_that_maps_and_closes_its_input_unseen() {
    let mut runs = 0;
    let judgement = judged(&QUICK_SUITE, |problem| {
        runs += 1;
        if runs == 9 { Outcome { intake: Intake::Closed, ..hangs() } } else { unread(right(problem)) }
    });
    assert_eq!(judgement.points(), 100);
}

#[test]
fn the_line_that_names_an_error_is_found_between_debugging_and_a_dump() {
    let summary = "SUMMARY: AddressSanitizer: heap-buffer-overflow sol.cpp:12 in main";
    let overflow = "Exception in thread \"main\" java.lang.StackOverflowError";
    let frames = "\tat java.base/java.util.TreeMap.get(TreeMap.java:279)\n\tat Main.go(Main.java:7)";
    let (panic, bounds) = ("thread 'main' panicked at sol.rs:4:9:", "index out of bounds");
    let (thrown, what) =
        ("terminate called after throwing an instance of 'std::bad_alloc'", "  what():  std::bad_alloc");
    let undefined = "sol.cpp:9:3: runtime error: signed integer overflow";
    for (said, shown) in [
        (
            format!("==7==ERROR: AddressSanitizer: heap-buffer-overflow on 0x60\n  #0 main\n{summary}"),
            vec![summary],
        ),
        (format!("{overflow}\n{frames}"), vec![overflow, " at Main.go(Main.java:7)"]),
        (format!("{panic}\n{bounds}"), vec![panic, bounds]),
        (format!("{thrown}\n{what}"), vec![thrown, what]),
        (undefined.into(), vec![undefined]),
        (
            "RangeError: Maximum call stack size exceeded".into(),
            vec!["RangeError: Maximum call stack size exceeded"],
        ),
    ] {
        let errors = format!("{}{said}\n{}", "Error: my own\n".repeat(500), "\tat more\n".repeat(1024));
        let lines: String = shown.iter().map(|line| format!("  │ {line}\n")).collect();
        // An exception in a thread of its own leaves the exit status at 0.
        for outcome in [crashes(&errors), Outcome { errors: errors.clone(), ..prints("") }] {
            let report = on_sample_1(&outcome).report();
            assert!(report.contains(&format!("Its standard error says:\n{lines}The least")), "{report}");
        }
    }
    let one_line = format!("{}{overflow}\n{}", "é ".repeat(5000), "\tat more\n".repeat(9));
    assert!(on_sample_1(&crashes(&one_line)).report().contains(overflow));
}

#[test]
fn a_character_that_cannot_be_seen_is_named() {
    for (output, line, name) in [
        ("\u{feff}29\n", "<U+FEFF>29", "a byte-order mark (U+FEFF)"),
        ("29\u{200b}", "29<U+200B>", "a character of no width (U+200B)"),
        ("29\0", "29<U+0000>", "a zero byte (U+0000)"),
        ("\x1b[1m29", "<U+001B>[1m29", "an escape, as for colours (U+001B)"),
        ("\u{202e}29", "<U+202E>29", "a formatting mark (U+202E)"),
    ] {
        let report = on_sample_1(&prints(output)).report();
        let said = format!("  │ {line}\nThe output has a character that cannot be seen: {name}.\n");
        assert!(report.contains(&said) && !report.contains("Your output"), "{report}");
    }
    for (output, number) in [("\u{feff}30", 30), ("\u{feff}\n29", 29)] {
        let report = on_sample_1(&prints(output)).report();
        assert!(report.contains(&format!("Your output\n{number}\n")) && report.contains("a byte-order mark"));
    }
    assert!(!on_sample_1(&prints("déjà\tvu\r\n29\r\n")).report().contains("cannot be seen"));
}

#[test]
fn a_report_with_the_tools_words_in_it_is_still_read() {
    let mut judgement = on_sample_1(&prints(33));
    let cause = "a.cpp:3:5: error: no input\n    3 | 9 2 1 0";
    let detour = Detour { used: "g++-14 -std=gnu++17".into(), failed: "g++".into(), cause: cause.into() };
    let warnings = vec!["answer.cpp:7:1: warning: your output: 5 [-Wreturn-type]".into()];
    judgement.remarks = Remarks { detours: vec![detour], warnings };
    let report = judgement.report();
    assert!(
        report.contains("since g++ failed:\n  │ a.cpp:3:5") && report.contains("cause:\n  │ answer.cpp:7")
    );
    let reading = crate::read(report.as_bytes()).unwrap();
    assert_eq!(reading.problem.shelters, [8, 15]);
    assert_eq!((reading.printed.as_deref(), reading.expected, reading.notes), (Some("33"), Some(29), vec![]));
}

#[test]
fn a_run_that_cannot_be_made_ends_the_judging_with_its_error() {
    for last_run in [1, 40, 1000] {
        let mut runs = 0;
        let judged = try_judge(&QUICK_SUITE, SETTING, |request| {
            runs += 1;
            if runs < last_run { Ok(start_only(request.problem)) } else { Err(runs) }
        });
        assert_eq!((judged.err(), runs), (Some(last_run), last_run));
    }
}

#[test]
fn windows_codes_get_the_words_that_signals_get() {
    for (status, signal, words) in [
        (0xC000_0005, signal(11, "SIGSEGV"), " (a bad memory access, or recursion too deep)"),
        (0xC000_0094, signal(8, "SIGFPE"), " (a division by zero)"),
        (0xC000_0409, signal(6, "SIGABRT"), " (an uncaught exception, a failed assertion or a damaged heap)"),
    ] {
        assert_eq!(Crash::Status(status).to_string(), format!("exit status 0x{status:X}{words}"));
        assert!(signal.to_string().ends_with(words));
    }
    assert!(Crash::Status(0xC000_00FD).to_string().contains("a full stack"));
    assert_eq!(Crash::Status(255).to_string(), "exit status 255");
    assert_eq!(Crash::Signal { number: 40, name: None }.to_string(), "signal 40");
}

#[test]
fn a_smaller_stack_than_a_contest_s_is_owned_up_to_on_a_crash_that_it_may_explain() {
    let report = |stack, outcome: &Outcome| {
        timed_in(Setting { stack, ..SETTING }, &only("2 1 0 0"), |_| outcome.clone()).0.report()
    };
    let crashed = |crash| ends(Ending::Crashed(crash));
    for (outcome, may_be_the_stack) in [
        (crashed(signal(11, "SIGSEGV")), true),
        (crashed(Crash::Status(0xC000_00FD)), true),
        (crashes("java.lang.StackOverflowError"), true),
        (crashed(signal(8, "SIGFPE")), false),
        (crashes(""), false),
    ] {
        let capped = report(Stack::Capped(64 * MEGABYTE), &outcome);
        assert_eq!(capped.contains("This system holds the stack to 64 MB."), may_be_the_stack);
        assert_eq!(report(Stack::Fixed, &outcome).contains("smaller than in a contest"), may_be_the_stack);
        assert!(!report(Stack::AsInContest, &outcome).contains("contest"));
    }
}
