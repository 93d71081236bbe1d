//! Python, of which a machine may have several. Contests run PyPy, so that is tried first.

use std::{ffi::OsString, path::Path};

use tycho::judge::{Crash, Ending, Outcome};

use super::{
    build::Build,
    tools::{self, Complaint},
};
use crate::command::{advice, script, stop::Stop};

/// On Windows, `python3` is often only a signpost to the store.
const NAMES: &[&str] = match cfg!(windows) {
    true => &["pypy3", "py", "python", "python3"],
    false => &["pypy3", "python3", "python", "py", "python3.*"],
};

/// The errors by which a Python shows that it lacks some syntax, a module, or a newer part of its library.
/// The further a program got, the later its error stands here.
const LACKS: [&[&str]; 3] = [
    &["SyntaxError:"],
    &["ModuleNotFoundError:", "ImportError:"],
    &["AttributeError:", "NameError:", "TypeError:"],
];

pub fn build(source: &Path) -> Result<Build, Stop> {
    let (python, setbacks) = tools::first_working(candidates(source), &trial("pass"), NAMES, source)?;
    Ok(under(python, source, setbacks))
}

/// The source of `build` under each working Python 3 that has not been passed over. Each is tried out only
/// when it is asked for, since a machine may have a dozen.
pub fn others(build: &Build, lack: &Lack) -> impl Iterator<Item = Result<Build, Stop>> {
    let source = Path::new(&build.start[build.start.len() - 1]);
    let failed =
        Complaint { tool: build.tool.clone(), command: build.start.clone(), words: lack.line.clone() };
    let setbacks = [&build.setbacks[..], &[failed]].concat();
    // Python 2 would hide mistakes such as `range(n / 2)`, which no contest's Python forgives.
    let is_python_3 = trial("import sys; sys.exit(sys.version_info < (3,))");
    candidates(source).filter_map(move |python| {
        let other = under(python.clone(), source, setbacks.clone());
        let is_new = setbacks.iter().all(|it| it.tool != other.tool);
        let ran = is_new.then(|| tools::run(&python, &is_python_3))?;
        ran.map(|ran| ran.is_ok().then_some(other)).transpose()
    })
}

/// Whether the `#!` line of `source` asks for a Python that any of ours may stand in for.
pub fn is_called_by(source: &Path) -> bool {
    let is_ours = |word: &OsString| {
        let is_python_2 =
            word.to_string_lossy().contains("python2") || word.to_string_lossy().ends_with("pypy");
        ["python", "pypy"].contains(&&*advice::name_of(word)) && !is_python_2
    };
    script::interpreter(source).is_some_and(|words| words.iter().any(is_ours))
}

/// The Pythons in the order in which they are tried. The one that a `#!` line names comes right after PyPy.
fn candidates(source: &Path) -> impl Iterator<Item = Vec<OsString>> {
    let named = |names| tools::on_path(names).map(|python| vec![python]);
    let its_own = script::interpreter(source).filter(|_| is_called_by(source));
    named(&NAMES[..1]).chain(its_own).chain(named(&NAMES[1..]))
}

/// The arguments for trying a Python out. A version manager leaves a shim on `PATH` even for one that it
/// will not start.
fn trial(code: &str) -> [OsString; 2] {
    ["-c".into(), code.into()]
}

fn under(python: Vec<OsString>, source: &Path, setbacks: Vec<Complaint>) -> Build {
    let tool = tools::as_typed(&python, None);
    Build { start: [python, vec![source.into()]].concat(), tool, setbacks, ..Build::default() }
}

/// An error that may be the fault of the Python, and not of the program.
pub struct Lack {
    line: String,
    /// How far the program got, as the place of its error in [`LACKS`].
    progress: usize,
}

impl Lack {
    pub fn shown_by(outcome: &Outcome) -> Option<Self> {
        // A traceback ends with its error, but a module may add an explanation after that.
        let lack = |line: &str| {
            let progress = LACKS.iter().position(|errors| errors.iter().any(|it| line.starts_with(it)))?;
            Some(Self { line: line.into(), progress })
        };
        // Many programs run in a thread for its larger stack, and an error there leaves the status at 0.
        let has_died = match outcome.ending {
            Ending::Finished => outcome.output.trim().is_empty(),
            _ => outcome.ending == Ending::Crashed(Crash::Status(1)),
        };
        has_died.then(|| outcome.errors.lines().rev().find_map(lack))?
    }

    /// The error without its numbers, which may differ from one input to the next.
    pub fn gist(&self) -> String {
        self.line.replace(|character: char| character.is_ascii_digit(), "")
    }

    /// Whether another Python got further on the same input. One that ran out of time or memory has got past
    /// the imports, but may not have reached a later lack.
    pub fn is_made_up_for_by(&self, other: &Outcome) -> bool {
        let progress = match other.ending {
            Ending::TimedOut | Ending::Crashed(Crash::Memory) => LACKS.len() - 1,
            _ => Self::shown_by(other).map_or(LACKS.len(), |lack| lack.progress),
        };
        progress > self.progress
    }
}
