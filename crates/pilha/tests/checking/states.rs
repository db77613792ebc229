//! File tests of the fixpoint: each listing in `states/` against its abstract states.

use std::fs;
use std::path::Path;

use crate::try_program;

#[test]
fn each_listing_has_its_states() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/checking/states");
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let listings: Vec<_> = paths.filter(|path| path.extension().is_some_and(|own| own == "asm")).collect();
    assert!(listings.len() >= 5);
    for path in listings {
        let machine = path.file_stem().unwrap().to_str().unwrap().split('-').next().unwrap();
        let states = try_program(machine, fs::read(&path).unwrap()).unwrap().checker_states();
        let expected = path.with_extension("states");
        if std::env::var_os("PILHA_BLESS").is_some() {
            fs::write(&expected, &states).unwrap();
        }
        assert_eq!(states, fs::read_to_string(expected).unwrap(), "{}", path.display());
    }
}
