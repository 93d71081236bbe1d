//! The page's model: one solved input, and how it is being looked at. It knows nothing of browsers.

pub mod checking;
pub mod comparison;
pub mod dragging;
mod entries;
pub mod examples;
mod navigation;
pub mod questions;
pub mod views;

use std::cell::OnceCell;

use crate::{
    Problem, Reading, Refusal,
    analysis::{chances::Chances, rivals::Rival, table::Table},
    figure::{
        Figure, Rover,
        frame::Panel,
        pick::{Dive, Spot},
        scene::Size,
        viewport::Viewport,
    },
    read,
    reader::number::Numeral,
    solver::best_route,
    task::{limits::MAX_HIT_DAMAGE, timeline::Timeline},
};
use dragging::Drag;

/// Its methods are spread over this folder by subject.
pub struct Explorer {
    /// Its problem has the `d` in force, which may not be the input's.
    reading: Reading,
    input_hit_damage: u64,
    best: Timeline,
    /// These two are built when they are first looked at.
    table: OnceCell<Table>,
    chances: OnceCell<Chances>,
    shows_chances: bool,
    has_handles: bool,
    rival: Option<Rival>,
    view: Viewport,
    size: Size,
    rover: Option<Rover>,
    hover: Option<Spot>,
    dive: Option<Dive>,
    drag: Option<Drag>,
}

impl Explorer {
    pub fn new(input: &[u8]) -> Result<Self, Refusal> {
        let reading = read(input)?;
        let best = best_route(&reading.problem);
        Ok(Self {
            input_hit_damage: reading.problem.hit_damage,
            reading,
            view: Viewport::whole(best.arrival()),
            best,
            table: OnceCell::new(),
            chances: OnceCell::new(),
            shows_chances: true,
            has_handles: true,
            rival: None,
            size: Size { width: 800.0, height: 500.0 },
            rover: None,
            hover: None,
            dive: None,
            drag: None,
        })
    }

    pub fn reading(&self) -> &Reading {
        &self.reading
    }

    pub fn problem(&self) -> &Problem {
        &self.reading.problem
    }

    pub fn best(&self) -> &Timeline {
        &self.best
    }

    pub fn input_hit_damage(&self) -> u64 {
        self.input_hit_damage
    }

    fn table(&self) -> &Table {
        self.table.get_or_init(|| Table::new(self.problem()))
    }

    fn chances(&self) -> &Chances {
        self.chances.get_or_init(|| Chances::new(self.problem()))
    }

    /// Solves again for another `d`, which drops the second route, the rover and any drag.
    pub fn set_hit_damage(&mut self, text: &str) -> Result<(), Refusal> {
        self.reading.problem.hit_damage = Numeral::parse_within(text, MAX_HIT_DAMAGE, "d")?;
        (self.best, self.table) = (best_route(self.problem()), OnceCell::new());
        let whole = Viewport::whole(self.best.arrival());
        self.view = if self.view.is_whole() { whole } else { whole.showing(self.view.from, self.view.until) };
        (self.rival, self.rover, self.hover, self.drag) = (None, None, None, None);
        Ok(())
    }

    pub fn figure(&self) -> Figure<'_> {
        let Self { view, size, rover, hover, has_handles, .. } = *self;
        let chances = self.shows_chances.then(|| self.chances());
        let rival = self.rival.as_ref();
        let at_rest = Figure {
            rival,
            chances,
            view,
            rover,
            hover,
            handle: hover.and_then(|spot| spot.shelter).filter(|_| has_handles).map(|it| (it, Panel::Upper)),
            shows_totals: true,
            ..Figure::whole(self.problem(), &self.best, size)
        };
        self.drag.as_ref().map_or(at_rest, |drag| drag.figure(at_rest))
    }
}
