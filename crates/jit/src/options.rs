//! What a contributor can switch off or look at. The result of a run never depends on it.

use std::sync::Arc;

macro_rules! switches {
    ($(#[$about:meta])* $type:ident { $($variant:ident $name:literal,)* }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $type {
            $($variant,)*
        }

        impl $type {
            pub const ALL: &[$type] = &[$($type::$variant,)*];

            pub fn name(self) -> &'static str {
                [$($name,)*][self as usize]
            }
        }
    };
}

switches! {
    /// `docs/native-code.md` says what each does, and in which file.
    Optimisation {
        BranchPruning "branch-pruning",
        Inlining "inlining",
        ReturnCopies "return-copies",
        Conventions "conventions",
        TailDuplication "tail-duplication",
        Unrolling "unrolling",
        Unwinding "unwinding",
        StackWindows "stack-windows",
        UnderflowFolding "underflow-folding",
        Promotion "promotion",
        DeadStores "dead-stores",
        LoadElimination "load-elimination",
        TypeSpecialisation "type-specialisation",
        Speculation "speculation",
        InlineCaches "inline-caches",
        GuardElimination "guard-elimination",
        RangeMerging "range-merging",
        OverflowWidening "overflow-widening",
        ExitSharing "exit-sharing",
        Hoisting "hoisting",
        IfConversion "if-conversion",
        Ranges "ranges",
        PathRanges "path-ranges",
        LoopRanges "loop-ranges",
        RangeHoisting "range-hoisting",
        Peepholes "peepholes",
        CodeMotion "code-motion",
        StrengthReduction "strength-reduction",
        StoreMerging "store-merging",
        TagMerging "tag-merging",
        BasePointers "base-pointers",
        LoopLayout "loop-layout",
    }
}

switches! {
    /// The result of one stage of each compilation, or each side exit that a run takes.
    Dump {
        Region "region",
        Ir "ir",
        Clif "clif",
        Asm "asm",
        RegisterCode "register-code",
        Exits "exits",
    }
}

type Sink = Arc<dyn Fn(&str) + Send + Sync>;

/// By default every optimisation is on, and nothing is dumped.
#[derive(Clone, Default)]
pub struct Options {
    off: u64,
    dumps: u32,
    most_passes: Option<usize>,
    sink: Option<Sink>,
}

impl Options {
    pub fn without(mut self, optimisations: &[Optimisation]) -> Self {
        for &optimisation in optimisations {
            self.off |= 1 << optimisation as u32;
        }
        self
    }

    /// For tests: a region whose loops need more passes than this fails to compile.
    pub fn giving_up_after(self, passes: usize) -> Self {
        Options { most_passes: Some(passes), ..self }
    }

    /// The sink gets whole lines, from either thread, as soon as they exist: the next stage may crash.
    pub fn dumping(mut self, dumps: &[Dump], sink: impl Fn(&str) + Send + Sync + 'static) -> Self {
        for &dump in dumps {
            self.dumps |= 1 << dump as u32;
        }
        self.sink = Some(Arc::new(sink));
        self
    }

    pub(crate) fn allows(&self, optimisation: Optimisation) -> bool {
        self.off & (1 << optimisation as u32) == 0
    }

    pub(crate) fn most_passes(&self) -> Option<usize> {
        self.most_passes
    }

    pub(crate) fn wants(&self, dump: Dump) -> bool {
        self.dumps & (1 << dump as u32) != 0
    }

    /// Writes a line that belongs in every dump.
    pub(crate) fn log(&self, line: impl FnOnce() -> String) {
        if self.dumps != 0
            && let Some(sink) = &self.sink
        {
            sink(&format!("{}\n", line().trim_end()));
        }
    }

    pub(crate) fn dump(&self, dump: Dump, compilation: u64, text: impl FnOnce() -> String) {
        if self.wants(dump) {
            self.log(|| format!("== {} of compilation {compilation}\n{}", dump.name(), text()));
        }
    }
}
