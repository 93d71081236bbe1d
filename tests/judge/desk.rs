//! A folder to run the judge in, and ways to look at what came of it.

use std::{
    env,
    fmt::Display,
    fs,
    os::unix::fs::PermissionsExt,
    path::PathBuf,
    process::{Child, Command, Output, Stdio},
    thread,
    time::Duration,
};

use serde_json::Value;
use tempfile::TempDir;

pub const TYCHO: &str = env!("CARGO_BIN_EXE_tycho");
pub const JUDGE: &str = env!("CARGO_BIN_EXE_tycho-judge");
/// For programs that must not time out, however busy the machine is.
pub const AMPLE_TIME: &str = "--time-limit=60";

#[derive(Debug)]
pub struct Outcome {
    pub status: i32,
    pub output: String,
    pub messages: String,
}

impl Outcome {
    pub fn of(command: &mut Command) -> Self {
        command.output().unwrap().into()
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.output).unwrap_or_else(|_| panic!("{self:?}"))
    }
}

impl From<Output> for Outcome {
    fn from(ended: Output) -> Self {
        let [output, messages] = [ended.stdout, ended.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Self { status: ended.status.code().unwrap(), output, messages }
    }
}

/// Its `least.in` cannot be shrunk, and has the answer 2. Its `tmp` is the temporary folder.
pub struct Desk(TempDir);

impl Desk {
    pub fn new() -> Self {
        let desk = Self(TempDir::new().unwrap());
        desk.write("least.in", "2 1 0 0");
        fs::create_dir(desk.path("tmp")).unwrap();
        desk
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
    }

    /// By a copy that another process writes: a file cannot be run while a fork of this one has it open.
    pub fn make_executable(&self, name: &str) {
        let copy = self.path("copy");
        assert!(Command::new("cp").args([&self.path(name), &copy]).status().unwrap().success());
        fs::set_permissions(&copy, fs::Permissions::from_mode(0o755)).unwrap();
        fs::rename(copy, self.path(name)).unwrap();
    }

    /// Puts a script for `sh` at `name`. The tools that it calls are the machine's own.
    pub fn mock(&self, name: &str, script: &str) {
        self.write(name, &format!("#!/bin/sh\nPATH='{}'\n{script}", env::var("PATH").unwrap()));
        self.make_executable(name);
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap_or_default()
    }

    pub fn tool(&self, program: &str, arguments: &[&str]) -> Command {
        let mut command = Command::new(program);
        command.args(arguments).current_dir(&self.0).env("TMPDIR", self.path("tmp")).stdin(Stdio::null());
        command
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        self.tool(JUDGE, arguments)
    }

    /// The judge, in place of a shell that has run `setup`.
    pub fn command_after(&self, setup: &str, arguments: &[&str]) -> Command {
        self.tool("sh", &[&["-c", &format!(r#"{setup} && exec "$0" "$@""#), JUDGE], arguments].concat())
    }

    /// The judge, open to the signals that these tests may have been started deaf to, as under `nohup` or `&`.
    pub fn command_for_signals(&self, arguments: &[&str]) -> Command {
        let launcher = "import os, resource, sys; from signal import *
for number in SIGHUP, SIGINT, SIGQUIT, SIGTSTP: signal(number, SIG_DFL)
resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
os.execv(sys.argv[1], sys.argv[1:])";
        self.tool("python3", &[&["-c", launcher, JUDGE], arguments].concat())
    }

    pub fn judge(&self, arguments: &[&str]) -> Outcome {
        Outcome::of(&mut self.command(arguments))
    }

    /// On `least.in`.
    pub fn judge_once(&self, arguments: &[&str]) -> Outcome {
        self.judge(&[&[AMPLE_TIME, "--input=least.in"], arguments].concat())
    }

    /// On `least.in`, with a `PATH` of the desk's `bin` alone.
    pub fn judge_with_bin(&self, name: &str) -> Outcome {
        Outcome::of(self.command(&[AMPLE_TIME, "--input=least.in", name]).env("PATH", self.path("bin")))
    }

    pub fn judge_script(&self, script: &str) -> Outcome {
        self.judge_once(&["sh", "-c", script])
    }

    /// Returns once the program has written its process ids to the file `ids`.
    pub fn start(&self, judge: &mut Command) -> Child {
        let judge = judge.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        assert!(eventually(|| !self.read("ids").is_empty()));
        judge
    }

    /// Of the processes in the file `ids`.
    pub fn assert_none_is_running(&self) {
        let ids = self.read("ids");
        assert!(!ids.is_empty());
        for id in ids.split_whitespace() {
            assert!(eventually(|| !signal("0", id)), "process {id} is still there");
        }
    }
}

pub fn signal(name: &str, id: impl Display) -> bool {
    Command::new("sh")
        .args(["-c", "kill -s $0 -- $1", name, &id.to_string()])
        .output()
        .unwrap()
        .status
        .success()
}

/// As `ps` gives it: `T` for a process that is stopped.
pub fn state(id: &str) -> String {
    Outcome::of(Command::new("ps").args(["-o", "state=", "-p", id])).output
}

pub fn eventually(holds: impl Fn() -> bool) -> bool {
    (0..3000).any(|_| {
        thread::sleep(Duration::from_millis(10));
        holds()
    })
}

#[track_caller]
pub fn assert_says(outcome: &Outcome, status: i32, gist: &str) {
    let (said, silent) =
        if status == 2 { (&outcome.messages, &outcome.output) } else { (&outcome.output, &outcome.messages) };
    assert!(outcome.status == status && said.contains(gist) && silent.is_empty(), "{outcome:?}");
}
