//! Whose a file or folder is, by the names that Moodle and Canvas give.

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

/// The submissions that a teacher means by a name: one of just that name, or else those of that person or number.
pub fn meant_by<'a>(name: &str, submissions: impl Iterator<Item = &'a str> + Clone) -> Vec<usize> {
    let is_theirs = |own: &str| person_and_id(own).is_some_and(|(person, id)| name == person || name == id);
    match submissions.clone().position(|own| own == name) {
        Some(index) => vec![index],
        None => submissions.enumerate().filter(|(_, own)| is_theirs(own)).map(|(index, _)| index).collect(),
    }
}
