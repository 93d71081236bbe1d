//! The kinds of thing along a route, counted and found without walking through them.

use std::ops::{Range, RangeInclusive};

use super::Figure;
use crate::task::timeline::Timeline;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Series {
    Shelters,
    Waits,
    Hits,
    Sheltered,
    RivalHits,
}

impl Series {
    pub const ALL: [Self; 5] = [Self::Shelters, Self::Waits, Self::Hits, Self::Sheltered, Self::RivalHits];

    pub fn noun(self) -> &'static str {
        match self {
            Self::Shelters => "shelter",
            Self::Waits => "wait",
            Self::Hits => "hit",
            Self::Sheltered => "sheltered pulse",
            Self::RivalHits => "second-route hit",
        }
    }

    fn route<'a>(self, figure: &Figure<'a>) -> &'a Timeline {
        figure.rival.filter(|_| self == Self::RivalHits).map_or(figure.route, |rival| &rival.route)
    }

    /// How many lie before `position`, which may be past the base.
    pub fn count_before(self, figure: &Figure, position: u64) -> u64 {
        let route = self.route(figure);
        let just_before = || route.reaches(position).saturating_sub(1).min(route.arrival());
        match self {
            Self::Shelters => figure.problem.shelters.partition_point(|&shelter| shelter < position) as u64,
            Self::Waits => route.waits_before(position) as u64,
            Self::Hits | Self::RivalHits => route.hits_by(just_before()),
            Self::Sheltered => route.sheltered_by(just_before()),
        }
    }

    /// The indices of those in view.
    pub fn in_view(
        self,
        figure: &Figure,
        times: &RangeInclusive<u64>,
        positions: &RangeInclusive<u64>,
    ) -> Range<u64> {
        let (route, first, last) = (figure.route, *times.start(), *times.end());
        match self {
            Self::RivalHits if figure.second_route().is_none() => 0..0,
            Self::Shelters | Self::RivalHits => {
                self.count_before(figure, *positions.start())..self.count_before(figure, positions.end() + 1)
            }
            Self::Waits => {
                route.waits().partition_point(|wait| wait.until < first) as u64..route.waits_by(last) as u64
            }
            Self::Hits => route.hits_by(first.saturating_sub(1))..route.hits_by(last),
            Self::Sheltered => route.sheltered_by(first.saturating_sub(1))..route.sheltered_by(last),
        }
    }

    /// When the rover meets number `index`.
    pub fn time(self, figure: &Figure, index: u64) -> u64 {
        match self {
            Self::Shelters => figure.route.reaches(self.position(figure, index)),
            Self::Waits => figure.route.waits()[index as usize].from,
            Self::Hits | Self::RivalHits => self.route(figure).hit_time(index),
            Self::Sheltered => figure.route.sheltered_time(index),
        }
    }

    pub fn position(self, figure: &Figure, index: u64) -> u64 {
        match self {
            Self::Shelters => figure.problem.shelters[index as usize],
            Self::Waits => figure.route.waits()[index as usize].position,
            _ => self.route(figure).position_at(self.time(figure, index)),
        }
    }
}

/// One of a series, drawn on its own.
#[derive(Clone, Copy)]
pub struct Item {
    pub time: u64,
    pub position: u64,
    /// The pixels to its nearest neighbour, which limit its size.
    pub room: f64,
}

/// How a series is shown, which depends on how many are in view.
pub enum Detail {
    /// Each with its symbol, on the route.
    Symbols(Vec<Item>),
    /// Few, but too close for a strip's arches and bolts: a plain mark each.
    Marks(Vec<Item>),
    /// A tick each, if they are shelters.
    Ticks(Vec<Item>),
    /// Bars that count them, if they are shelters.
    Density { count: u64 },
}

/// So many are drawn on the diagram one by one, however close they are and however small it is.
pub const FEW: u64 = 50;
/// The average spacing, in pixels, that each level of detail needs.
const SYMBOL_SPACING: f64 = 22.0;
const TICK_SPACING: f64 = 5.0;
/// A narrow screen shows this many all the same: a pulse a second, in the view that an event gets.
const FEWEST_SYMBOLS: f64 = 21.0;
/// Symbols closer than this run together. A few may, or random shelters would never get their arches.
const TOUCHING: f64 = 6.0;

impl Detail {
    /// Looks at no more of the series than fit in `width` pixels, which span `positions` units.
    pub fn choose(series: Series, figure: &Figure, indices: Range<u64>, width: f64, positions: f64) -> Self {
        let count = indices.end - indices.start;
        if count > FEW && count as f64 > width / TICK_SPACING {
            return Self::Density { count };
        }
        let item = |index| Item {
            time: series.time(figure, index),
            position: series.position(figure, index),
            room: width,
        };
        let mut items: Vec<Item> = indices.map(item).collect();
        for right in 1..items.len() {
            let across = (items[right].position - items[right - 1].position) as f64 * width / positions;
            // Pulses in one wait are apart in time alone. The time plot is about a third as tall as the figure.
            let seconds = (items[right].time - items[right - 1].time) as f64;
            let gap =
                if across > 0.0 { across } else { seconds / figure.view.span() * figure.size.height / 3.0 };
            items[right].room = gap;
            items[right - 1].room = items[right - 1].room.min(gap);
        }
        let touching = items.iter().filter(|item| item.room < TOUCHING).count();
        if count as f64 <= FEWEST_SYMBOLS.max(width / SYMBOL_SPACING) && touching <= (items.len() / 2).max(2)
        {
            Self::Symbols(items)
        } else if count <= FEW {
            Self::Marks(items)
        } else {
            Self::Ticks(items)
        }
    }

    /// The items that are drawn where they happen, as symbols or as plain marks: all or none.
    pub fn marked(&self) -> &[Item] {
        match self {
            Self::Symbols(items) | Self::Marks(items) => items,
            _ => &[],
        }
    }

    /// The positions of those, each once.
    pub fn positions_before(&self, base: u64) -> Vec<u64> {
        let mut positions: Vec<u64> =
            self.marked().iter().map(|it| it.position).filter(|&it| it < base).collect();
        positions.dedup();
        positions
    }

    pub fn has_symbols(&self) -> bool {
        matches!(self, Self::Symbols(_))
    }

    pub fn is_marked(&self) -> bool {
        matches!(self, Self::Symbols(_) | Self::Marks(_))
    }

    pub fn count(&self) -> u64 {
        match self {
            Self::Symbols(items) | Self::Marks(items) | Self::Ticks(items) => items.len() as u64,
            Self::Density { count } => *count,
        }
    }
}
