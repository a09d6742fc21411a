//! Figures and plots as a page shows them: with their files and the commands that make them.

use lowbound_graph::text::{joined, shell_word};
use lowbound_protocol::sweep::{self, Row, Subject, Sweep};
use serde::Serialize;

use super::{Context, Files};
use crate::chart::Chart;
use crate::picture::Picture;
use crate::{Error, Figure, Format, Plot};

#[derive(Clone, Debug, Default, Serialize)]
pub(super) struct Exhibit {
    image: String,
    /// What the image shows, for those who cannot see it.
    title: String,
    /// How to read it.
    reading: String,
    /// Each file's kind and path.
    downloads: Vec<(String, String)>,
    commands: Vec<String>,
}

/// Sweeps that have been run, with their CSV files.
pub(super) struct Data {
    pub(super) rows: Vec<Row>,
    /// Each file's name, and the command that makes it.
    sources: Vec<(String, String)>,
}

impl Data {
    /// Runs the sweeps with the site's seed, and adds a CSV file for each.
    pub(super) fn measure(
        name: &str,
        sweeps: Vec<Sweep>,
        context: Context,
        files: &mut Files,
    ) -> Result<Data, Error> {
        let mut data = Data { rows: Vec::new(), sources: Vec::new() };
        let several = sweeps.len() > 1;
        for (mut sweep, number) in sweeps.into_iter().zip(1..) {
            sweep.seed = context.seed;
            let rows = sweep.rows()?;
            let file = if several { format!("{name}.{number}.csv") } else { format!("{name}.csv") };
            let csv = [sweep::header().to_owned()].into_iter().chain(rows.iter().map(Row::to_csv));
            files.insert(format!("data/{file}"), csv.collect::<String>().into_bytes());
            // With --resume the command can be run again for a second plot of the same data.
            let command =
                context.command(&format!("sweep {} -o {file} --resume", arguments(&sweep)));
            data.sources.push((file, command));
            data.rows.extend(rows);
        }
        Ok(data)
    }
}

/// The words after `lowbound sweep` that ask for this sweep.
fn arguments(sweep: &Sweep) -> String {
    let settings = &sweep.settings;
    let mut flags =
        vec![("n", joined(&sweep.sizes, ",")), ("pattern", joined(&settings.pattern, ""))];
    flags.extend(settings.params.iter().map(|(key, value)| ("param", format!("{key}={value}"))));
    flags.extend([
        ("algorithm", joined(&sweep.algorithms, ",")),
        ("passes", joined(&sweep.passes, ",")),
        ("budget", joined(&sweep.budgets, ",")),
        ("model", joined(sweep.model.map(|model| model.code()), "")),
        ("trials", sweep.trials.to_string()),
    ]);
    let given = flags.iter().filter(|(_, value)| !value.is_empty());
    let given = given.map(|(flag, value)| format!("--{flag} {}", shell_word(value)));
    let switches = [
        ("--as-printed", settings.as_printed),
        ("--unsplit", matches!(sweep.subject, Subject::Unsplit(_))),
    ];
    let switches = switches.into_iter().filter(|&(_, on)| on).map(|(switch, _)| switch.to_owned());
    joined([shell_word(sweep.subject.name())].into_iter().chain(given).chain(switches), " ")
}

impl Exhibit {
    /// A gadget's figure, in every format but PNG.
    pub(super) fn figure(
        name: &str,
        figure: Figure<'_>,
        files: &mut Files,
    ) -> Result<Exhibit, Error> {
        let scene = figure.scene()?;
        let command = format!("lowbound draw {} -o {name}.svg", scene.arguments);
        let exhibit =
            Exhibit { title: scene.title(), commands: vec![command], ..Exhibit::default() };
        let formats = [Format::Svg, Format::Pdf, Format::Tikz];
        exhibit.with_images(
            &format!("figures/{name}"),
            &formats,
            |format| scene.render(format),
            files,
        )
    }

    /// A picture that no command draws, as SVG and PDF.
    pub(super) fn picture(
        name: &str,
        title: &str,
        picture: &Picture,
        files: &mut Files,
    ) -> Result<Exhibit, Error> {
        let exhibit = Exhibit { title: title.to_owned(), ..Exhibit::default() };
        let render = |format| picture.render(format);
        exhibit.with_images(&format!("figures/{name}"), &[Format::Svg, Format::Pdf], render, files)
    }

    /// A plot of `data`.
    pub(super) fn plot(
        name: &str,
        data: &Data,
        plot: &Plot<'_>,
        reading: &str,
        files: &mut Files,
    ) -> Result<Exhibit, Error> {
        let inputs = joined(data.sources.iter().map(|(file, _)| file), " ");
        let mut commands: Vec<_> = data.sources.iter().map(|(_, sweep)| sweep.clone()).collect();
        commands.push(format!("lowbound plot {inputs} {} -o {name}.svg", plot.flags()));
        let mut exhibit = Exhibit::of_chart(name, &plot.chart()?, reading, commands, files)?;
        let tables =
            data.sources.iter().map(|(file, _)| ("CSV".to_owned(), format!("data/{file}")));
        exhibit.downloads.extend(tables);
        Ok(exhibit)
    }

    /// Any chart, with its points as CSV.
    pub(super) fn chart(
        name: &str,
        chart: &Chart,
        reading: &str,
        commands: Vec<String>,
        files: &mut Files,
    ) -> Result<Exhibit, Error> {
        let mut exhibit = Exhibit::of_chart(name, chart, reading, commands, files)?;
        let path = format!("data/{name}.csv");
        files.insert(path.clone(), chart.csv());
        exhibit.downloads.push(("CSV".to_owned(), path));
        Ok(exhibit)
    }

    fn of_chart(
        name: &str,
        chart: &Chart,
        reading: &str,
        commands: Vec<String>,
        files: &mut Files,
    ) -> Result<Exhibit, Error> {
        let (title, reading) = (chart.title.clone(), reading.to_owned());
        let exhibit = Exhibit { title, reading, commands, ..Exhibit::default() };
        exhibit.with_images(
            &format!("plots/{name}"),
            &[Format::Svg, Format::Pdf],
            |format| chart.render(format),
            files,
        )
    }

    fn with_images(
        mut self,
        stem: &str,
        formats: &[Format],
        render: impl Fn(Format) -> Result<Vec<u8>, Error>,
        files: &mut Files,
    ) -> Result<Exhibit, Error> {
        self.image = format!("{stem}.svg");
        for &format in formats {
            let path = format!("{stem}.{}", format.extension());
            files.insert(path.clone(), render(format)?);
            let kind = if format == Format::Tikz {
                "TikZ".to_owned()
            } else {
                format.extension().to_uppercase()
            };
            self.downloads.push((kind, path));
        }
        Ok(self)
    }
}
