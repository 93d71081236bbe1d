//! The answer to a contest input, found while it is being read.

use std::io::{ErrorKind, Read};

use super::{clean::Scanner, draft::header_notes};
use crate::{
    MAX_TEXT_BYTES,
    solver::{drive_home, staircase::Staircase},
};

/// Larger pieces cost more in fresh memory than they save in system calls.
const PIECE_BYTES: usize = 32 << 10;

/// The least damage of a valid contest input, without holding its text or its shelters.
///
/// A new process spends longer on fresh memory for those than on solving. This gives `None` for
/// anything that is not as a judge would give it, or cannot be read; [`read`](crate::read) says why.
///
/// ```
/// assert_eq!(tycho::stream_least_damage(&b"18 4 5 2\n8\n15\n"[..]), Some(29));
/// assert_eq!(tycho::stream_least_damage(&b"18 4 5 2\n15\n8\n"[..]), None);
/// ```
pub fn stream_least_damage(input: impl Read) -> Option<u64> {
    let mut pieces = Pieces { input, buffer: [0; PIECE_BYTES], given: 0, filled: 0, total: 0 };
    let mut piece = pieces.next()?;
    let (problem, mut scanner) = Scanner::take_header(&mut piece)?;
    if !header_notes(1, problem.base, problem.period, scanner.remaining as u64).is_empty() {
        return None;
    }
    let mut staircase = Staircase::new(&problem, scanner.remaining);
    let mut shelters = Vec::new();
    loop {
        scanner.take_shelters(&mut piece, &mut shelters).filter(|()| piece.is_empty())?;
        staircase.extend(&shelters, |_| ());
        piece = pieces.next()?;
        if piece.is_empty() {
            return (scanner.remaining == 0)
                .then(|| staircase.cheapest(|phase| drive_home(&problem, phase)).0);
        }
    }
}

/// Cuts a stream between numbers.
struct Pieces<R> {
    input: R,
    buffer: [u8; PIECE_BYTES],
    given: usize,
    filled: usize,
    total: usize,
}

impl<R: Read> Pieces<R> {
    /// Empty at the end of the stream.
    fn next(&mut self) -> Option<&[u8]> {
        self.buffer.copy_within(self.given..self.filled, 0);
        self.filled -= self.given;
        self.given = loop {
            let read = match self.input.read(&mut self.buffer[self.filled..]) {
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                outcome => outcome.ok()?,
            };
            self.filled += read;
            self.total += read;
            if read == 0 {
                break self.filled;
            } else if self.filled == PIECE_BYTES {
                break self.buffer.iter().rposition(|byte| !byte.is_ascii_digit())? + 1;
            }
        };
        (self.total <= MAX_TEXT_BYTES).then_some(&self.buffer[..self.given])
    }
}
