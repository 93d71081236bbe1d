//! What the lists ask of the explorer.

use std::iter;

use super::{
    families::family,
    inputs::{check, small_problems},
    page::{Page, SAMPLE_5, solved},
};
use crate::{
    explorer::{comparison::Choice, examples::generate},
    story::legs::leg_count,
};

#[test]
fn the_marked_rows_are_a_chain_from_the_start_to_a_least_finish() {
    check(1500, small_problems(), |problem| {
        let solved = solved(&problem.to_string());
        let rows = (0..=problem.shelters.len()).filter(|&row| solved.is_in_best_chain(row));
        let chain: Vec<_> = rows.map(|row| solved.entry(row)).collect();
        assert!(chain.windows(2).all(|pair| pair[1].from == pair[0].position), "{problem}");
        assert_eq!(chain.last().unwrap().finish, solved.best.itinerary.damage, "{problem}");
        let largest = solved.largest_entry().columns();
        for row in 0..=problem.shelters.len() {
            assert!(iter::zip(solved.entry(row).columns(), largest).all(|(own, most)| own <= most));
        }
    });
}

#[test]
fn no_row_is_longer_than_the_longest() {
    for text in [generate(3, "full", "5").unwrap(), family("random", 3000), family("always-waiting", 999)] {
        let solved = solved(&text);
        let longest = solved.longest_rows();
        assert_eq!(longest.len(), 2);
        for row in (0..leg_count(&solved.best)).map(|index| solved.row(index)) {
            let same_kind = longest.iter().find(|it| it.action == row.action).unwrap_or(&longest[0]);
            let fits = |own: &str, most: &str| own.len() <= most.len();
            assert!(row.action == "arrive" || fits(&row.sentence, &same_kind.sentence), "{}", row.sentence);
            assert!(
                fits(&row.times, &same_kind.times) && fits(&row.pulses, &same_kind.pulses),
                "{}",
                row.times
            );
        }
    }
}

#[test]
fn a_chosen_shelter_has_its_row_and_the_row_before() {
    let mut page = Page::new(SAMPLE_5);
    assert_eq!(page.explorer.chosen_entries(), None);
    assert_eq!(page.compare(Choice::Via, "33").explorer.chosen_entries(), Some([3, 1]));
}

#[test]
fn the_rovers_row_is_the_last_at_or_before_it() {
    assert_eq!([0, 19, 20, 38, 72].map(|time| solved(SAMPLE_5).entry_at(time)), [0, 0, 1, 2, 3]);
}
