//! A file or standard input. A regular file can be tried as a stream first, and loaded if that fails.
//! A pipe cannot be read again, so it is always loaded: streaming it while keeping a copy saves almost nothing.

use std::{
    fs::File,
    io::{self, IsTerminal, Read, Seek, SeekFrom},
    ops::Range,
    path::Path,
};

pub const STANDARD_INPUT: &str = "-";
const PEEK_BYTES: u64 = 64;
const END_OF_INPUT: &str = if cfg!(windows) { "Ctrl+Z and Enter" } else { "Ctrl+D" };

pub struct Source<'a> {
    path: &'a Path,
    /// This is `None` for standard input if that is a terminal, or the system will not hand it over as a file.
    file: Option<File>,
    /// What is left of a regular file. A shell may hand one over partly read.
    span: Option<Range<u64>>,
}

impl<'a> Source<'a> {
    pub fn open(path: &'a Path) -> Result<Self, String> {
        let file = if path != STANDARD_INPUT {
            Some(File::open(path).map_err(|error| cannot_read(path, &error))?)
        } else if io::stdin().is_terminal() {
            crate::terminal::tell(
                "note",
                &format!("Type or paste, then press {END_OF_INPUT} on a new line. See also --help."),
            );
            None
        } else {
            as_file(io::stdin())
        };
        let span = file.as_ref().and_then(|mut file| {
            let length = file.metadata().ok().filter(|metadata| metadata.is_file())?.len();
            Some(file.stream_position().ok()?..length)
        });
        Ok(Self { path, file, span })
    }

    /// What `reader` makes of a regular file.
    pub fn stream<T>(&self, reader: impl FnOnce(&File) -> Option<T>) -> Option<T> {
        let (mut file, span) = self.file.as_ref().zip(self.span.as_ref())?;
        let mut peek = |at: u64| {
            let mut bytes = vec![0; PEEK_BYTES as usize];
            let length = file.seek(SeekFrom::Start(at)).and_then(|_| file.read(&mut bytes)).ok()?;
            bytes.truncate(length);
            Some(bytes)
        };
        let (start, end) = (peek(span.start)?, peek(span.end.saturating_sub(PEEK_BYTES).max(span.start))?);
        file.seek(SeekFrom::Start(span.start)).ok()?;
        // A stream would solve the whole input before it met an output and gave up.
        (!ends_in_output(&start, &end)).then(|| reader(file))?
    }

    /// Reads at most one byte past the limit, so that an endless stream is refused too.
    pub fn load(self) -> Result<Vec<u8>, String> {
        let most = tycho::MAX_TEXT_BYTES as u64 + 1;
        let mut bytes = Vec::new();
        let outcome = match (self.file, self.span) {
            (Some(mut file), Some(span)) => {
                bytes.reserve_exact(span.end.min(most) as usize);
                file.seek(SeekFrom::Start(span.start)).and_then(|_| file.take(most).read_to_end(&mut bytes))
            }
            (Some(pipe), None) => pipe.take(most).read_to_end(&mut bytes),
            (None, _) => io::stdin().take(most).read_to_end(&mut bytes),
        };
        outcome.map(|_| bytes).map_err(|error| cannot_read(self.path, &error))
    }
}

/// A standard stream without its buffer.
#[cfg(unix)]
pub fn as_file(stream: impl std::os::fd::AsFd) -> Option<File> {
    stream.as_fd().try_clone_to_owned().ok().map(File::from)
}

#[cfg(not(unix))]
pub fn as_file<T>(_: T) -> Option<File> {
    None
}

fn cannot_read(path: &Path, error: &io::Error) -> String {
    format!("Cannot read {path:?}: {error}")
}

/// Whether a text ends with words, or with a number that is no shelter because it is at least `b`.
fn ends_in_output(start: &[u8], end: &[u8]) -> bool {
    let numbers = |bytes| -> Vec<u64> {
        String::from_utf8_lossy(bytes).split_ascii_whitespace().filter_map(|word| word.parse().ok()).collect()
    };
    end.iter().any(|&byte| byte > b'9') || numbers(end).last() >= numbers(start).first()
}
