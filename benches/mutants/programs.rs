//! Builds mutants, and runs each at most once on an input.

use std::{
    collections::HashMap,
    fs::{self, File},
    hash::{DefaultHasher, Hash, Hasher},
    io::Write,
    path::{Path, PathBuf},
    process::{Command, Stdio},
    time::{Duration, Instant},
};

use tempfile::{NamedTempFile, TempDir, TempPath};
use tycho::{
    Problem,
    judge::{Crash, Ending, Intake, Outcome, Suite},
};

/// The same on Linux and macOS.
const SIGPROF: &str = "signal: 27";

/// A folder with the guard and the suite's inputs.
pub struct Workshop {
    folder: TempDir,
    sources: PathBuf,
}

impl Workshop {
    pub fn new(sources: &Path, suite: &Suite) -> Self {
        let workshop = Self { folder: TempDir::new().unwrap(), sources: sources.into() };
        let mut compile = Command::new("g++");
        compile.args(["-O2", "-c", "benches/mutants/guard.cpp", "-o"]).arg(workshop.guard());
        assert!(compile.status().unwrap().success());
        fs::write(workshop.library(), "#include <algorithm>\n#include <cstdio>\n").unwrap();
        let precompile = Command::new("g++").args(["-O2", "-xc++-header"]).arg(workshop.library()).status();
        assert!(precompile.unwrap().success());
        for test in &suite.tests {
            fs::write(workshop.input(&test.problem), test.problem.to_string()).unwrap();
        }
        workshop
    }

    /// `None` if it does not compile.
    pub fn build(&self, source: &str) -> Option<Program<'_>> {
        let path = NamedTempFile::new_in(&self.folder).unwrap().into_temp_path();
        let mut compile = Command::new("g++");
        compile.args(["-O2", "-w", "-pipe", "-o"]).args([&*path, &self.guard()]);
        compile.arg("-include").arg(self.library()).args(["-xc++", "-"]);
        compile.args(cfg!(target_os = "linux").then_some("-static")).current_dir(&self.sources);
        let mut compiler = compile.stdin(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        compiler.stdin.take().unwrap().write_all(source.as_bytes()).unwrap();
        compiler.wait().unwrap().success().then(|| Program { workshop: self, path, outcomes: HashMap::new() })
    }

    fn guard(&self) -> PathBuf {
        self.folder.path().join("guard.o")
    }

    /// Reading these headers anew would be half of each build.
    fn library(&self) -> PathBuf {
        self.folder.path().join("library.h")
    }

    fn input(&self, problem: &Problem) -> PathBuf {
        let mut hasher = DefaultHasher::new();
        (problem.base(), problem.period(), problem.hit_damage(), problem.shelters()).hash(&mut hasher);
        self.folder.path().join(format!("{:x}.in", hasher.finish()))
    }
}

pub struct Program<'a> {
    workshop: &'a Workshop,
    path: TempPath,
    /// Kept, since a mutant that reads past an array need not do the same twice.
    outcomes: HashMap<PathBuf, Outcome>,
}

impl Program<'_> {
    /// On one of the suite's inputs.
    pub fn run(&mut self, problem: &Problem) -> Outcome {
        let path = self.workshop.input(problem);
        if !self.outcomes.contains_key(&path) {
            // Several times what any of the right solutions needs.
            let milliseconds = 30 + problem.shelters().len() / 200;
            let mut command = Command::new(&self.path);
            command.stdin(File::open(&path).unwrap()).env("MILLISECONDS", milliseconds.to_string());
            let started = Instant::now();
            let ended = command.stderr(Stdio::null()).output().unwrap();
            let ending = match ended.status {
                status if status.success() => Ending::Finished,
                status if status.to_string().starts_with(SIGPROF) => Ending::TimedOut,
                _ => Ending::Crashed(Crash::Status(1)),
            };
            let output = String::from_utf8_lossy(&ended.stdout).into();
            self.outcomes.insert(path.clone(), outcome(ending, output, started.elapsed()));
        }
        self.outcomes[&path].clone()
    }
}

pub fn outcome(ending: Ending, output: String, time: Duration) -> Outcome {
    Outcome { ending, output, errors: String::new(), intake: Intake::Read, time, memory: 0, elapsed: time }
}
