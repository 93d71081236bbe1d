//! What the user's command comes to: a program that is ready to start.

use std::{
    ffi::OsString,
    io::{self, ErrorKind},
    path::Path,
    time::Duration,
};

use tycho::judge::{Setting, Stack};

use super::{
    advice,
    language::Language,
    script,
    source::{self, Build, ONLINE_JUDGE, python},
    stop::Stop,
};
use crate::warden::stack;

pub struct Program {
    start: Vec<OsString>,
    arguments: Vec<OsString>,
    /// How it was built, if it was given as a source file.
    pub build: Option<Build>,
}

impl Program {
    pub fn prepare(command: &[OsString], memory_limit: u64) -> Result<Self, Stop> {
        let (first, arguments) = (Path::new(&command[0]), &command[1..]);
        let program = match Language::of(first).filter(|_| !first.is_dir()) {
            None => first.into(),
            // Whatever its name, a file that the system can start is a program, unless it is for Python.
            Some(language) => match script::executable(first).filter(|_| !python::is_called_by(first)) {
                Some(program) => program,
                None => return Ok(Self::built(source::build(language, first, memory_limit)?, arguments)),
            },
        };
        advice::check(command)?;
        Ok(Self { start: script::start(program.into()), arguments: arguments.into(), build: None })
    }

    fn built(build: Build, arguments: &[OsString]) -> Self {
        Self { start: build.start.clone(), arguments: arguments.into(), build: Some(build) }
    }

    /// The same source under each other Python that works. There is none unless it is a Python source.
    pub fn under_other_pythons(&self, lack: &python::Lack) -> impl Iterator<Item = Result<Self, Stop>> {
        let builds = self.build.iter().filter(|build| build.compile.is_none());
        builds
            .flat_map(|build| python::others(build, lack))
            .map(|other| Ok(Self::built(other?, &self.arguments)))
    }

    pub fn command(&self) -> impl Iterator<Item = &OsString> {
        self.start.iter().chain(&self.arguments)
    }

    /// The environment defines `ONLINE_JUDGE` for the languages that have no compiler to do it.
    pub fn variables(&self) -> Option<(&'static str, &'static str)> {
        self.build.as_ref().map(|_| (ONLINE_JUDGE, "1"))
    }

    pub fn build_folder(&self) -> Option<&Path> {
        Some(self.build.as_ref()?.folder.as_ref()?.path())
    }

    pub fn why_not_started(&self, error: &io::Error) -> String {
        let is_our_own = self.build_folder().is_some_and(|it| Path::new(&self.start[0]).starts_with(it));
        if is_our_own && error.kind() == ErrorKind::PermissionDenied {
            advice::blame_temporary_folder("run a program", error)
        } else {
            advice::why_not_started(&self.start[0], error)
        }
    }

    pub fn setting(&self, time_limit: Duration, memory_limit: u64) -> Setting {
        Setting {
            time_limit,
            memory_limit,
            recipe: self.build.as_ref().map(Build::recipe),
            stack: self.stack(memory_limit),
            is_cpython: self.is_cpython(),
        }
    }

    fn stack(&self, memory_limit: u64) -> Stack {
        let is_java = advice::name_of(&self.start[0]) == "java";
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
        let interpreter = script::interpreter(Path::new(&self.start[0])).unwrap_or_default();
        self.start.iter().chain(&interpreter).any(|word| ["python", "py"].contains(&&*advice::name_of(word)))
    }
}
