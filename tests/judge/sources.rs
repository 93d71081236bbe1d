//! A source file is built and run as a contest would.

use std::fs;

use crate::desk::{AMPLE_TIME, Desk, Outcome, assert_says};

/// Each prints 2 from 100,000 calls deep, and only if `ONLINE_JUDGE` is defined.
const DEEP_PROGRAMS: [(&str, &str, &str); 5] = [
    ("A - Tycho.cpp", include_str!("../fixtures/programs/deep.cpp"), "-O2 -DONLINE_JUDGE -std=gnu++20"),
    ("-it's.c", include_str!("../fixtures/programs/deep.c"), r"'./-it'\''s.c' -lm && ./solution"),
    ("A - Tycho.v2.rs", include_str!("../fixtures/programs/deep.rs"), "rustc -O"),
    ("my work/A - Tycho.java", include_str!("../fixtures/programs/Deep.java"), " boi.day1.Deep\n"),
    ("A - Tycho.py", include_str!("../fixtures/programs/deep.py"), "Ran: pypy3 'A - Tycho.py'"),
];

fn judge_source(name: &str, text: &str) -> Outcome {
    let desk = Desk::new();
    desk.write(name, text);
    desk.judge_once(&["--", name])
}

#[test]
fn each_language_gets_a_contest_s_flags_and_stack_and_leaves_no_file() {
    for (name, text, recipe) in DEEP_PROGRAMS {
        let desk = Desk::new();
        desk.write(name, text);
        let files = || {
            [".", "tmp", "my work"].map(|folder| fs::read_dir(desk.path(folder)).map_or(0, Iterator::count))
        };
        let before = files();
        assert_says(&desk.judge_once(&["--", name]), 0, recipe);
        assert_eq!(files(), before, "{name}");
    }
}

#[test]
fn a_right_source_file_gets_every_point() {
    let desk = Desk::new();
    desk.write(
        "sol.cpp",
        include_str!("../../benches/mutants/solutions/fenwick.cpp").replace("../", "").as_str(),
    );
    desk.write("contest.h", include_str!("../../benches/mutants/contest.h"));
    let json = desk.judge(&[AMPLE_TIME, "--json", "sol.cpp"]).json();
    assert!(
        json["points"] == 100 && json["recipe"].as_str().unwrap().ends_with("sol.cpp && ./solution"),
        "{json}"
    );
}

#[test]
fn a_compile_error_is_told_in_the_compiler_s_words() {
    let warnings = "#warning careful\n".repeat(50);
    for (name, text, words) in [
        ("a b.cpp", "int main() { oops; }", "a b.cpp:1:14: error"),
        ("a.c", &format!("{warnings}int main(void) {{ return oops; }}"), "a.c:51:25: error"),
        ("a.rs", "fn main() { oops }", "cannot find value `oops`"),
        ("a b.java", "public class Main { int oops }", "\na b.java:1: error"),
    ] {
        let outcome = judge_source(name, text);
        assert_says(&outcome, 2, &format!("cannot compile {name}:\n"));
        assert_says(&outcome, 2, words);
        assert_says(&outcome, 2, "\nThe command was: ");
        assert_says(&outcome, 2, "judge the built program, as in: tycho-judge ");
    }
}

#[test]
fn a_missing_compiler_is_named() {
    let desk = Desk::new();
    for (name, tool) in
        [("a.cc", "g++"), ("a.c", "gcc"), ("a.rs", "rustc"), ("a.java", "javac"), ("a.py", "pypy3")]
    {
        desk.write(name, "");
        assert_says(&desk.judge_with_bin(name), 2, &format!("{name} needs {tool}, which is not on PATH"));
    }
}

#[test]
fn a_temporary_folder_that_lets_no_program_run_is_named() {
    let desk = Desk::new();
    // Its program is refused as on a drive that is mounted with `noexec`.
    desk.write("bin/gcc", "#!/bin/sh\nuntil [ \"$1\" = -o ]; do shift; done; : > \"$2\"");
    desk.make_executable("bin/gcc");
    desk.write("a.c", "");
    assert_says(&desk.judge_with_bin("a.c"), 2, "Cannot run a program in the temporary folder");
}

#[test]
fn a_program_that_never_gets_to_the_task_is_stopped_after_the_samples() {
    let template = r#"#include <stdio.h>
        int main(void) { long b = 0; freopen("input.txt", "r", stdin); scanf("%ld", &b); printf("%ld", b); }"#;
    for (name, text, cause) in [
        ("a.py", "print(", "SyntaxError"),
        ("a.py", "open('input.txt')", "does not seem to read standard input"),
        ("a.c", template, "does not seem to read standard input"),
    ] {
        let desk = Desk::new();
        desk.write(name, text);
        let outcome = desk.judge(&[AMPLE_TIME, name]);
        assert_says(&outcome, 1, "\n0 of 100 points\n");
        assert_says(&outcome, 1, "so the other tests were not run");
        assert_says(&outcome, 1, cause);
    }
    let reader = Desk::new().judge(&[AMPLE_TIME, "sh", "-c", "read line"]);
    assert_says(&reader, 1, "such as output.txt");
}

#[cfg(target_os = "linux")]
#[test]
fn a_template_that_hangs_on_a_missing_file_gets_no_second_run() {
    let desk = Desk::new();
    let template = r#"#include <stdio.h>
        int main(void) { freopen("input.txt", "r", stdin); while (getchar() < '0') {} }"#;
    desk.write("a.c", template);
    let outcome = desk.judge(&["a.c"]);
    assert_says(&outcome, 1, "The program closed standard input");
    assert_says(&outcome, 1, "such as input.txt");
}
