//! The table in `forms.txt`, narrowed to the forms that one preset can write.

use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq)]
pub struct Form {
    pub weight: u32,
    /// Constructs, `no-` before those that must be absent, and contexts in angle brackets.
    pub needs: Vec<&'static str>,
    pub text: &'static str,
}

/// A heading with its forms.
pub struct Sort {
    /// `top`, `method`, `setup` or `main` for a part of the program, and else the name of the holes that it fills.
    pub title: &'static str,
    /// The name that a part declares or sets up.
    pub name: Option<&'static str>,
    pub contexts: Vec<&'static str>,
    /// The simplest first.
    pub forms: Vec<Form>,
}

pub struct Forms {
    pub sorts: Vec<Sort>,
    by_title: BTreeMap<&'static str, usize>,
}

/// A form's text is pieces of plain text, each followed by a hole, but for the last.
pub fn pieces(text: &'static str) -> impl Iterator<Item = (&'static str, Option<&'static str>)> {
    let mut rest = Some(text);
    std::iter::from_fn(move || {
        let Some((plain, after)) = rest?.split_once('$') else { return Some((rest.take()?, None)) };
        let (hole, after) =
            after.split_at(after.find(|letter: char| !letter.is_ascii_lowercase()).unwrap_or(after.len()));
        rest = Some(after);
        Some((plain, Some(hole)))
    })
}

/// The names in a text, without members, comments and characters.
pub fn names(text: &str) -> impl Iterator<Item = &str> {
    let code = text.split('\\').map(|line| line.split_once("//").map_or(line, |(code, _)| code));
    let words = code.flat_map(|line| {
        line.split(|letter: char| !letter.is_ascii_alphanumeric() && !".:'$".contains(letter))
    });
    words.filter_map(|word| word.split(['.', ':', '$']).next())
}

impl Form {
    pub fn holes(&self) -> impl Iterator<Item = &'static str> + use<> {
        pieces(self.text).filter_map(|(_, hole)| hole)
    }

    pub fn constructs(&self) -> impl Iterator<Item = &'static str> {
        self.needs.iter().copied().filter(|need| !need.starts_with('<') && !need.starts_with("no-"))
    }

    pub fn contexts(&self) -> impl Iterator<Item = &'static str> {
        self.needs.iter().copied().filter(|need| need.starts_with('<'))
    }
}

impl Forms {
    pub fn new(has: impl Fn(&str) -> bool) -> Forms {
        let mut sorts: Vec<Sort> = Vec::new();
        for line in include_str!("forms.txt").lines().filter(|line| !line.starts_with('#')) {
            if let Some(heading) = line.strip_prefix('[') {
                let mut words = heading.trim_end_matches(']').split(' ');
                let (title, name) = (words.next().unwrap_or_default(), words.next());
                sorts.push(Sort { title, name, contexts: words.collect(), forms: Vec::new() });
            } else if let Some(((head, text), sort)) = line.split_once(':').zip(sorts.last_mut()) {
                let mut words = head.split(' ');
                let weight = words.next().and_then(|weight| weight.parse().ok()).unwrap_or(1);
                let form = Form { weight, needs: words.collect(), text: text.trim() };
                let is_barred = form.needs.iter().filter_map(|need| need.strip_prefix("no-")).any(&has);
                if form.constructs().all(&has) && !is_barred {
                    sort.forms.push(form);
                }
            }
        }
        let by_title = sorts.iter().enumerate().map(|(index, sort)| (sort.title, index)).collect();
        let mut forms = Forms { sorts, by_title };
        while forms.drop_unwritable() {}
        forms
    }

    /// Drops the forms that have a hole or a name for which no form is left. Returns whether there were any.
    fn drop_unwritable(&mut self) -> bool {
        let empty: Vec<_> = self
            .sorts
            .iter()
            .filter(|sort| sort.forms.is_empty())
            .map(|sort| (sort.title, sort.name))
            .collect();
        let is_lacking = |form: &Form, &(title, name): &(&str, Option<&str>)| match name {
            Some(name) => names(form.text).any(|used| used == name),
            None => form.holes().any(|hole| hole == title),
        };
        let mut has_dropped = false;
        for sort in &mut self.sorts {
            let count = sort.forms.len();
            sort.forms.retain(|form| !empty.iter().any(|sort| is_lacking(form, sort)));
            has_dropped |= sort.forms.len() < count;
        }
        has_dropped
    }

    pub fn sort_of(&self, hole: &str) -> Option<usize> {
        self.by_title.get(hole).copied()
    }
}
