//! Options, verdicts and messages. The programs are scripts for `sh`, and `tycho` itself.

use std::fs;

use crate::desk::{AMPLE_TIME, Desk, Outcome, TYCHO, assert_says};

#[test]
fn a_right_program_gets_every_point() {
    let outcome = Desk::new().judge(&[AMPLE_TIME, "--json", TYCHO]);
    assert_says(&outcome, 0, r#"{"version":1,"points":100,"groups":[{"group":1,"verdict":"passed"},"#);
    assert!(outcome.output.contains(r#""failure":null"#));
}

#[test]
fn a_given_input_is_shrunk_and_reaches_the_program_in_the_judge_s_format() {
    let desk = Desk::new();
    desk.write("messy.in", "65, 20, 100, 3\r\n[14, 25, 33]");
    let script = "tee -a seen | { read b p d n; echo $((b + (b - 1) / p * d)); }";
    let outcome = desk.judge(&[AMPLE_TIME, "--input", "messy.in", "sh", "-c", script]);
    assert_says(&outcome, 1, "Input\n2 1 1 1\n1\nYour output\n3\nAnswer\n2\n");
    assert!(desk.read("seen").starts_with("65 20 100 3\n14\n25\n33\n65 "));
}

#[test]
fn options_after_the_command_are_the_program_s_and_no_shell_sees_them() {
    let desk = Desk::new();
    let script = r#"echo "$@" > arguments; echo 2"#;
    let arguments =
        [AMPLE_TIME, "--input=least.in", "sh", "-c", script, "sh", "--json", "--help", "--", "$HOME *"];
    let outcome = desk.judge(&arguments);
    assert!(outcome.status == 0 && outcome.output.contains("passed this input"));
    assert_eq!(outcome.messages, "note: --json went to the program. The judge's own options go before sh.\n");
    assert_eq!(desk.read("arguments"), "--json --help -- $HOME *\n");
}

#[test]
fn space_round_the_answer_and_standard_error_are_ignored() {
    for script in [
        "printf 2",
        r"printf '\n\t 2 \r\n\n'",
        "yes | head -n 500000 >&2; echo 2",
        "yes '' | head -n 500000; echo 2",
    ] {
        assert_says(&Desk::new().judge_script(script), 0, "passed this input");
    }
}

#[test]
fn each_way_to_fail_is_told() {
    for (script, gist) in [
        ("echo 2; yes | head -n 50000 >&2; echo oops >&2; exit 3", "exit status 3. Its standard error ends:"),
        ("yes | head -n 50000 >&2; echo oops >&2; exit 1", "  │ y\n  │ oops\n"),
        ("read line; exit 127", "exit status 127"),
        ("kill -s SEGV $$", "signal 11, SIGSEGV"),
        ("yes | head -n 500000; echo 2", "The last line is right, but other lines precede it"),
        (r"printf '\377'", "In place of the answer"),
        ("exec >&- 2>&-; sleep 0.01", "printed nothing"),
        (r"printf '\357\273\2772'", "cannot be seen: a byte-order mark"),
        (
            "yes | head -n 500000 >&2; echo 'OhError: no' >&2; yes | head -n 50000 >&2; exit 1",
            "  │ OhError: no\n",
        ),
        ("yes", "printing without end"),
        ("echo x >> runs; wc -c < runs | tr -d '\\n'; echo 0", "does not fail the same way twice"),
    ] {
        assert_says(&Desk::new().judge_script(script), 1, gist);
    }
}

#[test]
fn a_long_input_goes_to_a_new_file_even_if_the_program_never_reads_it_all() {
    let desk = Desk::new();
    let packed = |count: u64| {
        let shelters: String = (1..=count).map(|position| format!("{position}\n")).collect();
        format!("{} 1 0 {count}\n{shelters}", count + 1)
    };
    desk.write("long.in", &packed(40_000));
    desk.write("tycho-failure-1.in", "mine");
    let script = "read b p d n; [ $n -lt 30000 ] && echo 0 || exit 1";
    let outcome = desk.judge(&[AMPLE_TIME, "--json", "--input=long.in", "sh", "-c", script]);
    let failure = &outcome.json()["failure"];
    assert_eq!(failure["file"], "tycho-failure-2.in");
    assert!(failure["input"] == packed(30_000) && desk.read("tycho-failure-2.in") == packed(30_000));
    assert_eq!(desk.read("tycho-failure-1.in"), "mine");
}

#[test]
fn what_cannot_be_judged_gets_a_plain_message() {
    let desk = Desk::new();
    for (name, text) in
        [("it's.go", ""), ("a b.js", ""), ("a.out", ""), ("bad.in", "5 2 x"), ("long.in", "5 9 1 0")]
    {
        desk.write(name, text);
    }
    // On a drive without permissions, every file is executable.
    desk.make_executable("it's.go");
    for (arguments, gist) in [
        (&["./missing"][..], "There is no program ./missing."),
        (&["./it's.go"], r"is a source file, not a program. Try: go build -o solution './it'\''s.go' &&"),
        (&["a b.js"], "Try: tycho-judge node 'a b.js'"),
        (&["A - Tycho.cpp"], "There is no file A - Tycho.cpp."),
        (&["a.out"], "write ./a.out"),
        (&["./a.out"], "is not executable"),
        (&["/"], "is a folder"),
        (&["python3 a.py"], "No shell is involved"),
        (&["sh a.sh"], "No shell is involved"),
        (&["python3", "b.py"], "There is no file b.py."),
        (&["g++", "-O2", "a b.cpp"], "is a compiler. Give the source file alone: tycho-judge 'a b.cpp'"),
    ] {
        assert_says(&desk.judge(&[&["--input=least.in"], arguments].concat()), 2, gist);
    }
    for (option, gist) in [
        ("--input=missing.in", "Cannot read missing.in"),
        ("--input=bad.in", "In bad.in. Line 1"),
        ("--input=long.in", "p < b"),
        ("--time-limit=0", "a number of seconds"),
        ("--time-limit=nan", "a number of seconds"),
        ("--memory-limit=1G", "a whole number of megabytes"),
        ("--memory-limit=0", "a whole number of megabytes"),
        ("--seed=x", "--seed"),
        ("--jsno", "--json"),
    ] {
        assert_says(&desk.judge(&[option, TYCHO]), 2, gist);
    }
    assert_says(&desk.judge(&[]), 2, "Usage");
}

#[test]
fn a_missing_temporary_folder_is_not_the_program_s_fault() {
    let desk = Desk::new();
    desk.write("a.py", "print(2)");
    for program in [TYCHO, "a.py"] {
        let outcome = Outcome::of(desk.command(&[program]).env("TMPDIR", "/no/such"));
        assert_says(&outcome, 2, "Cannot write in the temporary folder /no/such");
    }
}

#[test]
fn tests_are_written_in_pairs_and_over_nothing() {
    let desk = Desk::new();
    assert_says(&desk.judge(&["--write-tests", "new/tests", "touch", "ran"]), 0, "Wrote");
    assert!(!desk.path("ran").exists());
    let paths = fs::read_dir(desk.path("new/tests")).unwrap().map(|entry| entry.unwrap().path());
    let inputs: Vec<_> = paths.filter(|path| path.extension().unwrap() == "in").collect();
    assert!(inputs.len() > 500);
    for path in inputs {
        let answer = tycho::stream_least_damage(fs::File::open(&path).unwrap()).unwrap();
        assert_eq!(fs::read_to_string(path.with_extension("ans")).unwrap(), format!("{answer}\n"));
    }

    desk.write("001-given-g1234567.ans", "mine");
    assert_says(&desk.judge(&["--write-tests=.", "--input=least.in"]), 2, "nothing was written");
    assert_eq!([desk.read("001-given-g1234567.in"), desk.read("001-given-g1234567.ans")], ["", "mine"]);
}
