//! A second reading of a text, without what a spreadsheet, a web page or a title added to it.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Message, Severity};
use pilha_base::text::sheet;

use super::{LoadOptions, Loading, load_text};
use crate::registry::Registry;

/// A spreadsheet's listing is far shorter, and a failed load of a huge text must not be repeated.
const LONGEST_REPAIRED: usize = 2 << 20;

struct Reading<'a> {
    text: String,
    loading: Loading,
    registry: &'a Registry,
    options: LoadOptions<'a>,
}

impl Reading<'_> {
    /// Less is better: no program, no machine, and then the number of complaints.
    fn rank(&self) -> (bool, bool, usize) {
        let complaints = self.loading.diagnostics.iter().filter(|found| found.code != Code::DialectAssumed);
        (self.loading.program.is_none(), self.family().is_none(), complaints.count())
    }

    fn family(&self) -> Option<&'static str> {
        self.loading.choice.map(|choice| choice.family.name())
    }

    fn with_text(&self, text: String) -> Self {
        Reading {
            loading: load_text(self.registry, text.as_bytes(), text.clone(), self.options),
            text,
            ..*self
        }
    }

    /// The reading of the tidied text, unless this one is flawless.
    fn tidied(&self, tidy: impl Fn(&str) -> Option<String>) -> Option<Self> {
        (self.rank() != (false, false, 0)).then(|| tidy(&self.text))?.map(|text| self.with_text(text))
    }

    fn or_better(self, other: Option<Self>) -> Self {
        other.filter(|other| other.rank() < self.rank()).unwrap_or(self)
    }

    fn without_titles(self) -> Self {
        let Some(choice) = self.loading.choice else { return self };
        let fits = |line: &str| choice.family.fits(line).first().copied();
        let other = self.tidied(|text| sheet::without_titles(text, fits));
        self.or_better(other)
    }
}

pub fn load_repairing(registry: &Registry, bytes: &[u8], text: String, options: LoadOptions<'_>) -> Loading {
    if text.len() > LONGEST_REPAIRED {
        return load_text(registry, bytes, text, options);
    }
    let loading = load_text(registry, bytes, text.clone(), options);
    // The loader may have decoded it again, in its machine's code page.
    let text = loading.source.as_ref().map_or(text, |source| source.text().to_owned());
    let plain = Reading { text, loading, registry, options };
    let unfenced = plain.tidied(sheet::without_fences);
    let best = plain.or_better(unfenced);
    if best.loading.language.is_some() {
        return best.loading;
    }
    // Padding can pass for the end of a string, so it goes even where nothing seems wrong.
    let unpadded = sheet::without_padding(&best.text).map(|text| best.with_text(text));
    let best = unpadded.filter(|other| other.rank() <= best.rank()).unwrap_or(best);
    let joined = best.tidied(sheet::without_columns).map(Reading::without_titles);
    // With `;` between its cells, any listing passes for numbers with comments.
    let has_cells = || best.text.lines().any(|line| line.matches(';').count() >= 2);
    let width = best.loading.program.is_none().then(|| sheet::width(&best.text)).flatten();
    let mut loading = match joined {
        Some(joined) if joined.family().is_some() && joined.family() != best.family() && has_cells() => {
            joined
        }
        joined => best.without_titles().or_better(joined),
    }
    .loading;
    if let Some(width) = width {
        blame_columns(&mut loading, width);
    }
    loading
}

/// A table that fails as a whole, or in row after row, is more likely laid out wrongly than compiled wrongly.
fn blame_columns(loading: &mut Loading, width: usize) {
    let mut errors = loading.diagnostics.iter_mut().filter(|found| found.severity == Severity::Error);
    if let Some(first) = errors.next()
        && (first.code == Code::UnknownFormat || errors.count() >= 2)
    {
        first.notes.push(Message::new("table-columns").with("count", width));
    }
}
