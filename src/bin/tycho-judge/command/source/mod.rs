//! Builds a source file as a contest would, in a temporary folder.
//!
//! Where the contest's way fails, the ways in which the file may have been built by hand are tried in
//! turn. The report says which was used, and why.

mod build;
mod java;
mod native;
mod outline;
pub mod python;
mod tools;

use std::{fs::File, io::ErrorKind, path::Path};

pub use build::Build;
pub use tools::ONLINE_JUDGE;

use super::{advice, language::Language, stop::Stop};

pub fn build(language: Language, path: &Path, memory_limit: u64) -> Result<Build, Stop> {
    File::open(path).map_err(|error| match error.kind() {
        ErrorKind::NotFound => advice::no_such_file(path),
        _ => advice::unreadable(path, &error),
    })?;
    // A compiler would take such a name for an option, or for a file of options.
    let is_like_option = path.to_string_lossy().starts_with(['-', '@']);
    let path = &if is_like_option { Path::new(".").join(path) } else { path.into() };
    if language == Language::Python {
        return python::build(path);
    }
    let folder = tempfile::Builder::new().prefix("tycho-judge-").tempdir();
    let folder = folder.map_err(|error| advice::no_temporary_folder(&error))?;
    let build = match language {
        Language::Java => java::build(path, folder.path(), memory_limit)?,
        _ => native::build(language, path, folder.path(), memory_limit)?,
    };
    Ok(Build { folder: Some(folder), ..build })
}
