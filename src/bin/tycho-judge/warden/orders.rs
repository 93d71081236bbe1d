//! What the judge and its warden tell each other, as lines of JSON.

use std::{
    ffi::OsString,
    io::{self, BufRead, Write},
    time::Duration,
};

use serde::{Deserialize, Serialize, de::DeserializeOwned};
use tycho::judge::Outcome;

/// Comes first, and holds for every run.
#[derive(Serialize, Deserialize)]
pub struct Charter {
    pub judge_id: u32,
    pub memory_limit: u64,
    /// To be removed when the judge has gone.
    pub build_folder: Option<OsString>,
}

/// Asks for one run. The input follows.
#[derive(Serialize, Deserialize)]
pub struct Order {
    pub time_limit: Duration,
    pub input_bytes: u64,
}

pub type Reply = Result<Outcome, Trouble>;

#[derive(Serialize, Deserialize)]
pub enum Trouble {
    NotStarted(SystemError),
    NoTemporaryFile(SystemError),
    Other(SystemError),
    /// The judge closed its end during the run.
    Dismissed,
}

impl From<io::Error> for Trouble {
    fn from(error: io::Error) -> Self {
        Self::Other(error.into())
    }
}

/// An [`io::Error`] that can be sent.
#[derive(Serialize, Deserialize)]
pub struct SystemError {
    code: Option<i32>,
    is_not_found: bool,
    words: String,
}

impl From<io::Error> for SystemError {
    fn from(error: io::Error) -> Self {
        let is_not_found = error.kind() == io::ErrorKind::NotFound;
        Self { code: error.raw_os_error(), is_not_found, words: error.to_string() }
    }
}

impl From<SystemError> for io::Error {
    fn from(SystemError { code, is_not_found, words }: SystemError) -> Self {
        let kind = if is_not_found { io::ErrorKind::NotFound } else { io::ErrorKind::Other };
        code.map_or_else(|| Self::new(kind, words), Self::from_raw_os_error)
    }
}

pub fn send(out: &mut impl Write, message: &impl Serialize) -> io::Result<()> {
    let mut line = serde_json::to_vec(message)?;
    line.push(b'\n');
    out.write_all(&line)
}

pub fn receive<Message: DeserializeOwned>(source: &mut impl BufRead) -> io::Result<Message> {
    let mut line = Vec::new();
    source.read_until(b'\n', &mut line)?;
    Ok(serde_json::from_slice(&line)?)
}
