//! Play drives what is in view, in some seconds.

use super::{
    families::{FAMILIES, family},
    page::{Page, SAMPLE_1},
};
use crate::explorer::{actions::Action::*, comparison::Choice, view::Motion};

/// Presses Play, and gives each caption until it stops. It must do so within 13 s, and never move the view.
fn played(page: &mut Page) -> Vec<String> {
    let (range, mut captions) = (page.range(), Vec::new());
    assert_eq!(page.act(Play).view.rover, Some(range.0.ceil()));
    while matches!(page.view.motion, Motion::Playing(_)) {
        captions.push(page.explorer.words(page.view).extent);
        assert_eq!(page.act(Advance { seconds: 0.1, speed: 1.0, glides: true }).range(), range);
        assert!(captions.len() <= 130);
    }
    captions.dedup();
    captions
}

#[test]
fn a_close_up_is_played_from_edge_to_edge_and_says_that_it_is_not_all() {
    let mut page = Page::new("100000 10 0 2 40000 70000");
    for _again in 0..2 {
        assert_eq!(played(&mut page), ["Playing only 120 s of 100,000 s."]);
        assert!(
            page.line().starts_with("Play stopped at time 40,090, where the view ends."),
            "{}",
            page.line()
        );
    }
}

#[test]
fn after_fit_it_is_the_whole_journey_to_the_end() {
    for name in FAMILIES {
        let mut page = Page::new(&family(name, 3000));
        page.act(Fit).compare(Choice::Straight, "");
        let whole = page.explorer.words(page.view).extent;
        assert!(whole.starts_with("The whole journey"));
        assert_eq!(played(&mut page), [whole.as_str()]);
        assert_eq!(page.explorer.words(page.view).extent, whole);
        assert!(page.line().contains("Arrives at the base."), "{}", page.line());
    }
}

#[test]
fn a_second_rover_that_is_very_late_takes_no_longer() {
    let mut page = Page::new(SAMPLE_1);
    played(page.compare(Choice::Plan, "8 1000000000"));
    assert_eq!(page.view.rover, Some(1_000_000_018.0));
}
