//! The slides that any live gadget gives. Each widget comes with a still, for the deck.

use lowbound_graph::text::{counted, joined};
use lowbound_reductions::{Gadget, Input};

use super::live::{Contender, Live, Look, Recorder};
use super::prose::{Prose, Span};
use super::slide::{Panel, Slide, Table, Widget};
use crate::Error;
use crate::figure::brief;

/// A still of a protocol with more items than this has a row for each turn, not for each item.
const MOST_ROWS: usize = 8;
/// The characters of a cell, past which the rest is left out.
const LONGEST_WORDS: usize = 96;
const LONGEST_ITEMS: usize = 26;
const LONGEST_BITS: usize = 42;
/// The bits that fit on a line of a cell.
const LINE_OF_BITS: usize = 15;

/// The gadget with all its guarded edges.
pub(super) fn whole(gadget: &Gadget, look: Look) -> Result<Panel, Error> {
    let alt = format!("The gadget {}, with its guarded edges dashed", gadget.arguments());
    Ok(Panel { picture: look.picture(gadget, None)?, alt, caption: Vec::new() })
}

/// The graph on one input, above the game's answer and the problem's value.
pub(super) fn instance(gadget: &Gadget, look: Look, input: &Input) -> Result<Panel, Error> {
    let problem = gadget.problem();
    let picture = look.picture(gadget, Some(input))?;
    let value = brief(problem.describe(problem.solve(&gadget.instance(input)).value), problem);
    let outcome = format!("{}: {value}", gadget.game().describe(input.answer()));
    let alt = format!("The graph for {input}, {outcome}");
    let caption = vec![Prose::literal(&input.to_string()), Prose::strong(&outcome)];
    Ok(Panel { picture, alt, caption })
}

impl Live {
    pub(super) fn whole(&self) -> Result<Panel, Error> {
        whole(&self.gadget, self.look)
    }

    pub(super) fn hit(&self) -> Result<Panel, Error> {
        instance(&self.gadget, self.look, &self.pair[0])
    }

    pub(super) fn miss(&self) -> Result<Panel, Error> {
        instance(&self.gadget, self.look, &self.pair[1])
    }

    pub(super) fn hit_beside_miss(&self) -> Result<Slide, Error> {
        let mut slide = Slide::new("sides", "A hit beside a miss");
        for (input, name) in self.pair.iter().zip(["hit", "miss"]) {
            let gadget = self.gadget.arguments();
            let flags = input.arguments();
            slide = slide.command(format!("lowbound draw {gadget} {flags} -o {name}.pdf"));
        }
        Ok(slide.panel(self.hit()?).panel(self.miss()?))
    }

    /// `slide` with the protocol to watch. Its still is the run of `contender` on the hit.
    pub(super) fn protocol(&self, slide: Slide, contender: &Contender) -> Result<Slide, Error> {
        let (gadget, input) = (&self.gadget, &self.pair[0]);
        let recorder = Recorder::new(gadget, contender)?;
        let run = recorder.run(input)?;
        let arrivals = Vec::from_iter(input.shares().iter().map(|share| recorder.arrivals(share)));
        let items: usize = run.turns.iter().map(|turn| arrivals[turn.player.index()].len()).sum();
        let memory = format!("Memory of {}", contender.name());
        let mut table =
            Table::new(&[("", 0.11), ("Streams", 0.25), ("", 0.43), ("Its bits", 0.21)]);
        table.columns[2].0 = Prose::literal(&memory);
        for (number, turn) in run.turns.iter().enumerate() {
            let own = &arrivals[turn.player.index()];
            let trace = recorder.trace(&run, number, own)?;
            let at_once = if items > MOST_ROWS { own.len().max(1) } else { 1 };
            let mut read = 0;
            for some in own.chunks(at_once) {
                read += some.len();
                let memory = recorder.memory(turn.pass, &trace[read]);
                let streamed = joined(some.iter().map(|item| item.text(gadget)), "; ");
                table.rows.push(vec![
                    Prose(vec![Span::Player(
                        turn.player.index(),
                        gadget.game().name_of(turn.player),
                    )]),
                    Prose::literal(&shortened(&streamed, LONGEST_ITEMS)),
                    Prose::literal(&shortened(&memory.words.unwrap_or_default(), LONGEST_WORDS)),
                    Prose(vec![bits(&memory.bits)]),
                ]);
            }
            if let Some(message) = &turn.message {
                let size = counted(message.bits, "bit");
                let to = gadget.game().name_of(message.to);
                let anew = if turn.player == gadget.game().last_player() {
                    ", for a new pass"
                } else {
                    ""
                };
                table.rows.push(vec![Prose::literal(&format!("the cut: {size} to {to}{anew}"))]);
            }
        }
        let verdict = recorder.verdict(&run);
        let floor = self.floor(contender, run.passes());
        let slide =
            slide.table(table).quote(Prose::literal(&format!("{input}. {verdict} {floor}")));
        Ok(Slide { widget: Some(Widget::Protocol), ..slide })
    }

    /// The slider, if there is one. Its still is the most memory that is still fooled.
    pub(super) fn fooled(&self) -> Result<Option<Slide>, Error> {
        let Some(slider) = &self.slider else { return Ok(None) };
        let stop = slider.last_fooled();
        let mut slide =
            Slide::new("fool", "Too little memory is fooled").quote(Prose::plain(&slider.about));
        for case in &stop.cases {
            let sent = joined(case.messages.iter().map(|message| &message.bits), " ");
            let fate = if case.said == case.truth { "right" } else { "wrong" };
            let caption = vec![
                Prose::literal(&format!("{}: {}", case.title, case.input)),
                Prose(vec![Span::Words("sends ".to_owned()), bits(&sent)]),
                Prose::strong(&format!("“{}” is {fate}", case.said)),
            ];
            slide =
                slide.panel(Panel { caption, ..instance(&self.gadget, self.look, &case.input)? });
        }
        let moral = format!("With {} of memory: {}", counted(stop.budget, "bit"), stop.moral);
        Ok(Some(Slide { widget: Some(Widget::Slider), ..slide.quote(Prose::literal(&moral)) }))
    }
}

/// A string of bits, with spaces at which it can be broken.
fn bits(bits: &str) -> Span {
    let shown: Vec<char> = shortened(bits, LONGEST_BITS).chars().collect();
    Span::Code(joined(shown.chunks(LINE_OF_BITS).map(String::from_iter), " "))
}

fn shortened(text: &str, longest: usize) -> String {
    let Some((end, _)) = text.char_indices().nth(longest) else { return text.to_owned() };
    let between_items = text[..end].rfind("; ").or(text[..end].rfind(", "));
    format!("{}…", &text[..between_items.map_or(end, |place| place + 2)])
}
