//! What the page says about a view.

use serde::Serialize;

use super::{
    Explorer,
    comparison::Standing,
    view::{Topic, View},
};
use crate::{
    analysis::rivals::{Rival, margin},
    story::{legs::place, moment},
    wording::numbers::grouped,
};

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Words {
    pub standing: Option<Standing>,
    /// The line under the picture, once there is something to tell.
    pub line: Option<String>,
    /// How much of the journey is in view.
    pub extent: String,
    pub offers_close_up: bool,
}

impl Explorer {
    pub fn words(&self, view: View) -> Words {
        let range = self.range(view);
        let [seconds, all] = [range.span().round() as u64, self.best().arrival()].map(grouped);
        let is_close = self.has_pulse_lines(range);
        let extent = match (range.is_whole(), is_close) {
            (true, _) => format!("The whole journey of {all} s."),
            (false, true) => format!("A close-up: {seconds} s of the journey’s {all} s."),
            (false, false) => format!("{seconds} s of the journey’s {all} s."),
        };
        Words { standing: self.standing(view), line: self.line(view), extent, offers_close_up: !is_close }
    }

    fn line(&self, view: View) -> Option<String> {
        if let Some(spot) = view.spot {
            // The pointer rests on a shelter that it has just chosen, and must not hide what was asked for.
            if let Some(chance) = spot.chance {
                return Some(moment::describe_miss(self.problem(), self.best(), chance));
            } else if spot.shelter.is_none() || spot.shelter != view.chosen {
                return Some(self.moment(spot.second));
            }
            return self.chosen();
        }
        match view.topic {
            Topic::Rover => view.rover.map(|time| self.moment(time as u64)).or_else(|| self.chosen()),
            Topic::Shelter => self.chosen(),
            Topic::Wait => view.handle.map(|handle| self.wait(view, handle.position)),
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

    /// What the chosen shelter costs. A wait of the route on show comes first, since a click on its bar leads here.
    fn chosen(&self) -> Option<String> {
        let Rival { route, via, is_best, .. } = self.sheltering.as_ref()?;
        let (problem, chance) = (self.problem(), (*via)?);
        let here = place(problem, chance.position);
        let wait = match self.route_on_show().seconds_at(chance.position) {
            0 => String::new(),
            seconds => format!("Wait {} s at {here}. ", grouped(seconds)),
        };
        let damage = route.itinerary.damage;
        let margin = margin(damage - self.best().itinerary.damage, *is_best);
        // A shelter has a chance for each pulse, and the one that was clicked may be a dearer one.
        let [time, position, damage] = [chance.time(), chance.position, damage].map(grouped);
        Some(format!(
            "{wait}The best route that is sheltered at {position} sits out the pulse at time {time}, and costs {damage}: {margin}."
        ))
    }

    fn wait(&self, view: View, position: u64) -> String {
        let here = place(self.problem(), position);
        let advice =
            if view.edit.is_some() { "" } else { " To change that, drag the arrows or press ↑ or ↓." };
        match view.edit.map_or(self.route_on_show().seconds_at(position), |edit| edit.seconds) {
            0 => format!("No wait at {here}.{advice}"),
            seconds => format!("Wait {} s at {here}.{advice}", grouped(seconds)),
        }
    }
}
