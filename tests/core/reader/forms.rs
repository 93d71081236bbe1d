//! Relatives of the files in `tests/fixtures/pastes`, which `tests/cli.rs` runs.

use crate::tests::inputs::problem;
use crate::{MAX_TEXT_BYTES, Reading, read, reader::number::Numeral};

const SAMPLE_5: &str = "65 20 100 3 14 25 33";

pub fn reading(text: &str) -> Reading {
    read(text.as_bytes()).unwrap_or_else(|refusal| panic!("{text:?}: {refusal}"))
}

#[test]
fn plain_respellings_need_no_note() {
    let texts = [
        "65,20,100,3\n14,25,33",
        "６５\u{3000}２０ １００ ３\n１４，２５，３３",
        "\"65\",\"20\",\"100\",\"3\"\r\n\"14\",,,\r\n\"25\",,,\r\n\"33\",,,\r\n",
        "['65', '20', '100', '3']\n{14, 25, 33}",
        "> 65 20 100 3\n> 14\n> 25\n> 33",
        "`65 20 100 3 14 25 33`",
        "65 20 100 3 # b p d n\n# shelters\n14 // first\n25\n33",
        "Input: 65 20 100 3\n14\n25\n33",
        "<pre>65 20 100 3<br>14<br>25<br>33</pre>",
        "+65 20. 1e2 3\n0014\n2.5e1\n3.300000000000000000e+01\x1a",
        "\u{2066}65\u{2069} \u{202a}20\u{202c} \u{61c}100 3\n14、25،33",
        r"'65 20 100 3\r\n14\t25\n33\n'",
        "65 20 10^2 3\n1\u{200b}4\u{2028}25\n33\0",
    ];
    for text in texts {
        assert_eq!(reading(text), reading(SAMPLE_5), "{text:?}");
    }
}

#[test]
fn an_expected_answer_is_found_wherever_it_comes() {
    let texts = [
        "65 20 100 3\n14\n25\n33\nOutput: 172",
        "## Input\n```\n65 20 100 3\n14\n25\n33\n```\n## Expected output\n```\n172\n```",
        "| Input | Output |\n|---|---|\n| 65 20 100 3<br>14<br>25<br>33 | 172 |",
        "Sample Input 5 Sample Output 5\n65 20 100 3 172\n14\n25\n33",
        "65 20 100 3\t172\n14\n25\n33",
        "Syöte\n65 20 100 3 14 25 33\nTuloste\n172",
        "65 20 100 3 14 25 33\nYour output\n999\nCorrect answer\n172",
        "65 20 100 3 14 25 33\nParticipant's output\n999\nJury's answer\n172",
        "65 20 100 3 14 25 33\nOutput\n999\nAnswer\n172",
        "65 20 100 3 14 25 33\nExpected: 172\nOutput: 999",
        "65 20 100 3 14 25 33\nUser output\n999\nCorrect output\n172",
        "Wrong answer on test 5\n65 20 100 3 14 25 33\nanswer = 172",
    ];
    for text in texts {
        assert_eq!(
            (reading(text).problem, reading(text).expected),
            (problem(SAMPLE_5), Some(172)),
            "{text:?}"
        );
    }
    assert_eq!(reading("Input\tOutput\n18 4 5 2\t7\n8\n15").expected, Some(7));
    assert_eq!(
        reading("1000000000000 1 1000000 0\nOutput\n1000000999999000001").expected,
        Some(1_000_000_999_999_000_001)
    );
    assert_eq!(reading("18 4 5 1\t8").expected, None);
    assert_eq!(reading("18 4 5 2 8 18\nOutput\n33").expected, Some(33));
    assert_eq!(reading("18 4 5 1 8\nParticipant’s output\n33").expected, None);
    assert_eq!(reading("18 4 5 1 8\nOutput\n1,234").expected, Some(1234));
}

#[test]
fn assumptions_are_noted_at_their_line() {
    let cases = [
        ("65\n20\n100\n3\n14\n25\n33", 1, "not on one line"),
        ("Exported 2026-12-20\n65 20 100 3 14 25 33", 1, "skipped as text"),
        ("65 20 100 3\t172\n14\n25\n33", 1, "expected answer"),
        ("65 20 100 3 14 25 33\n40 50 60", 2, "“40” and 2 more numbers were ignored"),
        ("65 20 100 3 14 25 33\nthanks!", 2, "skipped as text"),
        ("65 20 100 3 14 25 33\nOutput\n999\nAnswer\n172", 3, "“999” was taken as a program’s output"),
        ("65 20 1E+2 3 14 25 33", 1, "spreadsheet"),
        ("65 20 100 3\n14,25\n33", 2, "split at the commas"),
        ("65 20 100 3 14 25 33\nInput\n1 1 1 0", 2, "Only the first"),
    ];
    for (text, line, gist) in cases {
        let Reading { problem: found, notes, .. } = reading(text);
        assert_eq!((found, notes.len()), (problem(SAMPLE_5), 1), "{text:?}");
        assert!(
            notes[0].line() == Some(line) && notes[0].to_string().contains(gist),
            "{text:?}: {}",
            notes[0]
        );
        assert!(!notes[0].breaks_rules());
    }
}

#[test]
fn broken_contest_rules_are_named() {
    let many =
        format!("200000 5 1 100001\n{}", (1..=100_001).map(|at| format!("{at}\n")).collect::<String>());
    let cases = [
        ("65 20 100 3 25 14 33", "increasing"),
        ("65 20 100 3 14 14 33", "distinct"),
        ("65 20 100 1 65", "strictly between"),
        ("65 65 100 0", "p < b"),
        (&many, "n ≤ 100,000"),
    ];
    for (text, rule) in cases {
        let notes = reading(text).notes;
        assert!(
            notes.len() == 1 && notes[0].breaks_rules() && notes[0].to_string().contains(rule),
            "{notes:?}"
        );
    }
}

#[test]
fn doubtful_or_broken_text_is_refused_at_its_line() {
    let cases = [
        ("1 000 000 20 100 0", 1, "thousands"),
        ("1\u{202f}000 20 100 0", 1, "thousands"),
        ("1.000 20 100 0", 1, "thousands"),
        ("1.000.000 20 100 0", 1, "thousands"),
        ("1000000 20 100 2\n12,345\n67,890", 2, "thousands"),
        ("1000000 20 100 2\n12 345\n67 890", 2, "thousands"),
        ("1000000 20 100 2\n1,000", 2, "thousands"),
        ("65 20 100 2\n14\n25,5", 3, "decimal comma"),
        ("65,0;20,0;100,0;0", 1, "decimal comma"),
        ("l8 4 5 2\n8\n15\n16\n17", 1, "“l8” is not a number"),
        ("b=65 p=20 d=100 n=0\n9 8 7 0", 1, "“b=65” is not a number"),
        ("65 20 100 2\n14\nabc\n25", 3, "“abc” is not a number"),
        ("65 20 100 2\n14\nOutput\n25", 2, "2 shelters announced on line 1, 1 found"),
        ("65 20 100 3 14 25 330", 1, "beyond the base"),
        ("65 20 100 1\r\r−14", 3, "negative"),
        ("65 20 100 1\n1e-1", 2, "not a whole number"),
        ("0 20 100 0", 1, "b must be at least 1"),
        ("1000000000001 20 100 0", 1, "b is at most 10^12"),
        ("65 1e2147483647 100 0", 1, "p is at most 10^12"),
        ("65 20 1000001 0", 1, "d is at most 10^6"),
        ("65 20 100 2000001", 1, "n is at most 2,000,000"),
        ("#N/A,20,100,0\n9 8 7 0", 1, "“#N/A” is not a number"),
        ("####\t20\t100\t0", 1, "“####” is not a number"),
        ("65 20 100 1\n#REF!\n14", 2, "“#REF!” is not a number"),
        ("20 100 3\n14\n25\n33", 3, "Is one of b p d n missing from line 1?"),
        ("65 20 100\n14\n25\n33", 4, "Is one of b p d n missing from line 1?"),
        ("b d p n\n18 5 4 0", 1, "another order"),
        ("hello", 1, "No numbers"),
    ];
    for (text, line, gist) in cases {
        let refusal = read(text.as_bytes()).expect_err(text);
        assert!(refusal.line() == Some(line) && refusal.cause.contains(gist), "{text:?}: {refusal}");
    }
}

#[test]
fn offending_text_is_cut_short_and_disarmed() {
    let refusal = read(format!("65 20 \x1b\u{202e}{} 0", "x".repeat(9999)).as_bytes()).unwrap_err();
    assert_eq!(refusal.cause, format!("“\u{fffd}\u{fffd}{}…” is not a number.", "x".repeat(30)));
}

#[test]
fn a_field_for_one_number_drops_what_the_reader_drops() {
    for text in ["\u{202d}1,234\u{202c}", "\u{feff} 12\u{200b}34\u{200e}", "１\u{202f}２３４"] {
        assert_eq!(Numeral::parse_alone(text).unwrap().magnitude, 1234, "{text:?}");
    }
    assert!(Numeral::parse_alone("\u{202e}1234").is_err());
}

#[test]
fn utf16_cut_in_the_middle_of_a_digit_is_refused() {
    let bytes: Vec<u8> = "65 20 100 1\n14".encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(read(&bytes).unwrap().problem.shelters, [14]);
    assert!(read(&bytes[..bytes.len() - 1]).is_err());
}

#[test]
fn the_size_limit_is_exact() {
    let mut bytes = SAMPLE_5.as_bytes().to_vec();
    bytes.resize(MAX_TEXT_BYTES, b' ');
    assert!(read(&bytes).is_ok());
    bytes.push(b' ');
    assert!(read(&bytes).unwrap_err().cause.contains("64 MiB"));
}

#[test]
fn an_empty_field_is_asked_for_its_number() {
    for blank in ["", "  ", "\u{a0}\u{200b}\n"] {
        let refusal = Numeral::parse_within(blank, 1_000_000, "d").unwrap_err();
        assert_eq!(refusal.to_string(), "Type a number from 0 to 1,000,000.");
        assert_eq!(Numeral::parse_alone(blank).err().unwrap().to_string(), "There is no number.");
    }
}
