//! What the page asks of the core. It knows nothing of browsers, and nothing here changes once it is made.
//!
//! A [`Solved`] is one input with its answer. An [`Explorer`] adds the second route, if there is one.
//! How the two routes are looked at is a [`View`], which the page keeps and passes in. Every question about a view
//! comes in through `picture`, which decides between the journey and a row of the table.

pub mod actions;
pub mod checking;
mod close_up;
pub mod comparison;
pub mod examples;
pub mod lists;
mod picture;
mod stepping;
pub mod summary;
pub mod view;
mod waits;
pub mod words;

use std::{
    cell::{Cell, OnceCell},
    rc::Rc,
};

use crate::{
    Problem, Reading, Refusal,
    analysis::{chances::Chances, rivals::Rival, table::Table, worked_row::WorkedRow},
    read,
    reader::number::Numeral,
    solver::best_route,
    task::{limits::MAX_HIT_DAMAGE, timeline::Timeline},
};
use view::View;

/// One input, solved for one `d`.
pub struct Solved {
    /// Its problem has the `d` in force, which may not be the input's.
    reading: Reading,
    pub best: Timeline,
    /// These two are built when they are first looked at. The chances are the same for every `d`.
    table: OnceCell<Table>,
    chances: Rc<OnceCell<Chances>>,
}

impl Solved {
    pub fn new(input: &[u8]) -> Result<Self, Refusal> {
        let reading = read(input)?;
        let best = best_route(&reading.problem);
        Ok(Self { reading, best, table: OnceCell::new(), chances: Rc::default() })
    }

    /// The same input, solved for another `d`.
    pub fn with_hit_damage(&self, hit_damage: u64) -> Self {
        let mut reading = self.reading.clone();
        reading.problem.hit_damage = hit_damage.min(MAX_HIT_DAMAGE);
        let best = best_route(&reading.problem);
        Self { reading, best, table: OnceCell::new(), chances: self.chances.clone() }
    }

    pub fn problem(&self) -> &Problem {
        &self.reading.problem
    }

    fn table(&self) -> &Table {
        self.table.get_or_init(|| Table::new(self.problem()))
    }

    fn chances(&self) -> &Chances {
        self.chances.get_or_init(|| Chances::new(self.problem()))
    }
}

/// A `d` as the user has typed it.
pub fn read_hit_damage(text: &str) -> Result<u64, Refusal> {
    Numeral::parse_within(text, MAX_HIT_DAMAGE, "d")
}

/// The best route of a solved input, and the second route that is compared with it.
pub struct Explorer {
    pub solved: Rc<Solved>,
    /// The second route that the work asks for, and whether that is the user's own plan.
    compared: Option<Rc<Rival>>,
    has_plan: bool,
    /// A chosen shelter has one of these: the best route that is sheltered there, or in a lesson its row.
    sheltering: Option<Rival>,
    row: Option<WorkedRow>,
    /// What was last worked out for a drag, so that its steps take no time that grows with `n`.
    prepared: Cell<Option<Rc<waits::Prepared>>>,
}

impl Explorer {
    fn problem(&self) -> &Problem {
        self.solved.problem()
    }

    fn best(&self) -> &Timeline {
        &self.solved.best
    }

    /// The second route on show. A chosen shelter's stands in for any but the user's own plan.
    fn rival(&self) -> Option<&Rival> {
        self.sheltering.as_ref().filter(|_| !self.has_plan).or(self.compared.as_deref())
    }

    fn route_on_show(&self) -> &Timeline {
        self.figure(View::default()).route_on_show()
    }

    /// When the later of the two rovers arrives.
    pub fn end_time(&self) -> u64 {
        self.route_on_show().arrival().max(self.best().arrival())
    }
}
