//! What the user's command comes to: a program that is ready to start.

use std::{
    ffi::{OsStr, OsString},
    fs::File,
    io::{self, ErrorKind, Read},
    path::Path,
    time::Duration,
};

use tempfile::TempDir;
use tycho::judge::{Setting, Stack};

use super::{
    advice,
    source::{self, Language},
    stop::Stop,
};
use crate::warden::stack;

pub struct Program {
    pub command: Vec<OsString>,
    /// If it was given as a source file.
    pub build: Option<Build>,
}

pub struct Build {
    pub folder: TempDir,
    /// As a shell would take it.
    pub recipe: String,
    /// In bytes, if the build or the runtime has set it.
    pub stack: Option<u64>,
}

impl Program {
    pub fn prepare(command: &[OsString], memory_limit: u64) -> Result<Self, Stop> {
        let first = Path::new(&command[0]);
        match Language::of(first) {
            Some(language) if !first.is_dir() && !runs_by_itself(first) => {
                let (mut start, build) = source::build(language, first, memory_limit)?;
                start.extend_from_slice(&command[1..]);
                Ok(Self { command: start, build: Some(build) })
            }
            _ => {
                advice::check(command)?;
                Ok(Self { command: command.into(), build: None })
            }
        }
    }

    /// For the languages that have no compiler to define it.
    pub fn variables(&self) -> Option<(&'static str, &'static str)> {
        self.build.as_ref().map(|_| (source::ONLINE_JUDGE, "1"))
    }

    pub fn why_not_started(&self, error: &io::Error) -> String {
        let is_our_own = |build: &Build| Path::new(&self.command[0]).starts_with(&build.folder);
        if self.build.as_ref().is_some_and(is_our_own) && error.kind() == ErrorKind::PermissionDenied {
            advice::blame_temporary_folder("run a program", error)
        } else {
            advice::why_not_started(&self.command[0], error)
        }
    }

    pub fn setting(&self, time_limit: Duration, memory_limit: u64) -> Setting {
        let recipe = self.build.as_ref().map(|build| build.recipe.clone());
        Setting {
            time_limit,
            memory_limit,
            recipe,
            stack: self.stack(memory_limit),
            is_cpython: self.is_cpython(),
        }
    }

    fn stack(&self, memory_limit: u64) -> Stack {
        let is_java = advice::name_of(&self.command[0]) == "java";
        let bytes = match self.build.as_ref().and_then(|build| build.stack) {
            Some(_) if is_java => return Stack::AsInContest,
            None if is_java => None,
            set => set.or(stack::allowed(memory_limit)),
        };
        match bytes {
            Some(bytes) if bytes >= memory_limit => Stack::AsInContest,
            Some(bytes) => Stack::Capped(bytes),
            None => Stack::Fixed,
        }
    }

    fn is_cpython(&self) -> bool {
        let is_python = |word: &OsStr| ["python", "py"].contains(&&*advice::name_of(word));
        let start = start_of(Path::new(&self.command[0]));
        let interpreter = start.strip_prefix("#!").and_then(|rest| rest.lines().next()).unwrap_or_default();
        is_python(&self.command[0]) || interpreter.split_whitespace().map(OsStr::new).any(is_python)
    }
}

/// Whether the system can start it, whatever its name. On some drives every file has the right to be run.
fn runs_by_itself(path: &Path) -> bool {
    let is_program = |found: &Path| {
        let start = start_of(found);
        // A source file in UTF-16 has zero bytes too, but never three in a row.
        start.starts_with("#!") || start.contains("\0\0\0")
    };
    cfg!(unix) && which::which(path).is_ok_and(|found| is_program(&found))
}

fn start_of(path: &Path) -> String {
    let mut bytes = Vec::new();
    if path.is_file() {
        let _ = File::open(path).and_then(|file| file.take(256).read_to_end(&mut bytes));
    }
    String::from_utf8_lossy(&bytes).into()
}
