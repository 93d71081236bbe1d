//! How a source file was made ready to start.

use std::ffi::OsString;

use tempfile::TempDir;
use tycho::judge::{Detour, Remarks};

use super::tools::{Complaint, as_typed};

#[derive(Default)]
pub struct Build {
    /// Python needs neither a folder nor a compiler.
    pub folder: Option<TempDir>,
    pub compile: Option<Vec<OsString>>,
    pub start: Vec<OsString>,
    /// The bytes of stack, if one of the two commands sets them.
    pub stack: Option<u64>,
    /// The tool that was chosen, with the flags that there was a choice of.
    pub tool: String,
    /// What was tried before that, and how it failed.
    pub setbacks: Vec<Complaint>,
    /// The compiler's warnings that may explain a failure.
    pub warnings: Vec<String>,
}

impl Build {
    /// The commands, as a shell would take them.
    pub fn recipe(&self) -> String {
        let folder = self.folder.as_ref().map(TempDir::path);
        let steps = self.compile.iter().chain([&self.start]);
        steps.map(|step| as_typed(step, folder)).collect::<Vec<_>>().join(" && ")
    }

    pub fn remarks(&self) -> Remarks {
        let detour = |setback: &Complaint| Detour {
            used: self.tool.clone(),
            failed: setback.tool.clone(),
            cause: setback.gist(),
        };
        Remarks { detours: self.setbacks.iter().map(detour).collect(), warnings: self.warnings.clone() }
    }
}
