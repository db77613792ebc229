//! The teacher's report: one page that loads nothing and has no script.

use std::cmp::Reverse;
use std::io::{self, Write};

use pilha_base::diagnostic::Message;
use pilha_report::Words;
use quick_xml::escape::escape;

use super::causes;
use super::journal::Record;
use super::marks::Marks;
use crate::causes::reasons;
use crate::results::{Total, Verdict};

const STYLE: &str = include_str!("report.css");
const MOST_FAILED_SHOWN: usize = 10;

/// Each verdict has a sign as well as a colour.
fn sign(verdict: Verdict) -> &'static str {
    ["✓", "≠", "!", "∞", "✗"][verdict as usize]
}

fn badge(verdict: Verdict) -> String {
    format!(r#"<span class="sign {0}">{1}</span> {0}"#, verdict.name(), sign(verdict))
}

struct Page<'a> {
    marks: &'a Marks<'a>,
    words: &'a Words,
    out: &'a mut dyn Write,
}

pub fn write(marks: &Marks<'_>, words: &Words, out: &mut dyn Write) -> io::Result<()> {
    let mut page = Page { marks, words, out };
    let title = page.say(Message::new("report-title").with("name", marks.heading.title.as_str()));
    let summary = page.say(marks.summary());
    write!(
        page.out,
        r#"<!DOCTYPE html>
<html lang="{}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{title}</title>
<style>
{STYLE}</style>
</head>
<body>
<h1>{title}</h1>
<p>{summary}</p>
"#,
        words.language().code()
    )?;
    page.shared_causes()?;
    page.causes()?;
    page.most_failed()?;
    page.matrix()?;
    page.heading("report-students")?;
    for (row, record) in marks.records().enumerate() {
        page.student(row, &record?)?;
    }
    writeln!(page.out, "</body>\n</html>")
}

impl Page<'_> {
    fn say(&self, message: Message) -> String {
        escape(self.words.say(&message)).into_owned()
    }

    fn heading(&mut self, id: &'static str) -> io::Result<()> {
        writeln!(self.out, "<h2>{}</h2>", self.say(Message::new(id)))
    }

    fn causes(&mut self) -> io::Result<()> {
        let causes = causes::of_class(self.marks)?;
        if !causes.is_empty() {
            self.heading("report-causes")?;
        }
        for cause in causes {
            let counts =
                Message::new("report-cause").with("count", cause.students).with("tests", cause.tests);
            let link = |(row, column, name): &(usize, usize, String)| {
                format!(r##"<a href="#s{row}t{column}">{}</a>"##, escape(name))
            };
            let more = if cause.students > cause.named.len() { ", …" } else { "" };
            writeln!(
                self.out,
                "<details><summary>{}: {} <b>{}</b></summary><p>{}{more}</p><pre>{}</pre></details>",
                badge(cause.example.verdict),
                escape(&cause.example.message),
                self.say(counts),
                cause.named.iter().map(link).collect::<Vec<_>>().join(", "),
                escape(cause.example.explanation())
            )?;
        }
        Ok(())
    }

    fn shared_causes(&mut self) -> io::Result<()> {
        let causes = self.marks.shared_causes().into_iter().take(MOST_FAILED_SHOWN);
        let items: String = causes.map(|cause| format!("<li>{}</li>", self.say(cause))).collect();
        if items.is_empty() {
            return Ok(());
        }
        self.heading("causes-class-heading")?;
        writeln!(self.out, "<ul>{items}</ul>")
    }

    fn most_failed(&mut self) -> io::Result<()> {
        self.heading("report-most-failed")?;
        let students = self.marks.scores.len();
        let tests = self.marks.heading.tests.iter().zip(&self.marks.verdicts);
        let mut failed: Vec<_> = tests
            .map(|(test, counts)| (students - counts[Verdict::Accepted as usize], test, counts))
            .collect();
        failed.retain(|&(failures, ..)| failures > 0);
        failed.sort_by_key(|&(failures, ..)| Reverse(failures));
        if failed.is_empty() {
            return writeln!(self.out, "<p>{}</p>", self.say(Message::new("report-none-failed")));
        }
        writeln!(self.out, r#"<table class="failed">"#)?;
        for (failures, test, counts) in failed.into_iter().take(MOST_FAILED_SHOWN) {
            let part = |&verdict: &Verdict| match counts[verdict as usize] {
                0 => String::new(),
                count => format!(
                    r#"<span class="{0}" title="{0}" style="width:{1:.1}%">{2} {count}</span>"#,
                    verdict.name(),
                    100.0 * count as f64 / students as f64,
                    sign(verdict)
                ),
            };
            let (name, bar) = (escape(&test.name), Verdict::ALL[1..].iter().map(part).collect::<String>());
            writeln!(
                self.out,
                r#"<tr><th scope="row">{name}</th><td>{failures}/{students}</td><td><div class="bar">{bar}</div></td></tr>"#
            )?;
        }
        writeln!(self.out, "</table>")
    }

    fn matrix(&mut self) -> io::Result<()> {
        self.heading("report-class")?;
        let legend = Verdict::ALL.map(|verdict| format!("<span>{}</span>", badge(verdict))).concat();
        let [submission, score] = ["report-submission", "report-score"].map(|id| self.say(Message::new(id)));
        write!(
            self.out,
            r#"<p class="legend">{legend}</p><div class="matrix"><table><thead><tr><th>{submission}</th><th>{score}</th>"#
        )?;
        for test in &self.marks.heading.tests {
            write!(self.out, r#"<th class="test"><span>{}</span></th>"#, escape(&test.name))?;
        }
        writeln!(self.out, "</tr></thead><tbody>")?;
        for (row, record) in self.marks.records().enumerate() {
            let record = record?;
            let (name, score) = (escape(&record.submission), Total::of(&record.tests).score);
            write!(
                self.out,
                r##"<tr><th scope="row"><a href="#s{row}">{name}</a></th><td class="score">{score}</td>"##
            )?;
            for (column, test) in record.tests.iter().enumerate() {
                let (class, sign) = (test.verdict.name(), sign(test.verdict));
                match test.passed() {
                    true => write!(self.out, r#"<td class="{class}">{sign}</td>"#)?,
                    false => write!(
                        self.out,
                        r##"<td class="{class}"><a href="#s{row}t{column}" title="{}">{sign}</a></td>"##,
                        escape(&test.name)
                    )?,
                }
            }
            writeln!(self.out, "</tr>")?;
        }
        writeln!(self.out, "</tbody></table></div>")
    }

    fn student(&mut self, row: usize, record: &Record) -> io::Result<()> {
        let total = Total::of(&record.tests);
        let (name, summary) = (escape(&record.submission), self.say(total.message()));
        // A link to something inside a closed `details` opens it.
        write!(
            self.out,
            r#"<details><summary><b>{name}</b> {}/{}</summary><p id="s{row}">{summary}</p>"#,
            total.score, total.max_score
        )?;
        for note in &record.notes {
            write!(self.out, "<p>{}</p>", escape(note))?;
        }
        for reason in reasons(&record.tests, self.words) {
            writeln!(self.out, "<p><b>{}</b></p>", escape(&reason.message))?;
        }
        for group in causes::of_student(&record.tests) {
            let names: Vec<_> = group.iter().map(|(_, test)| escape(&test.name)).collect();
            write!(self.out, "<h3>{}: {}</h3>", badge(group[0].1.verdict), names.join(", "))?;
            let runs = group.chunk_by(|(_, first), (_, second)| first.explanation() == second.explanation());
            for (index, same) in runs.enumerate() {
                let anchors: String =
                    same.iter().map(|(column, _)| format!(r#"<span id="s{row}t{column}"></span>"#)).collect();
                let text = format!("<pre>{anchors}{}</pre>", escape(same[0].1.explanation()));
                // The first shows the cause, and the others open on demand.
                match index {
                    0 => writeln!(self.out, "{text}")?,
                    _ => writeln!(
                        self.out,
                        "<details><summary>{}</summary>{text}</details>",
                        escape(&same[0].1.name)
                    )?,
                }
            }
        }
        writeln!(self.out, "</details>")
    }
}
