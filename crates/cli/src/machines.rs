use pilha_program::Choice;
use pilha_report::Words;

use crate::REGISTRY;

/// Each `-m` value with what it stands for.
pub fn table(words: &Words) -> String {
    let mut rows = Vec::new();
    for family in &REGISTRY.families {
        let (name, choice) = (family.name(), Choice { family: *family, dialect: None });
        rows.push((name.to_owned(), words.about(choice, &format!("{name}-about"))));
        for (index, dialect) in family.dialects().iter().enumerate() {
            let default =
                if index == 0 { format!(" {}", words.plain("machines-default")) } else { String::new() };
            rows.push((
                format!("  {name}:{dialect}"),
                words.about(choice, &format!("{name}-about-{dialect}")) + &default,
            ));
        }
    }
    let width = rows.iter().map(|(name, _)| name.len()).max().unwrap_or(0);
    rows.into_iter().map(|(name, about)| format!("{name:<width$}  {about}\n")).collect()
}
