use std::fmt;
use std::path::Path;
use std::sync::Arc;

use pilha_base::diagnostic::Message;
use pilha_program::{Loading, NamedBytes};

use crate::REGISTRY;
use crate::diagnostic::{Diagnostic, File};
use crate::language::Language;

/// What is known of a file besides its bytes. Start from `default()` and set fields.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct LoadOptions {
    /// The file's name, for messages. Its extension breaks ties between machines and languages.
    pub name: String,
    /// A value of the `-m` flag, such as `pl0:web`. Without one the machine is recognised.
    pub machine: Option<String>,
    /// The text of a machine's description, as a `.machine` file has it. The program is then for that machine, and
    /// `machine` is its name, which is needed only to choose a dialect.
    pub description: Option<String>,
    /// A value of the `--preset` flag, such as `etf-2020-b`. MicroJava source may then have only that year's constructs.
    pub preset: Option<String>,
    /// Refuse a program that is too long for the course's VM, instead of warning.
    /// `--course-limits` is this and [`RunOptions::course_limits`](crate::RunOptions::course_limits).
    pub course_limits: bool,
    /// The text of `CODE.map`, which tells the line of `mapped_source` that each instruction came from.
    /// A map that does not fit gives a [warning](Program::warnings), and changes no result.
    pub map: Option<String>,
    /// The text of the source that the map names or, without a map, that the listing's comments name.
    /// It may be in any language, since it is only shown.
    pub mapped_source: Option<String>,
}

impl LoadOptions {
    fn resolved(&self) -> Result<pilha_program::LoadOptions<'_>, Box<pilha_base::diagnostic::Diagnostic>> {
        let name = self.machine.as_deref();
        let machine = match &self.description {
            Some(text) => {
                let dialect = name.and_then(|name| Some(name.split_once(':')?.1));
                Some(pilha_describe::Description::choice_in(text.as_bytes(), "FILE.machine", dialect)?)
            }
            None => name.map(|name| REGISTRY.choice(name)).transpose()?,
        };
        Ok(pilha_program::LoadOptions {
            machine,
            extension: Path::new(&self.name).extension().and_then(|extension| extension.to_str()),
            preset: self.preset.as_deref().map(|text| REGISTRY.preset(text)).transpose()?,
            course_limits: self.course_limits,
            building: false,
        })
    }
}

/// A loaded program. It never changes, is cheap to clone, and can be run many times at once.
#[derive(Clone)]
pub struct Program {
    pub(crate) inner: Arc<pilha_program::Program>,
    pub(crate) file: Arc<File>,
}

impl Program {
    /// Loads an object file, a listing or assembly, or compiles uPortugol, uC, MicroJava or PL/0 source.
    ///
    /// # Errors
    ///
    /// If the bytes are no valid program, or an option names no machine or preset.
    pub fn load(bytes: &[u8], options: &LoadOptions) -> Result<Program, LoadError> {
        let mut loading = match options.resolved() {
            Ok(resolved) => REGISTRY.load(bytes, resolved),
            Err(unknown) => Loading::refused(*unknown, None),
        };
        attach_map(&mut loading, options);
        let file = Arc::new(File { name: options.name.clone(), loading });
        match file.loading.program.clone() {
            Some(inner) => Ok(Program { inner, file }),
            None => Err(LoadError { diagnostics: file.load_diagnostics() }),
        }
    }

    /// The machine's name, such as `pl0`.
    pub fn machine(&self) -> &'static str {
        self.inner.family.name()
    }

    /// The dialect's name, such as `web`, if the machine has dialects.
    pub fn dialect(&self) -> Option<&'static str> {
        self.inner.dialect()
    }

    /// What was odd about the file, without making it invalid.
    pub fn warnings(&self) -> Vec<Diagnostic> {
        self.file.load_diagnostics()
    }

    /// The listing in the course's layout, as `pilha list` prints it. Source is shown above its code.
    pub fn listing(&self) -> String {
        self.inner.listing()
    }

    /// Assembly with labels that loads as the same program, as `pilha list --labels` prints it.
    pub fn assembly(&self) -> String {
        self.inner.assembly()
    }

    /// The file that the course's own VM loads, as `pilha build` writes it.
    pub fn object(&self) -> Vec<u8> {
        self.inner.machine().object()
    }
}

fn attach_map(loading: &mut Loading, options: &LoadOptions) {
    // A caller who gives neither has not asked for what a listing's comments say.
    if options.map.is_none() && options.mapped_source.is_none() {
        return;
    }
    let named = |name: String, text: &String| NamedBytes { name, bytes: text.clone().into_bytes() };
    let map = options.map.as_ref().map(|text| named(format!("{}.map", options.name), text));
    loading.attach_map(map.as_ref(), |path| {
        let source = options.mapped_source.as_ref().map(|text| named(path.to_owned(), text));
        source.ok_or_else(|| Message::new("map-source-not-given"))
    });
}

impl fmt::Debug for Program {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Program")
            .field("name", &self.file.name)
            .field("machine", &self.inner.machine_name())
            .finish()
    }
}

/// Why a file is no valid program. It displays as its diagnostics in English.
#[derive(Clone, Debug)]
pub struct LoadError {
    diagnostics: Vec<Diagnostic>,
}

impl LoadError {
    /// The mistakes and warnings, in the file's order. Of very many, a last note counts the rest.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }
}

impl fmt::Display for LoadError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.diagnostics
            .iter()
            .try_for_each(|diagnostic| out.write_str(&diagnostic.render(Language::English)))
    }
}

impl std::error::Error for LoadError {}
