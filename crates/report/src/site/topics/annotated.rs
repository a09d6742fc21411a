//! Annotated streams: what a prover's help costs, and when it pays.

use lowbound_annotated::{Cheat, Form, Options, Outcome, Scheme, Setup, UpdateStream};
use lowbound_graph::text::{grouped, joined};
use lowbound_reductions::{Answer, Gadget, catalogue};

use crate::Error;
use crate::chart::{Axis, Chart, Sample, Series};
use crate::site::topic::{Page, Topic};

pub(super) const TOPIC: Topic = Topic {
    slug: "annotated",
    name: "With a prover",
    title: "Streams with a prover",
    summary: "A verifier with little memory can count triangles exactly if a prover sends a proof, and \
              need not trust the prover. This is what the proof costs, and from what size it pays.",
    fill,
};

/// The n of `index-cross-edge`, whose graphs are dense and have 2n vertices.
const DENSE_SIZES: [usize; 9] = [16, 32, 64, 128, 180, 256, 360, 512, 720];
/// The one of those at which t is varied.
const MIDDLE_SIZE: usize = 512;
/// The n of `disj-cross-edge`, which has n + 1 vertices and here two edges.
const SPARSE_SIZES: [usize; 8] = [31, 127, 511, 2047, 4095, 8191, 16383, 32767];
const SPARSE_INPUT: &str = "--set 1,2 --set 2,3";
const FOOTNOTE: &str =
    "Lengths of real encodings, with 61 bits to a field element. n and t are public and free.";

/// One size of the dense gadget, with the bits that `store-all` takes on it.
struct Dense {
    vertices: usize,
    stream: UpdateStream,
    stored: u64,
}

fn fill(page: &mut Page) -> Result<(), Error> {
    let seed = page.context.seed;
    let dense = DENSE_SIZES.iter().map(|&n| dense(n, seed)).collect::<Result<Vec<_>, _>>()?;
    let middle = &dense[DENSE_SIZES.iter().position(|&n| n == MIDDLE_SIZE).unwrap_or(0)];
    page.section("The schemes");
    page.prose(
        "The vertices are set out in t rows of s. The verifier picks secret points and sketches the \
         stream there, which folds the t rows into one. The prover then sends a polynomial whose sum is \
         the answer. A false polynomial agrees with the true one at few points, so the sketch exposes it. \
         The costs below are [proof, memory], and the results are those of Chakrabarti and Ghosh.",
    );
    let rows = Scheme::table().iter().map(|about| {
        vec![
            format!("`{}`", about.name),
            about.answers.to_owned(),
            about.cost.to_owned(),
            about.source.result.to_owned(),
        ]
    });
    page.table(&["Scheme", "Answers", "Cost", "Result"], rows);
    trade_off(page, middle)?;
    break_even(page, &dense)?;
    merlin_arthur(page, middle)?;
    cheating(page)
}

fn gadget(id: &str, n: usize) -> Result<Gadget, Error> {
    let construction = catalogue::find(id)?;
    Ok(construction.build(&construction.settings().with_n(n))?)
}

fn dense(n: usize, seed: u64) -> Result<Dense, Error> {
    let gadget = gadget("index-cross-edge", n)?;
    let input = gadget.game().typical(Answer::Hit, seed);
    let (store_all, options) =
        (lowbound_streaming::find("store-all")?, lowbound_protocol::Options::default());
    let stored = lowbound_protocol::run(&gadget, &input, &store_all, &options)?.peak_state_bits();
    Ok(Dense { vertices: 2 * n, stream: UpdateStream::of_gadget(&gadget, &input)?, stored })
}

fn sparse(n: usize) -> Result<UpdateStream, Error> {
    let gadget = gadget("disj-cross-edge", n)?;
    let input = gadget.game().input_of_sets(&[&[1, 2], &[2, 3]]).expect("n is at least 3");
    Ok(UpdateStream::of_gadget(&gadget, &input)?)
}

/// A run with an honest prover, which the verifier must accept.
fn honest(
    scheme: &Scheme,
    stream: &UpdateStream,
    options: &Options,
    seed: u64,
) -> Result<Outcome, Error> {
    let setup = Setup::new(scheme, stream, options)?;
    let outcome = setup.listen(seed).check(&setup.prove()?);
    match &outcome.verdict {
        Ok(_) => Ok(outcome),
        Err(why) => {
            Err(Error::Unsuitable(format!("an honest proof for {scheme} was rejected: {why}")))
        }
    }
}

fn store_all_command(sizes: &[usize]) -> String {
    format!("sweep index-cross-edge --n {} --algorithm store-all --trials 1", joined(sizes, ","))
}

fn trade_off(page: &mut Page, dense: &Dense) -> Result<(), Error> {
    page.section("Proof against memory");
    let (rows, stream) = ([2, 4, 8, 16, 32], sparse(dense.vertices - 1)?);
    let axes = (Axis::log("verifier's memory (bits)"), Axis::log("proof (bits)"));
    let mut chart = Chart::new("A longer proof buys a smaller verifier", axes.0, axes.1)
        .subtitle(&format!(
            "{} vertices; t = {} from right to left",
            grouped(dense.vertices as u64),
            joined(rows, ", ")
        ))
        .footnote(FOOTNOTE);
    let (mut commands, mut proofs) = (Vec::new(), Vec::new());
    for (name, scheme, form, passes) in [
        ("triangles", Scheme::Triangles, Form::OnePass, 1),
        ("matching", Scheme::Matching, Form::OnePass, 1),
        ("cross-edges, 1 pass", Scheme::CrossEdges, Form::OnePass, 1),
        ("cross-edges, 2 passes", Scheme::CrossEdges, Form::TwoPasses, 2),
    ] {
        let mut points = Vec::new();
        for t in rows.into_iter().rev() {
            let options = Options::default().with_t(t).with_form(form);
            let outcome = honest(&scheme, &stream, &options, page.context.seed)?;
            points.push((outcome.verifier_bits as f64, outcome.help_bits as f64));
        }
        proofs.extend(points.iter().map(|point| point.1));
        chart = chart.with(Series::measured(name, points));
        let n = dense.vertices - 1;
        commands.push(format!("scheme {scheme} disj-cross-edge --n {n} {SPARSE_INPUT} --passes {passes} --t 2..32 --json"));
    }
    let ends = [
        proofs.iter().copied().fold(f64::MAX, f64::min),
        proofs.iter().copied().fold(0.0, f64::max),
    ];
    let stored = Series::measured("store-all", ends.map(|height| (dense.stored as f64, height)));
    commands.push(store_all_command(&[MIDDLE_SIZE]));
    let reading = "Each step to the left doubles t. Only left of the upright line does the verifier need \
                   less memory than storing a dense graph, which takes no proof at all. The sketches and \
                   polynomials have the same size whatever the edges, so they are measured on a graph with two.";
    let chart = chart.with(stored.detail("on a dense graph, with no proof"));
    page.chart(
        "annotated.trade-off",
        &chart,
        reading,
        &commands.iter().map(String::as_str).collect::<Vec<_>>(),
    )
}

fn break_even(page: &mut Page, dense: &[Dense]) -> Result<(), Error> {
    page.section("From what size it pays");
    page.prose(
        "A field element takes 61 bits where an adjacency matrix takes one, so on small graphs every \
         scheme loses to storing the graph. At each size, t is the one with the least proof and memory \
         together. The comparison is with dense graphs; a sparse one is far cheaper to store.",
    );
    let stored: Vec<_> =
        dense.iter().map(|size| (size.vertices as f64, size.stored as f64)).collect();
    let seed = page.context.seed;
    for (name, form, passes) in [("two-passes", Form::TwoPasses, 2), ("one-pass", Form::OnePass, 1)]
    {
        let options = Options::default().with_form(form);
        let run = |size: &Dense| {
            Ok((size.vertices, honest(&Scheme::CrossEdges, &size.stream, &options, seed)?))
        };
        let runs = dense.iter().map(run).collect::<Result<Vec<_>, Error>>()?;
        let title = format!("Counting cross edges in {}", name.replace('-', " "));
        let chart = against_n(&title, &runs).with(Series::measured("store-all", stored.clone()));
        let reading = verdict(&runs, &stored, "`store-all`");
        let sizes = joined(DENSE_SIZES, ",");
        let command = format!(
            "scheme cross-edges index-cross-edge --n {sizes} --random hit --passes {passes} --json"
        );
        let chart = chart.subtitle("index-cross-edge, with half of Alice's edges present");
        page.chart(
            &format!("annotated.{name}"),
            &chart,
            &reading,
            &[&command, &store_all_command(&DENSE_SIZES)],
        )?;
    }
    let run = |&n: &usize| {
        Ok((n + 1, honest(&Scheme::Triangles, &sparse(n)?, &Options::default(), seed)?))
    };
    let runs = SPARSE_SIZES.iter().map(run).collect::<Result<Vec<_>, Error>>()?;
    let matrix = SPARSE_SIZES.map(|n| ((n + 1) as f64, (n * (n + 1) / 2) as f64));
    let chart = against_n("Counting triangles in one pass", &runs)
        .subtitle(
            "the scheme's sizes do not depend on the edges, and are measured on a graph with two",
        )
        .with(Series::measured("store-all", stored).detail("on a dense graph"))
        .with(
            Series::proved("adjacency matrix", matrix).detail("n(n − 1)/2: store-all at its worst"),
        );
    let reading = verdict(&runs, &matrix, "the adjacency matrix")
        + " On a dense graph of that size the prover would need hundreds of billions of multiplications.";
    let command = format!(
        "scheme triangles disj-cross-edge --n {} {SPARSE_INPUT} --json",
        joined(SPARSE_SIZES, ",")
    );
    page.chart(
        "annotated.triangles",
        &chart,
        &reading,
        &[&command, &store_all_command(&DENSE_SIZES)],
    )
}

type Cost = fn(&Outcome) -> u64;

const COSTS: [(&str, Cost); 3] = [
    ("proof", |outcome| outcome.help_bits),
    ("verifier's memory", |outcome| outcome.verifier_bits),
    ("both together", |outcome| outcome.help_bits + outcome.verifier_bits),
];

fn against_n(title: &str, runs: &[(usize, Outcome)]) -> Chart {
    let chart = Chart::new(title, Axis::log("vertices n"), Axis::log("bits")).footnote(FOOTNOTE);
    COSTS.into_iter().fold(chart, |chart, (name, cost)| {
        chart.with(Series::measured(
            name,
            runs.iter().map(|(n, outcome)| (*n as f64, cost(outcome) as f64)),
        ))
    })
}

/// In words, between which of the measured sizes the scheme gets below `rival` for good.
fn verdict(runs: &[(usize, Outcome)], rival: &[(f64, f64)], name: &str) -> String {
    let from = |cost: Cost| {
        let size = |place: usize| grouped(runs[place].0 as u64);
        match runs.iter().zip(rival).rposition(|(run, rival)| cost(&run.1) as f64 >= rival.1) {
            None => "at every size measured".to_owned(),
            Some(last) if last + 1 == runs.len() => "at no size measured".to_owned(),
            Some(last) => format!("between {} and {} vertices", size(last), size(last + 1)),
        }
    };
    format!(
        "The verifier's memory gets below {name} {}, and proof and memory together {}.",
        from(COSTS[1].1),
        from(COSTS[2].1)
    )
}

fn merlin_arthur(page: &mut Page, dense: &Dense) -> Result<(), Error> {
    page.section("Alice, Bob and Merlin");
    let universe = grouped((MIDDLE_SIZE * MIDDLE_SIZE) as u64);
    page.prose(&format!(
        "On the INDEX gadgets a one-pass scheme is an online Merlin–Arthur protocol. Alice streams her \
         edges and sends Bob the verifier's memory, which Merlin does not see. Bob streams his part and \
         reads Merlin's proof. Without Merlin, Alice must send about N bits; with him, the product of the \
         two messages must still be Ω(N). Here N is {universe}, and these are bits."
    ));
    let mut rows = Vec::new();
    for t in [8, 16, 32, 64] {
        let outcome = honest(
            &Scheme::CrossEdges,
            &dense.stream,
            &Options::default().with_t(t),
            page.context.seed,
        )?;
        let alice: u64 = outcome.hand_offs.iter().map(|message| message.bits).sum();
        rows.push(
            [t as u64, alice, outcome.help_bits, alice + outcome.help_bits, outcome.verifier_bits]
                .map(grouped)
                .into(),
        );
    }
    page.table(&["t", "Alice to Bob", "Merlin to Bob", "Both", "Bob's memory"], rows);
    page.command(&format!(
        "scheme cross-edges index-cross-edge --n {MIDDLE_SIZE} --random hit --t 8..64"
    ));
    Ok(())
}

fn cheating(page: &mut Page) -> Result<(), Error> {
    const TRIALS: u64 = 20_000;
    const PRIMES: [u64; 6] = [29, 41, 59, 83, 127, 179];
    page.section("A prover who cheats");
    page.prose(
        "In the field of 2⁶¹ − 1 elements no experiment will see a cheat succeed, so here the field is \
         tiny. The prover claims a wrong count, with the forgery that agrees with the true polynomial at \
         the most points.",
    );
    let (stream, seed) = (sparse(15)?, page.context.seed);
    let (mut rates, mut bounds) = (Vec::new(), Vec::new());
    for prime in PRIMES {
        let setup = Setup::new(
            &Scheme::CrossEdges,
            &stream,
            &Options::default().with_t(8).with_field(prime),
        )?;
        let fooled = setup.acceptances(&setup.cheat(Cheat::WrongAnswer, seed)?, TRIALS, seed)?;
        rates.push(Sample::share(prime as f64, fooled as usize, TRIALS as usize));
        bounds.push((prime as f64, setup.error_bound()));
    }
    let chart = Chart::new(
        "How often a wrong answer gets past",
        Axis::log("elements in the field"),
        Axis::share("verifiers fooled"),
    )
    .subtitle("cross-edges on 16 vertices with t = 8")
    .footnote(&format!(
        "{} verifiers at each point, each with its own secret points; bars are 95% intervals.",
        grouped(TRIALS)
    ))
    .with(Series::measured("wrong-answer", rates))
    .with(
        Series::proved("Schwartz–Zippel", bounds)
            .detail("total degree / field size, for any prover"),
    );
    let command = format!(
        "scheme cross-edges disj-cross-edge --n 15 {SPARSE_INPUT} --t 8 --cheat wrong-answer --field {} --trials {TRIALS}",
        joined(PRIMES, ",")
    );
    let reading = "The solid line is an upper bound. The measured rate stays under it and closes in on it as \
                   the field grows, so the bound cannot be improved by much.";
    page.chart("annotated.cheating", &chart, reading, &[&command])
}
