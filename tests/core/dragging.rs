//! Changing a wait by hand, with a pointer and with keys.

use std::cell::Cell;

use proptest::{
    prelude::*,
    sample::{Index, select},
};

use super::{
    families::family,
    inputs::{check, small_plans},
    oracles::{simulate, simulated_damage},
    page::{Page, SAMPLE_1, SAMPLE_5, at},
    scene::{DESKTOP, marks, points_of},
    tidiness::{PHONE, check_tidy},
};
use crate::{
    Wait,
    analysis::{table::position_of, varied_wait::VariedWait},
    explorer::{
        actions::Action::{self, Click, DragTo, EndEdit, Grab, Leave, NextHandle, Nudge, Zoom},
        comparison::Choice,
    },
    figure::{
        frame::Plot,
        handles::Handle,
        scene::{Part, Point, Rect, point},
    },
    price_plan,
    task::timeline::Timeline,
};

/// The middle of a handle, and the pixels that a second takes there.
fn handle(page: &Page, plot: Plot, position: u64) -> (Point, f64) {
    (page.frame().place_handle(Handle { position, plot }).unwrap(), page.frame().height(plot).unit())
}

/// Points at a handle, takes it, and moves it up by so many seconds. Returns the wait that this gives.
fn drag(page: &mut Page, plot: Plot, position: u64, seconds: f64) -> u64 {
    let (centre, unit) = handle(page.act(EndEdit), plot, position);
    page.act(Action::Point(at(centre))).act(Grab(at(centre)));
    assert_eq!((page.view.edit.map(|edit| edit.position), plan(page, "")), (Some(position), None));
    page.act(DragTo(at(centre.moved(0.0, -seconds * unit)))).view.edit.unwrap().seconds
}

fn plan(page: &Page, typed: &str) -> Option<String> {
    page.explorer.edited_plan(page.view, typed)
}

/// The plan, after checking that it costs what the page says during the drag.
fn priced_plan(page: &Page, typed: &str) -> String {
    let (plan, standing) = (plan(page, typed).unwrap(), page.explorer.standing(page.view).unwrap());
    assert_eq!(standing.price.damage, price_plan(page.problem(), plan.as_bytes()).unwrap().damage.into());
    plan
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
fn three_seconds_at_the_first_shelter_take_one_drag_in_either_plot() {
    for plot in [Plot::Upper, Plot::Lower] {
        let mut page = Page::new(SAMPLE_1);
        drag(&mut page, plot, 8, 3.0);
        let standing = page.explorer.standing(page.view).unwrap();
        assert_eq!([page.line(), standing.margin], ["Wait 3 s at shelter 8.", "13 more"]);
        assert_eq!([standing.price.make_up, priced_plan(&page, "")], ["22 s + 4 hits × 5", "8 3\n15 1\n"]);
        assert!(page.act(EndEdit).marks(Part::Rival).is_empty());
    }
}

#[test]
fn the_dragged_route_is_drawn_while_the_axes_hold_still_whatever_else_is_done() {
    for size in [PHONE, DESKTOP] {
        let mut page = Page::sized(SAMPLE_1, size);
        let at_rest = (page.marks(Part::Axis), page.range());
        drag(&mut page, Plot::Upper, 8, 3.0);
        assert!(page.marks(Part::RivalHit).len() >= 3);
        drag(&mut page, Plot::Upper, 8, 300.0);
        assert_eq!(page.act(Zoom(2.0)).act(Action::Slide(50.0, 0.0)).marks(Part::Axis), at_rest.0);
        assert_eq!(page.act(EndEdit).range(), at_rest.1);
    }
}

#[test]
fn any_drag_is_tidy_and_costs_what_its_plan_does() {
    let moves = (any::<Index>(), -300.0..600.0, 1.0..3.0);
    check(600, (small_plans(), moves), |((problem, waits), (row, rise, zoom)): (_, (Index, f64, _))| {
        let typed: String =
            waits.iter().map(|wait| format!("{} {} # mine\n", wait.position, wait.seconds())).collect();
        let mut page = Page::sized(&problem.to_string(), PHONE);
        let position = position_of(&problem, row.index(problem.shelters.len() + 1));
        page.compare(Choice::Plan, &typed).act(Zoom(zoom)).act(Action::Choose(position));
        let (centre, _) = handle(&page, Plot::Upper, position);
        let edit = page.act(Grab(at(centre))).act(DragTo(at(centre.moved(0.0, -rise)))).view.edit.unwrap();
        check_tidy(&page.explorer.scene(page.view));
        if edit.seconds != page.frame().figure.route_on_show().seconds_at(position) {
            assert_eq!(priced_plan(&page, &typed).matches("# mine").count(), waits.len());
        }
    });
}

#[test]
fn a_handle_shows_only_where_the_pointer_is_and_all_of_it_can_be_taken() {
    for size in [PHONE, DESKTOP] {
        let mut page = Page::sized(SAMPLE_5, size);
        assert_eq!(page.marks(Part::Handle), []);
        for (position, plot) in [(0, Plot::Upper), (25, Plot::Upper), (33, Plot::Upper), (25, Plot::Lower)] {
            let (centre, _) = handle(&page, plot, position);
            let (arrows, pointing) = (page.act(Action::Point(at(centre))).marks(Part::Handle), page.view);
            assert_eq!(arrows.len(), 2);
            for corner in arrows.iter().flat_map(points_of) {
                page.view = pointing;
                let edit = page.act(Action::Point(at(corner))).act(Grab(at(corner))).view.edit;
                assert_eq!(edit.map(|edit| edit.position), Some(position));
            }
            page.view = pointing;
            assert_eq!(page.act(Leave).marks(Part::Handle), []);
        }
    }
}

#[test]
fn any_part_of_a_bar_can_be_taken_without_pointing_at_it_first_and_means_its_wait() {
    let taken = Cell::new(0);
    let looks = (select(&[PHONE, DESKTOP]), select(&[1, 20]), any::<bool>());
    check(300, (small_plans(), looks), |((problem, waits), (size, stretch, has_plan)): (_, (_, u64, _))| {
        let mut page = Page::sized(&problem.to_string(), size);
        if has_plan {
            let stops = waits.iter().map(|wait| format!("{} {}\n", wait.position, wait.seconds() * stretch));
            page.compare(Choice::Plan, &stops.collect::<String>());
        }
        let (frame, figure) = (page.frame(), page.explorer.figure(page.view));
        let bars: Vec<Rect> = [Part::Wait, Part::RivalWait]
            .iter()
            .flat_map(|&it| marks(figure, it))
            .map(|it| it.bounds())
            .collect();
        for bar in &bars {
            let position = frame.position.value(bar.centre().x).round() as u64;
            let parts = [point(bar.left, bar.top), bar.centre(), point(bar.right, bar.bottom)];
            // Where two bars overlap, either may be meant.
            let is_on_one = |&it: &Point| bars.iter().filter(|bar| bar.distance(it) == 0.0).count() == 1;
            for pointer in parts.into_iter().filter(is_on_one).filter(|_| problem.is_sheltered(position)) {
                let spot = frame.spot_at(pointer);
                assert_eq!(frame.handle_under(pointer).map(|it| it.position), Some(position));
                assert_eq!((spot.handle, spot.is_on_handle), (frame.handle_under(pointer), true));
                assert_eq!(figure.route.position_at(spot.second), position);
                taken.set(taken.get() + 1);
            }
        }
    });
    assert!(taken.get() > 1000, "{taken:?}");
}

#[test]
fn a_drag_from_the_foot_of_a_bar_changes_its_wait_and_a_click_there_says_its_length() {
    for (plot, position, plan) in [(Plot::Upper, 33, "0 6\n33 4\n"), (Plot::Lower, 0, "0 9\n33 1\n")] {
        let mut page = Page::new(SAMPLE_5);
        let (opening, best) = (page.view, page.explorer.solved.best.clone());
        let foot = page.frame().place(plot, position as f64, best.reaches(position) as f64);
        let line = page.act(Click(at(foot))).line();
        assert!(line.contains(&format!(" {} s ", best.seconds_at(position))), "{line}");
        page.view = opening;
        let higher = foot.moved(0.0, -3.0 * page.frame().height(plot).unit());
        assert_eq!(priced_plan(page.act(Grab(at(foot))).act(DragTo(at(higher))), ""), plan);
    }
}

#[test]
fn where_there_is_no_bar_a_finger_takes_only_a_handle_that_it_has_tapped() {
    let mut page = Page::sized(SAMPLE_5, PHONE);
    let finger = at(handle(&page, Plot::Upper, 25).0);
    assert_eq!(page.act(Grab(finger)).view.edit, None);
    assert!(page.act(Click(finger)).act(Grab(finger)).view.edit.is_some());
}

#[test]
fn a_drag_begins_as_the_route_on_show() {
    let typed = "14 6 # mine";
    for (choice, text, plan) in [
        (Choice::None, "", "0 6\n25 2\n33 1\n# Your earlier plan:\n# 14 6 # mine\n"),
        (Choice::Straight, "", "25 2\n# Your earlier plan:\n# 14 6 # mine\n"),
        (Choice::Plan, typed, "14 6 # mine\n25 2\n"),
    ] {
        let mut page = Page::new(SAMPLE_5);
        drag(page.compare(choice, text), Plot::Upper, 25, 2.0);
        assert_eq!(priced_plan(&page, typed), plan);
    }
}

#[test]
fn every_second_can_be_reached_where_seconds_can_be_seen() {
    let mut page = Page::new(SAMPLE_5);
    let (centre, unit) = handle(&page, Plot::Upper, 25);
    drag(&mut page, Plot::Upper, 25, 0.0);
    let pointers = (-20..(30.0 * unit) as i32).map(|rise| at(centre.moved(0.0, -f64::from(rise))));
    let mut waits: Vec<u64> = pointers.map(|it| page.act(DragTo(it)).view.edit.unwrap().seconds).collect();
    waits.dedup();
    assert!(waits.into_iter().take(30).eq(0..30));
}

#[test]
fn a_drag_snaps_to_a_pulse_there_or_at_a_later_shelter() {
    let mut page = Page::new("1000000 300000 5 2 250007 820001");
    let mut wait = |position, seconds| drag(&mut page, Plot::Upper, position, seconds);
    assert_eq!([wait(250_007, 45_000.0), wait(250_007, 55_000.0)], [49_993; 2]);
    assert_eq!([wait(250_007, 85_000.0), wait(0, 75_000.0)], [79_999; 2]);
    assert!(wait(250_007, 170_000.0).abs_diff(170_000) <= 1);
}

#[test]
fn a_wait_stays_within_what_a_plan_may_have() {
    let mut page = Page::new("1000000000000 1 1000000 0");
    assert_eq!(drag(&mut page, Plot::Upper, 0, -1e12), 0);
    assert_eq!(drag(&mut page, Plot::Upper, 0, 1e15), 9_000_000_000_000);
    let longest = priced_plan(&page, "");
    page.act(EndEdit).compare(Choice::Plan, &longest).act(Nudge { longer: true, to_pulse: true });
    assert_eq!(plan(&page, &longest), None);
}

#[test]
fn among_very_many_shelters_only_a_close_view_has_a_handle_for_the_pointer() {
    let mut page = Page::new(&family("always-waiting", 20_000));
    let shelter = page.problem().shelters[9000];
    let (centre, _) = handle(page.act(Action::Fit), Plot::Upper, shelter);
    assert_eq!(page.act(Action::Point(at(centre))).handle(), None);
    page.act(Action::StepTo(shelter as f64)).act(Action::CloseUp);
    assert_eq!(drag(&mut page, Plot::Upper, shelter, 49_000.0), 50_001);
    assert!(priced_plan(&page, "").lines().count() > 19_000);
}

#[test]
fn keys_change_the_wait_at_the_handle_and_that_stays_marked() {
    let (mut page, mut typed) = (Page::new(SAMPLE_5), String::new());
    page.act(Action::GoToPosition("30".into()));
    let mut press = |longer, to_pulse| {
        let seconds = page.act(Nudge { longer, to_pulse }).view.edit.unwrap().seconds;
        typed = plan(&page, &typed).unwrap_or(typed.clone());
        page.act(EndEdit).compare(Choice::Plan, &typed);
        assert_eq!((page.handle(), page.view.rover), (Some(25), None));
        seconds
    };
    assert_eq!([press(true, false), press(true, true), press(true, true)], [1, 9, 29]);
    assert_eq!([press(false, true), press(false, true), press(false, false)], [9, 0, 0]);
    assert_eq!(typed, "0 6\n25 0\n33 1\n");

    let tip = points_of(&page.act(NextHandle(true)).marks(Part::Handle)[0])[1];
    assert_eq!(tip.x, page.frame().position.pixel(33.0));
}

#[test]
fn without_a_handle_keys_act_on_the_chosen_shelter_or_the_first_place_in_view() {
    let nudged = |page: &mut Page, longer| plan(page.act(Nudge { longer, to_pulse: false }), "").unwrap();
    assert_eq!(nudged(&mut Page::new(SAMPLE_5), false), "0 5\n33 1\n");
    assert_eq!(nudged(Page::new(SAMPLE_5).act(Zoom(2.0)), true), "0 6\n14 1\n33 1\n");
    assert_eq!(nudged(Page::new(SAMPLE_5).act(Action::Choose(25)), true), "0 6\n25 10\n");
}
