//! Says what is wrong with a command that is not a program, and what to type instead.

use std::{
    ffi::{OsStr, OsString},
    io::{self, ErrorKind},
    path::Path,
};

const COMPILERS: [&str; 8] = ["cc", "c++", "gcc", "g++", "clang", "clang++", "rustc", "javac"];

/// Catches the commands that would start, only to fail every test for no fault of the solution.
pub fn check(command: &[OsString]) -> Result<(), String> {
    let program = Path::new(&command[0]);
    if COMPILERS.iter().any(|compiler| program == Path::new(compiler)) {
        return Err(format!(
            "{} is a compiler. Compile first, then give the program that it makes.",
            program.display()
        ));
    }
    match command.get(1).map(Path::new) {
        Some(script) if is_interpreter(program) && how_to_run(script).is_some() && !script.exists() => {
            Err(format!("There is no file {}.", script.display()))
        }
        _ => Ok(()),
    }
}

pub fn why_not_started(program: &OsStr, error: &io::Error) -> String {
    let path = Path::new(program);
    let name = path.display();
    let is_bare_name = path.file_name() == Some(program);
    if path.is_dir() {
        return format!("{name} is a folder, not a program.");
    }
    match (path.exists(), how_to_run(path), error.kind()) {
        (true, Some(steps), _) => format!("{name} is a source file, not a program. Try: {steps}"),
        (true, _, ErrorKind::NotFound) if is_bare_name => {
            format!("There is no program {name} on PATH. For the file in this folder, write ./{name}")
        }
        (true, _, ErrorKind::NotFound) => {
            format!("{name} needs an interpreter that is not there. Check its first line.")
        }
        (true, _, ErrorKind::PermissionDenied) => format!("{name} is not executable."),
        (false, _, ErrorKind::NotFound) if name.to_string().contains(' ') => {
            format!(
                "There is no program “{name}”. No shell is involved, so give its arguments outside the quotes."
            )
        }
        (false, _, ErrorKind::NotFound) => format!("There is no program {name}."),
        _ => format!("Cannot start {name}: {error}"),
    }
}

fn is_interpreter(program: &Path) -> bool {
    let name = program.file_name().unwrap_or_default().to_string_lossy();
    ["python", "pypy", "node", "java", "ruby", "sh", "bash"]
        .contains(&name.trim_end_matches(|it: char| it == '.' || it.is_ascii_digit()))
}

/// The commands that judge a source file, if `path` looks like one.
fn how_to_run(path: &Path) -> Option<String> {
    let name = path.display();
    let compiled = |compiler| format!("{compiler} -o solution {name} && tycho-judge ./solution");
    let interpreted = |interpreter| format!("tycho-judge {interpreter} {name}");
    Some(match path.extension()?.to_str()? {
        "cpp" | "cc" | "cxx" | "c++" | "C" => compiled("g++ -O2"),
        "c" => compiled("gcc -O2"),
        "rs" => compiled("rustc -O"),
        "go" => compiled("go build"),
        "hs" => compiled("ghc -O2"),
        "py" => interpreted("python3"),
        "js" | "mjs" => interpreted("node"),
        "rb" => interpreted("ruby"),
        "sh" => interpreted("sh"),
        "java" => format!("javac {name} && tycho-judge java {}", path.file_stem()?.display()),
        _ => return None,
    })
}
