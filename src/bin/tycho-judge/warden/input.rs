//! The program's standard input. It is a file, as on most judges: fast readers ask for its size, and
//! nobody need read it.

use std::{
    fs::{File, FileTimes},
    io::{self, Read, Seek},
    time::SystemTime,
};

pub struct Input {
    file: File,
    /// Whether its time of access was put back, so that any later one is the program's.
    is_stamped: bool,
}

impl Input {
    pub fn store(text: &mut impl Read) -> io::Result<Self> {
        let mut file = tempfile::tempfile()?;
        io::copy(text, &mut file)?;
        file.rewind()?;
        let stamp = FileTimes::new().set_accessed(SystemTime::UNIX_EPOCH);
        Ok(Self { is_stamped: cfg!(unix) && file.set_times(stamp).is_ok(), file })
    }

    /// It shares its position with ours.
    pub fn for_the_program(&self) -> io::Result<File> {
        self.file.try_clone()
    }

    /// Mapping the file, or opening `/dev/stdin`, leaves the position alone.
    pub fn was_read(&self) -> io::Result<bool> {
        let is_accessed = || self.file.metadata()?.accessed().map(|time| time > SystemTime::UNIX_EPOCH);
        Ok((&self.file).stream_position()? > 0 || (self.is_stamped && is_accessed()?))
    }

    /// Whether a running process has closed it, or has another file in its place, as after `freopen`.
    #[cfg(target_os = "linux")]
    pub fn is_closed_by(&self, process_id: u32) -> bool {
        use std::os::unix::fs::MetadataExt;
        match (std::fs::metadata(format!("/proc/{process_id}/fd/0")), self.file.metadata()) {
            (Ok(theirs), Ok(ours)) => (theirs.dev(), theirs.ino()) != (ours.dev(), ours.ino()),
            (Err(error), _) => error.kind() == io::ErrorKind::NotFound,
            (_, Err(_)) => false,
        }
    }

    #[cfg(not(target_os = "linux"))]
    pub fn is_closed_by(&self, _process_id: u32) -> bool {
        false
    }
}
