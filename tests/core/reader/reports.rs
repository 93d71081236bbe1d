//! Relatives of the files in `tests/fixtures/reports`, which `tests/cli.rs` runs.

use super::forms::reading;
use crate::read;
use crate::tests::inputs::sample_1;

const SAMPLE_1: &str = "18 4 5 2\n8\n15\n";

/// None is an input, and each has numbers that could be taken for the start of one.
pub const PREAMBLES: [&str; 13] = [
    "Three hits cost d+d+d=3d.\n",
    "Test 7\nGroup: 1, 2, 3, 4, 5, 6, 7\nVerdict: ACCEPTED\n",
    "Group: 2, 3, 4\nPoints\n0\nof all\n",
    "anna@lab:~/tycho$ ./gen 100 7 1 20 5\n",
    "C:\\tycho> gen.exe 7 1 20\n",
    "python3 gen.py 7 1 20\n",
    "3.in\n",
    "2026-12-20 14:00:08\n1 second\n256 megabytes\n",
    "| 1 | 18 | $p \\le 10^6$ |\n| 3 | 7 | b ≤ 1000 |\n",
    "1 18 1000000 100000\n2 15 100 10\n7 10\n\n",
    "1\n18\np≤10^6\n2\n15\nb≤1000, p≤100, n≤10\n3\n7\nn < b\n",
    "Input file: 3.in\nTime limit\n1 second\n",
    "Input\nThe first line has four numbers, and the start is at\n0\nwith n ≥ 0.\n",
];

/// What stands over an input, and over its output.
pub const LABELS: [(&str, &str); 8] = [
    ("", ""),
    ("Input\n", "Output\n"),
    ("Sample Input 1Copy\n```\n", "```\nSample Output 1Copy\n"),
    ("inputCopy\n", "outputCopy\n"),
    ("Input: ", "Output: "),
    ("Входные данные\n", "Выходные данные\n"),
    ("入力例 1\n", "出力例 1\n"),
    ("Entrée : ", "Sortie : "),
];

#[test]
fn an_input_and_its_answer_are_found_under_any_preamble_and_label() {
    for preamble in PREAMBLES {
        for (input, output) in LABELS {
            let text = format!("{preamble}{input}{SAMPLE_1}{output}29\n{input}65 20 100 1\n33\n{output}265");
            let found = reading(&text);
            assert_eq!(
                (found.problem, found.expected, found.printed),
                (sample_1(), Some(29), None),
                "{text}"
            );
            let notes = format!("{:?}", found.notes);
            assert!(notes.contains("skipped as text") && notes.contains("Another input"), "{text}\n{notes}");
        }
    }
}

#[test]
fn a_typo_never_leads_on_to_the_next_input() {
    let mistyped = [
        "l8 4 5 2\n8\n15",
        "x 4 5 2\n8\n15",
        "l8 4 S 2\n8\n15",
        "18 4 five 2\n8\n15",
        "18 0 5 2\n8\n15",
        "18 45 2\n8\n15",
        "1 8 4 5 2\n8\n15",
        "18 4 5 2\n8\n1S",
        "18 4 5 2\n8\n150",
        "18 4 5 2\n-8\n15",
        "18 4 5 3\n8\n15",
        "18 4 5 2 8 l5",
        "18 4 100 O",
        "18 4 100",
        "b=18 p=4 d=5 n=2\n8\n15",
    ];
    for preamble in ["", "$ ./gen 7 1 20\n"] {
        for first in mistyped {
            for (input, output) in LABELS {
                // Unknown words on the line itself weigh less than a known label, as a later test shows.
                for next in [input, if input.ends_with(" : ") { input } else { "Input\n" }] {
                    let text = format!("{preamble}{input}{first}\n{output}418\n{next}65 20 100 1\n33\n");
                    let outcome = read(text.as_bytes());
                    assert!(outcome.is_err(), "{text}\n{outcome:?}");
                }
            }
        }
    }
    for first in ["18\n4\n5\n2\n8\n1S", "18 four five 4\n9 8 7 0", "1841000", "abc\n8\n15"] {
        let text = format!("Group: 2, 3\nInput\n{first}\nOutput\n29\nInput\n65 20 100 0");
        assert!(read(text.as_bytes()).is_err(), "{text}");
    }
    let refusal = read(b"Group: 2, 3\nInput\n18 4 5 2\n8\n1S\nInput\n65 20 100 0").unwrap_err();
    assert_eq!(refusal.to_string(), "Line 5: “1S” is not a number.");
}

#[test]
fn first_numbers_that_make_an_input_are_the_input() {
    for text in ["18 4 5 2 8 15\nInput\n65 20 100 0", "C:\\n1\\t2\n18\n4\n5\n2 8 15\n65 20 100 0"] {
        assert_eq!(reading(text).problem, sample_1());
    }
}

#[test]
fn a_line_that_could_be_one_number_is_refused_only_if_bare_numbers_follow() {
    assert_eq!(reading("999 20 100 2\n14 250\nsee also this one: 9 3 2 0").problem.shelters, [14, 250]);
    assert!(read(b"999 20 100 2\n14 250\n900 234 567 891").is_err());
}

#[test]
fn numbers_after_unknown_words_give_way_to_an_input_on_its_own_lines() {
    for text in ["Limits: 1000 100 10 0\nInput\n18 4 5 2 8 15", "Generator: 7 1 20\n18 4 5 2 8 15"] {
        assert_eq!(reading(text).problem, sample_1());
    }
}

#[test]
fn an_input_is_found_in_a_line_of_code() {
    let texts = [
        r#"assert solve("18 4 5 2\n8\n15\n") == 29"#,
        r#"{"in": "18 4 5 2\n8\n15\n", "out": "29"}"#,
        "$ echo '18 4 5 2 8 15' | ./a.out\n29",
    ];
    for text in texts {
        assert_eq!((reading(text).problem, reading(text).expected), (sample_1(), Some(29)), "{text}");
    }
}

#[test]
fn an_input_is_found_after_the_time_and_the_speaker_of_a_chat() {
    let lead_ins = [
        "anna: ",
        "[12:30] anna: ",
        "[20/12/2026, 12:30:01] Anna: ",
        "20/12/2026, 12:30 - Anna K: ",
        "12:30 <anna> ",
        "[12:30:01] <anna> ",
        "Anna, [20.12.2026 12:30]\n",
    ];
    for lead_in in lead_ins {
        for input in [SAMPLE_1, "18 4 5 2 8 15"] {
            assert_eq!(reading(&format!("{lead_in}{input}")).problem, sample_1(), "{lead_in}");
        }
        let mistyped = format!("{lead_in}18 4 5 2\n8\n1S\n{lead_in}65 20 100 0");
        assert!(read(mistyped.as_bytes()).unwrap_err().to_string().contains("1S"), "{lead_in}");
    }
}

#[test]
fn outputs_are_told_apart() {
    let (agrees, too_high) = ("Agrees with the expected answer", "The pasted output, 33, is 4 too high");
    let cases = [
        ("", None, None, None),
        ("17", None, None, None),
        ("Time: 1500\nScore\n100", None, None, None),
        ("65 20 100 1\n33\nAusgabe\n265", None, None, None),
        ("29\n33", Some(29), None, Some(agrees)),
        ("Ausgabe = 33", Some(33), None, Some(too_high)),
        ("Output\n33", Some(33), None, Some(too_high)),
        ("Output\n33\nVerdict: WA", Some(33), Some("33"), Some(too_high)),
        ("Output\n33\nAnswer\n29", Some(29), Some("33"), Some(agrees)),
        ("Expected: 29\nGot: 33", Some(29), Some("33"), Some(agrees)),
        ("Wrong answer, expected: 29", Some(29), None, Some(agrees)),
        ("wrong answer - expected: '29', found: '33'", None, None, None),
        ("Your output\n33\nAntwort\n29", Some(29), Some("33"), Some(agrees)),
        ("Your output\n20 3 4 5\n33\nAnswer\n29", Some(29), None, Some(agrees)),
        ("Answer\n1234", Some(1234), None, Some("Differs from the expected answer, 1,234")),
        ("Sample Output 1\n33\nWrong answer", Some(33), None, Some("Differs from the expected answer, 33")),
        ("Your output\n33", None, Some("33"), Some(too_high)),
        ("Your output: 29", None, Some("29"), Some("The pasted output, 29, is right")),
        ("Output\n-29", None, Some("-29"), Some("The pasted output, −29, is 58 too low")),
        ("Your output: 2,244", None, Some("2,244"), Some("The pasted output, 2,244, is 2,215 too high")),
        ("Got: 5,100,200,300.\nAnswer\n29", Some(29), Some("5,100,200,300"), Some(agrees)),
        ("My output\n−1,000", None, Some("−1,000"), Some("The pasted output, −1,000, is 1,029 too low")),
        ("Ausgabe: 1,029", Some(1029), None, Some("The pasted output, 1,029, is 1,000 too high")),
        ("Your output: 22,44", None, None, None),
        ("2,244", None, None, None),
        ("Input size: 14 bytes\nTime: 0.1\nAnswer: 29", Some(29), None, Some(agrees)),
        ("End of input\n\nAnswer\n29\nInput\n65 20 100 0", Some(29), None, Some(agrees)),
        ("Input file: 4.in\n65 20 100 0\nAnswer: 365", None, None, None),
        ("Input\n(too long to show)\nAnswer\n365", None, None, None),
        ("My output\n1e+3", None, Some("1e+3"), Some("The pasted output, 1,000, is 971 too high")),
        ("My output\n-1e99", None, Some("-1e99"), Some("The pasted output is far too low")),
    ];
    for (trailer, expected, printed, remark) in cases {
        let found = reading(&format!("{SAMPLE_1}{trailer}"));
        assert_eq!((found.expected, found.printed.as_deref()), (expected, printed), "{trailer}");
        assert_eq!(found.remark(29).as_deref(), remark, "{trailer}");
        assert_eq!(found.agrees_with(29), expected == Some(29) || printed == Some("29"), "{trailer}");
    }
    assert_eq!(reading(&format!("WRONG ANSWER\ninput\n{SAMPLE_1}output\n33")).printed.unwrap(), "33");
    let table = reading(&format!("Sample Input\tSample Output\n{SAMPLE_1}33"));
    assert_eq!(table.remark(29).unwrap(), "Differs from the expected answer, 33");
}

#[test]
fn a_report_reads_whole_or_in_part() {
    let report = "Group  Points  Tests  Verdict\n1  18  40  passed\n2  0  18  wrong answer\n\n\
        Your output is wrong on this input, shrunk from 100,000 shelters in 420 runs.\n\
        Input\n18 4 5 2\n8\n15\nYour output\n-33\nAnswer\n29\n\n\
        62 too low: no route can do that.\nTo see this input's route, wait 1 s at 15.\nSeed: 77";
    let lines: Vec<&str> = report.lines().collect();
    for ending in ["\n", "\r\n    "] {
        for (from, until) in (0..=6).flat_map(|from| (9..=17).map(move |until| (from, until))) {
            let text = lines[from..until].join(ending);
            let found = reading(&text);
            assert_eq!(found.problem, sample_1(), "{text}");
            assert_eq!(found.printed.as_deref(), (until > 10).then_some("-33"), "{text}");
            assert_eq!(found.expected, (until > 12).then_some(29), "{text}");
            let notes = format!("{:?}", found.notes);
            assert!(!notes.contains("ignored") && !notes.contains("Another"), "{text}\n{notes}");
        }
    }
}
