//! What the first bytes of a file say about how it is started.

use std::{
    ffi::OsString,
    fs::File,
    io::Read,
    path::{Path, PathBuf},
};

/// The words of the file's `#!` line, if it has one.
pub fn interpreter(path: &Path) -> Option<Vec<OsString>> {
    let start = start_of(path);
    let words = Vec::from_iter(start.strip_prefix("#!")?.lines().next()?.split_whitespace().map(Into::into));
    (!words.is_empty()).then_some(words)
}

/// The file in this folder or on `PATH`, if the system can start it. The right to be run is not enough,
/// since on some drives every file has it.
pub fn executable(name: &Path) -> Option<PathBuf> {
    let here = Path::new(".").join(name);
    let found = which::which(if here.is_file() { &here } else { name }).ok()?;
    // A binary is known by three zero bytes in a row, which not even a source file in UTF-16 has.
    (cfg!(unix) && (interpreter(&found).is_some() || start_of(&found).contains("\0\0\0"))).then_some(found)
}

/// The command that starts `program`. The system would take the carriage return of a `#!` line that was
/// saved on Windows for part of the interpreter's name, so such an interpreter is named in the command.
pub fn start(program: OsString) -> Vec<OsString> {
    let has_crlf = |path: &PathBuf| start_of(path).split('\n').next().is_some_and(|it| it.ends_with('\r'));
    let script = which::which(&program).ok().filter(has_crlf);
    let by_interpreter = script.and_then(|path| Some([interpreter(&path)?, vec![path.into()]].concat()));
    by_interpreter.unwrap_or(vec![program])
}

fn start_of(path: &Path) -> String {
    let mut bytes = Vec::new();
    if path.is_file() {
        let _ = File::open(path).and_then(|file| file.take(256).read_to_end(&mut bytes));
    }
    String::from_utf8_lossy(&bytes).into()
}
