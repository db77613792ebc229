use std::cell::OnceCell;

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource};
use pilha_base::Catalogues;
use pilha_base::datum::Datum;
use pilha_base::diagnostic::{Argument, Message};
use pilha_program::{Choice, Registry};

type Bundle = FluentBundle<FluentResource>;

/// The language of messages.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Language {
    #[default]
    English,
    Portuguese,
    Italian,
    Czech,
}

macro_rules! in_every_language {
    ($topic:literal) => {
        [
            include_str!(concat!("../messages/", $topic, "/en.ftl")),
            include_str!(concat!("../messages/", $topic, "/pt.ftl")),
            include_str!(concat!("../messages/", $topic, "/it.ftl")),
            include_str!(concat!("../messages/", $topic, "/cs.ftl")),
        ]
    };
}

/// The catalogues that belong to no machine.
const SHARED: &[Catalogues] = &[
    in_every_language!("loading"),
    in_every_language!("maps"),
    in_every_language!("running"),
    in_every_language!("causes"),
    in_every_language!("commands"),
    in_every_language!("grading"),
    in_every_language!("judging"),
    in_every_language!("classes"),
    in_every_language!("stepping"),
    in_every_language!("checking"),
    in_every_language!("explaining"),
    in_every_language!("why"),
    in_every_language!("debugger"),
    in_every_language!("playground"),
];

impl Language {
    pub const ALL: [Language; 4] =
        [Language::English, Language::Portuguese, Language::Italian, Language::Czech];

    /// The two-letter code.
    pub fn code(self) -> &'static str {
        ["en", "pt", "it", "cs"][self as usize]
    }

    /// The language of a code or a locale, such as `pt` or `pt_BR.UTF-8`.
    pub fn from_locale(locale: &str) -> Option<Language> {
        let code = locale.split(['_', '-', '.', '@']).next()?;
        Self::ALL.into_iter().find(|language| language.code().eq_ignore_ascii_case(code))
    }
}

/// One language's catalogues. Each is parsed at its first message, so a run with one warning waits for few of them.
pub struct Words {
    language: Language,
    catalogues: Vec<&'static str>,
    bundles: Vec<OnceCell<Bundle>>,
    /// All of them together, for an entry that quotes one in another catalogue.
    whole: OnceCell<Bundle>,
}

impl Words {
    pub fn new(language: Language, registry: &Registry) -> Self {
        let all = SHARED.iter().copied().chain(registry.catalogues());
        let catalogues: Vec<_> = all.map(|texts| texts[language as usize]).collect();
        let bundles = catalogues.iter().map(|_| OnceCell::new()).collect();
        Words { language, catalogues, bundles, whole: OnceCell::new() }
    }

    pub fn language(&self) -> Language {
        self.language
    }

    /// As Fluent text.
    pub fn catalogues(&self) -> &[&'static str] {
        &self.catalogues
    }

    /// An entry that mentions no values.
    pub fn plain(&self, id: &str) -> String {
        self.format(id, None, &FluentArgs::new()).unwrap_or_else(|| id.to_owned())
    }

    /// An entry about a machine, which a described one words itself.
    pub fn about(&self, choice: Choice, id: &str) -> String {
        choice.family.own_text(id, choice.dialect, self.language.code()).unwrap_or_else(|| self.plain(id))
    }

    /// What an instruction's entry says of the dialects.
    pub fn about_dialects(&self, choice: Choice, id: &str) -> Option<String> {
        let is_catalogued = choice.family.own_text(id, choice.dialect, self.language.code()).is_none();
        is_catalogued.then(|| self.attribute(id, "dialects"))?
    }

    /// An attribute of an entry that mentions no values.
    pub fn attribute(&self, id: &str, name: &str) -> Option<String> {
        self.format(id, Some(name), &FluentArgs::new())
    }

    /// The text with each word replaced by the entry's attribute of that name, if it has one.
    pub fn word_by_word(&self, id: &str, text: &str) -> String {
        let is_sign = |character: char| !character.is_alphanumeric() && character != '_';
        let translated = text.split_inclusive(is_sign).map(|piece| {
            let (word, sign) = piece.split_at(piece.trim_end_matches(is_sign).len());
            self.attribute(id, word).unwrap_or_else(|| word.to_owned()) + sign
        });
        translated.collect()
    }

    /// An instruction's stack effect, such as `array index → value`. Names of a teacher's own stay as they are.
    pub fn stack_effect(&self, effect: &str) -> String {
        self.word_by_word("explain-stack", effect)
    }

    pub fn say(&self, message: &Message) -> String {
        self.part(message, None).unwrap_or_else(|| message.id.to_owned())
    }

    /// The entry's own text, or that of one of its attributes.
    pub fn part(&self, message: &Message, attribute: Option<&str>) -> Option<String> {
        self.format(message.id, attribute, &self.arguments(message))
    }

    /// The catalogue that has this entry. No two have the same.
    fn bundle_with(&self, id: &str) -> Option<&Bundle> {
        let mut parsed = self.bundles.iter().filter_map(OnceCell::get);
        parsed.find(|bundle| bundle.has_message(id)).or_else(|| {
            let start = format!("\n{id} =");
            let has_it = |text: &&str| text.starts_with(&start[1..]) || text.contains(&start);
            let index = self.catalogues.iter().position(has_it)?;
            Some(self.bundles[index].get_or_init(|| parse(self.language, &self.catalogues[index..=index])))
        })
    }

    fn format(&self, id: &str, attribute: Option<&str>, arguments: &FluentArgs<'_>) -> Option<String> {
        let whole = || self.whole.get_or_init(|| parse(self.language, &self.catalogues));
        let format_in = |bundle: &Bundle| {
            let entry = bundle.get_message(id);
            debug_assert!(entry.is_some(), "no catalogue entry `{id}`");
            let pattern = match attribute {
                Some(name) => entry?.get_attribute(name)?.value(),
                None => entry?.value()?,
            };
            let mut errors = Vec::new();
            Some((bundle.format_pattern(pattern, Some(arguments), &mut errors).into_owned(), errors))
        };
        let (text, errors) = format_in(self.bundle_with(id).unwrap_or_else(whole))?;
        if errors.is_empty() {
            return Some(text);
        }
        let (text, errors) = format_in(whole())?;
        debug_assert!(errors.is_empty(), "`{id}`: {errors:?}");
        Some(text)
    }

    fn arguments(&self, message: &Message) -> FluentArgs<'static> {
        let mut arguments = FluentArgs::new();
        for &(name, ref argument) in &message.arguments {
            match argument {
                Argument::Number(number) if number.unsigned_abs() < 1 << f64::MANTISSA_DIGITS => {
                    arguments.set(name, *number)
                }
                Argument::Number(number) => arguments.set(name, number.to_string()),
                // These two quote the user's program or input, where a line can be megabytes long.
                Argument::Text(text) if matches!(name, "text" | "instruction") => {
                    arguments.set(name, shortened(text))
                }
                Argument::Text(text) => arguments.set(name, harmless(text)),
                Argument::Message(inner) => arguments.set(name, self.say(inner)),
                Argument::Unknown(type_name) => {
                    arguments.set(format!("{name}-typed"), self.plain(type_name));
                    arguments.set(name, "…");
                }
                Argument::Datum(datum) => {
                    let bare = shortened(&datum.to_string());
                    arguments.set(
                        format!("{name}-typed"),
                        self.say(&Message::new(kind(datum)).with("value", bare.as_str())),
                    );
                    arguments.set(name, bare);
                }
            }
        }
        arguments
    }
}

fn parse(language: Language, catalogues: &[&str]) -> Bundle {
    let mut bundle = FluentBundle::new(vec![language.code().parse().unwrap_or_default()]);
    // Terminals print the isolation marks, and no language here runs from right to left.
    bundle.set_use_isolating(false);
    for &text in catalogues {
        let resource = FluentResource::try_new(text.to_owned());
        debug_assert!(resource.is_ok(), "{:?}", resource.as_ref().map_err(|(_, errors)| errors).err());
        bundle.add_resource_overriding(resource.unwrap_or_else(|(readable, _)| readable));
    }
    bundle
}

fn kind(datum: &Datum) -> &'static str {
    match datum {
        Datum::Integer(_) => "datum-integer",
        Datum::Float(..) => "datum-real",
        Datum::Double(..) => "datum-number",
        Datum::Text(_) => "datum-string",
        Datum::Boolean(_) => "datum-boolean",
    }
}

/// The text with its control characters spelled out, so that it cannot drive a terminal.
pub fn harmless(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for character in text.chars() {
        if character.is_control() { safe.extend(character.escape_default()) } else { safe.push(character) }
    }
    safe
}

pub fn shortened(text: &str) -> String {
    const LONGEST: usize = 60;
    text.char_indices().nth(LONGEST).map_or_else(|| harmless(text), |(end, _)| harmless(&text[..end]) + "…")
}
