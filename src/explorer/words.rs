//! What the page says about a view.

use serde::Serialize;

use super::{
    Explorer,
    comparison::Standing,
    view::{Motion, Topic, View},
};
use crate::{
    analysis::rivals::{Rival, margin},
    story::{moment, place::place},
    wording::numbers::grouped,
};

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Words {
    /// Whether the picture is of a row, and not of the journey.
    pub is_row: bool,
    pub standing: Option<Standing>,
    /// The name of the second route in the pair of strips, if the export is a pair.
    pub paired_with: Option<String>,
    /// The line under the picture, once there is something to tell.
    pub line: Option<String>,
    /// How much of the journey is in view.
    pub extent: String,
    pub offers_close_up: bool,
    /// The first and the last time of the journey whose position is in the picture.
    pub times: [f64; 2],
}

impl Explorer {
    pub(super) fn words_for_journey(&self, view: View) -> Words {
        let (extent, is_close) = self.extent(view);
        Words {
            is_row: false,
            standing: self.standing(view),
            paired_with: self.figure(view).second().map(|rival| rival.name.to_string()),
            line: self.line(view),
            extent,
            offers_close_up: !is_close,
            times: [view.from, view.until],
        }
    }

    /// Also says whether the view is as close as a close-up.
    fn extent(&self, view: View) -> (String, bool) {
        let range = self.range(view);
        let [seconds, all] = [range.span().round() as u64, self.best().arrival()].map(grouped);
        let is_close = self.has_pulse_lines(range);
        let extent = match view.motion {
            _ if range.is_whole() => format!("The whole journey of {all} s."),
            Motion::Playing(_) => format!("Playing only {seconds} s of {all} s."),
            _ if is_close => format!("A close-up: {seconds} s of {all} s."),
            _ => format!("{seconds} s of the journey’s {all} s."),
        };
        (extent, is_close)
    }

    fn line(&self, view: View) -> Option<String> {
        if let Some(spot) = view.spot {
            if let Some(chance) = spot.chance {
                return Some(moment::describe_miss(self.problem(), self.best(), chance));
            } else if spot.shelter.is_none() || spot.shelter != view.chosen {
                return Some(self.moment(spot.second));
            }
            // The pointer still rests on the shelter that it has chosen, whose price was asked for.
            return self.chosen();
        }
        match view.topic {
            Topic::Rover => view.rover.map(|time| self.moment(time as u64)).or_else(|| self.chosen()),
            Topic::Shelter => self.chosen(),
            Topic::Wait => view.handle.map(|handle| self.wait(view, handle.position)),
            Topic::EndOfView => view.rover.map(|time| {
                let time = grouped(time as u64);
                format!("Play stopped at time {time}, where the view ends. To play the whole journey, press Fit first.")
            }),
            Topic::NothingLater => Some("There is nothing later to go to.".into()),
            Topic::NothingEarlier => Some("There is nothing earlier to go to.".into()),
        }
    }

    /// Both rovers at one second.
    fn moment(&self, time: u64) -> String {
        let (problem, best, second) = (self.problem(), self.best(), time.min(self.best().arrival()));
        let [at, position, damage] = [second, best.position_at(second), best.damage_by(second)].map(grouped);
        let doing = moment::describe(problem, best, second);
        let other = self.rival().filter(|rival| !rival.is_best);
        let race =
            other.map_or(String::new(), |rival| format!(" {}", moment::describe_race(problem, rival, time)));
        format!("Time {at}, position {position}, damage {damage}. {doing}{race}")
    }

    /// It gives the length of each wait there, since a click on a wait's bar leads here.
    fn chosen(&self) -> Option<String> {
        let Rival { route, via, is_best, .. } = self.sheltering.as_ref()?;
        let chance = (*via)?;
        // A shelter has a chance for each pulse, and the one that was clicked may be a dearer one.
        let [position, time] = [chance.position, chance.time()].map(grouped);
        let sheltering = match route.seconds_at(chance.position) {
            0 => format!("passes it at time {time}, just as a pulse comes"),
            seconds => format!("waits {} s there for the pulse at time {time}", grouped(seconds)),
        };
        let sheltering = format!("The best route that is sheltered at {position} {sheltering}");
        if !self.has_plan {
            return Some(format!("{sheltering}."));
        }
        // The price over the picture is the plan's.
        let damage = route.itinerary.damage;
        let margin = margin(damage - self.best().itinerary.damage, *is_best);
        let own = match self.route_on_show().seconds_at(chance.position) {
            0 => String::new(),
            seconds => format!(" {} waits {} s there.", self.name_of_plan().capitalised(), grouped(seconds)),
        };
        Some(format!("{sheltering}, and costs {}: {margin}.{own}", grouped(damage)))
    }

    fn wait(&self, view: View, position: u64) -> String {
        let here = place(self.problem(), position);
        match view.edit.map_or(self.route_on_show().seconds_at(position), |edit| edit.seconds) {
            0 => format!("No wait at {here}."),
            seconds => format!("Wait {} s at {here}.", grouped(seconds)),
        }
    }
}
