//! The picture: a route and a viewport become a scene, which is painted or written as SVG.

mod bars;
pub mod cloud;
mod contents;
mod course;
mod draw;
mod extents;
pub mod frame;
pub mod handles;
mod header;
mod layout;
pub mod overview;
pub mod pick;
pub mod render;
pub mod row;
mod scale;
pub mod scene;
pub mod series;
pub mod strip;
pub mod ticks;
mod trace;
pub mod viewport;

use std::ops::RangeInclusive;

use crate::{
    Itinerary, Problem,
    analysis::{
        chances::{Chances, ChancesInRange},
        rivals::{Name, Rival},
    },
    task::timeline::Timeline,
    wording::numbers::grouped,
};
use frame::Frame;
use handles::Handle;
use pick::Spot;
use scene::{Scene, Size};
use viewport::Viewport;

/// Exports have one size whatever the screen, in proportions that suit a slide.
const FILE_SIZE: Size = Size { width: 960.0, height: 600.0 };
/// An export is laid out smaller and magnified, so that its labels are over 8 pt when it is printed 15 cm wide.
const EXPORT_SIZE: Size = Size { width: 632.0, height: 395.0 };

/// Where playback has got to.
#[derive(Clone, Copy)]
pub struct Rover {
    pub time: f64,
    /// Seconds of the journey per second of playback; 0 while paused.
    pub pace: f64,
}

/// Everything that decides the picture.
#[derive(Clone, Copy)]
pub struct Figure<'a> {
    pub problem: &'a Problem,
    pub route: &'a Timeline,
    /// The route's own name, if it is a plan that has one.
    pub name: Option<&'a Name>,
    pub rival: Option<&'a Rival>,
    /// Those of `problem`, unless they are switched off.
    pub chances: Option<&'a Chances>,
    pub view: Viewport,
    pub size: Size,
    pub rover: Option<Rover>,
    pub hover: Option<Spot>,
    /// The route as it is being dragged. It is drawn in place of the second route, while the figure stays
    /// laid out for that one.
    pub dragged: Option<&'a Rival>,
    pub handle: Option<Handle>,
    /// Whether the rovers' damage so far is shown, as it is in playback and stepping.
    pub shows_totals: bool,
    /// An export states its input and answer, since the page is not there to.
    pub titled: bool,
}

impl<'a> Figure<'a> {
    pub fn whole(problem: &'a Problem, route: &'a Timeline, size: Size) -> Self {
        let view = Viewport::whole(route.arrival());
        Self {
            problem,
            route,
            name: None,
            rival: None,
            chances: None,
            view,
            size,
            rover: None,
            hover: None,
            dragged: None,
            handle: None,
            shows_totals: false,
            titled: false,
        }
    }

    pub fn for_export(self) -> Self {
        Self {
            size: EXPORT_SIZE,
            rover: None,
            hover: None,
            dragged: None,
            handle: None,
            shows_totals: false,
            titled: true,
            ..self
        }
    }

    /// The route that has the handles: the second if there is one.
    pub fn route_on_show(&self) -> &'a Timeline {
        self.rival.map_or(self.route, |rival| &rival.route)
    }

    /// The second route, unless it is the best one over again, which is not drawn twice.
    pub fn second(&self) -> Option<&'a Rival> {
        self.rival.filter(|rival| !rival.is_best)
    }

    fn second_route(&self) -> Option<&'a Timeline> {
        self.second().map(|rival| &rival.route)
    }

    fn chances_at(&self, positions: RangeInclusive<u64>) -> Option<ChancesInRange<'a>> {
        self.chances.map(|chances| chances.at(self.problem, positions))
    }

    pub fn scene(self) -> Scene {
        Scene { magnification: self.magnification(), ..draw::scene(&Frame::new(self)) }
    }

    fn magnification(&self) -> f64 {
        if self.titled { FILE_SIZE.width / self.size.width } else { 1.0 }
    }

    pub fn to_svg(self) -> String {
        let export = self.for_export();
        let title: Vec<String> = header::title(&export).into_iter().map(|line| line.text).collect();
        render::svg::document(&export.scene(), &title)
    }
}

/// A title for a route: its name if it needs one, and its damage.
fn headline(name: Option<String>, route: &Timeline) -> String {
    format!("{} {}", name.map_or("Damage".into(), |name| name + ": damage"), priced(route))
}

/// A route's damage and how it comes about: `29 = 19 s + 2 hits × 5`.
fn priced(route: &Timeline) -> String {
    format!("{} = {}", grouped(route.itinerary.damage), route.make_up())
}

/// The figure of a whole journey as an SVG document, chances included, under 500 KB for any input.
///
/// `itinerary` must come from [`solve`](crate::solve), [`solve_via`](crate::solve_via) or
/// [`price_plan`](crate::price_plan) for this same `problem`.
///
/// ```
/// let problem = tycho::read(b"18 4 5 2  8 15")?.problem;
/// let figure = tycho::svg(&problem, &tycho::solve(&problem));
/// assert!(figure.contains("29 = 19 s + 2 hits × 5"));
/// # Ok::<(), tycho::Refusal>(())
/// ```
pub fn svg(problem: &Problem, itinerary: &Itinerary) -> String {
    named_svg(problem, itinerary, None)
}

/// The same for a plan that may have a `name`.
pub fn named_svg(problem: &Problem, itinerary: &Itinerary, name: Option<String>) -> String {
    let (chances, route) = (Chances::new(problem), Timeline::price(problem, itinerary.waits.clone()));
    let name = name.map(Name::Given);
    Figure { chances: Some(&chances), name: name.as_ref(), ..Figure::whole(problem, &route, EXPORT_SIZE) }
        .to_svg()
}
