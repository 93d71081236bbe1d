//! The `tycho-judge` command, as a user runs it. The programs are scripts for `sh`, and `tycho` itself.
#![cfg(unix)]

use std::{
    fs,
    os::unix::fs::PermissionsExt,
    process::{Command, Stdio},
    thread,
    time::Duration,
};

use serde_json::Value;
use tempfile::TempDir;

const TYCHO: &str = env!("CARGO_BIN_EXE_tycho");
/// For programs that must not time out, however busy the machine is.
const AMPLE_TIME: &str = "--time-limit=60";

#[derive(Debug)]
struct Outcome {
    status: i32,
    output: String,
    messages: String,
}

/// A folder to work in. Its `least.in` cannot be shrunk, and has the answer 2.
struct Desk(TempDir);

impl Desk {
    fn new() -> Self {
        let desk = Self(TempDir::new().unwrap());
        desk.write("least.in", "2 1 0 0");
        desk
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.0.path().join(name), text).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap_or_default()
    }

    fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_tycho-judge"));
        command.args(arguments).current_dir(self.0.path()).stdin(Stdio::null());
        command
    }

    fn judge(&self, arguments: &[&str]) -> Outcome {
        let ended = self.command(arguments).output().unwrap();
        let [output, messages] = [ended.stdout, ended.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Outcome { status: ended.status.code().unwrap(), output, messages }
    }

    fn judge_script(&self, script: &str) -> Outcome {
        self.judge(&[AMPLE_TIME, "--input=least.in", "sh", "-c", script])
    }

    /// Of the processes whose ids the program wrote to the file `ids`.
    fn assert_none_is_running(&self) {
        let ids = self.read("ids");
        assert!(!ids.is_empty());
        for id in ids.split_whitespace() {
            assert!(eventually(|| !signal("0", id)), "process {id} is still there");
        }
    }
}

fn signal(name: &str, id: &str) -> bool {
    Command::new("sh").args(["-c", "kill -s $0 $1", name, id]).output().unwrap().status.success()
}

fn eventually(holds: impl Fn() -> bool) -> bool {
    (0..3000).any(|_| {
        thread::sleep(Duration::from_millis(10));
        holds()
    })
}

#[track_caller]
fn assert_says(outcome: &Outcome, status: i32, gist: &str) {
    let (said, silent) =
        if status == 2 { (&outcome.messages, &outcome.output) } else { (&outcome.output, &outcome.messages) };
    assert!(outcome.status == status && said.contains(gist) && silent.is_empty(), "{outcome:?}");
}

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
    assert_says(&desk.judge(&arguments), 0, "passed this input");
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
        ("kill -s SEGV $$", "signal 11, SIGSEGV"),
        ("yes | head -n 500000; echo 2", "The last line is right, but other lines precede it"),
        (r"printf '\377'", "In place of the answer"),
        ("exec >&- 2>&-; sleep 0.01", "printed nothing"),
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
    let failure = &serde_json::from_str::<Value>(&outcome.output).unwrap()["failure"];
    assert_eq!(failure["file"], "tycho-failure-2.in");
    assert!(failure["input"] == packed(30_000) && desk.read("tycho-failure-2.in") == packed(30_000));
    assert_eq!(desk.read("tycho-failure-1.in"), "mine");
}

#[test]
fn a_hang_is_ended_with_its_children() {
    let desk = Desk::new();
    let script = "trap '' INT TERM; sleep 600 & echo $$ $! >> ids; wait";
    assert_says(&desk.judge(&["--time-limit=1", "--input=least.in", "sh", "-c", script]), 1, "too slow");
    desk.assert_none_is_running();
}

#[test]
fn children_that_outlive_the_program_are_ended_and_not_waited_for() {
    let desk = Desk::new();
    assert_says(&desk.judge_script("sleep 600 & echo $! >> ids; echo 2"), 0, "passed this input");
    if cfg!(target_os = "linux") {
        let daemon = "setsid sh -c 'sleep 600 & echo $$ $! >> ids; touch ready; wait' &";
        let script = format!("{daemon} until [ -e ready ]; do sleep 0.01; done; echo 2");
        assert_says(&desk.judge_script(&script), 0, "passed this input");
    }
    desk.assert_none_is_running();
}

#[test]
fn an_interrupt_leaves_nothing_running() {
    for name in ["INT", "TERM", "HUP"] {
        let desk = Desk::new();
        let script = "sleep 600 & echo $$ $! >> ids; wait";
        let mut judge = desk.command(&[AMPLE_TIME, "--input=least.in", "sh", "-c", script]).spawn().unwrap();
        assert!(eventually(|| !desk.read("ids").is_empty()) && signal(name, &judge.id().to_string()));
        assert_eq!(judge.wait().unwrap().code(), Some(130));
        desk.assert_none_is_running();
    }
}

#[test]
fn what_cannot_be_judged_gets_a_plain_message() {
    let desk = Desk::new();
    for (name, text) in [
        ("a.cpp", "int main() {}"),
        ("a.py", "print(2)"),
        ("a.out", ""),
        ("bad.in", "5 2 x"),
        ("long.in", "5 9 1 0"),
    ] {
        desk.write(name, text);
    }
    // As on a drive without permissions.
    fs::set_permissions(desk.0.path().join("a.cpp"), fs::Permissions::from_mode(0o755)).unwrap();
    for (arguments, gist) in [
        (&["./missing"][..], "There is no program ./missing."),
        (&["./a.cpp"], "is a source file, not a program. Try: g++"),
        (&["a.py"], "Try: tycho-judge python3 a.py"),
        (&["a.out"], "write ./a.out"),
        (&["./a.out"], "is not executable"),
        (&["/"], "is a folder"),
        (&["python3 a.py"], "No shell is involved"),
        (&["python3", "b.py"], "There is no file b.py."),
        (&["g++", "a.cpp"], "is a compiler"),
    ] {
        assert_says(&desk.judge(&[&["--input=least.in"], arguments].concat()), 2, gist);
    }
    for (option, gist) in [
        ("--input=missing.in", "Cannot read missing.in"),
        ("--input=bad.in", "In bad.in. Line 1"),
        ("--input=long.in", "p < b"),
        ("--time-limit=0", "a number of seconds"),
        ("--time-limit=nan", "a number of seconds"),
        ("--seed=x", "--seed"),
        ("--jsno", "--json"),
    ] {
        assert_says(&desk.judge(&[option, TYCHO]), 2, gist);
    }
    assert_says(&desk.judge(&[]), 2, "Usage");
}

#[test]
fn tests_are_written_in_pairs_and_over_nothing() {
    let desk = Desk::new();
    assert_says(&desk.judge(&["--write-tests", "new/tests", "touch", "ran"]), 0, "Wrote");
    assert!(!desk.0.path().join("ran").exists());
    let paths = fs::read_dir(desk.0.path().join("new/tests")).unwrap().map(|entry| entry.unwrap().path());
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
