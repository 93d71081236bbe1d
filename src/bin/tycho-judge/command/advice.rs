//! Says what is wrong with a command, and what to type instead.

use std::{
    env,
    ffi::{OsStr, OsString},
    io::{self, ErrorKind},
    path::Path,
};

use tycho::judge::{Crash, Ending, Intake, Outcome, visible};

use super::language::Language;

const COMPILERS: [&str; 8] = ["cc", "c++", "gcc", "g++", "clang", "clang++", "rustc", "javac"];
const INTERPRETERS: [&str; 7] = ["python", "pypy", "node", "java", "ruby", "sh", "bash"];

/// Refuses the commands that would start, only to fail every test for no fault of the solution.
pub fn check(command: &[OsString]) -> Result<(), String> {
    let program = Path::new(&command[0]);
    let mut files = command[1..].iter().map(Path::new);
    if COMPILERS.iter().any(|compiler| program == *compiler) {
        let source = files.find(|file| Language::of(file).is_some());
        let example = source.map(|source| format!(": tycho-judge {}", quoted(source))).unwrap_or(".".into());
        return Err(format!("{} is a compiler. Give the source file alone{example}", shown(program)));
    }
    let is_source = |file| Language::of(file).is_some() || how_to_run(file).is_some();
    match files.next() {
        Some(script)
            if INTERPRETERS.contains(&&*name_of(&command[0])) && is_source(script) && !script.exists() =>
        {
            Err(no_such_file(script))
        }
        _ => Ok(()),
    }
}

/// A note on the first of the program's arguments that is one of the judge's `options`, which have no dashes.
pub fn misplaced_option(command: &[OsString], options: &[&str]) -> Option<String> {
    let option = command[1..].iter().find_map(|argument| {
        let name = argument.to_str()?.strip_prefix("--")?.split('=').next()?;
        options.contains(&name).then_some(name)
    })?;
    Some(format!(
        "--{option} went to the program. The judge's own options go before {}.",
        quoted(&command[0])
    ))
}

pub fn why_not_started(program: &OsStr, error: &io::Error) -> String {
    let path = Path::new(program);
    let name = shown(path);
    let is_bare_name = path.file_name() == Some(program);
    if path.is_dir() {
        return format!("{name} is a folder, not a program.");
    }
    match (path.exists(), how_to_run(path), error.kind()) {
        (true, Some(steps), _) => format!("{name} is a source file, not a program. Try: {steps}"),
        (true, _, ErrorKind::NotFound) if is_bare_name => {
            let here = quoted(Path::new(".").join(path));
            format!("There is no program {name} on PATH. For the file in this folder, write {here}")
        }
        (true, _, ErrorKind::NotFound) => {
            format!("{name} needs an interpreter that is not there. Check its first line.")
        }
        (true, _, ErrorKind::PermissionDenied) => format!("{name} is not executable."),
        (false, _, ErrorKind::NotFound) if name.contains(' ') => no_such_command(&name),
        (false, _, ErrorKind::NotFound) => format!("There is no program {name}."),
        _ => format!("Cannot start {name}: {error}"),
    }
}

/// Gives the cause if a shell, a shim, a loader or Java's launcher has failed to start the program itself.
pub fn why_never_reached(outcome: &Outcome) -> Option<String> {
    /// Shells give the first two, and Windows the others for a missing command or DLL.
    const STATUSES: [u32; 6] = [126, 127, 9009, 0xC000_007B, 0xC000_0135, 0xC000_0139];
    const JAVA_SIGNS: [&str; 3] =
        ["UnsupportedClassVersionError", "Could not find or load main class", "during initialization of VM"];
    let Ending::Crashed(crash @ Crash::Status(status)) = &outcome.ending else { return None };
    let words = format!("{}{}", outcome.errors, outcome.output);
    let is_of_tools = STATUSES.contains(status) || JAVA_SIGNS.iter().any(|sign| words.contains(sign));
    (is_of_tools && outcome.intake != Intake::Read).then(|| {
        let excerpt: String = words.lines().take(10).map(|line| format!("\n{}", visible(line))).collect();
        format!("The command could not start the program, and ended with {crash}.{excerpt}")
    })
}

pub fn no_such_file(path: &Path) -> String {
    let name = shown(path);
    match name.split_once(' ') {
        Some((first, _)) if which::which(first).is_ok() => no_such_command(&name),
        _ => format!("There is no file {name}."),
    }
}

pub fn unreadable(path: &Path, error: &io::Error) -> String {
    format!("Cannot read {}: {error}", shown(path))
}

fn no_such_command(words: &str) -> String {
    format!("There is no program “{words}”. No shell is involved, so give its arguments outside the quotes.")
}

pub fn no_temporary_folder(error: &io::Error) -> String {
    blame_temporary_folder("write", error)
}

pub fn blame_temporary_folder(deed: &str, error: &io::Error) -> String {
    let (folder, variable) = (shown(&env::temp_dir()), if cfg!(windows) { "TMP" } else { "TMPDIR" });
    // Only the error's kind is given, since its full text may repeat the path.
    format!("Cannot {deed} in the temporary folder {folder}: {}. Set {variable} to another.", error.kind())
}

/// The name of a program without its folder, version and extension: `python` for `/usr/bin/python3.11`.
pub fn name_of(program: &OsStr) -> String {
    let name = Path::new(program).file_name().unwrap_or_default().to_string_lossy();
    name.trim_end_matches(".exe").trim_end_matches(|it: char| it == '.' || it.is_ascii_digit()).into()
}

pub fn shown(path: &Path) -> String {
    visible(&path.to_string_lossy())
}

/// Quotes it as one word for a shell.
pub fn quoted(word: impl AsRef<OsStr>) -> String {
    shell_escape::escape(shown(word.as_ref().as_ref()).into()).into()
}

/// The commands that judge a source file in a language that the judge does not build.
fn how_to_run(path: &Path) -> Option<String> {
    let name = quoted(path);
    let compiled = |compiler| format!("{compiler} -o solution {name} && tycho-judge ./solution");
    let interpreted = |interpreter| format!("tycho-judge {interpreter} {name}");
    Some(match path.extension()?.to_str()? {
        "go" => compiled("go build"),
        "hs" => compiled("ghc -O2"),
        "js" | "mjs" => interpreted("node"),
        "rb" => interpreted("ruby"),
        "sh" => interpreted("sh"),
        _ => return None,
    })
}
