//! A contest input, taken a piece at a time so that its text is never held.

use std::{
    io::{ErrorKind, Read},
    ops::Range,
};

use super::{Reading, clean::Scanner, draft::header_notes};
use crate::{
    MAX_TEXT_BYTES, Problem,
    solver::{drive_home, staircase::Staircase, worth_a_wait},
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
    let mut pieces = Pieces::new(input);
    let (problem, mut scanner) = pieces.take_header()?;
    let count = scanner.remaining;
    let mut staircase = Staircase::new(&problem, count);
    let mut shelters = Vec::new();
    while pieces.take_shelters(&mut scanner, &mut shelters)? {
        staircase.extend(&worth_a_wait(&problem, count, &shelters), |_| ());
        shelters.clear();
    }
    Some(staircase.cheapest(|phase| drive_home(&problem, phase)).0)
}

impl Reading {
    /// What [`read`](crate::read) would find in a valid contest input, without holding its text.
    /// It gives `None` whenever [`stream_least_damage`] does.
    ///
    /// ```
    /// let reading = tycho::Reading::from_stream(&b"18 4 5 2\n8\n15\n"[..]).unwrap();
    /// assert_eq!(reading.problem.shelters(), [8, 15]);
    /// ```
    pub fn from_stream(input: impl Read) -> Option<Self> {
        let mut pieces = Pieces::new(input);
        let (mut problem, mut scanner) = pieces.take_header()?;
        problem.shelters.reserve_exact(scanner.remaining);
        while pieces.take_shelters(&mut scanner, &mut problem.shelters)? {}
        Some(Self::bare(problem, Vec::new()))
    }
}

/// Cuts a stream between numbers.
struct Pieces<R> {
    input: R,
    buffer: [u8; PIECE_BYTES],
    /// What is left of the current piece.
    piece: Range<usize>,
    filled: usize,
    total: usize,
    /// A terminal that is asked again after its end waits for more.
    has_ended: bool,
}

impl<R: Read> Pieces<R> {
    fn new(input: R) -> Self {
        Self { input, buffer: [0; PIECE_BYTES], piece: 0..0, filled: 0, total: 0, has_ended: false }
    }

    fn take_header(&mut self) -> Option<(Problem, Scanner)> {
        self.advance()?;
        let mut rest = &self.buffer[self.piece.clone()];
        let (problem, scanner) = Scanner::take_header(&mut rest)?;
        self.piece.start = self.piece.end - rest.len();
        let is_valid = header_notes(1, problem.base, problem.period, scanner.remaining as u64).is_empty();
        is_valid.then_some((problem, scanner))
    }

    /// Adds the shelters of the next piece, and says whether there was one.
    fn take_shelters(&mut self, scanner: &mut Scanner, shelters: &mut Vec<u64>) -> Option<bool> {
        if self.piece.is_empty() {
            self.advance()?;
        }
        if self.piece.is_empty() {
            return (scanner.remaining == 0).then_some(false);
        }
        let mut rest = &self.buffer[self.piece.clone()];
        scanner.take_shelters(&mut rest, shelters)?;
        self.piece.start = self.piece.end;
        rest.is_empty().then_some(true)
    }

    /// Moves to the next piece, which is empty at the end of the stream.
    fn advance(&mut self) -> Option<()> {
        self.buffer.copy_within(self.piece.end..self.filled, 0);
        self.filled -= self.piece.end;
        while !self.has_ended && self.filled < PIECE_BYTES {
            let read = match self.input.read(&mut self.buffer[self.filled..]) {
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                outcome => outcome.ok()?,
            };
            self.filled += read;
            self.total += read;
            self.has_ended = read == 0;
        }
        let between_numbers = || Some(self.buffer.iter().rposition(|byte| !byte.is_ascii_digit())? + 1);
        self.piece = 0..if self.has_ended { self.filled } else { between_numbers()? };
        (self.total <= MAX_TEXT_BYTES).then_some(())
    }
}
