//! The moments worth stopping at: where a wait begins, and where a pulse is sheltered.

use crate::task::timeline::Timeline;

/// The first event after `time`, or the very first if there is no time yet.
pub fn next_event(route: &Timeline, time: Option<u64>) -> Option<u64> {
    let (waits, sheltered) = time.map_or((0, 0), |time| (route.waits_by(time), route.sheltered_by(time)));
    let wait = route.waits().get(waits).map(|wait| wait.from);
    let pulse = (sheltered < route.sheltered_by(route.arrival())).then(|| route.sheltered_time(sheltered));
    wait.into_iter().chain(pulse).min()
}

/// The last event before `time`, or the very last if there is no time yet.
pub fn previous_event(route: &Timeline, time: Option<u64>) -> Option<u64> {
    let latest = time.map_or(Some(route.arrival()), |time| time.checked_sub(1))?;
    let wait = route.waits()[..route.waits_by(latest)].last().map(|wait| wait.from);
    let pulse = route.sheltered_by(latest).checked_sub(1).map(|index| route.sheltered_time(index));
    wait.max(pulse)
}
