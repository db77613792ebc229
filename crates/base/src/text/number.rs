use std::borrow::Cow;
use std::str::FromStr;

/// Word processors turn a minus into a dash.
fn with_plain_minus(text: &str) -> Cow<'_, str> {
    text.strip_prefix(['–', '—']).map_or(Cow::Borrowed(text), |digits| format!("-{digits}").into())
}

/// A decimal integer of any length. One beyond 64 bits saturates, so a range check still refuses it.
pub fn parse_integer(text: &str) -> Option<i64> {
    let text = with_plain_minus(text);
    let digits = text.strip_prefix(['-', '+']).unwrap_or(&text);
    let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    is_number.then(|| text.parse().unwrap_or(if text.starts_with('-') { i64::MIN } else { i64::MAX }))
}

/// A real with a point, a decimal comma or no fraction, and perhaps an exponent.
pub fn parse_real<T: FromStr>(text: &str) -> Option<T> {
    let text = with_plain_minus(text).replace(',', ".");
    let is_numeral = text.bytes().all(|byte| byte.is_ascii_digit() || b"+-.eE".contains(&byte));
    is_numeral.then(|| text.parse().ok()).flatten()
}
