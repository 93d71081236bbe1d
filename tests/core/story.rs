use std::ops::Range;

use super::{
    inputs::{best_route, check, problem, sample_1, small_plans},
    oracles::{Second, simulate},
};
use crate::{
    story::{
        csv::{Action, csv, row, row_count},
        events::{next_event, previous_event},
        moment::describe,
        timetable::{Stop, stop, stop_count, stop_index_at},
    },
    task::timeline::Timeline,
};

fn times_where(seconds: &[Second], holds: impl Fn(&Second) -> bool) -> Vec<u64> {
    seconds.iter().filter(|second| holds(second)).map(|second| second.time).collect()
}

#[test]
fn a_timeline_agrees_with_the_simulation_at_every_second() {
    check(1500, small_plans(), |(problem, waits)| {
        let seconds = simulate(&problem, &waits);
        let route = Timeline::price(&problem, waits);
        let (hits, sheltered) =
            (times_where(&seconds, |it| it.hit), times_where(&seconds, |it| it.sheltered));
        let last = seconds.last().unwrap();
        assert_eq!((route.arrival(), route.itinerary.damage), (last.time, last.damage));
        assert_eq!((0..route.itinerary.hits).map(|index| route.hit_time(index)).collect::<Vec<_>>(), hits);
        let sheltered_times = (0..route.sheltered_by(last.time)).map(|index| route.sheltered_time(index));
        assert_eq!(sheltered_times.collect::<Vec<_>>(), sheltered);
        for second in &seconds {
            assert_eq!(
                (route.position_at(second.time), route.damage_by(second.time)),
                (second.position, second.damage)
            );
            let here = times_where(&seconds, |it| it.position == second.position);
            assert_eq!(
                (route.reaches(second.position), route.leaves(second.position)),
                (here[0], here[here.len() - 1])
            );
            let words = describe(&problem, &route, second.time);
            assert_eq!((words.contains("Hit"), words.contains("Sheltered")), (second.hit, second.sheltered));
        }
    });
}

#[test]
fn the_legs_cover_the_journey_without_gaps() {
    check(1500, small_plans(), |(problem, waits)| {
        let seconds = simulate(&problem, &waits);
        let route = Timeline::price(&problem, waits);
        let mut clock = 0;
        for index in 0..row_count(&route) {
            let row = row(&route, index);
            assert_eq!(row.from, clock);
            clock = row.until;
            let during = &seconds[row.from as usize + 1..=row.until as usize];
            assert_eq!(row.hits, times_where(during, |it| it.hit).len() as u64);
            assert_eq!(row.sheltered, times_where(during, |it| it.sheltered).len() as u64);
            assert_eq!(row.damage_so_far, seconds[clock as usize].damage);
            assert_eq!(
                row.end - row.start,
                if row.action == Action::Drive { row.until - row.from } else { 0 }
            );
            assert_eq!(row.action == Action::Arrive, during.is_empty());
        }
        assert_eq!(clock, route.arrival());
    });
}

#[test]
fn the_timetable_has_the_start_each_wait_and_the_base() {
    check(1500, small_plans(), |(problem, waits)| {
        let seconds = simulate(&problem, &waits);
        let route = Timeline::price(&problem, waits);
        let stays = seconds.chunk_by(|one, next| one.position == next.position);
        let stops: Vec<Stop> = stays
            .filter(|stay| stay.len() > 1 || [0, problem.base].contains(&stay[0].position))
            .map(|stay| {
                let (reached, Second { time, position, damage, .. }) = (stay[0].time, stay[stay.len() - 1]);
                let hits = times_where(&seconds[..=time as usize], |it| it.hit).len() as u64;
                Stop { position, reached, seconds: time - reached, hits, damage }
            })
            .collect();
        assert_eq!((0..stop_count(&route)).map(|index| stop(&route, index)).collect::<Vec<_>>(), stops);
        for time in 0..route.arrival() + 2 {
            assert_eq!(
                Some(stop_index_at(&route, time)),
                stops.iter().rposition(|stop| stop.reached <= time)
            );
        }
    });
}

#[test]
fn events_are_visited_in_order_both_ways() {
    check(1000, (small_plans(), 0..6u64, 0..20u64), |((problem, waits), first_hit, hits)| {
        let seconds = simulate(&problem, &waits);
        let begins_wait = |second: &Second| waits.iter().any(|wait| wait.from == second.time);
        let mut events = times_where(&seconds, |it| it.sheltered || begins_wait(it));
        events.extend(times_where(&seconds, |it| it.hit).iter().skip(first_hit as usize).take(hits as usize));
        events.sort_unstable();
        events.dedup();
        let route = Timeline::price(&problem, waits);
        let hits = first_hit..(first_hit + hits).min(route.itinerary.hits);
        let walk = |step: fn(&Timeline, Option<u64>, Range<u64>) -> Option<u64>| -> Vec<u64> {
            let step = |time| step(&route, time, hits.clone());
            std::iter::successors(step(None), |&time| step(Some(time))).collect()
        };
        assert_eq!(walk(next_event), events);
        events.reverse();
        assert_eq!(walk(previous_event), events);
    });
}

#[test]
fn sample_1_is_told_as_a_timetable_and_as_csv() {
    let route = best_route(&sample_1());
    let rows: Vec<String> =
        (0..stop_count(&route)).map(|index| stop(&route, index).cells(&route).join("|")).collect();
    assert_eq!(rows, ["start|0||0|0", "15|15|1|2|26", "base|19||2|29"]);
    assert_eq!(route.make_up(), "19 s + 2 hits × 5");
    assert_eq!(
        csv(&route),
        "action,from_time,until_time,from_position,to_position,hits,sheltered,damage_so_far\n\
         drive,0,15,0,15,2,1,25\nwait,15,16,15,15,0,1,26\ndrive,16,19,15,18,0,0,29\narrive,19,19,18,18,0,0,29\n"
    );
}

#[test]
fn the_last_second_of_the_longest_journey_is_exact() {
    let route = best_route(&problem("1000000000000 1 1000000 0"));
    assert_eq!(route.damage_by(999_999_999_999), 1_000_000_999_998_999_999);
    assert_eq!(route.hit_time(999_999_999_998), 999_999_999_999);
    assert_eq!(route.make_up(), "1,000,000,000,000 s + 999,999,999,999 hits × 1,000,000");
}
