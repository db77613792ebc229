use fastrand::Rng;
use pilha::{LoadOptions, Program};

const NUMBERS: [&str; 14] =
    ["0", "0", "1", "1", "2", "3", "4", "5", "7", "-1", "-2", "100", "2147483647", "-2147483648"];

/// Instruction forms with their effect on the stack's depth. `N` is any number, `V` a variable,
/// `R` a register, `O` an operator and `@` a label.
fn forms(machine: &str) -> Vec<(i32, &'static str)> {
    let by_effect: [&str; 5] = match machine {
        "ujvm" => [
            "load V|getstatic V|const N|const N|scani|const 3\nnewarray",
            "neg|jmp @|call @|return|enter V V|exit|prints \"a\"|arraylength|exit\nreturn|enter 0 3",
            "store V|putstatic V|add|sub|mul|div|rem|pop|printi|aload",
            "jeq @|jne @|jlt @|jle @|jgt @|jge @",
            "astore",
        ],
        "microjava" | "microjava:jku-short" => [
            "load V|load_1|load_2|getstatic V|const N|const_2|read|bread|new V|const V\nnewarray 0|const_3\nnewarray 1|load_2\nconst V\nbaload",
            "neg|jmp @|call @|return|enter V V|exit|arraylength|exit\nreturn|enter 0 3|load_3\ngetfield V\nstore V|getfield V",
            "store V|putstatic V|add|sub|mul|div|rem|shl|shr|const N\nshl\npop|const N\nshr\nconst_3\nrem\nstore_0|pop|const V\nprint|const_2\nbprint|aload|baload|store_0\nload_2\nconst V\nload_0\nbastore|store_0\nload_3\nload_0\nputfield V",
            "jeq @|jne @|jlt @|jle @|jgt @|jge @|putfield V",
            "astore|bastore",
        ],
        "cvm" => [
            "PUSH R|ADD R R|SUB R R|MUL R R|DIV R R",
            "MOV R N|MOV R V|DISPLAY R|PRINT_STACK V|CALL @|RET|JMP @",
            "POP R|POP R|JZ @|JPOS @|JNEG @",
            "",
            "",
        ],
        "typed" => [
            "LDI N|LDI V|LDV V|LDV V|LDR 2.5|LDR N|LDS a|LDB 1|ALI 1|ALR 1|REA V",
            "JMP @|LDI 2\nSMR\nNOT|LDX|LDV V\nEQL\nLDB 0\nOR|LDI 1\nADD|LDV V\nLDV V\nSME\nJMF @|LDV V\nLDV V\nDIF\nJMT @",
            "STR V|STR V|ADD|SUB|MUL|DIV|DVI|MOD|POW|WRT|STC V|BGE|LDI V\nSTX",
            "STX",
            "",
        ],
        _ => [
            "LIT 0 N|LIT 0 V|LOD 0 V|LOD 0 V|LOD 1 V|LOD 0 -1|LIT 0 05|INT 0 1|REA 0 0|LIT 0 2\nNEW 0 0|LIT 0 0\nLOD 0 V\nPLD 0 0",
            "JMP 0 @|CAL 0 @|CAL 1 @|RET 0 0|OPR 0 1|ITR 0 0|RTI 0 0|RTI 0 1|OPF 0 1|LDA 0 0|INT 0 3\nINT 0 -3|ITR 0 0\nLOD 0 V\nITR 0 0\nOPF 0 O",
            "STO 0 V|STO 0 V|STO 1 V|STO 2 V|OPR 0 O|OPR 0 O|OPR 0 O|OPF 0 O|JMC 0 @|JMC 0 @|WRI 0 0|DEL 0 0|PLD 0 0|INT 0 -1",
            "STA 0 0|LIT 0 0\nLOD 0 V\nPST 0 0\nINT 0 -1",
            "PST 0 0",
        ],
    };
    let with_effect =
        |(forms, effect): (&'static str, i32)| forms.split_terminator('|').map(move |form| (effect, form));
    // Writing to global 10 renames a method, and writing to 12 moves it.
    let in_etf = [
        (
            "dup\npop\ninc V V|dup2\nadd\npop|const 10\ninvokevirtual a|const 17\ninvokevirtual a|const 10\ninvokevirtual b",
            0,
        ),
        ("const 97\nputstatic 10|const 98\nputstatic 10|const @\nputstatic 12", 0),
        ("dup_x1\nadd\nsub|dup_x2\npop\npop", -1),
    ];
    let in_etf = in_etf.into_iter().filter(|_| machine == "microjava");
    let on_web = [("LIT 0 0.5|LIT 0 1e-320|LIT 0 4294967296|LIT 0 46341", 1)]
        .into_iter()
        .filter(|_| machine == "pl0:web");
    by_effect.into_iter().zip([1, 0, -1, -2, -3]).chain(in_etf).chain(on_web).flat_map(with_effect).collect()
}

fn instruction(form: &str, labels: usize, chance: &mut Rng) -> String {
    let mut operand = |word: &str| match word {
        "N" => NUMBERS[chance.usize(..NUMBERS.len())].to_owned(),
        "V" => chance.usize(1..7).to_string(),
        "R" => format!("R{}", chance.usize(..5)),
        "O" => chance.usize(2..14).to_string(),
        "@" => format!("L{}", chance.usize(1..=labels)),
        _ => word.to_owned(),
    };
    form.lines().map(|line| line.split(' ').map(&mut operand).collect::<Vec<_>>().join(" ") + "\n").collect()
}

/// Random instructions in a loop, chosen so that the stack seldom runs dry at once.
pub fn soup(machine: &str, chance: &mut Rng) -> String {
    let (start, again) = match machine {
        "ujvm" => ("enter 0 7\nconst 9\nnewarray\nstore 1\ngetstatic 6\n", "jmp L1\n"),
        "microjava" | "microjava:jku-short" => (
            "enter 0 7\nconst 9\nnewarray 1\nstore_1\nconst 9\nnewarray 0\nstore_2\nnew 28\nstore_3\n.table 10 a L1 a leaf\n.table 17 a leaf\ngetstatic 6\n",
            "jmp L1\nleaf:\nreturn\n",
        ),
        "cvm" => ("MOV R1 1\nMOV R2 2\nPUSH R1\n", "JMP L1\n"),
        "typed" => ("ALI 4\nALR 2\nLDI 1\n", "JMP L1\n"),
        _ => ("INT 0 8\nNEW 0 0\n", "JMP 0 L1\n"),
    };
    let (forms, labels, mut text) = (forms(machine), chance.usize(1..5), start.to_owned());
    for label in 1..=labels {
        text += &format!("L{label}:\n");
        let (mut depth, mut length) = (0, chance.i32(1..8));
        while length > 0 || depth > i32::from(chance.u8(..20) == 0) {
            let (effect, form) = forms[chance.usize(..forms.len())];
            if depth + effect >= 0 && (length > 0 || effect < 0) {
                text += &instruction(form, labels, chance);
                (depth, length) = (depth + effect, length - 1);
            }
        }
    }
    text + again
}

/// The program with a few of the mistakes that a compiler makes, or for an object, with wrong bytes.
pub fn damage(machine: &str, program: &str, chance: &mut Rng) -> Vec<u8> {
    let mut lines: Vec<String> = program.lines().map(|line| format!("{line}\n")).collect();
    let forms = forms(machine);
    for _ in 0..chance.usize(1..4) {
        let [here, there] = [(); 2].map(|()| chance.usize(..lines.len()));
        if lines[here].contains(':') || lines[there].contains(':') {
            continue;
        }
        let number = lines[here]
            .trim_end()
            .rsplit_once(' ')
            .and_then(|(start, last)| Some((start.to_owned(), last.parse::<i32>().ok()?)));
        lines[here] = match (chance.u8(..6), number) {
            (0, _) => String::new(),
            (1, _) => lines[here].repeat(2),
            (2, _) => lines[there].clone(),
            (3..=4, Some((start, number))) => format!("{start} {}\n", number.wrapping_add(chance.i32(-3..4))),
            _ => instruction(forms[chance.usize(..forms.len())].1, 1, chance),
        };
    }
    let mut options = LoadOptions::default();
    options.machine = Some(machine.to_owned());
    match Program::load(lines.concat().as_bytes(), &options) {
        Ok(program) if matches!(program.machine(), "ujvm" | "microjava") && chance.bool() => {
            let mut object = program.object();
            let position = chance.usize(18..object.len());
            object[position] = object[position].wrapping_add(chance.u8(1..4));
            object
        }
        _ => lines.concat().into_bytes(),
    }
}
