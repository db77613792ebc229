//! Respaces a written program as people do. It works on the text, so it serves every language.

pub const TIGHT: &str = "tight-spacing";
pub const LOOSE: &str = "loose-spacing";
pub const INNER_SIGNS: &str = "inner-signs";
/// In the order in which they are applied.
pub const STYLES: [&str; 3] = [INNER_SIGNS, TIGHT, LOOSE];

const OPERATORS: &str = "+-*/%<>=#!?:";

/// Strings, characters and the `comments` stay as they are.
pub fn respaced(text: &str, style: &str, comments: &[&str]) -> String {
    let change = match style {
        TIGHT => tight,
        LOOSE => loose,
        _ => without_brackets_round_signs,
    };
    let (mut result, mut code, mut rest) = (String::new(), String::new(), text);
    while let Some(first) = rest.chars().next() {
        let Some(length) = verbatim_length(rest, comments) else {
            code.push(first);
            rest = &rest[first.len_utf8()..];
            continue;
        };
        result += &change(&std::mem::take(&mut code));
        result += &rest[..length];
        rest = &rest[length..];
    }
    result + &change(&code)
}

/// The length of the comment or the quoted text that `text` starts with.
fn verbatim_length(text: &str, comments: &[&str]) -> Option<usize> {
    if let Some(comment) = comments.iter().find(|&comment| text.starts_with(comment)) {
        return Some(comment.len());
    }
    let quote = text.chars().next().filter(|first| "\"'".contains(*first))?;
    Some(text[1..].find(quote)? + 2)
}

/// `a=b-1;` for `a = b - 1;`. Two operators stay apart, unless the second is a sign after another than `-`.
fn tight(code: &str) -> String {
    let characters: Vec<char> = code.chars().collect();
    let is_operator = |character: char| OPERATORS.contains(character);
    let mut result = String::new();
    for (index, &character) in characters.iter().enumerate() {
        let is_needless = match characters.get(index.wrapping_sub(1)..).unwrap_or_default() {
            &[before, ' ', after, ..] if !before.is_whitespace() && !after.is_whitespace() => {
                if is_operator(before) && is_operator(after) {
                    after == '-' && before != '-'
                } else {
                    is_operator(before) || is_operator(after) || ",;)".contains(before) || after == '('
                }
            }
            _ => false,
        };
        if !is_needless {
            result.push(character);
        }
    }
    result
}

/// `f ( a , b ) ;` for `f(a, b);`, and tabs to indent.
fn loose(code: &str) -> String {
    let mut result = String::new();
    let mut before = ' ';
    for character in code.replace("  ", "\t").chars() {
        let is_between_tokens = "([".contains(before) || "()[],;".contains(character);
        if is_between_tokens && !before.is_whitespace() && !character.is_whitespace() {
            result.push(' ');
        }
        result.push(character);
        before = character;
    }
    result
}

/// `2 * -a` for `2 * (-a)`.
fn without_brackets_round_signs(code: &str) -> String {
    let mut pieces = code.split(" (-");
    let mut result = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let follows_operator = result.ends_with(['+', '-', '*', '/', '%']);
        match piece.split_once(')') {
            Some((operand, rest)) if follows_operator && operand.chars().all(char::is_alphanumeric) => {
                result += &format!(" -{operand}{rest}");
            }
            _ => result += &format!(" (-{piece}"),
        }
    }
    result
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_code_is_respaced() {
        let text = "  f(a - 1, \"x = (-1)\"); /* 2 * 3 */ b = 2 * (-a) - (-1) + (-a + 1);";
        let styled = |styles: &[&str]| {
            styles.iter().fold(text.to_owned(), |text, style| respaced(&text, style, &["/* 2 * 3 */"]))
        };
        assert_eq!(styled(&[INNER_SIGNS, TIGHT]), "  f(a-1, \"x = (-1)\"); /* 2 * 3 */ b=2*-a- -1+(-a+1);");
        assert_eq!(
            styled(&[LOOSE]),
            "\tf ( a - 1 , \"x = (-1)\") ; /* 2 * 3 */ b = 2 * ( -a ) - ( -1 ) + ( -a + 1 ) ;"
        );
    }
}
