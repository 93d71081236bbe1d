//! What the lists ask of the explorer.

use std::iter;

use super::{
    inputs::{check, problems, small_problems},
    page::{Page, SAMPLE_5, solved},
};
use crate::explorer::{
    Solved,
    actions::Action::{Choose, StepTo},
    lists::{List, Row},
};

fn rows(solved: &Solved, list: List) -> impl Iterator<Item = Row> {
    (0..solved.outline(list).count).map(move |index| solved.row(list, index))
}

#[test]
fn the_marked_rows_are_a_chain_from_the_start_to_a_least_finish() {
    check(1500, small_problems(), |problem| {
        let solved = solved(&problem.to_string());
        let chain: Vec<Row> = rows(&solved, List::Table).filter(|row| row.class.contains("best")).collect();
        assert!(chain.windows(2).all(|pair| pair[1].cells[4] == pair[0].cells[0]), "{problem}");
        let Row { cells, class } = chain.last().unwrap();
        assert_eq!(cells[5].replace(',', "").parse(), Ok(solved.best.itinerary.damage), "{problem}");
        assert_eq!(*class, "best arrive", "{problem}");
    });
}

#[test]
fn the_keys_in_the_table_give_each_damage_by_the_spoilers_formula() {
    check(1500, small_problems(), |problem| {
        let (p, d) = (problem.period as i64, problem.hit_damage as i64);
        let number = |cell: &String| cell.replace(',', "").replace('−', "-").parse::<i64>().unwrap();
        // Each earlier row's phase and key.
        let mut earlier: Vec<(i64, i64)> = Vec::new();
        for Row { cells, .. } in rows(&solved(&problem.to_string()), List::Table) {
            let [x, phase, key, damage] = [0, 1, 2, 3].map(|column| number(&cells[column]));
            let least = earlier.iter().map(|&(its, key)| if its <= phase { key } else { key + p + d }).min();
            assert_eq!(damage, least.map_or(0, |least| (x + phase) / p * (p + d) - d + least), "{problem}");
            earlier.push((phase, key));
        }
    });
}

#[test]
fn no_number_is_wider_than_the_widest_of_its_column() {
    check(500, problems(20_000, 1200, 1200, 60), |problem| {
        let solved = solved(&problem.to_string());
        for list in [List::Itinerary, List::Table] {
            let widest = solved.outline(list).widest;
            for Row { cells, .. } in rows(&solved, list) {
                // The words are narrower than their heading.
                let fits = |(own, most): (&String, &String)| {
                    own.len() <= most.len() || own == "start" || own == "base"
                };
                assert!(iter::zip(&cells, &widest).all(fits), "{cells:?} of {problem}");
            }
        }
    });
}

#[test]
fn a_rover_that_is_put_at_a_row_has_that_row() {
    check(1000, small_problems(), |problem| {
        let solved = solved(&problem.to_string());
        for list in [List::Itinerary, List::Table] {
            for index in 0..solved.outline(list).count {
                let time = solved.place_of(list, index).time;
                assert_eq!(solved.row_at(list, time), index, "{problem}");
                assert!(index == 0 || solved.row_at(list, time - 1) == index - 1, "{problem}");
            }
        }
    });
}

#[test]
fn the_chosen_row_is_the_rovers_in_the_itinerary_and_the_chosen_shelters_in_the_table() {
    let chosen =
        |page: &Page| [List::Itinerary, List::Table].map(|it| page.explorer.chosen_row(it, page.view));
    let mut page = Page::new(SAMPLE_5);
    assert_eq!(chosen(&page), [None, None]);
    assert_eq!(chosen(page.act(Choose(0))), [None, Some(0)]);
    assert_eq!(chosen(page.act(Choose(25))), [None, Some(2)]);
    // The second rover arrives at 80, after the first.
    assert_eq!(chosen(page.act(StepTo(80.0))), [Some(2), Some(2)]);
}

#[test]
fn a_position_finds_the_nearest_row() {
    let near = |text| solved(SAMPLE_5).entry_near(text).ok().map(|(row, _)| row);
    assert_eq!(["0", "7", "8", "14", "24", "33", "65"].map(near), [0, 0, 1, 1, 2, 3, 3].map(Some));
    assert_eq!(["66", "x", ""].map(near), [None; 3]);
    let remark = |text| solved(SAMPLE_5).entry_near(text).unwrap().1;
    assert_eq!(remark("20").unwrap(), "There is no shelter at 20. The nearest row is 25.");
    assert_eq!(["0", "25"].map(remark), [None, None]);
}
