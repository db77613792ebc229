//! One course's part of a source language, such as one year's at one level.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Preset {
    /// Of the language's files.
    pub extension: &'static str,
    pub name: &'static str,
    /// Empty for the whole of the year's language.
    pub level: &'static str,
    /// The dialect of the course's VM.
    pub dialect: &'static str,
    /// All the language's constructs.
    pub constructs: &'static [&'static str],
    /// A bit for each of those.
    pub allowed: u64,
}

impl Preset {
    pub fn allows(&self, construct: &str) -> bool {
        let index = self.constructs.iter().position(|&known| known == construct);
        index.is_some_and(|index| self.allowed >> index & 1 == 1)
    }

    /// As it is written, without the constructs that were added or taken away.
    pub fn title(&self) -> String {
        if self.level.is_empty() { self.name.to_owned() } else { format!("{}-{}", self.name, self.level) }
    }
}
