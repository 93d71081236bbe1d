//! A chosen shelter is part of the view, and letting go of it leaves what was there.

use super::page::{Page, SAMPLE_1, SAMPLE_5, at};
use crate::{
    explorer::{actions::Action::*, comparison::Choice},
    figure::{
        frame::Plot,
        scene::{Layer, Part},
    },
};

fn standing(page: &Page) -> String {
    let standing = page.explorer.standing(page.view);
    standing.map_or(String::new(), |it| format!("{}: {}", it.name, it.margin))
}

fn layers(page: &Page) -> Vec<Layer> {
    page.explorer.scene(page.view).layers
}

fn click(page: &mut Page, position: f64) -> &mut Page {
    let frame = page.frame();
    let high_up = at(frame.place(Plot::Upper, position, frame.time.high - 1.0));
    page.act(Click(high_up))
}

/// The plan after a second more at the handle.
fn nudged(page: &mut Page, typed: &str) -> String {
    let view = page.act(Nudge { longer: true, to_pulse: false }).view;
    page.explorer.edited_plan(view, typed).unwrap()
}

#[test]
fn its_route_costs_more_or_ties_or_is_the_best_itself() {
    for (text, shelter, expected) in [
        (SAMPLE_5, 25, "sheltering at 25: 8 more"),
        (SAMPLE_5, 14, "sheltering at 14: the best route itself"),
        ("18 4 1 2 8 15", 15, "sheltering at 15: a tie"),
    ] {
        assert_eq!(standing(Page::new(text).act(Choose(shelter))), expected);
    }
}

#[test]
fn a_click_gives_the_length_of_its_wait_and_no_rover() {
    let mut page = Page::new(SAMPLE_5);
    let view = click(page.act(StepTo(3.0)), 25.0).view;
    assert_eq!((view.chosen, page.handle(), view.rover), (Some(25), Some(25), None));
    assert_eq!(
        page.line(),
        "The best route that is sheltered at 25 waits 9 s there for the pulse at time 40."
    );
    assert_eq!(click(&mut page, 25.0).line(), "");
}

#[test]
fn it_stands_in_for_a_simple_second_route_until_it_is_let_go() {
    let mut page = Page::new(SAMPLE_5);
    let before = layers(page.compare(Choice::Straight, ""));
    assert_eq!(standing(click(&mut page, 25.0)), "sheltering at 25: 8 more");
    assert_eq!(standing(page.act(Clear)), "never stopping: 193 more");
    assert_eq!(layers(&page), before);
}

#[test]
fn beside_a_plan_it_brings_only_the_arrows_and_its_price() {
    for plan in ["14 6", ""] {
        let mut page = Page::new(SAMPLE_5);
        let before = layers(page.compare(Choice::Plan, plan));
        let mut after = layers(click(&mut page, 25.0));
        assert_eq!(after.extract_if(.., |layer| layer.0 == Part::Handle).count(), 1);
        assert_eq!(after, before);
        assert!(standing(&page).starts_with("your plan"));
        assert!(page.line().starts_with("The best route that is sheltered at 25"), "{}", page.line());
        assert!(page.line().ends_with("costs 180: 8 more."));
        // Once the rover has taken the arrows away, a click must bring them back.
        assert_eq!(click(page.act(StepTo(3.0)), 25.0).handle(), Some(25));
    }
}

#[test]
fn a_bar_can_be_dragged_by_its_foot_and_a_click_on_it_says_its_length() {
    let mut page = Page::new(SAMPLE_5);
    page.compare(Choice::Plan, "0 4\n14 12");
    let opening = page.view;
    for (position, time, words) in
        [(0.0, 0.5, "Wait 4 s at the start."), (14.0, 19.0, "Your plan waits 12 s there.")]
    {
        page.view = opening;
        let foot = at(page.frame().place(Plot::Upper, position, time));
        assert_eq!(page.act(Grab(foot)).view.edit.map(|edit| edit.position), Some(position as u64));
        assert_eq!(page.handle(), Some(position as u64));
        page.view = opening;
        assert!(page.act(Click(foot)).line().ends_with(words), "{}", page.line());
    }
}

#[test]
fn a_change_of_a_wait_begins_as_the_route_on_show() {
    let mut page = Page::new(SAMPLE_1);
    assert_eq!(nudged(click(page.compare(Choice::Plan, "15 0\n"), 8.0), "15 0\n"), "8 1\n15 0\n");
    assert_eq!(
        nudged(click(&mut Page::new(SAMPLE_5), 25.0), "14 6"),
        "0 6\n25 10\n# Your earlier plan:\n# 14 6\n"
    );
}
