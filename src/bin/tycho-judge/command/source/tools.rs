//! Finds and runs compilers and interpreters, and passes on their words if they fail.

use std::{
    collections::HashSet,
    ffi::OsString,
    path::{MAIN_SEPARATOR, Path},
    process::{Command, Stdio},
};

use tycho::judge::visible;

use crate::command::{advice, interrupts, stop::Stop};

/// Many contestants' templates read from a file of their own unless this name is defined.
pub const ONLINE_JUDGE: &str = "ONLINE_JUDGE";

/// The first error is the one to mend, and a template's can run to thousands of lines.
const MOST_LINES: usize = 40;

/// Every program on `PATH` with one of these `names`, in their order. A `*` at the end of a name stands
/// for a version, the newest first. A program that is hidden by another of its name is given by its path.
pub fn on_path(names: &[&str]) -> impl Iterator<Item = OsString> {
    let versions = |name: &&str| match name.strip_suffix('*') {
        Some(stem) => (7..=30).rev().map(|version| format!("{stem}{version}")).collect(),
        None => vec![name.to_string()],
    };
    names.iter().flat_map(versions).flat_map(|name| {
        let mut folders = HashSet::new();
        let mut paths: Vec<OsString> = (which::which_all(&name).into_iter().flatten())
            .filter(|path| folders.insert(path.parent().and_then(|folder| folder.canonicalize().ok())))
            .map(Into::into)
            .collect();
        if let Some(first) = paths.first_mut() {
            *first = name.into();
        }
        paths
    })
}

pub fn not_on_path(names: &[&str], source: &Path) -> Stop {
    let others: Vec<&str> = names[1..].iter().copied().filter(|name| !name.ends_with('*')).collect();
    let others = if others.is_empty() { String::new() } else { format!(", nor is {}", others.join(" or ")) };
    format!("{} needs {}, which is not on PATH{others}.", advice::shown(source), names[0]).into()
}

/// Runs `tool`, which may have flags of its own, on `arguments`, and gives all that it said.
pub fn run(tool: &[OsString], arguments: &[OsString]) -> Result<Result<String, Complaint>, Stop> {
    let command = [tool, arguments].concat();
    let ended =
        Command::new(&command[0]).args(&command[1..]).env(ONLINE_JUDGE, "1").stdin(Stdio::null()).output();
    if interrupts::has_come() {
        return Err(Stop::Interrupted);
    }
    let words = match ended {
        Ok(ended) => match String::from_utf8_lossy(&[ended.stderr, ended.stdout].concat()).trim_end() {
            words if ended.status.success() => return Ok(Ok(words.into())),
            "" => ended.status.to_string(),
            words => words.into(),
        },
        Err(error) => advice::why_not_started(which::which(&tool[0]).unwrap_or_default().as_ref(), &error),
    };
    Ok(Err(Complaint { tool: as_typed(tool, None), command, words }))
}

/// The first of `tools` that succeeds on the arguments of a `trial`, and the complaints of those before it.
/// The `names` are for the error if there is no tool at all.
pub fn first_working(
    tools: impl Iterator<Item = Vec<OsString>>,
    trial: &[OsString],
    names: &[&str],
    source: &Path,
) -> Result<(Vec<OsString>, Vec<Complaint>), Stop> {
    let mut setbacks = Vec::new();
    for tool in tools {
        match run(&tool, trial)? {
            Ok(_) => return Ok((tool, setbacks)),
            Err(complaint) => setbacks.push(complaint),
        }
    }
    let Some(first) = setbacks.first() else { return Err(not_on_path(names, source)) };
    let (source, tool) = (advice::shown(source), &first.tool);
    Err(format!("{source} needs {tool}, which does not work:\n{}", first.excerpt()).into())
}

/// A command for a shell, as if the current folder were the temporary `folder`, which will be gone.
pub fn as_typed(command: &[OsString], folder: Option<&Path>) -> String {
    let local = |word: &OsString| match folder {
        Some(folder) => {
            word.to_string_lossy().replace(&format!("{}{MAIN_SEPARATOR}", folder.display()), "./")
        }
        None => word.to_string_lossy().into(),
    };
    command.iter().map(|word| advice::quoted(local(word))).collect::<Vec<_>>().join(" ")
}

/// What a tool said in failing.
#[derive(Clone)]
pub struct Complaint {
    pub tool: String,
    pub command: Vec<OsString>,
    pub words: String,
}

impl Complaint {
    /// The two lines from its first error on.
    pub fn gist(&self) -> String {
        self.words.lines().skip(self.first_error()).take(2).collect::<Vec<_>>().join("\n")
    }

    /// The message for a `source` that could not be built. The `example` starts one that was built by hand.
    pub fn about(&self, source: &Path, folder: &Path, example: &str) -> String {
        format!(
            "{} cannot compile {}:\n{}\nThe command was: {}\n\
            If it builds in another way, judge the built program, as in: tycho-judge {example}",
            advice::quoted(&self.command[0]),
            advice::shown(source),
            self.excerpt(),
            as_typed(&self.command, Some(folder)),
        )
    }

    fn excerpt(&self) -> String {
        let lines: Vec<&str> = self.words.lines().collect();
        // Warnings may come before the first error.
        let skipped =
            Some(self.first_error()).filter(|&index| index >= MOST_LINES - 5).map_or(0, |it| it - 5);
        let shown = &lines[skipped..lines.len().min(skipped + MOST_LINES)];

        let mut excerpt = Vec::from_iter((skipped > 0).then(|| "…".into()));
        excerpt.extend(shown.iter().map(|line| visible(line)));
        excerpt.extend((skipped + shown.len() < lines.len()).then(|| "…".into()));
        excerpt.join("\n")
    }

    /// The index of the first line with an error, or else 0. GCC's `collect2` only says that the linker has failed.
    fn first_error(&self) -> usize {
        let is_error = |line: &str| line.contains("error:") || line.starts_with("error[");
        self.words.lines().position(|line| is_error(line) && !line.starts_with("collect2")).unwrap_or(0)
    }
}
