//! The one verdict, whichever way its numbers came.

use crate::explorer::{
    Solved,
    checking::{OutputFile, Outputs},
};

const SAMPLE_1: &str = "18 4 5 2 8 15\n";

fn file(name: &str, text: &str) -> OutputFile {
    OutputFile { name: name.into(), text: text.into() }
}

fn verdict(trailer: &str, outputs: &Outputs) -> Option<String> {
    let verdict = Solved::new(format!("{SAMPLE_1}{trailer}").as_bytes()).unwrap().finding(outputs)?;
    Some(format!("{}: {}", verdict.tone, verdict.sentence))
}

#[test]
fn a_typed_number_stands_before_a_file_and_that_before_the_text() {
    let mut outputs = Outputs { typed: "29".into(), own: Some(file("a.out", "30")), ..Outputs::default() };
    let said = |outputs: &Outputs| verdict("Your output: 31", outputs);
    assert_eq!(said(&outputs).unwrap(), "good: Your output, 29, is right");
    outputs.typed = " ".into();
    assert_eq!(said(&outputs).unwrap(), "error: “a.out”, 30, is 1 too high");
    outputs.own = None;
    assert_eq!(said(&outputs).unwrap(), "error: The pasted output, 31, is 2 too high");
}

#[test]
fn the_jurys_answer_is_judged_alone_and_otherwise_mentioned_only_if_it_differs() {
    for (typed, jurys, expected) in [
        ("", "29", "good: Agrees with the expected answer in “a.ans”"),
        ("", "2800", "error: Differs from the expected answer in “a.ans”, 2,800"),
        ("", "x", "error: “a.ans” holds no answer: “x” is not a number."),
        ("29", "29", "good: Your output, 29, is right"),
        (
            "29",
            "28",
            "note: Your output, 29, is right. The expected answer in “a.ans”, 28, differs from ours",
        ),
    ] {
        let outputs =
            Outputs { typed: typed.into(), jurys: Some(file("a.ans", jurys)), ..Outputs::default() };
        assert_eq!(verdict("Answer: 1", &outputs).unwrap(), expected);
    }
}

#[test]
fn the_right_value_must_be_plain_digits_whichever_way_it_came() {
    for written in ["29.0", "2.9E1", "+29", "029"] {
        let typed = Outputs { typed: written.into(), ..Outputs::default() };
        let filed = Outputs { own: Some(file("a.out", written)), ..Outputs::default() };
        for (subject, said) in [
            ("Your output", verdict("", &typed)),
            ("“a.out”", verdict("", &filed)),
            (
                "The pasted output",
                verdict(&format!("Your output\n{written}\nAnswer\n29"), &Outputs::default()),
            ),
        ] {
            let fault = "has the right value, but must be plain digits";
            assert_eq!(said.unwrap(), format!("error: {subject}, “{written}”, {fault}"));
        }
    }
    // Copying adds these, where the program did not.
    let copied = Outputs { typed: "\u{200e}29\u{a0}".into(), ..Outputs::default() };
    assert_eq!(verdict("", &copied).unwrap(), "good: Your output, 29, is right");
}

#[test]
fn the_page_and_the_command_say_the_same_of_a_text() {
    for trailer in ["", "Output: 29", "Output: 33", "Answer: 28", "Your output: 29\nAnswer: 28", "Got: 29.0"]
    {
        let reading = crate::read(format!("{SAMPLE_1}{trailer}").as_bytes()).unwrap();
        let said = verdict(trailer, &Outputs::default());
        assert_eq!(said.map(|said| said.split_once(": ").unwrap().1.to_owned()), reading.verdict(29));
    }
}
