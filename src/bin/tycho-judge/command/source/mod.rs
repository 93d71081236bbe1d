//! Builds a source file as a contest would, in a temporary folder.

mod compiler;
mod java;
mod native;

use std::{
    env::consts::EXE_SUFFIX,
    ffi::OsString,
    fs::File,
    io::ErrorKind,
    path::{MAIN_SEPARATOR, Path},
};

use super::{advice, program::Build, stop::Stop};

/// Templates read from a file of their own unless this is defined.
pub const ONLINE_JUDGE: &str = "ONLINE_JUDGE";

/// On Windows, `python3` is often only a signpost to the store.
const PYTHONS: [&str; 4] =
    if cfg!(windows) { ["pypy3", "py", "python", "python3"] } else { ["pypy3", "python3", "python", "py"] };

#[derive(Clone, Copy, PartialEq)]
pub enum Language {
    C,
    Cpp,
    Rust,
    Java,
    Python,
}

impl Language {
    pub fn of(path: &Path) -> Option<Self> {
        let extension = path.extension()?.to_str()?;
        Some(match extension.to_lowercase().as_str() {
            "c" if extension == "c" => Self::C,
            "c" | "cpp" | "cc" | "cxx" | "c++" => Self::Cpp,
            "rs" => Self::Rust,
            "java" => Self::Java,
            "py" => Self::Python,
            _ => return None,
        })
    }
}

/// The commands that were run to build a program, and the one that starts it.
struct Steps {
    compile: Option<Vec<OsString>>,
    start: Vec<OsString>,
    /// In bytes, if one of them sets it.
    stack: Option<u64>,
}

/// Gives the command that starts the program.
pub fn build(language: Language, path: &Path, memory_limit: u64) -> Result<(Vec<OsString>, Build), Stop> {
    File::open(path).map_err(|error| match error.kind() {
        ErrorKind::NotFound => advice::no_such_file(path),
        _ => advice::unreadable(path, &error),
    })?;
    // Or the compiler would take it for an option, or for a file of them.
    let is_like_option = path.to_string_lossy().starts_with(['-', '@']);
    let path = &if is_like_option { Path::new(".").join(path) } else { path.into() };
    let folder = tempfile::Builder::new().prefix("tycho-judge-").tempdir();
    let folder = folder.map_err(|error| advice::no_temporary_folder(&error))?;

    let Steps { compile, start, stack } = match language {
        Language::Java => java::build(path, folder.path(), memory_limit)?,
        Language::Python => {
            let python = find(&PYTHONS, path)?;
            Steps { compile: None, start: vec![python, path.into()], stack: None }
        }
        _ => {
            native::build(language, path, &folder.path().join(format!("solution{EXE_SUFFIX}")), memory_limit)?
        }
    };
    let recipe = compile.iter().chain([&start]).map(|step| as_typed(step, folder.path())).collect::<Vec<_>>();
    Ok((start, Build { recipe: recipe.join(" && "), stack, folder }))
}

/// The first of `tools` that is on `PATH`.
fn find(tools: &[&str], source: &Path) -> Result<OsString, String> {
    tools.iter().find(|tool| which::which(tool).is_ok()).map(OsString::from).ok_or_else(|| {
        let others =
            if tools.len() > 1 { format!(", nor is {}", tools[1..].join(" or ")) } else { String::new() };
        format!("{} needs {}, which is not on PATH{others}.", advice::shown(source), tools[0])
    })
}

/// As if the current folder were the temporary one, which will be gone.
fn as_typed(command: &[OsString], folder: &Path) -> String {
    let folder = folder.to_string_lossy();
    let local = |word: &OsString| {
        word.to_string_lossy().replace(&format!("{folder}{MAIN_SEPARATOR}"), "./").replace(&*folder, ".")
    };
    command.iter().map(|word| advice::quoted(local(word))).collect::<Vec<_>>().join(" ")
}
