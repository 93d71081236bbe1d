//! The files that the judge reads and writes. It never writes over one.

use std::{
    env,
    fs::{self, File},
    io::{self, ErrorKind, Read, Write},
    path::{Path, PathBuf},
};

use tycho::{
    MAX_TEXT_BYTES, Problem,
    judge::{Suite, Test},
};

use super::terminal::tell_notes;

pub fn read_test(path: &Path, seed: u64) -> Result<Suite, String> {
    let mut bytes = Vec::new();
    // One byte past the limit is enough for an endless stream to be refused.
    let mut load = |source: &mut dyn Read| source.take(MAX_TEXT_BYTES as u64 + 1).read_to_end(&mut bytes);
    let loaded = if path == "-" {
        load(&mut io::stdin())
    } else {
        File::open(path).and_then(|mut file| load(&mut file))
    };
    loaded.map_err(|error| format!("Cannot read {}: {error}", path.display()))?;

    let refused = |refusal| format!("In {}. {refusal}", path.display());
    let reading = tycho::read(&bytes).map_err(refused)?;
    tell_notes(&reading);
    Suite::of(reading.problem, seed).map_err(refused)
}

/// Names them like `001-sample-g234567.in`, with their groups. If a name is taken, writes nothing.
pub fn write_tests(folder: &Path, tests: &[Test]) -> Result<(), String> {
    let path = |index: usize, extension: &str| {
        let Test { family, groups, .. } = &tests[index];
        let groups: String = groups.numbers().iter().map(usize::to_string).collect();
        folder.join(format!("{:03}-{family}-g{groups}.{extension}", index + 1))
    };
    let mut paths = (0..tests.len()).flat_map(|index| [path(index, "in"), path(index, "ans")]);
    if let Some(taken) = paths.find(|path| path.symlink_metadata().is_ok()) {
        return Err(format!(
            "{} is already there, so nothing was written. Give a new folder.",
            taken.display()
        ));
    }
    let write_all = || {
        fs::create_dir_all(folder)?;
        tests.iter().enumerate().try_for_each(|(index, test)| {
            write_new(&path(index, "in"), &test.problem.to_string())?;
            write_new(&path(index, "ans"), &format!("{}\n", test.answer))
        })
    };
    write_all().map_err(|error| format!("Cannot write to {}: {error}", folder.display()))
}

/// In the current folder, or else in the one for temporary files.
pub fn save_failure(problem: &Problem) -> Option<PathBuf> {
    let text = problem.to_string();
    let save_in = |folder: PathBuf| {
        for number in 1.. {
            let path = folder.join(format!("tycho-failure-{number}.in"));
            match write_new(&path, &text) {
                Err(error) if error.kind() == ErrorKind::AlreadyExists => {}
                written => return written.is_ok().then_some(path),
            }
        }
        None
    };
    [PathBuf::new(), env::temp_dir()].into_iter().find_map(save_in)
}

fn write_new(path: &Path, text: &str) -> io::Result<()> {
    File::create_new(path)?.write_all(text.as_bytes())
}
