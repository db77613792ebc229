//! Where in a student's folder the project is: there, or some folders down.

use std::fs;
use std::path::{Path, PathBuf};

use super::archive;
use crate::command::Template;
use crate::examiner::Examiner;
use crate::project::contents::{self, MAKEFILES};
use crate::rules::Exceptions;
use crate::suite::Test;
use crate::suite::files::{is_clutter_name, split_extension};

const DEEPEST: usize = 6;
const BUILD_FILES: [(&str, &[&str]); 6] = [
    ("make", &MAKEFILES),
    ("cmake", &["CMakeLists.txt"]),
    ("mvn", &["pom.xml"]),
    ("ant", &["build.xml"]),
    ("gradle", &["build.gradle", "build.gradle.kts"]),
    ("cargo", &["Cargo.toml"]),
];
const DOCUMENTS: [&str; 14] =
    ["pdf", "md", "txt", "doc", "docx", "odt", "html", "png", "jpg", "rtf", "xls", "xlsx", "ods", "pptx"];

/// What the teacher's commands need to find in a project's folder.
#[derive(Default)]
pub struct Signs {
    for_build: Vec<String>,
    for_tests: Vec<String>,
    any_program: bool,
    /// A build runs whatever the folder holds.
    pub always_builds: bool,
    /// Otherwise the student's files play no part.
    pub is_used: bool,
}

impl Signs {
    pub fn new(examiner: &Examiner, tests: &[Test], exceptions: &Exceptions) -> Signs {
        let build = exceptions.build.as_ref().or(examiner.build.command.as_ref());
        let mut signs = Signs {
            always_builds: exceptions.build.is_some() || build.is_some() && !examiner.build.needs_makefile,
            is_used: examiner.wrap.iter().any(Template::names_submission),
            ..Signs::default()
        };
        for word in build.into_iter().flat_map(Template::relative_words) {
            let tool = BUILD_FILES.iter().find(|(tool, _)| *tool == split_extension(word).0);
            signs
                .for_build
                .extend(tool.map_or(&[word][..], |(_, files)| files).iter().map(|&file| file.to_owned()));
        }
        signs.for_build.extend(build.into_iter().flat_map(Template::paths_in_submission).map(str::to_owned));
        for test in tests {
            let invocation = test.rules.invocation_for(&test.name, &examiner.candidate, exceptions);
            let Some(command) = invocation.candidate.command() else { continue };
            signs.is_used |= command.names_submission() || invocation.folder.is_some();
            signs.any_program |= command.mentions("{executable}");
            let mut paths: Vec<String> = command.paths_in_submission().map(str::to_owned).collect();
            if let Some(folder) = &invocation.folder {
                paths.extend(
                    command.relative_words().map(|word| folder.join(word).to_string_lossy().into_owned()),
                );
            }
            paths.retain(|path| !signs.for_tests.contains(path));
            signs.for_tests.append(&mut paths);
        }
        signs
    }

    fn can_build(&self, folder: &Path) -> bool {
        self.for_build.iter().any(|name| folder.join(name).exists())
    }

    fn can_run(&self, folder: &Path) -> bool {
        self.for_tests.iter().any(|name| folder.join(name).exists())
            || self.any_program && contents::has_program(folder)
    }

    /// The folders nearest the top that fit the commands.
    pub fn projects_in(&self, top: &Path) -> Vec<PathBuf> {
        if self.can_build(top) || self.can_run(top) {
            return vec![top.to_owned()];
        }
        let found = nearest(top, |folder| self.can_build(folder));
        // What a build is still to make shows nothing: a folder that has it holds an old copy.
        if found.is_empty() && !self.always_builds {
            nearest(top, |folder| self.can_run(folder))
        } else {
            found
        }
    }
}

/// In the order of their names.
fn entries(folder: &Path) -> Vec<PathBuf> {
    let all = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut paths: Vec<PathBuf> = all
        .filter(|entry| !is_clutter_name(&entry.file_name().to_string_lossy()))
        .map(|entry| entry.path())
        .collect();
    paths.sort();
    paths
}

/// A link may lead back up, or to the originals.
fn is_own_folder(path: &Path) -> bool {
    path.is_dir() && !path.is_symlink()
}

fn nearest(top: &Path, fits: impl Fn(&Path) -> bool) -> Vec<PathBuf> {
    let mut level = vec![top.to_owned()];
    for _ in 0..DEEPEST {
        level = level.iter().flat_map(|folder| entries(folder)).filter(|path| is_own_folder(path)).collect();
        if level.iter().any(|folder| fits(folder)) {
            level.retain(|folder| fits(folder));
            return level;
        }
    }
    Vec::new()
}

/// A report, a picture or an archive, which is nothing to build or to run.
pub fn is_paperwork(file: &Path) -> bool {
    let name = file.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    let (stem, extension) = split_extension(&name);
    let is_document = DOCUMENTS.contains(&extension) && stem != "cmakelists";
    is_document || matches!(stem, "readme" | "license") || archive::stem(&name).is_some()
}

/// Goes down while a folder holds one folder and otherwise only paperwork.
pub fn below_wrappings(top: &Path) -> PathBuf {
    let mut folder = top.to_owned();
    loop {
        let mut inside = entries(&folder);
        inside.retain(|path| path.is_dir() || !is_paperwork(path));
        match &inside[..] {
            [only] if is_own_folder(only) && !only.ends_with("src") => folder = only.clone(),
            _ => return folder,
        }
    }
}
