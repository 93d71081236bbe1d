//! The table that nearly every solution fills: the least damage at each shelter as a pulse comes.

use std::{
    io::{self, Write},
    iter,
};

use crate::{
    Problem,
    solver::staircase::{START, Staircase},
};

/// Row 0 is the start, and row `i` the `i`th shelter.
pub struct Table {
    /// By row: the row of the catch before.
    sources: Vec<u32>,
    damages: Vec<u64>,
}

/// One row, with the columns of [`write_csv`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Entry {
    pub position: u64,
    pub phase: u64,
    pub damage: u64,
    pub from: u64,
    pub finish: u64,
}

impl Entry {
    pub fn columns(self) -> [u64; 5] {
        [self.position, self.phase, self.damage, self.from, self.finish]
    }
}

impl Table {
    pub fn new(problem: &Problem) -> Self {
        let Problem { period, hit_damage, ref shelters, .. } = *problem;
        let rows = shelters.len() + 1;
        let mut sources = Vec::with_capacity(rows);
        sources.push(0);
        let row_of = |&shelter: &u32| if shelter == START { 0 } else { shelter + 1 };
        Staircase::new(problem, shelters.len())
            .extend(shelters, |batch| sources.extend(batch.iter().map(row_of)));
        // With d = 0 the staircase builds no chains, and none beats coming straight from the start.
        sources.resize(rows, 0);

        let mut damages = Vec::with_capacity(rows);
        damages.push(0);
        for (shelter, &source) in shelters.iter().zip(&sources[1..]) {
            let laps = (shelter - position_of(problem, source as usize)).div_ceil(period);
            damages.push(damages[source as usize] + laps * (period + hit_damage) - hit_damage);
        }
        Self { sources, damages }
    }

    pub fn entry(&self, problem: &Problem, row: usize) -> Entry {
        let (position, damage) = (position_of(problem, row), self.damages[row]);
        let to_go = problem.base - position;
        Entry {
            position,
            phase: problem.phase(position),
            damage,
            from: position_of(problem, self.source(row)),
            finish: damage + to_go + problem.hit_damage * problem.pulses_before(to_go),
        }
    }

    pub fn damage(&self, row: usize) -> u64 {
        self.damages[row]
    }

    /// The row of the catch before the one in `row`.
    pub fn source(&self, row: usize) -> usize {
        self.sources[row] as usize
    }

    /// The shelters' rows on the way to `row`, from itself backwards.
    pub fn chain(&self, row: usize) -> impl Iterator<Item = usize> {
        iter::successors(Some(row), |&row| Some(self.source(row))).take_while(|&row| row > 0)
    }
}

pub fn position_of(problem: &Problem, row: usize) -> u64 {
    row.checked_sub(1).map_or(0, |index| problem.shelters[index])
}

/// The row of the last shelter that is not past `position`, or else the start's.
pub fn row_at_or_before(problem: &Problem, position: u64) -> usize {
    problem.shelters_within(0..=position).end
}

/// Writes what `tycho --table` prints: a row for the start and one for each shelter, a write a row.
///
/// `damage` is the least with which the rover can be there as a pulse comes, and `from` is the catch
/// before. `finish` adds the drive home with every later pulse a hit, so the least of those is the answer.
///
/// ```
/// let mut csv = Vec::new();
/// tycho::write_table(&tycho::read(b"18 4 5 2  8 15")?.problem, &mut csv)?;
/// assert_eq!(csv, b"position,phase,damage,from,finish\n0,0,0,0,38\n8,0,13,0,33\n15,1,26,8,29\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// Those of `out`.
pub fn write_csv(problem: &Problem, mut out: impl Write) -> io::Result<()> {
    out.write_all(b"position,phase,damage,from,finish\n")?;
    let (table, mut line) = (Table::new(problem), Vec::new());
    for row in 0..=problem.shelters.len() {
        line.clear();
        for (number, end) in table.entry(problem, row).columns().iter().zip(b",,,,\n") {
            // Its digits come several times as fast as those of `write!`.
            line.extend_from_slice(itoa::Buffer::new().format(*number).as_bytes());
            line.push(*end);
        }
        out.write_all(&line)?;
    }
    Ok(())
}

/// What [`write_csv`] writes, in memory.
pub fn csv(problem: &Problem) -> Vec<u8> {
    let mut bytes = Vec::new();
    write_csv(problem, &mut bytes).unwrap_or_else(|_| unreachable!("a vector takes every write"));
    bytes
}
