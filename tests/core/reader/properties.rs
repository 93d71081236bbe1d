use proptest::{collection::vec, prelude::*, sample::select};

use super::invariants::check_any_bytes;
use crate::tests::inputs::{check, problems};
use crate::{Problem, read, reader::clean};

/// Pieces that get a random text past the first word.
const PIECES: [&str; 44] = [
    " ",
    " ",
    " ",
    " ",
    "\n",
    "\n",
    "\n",
    "\r",
    "\t",
    "0",
    "1",
    "2",
    "3",
    "7",
    "18",
    "65",
    "100",
    "000",
    "999999999999",
    ",",
    ".",
    "e",
    "E+",
    "-",
    "_",
    "10^",
    ";",
    "#",
    ":",
    "=",
    "|",
    "Input",
    "Output",
    "Your output\n",
    "Eingabe",
    "\"",
    "\\n",
    "```",
    "&nbsp;",
    "\u{a0}",
    "\u{feff}",
    "ä",
    "\0",
    "65 20 100 2\n",
];

/// Numbers of every length.
pub fn any_problems() -> impl Strategy<Value = Problem> {
    (1..=12u32).prop_flat_map(|digits| problems(10u64.pow(digits), 10u64.pow(digits), 1_000_000, 40))
}

#[test]
fn any_bytes_give_an_outcome() {
    check(3000, vec(any::<u8>(), 0..60), |bytes| check_any_bytes(&bytes));
    check(20_000, vec(select(&PIECES), 0..24), |pieces| check_any_bytes(pieces.concat().as_bytes()));
}

#[test]
fn the_fast_path_takes_clean_input_and_notices_any_damage_to_it() {
    let damage = (any::<prop::sample::Index>(), prop_oneof![any::<u8>(), select(b"0123456789 \n\r/:")]);
    check(6000, (any_problems(), select(&["\n", "\r\n", " "]), damage), |(problem, ending, (at, byte))| {
        let mut bytes = problem.to_string().replace('\n', ending).into_bytes();
        assert_eq!(clean::read(&bytes).unwrap().problem, problem);
        *at.get_mut(&mut bytes) = byte;
        if let Some(fast) = clean::read(&bytes) {
            assert_eq!(Ok(fast), read(&[&bytes[..], b"\n#"].concat()));
        }
        check_any_bytes(&bytes);
    });
}

#[test]
fn the_fast_path_within_a_text_changes_nothing() {
    let endings = select(&["\n", "\r\n", "\r", "\n\n", "\t\n  ", " "]);
    let trailers = select(&["", "Output\n7\nthanks", "999999999999\n5", "1", "x"]);
    let damage = (any::<prop::sample::Index>(), select(b"0123456789 \n\r,x"));
    check(6000, (any_problems(), endings, trailers, damage), |(problem, ending, trailer, (at, byte))| {
        let text = problem.to_string();
        let (header, shelters) = text.split_once('\n').unwrap();
        let mut rest = format!("{}{trailer}\n", shelters.replace('\n', ending)).into_bytes();
        *at.get_mut(&mut rest) = byte;
        // A rule under the header takes the shelters off the fast path.
        let [fast, slow] =
            [" ", "-"].map(|rule| read(&[format!("Input\n{header}\n{rule}\n").as_bytes(), &rest].concat()));
        assert_eq!(fast, slow);
    });
}

fn respell(number: u64, way: usize) -> String {
    let digits = number.to_string();
    match way {
        0 => format!("{number}.0"),
        1 => format!("+{number}"),
        2 => crate::wording::numbers::grouped(number).replace(',', "_"),
        3 => format!("{}.{}e{}", &digits[..1], &digits[1..], digits.len() - 1),
        4 => format!("\"{number}\""),
        5 => format!("\u{200b}{number}"),
        _ => digits,
    }
}

fn encode(text: &str, way: usize) -> Vec<u8> {
    let units = || text.encode_utf16();
    match way {
        0 => format!("\u{feff}{text}").into_bytes(),
        1 => [0xfeff].into_iter().chain(units()).flat_map(u16::to_le_bytes).collect(),
        2 => [0xfeff].into_iter().chain(units()).flat_map(u16::to_be_bytes).collect(),
        3 if text.is_ascii() => units().flat_map(u16::to_le_bytes).collect(),
        _ => text.into(),
    }
}

#[test]
fn every_accepted_respelling_gives_the_same_problem() {
    let spaces = select(&[" ", "  ", "\t", ";", ", ", "\u{a0}", "&nbsp;", " | "]);
    let endings = select(&["\n", "\r\n", "\r", "\n\n", " \n", ";;;\n", ",\n", " ", " # note\n"]);
    let wrappers = select(&[
        ("", ""),
        ("```text\n", "\n```"),
        ("Input\nCopy\n", "\nOutput\nCopy\n172\n"),
        ("Syöte 5\n", ""),
        ("b;p;d;n\n[", "]"),
    ]);
    let spelling = (spaces, endings, wrappers, vec(0..10usize, 44), 0..6usize);
    check(4000, (any_problems(), spelling), |(problem, (space, ending, (before, after), ways, encoding))| {
        let header = [problem.base, problem.period, problem.hit_damage, problem.shelters.len() as u64];
        let numbers: Vec<String> = header
            .iter()
            .chain(&problem.shelters)
            .zip(ways)
            .map(|(&number, way)| respell(number, way))
            .collect();
        let text =
            format!("{before}{}{ending}{}{after}", numbers[..4].join(space), numbers[4..].join(ending));
        assert_eq!(read(&encode(&text, encoding)).map(|reading| reading.problem), Ok(problem), "{text:?}");
    });
}
