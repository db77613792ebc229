//! What every run needs to know of a description. It is found without parsing, which a run of another machine's program
//! must not wait for.

use crate::model::{FileFormat, Model, Row};
use crate::texts::is_same_word;

#[derive(Debug, Default, PartialEq)]
pub struct Heading {
    pub name: &'static str,
    pub dialects: Vec<&'static str>,
    pub extensions: Vec<&'static str>,
    pub comments: Vec<&'static str>,
    pub is_binary: bool,
    pub has_numbers: bool,
    mnemonics: Vec<&'static str>,
}

impl Heading {
    pub fn of_models(models: &'static [Model]) -> Self {
        let all = |words: &'static [String]| words.iter().map(String::as_str).collect::<Vec<_>>();
        let model = &models[0];
        let opcodes = models.iter().flat_map(|model| &model.listing.opcodes).map(|(name, _)| name.as_str());
        let mnemonics = models.iter().flat_map(|model| &model.rows).flat_map(Row::names).chain(opcodes);
        let heading = Heading {
            name: &model.name,
            dialects: models.iter().filter_map(Model::dialect_name).collect(),
            extensions: all(&model.listing.extensions),
            comments: all(&model.listing.comments),
            is_binary: models.iter().any(|model| matches!(model.file, FileFormat::Binary { .. })),
            has_numbers: matches!(model.file, FileFormat::Numbers { .. }),
            mnemonics: mnemonics.collect(),
        };
        heading.completed()
    }

    /// Only for the built-in descriptions, which are written plainly. A test compares the result with the parser's.
    pub fn scan(text: &'static str) -> Self {
        let mut heading = Heading::default();
        for line in text.lines().take_while(|line| !line.starts_with("translation")) {
            let Some((keyword, rest)) = line.split_once(' ') else { continue };
            let (first, quoted) =
                (|| rest.split([' ', ',']).next().unwrap_or_default(), || rest.split('"').skip(1).step_by(2));
            match keyword {
                "machine" => heading.name = first(),
                "dialect" => heading.dialects.push(first()),
                "extension" => heading.extensions = quoted().collect(),
                "comment" => heading.comments = quoted().collect(),
                "file" => {
                    (heading.is_binary, heading.has_numbers) = (first() == "binary", first() == "numbers")
                }
                "instruction" => {
                    // Each of the other mnemonics follows `also`, or a single blank.
                    let mut parts = rest.split('"').skip(1);
                    heading.mnemonics.extend(parts.next().and_then(|form| form.split(' ').next()));
                    let mut before = " also ";
                    while parts.next() == Some(before) {
                        heading.mnemonics.extend(parts.next());
                        before = " ";
                    }
                }
                "listing" if first() == "opcode" => heading.mnemonics.extend(quoted()),
                _ => {}
            }
        }
        heading.completed()
    }

    fn completed(mut self) -> Self {
        self.mnemonics.sort_unstable();
        self.mnemonics.dedup();
        if self.extensions.is_empty() {
            self.extensions.push(if self.is_binary { "obj" } else { "txt" });
        }
        self
    }

    /// Whether most of the first lines could be this machine's. The listings of a machine that has files of numbers look
    /// like other machines', so there every line after the titles must.
    pub fn may_fit(&self, text: &str) -> bool {
        const SAMPLE_LINES: usize = 24;
        let is_code = |line: &&str| {
            !line.is_empty()
                && !line.ends_with(':')
                && !self.comments.iter().any(|mark| line.starts_with(mark))
        };
        let sample = || text.lines().map(str::trim).filter(is_code).take(SAMPLE_LINES);
        let has_mnemonic = |line: &str| {
            first_words(line).any(|word| self.mnemonics.iter().any(|own| is_same_word(own, word)))
        };
        let is_most =
            |fits: &dyn Fn(&str) -> bool| sample().filter(|line| fits(line)).count() * 2 > sample().count();
        if !self.has_numbers {
            return is_most(&has_mnemonic);
        }
        let mut after_titles =
            sample().skip_while(|line| !line.contains(|sign: char| sign.is_ascii_digit())).peekable();
        (after_titles.peek().is_some() && after_titles.all(has_mnemonic))
            || is_most(&|line| first_words(line).filter(|word| word.parse::<i32>().is_ok()).count() == 2)
    }
}

fn first_words(line: &str) -> impl Iterator<Item = &str> {
    let words = line.split(|sign: char| sign.is_whitespace() || ":,(".contains(sign));
    words.filter(|word| !word.is_empty()).take(2)
}
