//! What is printed fits in 80 columns, and is well formed whatever the names.

use crate::sandbox::Sandbox;

#[test]
fn tables_fit_in_80_columns() {
    let sandbox = Sandbox::new();
    let long = "prove blocked-dot --n 1000 --block 1 --p 189812531 --balanced";
    for command in ["kernels", "table --format f128", "prove --n 2,12", long] {
        let output = sandbox.run(command).exits(0);
        assert!(output.stdout.lines().all(|line| line.chars().count() <= 80), "{}", output.stdout);
    }
    sandbox.run(long).says("blocked_dot_balanced_n1000_k1_p189812531_f64").says("/ 2^53");
}

#[test]
fn junit_is_well_formed_whatever_a_name_or_a_message_holds() {
    let sandbox = Sandbox::cold();
    let odd = "\u{ffff}\u{fffe}\u{1}\u{1b}\u{10ffff}";
    sandbox.write(&format!("a{odd}.trace"), "format f32\ninput a in [0, 4097]\nb = a * a\n");
    sandbox.write("b.trace", "input a in [0, 9]\nb = a * a\n");
    sandbox.run(&format!("prove ./*.trace --gappa './{odd}' --junit r.xml")).exits(3);
    let xml = sandbox.read("r.xml");
    let xml = roxmltree::Document::parse(&xml).unwrap();
    let names: Vec<_> = xml.descendants().filter_map(|node| node.attribute("name")).collect();
    assert!(names.contains(&"a\u{fffd}\u{fffd}??\u{10ffff}"), "{names:?}");
}
