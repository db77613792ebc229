//! What `list`, `list --labels` and `build` write loads as the same program.

use pilha::Program;
use proptest::prelude::*;

use crate::generators::{self, MICROJAVA_DIALECTS, PL0_DIALECTS};
use crate::{load, loaded};

fn assert_round_trips(file: impl AsRef<[u8]>, machine: &str) {
    let program = load(file, Some(machine)).unwrap_or_else(|refusal| panic!("{refusal}"));
    let assert_same = |again: Program, text: &str| {
        assert_eq!((again.machine(), again.dialect()), (program.machine(), program.dialect()), "{text}");
        assert_eq!(again.listing(), program.listing(), "{text}");
        assert_eq!(again.object(), program.object(), "{text}");
    };
    // Only the files of PL/0 and MicroJava cannot always tell their dialect.
    let named =
        Some(machine).filter(|machine| machine.starts_with("pl0") || machine.starts_with("microjava"));
    for form in [program.listing().into_bytes(), program.object()] {
        let text = String::from_utf8_lossy(&form);
        assert_same(load(&form, named).unwrap_or_else(|refusal| panic!("{text}\n{refusal}")), &text);
    }
    assert_same(loaded(program.assembly()), &program.assembly());
}

proptest! {
    #![proptest_config(generators::config())]

    #[test]
    fn ujvm_objects_however_damaged(object in generators::ujvm_object()) {
        prop_assert_eq!(&loaded(&object).object(), &object);
        assert_round_trips(&object, "ujvm");
    }

    #[test]
    fn ujvm_assembly(text in generators::ujvm_assembly()) {
        assert_round_trips(&text, "ujvm:up");
        assert_round_trips(&text, "ujvm:uc");
    }

    #[test]
    fn microjava_objects_however_damaged(object in generators::microjava_object()) {
        prop_assert_eq!(&loaded(&object).object(), &object);
        prop_assert_eq!(&loaded(loaded(&object).assembly()).object(), &object);
        MICROJAVA_DIALECTS.iter().for_each(|machine| assert_round_trips(&object, machine));
        let data = object.iter().cycle().take(4 * usize::from(object[9]));
        assert_round_trips(object.iter().chain(data).copied().collect::<Vec<u8>>(), "microjava:klagenfurt");
    }

    #[test]
    fn cvm_words_however_damaged(text in generators::cvm_words()) {
        assert_round_trips(text, "cvm");
    }

    #[test]
    fn typed_tables(text in generators::typed_table()) {
        assert_round_trips(text, "typed");
    }

    #[test]
    fn pl0_listings(texts in PL0_DIALECTS.map(generators::pl0_listing)) {
        texts.iter().zip(PL0_DIALECTS).for_each(|(text, machine)| assert_round_trips(text, machine));
    }
}
