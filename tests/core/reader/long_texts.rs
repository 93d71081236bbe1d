//! Only the opening of a long text is searched for an input, and only so much after the input for outputs.

use crate::{
    read,
    reader::{file_named_by_report, report::with_input},
    tests::words::{KINDS, words},
};

const REACH: usize = 64 << 10;
const SAMPLE: &str = "Input\n18 4 5 2\n8\n15\n";

/// An input whose text is longer than the reach, with each shelter spelt by `spell`.
fn long_input(count: u64, spell: impl Fn(u64) -> String) -> (String, Vec<u64>) {
    let shelters: Vec<u64> = (1..=count).map(|index| index * 1_000_000_100).collect();
    let text = shelters.iter().map(|&shelter| spell(shelter)).collect::<String>();
    (format!("1000000000000 7 5 {count} {text}"), shelters)
}

#[test]
fn a_long_text_of_words_is_refused_by_its_opening_whatever_follows() {
    for kind in KINDS {
        let text = words(kind, REACH + 1000);
        let refusal = read(&text).unwrap_err().to_string();
        assert!(refusal.starts_with("Line 1: No input was found in the first 64 KiB. "), "{kind}: {refusal}");
        let with_input = [&text[..], b"\n", SAMPLE.as_bytes()].concat();
        assert_eq!(read(&with_input).unwrap_err().to_string(), refusal);
    }
}

#[test]
fn an_input_that_begins_within_reach_is_read_whatever_its_length() {
    for kind in ["prose", "log", "one-line", "cyrillic", "latin-1"] {
        let shelters: Vec<String> = (1..=30_000).map(|shelter| shelter.to_string()).collect();
        let input = format!("\nInput\n50000 7 5 30000\n{}\nOutput\n77777\n", shelters.join("\n"));
        let reading = read(&[&words(kind, REACH - 100)[..], input.as_bytes()].concat()).unwrap();
        assert_eq!((reading.problem.shelters.len(), reading.expected), (30_000, Some(77_777)), "{kind}");
    }
}

#[test]
fn the_end_of_the_opening_may_fall_anywhere_in_a_number_or_a_character() {
    let spellings: [fn(u64) -> String; 5] = [
        |it| format!("{}.{}e2\r\n", it / 100, it % 100),
        |it| format!("{it}&#160;"),
        |it| format!("{it}\\n"),
        |it| format!("{it}、"),
        |it| format!("{it} # tämä\n"),
    ];
    for spell in spellings {
        let (input, shelters) = long_input(900, spell);
        for shift in 0..24 {
            let text = format!("{}\n{input}", "-".repeat(REACH - 2000 + shift));
            assert_eq!(read(text.as_bytes()).map(|it| it.problem.shelters).as_ref(), Ok(&shelters));
        }
    }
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
fn what_is_out_of_reach_after_the_input_is_said_to_be_unread() {
    let with_kibibytes = |count: usize| {
        let words = format!("{}\n", "x".repeat(1023)).repeat(count);
        let reading = read(format!("{SAMPLE}{words}Answer: 29\n").as_bytes()).unwrap();
        (reading.expected, reading.notes.last().unwrap().to_string())
    };
    assert_eq!(with_kibibytes(4095).0, Some(29));
    let unread = "Line 4101: The text was not read from here on, which is 4 MiB after the input.";
    assert_eq!(with_kibibytes(4096), (None, unread.into()));
}

#[test]
fn a_long_archive_is_named_and_a_long_text_names_no_file() {
    let prose = words("prose", 2 * REACH);
    let refusal = read(&[b"PK\x03\x04", &prose[..]].concat()).unwrap_err();
    assert!(refusal.to_string().starts_with("This is an archive"));
    let prose = String::from_utf8(prose).unwrap();
    assert_eq!((file_named_by_report(&prose), with_input(&prose, "1.in", SAMPLE)), (None, None));
}
