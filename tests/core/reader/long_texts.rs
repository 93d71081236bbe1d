//! An input and its outputs are found however much text stands before and between them.

use crate::{
    least_damage, read,
    reader::{file_named_by_report, report::with_input},
    tests::words::{KINDS, words},
    wording::report::{IN_A_FILE, LONG_INPUT},
};

const SAMPLE_5: &str = "65 20 100 3\n14\n25\n33\n";
const LONG: usize = 100_000;

fn damage_of(text: impl AsRef<[u8]>) -> u64 {
    least_damage(&read(text.as_ref()).unwrap().problem)
}

#[test]
fn an_input_is_read_after_thousands_of_comments() {
    let text = "# a remark on the test, of some length\n".repeat(4000) + SAMPLE_5;
    assert_eq!((damage_of(&text), read(text.as_bytes()).unwrap().notes), (172, vec![]));
}

#[test]
fn an_input_is_read_at_the_foot_of_a_terminals_screen() {
    let screen: String = (0..6000).map(|index| format!("dp[{index}] = {}\n", index * 7)).collect();
    assert_eq!(damage_of(format!("{screen}Input\n{SAMPLE_5}")), 172);
}

#[test]
fn a_long_text_of_words_is_refused_unless_an_input_follows() {
    for kind in KINDS {
        let text = words(kind, LONG);
        assert_eq!(read(&text).unwrap_err().line(), Some(1), "{kind}");
        let input = format!("\nInput\n{SAMPLE_5}");
        let input: Vec<u8> = match kind {
            "utf-16" => input.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            _ => input.into(),
        };
        assert_eq!(damage_of([text, input].concat()), 172, "{kind}");
    }
}

#[test]
fn the_lines_that_are_passed_over_are_counted_however_they_end() {
    for end in ["\n", "\r\n", "\r"] {
        let words = format!("mere words{end}").repeat(10_000);
        let typo = format!("{words}６５ ２０ １ＯＯ ０{end}");
        assert_eq!(read(typo.as_bytes()).unwrap_err().line(), Some(10_001));
        assert_eq!(damage_of(format!("{words}６５ ２０ ０ ０{end}")), 65);
        assert_eq!(damage_of(format!("{words}// input: 65 20 100 3 14 25 33{end}{words}")), 172);
    }
}

#[test]
fn a_fault_far_down_a_text_does_not_spoil_an_input_at_its_start() {
    let prose = String::from_utf8(words("prose", LONG)).unwrap();
    for start in ["anna: 65 20 100 3 14 25 33", "// input: 65 20 100 3 14 25 33"] {
        assert_eq!(damage_of(format!("{start}\n{prose}18 4 S 2\n")), 172, "{start}");
    }
}

#[test]
fn a_report_far_down_a_text_does_not_spoil_an_input_at_its_start() {
    let with_prose = |length| {
        let prose = String::from_utf8(words("prose", length)).unwrap();
        format!("{}{prose}{LONG_INPUT}100,000 lines,{IN_A_FILE} big.in\n", SAMPLE_5.replace(' ', "\n"))
    };
    assert!(read(with_prose(100).as_bytes()).unwrap_err().to_string().contains("big.in"));
    assert_eq!(damage_of(with_prose(LONG)), 172);
}

#[test]
fn a_number_far_after_an_input_casts_no_doubt_on_its_commas() {
    let with_kibibytes = |count| {
        let words = format!("{}\n", "x".repeat(1023)).repeat(count);
        format!("65 20 100 3\n14,25\n33\n{words}40\n")
    };
    assert_eq!(read(with_kibibytes(4095).as_bytes()).unwrap_err().line(), Some(2));
    assert_eq!(damage_of(with_kibibytes(4096)), 172);
}

#[test]
fn a_fault_in_a_long_input_is_named_wherever_it_is() {
    for line in [2, 9000, 60_000] {
        let shelter = |at: usize| if at == line { "1OO\n".into() } else { format!("{at}\n") };
        let text = format!("70000 7 5 59999\n{}", (2..=60_000).map(shelter).collect::<String>());
        let refusal = read(text.as_bytes()).unwrap_err().to_string();
        assert_eq!(refusal, format!("Line {line}: “1OO” is not a number."));
    }
}

#[test]
fn an_output_is_found_after_five_mebibytes_of_words() {
    let words = format!("{}\n", "x".repeat(1023)).repeat(5 << 10);
    let reading = read(format!("{SAMPLE_5}{words}Your output: 173\nAnswer: 172\n").as_bytes()).unwrap();
    assert_eq!((reading.expected, reading.printed.as_deref()), (Some(172), Some("173")));
}

#[test]
fn a_judges_report_is_known_after_a_long_log() {
    let log = String::from_utf8(words("prose", LONG)).unwrap();
    let report = include_str!("../../fixtures/formats/judge-report-1.txt");
    let alone = read(report.as_bytes()).unwrap();
    let after_log = read(format!("{log}{report}").as_bytes()).unwrap();
    assert_eq!(
        (after_log.problem, after_log.printed, after_log.notes),
        (alone.problem, alone.printed, alone.notes)
    );
}

#[test]
fn a_long_archive_is_named_and_a_long_text_names_no_file() {
    let prose = words("prose", LONG);
    let refusal = read(&[b"PK\x03\x04", &prose[..]].concat()).unwrap_err();
    assert!(refusal.to_string().starts_with("This is an archive"));
    let prose = String::from_utf8(prose).unwrap();
    assert_eq!((file_named_by_report(&prose), with_input(&prose, "1.in", SAMPLE_5)), (None, None));
}
