//! Sorts failing programs by their bug, so that each is reported once.
//!
//! The shortest failing program is shrunk first. Of the features that are left in it, the one that goes most
//! with failure among all the programs tried becomes a *suspect*. A program with a suspect is put down to that
//! bug, and shrinking keeps clear of suspects, so that one bug does not slip into another.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::ControlFlow;

use pilha_base::code::Code;

use crate::feature::{Feature, Features};
use crate::{Case, Fuzzer, Specimen};

/// Memory stays bounded where nearly every program of a long search fails.
const MOST_FAILURES: usize = 2000;
/// How many programs in a row may pass once the known bugs' statements are taken out of them.
const MOST_FRUITLESS: usize = 100;
/// A kind of result is *doubtful* if it is left in a shrunk program, is this many times commoner in failing
/// programs than in passing ones, and this share of the programs that have it fail.
const DOUBTFUL_RATIO: f64 = 2.0;
const DOUBTFUL_SHARE: f64 = 0.4;

/// How many programs have each feature.
#[derive(Default)]
struct Tally {
    programs: usize,
    with: BTreeMap<Feature, usize>,
}

impl Tally {
    fn add(&mut self, features: &Features) {
        self.programs += 1;
        for feature in features {
            *self.with.entry(feature.clone()).or_default() += 1;
        }
    }

    fn count(&self, feature: &Feature) -> f64 {
        self.with.get(feature).copied().unwrap_or(0) as f64
    }
}

struct Failure<Symptom> {
    specimen: Specimen,
    features: Features,
    symptom: Symptom,
}

/// A bug that has been reported.
struct Bug<Symptom> {
    symptom: Symptom,
    fault: Option<Code>,
    /// The instructions or constructs of its shrunk program, and that of its suspect.
    subjects: BTreeSet<String>,
    blamed: String,
}

impl<Symptom: PartialEq> Bug<Symptom> {
    /// Whatever the numbers in the two programs.
    fn is_like(&self, other: &Self) -> bool {
        let is_in_one_place =
            self.subjects == other.subjects || !self.blamed.is_empty() && self.blamed == other.blamed;
        is_in_one_place && self.symptom == other.symptom && self.fault == other.fault
    }
}

/// Runs a program. It gives how that failed, or `None` if it passed, or breaks off.
pub type Examine<'a, Symptom> = dyn FnMut(&Case) -> ControlFlow<(), Option<Symptom>> + 'a;

/// A `Symptom` is how a program failed, such as by a crash. Different symptoms of one instruction are different bugs.
pub struct Triage<'a, Symptom> {
    fuzzer: &'a Fuzzer,
    passes: Tally,
    /// Those that have not had their turn.
    failures: Vec<Failure<Symptom>>,
    suspects: Features,
    doubtful: Features,
    reported: Vec<Bug<Symptom>>,
}

impl<'a, Symptom: PartialEq> Triage<'a, Symptom> {
    pub fn new(fuzzer: &'a Fuzzer) -> Self {
        let (passes, failures, suspects, doubtful, reported) = Default::default();
        Triage { fuzzer, passes, failures, suspects, doubtful, reported }
    }

    /// Records a program that was tried. The order does not matter.
    pub fn note(&mut self, specimen: Specimen, symptom: Option<Symptom>) {
        let features = self.fuzzer.features(&specimen);
        let Some(symptom) = symptom else { return self.passes.add(&features) };
        let failure = Failure { specimen, features, symptom };
        let turn = |failure: &Failure<Symptom>| {
            Reverse((failure.specimen.case.text.lines().count(), failure.specimen.number))
        };
        let place = self.failures.partition_point(|other| turn(other) < turn(&failure));
        self.failures.insert(place, failure);
        if self.failures.len() > MOST_FAILURES {
            self.failures.remove(0);
        }
    }

    /// A shrunk program for a bug that has none yet. `examine` breaks off the shrinking of one program at a time.
    pub fn next_bug(&mut self, examine: &mut Examine<'_, Symptom>) -> Option<Specimen> {
        loop {
            let failure = self.next_unexplained(examine)?;
            let (Failure { specimen, features, symptom }, fails) = self.shrink(failure, examine);
            // It cannot do without a value that a known bug is likely to spoil, so it is that bug's doing.
            if !features.is_disjoint(&self.doubtful) {
                self.suspects.extend(features.intersection(&self.doubtful).cloned());
                continue;
            }
            let evidence = Evidence { fails: &fails, passes: &self.passes };
            let likeliest =
                features.iter().max_by(|one, other| evidence.ratio(one).total_cmp(&evidence.ratio(other)));
            self.suspects.extend(likeliest.cloned());
            self.doubtful.extend(features.iter().filter(|feature| evidence.is_doubtful(feature)).cloned());
            let subjects = features.iter().map(|feature| feature.subject.clone());
            let bug = Bug {
                symptom,
                fault: specimen.case.fault,
                subjects: subjects.filter(|subject| !subject.is_empty()).collect(),
                blamed: likeliest.map(|feature| feature.subject.clone()).unwrap_or_default(),
            };
            if !self.reported.iter().any(|known| known.is_like(&bug)) {
                self.reported.push(bug);
                return Some(specimen);
            }
        }
    }

    fn is_explained(&self, features: &Features) -> bool {
        !features.is_disjoint(&self.suspects)
    }

    fn next_unexplained(&mut self, examine: &mut Examine<'_, Symptom>) -> Option<Failure<Symptom>> {
        if let Some(index) = self.failures.iter().rposition(|failure| !self.is_explained(&failure.features)) {
            return Some(self.failures.remove(index));
        }
        // A long program has some known bug nearly always, and may have another behind it.
        let mut fruitless = 0;
        while fruitless < MOST_FRUITLESS {
            let whole = self.failures.pop()?.specimen;
            let Some(specimen) = self.fuzzer.pruned(&whole, &self.suspects) else { continue };
            let features = self.fuzzer.features(&specimen);
            if self.is_explained(&features) {
                continue;
            }
            match examine(&specimen.case).continue_value()? {
                Some(symptom) => return Some(Failure { specimen, features, symptom }),
                None => self.passes.add(&features),
            }
            fruitless += 1;
        }
        None
    }

    /// Also counts the programs that fail like this one.
    fn shrink(
        &mut self,
        failure: Failure<Symptom>,
        examine: &mut Examine<'_, Symptom>,
    ) -> (Failure<Symptom>, Tally) {
        let Failure { specimen, features, symptom } = failure;
        let mut fails = Tally::default();
        fails.add(&features);
        for other in &self.failures {
            let is_alike = other.symptom == symptom && other.specimen.case.fault == specimen.case.fault;
            if is_alike && !self.is_explained(&other.features) {
                fails.add(&other.features);
            }
        }
        let fuzzer = self.fuzzer;
        let specimen = fuzzer.shrink_one(specimen, &mut |smaller| {
            let features = fuzzer.features(smaller);
            if self.is_explained(&features) {
                return ControlFlow::Continue(false);
            }
            let shown = examine(&smaller.case)?;
            let still_fails = shown.as_ref() == Some(&symptom);
            if still_fails {
                fails.add(&features);
            } else if shown.is_none() {
                self.passes.add(&features);
            }
            ControlFlow::Continue(still_fails)
        });
        let features = fuzzer.features(&specimen);
        (Failure { specimen, features, symptom }, fails)
    }
}

/// Each figure counts one passing program more than was seen, so that a rare feature is no certain cause.
struct Evidence<'a> {
    fails: &'a Tally,
    passes: &'a Tally,
}

impl Evidence<'_> {
    /// How many times commoner the feature is in failing programs.
    fn ratio(&self, feature: &Feature) -> f64 {
        let in_passes = (self.passes.count(feature) + 1.0) / (self.passes.programs as f64 + 1.0);
        self.fails.count(feature) / self.fails.programs as f64 / in_passes
    }

    fn is_doubtful(&self, feature: &Feature) -> bool {
        let share =
            self.fails.count(feature) / (self.fails.count(feature) + self.passes.count(feature) + 1.0);
        feature.is_result && self.ratio(feature) >= DOUBTFUL_RATIO && share >= DOUBTFUL_SHARE
    }
}
