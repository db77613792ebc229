//! What every run needs to know of a description. It is found without parsing, which a run of another machine's program
//! must not wait for.

use crate::model::{FileFormat, Model};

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
        let mnemonics = models.iter().flat_map(|model| &model.rows).map(|row| row.form.mnemonic.as_str());
        let heading = Heading {
            name: &model.name,
            dialects: models.iter().filter_map(|model| Some(model.dialect.as_ref()?.0.as_str())).collect(),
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
                    heading.mnemonics.extend(quoted().next().and_then(|form| form.split(' ').next()))
                }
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

    /// Whether most of the first lines could be this machine's. A machine that has files of numbers is recognised only by
    /// those, since its mnemonics are no part of a file.
    pub fn may_fit(&self, text: &str) -> bool {
        const SAMPLE_LINES: usize = 24;
        let is_code =
            |line: &&str| !line.is_empty() && !self.comments.iter().any(|mark| line.starts_with(mark));
        let could_be_own = |line: &str| {
            let words = || {
                line.split(|sign: char| sign.is_whitespace() || ":,(".contains(sign))
                    .filter(|word| !word.is_empty())
            };
            if self.has_numbers {
                return words().take(2).filter(|word| word.parse::<i32>().is_ok()).count() == 2;
            }
            words().take(2).any(|word| self.mnemonics.iter().any(|own| own.eq_ignore_ascii_case(word)))
        };
        let sample = text
            .lines()
            .map(str::trim)
            .filter(is_code)
            .filter(|line| !line.ends_with(':'))
            .take(SAMPLE_LINES);
        let (fitting, all) =
            sample.fold((0, 0), |(fitting, all), line| (fitting + usize::from(could_be_own(line)), all + 1));
        fitting * 2 > all
    }
}
