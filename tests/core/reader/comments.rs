//! A comment may be a heading or give an output, but it never changes the problem.

use proptest::{
    collection::vec,
    prelude::*,
    sample::{Index, select},
};

use super::{
    forms::reading,
    properties::any_problems,
    reports::{LABELS, PREAMBLES},
};
use crate::{
    price_plan, read,
    tests::inputs::{check, sample_1},
};

/// The words that the reader knows, with numbers and the marks that join the two.
const WORDS: &str = "input Input: stdin= syöte: output Output: stdout answer answer: expected= tuloste your my \
    wrong WA correct jury sample got: time: score b d p n Copy old the : = | ( \" > 0 2 8 29 1,000 -5 1E+3";
const HEADERS: [&str; 3] = ["18 4 100 0", "65 20 100 1 33", "9 8 7"];

fn comments() -> impl Strategy<Value = String> {
    let words: Vec<&str> = WORDS.split(' ').chain(HEADERS).collect();
    let ending = select([&HEADERS[..], &["", "", "", "29"]].concat());
    (select(&["# ", "## ", "#\t", "//", "// ", "#--", "#TODO "]), vec(select(words), 1..5), ending)
        .prop_map(|(mark, words, ending)| format!("{mark}{} {ending}", words.join(" ")))
}

#[test]
fn comments_on_any_lines_leave_the_problem_the_same() {
    let preambles = prop_oneof![Just(""), select(&PREAMBLES)];
    let layouts = select(&[(" ", "\n"), ("\t", "\t"), (" ", " "), (", ", "\n")]);
    let insertions = vec((any::<Index>(), comments(), any::<bool>()), 1..4);
    let cases = (any_problems(), preambles, select(&LABELS), layouts, insertions);
    check(6000, cases, |(problem, preamble, (input, output), (space, ending), insertions)| {
        let numbers = problem.to_string().trim_end().replace(' ', space).replace('\n', ending);
        // Under a preamble, an input is only recognised if it keeps the contest's p < b.
        let preamble = if problem.period < problem.base && space != ", " { preamble } else { "" };
        let plain = format!("{preamble}{input}{numbers}\n{output}{}", problem.base + 1);
        let Ok(expected) = read(plain.as_bytes()) else {
            return assert!(problem.period >= problem.base || !preamble.is_empty(), "{plain}");
        };
        let mut lines: Vec<String> = plain.lines().map(String::from).collect();
        for (place, comment, has_own_line) in insertions {
            if has_own_line {
                lines.insert(place.index(lines.len() + 1), comment);
            } else {
                *place.get_mut(&mut lines) += &format!(" {}", comment.replace('\t', " "));
            }
        }
        let text = lines.join("\n");
        assert_eq!(reading(&text).problem, expected.problem, "{text}");
    });
}

#[test]
fn a_comment_about_the_input_needs_no_note() {
    for text in [
        "# old input: 18 4 100 0\n18 4 5 2\n8\n15",
        "#input: 18 4 100 0\n18 4 5 2\n#Answer changes here\n8\n15",
        "18 4 5 2\n8\n15\n// old input: 18 4 100 0\n// its answer: 418",
        "18 4 5 2\n8\n15\n# the input ends here",
        "18 4 5 2\n8\n15\n# answers: 1 2 3\n# answer: 1 2 3",
        "#------\n18 4 5 2 #b p d n\n8 #first\n#TODO\n15#Last!",
        "# input | output\n18\t4\t5\t2\t8\t15",
    ] {
        assert_eq!(reading(text), reading("18 4 5 2 8 15"), "{text}");
    }
}

#[test]
fn a_commented_heading_makes_no_input_of_the_shelters_under_it() {
    let text = "Eingabe: 18 4 5 8\n# input\n1\n2\n3\n4\n5\n6\n7\n8";
    assert_eq!(reading(text).problem.shelters, [1, 2, 3, 4, 5, 6, 7, 8]);
}

#[test]
fn a_comment_may_be_a_heading_or_give_the_answer() {
    for text in [
        "18 4 5 2\n8\n15\n# answer: 29",
        "18 4 5 2\n8\n15\n# end of input\n29",
        "18 4 5 2\n8\n15\n# this input is sample 1\n// expected = 29",
        "3.in\n## Input\n18\n4\n5\n2\n8\n15\n## Output\n29\n## Input\n65 20 100 0\n## Answer\n365",
    ] {
        assert_eq!((reading(text).problem, reading(text).expected), (sample_1(), Some(29)), "{text}");
    }
}

#[test]
fn a_comment_is_the_input_only_where_there_is_no_other() {
    let alone = reading("// input: 18 4 5 2 8 15\n// output: 29");
    assert_eq!((alone.problem, alone.expected), (sample_1(), Some(29)));
    assert_eq!(reading("Please try it.\n// input: 18 4 5 2 8 15\nOutput: 29").expected, Some(29));
    for (uncommented, cause) in [
        ("18 4 5 2\n8\n1S", "“1S”"),
        ("18 4 5 2\n8", "ends early"),
        ("8\n15", "d is missing"),
        ("please could you try this one for me 18 4 5 2 8 15", "No numbers"),
        ("the output is wrong when I try it on 18 4 5 2 8 15", "No numbers"),
        ("the output is wrong: 18 4 5 2 8", "ends early"),
        ("b is 18\np is 4\nd is 5\nn is 0", "No numbers"),
    ] {
        let refusal = read(format!("# input: 18 4 100 0\n{uncommented}").as_bytes()).unwrap_err();
        assert!(refusal.cause.contains(cause), "{refusal}");
    }
}

#[test]
fn a_hash_that_starts_no_comment_is_refused_in_an_input_and_in_a_plan() {
    let errors =
        ["#N/A", "#REF!", "#DIV/0!", "#NAME?", "#NV", "#¡VALOR!", "#Н/Д"].map(|it| (it, "not a number"));
    for (word, cause) in errors.into_iter().chain([("#8", "put a space after the #")]) {
        let input = read(format!("18 4 5 2\n{word}\n8\n15").as_bytes()).unwrap_err();
        let plans = [format!("{word} 1"), format!("15 1 {word}")];
        let [at_start, at_end] = plans.map(|plan| price_plan(&sample_1(), plan.as_bytes()).unwrap_err());
        for refusal in [input, at_start, at_end] {
            assert!(refusal.cause.contains(word) && refusal.cause.contains(cause), "{refusal}");
        }
    }
}

#[test]
fn a_command_after_a_roots_prompt_is_no_comment() {
    let found = reading("root@lab:~# echo '18 4 5 2 8 15' | ./a.out # input: 18 4 100 0\n29");
    assert_eq!((found.problem, found.expected), (sample_1(), Some(29)));
}
