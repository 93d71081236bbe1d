//! Changing a wait by hand, with a pointer and with keys.

use std::iter;

use proptest::{prelude::*, sample::Index};

use super::{
    explorer::{SAMPLE_5, explorer},
    families::family,
    inputs::{check, small_plans},
    oracles::{simulate, simulated_damage},
    scene::{DESKTOP, labels, marks, read_back},
    tidiness::{PHONE, check_tidy},
};
use crate::{
    Wait,
    analysis::{table::position_of, varied_wait::VariedWait},
    explorer::{Explorer, comparison::Choice, dragging::Trial},
    figure::{
        frame::{Frame, Panel},
        scene::{Part, Point},
    },
    price_plan,
    task::timeline::Timeline,
};

const SAMPLE_1: &str = "18 4 5 2 8 15";
const REACH: f64 = 10.0;

/// Where the route on show leaves `position`, and the pixels that a second takes there.
fn handle(explorer: &Explorer, panel: Panel, position: u64) -> (Point, f64) {
    let frame = Frame::new(explorer.figure());
    let left = frame.figure.route_on_show().leaves(position) as f64;
    let [now, later] = [left, left + 1.0].map(|time| frame.place(panel, position as f64, time));
    (now, now.y - later.y)
}

fn drag(explorer: &mut Explorer, panel: Panel, position: u64, seconds: f64) -> Trial {
    explorer.release();
    let (centre, unit) = handle(explorer, panel, position);
    assert!(!explorer.grab(centre, REACH).unwrap().changed);
    explorer.drag_wait(centre.y - seconds * unit).unwrap()
}

#[test]
fn a_varied_wait_agrees_with_the_simulation_in_all_and_in_any_excerpt() {
    let choices = (any::<Index>(), 0..40u64, 0..30u64, 0..30u64);
    check(3000, (small_plans(), choices), |((problem, waits), (row, seconds, before, after))| {
        let position = position_of(&problem, row.index(problem.shelters.len() + 1));
        let mut stops: Vec<_> = waits.iter().map(|wait| (wait.position, wait.seconds())).collect();
        stops.retain(|stop| stop.0 != position);
        stops.push((position, seconds));
        stops.sort_unstable();
        let changed = Wait::schedule(stops);

        let varied = VariedWait::new(&problem, &Timeline::price(&problem, waits), position);
        let (arrival, hits) = varied.outcome(&problem, seconds);
        assert_eq!(arrival + problem.hit_damage * hits, simulated_damage(&problem, &changed));

        let positions = position.saturating_sub(before)..=(position + after).min(problem.base);
        let excerpt = varied.excerpt(&problem, seconds, positions.clone());
        for second in simulate(&problem, &changed).iter().filter(|it| positions.contains(&it.position)) {
            let is_hit = excerpt.hits_by(second.time) > excerpt.hits_by(second.time.saturating_sub(1));
            assert_eq!((excerpt.position_at(second.time), is_hit), (second.position, second.hit));
        }
    });
}

#[test]
fn three_seconds_at_the_first_shelter_take_one_drag_in_either_panel() {
    for panel in [Panel::Upper, Panel::Lower] {
        let mut explorer = explorer(SAMPLE_1);
        let trial = drag(&mut explorer, panel, 8, 3.0);
        assert_eq!((&*trial.wait, &*trial.margin), ("Wait 3 s at shelter 8", "13 more than the best"));
        assert_eq!((trial.price.damage, &*trial.price.make_up), (42, "22 s + 4 hits × 5"));
        assert_eq!(explorer.dragged_plan("").unwrap(), "8 3\n15 1\n");
        explorer.release();
        assert!(explorer.figure().rival.is_none() && explorer.drag_wait(0.0).is_none());
    }
}

#[test]
fn the_dragged_route_is_drawn_and_priced_while_the_axes_hold_still() {
    let axes = |explorer: &Explorer| marks(explorer.figure(), Part::Axis);
    for size in [PHONE, DESKTOP] {
        let mut explorer = explorer(SAMPLE_1);
        explorer.resize(size);
        let at_rest = axes(&explorer);
        drag(&mut explorer, Panel::Upper, 8, 3.0);
        assert_eq!(read_back(explorer.figure(), Part::RivalHit, Panel::Upper), [(4, 4), (9, 12), (13, 16)]);
        assert!(
            labels(explorer.figure()).contains("|3 s|")
                && labels(explorer.figure()).ends_with("your plan: 13 more")
        );
        explorer.drag_wait(-5000.0);
        explorer.compare(Some(Choice::Plan("8 300"))).unwrap();
        explorer.zoom(2.0);
        assert_eq!(axes(&explorer), at_rest);
    }
}

#[test]
fn any_drag_is_tidy_and_costs_what_its_plan_does() {
    let moves = (any::<Index>(), -300.0..600.0, 1.0..3.0);
    check(600, (small_plans(), moves), |((problem, waits), (choice, rise, zoom)): (_, (Index, f64, _))| {
        let typed: String =
            waits.iter().map(|wait| format!("{} {} # mine\n", wait.position, wait.seconds())).collect();
        let mut explorer = explorer(&problem.to_string());
        explorer.compare(Some(Choice::Plan(&typed))).unwrap();
        explorer.zoom(zoom);
        explorer.resize(PHONE);
        let handles = Frame::new(explorer.figure()).handles();
        if let Some(handle) = handles.get(choice.index(handles.len().max(1))) {
            explorer.grab(handle.centre, REACH).unwrap();
            let trial = explorer.drag_wait(handle.centre.y - rise).unwrap();
            check_tidy(&explorer.figure().scene());
            let plan = explorer.dragged_plan(&typed).unwrap();
            assert_eq!(trial.price.damage, price_plan(&problem, plan.as_bytes()).unwrap().damage.into());
            assert_eq!(plan.matches("# mine").count(), waits.len());
        }
    });
}

#[test]
fn the_page_has_a_handle_at_the_start_and_each_shelter_in_both_panels_and_an_export_has_none() {
    let explorer = explorer(SAMPLE_5);
    let handles = Frame::new(explorer.figure()).handles();
    assert!(handles.iter().map(|handle| handle.position).eq([0, 0, 14, 14, 25, 25, 33, 33]));
    assert_eq!(marks(explorer.figure(), Part::Handle).len(), 2 * handles.len());
    assert_eq!(marks(explorer.figure().for_export(), Part::Handle), []);
}

#[test]
fn a_drag_begins_as_the_route_on_show() {
    let typed = "14 6 # mine";
    for (choice, plan) in [
        (None, "0 6\n25 2\n33 1\n# Your earlier plan:\n# 14 6 # mine\n"),
        (Some(Choice::NeverStopping), "25 2\n# Your earlier plan:\n# 14 6 # mine\n"),
        (Some(Choice::Via("25")), "0 6\n25 11\n# Your earlier plan:\n# 14 6 # mine\n"),
        (Some(Choice::Plan(typed)), "14 6 # mine\n25 2\n"),
    ] {
        let mut explorer = explorer(SAMPLE_5);
        explorer.compare(choice).unwrap();
        let trial = drag(&mut explorer, Panel::Upper, 25, 2.0);
        assert_eq!(explorer.dragged_plan(typed).unwrap(), plan);
        assert_eq!(
            trial.price.damage,
            price_plan(explorer.problem(), plan.as_bytes()).unwrap().damage.into()
        );
    }
}

#[test]
fn every_second_can_be_reached_where_seconds_can_be_seen() {
    let mut explorer = explorer(SAMPLE_5);
    let (centre, unit) = handle(&explorer, Panel::Upper, 25);
    explorer.grab(centre, REACH).unwrap();
    let heights = (-20..(30.0 * unit) as i32).map(|rise| centre.y - f64::from(rise));
    let mut waits: Vec<u64> = heights.map(|y| explorer.drag_wait(y).unwrap().seconds).collect();
    waits.dedup();
    assert!(waits.into_iter().take(30).eq(0..30));
}

#[test]
fn a_drag_snaps_to_a_pulse_there_or_at_a_later_shelter() {
    let mut explorer = explorer("1000000 300000 5 2 250007 820001");
    let mut wait = |position, seconds| drag(&mut explorer, Panel::Upper, position, seconds).seconds;
    assert_eq!([wait(250_007, 45_000.0), wait(250_007, 55_000.0)], [49_993; 2]);
    assert_eq!([wait(250_007, 85_000.0), wait(0, 75_000.0)], [79_999; 2]);
    assert!(wait(250_007, 170_000.0).abs_diff(170_000) <= 1);
}

#[test]
fn a_wait_stays_within_what_a_plan_may_have() {
    let mut explorer = explorer("1000000000000 1 1000000 0");
    assert_eq!(drag(&mut explorer, Panel::Upper, 0, -1e12).seconds, 0);
    let trial = drag(&mut explorer, Panel::Upper, 0, 1e15);
    let plan = price_plan(explorer.problem(), explorer.dragged_plan("").unwrap().as_bytes()).unwrap();
    assert_eq!((plan.arrival, u128::from(plan.damage)), (10_000_000_000_000, trial.price.damage));
}

#[test]
fn handles_need_room_and_a_drag_among_very_many_shelters_holds_only_those_in_view() {
    let mut explorer = explorer(&family("always-waiting", 20_000));
    let shelter = explorer.problem().shelters[9000];
    assert_eq!(explorer.handle_at(handle(&explorer, Panel::Upper, shelter).0, REACH), None);
    explorer.show(shelter as f64 - 2e5, shelter as f64 + 2e5);
    let (centre, _) = handle(&explorer, Panel::Lower, shelter);
    assert_eq!(
        [5.0, 15.0].map(|gap| explorer.handle_at(centre.moved(gap, 0.0), REACH)),
        [Some(shelter), None]
    );

    let trial = drag(&mut explorer, Panel::Lower, shelter, 2.0);
    let plan = price_plan(explorer.problem(), explorer.dragged_plan("").unwrap().as_bytes()).unwrap();
    assert_eq!((trial.seconds, trial.price.damage), (3, plan.damage.into()));
    assert!(
        plan.waits.len() > 19_000
            && Frame::new(explorer.figure()).figure.rival.unwrap().route.waits().len() < 12
    );
}

#[test]
fn keys_reach_every_handle_and_change_its_wait() {
    let mut explorer = explorer(SAMPLE_5);
    let mut walk = |forwards| {
        let step = || explorer.visit_handle(forwards).map(|trial| (trial.position, trial.seconds));
        iter::from_fn(step).take(9).collect::<Vec<_>>()
    };
    assert_eq!(walk(true), [(0, 6), (14, 0), (25, 0), (33, 1)]);
    assert_eq!(walk(false), [(25, 0), (14, 0), (0, 6)]);

    explorer.visit_position("30").unwrap();
    let mut plan = String::new();
    let mut press = |longer, to_pulse| {
        let nudge = explorer.nudge_wait(longer, to_pulse, &plan);
        plan = nudge.plan;
        explorer.compare(Some(Choice::Plan(&plan))).unwrap();
        (nudge.trial.seconds, nudge.trial.changed)
    };
    assert_eq!(
        [press(true, false), press(true, true), press(true, true)],
        [(1, true), (9, true), (29, true)]
    );
    assert_eq!(
        [press(false, true), press(false, true), press(false, false)],
        [(9, true), (0, true), (0, false)]
    );
    assert_eq!(plan, "0 6\n25 0\n33 1\n");
}

#[test]
fn without_a_rover_keys_act_on_the_chosen_shelter_or_the_start() {
    assert_eq!(explorer(SAMPLE_5).nudge_wait(false, false, "").plan, "0 5\n33 1\n");
    let mut explorer = explorer(SAMPLE_5);
    explorer.compare(Some(Choice::Via("25"))).unwrap();
    assert_eq!(explorer.nudge_wait(true, false, "").plan, "0 6\n25 10\n");
}
