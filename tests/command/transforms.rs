//! Whole transforms: congruences that share their work, and claims that keep their indices.

use crate::sandbox::Sandbox;
use fastrand::Rng;

/// 64 inputs, and a table of constants that no formula gives.
const START: &str = "n = 8\nconst p = 97\nconst w = 8\nconst minus = -3\n\
    const table[i] = mod(i * i * i, 7) for i in range(n)\n\
    input x[i], z[i]: int in [0, 96] for i in range(n)\n\
    input a[i][j]: int in [-5, 5] for i in range(n) for j in range(i + 1)\n\
    input m: int in [2, 96]\n";

/// A trace that computes `sum` for 64 values of (i, k), step by step, and claims that it did.
fn computed_and_claimed(sum: &str, test: &str) -> String {
    let rounds = "for i in range(n) for k in range(n)";
    let claim = test.replace("SUM", sum);
    format!("{START}s[i][k]: int = {sum} {rounds}\nassert s[i][k] {claim} {rounds}\n")
}

#[test]
fn coq_expands_each_form_of_a_claim_to_what_the_steps_compute() {
    let (sandbox, all) = (Sandbox::new(), "for j in range(n)");
    let cases = [
        (true, format!("sum(x[j] * pow(w, -i*j + k, p) {all})"), "== SUM"),
        (true, format!("sum(x[bitrev(j, 3)] * 2^(i + j) {all})"), "== SUM + p*m mod p"),
        (true, format!("minus * sum(x[table[j]] - z[j] * table[k] {all}) - k"), "== SUM + m mod m"),
        (true, format!("sum(x[mod(j - i, n)] * z[floor((j + k) / 3)] {all})"), "== SUM"),
        (
            true,
            "-sum(a[i][j] * x[h] for j in range(i, -1, -2) for h in range(1, n, 3))".into(),
            "== SUM",
        ),
        (true, format!("(x[i] + 1) * sum((x[j] - 2) * pow(w, -1, p) {all})"), "== SUM"),
        // Coq has no word for these, or one with another meaning.
        (false, format!("sum(x[j] * bmod(i + j, 5) {all})"), "== SUM"),
        (false, format!("sum(x[j] * pow(3, i + j, 2^31 - 1) {all})"), "== SUM"),
        (false, format!("sum(x[j] {all})"), "== SUM + z[0] * (i / 2 * 2 - i)"),
        (false, format!("sum(x[j] {all})"), "== SUM + z[0] * (2^(i - 3) * 8 - 2^i)"),
        (false, format!("sum(x[j] {all}) + sum(z[j]^2 for j in range(0))"), "== SUM"),
    ];
    for (number, (stays_short, sum, test)) in cases.iter().enumerate() {
        sandbox.write(&format!("form{number}.trace"), &computed_and_claimed(sum, test));
        sandbox.run(&format!("emit form{number}.trace")).exits(0);
        let stored = sandbox.read(&format!("gappa-out/form{number}/kernel.trace"));
        assert_eq!(stored.contains(" for i in range(8)"), *stays_short, "{sum}");
    }
    sandbox.run("check").exits(0).says(&format!("{0} of {0} proved", cases.len()));
    for (number, (stays_short, sum, _)) in cases.iter().enumerate() {
        let theorem = sandbox.read(&format!("coq/certificates/cases/form{number}/Certificate.v"));
        assert_eq!(theorem.contains("for_range 0 8 1 (fun i' =>"), *stays_short, "{sum}");
    }
}

/// One of the `forms`, with an integer for each `I`, and a polynomial for each `P`.
fn filled(forms: &[&str], random: &mut Rng, depth: usize) -> String {
    const INTEGERS: [&str; 4] = ["i", "j", "table[k]", "minus"];
    const ON_INTEGERS: [&str; 8] = [
        "(I + I)",
        "(I - I)",
        "(I * I)",
        "(-I)",
        "floor(I / 3)",
        "mod(I, 5)",
        "pow(w, I, p)",
        "bitrev(mod(I, n), 3)",
    ];
    const LINES: [&str; 3] = ["x[mod(I, n)]", "z[j]", "a[j][mod(I, j + 1)]"];
    const ON_LINES: [&str; 6] = ["(P + P)", "(P - P)", "(P * I)", "(-P)", "(I - P)", "(P * z[k])"];
    let form = forms[random.usize(..forms.len())];
    let fill = |letter| match (letter, depth) {
        ('I', 0) => filled(&INTEGERS, random, 0),
        ('I', _) => filled(&ON_INTEGERS, random, depth - 1),
        ('P', 0) => filled(&LINES, random, 1),
        ('P', _) => filled(&ON_LINES, random, depth - 1),
        _ => letter.into(),
    };
    form.chars().map(fill).collect()
}

#[test]
fn coq_expands_random_claims_to_what_the_steps_compute() {
    const COUNT: usize = 12;
    let (sandbox, mut random) = (Sandbox::new(), Rng::with_seed(22));
    for number in 0..COUNT {
        let sum = filled(&["sum(x[j] * 1000 + P for j in range(n))"], &mut random, 2);
        sandbox.write(&format!("r{number}.trace"), &computed_and_claimed(&sum, "== SUM"));
        sandbox.run(&format!("emit r{number}.trace")).exits(0);
        let stored = sandbox.read(&format!("gappa-out/r{number}/kernel.trace"));
        assert!(stored.contains(" for i in range(8)"), "{sum}");
    }
    sandbox.run("check").exits(0).says(&format!("{COUNT} of {COUNT} proved"));
}

#[cfg(all(target_os = "linux", target_arch = "x86_64"))]
#[test]
fn a_transform_is_proved_whole_with_shared_residues() {
    let sandbox = Sandbox::new();
    let build = "gcc -O2 -march=x86-64-v3 -ffp-contract=off -I\"$PROJECT/include\" \
                 \"$PROJECT/tests/programs/transform.c\" -o transform -lm";
    sandbox.shell(build).exits(0);
    let spoiled = sandbox.report("prove -- ./transform 6 spoiled").exits(1);
    assert_eq!(spoiled.column("verdict"), "refuted");
    // With no program to confirm a witness, the stored case says why it has no proof.
    sandbox.run("check").exits(1).says("the two sides of the claim differ in this input");

    sandbox.run("emit --out right -- ./transform 6").exits(0);
    sandbox.run("check --out right").exits(0).says("1 of 1 proved");
    let file = "coq/certificates/cases/transform_6/Certificate.v";
    let theorem = sandbox.read(file);
    assert!(theorem.contains("Residue 1108307720798209"));
    assert!(theorem.contains("[[x' j'; Integer (power1 (k' * j'))]]"));

    // Coq does not take a residue on trust: with another claim or modulus, it rejects the file.
    let target = "cases/transform_6/Certificate.vo";
    sandbox.make(target).exits(0);
    for (old, new) in
        [("(k' * j')", "(k' * j' + j' / 63)"), ("Definition p' := ", "Definition p' := 2 * ")]
    {
        sandbox.write(file, &theorem.replace(old, new));
        sandbox.make(target).exits(2).says("has type \"true = true\"").says("by_hints");
    }
}
