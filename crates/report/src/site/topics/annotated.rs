//! Annotated streams: what a prover's help costs, and when it pays.

use lowbound_annotated::{Cheat, Form, Options, Outcome, Scheme, Setup, UpdateStream};
use lowbound_graph::text::{grouped, joined};
use lowbound_protocol::Floor;
use lowbound_reductions::{Answer, Gadget, RawInput, catalogue};

use crate::chart::{Axis, Chart, Sample, Series};
use crate::site::exhibit::Exhibit;
use crate::site::topic::{Page, Topic};
use crate::{Error, Figure};

pub(super) const TOPIC: Topic = Topic {
    slug: "annotated",
    name: "With a prover",
    title: "Streams with a prover",
    summary: "A verifier with little memory can count triangles exactly if a prover sends a proof, and \
              need not trust the prover. This is what the proof costs, and from what size it pays.",
    fill,
};

/// The n of `index-cross-edge`, which has 2n vertices and n² bits of INDEX.
const INDEX_SIZES: [usize; 7] = [32, 64, 128, 256, 512, 1024, 2048];
const INDEX_INPUT: &str = "--set 1 --index 1";
/// The n of `disj-cross-edge`, which has n + 1 vertices.
const DISJ_SIZES: [usize; 7] = [511, 1023, 2047, 4095, 8191, 16383, 32767];
const DISJ_INPUT: &str = "--set 1,2 --set 2,3";
const CAPTION: &str = "Lengths of real encodings, with 61 bits to a number; n and t are public and \
    free. A scheme's sizes do not depend on the edges, so it is run on a graph with few.";
const BEST_T: &str = "At each size, t is the one with the least proof and memory together.";

fn fill(page: &mut Page) -> Result<(), Error> {
    the_graph(page)?;
    page.section("The schemes");
    page.prose(
        "The vertices are set out in t rows of s. The verifier picks secret points and sketches the \
         stream there, which folds the t rows into one. The prover then sends a polynomial whose sum is \
         the answer. A false polynomial agrees with the true one at few points, so the sketch exposes it. \
         The costs below are upper bounds on [proof, memory], and the results are those of Chakrabarti \
         and Ghosh.",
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
    trade_off(page)?;
    page.section("From what size it pays");
    page.prose(
        "A number in a proof takes 61 bits where an adjacency matrix takes one, so on small graphs every \
         scheme loses to storing the graph. The comparison is with dense graphs; a sparse one is far \
         cheaper to store.",
    );
    let (gadget, stream) = break_even(page)?;
    triangles(page)?;
    second_pass(page)?;
    merlin_arthur(page, &gadget, &stream)?;
    cheating(page)
}

fn gadget(id: &str, n: usize) -> Result<Gadget, Error> {
    let construction = catalogue::find(id)?;
    Ok(construction.build(&construction.settings().with_n(n))?)
}

fn disj_stream(n: usize) -> Result<UpdateStream, Error> {
    let gadget = gadget("disj-cross-edge", n)?;
    let input = gadget.game().input_of_sets(&[&[1, 2], &[2, 3]]).expect("n is at least 3");
    Ok(UpdateStream::of_gadget(&gadget, &input)?)
}

fn index_stream(gadget: &Gadget) -> Result<UpdateStream, Error> {
    let input = gadget.game().input(&RawInput::new(vec![vec![1]], None, Some(1)));
    Ok(UpdateStream::of_gadget(gadget, &input.expect("there is a first bit"))?)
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

fn total(outcome: &Outcome) -> f64 {
    (outcome.help_bits + outcome.verifier_bits) as f64
}

/// The proof and the memory together, against the vertices of `disj-cross-edge`.
fn totals(scheme: &Scheme, form: Form, seed: u64) -> Result<Vec<(f64, f64)>, Error> {
    let options = Options::default().with_form(form);
    let point =
        |n: usize| Ok(((n + 1) as f64, total(&honest(scheme, &disj_stream(n)?, &options, seed)?)));
    DISJ_SIZES.into_iter().map(point).collect()
}

fn disj_command(scheme: &Scheme, flags: &str) -> String {
    format!(
        "scheme {scheme} disj-cross-edge --n {} {DISJ_INPUT}{flags} --json",
        joined(DISJ_SIZES, ",")
    )
}

/// In words, from which of the measured sizes `own` stays below `rival`.
fn cheaper(own: &[(f64, f64)], rival: &[(f64, f64)]) -> String {
    let last_loss = own.iter().zip(rival).rposition(|(own, rival)| own.1 >= rival.1);
    match own.get(last_loss.map_or(0, |place| place + 1)) {
        Some(first_win) => format!("from {} vertices on", grouped(first_win.0 as u64)),
        None => "at no size measured".to_owned(),
    }
}

fn the_graph(page: &mut Page) -> Result<(), Error> {
    page.section("A question that comes too late");
    page.prose(
        "Alice's bits are the edges between the two columns. Only after they have streamed past does Bob \
         mark one vertex on each side, as U and W, and ask how many edges join them. Alone, an algorithm \
         must remember every edge. A prover who has seen the whole graph can send the answer, with a \
         proof that a verifier checks against a small sketch.",
    );
    let gadget = gadget("index-cross-edge", 3)?;
    let hit = gadget.game().typical(Answer::Hit, page.context.seed);
    page.drawing(|files| {
        Exhibit::figure("annotated.graph", Figure::new(&gadget).input(&hit), files)
    })?;
    page.command("scheme cross-edges index-cross-edge --n 3 --random hit");
    Ok(())
}

fn trade_off(page: &mut Page) -> Result<(), Error> {
    const N: usize = 1023;
    const ROWS: [usize; 3] = [32, 16, 8];
    page.section("Proof against memory");
    let stream = disj_stream(N)?;
    let axes = (Axis::log("verifier's memory (bits)"), Axis::log("proof (bits)"));
    let mut chart = Chart::new("A longer proof buys a smaller verifier", axes.0, axes.1)
        .subtitle("Each step to the left doubles t, which cuts the memory to about a quarter.")
        .footnote(&format!(
            "One pass on {} vertices, with t = {}. {CAPTION}",
            grouped(N as u64 + 1),
            joined(ROWS, ", ")
        ));
    let mut commands = Vec::new();
    // The memory is s² = (n/t)², so a proof of tᵏ has the exponent −k/2 in it.
    for (scheme, proof, power) in
        [(Scheme::Triangles, "t³", -1.5), (Scheme::CrossEdges, "t²", -1.0)]
    {
        let mut points = Vec::new();
        for t in ROWS {
            let options = Options::default().with_t(t).with_form(Form::OnePass);
            let outcome = honest(&scheme, &stream, &options, page.context.seed)?;
            points.push((outcome.verifier_bits as f64, outcome.help_bits as f64));
        }
        let series = Series::measured(&scheme.to_string(), points)
            .detail(&format!("proof {proof}, memory (n/t)²"));
        chart = chart.with(series.predicted("", |memory| memory.powf(power)));
        commands.push(format!(
            "scheme {scheme} disj-cross-edge --n {N} {DISJ_INPUT} --passes 1 --t 8..32 --json"
        ));
    }
    let reading = "The verifier chooses t before the stream begins, and so its place on the line.";
    page.chart("annotated.trade-off", &chart, reading, &[&commands[0], &commands[1]])
}

/// It returns the largest gadget with its stream, which take a while to build.
fn break_even(page: &mut Page) -> Result<(Gadget, UpdateStream), Error> {
    let seed = page.context.seed;
    let options = Options::default().with_form(Form::OnePass);
    let mut helped = Vec::new();
    let mut alone = Vec::new();
    let mut largest = None;
    for n in INDEX_SIZES {
        let gadget = gadget("index-cross-edge", n)?;
        let vertices = gadget.vertex_count() as f64;
        let stream = index_stream(&gadget)?;
        helped.push((vertices, total(&honest(&Scheme::CrossEdges, &stream, &options, seed)?)));
        alone.push((vertices, Floor::deterministic(gadget.game()).bits));
        largest = Some((gadget, stream));
    }
    let axes = (Axis::log("vertices n"), Axis::log("bits"));
    let chart = Chart::new("A prover brings the cost of counting edges from n² down to n", axes.0, axes.1)
        .subtitle(&format!("The line on the right starts higher, but is the lower one {}.", cheaper(&helped, &alone)))
        .footnote(&format!(
            "One pass on index-cross-edge. The floor is the worst-case cost of deterministic one-way INDEX, \
             and does not bind a verifier who has a prover. {BEST_T} {CAPTION}"
        ))
        .panel("Alone: the memory")
        .with(Series::proved("floor n²/4", alone).detail("proved for one pass").shaded())
        .panel("With a prover: proof and memory")
        .with(Series::measured("cross-edges", helped).predicted("n", |n| n));
    let sizes = joined(INDEX_SIZES, ",");
    let command =
        format!("scheme cross-edges index-cross-edge --n {sizes} {INDEX_INPUT} --passes 1 --json");
    let reading = "The product of the proof and the memory must still be Ω(n²), so 1 is the best \
                   exponent for their sum.";
    page.chart("annotated.one-pass", &chart, reading, &[&command])?;
    Ok(largest.expect("there are sizes"))
}

fn triangles(page: &mut Page) -> Result<(), Error> {
    let helped = totals(&Scheme::Triangles, Form::OnePass, page.context.seed)?;
    let matrix = Vec::from_iter(helped.iter().map(|&(n, _)| (n, n * (n - 1.0) / 2.0)));
    let axes = (Axis::log("vertices n"), Axis::log("bits"));
    let chart = Chart::new(
        "Proving a large graph's triangle count is cheaper than storing it",
        axes.0,
        axes.1,
    )
    .subtitle(&format!(
        "Look for where the lines cross: the scheme is the lower one {}.",
        cheaper(&helped, &matrix)
    ))
    .footnote(&format!("One pass. {BEST_T} {CAPTION}"))
    .with(
        Series::measured("triangles", helped)
            .detail("proof and memory")
            .predicted("n^1.2", |n| n.powf(1.2)),
    )
    .with(Series::rival("storing the graph", "n(n − 1)/2", matrix));
    let reading = "The prover pays in time: on a dense graph it makes about n³ multiplications.";
    page.chart("annotated.triangles", &chart, reading, &[&disj_command(&Scheme::Triangles, "")])
}

fn second_pass(page: &mut Page) -> Result<(), Error> {
    let seed = page.context.seed;
    let series = |form| {
        Ok::<_, Error>(Series::measured("cross-edges", totals(&Scheme::CrossEdges, form, seed)?))
    };
    let one = series(Form::OnePass)?.detail("in one pass");
    let two = series(Form::TwoPasses)?.detail("in two passes");
    let axes = (Axis::log("vertices n"), Axis::log("proof and memory (bits)"));
    let chart = Chart::new("With a second pass, the cost grows more slowly than n", axes.0, axes.1)
        .subtitle("Once the verifier knows U and W it need not sketch the edges, and the exponent falls to 2/3.")
        .footnote(&format!("The graphs are those of disj-cross-edge. {BEST_T} {CAPTION}"))
        .with(one.predicted("n", |n| n))
        .with(two.predicted("n^(2/3)", |n| n.powf(2.0 / 3.0)));
    let reading = "Without a prover, two passes need Ω(n) bits. Remembering U and W takes only about 2n, \
                   though, which is less than either line at these sizes.";
    let commands =
        [" --passes 1", " --passes 2"].map(|flags| disj_command(&Scheme::CrossEdges, flags));
    page.chart("annotated.two-passes", &chart, reading, &[&commands[0], &commands[1]])
}

fn merlin_arthur(page: &mut Page, gadget: &Gadget, stream: &UpdateStream) -> Result<(), Error> {
    const ROWS: [usize; 5] = [24, 32, 45, 64, 90];
    page.section("Alice, Bob and Merlin");
    let alone = Floor::deterministic(gadget.game()).bits as u64;
    page.prose(&format!(
        "On the INDEX gadgets the prover is called Merlin. Alice streams her edges and sends Bob the \
         verifier's memory, which Merlin does not see. Bob streams his part and reads Merlin's proof. Here \
         Alice has {} bits. Without Merlin she must send them all, if Bob is always to be right. With him, \
         the two messages together are shorter, and shortest when they are about equal.",
        grouped(alone)
    ));
    let row = |name: String, alice: u64, merlin: u64| {
        let share = format!("{:.0}%", 100.0 * (alice + merlin) as f64 / alone as f64);
        vec![name, grouped(alice), grouped(merlin), grouped(alice + merlin), share]
    };
    let mut rows = vec![row("No Merlin (a lower bound)".to_owned(), alone, 0)];
    for t in ROWS {
        let outcome =
            honest(&Scheme::CrossEdges, stream, &Options::default().with_t(t), page.context.seed)?;
        let alice = outcome.hand_offs.iter().map(|message| message.bits).sum();
        rows.push(row(format!("Merlin, t = {t}"), alice, outcome.help_bits));
    }
    page.table(
        &["Protocol", "Bits from Alice", "From Merlin", "Together", "Of the cost without him"],
        rows,
    );
    let n = gadget.settings().n;
    let rows = joined(ROWS, ",");
    page.command(&format!("scheme cross-edges index-cross-edge --n {n} {INDEX_INPUT} --t {rows}"));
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
    let stream = disj_stream(15)?;
    let seed = page.context.seed;
    let mut rates = Vec::new();
    let mut bounds = Vec::new();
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
    let degree = (bounds[0].0 * bounds[0].1).round();
    let chart = Chart::new(
        "The larger the field, the less often a lie gets past",
        Axis::log("elements in the field, q"),
        Axis::share("verifiers fooled"),
    )
    .subtitle("Even the best forgery stays under the upper bound, and closes in on it.")
    .footnote(&format!(
        "cross-edges on 16 vertices with t = 8. {} verifiers at each size, each with its own secret \
         points; a marker hides its 95% interval. The upper bound is that of Schwartz and Zippel: the total \
         degree over q.",
        grouped(TRIALS)
    ))
    .with(Series::measured("a cheating prover", rates))
    .with(Series::upper_bound(&format!("{degree}/q, for any prover"), bounds).shaded());
    let command = format!(
        "scheme cross-edges disj-cross-edge --n 15 {DISJ_INPUT} --t 8 --cheat wrong-answer --field {} --trials {TRIALS}",
        joined(PRIMES, ",")
    );
    let reading = "So the bound cannot be improved by much. In the real field it is below 10⁻¹⁶.";
    page.chart("annotated.cheating", &chart, reading, &[&command])
}
