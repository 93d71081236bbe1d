use roxmltree::Document;

use super::{
    families::{FAMILIES, family, scattered},
    inputs::{problem, sample_1},
    page::Page,
    scene::{DESKTOP, Solved, labels},
};
use crate::{figure::Figure, solve, svg};

#[test]
fn the_figure_of_sample_1_parses_and_says_what_it_shows() {
    let text = svg(&sample_1(), &solve(&sample_1()));
    let document = Document::parse(&text).unwrap();
    assert_eq!(document.root_element().tag_name().namespace(), Some("http://www.w3.org/2000/svg"));
    let labels: Vec<&str> =
        document.descendants().filter(|it| it.has_tag_name("text")).flat_map(|it| it.text()).collect();
    for label in ["Damage 29 = 19 s + 2 hits × 5", "↑ time (s)", "position", "1 s", "sheltered"] {
        assert!(labels.contains(&label), "{label} in {labels:?}");
    }
    let rings = document.descendants().find(|it| it.attribute("class") == Some("Sheltered")).unwrap();
    assert_eq!(rings.attribute("d").unwrap().matches('M').count(), 2);
}

#[test]
fn labels_are_at_least_8_pt_when_the_figure_is_printed_15_cm_wide() {
    let text = svg(&sample_1(), &solve(&sample_1()));
    let document = Document::parse(&text).unwrap();
    let attribute = |name| document.root_element().attribute(name).unwrap();
    assert_eq!([attribute("width"), attribute("height")], ["960", "600"]);
    let units: f64 = attribute("viewBox").split(' ').nth(2).unwrap().parse().unwrap();
    let sizes =
        document.descendants().flat_map(|it| it.attribute("font-size")).map(|it| it.parse::<f64>().unwrap());
    assert!(sizes.reduce(f64::min).unwrap() / units * (15.0 / 2.54 * 72.0) >= 8.0);
}

#[test]
fn the_longest_title_fits_and_gives_the_margin_once() {
    let solved = Solved::new("1000000000000 1 1000000 1 999999999999");
    let rival = solved.plan("sheltering at 999,999,999,999", &[(5, 9_000_000_000_000)]);
    let export = Figure { rival: Some(&rival), ..solved.figure(DESKTOP) }.for_export();
    assert!(export.scene().labels.iter().all(|label| label.bounds().right <= export.size.width));
    assert_eq!(labels(export).matches("9,000,009,000,000,000,000 more").count(), 1);
}

#[test]
fn a_close_up_says_first_that_it_is_a_part_and_whose_damage_it_gives() {
    let title = |text| {
        let page = Page::new(text);
        page.explorer.export(page.view).labels.into_iter().map(|it| it.text).collect::<Vec<_>>().join("|")
    };
    let longest = title("1000000000000 1 1000000 0");
    assert!(longest.contains("|Part of the journey: 12 s of 1,000,000,000,000 s|"), "{longest}");
    assert!(longest.contains("|The whole journey’s damage is 1,000,000,999,999,000,000|"), "{longest}");
    assert!(title("1000 2 5 0").contains("The whole journey’s damage is 3,495 = 1,000 s + 499 hits × 5"));
    assert!(!title("18 4 5 2 8 15").contains("journey"));
}

#[test]
fn the_documented_classes_are_there_however_close_the_pulse_lines() {
    for (text, pale_lines) in [("18 4 5 2 8 15", false), ("140 4 5 2 8 15", true)] {
        let figure = svg(&problem(text), &solve(&problem(text)));
        let document = Document::parse(&figure).unwrap();
        let classes: Vec<&str> = document
            .descendants()
            .flat_map(|it| it.attribute("class"))
            .flat_map(str::split_whitespace)
            .collect();
        for class in ["Route", "PulseLine", "ShelterBand", "Sheltered"] {
            assert!(classes.contains(&class), "{class} in {classes:?}");
        }
        assert_eq!(classes.contains(&"ClosePulseLine"), pale_lines);
    }
}

#[test]
fn any_figure_is_well_formed_and_small() {
    let crowded = [60, 150, 600, 3000].map(|count| scattered(10, 100, count, 30));
    let cloudy = [5000, 7900, 9000].map(|count| scattered(1000, 12, count, 2000));
    for text in FAMILIES.map(|name| family(name, 100_000)).iter().chain(&crowded).chain(&cloudy) {
        let problem = problem(text);
        let figure = svg(&problem, &solve(&problem));
        assert!(figure.len() < 350_000, "{} bytes", figure.len());
        assert!(Document::parse(&figure).is_ok());
    }
}
