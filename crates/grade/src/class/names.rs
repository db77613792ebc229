//! Whose a file or folder is, by the names that Moodle and Canvas give.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

const MOODLE: &str = "_assignsubmission_";

fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// `Name_ID_assignsubmission_file`, which in a download without folders is followed by the file's name.
pub struct Moodle<'a> {
    pub person: &'a str,
    /// The participant's number in this assignment, which is no user's id.
    pub id: &'a str,
    pub kind: &'a str,
    pub file: &'a str,
}

impl<'a> Moodle<'a> {
    pub fn parse(name: &'a str) -> Option<Self> {
        let (owner, rest) = name.split_once(MOODLE)?;
        let (person, id) = owner.rsplit_once('_').filter(|(_, id)| is_number(id))?;
        let (kind, file) = rest.split_once('_').unwrap_or((rest, ""));
        Some(Moodle { person, id, kind, file })
    }

    pub fn folder(&self) -> String {
        format!("{}_{}{MOODLE}{}", self.person, self.id, self.kind)
    }
}

/// `name[_LATE]_uid_fileid_filename`. A text or a link has no file id.
pub struct Canvas<'a> {
    /// `name_uid`.
    pub student: String,
    pub is_late: bool,
    pub file_id: u64,
    pub file: &'a str,
}

impl<'a> Canvas<'a> {
    pub fn parse(name: &'a str) -> Option<Self> {
        let (person, rest) = name.split_once('_')?;
        let on_time = rest.strip_prefix("LATE_").or_else(|| rest.strip_prefix("late_"));
        let (uid, rest) = on_time.unwrap_or(rest).split_once('_').filter(|(uid, _)| is_number(uid))?;
        let (file_id, file) = match rest.split_once('_') {
            Some((id, file)) if is_number(id) && !file.is_empty() => (id.parse().ok()?, file),
            _ if matches!(rest, "text.html" | "link.html") => (0, rest),
            _ => return None,
        };
        Some(Canvas { student: format!("{person}_{uid}"), is_late: on_time.is_some(), file_id, file })
    }
}

/// The person and the number in a submission's name, where a platform has put them there.
pub fn person_and_id(submission: &str) -> Option<(&str, &str)> {
    match Moodle::parse(submission) {
        Some(moodle) => Some((moodle.person, moodle.id)),
        None => submission.rsplit_once('_').filter(|(_, id)| is_number(id)),
    }
}

/// Its words in alphabetical order, without capitals and accents, so that `SA, Ana` is `Ana Sá`. macOS also keeps
/// an accent apart from its letter.
pub(super) fn plain(name: &str) -> String {
    let bare: String = name.to_lowercase().nfkd().filter(|&sign| !is_combining_mark(sign)).collect();
    let mut words: Vec<&str> = bare.split([' ', ',']).filter(|word| !word.is_empty()).collect();
    words.sort_unstable();
    words.join(" ")
}

/// The submissions that a teacher means by a name: that of the row, or else of the person or the number. Only where
/// none is spelt so may the spelling differ.
pub fn meant_by(name: &str, submissions: &[&str]) -> Vec<usize> {
    let all_that = |fits: &dyn Fn(&str) -> bool| -> Vec<usize> {
        (0..submissions.len()).filter(|&index| fits(submissions[index])).collect()
    };
    let wanted = plain(name);
    let tiers = [
        all_that(&|own| own == name),
        all_that(&|own| person_and_id(own).is_some_and(|(person, id)| name == person || name == id)),
        all_that(&|own| {
            plain(own) == wanted || person_and_id(own).is_some_and(|(person, _)| plain(person) == wanted)
        }),
    ];
    tiers.into_iter().find(|found| !found.is_empty()).unwrap_or_default()
}
