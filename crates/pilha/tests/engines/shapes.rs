//! Programs of the shapes that native code speculates on. Each settles, and may then break an assumption.

use fastrand::Rng;

fn pick<'a>(chance: &mut Rng, choices: &[&'a str]) -> &'a str {
    choices[chance.usize(..choices.len())]
}

/// A sketch whose `main` runs `body` for the rounds `r`. From some round on, `late` is 1.
fn rounds(chance: &mut Rng, before: &str, body: &str) -> String {
    format!(
        "int g, n;\n{before}\nint main() {{ int r, late, i, j, x; r = 0; n = {}; x = 1;
            while (r < 400) {{ late = 0; if (r > {}) {{ late = 1; }} {body} r = r + 1; }} printf(\"%d\\n\", g + x); }}",
        chance.u8(3..7),
        chance.u8(3..25),
    )
}

/// A counted loop. Its start or its limit may move late, even to the ends of the integers.
fn counted(chance: &mut Rng, counter: &str, body: &str) -> String {
    let start =
        pick(chance, &["0", "0", "1", "r % 2", "0 - late", "late * (0 - 3)", "late * 2147483645", "i % 3"]);
    let limit =
        pick(chance, &["4", "6", "n", "n", "n - 1", "n + late * r", "n - late * 9", "40", "2147483647"]);
    let step = pick(chance, &["1", "1", "1", "2", "n"]);
    // A search that ends early never reaches the indexes that its limit allows.
    let stop = match limit {
        "40" | "2147483647" => format!("if ({counter} > 4) {{ {counter} = {limit} - {step}; }}"),
        _ => String::new(),
    };
    match chance.u8(..5) {
        0 if stop.is_empty() => format!(
            "{counter} = {limit}; while ({counter} > {start}) {{ {counter} = {counter} - {step}; {body} }}"
        ),
        form => format!(
            "{counter} = {start}; while ({counter} {} {limit}) {{ {body} {stop} {counter} = {counter} + {step}; }}",
            if form == 1 { "<=" } else { "<" }
        ),
    }
}

/// Nested loops over arrays, or over plain variables where the machine has none.
pub fn loops(chance: &mut Rng, has_arrays: bool) -> String {
    let element = |chance: &mut Rng| {
        let indexes = [
            "j",
            "j",
            "j + 1",
            "j - 1 + 2",
            "i + j",
            "i * 6 + j",
            "j * 6 + i",
            "i * n + j",
            "9 - j",
            "x % 5",
        ];
        match has_arrays {
            true => format!("{}[{}]", pick(chance, &["a", "a", "a", "b"]), pick(chance, &indexes)),
            false => "g".to_owned(),
        }
    };
    let statement = |chance: &mut Rng| match (chance.u8(..8), element(chance), element(chance)) {
        (0..=1, first, second) => format!("{first} = ({second} + j) % 100;"),
        (2, first, second) => format!("x = (x + {first} * {second}) % 97;"),
        (3, first, second) => format!("if ({first} < {second}) {{ x = j; }}"),
        (4, first, _) => format!("if (j < 3) {{ {first} = i; }}"),
        (5, ..) => "if (j % 2 == 0) { g = g + j / 2 + (x - 9) / 2; }".to_owned(),
        (6, ..) => "if ((x - 50) % 4 == 0) { x = (x - 50) / 4; } else { x = x + 1; }".to_owned(),
        _ => "x = x + late * x * j;".to_owned(),
    };
    let body: String = (0..chance.u8(1..4)).map(|_| statement(chance)).collect();
    let inner = counted(chance, "j", &body);
    let nest = if chance.u8(..3) == 0 { inner } else { counted(chance, "i", &inner) };
    rounds(chance, if has_arrays { "int a[64], b[42];" } else { "" }, &nest)
}

/// A loop whose indexes move by one cell in each round, until the first of them lies just outside the array.
pub fn edges(chance: &mut Rng) -> String {
    let moving = [
        ("0", "r", "j"),
        ("1", "r", "j - 1"),
        ("0", "n", "j + r"),
        ("0", "5", "r + j"),
        ("2", "6", "j * 2 + r"),
    ];
    let falling = [
        ("0", "n", "j + 20 - r"),
        ("1", "5", "j + (19 - r)"),
        ("20 - r", "23", "j"),
        ("0", "4", "23 - j - r"),
    ];
    let (start, limit, index) =
        [&moving[..], &falling].concat()[chance.usize(..moving.len() + falling.len())];
    let access =
        pick(chance, &["a[I] = j + 1;", "x = (x + a[I]) % 97;", "a[I] = a[I] + r;"]).replace('I', index);
    let test = pick(chance, &["j < L", "j <= L", "L > j", "L >= j", "j + 1 < L"]).replace('L', limit);
    let arrays = format!("int a[{}];", chance.u8(25..32));
    rounds(chance, &arrays, &format!("j = {start}; while ({test}) {{ {access} j = j + 1; }}"))
}

/// Two functions that call each other and themselves. They may read a variable that only an earlier frame wrote.
pub fn recursion(chance: &mut Rng) -> String {
    let function = |chance: &mut Rng, name: &str| {
        let base = pick(chance, &["a < 2", "a <= 0", "a - 1 < 1", "2 > a"]);
        let leaf = pick(chance, &["a", "b + 1", "1", "stale", "b % 7"]);
        let step = pick(
            chance,
            &[
                "return F(a - 1, b) + G(a - 2, b);",
                "return F(a - 1, b + a);",
                "return (F(a - 1, b) * 3 + a) % 101;",
                "if (b <= 0) { return F(a - 1, 1); } return G(a - 2, F(a - 1, b - 1) % 3);",
                "return F(G(a - 2, b) % 3, F(a - 1, a));",
                "stale = F(a - 2, b); g = g + 1; if (stale < b) { stale = b; } return G(a - 1, stale % 5);",
                "if (a % 2 == 0) { stale = F(a / 2, b); } else { stale = G(a - 1, b); } return stale + 1;",
                "stale = 0; while (stale < a) { g = g + F(stale - 1, b) % 5; stale = stale + 2; } return g % 9;",
            ],
        );
        let step = step.replace('F', pick(chance, &["f", name])).replace('G', pick(chance, &["h", name]));
        format!("int {name}(int a, int b) {{ int stale; if ({base}) {{ return {leaf}; }} {step} }}\n")
    };
    let functions =
        ["int h(int a, int b);\n".to_owned(), function(chance, "f"), function(chance, "h")].concat();
    let depth = pick(
        chance,
        &["n", "r % 7", "n + late * 3", "n - late * 9", "n - late * 2147483647", "n + late * r"],
    );
    let other = pick(chance, &["2", "r", "1 - late * 4", "late * 2147483647"]);
    rounds(chance, &functions, &format!("x = (x + f({depth}, {other})) % 1000;"))
}

/// A recursion that goes deep and returns from frame to frame. The way back may change late, or at some depth.
pub fn unwinding(chance: &mut Rng) -> String {
    let step = pick(
        chance,
        &[
            "return f(a - 1) + a;",
            "return f(a - 1);",
            "return h(0, f(a - 1));",
            "return h(g, f(a - 1));",
            "return h(a / 23, f(a - 1));",
            "stale = f(a - 1); if (stale == 17) { g = 1 - g; } return stale + 1;",
            "if (a == 11) { return f(a - 2) * 3; } return f(a - 1) + 1;",
        ],
    );
    let leaf = pick(chance, &["0", "stale % 5", "g * 2147483640"]);
    let functions = format!(
        "int h(int a, int b) {{ int stale; if (a == 0) {{ return b + 1; }} return h(a - 1, b + stale % 3); }}
        int f(int a) {{ int stale; if (a <= 0) {{ return {leaf}; }} {step} }}"
    );
    let depth = pick(chance, &["30", "20 + r % 9", "30 - late * 28", "25 + late * r * 20"]);
    rounds(chance, &functions, &format!("g = late; x = (x + f({depth})) % 1000;"))
}

/// Fibonacci's recursion on the Tiny Machine, where the callee restores the frame pointer, R[2]. It counts its calls in
/// a global above or below the frames. A few operands are then changed.
pub fn tiny_frames(chance: &mut Rng) -> String {
    let start = format!(
        "LDC 5,{}(0); LDC 2,{}(0)",
        pick(chance, &["1023", "0", "990"]),
        pick(chance, &["1020", "30"])
    );
    let main = format!(
        "LDC 0,{}(0); ST 0,-5(2); ST 2,-3(2); LDA 2,-3(2); LDA 0,1(7); LDA 7,1(7); LDA 7,-7(7)",
        chance.u8(3..12)
    );
    let leave = "LDA 1,0(2); LD 2,0(2); LD 7,-1(1)";
    let call = |less: i32, frame: i32| {
        format!(
            "LD 0,-2(2); LDA 0,-{less}(0); ST 0,{}(2); ST 2,{frame}(2); LDA 2,{frame}(2); LDA 0,1(7); LDC 7,9(0)",
            frame - 2
        )
    };
    let function = format!(
        "ST 0,-1(2); LD 3,0(5); LDA 3,1(3); ST 3,0(5); LD 0,-2(2); LDA 1,-2(0); JGE 1,3(7); {leave}; \
        {}; ST 0,-3(2); {}; LD 1,-3(2); ADD 0,0,1; {leave}",
        call(1, -3),
        call(2, -4),
    );
    let listing = [start, main, function].join("; ");
    let lines = listing.split("; ").enumerate().map(|(address, line)| format!("{address}: {line}\n"));
    let changes = chance.usize(..3);
    change_digits(lines.collect(), changes, chance)
}

/// Replaces some digits of a Tiny Machine's operands by the number of a register.
pub fn change_digits(mut listing: String, changes: usize, chance: &mut Rng) -> String {
    let places: Vec<usize> = listing.match_indices([',', '(', ')']).map(|(after, _)| after - 1).collect();
    for _ in 0..changes {
        let place = places[chance.usize(..places.len())];
        listing.replace_range(place..=place, &chance.u8(..8).to_string());
    }
    listing
}

/// Blocks of cells on both sides of the size at which they become one operation, on a stack that may grow.
pub fn blocks(chance: &mut Rng, machine: &str) -> String {
    let count = |chance: &mut Rng| [0, 1, 15, 16, 17, 18, 33, 48, 49, 90][chance.usize(..10)];
    let part = |chance: &mut Rng| match (machine, count(chance), count(chance), chance.u8(1..100)) {
        ("typed", cells, _, variable) if chance.u8(..6) > 0 => {
            format!(
                "LDV {variable}\nLDV 1\nADD\nSTR 1\nLDV 1\nSTR {}\nLDI {variable}\nSTC {cells}\n",
                101 - variable
            )
        }
        ("typed", cells, kept, _) => {
            format!("ALI {cells}\n{}", "STR 2\n".repeat(cells - kept.min(cells) % 2))
        }
        (_, parameters, cells, local) => format!(
            "{}enter {parameters} {cells}\nload {local}\ngetstatic 0\nadd\nconst 1\nadd\nputstatic 0\ngetstatic 0\nstore {}\n{}",
            "getstatic 0\nconst 7\nrem\n".repeat(parameters),
            local / 2,
            if chance.u8(..8) > 0 { "exit\n" } else { "" },
        ),
    };
    let body: String = (0..chance.u8(1..4)).map(|_| part(chance)).collect();
    match machine {
        "typed" => format!("ALI 100\nagain:\n{body}JMP again\n"),
        _ => format!("enter 0 1\nagain:\n{body}jmp again\n"),
    }
}

/// On the web dialect, frees and allocates blocks of changing sizes, and may write over a header.
pub fn web_heap(chance: &mut Rng) -> String {
    let pointers = 4..chance.u8(5..11);
    let mut text = "INT 0 12\n".to_owned();
    text.extend(
        pointers.clone().map(|pointer| format!("LIT 0 {}\nNEW 0 0\nSTO 0 {pointer}\n", chance.u8(1..6))),
    );
    text += "again:\nLOD 0 3\nLIT 0 1\nOPR 0 2\nSTO 0 3\n";
    for part in 0..chance.u8(1..5) {
        let (pointer, sizes, least) = (chance.u8(pointers.clone()), chance.u8(1..12), chance.u8(..8).min(1));
        text += &format!(
            "LOD 0 {pointer}\nLIT 0 0\nOPR 0 12\nJMC 0 new{part}\nLOD 0 {pointer}\nDEL 0 0\nnew{part}:
            LOD 0 3\nLIT 0 {sizes}\nOPR 0 6\nLIT 0 {least}\nOPR 0 2\nNEW 0 0\nSTO 0 {pointer}
            LOD 0 {pointer}\nLOD 0 3\nSTA 0 0\n"
        );
    }
    format!(
        "{text}LOD 0 3\nLIT 0 {}\nOPR 0 8\nJMC 0 again\nLOD 0 4\nLIT 0 {}\nOPR 0 3\nLIT 0 {}\nSTA 0 0\nJMP 0 again\n",
        chance.u8(50..),
        chance.u8(..3),
        pick(chance, &["0", "1", "3", "-1", "2.5", "240", "300", "1e10"]),
    )
}

/// On `pascal0` and `refint`, frees and allocates single cells in changing orders, and then goes wrong.
pub fn single_cells(chance: &mut Rng, machine: &str) -> String {
    let count = chance.u8(2..12);
    // Each pointer's place in the frame depends on the turn, which is at 3.
    let place = |chance: &mut Rng| {
        let (factor, offset) = (chance.u8(..5), chance.u8(..count));
        let remainder = if machine == "pl0:refint" { 6 } else { 7 };
        format!(
            "LIT 0 0\nLOD 0 3\nLIT 0 {factor}\nOPR 0 4\nLIT 0 {offset}\nOPR 0 2
            LIT 0 {count}\nOPR 0 {remainder}\nLIT 0 4\nOPR 0 2\n"
        )
    };
    let mut text = "INT 0 20\n".to_owned();
    text.extend((4..4 + count).map(|pointer| format!("LIT 0 -1\nSTO 0 {pointer}\n")));
    text += "again:\nLOD 0 3\nLIT 0 1\nOPR 0 2\nSTO 0 3\n";
    for part in 0..chance.u8(2..7) {
        let place = place(chance);
        let new = if chance.bool() { "NEW 0 0" } else { "LIT 0 -1" };
        text += &format!(
            "{place}PLD 0 0\nLIT 0 1\nOPR 0 2\nJMC 0 new{part}\n{place}PLD 0 0\nDEL 0 0
            new{part}:\n{new}\n{place}PST 0 0\n"
        );
    }
    let leak = if chance.u8(..3) == 0 { "NEW 0 0\nSTO 0 19\n" } else { "" };
    let wild = pick(chance, &["LOD 0 4", "LIT 0 -2", "LIT 0 0", "LIT 0 2147483647", "LIT 0 30"]);
    format!(
        "{text}{leak}LOD 0 3\nLIT 0 {}\nOPR 0 8\nJMC 0 again\n{wild}\n{} 0 0\nJMP 0 again\n",
        chance.u8(50..),
        pick(chance, &["DEL", "LDA"]),
    )
}
