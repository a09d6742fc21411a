//! The games, the floors that they give, and how bits are counted.

use lowbound_protocol::{FREE, Floor};
use lowbound_reductions::{Game, GameKind};

use crate::Error;
use crate::chart::{Axis, Chart, Series};
use crate::site::topic::{Page, Topic};

pub(super) const TOPIC: Topic = Topic {
    slug: "games",
    name: "Games",
    title: "The games, and where the floors come from",
    summary: "Every bound here borrows its hardness from a communication game. This is \
              what each one demands, and how the plots count bits against it.",
    fill,
};

fn fill(page: &mut Page) -> Result<(), Error> {
    page.section("The games");
    let floor = |game: &Game, error| match Floor::known(game, error) {
        Some(floor) => format!("{}: {}", floor.label, floor.source),
        None => "no floor".to_owned(),
    };
    let rows = GameKind::ALL.iter().map(|kind| {
        let game = kind.example();
        vec![
            kind.to_string(),
            kind.rules().to_owned(),
            floor(&game, None),
            floor(&game, Some(1.0 / 3.0)),
        ]
    });
    page.table(
        &["Game", "Rules", "Bits for a deterministic protocol", "For a randomised one"],
        rows,
    );
    page.prose(
        "N is the size of the universe and k the number of players. A game in which only Alice \
         speaks bounds one pass only, since a second pass would let Bob answer her.",
    );
    let reading = "For the promise game we know a growth rate with no constant, so the height of its \
                   dashed line means nothing.";
    page.chart("games.floors", &floors(), reading, &["report"])?;

    page.section("From a transcript to memory");
    page.prose(
        "With k players, an algorithm that makes p passes is handed on kp − 1 times. If the whole \
         transcript must hold T bits, then one of those messages holds at least T / (kp − 1), and so \
         does the algorithm’s memory. That is the floor in the plots of memory.",
    );
    page.prose(
        "A floor is about the worst input, and about algorithms that are right as often as it says. \
         A measurement on one input may lie below it, and no measurement proves it.",
    );

    page.section("How bits are counted");
    page.prose(&format!(
        "At each hand-off the memory is encoded to bits, dropped, and decoded for the next player. \
         Nothing else crosses, and the decoder is not told the length. {FREE}"
    ));
    page.command("run split-conn --random hit --algorithm isolated-vertex --passes 2");
    Ok(())
}

fn floors() -> Chart {
    let points = |floor: fn(usize) -> Floor| {
        (4..=12).map(move |power| (f64::from(1 << power), floor(1 << power).bits))
    };
    let perm = points(|n| Floor::deterministic(&Game::perm(n)));
    let disj = points(|n| Floor::deterministic(&Game::disj(n)));
    let index = points(|n| Floor::randomised(&Game::index(n), 1.0 / 3.0));
    let promised = points(|n| Floor::shape(&Game::multi_disj(3, n)));
    let axes = (Axis::log("elements N"), Axis::log("all messages (bits)"));
    Chart::new("These games cost Ω(N) bits, and PERM a factor of log N more", axes.0, axes.1)
        .subtitle("The lower three lines are parallel: even allowing errors saves only a constant factor.")
        .footnote(
            "Lower bounds from communication complexity, for the worst input; nothing here is measured. \
             INDEX and PERM are played one way, from Alice to Bob.",
        )
        .with(Series::proved("PERM: log₂ N!", perm).detail("deterministic"))
        .with(Series::proved("DISJ and INDEX: N", disj).detail("deterministic"))
        .with(Series::proved("INDEX: ≈ 0.08 N", index).detail("wrong one time in three"))
        .with(Series::shape("MULTI-DISJ: N/3", promised).detail("three players"))
}
