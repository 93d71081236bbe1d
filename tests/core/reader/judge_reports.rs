//! The reports of our own judge.

use super::forms::reading;
use crate::{
    explorer::{Solved, checking::Outputs},
    read,
    reader::{file_named_by_report, report::with_input},
    tests::inputs::problem,
};

/// As the first release with a judge printed it.
const RELEASED: &str = include_str!("../../fixtures/formats/judge-report-1.txt");
const EXHIBIT: &str = "Input\n5 2 2 2\n2\n3\n";
const IN_A_FILE: &str = "The failing input has 30 shelters, so it is in a file: /tmp/my tests/tycho-7.in\n";

#[test]
fn a_report_is_read_without_notes_and_the_verdict_is_on_the_programs_number() {
    let prompted = format!("$ tycho-judge ./sol 1 2 3 4\n{RELEASED}$ ");
    for text in
        [RELEASED, &RELEASED.replace('\n', "\r\n"), &prompted, &RELEASED[RELEASED.find("Input").unwrap()..]]
    {
        let found = reading(text);
        assert_eq!((&found.problem, &found.notes), (&problem("5 2 2 2 2 3"), &vec![]), "{text}");
        assert_eq!(found.verdict(6).unwrap(), "The pasted output, 7, is 1 too high");
        assert_eq!(found.remark(6).unwrap(), "Agrees with the expected answer");
        assert_eq!(text.lines().nth(found.report.unwrap().line - 1), Some("5 2 2 2"));
    }
}

#[test]
fn the_jurys_answer_is_mentioned_only_if_it_is_not_ours() {
    assert_eq!(
        reading("18 4 5 2 8 15\nYour output: 29\nAnswer: 30").verdict(29).unwrap(),
        "The pasted output, 29, is right. The expected answer, 30, differs from ours"
    );
}

#[test]
fn the_right_value_is_not_right_unless_it_is_in_plain_digits() {
    for written in ["1029.0", "1.029E3", "+1029", "01029", "1,029"] {
        for answer in ["", "\nAnswer\n1029"] {
            let found = reading(&format!("Input\n1029 2 0 0\nYour output\n{written}{answer}"));
            let expected =
                format!("The pasted output, “{written}”, has the right value, but must be plain digits");
            assert_eq!(found.verdict(1029), Some(expected));
        }
    }
}

#[test]
fn the_slips_are_those_that_the_report_names() {
    let hints = |text: &str, printed: &str| {
        let outputs = Outputs { typed: printed.into(), ..Outputs::default() };
        Solved::new(text.as_bytes()).unwrap().finding(&outputs).unwrap().hints
    };
    let (named, unnamed): (Vec<_>, Vec<_>) =
        RELEASED.lines().partition(|line| line.starts_with("Every number"));
    assert_eq!((hints(RELEASED, "7"), named.len()), (vec![named[0].to_owned()], 1));
    assert_eq!(hints(&unnamed.join("\n"), "7"), [""; 0]);
    assert!(!hints(EXHIBIT, "7").is_empty());
}

#[test]
fn an_input_in_a_file_is_asked_for_by_name_and_then_takes_its_place() {
    assert!(RELEASED.contains(EXHIBIT));
    let report = RELEASED.replace(EXHIBIT, IN_A_FILE);
    assert_eq!(
        read(report.as_bytes()).unwrap_err().to_string(),
        "Line 10: This report’s input is in the file “/tmp/my tests/tycho-7.in”. Open that file."
    );
    assert_eq!(with_input(&report, "other.in", "5 2 2 2 2 3"), None);
    let joined = reading(&with_input(&report, "tycho-7.in", "5 2 2 2 2 3\n").unwrap());
    assert_eq!((joined.printed.as_deref(), joined.expected, joined.notes), (Some("7"), Some(6), vec![]));
}

#[test]
fn the_first_file_that_a_report_points_to_is_named() {
    let report = RELEASED.replace(EXHIBIT, IN_A_FILE);
    let on_windows = "  The failing input has 100,000 shelters, so it is in a file: C:\\Temp\\a, b.in\r\n";
    assert_eq!(file_named_by_report(&report), Some("tycho-7.in"));
    assert_eq!(file_named_by_report(&format!("{on_windows}{report}")), Some("a, b.in"));
    let printed_by_the_program = format!("  │ {IN_A_FILE}");
    let cut_short = IN_A_FILE.split('/').next().unwrap();
    for text in [RELEASED, EXHIBIT, "", &printed_by_the_program, cut_short] {
        assert_eq!(file_named_by_report(text), None, "{text}");
    }
}

#[test]
fn a_later_failure_is_read_with_a_note_if_the_first_is_in_a_file() {
    let found =
        reading(&(RELEASED.replace(EXHIBIT, IN_A_FILE) + &RELEASED[RELEASED.find("Input").unwrap()..]));
    assert_eq!((found.problem, found.notes.len()), (problem("5 2 2 2 2 3"), 1));
    assert!(found.notes[0].to_string().contains("tycho-7.in"));
}
