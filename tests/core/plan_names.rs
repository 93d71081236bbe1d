//! A comment on a plan's first line is its name.

use roxmltree::Document;

use super::{
    inputs::sample_1,
    page::{Page, SAMPLE_1},
    scene::{DESKTOP, SMALLEST, labels},
    tidiness::check_tidy,
};
use crate::{
    explorer::{actions::Action::*, comparison::Choice},
    figure::strip,
    named_strip_svg, named_svg, plan_name, price_plan,
};

fn texts_in(svg: &str) -> Vec<String> {
    let document = Document::parse(svg).unwrap();
    document
        .descendants()
        .filter(|it| it.has_tag_name("text"))
        .flat_map(|it| it.text())
        .map(String::from)
        .collect()
}

#[test]
fn only_words_in_a_comment_on_the_first_line_are_a_name() {
    for (plan, name) in [
        ("# Greedy\n8 2", Some("Greedy")),
        ("\u{feff}\r\n  //  my   2nd\ttry \r\n8 2", Some("my 2nd try")),
        ("## 2 waits", Some("2 waits")),
        ("#Åsa", Some("Åsa")),
        ("# a\u{1}b\u{202e}", Some("ab")),
        ("# 8 2\n15 1", None),
        ("# 8, 2 # too long\n15 1", None),
        ("// 1,000 2", None),
        ("# position seconds\n8 2", None),
        ("# Your earlier plan:\n# 8 2", None),
        ("8 2 # Greedy", None),
        ("8 2\n# Greedy", None),
        ("# ------\n8 2", None),
        ("#", None),
        ("", None),
    ] {
        assert_eq!(plan_name(plan.as_bytes()).as_deref(), name, "{plan:?}");
    }
    assert_eq!(plan_name(format!("# {}", "x".repeat(500)).as_bytes()), Some("x".repeat(39) + "…"));
}

#[test]
fn the_name_replaces_your_plan_everywhere_and_lasts_through_a_drag() {
    let mut page = Page::new(SAMPLE_1);
    page.compare(Choice::Plan, "# éva's\n8 2");
    let figure = page.explorer.figure(page.view);
    assert!(labels(figure).contains("|éva's") && !labels(figure).contains("plan"));
    assert!(texts_in(&figure.to_svg()).iter().any(|it| it.starts_with("Against éva's: 35 = ")));
    assert!(texts_in(&strip::document_of(figure))[0].starts_with("éva's: damage 35 = "));
    assert!(page.act(Choose(8)).line().ends_with("éva's waits 2 s there."));

    page.act(Nudge { longer: true, to_pulse: false });
    assert_eq!(page.explorer.words(page.view).standing.unwrap().name, "éva's");
    assert_eq!(page.explorer.edited_plan(page.view, "# éva's\n8 2").unwrap(), "# éva's\n8 3\n");
    page.act(EndEdit).compare(Choice::Plan, "8 2");
    assert!(page.act(Choose(8)).line().ends_with("Your plan waits 2 s there."));
}

#[test]
fn a_name_stays_text_in_a_figure_and_in_a_strip() {
    let (problem, name) = (sample_1(), "<b>&amp; \"x\"</text>");
    let route = price_plan(&problem, b"8 2").unwrap();
    for svg in [named_svg, named_strip_svg].map(|draw| draw(&problem, &route, Some(name.into()))) {
        assert!(texts_in(&svg).contains(&format!("{name}: damage 35 = 20 s + 3 hits × 5")), "{svg}");
    }
}

#[test]
fn no_name_leaves_the_picture_or_reorders_a_number() {
    for letter in ["W", "語", "i"] {
        for size in [SMALLEST, DESKTOP] {
            let mut page = Page::sized(SAMPLE_1, size);
            page.compare(Choice::Plan, &format!("# {}\n8 2", letter.repeat(99))).act(StepTo(9.0));
            for scene in [page.explorer.scene(page.view), page.explorer.export(page.view)] {
                assert!(scene.labels.iter().all(|label| label.bounds().right <= scene.size.width));
            }
            check_tidy(&page.explorer.export(page.view));
        }
    }
    let line = Page::new(SAMPLE_1).compare(Choice::Plan, "# חמדן\n8 2").act(StepTo(9.0)).line();
    assert!(line.contains("(\u{2068}חמדן\u{2069}): at"), "{line}");
}
