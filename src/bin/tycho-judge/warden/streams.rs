//! Standard output and standard error, each read by a thread so that neither pipe fills up.

use std::{
    collections::VecDeque,
    io::{self, Read},
    sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender},
    thread,
    time::Duration,
};

use process_wrap::std::ChildWrapper;

use super::stopwatch::Stopwatch;

/// Room for a line of debugging from each of 100,000 shelters.
const MOST_OUTPUT_BYTES: usize = 16 << 20;
/// Room for the line that names an error and the longest stack after it.
const KEPT_ERROR_BYTES: usize = 512 << 10;

enum Piece {
    Output(Vec<u8>),
    Errors(Vec<u8>),
}

pub struct Streams {
    pieces: Receiver<Piece>,
    output: Vec<u8>,
    errors: VecDeque<u8>,
    /// The next, for when both streams are closed.
    nap: Duration,
}

impl Streams {
    pub fn of(child: &mut dyn ChildWrapper) -> Self {
        let (sender, pieces) = mpsc::sync_channel(16);
        forward(child.stdout().take(), Piece::Output, sender.clone());
        forward(child.stderr().take(), Piece::Errors, sender);
        Self { pieces, output: Vec::new(), errors: VecDeque::new(), nap: Duration::from_micros(20) }
    }

    /// Returns when the program prints or may have ended, and after `patience` at the latest.
    pub fn listen(&mut self, patience: Duration) {
        // Both streams close a moment before a program ends, unless it has closed them itself.
        if self.receive(patience) == Err(RecvTimeoutError::Disconnected) {
            thread::sleep(self.nap);
            self.nap = (2 * self.nap).min(patience);
        }
    }

    /// Takes what is left in the pipes, but not for ever: a stray that could not be ended may hold one open.
    pub fn drain(&mut self) {
        let stopwatch = Stopwatch::start();
        while stopwatch.peek() < Duration::from_secs(2)
            && !self.is_flooded()
            && self.receive(Duration::from_millis(10)) != Err(RecvTimeoutError::Disconnected)
        {}
    }

    pub fn is_flooded(&self) -> bool {
        self.output.len() > MOST_OUTPUT_BYTES
    }

    /// Standard output, and the end of standard error.
    pub fn into_texts(self) -> [String; 2] {
        [self.output, self.errors.into()].map(|bytes| String::from_utf8_lossy(&bytes).into())
    }

    fn receive(&mut self, patience: Duration) -> Result<(), RecvTimeoutError> {
        match self.pieces.recv_timeout(patience)? {
            Piece::Output(bytes) => self.output.extend(bytes),
            Piece::Errors(bytes) => {
                self.errors.extend(bytes);
                self.errors.drain(..self.errors.len().saturating_sub(KEPT_ERROR_BYTES));
            }
        }
        Ok(())
    }
}

fn forward(pipe: Option<impl Read + Send + 'static>, piece: fn(Vec<u8>) -> Piece, sender: SyncSender<Piece>) {
    let Some(mut pipe) = pipe else { return };
    thread::spawn(move || {
        let mut buffer = [0; 32 << 10];
        loop {
            match pipe.read(&mut buffer) {
                Ok(length @ 1..) if sender.send(piece(buffer[..length].into())).is_ok() => {}
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                _ => break,
            }
        }
    });
}
