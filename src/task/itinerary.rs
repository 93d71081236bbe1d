//! A route, told by its waits, and what it costs.

use std::io::{self, Write};

use serde::Serialize;

/// The rover stands still at one position for at least a second.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Wait {
    /// Where it stands.
    pub position: u64,
    /// The time at which it stops.
    pub from: u64,
    /// The time at which it drives on.
    pub until: u64,
}

impl Wait {
    pub(crate) fn seconds(&self) -> u64 {
        self.until - self.from
    }

    /// All the time waited by the end of this wait.
    pub(crate) fn waited(&self) -> u64 {
        self.until - self.position
    }

    /// Puts `(position, seconds)` stops, in order of position, on the clock.
    pub(crate) fn schedule(stops: impl IntoIterator<Item = (u64, u64)>) -> Vec<Self> {
        let stops = stops.into_iter();
        let mut waits = Vec::with_capacity(stops.size_hint().0);
        let mut waited = 0;
        for (position, seconds) in stops.filter(|&(_, seconds)| seconds > 0) {
            waits.push(Self { position, from: position + waited, until: position + waited + seconds });
            waited += seconds;
        }
        waits
    }
}

/// A route from 0 to the base, with its price.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Itinerary {
    /// `arrival + d × hits`.
    pub damage: u64,
    /// The time at which the rover reaches the base.
    pub arrival: u64,
    /// The pulses that find it in the open.
    pub hits: u64,
    /// Where it stands still, in order. Between waits it drives.
    pub waits: Vec<Wait>,
}

impl Itinerary {
    /// The itinerary as `tycho --json` prints it.
    ///
    /// ```
    /// let problem = tycho::read(b"18 4 5 2  8 15")?.problem;
    /// assert_eq!(
    ///     tycho::solve(&problem).to_json(),
    ///     r#"{"version":1,"damage":"29","arrival":19,"hits":2,"waits":[{"position":15,"from":15,"until":16}]}"#
    /// );
    /// # Ok::<(), tycho::Refusal>(())
    /// ```
    pub fn to_json(&self) -> String {
        let mut json = Vec::new();
        let text = self.write_json(&mut json).ok().and_then(|()| String::from_utf8(json).ok());
        text.expect("a vector takes every write, and the text is ASCII")
    }

    /// Writes [`Self::to_json`]'s text without holding it, in many small writes.
    ///
    /// # Errors
    ///
    /// Those of `out`.
    pub fn write_json(&self, mut out: impl Write) -> io::Result<()> {
        let Self { damage, arrival, hits, waits } = self;
        // The damage is a string, because many JSON readers round numbers past 2^53.
        write!(out, r#"{{"version":1,"damage":"{damage}","arrival":{arrival},"hits":{hits},"waits":["#)?;
        let mut digits = itoa::Buffer::new();
        // A derived serialiser would search each key for characters to escape, and take twice as long.
        for (index, wait) in waits.iter().enumerate() {
            if index > 0 {
                out.write_all(b",")?;
            }
            out.write_all(br#"{"position":"#)?;
            out.write_all(digits.format(wait.position).as_bytes())?;
            out.write_all(br#","from":"#)?;
            out.write_all(digits.format(wait.from).as_bytes())?;
            out.write_all(br#","until":"#)?;
            out.write_all(digits.format(wait.until).as_bytes())?;
            out.write_all(b"}")?;
        }
        out.write_all(b"]}")
    }
}
