use pilha_report::{self as report, Words};

use crate::REGISTRY;

/// A human language for messages.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    /// `--lang en`
    #[default]
    English,
    /// `--lang pt`
    Portuguese,
    /// `--lang it`
    Italian,
    /// `--lang cs`
    Czech,
}

impl Language {
    /// The language of a code or a locale, such as `pt` or `pt_BR.UTF-8`.
    pub fn from_locale(locale: &str) -> Option<Language> {
        report::Language::from_locale(locale).map(|language| match language {
            report::Language::English => Language::English,
            report::Language::Portuguese => Language::Portuguese,
            report::Language::Italian => Language::Italian,
            report::Language::Czech => Language::Czech,
        })
    }

    pub(crate) fn words(self) -> Words {
        Words::new(
            match self {
                Language::English => report::Language::English,
                Language::Portuguese => report::Language::Portuguese,
                Language::Italian => report::Language::Italian,
                Language::Czech => report::Language::Czech,
            },
            &REGISTRY,
        )
    }
}
